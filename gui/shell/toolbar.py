"""The pages' names and the everyday commands, with line icons in the colour of the text."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QAction, QIcon, QPainter, QPaintEvent, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QToolBar, QToolButton, QWidget

from gui.core.text import tr
from gui.core.theme import colors
from resources import FOLDER

ICON_SIZE = 18
# An action, its icon's file, and its short label.
Button = tuple[QAction, str, str]


class Toolbar(QToolBar):
    def __init__(self, pages: QWidget, groups: Sequence[Sequence[Button]]) -> None:
        super().__init__(tr("Toolbar"), movable=False)
        self._icons: dict[QAction, str] = {}
        self.setAccessibleName(tr("Toolbar"))
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.setIconSize(QSize(ICON_SIZE, ICON_SIZE))
        self.addWidget(pages)
        for group in groups:
            separator, first = self.addSeparator(), group[0][0]
            first.visibleChanged.connect(partial(_follow, separator, first))
            for action, icon, label in group:
                self._icons[action] = icon
                action.setIconText(label)
                action.setIconVisibleInMenu(False)
                self.addAction(action)
                if action.menu() and isinstance(button := self.widgetForAction(action), QToolButton):
                    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self._paint_icons()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange:
            self._paint_icons()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colors().surface)
            painter.fillRect(0, self.height() - 1, self.width(), 1, colors().border)

    def _paint_icons(self) -> None:
        for action, name in getattr(self, "_icons", {}).items():
            action.setIcon(_icon(name))


def _follow(separator: QAction, action: QAction) -> None:
    separator.setVisible(action.isVisible())


def _icon(name: str) -> QIcon:
    drawing = (FOLDER / "icons" / f"{name}.svg").read_bytes()
    renderer = QSvgRenderer(drawing.replace(b"currentColor", colors().text.encode()))
    icon = QIcon()
    for scale in (1, 2, 3):
        pixmap = QPixmap(ICON_SIZE * scale, ICON_SIZE * scale)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter)
        icon.addPixmap(pixmap)
    return icon
