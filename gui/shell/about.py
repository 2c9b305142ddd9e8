"""What Restock is, which version this is, and whose work it rests on."""

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget

from engine.files.log import bug_report, version_of
from gui.core.controls import message_box
from gui.core.text import tr


def show_about(parent: QWidget) -> None:
    headline = f"Restock {version_of('restock')}"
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


def copy_bug_report(parent: QWidget) -> None:
    QApplication.clipboard().setText(details := bug_report())
    box = message_box(
        parent,
        QMessageBox.Icon.Information,
        tr("The details are copied. Paste them into your report, and say what you were doing."),
        tr("They hold the versions and the latest errors, and none of your items, figures or file names."),
    )
    box.setDetailedText(details)
    box.exec()
    box.deleteLater()
