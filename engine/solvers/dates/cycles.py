"""What each cycle, from one review to the next, costs if it can start at any level it likes."""

from dataclasses import dataclass, field

import numpy as np

from engine.model.plan import Floats
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import ending
from engine.solvers.levels.targets import cycle_floors
from engine.solvers.schedule import Dates
from engine.stopping import Clock

# A cycle this many order costs dearer than two shorter ones is no longer considered.
HOPELESS = 1.0


@dataclass(frozen=True, eq=False)
class Curve:
    """A cycle's cost for each level from `lowest` up."""

    lowest: float
    costs: Floats
    # Whether no lower level is possible, or meets the in-stock target.
    is_floor: bool


@dataclass(frozen=True, eq=False)
class Cycles:
    """Indexed by decision; the last index is the end. Infinite where a cycle is barred or senseless."""

    # Before a first review, from the opening stock.
    waiting: Floats
    # From a review to the next, with no order or review cost.
    costs: Floats
    # The position at each decision if nothing is ordered, on average.
    leftover: Floats
    curves: dict[tuple[int, int], Curve] = field(default_factory=dict)


def cycle_costs(
    grid: Grid, dates: Dates, clock: Clock, in_stock: float | None = None, *, with_curves: bool = False
) -> Cycles | None:
    """None if time runs out first."""
    count, step = dates.planned, grid.step
    drift = (np.multiply(grid.joining, step) - grid.draws.demand.means)[:count]
    cycles = Cycles(
        np.full(count + 1, np.inf),
        np.full((count + 1, count + 1), np.inf),
        np.cumsum([grid.start * step, *drift], dtype=float),
    )
    setup = (grid.setup_cost + grid.date_cost * grid.horizon.weight[: grid.horizon.decisions])[:count]
    values, slopes = ending(grid).before_order
    prices_vary = isinstance(grid.horizon.item.costs.unit, tuple)
    # Otherwise a cycle may have to be long, or short ones look cheaper than they can be.
    may_split = dates.most is None and grid.smallest == 1 and not prices_vary
    ends = np.array([count])
    all_floors = np.zeros((count, count + 1), int) if in_stock is None else cycle_floors(grid, in_stock)
    for t in reversed(range(count)):
        if clock.expired:
            return None
        values, slopes = grid.cost_from(t, values, slopes)
        clock.spend_on(2 * values.size, steps=4)
        size = grid.size[t]
        on_hand = min(max(round(cycles.leftover[t] / step) - grid.low[t], 0), size - 1)
        floors = all_floors[t, ends]
        reachable = np.where(np.arange(size) >= np.maximum(floors, on_hand)[:, None], values, np.inf)
        levels = reachable.argmin(axis=1)
        cost = reachable[np.arange(len(ends)), levels]
        fits = (levels < size - 1) | grid.is_ample[t]
        if prices_vary:
            # Before a price rise the top is the cheapest level even for a short cycle.
            demand = cycles.leftover[t] - cycles.leftover[ends]
            fits |= (demand < (grid.low[t] + size) * step) & (floors < size - 1)
        useful = np.isfinite(cost) & fits
        if dates.allowed[t]:
            cycles.costs[t, ends[useful]] = cost[useful]
            if may_split:
                inner = ends[ends < count]
                splits = (cycles.costs[t, inner] + setup[inner] * (1 + HOPELESS))[:, None]
                useful &= cost <= (splits + cycles.costs[np.ix_(inner, ends)]).min(axis=0, initial=np.inf)
            for row in useful.nonzero()[0] if with_curves else ():
                floor = int(floors[row])
                # Unless stock is ample there, the top cell is only a bound.
                costs = values[row, floor : size - (not grid.is_ample[t])].copy()
                is_floor = floor > 0 or grid.horizon.item.lost_sales
                cycles.curves[t, int(ends[row])] = Curve((grid.low[t] + floor) * step, costs, is_floor)
        if t == 0 and not dates.required[0]:
            cycles.waiting[ends] = np.where(
                floors <= on_hand, grid.at_start(values, slopes) - grid.constant, np.inf
            )
        useful &= not dates.required[t]
        values, slopes, ends = values[useful], slopes[useful], ends[useful]
        if dates.allowed[t] or not len(ends):
            values, slopes, ends = (
                np.vstack((values, np.zeros(size))),
                np.append(slopes, 0),
                np.append(ends, t),
            )
    cycles.waiting[0] = 0
    return cycles
