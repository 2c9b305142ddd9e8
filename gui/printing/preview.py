"""The pages on screen, one below another. Only those in view are painted, so any number is quick."""

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea

from gui.core.text import tr
from gui.core.theme import LIGHT, colors
from gui.printing.canvas import Canvas
from gui.printing.pages import Pages

GAP = 14
KEPT_PICTURES = 4


class PagePreview(QAbstractScrollArea):
    # The page at the top, counted from 1.
    page_shown = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Print preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().setSingleStep(30)
        self.verticalScrollBar().valueChanged.connect(self._tell_page)
        self._pages: Pages | None = None
        self._message = ""
        self._whole_page = False
        self._scale = 1.0
        # From the top of one page to the top of the next, in pixels.
        self._pitch = 1
        self._pictures: dict[int, QPixmap] = {}

    def show_pages(self, pages: Pages | None, message: str = "") -> None:
        self._pages, self._message = pages, message
        self.setAccessibleDescription(message)
        self.verticalScrollBar().setValue(0)
        self._fit()

    def show_whole_page(self, whole: bool) -> None:
        self._whole_page = whole
        self._fit()

    def go_to(self, page: int) -> None:
        if page != self._page():
            self.verticalScrollBar().setValue((page - 1) * self._pitch)

    def _page(self) -> int:
        return (self.verticalScrollBar().value() + self.viewport().height() // 3) // self._pitch + 1

    def _tell_page(self) -> None:
        self.page_shown.emit(self._page())

    def _fit(self) -> None:
        bar, view = self.verticalScrollBar(), self.viewport()
        place, count = bar.value() / self._pitch, 0
        if self._pages:
            size, count = self._pages.size, self._pages.count
            across, down = (view.width() - 2 * GAP) / size.width(), (view.height() - 2 * GAP) / size.height()
            self._scale = max(0.1, min(across, down) if self._whole_page else across)
            self._pitch = round(size.height() * self._scale) + GAP
        self._pictures.clear()
        # The last page can always be brought to the top.
        bar.setRange(0, max(0, count * self._pitch + GAP - view.height(), (count - 1) * self._pitch))
        bar.setPageStep(self._pitch if self._whole_page else view.height())
        bar.setValue(round(place * self._pitch))
        view.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar.setValue(0 if event.key() == Qt.Key.Key_Home else bar.maximum())
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        view, top = self.viewport().rect(), self.verticalScrollBar().value()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(view, QColor(colors().grid))
            if self._pages is None:
                painter.setPen(QColor(colors().text))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(view.adjusted(40, 40, -40, -40), flags, self._message)
                return
            last = min(self._pages.count - 1, (top + view.height()) // self._pitch)
            for index in range(top // self._pitch, last + 1):
                picture = self._picture(self._pages, index)
                size = picture.deviceIndependentSize()
                corner = QPointF((view.width() - size.width()) // 2, GAP + index * self._pitch - top)
                painter.fillRect(QRectF(corner, size).adjusted(-1, -1, 1, 1), QColor(colors().border))
                painter.drawPixmap(corner, picture)

    def _picture(self, pages: Pages, index: int) -> QPixmap:
        if index not in self._pictures:
            ratio = self.devicePixelRatioF()
            picture = QPixmap((pages.size * self._scale * ratio).toSize())
            picture.setDevicePixelRatio(ratio)
            picture.fill(QColor(LIGHT.surface))
            with QPainter(picture) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.scale(self._scale, self._scale)
                pages.paint(Canvas(painter), index)
            self._pictures = dict(list(self._pictures.items())[1 - KEPT_PICTURES :]) | {index: picture}
        return self._pictures[index]
