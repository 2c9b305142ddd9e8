"""The items as they will be after the import: their terms, then their forecast by period."""

from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt

from engine.editing.values import value_of
from engine.importing.importer import Preview
from engine.importing.meanings import MEANINGS, TERMS
from engine.model.item import Item
from engine.model.purchasing import OpenOrder
from engine.terms.item_terms import TERMS as ITEM_TERMS
from gui.core.text import decimals_of, number, percent, period_label, tr, translated
from gui.importing.cells_model import RIGHT, TOP, Index, Role


class ItemsModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self._preview = Preview()
        self._keys: list[str] = []
        self._periods = 0

    def show(self, preview: Preview, typed: set[str]) -> None:
        """There is a column for each term that the sheet gives or that was `typed`."""
        self.beginResetModel()
        self._preview = preview
        self._keys = [
            "id",
            *(key for key, term in TERMS.items() if term.field and key in preview.terms | typed),
        ]
        self._periods = max((len(item.demand.mean) for item in preview.items), default=0)
        self.endResetModel()

    def rowCount(self, parent: Index = TOP) -> int:
        return 0 if parent.isValid() else len(self._preview.items)

    def columnCount(self, parent: Index = TOP) -> int:
        return len(self._keys) + self._periods if self._periods and not parent.isValid() else 0

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role != Role.DisplayRole or orientation == Qt.Orientation.Vertical:
            return None
        if section < len(self._keys):
            return translated(MEANINGS[self._keys[section]].label)
        return period_label(self._preview.calendar, section - len(self._keys) + 1)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        item, period = self._preview.items[index.row()], index.column() - len(self._keys)
        key = self._keys[index.column()] if period < 0 else "forecast"
        if role == Role.TextAlignmentRole:
            return None if MEANINGS[key].kind in ("text", "choice") else RIGHT
        if role != Role.DisplayRole:
            return None
        if period < 0:
            return _term_text(item, key)
        return number(item.demand.mean[period], 3, trim=True) if period < item.periods else ""


def _term_text(item: Item, key: str) -> str:
    meaning = MEANINGS[key]
    value = value_of(item, meaning.field or key)
    if meaning.kind == "choice":
        return translated(ITEM_TERMS[meaning.field].choices[value])
    values = value if isinstance(value, tuple) else () if value is None else (value,)
    texts = [_value_text(entry, meaning.kind == "share") for entry in values[:3]]
    return "; ".join([*texts, "…"] if len(values) > 3 else texts)


def _value_text(value: str | float | OpenOrder, is_share: bool) -> str:
    if isinstance(value, OpenOrder):
        return tr("{quantity:,} in period {period}", quantity=value.quantity, period=value.period)
    if isinstance(value, str):
        return value
    return percent(value) if is_share else number(value, decimals_of(value))
