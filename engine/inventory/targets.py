"""What a service target asks of the stock position, whatever the costs and whatever stock turns up."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from engine.inventory.demands import Demands
from engine.inventory.distribution import Distribution
from engine.inventory.horizon import Flags, Horizon
from engine.inventory.steps import pricing_step
from engine.passes.laws import least_cover, mean_shortage

# For each decision, the least position that it may leave, in units. None is any.
Floors = list[int | None]
ROUNDING = 1e-11
UNLIKELY = 0.05


class Cover:
    """The demand that a position must cover, from its decision to the close of a delivery period."""

    def __init__(self, horizon: Horizon) -> None:
        self.horizon = horizon
        self._needs: dict[tuple[Distribution, float], int | None] = {}
        self._floors: dict[tuple[int, int, float], int | None] = {}

    @cached_property
    def _step(self) -> int:
        return pricing_step(self.horizon)

    @cached_property
    def _demands(self) -> Demands:
        return self.horizon.demands(self._step)

    def in_stock_floors(self, reviews: Flags, count: int, target: float) -> Floors:
        """For the reviews among the first `count` decisions: the least that lasts until the next review."""
        floors: Floors = [None] * len(reviews)
        starts = reviews[:count].nonzero()[0].tolist()
        for start, end in zip(starts, [*starts[1:], count], strict=False):
            if (key := (start, end, target)) not in self._floors:
                needs = self._in_stock_needs(start, end, target)
                self._floors[key] = max((need for need in needs if need is not None), default=None)
            floors[start] = self._floors[key]
        return floors

    def fill_rate_floors(self, reviews: Flags, count: int, target: float) -> Floors:
        """A lost sale leaves no backlog to call for an order, so an empty shelf must call for one itself."""
        floors: Floors = [None] * len(reviews)
        for t in (reviews & self._must_not_idle(target))[:count].nonzero()[0].tolist():
            floors[t] = 1
        return floors

    def latest_start(self, first: int, lot: float) -> int:
        """`first`, or an earlier decision at which the opening stock calls for an order.

        Under a fill rate that is the reorder point of a firm that buys `lot` units at a time. A calendar that
        waited longer would spend the shortages of all its cycles on the first, and again in each new plan.
        """
        horizon, service = self.horizon, self.horizon.item.service
        assert service is not None
        if service.in_stock is not None:
            needs = self._in_stock_needs(0, first, service.in_stock)
            is_late: Iterator[bool] = (need is not None and need > horizon.opening for need in needs)
        else:
            is_late = self._misses_fill_rate(first, max(lot, 1.0), service.fill_rate or 0.0)
        return next((t for t, late in enumerate(is_late) if late), first)

    def sure_losses(self) -> int:
        """The sales that are all but sure to be lost before an order placed now arrives."""
        horizon, total, lost = self.horizon, Distribution.certain(0, self._step), 0
        supply = horizon.item.on_hand
        for t in range(horizon.lead * horizon.item.lost_sales):
            total, supply = total.plus(self._demands.of_period[t]), supply + horizon.arrivals[t]
            least = total.low + int(total.chances.cumsum().searchsorted(UNLIKELY)) * total.step
            lost = max(lost, least - supply)
        return lost

    @cached_property
    def _drawn_first(self) -> Distribution | None:
        """Sales that are lost before the first delivery never draw on today's position."""
        return self.horizon.sold_before_delivery(self._step) if self.horizon.needs_simulation else None

    def _misses_fill_rate(self, end: int, lot: float, target: float) -> Iterator[bool]:
        horizon, must_not_idle = self.horizon, self._must_not_idle(target)

        def short(demand: Distribution, position: int) -> float:
            return mean_shortage(demand.low, demand.step, demand.chances, position, lot)

        for t, (before, total, joined) in enumerate(self._exposures(0, end)):
            position, demand = (
                horizon.opening + joined,
                max(horizon.mean[t + horizon.lead], horizon.mean_demand),
            )
            is_idle = must_not_idle[t] and position < 1
            yield (
                is_idle or short(total, position) - short(before, position) > (1 - target) * demand + ROUNDING
            )

    def _must_not_idle(self, target: float) -> Flags:
        """Periods too quiet to miss the target by are exempt, and so is the second half of a last season."""
        horizon = self.horizon
        demand = horizon.mean[horizon.lead :]
        if not horizon.item.lost_sales:
            return np.zeros(len(demand), bool)
        is_early = horizon.item.ending == "continue" or demand.cumsum() - demand < demand.sum() / 2
        return (demand > (1 - target) * demand.mean()) & is_early

    def _in_stock_needs(self, start: int, end: int, target: float) -> Iterator[int | None]:
        """For each decision until `end`, the position at `start` that keeps its delivery period on target."""
        for t, (before, total, joined) in enumerate(
            self._exposures(start, end, None if start else self._drawn_first), start
        ):
            if (key := (total, target)) not in self._needs:
                self._needs[key] = self._need(before, total, t, target)
            yield None if (need := self._needs[key]) is None else need - joined

    def _need(self, before: Distribution, total: Distribution, t: int, target: float) -> int | None:
        is_lost, own = self.horizon.item.lost_sales, self._demands.of_period[t + self.horizon.lead]
        # An empty shelf loses nothing in a period with no demand.
        quiet = own.chance_of_none if is_lost else 0.0
        need = least_cover(
            self._step, total.low, total.chances, before.low, before.chances, quiet, target - ROUNDING
        )
        return None if is_lost and need <= 0 else need

    def _exposures(
        self, start: int, end: int, drawn: Distribution | None = None
    ) -> Iterator[tuple[Distribution, Distribution, int]]:
        """Demand from `start` to the opening and the close of each delivery period, and the orders joined."""
        horizon, add, joined = self.horizon, self._demands.sum, 0
        total = drawn or self._demands.until_due[start]
        for t in range(start, end):
            before, total = total, add(total, self._demands.of_period[t + horizon.lead])
            if horizon.delays:
                waits, due = self._demands.while_late, t + horizon.lead
                yield add(before, waits[due]), add(total, waits[due + 1]), joined
            else:
                yield before, total, joined
            joined += horizon.joining(t)
