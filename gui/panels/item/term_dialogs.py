"""Dialogs for the terms that are more than one value: sets of dates, open orders and the current rule."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialogButtonBox, QListWidget, QListWidgetItem, QWidget

from engine.editing.typed import typed_number
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import CurrentRule, Item
from engine.model.purchasing import OpenOrder
from engine.terms.current_rule import RULE_LEVELS
from engine.terms.term import Term
from engine.terms.units import PERIOD_COUNT, QUANTITY
from gui.core.text import decimal_mark, period_label, period_unit, tr, translated
from gui.panels.item.closure_dialogs import ask_shutdowns
from gui.panels.item.lateness_dialog import ask_lateness
from gui.panels.item.lots_dialog import ask_lots
from gui.panels.item.price_break_dialog import ask_price_breaks
from gui.widgets.choice import period_choice
from gui.widgets.form_dialog import FormDialog
from gui.widgets.number_field import editable_text
from gui.widgets.sheet import Cells, Index, SheetModel, SheetView

Take = Callable[[Any], None]


def ask_periods(
    parent: QWidget, term: Term, value: tuple[int, ...], calendar: Calendar | None, item: Item, take: Take
) -> None:
    dialog = FormDialog(parent, translated(term.label), translated(term.help))
    dates, chosen = QListWidget(), set(value)
    dates.setAccessibleName(translated(term.label))
    periods = sorted({*range(1, item.periods + 1), *value})
    for period in periods:
        entry = QListWidgetItem(period_label(calendar, period, weekday=True), dates)
        entry.setCheckState(Qt.CheckState.Checked if period in chosen else Qt.CheckState.Unchecked)
    dialog.form.addRow(dates)
    dates.setFocus()

    def clear() -> None:
        for row in range(len(periods)):
            dates.item(row).setCheckState(Qt.CheckState.Unchecked)

    dialog.buttons.addButton(tr("Clear All"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(clear)
    checked = Qt.CheckState.Checked
    dialog.run(
        lambda: take(tuple(p for row, p in enumerate(periods) if dates.item(row).checkState() == checked))
    )


class _Arrivals(SheetModel):
    """The quantity due in each period."""

    def __init__(self, orders: tuple[OpenOrder, ...], calendar: Calendar | None, periods: int) -> None:
        super().__init__()
        self.orders, self._calendar = orders, calendar
        self._periods = max([periods, *(order.period for order in orders)])

    def rowCount(self, parent: Index | None = None) -> int:
        return self._periods

    def columnCount(self, parent: Index | None = None) -> int:
        return 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        if orientation == Qt.Orientation.Horizontal:
            return tr("Units arriving")
        return period_label(self._calendar, section + 1, weekday=True)

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return editable_text(sum(o.quantity for o in self.orders if o.period == index.row() + 1) or None)
        return None

    def set_cells(self, cells: Cells, label: str) -> None:
        due = {}
        for (row, _), text in cells.items():
            try:
                due[row + 1] = typed_number(text, replace(QUANTITY, optional=True), decimal_mark())
            except InputError as error:
                where = period_label(self._calendar, row + 1)
                raise InputError(Message("{field}: {cause}", field=where, cause=error.problems[0])) from None
        # What was placed on a purchase order is received, moved or cancelled with that order.
        kept = [order for order in self.orders if order.period not in due or order.order]
        new = []
        for period, quantity in due.items():
            placed = sum(order.quantity for order in kept if order.period == period)
            if (quantity or 0) < placed:
                raise InputError(
                    Message(
                        "{date}: {quantity:,} units are on a purchase order. "
                        "Move or cancel them on the Orders page.",
                        date=period_label(self._calendar, period),
                        quantity=placed,
                    )
                )
            if rest := (quantity or 0) - placed:
                new.append(OpenOrder(period=period, quantity=rest))
        self.orders = tuple(sorted(kept + new, key=lambda order: order.period))
        self.dataChanged.emit(self.index(0, 0), self.index(self._periods - 1, 0))


def ask_open_orders(
    parent: QWidget,
    term: Term,
    value: tuple[OpenOrder, ...],
    calendar: Calendar | None,
    item: Item,
    take: Take,
) -> None:
    dialog = FormDialog(parent, translated(term.label), translated(term.help))
    arrivals = _Arrivals(value, calendar, item.periods + item.lead_time)
    view = SheetView(arrivals, translated(term.label))
    view.horizontalHeader().setStretchLastSection(True)
    view.setCurrentIndex(arrivals.index(0, 0))
    arrivals.refused.connect(dialog.show_problem)
    dialog.form.addRow(view)
    dialog.resize(380, 440)
    view.setFocus()

    def finish() -> None:
        view.commit_typing()
        take(arrivals.orders)

    dialog.run(finish)


def ask_rule(
    parent: QWidget, term: Term, value: CurrentRule | None, calendar: Calendar | None, item: Item, take: Take
) -> None:
    dialog = FormDialog(parent, translated(term.label), translated(term.help))
    given = (value.s, value.S) if value else (None, None)
    levels = [
        dialog.add_number(
            translated(level.label), replace(level.limits, optional=True), None, tr("by period")
        )
        if isinstance(old, tuple)
        else dialog.add_number(translated(level.label), level.limits, old)
        for level, old in zip(RULE_LEVELS, given, strict=True)
    ]
    label = tr("Review every ({periods})", periods=period_unit(calendar, plural=True))
    every = dialog.add_number(label, PERIOD_COUNT, value.every if value else 1)
    first = period_choice(
        calendar, max(item.periods, value.first if value else 1), value.first if value else 1
    )
    dialog.form.addRow(tr("First review"), first)

    def finish() -> None:
        s, S = (old if (new := read()) is None else new for read, old in zip(levels, given, strict=True))
        if isinstance(s, int) and isinstance(S, int) and s >= S:
            raise InputError(Message("The max (S) must be above the min (s)."))
        take(CurrentRule(s=s, S=S, every=every(), first=first.currentIndex() + 1))

    def remove() -> None:
        take(None)
        dialog.reject()

    if value:
        dialog.buttons.addButton(tr("Remove Rule"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(
            remove
        )
    dialog.run(finish)


BY_KIND: dict[str, Callable[..., None]] = {
    "periods": ask_periods,
    "open_orders": ask_open_orders,
    "price_breaks": ask_price_breaks,
    "delays": ask_lateness,
    "lots": ask_lots,
    "rule": ask_rule,
    "shutdowns": ask_shutdowns,
}
