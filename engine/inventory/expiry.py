"""What is thrown away in simulated runs. The oldest is sold first, so what keeps is the newest."""

from collections import deque

import numpy as np

from engine.model.item import Item
from engine.model.plan import Floats


class Shelf:
    def __init__(self, item: Item) -> None:
        self._life, self._lots = item.shelf_life, item.dated_stock
        self._undated = max(item.on_hand, 0) - sum(lot.quantity for lot in self._lots)
        self._deliveries: deque[Floats] = deque()
        self._fresh: Floats | float = 0.0

    def expiring(self, t: int, delivered: Floats, left: Floats) -> Floats:
        """The part of the stock `left` at the close of period t that cannot be sold any later."""
        self._deliveries.append(delivered)
        self._fresh = self._fresh + delivered
        if len(self._deliveries) == self._life:
            self._fresh = self._fresh - self._deliveries.popleft()
        keeps = self._undated + sum(lot.quantity for lot in self._lots if lot.sell_by > t + 1)
        return np.maximum(left - self._fresh - keeps, 0)
