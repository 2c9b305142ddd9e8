"""Measures and draws text and simple shapes. Every length is in points, of which an inch has 72."""

import re
from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from gui.core.theme import FONT_FAMILY, LIGHT

Align = Literal["left", "centre", "right"]
_BREAKS = re.compile(r"[\x00-\x20\x7f-\x9f\u2028\u2029]+")


@dataclass(frozen=True)
class Style:
    size: int = 9
    bold: bool = False
    color: str = LIGHT.text

    @property
    def line(self) -> float:
        return self.size * 1.35


BODY, STRONG = Style(), Style(bold=True)
SMALL, NOTE = Style(8), Style(8, color=LIGHT.muted)
FINE = Style(7, color=LIGHT.muted)


def one_line(text: str) -> str:
    return _BREAKS.sub(" ", text).strip()


class Ruler:
    """Measures text as it will be drawn. Fonts belong to a thread, so each thread needs its own."""

    def __init__(self) -> None:
        self._fonts: dict[tuple[int, bool], tuple[QFont, QFontMetricsF]] = {}
        self._widths: dict[tuple[str, int, bool], float] = {}

    def font(self, style: Style) -> QFont:
        return self._font(style)[0]

    def _font(self, style: Style) -> tuple[QFont, QFontMetricsF]:
        if (key := (style.size, style.bold)) not in self._fonts:
            font = QFont(FONT_FAMILY)
            # Unhinted pixels scale with the painter, so that screen, PDF and printer all agree.
            font.setPixelSize(style.size)
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
            font.setBold(style.bold)
            # With the "fi" ligature, a search of the PDF would not find "fill rate".
            font.setFeature(QFont.Tag("liga"), 0)
            self._fonts[key] = font, QFontMetricsF(font)
        return self._fonts[key]

    def width(self, text: str, style: Style) -> float:
        if (key := (text, style.size, style.bold)) not in self._widths:
            self._widths[key] = self._font(style)[1].horizontalAdvance(text)
        return self._widths[key]

    def elided(self, text: str, style: Style, width: float) -> str:
        if self.width(text, style) <= width:
            return text
        return self._font(style)[1].elidedText(text, Qt.TextElideMode.ElideRight, width)

    def wrapped(self, text: str, style: Style, width: float, most_lines: int = 1_000) -> list[str]:
        """Broken between words, or within one that is too long. What does not fit ends in an ellipsis."""
        rest, lines = one_line(text), list[str]()
        while len(lines) < most_lines - 1 and (fitting := self._fitting(rest, style, width)) < len(rest):
            space = rest.rfind(" ", 0, fitting + 1)
            end = space if space > 0 else max(fitting, 1)
            lines.append(rest[:end])
            rest = rest[end:].lstrip(" ")
        return [*lines, self.elided(rest, style, width)]

    def _fitting(self, text: str, style: Style, width: float) -> int:
        """How many characters fit."""
        if self.width(text, style) <= width:
            return len(text)
        return len(self.elided(text, style, width + self.width("…", style)).removesuffix("…")) - 1


class Canvas(Ruler):
    def __init__(self, painter: QPainter) -> None:
        super().__init__()
        self.painter = painter
        self.characters: set[str] = set()
        self._style: Style | None = None

    def text(
        self, x: float, y: float, width: float, text: str, style: Style = BODY, align: Align = "left"
    ) -> None:
        """One line whose top is at `y`. It is made smaller if need be, since a number must not be cut."""
        if not text:
            return
        self.characters.update(text)
        if style is not self._style:
            self.painter.setFont(self.font(style))
            self.painter.setPen(QColor(style.color))
            self._style = style
        natural, baseline = self.width(text, style), y + style.size * 1.03
        if natural <= width + 0.5:
            spare = {"left": 0.0, "centre": 0.5, "right": 1.0}[align] * (width - natural)
            self.painter.drawText(QPointF(x + spare, baseline), text)
            return
        self.painter.save()
        self.painter.translate(x, baseline)
        self.painter.scale(width / natural, width / natural)
        self.painter.drawText(QPointF(), text)
        self.painter.restore()

    def line(self, line: QLineF, color: str = LIGHT.border, weight: float = 0.5) -> None:
        self._set_pen(color, weight)
        self.painter.drawLine(line)

    def rule(self, x: float, y: float, width: float, color: str = LIGHT.border, weight: float = 0.5) -> None:
        self.line(QLineF(x, y, x + width, y), color, weight)

    def box(
        self, rect: QRectF, fill: str = "", outline: str = "", radius: float = 0, weight: float = 0.5
    ) -> None:
        self._set_pen(outline, weight)
        self.painter.setBrush(QColor(fill) if fill else Qt.BrushStyle.NoBrush)
        self.painter.drawRoundedRect(rect, radius, radius)

    def _set_pen(self, color: str, weight: float) -> None:
        self._style = None
        self.painter.setPen(QPen(QColor(color), weight) if color else QPen(Qt.PenStyle.NoPen))
