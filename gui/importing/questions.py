"""What a sheet leaves out of its new items: three plain questions, and the rarer terms folded away."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFormLayout, QLabel, QVBoxLayout, QWidget

from engine.importing.meanings import TERMS
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.defaults import Defaults
from engine.terms.item_terms import TERMS as ITEM_TERMS
from engine.terms.term import Term
from engine.terms.units import PER_UNIT
from gui.core.controls import in_a_row, plain_label
from gui.core.text import number, period_unit, tooltip, tr, translated
from gui.importing.fields import choice_of
from gui.widgets.fold import Fold
from gui.widgets.number_field import NumberField

# Each with the terms that answer it as well.
QUESTIONS = {
    "lead_time": (Message("How long does a delivery take?"), ()),
    "in_stock": (Message("How often should an item be in stock?"), ("fill_rate", "shortage_cost")),
    "order_cost": (Message("What does it cost to place an order for one item?"), ()),
}
_MORE = (
    "holding_percent",
    "unit_value",
    "holding_cost",
    "shortage_cost",
    "fill_rate",
    "unit_cost",
    "review_cost",
    "extra_order_cost",
    "cv",
)
_UNIT_VALUE = Term(
    "unit_value",
    Message("Value if unpriced"),
    Message(
        "What the holding rate is taken of, for an item with neither a unit cost nor a selling price. "
        "No purchase order shows it."
    ),
    PER_UNIT,
)


class Questions(QWidget):
    """A field that is left alone shows the answer that holds. One that is typed in overrules it."""

    changed = Signal()

    def __init__(self, *, with_product_terms: bool = True) -> None:
        super().__init__()
        self.fields: dict[str, NumberField] = {}
        self._units: dict[str, QLabel] = {}
        self._typed: set[str] = set()
        self._asked: dict[str, QWidget] = {}
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        for key, (question, _) in QUESTIONS.items():
            self._asked[key] = block = QWidget()
            lines = QVBoxLayout(block)
            lines.setContentsMargins(0, 2, 0, 2)
            lines.setSpacing(3)
            lines.addWidget(plain_label(translated(question), wrap=True))
            lines.addWidget(self._row(key))
            column.addWidget(block)
        self._holding = plain_label(muted=True, wrap=True)
        column.addWidget(self._holding)
        self._form = QFormLayout(more := QWidget(), verticalSpacing=4)
        self._form.setContentsMargins(0, 0, 0, 4)
        self._rows = {
            key: self._row(key) for key in _MORE if with_product_terms or key in Defaults.model_fields
        }
        for key, row in self._rows.items():
            self._form.addRow(translated(_term(key).label), row)
        shapes = _term("distribution")
        self._shape = choice_of(
            {None if v == "auto" else v: translated(t) for v, t in shapes.choices.items()}
        )
        self._shape.setAccessibleName(translated(shapes.label))
        self._shape.currentIndexChanged.connect(self.changed)
        self._form.addRow(translated(shapes.label), self._shape)
        self._form.setRowVisible(self._shape, False)
        self._more = Fold(tr("More terms"), more, False)
        column.addWidget(self._more)

    def values(self) -> dict[str, Any]:
        """What was typed. Raises InputError while a number is mistyped."""
        values = {key: self._read(key) for key in self.fields if key in self._typed}
        values["distribution"] = self._shape.currentData()
        values = {key: value for key, value in values.items() if value is not None}
        if {"holding_cost", "holding_percent"} <= values.keys():
            raise InputError(Message("Give either a holding cost or a holding rate."))
        if {"in_stock", "fill_rate"} <= values.keys():
            raise InputError(Message("Give either an in-stock target or a fill-rate target."))
        return values

    def fill(self, defaults: Defaults) -> None:
        """As if these had been typed."""
        for key, field in self.fields.items():
            field.set_value(getattr(defaults, key))
            self._typed.add(key)

    def show_answers(self, answers: dict[str, Any], calendar: Calendar | None) -> None:
        """`answers` are those that some new item takes. A question that none needs is not asked."""
        for key, field in self.fields.items():
            self._units[key].setText(translated(_term(key).unit_for(calendar) or ""))
            field.setPlaceholderText(field.text_for(answers.get(key)))
            if key not in self._typed:
                field.set_value(answers.get(key))
                if field.hasFocus():
                    field.selectAll()
        self._units["in_stock"].setText(tr("% of {periods}", periods=period_unit(calendar, plural=True)))
        for key, (_, others) in QUESTIONS.items():
            self._asked[key].setVisible(not {key, *others}.isdisjoint({*answers, *self._typed}))
        self._holding.setText(_holding_sentence(answers, calendar))
        self._holding.setVisible(bool(self._holding.text()))

    def offer_spread(self, is_offered: bool) -> None:
        """A forecast from sales has its own."""
        for widget in (self._rows["cv"], self._shape):
            self._form.setRowVisible(widget, is_offered)

    def unfolded(self, key: str) -> QWidget | None:
        """The field, brought into sight."""
        if key in self._rows:
            self._more.header.setChecked(True)
        return self.fields.get(key)

    def _row(self, key: str) -> QWidget:
        term, row = _term(key), QWidget()
        self.fields[key] = field = NumberField(replace(term.limits, optional=True, default=None))
        field.setAccessibleName(translated(term.label))
        field.setToolTip(tooltip(translated(term.help)))
        field.setFixedWidth(field.fontMetrics().horizontalAdvance("0") * 9)
        field.textEdited.connect(lambda: self._typed.add(key))
        field.textEdited.connect(self.changed)
        self._units[key] = plain_label(muted=True, wrap=True)
        row.setLayout(in_a_row(field, (self._units[key], 1)))
        return row

    def _read(self, key: str) -> float | None:
        try:
            return self.fields[key].value()
        except InputError as error:
            cause = Message("{field}: {cause}", field=_term(key).label, cause=error.problems[0])
            raise InputError(cause) from None


def _term(key: str) -> Term:
    return _UNIT_VALUE if key == "unit_value" else ITEM_TERMS[TERMS[key].field]


def _holding_sentence(answers: dict[str, Any], calendar: Calendar | None) -> str:
    if "holding_cost" in answers:
        cost, unit = number(answers["holding_cost"], 4, trim=True), _term("holding_cost").unit_for(calendar)
        return tr("Keeping stock is taken to cost {cost} {unit}.", cost=cost, unit=unit)
    if "holding_percent" not in answers:
        return ""
    text = tr(
        "Keeping stock is taken to cost {rate:g}% of its value a year.", rate=answers["holding_percent"]
    )
    if "unit_value" in answers:
        value = number(answers["unit_value"], 2, trim=True)
        text += " " + tr("Until its price is known, a unit counts as worth {value}.", value=value)
    return text
