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
    """Follows rules forwards, one decision at a time: from the opening stock, or a decision and cell."""

    def __init__(self, grid: Grid, start: tuple[int, int] | None = None) -> None:
        self.grid, self.decision = grid, start[0] if start else 0
        # Of each cell, before the next decision's order.
        self.chances = 1.0 * (np.arange(grid.size[start[0]]) == start[1]) if start else grid.opening_chances()
        # Of an order, at each decision so far.
        self.order_chances: list[float] = []
        self._was_at_edge = False

    def follow(self, rule: Rule | None) -> Floats:
        """The chances of each cell after ordering."""
        grid, t, before = self.grid, self.decision, self.chances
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
        self.chances, self.decision = grid.carry(t, after), t + 1
        return after

    def is_cramped(self, rules: Rules) -> bool:
        """Whether stock reaches an edge of the grid, where values are only bounds, before `rules` end."""
        while not self._was_at_edge and self.decision < len(rules):
            self.follow(rules[self.decision])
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
            is_review, booked = schedule.reviews[t], t < schedule.booked
            values = before_ordering(grid, values[0], rule, grid.cost_of_order(t, is_review, booked))[None]
            values = values + grid.fee(t, booked) * is_review
            if rule.s >= 0 and grid.largest is None:
                slopes = np.zeros(1)
    return values, slopes, costs[::-1]


def tables(grid: Grid, schedule: Schedule, rules: Rules) -> tuple[Table, Table | None]:
    """The table in units, and that of the periods after the item's own if there are any."""
    horizon, step = grid.horizon, grid.step
    levels: list[tuple[int, int] | None] = [None] * horizon.periods
    for t, rule in enumerate(rules):
        if rule is None:
            continue
        level, point = (grid.low[t] + rule.S) * step, (grid.low[t] + rule.s) * step + step // 2
        # A pack within one step is not on the grid, and rounding up to it adds half of it.
        level -= (horizon.item.pack_size - 1) // 2 if grid.pack == 1 else 0
        if t < horizon.planned and (floor := grid.floors[t]) is not None:
            # On a coarse grid, a floor is known more exactly than its cell.
            point = floor - 1 if rule.s < grid.floor_cell(t) else max(point, floor - 1)
            level = floor if grid.floor_cell(t) >= rule.S else max(level, floor)
        tied = t < schedule.booked and grid.free_sizes and schedule.reviews[t]
        if point <= grid.never or (horizon.item.lost_sales and point < 0):
            if not schedule.reviews[t]:
                continue
            level, point = grid.never + 1 if tied else max(level * (rule != NEVER), 0), grid.never
        levels[t] = level - 1 if tied else min(point, level - 1), level
    reviews = schedule.reviews.tolist() + [False] * (horizon.periods - horizon.decisions)
    return Table.of(levels, reviews).split(horizon.shown)


def rules_of(grid: Grid, table: Table) -> Rules:
    """The nearest rules to those of a table's planned decisions."""
    rules: Rules = [None] * grid.horizon.planned
    for t, levels in enumerate(table.levels[: len(rules)]):
        if levels:
            S = min(max(levels[1] // grid.step - grid.low[t], 0), grid.size[t] - 1)
            rules[t] = Rule(min(levels[0] // grid.step - grid.low[t], S - 1), S)
    return rules
