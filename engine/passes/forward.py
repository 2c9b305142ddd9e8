"""Passes that carry the chances of a grid's cells forwards under (s, S) rules."""

import numpy as np

from engine.passes.backward import NEVER, NO_RULE, after_ordering, value_at
from engine.passes.compiling import Flags, Floats, IntRows, Rows, compiled, inner, leaf
from engine.passes.convolution import convolved_chances
from engine.passes.laws import fill_tails, mirrored
from engine.passes.programme import Programme, Sizes, charges, reach_of_demand

# A level is first sought among so many, spread over the window, and then between the best one's neighbours.
LEVELS_AT_ONCE = 25
# A little weight on every position keeps a rule sensible for stock that the plan does not expect.
UNEXPECTED = 1e-6


@compiled
def walk(p: Programme, rules: IntRows, first: int, cell: int) -> tuple[Rows, Rows]:
    """From a cell of decision `first` on: the chance of each cell before ordering, and after it."""
    before, after = np.zeros((len(rules), p.cost.shape[1])), np.zeros((len(rules), p.cost.shape[1]))
    chances = _certain(p.size[first], cell)
    for t in range(first, len(rules)):
        ordered = _ordered(p.sizes, chances, rules[t, 0], rules[t, 1])
        for i in range(len(chances)):
            before[t, i], after[t, i] = chances[i], ordered[i]
        chances = _carried(p, t, ordered)
    return before, after


@compiled
def improve(p: Programme, reviews: Flags, booked: int, cell: int, after_order: Rows, rules: IntRows) -> None:
    """Makes each rule in turn the best for the stock that earlier ones leave, given the costs after it."""
    chances = _certain(p.size[0], cell)
    for t in range(len(rules)):
        if rules[t, 0] != NO_RULE:
            cost, order_cost = after_order[t, : p.size[t]], charges(p, t, reviews[t], t < booked)[1]
            rules[t, 0], rules[t, 1] = _best_rule(p.sizes, chances, cost, order_cost, rules[t, 1])
        chances = _carried(p, t, _ordered(p.sizes, chances, rules[t, 0], rules[t, 1]))


@leaf
def _best_rule(sizes: Sizes, chances: Floats, cost: Floats, order_cost: float, guess: int) -> tuple[int, int]:
    size = len(cost)
    S = min(max(guess, 1), size - 1)
    least, s = _best_point(sizes, chances, cost, order_cost, S)
    first, last = 1, size - 1
    while True:
        stride = -(-(last - first + 1) // LEVELS_AT_ONCE)
        for level in range(first, last + 1, stride):
            change, point = _best_point(sizes, chances, cost, order_cost, level)
            if change < least or (change == least and level < S):
                least, s, S = change, point, level
        if stride == 1:
            return (s, S) if least < 0 else (NEVER, 0)
        first, last = max(1, S - stride + 1), min(size - 1, S + stride - 1)


@leaf
def _best_point(sizes: Sizes, chances: Floats, cost: Floats, order_cost: float, S: int) -> tuple[float, int]:
    """For a level S, the most that ordering changes the expected cost by, and the s that does it."""
    least, s, change, unexpected = np.inf, 0, 0.0, UNEXPECTED / len(cost)
    for i in range(S):
        ordering = order_cost + value_at(sizes, cost, after_ordering(sizes, len(cost), i, S))
        change += (chances[i] + unexpected) * (ordering - cost[i])
        if change < least:
            least, s = change, i
    # Where an order costs nothing more and may have any size, a table has one level.
    return (change, S - 1) if sizes.are_free and not order_cost else (least, s)


@inner
def _certain(size: int, cell: int) -> Floats:
    chances = np.zeros(size)
    chances[min(max(cell, 0), size - 1)] = 1.0
    return chances


@inner
def _ordered(sizes: Sizes, chances: Floats, s: int, S: int) -> Floats:
    ordered, size = np.zeros(len(chances)), len(chances)
    for i in range(len(chances)):
        ordered[min(after_ordering(sizes, size, i, S), size - 1) if i <= s else i] += chances[i]
    return ordered


@inner
def _carried(p: Programme, t: int, chances: Floats) -> Floats:
    """What falls outside the next window is kept in its end cells."""
    demand, later = p.demand.chances[p.demand.start[t] : p.demand.end[t]], np.zeros(p.size[t + 1])
    top, shift, width = len(chances), p.shift[t], reach_of_demand(p, t)
    while top > 1 and not chances[top - 1]:
        top -= 1
    first = max(shift - width + 1, 0)
    count = max(shift + top - first, 0)
    moved = convolved_chances(chances[:top], mirrored(demand[:width]), first + width - 1 - shift, count)
    for k in range(count):
        later[min(first + k, len(later) - 1)] += moved[k]
    below, depth = np.empty(top), np.empty(top)
    fill_tails(below, depth, demand, shift)
    for i in range(top):
        later[0] += chances[i] * below[i]
    return later
