"""`restock plan`: read, solve, write the files, and show the result."""

import difflib
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from engine.catalogue.left_out import terms_left_out
from engine.commands import console, values
from engine.commands.outputs import Outputs
from engine.commands.pdf import PdfWriterLoader
from engine.commands.plan_text import plan_lines
from engine.commands.shared_flags import add_print_flags, add_solving_flags, planner_for
from engine.commands.status import Status
from engine.commands.table_flags import READING, TERMS, add_table_flags, flag, given
from engine.exporting.report import Report
from engine.exporting.result_json import json_chunks
from engine.files.scenario_file import load_scenario
from engine.messages import InputError, Message, listed
from engine.model.item import Item
from engine.model.plan import METHODS
from engine.model.results import ItemResult
from engine.model.scenario import Scenario
from engine.routine.counting import never_counted
from engine.stopping import StopRule

MOST_ALIKE_WARNINGS = 5
MOST_ALIKE_ERRORS = 50


def add_flags(plan: ArgumentParser) -> None:
    plan.add_argument("input", metavar="INPUT", type=Path, help="a scenario (.json) or a spreadsheet")
    plan.add_argument(
        "--policy",
        type=values.policies,
        action="extend",
        metavar="P,P",
        help="any of minmax, fixed, hybrid, current (default: all that apply)",
    )
    plan.add_argument("--method", choices=METHODS, help="how a fixed calendar's dates are chosen")
    add_solving_flags(plan, cluster=True)
    output = plan.add_argument_group("output")
    for option, help in (
        ("--out", ".pdf .xlsx .csv .ics or .json; may be repeated"),
        ("--odoo", "Odoo's min/max sheet, as .xlsx or .csv"),
    ):
        output.add_argument(option, type=Path, action="append", default=[], metavar="FILE", help=help)
    output.add_argument("--item", action="append", metavar="ID", help="only this item; may be repeated")
    output.add_argument("--for-supplier", metavar="ID", help="only this supplier's items")
    pdf = plan.add_argument_group("what a PDF holds (default: one calendar for all the items)")
    form = pdf.add_mutually_exclusive_group()
    form.add_argument("--each-item", action="store_true", default=None, help="a full calendar for each item")
    form.add_argument("--overview", action="store_true", default=None, help="one page for a manager")
    form.add_argument(
        "--order-sheet", type=values.date_or_period, metavar="WHEN", help="the orders of a date or period"
    )
    add_print_flags(pdf)
    add_table_flags(plan)


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    outputs = Outputs(arguments)
    scenario = _read(arguments)
    items = _chosen_items(scenario, arguments)
    outputs.prepare(scenario, items, load_pdf_writer)
    report = _solve(scenario, items, arguments)
    failed = _tell_problems(report)
    planned = bool(report.policies)
    written = planned and outputs.write(report)
    if arguments.json:
        console.write(json_chunks(report))
    elif planned:
        console.show(plan_lines(report))
    if not planned:
        console.complain("No item could be planned.")
    return Status.BAD_INPUT if not written else Status.SOME_FAILED if failed else Status.DONE


def _read(arguments: Namespace) -> Scenario:
    if not _is_scenario(arguments.input):
        from engine.commands.importing import read_table

        return read_table(arguments)
    scenario = load_scenario(arguments.input)
    if keys := given(arguments, TERMS | READING):
        flags = ", ".join(map(flag, keys))
        raise InputError(
            f"{flags}: only for a spreadsheet. {arguments.input} is a scenario, with its own terms."
        )
    return scenario


def _is_scenario(path: Path) -> bool:
    if path.suffix.lower() == ".json" or not path.is_file():
        # A pipe can be read only once, so it is judged by its name.
        return path.suffix.lower() in (".json", "")
    with path.open("rb") as file:
        return file.read(1_000).lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"{")


def _chosen_items(scenario: Scenario, arguments: Namespace) -> Sequence[Item]:
    items = scenario.items
    if (supplier := arguments.for_supplier) is not None:
        _check_known("--for-supplier", supplier, {item.supplier for item in items if item.supplier})
        items = tuple(item for item in items if item.supplier == supplier)
    if wanted := set(arguments.item or ()):
        for id in arguments.item:
            _check_known("--item", id, {item.id for item in items})
        items = tuple(item for item in items if item.id in wanted)
    return items


def _check_known(flag: str, id: str, known: Collection[str]) -> None:
    if id not in known:
        nearest = "".join(f" Did you mean “{near}”?" for near in difflib.get_close_matches(id, known, 1))
        raise InputError(f"{flag} “{id}” matches no item.{nearest}")


def _solve(scenario: Scenario, items: Sequence[Item], arguments: Namespace) -> Report:
    policies = list(dict.fromkeys(arguments.policy)) if arguments.policy else None
    if arguments.method and policies and "fixed" not in policies:
        console.warn("--method has no effect, since --policy leaves out fixed.")
    ruleless = [item.id for item in items if item.current_rule is None and "current" in (policies or ())]
    if ruleless and policies != ["current"]:
        console.warn(f"--policy current does not apply to items with no current_rule: {listed(ruleless)}")
    needed = scenario.planned_with(item.id for item in items)
    with console.progress_bar("Planning", " items") as advance, planner_for(arguments) as planner:
        result = planner.plan(
            scenario.only(needed),
            policies,
            method=arguments.method,
            stop=StopRule(arguments.time_limit),
            progress=lambda progress: advance(progress.done, progress.total),
        )
    if policies == ["current"]:
        result.items.update(
            {
                id: ItemResult(id, error=Message("It has no current rule (current_rule) to price."))
                for id in ruleless
            }
        )
    report = Report(scenario, result, scenario.settings.policy, items)
    planned = [policy for policy in (report.policy, *(policies or ()), "fixed") if policy in report.policies]
    return replace(report, policy=planned[0]) if planned else report


def _tell_problems(report: Report) -> bool:
    """Whether anything failed."""
    results = [report.result_of(item) for item in report.items]
    warnings = [(item.id, warning) for item in report.items for warning in report.warnings_of(item)]
    errors = [(result.id, result.error) for result in results if result.error]
    if uncounted := [item.id for item in report.items if item.is_uncounted]:
        console.warn(never_counted(uncounted))
    _tell_grouped(warnings, console.warn, MOST_ALIKE_WARNINGS)
    _tell_grouped(errors, console.complain, MOST_ALIKE_ERRORS)
    left_out = (terms_left_out(report.scenario, report.result, p, report.items) for p in report.policies)
    for warning in dict.fromkeys(warning for warnings in left_out for warning in warnings):
        console.warn(warning)
    supplier_errors = [supplier.error for supplier in report.suppliers if supplier.error]
    for error in supplier_errors:
        console.complain(error)
    return bool(errors or supplier_errors)


def _tell_grouped(problems: Iterable[tuple[str, str]], tell: Callable[[str], None], most: int) -> None:
    """A problem that thousands of items share must not bury the one that is rare."""
    alike: dict[str, list[tuple[str, str]]] = {}
    for id, text in problems:
        alike.setdefault(text.template if isinstance(text, Message) else text, []).append((id, text))
    for group in alike.values():
        for id, text in group[:most]:
            tell(text if f"“{id}”" in text else f"Item “{id}”: {text}")
        if len(group) > most:
            tell(f"… and {len(group) - most:,} more like that; --json lists them all.")
