"""About what a supplier's items would cost on each of many calendars, for choosing those to plan in full.

Each item runs one coarse recursion with a row for each calendar. It may pass over any date after seeing
its stock, and it keeps to its order sizes and its service target.
"""

import numpy as np

from engine.inventory.horizon import Flags, Horizon
from engine.inventory.targets import Cover
from engine.model.plan import Floats
from engine.passes.programme import best_after_order
from engine.solvers.effort import EFFORT
from engine.solvers.levels.targets import cycle_floors
from engine.solvers.schedule import Dates
from engine.solvers.suppliers.group import SupplierGroup
from engine.solvers.suppliers.joint_items import coarse_grid

# Rows that are carried at once, which bounds the memory.
ROWS_AT_ONCE = 256
# The safety stock that orders are taken to bring, in standard deviations over a lead time and two periods.
SAFETY_SDS = 1.5


class Estimator:
    def __init__(self, group: SupplierGroup, cycle: int) -> None:
        """`cycle` is the longest that the estimates are good for. Longer ones come out too dear."""
        self._date_costs = group.date_costs
        horizons = [horizon for horizon in group.horizons if horizon.decisions]
        self._panel = [
            (_ItemEstimator(horizon, cycle, group.date_costs.max()), weight)
            for horizon, weight in _panel(horizons)
        ]
        self._terms = _TermsEstimator(group) if group.terms else None

    def __call__(self, calendars: Flags) -> Floats:
        costs = calendars @ self._date_costs
        for first in range(0, len(calendars), ROWS_AT_ONCE):
            rows = slice(first, first + ROWS_AT_ONCE)
            for estimate, weight in self._panel:
                costs[rows] += weight * estimate(calendars[rows])
        return costs + self._terms(calendars) if self._terms else costs


def holding_rate(horizon: Horizon) -> float:
    """What it costs to hold one period's demand for one period."""
    interest = horizon.last_price * (1 - horizon.item.costs.discount)
    return float(np.mean((horizon.holding / horizon.weight[:-1] + interest) * horizon.mean))


def _panel(horizons: list[Horizon]) -> list[tuple[Horizon, float]]:
    """A systematic sample in proportion to holding costs, across the range from low stock to high."""
    if len(horizons) <= EFFORT.panel:
        return [(horizon, 1.0) for horizon in horizons]
    ranked = sorted(horizons, key=lambda h: h.opening / (h.mean.mean() + 1e-9) - h.lead)
    sizes = np.array([holding_rate(horizon) for horizon in ranked])
    sizes += sizes.mean() / 10 or 1
    stride = sizes.sum() / EFFORT.panel
    hits = np.bincount(
        sizes.cumsum().searchsorted(stride * (np.arange(EFFORT.panel) + 0.5)), minlength=len(sizes)
    )
    return [(ranked[k], hits[k] * stride / sizes[k]) for k in hits.nonzero()[0]]


class _ItemEstimator:
    def __init__(self, horizon: Horizon, cycle: int, date_cost: float) -> None:
        self.date_cost = date_cost
        self.grid, self.dates = coarse_grid(horizon, cycle), Dates.of(horizon, "fixed")
        service, count = horizon.item.service, self.dates.planned
        self.floors = cycle_floors(self.grid, service.in_stock) if service and service.in_stock else None
        # What each cell below a floor counts for: enough to outweigh holding it for a whole cycle.
        carrying = float((horizon.holding / horizon.weight[:-1]).max())
        self.below_floor = (horizon.implied_shortage() + 4 * cycle * carrying) * self.grid.step
        self.deadline = count
        if service and service.fill_rate:
            latest = Cover(horizon).latest_start(count, cycle / 2 * float(horizon.mean.mean()))
            self.deadline = max(latest, int(horizon.open.argmax()))
        self.fees = [0.0]
        if most := self.dates.most:
            # A cap on dates acts like the fee at which the item would choose just so many.
            self.fees.append(holding_rate(horizon) * (count / most) ** 2 / 2)
        values, slopes = np.zeros((1, 1)), np.zeros(1)
        for t in reversed(range(count, horizon.decisions)):
            values, slopes = self.grid.cost_from(t, values, slopes)
            if self.dates.allowed[t]:
                values, slopes = self._reviewed(t, values, 0.0), np.minimum(slopes, 0)
        self.ending = values, slopes

    def __call__(self, calendars: Flags) -> Floats:
        dates, count = self.dates, self.dates.planned
        reviews = calendars[:, :count] & dates.allowed[:count] | dates.required[:count]
        costs = np.max([self._costs(reviews, fee) - fee * (dates.most or 0) for fee in self.fees], axis=0)
        # An item that cannot wait for the first date adds one of its own.
        is_late = ~reviews[:, : self.deadline + 1].any(axis=1) & (self.deadline < count)
        return costs + is_late * 2 * self.date_cost

    def _costs(self, reviews: Flags, fee: float) -> Floats:
        """Calendars that agree from some date on share one row until then."""
        grid, (values, slopes) = self.grid, self.ending
        row_of, following = np.zeros(len(reviews), np.intp), np.array([self.dates.planned])
        for t in reversed(range(self.dates.planned)):
            values, slopes = grid.cost_from(t, values, slopes)
            if not grid.is_ample[t] and grid.size[t] > 2:
                # The top cell is only a bound, which would make any long cycle look cheap.
                values[:, -1] = np.maximum(values[:, -1], 2 * values[:, -2] - values[:, -3])
            kinds, row_of = np.unique(2 * row_of + reviews[:, t], return_inverse=True)
            rows, now = kinds // 2, (kinds % 2).nonzero()[0]
            values, slopes, following = values[rows], slopes[rows], following[rows]
            if len(now):
                after = values[now] + self._shortfall(t, following[now], fee)
                values[now], slopes[now], following[now] = (
                    self._reviewed(t, after, fee),
                    np.minimum(slopes[now], 0) if grid.largest is None else slopes[now] + self.below_floor,
                    t,
                )
            if grid.horizon.takes_extras[t] and len(between := (kinds % 2 == 0).nonzero()[0]):
                extra = grid.programme.extra_cost[t] + self.date_cost * grid.horizon.weight[t]
                after = values[between] + self._shortfall(t, following[between], extra)
                values[between] = np.minimum(after, best_after_order(grid.programme.sizes, after) + extra)
                slopes[between], following[between] = np.minimum(slopes[between], 0), t
        # The opening stock must last until the first date, or it counts as at any other.
        values += 10 * self._shortfall(0, following, fee) * (following > 0)[:, None]
        return grid.at_start(values, slopes)[row_of]

    def _reviewed(self, t: int, after: Floats, fee: float) -> Floats:
        setup = self.grid.setup_cost[t] + fee
        ordered = best_after_order(self.grid.programme.sizes, after)
        if t < self.dates.planned and self.dates.required[t]:
            return np.minimum(after, ordered) + setup
        return np.minimum(after, ordered + setup)

    def _shortfall(self, t: int, following: np.ndarray, fee: float) -> Floats:
        """For each next date and position, a charge for being too low to stay in stock until then."""
        if self.floors is None:
            return np.zeros((1, 1))
        depth = np.maximum(self.floors[t, following][:, None] - np.arange(self.grid.size[t]), 0)
        return depth * self.below_floor * self.grid.horizon.weight[t] + (depth > 0) * (
            self.grid.setup_cost[t] + fee
        )


class _TermsEstimator:
    """What it costs to buy early or late for the sake of the supplier's terms, with all items as one."""

    def __init__(self, group: SupplierGroup) -> None:
        self.terms, count = group.terms, group.periods
        # By value and by load: all that must have been ordered before each decision, and a period's flow.
        self.needs, flows = np.zeros((2, count + 1)), np.zeros(2)
        holding = shortage = 0.0
        for h in group.horizons:
            measures, ends = (
                np.array([h.last_price, h.item.load]),
                np.minimum(np.arange(count + 1), h.planned),
            )
            last = np.minimum(ends + h.lead, h.periods)
            wanted = np.append(0, h.mean.cumsum())[last] - np.append(0, np.cumsum(h.arrivals))[last]
            wanted += SAFETY_SDS * np.sqrt(np.mean(h.sd**2) * (h.lead + 2)) - h.item.on_hand
            self.needs += measures[:, None] * np.maximum.accumulate(np.maximum(wanted, 0) * (ends > 0))
            flows += measures * h.mean.mean()
            holding += holding_rate(h)
            shortage += (h.shortage[0] + h.implied_shortage()) * h.mean.mean()
        self.holding, self.shortage = (rate / np.maximum(flows, 1e-9) for rate in (holding, shortage))

    def __call__(self, calendars: Flags) -> Floats:
        count, terms = calendars.shape[1], self.terms
        later = np.where(np.roll(calendars, -1, axis=1), np.arange(1, count + 1), count)
        following = np.minimum.accumulate(later[:, ::-1], axis=1)[:, ::-1]
        values, loads = self.needs[:, following]
        costs = np.zeros(len(calendars))
        if terms.min_value:
            bought = np.zeros(len(calendars))
            for t in range(count):
                bought = np.where(calendars[:, t], np.maximum(values[:, t], bought + terms.min_value), bought)
                costs += self.holding[0] * np.maximum(bought - values[:, t], 0)
        if np.isfinite(terms.max_load):
            room, ahead = calendars * terms.max_load, loads.copy()
            for t in reversed(range(count - 1)):
                ahead[:, t] = np.maximum(ahead[:, t], ahead[:, t + 1] - room[:, t + 1])
            bought = np.zeros(len(calendars))
            for t in range(count):
                bought = np.minimum(ahead[:, t], bought + room[:, t])
                costs += self.holding[1] * np.maximum(bought - loads[:, t], 0)
                costs += self.shortage[1] * np.maximum(self.needs[1, t + 1] - bought, 0) * (bought > 0)
        return costs
