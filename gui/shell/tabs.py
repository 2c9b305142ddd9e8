"""The window's tabs. A view is imported and built when it is first shown, which keeps the launch short."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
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
from gui.core.document import Document
from gui.core.focus import tab_stops
from gui.core.text import tr
from gui.core.theme import colors

THIS_PERIOD = 2


def _compare(document: Document) -> QWidget:
    from gui.panels.compare.view import CompareView

    return CompareView(document)


def _this_period(document: Document) -> QWidget:
    from gui.panels.routine.this_period import ThisPeriodView

    return ThisPeriodView(document)


def _what_if(document: Document) -> QWidget:
    from gui.panels.trust.view import TrustView

    return TrustView(document)


class Tabs(QTabWidget):
    def __init__(self, document: Document, plan_view: QWidget) -> None:
        super().__init__()
        self._document = document
        self._unbuilt: dict[int, Callable[[Document], QWidget]] = {}
        self.setTabBar(_FlatTabBar())
        self.setDocumentMode(True)
        self.tabBar().setDrawBase(False)
        self.tabBar().setAccessibleName(tr("Views"))
        for title, tip, build in (
            (tr("Plan"), tr("The forecast, and the plan period by period"), lambda document: plan_view),
            (tr("Compare"), tr("The policies' costs and service, side by side"), _compare),
            (tr("This period"), tr("Enter counted stock, and get the quantities to order"), _this_period),
            (tr("What if"), tr("How the plans fare when costs or demand turn out otherwise"), _what_if),
        ):
            page = QWidget()
            QVBoxLayout(page).setContentsMargins(0, 6, 0, 0)
            index = self.addTab(page, title)
            self.setTabToolTip(index, tip)
            self._unbuilt[index] = build
        self.currentChanged.connect(self._build)
        self._build(0)

    def _build(self, index: int) -> None:
        if (build := self._unbuilt.pop(index, None)) and (page := self.widget(index)):
            with busy():
                view = build(self._document)
            if layout := page.layout():
                layout.addWidget(view)
            view.show()

    def open(self, index: int) -> None:
        """Show a view with the keyboard in it."""
        self.setCurrentIndex(index)
        page = self.currentWidget()
        stops = list(tab_stops(page))
        tables = [stop for stop in stops if isinstance(stop, QTableView)]
        next(iter(tables or stops), self).setFocus()


class _FlatTabBar(QTabBar):
    """Words on the window's own background, with a line under the one that is open."""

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
