"""The menu entries for importing a spreadsheet and for saving a template of one."""

from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from engine.files.atomic import write_atomically
from engine.model.mapping import Role
from engine.tables.options import TABLE_SUFFIXES
from gui.core.controls import action, busy, commit_typing, show_error
from gui.core.document import Document
from gui.core.text import tr, translated


class ImportActions(QObject):
    # A scenario to open in place of the present one. A merge is an edit of the document.
    scenario_imported = Signal(object)

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._window = document, parent
        self._folder: Path | None = None
        self.import_table = action(
            self,
            tr("&Import Spreadsheet…"),
            lambda: self._choose_table(None),
            "Ctrl+I",
            tr("Read forecasts, sales, stock, orders or terms from CSV, TSV, xlsx, xls or ods"),
        )
        self.import_sales = action(
            self,
            tr("Import Sa&les…"),
            lambda: self._choose_table("history"),
            tip=tr("Read past sales or invoice lines, and forecast from them"),
        )
        self.template = action(
            self,
            tr("Save Import &Template…"),
            self._save_template,
            tip=tr("A workbook to fill in and import"),
        )

    def open_table(self, path: str | Path, role: Role | None = None) -> None:
        from gui.importing.dialog import ImportDialog

        commit_typing()
        self._folder = Path(path).parent
        dialog = ImportDialog(self._window, Path(path), self._document, role)
        scenario = dialog.scenario if dialog.exec() else None
        merged, count = dialog.merging, dialog.item_count
        dialog.deleteLater()
        if scenario is not None and merged:
            with busy():
                self._document.edit(tr("import"), scenario)
            self._document.notify(
                tr("Items imported from “{file}”: {count:,}", file=Path(path).name, count=count)
            )
        elif scenario is not None:
            self.scenario_imported.emit(scenario)

    def _start_folder(self) -> Path:
        return self._folder or (self._document.path.parent if self._document.path else Path.cwd())

    def _choose_table(self, role: Role | None) -> None:
        kinds = [
            tr("Spreadsheets ({patterns})", patterns=" ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)),
            tr("All files ({patterns})", patterns="*"),
        ]
        title = tr("Import Spreadsheet")
        name, _ = QFileDialog.getOpenFileName(
            self._window, title, str(self._start_folder()), ";;".join(kinds)
        )
        if name:
            self.open_table(name, role)

    def _save_template(self) -> None:
        from engine.importing.template import template_bytes

        chooser = QFileDialog(self._window, tr("Save Import Template"), str(self._start_folder()))
        chooser.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        chooser.setNameFilter(tr("Workbooks ({patterns})", patterns="*.xlsx"))
        chooser.setDefaultSuffix("xlsx")
        chooser.selectFile(tr("Forecast template") + ".xlsx")
        path = Path(chooser.selectedFiles()[0]) if chooser.exec() else None
        chooser.deleteLater()
        if path is None:
            return
        try:
            write_atomically(path, template_bytes(translate=translated))
        except OSError as error:
            show_error(self._window, tr("“{file}” could not be saved.", file=path.name), error)
        else:
            self._folder = path.parent
            self._document.notify(tr("Saved “{file}”", file=path.name))
