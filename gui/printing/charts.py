"""Small line and bar charts on paper."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPen, QPolygonF

from gui.core.theme import LIGHT
from gui.plots.legend import Key, draw_legend, legend_height, painter_metrics
from gui.plots.ticks import number_ticks
from gui.printing.canvas import FINE, Canvas, Style

CHART_TITLE = Style(8, bold=True)
BAR_WIDTH = 0.7


class ChartSeries(NamedTuple):
    """A series with no name has no entry in the legend."""

    name: str
    color: str
    values: ArrayLike
    line: Qt.PenStyle = Qt.PenStyle.SolidLine


def line_chart(
    canvas: Canvas,
    rect: QRectF,
    title: str,
    x: ArrayLike,
    series: Sequence[ChartSeries],
    ticks: Callable[[float, float, float], dict] = number_ticks,
) -> None:
    """`ticks` takes the least and the greatest x and how many labels fit, and gives labels by x."""
    xs = np.asarray(x, float)
    keys = [Key(each.name, each.color, each.line) for each in series if each.name]
    highest = max(float(np.max(np.asarray(each.values), initial=0)) for each in series)
    axes = _Axes(canvas, rect, title, keys, (xs.min(), xs.max()), highest)
    axes.label_x(ticks(xs.min(), xs.max(), axes.area.width() / 52))
    canvas.painter.save()
    for each in series:
        canvas.painter.setPen(QPen(QColor(each.color), 1.3, each.line))
        points = zip(xs, np.asarray(each.values, float), strict=True)
        canvas.painter.drawPolyline(QPolygonF([axes.point(*point) for point in points]))
    canvas.painter.restore()


def bar_chart(
    canvas: Canvas, rect: QRectF, title: str, labels: Sequence[str], series: Sequence[ChartSeries]
) -> None:
    """A bar for each label, with the series stacked."""
    keys = [Key(each.name, each.color, box=Qt.BrushStyle.SolidPattern) for each in series if each.name]
    tops = np.cumsum([np.zeros(len(labels)), *(np.asarray(each.values, float) for each in series)], axis=0)
    axes = _Axes(canvas, rect, title, keys, (-0.5, len(labels) - 0.5), float(tops.max()))
    widest = max(canvas.width(label, FINE) for label in labels) + 4
    every = int(np.ceil(widest * len(labels) / axes.area.width()))
    axes.label_x(dict(list(enumerate(labels))[::every]))
    for each, lows, highs in zip(series, tops, tops[1:], strict=False):
        for x, (low, high) in enumerate(zip(lows, highs, strict=True)):
            corners = axes.point(x - BAR_WIDTH / 2, high), axes.point(x + BAR_WIDTH / 2, low)
            canvas.box(QRectF(*corners), each.color)


class _Axes:
    """Draws the title, the legend and the levels from 0 up, and maps values into the room that is left."""

    def __init__(
        self,
        canvas: Canvas,
        rect: QRectF,
        title: str,
        keys: Sequence[Key],
        span: tuple[float, float],
        top: float,
    ) -> None:
        self._canvas, self._rect, self._span, self._top = canvas, rect, span, 1.05 * top or 1.0
        canvas.text(rect.left(), rect.top(), rect.width(), title, CHART_TITLE)
        below = rect.adjusted(0, CHART_TITLE.line + 2, 0, 0)
        canvas.painter.save()
        canvas.painter.setFont(canvas.font(FINE))
        draw_legend(canvas.painter, below, keys, LIGHT.text)
        legend = legend_height(keys, painter_metrics(canvas.painter), rect.width())
        canvas.painter.restore()
        self.area = below.adjusted(0, legend + 5, -4, -FINE.line - 2)
        levels = number_ticks(0, self._top, self.area.height() / (2 * FINE.line))
        margin = max(canvas.width(label, FINE) for label in levels.values())
        self.area.setLeft(rect.left() + margin + 4)
        for level, label in levels.items():
            y = self.point(span[0], level).y()
            canvas.rule(self.area.left(), y, self.area.width(), LIGHT.grid if level else LIGHT.muted)
            canvas.text(rect.left(), y - FINE.line / 2, margin, label, FINE, "right")

    def point(self, x: float, y: float) -> QPointF:
        low, high = self._span
        across = (x - low) / (high - low or 1)
        return QPointF(
            self.area.left() + across * self.area.width(),
            self.area.bottom() - y / self._top * self.area.height(),
        )

    def label_x(self, labels: dict) -> None:
        for x, label in labels.items():
            width = self._canvas.width(label, FINE)
            left = min(self.point(x, 0).x() - width / 2, self._rect.right() - width)
            self._canvas.text(max(left, self._rect.left()), self.area.bottom() + 2, width, label, FINE)
