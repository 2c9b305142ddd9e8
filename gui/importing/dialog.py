"""Previews an import, and hands over the very scenario that it showed."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QProgressBar,
    QRadioButton,
    QSplitter,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from engine.editing.scenarios import with_usual_extra_orders
from engine.importing.first_look import Look, first_look
from engine.importing.importer import Preview, preview_import
from engine.importing.table_file import TableFile
from engine.messages import InputError
from engine.model.mapping import Role
from engine.model.scenario import Scenario
from engine.tables.findings import Finding
from engine.tables.options import ImportOptions
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.tasks import Job, Task
from gui.core.text import period_label, period_unit, tooltip, tr, translated
from gui.importing.findings_list import FindingsList
from gui.importing.items_model import ItemsModel
from gui.importing.labels_page import LabelsPage
from gui.importing.options_panel import OptionsPanel
from gui.importing.question_bar import QuestionBar
from gui.importing.role_bar import RoleBar
from gui.importing.sheet_page import SheetPage, fit_columns, preview_table
from gui.importing.sum_panel import SumPanel

_TYPING_PAUSE_MS = 150
_MOST_CHANGES = 7


class ImportDialog(QDialog):
    def __init__(
        self, parent: QWidget | None, path: Path, document: Document, role: Role | None = None
    ) -> None:
        super().__init__(parent, sizeGripEnabled=True)
        self.setWindowTitle(tr("Import “{file}”", file=path.name))
        self._open_scenario, self._has_work = document.scenario, not document.untouched
        self._file: TableFile | None = None
        # What `_preview` was, or is being, made from.
        self._asked: tuple[ImportOptions, bool] | None = None
        self._preview = Preview()
        self._task = Task(self)
        self._pause = QTimer(self, singleShot=True, interval=_TYPING_PAUSE_MS)
        self._guessed: Role | None = None
        self._build()
        self._role.answer = role
        self._pause.timeout.connect(self._start)
        self._task.done.connect(self._show)
        self._task.failed.connect(self._show_failure)
        self._task.running_changed.connect(self._show_progress)
        for changed in (self._role.changed, self._page.changed, self._options.changed, self._merge.toggled):
            changed.connect(self._refresh)
        self._findings.picked.connect(self._go_to)
        self._question.answered.connect(self._answer)
        self._labels.answered.connect(self._answer)
        self._set_ready(False)
        self._summary.setText(tr("Reading…"))
        self._task.start(partial(_first_look, path, self._open_scenario, self._has_work, self._wanted()[0]))

    @property
    def scenario(self) -> Scenario | None:
        scenario, layout = self._preview.scenario, self._preview.layout
        is_from_sales = layout is not None and layout.role == "history" and not self.merging
        return with_usual_extra_orders(scenario) if scenario and is_from_sales else scenario

    @property
    def merging(self) -> bool:
        return self._merge.isChecked()

    @property
    def item_count(self) -> int:
        return len(self._preview.items)

    @property
    def working(self) -> bool:
        """Whether the preview is still catching up."""
        return self._task.running or self._pause.isActive()

    def done(self, result: int) -> None:
        self._pause.stop()
        self._task.close()
        super().done(result)

    def _build(self) -> None:
        self._page, self._findings, self._options = SheetPage(), FindingsList(), OptionsPanel()
        self._role, self._question, self._labels, self._sum = (
            RoleBar(),
            QuestionBar(),
            LabelsPage(),
            SumPanel(),
        )
        self._changes = plain_label(wrap=True)
        self._changes.setAccessibleName(tr("What changes"))
        self._changes.hide()
        self._items = ItemsModel()
        self._items.setParent(self)
        self._items_table = preview_table(tr("Items to import"))
        self._items_table.setModel(self._items)
        self._items_table.verticalHeader().hide()
        self._tabs = QTabWidget()
        self._tabs.addTab(self._page, tr("The sheet"))
        self._tabs.addTab(self._items_table, tr("What will be imported"))
        self._tabs.addTab(self._labels, tr("Which lines count"))
        self._tabs.setTabVisible(self._tabs.indexOf(self._labels), False)
        self._tabs.tabBar().setAccessibleName(tr("Preview"))
        self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._splitter.addWidget(self._tabs)
        self._report = QSplitter(childrenCollapsible=False)
        self._report.addWidget(self._sum)
        self._report.addWidget(self._findings)
        self._report.setSizes([500, 500])
        self._splitter.addWidget(self._report)
        self._splitter.setStretchFactor(0, 1)
        self._splitter.setSizes([380, 200])
        self._new = QRadioButton(tr("Start a new scenario"))
        self._new.setChecked(True)
        self._merge = QRadioButton(tr("Update the open scenario by item id"))
        self._summary = plain_label(bold=True, wrap=True)
        self._progress = QProgressBar(maximum=0, textVisible=False)
        self._progress.setMaximumWidth(120)
        self._progress.setAccessibleName(tr("Reading…"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self._import = buttons.addButton(tr("Import"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)

        side, top, bottom, whole = QVBoxLayout(), QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        for widget in (self._new, self._merge, self._options):
            side.addWidget(widget)
        top.addWidget(self._splitter, 1)
        top.addSpacing(6)
        top.addLayout(side)
        bottom.addWidget(self._summary, 1)
        bottom.addWidget(self._progress)
        bottom.addWidget(buttons)
        whole.addWidget(self._role)
        whole.addWidget(self._question)
        whole.addLayout(top, 1)
        whole.addWidget(self._changes)
        whole.addLayout(bottom)
        self._import.setDefault(True)
        room = self.screen().availableGeometry()
        self.resize(min(1400, room.width() - 90), min(800, room.height() - 80))

    def _wanted(self) -> tuple[ImportOptions, bool]:
        return ImportOptions(
            role=self._role.answer, **self._options.values(), **self._page.corrections
        ), self.merging

    def _answer(self, option: str, value: Any) -> None:
        if option == "sign":
            self._options.choose(option, value)
        else:
            self._page.answer(option, value)

    def _set_ready(self, ready: bool) -> None:
        self._import.setEnabled(ready)
        for widget in (self._role, self._page, self._options, self._new, self._merge):
            widget.setEnabled(self._file is not None)

    def _refresh(self) -> None:
        """Import stays off from the moment anything changes until the preview has caught up."""
        if self._file is None:
            return
        try:
            wanted = self._wanted()
        except InputError as error:
            self._asked = None
            self._pause.stop()
            self._summary.setText(translated(error))
        else:
            if wanted == self._asked:
                return
            self._asked = wanted
            self._pause.start()
        self._task.abandon()
        self._set_ready(False)
        self._show_progress()

    def _start(self) -> None:
        if (file := self._file) and self._asked:
            options, into = self._asked[0], self._open_scenario if self._asked[1] else None
            self._task.start(
                lambda job: (file, Look(preview_import(file, options, into, job.cancelled), into is not None))
            )

    def _show(self, answer: tuple[TableFile, Look]) -> None:
        file, look = answer
        merging, preview, is_first = look.merging, look.preview, self._file is None
        if look.guessed:
            self._role.answer = self._guessed = look.guessed
        if preview.layout:
            self._role.show_role(preview.layout.role, is_guess=preview.layout.role == self._guessed)
        self._show_changes(preview)
        (self._merge if merging else self._new).setChecked(True)
        self._file, self._preview, self._asked = file, preview, self._wanted()
        self._page.show_preview(preview, list(file.sheet_names))
        self._options.show_preview(preview)
        self._items.show(preview, preview.answers.keys() - {"ending"})
        fit_columns(self._items_table)
        self._show_report(preview)
        self._summary.setText(self._summary_text())
        self._set_ready(preview.scenario is not None)
        if is_first and preview.errors:
            self._options.reveal(
                tuple(key for key in preview.errors[0].options if key != "skip_bad"), focus=True
            )
        elif is_first:
            self._import.setFocus()

    def _show_report(self, preview: Preview) -> None:
        findings = preview.errors + preview.warnings
        self._question.show_question(preview.errors)
        self._labels.show_labels(preview.layout)
        self._tabs.setTabVisible(self._tabs.indexOf(self._labels), self._labels.rowCount() > 0)
        self._sum.show_tallies(preview.tallies)
        self._findings.show_findings(findings)
        self._findings.setVisible(bool(findings))
        self._report.setVisible(bool(findings or preview.tallies))

    def _show_changes(self, preview: Preview) -> None:
        lines = [translated(change.text) for change in preview.changes]
        if len(lines) > _MOST_CHANGES:
            self._changes.setToolTip(tooltip("\n".join(lines)))
            lines[_MOST_CHANGES - 1 :] = [tr("… and {count} more", count=len(lines) - _MOST_CHANGES + 1)]
        self._changes.setText("\n".join(f"•  {line}" for line in lines))
        self._changes.setVisible(bool(lines))

    def _show_progress(self) -> None:
        self._progress.setVisible(self.working)

    def _show_failure(self, error: Exception) -> None:
        self._findings.show_findings([Finding(translated(error), is_error=True)])
        self._summary.setText(tr("The file cannot be imported."))

    def _summary_text(self) -> str:
        preview = self._preview
        if any(error.answers for error in preview.errors):
            return tr("Answer the question at the top.")
        if not preview.lengths:
            return tr("Nothing can be imported yet: see the list above.")
        if self.merging and preview.scenario and not preview.items:
            return tr("Nothing changes.")
        count = len(preview.items) or len(preview.lengths)
        parts = [tr("1 item") if count == 1 else tr("{count:,} items", count=count)]
        if self.merging and preview.scenario:
            added = len(preview.scenario.items) - len(self._open_scenario.items)
            parts.append(tr("{updated:,} updated and {added:,} new", updated=count - added, added=added))
        elif preview.layout and preview.layout.role == "history":
            periods = max(preview.lengths.values())
            unit = period_unit(preview.calendar, plural=periods > 1)
            parts.append(tr("{count:,} {unit} of sales", count=periods, unit=unit))
            if preview.calendar:
                parts.append(tr("forecast from {start}", start=period_label(preview.calendar, 1)))
        elif not self.merging and (periods := max(preview.lengths.values())):
            unit = period_unit(preview.calendar, plural=periods > 1)
            start = period_label(preview.calendar, 1)
            parts.append(
                tr("{count:,} {unit} from {start}", count=periods, unit=unit, start=start)
                if preview.calendar
                else tr("{count:,} {unit}", count=periods, unit=unit)
            )
        if preview.unplannable:
            parts.append(tr("{count:,} cannot be planned yet", count=preview.unplannable))
        if any(warning.is_doubt for warning in preview.warnings):
            parts.append(tr("something is unlikely: see the list above"))
        if preview.errors:
            parts.append(tr("not ready: see the list above"))
        return " · ".join(parts)

    def _go_to(self, finding: Finding, step: int) -> None:
        if finding.places:
            self._tabs.setCurrentWidget(self._page)
            self._page.go_to(finding.places[step % len(finding.places)])
        self._options.reveal(finding.options)


def _first_look(
    path: Path, scenario: Scenario, has_work: bool, options: ImportOptions, job: Job
) -> tuple[TableFile, Look]:
    file = TableFile.open(path)
    return file, first_look(file, scenario, has_work, options, job.cancelled)
