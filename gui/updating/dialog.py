"""The Update page. It applies the very scenario that it showed, in one undo step."""

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QVBoxLayout, QWidget

from engine.analysis import present
from engine.messages import InputError
from engine.model.sources import KINDS, Kind, Source
from engine.sources.export import Export
from engine.sources.moving import with_moved_sources
from engine.sources.paths import source_from_file
from engine.sources.trust import approve, unapproved
from engine.updating.reading import ExportError
from gui.core.controls import busy, button, in_a_row, plain_label
from gui.core.document import Document
from gui.core.dropping import accept_files
from gui.core.tasks import Task
from gui.core.text import period_label, tr, translated
from gui.importing.question_bar import QuestionBar
from gui.updating.choosing import TrustPanel, choose_files
from gui.updating.query_dialog import ask_query
from gui.updating.report import UpdateReport
from gui.updating.sheet_dialog import SheetDialog
from gui.updating.source_row import SourceRow, kind_name
from gui.updating.trial import TrialOutcome, UpdateTrial, sorted_files
from gui.widgets.date_field import DateField
from gui.widgets.notice import Notice

_PAUSE_MS = 200
_MOST_PROBLEMS = 4


class UpdateDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget, files: Sequence[Path] = ()) -> None:
        super().__init__(parent, sizeGripEnabled=True)
        self.setAcceptDrops(True)
        self.setWindowTitle(tr("Update"))
        self._document, self._scenario = document, document.scenario
        self._folder = folder = document.path.parent if document.path else None
        if folder:
            # Sources that were chosen before the first save become relative to its folder.
            self._scenario = with_moved_sources(self._scenario, folder, folder)
        self._sources = self._scenario.sources.by_kind()
        self._unapproved = unapproved(self._scenario)
        self._fetched: dict[tuple[Kind, Source], Export] = {}
        self._arrived: dict[str, bool] = {}
        self._again: set[Kind] = set()
        self._sheets: dict[Kind, SheetDialog] = {}
        self._shown: Kind | None = None
        self._outcome = TrialOutcome()
        self._task, self._sorting = Task(self), Task(self)
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._build()
        self._connect()
        self._sort(files) if files else self._refresh(at_once=True)

    @property
    def working(self) -> bool:
        return self._task.running or self._sorting.running or self._pause.isActive()

    def done(self, result: int) -> None:
        self._hold()
        self._sorting.abandon()
        super().done(result)

    def delete_when_idle(self) -> None:
        """A large catalogue's forecast cannot be interrupted, and Cancel must not wait for it."""
        if self.working:
            QTimer.singleShot(_PAUSE_MS, self, self.delete_when_idle)
        else:
            self.deleteLater()

    def _build(self) -> None:
        self._today = DateField(tr("Today"), present.today())
        self._rows = {kind: SourceRow(kind) for kind in KINDS}
        self._trust = TrustPanel()
        self._hint, self._unsorted, self._problem = Notice(), Notice(), Notice()
        self._question, self._report = QuestionBar(), UpdateReport()
        self._progress = QProgressBar(maximum=0, textVisible=False)
        self._progress.setMaximumWidth(120)
        self._progress.setAccessibleName(tr("Reading…"))
        self._choose = button(tr("Choose files…"), lambda: self._sort(self._pick(several=True)))
        self._reread = button(tr("Read again"), self._read_again, tr("If you have exported again since"))
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        self._apply = self._buttons.addButton(tr("Apply"), QDialogButtonBox.ButtonRole.AcceptRole)
        heading = plain_label(tr("Update to"), bold=True, scale=1.15)
        heading.setBuddy(self._today)
        column = QVBoxLayout(self)
        column.addLayout(in_a_row(heading, self._today, None, self._reread, self._choose))
        column.addSpacing(4)
        for part in (*self._rows.values(), self._hint, self._unsorted, self._trust, self._problem):
            column.addWidget(part)
        column.addWidget(self._question)
        column.addWidget(self._report, 1)
        column.addLayout(in_a_row(self._progress, (self._buttons, 1)))
        self._apply.setDefault(True)
        self._choose.setFocus()
        room = self.screen().availableGeometry()
        self.resize(min(1000, room.width() - 90), min(740, room.height() - 80))

    def _connect(self) -> None:
        for kind, row in self._rows.items():
            row.file_wanted.connect(partial(self._pick_for, kind))
            row.query_wanted.connect(partial(self._ask_query, kind))
            row.sheet_wanted.connect(partial(self._show_sheet, kind))
            row.again_wanted.connect(partial(self._use_again, kind))
            row.changed.connect(lambda source, kind=kind: self._take({kind: source}))
            row.show_source(self._sources.get(kind))
        self._today.dateChanged.connect(lambda: self._refresh())
        self._trust.approved.connect(lambda: self._take(dict(self._unapproved)))
        self._question.answered.connect(self._answer)
        self._report.answered.connect(self._note_arrival)
        self._pause.timeout.connect(self._start)
        self._task.done.connect(self._show)
        self._sorting.done.connect(lambda answer: self._take_files(*answer))
        for task in (self._task, self._sorting):
            task.failed.connect(lambda error: self._problem.show_error(translated(error)))
            task.running_changed.connect(lambda: self._progress.setVisible(self.working))
        self._buttons.accepted.connect(self._finish)
        self._buttons.rejected.connect(self.reject)

    # Choosing sources

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        accept_files(event)

    def dropEvent(self, event: QDropEvent) -> None:
        files, point = accept_files(event), event.position().toPoint()
        under = [kind for kind, row in self._rows.items() if row.geometry().contains(point)]
        self._take_files({under[0]: files[0]}) if under and len(files) == 1 else self._sort(files)

    def _pick(self, *, several: bool) -> list[Path]:
        return choose_files(self, next(iter(self._paths().values()), None), self._folder, several=several)

    def _pick_for(self, kind: Kind) -> None:
        for path in self._pick(several=False):
            self._take_files({kind: path})

    def _sort(self, files: Sequence[Path]) -> None:
        if files:
            self._hold()
            self._sorting.start(partial(sorted_files, files, self._scenario, self._today.value()))

    def _paths(self) -> dict[Kind, Path]:
        """The files that were read."""
        paths = {}
        for kind, export in self._outcome.exports.items():
            if (source := self._sources.get(kind)) and (name := source.file or source.pattern):
                paths[kind] = ((self._folder or Path()) / name).with_name(export.label)
        return paths

    def _take_files(self, files: Mapping[Kind, Path], problems: Sequence[str | InputError] = ()) -> None:
        paths, sources = self._paths() | dict(files), {}
        try:
            for kind, path in files.items():
                sources[kind] = source_from_file(path, self._folder, [paths[k] for k in paths if k != kind])
        except InputError as error:
            problems = (*problems, error)
        self._take(sources)
        self._unsorted.show_warning("\n".join(map(translated, problems)))

    def _ask_query(self, kind: Kind) -> None:
        own = self._sources.get(kind)
        # Another row's address is offered only if approved, since OK would approve it unseen.
        known = [own, *(each for other, each in self._sources.items() if other not in self._unapproved)]
        database = next((each.database for each in known if each and each.database), "")
        if source := ask_query(self, kind, database, (own and own.query) or ""):
            self._take({kind: source})

    def _take(self, sources: Mapping[Kind, Source | None]) -> None:
        """To give a source here is to approve it."""
        approve(self._scenario, filter(None, sources.values()))
        self._fetched = {key: export for key, export in self._fetched.items() if key[0] not in sources}
        for kind, source in sources.items():
            self._sources.pop(kind, None)
            self._sources |= {kind: source} if source else {}
            self._unapproved.pop(kind, None)
            self._outcome.exports.pop(kind, None)
            self._again.discard(kind)
            self._rows[kind].show_source(source)
            if sheet := self._sheets.pop(kind, None):
                sheet.deleteLater()
        self._unsorted.show_warning("")
        self._refresh(at_once=True)

    def _read_again(self) -> None:
        self._fetched = {}
        self._refresh(at_once=True)

    def _use_again(self, kind: Kind) -> None:
        self._again.add(kind)
        self._refresh(at_once=True)

    # Answers

    def _sheet(self, kind: Kind) -> SheetDialog:
        if kind not in self._sheets:
            self._sheets[kind] = SheetDialog(self)
            self._sheets[kind].changed.connect(self._refresh)
        return self._sheets[kind]

    def _show_sheet(self, kind: Kind) -> None:
        self._shown, sheet = kind, self._sheet(kind)
        if kind not in self._outcome.previews:
            self._refresh(at_once=True)
        sheet.exec()
        self._shown = None

    def _answer(self, option: str, value: object) -> None:
        if isinstance(error := self._outcome.error, ExportError):
            self._sheet(error.kind).answer(option, value)

    def _note_arrival(self, id: str, has_come: bool) -> None:
        self._arrived[id] = has_come
        self._refresh()

    # Trying and applying

    def _hold(self) -> None:
        """Apply stays off from the moment anything changes until the page has caught up."""
        self._pause.stop()
        self._task.abandon()
        self._apply.setEnabled(False)

    def _refresh(self, *, at_once: bool = False) -> None:
        self._hold()
        self._trust.show_sources(self._unapproved)
        hint = tr(
            "Drop your system's exports here, or choose them. Any one of the three will do, and Restock "
            "remembers where they are. With no exports, use Roll Forward in the Plan menu."
        )
        self._hint.show_note("" if self._sources else hint)
        may_read = bool(self._sources) and not self._unapproved
        self._reread.setVisible(may_read)
        self._progress.setVisible(may_read)
        if not may_read:
            return self._show(TrialOutcome())
        if self._shown:
            self._sheet(self._shown).show_reading()
        self._start() if at_once else self._pause.start()

    def _start(self) -> None:
        sources = self._scenario.sources.replaced({kind: self._sources.get(kind) for kind in KINDS})
        trial = UpdateTrial(
            self._scenario.model_copy(update={"sources": sources}),
            self._folder or Path(),
            self._today.value(),
            {kind: sheet.options for kind, sheet in self._sheets.items()},
            dict(self._arrived),
            frozenset(self._again),
            self._shown,
            self._fetched,
        )
        self._task.start(trial.run)

    def _show(self, outcome: TrialOutcome) -> None:
        is_first = self._outcome.update is None
        self._outcome, update = outcome, outcome.update
        for kind, row in self._rows.items():
            problem, is_stale = outcome.unread.get(kind, ""), update is not None and kind in update.stale
            row.show_source(self._sources.get(kind), outcome.exports.get(kind), translated(problem), is_stale)
        for kind, preview in outcome.previews.items():
            self._sheet(kind).show_preview(preview, outcome.exports[kind])
        self._show_error(outcome.error)
        self._report.show_update(update, self._arrived) if update else self._report.clear()
        self._apply.setEnabled(update is not None)
        if update and is_first:
            self._apply.setFocus()

    def _show_error(self, error: InputError | None) -> None:
        findings = list(error.findings) if isinstance(error, ExportError) else []
        self._question.show_question(findings)
        lines = [translated(problem) for problem in error.problems[:_MOST_PROBLEMS]] if error else []
        if isinstance(error, ExportError) and any(finding.answers for finding in findings):
            return self._problem.show_note(tr("“{name}” needs an answer.", name=error.label))
        if isinstance(error, ExportError):
            lines.append(
                tr("To correct how it is read, choose Sheet beside {name}.", name=kind_name(error.kind))
            )
        self._problem.show_error("\n".join(lines))

    def _finish(self) -> None:
        if update := self._outcome.update:
            with busy():
                self._document.edit(tr("update"), update.scenario)
            self._document.orders_wanted.emit("", "")
            date = period_label(update.scenario.calendar, 1, weekday=True)
            self._document.notify(tr("Updated. The plans now start with {date}.", date=date))
            self.accept()
