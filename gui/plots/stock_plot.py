"""The stock chart in the window: hover to read it, click to choose a period, drag to move an order date."""

import math
from collections.abc import Callable

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QAction,
    QContextMenuEvent,
    QFocusEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QWheelEvent,
)
from PySide6.QtWidgets import QGraphicsItem

from engine.model.calendar import Calendar
from gui.core.text import period_label, tr
from gui.core.theme import colors, faded
from gui.plots.base import Plot
from gui.plots.stock_chart import StockChart
from gui.plots.stock_drawing import StockDrawing
from gui.plots.stock_readout import period_readout, strip_readout
from gui.widgets.sheet import show_menu

GRAB_PIXELS = 4
FEWEST_IN_VIEW = 4


class _Layer(pg.GraphicsWidget):
    """Paints in the canvas's pixels. A cached layer is not painted again when the pointer moves over it."""

    def __init__(self, plot: Plot, depth: int, draw: Callable[[QPainter], None]) -> None:
        super().__init__()
        self._draw = draw
        self.setZValue(depth)
        self.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
        plot.canvas.scene().addItem(self)

    def paint(self, painter: QPainter, *_: object) -> None:
        self._draw(painter)


class StockPlot(Plot):
    period_chosen = Signal(int)
    # A click in the strip at the top, or Space.
    date_clicked = Signal(int)
    date_moved = Signal(int, int)

    def __init__(self, chart: StockChart, calendar: Calendar | None) -> None:
        super().__init__(tr("Stock chart"), y_title=tr("Units"))
        self.menu_groups: list[list[QAction]] = []
        self.chart, self.period = chart, 1
        self._pressed: QPointF | None = None
        self._dragged: int | None = None
        self._target: int | None = None
        self._layers = (_Layer(self, 1, self._draw_selection), _Layer(self, 2, self._draw_chart))
        self._layers[1].setCacheMode(QGraphicsItem.CacheMode.DeviceCoordinateCache)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumHeight(130)
        self._show_periods(1, chart.item.periods)
        self.show_chart(chart, calendar)
        self.view.sigResized.connect(self._fit)
        self.restyled.connect(self._fit)

    def show_chart(self, chart: StockChart, calendar: Calendar | None) -> None:
        same_periods = (chart.item.id, chart.item.periods) == (self.chart.item.id, self.chart.item.periods)
        self.chart, self.calendar = chart, calendar
        self.set_dates(calendar)
        if same_periods:
            self._fit()
        else:
            self.show_all()

    def show_period(self, period: int) -> None:
        self.period = period
        first, last = self._span
        if not first <= period <= last - 1:
            self._show_periods(period - (last - first) / 2, last - first)
        self.setAccessibleDescription(period_readout(self.chart, self.calendar, period))
        self._layers[0].update()

    def show_all(self) -> None:
        self._show_periods(1, self.chart.item.periods)

    def zoom(self, factor: float, about: float | None = None) -> None:
        """Above 1 shows fewer periods, keeping `about` or the selected period in its place."""
        (first, last), about = self._span, self.period if about is None else about
        count = max((last - first) / factor, FEWEST_IN_VIEW)
        self._show_periods(about - (about - first) * count / (last - first), count)

    def drawing(self) -> StockDrawing:
        return StockDrawing(self.chart, self.data_area(), *self._span, self.fontMetrics().height())

    def _show_periods(self, first: float, count: float) -> None:
        count = min(count, self.chart.item.periods)
        first = min(max(first, 1), self.chart.item.periods + 1 - count)
        self._span = (first, first + count)
        self._fit()

    def _fit(self) -> None:
        self.legend.set_keys(self.chart.keys(colors()))
        drawing = self.drawing()
        self.view.setRange(xRange=self._span, yRange=(drawing.low, drawing.high), padding=0)
        for layer in self._layers:
            layer.setGeometry(QRectF(self.canvas.rect()))
            layer.update()

    def _draw_chart(self, painter: QPainter) -> None:
        painter.setFont(self.font())
        self.drawing().draw(painter, colors())

    def _draw_selection(self, painter: QPainter) -> None:
        drawing, theme = self.drawing(), colors()
        area, width = drawing.area, max(drawing.period_width, 2)
        painter.setClipRect(area)
        painter.fillRect(drawing.strip, faded(theme.muted, 0.1))
        painter.fillRect(
            QRectF(drawing.x(self.period), area.top(), width, area.height()), faded(theme.accent, 0.09)
        )
        if self._target is not None:
            painter.fillRect(QRectF(drawing.x(self._target) - 1, area.top(), 3, area.height()), theme.accent)
            painter.fillRect(drawing.flag(self._target), theme.accent)

    def _period_at(self, x: float) -> int:
        return min(max(math.floor(x), 1), self.chart.item.periods)

    def _date_at(self, pixel: QPointF) -> int | None:
        """The order date whose flag or line is under the pointer."""
        drawing = self.drawing()
        near = [
            period
            for period in {*self.chart.dates, *self.chart.item.pinned}
            if period <= self.chart.item.periods
            and (abs(drawing.x(period) - pixel.x()) <= GRAB_PIXELS or drawing.flag(period).contains(pixel))
        ]
        return min(near, key=lambda period: abs(drawing.flag(period).center().x() - pixel.x()), default=None)

    def _period_under(self, pixel: QPointF) -> int:
        return self._date_at(pixel) or self._period_at(self.value_at(pixel).x())

    def _is_inside(self, pixel: QPointF) -> bool:
        return self.data_area().adjusted(-GRAB_PIXELS, 0, 0, 0).contains(pixel)

    def hover(self, pixel: QPointF) -> None:
        text, cursor = "", Qt.CursorShape.ArrowCursor
        if self._target is not None:
            text = tr("Move to {date}", date=period_label(self.calendar, self._target, weekday=True))
            cursor = Qt.CursorShape.SizeHorCursor
        elif self._is_inside(pixel):
            in_strip = pixel.y() <= self.drawing().strip.bottom()
            text = (strip_readout if in_strip else period_readout)(
                self.chart, self.calendar, self._period_under(pixel)
            )
            if self._date_at(pixel):
                cursor = Qt.CursorShape.SizeHorCursor
            elif in_strip:
                cursor = Qt.CursorShape.PointingHandCursor
        self.canvas.viewport().setCursor(cursor)
        self.show_readout(text, pixel.toPoint())

    def _press(self, pixel: QPointF) -> None:
        self.setFocus()
        if self._is_inside(pixel):
            self._pressed, self._dragged = pixel, self._date_at(pixel)
            self._grabbed = self.value_at(pixel).x()
            self._moved = False
            self.period_chosen.emit(self._period_under(pixel))

    def _drag(self, pressed: QPointF, pixel: QPointF) -> None:
        self._moved = self._moved or abs(pixel.x() - pressed.x()) > GRAB_PIXELS
        shift = self.value_at(pixel).x() - self._grabbed
        if self._moved and self._dragged:
            self._target = self._period_at(self._dragged + shift + 0.5)
            self._layers[0].update()
        elif self._moved:
            first, last = self._span
            self._show_periods(first - shift, last - first)

    def _release(self, pressed: QPointF) -> None:
        source, target = self._dragged, self._target
        self._let_go()
        if source and target and source != target:
            self.date_moved.emit(source, target)
        elif not self._moved and pressed.y() <= self.drawing().strip.bottom():
            self.date_clicked.emit(self._period_under(pressed))

    def _let_go(self) -> None:
        self._pressed = self._dragged = self._target = None
        self._layers[0].update()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QWheelEvent):
            self.zoom(1.25 ** (event.angleDelta().y() / 120), self.value_at(event.position()).x())
            return True
        if isinstance(event, QContextMenuEvent):
            self.period_chosen.emit(self._period_under(QPointF(event.pos())))
            self.contextMenuEvent(event)
            return True
        if not isinstance(event, QMouseEvent):
            return super().eventFilter(watched, event)
        left = event.button() == Qt.MouseButton.LeftButton
        if left and event.type() != QEvent.Type.MouseButtonRelease:
            self._press(event.position())
        elif left and self._pressed is not None:
            self._release(self._pressed)
        elif self._pressed is not None:
            self._drag(self._pressed, event.position())
        self.hover(event.position())
        return True

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        show_menu(self, self.menu_groups, event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, last = Qt.Key, self.chart.item.periods
        steps = {
            key.Key_Left: self.period - 1,
            key.Key_Right: self.period + 1,
            key.Key_Home: 1,
            key.Key_End: last,
        }
        if (period := steps.get(Qt.Key(event.key()))) is not None:
            self.period_chosen.emit(self._period_at(period))
            at = QPointF(self.drawing().x(self.period + 1), self.data_area().top())
            self.show_readout(period_readout(self.chart, self.calendar, self.period), at.toPoint())
        elif event.key() == key.Key_Space:
            self.date_clicked.emit(self.period)
        elif event.key() == key.Key_Escape and self._target is not None:
            self._let_go()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.show_readout("", QPoint())
        super().focusOutEvent(event)
