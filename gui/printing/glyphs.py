"""Finds the characters that no font of this computer has. Qt would print them as boxes, and say nothing."""

from collections.abc import Iterable

from PySide6.QtGui import QFont, QTextLayout
from PySide6.QtWidgets import QWidget

from engine.messages import Message, listed
from gui.core.controls import show_message
from gui.core.text import translated
from gui.core.theme import FONT_FAMILY

MOST_SHOWN = 12


class Pdf(bytes):
    """A PDF's content, and the warning that goes with it."""

    warning: Message | None = None


def font_warning(characters: Iterable[str]) -> Message | None:
    missing = [each for each in sorted(characters) if not each.isascii() and not _has_glyph(each)]
    if not missing:
        return None
    return Message(
        "No font on this computer has these characters, so they are printed as boxes: {characters}. "
        "Install a font for their language, and try again.",
        characters=listed(missing, MOST_SHOWN),
    )


def warn_of_boxes(parent: QWidget, done: str, content: bytes) -> None:
    if isinstance(content, Pdf) and content.warning:
        show_message(parent, done, translated(content.warning))


def _has_glyph(character: str) -> bool:
    layout = QTextLayout(character, QFont(FONT_FAMILY))
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    # Glyph 0 of every font is its box.
    return all(0 not in run.glyphIndexes() for run in layout.glyphRuns())
