"""Shows the manual that ships with Restock, beginning with the guide."""

from PySide6.QtCore import QSize, Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from gui.core.controls import button, in_a_column, in_a_row
from gui.core.text import tr
from resources import FOLDER

# An installed copy has the manual among its resources, and a clone has it beside them.
DOCS = FOLDER / "docs" if (FOLDER / "docs").is_dir() else FOLDER.parent / "docs"
PICTURE_WIDTH = 760


class _Manual(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        content = super().loadResource(kind, name)
        if (
            kind != QTextDocument.ResourceType.ImageResource.value
            or (image := QImage.fromData(content)).isNull()
        ):
            return content
        return image.scaledToWidth(
            min(image.width(), PICTURE_WIDTH), Qt.TransformationMode.SmoothTransformation
        )


def show_guide(parent: QWidget) -> None:
    dialog, manual = QDialog(parent), _Manual()
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setWindowTitle(tr("A Planner's Week"))
    manual.setAccessibleName(tr("Guide"))
    manual.document().setDocumentMargin(16)
    manual.setSource(QUrl.fromLocalFile(DOCS / "guide.md"))
    back = button(tr("Back"), manual.backward)
    back.setEnabled(False)
    manual.backwardAvailable.connect(back.setEnabled)
    layout = in_a_column(manual, in_a_row(back, None, button(tr("Close"), dialog.close)))
    layout.setContentsMargins(8, 8, 8, 8)
    dialog.setLayout(layout)
    dialog.resize(QSize(PICTURE_WIDTH + 90, 860).boundedTo(parent.screen().availableSize() * 0.9))
    dialog.show()
