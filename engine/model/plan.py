"""A plan: a table of reviews and levels, and what following it is expected to bring."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, get_args

import numpy as np
from numpy.typing import NDArray

from engine.messages import InputError, Message, listed
from engine.model.echelon import Echelon
from engine.model.fields import Policy as Policy
from engine.model.first_release import NOT_GIVEN, complete, in_either_order
from engine.model.item import Item

Method = Literal["exact", "milp", "paper"]
POLICIES: tuple[Policy, ...] = get_args(Policy)
METHODS: tuple[Method, ...] = get_args(Method)
POLICY_NAMES: dict[Policy, Message] = {
    "minmax": Message("Min-max"),
    "fixed": Message("Fixed calendar"),
    "hybrid": Message("Hybrid"),
    "current": Message("Current rule"),
}


class Traits(NamedTuple):
    """What sets a policy apart."""

    # Restock chooses its levels; else they are the planner's own.
    is_solved: bool = True
    # It chooses its review dates in advance.
    is_calendar: bool = False
    # Each of its dates pays the order cost, whether or not it orders.
    books_dates: bool = False
    # The policies whose tables it can follow at no greater cost, review costs apart.
    rivals: tuple[Policy, ...] = ()

    @property
    def always_reviews(self) -> bool:
        """It looks at the stock in every open period, and so is what the others are measured against."""
        return self.is_solved and not self.is_calendar

    @property
    def may_skip_dates(self) -> bool:
        return self.is_calendar and not self.books_dates


TRAITS: dict[Policy, Traits] = {
    "minmax": Traits(rivals=("fixed",)),
    "fixed": Traits(is_calendar=True, books_dates=True),
    "hybrid": Traits(is_calendar=True, rivals=("fixed", "minmax")),
    "current": Traits(is_solved=False),
}
CALENDAR_POLICIES = tuple(policy for policy in POLICIES if TRAITS[policy].is_calendar)
OPTIMALITY_TOLERANCE = 1e-5
# A bound further from the cost than this share says nothing of the plan.
WIDEST_TOLD_GAP = 0.5

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Table:
    """At a review, if the position is at or below s, order up to S. Both are None between reviews.

    There, `extra_s` and `extra_S` may call for an extra order in the same way. They are empty if none does.
    """

    s: tuple[int | None, ...]
    S: tuple[int | None, ...]
    extra_s: tuple[int | None, ...] = ()
    extra_S: tuple[int | None, ...] = ()

    @classmethod
    def of(cls, levels: Sequence[tuple[int, int] | None], reviews: Sequence[bool]) -> "Table":
        """From each period's s and S, which are those of an extra order where it is no review."""
        rows: list[list[int | None]] = [[None] * len(levels) for _ in range(4)]
        s, S, extra_s, extra_S = rows
        for t, pair in enumerate(levels):
            if pair and reviews[t]:
                s[t], S[t] = pair
            elif pair:
                extra_s[t], extra_S[t] = pair
        return cls(*map(tuple, rows if extra_S.count(None) < len(levels) else rows[:2]))

    @property
    def levels(self) -> list[tuple[int, int] | None]:
        own = [None if s is None or S is None else (s, S) for s, S in zip(self.s, self.S, strict=True)]
        return [pair or self.extra_levels(t) for t, pair in enumerate(own, 1)] if self.extra_S else own

    def levels_in(self, period: int) -> tuple[int, int] | None:
        """A period's s and S, be they a review's or an extra order's."""
        s, S = self.s[period - 1], self.S[period - 1]
        return self.extra_levels(period) if s is None or S is None else (s, S)

    def extra_levels(self, period: int) -> tuple[int, int] | None:
        s, S = (self.extra_s[period - 1], self.extra_S[period - 1]) if self.extra_S else (None, None)
        return None if s is None or S is None else (s, S)

    @property
    def reviews(self) -> list[bool]:
        return [level is not None for level in self.S]

    @property
    def review_periods(self) -> tuple[int, ...]:
        """The periods with a review, counted from 1."""
        return tuple(index + 1 for index, level in enumerate(self.S) if level is not None)

    def followed_by(self, later: "Table") -> "Table":
        if not (self.extra_S or later.extra_S):
            return Table(self.s + later.s, self.S + later.S)
        return Table.of(self.levels + later.levels, self.reviews + later.reviews)

    def split(self, periods: int) -> tuple["Table", "Table | None"]:
        """The table of the first so many periods, and that of the rest if there is any."""
        levels, reviews = self.levels, self.reviews
        later = Table.of(levels[periods:], reviews[periods:]) if len(levels) > periods else None
        return Table.of(levels[:periods], reviews[:periods]), later

    def check(self, item: Item) -> None:
        """Raises InputError unless the item can follow this table."""
        lengths = {
            len(self.s),
            len(self.S),
            *(map(len, (self.extra_s, self.extra_S)) if self.extra_s or self.extra_S else ()),
        }
        if lengths != {item.periods}:
            raise InputError(
                Message("The table needs one s and S for each of {count} periods.", count=item.periods)
            )
        if any((s is None) != (S is None) for s, S in zip(self.s, self.S, strict=True)):
            raise InputError(
                Message("The table needs both s and S at a review, and neither between reviews.")
            )
        if self.extra_S and item.costs.extra_order is None:
            raise InputError(
                Message("The table has extra orders, but the item has no cost for them (extra_order).")
            )
        closed, ordering = set(item.closed), (t for t, levels in enumerate(self.levels, 1) if levels)
        if barred := [t for t in ordering if t in closed or t > item.last_order_period]:
            raise InputError(
                Message(
                    "The table reviews in period {periods}, which is closed or too late for a delivery.",
                    periods=listed(barred),
                )
            )


@dataclass(frozen=True)
class CostSplit:
    order: float
    review: float
    holding: float
    shortage: float
    # Purchases, less the value of what is left after the last period.
    unit: float
    # Throwing away what expires. In a running cost, with the price that was paid for it.
    waste: float = 0.0

    @property
    def total(self) -> float:
        return self.order + self.review + self.holding + self.shortage + self.unit + self.waste


class OrderCurve(NamedTuple):
    """The cost from period 1 on, without its fees, of evenly spaced orders of 0 to `most` at `position`."""

    position: int
    most: int
    costs: Floats


class ForChain(NamedTuple):
    """What a warehouse's plan has besides."""

    # The chain as the solvers planned it, from which the cost of another order can be worked out.
    echelon: Echelon
    # If the warehouse sells too, what it wants to keep for that today, and what each part of it saves.
    own_sales: OrderCurve | None
    # What stores are expected to have above their levels when an order placed now arrives.
    surplus: int
    # What they sell while a transfer travels.
    on_the_road: int
    # By period, the share of the chain's demand that is not served.
    lost_shares: Floats


def agree(cost: float, bound: float | None) -> bool:
    """Whether a bound proves a cost optimal."""
    return bound is not None and cost - bound <= OPTIMALITY_TOLERANCE * abs(cost) + 1e-9


@dataclass(frozen=True, eq=False)
class Plan:
    """Each array has one entry for each period; index 0 is period 1. Stock is net of backorders."""

    policy: Policy
    table: Table
    costs: CostSplit
    # `costs` without the purchases that no plan can avoid. Its `unit` is what is left of them: the effect of
    # changing prices, interest and salvage. A lost sale counts for its margin.
    running: CostSplit = NOT_GIVEN
    fill_rate: float = NOT_GIVEN
    # The same over the periods that a new order can reach, which is what a target is held against.
    reachable_fill_rate: float = NOT_GIVEN
    # The chance that the order cost is paid: 1 on every date of a fixed calendar. Between reviews it is the
    # chance of an extra order.
    order_probability: Floats = NOT_GIVEN
    expected_order: Floats = NOT_GIVEN
    order_sd: Floats = NOT_GIVEN
    # The period's order at the prices paid, price breaks included, and not discounted.
    expected_spend: Floats = NOT_GIVEN
    expected_demand: Floats = NOT_GIVEN
    # What of it is served from stock in its own period.
    expected_served: Floats = NOT_GIVEN
    # Units on backorder at the close of the period, or lost in it.
    expected_shortage: Floats = NOT_GIVEN
    # Units on the shelf at the close of the period.
    expected_on_hand: Floats = NOT_GIVEN
    # At the close of the period, with its 5% and 95% points.
    expected_stock: Floats = NOT_GIVEN
    stock_low: Floats = NOT_GIVEN
    stock_high: Floats = NOT_GIVEN
    # After the period's deliveries and before its demand, with its 5% and 95% points.
    opening_stock: Floats = NOT_GIVEN
    opening_low: Floats = NOT_GIVEN
    opening_high: Floats = NOT_GIVEN
    in_stock: Floats = NOT_GIVEN
    method: str = "given"
    lower_bound: float | None = None
    # With ending "continue": the cost with the periods after the last included, and its bound. Plans
    # are chosen, proven and compared by it, since they leave different stock behind.
    extended_cost: float | None = None
    extended_bound: float | None = None
    # What the periods after the last cost under the item's own min-max plan.
    ending_baseline: float | None = None
    # The standard error of `expected_cost` where it comes from simulation.
    cost_error: float | None = None
    # Stock was counted in steps of this many units.
    grid_step: int = 1
    # What the paper's MILP takes its own plan to cost.
    model_objective: float | None = None
    # False if the item's service target is missed.
    meets_target: bool = True
    # The search used up its effort or its time before it had finished.
    stopped_early: bool = False
    # Kept by a solver for `order_costs`, which can do without it.
    order_curve: OrderCurve | None = None
    # A table for any stock takes all demand to draw on the position. So many units will not, as they are lost
    # before the first delivery, and this period's order leaves them out.
    sure_losses: int = 0
    # Units thrown away at the close of the period. None where nothing can expire.
    expected_waste: Floats | None = None
    # For explaining period 1's order: the first s after the last period, where the item continues, and how
    # far period 1's levels were moved to meet a supplier's minimum value or load limit.
    later_reorder_point: int | None = None
    levelled_by: int = 0
    # A warehouse's levels, stock and service are then its whole chain's, and its costs and sales its own.
    for_chain: ForChain | None = None
    # The stage of the search that found it.
    found_by: str = ""

    def __post_init__(self) -> None:
        complete(vars(self))

    def edited(self, **changes: Any) -> "Plan":
        """As `dataclasses.replace`, which takes longer for so many fields than a slow mover's recursion."""
        plan = object.__new__(Plan)
        vars(plan).update(vars(self), **changes)
        return plan

    def as_planned(self, item: Item) -> Item:
        """The standalone item as the solvers saw it, for working out what another order would cost."""
        if self.for_chain is None:
            return item
        return self.for_chain.echelon.model_copy(update={"min_order": item.min_order})

    @property
    def traits(self) -> Traits:
        return TRAITS[self.policy]

    @property
    def expected_cost(self) -> float:
        return self.costs.total

    @property
    def comparable_cost(self) -> float:
        """The cost to subtract from another plan's, for the same item."""
        return self.expected_cost if self.extended_cost is None else self.extended_cost

    @property
    def ending_cost(self) -> float:
        """What the stock that this plan leaves costs after the last period, above what min-max leaves."""
        if self.extended_cost is None or self.ending_baseline is None:
            return 0.0
        return self.extended_cost - self.expected_cost - self.ending_baseline

    @property
    def running_cost(self) -> float:
        """The figure on the plan's card: `comparable_cost`, less what no plan of the item can change."""
        return max(0.0, self.running.total + self.ending_cost)

    @property
    def spend(self) -> float:
        """The expected orders at their prices."""
        return float(self.expected_spend.sum())

    @property
    def extra_orders(self) -> float:
        """How many orders are expected between the dates."""
        return float(self.order_probability[~np.array(self.table.reviews)].sum())

    def measured_like(self, other: "Plan") -> "Plan":
        """This plan with the ending measured as `other` does: the item's min-max, or one measured like it."""
        if other.extended_cost is None:
            return self
        known = other.ending_baseline
        return self.edited(
            ending_baseline=other.extended_cost - other.expected_cost if known is None else known
        )

    @property
    def comparable_bound(self) -> float | None:
        return self.lower_bound if self.extended_cost is None else self.extended_bound

    @property
    def proven_optimal(self) -> bool:
        return agree(self.expected_cost, self.lower_bound)

    @property
    def gap(self) -> float | None:
        """The most that another plan of this policy could save, as a share of this one's cost."""
        if self.comparable_bound is None:
            return None
        if agree(self.comparable_cost, self.comparable_bound):
            return 0.0
        return (self.comparable_cost - self.comparable_bound) / max(abs(self.expected_cost), 1e-9)

    @property
    def running_gap(self) -> float | None:
        """The same as a share of the running cost, which purchases do not dilute."""
        if not self.gap:
            return self.gap
        return self.gap * max(abs(self.expected_cost), 1e-9) / max(self.running_cost, 1e-9)

    @property
    def status(self) -> Message:
        """How good the plan is known to be, in a few words."""
        if self.stopped_early and self.gap != 0:
            return Message("{quality}, search stopped early", quality=self._quality)
        return self._quality

    @property
    def _quality(self) -> Message:
        if self.cost_error is not None:
            return Message("approximate, simulated ±{error:,.1f}", error=self.cost_error)
        if self.method == "given":
            return Message("priced as given")
        if not self.meets_target:
            return Message("misses the target")
        if self.gap == 0:
            return Message("optimal")
        if self.method == "shared" and self.traits.always_reviews:
            return Message("heeds the supplier's cost")
        if self.method == "shared":
            return Message("on the supplier's dates")
        if (gap := self.running_gap) is not None and gap <= WIDEST_TOLD_GAP:
            return Message("within {gap:.1f}% of optimal", gap=np.ceil(gap * 1000) / 10)
        if self.grid_step > 1:
            return Message("planned in steps of {step:,} units", step=self.grid_step)
        return Message("best found")

    @property
    def date_surprises(self) -> float:
        return float(np.minimum(self.order_probability, 1 - self.order_probability).sum())

    @property
    def quantity_surprises(self) -> float:
        """The standard deviations of the periods' orders, added up, per unit expected to be ordered."""
        ordered = self.expected_order.sum()
        return float(self.order_sd.sum() / ordered) if ordered > 1e-9 else 0.0


Plan.__init__ = in_either_order(Plan.__init__)  # type: ignore[method-assign]
