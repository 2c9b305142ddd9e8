"""An item as a dynamic programme over stock positions. Every solver stands on it.

Lead time, open orders, unit costs, salvage, discount and lost sales are all folded in here, so that a solver
sees only a cost for each position, an order cost, and demand. Positions are counted in cells of `step` units.
With G[t](y) the expected holding and shortage cost of position y, in the period that an order placed at t
reaches, `cost_from` is one step of Scarf's recursion:

    C[t](y) = G[t](y) + E V[t+1](y - demand[t] + open orders that join the position)

and `before_order` turns C[t] into V[t], the cost before ordering. Values are (rows, size[t]):
a row for each calendar that is carried, and a column for each cell of decision t's window, from `low[t]` up.

Outside a window a value is replaced by a lower bound, so every value is a valid bound whatever the window:
below it by a straight line, and above it by the top cell, which stands for all higher positions.
"""

import math
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from engine.inventory.distribution import counting
from engine.inventory.horizon import Horizon
from engine.inventory.steps import FINE, Fineness, step_at
from engine.model.ordering import largest_order, sizes_are_free, smallest_order
from engine.model.plan import Floats
from engine.passes import programme
from engine.passes.laws import upper_points
from engine.solvers.levels.period_costs import Draws, period_costs
from engine.solvers.levels.windows import Windows, carrying_costs, lowest_bends, price_drops, windows

# Beyond this ratio of shortage to holding cost, the FFT's rounding error would blur the best level.
EXTREME_RATIO = 1e6


class Grid:
    def __init__(
        self,
        horizon: Horizon,
        room: float = 1.0,
        date_cost: float = 0.0,
        fineness: Fineness = FINE,
        window: Windows | None = None,
    ) -> None:
        self.horizon, self.room, self.date_cost, self.fineness = horizon, room, date_cost, fineness
        item, count = horizon.item, horizon.decisions
        self.window = window = window or windows(horizon, room, date_cost)
        self.step = step = step_at(horizon, window.width, fineness)
        self.is_exact = step == 1 and not (horizon.needs_simulation or horizon.perishes)
        # In units: an order is forced from any position below its decision's floor.
        self.floors: list[int | None] = [None] * count
        # Far enough below 0 that no backlog reaches it: the level of a review that never orders.
        self.never = -1 if item.lost_sales else int(window.floor)
        # What the periods after the item's own cost. No calendar and no penalty changes that.
        self.endings: dict[str, Any] = {}

        self.pack = max(1, round(item.pack_size / step))
        self.smallest = max(1, round(smallest_order(item) / step))
        largest = largest_order(item)
        self.largest = None if largest is None else max(self.smallest, largest // step)
        # Sizes within one step are as good as free.
        self.free_sizes = sizes_are_free(item) or (largest is None and smallest_order(item) <= step)

        self.draws = draws = Draws(horizon, step)
        demand, exposure = draws.demand.laws, draws.exposure.laws
        cells = np.rint(np.cumsum([horizon.opening, *horizon.arrivals[horizon.lead + 1 :]]) / step)
        joining = (cells[1:] - cells[:-1]).astype(np.int64)
        self.start, self.joining = int(cells[0]), joining.tolist()
        low = self._lows(joining, math.ceil(window.margin / step), int(window.floor // step) - 1)
        self.low: list[int] = low.tolist()
        high = np.ceil(window.high / step).astype(np.int64)
        high = np.maximum(np.maximum(high, upper_points(exposure, window.tail) // step), low[:-1]) + 1
        size = np.concatenate((high - low[:-1] + 1, [1]))
        self.size: list[int] = size.tolist()
        self.is_ample = np.concatenate((high * step >= window.ample, [True]))

        self.costs = period_costs(horizon, draws, self.low, self.size)
        self.constant = self.costs.constant
        slope_above = (carrying_costs(horizon) * step)[::-1].cumsum()[::-1] * self.is_ample[:-1]
        self.programme = programme.Programme(
            size,
            demand,
            low[:-1] - demand.low // step + joining - low[1:],
            self.costs.cost,
            self.costs.slope_below,
            np.concatenate((slope_above, [0.0])),
            # Only a proof needs the top cell to bound all higher ones, or stock built up ahead of a limit.
            ~self.is_ample & (self.is_exact or fineness is FINE or largest is not None),
            np.zeros(count, np.int64),
            horizon.order[:count],
            horizon.review[:count],
            horizon.extra[:count],
            horizon.takes_extras,
            programme.Sizes(
                self.free_sizes, self.smallest, self.pack, self.largest or 0, not item.lost_sales
            ),
            bool(0 < horizon.holding.max() * EXTREME_RATIO < horizon.shortage.max()),
        )

    @property
    def setup_cost(self) -> Floats:
        """What a review that orders costs, at each decision."""
        return self.programme.order_cost + self.programme.review_cost

    def with_floors(self, floors: list[int | None]) -> Self:
        cells = [
            0 if floor is None else min(max(-(-floor // self.step) - low, 0), size - 1)
            for floor, low, size in zip(floors, self.low, self.size, strict=False)
        ]
        grid = self._with(floor=np.array(cells))
        grid.floors = floors
        return grid

    def with_penalty(self, per_unit: float, *, lasting: bool = False) -> Self:
        """The same grid with an extra shortage cost in the item's own periods.

        A `lasting` one also takes the place of the cost that the target implies in the added periods.
        """
        horizon, own = self.horizon, self.programme
        extra = per_unit * horizon.weight[horizon.lead : horizon.periods]
        if lasting:
            extra -= horizon.implied[horizon.lead :]
        else:
            extra[max(0, horizon.shown - horizon.lead) :] = 0
        slope_below = own.slope_below if horizon.item.lost_sales else own.slope_below + extra * self.step
        grid = self._with(cost=own.cost + extra[:, None] * self.costs.short, slope_below=slope_below)
        grid.endings = {} if lasting else self.endings
        return grid

    def at_margin(self, *, lasting: bool = False) -> Self:
        """The same grid, where a lost sale costs its margin and never pays by the purchase that it saves."""
        horizon = self.horizon
        if not (horizon.item.lost_sales and horizon.unit.any()):
            return self
        prices = horizon.unit[: horizon.decisions] - price_drops(horizon)
        given = np.minimum((horizon.shortage - horizon.implied)[horizon.lead :], prices)
        more = self.costs.saved - given[:, None] * self.costs.short
        more[horizon.decisions if lasting else max(0, horizon.shown - horizon.lead) :] = 0
        return self._with(cost=self.programme.cost + more)

    def with_order_costs(self, more: Floats) -> Self:
        """The same grid, where every order of the first decisions costs so much more."""
        own, more = self.programme, np.pad(more, (0, self.horizon.decisions - len(more)))
        return self._with(order_cost=own.order_cost + more, extra_cost=own.extra_cost + more)

    def with_review_fee(self, fee: float) -> Self:
        """The same grid with an extra cost for each review in the item's own periods."""
        is_own = np.arange(self.horizon.decisions) < self.horizon.planned
        return self._with(review_cost=self.programme.review_cost + fee * is_own)

    def with_free_looks(self) -> Self:
        """The same grid, where a review costs nothing unless it orders, and then as little as any order."""
        regular, extra = self.setup_cost, self.programme.extra_cost
        order_cost = np.where(self.horizon.takes_extras, np.minimum(regular, extra), regular)
        grid = self._with(order_cost=order_cost, review_cost=np.zeros_like(regular))
        grid.endings = {}
        return grid

    def units(self, t: int) -> Floats:
        """The position that each cell stands for."""
        return (counting(self.size[t]) + self.low[t]) * self.step

    def at_start(self, values: Floats, slopes: Floats) -> Floats:
        """The cost of the whole horizon, for each row of values at the first decision."""
        cell = self.start - self.low[0]
        within = min(max(cell, 0), self.size[0] - 1)
        rise = slopes if cell < 0 else self.programme.slope_above[0]
        return values[:, within] + (
            self.constant if cell == within else self.constant + rise * abs(cell - within)
        )

    def first_costs(self, values: Floats, slope: float, positions: Floats) -> Floats:
        """One row of values at the first decision, read at any positions, which are in units."""
        cells, size = positions / self.step - self.low[0], self.size[0]
        below, above = np.maximum(-cells, 0), np.maximum(cells - (size - 1), 0)
        within = np.interp(cells, counting(size), values[:size])
        return within + slope * below + self.programme.slope_above[0] * above + self.constant

    def cost_from(self, t: int, later: Floats, slopes: Floats) -> tuple[Floats, Floats]:
        """From values at decision t + 1, the cost of each position after ordering at t.

        `slopes` say how much each row rises for each cell below its window.
        """
        return programme.cost_from(self.programme, t, later, slopes)

    def before_order(
        self, t: int, cost: Floats, slopes: Floats, is_review: bool, booked: bool
    ) -> tuple[Floats, Floats]:
        return programme.before_order(self.programme, t, cost, slopes, is_review, booked)

    def _with(self, **changes: Any) -> Self:
        grid = object.__new__(type(self))
        vars(grid).update(vars(self), programme=self.programme._replace(**changes))
        return grid

    def _lows(self, joining: NDArray[np.int64], margin: int, floor: int) -> NDArray[np.int64]:
        if self.horizon.item.lost_sales:
            # The lowest position there is, so that a level line below the window is exact.
            return np.concatenate(([0], joining))
        fewest, exposed = self.draws.demand.laws.low // self.step, self.draws.exposure.laws.low // self.step
        return np.concatenate((np.maximum(lowest_bends(exposed, fewest - joining) - margin, floor), [0]))
