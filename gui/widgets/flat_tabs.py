"""Tabs drawn as words over a line. A view is built when it is first shown, which keeps the launch short."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import (
    QStyle,
    QStyleOptionFocusRect,
    QTabBar,
    QTableView,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from gui.core.controls import busy
from gui.core.focus import tab_stops
from gui.core.theme import colors


class LazyView(QWidget):
    def __init__(self, build: Callable[[], QWidget], margins: tuple[int, int, int, int]) -> None:
        super().__init__()
        self._build = build
        self._view: QWidget | None = None
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(*margins)

    def view(self) -> QWidget:
        if self._view is None:
            with busy():
                self._view = self._build()
            self._column.addWidget(self._view)
            self._view.show()
        return self._view

    def showEvent(self, event: QShowEvent) -> None:
        self.view()


def focus_inside(page: QWidget) -> None:
    """Puts the keyboard in the page's first table, or else in its first control."""
    stops = list(tab_stops(page))
    tables = [stop for stop in stops if isinstance(stop, QTableView)]
    next(iter(tables or stops), page).setFocus()


class FlatTabs(QTabWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setTabBar(FlatTabBar(name))
        self.setDocumentMode(True)
        self.tabBar().setDrawBase(False)

    def add(self, title: str, tip: str, build: Callable[[], QWidget]) -> None:
        page = LazyView(build, (0, 6, 0, 0))
        self.setTabToolTip(self.addTab(page, title), tip)
        if page is self.currentWidget():
            page.view()

    def open(self, index: int) -> None:
        """Shows a view with the keyboard in it."""
        self.setCurrentIndex(index)
        focus_inside(self.currentWidget())


class FlatTabBar(QTabBar):
    """Words on their parent's own background, with a line under the one that is open."""

    def __init__(self, name: str) -> None:
        super().__init__(drawBase=False, expanding=False)
        self.setAccessibleName(name)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = colors()
        with QPainter(self) as painter:
            for index in range(self.count()):
                box, current = self.tabRect(index), index == self.currentIndex()
                painter.setPen(theme.accent if current else theme.muted)
                font = self.font()
                font.setBold(current)
                painter.setFont(font)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, self.tabText(index))
                thickness = 3 if current else 1
                line = box.adjusted(0, box.height() - thickness, 0, 0)
                painter.fillRect(line, theme.accent if current else theme.border)
                if current and self.hasFocus():
                    focus = QStyleOptionFocusRect()
                    focus.initFrom(self)
                    focus.rect = box.adjusted(2, 2, -2, -5)
                    self.style().drawPrimitive(
                        QStyle.PrimitiveElement.PE_FrameFocusRect, focus, painter, self
                    )

    def tabSizeHint(self, index: int) -> QSize:
        return super().tabSizeHint(index).expandedTo(QSize(0, 28)) + QSize(12, 0)
