"""A chart's legend as a row that wraps, and the symbols that charts draw."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QBrush, QColor, QFontMetricsF, QPainter, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QSizePolicy, QWidget

from gui.core.theme import colors

# By pyqtgraph's names, in a square of side 1 about the origin.
_CORNERS = {
    "s": ((-0.42, -0.42), (0.42, -0.42), (0.42, 0.42), (-0.42, 0.42)),
    "d": ((0, -0.55), (0.45, 0), (0, 0.55), (-0.45, 0)),
    "t": ((-0.5, -0.5), (0.5, -0.5), (0, 0.5)),
    "t1": ((-0.5, 0.5), (0.5, 0.5), (0, -0.5)),
}


@dataclass(frozen=True)
class Key:
    """One entry of a legend. Its sample is a filled box, a line, a symbol, or several of them."""

    label: str
    color: str | QColor
    line: Qt.PenStyle | None = None
    symbol: str | None = None
    hollow: bool = False
    box: Qt.BrushStyle | None = None
    width: float = 2.0


def draw_symbol(painter: QPainter, symbol: str, centre: QPointF, size: float) -> None:
    if corners := _CORNERS.get(symbol):
        painter.drawPolygon(QPolygonF([centre + QPointF(x * size, y * size) for x, y in corners]))
    else:
        painter.drawEllipse(centre, size / 2, size / 2)


def draw_hatching(painter: QPainter, box: QRectF, gap: float) -> None:
    """By hand, since a pattern brush ignores the painter's scale on paper."""
    painter.save()
    painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
    starts = np.arange(box.top() - box.left() % gap, box.bottom() + box.width(), gap).tolist()
    painter.drawLines([QLineF(box.left(), y, box.right(), y - box.width()) for y in starts])
    painter.restore()


def _places(keys: Sequence[Key], metrics: QFontMetricsF, width: float) -> Iterator[QRectF]:
    line, x, y = metrics.height(), 0.0, 0.0
    for key in keys:
        needed = 1.6 * line + metrics.horizontalAdvance(key.label)
        if x and x + needed > width:
            x, y = 0.0, y + 1.1 * line
        yield QRectF(x, y, needed, line)
        x += needed + 0.8 * line


def legend_height(keys: Sequence[Key], metrics: QFontMetricsF, width: float) -> float:
    return max((place.bottom() for place in _places(keys, metrics, width)), default=0.0)


def draw_legend(painter: QPainter, area: QRectF, keys: Sequence[Key], text_color: str) -> None:
    for key, place in zip(keys, _places(keys, painter_metrics(painter), area.width()), strict=True):
        place.translate(area.topLeft())
        line = place.height()
        sample = QRectF(place.left(), place.top() + 0.2 * line, 1.3 * line, 0.6 * line)
        middle, color = sample.center(), QColor(key.color)
        if key.box == Qt.BrushStyle.BDiagPattern:
            painter.setPen(QPen(color, line / 20))
            draw_hatching(painter, sample, 0.3 * line)
        elif key.box is not None:
            painter.fillRect(sample, QBrush(color, key.box))
        if key.line is not None:
            painter.setPen(QPen(color, key.width * line / 17, key.line, Qt.PenCapStyle.FlatCap))
            painter.drawLine(QPointF(sample.left(), middle.y()), QPointF(sample.right(), middle.y()))
        if key.symbol:
            painter.setPen(QPen(color, line / 15))
            painter.setBrush(Qt.BrushStyle.NoBrush if key.hollow else color)
            draw_symbol(painter, key.symbol, middle, 0.45 * line)
        painter.setPen(QColor(text_color))
        flags = Qt.AlignmentFlag.AlignVCenter | Qt.TextFlag.TextDontClip
        painter.drawText(place.adjusted(1.6 * line, 0, 0, 0), flags, key.label)


def painter_metrics(painter: QPainter) -> QFontMetricsF:
    return QFontMetricsF(painter.font(), painter.device())


class Legend(QWidget):
    MARGIN = 6

    def __init__(self) -> None:
        super().__init__()
        self.keys: Sequence[Key] = ()
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def set_keys(self, keys: Sequence[Key]) -> None:
        if keys != self.keys:
            self.keys = keys
            self.setAccessibleDescription(", ".join(key.label for key in keys))
            self.updateGeometry()
            self.update()

    def heightForWidth(self, width: int) -> int:
        height = legend_height(self.keys, QFontMetricsF(self.font()), width - 2 * self.MARGIN)
        return round(height) + self.MARGIN

    def sizeHint(self) -> QSize:
        return QSize(0, self.heightForWidth(self.width()))

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            area = QRectF(self.rect()).adjusted(self.MARGIN, self.MARGIN - 1, -self.MARGIN, 0)
            draw_legend(painter, area, self.keys, colors().text)
