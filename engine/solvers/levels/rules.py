"""Following given (s, S) rules on the grid, forwards and backwards, and writing them as a table."""

import numpy as np

from engine.model.plan import Floats, Table
from engine.passes.backward import NEVER, NO_RULE, follow_back
from engine.passes.forward import improve, walk
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import Recursion, Rules, ending
from engine.solvers.schedule import Schedule
from engine.stopping import Clock

# A window is too narrow if stock reaches its edge with more than this chance.
AT_EDGE = 1e-7


class Walk:
    """Follows rules forwards: from the opening stock, or from a decision and a cell."""

    def __init__(self, grid: Grid, rules: Rules, start: tuple[int, int] | None = None) -> None:
        self._grid, self._s = grid, rules[:, 0]
        # For each decision, the chance of each cell before ordering and after it.
        self.before, self.after = walk(grid.programme, rules, *(start or (0, grid.start - grid.low[0])))

    def expected(self, rows: Floats) -> Floats:
        """Of the first decisions' rows, by the position after ordering."""
        return np.einsum("ij,ij->i", self.after[: len(rows)], rows[: len(self.after)])

    @property
    def order_chances(self) -> Floats:
        return (self.before * (np.arange(self.before.shape[1]) <= self._s[:, None])).sum(axis=1)

    @property
    def hits_boundary(self) -> bool:
        """Whether stock reaches an edge of the grid, where values are only bounds."""
        grid, s, now = self._grid, self._s, np.arange(len(self._s))
        if (self.after[now, grid.programme.size[now] - 1] > AT_EDGE)[~grid.is_ample[now]].any():
            return True
        if grid.horizon.item.lost_sales:
            return False
        is_deep = (s > NEVER) & ((s < 0) | (grid.largest is not None))
        has_lower = np.array(grid.low[: len(s)]) * grid.step > grid.never
        return bool((is_deep & has_lower & (self.before[:, 0] > AT_EDGE)).any())


def costs_to_go(grid: Grid, schedule: Schedule, rules: Rules) -> tuple[float, Floats]:
    """The cost of following the rules: in all, and from each position after each planned decision.

    The rules of later decisions are always those of `ending`.
    """
    horizon, after_order = grid.horizon, np.empty_like(grid.programme.cost)

    def back(first: int, end: int, values: Floats, slopes: Floats) -> tuple[Floats, Floats]:
        return follow_back(
            grid.programme, schedule.reviews, schedule.booked, first, end, values, slopes, rules, after_order
        )

    if "followed" not in grid.endings:
        grid.endings["followed"] = back(horizon.planned, horizon.decisions, np.zeros((1, 1)), np.zeros(1))
    return float(grid.at_start(*back(0, horizon.planned, *grid.endings["followed"]))[0]), after_order


def polished(grid: Grid, schedule: Schedule, recursion: Recursion, rounds: int, clock: Clock) -> Rules:
    """Policy iteration over (s, S) rules, for where the recursion's choice is no such rule."""
    best, planned, guides = recursion.rules, grid.horizon.planned, recursion.after_order
    least, own_guides = costs_to_go(grid, schedule, best)
    for attempt in range(rounds):
        if least - recursion.cost <= 1e-6 * abs(least) or clock.expired:
            break
        rules = best.copy()
        clock.spend_on(4 * sum(grid.size), steps=5 * planned)
        improve(
            grid.programme,
            schedule.reviews,
            schedule.booked,
            grid.start - grid.low[0],
            guides,
            rules[:planned],
        )
        cost, guides = costs_to_go(grid, schedule, rules)
        if cost < least:
            best, least = rules, cost
        elif attempt:
            break
        else:
            guides = own_guides
    return best


def tables(grid: Grid, schedule: Schedule, rules: Rules) -> tuple[Table, Table | None]:
    """The table in units, and that of the periods after the item's own if there are any."""
    horizon, step, floor_cells = grid.horizon, grid.step, grid.programme.floor.tolist()
    levels: list[tuple[int, int] | None] = [None] * horizon.periods
    reviews = schedule.reviews.tolist() + [False] * (horizon.periods - horizon.decisions)
    for t, (s, S) in enumerate(rules.tolist()):
        if s == NO_RULE:
            continue
        level, point = (grid.low[t] + S) * step, (grid.low[t] + s) * step + step // 2
        # A pack within one step is not on the grid, and rounding up to it adds half of it.
        level -= (horizon.item.pack_size - 1) // 2 if grid.pack == 1 else 0
        if t < horizon.planned and (floor := grid.floors[t]) is not None:
            # On a coarse grid, a floor is known more exactly than its cell.
            point = floor - 1 if s < floor_cells[t] else max(point, floor - 1)
            level = floor if floor_cells[t] >= S else max(level, floor)
        tied = t < schedule.booked and grid.free_sizes and reviews[t]
        if point <= grid.never or (horizon.item.lost_sales and point < 0):
            if not reviews[t]:
                continue
            level, point = grid.never + 1 if tied else max(level * (s != NEVER), 0), grid.never
        levels[t] = level - 1 if tied else min(point, level - 1), level
    own, later = slice(horizon.shown), slice(horizon.shown, None)
    return Table.of(levels[own], reviews[own]), Table.of(levels[later], reviews[later]) if levels[
        later
    ] else None


def rules_of(grid: Grid, table: Table) -> Rules:
    """The nearest rules to those of a table's planned decisions, and then those of `ending`."""
    rules = ending(grid).rules.copy()
    for t, levels in enumerate(table.levels[: grid.horizon.planned]):
        if levels:
            S = min(max(levels[1] // grid.step - grid.low[t], 0), grid.size[t] - 1)
            rules[t] = min(levels[0] // grid.step - grid.low[t], S - 1), S
    return rules
