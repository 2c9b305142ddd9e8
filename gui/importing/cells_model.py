"""The sheet's cells as they are in the file, under the meaning of each column, with findings tinted."""

import datetime
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont

from engine.importing.importer import Preview
from engine.importing.meanings import label_of
from engine.tables.findings import Finding
from engine.tables.sheet import Cell, Place, column_name, text_of
from engine.tables.values import is_number
from gui.core.text import date_label, decimal_mark, tooltip, translated
from gui.core.theme import colors

Role = Qt.ItemDataRole
Index = QModelIndex | QPersistentModelIndex
TOP = QModelIndex()
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class CellsModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self._preview = Preview()
        self._findings: dict[Place, Finding] = {}

    def show(self, preview: Preview) -> None:
        """The selection and the scroll position stay while the sheet is the same."""
        same = preview.sheet is self._preview.sheet
        if not same:
            self.beginResetModel()
        self._preview = preview
        self._findings = {
            place: finding
            for finding in (*preview.warnings, *preview.errors)
            if not finding.whole_columns
            for place in finding.places
        }
        if not same:
            self.endResetModel()
        elif self.rowCount():
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, self.columnCount() - 1)
            self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, self.columnCount() - 1))

    def rowCount(self, parent: Index = TOP) -> int:
        return len(self._preview.sheet.rows) if self._preview.sheet and not parent.isValid() else 0

    def columnCount(self, parent: Index = TOP) -> int:
        return self._preview.sheet.width if self._preview.sheet and not parent.isValid() else 0

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        layout = self._preview.layout
        if orientation == Qt.Orientation.Vertical:
            return str(section + 1) if role == Role.DisplayRole else None
        meaning = layout.meanings[section] if layout and section < len(layout.meanings) else "ignore"
        if role == Role.DisplayRole:
            label = label_of(meaning, layout.role if layout else "forecast")
            return f"{column_name(section)}\n{translated(label)}"
        if role == Role.ForegroundRole:
            return QColor(colors().muted if meaning == "ignore" else colors().accent)
        return None

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        sheet, layout = self._preview.sheet, self._preview.layout
        if sheet is None:
            return None
        row, column = index.row(), index.column()
        is_header = layout is not None and row == layout.header_row
        finding = self._findings.get((row, column))
        if role == Role.DisplayRole:
            return _shown(sheet.rows[row][column])
        if role == Role.TextAlignmentRole and is_number(sheet.rows[row][column]):
            return None if layout and layout.meanings[column] == "id" else RIGHT
        if role == Role.FontRole and is_header:
            font = QFont()
            font.setBold(True)
            return font
        if role == Role.BackgroundRole and finding:
            return QColor(colors().bad_soft if finding.is_error else colors().warning_soft)
        if role == Role.BackgroundRole and is_header:
            return QColor(colors().accent_soft)
        if role == Role.ForegroundRole and layout and not is_header:
            return (
                QColor(colors().muted)
                if row not in layout.body
                or row in self._preview.left_out
                or layout.meanings[column] == "ignore"
                else None
            )
        if role == Role.ToolTipRole and (
            text := finding.message if finding else self._preview.left_out.get(row)
        ):
            return tooltip(translated(text))
        return None


def _shown(cell: Cell) -> str:
    if isinstance(cell, datetime.date):
        return date_label(cell)
    return text_of(cell).replace(".", decimal_mark()) if isinstance(cell, float) else cell[:200]
