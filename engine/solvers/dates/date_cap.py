"""A cap on the number of reviews, met by charging a fee for each one (Lagrangian relaxation)."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from engine.solvers.dates.sweep import Sweep, sweep
from engine.solvers.schedule import Dates
from engine.solvers.search import Search


class _Point(NamedTuple):
    reviews: int
    cost: float


def charged_sweeps(search: Search, dates: Dates, width: int) -> Iterator[Sweep]:
    """Sweeps with no cap, at fees that close in on it. Their bounds hold for the capped problem."""
    grid, clock = search.grid, search.clock.share(0.7)
    most, uncapped = dates.most or 0, replace(dates, most=None)
    setup = float(grid.setup_cost[: dates.planned].mean())
    fee, over, under = 0.0, None, None
    for _ in range(search.effort.fees):
        found = sweep(grid.with_review_fee(fee), uncapped, width, clock)
        if found is None:
            return
        counts = [int(schedule.reviews[: dates.planned].sum()) for schedule in found.schedules]
        costs = [cost - fee * count for cost, count in zip(found.costs, counts, strict=True)]
        yield replace(found, bound=found.bound - fee * most, costs=costs)
        point = _Point(counts[0], costs[0])
        if point.reviews == most or (point.reviews < most and not fee):
            return
        if over and under and not under.reviews < point.reviews < over.reviews:
            return
        over, under = (point, under) if point.reviews > most else (over, point)
        assert over is not None
        # As in the economic order quantity, the number of orders falls with the root of their cost.
        charged = setup + fee or abs(point.cost) / point.reviews / 10
        fee = charged * (point.reviews / max(most, 0.5)) ** 2 - setup
        if under:
            fee = max(0.0, (under.cost - over.cost) / (over.reviews - under.reviews))
