"""The distribution of the stock position, carried forwards under a table, and the stock that it leads to."""

import math
from typing import NamedTuple

import numpy as np

from engine.passes.compiling import Floats, IntRows, Ints, Rows, compiled, inner
from engine.passes.laws import Laws, chances_of, combined, gathered, moments, packed

# The s of a period in which a table does not order.
NO_ORDER = -(2**62)
# The chances at which the band of stock begins and ends.
BAND = (0.05, 0.95)


class Ordering(NamedTuple):
    """In units. Without a limit, `largest` is infinite."""

    min_order: float
    pack: float
    largest: float


@inner
def order_size(ordering: Ordering, wanted: float) -> float:
    packs = np.ceil(max(wanted, ordering.min_order, 1.0) / ordering.pack)
    return min(packs * ordering.pack, ordering.largest)


@compiled
def carry_position(
    demand: Laws,
    joining: Ints,
    levels: IntRows,
    ordering: Ordering,
    is_lost: bool,
    first: int,
    end: int,
    low: int,
    chances: Floats,
    widest: int,
    orders: Rows,
) -> tuple[Laws, Laws]:
    """From the position before ordering at decision `first`: those before ordering up to `end`, and after it.

    It fills in `orders` with each one's chance, mean and standard deviation. It ends early if a position
    would spread over more than `widest` steps.
    """
    step, lows = demand.step, np.empty((2, end - first + 1), np.int64)
    before, after = [chances], [chances][:0]
    lows[0, 0] = low
    for t in range(first, end):
        s, S = min(levels[t, 0], levels[t, 1] - 1), levels[t, 1]
        shares = ordering_chances(low, step, chances, s)
        if len(shares):
            values, moved = _ordered(low, step, chances, shares, S, ordering, orders[:, t : t + 1])
            if _spread(values) > widest * step:
                break
            low, chances = gathered(values, moved, step, int(values[0]))
        lows[1, t - first] = low
        after.append(chances)
        own = chances_of(demand, t)
        dropped, chances = combined(chances, own, True)
        low += (dropped - len(own) + 1) * step - demand.low[t]
        if is_lost and low < 0:
            values = np.empty(len(chances))
            for k in range(len(values)):
                values[k] = max(low + k * step, 0)
            low, chances = gathered(values, chances, step, 0)
        low += joining[t]
        lows[0, t - first + 1] = low
        before.append(chances)
    return packed(lows[0], step, before), packed(lows[1], step, after)


@compiled
def ordering_chances(low: int, step: int, chances: Floats, s: int) -> Floats:
    """The chances of the lowest positions, as far as they are at or below s."""
    is_smooth = step > 1 and len(chances) > 2
    reach = math.ceil((s + 0.5 - low) / step + 0.5) if is_smooth else (s - low) // step + 1
    shares = chances[: min(max(reach, 0), len(chances))].copy()
    if is_smooth and len(shares):
        # A step stands for a range of units, of which only a part may order.
        shares[-1] *= min((s + 0.5 - low) / step + 1.5 - len(shares), 1.0)
    return shares


@inner
def _ordered(
    low: int, step: int, chances: Floats, shares: Floats, S: int, ordering: Ordering, order: Rows
) -> tuple[Floats, Floats]:
    """Where each position ends up, with its chance."""
    count = len(shares)
    staying = chances[count - 1] - shares[count - 1]
    size = len(chances) + (staying > 0)
    values, moved = np.empty(size), np.empty(size)
    chance, mean, variance = 0.0, 0.0, 0.0
    for k in range(count):
        quantity = order_size(ordering, S - low - k * step)
        values[k], moved[k] = low + k * step + quantity, shares[k]
        chance, mean = chance + shares[k], mean + shares[k] * quantity
    for k in range(count):
        variance += shares[k] * (values[k] - low - k * step - mean) ** 2
    for k in range(count, size):
        cell = k - (staying > 0)
        values[k], moved[k] = low + cell * step, chances[cell] if cell >= count else staying
    chance = 1.0 if size == count else min(chance, 1.0)
    order[0, 0], order[1, 0], order[2, 0] = chance, mean, math.sqrt(variance + (1 - chance) * mean**2)
    return values, moved


@inner
def _spread(values: Floats) -> float:
    least, most = values[0], values[0]
    for value in values:
        least, most = min(least, value), max(most, value)
    return most - least


@compiled
def stock_figures(positions: Laws, drawn: Laws, first: int) -> Rows:
    """Of each position less a demand, from the `first` of `drawn` on.

    The rows are the mean stock above zero and below it, the chance of none below, and the ends of the band.
    """
    step, figures = positions.step, np.zeros((5, len(positions.low)))
    for t in range(len(positions.low)):
        own, demand = chances_of(positions, t), chances_of(drawn, first + t)
        width, cells = len(demand), len(own) + len(demand) - 1
        # Position i and demand k leave `lowest` + (i + width - 1 - k) steps.
        lowest = positions.low[t] - drawn.low[first + t] - (width - 1) * step
        negative = max(0, -(lowest // step))
        nearest = lowest + negative * step
        # The chance of each of the j largest demands, and the steps by which they exceed the last of them.
        largest, beyond = np.zeros(width + 1), np.zeros(width + 1)
        for j in range(width):
            largest[j + 1], beyond[j + 1] = largest[j] + demand[width - 1 - j], beyond[j] + largest[j]
        others, within = np.zeros(width + 1), np.zeros(width + 1)
        for j in range(width - 1, -1, -1):
            others[j], within[j] = others[j + 1] + demand[width - 1 - j], within[j + 1] + others[j + 1]
        above, below = 0.0, 0.0
        # Each side is counted outwards from zero, so that a small tail is not lost in rounding.
        for i in range(len(own)):
            j = min(max(negative - i, 0), width)
            gap = nearest + (i + j - negative) * step
            above += own[i] * (within[j] * step + others[j] * gap)
            below += own[i] * (beyond[j] * step + largest[j] * (step - gap))
        short = _chance_below(own, largest, negative)
        if step > 1 and cells > 2:
            place = (-0.5 - lowest) / step + 0.5
            part, whole = place % 1, math.floor(place)
            short = (1 - part) * _chance_below(own, largest, whole)
            short += part * _chance_below(own, largest, whole + 1)
        figures[0, t], figures[1, t], figures[2, t] = above, below, max(0.0, 1 - short)
        for side in range(2):
            low, high = 0, cells - 1
            while low < high:
                middle = (low + high) // 2
                is_reached = _chance_below(own, largest, middle + 1) >= BAND[side]
                low, high = (low, middle) if is_reached else (middle + 1, high)
            figures[3 + side, t] = lowest + low * step
    return figures


@inner
def _chance_below(own: Floats, largest: Floats, cells: int) -> float:
    """That stock is in its lowest so many cells."""
    width = len(largest) - 1
    sure, end = min(max(cells - width, 0), len(own)), min(max(cells, 0), len(own))
    chance = moments(own[:sure])[0] * largest[width]
    for i in range(sure, end):
        chance += own[i] * largest[np.uint64(cells - i)]
    return chance
