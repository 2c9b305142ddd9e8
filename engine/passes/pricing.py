"""The distribution of the stock position, carried forwards under a table, and the stock that it leads to."""

import math
from typing import NamedTuple

import numpy as np

from engine.passes.compiling import Floats, IntRows, Ints, Rows, compiled, inner, leaf
from engine.passes.convolution import convolved_chances
from engine.passes.laws import (
    Laws,
    chances_of,
    extremes,
    fill_tails,
    gathered,
    mirrored,
    moments,
    packed,
    trimmed,
)

# The s of a period in which a table does not order.
NO_ORDER = -(2**62)
# The chances at which the band of stock begins and ends.
BAND = (0.05, 0.95)


class Ordering(NamedTuple):
    """In units. Without a limit, `largest` is infinite."""

    min_order: float
    pack: float
    largest: float


@leaf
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
    floors: Ints,
    deep: Floats,
    widest: int,
    orders: Rows,
) -> tuple[Laws, Laws]:
    """From the position before ordering at decision `first`: those before ordering up to `end`, and after it.

    Positions that a period's demand takes below its floor are held there, and `deep` keeps the mean and the
    mean square of how much lower they really are. It fills in `orders` with each one's chance, mean and
    standard deviation, and that mean depth after it. It ends early if a position would spread over more
    than `widest` steps.
    """
    step, lows = demand.step, np.empty((2, end - first + 1), np.int64)
    before, after = [chances], [chances][:0]
    lows[0, 0] = low
    for t in range(first, end):
        s, S = min(levels[t, 0], levels[t, 1] - 1), levels[t, 1]
        shares = ordering_chances(low, step, chances, s)
        if len(shares):
            values, moved = _ordered(low, step, chances, shares, S, ordering, deep, orders[:, t : t + 1])
            least, most = extremes(values)
            if most - least > widest * step:
                break
            low, chances = gathered(values, moved, step, int(values[0]))
        lows[1, t - first], orders[3, t] = low, deep[0]
        after.append(chances)
        low, chances = _drawn(low - demand.low[t], step, chances, chances_of(demand, t), floors[t], deep)
        if is_lost:
            deep[0] = deep[1] = 0.0
        if is_lost and low < 0:
            values = np.empty(len(chances))
            for k in range(len(values)):
                values[k] = max(low + k * step, 0)
            low, chances = gathered(values, chances, step, 0)
        low += joining[t]
        lows[0, t - first + 1] = low
        before.append(chances)
    return packed(lows[0], step, before), packed(lows[1], step, after)


@inner
def _drawn(
    low: int, step: int, chances: Floats, demand: Floats, floor: int, deep: Floats
) -> tuple[int, Floats]:
    """A position less a demand of 0, 1, ... steps."""
    # Counted from the position's lowest cell.
    bottom = max((floor - low) // step, 1 - len(demand))
    count = max(len(chances) - bottom, 1)
    width = min(len(demand), count)
    left = convolved_chances(chances, mirrored(demand[:width]), width - 1 + bottom, count)
    above, excess = np.empty(len(chances)), np.empty(len(chances))
    fill_tails(above, excess, demand, -bottom)
    square, top = 0.0, len(chances) - 1 - bottom
    tail, offset = demand[max(top, 0) :], float(max(-top, 0))
    for k in range(len(tail)):
        square += tail[k] * (np.int32(k) + offset) ** 2
    # Those that were deep already lie in the lowest cell, and sink by all of the demand.
    deep[1] += 2 * deep[0] * excess[0] * step
    for i in range(len(chances) - 1, -1, -1):
        left[0] += chances[i] * above[i]
        deep[0] += chances[i] * excess[i] * step
        deep[1] += chances[i] * square * step**2
        square += excess[i] + excess[max(i - 1, 0)]
    dropped, kept = trimmed(left)
    return low + (bottom + dropped) * step, kept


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
    low: int,
    step: int,
    chances: Floats,
    shares: Floats,
    S: int,
    ordering: Ordering,
    deep: Floats,
    order: Rows,
) -> tuple[Floats, Floats]:
    """Where each position ends up, with its chance."""
    count = len(shares)
    staying = chances[count - 1] - shares[count - 1]
    size = len(chances) + (staying > 0)
    values, moved = np.empty(size), np.empty(size)
    chance, mean = 0.0, deep[0]
    for k in range(count):
        quantity = order_size(ordering, S - low - k * step)
        values[k], moved[k] = low + k * step + quantity, shares[k]
        chance, mean = chance + shares[k], mean + shares[k] * quantity
    variance = deep[1] + 2 * deep[0] * (values[0] - low - mean)
    deep[0] = deep[1] = 0.0
    for k in range(count):
        variance += shares[k] * (values[k] - low - k * step - mean) ** 2
    for k in range(count, size):
        cell = k - (staying > 0)
        values[k], moved[k] = low + cell * step, chances[cell] if cell >= count else staying
    chance = 1.0 if size == count else min(chance, 1.0)
    order[0, 0], order[1, 0], order[2, 0] = (
        chance,
        mean,
        math.sqrt(max(variance + (1 - chance) * mean**2, 0.0)),
    )
    return values, moved


@compiled
def stock_figures(positions: Laws, drawn: Laws, first: int) -> Rows:
    """Of each position less a demand, from the `first` of `drawn` on.

    The rows are the mean stock above zero and below it, the chance of none below, and the ends of the band.
    """
    figures, sums = np.zeros((5, len(positions.low))), np.empty((4, 0))
    for t in range(len(positions.low)):
        own, demand = chances_of(positions, t), chances_of(drawn, first + t)
        if not t or drawn.start[first + t] != drawn.start[first + t - 1]:
            sums = np.empty((4, len(demand) + 1))
            _fill_sums(sums[0], sums[1], sums[2], sums[3], demand)
        lowest = positions.low[t] - drawn.low[first + t] - (len(demand) - 1) * drawn.step
        _fill_figures(figures[:, t], own, sums, lowest, drawn.step)
    return figures


@leaf
def _fill_sums(largest: Floats, beyond: Floats, others: Floats, within: Floats, demand: Floats) -> None:
    """The chance of the j largest demands and the steps by which they exceed the last; so for the rest."""
    width, high, over, low, under = len(demand), 0.0, 0.0, 0.0, 0.0
    largest[0] = beyond[0] = others[width] = within[width] = 0.0
    for j in range(width):
        k = np.uint64(width - 1 - j)
        high, over, low, under = high + demand[k], over + high, low + demand[j], under + low
        largest[j + 1], beyond[j + 1], others[k], within[k] = high, over, low, under


@leaf
def _fill_figures(figures: Floats, own: Floats, sums: Rows, lowest: int, step: int) -> None:
    """Position i and the j-th largest demand leave `lowest` and i + j steps."""
    largest, beyond, others, within, width = sums[0], sums[1], sums[2], sums[3], sums.shape[1] - 1
    cells, negative = len(own) + width - 1, max(0, -(lowest // step))
    above, below, nearest = 0.0, 0.0, lowest + negative * step
    # Each side is counted outwards from zero, so that a small tail is not lost in rounding.
    for i in range(len(own)):
        j = min(max(negative - i, 0), width)
        gap, at = nearest + (i + j - negative) * step, np.uint64(j)
        above += own[i] * (within[at] * step + others[at] * gap)
        below += own[i] * (beyond[at] * step + largest[at] * (step - gap))
    short = _chance_below(own, largest, negative)
    if step > 1 and cells > 2:
        place = (-0.5 - lowest) / step + 0.5
        part, whole = place % 1, math.floor(place)
        short = (1 - part) * _chance_below(own, largest, whole)
        short += part * _chance_below(own, largest, whole + 1)
        # The top cell stands for no range: a lumpy item's has the whole chance of no demand.
        highest, top = lowest + (cells - 1) * step, own[len(own) - 1] * others[width - 1]
        short = min(short, 1 - top) if highest >= 0 else 1.0
    figures[0], figures[1], figures[2] = above, below, max(0.0, 1 - short)
    for side in range(2):
        low, high = 0, cells - 1
        while low < high:
            middle = (low + high) // 2
            is_reached = _chance_below(own, largest, middle + 1) >= BAND[side]
            low, high = (low, middle) if is_reached else (middle + 1, high)
        figures[3 + side] = lowest + low * step


@leaf
def _chance_below(own: Floats, largest: Floats, cells: int) -> float:
    """That stock is in its lowest so many cells."""
    width = len(largest) - 1
    sure, end = min(max(cells - width, 0), len(own)), min(max(cells, 0), len(own))
    chance = moments(own[:sure])[0] * largest[width]
    part, against = own[sure:end], largest[max(cells - end + 1, 0) :]
    for i in range(len(part)):
        chance += part[i] * against[np.uint64(len(part) - 1 - i)]
    return chance
