"""Scarf's backward recursion for given review dates, and the (s, S) rules that it yields."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.model.plan import Floats
from engine.solvers.levels.grid import Grid
from engine.solvers.schedule import Schedule


class Rule(NamedTuple):
    """Cells, counted from the bottom of the decision's window."""

    s: int
    S: int


NEVER = Rule(-(2**62), 0)
Rules = list[Rule | None]


@dataclass(frozen=True, eq=False)
class Recursion:
    # The least cost on these dates, with any allowed quantity ordered from any position.
    cost: float
    rules: Rules
    # Whether the rules do just what the recursion does.
    is_faithful: bool
    # For each decision, the cost of each position after ordering, and the value and slope before it.
    after_order: list[Floats]
    before_order: list[tuple[Floats, Floats]]


def best_after_order(grid: Grid, cost: Floats) -> Floats:
    """For each row and position, the least cost that an order of an allowed size can reach."""
    if grid.free_sizes:
        return np.minimum.accumulate(cost[:, ::-1], axis=1)[:, ::-1]
    size = cost.shape[1]
    best = np.empty_like(cost)
    within = max(0, size - grid.smallest)
    best[:, :within], best[:, within:] = cost[:, size - within :], cost[:, -1:]
    if grid.largest is None:
        best = _least_whole_packs_up(best, grid.pack)
    else:
        choices, seen = min(size + grid.pack, grid.largest - grid.smallest) // grid.pack + 1, 1
        # Each pass doubles the number of sizes that have been seen.
        while seen < choices:
            more = min(seen, choices - seen)
            shift = min(more * grid.pack, size - 1)
            best[:, :-shift] = np.minimum(best[:, :-shift], best[:, shift:])
            np.minimum(best[:, -shift:], cost[:, -1:], out=best[:, -shift:])
            seen += more
    if not grid.horizon.item.lost_sales:
        # The bottom cell stands for all lower positions too, whatever pack they would end on.
        best[:, 0] = cost[:, : (grid.largest or size) + 1].min(axis=1)
    return best


def _least_whole_packs_up(cost: Floats, pack: int) -> Floats:
    """Each cell's least cost over itself and those whole packs above. The top cell stands for all higher."""
    rows, size = cost.shape
    pack = min(pack, size)
    padded = np.empty((rows, (size // pack + 2) * pack))
    padded[:, :size], padded[:, size:] = cost, cost[:, -1:]
    downwards = padded.reshape(rows, size // pack + 2, pack)[:, ::-1]
    np.minimum.accumulate(downwards, axis=1, out=downwards)
    return padded[:, :size]


def reviewed(grid: Grid, t: int, cost: Floats, slopes: Floats, booked: bool) -> tuple[Floats, Floats]:
    """The values and slopes before a review, from the costs C after it. Both are (rows, cells).

        V(x) = fee + min(C(x), K + the least C(y) that an allowed order reaches from x)

    On a `booked` date the order cost K is part of the fee. Ordering caps a value's rise below the window.
    """
    values = _ordered(grid, t, cost, 0.0 if booked else grid.order_cost[t])
    if fee := grid.fee(t, booked):
        values += fee
    return values, np.minimum(slopes, 0)


def unreviewed(grid: Grid, t: int, cost: Floats, slopes: Floats) -> tuple[Floats, Floats]:
    """The same between dates, where only an extra order can change the position."""
    if not grid.horizon.takes_extras[t]:
        return cost, slopes
    return _ordered(grid, t, cost, grid.extra_cost[t]), np.minimum(slopes, 0)


def _ordered(grid: Grid, t: int, cost: Floats, order_cost: float) -> Floats:
    allowed = cost
    if floor := grid.floor_cell(t):
        allowed = cost.copy()
        allowed[:, :floor] = np.inf
    best = best_after_order(grid, allowed)
    values = np.minimum(allowed, best + order_cost if order_cost else best)
    if floor and grid.largest is not None:
        # Where the floor is out of reach, the most is ordered.
        most = cost.take(np.arange(floor) + grid.largest, axis=1, mode="clip") + order_cost
        np.copyto(values[:, :floor], most, where=np.isinf(values[:, :floor]))
    return values


def recurse(grid: Grid, schedule: Schedule) -> Recursion:
    """The cheapest levels on the schedule's dates."""
    return _back(grid, schedule, range(grid.horizon.planned), ending(grid))


def costs_after_first_order(grid: Grid, schedule: Schedule) -> tuple[Floats, float]:
    """C[0] and its slope below the window: the same recursion, without the work of finding its rules."""
    values, slopes = ending(grid).before_order[0]
    for t in reversed(range(grid.horizon.planned)):
        values, slopes = grid.cost_from(t, values, slopes)
        if t and schedule.reviews[t]:
            values, slopes = reviewed(grid, t, values, slopes, t < schedule.booked)
        elif t:
            values, slopes = unreviewed(grid, t, values, slopes)
    return values[0], slopes[0]


def ending(grid: Grid) -> Recursion:
    """The recursion over the decisions after the planned ones, which run as min-max under every policy."""
    if "best" not in grid.endings:
        horizon = grid.horizon
        end = Recursion(0.0, [], grid.free_sizes, [], [(np.zeros((1, 1)), np.zeros(1))])
        decisions = range(horizon.planned, horizon.decisions)
        grid.endings["best"] = _back(grid, Schedule(horizon.open, 0), decisions, end)
    return grid.endings["best"]


def _back(grid: Grid, schedule: Schedule, decisions: range, later: Recursion) -> Recursion:
    (values, slopes), is_faithful = later.before_order[0], later.is_faithful
    rules: Rules = []
    after_order, before_order = [], []
    for t in reversed(decisions):
        cost, cost_slopes = values, slopes = grid.cost_from(t, values, slopes)
        rule, is_review, booked = None, schedule.reviews[t], t < schedule.booked
        if is_review or grid.horizon.takes_extras[t]:
            values, slopes = (
                reviewed(grid, t, cost, slopes, booked) if is_review else unreviewed(grid, t, cost, slopes)
            )
            saving = cost[0] - values[0]
            saving += grid.fee(t, booked) if is_review else 0.0
            order_cost = grid.cost_of_order(t, is_review, booked)
            rule, faithful = _rule(grid, cost[0], saving, cost_slopes[0], order_cost, grid.floor_cell(t))
            is_faithful = is_faithful and faithful
        rules.append(rule)
        after_order.append(cost[0])
        before_order.append((values, slopes))
    return Recursion(
        float(grid.at_start(values, slopes)[0]) if decisions.start == 0 else np.nan,
        rules[::-1] + later.rules,
        is_faithful,
        after_order[::-1] + later.after_order,
        before_order[::-1] + later.before_order,
    )


def _rule(
    grid: Grid, cost: Floats, saving: Floats, slope: float, order_cost: float, floor: int
) -> tuple[Rule, bool]:
    """`saving` is what the best order saves at each position."""
    least = float(cost[floor + cost[floor:].argmin()])
    rounding = 1e-12 * (abs(least) + order_cost) + 2e-14 * (abs(float(cost[0])) + abs(float(cost[-1])))
    S = floor + int((cost[floor:] <= least + rounding).argmax())
    saving[:floor] = np.inf
    ordering = (saving > rounding).nonzero()[0]
    if grid.horizon.needs_simulation and len(ordering) and ordering[-1] >= S:
        # The grid lets an order be sold before it arrives, so near the end an empty shelf looks best.
        S = int(ordering[-1] + cost[ordering[-1] :].argmin())
    below = int(ordering.searchsorted(S))
    if below:
        s = int(ordering[below - 1])
        return Rule(s, max(s + 1, S - (grid.pack - 1) // 2)), len(ordering) == s + 1
    if slope <= rounding:
        return NEVER, not len(ordering)
    depth = min((least + order_cost - cost[0]) / slope, 2.0**60)
    return Rule(-1 - int(max(0, depth)), S), not len(ordering)
