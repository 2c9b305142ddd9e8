"""How far ahead an order must allow for what will expire."""

import numpy as np
from numpy.typing import NDArray

from engine.inventory.horizon import Horizon
from engine.model.plan import Table


def periods_to_next_order(horizon: Horizon, table: Table) -> list[int]:
    """From each period to the next in which one may be placed, or to the end. After the table, any may."""
    waits, following = [], min(len(table.S), horizon.decisions)
    for t, levels in reversed(list(enumerate(table.levels))):
        waits.append(max(following - t, 0))
        following = t if levels else following
    return waits[::-1]


def periods_to_look_ahead(horizon: Horizon, table: Table) -> NDArray[np.int64]:
    """From each period, those that end before the last one that its order must cover."""
    waits, looks = periods_to_next_order(horizon, table), np.zeros(horizon.periods, np.int64)
    looks[: len(waits)] = np.minimum(np.add(waits, horizon.lead), horizon.periods - np.arange(len(waits))) - 1
    return looks
