"""`restock import`, and the reading of a spreadsheet for `restock plan`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from engine.commands import console
from engine.commands.paths import check_suffix, check_targets
from engine.commands.pdf import PdfWriterLoader
from engine.commands.status import Status
from engine.commands.table_flags import add_table_flags, options_from, with_flags
from engine.files.changing import changing
from engine.importing.importer import import_table
from engine.messages import InputError
from engine.model.scenario import Scenario
from engine.tables.findings import TableError


def add_flags(command: ArgumentParser) -> None:
    command.add_argument("input", metavar="TABLE", type=Path, help="a .csv, .tsv, .xlsx, .xls or .ods file")
    command.add_argument("--out", type=Path, required=True, metavar="SCENARIO.json", help="the file to write")
    command.add_argument(
        "--into",
        type=Path,
        metavar="SCENARIO.json",
        help="update this scenario by item id, and keep the rest",
    )
    command.add_argument("--dry-run", action="store_true", help="show what would change, and write nothing")
    add_table_flags(command)


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    check_suffix("--out", arguments.out, (".json",))
    check_targets([arguments.out], arguments.input)
    with changing(arguments.into, arguments.out, console.tell, dry_run=arguments.dry_run) as file:
        scenario = read_table(arguments, file.load() if arguments.into else None)
        if arguments.dry_run:
            return Status.DONE
        file.save(scenario)
    items, periods = len(scenario.items), max(item.periods for item in scenario.items)
    unit = scenario.calendar.period if scenario.calendar else "period"
    start = f" from {scenario.calendar.start}" if scenario.calendar else ""
    console.tell(
        f"Wrote {arguments.out}: {console.counted(items, 'item')}, {console.counted(periods, unit)}{start}"
    )
    return Status.DONE


def read_table(arguments: Namespace, into: Scenario | None = None) -> Scenario:
    try:
        imported = import_table(arguments.input, options_from(arguments), into)
    except TableError as error:
        raise InputError(*map(with_flags, error.findings)) from None
    for finding in imported.warnings:
        console.warn(with_flags(finding))
    for change in imported.changes:
        console.tell(change.text)
    if into and not imported.changes:
        console.tell("Nothing changes.")
    for tally in imported.tallies:
        for sentence in tally.sentences:
            console.tell(sentence)
    return imported.scenario
