"""One step of Scarf's recursion, on the arrays of an item's grid. `solvers/levels/grid.py` has the equations.

Values are rows: one for each calendar that is carried, with a cell for each position of a decision's window.
A row's slope is how much it rises for each cell below the window.
"""

from typing import NamedTuple

import numpy as np

from engine.passes.compiling import Flags, Floats, Ints, Rows, compiled, inner, leaf
from engine.passes.convolution import convolved, copy_into
from engine.passes.laws import Laws, fill_tails


class Sizes(NamedTuple):
    """The orders that are allowed, in cells."""

    are_free: bool
    smallest: int
    pack: int
    # 0 if there is no limit.
    largest: int
    # Whether the bottom cell stands for all lower positions too, whatever pack they would end on.
    has_backlog: bool


class Programme(NamedTuple):
    """Arrays have an entry for each decision. `size` and `slope_above` have one more, for the end."""

    size: Ints
    demand: Laws
    # After ordering up to cell i, the k-th demand leaves cell i + shift - k of the next window.
    shift: Ints
    # G[t] in the first `size[t]` columns.
    cost: Rows
    slope_below: Floats
    slope_above: Floats
    # Whether the top cell must bound the cost of all higher positions.
    bounds_top: Flags
    # The lowest cell that a decision may leave.
    floor: Ints
    order_cost: Floats
    review_cost: Floats
    extra_cost: Floats
    takes_extras: Flags
    sizes: Sizes
    # Whether costs differ so widely that the rounding of a Fourier transform would blur the best level.
    precise: bool


@leaf
def reach_of_demand(p: Programme, t: int) -> int:
    """How many demands can leave any stock within the next window. All larger ones end below it."""
    return min(p.demand.end[t] - p.demand.start[t], max(p.shift[t] + p.size[t], 0))


@inner
def expected(p: Programme, t: int, later: Rows, slopes: Floats, slope_above: float, bounds_top: bool) -> Rows:
    """The expectation of rows at decision t + 1, from each position after ordering at t."""
    chances, size, shift = p.demand.chances[p.demand.start[t] : p.demand.end[t]], p.size[t], p.shift[t]
    reached, first, width = later, 0, reach_of_demand(p, t)
    if shift + size > p.size[t + 1]:
        first = max(shift - width + 1, 0)
        reached = _extended(later, first, shift + size, slope_above)
    out = convolved(reached, chances[:width], shift - first, size, p.precise)
    # Below the window a row is a straight line, so the demands that end there need only their mean.
    tails = np.empty((2, size))
    fill_tails(tails[0], tails[1], chances, shift)
    for r in range(len(later)):
        _add_line(out[r], tails[0], tails[1], later[r, 0], slopes[r])
        if bounds_top:
            least, bound = _least_ahead(reached[r], chances[:width], shift + size - first)
            out[r, size - 1] = bound + tails[0, size - 1] * min(least, later[r, 0])
            out[r, size - 1] += min(slopes[r], 0.0) * tails[1, size - 1]
    return out


@inner
def _extended(rows: Rows, first: int, end: int, slope: float) -> Rows:
    """Their cells from `first` to `end`, which lies above the window."""
    longer, last = np.empty((len(rows), end - first)), rows.shape[1] - 1
    for r in range(len(rows)):
        copy_into(longer[r], rows[r, first:])
        for cell in range(max(last + 1, first), end):
            longer[r, cell - first] = rows[r, last] + slope * (cell - last)
    return longer


@leaf
def _add_line(row: Floats, below: Floats, depth: Floats, lowest: float, slope: float) -> None:
    for i in range(len(row)):
        row[i] += below[i] * lowest + depth[i] * slope


@leaf
def _least_ahead(row: Floats, chances: Floats, end: int) -> tuple[float, float]:
    """The least value from cell `end` - 1 - k up: for the last demand k, and summed by their chances."""
    least, bound = np.inf, 0.0
    for value in row[max(end, 0) :]:
        least = min(least, value)
    for k in range(len(chances)):
        least = min(least, row[np.uint64(end - 1 - k)])
        bound += chances[k] * least
    return least, bound


@compiled
def cost_from(p: Programme, t: int, later: Rows, slopes: Floats) -> tuple[Rows, Floats]:
    """C[t] and its slopes, from V[t + 1] and its slopes."""
    cost, rises = expected(p, t, later, slopes, p.slope_above[t + 1], p.bounds_top[t]), slopes.copy()
    add_own_cost(cost, rises, p, t)
    return cost, rises


@leaf
def add_own_cost(rows: Rows, slopes: Floats, p: Programme, t: int) -> None:
    for r in range(len(rows)):
        row, own = rows[r], p.cost[t]
        for i in range(len(row)):
            row[i] += own[i]
        slopes[r] += p.slope_below[t]


@leaf
def quantity(sizes: Sizes, wanted: int) -> int:
    """The ordering rule: the cells that are ordered for so many that are wanted."""
    ordered = max(wanted, sizes.smallest)
    if sizes.pack > 1:
        ordered += (sizes.smallest - ordered) % sizes.pack
    return min(ordered, sizes.largest) if sizes.largest else ordered


@leaf
def fill_best_after_order(best: Floats, sizes: Sizes, cost: Floats, floor: int) -> None:
    """For each position, the least cost at or above `floor` that an order of an allowed size can reach."""
    size, pack = len(cost), sizes.pack
    top = cost[size - 1]
    if sizes.are_free:
        for i in range(size - 1, -1, -1):
            top = cost[i] if i >= floor and cost[i] < top else top
            best[i] = top
        return
    for i in range(size):
        j = min(i + sizes.smallest, size - 1)
        best[i] = cost[j] if j >= floor else np.inf
    if sizes.largest:
        choices, seen = min(size + pack, sizes.largest - sizes.smallest) // pack + 1, 1
        # Each round doubles the number of sizes that have been seen.
        while seen < choices:
            more = min(seen, choices - seen)
            for i in range(size):
                best[i] = min(best[i], best[i + more * pack] if i + more * pack < size else top)
            seen += more
    else:
        for i in range(size - 1, -1, -1):
            best[i] = min(best[i], best[i + pack] if i + pack < size else top)
    if sizes.has_backlog:
        for j in range(floor, min(sizes.largest + 1, size) if sizes.largest else size):
            best[0] = min(best[0], cost[j])


@compiled
def best_after_order(sizes: Sizes, cost: Rows) -> Rows:
    best = np.empty(cost.shape)
    for r in range(len(cost)):
        fill_best_after_order(best[r], sizes, cost[r], 0)
    return best


@leaf
def charges(p: Programme, t: int, is_review: bool, booked: bool) -> tuple[float, float]:
    """What a decision costs whether it orders or not, and what ordering adds."""
    if not is_review:
        return 0.0, p.extra_cost[t]
    return (p.review_cost[t] + p.order_cost[t], 0.0) if booked else (p.review_cost[t], p.order_cost[t])


@leaf
def fill_before_order(
    values: Floats, p: Programme, t: int, cost: Floats, is_review: bool, booked: bool, floor: int
) -> None:
    """V(x) = fee + min(C(x), K + the least C(y) that an allowed order reaches from x)."""
    if not (is_review or p.takes_extras[t]):
        copy_into(values, cost)
        return
    fee, order_cost = charges(p, t, is_review, booked)
    fill_best_after_order(values, p.sizes, cost, floor)
    for i in range(floor):
        # Where the floor is out of reach, the most is ordered.
        most = cost[min(i + p.sizes.largest, len(cost) - 1)]
        values[i] = fee + order_cost + (most if values[i] == np.inf else values[i])
    free, staying = values[floor:], cost[floor:]
    for i in range(len(free)):
        free[i] = fee + min(staying[i], free[i] + order_cost)


@leaf
def slope_before_order(p: Programme, t: int, slope: float, is_review: bool) -> float:
    """Ordering caps a value's rise below the window."""
    return min(slope, 0.0) if is_review or p.takes_extras[t] else slope


@compiled
def before_order(
    p: Programme, t: int, cost: Rows, slopes: Floats, is_review: bool, booked: bool
) -> tuple[Rows, Floats]:
    """V[t] and its slopes, from C[t] and its slopes. On a `booked` date the order cost is paid anyway."""
    values, capped = np.empty(cost.shape), np.empty(len(slopes))
    for r in range(len(cost)):
        fill_before_order(values[r], p, t, cost[r], is_review, booked, p.floor[t])
        capped[r] = slope_before_order(p, t, slopes[r], is_review)
    return values, capped
