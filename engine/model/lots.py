"""Stock by the date on which it expires. The oldest is sold first."""

from collections import Counter
from collections.abc import Iterable

from engine.model import fields as f
from engine.model.record import Record


class Lot(Record):
    """A part of the stock on hand, with the last period in which it can be sold."""

    quantity: f.Units
    sell_by: f.Period


def merged(lots: Iterable[Lot]) -> tuple[Lot, ...]:
    """One for each period, oldest first."""
    units: Counter[int] = Counter()
    for lot in lots:
        units[lot.sell_by] += lot.quantity
    return tuple(Lot(quantity=units[last], sell_by=last) for last in sorted(units) if units[last])


def after_selling(lots: Iterable[Lot], units: int) -> tuple[Lot, ...]:
    left = []
    for lot in merged(lots):
        taken = min(max(units, 0), lot.quantity)
        units -= taken
        if taken < lot.quantity:
            left.append(Lot(quantity=lot.quantity - taken, sell_by=lot.sell_by))
    return tuple(left)


def aged(lots: Iterable[Lot]) -> tuple[Lot, ...]:
    """A period later, without those that have expired."""
    return tuple(Lot(quantity=lot.quantity, sell_by=lot.sell_by - 1) for lot in lots if lot.sell_by > 1)
