"""`restock roll`: closes period 1 with its sales."""

import hashlib
from argparse import ArgumentParser, Namespace
from pathlib import Path

from engine.buying.placed import placed_now
from engine.buying.proposal import propose
from engine.catalogue.planner import Planner
from engine.commands import console
from engine.commands.paths import check_suffix, check_targets
from engine.commands.pdf import PdfWriterLoader
from engine.commands.policy_plans import policy_plans
from engine.commands.shared_flags import add_solving_flags
from engine.commands.status import Status
from engine.commands.table_flags import READING, flag, options_from, with_flags
from engine.files.scenario_file import load_scenario, save_scenario
from engine.importing.period_sales import PeriodSales, read_period_sales
from engine.messages import InputError, listed
from engine.model.plan import CALENDAR_POLICIES
from engine.model.scenario import Scenario
from engine.routine.rolling import Outcome, roll_forward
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
# With fewer items sold, two periods' sheets may well be alike.
FEWEST_TO_RECOGNISE = 5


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
    scenario = load_scenario(arguments.input)
    try:
        sales = read_period_sales(arguments.sales, scenario, options_from(arguments))
    except TableError as error:
        raise InputError(*map(with_flags, error.findings)) from None
    digest = "" if sales.dated else _digest(arguments.sales, sales)
    if digest and digest == scenario.last_sales and not arguments.again:
        raise InputError(
            f"The last roll took in these very sales, so {arguments.input} was left as it is. "
            "If they are another period's, add --again."
        )
    for finding in sales.warnings:
        console.warn(with_flags(finding))
    for sentence in sales.tally.sentences if sales.tally else ():
        console.tell(sentence)
    dates = _calendar_dates(scenario, arguments)
    outcomes = {
        id: Outcome(None if sold is None else round(sold), 0, dates.get(id))
        for id, sold in sales.sold.items()
    }
    rolled = roll_forward(
        scenario.edited(last_sales=digest, mappings=sales.mappings),
        outcomes,
        keep_length=arguments.keep_length,
    )
    save_scenario(rolled, target)
    start = f" It now starts on {rolled.calendar.start}." if rolled.calendar else ""
    console.tell(f"Rolled forward, and saved {target}.{start}")
    return Status.DONE


def _digest(path: Path, sales: PeriodSales) -> str:
    is_telling = sum(map(bool, sales.sold.values())) >= FEWEST_TO_RECOGNISE
    saved = "" if is_telling else path.stat().st_mtime_ns
    return hashlib.sha256(f"{sorted(sales.sold.items())}{saved}".encode()).hexdigest()[:20]


def _calendar_dates(scenario: Scenario, arguments: Namespace) -> dict[str, tuple[int, ...]]:
    """The dates to promise. On the way, it warns of advice that was not placed."""
    keeps_dates = scenario.settings.keep_dates and scenario.settings.policy in CALENDAR_POLICIES
    done = {order.supplier for order in placed_now(scenario) if not order.extra}
    if not keeps_dates and all(item.supplier in done for item in scenario.items):
        return {}
    with Planner(arguments.jobs) as planner:
        plans = policy_plans(planner, scenario, arguments.time_limit)
        proposal = propose(scenario, plans, map=planner.map)
    if advised := [id for order in proposal for id in order.quantities]:
        console.warn(f"Orders were advised but not placed, and so are not booked: {listed(advised)}")
    return {id: plan.table.review_periods for id, plan in plans.items()} if keeps_dates else {}
