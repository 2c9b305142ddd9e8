"""The grid's table: a filter under each heading, and the ids kept in sight at the left."""

from collections.abc import Mapping

from PySide6.QtCore import QItemSelectionModel, QRect, QSize, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence, QPainter
from PySide6.QtWidgets import QHeaderView, QLineEdit, QWidget

from engine.tables.clipboard import Block, read_block
from gui.core.text import tooltip, tr
from gui.panels.grid.model import GridModel, heading
from gui.widgets.sheet import SheetView, on_two_lines

FILTER_KEYS = "Ctrl+Shift+L"
PADDING = 18
SAMPLED_ROWS = 60
# In letters.
NARROWEST_TEXT, WIDEST_TEXT = 11, 30


class FilterHeader(QHeaderView):
    # A column's key, and what is typed under it.
    filter_typed = Signal(str, str)
    entered = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(Qt.Orientation.Horizontal, parent)
        self._fields: list[QLineEdit] = []
        self._strip = self.fontMetrics().height() + 8
        self.setSectionsClickable(True)
        self.setStretchLastSection(True)
        self.setSortIndicatorClearable(True)
        self.sectionResized.connect(self.place_fields)
        self.geometriesChanged.connect(self.place_fields)

    def show_fields(self, titles: Mapping[str, str], typed: Mapping[str, str]) -> None:
        for field in self._fields:
            field.hide()
            field.deleteLater()
        self._fields = [self._field(key, title, typed.get(key, "")) for key, title in titles.items()]
        self.place_fields()

    def _field(self, key: str, title: str, text: str) -> QLineEdit:
        field = QLineEdit(text, self, placeholderText=tr("Filter"))
        field.setAccessibleName(tr("Filter by {column}", column=title))
        field.setToolTip(
            tooltip(tr("Type text, a number, >10, 5..20, =Mill or <>Mill. A bare = finds the blanks."))
        )
        field.textChanged.connect(lambda typed: self.filter_typed.emit(key, typed))
        field.returnPressed.connect(self.entered)
        field.show()
        return field

    def focus_field(self, section: int) -> None:
        self._fields[max(section, 0)].setFocus(Qt.FocusReason.ShortcutFocusReason)

    def place_fields(self) -> None:
        top = self.height() - self._strip
        for section, field in enumerate(self._fields):
            field.setGeometry(
                self.sectionViewportPosition(section), top, self.sectionSize(section), self._strip
            )

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), 2 * self.fontMetrics().height() + 6 + self._strip)

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        super().paintSection(painter, rect.adjusted(0, 0, 0, -self._strip), section)


class GridTable(SheetView):
    def __init__(self, model: GridModel) -> None:
        super().__init__(model, tr("All items and their terms"))
        self._model = model
        self.setTabKeyNavigation(True)
        self.header = FilterHeader(self)
        self.setHorizontalHeader(self.header)
        self.header.setSortIndicatorShown(True)
        # A header asks every cell of a column whether it is selected, which is slow in a long one.
        for header in (self.header, self.verticalHeader()):
            header.setSelectionModel(QItemSelectionModel(model, header))
        # A click on a heading sorts. Ctrl+Space selects the column.
        self.header.sectionPressed.disconnect()
        self.header.sectionEntered.disconnect()
        self.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.verticalHeader().setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.verticalHeader().hide()
        self.horizontalScrollBar().valueChanged.connect(self._follow_scrolling)

    def fit_columns(self) -> None:
        """From a sample of rows, since Qt's own fitting asks for every cell."""
        model, metrics = self._model, self.fontMetrics()
        rows = range(0, len(model.ids), len(model.ids) // SAMPLED_ROWS + 1)
        items, letter = list(filter(None, map(model.item, rows))), metrics.averageCharWidth()
        for place, column in enumerate(model.columns):
            cells = max((metrics.horizontalAdvance(column.text(item)) for item in items), default=0)
            title = max(map(metrics.horizontalAdvance, on_two_lines(heading(column)).split("\n")))
            least = (2 if column.key == "status" else 1) * NARROWEST_TEXT * letter * column.is_text
            self.setColumnWidth(place, max(min(cells, WIDEST_TEXT * letter), title + 8, least) + PADDING)
        self.verticalHeader().setFixedWidth(self.columnWidth(0))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if QKeySequence(event.keyCombination()) == QKeySequence(FILTER_KEYS):
            self.header.focus_field(self.currentIndex().column())
        else:
            super().keyPressEvent(event)

    def _follow_scrolling(self, offset: int) -> None:
        self.verticalHeader().setVisible(offset > 0)
        self.header.place_fields()

    def clipboard_block(self) -> Block:
        """Only tabs part cells here, as a name may well have a comma."""
        return read_block(QGuiApplication.clipboard().text(), "\t")
