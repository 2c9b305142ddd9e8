"""How a sheet's cells are drawn and edited."""

from typing import Any, cast

from PySide6.QtCore import (
    QEvent,
    QLocale,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QColor,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPalette,
    QPen,
)
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QLineEdit,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from gui.core.theme import DARK, colors, faded

Index = QModelIndex | QPersistentModelIndex
SELECTED, FOCUSED = QStyle.StateFlag.State_Selected, QStyle.StateFlag.State_HasFocus


class TextDelegate(QStyledItemDelegate):
    """Hands the model the text as typed. Qt's own number editor would misread `1,5` or `1.5`."""

    # Several cells were pasted into the editor of one.
    block_pasted = Signal()

    def displayText(self, value: Any, locale: QLocale | QLocale.Language) -> str:
        return "" if value == "" else f" {value} "

    def paint(self, painter: QPainter, option: Any, index: Index) -> None:
        """As in a spreadsheet, the selection is only tinted, and the current cell is outlined."""
        state, theme = option.state, colors()
        # The style outlines a tick box in a darker window colour, which is lost in the dark theme.
        if theme is DARK:
            option.palette.setColor(QPalette.ColorRole.Window, QColor(theme.muted))
        if SELECTED not in state and FOCUSED not in state:
            super().paint(painter, option, index)
            return
        option.state = state & ~(SELECTED | FOCUSED)
        if SELECTED in state:
            painter.fillRect(option.rect, option.palette.base())
        super().paint(painter, option, index)
        option.state = state
        if SELECTED in state:
            painter.fillRect(option.rect, faded(theme.accent, 0.2))
        if FOCUSED in state:
            painter.save()
            painter.setPen(QPen(QColor(theme.accent), 2, j=Qt.PenJoinStyle.MiterJoin))
            painter.drawRect(option.rect.adjusted(1, 1, -1, -1))
            painter.restore()

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        is_key = event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent)
        is_paste = is_key and cast(QKeyEvent, event).matches(QKeySequence.StandardKey.Paste)
        if is_paste and not {"\t", "\n"}.isdisjoint(QGuiApplication.clipboard().text()):
            self.closeEditor.emit(editor, QAbstractItemDelegate.EndEditHint.RevertModelCache)
            self.block_pasted.emit()
            return True
        if is_key and cast(QKeyEvent, event).key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            # Qt would commit only after the keys that are waiting, and so take them into this cell.
            self.commitData.emit(editor)
            self.closeEditor.emit(editor, QAbstractItemDelegate.EndEditHint.SubmitModelCache)
            return True
        return super().eventFilter(editor, event)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        usual = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        editor = QLineEdit(parent)
        editor.setAlignment(Qt.AlignmentFlag(index.data(Qt.ItemDataRole.TextAlignmentRole) or usual))
        heading = index.model().headerData(index.column(), Qt.Orientation.Horizontal) or ""
        editor.setAccessibleName(heading.replace("\n", " "))
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        # A plan that arrives while the planner types must not wipe the typing.
        line, text = cast(QLineEdit, editor), str(index.data(Qt.ItemDataRole.EditRole) or "")
        if not line.isModified() and line.text() != text:
            line.setText(text)

    def setModelData(self, editor: QWidget, model: Any, index: Index) -> None:
        if (text := cast(QLineEdit, editor).text()) != (index.data(Qt.ItemDataRole.EditRole) or ""):
            model.setData(index, text)
