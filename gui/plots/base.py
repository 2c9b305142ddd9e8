"""What every chart on screen shares: theme, legend, axes in the locale's words, and a hover readout."""

import html
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QEvent, QObject, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPalette
from PySide6.QtWidgets import QFrame, QVBoxLayout, QWidget

from engine.model.calendar import Calendar
from gui.core.controls import plain_label
from gui.core.theme import PolicyStyle, colors
from gui.plots.legend import Key, Legend
from gui.plots.ticks import number_ticks, period_ticks

# From the lowest and highest value in view and the number of labels that fit, to labels by value.
Ticks = Callable[[float, float, float], dict[Any, str]]
# How many pixels a label may reach past the end of its axis.
LABEL_OVERHANG = 60


class _Axis(pg.AxisItem):
    def __init__(self, side: str, lines_per_label: float) -> None:
        super().__init__(side)
        self.ticks: Ticks = number_ticks
        self._lines_per_label = lines_per_label
        self._labels: dict[float, str] = {}
        self.enableAutoSIPrefix(False)
        self.setStyle(tickLength=4, hideOverlappingLabels=LABEL_OVERHANG)

    def set_ticks(self, ticks: Ticks) -> None:
        self.ticks, self.picture = ticks, None
        self.update()

    def labels(self, low: float, high: float, size: float) -> dict[float, str]:
        return self.ticks(
            low, high, size / (self._lines_per_label * self.getViewWidget().fontMetrics().height())
        )

    def tickValues(self, low: float, high: float, size: float) -> list[tuple[float, list[float]]]:
        self._labels = self.labels(low, high, size)
        return [(1.0, list(self._labels))]

    def tickStrings(self, values: Sequence[float], scale: float, spacing: float) -> list[str]:
        return [self._labels.get(value, "") for value in values]


class _Grid(pg.GraphicsWidget):
    """A level line at each label of the left axis, beneath the data."""

    def __init__(self, view: Any, axis: _Axis) -> None:
        super().__init__(view)
        self._view, self._axis = view, axis
        self.setZValue(-1000)
        view.sigResized.connect(self._follow)
        view.sigRangeChanged.connect(self._follow)

    def _follow(self) -> None:
        self.setGeometry(self._view.rect())
        self.update()

    def paint(self, painter: QPainter, *_: object) -> None:
        painter.setPen(pg.mkPen(colors().grid, width=painter.device().devicePixelRatioF()))
        low, high = self._view.viewRange()[1]
        for value in self._axis.labels(low, high, self.height()):
            y = self._view.mapFromView(QPointF(0, value)).y()
            painter.drawLine(QPointF(0, y), QPointF(self.width(), y))


class Plot(QFrame):
    """Draw with the `add_` methods or straight onto `canvas`, and draw again on `restyled`."""

    restyled = Signal()

    def __init__(
        self, name: str, x_title: str = "", y_title: str = "", parent: QWidget | None = None
    ) -> None:
        super().__init__(parent, frameShape=QFrame.Shape.StyledPanel)
        self.setAccessibleName(name)
        self.setAutoFillBackground(True)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        # From the x and y under the pointer, to what to say about them.
        self.readout: Callable[[float, float], str] | None = None
        self.legend = Legend()
        self.x_axis, self.y_axis = _Axis("bottom", 4.4), _Axis("left", 1.7)
        self.canvas = pg.PlotWidget(axisItems={"bottom": self.x_axis, "left": self.y_axis}, enableMenu=False)
        self.canvas.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.canvas.setAntialiasing(True)
        self.canvas.hideButtons()
        self.canvas.plotItem.setContentsMargins(4, 6, 14, 2)
        self.view = self.canvas.getViewBox()
        self.view.setMouseEnabled(x=False, y=False)
        self._grid = _Grid(self.view, self.y_axis)
        self._tip = plain_label()
        self._tip.setParent(self)
        self._tip.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._tip.hide()
        layout = QVBoxLayout(self)
        layout.setSpacing(0)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.legend)
        layout.addWidget(self.canvas, 1)
        self.set_titles(x_title, y_title)
        self._surface = self.canvas.viewport()
        self._surface.installEventFilter(self)

    def set_titles(self, x_title: str, y_title: str) -> None:
        self._titles = (x_title, y_title)
        self._style()

    def set_dates(self, calendar: Calendar | None) -> None:
        """x is a period, counted from 1."""
        self.x_axis.set_ticks(lambda low, high, most: period_ticks(calendar, low, high, most))

    def clear(self) -> None:
        self.canvas.clear()
        self.legend.set_keys(())
        self.show_readout("", QPoint())

    def add_line(
        self, x: ArrayLike, y: ArrayLike, name: str, style: PolicyStyle, symbols: bool = True
    ) -> None:
        symbol = style.symbol if symbols else None
        self.canvas.plot(
            np.asarray(x, float),
            np.asarray(y, float),
            pen=pg.mkPen(style.color, width=2, style=style.line),
            symbol=symbol,
            symbolSize=7,
            symbolPen=style.color,
            symbolBrush=style.color,
            connect="finite",
            antialias=True,
        )
        self.add_key(Key(name, style.color, style.line, symbol))

    def add_bars(
        self, x: ArrayLike, heights: ArrayLike, width: float, name: str, color: str | QColor
    ) -> None:
        self.canvas.addItem(
            pg.BarGraphItem(x=x, height=heights, width=width, brush=color, pen=pg.mkPen(None))
        )
        self.add_key(Key(name, color, box=Qt.BrushStyle.SolidPattern))

    def add_marker(self, x: float, name: str) -> None:
        """An upright line, such as the value in use today."""
        pen = pg.mkPen(colors().muted, style=Qt.PenStyle.DashLine)
        self.canvas.addItem(pg.InfiniteLine(x, pen=pen))
        self.add_key(Key(name, colors().muted, Qt.PenStyle.DashLine, width=1))

    def add_key(self, key: Key) -> None:
        if key.label:
            self.legend.set_keys([*self.legend.keys, key])

    def data_area(self) -> QRectF:
        """The part of the canvas inside the axes, in pixels."""
        return QRectF(self.view.sceneBoundingRect())

    def value_at(self, pixel: QPointF) -> QPointF:
        return QPointF(self.view.mapSceneToView(pixel))

    def pixel_of(self, x: float, y: float) -> QPointF:
        return QPointF(self.view.mapViewToScene(QPointF(x, y)))

    def show_readout(self, text: str, pixel: QPoint) -> None:
        self._tip.setText(text)
        self._tip.setVisible(bool(text))
        if text:
            self._tip.adjustSize()
            at, size = self.canvas.mapTo(self, pixel), self._tip.size()
            x = at.x() + 16 if at.x() + 20 + size.width() < self.width() else at.x() - 12 - size.width()
            self._tip.move(max(0, x), max(0, min(at.y() + 14, self.height() - size.height() - 2)))
            self._tip.raise_()

    def hover(self, pixel: QPointF) -> None:
        value = self.value_at(pixel)
        inside = self.data_area().contains(pixel)
        self.show_readout(
            self.readout(value.x(), value.y()) if self.readout and inside else "", pixel.toPoint()
        )

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseMove and isinstance(event, QMouseEvent):
            self.hover(event.position())
        elif event.type() == QEvent.Type.Leave:
            self._tip.hide()
        return False

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and hasattr(self, "_titles"):
            self._style()
            self.restyled.emit()

    def _style(self) -> None:
        theme = colors()
        self.canvas.setBackground(theme.surface)
        self._tip.setStyleSheet(
            f"color: {theme.text}; background: {theme.surface}; border: 1px solid {theme.muted}; padding: 4px"
        )
        for axis, title in zip((self.x_axis, self.y_axis), self._titles, strict=True):
            axis.setPen(theme.border)
            axis.setTextPen(theme.muted)
            axis.setLabel(html.escape(title), color=theme.muted)
