"""Gives the same costs and terms to many items, as one undo step."""

from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialogButtonBox, QGridLayout, QLineEdit, QScrollArea, QWidget

from engine.editing.scenarios import with_terms
from engine.editing.values import value_of
from engine.messages import InputError, Message
from engine.model.scenario import Scenario
from engine.terms.item_terms import GROUPS
from engine.terms.term import Term
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import tooltip, tr, translated
from gui.panels.item.term_editors import editor_for
from gui.widgets.choice import Choice
from gui.widgets.form_dialog import FormDialog


class _Field:
    """A term's editor, and the tick that says whether to apply it. Editing ticks it."""

    def __init__(self, term: Term, document: Document) -> None:
        self.term = term
        self.tick = QCheckBox(translated(term.label))
        self.tick.setToolTip(tooltip(translated(term.help)))
        self.editor = editor_for(term)
        self._shown = value_of(document.item, term.key)
        self.editor.show_value(self._shown, document.scenario, document.item)
        self.editor.committed.connect(self._tick_if_changed)
        widget = self.editor.widget
        self._text = widget if isinstance(widget, QLineEdit) else widget.findChild(QLineEdit)
        if self._text:
            self._text.textEdited.connect(lambda: self.tick.setChecked(True))

    def _tick_if_changed(self, value: Any) -> None:
        if value != self._shown:
            self.tick.setChecked(True)

    def value(self) -> Any:
        if isinstance(self._shown, tuple) and self._text and not self._text.text():
            return self._shown
        try:
            return self.editor.value()
        except InputError as error:
            self.editor.widget.setFocus()
            raise InputError(
                Message("{field}: {cause}", field=self.term.label, cause=error.problems[0])
            ) from None


class BulkEditDialog(FormDialog):
    def __init__(self, document: Document, selected: list[str], listed: list[str], parent: QWidget) -> None:
        explanation = tr(
            "Ticked fields are given to all the chosen items; the others stay as they are. "
            "The values shown are those of “{item}”.",
            item=document.item.label[:60],
        )
        super().__init__(parent, tr("Edit Many Items"), explanation)
        self._document = document
        everything = [item.id for item in document.scenario.items]
        self._scopes = {tr("The selected items ({count:,})", count=len(selected)): selected}
        if 0 < len(listed) < len(everything):
            self._scopes[tr("The items listed ({count:,})", count=len(listed))] = listed
        self._scopes[tr("All items ({count:,})", count=len(everything))] = everything
        self._scope = Choice()
        self._scope.addItems(list(self._scopes))
        self._scope.setCurrentIndex(0 if len(selected) > 1 else 1)
        self._fields: list[_Field] = []
        self.form.addRow(tr("Apply to"), self._scope)
        self.form.addRow(self._terms())
        self._scope.setFocus()
        self._apply = self.buttons.button(QDialogButtonBox.StandardButton.Ok)
        self._apply.setText(tr("Apply"))
        self.resize(560, min(620, self.screen().availableSize().height() - 60))
        self._task = Task(self)
        self._task.done.connect(self._finish_edit)
        self._task.failed.connect(lambda error: self.show_problem(translated(error)))
        self._task.running_changed.connect(self._apply.setDisabled)
        self.rejected.connect(self._task.abandon)

    def ask(self) -> None:
        self.run(self._start_edit)

    def accept(self) -> None:
        if not self._task.running:
            super().accept()

    def _terms(self) -> QScrollArea:
        page = QWidget()
        grid = QGridLayout(page)
        grid.setColumnMinimumWidth(1, 140)
        grid.setColumnStretch(2, 1)
        for group in GROUPS:
            if terms := [term for term in group.terms if term.in_bulk]:
                grid.addWidget(plain_label(translated(group.title), bold=True), grid.rowCount(), 0, 1, 3)
            for term in terms:
                field, row = _Field(term, self._document), grid.rowCount()
                unit = translated(term.unit_for(self._document.scenario.calendar) or "")
                for column, widget in enumerate(
                    (field.tick, field.editor.widget, plain_label(unit, muted=True))
                ):
                    grid.addWidget(widget, row, column)
                self._fields.append(field)
        area = QScrollArea()
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setWidgetResizable(True)
        area.setWidget(page)
        return area

    def _start_edit(self) -> None:
        values = {field.term.key: field.value() for field in self._fields if field.tick.isChecked()}
        if not values:
            raise InputError(Message("Change or tick at least one field."))
        scenario = self._document.scenario
        self._ids = ids = self._scopes[self._scope.currentText()]
        # Checking thousands of items takes too long for the window's thread.
        self._task.start(lambda job: with_terms(scenario, ids, values))

    def _finish_edit(self, scenario: Scenario) -> None:
        self._document.edit(tr("edit of many items"), scenario)
        self._document.notify(tr("Items changed: {count:,}.", count=len(self._ids)))
        self.accept()
