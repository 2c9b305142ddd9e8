"""What a backtest finds, and what it comes to in words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from engine.analysis.figures import cents, difference
from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.plan import POLICY_NAMES, Floats, Policy

Contender = Policy | Literal["rule_of_thumb"]
CONTENDER_NAMES: dict[Contender, Message] = {name: text for name, text in POLICY_NAMES.items()}  # noqa: C416
CONTENDER_NAMES["rule_of_thumb"] = Message("Rule of thumb")
RESTOCKS_OWN: tuple[Contender, ...] = ("minmax", "fixed", "hybrid")
# A difference in fill rate that is worth a word beside one in cost.
TELLING_SERVICE = 0.005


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
class Showing:
    """How one contender did. The rule of thumb promises nothing."""

    achieved: Tally
    promised: Tally | None
    # By period, for one item.
    ordered: tuple[int, ...] = ()

    def __add__(self, other: "Showing") -> "Showing":
        return Showing(
            self.achieved + other.achieved,
            self.promised and other.promised and self.promised + other.promised,
        )


@dataclass(frozen=True, eq=False)
class Backtest:
    periods: int
    # Period 1 is the first that was run again.
    calendar: Calendar | None
    # How long a calendar's dates held, and how many periods the rule of thumb averaged.
    dates_held: int
    window: int
    items: dict[str, dict[Contender, Showing]]
    # Each supplier's own order costs, which no item's figures include.
    suppliers: dict[str, dict[Contender, Showing]]
    # By item id, why it took no part.
    left_out: dict[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()

    def totals(self, having: Contender | None = None) -> dict[Contender, Showing]:
        """Of the contenders that all items have, or over just the items that are `having` one."""
        parts = [
            each
            for each in (*self.items.values(), *self.suppliers.values())
            if having is None or having in each
        ]
        shared = [name for name in CONTENDER_NAMES if parts and all(name in each for each in parts)]
        return {name: _sum([each[name] for each in parts]) for name in shared}


def _sum(showings: Sequence[Showing]) -> Showing:
    return sum(showings[1:], showings[0])


def verdict(backtest: Backtest) -> list[Message]:
    totals = {name: showing.achieved for name, showing in backtest.totals().items()}
    sentences = list(_against(totals, "rule_of_thumb"))
    with_rule = {name: showing.achieved for name, showing in backtest.totals("current").items()}
    if with_rule and "current" not in totals:
        count = sum("current" in each for each in backtest.items.values())
        sentences.append(Message("Items with a current rule: {count:,}. On those:", count=count))
    sentences += _against(with_rule, "current")
    if "minmax" in totals and "fixed" in totals:
        amount, share = difference(totals["fixed"].cost, totals["minmax"].cost)
        values = {"amount": abs(amount), "share": 100 * abs(share)}
        if amount > 0:
            sentences.append(
                Message("Fixed dates cost {amount:,.2f} ({share:.1f}%) more than min-max.", **values)
            )
        elif amount < 0:
            sentences.append(
                Message("Fixed dates cost {amount:,.2f} ({share:.1f}%) less than min-max.", **values)
            )
        else:
            sentences.append(Message("Fixed dates cost the same as min-max."))
    return sentences


def _against(totals: dict[Contender, Tally], rival: Contender) -> Iterator[Message]:
    own = [name for name in RESTOCKS_OWN if name in totals]
    if not own or rival not in totals:
        return
    best = min(own, key=lambda name: totals[name].cost)
    amount, share = difference(totals[best].cost, totals[rival].cost)
    other = Message("your current rule") if rival == "current" else Message("the rule of thumb")
    values = {
        "policy": CONTENDER_NAMES[best],
        "rival": other,
        "amount": abs(amount),
        "share": 100 * abs(share),
    }
    if amount < 0:
        yield Message("{policy} would have cost {amount:,.2f} ({share:.1f}%) less than {rival}.", **values)
    else:
        yield Message(
            "Restock does not win here: its best, {policy}, would have cost {amount:,.2f} ({share:.1f}%) "
            "more than {rival}.",
            **values,
        )
    if abs(totals[best].fill_rate - totals[rival].fill_rate) > TELLING_SERVICE:
        yield Message(
            "It would have served {own:.1f}% of demand from stock, against {other:.1f}%.",
            own=100 * totals[best].fill_rate,
            other=100 * totals[rival].fill_rate,
        )


def has_prices(totals: dict[Contender, Showing]) -> bool:
    """Without unit costs, stock is shown in units."""
    return any(showing.achieved.stock_value for showing in totals.values())
