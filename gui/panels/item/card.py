"""One policy's card: a button that shows its cost and how good the plan is known to be."""

from dataclasses import dataclass

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from engine.model.plan import POLICY_NAMES, Policy
from gui.core.text import tooltip, tr, translated
from gui.core.theme import colors

STALE_OPACITY = 0.4
COST_SCALE = 1.45
# Text that would be cut to fewer letters is left to the tooltip.
SHORTEST_STUB = 14
PADDING = 9


@dataclass(frozen=True)
class Figures:
    cost: str = "–"
    premium: str = ""
    status: str = ""
    saving: str = ""
    # Named only where it is not the usual one.
    method: str = ""
    # The total of all the supplier's items, where they share its order cost.
    shared: str = ""
    # What else there is to know: how often it orders between dates, or that it serves better.
    remark: str = ""
    suits: bool = False
    is_warning: bool = False
    stale: bool = False


class Card(QAbstractButton):
    def __init__(self, policy: Policy, symbol: str, help: str) -> None:
        super().__init__(checkable=True, autoExclusive=True, text=translated(POLICY_NAMES[policy]))
        self.policy, self.figures = policy, Figures()
        self._symbol, self._help = symbol, help
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setMinimumWidth(90)

    def show_figures(self, figures: Figures, details: str) -> None:
        self.figures = figures
        parts = (
            figures.cost,
            figures.premium,
            figures.shared,
            figures.remark,
            figures.status,
            figures.saving,
            figures.method,
        )
        summary = ", ".join(filter(None, parts))
        self.setAccessibleDescription(summary)
        self.setToolTip(tooltip("\n\n".join(filter(None, (self._help, summary, details)))))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(200, round(self.fontMetrics().height() * (2 + COST_SCALE)) + PADDING)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, figures = colors(), self.figures
        color, line = theme.policy(self.policy).color, self.fontMetrics().height()
        bold, large = QFont(self.font()), QFont(self.font())
        bold.setBold(True)
        large.setBold(True)
        large.setPointSizeF(large.pointSizeF() * COST_SCALE)
        # A large amount is set smaller, and never cut short.
        room = self.width() - 2 * PADDING - 7 - self.fontMetrics().horizontalAdvance(figures.premium)
        fit = room / max(1, QFontMetrics(large).horizontalAdvance(figures.cost))
        large.setPointSizeF(large.pointSizeF() * min(1, max(0.6, fit * 0.97)))
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            edge = color if self.isChecked() or self.underMouse() else theme.border
            style = Qt.PenStyle.DotLine if self.hasFocus() else Qt.PenStyle.SolidLine
            painter.setPen(QPen(QColor(edge), 2 if self.isChecked() or self.hasFocus() else 1, style))
            painter.setBrush(QColor(theme.accent_soft if self.isChecked() else theme.surface))
            inset = 1 if self.isChecked() else 0.5
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(inset, inset, -inset, -inset), 6, 6)

            baseline = PADDING // 2 + self.fontMetrics().ascent()
            symbol = f"{self._symbol}  {figures.method}".strip()
            mark = [(tr("suits"), bold, theme.good)] * figures.suits
            self._write(
                painter, baseline, (self.text(), bold, color), *mark, (symbol, self.font(), theme.muted)
            )
            painter.setOpacity(STALE_OPACITY if figures.stale else 1)
            baseline += round(line * COST_SCALE) - 1
            self._write(
                painter,
                baseline,
                (figures.cost, large, theme.text),
                (figures.premium, self.font(), theme.text),
            )
            painter.setOpacity(1)
            status = (figures.status, self.font(), theme.warning if figures.is_warning else theme.muted)
            saving = [(figures.saving, self.font(), theme.good)] * bool(figures.saving and not figures.stale)
            saving += [(figures.shared, self.font(), theme.text)] * bool(figures.shared)
            saving += [(figures.remark, self.font(), theme.text)] * bool(figures.remark and not figures.stale)
            # A warning comes first, as it may be why the plan is cheap.
            self._write(
                painter,
                baseline + line + 1,
                *([status, *saving] if figures.is_warning else [*saving, status]),
            )

    def _write(self, painter: QPainter, baseline: int, *pieces: tuple[str, QFont, str]) -> None:
        left = PADDING + 2
        for text, font, color in (piece for piece in pieces if piece[0]):
            metrics = QFontMetrics(font)
            fitted = metrics.elidedText(text, Qt.TextElideMode.ElideRight, self.width() - PADDING // 2 - left)
            if left > PADDING + 2 and fitted != text and len(fitted) < SHORTEST_STUB:
                break
            painter.setFont(font)
            painter.setPen(QColor(color))
            painter.drawText(left, baseline, fitted)
            left += metrics.horizontalAdvance(fitted) + 7
