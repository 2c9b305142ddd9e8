"""`restock orders`: this period's orders, to read, to send or to place."""

import json
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from types import ModuleType
from typing import Any

from engine.analysis.present import past_start
from engine.buying.explaining import Explanation, explain
from engine.buying.placed import placed_now, transferred_now
from engine.buying.placing import drafted
from engine.buying.proposed import ProposedLine, ProposedOrder, over_budget
from engine.buying.transfers import drafted_transfers, overdrawn
from engine.catalogue.planner import Planner
from engine.commands import console, values
from engine.commands.deciding import decided
from engine.commands.odd_sales import as_json, warn_of
from engine.commands.paths import check_suffix, check_targets
from engine.commands.pdf import PdfWriterLoader
from engine.commands.shared_flags import add_print_flags, add_solving_flags, planner_for
from engine.commands.status import Status
from engine.commands.transfers import transfers_as_json, transfers_as_lines
from engine.exporting import pick_list, purchase_order
from engine.exporting.erp_orders import ERP_NAMES, USUAL_UNIT, Erp, ErpOrders
from engine.exporting.pick_list import PickList
from engine.exporting.purchase_order import DRAFT, OrderForm, missing_details
from engine.files.atomic import write_atomically
from engine.files.changing import ScenarioFile, changing
from engine.forecasting.questions import questions
from engine.messages import InputError, listed
from engine.model.item import Item
from engine.model.purchasing import PurchaseOrder, Transfer
from engine.model.scenario import Scenario
from engine.overview.alerts import alerts
from engine.routine.counting import never_counted
from engine.routine.week import ORDERING_POLICIES, Decision, place
from engine.stopping import StopRule


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("input", metavar="SCENARIO", type=Path, help="a scenario (.json)")
    command.add_argument(
        "--budget", type=values.amount, metavar="AMOUNT", help="the most to spend in this period"
    )
    command.add_argument(
        "--place", action="store_true", help="record the orders as placed, and save SCENARIO"
    )
    command.add_argument(
        "--policy", choices=list(ORDERING_POLICIES), help="for all items (default: the scenario's)"
    )
    command.add_argument("--for-supplier", metavar="ID", help="only this supplier's order")
    command.add_argument(
        "--out",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="purchase orders as .pdf, .xlsx or .csv",
    )
    for erp, name in ERP_NAMES.items():
        command.add_argument(
            f"--{erp}", type=Path, metavar="FILE", help=f"the orders for {name} to import, as .xlsx or .csv"
        )
    command.add_argument(
        "--erpnext-unit", default=USUAL_UNIT, metavar="UOM", help=f"of quantities (default: {USUAL_UNIT})"
    )
    command.add_argument(
        "--pick-list",
        type=Path,
        action="append",
        default=[],
        metavar="FILE",
        help="transfers to the stores as .pdf, .xlsx or .csv",
    )
    add_print_flags(command)
    add_solving_flags(command)


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    for erp, path in _erp_files(arguments).items():
        check_suffix(f"--{erp}", path, (".xlsx", ".csv"))
    for flag, paths in (("--out", arguments.out), ("--pick-list", arguments.pick_list)):
        for path in paths:
            check_suffix(flag, path, (".pdf", ".xlsx", ".csv"))
    check_targets([*arguments.out, *arguments.pick_list, *_erp_files(arguments).values()], arguments.input)
    with changing(arguments.input, arguments.input, console.tell, dry_run=not arguments.place) as file:
        return _order(file, arguments, load_pdf_writer)


def _order(file: ScenarioFile, arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    writers = {path: _writer(path, arguments, load_pdf_writer) for path in arguments.out}
    pickers = {path: _writer(path, arguments, load_pdf_writer, pick_list) for path in arguments.pick_list}
    scenario, only = file.load(), arguments.for_supplier
    if only is not None and all(item.supplier != only for item in scenario.items):
        raise InputError(f"--for-supplier “{only}” matches no item.")
    earlier = [order for order in placed_now(scenario) if only in (None, order.supplier)]
    with planner_for(arguments) as planner:
        decision = _decision(scenario, arguments, planner)
        due = [order for order in decision.orders if order.quantities and only in (None, order.supplier_id)]
        items = {item.id: item for item in scenario.items}
        lines = {line.item.id: line for order in due for line in order.lines if line.quantity}
        why = dict(zip(lines, planner.map(_explained, [(lines[id], items[id]) for id in lines]), strict=True))
    left_out = _left_out(scenario, decision, only)
    # Transfers are no supplier's.
    to_transfer, sent = ({}, []) if only else (decision.to_transfer, transferred_now(scenario))
    transfers, done = drafted_transfers(scenario, to_transfer), _numbers(earlier, sent)
    if arguments.place and done and not (due or transfers):
        raise InputError(
            f"This period's orders are placed already: {listed(done)}. "
            "Roll forward before you place the next."
        )
    uncounted = [item.id for item in scenario.items if item.is_uncounted and only in (None, item.supplier)]
    if uncounted:
        console.warn(never_counted(uncounted))
    if arguments.place:
        scenario = place(scenario, due if only else decision)
        orders = list(scenario.purchasing.orders[len(scenario.purchasing.orders) - len(due) :])
    else:
        orders = [drafted(scenario, order.supplier_id, order.quantities, DRAFT) for order in due]
    # Files are written after the save, so that none names an order that is not on record.
    forms = [OrderForm(order, scenario) for order in orders or earlier]
    contents = {path: write(forms) for path, write in writers.items()} if forms else {}
    warnings: list[str] = list(missing_details(forms)) if forms and writers else []
    for erp, path in _erp_files(arguments).items() if forms else ():
        sheet = ErpOrders(erp, forms, path.suffix.lower(), arguments.erpnext_unit)
        contents[path] = sheet.content()
        warnings += sheet.warnings()
    if not forms and (writers or _erp_files(arguments)):
        warnings.append("There is nothing to order, so no file was written.")
    if picks := [PickList(transfer, scenario) for transfer in transfers or sent]:
        contents |= {path: write(picks) for path, write in pickers.items()}
    elif pickers:
        warnings.append("There is nothing to transfer, so no pick list was written.")
    if arguments.place and (placed := _numbers(orders, transfers)):
        file.save(scenario)
        console.tell(f"Placed {listed(placed)}, and saved {arguments.input}")
    for path, content in contents.items():
        write_atomically(path, content)
        console.tell(f"Wrote {path}")
    for warning in warnings:
        console.warn(warning)
    odd = questions((item for item in scenario.items if only in (None, item.supplier)), scenario.calendar)
    warn_of(odd, arguments.input)
    if arguments.json:
        remarks: dict[str, Any] = {
            "left_out": left_out,
            "uncounted": uncounted,
            "odd_sales": list(map(as_json, odd)),
        }
        remarks["transfers"] = transfers_as_json(transfers, decision, arguments.place)
        remarks["transferred_earlier"] = transfers_as_json(sent, None, True)
        console.write(
            [json.dumps(_as_json(due, orders, earlier, decision, why) | remarks, allow_nan=False) + "\n"]
        )
    else:
        console.show(transfers_as_lines(transfers, decision, arguments.place))
        console.show(_as_lines(due, orders, earlier, left_out, why))
    return Status.SOME_FAILED if decision.unplanned else Status.DONE


def _numbers(orders: Sequence[PurchaseOrder], transfers: Sequence[Transfer]) -> list[str]:
    return [order.number for order in orders] + [transfer.number for transfer in transfers]


def _explained(task: tuple[ProposedLine, Item]) -> Explanation:
    return explain(*task)


def _decision(scenario: Scenario, arguments: Namespace, planner: Planner) -> Decision:
    """Also tells what there is to know about it."""
    if arguments.budget is not None:
        purchasing = scenario.purchasing.edited(budget=arguments.budget)
        scenario = scenario.model_copy(update={"purchasing": purchasing})
    decision = decided(scenario, planner, StopRule(arguments.time_limit), arguments.policy)
    proposal = decision.orders
    if past := past_start(scenario.calendar):
        console.warn(past)
    for order in proposal:
        for note in (*order.notes, *order.breaches()):
            console.warn(f"{order.supplier_id}: {note}" if order.supplier else note)
    if not arguments.place:
        for problem in (
            overdrawn(place(scenario, proposal), decision.to_transfer) if decision.to_transfer else ()
        ):
            console.warn(problem)
    if excess := over_budget(scenario, proposal):
        console.warn(excess)
    for alert in alerts(scenario, decision.plans, {}):
        if alert.cause and not alert.put_off_until:
            console.warn(f"Item “{alert.id}”, shortage: {alert.text}")
    return decision


def _left_out(scenario: Scenario, decision: Decision, only: str | None) -> list[dict[str, Any]]:
    reasons, advised = decision.left_out, {line.item.id: line.advised for line in decision.lines}
    return [
        {
            "id": item.id,
            "supplier": item.supplier,
            "advised": advised.get(item.id),
            "reason": reasons[item.id],
        }
        for item in scenario.items
        if item.id in reasons and only in (None, item.supplier)
    ]


def _erp_files(arguments: Namespace) -> dict[Erp, Path]:
    return {erp: path for erp in ERP_NAMES if (path := getattr(arguments, erp))}


def _writer(
    path: Path, arguments: Namespace, load: PdfWriterLoader, document: ModuleType = purchase_order
) -> Callable[[Sequence[Any]], bytes]:
    """`document` is the module that exports the forms. That which prints them has the same name."""
    if path.suffix.lower() == ".pdf":
        pdf_bytes = load(arguments.language, document.__name__.rpartition(".")[2])
        return lambda forms: pdf_bytes(forms, arguments.paper)
    translate: Any = load(arguments.language, "text") if arguments.language == "tr" else str
    write = document.csv_bytes if path.suffix.lower() == ".csv" else document.workbook_bytes
    return lambda forms: write(forms, translate)


def _as_json(
    due: list[ProposedOrder],
    orders: list[PurchaseOrder],
    earlier: list[PurchaseOrder],
    decision: Decision,
    why: dict[str, Explanation],
) -> dict[str, Any]:
    advice = {
        line.item.id: {"advised": line.advised, "reason": line.reason or None, "extra": line.is_extra}
        | {"parts": why[line.item.id].parts}
        for order in due
        for line in order.lines
        if line.quantity
    }

    def entry(order: PurchaseOrder, advice: dict[str, Any]) -> dict[str, Any]:
        lines = [
            {name: getattr(line, name) for name in ("id", "quantity", "unit_cost", "value")}
            | {"delivery_date": line.due_date and str(line.due_date)}
            | advice.get(line.id, {})
            for line in order.lines
        ]
        number = None if order.number == DRAFT else order.number
        head = {"supplier": order.supplier, "value": order.value, "load": order.load}
        return head | {"number": number, "date": order.date and str(order.date), "lines": lines}

    notes = [
        {"supplier": order.supplier_id, "text": note} for order in decision.orders for note in order.notes
    ]
    return {
        "orders": [entry(order, advice) for order in orders],
        "placed_earlier": [entry(order, {}) for order in earlier],
        "notes": notes,
    }


def _as_sum(explanation: Explanation) -> str:
    terms = (f"{units:+,} {key.replace('_', ' ')}" for key, units in explanation.parts.items() if units)
    return " ".join(terms).removeprefix("+")


def _as_lines(
    due: list[ProposedOrder],
    orders: list[PurchaseOrder],
    earlier: list[PurchaseOrder],
    left_out: list[dict[str, Any]],
    why: dict[str, Explanation],
) -> Iterator[str]:
    for proposed, order in zip(due, orders, strict=True):
        number = "" if order.number == DRAFT else f", {order.number}"
        yield f"{order.supplier or 'No supplier'}{number}" + (f", {order.date}" if order.date else "")
        rows = [["Item", "Name", "Quantity", "Price", "Value", "Why", ""]]
        for line in (line for line in proposed.lines if line.quantity):
            note = line.reason or "Extra order" * line.is_extra
            note += f" (the plan says {line.advised:,})" * (line.quantity != line.advised)
            money = (f"{amount:,.2f}" if line.unit_cost else "" for amount in (line.unit_cost, line.value))
            rows.append(
                [line.item.id, line.item.name, f"{line.quantity:,}", *money, _as_sum(why[line.item.id]), note]
            )
        yield from console.table([*rows, ["Total", "", "", "", f"{order.value:,.2f}", "", ""]], "<<>>><<")
        yield ""
    if left_out:
        yield "Not ordered"
        rows = [
            [each["id"], f"{each['advised']:,}" if each["advised"] else "", each["reason"]]
            for each in left_out
        ]
        yield from console.table([["Item", "The plan says", "Why"], *rows], "<><")
        yield ""
    if earlier:
        yield f"Placed earlier in this period: {listed(order.number for order in earlier)}."
    if orders:
        yield f"In all: {sum(order.value for order in orders):,.2f}"
    else:
        yield "Nothing is ordered." if left_out else "There is nothing to order."
