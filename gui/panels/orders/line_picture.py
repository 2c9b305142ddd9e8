"""A small picture of one line: past sales, the forecast, and the stock with this order."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from engine.buying.explaining import Explanation, stock_ahead
from engine.buying.proposed import ProposedLine
from engine.forecasting.past import sold
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import Floats
from gui.core.text import period_label, quantity, tr
from gui.core.theme import colors

PAST_PERIODS, MOST_AHEAD = 52, 260
PADDING = 6
_Align = Qt.AlignmentFlag


@dataclass(frozen=True, eq=False)
class _Series:
    sales: Floats
    forecast: Floats
    opening: Floats
    closing: Floats
    safety: int
    calendar: Calendar | None


class LinePicture(QWidget):
    def __init__(self) -> None:
        super().__init__(accessibleName=tr("Sales and stock"))
        self.setMinimumSize(300, 120)
        self._series: _Series | None = None

    def clear(self) -> None:
        self._series = None
        self.update()

    def show_line(self, line: ProposedLine, whole: Item, why: Explanation, calendar: Calendar | None) -> None:
        """It goes as far as the next delivery. `whole` has the sales of any item that it replaces."""
        ahead = stock_ahead(line, min(max(round(why.cycle.periods), 1 + line.item.lead_time), MOST_AHEAD))
        past = sold(whole)[-min(PAST_PERIODS, max(2 * len(ahead[0]), PAST_PERIODS // 4)) :]
        self._series = _Series(np.nan_to_num(past), *ahead, why.parts["safety_stock"], calendar)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(colors().border)
            painter.setBrush(QColor(colors().surface))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            if self._series:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                self._draw_key(painter, self._series)
                self._draw(painter, self._series)

    def _draw_key(self, painter: QPainter, series: _Series) -> None:
        theme, metrics, x = colors(), self.fontMetrics(), float(PADDING)
        entries = [
            *[(tr("Sold"), theme.muted, 8)] * bool(len(series.sales)),
            (tr("Forecast"), theme.border, 8),
            (tr("Stock"), theme.accent, 2),
            *[(tr("Safety stock"), theme.warning, 1)] * (series.safety > 0),
        ]
        for name, color, thickness in entries:
            painter.fillRect(QRectF(x, 3 + (metrics.height() - thickness) / 2, 10, thickness), color)
            painter.setPen(theme.text)
            painter.drawText(QPointF(x + 14, 3 + metrics.ascent()), name)
            x += 26 + metrics.horizontalAdvance(name)

    def _draw(self, painter: QPainter, series: _Series) -> None:
        theme, metrics, now = colors(), self.fontMetrics(), len(series.sales)
        bars, line = np.append(series.sales, series.forecast), metrics.height()
        high, low = float(max(bars.max(), series.opening.max(), 1)), float(min(series.closing.min(), 0))
        left = 2 * PADDING + max(metrics.horizontalAdvance(quantity(each)) for each in (high, low))
        box = QRectF(self.rect()).adjusted(left, 1.5 * line + 4, -PADDING, -line - 4)

        def at(period: float, units: float) -> QPointF:
            share = (units - low) / (high - low)
            return QPointF(box.left() + box.width() * period / len(bars), box.bottom() - box.height() * share)

        ticks = {0.0, high} | ({low} if at(0, low).y() - at(0, 0).y() > line else set())
        for units in ticks if at(0, 0).y() - box.top() > line else {low, 0.0}:
            painter.setPen(theme.grid)
            painter.drawLine(at(0, units), at(len(bars), units))
            painter.setPen(theme.muted)
            room = QRectF(0, at(0, units).y() - line / 2, left - PADDING, line)
            painter.drawText(room, _Align.AlignRight, quantity(units))
        for place, units in enumerate(bars.tolist()):
            bar = QRectF(at(place + 0.12, units), at(place + 0.88, 0))
            painter.fillRect(bar, theme.muted if place < now else theme.border)
        if series.safety > 0:
            painter.setPen(QPen(QColor(theme.warning), 1, Qt.PenStyle.DashLine))
            painter.drawLine(at(now, series.safety), at(len(bars), series.safety))
        painter.setPen(QPen(QColor(theme.accent), 2))
        ends = zip(series.opening.tolist(), series.closing.tolist(), strict=True)
        painter.drawPolyline(
            [at(t + side, units) for t, pair in enumerate(ends, now) for side, units in enumerate(pair)]
        )
        painter.setPen(QPen(QColor(theme.muted), 1, Qt.PenStyle.DotLine))
        painter.drawLine(at(now, low), at(now, high))
        self._draw_dates(
            painter, series, QRectF(box.left(), box.bottom() + 2, box.width(), line), at(now, 0).x()
        )

    def _draw_dates(self, painter: QPainter, series: _Series, room: QRectF, now: float) -> None:
        painter.setPen(colors().muted)
        first, last = (
            period_label(
                series.calendar, period, year=len(series.sales) + len(series.forecast) > PAST_PERIODS // 2
            )
            for period in (1 - len(series.sales), len(series.forecast) + 1)
        )
        advance, word = self.fontMetrics().horizontalAdvance, tr("Now")
        start = max(room.left(), min(now - advance(word) / 2, room.right() - advance(last + word) - PADDING))
        painter.drawText(room.adjusted(start - room.left(), 0, 0, 0), _Align.AlignLeft, word)
        painter.drawText(room, _Align.AlignRight, last)
        if series.calendar and room.left() + advance(first) + PADDING < start:
            painter.drawText(room, _Align.AlignLeft, first)
