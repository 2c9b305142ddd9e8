"""The sheet as the file holds it, with the controls that correct how it is understood."""

from typing import Any

from PySide6.QtCore import QItemSelectionModel, QPoint, Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QSpinBox, QTableView, QVBoxLayout, QWidget

from engine.importing.importer import Preview
from engine.importing.layout import SHARED, Layout, column_named
from engine.importing.meanings import SERIES_ROLES, label_of
from engine.tables.options import ImportOptions
from engine.tables.sheet import Place, Sheet, excerpt, text_of
from gui.core.controls import plain_label
from gui.core.text import menu_text, tr, translated
from gui.importing.cells_model import CellsModel
from gui.importing.fields import choice_of, select


def preview_table(name: str) -> QTableView:
    table = QTableView(wordWrap=False, cornerButtonEnabled=False)
    table.setTabKeyNavigation(False)
    table.setAccessibleName(name)
    table.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 6)
    table.horizontalHeader().setHighlightSections(False)
    table.horizontalHeader().setResizeContentsPrecision(20)
    table.horizontalHeader().setMaximumSectionSize(260)
    table.horizontalHeader().setDefaultSectionSize(table.fontMetrics().horizontalAdvance("0") * 13)
    return table


def fit_columns(table: QTableView) -> None:
    """Only the first columns are measured: there may be thousands."""
    for column in range(min(24, table.model().columnCount())):
        table.resizeColumnToContents(column)


class SheetPage(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        # Fields for `ImportOptions`: only what the planner has corrected.
        self.corrections: dict[str, Any] = {}
        self._layout: Layout | None = None
        self._sheet: Sheet | None = None
        self._remembered = ImportOptions()
        self._only = QPushButton(autoDefault=False)
        self._model = CellsModel()
        self._model.setParent(self)
        self._sheets = choice_of({})
        self._header_row = QSpinBox()
        self._header_row.setSpecialValueText(tr("None"))
        shapes = {"down": tr("Items down"), "across": tr("Items across"), "long": tr("A row for each period")}
        self._shape = choice_of(shapes)
        self._meaning = choice_of({})
        self._meaning.setMaxVisibleItems(20)
        self._meaning.setPlaceholderText(tr("Select columns below"))
        self._table = preview_table(tr("Cells"))
        self._table.setModel(self._model)
        self._table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self._table.horizontalHeader().setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self._arrange()
        self._sheets.activated.connect(lambda: self._start_again(sheet=self._sheets.currentData()))
        self._header_row.valueChanged.connect(lambda row: self._correct(header_row=row, columns={}, lines=()))
        self._shape.activated.connect(lambda: self._correct(layout=self._shape.currentData(), columns={}))
        self._meaning.activated.connect(lambda: self._set_meaning(self._meaning.currentData()))
        self._only.clicked.connect(self._keep_label)
        self._table.selectionModel().selectionChanged.connect(self._show_meaning)
        self._table.customContextMenuRequested.connect(self._offer_meanings)
        self._table.horizontalHeader().customContextMenuRequested.connect(self._offer_meanings)

    def _arrange(self) -> None:
        controls = QHBoxLayout()
        self._sheet_label = plain_label(tr("Sheet"))
        for label, widget, stretch in (
            (self._sheet_label, self._sheets, 2),
            (plain_label(tr("Header row")), self._header_row, 0),
            (plain_label(tr("Layout")), self._shape, 3),
            (plain_label(tr("Column holds")), self._meaning, 3),
        ):
            label.setBuddy(widget)
            widget.setAccessibleName(label.text())
            controls.addWidget(label)
            controls.addWidget(widget, stretch)
            controls.addSpacing(6)
        self._sheet_label.hide()
        self._sheets.hide()
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 6, 6, 6)
        column.addLayout(controls)
        column.addWidget(self._table)
        column.addWidget(self._only, 0, Qt.AlignmentFlag.AlignLeft)

    def show_preview(self, preview: Preview, sheet_names: list[str]) -> None:
        self._model.show(preview)
        self._layout = layout = preview.layout
        self._sheet = preview.sheet
        self._remembered = preview.options
        if sheet_names and not self._sheets.count():
            self._sheets.addItem(tr("All that fit"), None)
            for name in sheet_names:
                self._sheets.addItem(name, name)
        self._sheets.setCurrentIndex(max(0, self._sheets.findData(self.corrections.get("sheet"))))
        for widget in (self._sheet_label, self._sheets):
            widget.setVisible(len(sheet_names) > 1)
        self._header_row.setEnabled(preview.sheet is not None)
        self._shape.setEnabled(layout is not None and layout.role in SERIES_ROLES)
        self._meaning.clear()
        if layout:
            self._header_row.blockSignals(True)
            self._header_row.setMaximum(self._model.rowCount())
            self._header_row.setValue(layout.top)
            self._header_row.blockSignals(False)
            select(self._shape, layout.shape)
            for key in layout.fitting:
                self._meaning.addItem(translated(label_of(key, layout.role)), key)
        fit_columns(self._table)
        self._show_meaning()

    def answer(self, option: str, value: Any) -> None:
        if self._layout:
            options = ImportOptions(**self.corrections).answered(
                option, (column_named(self._layout.header, value[0]), *value[1:])
            )
            self._correct(**{option: getattr(options, option)})

    def go_to(self, place: Place) -> None:
        index = self._model.index(*place)
        self._table.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)
        self._table.scrollTo(index)

    def _selected_columns(self) -> list[int]:
        selection = self._table.selectionModel().selection()
        ranges = (selection.at(index) for index in range(selection.count()))
        return sorted({column for part in ranges for column in range(part.left(), part.right() + 1)})

    def _show_meaning(self) -> None:
        meanings = (
            {self._layout.meanings[column] for column in self._selected_columns()} if self._layout else set()
        )
        self._meaning.setEnabled(bool(meanings))
        select(self._meaning, meanings.pop() if len(meanings) == 1 else "")
        label = self._label_at_cursor()
        self._only.setEnabled(bool(self._remembered.rows or label))
        if self._remembered.rows:
            labels = ", ".join(excerpt(text) for _, text in self._remembered.rows)
            self._only.setText(
                menu_text(tr("Only rows with “{label}” are read. Read All Rows", label=labels))
            )
        elif label:
            self._only.setText(menu_text(tr("Read Only Rows with “{label}”", label=excerpt(label[1]))))
        else:
            self._only.setText(tr("Select a label to read only its rows"))

    def _label_at_cursor(self) -> tuple[int, str] | None:
        index, layout = self._table.currentIndex(), self._layout
        if not (layout and self._sheet and index.isValid() and index.row() in layout.body):
            return None
        cell = self._sheet.rows[index.row()][index.column()]
        return (
            (index.column(), text_of(cell))
            if layout.meanings[index.column()] in ("ignore", "location", "status", "currency") and cell != ""
            else None
        )

    def _keep_label(self) -> None:
        label = None if self._remembered.rows else self._label_at_cursor()
        self._correct(rows=(label,) if label else ())

    def _offer_meanings(self, point: QPoint) -> None:
        column = self._table.columnAt(point.x())
        if self._layout is None or column < 0:
            return
        if column not in self._selected_columns():
            self._table.selectColumn(column)
        menu = QMenu(self)
        for key in self._layout.fitting:
            menu.addAction(menu_text(translated(label_of(key, self._layout.role)))).setData(key)
        if chosen := menu.exec(self._table.horizontalHeader().mapToGlobal(point)):
            self._set_meaning(chosen.data())
        menu.deleteLater()

    def _set_meaning(self, meaning: str) -> None:
        if self._layout is None:
            return
        shape, earlier = self._layout.shape, self.corrections.get("columns", {})
        kept = {column: key for column, key in earlier.items() if key != meaning or key in SHARED[shape]}
        columns = kept | dict.fromkeys(self._selected_columns(), meaning)
        self._correct(columns=columns, **({"layout": shape} if self._layout.role in SERIES_ROLES else {}))

    def _start_again(self, **corrections: Any) -> None:
        self.corrections = {}
        self._correct(**corrections)

    def _correct(self, **corrections: Any) -> None:
        self.corrections |= corrections
        self.changed.emit()
