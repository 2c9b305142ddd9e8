"""The dialog for an item's lots."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QWidget

from engine.buying.cycle import coming_demand
from engine.editing.typed import typed_number
from engine.inventory.ageing import unsold_lots
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.lots import Lot, merged
from engine.terms.term import Term
from engine.terms.units import QUANTITY
from gui.core.days import last_day
from gui.core.text import decimal_mark, number, tr, translated
from gui.widgets.form_dialog import FormDialog
from gui.widgets.number_field import editable_text
from gui.widgets.sheet import Cells, Index, SheetModel, SheetView

FEWEST_PERIODS = 52


class _Lots(SheetModel):
    """The units that can last be sold in each period, and those of them that will not be."""

    def __init__(self, lots: tuple[Lot, ...], calendar: Calendar | None, item: Item) -> None:
        super().__init__()
        self._calendar, self._item, self._forecast = calendar, item, coming_demand(item)[0]
        self._periods = max(
            [item.shelf_life or max(item.periods, FEWEST_PERIODS), *(lot.sell_by for lot in lots)]
        )
        self._take(merged(lots))

    def rowCount(self, parent: Index | None = None) -> int:
        return self._periods

    def columnCount(self, parent: Index | None = None) -> int:
        return 2

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) if index.column() else super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        if orientation == Qt.Orientation.Horizontal:
            return tr("Will expire unsold") if section else tr("Units to sell by then")
        return last_day(self._calendar, section + 1)

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role not in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return None
        if index.column():
            return number(units) if (units := self._unsold.get(index.row() + 1)) else ""
        return editable_text(self._units.get(index.row() + 1))

    def set_cells(self, cells: Cells, label: str) -> None:
        units: dict[int, Any] = dict(self._units)
        for (row, column), text in cells.items():
            try:
                if not column:
                    units[row + 1] = typed_number(text, replace(QUANTITY, optional=True), decimal_mark()) or 0
            except InputError as error:
                where = last_day(self._calendar, row + 1)
                raise InputError(Message("{field}: {cause}", field=where, cause=error.problems[0])) from None
        self._take(merged(Lot(quantity=quantity, sell_by=last) for last, quantity in units.items()))
        self.dataChanged.emit(self.index(0, 0), self.index(self._periods - 1, 1))

    def _take(self, lots: tuple[Lot, ...]) -> None:
        self.lots, self._units = lots, {lot.sell_by: lot.quantity for lot in lots}
        unsold = unsold_lots(self._item.model_copy(update={"lots": lots}), self._forecast)
        self._unsold = {lot.sell_by: units for lot, units in unsold}


def ask_lots(
    parent: QWidget,
    term: Term,
    value: tuple[Lot, ...],
    calendar: Calendar | None,
    item: Item,
    take: Callable[[Any], None],
) -> None:
    on_hand = tr("On hand: {units:,}.", units=item.on_hand)
    dialog = FormDialog(parent, translated(term.label), f"{translated(term.help)} {on_hand}")
    model = _Lots(value, calendar, item)
    view = SheetView(model, translated(term.label))
    view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    view.setCurrentIndex(model.index(0, 0))
    model.refused.connect(dialog.show_problem)
    dialog.form.addRow(view)
    dialog.resize(480, 400)
    view.setFocus()

    def finish() -> None:
        view.commit_typing()
        if (dated := sum(lot.quantity for lot in model.lots)) > max(item.on_hand, 0):
            raise InputError(
                Message(
                    "The lots hold {dated:,} units, but {units:,} are on hand.",
                    dated=dated,
                    units=item.on_hand,
                )
            )
        take(model.lots)

    dialog.run(finish)
