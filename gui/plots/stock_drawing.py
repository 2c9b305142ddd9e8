"""Draws the inside of the stock chart. The window and the printouts share it, so they look alike."""

import math
from collections.abc import Iterable
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from engine.model.plan import Floats, Plan
from gui.core.theme import Colors, faded
from gui.plots.legend import draw_hatching, draw_symbol, painter_metrics
from gui.plots.stock_chart import BAND_OPACITY, StockChart, sawtooth

STALE_OPACITY = 0.35
MARKER = 7.5


class StockDrawing:
    """`area` shows x from `first` to `last`, and the chart's extent below a strip for the order dates."""

    def __init__(self, chart: StockChart, area: QRectF, first: float, last: float, line: float) -> None:
        self.chart, self.area, self.first, self.last = chart, area, first, last
        # Every size follows the height of a line of text, so that any resolution looks the same.
        self.unit = line / 17
        self.strip = QRectF(area.left(), area.top(), area.width(), 1.1 * line)
        self.period_width = area.width() / (last - first)
        # The markers of s and S stand just outside their levels.
        low, high = chart.extent
        below, above = MARKER * self.unit + 1, MARKER * self.unit + self.strip.height()
        per_pixel = (high - low) / max(area.height() - below - above, 1)
        self.low, self.high = low - below * per_pixel, high + above * per_pixel

    def x(self, period: float) -> float:
        return self.area.left() + (period - self.first) * self.period_width

    def y(self, quantity: float) -> float:
        return self.area.bottom() - (quantity - self.low) / (self.high - self.low) * self.area.height()

    def flag(self, period: int) -> QRectF:
        """The tag at the top of an order date's line."""
        width = min(max(self.period_width - self.unit, 3 * self.unit), 15 * self.unit)
        return QRectF(
            self.x(period), self.strip.top() + self.unit, width, self.strip.height() - 3 * self.unit
        )

    def draw(self, painter: QPainter, theme: Colors) -> None:
        chart = self.chart
        painter.save()
        painter.setClipRect(self.area.adjusted(-6 * self.unit, 0, 0, 0), Qt.ClipOperation.IntersectClip)
        self._closed(painter, theme)
        self._forecast(painter, theme)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setOpacity(STALE_OPACITY if chart.stale else 1)
        if chart.plan:
            self._stock(painter, theme, chart.plan)
            self._dates(painter, theme, chart.plan)
            self._extra_line(painter, theme, chart.plan)
            self._levels(painter, theme, chart.plan)
        painter.setOpacity(1)
        for period in self._in_view(chart.item.pinned):
            self._flag(painter, period, theme.text, theme.text, theme.surface)
        painter.restore()

    def _span(self, periods: int) -> range:
        return range(max(1, math.floor(self.first)), min(periods, math.floor(self.last)) + 1)

    def _in_view(self, periods: Iterable[int]) -> list[int]:
        span = self._span(self.chart.item.periods)
        return [period for period in periods if period in span]

    def _pen(self, color: str | QColor, width: float, style: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QPen:
        return QPen(QColor(color), width * self.unit, style, Qt.PenCapStyle.FlatCap)

    def _closed(self, painter: QPainter, theme: Colors) -> None:
        gap = 7 * self.unit
        painter.setPen(self._pen(faded(theme.muted, 0.35), 0.8))
        for period in self._in_view(self.chart.item.closed):
            box = QRectF(self.x(period), self.area.top(), self.period_width, self.area.height())
            if self.period_width < gap / 2:
                painter.fillRect(box, faded(theme.muted, 0.12))
            else:
                draw_hatching(painter, box, gap)

    def _forecast(self, painter: QPainter, theme: Colors) -> None:
        mean, zero, width = self.chart.item.demand.mean, self.y(0), self.period_width
        margin = 0.2 * width if width > 3 * self.unit else 0
        color = QColor(theme.forecast)
        for period in self._span(len(mean)):
            top = self.y(mean[period - 1])
            painter.fillRect(QRectF(self.x(period) + margin, top, width - 2 * margin, zero - top), color)
        painter.setPen(self._pen(theme.muted, 1))
        painter.drawLine(QLineF(self.area.left(), zero, self.area.right(), zero))

    def _points(self, heights: Floats) -> list[QPointF]:
        span = self._span(len(heights) // 2)
        in_view = heights[2 * (span.start - 1) : 2 * (span.stop - 1)].tolist()
        return [
            QPointF(self.x(span.start + (k + 1) // 2), self.y(height)) for k, height in enumerate(in_view)
        ]

    def _line(self, painter: QPainter, heights: Floats, pen: QPen) -> None:
        # Qt draws separate segments many times faster than one wide, smoothed polyline.
        points = self._points(heights)
        painter.setPen(pen)
        painter.drawLines([QLineF(a, b) for a, b in pairwise(points) if a != b])

    def _stock(self, painter: QPainter, theme: Colors, plan: Plan) -> None:
        color, crowded = theme.policy(plan.policy).color, self.period_width < 4 * self.unit
        upper = self._points(sawtooth(plan.opening_high, plan.stock_high))
        lower = self._points(sawtooth(plan.opening_low, plan.stock_low))
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(faded(color, BAND_OPACITY))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.drawPolygon(QPolygonF(upper + lower[::-1]))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for run in () if self.chart.runs is None else self.chart.runs:
            self._line(painter, run, self._pen(faded(theme.muted, 0.55), 0.8))
        if self.chart.position is not None:
            self._line(
                painter, self.chart.position, self._pen(color, 0.8 if crowded else 1.3, Qt.PenStyle.DotLine)
            )
        pen = self._pen(color, 0.8 if crowded else 2)
        pen.setCapStyle(Qt.PenCapStyle.RoundCap)
        self._line(painter, sawtooth(plan.opening_stock, plan.expected_stock), pen)

    def _dates(self, painter: QPainter, theme: Colors, plan: Plan) -> None:
        dates, color = self._in_view(self.chart.dates), theme.policy(plan.policy).color
        if len(dates) * 10 * self.unit < self.area.width():
            painter.setPen(self._pen(faded(theme.muted, 0.8), 0.8, Qt.PenStyle.DashLine))
            painter.drawLines(
                [QLineF(self.x(t), self.strip.top(), self.x(t), self.area.bottom()) for t in dates]
            )
        for period in dates:
            self._flag(painter, period, color, theme.surface, color)

    def _flag(self, painter: QPainter, period: int, edge: str, fill: str, ink: str) -> None:
        flag = self.flag(period)
        lettered = flag.width() >= 0.9 * painter_metrics(painter).horizontalAdvance("R")
        painter.setPen(self._pen(edge, 1) if lettered else Qt.PenStyle.NoPen)
        painter.setBrush(QColor(fill if lettered else edge))
        painter.drawRect(flag)
        if lettered:
            painter.setPen(QColor(ink))
            painter.drawText(flag, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, "R")

    def _extra_line(self, painter: QPainter, theme: Colors, plan: Plan) -> None:
        """Each step lies about the moment at which the stock is held against it."""
        points = [
            (t, s)
            for t in self._span(len(plan.table.extra_s))
            if (s := plan.table.extra_s[t - 1]) is not None
        ]
        painter.setPen(self._pen(theme.warning, 1.5))
        painter.drawLines([QLineF(self.x(t - 0.4), self.y(s), self.x(t + 0.4), self.y(s)) for t, s in points])

    def _levels(self, painter: QPainter, theme: Colors, plan: Plan) -> None:
        """Each triangle's tip is at its level, so s and S both show even when they are one unit apart."""
        reviews = self._in_view(plan.table.review_periods)
        size = min(max(0.6 * self.area.width() / max(len(reviews), 1), 2 * self.unit), MARKER * self.unit)
        painter.setPen(self._pen(theme.text, 1 if size > 4 * self.unit else 0.5))
        markers = [(plan.table.S, "t", theme.text, -1), (plan.table.s, "t1", theme.surface, 1)]
        for levels, symbol, fill, side in markers[: 1 + self.chart.shows_reorder_points]:
            painter.setBrush(QColor(fill))
            for period in reviews:
                centre = QPointF(self.x(period), self.y(levels[period - 1] or 0) + side * size / 2)
                draw_symbol(painter, symbol, centre, size)
