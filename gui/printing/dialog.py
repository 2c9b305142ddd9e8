"""The print dialog: the choices, a preview that follows them, and the way to paper or PDF."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QDir, QSize
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from engine.files.atomic import write_atomically
from gui.core.controls import plain_label, show_error, show_message
from gui.core.document import Document
from gui.core.tasks import Job, Task
from gui.core.text import tr, translated
from gui.exporting.file_choice import choose_file
from gui.exporting.reports import Cancelled, report_to_print, tracker
from gui.printing.choices import Choices
from gui.printing.devices import pages_for, pdf_of
from gui.printing.pages import Pages
from gui.printing.preview import PagePreview

SIDE_WIDTH = 250


class PrintDialog(QDialog):
    def __init__(self, document: Document, choices: Choices, parent: QWidget, *, for_pdf: bool) -> None:
        super().__init__(parent)
        self._document, self._choices = document, choices
        # None unless the pages show the scenario and the choices as they are now.
        self._pages: Pages | None = None
        self._waiting = self._is_provisional = False
        self._success = self._failure = ""
        self._composing, self._sending = Task(self), Task(self)
        self.setWindowTitle(tr("Print"))
        self._build(for_pdf)
        self.resize(QSize(1040, 960).boundedTo(self.screen().availableSize() * 0.9))
        for task in (self._composing, self._sending):
            task.progressed.connect(self._show_progress)
            task.running_changed.connect(self._show_state)
        self._composing.done.connect(self._show_pages)
        self._composing.failed.connect(self._show_problem)
        self._sending.done.connect(self._finish)
        self._sending.failed.connect(self._fail)
        for signal in (choices.changed, document.scenario_changed, document.policy_selected):
            signal.connect(self._compose)
        document.results_changed.connect(self._compose_if_waiting)
        document.solving_changed.connect(self._compose_if_waiting)
        self._compose()

    def _build(self, for_pdf: bool) -> None:
        self._preview = PagePreview()
        self._status = plain_label(wrap=True, muted=True)
        self._bar = QProgressBar(textVisible=False)
        self._bar.setAccessibleName(tr("Progress"))
        self._print, self._pdf = QPushButton(tr("&Print…")), QPushButton(tr("Save as P&DF…"))
        self._close = QPushButton()
        self._print.clicked.connect(self._send_to_printer)
        self._pdf.clicked.connect(self._save_pdf)
        self._close.clicked.connect(self.reject)
        side = QWidget()
        side.setFixedWidth(SIDE_WIDTH)
        left = QVBoxLayout(side)
        left.setContentsMargins(0, 0, 6, 0)
        left.addWidget(self._choices)
        left.addStretch()
        for widget in (self._status, self._bar, self._print, self._pdf, self._close):
            left.addWidget(widget)
        right = QVBoxLayout()
        right.addWidget(self._preview)
        right.addLayout(self._page_controls())
        row = QHBoxLayout(self)
        row.addWidget(side)
        row.addLayout(right)
        (self._pdf if for_pdf else self._print).setDefault(True)

    def _page_controls(self) -> QHBoxLayout:
        label, self._page, self._count = plain_label(tr("Pa&ge")), QSpinBox(minimum=1), plain_label()
        label.setBuddy(self._page)
        self._page.setAccessibleName(tr("Page"))
        self._page.valueChanged.connect(self._preview.go_to)
        self._preview.page_shown.connect(self._page.setValue)
        whole = QCheckBox(tr("W&hole page"))
        whole.toggled.connect(self._preview.show_whole_page)
        row = QHBoxLayout()
        for widget in (label, self._page, self._count):
            row.addWidget(widget)
        row.addStretch()
        row.addWidget(whole)
        return row

    # The preview

    def _compose(self) -> None:
        self._pages = None
        self._composing.abandon()
        items, printout = self._choices.items(), self._choices.printout()
        report = report_to_print(self._document, items, printout)
        self._waiting, self._is_provisional = report is None, bool(report and report.predates_orders)
        self._preview.show_pages(None, tr("Waiting for the plans…") if self._waiting else "")
        if report:
            self._composing.start(lambda job: pages_for(replace(report, track=tracker(job)), printout))
        self._show_state()

    def _compose_if_waiting(self) -> None:
        if (self._waiting or self._is_provisional) and not self._sending.running:
            report = report_to_print(self._document, self._choices.items(), self._choices.printout())
            if report and (self._waiting or not report.predates_orders):
                self._compose()

    def _show_pages(self, pages: Pages) -> None:
        self._pages = pages
        self._page.setMaximum(pages.count)
        self._preview.show_pages(pages)

    def _show_problem(self, error: Exception) -> None:
        self._preview.show_pages(None, translated(error))

    def _show_state(self) -> None:
        sending, ready = self._sending.running, self._pages is not None
        if self._waiting:
            status = tr("Waiting for the plans…")
        elif sending:
            status = tr("Making the pages…")
        elif self._composing.running:
            status = tr("Laying out the pages…")
        elif self._is_provisional:
            status = tr("You can print now. The pages are renewed when the plans allow for the new orders.")
        else:
            status = ""
        self._status.setText(status)
        self._bar.setMaximum(0)
        self._bar.setVisible(bool(status))
        self._choices.setEnabled(not sending)
        self._print.setEnabled(ready and not sending)
        self._pdf.setEnabled(ready and not sending)
        self._close.setText(tr("Stop") if sending else tr("Close"))
        self._page.setEnabled(ready)
        self._count.setText(tr("of {count:,}", count=self._pages.count) if self._pages else "")

    def _show_progress(self, counts: tuple[int, int]) -> None:
        self._bar.setMaximum(counts[1])
        self._bar.setValue(counts[0])

    # The way out

    def _save_pdf(self) -> None:
        name = self._pages.name if self._pages else ""
        path = choose_file(self, self._document, tr("Save as PDF"), name, {".pdf": tr("PDF file")})
        if path and (pages := self._pages):

            def save(job: Job) -> str | None:
                write_atomically(path, pdf := pdf_of(pages, tracker(job)))
                return pdf.warning

            self._send(
                save,
                tr("Saved {path}", path=QDir.toNativeSeparators(str(path))),
                tr("“{name}” could not be saved.", name=path.name),
            )

    def _send_to_printer(self) -> None:
        from gui.printing.printer import choose_printer, print_pages  # Looking for printers takes time.

        if self._pages and (printer := choose_printer(self, self._pages)) and (pages := self._pages):
            self._send(
                lambda job: print_pages(printer, pages, tracker(job)),
                tr("Sent to {printer}", printer=printer.outputFileName() or printer.printerName()),
                tr("The pages could not be printed."),
            )

    def _send(self, work: Callable[[Job], str | None], success: str, failure: str) -> None:
        self._success, self._failure = success, failure
        self._sending.start(work)

    def _finish(self, warning: str | None) -> None:
        self._document.notify(self._success)
        if warning:
            show_message(self, self._success, translated(warning))
        self.accept()

    def _fail(self, error: Exception) -> None:
        self._show_state()
        if not isinstance(error, Cancelled):
            show_error(self, self._failure, error)

    def reject(self) -> None:
        if self._sending.running:
            self._sending.cancel()
        else:
            super().reject()

    def done(self, result: int) -> None:
        self._waiting = self._is_provisional = False
        self._composing.close()
        super().done(result)
        self.deleteLater()
