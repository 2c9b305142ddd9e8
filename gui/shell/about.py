"""What Restock is, which version this is, and whose work it rests on."""

from importlib import metadata

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from gui.core.controls import message_box
from gui.core.text import tr


def show_about(parent: QWidget) -> None:
    try:
        headline = f"Restock {metadata.version('restock')}"
    except metadata.PackageNotFoundError:
        headline = "Restock"
    paragraphs = (
        tr("Replenishment plans and printable order calendars for uncertain, changing demand."),
        tr(
            "It follows Mehmet Can and Ayşegül Taş's comparison of (s,S) and (R,S) policies, and builds on "
            "the methods of Scarf, and of Tarim and Kingsman."
        ),
        tr(
            "Made with Qt {version} (LGPL), pyqtgraph, NumPy, SciPy and OR-Tools. The font is Noto Sans, "
            "under the SIL Open Font License. Restock itself is under the MIT licence.",
            version=qVersion(),
        ),
    )
    box = message_box(parent, QMessageBox.Icon.NoIcon, headline, "\n\n".join(paragraphs))
    box.setWindowTitle(tr("About Restock"))
    box.setIconPixmap(QApplication.windowIcon().pixmap(64))
    box.exec()
    box.deleteLater()
