"""Picking export files, and approving the sources of a scenario that came from elsewhere."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFileDialog, QPlainTextEdit, QWidget

from engine.model.sources import Kind, Source
from engine.sources.trust import described
from engine.tables.options import TABLE_SUFFIXES
from gui.core.controls import button, in_a_column, in_a_row
from gui.core.text import tr, translated
from gui.updating.source_row import kind_name
from gui.widgets.notice import Notice


def choose_files(parent: QWidget, beside: Path | None, folder: Path | None, *, several: bool) -> list[Path]:
    kinds = [
        tr("Spreadsheets ({patterns})", patterns=" ".join(f"*{suffix}" for suffix in TABLE_SUFFIXES)),
        tr("All files ({patterns})", patterns="*"),
    ]
    dialog = QFileDialog(parent, tr("Choose Exports"), str(beside.parent if beside else folder or ""))
    dialog.setNameFilters(kinds)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles if several else QFileDialog.FileMode.ExistingFile)
    names = dialog.selectedFiles() if dialog.exec() else []
    dialog.deleteLater()
    return [Path(name) for name in names]


class TrustPanel(QWidget):
    approved = Signal()

    def __init__(self) -> None:
        super().__init__()
        notice = Notice()
        notice.show_warning(
            tr(
                "These sources were set elsewhere, and nothing has been read. Read them only if you trust "
                "them: a database is sent your password."
            )
        )
        self._text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self._text.setAccessibleName(tr("Sources to approve"))
        read = button(tr("Trust and read them"), self.approved.emit)
        self.setLayout(in_a_column(notice, self._text, in_a_row(read, None)))
        self.hide()

    def show_sources(self, sources: Mapping[Kind, Source]) -> None:
        lines = (f"{kind_name(kind)}: {translated(described(source))}" for kind, source in sources.items())
        self._text.setPlainText("\n\n".join(lines))
        self.setVisible(bool(sources))
