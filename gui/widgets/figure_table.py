"""A table of figures to read and to copy into a spreadsheet."""

from collections.abc import Container, Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QColor, QFont
from PySide6.QtWidgets import QHeaderView

from gui.core.controls import action
from gui.core.text import tooltip, tr
from gui.core.theme import colors
from gui.widgets.sheet import Index, SheetModel, SheetView

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
CELL_PADDING, WIDEST_COLUMN, NARROWEST_TEXT = 14, 420, 150
# Measuring more lines than this would hold the window up.
LINES_MEASURED = 100


@dataclass(frozen=True)
class Line:
    """The first cell names the line. `help` says what its figures mean."""

    cells: Sequence[str]
    help: str = ""
    bold: bool = False
    # The name of a theme colour, such as "bad", for a line that must stand out.
    tone: str = ""


class _Figures(SheetModel):
    def __init__(self, text_columns: Container[int]) -> None:
        super().__init__()
        self._text_columns = text_columns
        self.headers: Sequence[str] = ()
        self.lines: Sequence[Line] = ()
        self.stale = False

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headers)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.headers):
            return None
        if role == _Role.TextAlignmentRole:
            return _alignment(section in self._text_columns)
        return self.headers[section] if role == _Role.DisplayRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        line = self.lines[index.row()]
        if role == _Role.DisplayRole:
            return line.cells[index.column()]
        if role == _Role.TextAlignmentRole:
            return _alignment(index.column() in self._text_columns)
        if role == _Role.ToolTipRole:
            return tooltip(line.help or line.cells[index.column()])
        if role == _Role.AccessibleDescriptionRole:
            return line.help
        if role == _Role.ForegroundRole and (self.stale or line.tone):
            return QColor(getattr(colors(), "muted" if self.stale else line.tone))
        if role == _Role.FontRole and line.bold:
            font = QFont()
            font.setBold(True)
            return font
        return None


def _alignment(is_text: bool) -> Qt.AlignmentFlag:
    return (
        Qt.AlignmentFlag.AlignLeft if is_text else Qt.AlignmentFlag.AlignRight
    ) | Qt.AlignmentFlag.AlignVCenter


class FigureTable(SheetView):
    def __init__(self, name: str, text_columns: Container[int] = (0,), *, by_rows: bool = False) -> None:
        self._figures = _Figures(text_columns)
        super().__init__(self._figures, name)
        self._figures.setParent(self)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        if by_rows:
            self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
            self.setSelectionMode(self.SelectionMode.ExtendedSelection)
        self.verticalHeader().hide()
        self.menu_groups = [
            [action(self, tr("Copy"), self.copy), action(self, tr("Copy Table"), self._copy_all)]
        ]
        self._widths: list[int] = []

    def show_lines(self, headers: Sequence[str], lines: Sequence[Line], *, stale: bool = False) -> None:
        figures = self._figures
        if (len(headers), len(lines)) == (len(figures.headers), len(figures.lines)):
            # No reset, so that the selection and the scroll position stay.
            figures.headers, figures.lines, figures.stale = headers, lines, stale
            self.horizontalHeader().viewport().update()
            self.viewport().update()
        else:
            figures.beginResetModel()
            figures.headers, figures.lines, figures.stale = headers, lines, stale
            figures.endResetModel()
        advance, lines = self.fontMetrics().horizontalAdvance, [*lines[:LINES_MEASURED], *lines[-1:]]
        self._widths = [
            CELL_PADDING
            + max(
                [advance(part) for part in header.split("\n")]
                + [round(advance(line.cells[column]) * (1.1 if line.bold else 1)) for line in lines]
            )
            for column, header in enumerate(headers)
        ]
        self._widths = [min(width, WIDEST_COLUMN) for width in self._widths]
        self._share_width()

    def selected_rows(self) -> list[int]:
        return sorted({index.row() for index in self.selectedIndexes()})

    def full_width(self) -> int:
        """The width at which no cell is cut short."""
        return sum(self._widths) + 2 * self.frameWidth() + self.verticalScrollBar().sizeHint().width()

    def full_height(self) -> int:
        rows = len(self._figures.lines) * self.verticalHeader().defaultSectionSize()
        return rows + self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        widths, spare = list(self._widths), self.viewport().width() - sum(self._widths)
        if spare < 0 and (widest := max(widths)) + spare >= NARROWEST_TEXT:
            # A long text gives way before the table scrolls. Its tooltip has it whole.
            widths[widths.index(widest)] += spare
        for column, width in enumerate(widths):
            header.resizeSection(column, width + (max(spare, 0) + column) // len(widths))

    def _copy_all(self) -> None:
        self.selectAll()
        self.copy(headings=True)
