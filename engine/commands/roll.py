"""`restock roll`: closes period 1 with its sales."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from engine.commands import console
from engine.commands.deciding import decided
from engine.commands.paths import check_suffix, check_targets
from engine.commands.pdf import PdfWriterLoader
from engine.commands.shared_flags import add_solving_flags, planner_for
from engine.commands.status import Status
from engine.commands.table_flags import READING, flag, options_from, with_flags
from engine.files.changing import changing
from engine.importing.period_sales import read_period_sales
from engine.messages import InputError, listed
from engine.model.scenario import Scenario
from engine.routine.week import advance, doubts, sales_mark
from engine.stopping import StopRule
from engine.tables.findings import TableError

# These say what a sheet is or which periods it has, and this one is always the sales of period 1.
NO_USE = (
    "role",
    "horizon",
    "periods",
    "skip",
    "start",
    "period",
    "model",
    "interval",
    "blanks",
    "received",
    "far_dates",
    "lead_time_in",
)


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("input", metavar="SCENARIO", type=Path, help="a scenario (.json), which is saved")
    command.add_argument("--sales", type=Path, required=True, metavar="TABLE", help="the sales of period 1")
    command.add_argument("--out", type=Path, metavar="FILE", help="save here, and leave SCENARIO as it is")
    command.add_argument(
        "--keep-length", action="store_true", help="repeat the last period of your own forecasts"
    )
    command.add_argument("--again", action="store_true", help="accept the same sales as last time")
    add_solving_flags(command, json=False)
    group = command.add_argument_group("how to read the sales")
    for key, settings in READING.items():
        if key not in NO_USE:
            group.add_argument(flag(key), dest=key, **settings)


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    target = arguments.out or arguments.input
    check_suffix("--out", arguments.out or Path("a.json"), (".json",))
    check_targets([target], arguments.sales)
    with changing(arguments.input, target, console.tell) as file:
        rolled = _rolled(file.load(), arguments)
        file.save(rolled)
    start = f" It now starts on {rolled.calendar.start}." if rolled.calendar else ""
    console.tell(f"Rolled forward, and saved {target}.{start}")
    return Status.DONE


def _rolled(scenario: Scenario, arguments: Namespace) -> Scenario:
    try:
        sales = read_period_sales(arguments.sales, scenario, options_from(arguments))
    except TableError as error:
        raise InputError(*map(with_flags, error.findings)) from None
    mark = "" if sales.dated else sales_mark(sales.sold, arguments.sales.stat().st_mtime_ns)
    stop = StopRule(arguments.time_limit)
    with planner_for(arguments) as planner:
        found = doubts(scenario, sales.sold, mark, lambda: decided(scenario, planner, stop))
        if found.is_repeat and not arguments.again:
            raise InputError(
                f"The last roll took in these very sales, so {arguments.input} was left as it is. "
                "If they are another period's, add --again."
            )
        for finding in sales.warnings:
            console.warn(with_flags(finding))
        for sentence in sales.tally.sentences if sales.tally else ():
            console.tell(sentence)
        if advised := [id for order in found.unplaced for id in order.quantities]:
            console.warn(f"Orders were advised but not placed, and so are not booked: {listed(advised)}")
        if found.unsent:
            console.warn(
                f"Transfers were advised but not sent, and so are not booked: {listed(found.unsent)}"
            )
        if found.unknown:
            console.warn(f"Demand is not known, so stock falls by the forecast: {listed(found.unknown)}")
        rolled = advance(
            scenario, sales.sold, keep_length=arguments.keep_length, mark=mark, stop=stop, planner=planner
        )
    return rolled.model_copy(update={"mappings": sales.mappings})
