"""Passes from a last decision back to a first: finding the best (s, S) rules, and costing given ones.

`rules` has a row for each decision, with s and S as cells of its window.
"""

from engine.passes.compiling import Flags, Floats, IntRows, Rows, compiled, leaf
from engine.passes.convolution import copy_into
from engine.passes.programme import (
    Programme,
    Sizes,
    add_own_cost,
    charges,
    expected,
    fill_before_order,
    quantity,
    slope_before_order,
)

# The s of a review that never orders, and of a decision that is no review and takes no extra order.
NEVER, NO_RULE = -(2**62), -(2**62) - 1


@compiled
def recurse(
    p: Programme,
    reviews: Flags,
    booked: int,
    first: int,
    end: int,
    values: Rows,
    slopes: Floats,
    sells_early: bool,
    rules: IntRows,
    after_order: Rows,
) -> tuple[Rows, Floats, bool]:
    """From V[end] to V[first]. It fills in `rules` and C on the way.

    The flag tells whether the rules do just what the recursion does, which may order any allowed quantity.
    """
    is_faithful, slopes = True, slopes.copy()
    for t in range(end - 1, first - 1, -1):
        values = expected(p, t, values, slopes, p.slope_above[t + 1], p.bounds_top[t])
        add_own_cost(values, slopes, p, t)
        row, cost, slope = values[0], after_order[t, : p.size[t]], slopes[0]
        copy_into(cost, row)
        fill_before_order(row, p, t, cost, reviews[t], t < booked, p.floor[t])
        slopes[0] = slope_before_order(p, t, slope, reviews[t])
        rules[t, 0], rules[t, 1] = NO_RULE, 0
        if reviews[t] or p.takes_extras[t]:
            fee, order_cost = charges(p, t, reviews[t], t < booked)
            rules[t, 0], rules[t, 1], faithful = _rule(
                cost, row, slope, fee, order_cost, p.floor[t], p.sizes.pack, sells_early
            )
            is_faithful = is_faithful and faithful
    return values, slopes, is_faithful


@leaf
def _rule(
    cost: Floats,
    values: Floats,
    slope: float,
    fee: float,
    order_cost: float,
    floor: int,
    pack: int,
    sells_early: bool,
) -> tuple[int, int, bool]:
    size, least = len(cost), cost[_cheapest(cost, floor)]
    rounding = 1e-12 * (abs(least) + order_cost + fee) + 2e-14 * (abs(cost[0]) + abs(cost[size - 1]))
    S = floor
    while cost[S] > least + rounding:
        S += 1
    count, highest = 0, -1
    for i in range(size):
        is_ordering = (i < floor) | (cost[i] + fee - values[i] > rounding)
        count, highest = count + is_ordering, max(highest, i if is_ordering else -1)
    if sells_early and highest >= S:
        # The grid lets an order be sold before it arrives, so near the end an empty shelf looks best.
        S = _cheapest(cost, highest)
    for s in range(min(S - 1, highest), -1, -1):
        if s < floor or cost[s] + fee - values[s] > rounding:
            return s, max(s + 1, S - (pack - 1) // 2), count == s + 1
    if slope <= rounding:
        return NEVER, 0, not count
    depth = min((least + order_cost - cost[0]) / slope, 2.0**60)
    return -1 - int(max(0.0, depth)), S, not count


@leaf
def _cheapest(cost: Floats, first: int) -> int:
    best, least = first, cost[first]
    for i, value in enumerate(cost[first:]):
        if value < least:
            best, least = first + i, value
    return best


@leaf
def value_at(sizes: Sizes, row: Floats, cell: int) -> float:
    """Above the window a row goes on in a straight line, as far as a rounded order can reach."""
    last = len(row) - 1
    beyond = min(max(cell - last, 0), sizes.smallest + sizes.pack, last + 1)
    return row[min(cell, last)] + (row[last] - row[last - 1]) * beyond


@leaf
def after_ordering(sizes: Sizes, size: int, cell: int, S: int) -> int:
    return min(S, size - 1) if sizes.are_free else cell + quantity(sizes, S - cell)


@compiled
def follow_back(
    p: Programme,
    reviews: Flags,
    booked: int,
    first: int,
    end: int,
    values: Rows,
    slopes: Floats,
    rules: IntRows,
    after_order: Rows,
) -> tuple[Rows, Floats]:
    """As `recurse`, but under given rules."""
    slopes = slopes.copy()
    for t in range(end - 1, first - 1, -1):
        values = expected(p, t, values, slopes, p.slope_above[t + 1], p.bounds_top[t])
        add_own_cost(values, slopes, p, t)
        row, cost, s, S, sizes = values[0], after_order[t, : p.size[t]], rules[t, 0], rules[t, 1], p.sizes
        fee, order_cost = charges(p, t, reviews[t], t < booked)
        for i in range(len(row)):
            cost[i] = row[i]
            row[i] += fee
        for i in range(min(s + 1, len(row))):
            row[i] = fee + order_cost + value_at(sizes, cost, after_ordering(sizes, len(row), i, S))
        if s >= 0 and not p.sizes.largest:
            slopes[0] = 0.0
    return values, slopes
