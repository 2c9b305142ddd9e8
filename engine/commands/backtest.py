"""`restock backtest`: what each policy would have cost on the scenario's own sales."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from engine.backtesting.results import TRIED_NAMES, Backtest, Tally, further_figures, has_prices
from engine.backtesting.running import backtest
from engine.backtesting.verdict import suggested_policies, suggestion_in_words, verdict
from engine.commands import console, values
from engine.commands.paths import check_no_scenario, check_suffix, check_targets
from engine.commands.pdf import PdfWriterLoader
from engine.commands.shared_flags import add_print_flags, add_solving_flags
from engine.commands.status import Status
from engine.exporting.backtest_files import backtest_bytes
from engine.files.atomic import write_atomically
from engine.files.scenario_file import load_scenario
from engine.forecasting.planned import without_promotions
from engine.messages import listed
from engine.stopping import StopRule


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("input", metavar="SCENARIO", type=Path, help="a scenario (.json) with past sales")
    command.add_argument(
        "--last",
        type=values.at_least(1),
        metavar="N",
        help="periods to run again (default: 52 weeks at most)",
    )
    command.add_argument(
        "--policy",
        type=values.policies,
        action="extend",
        metavar="P,P",
        help="any of minmax, fixed, hybrid, current (default: all)",
    )
    command.add_argument(
        "--window", type=values.at_least(2), metavar="N", help="periods in the rule of thumb's average"
    )
    command.add_argument(
        "--keep-dates",
        type=values.at_least(0),
        metavar="N",
        help="periods ahead that a calendar's dates are held (default: the scenario's setting)",
    )
    command.add_argument(
        "--without-promotions", action="store_true", help="forecast as if no prices or promotions were known"
    )
    command.add_argument(
        "--out",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help=".pdf .xlsx .csv or .json; may be repeated",
    )
    add_print_flags(command)
    add_solving_flags(command, cluster=True, cache=False)


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    for path in arguments.out:
        check_suffix("--out", path, (".pdf", ".xlsx", ".csv", ".json"))
    check_targets(arguments.out, arguments.input)
    check_no_scenario(arguments.out)
    scenario = load_scenario(arguments.input)
    if arguments.without_promotions:
        scenario = without_promotions(scenario)
    if arguments.keep_dates is not None:
        scenario = scenario.model_copy(
            update={"settings": scenario.settings.edited(keep_dates=arguments.keep_dates)}
        )
    needs_qt = any(path.suffix.lower() == ".pdf" for path in arguments.out)
    pdf_bytes = load_pdf_writer(arguments.language, "backtest") if needs_qt else None
    with console.progress_bar("Backtest", "") as advance:
        found = backtest(
            scenario,
            arguments.last,
            arguments.policy,
            window=arguments.window,
            stop=StopRule(arguments.time_limit),
            progress=advance,
            jobs=arguments.jobs,
            cluster=arguments.cluster,
        )
    assert found is not None
    for cause in dict.fromkeys(found.left_out.values()):
        console.warn(f"Left out: {listed(id for id, its in found.left_out.items() if its == cause)}. {cause}")
    for path in arguments.out:
        if pdf_bytes and path.suffix.lower() == ".pdf":
            write_atomically(path, pdf_bytes(scenario, found, arguments.paper))
        else:
            write_atomically(path, backtest_bytes(found, path.suffix.lower()))
        console.tell(f"Wrote {path}")
    if arguments.json:
        console.write([backtest_bytes(found, ".json").decode()])
    else:
        console.show(_lines(found))
    return Status.DONE


def _lines(found: Backtest) -> Iterator[str]:
    priced, further = has_prices(found.totals()), further_figures(found.totals())

    def row(name: str, tally: Tally) -> list[str]:
        stock = f"{tally.stock_value:,.2f}" if priced else f"{tally.stock_units:,.1f}"
        service = (f"{tally.fill_rate:.1%}", f"{tally.in_stock:.1%}")
        return [
            name,
            f"{tally.cost:,.2f}",
            *service,
            stock,
            *(f"{getattr(tally, field):,.0f}" for field in ("orders", *further)),
        ]

    unit = found.calendar.period if found.calendar else "period"
    yield f"The last {console.counted(found.periods, unit)}, for {console.counted(len(found.items), 'item')}"
    yield ""
    rows = [
        [
            "",
            "Running cost",
            "Fill rate",
            "In stock",
            "Stock value" if priced else "Average stock",
            "Orders",
            *further.values(),
        ]
    ]
    for name, result in found.totals().items():
        rows.append(row(TRIED_NAMES[name], result.achieved))
        rows += [row("  predicted", result.predicted)] if result.predicted else []
    yield from console.table(rows, "<>>>>>" + ">" * len(further))
    yield ""
    yield from filter(None, (*verdict(found), suggestion_in_words(suggested_policies(found)), *found.notes))
