"""What expires in simulated runs. The oldest is sold first, so running totals tell it without any ages."""

from collections import defaultdict

import numpy as np

from engine.inventory.horizon import Horizon
from engine.model.plan import Floats, Table


def periods_to_next_order(horizon: Horizon, table: Table) -> list[int]:
    """From each period to the next in which one may be placed, or to the end. After the table, any may."""
    waits, following = [], min(len(table.S), horizon.decisions)
    for t, levels in reversed(list(enumerate(table.levels))):
        waits.append(max(following - t, 0))
        following = t if levels else following
    return waits[::-1]


class Shelf:
    def __init__(self, horizon: Horizon, table: Table) -> None:
        item = horizon.item
        self._horizon, self._life = horizon, item.shelf_life
        # The units supplied, by their last period.
        self._expiring: dict[int, Floats | float] = defaultdict(float)
        self._expiring |= {lot.sell_by - 1: float(lot.quantity) for lot in item.dated_stock}
        # The units whose last period is past, less all that were sold or thrown away. Never above 0.
        self._overdue: Floats | float = min(item.on_hand, 0)
        self._waits = periods_to_next_order(horizon, table)
        if not horizon.delays:
            for t, units in enumerate(horizon.arrivals):
                self._add(t, units)

    def order(self, t: int, units: Floats) -> None:
        """A punctual order's last period is known as it is placed, ..."""
        if not self._horizon.delays:
            self._add(t + self._horizon.lead, units)

    def receive(self, t: int, units: Floats | float) -> None:
        """... and that of one which may be late only as it comes."""
        if self._horizon.delays:
            self._add(t, units)

    def unsellable(self, t: int) -> Floats | float:
        """What expires unsold at the forecast, before the last period that an order at t must cover."""
        left, most = self._overdue, 0.0
        for period in range(t, min(t + self._waits[t] + self._horizon.lead, self._horizon.periods) - 1):
            left = left - self._horizon.mean[period]
            if period in self._expiring:
                left = left + self._expiring[period]
                most = np.maximum(most, left)
        return np.rint(most)

    def close(self, t: int, taken: Floats) -> Floats:
        """What is thrown away at the end of period t, in which demand has `taken` so much."""
        overdue = self._overdue + self._expiring.pop(t, 0.0) - taken
        self._overdue = np.minimum(overdue, 0)
        return overdue - self._overdue

    def _add(self, arrival: int, units: Floats | float) -> None:
        if self._life and (isinstance(units, np.ndarray) or units):
            last = arrival + self._life - 1
            self._expiring[last] = self._expiring[last] + units
