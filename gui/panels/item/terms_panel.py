"""The selected item's costs and supply terms: the common ones open, the rest folded away."""

from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QFrame, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from engine.editing.scenarios import with_terms
from engine.editing.typed import YearlyShare
from engine.editing.values import value_of
from engine.messages import InputError
from engine.terms.item_terms import GROUPS
from engine.terms.term import Group, Term
from gui.core.controls import busy, plain_label
from gui.core.document import Document
from gui.core.text import tr, translated
from gui.panels.item.refresher import Refresher
from gui.panels.item.term_editors import editor_for
from gui.panels.item.term_remarks import group_remark, unit_text
from gui.widgets.fold import Fold
from gui.widgets.notice import Notice

HELP_LINES = 4
_WIDE = ("text", "choice", "supplier")
_UNSEEN = object()


class _Row:
    """A term's name and unit, its editor, and beneath them why its text was refused."""

    def __init__(self, term: Term, rows: QVBoxLayout) -> None:
        self.term, self.editor, self.shown = term, editor_for(term), _UNSEEN
        # A good value that the item's other terms do not allow yet.
        self.refused: Any = _UNSEEN
        self.unit = plain_label(muted=True, wrap=True, scale=0.88)
        self.problem = Notice()
        label, widget = plain_label(translated(term.label), wrap=True), self.editor.widget
        self.label = label
        label.setBuddy(widget)
        label.setToolTip(widget.toolTip())
        widget.setFixedWidth(round(widget.fontMetrics().height() * (8.2 if term.kind in _WIDE else 5.6)))
        names = QVBoxLayout()
        names.setSpacing(0)
        names.addWidget(label)
        names.addWidget(self.unit)
        line = QHBoxLayout()
        line.addLayout(names, 1)
        line.addWidget(widget)
        rows.addLayout(line)
        rows.addWidget(self.problem)
        self.editor.problem_changed.connect(self._show_problem)

    def _show_problem(self, problem: str) -> None:
        self.refused = _UNSEEN
        self.problem.show_error(problem)


class TermsPanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__(accessibleName=tr("Costs and terms"), minimumWidth=250)
        self._document = document
        self._rows: dict[QObject, _Row] = {}
        self._folds: list[tuple[Group, Fold]] = []
        self._context: object = None
        content = QWidget()
        column = QVBoxLayout(content)
        column.setSpacing(0)
        column.setContentsMargins(0, 0, 2, 0)
        for group in GROUPS:
            fold = Fold(translated(group.title), self._body(group), group.common)
            fold.header.toggled.connect(self._show_remarks)
            self._folds.append((group, fold))
            column.addWidget(fold)
        column.addStretch()
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setWidget(content)
        self._help = plain_label(
            tr("Select a field to read what it means."), wrap=True, muted=True, scale=0.92
        )
        self._help.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._help.setMinimumHeight(HELP_LINES * self._help.fontMetrics().lineSpacing())
        layout = QVBoxLayout(self)
        layout.setSpacing(6)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(scroll, 1)
        layout.addWidget(self._help)
        Refresher(document, self, self._refresh, table_only=True)

    def _body(self, group: Group) -> QWidget:
        body = QWidget()
        rows = QVBoxLayout(body)
        rows.setSpacing(3)
        rows.setContentsMargins(16, 0, 0, 7)
        for term in group.terms:
            row = _Row(term, rows)
            row.editor.committed.connect(partial(self._commit, row))
            row.editor.widget.installEventFilter(self)
            self._rows[row.editor.widget] = row
        return body

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            self._help.setText(translated(self._rows[watched].term.help))
        return False

    def _refresh(self) -> None:
        """Only fields whose value changed are touched, so a plan that arrives never wipes any typing."""
        scenario, item = self._document.scenario, self._document.item
        context = (item.id, scenario.calendar, scenario.suppliers)
        for row in self._rows.values():
            value = value_of(item, row.term.key)
            if context != self._context or value != row.shown:
                row.shown = value
                row.editor.show_value(value, scenario, item)
                row.problem.show_error("")
            row.editor.follow(scenario, item)
            row.unit.setText(unit_text(row.term, self._document))
            row.unit.setVisible(bool(row.unit.text()))
            if row.term.key == "source":
                # Only a product that is kept by place can have a warehouse.
                for widget in (row.label, row.editor.widget):
                    widget.setVisible(bool(item.location or item.source))
        self._context = context
        self._show_remarks()

    def _show_remarks(self) -> None:
        for group, fold in self._folds:
            fold.header.set_remark(group_remark(group, self._document, is_open=fold.header.isChecked()))

    def _commit(self, row: _Row, value: Any) -> None:
        document, term, before = self._document, row.term, self._document.item
        if value == value_of(before, term.key):
            return
        try:
            with busy():
                scenario = with_terms(document.scenario, [before.id], {term.key: value})
        except InputError as error:
            row.editor.refuse(translated(error))
            row.refused = value
            return
        if isinstance(value, YearlyShare):
            # It has gone to the field for the rate.
            row.editor.show_value(None, scenario, scenario.item(before.id))
        document.edit(translated(term.label), scenario, select=value if term.key == "id" else None)
        for other in (other.term for other in self._rows.values() if other is not row):
            if value_of(before, other.key) is not None and value_of(document.item, other.key) is None:
                document.notify(tr("{field} replaces {other}.", field=term.label, other=other.label))
        for waiting in [other for other in self._rows.values() if other.refused is not _UNSEEN]:
            value, waiting.refused = waiting.refused, _UNSEEN
            self._commit(waiting, value)
