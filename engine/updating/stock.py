"""An item's stock today: the count if there is one, and what the books say beside it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from engine.importing.drafts import Draft, Series
from engine.importing.lots import lots_of
from engine.inventory.ageing import expiring_at
from engine.model.item import Item
from engine.model.lots import Lot
from engine.model.succession import Succession
from engine.model.updated import SoFar
from engine.routine.rolling import closing_stock
from engine.updating.deliveries import Evidence

# A count is questioned when it misses the books by this share of all that moved, and by so many units.
LARGE_SHARE, FEWEST_UNITS = 0.25, 3


@dataclass(frozen=True)
class Count:
    on_hand: int
    committed: int | None
    # None if the export has no sell-by dates.
    lots: tuple[Lot, ...] | None = None

    @classmethod
    def of(cls, draft: Draft | None) -> "Count | None":
        if draft is None or "on_hand" not in draft.terms:
            return None
        committed = draft.terms.get("committed")
        return cls(
            int(draft.terms["on_hand"]), None if committed is None else int(committed), lots_of(draft.terms)
        )


@dataclass(frozen=True)
class Movement:
    """An item from the last update to this one. `item` is as it was then."""

    item: Item
    # The sales of each period that is now over, and of each day of the current one.
    over: Series
    days: list[float] | None
    # The share of the current period that lies before today.
    share: float
    count: Count | None
    # The units that came from the stock of an item that it replaces, or is replaced by.
    borrowed: float = 0.0
    # Transfers that have left a warehouse, and were taken off its count.
    unbooked: int = 0

    @property
    def is_exact(self) -> bool:
        return None not in self.over and (self.days is not None or not self.share)

    @property
    def sold_now(self) -> float:
        """In the current period, by the forecast if the sales are not known."""
        return sum(self.days) if self.days is not None else self._forecast(len(self.over)) * self.share

    @property
    def sold(self) -> float:
        over = sum(self._forecast(t) if units is None else units for t, units in enumerate(self.over))
        return over + self.sold_now - (self.item.so_far.taken if self.item.so_far else 0.0)

    @property
    def expired(self) -> float:
        """In the periods that are over, if deliveries came when they were due."""
        item = self.item
        if not (item.perishes and self.over):
            return 0.0
        taken = np.array([self._forecast(t) if units is None else units for t, units in enumerate(self.over)])
        taken[0] += item.committed - (item.so_far.taken if item.so_far else 0.0)
        arrivals = np.zeros(len(taken))
        for order in item.open_orders:
            arrivals[order.period - 1 : order.period] += order.quantity
        return float(expiring_at(item, taken, arrivals).sum())

    @property
    def committed(self) -> int:
        given = self.count.committed if self.count else None
        return given if given is not None else 0 if self.over else self.item.committed

    @property
    def evidence(self) -> Evidence | None:
        if self.count is None or self.item.is_uncounted:
            return None
        free = self.count.on_hand - self.committed
        return Evidence(free - self.item.free_stock + self.sold + self.expired - self.borrowed, self.is_exact)

    def unexplained(self, received: int) -> int:
        """By how much the count exceeds the books, if that is too much to pass over."""
        if (evidence := self.evidence) is None or not self.is_exact:
            return 0
        gap = round(evidence.units - received)
        return gap if abs(gap) >= max(LARGE_SHARE * (abs(self.sold) + received), FEWEST_UNITS) else 0

    def taken_now(self, item: Item) -> float:
        """What `applied` will have taken off the books in the current period."""
        is_booked = self.count is None and self.days is not None
        return self.sold_now if is_booked else item.so_far.taken if item.so_far else 0.0

    def applied(self, item: Item, gone: float) -> Item:
        """`item` is in today's period and has had its deliveries. The count is left to `with_counts`."""
        if self.count is None and self.days is None:
            return item
        so_far = SoFar(taken=round(self.sold_now, 6), sold=self.days or (), gone=gone)
        changes: dict[str, object] = {"so_far": so_far if so_far.taken or gone or any(so_far.sold) else None}
        if self.count:
            changes["committed"] = self.committed
        elif so_far.taken != (item.so_far.taken if item.so_far else 0.0):
            changes |= {**item.stock_moved_to(closing_stock(item, so_far.taken, 0)), "committed": 0}
        is_same = all(getattr(item, name) == value for name, value in changes.items())
        return item if is_same else item.edited(**changes)

    def _forecast(self, t: int) -> float:
        return self.item.demand.mean[min(t, self.item.periods - 1)]


def with_old_stock_traced(moves: Mapping[str, Movement], members: Succession) -> dict[str, Movement]:
    """A replaced item's count may miss its books by what sold under the other id, which is no delivery."""
    traced = {item.id: moves[item.id] for item in members}
    *older, newest = traced
    for id in older:
        old, new = traced[id], traced[newest]
        if old.evidence and not old.item.open_orders:
            gap = min(max(old.evidence.units, -max(new.sold - new.borrowed, 0)), max(old.sold, 0))
            traced[id], traced[newest] = replace(old, borrowed=gap), replace(new, borrowed=new.borrowed - gap)
    return traced
