"""The demand table: the forecast to edit, with the selected plan beside it."""

from PySide6.QtCore import QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent, QResizeEvent

from engine.model.fields import MOST_PERIODS
from gui.core.document import Document
from gui.core.text import tr
from gui.panels.item.date_edits import DateEdits
from gui.panels.item.demand_model import DemandModel
from gui.widgets.sheet import Index, SheetView

FORECAST_COLUMN = 1
PADDING = 16
SAMPLED_ROWS = 12


class DemandTable(SheetView):
    dates_requested = Signal()

    def __init__(self, document: Document, dates: DateEdits) -> None:
        self.demand = DemandModel(document, dates)
        super().__init__(self.demand, tr("Demand table"))
        self._document, self._refreshing = document, False
        self._dates = dates
        self._needed: dict[str, int] = {}
        # The period whose order date is being dragged.
        self._dragged: int | None = None
        self.setMouseTracking(True)
        self.horizontalHeader().setMinimumSectionSize(26)
        self.verticalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._go_to_forecast()
        self.doubleClicked.connect(self._open_dates)
        document.period_selected.connect(self._follow_period)
        document.item_selected.connect(self._start_over)
        document.loaded.connect(self._go_to_forecast)

    @property
    def is_typing(self) -> bool:
        return self.state() == SheetView.State.EditingState

    def selected_periods(self) -> list[int]:
        rows = {index.row() for index in self.selected_cells() if not self.demand.is_spare(index)}
        return sorted(row + 1 for row in rows) or [self._document.period]

    def refresh(self) -> None:
        if self.demand.is_spare(self.currentIndex()):
            self._document.select_period(self.currentIndex().row() + 1)
        self._refreshing = True
        self.demand.refresh()
        self._refreshing = False
        self._follow_period()
        self._fit_columns()

    def _go_to_forecast(self) -> None:
        index = self.demand.index(self._document.period - 1, FORECAST_COLUMN)
        self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def _start_over(self) -> None:
        """Typing that was meant for the last item must not land in this one."""
        if editor := self.indexWidget(self.currentIndex()):
            self.closeEditor(editor, self.itemDelegate().EndEditHint.RevertModelCache)
        self._needed.clear()
        self._offer_spare_row(False)

    def _step_down(self) -> bool:
        if self.currentIndex().row() + 1 == self._document.item.periods < MOST_PERIODS:
            self._offer_spare_row(self.demand.is_editable(self.currentIndex()))
        return super()._step_down()

    def _offer_spare_row(self, is_offered: bool) -> None:
        if is_offered != self.demand.has_spare_row:
            self.demand.has_spare_row = is_offered
            self.refresh()

    def _follow_period(self) -> None:
        current, row = self.currentIndex(), self._document.period - 1
        is_adding = self.demand.is_spare(current) and current.row() == row + 1
        if current.row() != row and row < self.demand.rowCount() and not is_adding:
            index = self.demand.index(row, current.column() if current.isValid() else FORECAST_COLUMN)
            self.selectionModel().setCurrentIndex(index, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def currentChanged(self, current: Index, previous: Index) -> None:
        # Leaving a cell commits its text, and the refresh that follows must not pull the cursor back.
        if current.isValid() and not self._refreshing:
            self._document.select_period(current.row() + 1)
        super().currentChanged(current, previous)
        if current.isValid() and not (self.demand.is_spare(current) or self._refreshing):
            self._offer_spare_row(False)

    def _open_dates(self, index: QModelIndex) -> None:
        if self.demand.shown.columns[index.column()].kind == "date":
            self.dates_requested.emit()

    def _fit_columns(self) -> None:
        """From a sample of rows, since Qt's own fitting asks for every cell. No column jumps narrower."""
        shown, metrics = self.demand.shown, self.fontMetrics()
        mean = shown.item.demand.mean
        sample = {*range(1, len(mean) + 1, -(-len(mean) // SAMPLED_ROWS)), mean.index(max(mean)) + 1}
        levels = {period: line.S for period, line in shown.lines.items() if period <= len(mean)}
        sample.update(sorted(levels, key=levels.__getitem__)[-1:])
        promised = shown.planned.promised
        sample.update(levels.keys() & (promised.periods[:1] if promised else ()))
        for column in shown.columns:
            if shown.stale and column.kind in ("review", "plan") and column.title in self._needed:
                continue
            cells = max(metrics.horizontalAdvance(column.shown(period)) for period in sample)
            title = max(map(metrics.horizontalAdvance, column.heading.split("\n")))
            width = max(round(cells * (1.1 if column.is_text else 1)), title - PADDING // 2) + PADDING
            self._needed[column.title] = max(width, self._needed.get(column.title, 0))
        self._share_width()

    def _share_width(self) -> None:
        columns = self.demand.shown.columns
        needed = [self._needed.get(column.title, 0) for column in columns]
        growing = [index for index, column in enumerate(columns) if column.kind not in ("pinned", "closed")]
        spare, rest = divmod(max(0, self.viewport().width() - sum(needed)), len(growing))
        for index, width in enumerate(needed):
            self.setColumnWidth(index, width + spare * (index in growing) + rest * (index == 0))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _date_under(self, event: QMouseEvent) -> int | None:
        index, shown = self.indexAt(event.position().toPoint()), self.demand.shown
        on_review = index.isValid() and shown.columns[index.column()].kind == "review"
        return index.row() + 1 if on_review and shown.is_movable(index.row() + 1) else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        is_plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        self._dragged = self._date_under(event) if is_plain else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._dragged is None:
            grabs = self._date_under(event) and not event.buttons()
            self.viewport().setCursor(Qt.CursorShape.SizeVerCursor if grabs else Qt.CursorShape.ArrowCursor)
            super().mouseMoveEvent(event)
        elif (row := self.rowAt(round(event.position().y()))) >= 0:
            self._document.select_period(row + 1)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        source, self._dragged = self._dragged, None
        super().mouseReleaseEvent(event)
        if source and source != self._document.period:
            self._dates.move(source, self._document.period)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._dragged:
            self._dragged = None
        elif event.key() == Qt.Key.Key_F2 and self.currentIndex().column() == 0:
            self.dates_requested.emit()
        else:
            super().keyPressEvent(event)
