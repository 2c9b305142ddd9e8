"""A titled section that folds away."""

from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy, QVBoxLayout, QWidget

from gui.core.theme import colors


class Fold(QWidget):
    def __init__(self, title: str, body: QWidget, is_open: bool) -> None:
        super().__init__()
        self.header = _Header(title, is_open)
        layout = QVBoxLayout(self)
        layout.setSpacing(0)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.header)
        layout.addWidget(body)
        body.setVisible(is_open)
        self.header.toggled.connect(body.setVisible)


class _Header(QAbstractButton):
    def __init__(self, title: str, is_open: bool) -> None:
        super().__init__(text=title, checkable=True, checked=is_open)
        self._remark = ""
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def set_remark(self, remark: str) -> None:
        """A few words at the right, such as what is set inside."""
        self._remark = remark
        self.setAccessibleDescription(remark)
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(100, self.fontMetrics().height() + 9)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, area = colors(), self.rect().adjusted(16, 1, -2, 0)
        bold = QFont(self.font())
        bold.setBold(True)
        bold.setUnderline(self.hasFocus())
        corners = ((-4, -2), (0, 2), (4, -2)) if self.isChecked() else ((-2, -4), (2, 0), (-2, 4))
        with QPainter(self) as painter:
            painter.fillRect(0, 0, self.width(), 1, QColor(theme.border))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(theme.muted), 1.5))
            painter.drawPolyline([QPointF(6 + x, self.height() / 2 + 1 + y) for x, y in corners])
            painter.setFont(bold)
            painter.setPen(QColor(theme.accent if self.hasFocus() else theme.text))
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, self.text())
            room = area.width() - painter.fontMetrics().horizontalAdvance(self.text()) - 10
            painter.setFont(self.font())
            painter.setPen(QColor(theme.muted))
            remark = self.fontMetrics().elidedText(self._remark, Qt.TextElideMode.ElideRight, room)
            painter.drawText(area, Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignRight, remark)
