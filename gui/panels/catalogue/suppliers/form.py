"""A supplier's own fields."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QWidget

from engine.catalogue.editing import with_supplier
from engine.messages import InputError, Message
from engine.model.supplier import Supplier
from engine.terms.supplier_terms import SUPPLIER_TERMS
from engine.terms.term import Term
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.text import tr, translated
from gui.panels.item.term_editors import TermEditor, editor_for
from gui.widgets.notice import Notice

# In the supplier's own form, these need not say whose they are.
_LABELS = {
    "order_cost": Message("Order cost"),
    "closed": Message("Closed dates"),
    "lead_time": Message("Default lead time"),
    "address": Message("Address"),
}
TERMS = (
    Term("id", Message("Supplier id"), Message("The code by which items and imports name it."), kind="text"),
    Term("name", Message("Name"), Message("Shown in lists and on printouts."), kind="text"),
    *(replace(term, label=_LABELS.get(term.key, term.label)) for term in SUPPLIER_TERMS),
)


class SupplierForm(QWidget):
    # Carries the new id. It comes before the edit, so that the supplier stays selected.
    renaming = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._supplier: Supplier | None = None
        self._editors = [editor_for(term) for term in TERMS]
        self._notice = Notice()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        for index, editor in enumerate(self._editors):
            row, pair = divmod(index, 2)
            label = plain_label(translated(editor.term.label))
            label.setBuddy(editor.widget)
            grid.addWidget(label, row, 2 * pair)
            grid.addWidget(editor.widget, row, 2 * pair + 1)
            grid.setColumnStretch(2 * pair + 1, 1)
            editor.committed.connect(partial(self._commit, editor))
            editor.problem_changed.connect(partial(self._refuse, editor))
        grid.addWidget(plain_label(translated(TERMS[2].help), wrap=True, muted=True), row + 1, 0, 1, 4)
        grid.addWidget(self._notice, row + 2, 0, 1, 4)
        self.setFocusProxy(self._editors[0].widget)

    def show_supplier(self, supplier: Supplier) -> None:
        scenario = self._document.scenario
        own = (item for item in scenario.items if item.supplier == supplier.id)
        longest = max(own, key=lambda item: item.periods, default=self._document.item)
        self._supplier = supplier
        for editor in self._editors:
            editor.show_value(getattr(supplier, editor.term.key), scenario, longest)
        self._notice.show_error("")

    def _commit(self, editor: TermEditor, value: Any) -> None:
        if (old := self._supplier) is None or value == getattr(old, editor.term.key):
            self._notice.show_error("")
            return
        try:
            new = old.edited(**{editor.term.key: value})
            scenario = with_supplier(self._document.scenario, new, replacing=old.id)
        except InputError as error:
            editor.refuse(translated(error))
            return
        self.renaming.emit(new.id)
        self._document.edit(tr("supplier"), scenario)

    def _refuse(self, editor: TermEditor, problem: str) -> None:
        self._notice.show_error(problem and tr("{field}: {cause}", field=editor.term.label, cause=problem))
