"""Every colour that Restock draws with, light and dark. Printouts always use `LIGHT`.

A view that paints reads `colors()` as it draws, and redraws on `QEvent.Type.PaletteChange`.
"""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette

if TYPE_CHECKING:
    # The application is made before the engine is loaded.
    from engine.model.plan import Policy

FONT_FAMILY = "Noto Sans"


@dataclass(frozen=True)
class PolicyStyle:
    """Lines and symbols tell the policies apart without colour. `symbol` is pyqtgraph's name."""

    color: str
    line: Qt.PenStyle
    symbol: str


@dataclass(frozen=True)
class Colors:
    window: str
    # Behind cards, tables and plots.
    surface: str
    # Behind alternate rows and cells that cannot be edited.
    stripe: str
    border: str
    grid: str
    text: str
    muted: str
    accent: str
    on_accent: str
    # Behind the selected card or period; `text` stays readable on it.
    accent_soft: str
    good: str
    warning: str
    warning_soft: str
    bad: str
    bad_soft: str
    forecast: str
    minmax: str
    fixed: str
    hybrid: str
    current: str

    def policy(self, policy: "Policy") -> PolicyStyle:
        return PolicyStyle(getattr(self, policy), *_POLICY_MARKS[policy])


_POLICY_MARKS: dict["Policy", tuple[Qt.PenStyle, str]] = {
    "minmax": (Qt.PenStyle.SolidLine, "o"),
    "fixed": (Qt.PenStyle.DashLine, "s"),
    "hybrid": (Qt.PenStyle.DashDotLine, "d"),
    "current": (Qt.PenStyle.DotLine, "t"),
}

LIGHT = Colors(
    window="#f3f5f8",
    surface="#ffffff",
    stripe="#f7f9fb",
    border="#cfd6df",
    grid="#e5e9ef",
    text="#1b2430",
    muted="#5c6877",
    accent="#1f63c6",
    on_accent="#ffffff",
    accent_soft="#e3edfb",
    good="#1a7a45",
    warning="#935b00",
    warning_soft="#fdf3dc",
    bad="#b9282d",
    bad_soft="#fce8e8",
    forecast="#c3ccd8",
    minmax="#0b7f76",
    fixed="#1f63c6",
    hybrid="#8a45b8",
    current="#b3590c",
)

DARK = Colors(
    window="#1b1f26",
    surface="#242932",
    stripe="#292f39",
    border="#434c5a",
    grid="#343b47",
    text="#e6eaf0",
    muted="#a0abba",
    accent="#74aefa",
    on_accent="#0e1724",
    accent_soft="#283c58",
    good="#62cc8e",
    warning="#edbb5a",
    warning_soft="#41371f",
    bad="#ff8b8b",
    bad_soft="#48282b",
    forecast="#515c6d",
    minmax="#45cbbd",
    fixed="#74aefa",
    hybrid="#c99af0",
    current="#f3a25c",
)


def colors() -> Colors:
    """The set that goes with the application's palette."""
    return DARK if QGuiApplication.palette().window().color().lightness() < 128 else LIGHT


def faded(color: str | QColor, opacity: float) -> QColor:
    """A see-through copy, for bands and for stale results."""
    copy = QColor(color)
    copy.setAlphaF(opacity)
    return copy


def palette(theme: Colors) -> QPalette:
    role = QPalette.ColorRole
    result = QPalette(QColor(theme.surface), QColor(theme.window))
    for roles, color in (
        ((role.Base, role.Button, role.ToolTipBase), theme.surface),
        ((role.AlternateBase,), theme.stripe),
        ((role.WindowText, role.Text, role.ButtonText, role.ToolTipText), theme.text),
        ((role.PlaceholderText,), theme.muted),
        ((role.Highlight, role.Accent, role.Link, role.LinkVisited), theme.accent),
        ((role.HighlightedText,), theme.on_accent),
        ((role.Mid, role.Dark), theme.border),
        ((role.Midlight,), theme.grid),
    ):
        for each in roles:
            result.setColor(each, QColor(color))
    for each in (role.WindowText, role.Text, role.ButtonText):
        result.setColor(QPalette.ColorGroup.Disabled, each, faded(theme.muted, 0.65))
    result.setColor(QPalette.ColorGroup.Disabled, role.Base, QColor(theme.window))
    return result
