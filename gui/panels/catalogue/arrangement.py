"""Which items the list shows, and in what order."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from engine.messages import Message
from engine.model.item import Item
from engine.overview.alerts import KIND_NAMES
from engine.overview.classes import abc_classes
from gui.core.standings import Concern, Standing
from gui.panels.catalogue.search import matching, natural


def _largest_first(amount: float | None) -> float:
    return float("inf") if amount is None else -amount


@dataclass(frozen=True, eq=False)
class Order:
    label: Message
    key: Callable[[Item, Standing], Any]


ORDERS = (
    Order(Message("Needs attention first"), lambda item, standing: standing.rank),
    Order(Message("By id"), lambda item, standing: natural(item.id)),
    Order(Message("By name"), lambda item, standing: natural(item.name)),
    Order(Message("By supplier"), lambda item, standing: natural(item.supplier)),
    Order(Message("Highest cost first"), lambda item, standing: _largest_first(standing.cost)),
    Order(Message("Largest saving first"), lambda item, standing: _largest_first(standing.saving)),
    Order(Message("Largest order first"), lambda item, standing: -standing.order_now),
    Order(Message("As entered"), lambda item, standing: 0),
)
CONCERN_NAMES: dict[Concern, Message] = {"any": Message("Needs attention"), "order": Message("Order now")}
CONCERN_NAMES |= KIND_NAMES.items()


@dataclass(frozen=True)
class Arrangement:
    search: str = ""
    # Only items with this are shown, if there is one.
    concern: Concern | None = None
    # Only items of this ABC class are shown, if there is one.
    grade: str = ""
    order: Order = ORDERS[0]

    def ids(self, items: Sequence[Item], standing_of: Callable[[str], Standing]) -> list[str]:
        rows = [(item, standing_of(item.id)) for item in matching(items, self.search)]
        if self.grade:
            classes = abc_classes(items)
            rows = [row for row in rows if classes[row[0].id] == self.grade]
        if self.concern:
            rows = [row for row in rows if self.concern in row[1].concerns]
        rows.sort(key=lambda row: self.order.key(*row))
        return [item.id for item, _ in rows]
