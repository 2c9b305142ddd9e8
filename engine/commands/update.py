"""`restock update`: brings a scenario up to today from the firm's exports."""

import json
from argparse import Action, ArgumentParser, Namespace
from pathlib import Path
from typing import Any

from engine.commands import console, values
from engine.commands.paths import check_suffix
from engine.commands.pdf import PdfWriterLoader
from engine.commands.shared_flags import add_solving_flags, planner_for
from engine.commands.source_flags import add_source_flags, given_sources
from engine.commands.status import Status
from engine.commands.table_flags import READING, TERMS, flag, options_from, with_flags
from engine.files.changing import changing
from engine.messages import InputError
from engine.model.scenario import Scenario
from engine.model.sources import Kind, Source
from engine.sources import trust
from engine.sources.fetching import fetch
from engine.sources.moving import with_moved_sources
from engine.stopping import StopRule
from engine.tables.options import ImportOptions
from engine.updating.reading import ExportError
from engine.updating.update import Update, update

FOR_ALL = ("date_order", "decimal", "encoding", "separator", "skip_bad")
FOR_ONE = (
    "sheet",
    "header_row",
    "layout",
    "columns",
    "rows",
    "lines",
    "sign",
    "repeats",
    "dates_mark",
    "far_dates",
)


class _NamesExport(Action):
    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, value: Any, flag: str | None = None
    ) -> None:
        setattr(namespace, self.dest, value)
        namespace.last_named = self.dest.partition("_")[0]


class _ForLastExport(Action):
    def __call__(
        self, parser: ArgumentParser, namespace: Namespace, value: Any, flag: str | None = None
    ) -> None:
        if namespace.last_named is None:
            parser.error(f"{flag} must follow the --sales, --stock or --orders that it is for")
        own = namespace.reading.setdefault(namespace.last_named, {})
        repeats = READING[self.dest].get("action") == "append"
        own[self.dest] = [*own.get(self.dest, ()), value] if repeats else True if self.nargs == 0 else value


def add_flags(command: ArgumentParser) -> None:
    command.set_defaults(last_named=None, reading={})
    command.add_argument("input", metavar="SCENARIO", type=Path, help="a scenario (.json), which is saved")
    add_source_flags(command, _NamesExport)
    command.add_argument("--today", type=values.date, metavar="DATE", help="default: the system's date")
    for name, help in (("arrived", "came"), ("late", "did not come")):
        command.add_argument(
            f"--{name}",
            action="append",
            default=[],
            metavar="ID",
            help=f"the item's doubtful deliveries {help}",
        )
    command.add_argument(
        "--keep-length", action="store_true", help="repeat the last period of your own forecasts"
    )
    command.add_argument("--out", type=Path, metavar="FILE", help="save here, and leave SCENARIO as it is")
    command.add_argument("--dry-run", action="store_true", help="show what would change, and write nothing")
    add_solving_flags(command)
    group = command.add_argument_group("how to read all the exports")
    for key in FOR_ALL:
        group.add_argument(flag(key), dest=key, **READING[key])
    group = command.add_argument_group("how to read the export named just before")
    for key in FOR_ONE:
        settings: dict[str, Any] = READING[key] | {"action": _ForLastExport}
        if READING[key].get("action") == "store_true":
            settings["nargs"] = 0
        group.add_argument(flag(key), dest=key, **settings)
    group = command.add_argument_group("terms for new products (default: those that most items have)")
    for key, settings in TERMS.items():
        group.add_argument(flag(key), dest=key, **settings)


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    target = arguments.out or arguments.input
    check_suffix("--out", arguments.out or Path("a.json"), (".json",))
    with changing(arguments.input, target, console.tell, dry_run=arguments.dry_run) as file:
        scenario = with_moved_sources(file.load(), arguments.input.parent, target.parent)
        given = given_sources(arguments, scenario, target.parent)
        found = _updated(scenario, arguments, given, target.parent)
        if not arguments.dry_run:
            saved = found.scenario.model_copy(update={"sources": scenario.sources.replaced(given)})
            file.save(saved)
            trust.approve(saved, saved.sources.by_kind().values())
    _report(found)
    if arguments.json:
        console.show([json.dumps(_as_json(found) | {"saved": not arguments.dry_run}, allow_nan=False)])
    console.tell("Nothing was saved." if arguments.dry_run else f"Saved {target}.")
    return Status.DONE


def _updated(scenario: Scenario, arguments: Namespace, given: dict[Kind, Source], folder: Path) -> Update:
    if unknown := {*arguments.arrived, *arguments.late} - {item.id for item in scenario.items}:
        raise InputError(f"There is no item “{min(unknown)}”.")
    sources = scenario.sources.by_kind() | given
    if not sources:
        raise InputError("No source is remembered yet. Give --sales, --stock or --orders.")
    exports = {kind: fetch(source, folder) for kind, source in sources.items()}
    try:
        with planner_for(arguments) as planner:
            return update(
                scenario,
                exports,
                arguments.today,
                options={kind: _options(arguments, kind) for kind in exports},
                arrived=dict.fromkeys(arguments.arrived, True) | dict.fromkeys(arguments.late, False),
                again=given,
                keep_length=arguments.keep_length,
                stop=StopRule(arguments.time_limit),
                planner=planner,
            )
    except ExportError as error:
        raise InputError(
            *(f"--{error.kind} {error.label}: {with_flags(each)}" for each in error.findings)
        ) from None


def _options(arguments: Namespace, kind: Kind) -> ImportOptions:
    return options_from(Namespace(**vars(arguments) | arguments.reading.get(kind, {})))


def _report(found: Update) -> None:
    for kind, warnings in found.warnings.items():
        for finding in warnings:
            console.warn(f"--{kind}: {with_flags(finding)}")
    for kind, tally in found.tallies.items():
        console.tell(f"--{kind}: {'. '.join(each.rstrip('.') for each in tally.sentences)}.")
    for change in found.changes:
        console.tell(change)
    for doubt in found.doubts:
        console.warn(doubt)
    for question in found.questions:
        taken, other = ("yes", "--late") if question.assumed else ("no", "--arrived")
        console.warn(f"{question.text} Unless you answer with {other}, the answer is {taken}.")


def _as_json(found: Update) -> dict[str, Any]:
    assert found.scenario.calendar
    return {
        "start": found.scenario.calendar.start.isoformat(),
        "passed": found.passed,
        "changes": found.changes,
        "doubts": found.doubts,
        "questions": [
            {"id": each.item, "text": each.text, "assumed": each.assumed} for each in found.questions
        ],
        "new_items": found.new_items,
        "warnings": [f"{kind}: {each.text}" for kind, own in found.warnings.items() for each in own],
        "read": {
            kind: {"lines": tally.lines, "counted": tally.counted, "items": tally.items, "units": tally.units}
            for kind, tally in found.tallies.items()
        },
    }
