"""The figures of a plan as they are shown. The window, the printouts and the exports all read them here.

Money is rounded to the cent once, here. Totals, differences and shares are taken from the rounded amounts,
so that a reader who adds or subtracts what is shown gets what is shown.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from engine.inventory.advice import first_reachable
from engine.messages import Message
from engine.model.item import Item
from engine.model.lateness import longest_delay
from engine.model.plan import Floats, Plan, Policy
from engine.model.results import ItemResult

# The parts of a running cost, with what they are called and what they hold.
COST_PARTS = {
    "order": (Message("Ordering"), Message("Order costs. A fixed calendar pays on every one of its dates.")),
    "review": (Message("Counting"), Message("The review cost, for every count of the stock.")),
    "holding": (Message("Holding"), Message("The cost of stock left at the end of each period.")),
    "shortage": (
        Message("Shortage"),
        Message("The cost of demand that waits or is lost. A lost sale counts less its unit cost."),
    ),
    "unit": (
        Message("Timing of purchases"),
        Message("What changing prices, interest and the salvage value add to the cost, or take from it."),
    ),
    "ending": (
        Message("Stock left at the end"),
        Message("What the stock that this plan leaves will cost later, above what min-max leaves."),
    ),
    "waste": (
        Message("Waste"),
        Message("The price of what expires unsold, and the cost of throwing it away."),
    ),
}


def cents(amount: float) -> float:
    return round(float(amount), 2) + 0.0


def cents_adding_up(amounts: Iterable[float]) -> list[float]:
    """Each within a cent of its amount, and together the rounded total. A zero stays zero."""
    so_far = [cents(total) for total in np.cumsum([0.0, *amounts])]
    return [cents(step) for step in np.diff(so_far)]


def running_cost(plan: Plan) -> float:
    return cents(plan.running_cost)


def spend(*plans: Plan) -> float:
    return cents(as_ordered(np.concatenate([plan.expected_spend for plan in plans])).sum())


def period_spend(plan: Plan) -> list[float]:
    return as_ordered(plan.expected_spend).tolist()


def as_ordered(values: Floats) -> Floats:
    """Each order's expected value, to the cent as a purchase order has it."""
    return np.round(values + 1e-9, 2) + 0.0


def cost_parts(plan: Plan) -> dict[str, float]:
    """By the keys of `COST_PARTS`. They add up to `running_cost`. Only goods that expire have waste."""
    split = plan.running
    amounts = [split.order, split.review, split.holding, split.shortage, split.unit, plan.ending_cost]
    amounts += [split.waste] * (plan.expected_waste is not None)
    parts = dict(zip(COST_PARTS, cents_adding_up(amounts), strict=False))
    # A running cost stops at 0, however much a rising price makes on the stock.
    parts["unit"] = cents(parts["unit"] + running_cost(plan) - sum(parts.values()))
    return parts


def parts_in_use(plans: Iterable[Plan]) -> list[str]:
    splits = [cost_parts(plan) for plan in plans]
    return [part for part in COST_PARTS if any(split.get(part) for split in splits)]


def waste_share(*plans: Plan) -> float | None:
    """The part of all units that leave the shelf which is thrown away. None where nothing can expire."""
    perishing = [(plan.expected_waste, plan) for plan in plans if plan.expected_waste is not None]
    if not perishing:
        return None
    wasted = sum(float(waste.sum()) for waste, _ in perishing)
    return wasted and wasted / (wasted + sum(float(plan.expected_served.sum()) for _, plan in perishing))


def difference(cost: float, base: float) -> tuple[float, float]:
    """What one cost is above another: the amount, and its share of the other."""
    amount = cents(cents(cost) - cents(base))
    return amount, amount / cents(base) if cents(base) > 0 else 0.0


def premium(result: ItemResult, policy: Policy) -> tuple[float, float] | None:
    """What a policy costs above min-max: the amount, and its share of min-max's running cost."""
    plan, minmax = result.plans.get(policy), result.plans.get("minmax")
    return difference(plan.running_cost, minmax.running_cost) if plan and minmax else None


def serves_better(item: Item, result: ItemResult, policy: Policy) -> tuple[float, float] | None:
    """Min-max's service and a cheaper calendar's, in the target's measure, if that is why it costs more."""
    plan, minmax = result.plans.get(policy), result.plans.get("minmax")
    if not (item.service and plan and minmax and running_cost(plan) < running_cost(minmax)):
        return None
    reachable = slice(min(first_reachable(item), item.periods) - 1, None)
    ours, theirs = (
        round(
            each.reachable_fill_rate if item.service.fill_rate else float(each.in_stock[reachable].mean()), 3
        )
        for each in (minmax, plan)
    )
    return (ours, theirs) if ours > theirs else None


def saving(result: ItemResult, policy: Policy) -> float | None:
    """What a policy saves over the current rule."""
    plan, current = result.plans.get(policy), result.plans.get("current")
    return difference(current.running_cost, plan.running_cost)[0] if plan and current else None


@dataclass(frozen=True)
class Lowest:
    """The in-stock chance at its worst."""

    chance: float
    period: int
    # Over the periods that a new order can reach, which are those that a target holds in; None without any.
    reachable: float | None
    reachable_from: int

    @property
    def is_out_of_reach(self) -> bool:
        """Whether the worst comes before any order can arrive, and by enough to show."""
        return self.reachable is not None and round(self.chance, 3) < round(self.reachable, 3)


def lowest(item: Item, plan: Plan) -> Lowest:
    """`item` is standalone, so that its supplier's closed periods count."""
    worst, first = int(plan.in_stock.argmin()), first_reachable(item) + longest_delay(item.delays)
    later = plan.in_stock[first - 1 :]
    return Lowest(float(plan.in_stock[worst]), worst + 1, float(later.min()) if len(later) else None, first)


@dataclass(frozen=True)
class Routine:
    """What living with a plan is like, apart from its cost."""

    counts: int
    expected_orders: float
    average_stock: float
    # The standard deviation of a period's order, on average: what the supplier cannot foresee.
    order_swing: float


def routine(plan: Plan) -> Routine:
    return Routine(
        counts=len(plan.table.review_periods),
        expected_orders=float(plan.order_probability.sum()),
        average_stock=float(plan.expected_on_hand.mean()),
        order_swing=float(plan.order_sd.mean()),
    )
