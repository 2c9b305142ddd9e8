"""The dialog for an item's price breaks."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QWidget

from engine.editing.typed import typed_number
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.prices import list_price
from engine.model.purchasing import PriceBreak
from engine.terms.term import Limits, Term
from engine.terms.units import QUANTITY
from gui.core.text import decimal_mark, tr, translated
from gui.widgets.form_dialog import FormDialog
from gui.widgets.number_field import editable_text, short_text
from gui.widgets.sheet import Cells, Index, SheetModel, SheetView

SPARE_ROWS = 8
COLUMNS = (
    (Message("From quantity"), replace(QUANTITY, minimum=1, optional=True)),
    (Message("Unit cost"), Limits(optional=True)),
)


class _Breaks(SheetModel):
    def __init__(self, breaks: tuple[PriceBreak, ...]) -> None:
        super().__init__()
        self._rows: list[list[Any]] = [[step.quantity, step.unit] for step in breaks]
        self._rows += [[None, None] for _ in range(SPARE_ROWS)]

    def rowCount(self, parent: Index | None = None) -> int:
        return len(self._rows)

    def columnCount(self, parent: Index | None = None) -> int:
        return len(COLUMNS)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != Qt.ItemDataRole.DisplayRole:
            return None
        return translated(COLUMNS[section][0]) if orientation == Qt.Orientation.Horizontal else section + 1

    def data(self, index: Index, role: int = 0) -> Any:
        if role == Qt.ItemDataRole.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return editable_text(self._rows[index.row()][index.column()])
        return None

    def set_cells(self, cells: Cells, label: str) -> None:
        values = {}
        for (row, column), text in cells.items():
            title, limits = COLUMNS[column]
            try:
                values[row, column] = typed_number(text, limits, decimal_mark())
            except InputError as error:
                raise InputError(Message("{field}: {cause}", field=title, cause=error.problems[0])) from None
        for (row, column), value in values.items():
            self._rows[row][column] = value
        self.dataChanged.emit(self.index(0, 0), self.index(len(self._rows) - 1, 1))

    def breaks(self) -> tuple[PriceBreak, ...]:
        prices: dict[int, float] = {}
        for number, (quantity, unit) in enumerate(self._rows, 1):
            if (quantity is None) != (unit is None):
                raise InputError(Message("Row {row} needs both a quantity and a unit cost.", row=number))
            if quantity in prices:
                raise InputError(Message("The quantity {quantity:,} has two prices.", quantity=quantity))
            if quantity is not None:
                prices[quantity] = unit
        return tuple(PriceBreak.model_validate({"from": q, "unit": prices[q]}) for q in sorted(prices))


def ask_price_breaks(
    parent: QWidget,
    term: Term,
    value: tuple[PriceBreak, ...],
    calendar: Calendar | None,
    item: Item,
    take: Callable[[Any], None],
) -> None:
    below = tr("Below the first, a unit costs {price}.", price=short_text(list_price(item)))
    dialog = FormDialog(parent, translated(term.label), f"{translated(term.help)} {below}")
    model = _Breaks(value)
    view = SheetView(model, translated(term.label))
    view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
    view.setCurrentIndex(model.index(0, 0))
    model.refused.connect(dialog.show_problem)
    dialog.form.addRow(view)
    dialog.resize(380, 380)
    view.setFocus()

    def finish() -> None:
        view.commit_typing()
        take(model.breaks())

    dialog.run(finish)
