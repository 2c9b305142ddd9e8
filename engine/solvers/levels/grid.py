"""An item as a dynamic programme over stock positions. Every solver stands on it.

Lead time, open orders, unit costs, salvage, discount and lost sales are all folded in here, so that a solver
sees only a cost for each position, an order cost, and demand. Positions are counted in cells of `step` units.
With G[t](y) the expected holding and shortage cost of position y, in the period that an order placed at t
reaches, `cost_from` is one step of Scarf's recursion:

    C[t](y) = G[t](y) + E V[t+1](y - demand[t] + open orders that join the position)

and `recursion.reviewed` turns C[t] into V[t], the cost before ordering. Values are (rows, size[t]):
a row for each calendar that is carried, and a column for each cell of decision t's window, from `low[t]` up.

Outside a window a value is replaced by a lower bound, so every value is a valid bound whatever the window:
below it by a straight line, and above it by the top cell, which stands for all higher positions.
"""

import copy
from typing import Any, Self

import numpy as np

from engine.inventory.distribution import Distribution, convolve, counting, gathered, pairwise_sums
from engine.inventory.horizon import Horizon
from engine.inventory.steps import FINE, Fineness, step_at
from engine.model.ordering import largest_order, sizes_are_free, smallest_order
from engine.model.plan import Floats
from engine.solvers.levels.averaging import Averager
from engine.solvers.levels.late_costs import cost_before_delivery, late_costs
from engine.solvers.levels.lowering import shifted_share
from engine.solvers.levels.reach import Reach
from engine.solvers.levels.waste_costs import waste_costs
from engine.solvers.levels.windows import Windows, carrying_costs, price_drops, windows

# Beyond this ratio of shortage to holding cost, the FFT's rounding error would blur the best level.
EXTREME_RATIO = 1e6
_NOTHING = np.zeros(1)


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
        self.step = step = step_at(horizon, float((window.high - window.low).max()), fineness)
        self.is_exact = step == 1 and not (horizon.needs_simulation or horizon.perishes)
        self.order_cost, self.review_cost = horizon.order[:count], horizon.review[:count]
        self.extra_cost = horizon.extra[:count]
        # In units: an order is forced from any position below its decision's floor.
        self.floors: list[int | None] = [None] * count

        self.pack = max(1, round(item.pack_size / step))
        self.smallest = max(1, round(smallest_order(item) / step))
        largest = largest_order(item)
        self.largest = None if largest is None else max(self.smallest, largest // step)

        # Sizes within one step are as good as free.
        self.free_sizes = sizes_are_free(item) or (largest is None and smallest_order(item) <= step)
        # What the periods after the item's own cost. No calendar and no penalty changes that.
        self.endings: dict[str, Any] = {}

        early = horizon.before_first_delivery(step)
        self.demand, self.until_delivery = self._demands(early)
        own = horizon.demands(step).needs[horizon.lead :]
        # All demand from a decision to the close of the period in which its order arrives.
        self.exposure = pairwise_sums(self.until_delivery, own) if horizon.lead else own
        if horizon.delays:
            waits = horizon.demands(step).while_late[horizon.lead :]
            self._until_due = self.until_delivery or [Distribution.certain(0, step)] * count
            self.until_delivery = pairwise_sums(self._until_due, waits[:-1])
            self.exposure = pairwise_sums(self.exposure, waits[1:])
        supply = np.cumsum([horizon.opening, *horizon.arrivals[horizon.lead + 1 :]], dtype=float)
        cells = np.rint(supply / step)
        self.start, self.joining = int(cells[0]), [int(cell) for cell in np.diff(cells)]

        self.low = self._lows(int(np.ceil(window.margin / step)), int(window.floor // step) - 1)
        high = [
            max(int(-(-top // step)), exposure.high // step, low) + 1
            for top, exposure, low in zip(window.high.tolist(), self.exposure, self.low, strict=False)
        ]
        self.size = [top - low + 1 for top, low in zip(high, self.low, strict=False)] + [1]
        # The ordering rule: the cells that are ordered for each number that is wanted.
        self.quantities = np.maximum(np.arange(max(self.size) + 1), self.smallest)
        self.quantities += (self.smallest - self.quantities) % self.pack
        if self.largest is not None:
            np.minimum(self.quantities, self.largest, out=self.quantities)
        self.is_ample = [*(np.array(high) * step >= window.ample).tolist(), True]
        carrying = carrying_costs(horizon) * step
        self.slope_above = [*(carrying[::-1].cumsum()[::-1] * self.is_ample[:-1]).tolist(), 0.0]
        # Far enough below 0 that no backlog reaches it: the level of a review that never orders.
        self.never = -1 if item.lost_sales else int(window.floor)

        self.short: list[Floats] = []
        self.cost: list[Floats] = []
        # What the sales that are lost save in purchases.
        self._saved: list[Floats] = []
        self.slope_below: list[float] = []
        self.constant = self._early_cost(early) - horizon.unit[0] * horizon.opening
        self._fold_costs()
        if item.shelf_life and horizon.perishes:
            self.cost = list(map(np.add, self.cost, waste_costs(horizon, step, self.low, self.size)))
        holding = horizon.holding.max()
        precise = bool(0 < holding * EXTREME_RATIO < horizon.shortage.max())
        distinct = {id(demand): demand for demand in self.demand}
        averagers = {key: Averager(demand.chances, precise) for key, demand in distinct.items()}
        self._averagers = [averagers[id(demand)] for demand in self.demand]
        # Only a proof needs the top cell to bound all higher ones, or stock built up ahead of a limit.
        self._bounds_above = self.is_exact or fineness is FINE or largest is not None
        self._reaches = [self._reach(t) for t in range(count)]

    def wider(self) -> "Grid":
        return Grid(self.horizon, self.room * 2, self.date_cost, self.fineness)

    def with_floors(self, floors: list[int | None]) -> Self:
        grid = copy.copy(self)
        grid.floors = floors
        return grid

    def floor_cell(self, t: int) -> int:
        """The lowest cell that decision t may leave."""
        floor = self.floors[t]
        return 0 if floor is None else min(max(-(-floor // self.step) - self.low[t], 0), self.size[t] - 1)

    def with_penalty(self, per_unit: float, *, lasting: bool = False) -> Self:
        """The same grid with an extra shortage cost in the item's own periods.

        A `lasting` one also takes the place of the cost that the target implies in the added periods.
        """
        grid, horizon = copy.copy(self), self.horizon
        extra = per_unit * horizon.weight[horizon.lead : horizon.periods]
        if lasting:
            grid.endings, extra = {}, extra - horizon.implied[horizon.lead :]
        else:
            extra[max(0, horizon.shown - horizon.lead) :] = 0
        grid.cost = [
            cost + more * short if more else cost
            for cost, more, short in zip(self.cost, extra.tolist(), self.short, strict=True)
        ]
        if not self.horizon.item.lost_sales:
            grid.slope_below = (self.slope_below + extra * self.step).tolist()
        return grid

    def at_margin(self, *, lasting: bool = False) -> Self:
        """The same grid, where a lost sale costs its margin and never pays by the purchase that it saves."""
        grid, horizon = copy.copy(self), self.horizon
        if horizon.item.lost_sales and horizon.unit.any():
            count = horizon.decisions if lasting else max(0, horizon.shown - horizon.lead)
            prices = horizon.unit[: horizon.decisions] - price_drops(horizon)
            given = np.minimum((horizon.shortage - horizon.implied)[horizon.lead :], prices)
            grid.cost = [
                self.cost[t] + self._saved[t] - given[t] * self.short[t] for t in range(count)
            ] + self.cost[count:]
        return grid

    def with_order_costs(self, more: Floats) -> Self:
        """The same grid, where every order of the first decisions costs so much more."""
        grid, more = copy.copy(self), np.pad(more, (0, len(self.order_cost) - len(more)))
        grid.order_cost, grid.extra_cost = self.order_cost + more, self.extra_cost + more
        return grid

    def with_review_fee(self, fee: float) -> Self:
        """The same grid with an extra cost for each review in the item's own periods."""
        grid = copy.copy(self)
        grid.review_cost = self.review_cost + fee * (np.arange(len(self.review_cost)) < self.horizon.planned)
        return grid

    def with_free_looks(self) -> Self:
        """The same grid, where a review costs nothing unless it orders, and then as little as any order."""
        grid, regular = copy.copy(self), self.order_cost + self.review_cost
        grid.order_cost = np.where(self.horizon.takes_extras, np.minimum(regular, self.extra_cost), regular)
        grid.review_cost, grid.endings = np.zeros_like(self.review_cost), {}
        return grid

    def units(self, t: int) -> Floats:
        """The position that each cell stands for."""
        cells = counting(self.size[t]) + self.low[t]
        return cells * self.step if self.step > 1 else cells

    def fee(self, t: int, booked: bool) -> float:
        """What a review costs whether it orders or not."""
        return self.review_cost[t] + self.order_cost[t] if booked else self.review_cost[t]

    def cost_of_order(self, t: int, is_review: bool, booked: bool) -> float:
        """What ordering adds to a decision's cost."""
        return float(self.extra_cost[t] if not is_review else 0.0 if booked else self.order_cost[t])

    def at_start(self, values: Floats, slopes: Floats) -> Floats:
        """The cost of the whole horizon, for each row of values at the first decision."""
        cell = self.start - self.low[0]
        within = min(max(cell, 0), self.size[0] - 1)
        rise = slopes if cell < 0 else self.slope_above[0]
        return values[:, within] + rise * abs(cell - within) + self.constant

    def first_costs(self, values: Floats, slope: float, positions: Floats) -> Floats:
        """One row of values at the first decision, read at any positions, which are in units."""
        cells = positions / self.step - self.low[0]
        below, above = np.maximum(-cells, 0), np.maximum(cells - (self.size[0] - 1), 0)
        within = np.interp(cells, np.arange(self.size[0]), values)
        return within + slope * below + self.slope_above[0] * above + self.constant

    def cost_from(self, t: int, later: Floats, slopes: Floats) -> tuple[Floats, Floats]:
        """From values at decision t + 1, the cost of each position after ordering at t.

        `slopes` say how much each row rises for each cell below its window.
        """
        reach, averager = self._reaches[t], self._averagers[t]
        reached = reach.cells(later, slopes, self.slope_above[t + 1])
        cost = averager(reached[:, : reach.count]) + self.cost[t][None]
        if self._bounds_above and not self.is_ample[t]:
            best = np.minimum.accumulate(reached[:, : self.size[t] - 2 : -1], axis=1)
            cost[:, -1] = best[:, -len(averager.chances) :].dot(averager.chances) + self.cost[t][-1]
        return cost, slopes + self.slope_below[t]

    def average(self, t: int, later: Floats) -> Floats:
        """The expectation at decision t of rows at t + 1 that are level outside their window."""
        reach = self._reaches[t]
        return self._averagers[t](reach.cells(later)[:, : reach.count])

    def carry(self, t: int, chances: Floats) -> Floats:
        """From the chances of each cell after ordering at t, those before ordering at t + 1."""
        moved = convolve(chances, self.demand[t].chances[::-1])
        return self._reaches[t].gathered(moved)

    def opening_chances(self) -> Floats:
        chances = np.zeros(self.size[0])
        chances[min(max(self.start - self.low[0], 0), self.size[0] - 1)] = 1
        return chances

    def _reach(self, t: int) -> Reach:
        demand = self.demand[t]
        first = self.low[t] - demand.high // self.step + self.joining[t] - self.low[t + 1]
        return Reach(first, self.size[t] + len(demand.chances) - 1, self.size[t + 1])

    def _demands(
        self, early: list[tuple[Distribution, Distribution]]
    ) -> tuple[list[Distribution], list[Distribution]]:
        """Each decision's own demand, and that until its delivery."""
        horizon = self.horizon
        demands, count = horizon.demands(self.step), horizon.decisions
        if not (horizon.needs_simulation and horizon.lead):
            return demands.of_period[:count], demands.until_delivery[:count]
        # Sales lost before the first delivery never draw on the position.
        served = [
            _smaller(stock, demand) for (stock, _), demand in zip(early, demands.of_period, strict=False)
        ]
        of_period = served + demands.of_period[len(served) :]
        until_delivery = demands.until_delivery[:count]
        tail = Distribution.certain(0, self.step)
        for t in reversed(range(horizon.lead)):
            tail = tail.plus(served[t])
            if t < count:
                until_delivery[t] = tail
        head = Distribution.certain(0, self.step)
        for t in range(1, min(horizon.lead, count)):
            head = head.plus(of_period[horizon.lead + t - 1])
            until_delivery[t] = until_delivery[t].plus(head)
        until_delivery[0] = horizon.sold_before_delivery(self.step)
        return of_period[:count], until_delivery

    def _lows(self, margin: int, floor: int) -> list[int]:
        if self.horizon.item.lost_sales:
            # The lowest position there is, so that a level line below the window is exact.
            return [0, *self.joining]
        bends = [exposure.low // self.step for exposure in self.exposure]
        for t in range(len(bends) - 2, -1, -1):
            bends[t] = min(bends[t], bends[t + 1] + self.demand[t].low // self.step - self.joining[t])
        return [max(bend - margin, floor) for bend in bends] + [0]

    def _early_cost(self, early: list[tuple[Distribution, Distribution]]) -> float:
        horizon, cost = self.horizon, 0.0
        if horizon.delays:
            return cost_before_delivery(horizon, self.step)
        for t, (_, closing) in enumerate(early):
            units = closing.values
            cost += closing.chances @ np.where(
                units > 0, horizon.holding[t] * units, -horizon.shortage[t] * units
            )
        return float(cost)

    def _fold_costs(self) -> None:
        """Purchases are charged as if all stock were sold back at the next decision's price."""
        horizon, step, lost = self.horizon, self.step, self.horizon.item.lost_sales
        drops, carrying = price_drops(horizon).tolist(), carrying_costs(horizon).tolist()
        shortages, prices = horizon.on_arrival(horizon.shortage).tolist(), horizon.unit.tolist()
        shifted = shifted_share(horizon) * max(0.0, shortages[0] - prices[0])
        shortages[0] -= shifted
        before = None
        for t, exposure in enumerate(self.exposure):
            first, size = self.low[t] * step, self.size[t]
            shortage, next_price = shortages[t], prices[t] - drops[t]
            drawn = exposure if t == horizon.decisions - 1 else self.demand[t]
            terms = (id(exposure), id(drawn), first, shortage, next_price, drops[t], carrying[t])
            if horizon.delays:
                cost, short = late_costs(horizon, t, self._until_due[t], first, size, 0.0 if t else shifted)
                saved, mean = next_price * drawn.excess(first, size) if lost else _NOTHING, 0.0
                cost += drops[t] * self.units(t) - saved
            elif terms == before and size <= self.size[t - 1]:
                # As in the steady periods that are added to an item that continues.
                short, cost, saved = self.short[-1][:size], self.cost[-1][:size], self._saved[-1][:size]
            else:
                short, mean, before = exposure.excess(first, size), exposure.mean, terms
                holding = carrying[t] - drops[t]
                cost = counting(size) * (carrying[t] * step)
                cost += carrying[t] * (first - mean)
                cost += (holding + shortage) * short
                saved = _NOTHING
                if lost and next_price:
                    cost -= (saved := next_price * drawn.excess(first, size))
                if lost and horizon.lead:
                    earlier = self.until_delivery[t].excess(first, size)
                    cost -= shortage * earlier
                    short -= earlier
            self.short.append(short)
            self.cost.append(cost)
            self._saved.append(saved)
            self.slope_below.append(0.0 if lost else (shortage - drops[t]) * step)
            self.constant += drops[t] * mean
            if next_price:
                self.constant += next_price * (drawn.mean - horizon.joining(t))


def _smaller(stock: Distribution, demand: Distribution) -> Distribution:
    """The distribution of the smaller of two independent quantities."""
    units = np.arange(
        min(stock.low, demand.low), min(stock.high, demand.high) + stock.step + 1, stock.step, dtype=float
    )
    more = (1 - stock.at_most(units)) * (1 - demand.at_most(units))
    more[-1] = 0
    return gathered(units, np.maximum(-np.diff(more, prepend=1), 0), stock.step, anchor=0).trimmed()
