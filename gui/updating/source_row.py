"""One export on the Update page: where it comes from, and the ways to change that."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QMenu, QPushButton, QSizePolicy, QWidget

from engine.model.sources import Kind, Source
from engine.sources.export import Export
from engine.sources.paths import pattern_for
from engine.sources.trust import described
from engine.updating.report import EXPORT_NAMES
from gui.core.controls import action, button, in_a_column, in_a_row, plain_label
from gui.core.text import date_label, menu_text, tooltip, tr, translated
from gui.widgets.notice import Notice

_WIDEST_PATTERN = 130


def kind_name(kind: Kind) -> str:
    return translated(EXPORT_NAMES[kind])


class SourceRow(QWidget):
    file_wanted = Signal()
    query_wanted = Signal()
    sheet_wanted = Signal()
    again_wanted = Signal()
    # Another `Source`, or None.
    changed = Signal(object)

    def __init__(self, kind: Kind) -> None:
        super().__init__()
        self.setAccessibleName(kind_name(kind))
        self._kind = kind
        self._source: Source | None = None
        self._export: Export | None = None
        name = plain_label(kind_name(kind), bold=True)
        name.setMinimumWidth(name.fontMetrics().horizontalAdvance(kind_name("orders")) + 16)
        self._what = plain_label()
        self._what.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._newest = QCheckBox()
        self._newest.setAccessibleName(tr("Take the newest file with such a name"))
        words = self.fontMetrics().horizontalAdvance(tr("Always the newest {pattern}", pattern=""))
        self._newest.setFixedWidth(words + _WIDEST_PATTERN + 28)
        self._newest.clicked.connect(self._switch_pattern)
        self._again = button(tr("Use it anyway"), self.again_wanted.emit)
        self._sheet = button(tr("Sheet…"), self.sheet_wanted.emit, tr("See and correct how it is read"))
        self._change = QPushButton(autoDefault=False)
        self._none = action(self, tr("None"), lambda: self.changed.emit(None))
        menu = QMenu(self)
        menu.addAction(action(self, tr("A file…"), self.file_wanted.emit))
        menu.addAction(action(self, tr("A database query…"), self.query_wanted.emit))
        menu.addAction(self._none)
        self._change.setMenu(menu)
        self._problem = Notice()
        row = in_a_row(name, (self._what, 1), self._newest, self._again, self._sheet, self._change)
        self.setLayout(in_a_column(row, self._problem))

    def show_source(
        self, source: Source | None, export: Export | None = None, problem: str = "", is_stale: bool = False
    ) -> None:
        self._source, self._export = source, export
        self._what.setText(self._text())
        self._what.setEnabled(source is not None)
        self._what.setToolTip(tooltip(translated(described(source))[:2_000]) if source else "")
        self._change.setText(tr("Change") if source else tr("Choose"))
        self._none.setVisible(source is not None)
        self._sheet.setVisible(export is not None)
        self._again.setVisible(is_stale)
        self._problem.show_error(problem)
        pattern = source and export and (source.pattern or pattern_for(source.file or ""))
        self._newest.setVisible(bool(pattern))
        if source and pattern:
            name = self.fontMetrics().elidedText(
                Path(pattern).name, Qt.TextElideMode.ElideMiddle, _WIDEST_PATTERN
            )
            self._newest.setText(menu_text(tr("Always the newest {pattern}", pattern=name)))
            self._newest.setToolTip(tooltip(pattern))
            self._newest.setChecked(source.pattern is not None)
            # The export's name alone does not tell in which of several folders it was found.
            self._newest.setEnabled("*" not in str(Path(pattern).parent))

    def _text(self) -> str:
        if export := self._export:
            day, time = date_label(export.made.date(), weekday=True), f"{export.made:%H:%M}"
            return tr("{name}, of {date} at {time}", name=export.label, date=day, time=time)
        if source := self._source:
            return source.database or Path(source.file or source.pattern or "").name
        return {
            "sales": tr("Dated sales. They may overlap what is known"),
            "stock": tr("What is on the shelf now"),
            "orders": tr("All purchase orders that are still open"),
        }[self._kind]

    def _switch_pattern(self) -> None:
        if self._source and self._source.file:
            self.changed.emit(Source(pattern=pattern_for(self._source.file)))
        elif self._source and self._source.pattern and self._export:
            file = Path(self._source.pattern).with_name(self._export.label)
            self.changed.emit(Source(file=file.as_posix()))
