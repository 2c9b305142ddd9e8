"""One export, from the choice of a file to the last message."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QDir, Qt, QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QVBoxLayout, QWidget

from engine.exporting.formats import Kind, export
from engine.exporting.odoo import odoo_warnings
from engine.exporting.report import Report
from gui.core.controls import ask, commit_typing, plain_label, show_error, show_message
from gui.core.document import Document
from gui.core.tasks import Job, Task
from gui.core.text import decimal_mark, tr, translated
from gui.exporting.file_choice import choose_file
from gui.exporting.reports import Cancelled, current_report, still_planning, tracker

SHOW_AFTER_MS = 250


def start_export(document: Document, parent: QWidget, kind: Kind) -> None:
    commit_typing()
    if kind == "ics" and document.scenario.calendar is None:
        show_error(parent, tr("A calendar file needs dates."), tr("Give the periods a start date first."))
        return
    workbook, text = {".xlsx": tr("Excel workbook")}, {".csv": tr("CSV file")}
    name = document.path.stem if document.path else document.scenario.name or tr("Untitled")
    name, kinds = {
        "xlsx": (tr("{name} plan", name=name), workbook),
        "csv": (tr("{name} plan", name=name), text),
        "ics": (tr("{name} order dates", name=name), {".ics": tr("Calendar file")}),
        "odoo": (f"{name} Odoo", workbook | text),
        "json": (tr("{name} result", name=name), {".json": tr("JSON file")}),
    }[kind]
    if path := choose_file(parent, document, tr("Export"), name, kinds):
        ExportDialog(document, parent, kind, path).begin()


class ExportDialog(QDialog):
    """It waits for the solver, then writes in a thread. It shows itself only if that takes a while."""

    def __init__(self, document: Document, parent: QWidget, kind: Kind, path: Path) -> None:
        super().__init__(parent)
        self._document, self._owner, self._kind, self._path = document, parent, kind, path
        self._waiting = True
        self.setWindowTitle(tr("Export"))
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.setMinimumWidth(380)
        self._label = plain_label(tr("Waiting for the plans…"), wrap=True)
        self._bar = QProgressBar(maximum=0, textVisible=False)
        self._bar.setAccessibleName(tr("Progress"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        for widget in (self._label, self._bar, buttons):
            column.addWidget(widget)
        self._delay = QTimer(self, singleShot=True, interval=SHOW_AFTER_MS)
        self._delay.timeout.connect(self.show)
        self._task = Task(self)
        self._task.progressed.connect(self._show_progress)
        self._task.done.connect(self._succeed)
        self._task.failed.connect(self._fail)
        document.solving_changed.connect(self._write_if_planned, Qt.ConnectionType.QueuedConnection)

    def begin(self) -> None:
        self._delay.start()
        self._write_if_planned()

    def reject(self) -> None:
        self._waiting = False
        self._task.cancel()
        self._step_aside()
        if not self._task.running:
            self.deleteLater()

    def _write_if_planned(self) -> None:
        document = self._document
        if not self._waiting or still_planning(document, document.scenario.items):
            return
        self._waiting = False
        report = current_report(document, document.scenario.items)
        if not self._may_export(report):
            self.deleteLater()
            return
        kind, path, decimal = self._kind, self._path, decimal_mark()

        def write(job: Job) -> list[str]:
            export(replace(report, track=tracker(job)), kind, path, decimal)
            return list(odoo_warnings(report)) if kind == "odoo" else []

        self._label.setText(tr("Writing “{name}”…", name=path.name))
        self._delay.start()
        self._task.start(write)

    def _may_export(self, report: Report) -> bool:
        unplanned = [item for item in report.items if not report.result_of(item).plans]
        if not unplanned:
            return True
        self._step_aside()
        cause = report.why_no_plan(unplanned[0])
        if len(unplanned) == len(report.items):
            show_error(self._owner, tr("There is no plan to export."), cause)
            return False
        question = tr(
            "{count:,} of {total:,} items have no plan. Export the others?",
            count=len(unplanned),
            total=len(report.items),
        )
        return ask(self._owner, question, translated(cause), [tr("Export")]) == 0

    def _show_progress(self, counts: tuple[int, int]) -> None:
        self._bar.setMaximum(counts[1])
        self._bar.setValue(counts[0])

    def _step_aside(self) -> None:
        self._delay.stop()
        self.hide()

    def _succeed(self, warnings: list[str]) -> None:
        self._step_aside()
        done = tr("Exported {path}", path=QDir.toNativeSeparators(str(self._path)))
        self._document.notify(done)
        if warnings:
            show_message(self._owner, done, "\n\n".join(map(translated, warnings)))
        self.deleteLater()

    def _fail(self, error: Exception) -> None:
        self._step_aside()
        if isinstance(error, Cancelled):
            self._document.notify(tr("The export was cancelled."))
        else:
            show_error(self._owner, tr("“{name}” could not be saved.", name=self._path.name), error)
        self.deleteLater()
