"""Following given (s, S) rules on the grid, forwards and backwards, and writing them as a table."""

import numpy as np
from numpy.typing import NDArray

from engine.inventory.distribution import counting
from engine.model.plan import Floats, Table
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import NEVER, Rule, Rules
from engine.solvers.schedule import Schedule

Cells = NDArray[np.intp]
# A window is too narrow if stock reaches its edge with more than this chance.
AT_EDGE = 1e-7


def extended(grid: Grid, row: Floats) -> Floats:
    """A row continued in a straight line, as far above the window as a rounded order can reach."""
    before, last = row[-2:].tolist()
    cells = counting(min(grid.smallest + grid.pack, len(row)) + 1)
    return np.concatenate((row[:-1], cells * (last - before) + last))


def _reached(grid: Grid, rule: Rule) -> Cells:
    """Where each cell at or below s ends up."""
    return np.arange(rule.s + 1) + grid.quantities[rule.S : rule.S - rule.s - 1 : -1]


def _after_ordering(grid: Grid, chances: Floats, rule: Rule | None) -> Floats:
    if rule is None or rule.s < 0:
        return chances
    if grid.free_sizes:
        ordered = chances.copy()
        ordered[: rule.s + 1] = 0
        ordered[min(rule.S, len(chances) - 1)] += chances[: rule.s + 1].sum()
        return ordered
    reached = np.minimum(_reached(grid, rule), len(chances) - 1)
    ordered = np.bincount(reached, chances[: rule.s + 1], len(chances)).astype(float, copy=False)
    ordered[rule.s + 1 :] += chances[rule.s + 1 :]
    return ordered


def before_ordering(grid: Grid, row: Floats, rule: Rule | None, order_cost: float = 0.0) -> Floats:
    if rule is None or rule.s < 0:
        return row
    values = row.copy()
    if grid.free_sizes:
        values[: rule.s + 1] = row[min(rule.S, len(row) - 1)] + order_cost
        return values
    values[: rule.s + 1] = extended(grid, row).take(_reached(grid, rule), mode="clip") + order_cost
    return values


class Walk:
    """Follows rules forwards from the opening stock, one decision at a time."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        # Of each cell, before the next decision's order.
        self.chances = grid.opening_chances()
        # Of an order, at each decision so far.
        self.order_chances: list[float] = []
        self._was_at_edge = False

    def follow(self, rule: Rule | None) -> Floats:
        """The chances of each cell after ordering."""
        grid, t, before = self.grid, len(self.order_chances), self.chances
        after = _after_ordering(grid, before, rule)
        self.order_chances.append(np.add.reduce(before[: rule.s + 1]) if rule and rule.s >= 0 else 0.0)
        is_deep = rule is not None and rule != NEVER and (rule.s < 0 or grid.largest is not None)
        if (not grid.is_ample[t] and after[-1] > AT_EDGE) or (
            is_deep
            and before[0] > AT_EDGE
            and not grid.horizon.item.lost_sales
            and grid.low[t] * grid.step > grid.never
        ):
            self._was_at_edge = True
        self.chances = grid.carry(t, after)
        return after

    def is_cramped(self, rules: Rules) -> bool:
        """Whether stock reaches an edge of the grid, where values are only bounds, before `rules` end."""
        while not self._was_at_edge and len(self.order_chances) < len(rules):
            self.follow(rules[len(self.order_chances)])
        return self._was_at_edge


def costs_to_go(grid: Grid, schedule: Schedule, rules: Rules) -> tuple[float, list[Floats]]:
    """The cost of following the rules: in all, and from each position after each planned decision.

    The rules of later decisions are always those of `ending`.
    """
    planned = grid.horizon.planned
    if "followed" not in grid.endings:
        later = range(planned, len(rules))
        grid.endings["followed"] = _followed(grid, schedule, rules, later, np.zeros((1, 1)), np.zeros(1))[:2]
    values, slopes, costs = _followed(grid, schedule, rules, range(planned), *grid.endings["followed"])
    return float(grid.at_start(values, slopes)[0]), costs


def _followed(
    grid: Grid, schedule: Schedule, rules: Rules, decisions: range, values: Floats, slopes: Floats
) -> tuple[Floats, Floats, list[Floats]]:
    costs = []
    for t in reversed(decisions):
        values, slopes = grid.cost_from(t, values, slopes)
        costs.append(values[0])
        if (rule := rules[t]) is not None:
            booked = t < schedule.booked
            values = before_ordering(grid, values[0], rule, 0.0 if booked else grid.order_cost[t])[None]
            values = values + grid.fee(t, booked)
            if rule.s >= 0 and grid.largest is None:
                slopes = np.zeros(1)
    return values, slopes, costs[::-1]


def tables(grid: Grid, schedule: Schedule, rules: Rules) -> tuple[Table, Table | None]:
    """The table in units, and that of the periods after the item's own if there are any."""
    horizon, step = grid.horizon, grid.step
    s: list[int | None] = [None] * horizon.periods
    S = s.copy()
    for t, rule in enumerate(rules):
        if rule is None:
            continue
        level, point = (grid.low[t] + rule.S) * step, (grid.low[t] + rule.s) * step + step // 2
        # A pack within one step is not on the grid, and rounding up to it adds half of it.
        level -= (horizon.item.pack_size - 1) // 2 if grid.pack == 1 else 0
        tied = t < schedule.booked and grid.free_sizes
        if point <= grid.never or (horizon.item.lost_sales and rule.s < 0):
            level, point = grid.never + 1 if tied else max(level * (rule != NEVER), 0), grid.never
        s[t], S[t] = level - 1 if tied else min(point, level - 1), level
    shown = horizon.shown
    later = Table(tuple(s[shown:]), tuple(S[shown:])) if horizon.periods > shown else None
    return Table(tuple(s[:shown]), tuple(S[:shown])), later
