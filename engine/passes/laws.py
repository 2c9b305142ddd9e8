"""Distributions of whole steps of demand, and what is read from them."""

import math
from typing import NamedTuple

import numpy as np

from engine.passes.compiling import Floats, Ints, Rows, compiled, inner
from engine.passes.convolution import convolve

# Chances at either end of a distribution are dropped below this.
NEGLIGIBLE = 1e-15


class Laws(NamedTuple):
    """Several distributions. The k-th chance of law t is that of `low[t] + k * step` units."""

    low: Ints
    step: int
    start: Ints
    end: Ints
    chances: Floats


@inner
def chances_of(laws: Laws, t: int) -> Floats:
    return laws.chances[laws.start[t] : laws.end[t]]


@inner
def packed(lows: Ints, step: int, parts: list[Floats]) -> Laws:
    start, end, total = np.empty(len(parts), np.int64), np.empty(len(parts), np.int64), 0
    for t, part in enumerate(parts):
        start[t], total = total, total + len(part)
        end[t] = total
    laws = Laws(lows[: len(parts)], step, start, end, np.empty(total))
    for t, part in enumerate(parts):
        own = chances_of(laws, t)
        for k in range(len(part)):
            own[k] = part[k]
    return laws


@compiled
def gathered(values: Floats, chances: Floats, step: int, anchor: int) -> tuple[int, Floats]:
    """Any values, on the steps through `anchor`. One between two steps is split, keeping the mean."""
    least, most = values[0], values[0]
    for value in values:
        least, most = min(least, value), max(most, value)
    first = math.floor((least - anchor) / step)
    split = np.zeros(math.floor((most - anchor) / step) - first + 2)
    for k in range(len(values)):
        place = (values[k] - anchor) / step
        cell = math.floor(place)
        upper = chances[k] * (place - cell) if step > 1 else 0.0
        split[cell - first] += chances[k] - upper
        split[cell - first + 1] += upper
    dropped, kept = trimmed(split)
    return anchor + (first + dropped) * step, kept


@compiled
def trimmed(chances: Floats) -> tuple[int, Floats]:
    """How many chances are dropped at the low end, and those that are left."""
    first, end = 0, len(chances)
    while first < end - 1 and chances[first] <= NEGLIGIBLE:
        first += 1
    while end > first + 1 and chances[end - 1] <= NEGLIGIBLE:
        end -= 1
    return first, chances[first:end]


@compiled
def combined(a: Floats, b: Floats, is_difference: bool) -> tuple[int, Floats]:
    """The sum or the difference of two independent quantities, as `trimmed` gives it."""
    return trimmed(convolve(a, mirrored(b) if is_difference else b))


@inner
def mirrored(values: Floats) -> Floats:
    turned = np.empty(len(values))
    for k in range(len(values)):
        turned[k] = values[len(values) - 1 - k]
    return turned


@compiled
def negative_binomial(size: float, success: float, most: int, step: int) -> Floats:
    """The chances of 0, 1, ... `most` units, each from the one before, added up by their nearest step."""
    chances = np.zeros((most + (step - 1) // 2) // step + 1)
    chance, total, cell, end = success**size, 0.0, 0, step // 2
    for count in range(most + 1):
        if count > end:
            cell, end = cell + 1, end + step
        chances[cell] += chance
        total += chance
        chance *= (count + size) * (1 - success) / (count + 1)
    for cell in range(len(chances)):
        chances[cell] /= total
    return chances


@inner
def moments(chances: Floats) -> tuple[float, float]:
    """The sum of the chances, and that of each times its place."""
    total = moment = 0.0
    for k in range(len(chances)):
        total += chances[k]
        moment += chances[k] * np.int32(k)
    return total, moment


@compiled
def means(laws: Laws) -> Floats:
    found = np.empty(len(laws.low))
    for t in range(len(found)):
        found[t] = laws.low[t] + laws.step * moments(chances_of(laws, t))[1]
    return found


@compiled
def excesses(laws: Laws, firsts: Ints, count: int) -> Rows:
    """E(X - y)+ of each law, for `count` levels y = first, first + step, ..., which lie on its steps."""
    rows = np.empty((len(firsts), count))
    for t in range(len(firsts)):
        chances, first = chances_of(laws, t), (firsts[t] - laws.low[t]) // laws.step
        beyond = max(first + count, 0)
        # Summed from the top down, so that a thin tail keeps its digits.
        above, excess = moments(chances[beyond:])
        excess += above * (beyond - first - count + 1)
        for cell in range(count - 1, -1, -1):
            rows[t, cell] = excess * laws.step
            if 0 <= first + cell < len(chances):
                above += chances[first + cell]
            excess += above
    return rows


@compiled
def least_cover(
    step: int, low: int, total: Floats, before_low: int, before: Floats, quiet: float, target: float
) -> int:
    """The least position that meets an in-stock target against the demand `total`.

    With the chance `quiet` that its last period has no demand, it may fail the demand `before` that period.
    """
    below, earlier = np.cumsum(total), np.cumsum(before if quiet else before[:0])
    short, enough = min(low - step, -1), low + len(total) * step
    while enough - short > 1:
        middle = (short + enough) // 2
        chance = _at_most(low, step, below, middle)
        if quiet:
            chance += quiet * (1 - _at_most(before_low, step, earlier, middle))
        short, enough = (short, middle) if chance >= target else (middle, enough)
    return enough


@inner
def _at_most(low: int, step: int, below: Floats, units: int) -> float:
    is_smooth = step > 1 and len(below) > 2
    place = (units + 0.5 - low) / step - 0.5 if is_smooth else float((units - low) // step)
    place = min(max(place, -1.0), len(below) - 1.0)
    cell, part = math.floor(place), place % 1
    return (1 - part) * (below[cell] if cell >= 0 else 0.0) + part * below[min(cell + 1, len(below) - 1)]


@compiled
def upper_points(laws: Laws, tails: Floats) -> Ints:
    """For each law, the fewest units that are exceeded with no more than its tail's chance."""
    points = np.empty(len(tails), np.int64)
    for t in range(len(tails)):
        chances = chances_of(laws, t)
        k, above = len(chances) - 1, 0.0
        while k and above + chances[k] <= tails[t]:
            k, above = k - 1, above + chances[k]
        points[t] = laws.low[t] + k * laws.step
    return points
