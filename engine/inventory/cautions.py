"""What a planner should know about an item and its plans, although they could be made."""

from collections.abc import Iterator

import numpy as np

from engine.inventory.horizon import Horizon
from engine.messages import Message, listed
from engine.model.item import Item
from engine.model.plan import CALENDAR_POLICIES, POLICY_NAMES, Plan
from engine.terms.item_terms import TERMS

MEAN_SHIFT = 0.01
# A shortage is worth a warning below this chance of being in stock, or below the item's own target.
SHORTAGE_LIKELY = 0.5


def about_terms(horizon: Horizon) -> Iterator[Message]:
    item = horizon.item
    demand = item.demand
    if item.discontinued:
        return
    if demand.cv is None and demand.sd is None and demand.distribution != "poisson":
        yield Message(
            "No spread is given, so demand is taken to stray by a quarter of the forecast, "
            "and by more where little is sold."
        )
    yield from _shifted_means(horizon)
    if late := sorted({order.period for order in item.open_orders if order.period > horizon.periods}):
        yield Message(
            "Open orders due in period {periods} arrive after the plan ends, and do not count.",
            periods=listed(late),
        )
    if late := sorted({period for period in item.closed if period > horizon.periods}):
        yield Message("Closed period {periods} lies after the plan ends.", periods=listed(late))
    if item.promised and (broken := sorted(set(item.promised.periods).intersection(item.closed))):
        yield Message(
            "Period {periods} was promised, but is now closed and gets no order.", periods=listed(broken)
        )
    if not horizon.decisions:
        yield Message(
            "With a lead time of {lead}, no order can arrive within the {count} periods of the forecast.",
            lead=item.lead_time,
            count=item.periods,
        )
    yield from _pointless_ordering(horizon)
    if horizon.perishes:
        yield Message("As the goods expire, today's order comes from the lots, and the costs are simulated.")
    elif horizon.needs_simulation:
        yield Message(
            "With lost sales and a lead time, the plans are approximate and their costs are simulated."
        )


def unreachable_shortage(horizon: Horizon, plan: Plan) -> int | None:
    """The first period, from 1, that is likely to be short before any new order can arrive."""
    if horizon.item.discontinued:
        return None
    service = horizon.item.service
    threshold = (service and service.in_stock) or SHORTAGE_LIKELY
    short = (plan.in_stock[: horizon.first_reachable] < threshold).nonzero()[0]
    return int(short[0]) + 1 if len(short) else None


def about_plans(horizon: Horizon, plans: list[Plan], shortage: int | None) -> Iterator[Message]:
    if shortage is not None:
        yield Message(
            "A shortage in period {period} has a chance of {chance:.0f}%, "
            "and no new order can arrive in time.",
            period=shortage,
            chance=100 * (1 - plans[0].in_stock[shortage - 1]),
        )
    service = horizon.item.service
    own = [plan for plan in plans if plan.traits.is_solved]
    if (
        own
        and horizon.decisions
        and not (service or horizon.item.discontinued)
        and all(map(never_orders, own))
        and not any(_pointless_ordering(horizon))
    ):
        yield Message(
            "The plans order nothing and leave {share:.0f}% of demand unserved, as ordering and holding "
            "cost more than the shortage does. Check the shortage cost.",
            share=100 * (1 - own[0].fill_rate),
        )
    for plan in plans:
        if service is None or plan.meets_target or not plan.traits.is_solved:
            continue
        name = POLICY_NAMES[plan.policy]
        if service.fill_rate is not None:
            yield Message(
                "{policy}: the fill rate target of {target:g}% is not met. "
                "The nearest plan reaches {reached:.1f}%.",
                policy=name,
                target=100 * service.fill_rate,
                reached=np.floor(1000 * plan.reachable_fill_rate) / 10,
            )
        elif service.in_stock is not None:
            weakest = horizon.first_assured + int(plan.in_stock[horizon.first_assured :].argmin())
            yield Message(
                "{policy}: the in-stock target of {target:g}% is not met. "
                "The nearest plan reaches {reached:.1f}% in period {period}.",
                policy=name,
                target=100 * service.in_stock,
                reached=np.floor(1000 * plan.in_stock[weakest]) / 10,
                period=weakest + 1,
            )
    for obstacle in dict.fromkeys(filter(None, (target_obstacle(horizon.item, plan) for plan in own))):
        yield Message("{reason}.", reason=obstacle)


def never_orders(plan: Plan) -> bool:
    """Whether it orders nothing, although most demand goes unserved."""
    return bool(plan.expected_order.sum() < 1e-3 and plan.reachable_fill_rate < 0.5)


def target_obstacle(item: Item, plan: Plan) -> Message | None:
    """The term of the item's own that keeps a plan from its service target."""
    if plan.meets_target:
        return None
    dates, is_calendar = plan.table.review_periods, plan.policy in CALENDAR_POLICIES
    if is_calendar and item.max_orders is not None and len(dates) >= item.max_orders:
        return Message("The cap on order dates (max_orders) allows too few orders for the target")
    if (
        is_calendar
        and item.promised
        and not plan.table.extra_S
        and min(dates, default=2) > 1
        and 1 not in item.closed
    ):
        return Message("The promised dates allow no order in time for the target")
    if item.max_order is not None:
        return Message(
            "The maximum order (max_order) of {most:,} is too small for the target", most=item.max_order
        )
    return None


def _shifted_means(horizon: Horizon) -> Iterator[Message]:
    if horizon.item.demand.distribution not in ("normal", "gamma"):
        return
    laws = horizon.laws[: horizon.shown]
    # Rounding to whole units moves only a small mean.
    means = {
        law: law.distribution(1).mean if law.mean < 50 and law.span[1] < 5_000 else law.clipped_mean
        for law in set(laws)
        if law.mean and (law.mean < 50 or law.mean < 3 * law.sd)
    }
    shifts = np.array([means[law] / law.mean - 1 if law in means else 0 for law in laws])
    if len(shifted := (np.abs(shifts) > MEAN_SHIFT).nonzero()[0]):
        yield Message(
            "Demand comes in whole units and cannot be negative, which moves the {law} distribution's "
            "mean by up to {shift:+.1f}% in period {periods}. The Automatic shape keeps the mean.",
            law=TERMS["demand.distribution"].choices[horizon.item.demand.distribution],
            shift=100 * shifts[np.abs(shifts).argmax()],
            periods=listed(shifted + 1),
        )


def _pointless_ordering(horizon: Horizon) -> Iterator[Message]:
    item, own = horizon.item, slice(horizon.shown)
    if not item.lost_sales or item.service or not horizon.mean.any():
        return
    if horizon.unit[own].any() and (horizon.shortage[own] <= horizon.unit[own]).all():
        yield Message(
            "Ordering never pays: a lost sale costs {lost:,.2f}, and buying the unit costs {unit:,.2f}. "
            "If the shortage cost is your margin, give it as the lost margin, or give the selling price.",
            lost=float(horizon.shortage[0]),
            unit=float(horizon.unit[0]),
        )
