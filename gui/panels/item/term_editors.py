"""The control that edits each kind of term, for the terms panel and for editing many items at once."""

from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QComboBox, QLineEdit, QPushButton, QWidget

from engine.buying.punctuality import Lateness
from engine.editing.typed import YearlyShare, typed_holding
from engine.model.fields import LONGEST_TEXT
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.terms.item_terms import TERMS
from engine.terms.term import Term
from gui.core.days import shutdown_label
from gui.core.text import decimal_mark, menu_text, number, percent, period_label, tooltip, tr, translated
from gui.panels.item import term_dialogs
from gui.widgets.choice import Choice
from gui.widgets.number_field import NumberField
from gui.widgets.text_field import TextField


class TermEditor(QObject):
    """Call `show_value` before use. Values are as `engine.editing.scenarios.with_terms` takes them."""

    committed = Signal(object)
    # Why what was typed is refused, or "" once it no longer is.
    problem_changed = Signal(str)

    def __init__(self, term: Term, widget: QWidget) -> None:
        super().__init__(widget)
        self.term, self.widget = term, widget
        self.blank = translated(term.blank or "")
        widget.setAccessibleName(translated(term.label))
        widget.setToolTip(tooltip(translated(term.help)))

    def show_value(self, value: Any, scenario: Scenario, item: Item) -> None:
        """`scenario` and `item` give the dates and suppliers to choose from."""
        raise NotImplementedError

    def value(self) -> Any:
        """Raises `InputError` for bad text."""
        raise NotImplementedError

    def follow(self, scenario: Scenario, item: Item) -> None:
        """The item has changed, though perhaps not this value."""

    def refuse(self, problem: str) -> None:
        self.problem_changed.emit(problem)


class _HoldingField(NumberField):
    """It takes 25% as well as an amount."""

    def value(self) -> Any:
        if "%" not in self.text():
            return super().value()
        return typed_holding(self.text(), self.limits, TERMS["costs.holding_percent"].limits, decimal_mark())

    def text_for(self, value: Any) -> str:
        if isinstance(value, YearlyShare):
            return tr("{number}%", number=super().text_for(value.percent))
        return super().text_for(value)


class _Typed(TermEditor):
    def __init__(self, term: Term) -> None:
        numbers = _HoldingField if term.key == "costs.holding" else NumberField
        self.field = numbers(term.limits) if term.kind == "number" else TextField()
        super().__init__(term, self.field)
        self.field.committed.connect(self.committed)
        self.field.problem_changed.connect(self.problem_changed)

    def show_value(self, value: Any, scenario: Scenario, item: Item) -> None:
        listed = isinstance(value, tuple)
        self.field.setPlaceholderText(tr("by period") if listed else self.blank)
        self.field.set_value(None if listed else value)

    def value(self) -> Any:
        return self.field.value()

    def refuse(self, problem: str) -> None:
        self.field.refuse(problem)


class _Choice(TermEditor):
    def __init__(self, term: Term) -> None:
        self.box = Choice()
        super().__init__(term, self.box)
        self.box.addItems([translated(label) for label in term.choices.values()])
        self.box.activated.connect(lambda: self.committed.emit(self.value()))

    def show_value(self, value: Any, scenario: Scenario, item: Item) -> None:
        self.box.setCurrentIndex(list(self.term.choices).index(value))

    def value(self) -> Any:
        return list(self.term.choices)[self.box.currentIndex()]


class _Supplier(TermEditor):
    def __init__(self, term: Term) -> None:
        self.box = Choice()
        super().__init__(term, self.box)
        self._suppliers: object = None
        field = QLineEdit(maxLength=LONGEST_TEXT, placeholderText=self.blank)
        self.box.setLineEdit(field)
        self.box.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self.box.activated.connect(lambda: self.committed.emit(self.value()))
        field.editingFinished.connect(lambda: self.committed.emit(self.value()))
        field.editingFinished.connect(lambda: field.selectAll() if field.hasFocus() else None)

    def show_value(self, value: Any, scenario: Scenario, item: Item) -> None:
        if scenario.suppliers != self._suppliers:
            self._suppliers = scenario.suppliers
            self.box.clear()
            self.box.addItems(["", *(supplier.id for supplier in scenario.suppliers)])
        self.box.setCurrentIndex(self.box.findText(value or ""))
        self.box.setEditText(value or "")

    def value(self) -> str | None:
        text = self.box.currentText()
        return (text if self.box.findText(text) >= 0 else text.strip()) or None


class _InDialog(TermEditor):
    """A button that sums the value up and opens a dialog to change it."""

    def __init__(self, term: Term) -> None:
        self.button = QPushButton(autoDefault=False)
        super().__init__(term, self.button)
        self.button.clicked.connect(self._open)

    def show_value(self, value: Any, scenario: Scenario, item: Item) -> None:
        self._value, self._scenario, self._item = value, scenario, item
        self.button.setText(menu_text(self._summary() if value else tr("Add…")))
        self.button.setAccessibleDescription(self.button.text())

    def value(self) -> Any:
        return self._value

    def follow(self, scenario: Scenario, item: Item) -> None:
        self._scenario, self._item = scenario, item

    def _summary(self) -> str:
        value = self._value
        if self.term.kind == "delays":
            share = Lateness.of(value).share
            return tr("{share} late", share=percent(share, 0)) if share else tr("on time")
        if self.term.kind in ("open_orders", "lots"):
            return tr("{quantity:,} units", quantity=sum(order.quantity for order in value))
        if self.term.kind == "price_breaks":
            first = min(step.quantity for step in value)
            return (
                tr("from {quantity:,}", quantity=first)
                if len(value) == 1
                else tr("{count:,} prices", count=len(value))
            )
        if self.term.kind == "shutdowns":
            return (
                shutdown_label(value[0]) if len(value) == 1 else tr("{count:,} shutdowns", count=len(value))
            )
        if self.term.kind == "periods":
            first = period_label(self._scenario.calendar, value[0], year=False)
            return first if len(value) == 1 else tr("{count:,} dates", count=len(value))
        if isinstance(value.s, tuple) or isinstance(value.S, tuple):
            return tr("by period")
        return f"{number(value.s)} – {number(value.S)}"

    def _open(self) -> None:
        ask = term_dialogs.BY_KIND[self.term.kind]
        ask(self.button, self.term, self._value, self._scenario.calendar, self._item, self._take)

    def _take(self, value: Any) -> None:
        self.show_value(value, self._scenario, self._item)
        self.committed.emit(value)


def editor_for(term: Term) -> TermEditor:
    kinds = {"number": _Typed, "text": _Typed, "choice": _Choice, "supplier": _Supplier}
    return kinds.get(term.kind, _InDialog)(term)
