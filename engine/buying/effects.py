"""What another quantity would do, and where a late delivery or a promised date makes a shortage likely."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from engine.buying.choices import may_order, price_effect
from engine.buying.deliveries import Delivery, on_its_way
from engine.buying.proposed import ProposedLine
from engine.messages import Message
from engine.model.scenario import Scenario
from engine.solvers.order_costs import order_costs

# Service is in danger this far below an in-stock target or, without one, below this chance.
SLIPPING, ENDANGERED = 0.02, 0.7


@dataclass(frozen=True)
class Effect:
    """Of ordering one quantity in place of another."""

    cost: float
    # The chance of being in stock until the plan's next order can arrive.
    in_stock_before: float
    in_stock: float


def effect(line: ProposedLine, quantity: int) -> Effect:
    both = np.array([line.quantity, quantity], float)
    outlook = order_costs(line.item, line.plan.policy, line.plan, both)
    costs = outlook.cost + price_effect(line.item, line.plan, both)
    return Effect(float(costs[1] - costs[0]), *outlook.in_stock_until_next.tolist())


@dataclass(frozen=True)
class Danger:
    id: str
    # The weakest period, and its chance of no shortage.
    period: int
    in_stock: float
    cause: Message
    # Whether an order placed now would arrive in time.
    is_reachable: bool = False


def dangers(scenario: Scenario, lines: Mapping[str, ProposedLine]) -> Iterator[Danger]:
    """The items that a fixed date or a late delivery leaves likely to run short."""
    late: dict[str, Delivery] = {each.item.id: each for each in on_its_way(scenario) if each.periods_late}
    for id, line in lines.items():
        item, plan = line.item, line.plan
        is_frozen = (
            item.promised is not None and plan.policy in ("fixed", "hybrid") and plan.table.S[0] is None
        )
        if not (is_frozen or id in late):
            continue
        enough = item.service.in_stock - SLIPPING if item.service and item.service.in_stock else ENDANGERED
        next_review = next((period for period in plan.table.review_periods if period > 1), item.periods + 1)
        exposed = plan.in_stock[: next_review - 1 + item.lead_time]
        if exposed.min() >= enough:
            continue
        cause = _cause(late.get(id), next_review)
        reachable = exposed[item.lead_time :]
        if len(reachable) and reachable.min() < enough and may_order(item) and not line.quantity:
            # A plan with extra orders has weighed one already.
            if not plan.table.extra_S:
                period = item.lead_time + int(reachable.argmin()) + 1
                yield Danger(id, period, float(reachable.min()), cause, is_reachable=True)
        elif exposed[: item.lead_time].min(initial=1) < enough or not may_order(item):
            yield Danger(id, int(exposed.argmin()) + 1, float(exposed.min()), cause)


def _cause(late: Delivery | None, next_review: int) -> Message:
    if late:
        return Message("a delivery of {quantity:,} is late", quantity=late.quantity)
    return Message("the promised dates allow no order before period {period}", period=next_review)


def danger_in_words(danger: Danger) -> Message:
    risk = Message(
        "Item “{item}” has a {chance:.0f}% chance of running short in period {period}, because {cause}.",
        item=danger.id,
        chance=100 * (1 - danger.in_stock),
        period=danger.period,
        cause=danger.cause,
    )
    if danger.is_reachable:
        return Message(
            "{risk} Type a quantity to order now, or give an extra order cost so that the plan can order "
            "between its dates.",
            risk=risk,
        )
    return Message("{risk} No new order can arrive in time.", risk=risk)
