"""What a backtest finds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from engine.analysis.figures import cents
from engine.catalogue.chosen import MIX
from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.plan import Floats
from engine.routine.week import ORDERING_POLICIES, OrderingPolicy

# "chosen" is each item's own policy, where they differ.
TriedPolicy = OrderingPolicy | Literal["chosen"]
TRIED_NAMES: dict[TriedPolicy, Message] = {"chosen": MIX}
TRIED_NAMES.update(ORDERING_POLICIES.items())


@dataclass(eq=False)
class Tally:
    """Sums over items. Stock and service count from the first period that an order can reach."""

    # One for each period.
    costs: Floats
    stock_values: Floats
    stock_units: float = 0.0
    orders: float = 0.0
    demand: float = 0.0
    served: float = 0.0
    periods: float = 0.0
    periods_in_stock: float = 0.0
    # The mean over the periods that count.
    stock_value: float = 0.0
    # Of `orders`, those between a calendar's dates.
    extra_orders: float = 0.0
    # Parts of `costs`. The rest is ordering and counting.
    holding_cost: float = 0.0
    shortage_cost: float = 0.0
    # What price breaks took off the list prices. It is not part of `costs`.
    discounts: float = 0.0
    # Units thrown away, and their price and disposal. That is a part of `costs`.
    wasted: float = 0.0
    waste_cost: float = 0.0

    @classmethod
    def empty(cls, periods: int) -> "Tally":
        return cls(np.zeros(periods), np.zeros(periods))

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(**{name: value + getattr(other, name) for name, value in vars(self).items()})

    @property
    def cost(self) -> float:
        return cents(self.costs.sum())

    @property
    def fill_rate(self) -> float:
        return self.served / self.demand if self.demand else 1.0

    @property
    def in_stock(self) -> float:
        return self.periods_in_stock / self.periods if self.periods else 1.0


@dataclass(frozen=True, eq=False)
class PolicyResult:
    """How one policy did, and what its plans predicted. The rule of thumb predicts nothing."""

    achieved: Tally
    predicted: Tally | None
    # By period, for one item.
    ordered: tuple[int, ...] = ()

    def __add__(self, other: "PolicyResult") -> "PolicyResult":
        return PolicyResult(
            self.achieved + other.achieved,
            self.predicted and other.predicted and self.predicted + other.predicted,
        )


@dataclass(frozen=True, eq=False)
class Backtest:
    periods: int
    # Period 1 is the first that was run again.
    calendar: Calendar | None
    # How far ahead a calendar's dates were held, and how many periods the rule of thumb averaged.
    dates_held: int
    window: int
    items: dict[str, dict[TriedPolicy, PolicyResult]]
    # Each supplier's own order costs, which no item's figures include.
    suppliers: dict[str, dict[TriedPolicy, PolicyResult]]
    # By item id, why it took no part.
    left_out: dict[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    # The policy that the scenario orders by.
    runs_by: TriedPolicy = "fixed"
    supplier_of: dict[str, str] = field(default_factory=dict)

    def totals(self, having: TriedPolicy | None = None) -> dict[TriedPolicy, PolicyResult]:
        """Of the policies that all items have, or over just the items that are `having` one."""
        parts = (*self.items.values(), *self.suppliers.values())
        return summed([each for each in parts if having is None or having in each])


def summed(parts: Sequence[Mapping[TriedPolicy, PolicyResult]]) -> dict[TriedPolicy, PolicyResult]:
    shared = [name for name in TRIED_NAMES if parts and all(name in each for each in parts)]
    return {name: sum((each[name] for each in parts[1:]), parts[0][name]) for name in shared}


def has_prices(totals: Mapping[TriedPolicy, PolicyResult]) -> bool:
    """Without unit costs, stock is shown in units."""
    return any(result.achieved.stock_value for result in totals.values())


def further_figures(totals: Mapping[TriedPolicy, PolicyResult]) -> dict[str, Message]:
    """The fields of `Tally` that only some terms call for, with their headings."""
    headings = {
        "extra_orders": Message("Extra orders"),
        "discounts": Message("Price breaks saved"),
        "wasted": Message("Units wasted"),
    }
    return {
        name: text
        for name, text in headings.items()
        if any(getattr(each.achieved, name) for each in totals.values())
    }
