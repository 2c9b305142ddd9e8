"""`restock lateness`: how late each supplier is taken to be, what it has been, and what that costs."""

import json
from argparse import ArgumentParser, Namespace
from dataclasses import asdict
from functools import partial
from pathlib import Path

from engine.analysis.unreliability import unreliability
from engine.buying.punctuality import FEWEST_ORDERS, Learnt, from_receipts, in_words
from engine.commands import console
from engine.commands.pdf import PdfWriterLoader
from engine.commands.status import Status
from engine.commands.table_flags import with_flags
from engine.files.changing import changing
from engine.importing.past_orders import COLUMNS, read_past_orders
from engine.importing.table_file import TableFile
from engine.messages import InputError
from engine.model.scenario import Scenario
from engine.tables.findings import TableError
from engine.tables.options import ImportOptions


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("input", metavar="SCENARIO", type=Path, help="a scenario (.json) with suppliers")
    command.add_argument("--supplier", metavar="ID", help="only this supplier")
    command.add_argument(
        "--past-orders", metavar="TABLE", type=Path, help="learn from this list, and not from the receipts"
    )
    command.add_argument("--sheet", help="its sheet, in a workbook")
    command.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="HEADER=MEANING",
        help=f"what a column is: {', '.join(COLUMNS)}",
    )
    command.add_argument(
        "--date-order", choices=("dmy", "mdy"), help="whether the day or the month comes first"
    )
    command.add_argument("--accept", action="store_true", help="plan with what was learnt, and save")
    command.add_argument("--json", action="store_true", help="print the result as JSON")


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    with changing(arguments.input, arguments.input, console.tell, dry_run=not arguments.accept) as file:
        scenario = file.load()
        ids = [each.id for each in scenario.suppliers if arguments.supplier in (None, each.id)]
        if not ids:
            raise InputError(
                f"There is no supplier “{arguments.supplier}”."
                if arguments.supplier
                else "The scenario has no suppliers."
            )
        learnt = _learnt(scenario, ids, arguments)
        if arguments.accept:
            suppliers = [
                each.edited(delays=found.delays) if (found := learnt.get(each.id)) else each
                for each in scenario.suppliers
            ]
            file.save(scenario := scenario.edited(suppliers=suppliers))
            taken = console.counted(sum(map(bool, learnt.values())), "supplier")
            console.tell(f"Took the lateness of {taken}, and saved {arguments.input}")
    delays = {each.id: each.delays for each in scenario.suppliers}
    costs = {
        id: cost.yearly if (cost := unreliability(scenario, id)) else None
        for id in console.tracker("Pricing")(ids)
    }
    if arguments.json:
        rows = [
            {
                "id": id,
                "delays": delays[id],
                "learnt": (found := learnt[id]) and asdict(found),
                "yearly_cost": costs[id],
            }
            for id in ids
        ]
        console.write([json.dumps({"suppliers": rows}, allow_nan=False) + "\n"])
        return Status.DONE
    length = partial(console.counted, noun=scenario.calendar.period if scenario.calendar else "period")
    lines = [["Supplier", "Planned as", "Costs a year", "Learnt", "From orders"]]
    for id in ids:
        seen = (
            [in_words(found.delays, length), f"{found.orders:,}"]
            if (found := learnt[id])
            else ["", f"under {FEWEST_ORDERS}"]
        )
        lines.append([id, in_words(delays[id], length), f"{costs[id]:,.0f}", *seen])
    console.show(console.table(lines, "<<><>"))
    return Status.DONE


def _learnt(scenario: Scenario, ids: list[str], arguments: Namespace) -> dict[str, Learnt | None]:
    if not arguments.past_orders:
        return {id: from_receipts(scenario, id) for id in ids}
    columns = {header: meaning for header, _, meaning in (each.rpartition("=") for each in arguments.column)}
    options = ImportOptions(sheet=arguments.sheet, columns=columns, date_order=arguments.date_order)
    try:
        past = read_past_orders(
            TableFile.open(arguments.past_orders), scenario, options, ids[0] if len(ids) == 1 else None
        )
    except TableError as error:
        raise InputError(
            *(f"{arguments.past_orders}: {with_flags(each)}" for each in error.findings)
        ) from None
    console.tell(
        "Read " + ", ".join(f"“{header}” as {COLUMNS[key].lower()}" for key, header in past.columns.items())
    )
    for finding in past.warnings:
        console.warn(finding.text)
    return {id: past.learnt.get(id) for id in ids}
