"""A supplier's minimum order value and load limit, as they bear on the expected orders of a plan."""

import math
from collections.abc import Sequence

import numpy as np

from engine.model.item import Item
from engine.model.ordering import largest_order, smallest_order
from engine.model.plan import Floats, Plan
from engine.model.supplier import Supplier

# A date with a smaller chance of an order than this is no delivery to speak of.
RARE = 1e-6
ROUNDING = 1e-9


class OrderTerms:
    def __init__(self, supplier: Supplier, items: Sequence[Item]) -> None:
        self._items, self._periods = items, max(item.periods for item in items)
        self.max_load = math.inf if supplier.max_load is None else supplier.max_load
        # A term that no order at all can meet is left out, or the best plan would be never to order.
        self.too_heavy = [i.id for i in items if smallest_order(i) * i.load > self.max_load * (1 + ROUNDING)]
        if self.too_heavy:
            self.max_load = math.inf
        self.is_value_beyond_reach = supplier.min_value > self._most_value() * (1 + ROUNDING)
        self.min_value = 0.0 if self.is_value_beyond_reach else supplier.min_value

    def __bool__(self) -> bool:
        return self.min_value > 0 or math.isfinite(self.max_load)

    def orders(self, plans: Sequence[Plan]) -> tuple[Floats, Floats]:
        """The expected value and load of each period's order."""
        values, loads = np.zeros((2, self._periods))
        for item, plan in zip(self._items, plans, strict=True):
            values[: item.periods] += plan.expected_spend
            loads[: item.periods] += plan.expected_order * item.load
        return values, loads

    def faults(self, plans: Sequence[Plan]) -> tuple[Floats, Floats]:
        """For each period, the value that its expected order lacks, and the load that it has too much."""
        values, loads = self.orders(plans)
        ordering = np.zeros(self._periods, bool)
        for plan in plans:
            ordering[: len(plan.order_probability)] |= (plan.order_probability > RARE) & plan.table.reviews
        return (
            np.where(ordering & (values < self.min_value * (1 - ROUNDING)), self.min_value - values, 0),
            np.where(loads > self.max_load * (1 + ROUNDING), loads - self.max_load, 0),
        )

    def breach(self, plans: Sequence[Plan]) -> float:
        """0 if every date meets the terms; else the faults, added up as shares of their limits."""
        if not self:
            return 0.0
        lacking, excess = self.faults(plans)
        return float(lacking.sum() / (self.min_value or 1) + excess.sum() / (self.max_load or 1))

    def _most_value(self) -> float:
        """Of one order: the truck is filled with what is dearest for its load."""
        priced = [(float(np.max(item.costs.unit)), item) for item in self._items if np.any(item.costs.unit)]
        value, room = 0.0, self.max_load
        for price, item in sorted(priced, key=lambda entry: entry[1].load / entry[0]):
            largest = largest_order(item)
            units = min(math.inf if largest is None else largest, room / item.load if item.load else math.inf)
            if math.isinf(units):
                return math.inf
            value, room = value + price * units, room - item.load * units
        return value
