"""When a backtest's orders arrive. Its orders were never placed, so their delays are drawn."""

import zlib
from collections import defaultdict

import numpy as np

from engine.buying.receiving import due_now, with_received
from engine.model.scenario import Scenario
from engine.routine.rolling import expected_now
from engine.routine.week import Decision


class Deliveries:
    """One policy's. A supplier's order of one period is as late for all of its items, under every policy."""

    def __init__(self) -> None:
        # By item id: the period in which each order arrives, and its units.
        self._coming: dict[str, list[tuple[int, int]]] = defaultdict(list)

    def at_warehouses(self, firm: Scenario) -> Scenario:
        """With this period's deliveries received there, since only what has come can be sent on."""
        arrived = {}
        for id, (warehouse, *_) in firm.links.chains.items():
            coming = self._coming.get(id, [])
            come = sum(units for period, units in coming if period <= firm.elapsed)
            if come and come <= expected_now(firm, warehouse):
                coming[:] = [each for each in coming if each[0] > firm.elapsed]
                for key, units in due_now(warehouse).items():
                    arrived[key] = min(units, come)
                    come -= arrived[key]
        return with_received(firm, arrived) if arrived else firm

    def received(self, placed: Scenario, decision: Decision) -> dict[str, int]:
        """What comes in this period, for the items that may be late."""
        now, received = placed.elapsed, {}
        lines = {line.item.id: line for order in decision.orders for line in order.lines}
        for item in placed.items:
            if (line := lines.get(item.id)) and line.quantity and (delays := line.item.delays):
                luck = np.random.default_rng((zlib.crc32((item.supplier or item.id).encode()), now)).random()
                late = int(np.cumsum(delays)[:-1].searchsorted(luck * sum(delays), "right"))
                self._coming[item.id].append((now + line.item.lead_time + late, line.quantity))
            if coming := self._coming.get(item.id):
                come = sum(units for period, units in coming if period <= now)
                received[item.id] = min(come, expected_now(placed, item))
                # What a closure holds up comes once it can.
                coming[:] = [
                    each
                    for each in (*coming, (now + 1, come - received[item.id]))
                    if each[0] > now and each[1]
                ]
        return received
