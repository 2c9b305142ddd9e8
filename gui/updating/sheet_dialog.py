"""One export's cells, with the import dialog's controls to correct how they are read."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTabWidget, QVBoxLayout, QWidget

from engine.importing.importer import Preview
from engine.messages import InputError
from engine.sources.export import Export
from engine.tables.findings import Finding
from engine.tables.options import ImportOptions
from gui.core.controls import in_a_column, in_a_row, plain_label
from gui.core.text import tr, translated
from gui.importing.findings_list import FindingsList
from gui.importing.labels_page import LabelsPage
from gui.importing.options_panel import OptionsPanel
from gui.importing.question_bar import QuestionBar
from gui.importing.sheet_page import SheetPage


class SheetDialog(QDialog):
    """It holds the export's `options`, so it also takes the answers that are given while it is hidden."""

    changed = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, sizeGripEnabled=True)
        self.options = ImportOptions()
        self._page, self._labels, self._panel = SheetPage(), LabelsPage(), OptionsPanel(only_reading=True)
        self._question, self._findings, self._state = QuestionBar(), FindingsList(), plain_label(bold=True)
        self._tabs = QTabWidget()
        self._tabs.tabBar().setAccessibleName(tr("Preview"))
        self._tabs.addTab(self._page, tr("The sheet"))
        self._tabs.addTab(self._labels, tr("Which lines count"))
        self._tabs.setTabVisible(1, False)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        column.addWidget(self._question)
        column.addLayout(in_a_row((in_a_column((self._tabs, 3), (self._findings, 1)), 1), self._panel), 1)
        column.addLayout(in_a_row((self._state, 1), buttons))
        self._page.changed.connect(self._take_options)
        self._panel.changed.connect(self._take_options)
        self._question.answered.connect(self.answer)
        self._labels.answered.connect(self.answer)
        self._findings.picked.connect(self._go_to)
        room = self.screen().availableGeometry()
        self.resize(min(1300, room.width() - 130), min(760, room.height() - 110))

    def show_preview(self, preview: Preview, export: Export) -> None:
        self.setWindowTitle(export.label)
        self._page.show_preview(preview, list(export.file.sheet_names))
        self._panel.show_preview(preview)
        self._labels.show_labels(preview.layout)
        self._tabs.setTabVisible(1, self._labels.rowCount() > 0)
        self._question.show_question(preview.errors)
        self._findings.show_findings(preview.errors + preview.warnings)
        self._findings.setVisible(bool(preview.errors + preview.warnings))
        self._state.setText(tr("It cannot be read yet: see the list above.") if preview.errors else "")

    def show_reading(self) -> None:
        self._state.setText(tr("Reading…"))

    def answer(self, option: str, value: Any) -> None:
        if option in ("columns", "lines"):
            self._page.answer(option, value)
        else:
            self._panel.choose(option, value)

    def _take_options(self) -> None:
        try:
            options = replace(ImportOptions(**self._panel.values(), **self._page.corrections), defaults={})
        except InputError as error:
            return self._state.setText(translated(error))
        if options != self.options:
            self.options = options
            self.changed.emit()

    def _go_to(self, finding: Finding, step: int) -> None:
        if finding.places:
            self._tabs.setCurrentWidget(self._page)
            self._page.go_to(finding.places[step % len(finding.places)])
        self._panel.reveal(finding.options)
