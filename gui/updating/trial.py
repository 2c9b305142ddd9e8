"""One run of the update, off the window's thread: it reads the sources, and changes nothing."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from engine.catalogue.planner import Planner
from engine.importing.importer import Preview
from engine.importing.table_file import TableFile
from engine.messages import InputError, Message
from engine.model.scenario import Scenario
from engine.model.sources import Kind, Source
from engine.sources.export import Export
from engine.sources.fetching import fetch
from engine.tables.options import ImportOptions
from engine.updating.looking import as_read, kind_of
from engine.updating.reading import ExportError
from engine.updating.update import Update, update
from gui.core.tasks import Job


@dataclass
class TrialOutcome:
    exports: dict[Kind, Export] = field(default_factory=dict)
    # Why a source could not be fetched.
    unread: dict[Kind, InputError] = field(default_factory=dict)
    # There is an update unless there is an error, or a source is unread.
    error: InputError | None = None
    update: Update | None = None
    previews: dict[Kind, Preview] = field(default_factory=dict)


@dataclass(frozen=True)
class UpdateTrial:
    # With the sources to read.
    scenario: Scenario
    folder: Path
    today: datetime.date
    options: Mapping[Kind, ImportOptions]
    arrived: Mapping[str, bool]
    again: frozenset[Kind]
    # The export whose sheet is on show.
    shown: Kind | None
    # What earlier runs have read. It is added to, so that an answer does not run a query again.
    fetched: dict[tuple[Kind, Source], Export]

    def run(self, job: Job) -> TrialOutcome:
        outcome = TrialOutcome()
        for kind, source in self.scenario.sources.by_kind().items():
            try:
                export = self.fetched.get((kind, source)) or fetch(source, self.folder, job.cancelled)
                outcome.exports[kind] = self.fetched[kind, source] = export
            except InputError as error:
                outcome.unread[kind] = error
        if not outcome.unread:
            try:
                outcome.update = self._update(outcome.exports, job)
            except InputError as error:
                outcome.error = error
        at_fault = outcome.error.kind if isinstance(outcome.error, ExportError) else None
        for kind in outcome.exports.keys() & {self.shown, at_fault}:
            outcome.previews[kind] = self._preview(kind, outcome, job)
        return outcome

    def _update(self, exports: Mapping[Kind, Export], job: Job) -> Update:
        with Planner() as planner:
            return update(
                self.scenario,
                exports,
                self.today,
                options=self.options,
                arrived=self.arrived,
                again=self.again,
                stop=job.stop_rule(),
                planner=planner,
            )

    def _preview(self, kind: Kind, outcome: TrialOutcome, job: Job) -> Preview:
        options, error, made = self.options.get(kind, ImportOptions()), outcome.error, outcome.update
        return replace(
            as_read(kind, outcome.exports[kind].file, self.scenario, options, job.cancelled),
            errors=list(error.findings) if isinstance(error, ExportError) and error.kind == kind else [],
            warnings=list(made.warnings.get(kind, ())) if made else [],
        )


def sorted_files(
    files: Sequence[Path], scenario: Scenario, today: datetime.date, job: Job
) -> tuple[dict[Kind, Path], list[str]]:
    """Each file by what it is, and why any other has no place."""
    kinds: dict[Kind, list[Path]] = {}
    problems: list[str] = []
    unclear: list[Path] = []
    for path in files:
        try:
            kind = kind_of(TableFile.open(path), scenario, today, job.cancelled)
        except InputError as error:
            problems += error.problems
        else:
            (kinds.setdefault(kind, []) if kind else unclear).append(path)
    unclear += [path for paths in kinds.values() if len(paths) > 1 for path in paths]
    problems += [
        Message("It is not clear which export “{file}” is. Choose it in its own row.", file=path.name)
        for path in unclear
    ]
    return {kind: paths[0] for kind, paths in kinds.items() if len(paths) == 1}, problems
