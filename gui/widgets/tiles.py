"""A row of key figures, each with its label above and a note beneath."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from gui.core.controls import plain_label
from gui.core.text import tooltip
from gui.core.theme import colors


class Tiles(QWidget):
    def __init__(self, count: int) -> None:
        super().__init__()
        self._tiles = [_Tile() for _ in range(count)]
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for tile in self._tiles:
            row.addWidget(tile, 1)

    def show_figures(self, figures: Sequence[tuple[str, str, str]]) -> None:
        """A label, a value and a note for each tile. Those left over are hidden."""
        for place, tile in enumerate(self._tiles):
            tile.setVisible(place < len(figures))
        for tile, texts in zip(self._tiles, figures, strict=False):
            for label, text in zip(tile.labels, texts, strict=True):
                label.setText(text)
            tile.setToolTip(tooltip("\n".join(texts)))


class _Tile(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.labels = (plain_label(muted=True), plain_label(bold=True, scale=1.5), plain_label(muted=True))
        column = QVBoxLayout(self)
        column.setContentsMargins(12, 6, 8, 6)
        column.setSpacing(0)
        for label in self.labels:
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            column.addWidget(label)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(colors().border))
            painter.setBrush(QColor(colors().surface))
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6)
