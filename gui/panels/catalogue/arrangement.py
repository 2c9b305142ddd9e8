"""Which items the list shows, and in what order."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from engine.catalogue.attention import Concern
from engine.messages import Message
from engine.model.item import Item
from engine.overview.classes import abc_classes
from gui.panels.catalogue.search import folded, matching
from gui.panels.catalogue.standings import Standing

_DIGITS = re.compile(r"\d+")


def _natural(text: str | None) -> tuple[bool, str]:
    """Puts A2 before A10, and blanks last."""
    return not text, _DIGITS.sub(lambda digits: digits[0].zfill(20), folded(text or ""))


def _largest_first(amount: float | None) -> float:
    return float("inf") if amount is None else -amount


@dataclass(frozen=True, eq=False)
class Order:
    label: Message
    key: Callable[[Item, Standing], Any]


ORDERS = (
    Order(Message("Needs attention first"), lambda item, standing: standing.attention.rank),
    Order(Message("By id"), lambda item, standing: _natural(item.id)),
    Order(Message("By name"), lambda item, standing: _natural(item.name)),
    Order(Message("By supplier"), lambda item, standing: _natural(item.supplier)),
    Order(Message("Highest cost first"), lambda item, standing: _largest_first(standing.cost)),
    Order(Message("Largest saving first"), lambda item, standing: _largest_first(standing.saving)),
    Order(Message("Largest order first"), lambda item, standing: -standing.attention.order_now),
    Order(Message("As entered"), lambda item, standing: 0),
)
CONCERN_NAMES = {
    Concern.ORDER_NOW: Message("Order now"),
    Concern.SHORTAGE: Message("Shortage coming"),
    Concern.TARGET_MISSED: Message("Target missed"),
    Concern.FAILED: Message("Failed"),
}


@dataclass(frozen=True)
class Arrangement:
    search: str = ""
    # Only items with one of these are shown; none means all items.
    concerns: frozenset[Concern] = frozenset()
    # Only items of this ABC class are shown, if there is one.
    grade: str = ""
    order: Order = ORDERS[0]

    def ids(self, items: Sequence[Item], standing_of: Callable[[str], Standing]) -> list[str]:
        rows = [(item, standing_of(item.id)) for item in matching(items, self.search)]
        if self.grade:
            classes = abc_classes(items)
            rows = [row for row in rows if classes[row[0].id] == self.grade]
        if self.concerns:
            rows = [row for row in rows if not self.concerns.isdisjoint(row[1].attention.concerns)]
        rows.sort(key=lambda row: self.order.key(*row))
        return [item.id for item, _ in rows]
