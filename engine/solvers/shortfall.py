"""How far a plan falls short of its item's service target, where a search had a choice in it."""

import numpy as np

from engine.inventory.horizon import Flags, Horizon
from engine.inventory.pricing import deficits, miss_rank
from engine.inventory.targets import Cover
from engine.model.ordering import smallest_order
from engine.model.plan import Plan
from engine.solvers.schedule import Dates

# What each period by which a first date comes too late counts for, as a share of demand.
LATENESS = 0.01


def shortfall(horizon: Horizon, plan: Plan, cover: Cover | None = None) -> float:
    """0 if the target is kept; else a number by which to choose the nearest plan."""
    service = horizon.item.service
    if service is None or not horizon.decisions:
        return 0.0
    if service.fill_rate is None or not plan.traits.is_calendar:
        return miss_rank(deficits(horizon, plan))
    allowed, reviews = Dates.of(horizon, plan.policy).allowed, horizon.flags(plan.table.review_periods)
    late = LATENESS * periods_late(cover or Cover(horizon), allowed, reviews)
    # What is lost while promised dates allow no order is no calendar's doing.
    chosen = slice(int(allowed.argmax()) + horizon.lead + horizon.longest_delay, None)
    missed = service.fill_rate * plan.expected_demand[chosen].sum() - plan.expected_served[chosen].sum()
    share = np.array([missed / max(plan.expected_demand[chosen].sum(), 1e-9)])
    return late + (0.0 if plan.meets_target else miss_rank(share))


def periods_late(cover: Cover, allowed: Flags, reviews: Flags) -> int:
    """How long after the last allowed date that is in time for the target a calendar begins."""
    horizon = cover.horizon
    dates = reviews[: horizon.planned].nonzero()[0]
    first = int(dates[0]) if len(dates) else horizon.planned
    earlier = allowed[:first].nonzero()[0]
    if not len(earlier):
        return 0
    cycle = (horizon.planned - first) / len(dates) if len(dates) else horizon.planned
    deadline = cover.latest_start(first, max(cycle * horizon.mean_demand, smallest_order(horizon.item)))
    return (
        0
        if deadline == first
        else first - int(earlier[max(int(earlier.searchsorted(deadline, "right")) - 1, 0)])
    )
