"""The Qt application, with the shipped font and Restock's look."""

import builtins
import os
import sys

from PySide6.QtGui import QFontDatabase, QIcon
from PySide6.QtWidgets import QApplication, QProxyStyle, QStyle, QStyleOption, QWidget

from gui.core.theme import FONT_FAMILY, LIGHT, palette
from resources import FOLDER


class _Style(QProxyStyle):
    def standardIcon(
        self, icon: QStyle.StandardPixmap, option: QStyleOption | None = None, widget: QWidget | None = None
    ) -> QIcon:
        """OK and Cancel go without pictures, like all other buttons."""
        return QIcon() if icon.name.startswith("SP_Dialog") else super().standardIcon(icon, option, widget)


def application(*, offscreen: bool = False) -> QApplication:
    """The running application, made if there is none. `offscreen` needs no display, for making PDFs."""
    existing = QApplication.instance()
    if isinstance(existing, QApplication):
        return existing
    # PySide's own import reads the source of every module for `__feature__`, which none here uses.
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
    # On Windows, Qt's own platform needs no display either, and only it knows the system's fonts.
    platform = os.environ.get("QT_QPA_PLATFORM", "windows") if sys.platform == "win32" else "offscreen"
    made = QApplication([sys.argv[0], *(["-platform", platform] if offscreen else [])])
    made.setApplicationName("Restock")
    made.setOrganizationName("Restock")
    made.setStyle(_Style("Fusion"))
    made.setPalette(palette(LIGHT))
    # On a machine with no fonts, a PDF would otherwise silently have no text.
    for file in sorted((FOLDER / "fonts").glob("*.ttf")):
        QFontDatabase.addApplicationFont(str(file))
    font = made.font()
    font.setFamily(FONT_FAMILY)
    made.setFont(font)
    return made
