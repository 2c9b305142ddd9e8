"""The command line's grammar."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from engine.commands import values
from engine.commands.table_flags import add_table_flags
from engine.model.plan import METHODS

DESCRIPTION = """\
Replenishment plans and order calendars for uncertain, changing demand.

Without a command, Restock opens its window: on FILE, or else on a solved example."""
EXIT_STATUS = "Exit status: 0; 1 if some items failed and the rest were planned; 2 for bad input or usage."


def parser() -> ArgumentParser:
    top = ArgumentParser(
        prog="restock",
        usage="restock [FILE]\n       restock {plan,import,study} ...",
        description=DESCRIPTION,
        epilog=EXIT_STATUS,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"restock {_version()}")
    commands = top.add_subparsers(title="commands", dest="command", metavar="COMMAND", required=True)
    for name, usage, summary, add_flags in (
        ("plan", "INPUT [options]", "plan a scenario or a spreadsheet", _plan_flags),
        ("import", "TABLE --out SCENARIO.json [options]", "make a scenario of a spreadsheet", _import_flags),
        ("study", "[options]", "recompute the paper's 144 cases and its Tables 2 to 5", _study_flags),
    ):
        command = commands.add_parser(
            name,
            prog=f"restock {name}",
            usage=f"restock {name} {usage}",
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}.",
            epilog=EXIT_STATUS,
            allow_abbrev=False,
        )
        add_flags(command)
    return top


def _version() -> str:
    try:
        return version("restock")
    except PackageNotFoundError:
        return "(not installed)"


def _plan_flags(plan: ArgumentParser) -> None:
    plan.add_argument("input", metavar="INPUT", type=Path, help="a scenario (.json) or a spreadsheet")
    plan.add_argument(
        "--policy",
        type=values.policies,
        action="extend",
        metavar="P,P",
        help="any of minmax, fixed, hybrid, current (default: all that apply)",
    )
    plan.add_argument("--method", choices=METHODS, help="how a fixed calendar's dates are chosen")
    _shared_flags(plan)
    output = plan.add_argument_group("output")
    for flag, help in (
        ("--out", ".pdf .xlsx .csv .ics or .json; may be repeated"),
        ("--odoo", "Odoo's min/max sheet, as .xlsx or .csv"),
    ):
        output.add_argument(flag, type=Path, action="append", default=[], metavar="FILE", help=help)
    output.add_argument("--item", action="append", metavar="ID", help="only this item; may be repeated")
    output.add_argument("--for-supplier", metavar="ID", help="only this supplier's items")
    pdf = plan.add_argument_group("what a PDF holds (default: one calendar for all the items)")
    form = pdf.add_mutually_exclusive_group()
    form.add_argument("--each-item", action="store_true", default=None, help="a full calendar for each item")
    form.add_argument(
        "--order-sheet", type=values.date_or_period, metavar="WHEN", help="the orders of a date or period"
    )
    pdf.add_argument("--paper", type=str.lower, choices=("a4", "letter"), help="default: as in your region")
    pdf.add_argument("--language", choices=("en", "tr"), help="default: the system's")
    add_table_flags(plan)


def _import_flags(command: ArgumentParser) -> None:
    command.add_argument("input", metavar="TABLE", type=Path, help="a .csv, .tsv, .xlsx, .xls or .ods file")
    command.add_argument("--out", type=Path, required=True, metavar="SCENARIO.json", help="the file to write")
    command.add_argument(
        "--into",
        type=Path,
        metavar="SCENARIO.json",
        help="update this scenario by item id, and keep the rest",
    )
    add_table_flags(command)


def _study_flags(study: ArgumentParser) -> None:
    study.add_argument(
        "--method", choices=("exact", "paper"), help="paper adds the paper's own MILP, and takes minutes"
    )
    _shared_flags(study)


def _shared_flags(command: ArgumentParser) -> None:
    command.add_argument(
        "--time-limit",
        type=values.seconds,
        metavar="SECONDS",
        help="per item or supplier and policy; then the best plan so far, with its bound",
    )
    command.add_argument(
        "--jobs", type=values.at_least(1), metavar="N", help="processes (default: all cores)"
    )
    command.add_argument("--json", action="store_true", help="the result as JSON, alone on standard output")
