"""Distributions of whole steps of demand, and what is read from them."""

import math
from typing import NamedTuple

import numpy as np

from engine.passes.compiling import Floats, Ints, Rows, compiled, inner, leaf
from engine.passes.convolution import convolved_chances, copy_into

# Chances at either end of a distribution are dropped below this.
NEGLIGIBLE = 1e-15
# A long tail is passed over so many chances at a time.
STRIDE = 64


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
        copy_into(chances_of(laws, t), part)
    return laws


@leaf
def extremes(values: Floats) -> tuple[float, float]:
    least = most = values[len(values) - 1]
    # In fours, so that few comparisons wait for the one before.
    for k in range(0, len(values) - 3, 4):
        a, b, c, d = values[k], values[k + 1], values[k + 2], values[k + 3]
        least, most = min(least, min(min(a, b), min(c, d))), max(most, max(max(a, b), max(c, d)))
    for value in values[len(values) // 4 * 4 :]:
        least, most = min(least, value), max(most, value)
    return least, most


@compiled
def gathered(values: Floats, chances: Floats, step: int, anchor: int) -> tuple[int, Floats]:
    """Any values, on the steps through `anchor`. One between two steps is split, keeping the mean."""
    least, most = extremes(values)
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
    return trimmed(convolved_chances(a, mirrored(b) if is_difference else b, 0, len(a) + len(b) - 1))


@inner
def mirrored(values: Floats) -> Floats:
    turned = np.empty(len(values))
    for k in range(len(values)):
        turned[k] = values[len(values) - 1 - k]
    return turned


@compiled
def pairwise_sums(a: Laws, b: Laws) -> Laws:
    """As far as both go. A pair that is the same as the one before shares its sum."""
    count = min(len(a.low), len(b.low))
    lows, places = np.empty(count, np.int64), np.empty(count, np.int64)
    parts, dropped = [a.chances][:0], 0
    for t in range(count):
        if not t or a.start[t] != a.start[t - 1] or b.start[t] != b.start[t - 1]:
            x, y = chances_of(a, t), chances_of(b, t)
            dropped, chances = trimmed(convolved_chances(x, y, 0, len(x) + len(y) - 1))
            parts.append(chances)
        lows[t], places[t] = a.low[t] + b.low[t] + dropped * a.step, len(parts) - 1
    distinct = packed(lows, a.step, parts)
    start, end = np.empty(count, np.int64), np.empty(count, np.int64)
    for t in range(count):
        start[t], end[t] = distinct.start[places[t]], distinct.end[places[t]]
    return Laws(lows, a.step, start, end, distinct.chances)


@compiled
def negative_binomial(size: float, success: float, most: int, step: int) -> tuple[int, Floats]:
    """The chances of 0, 1, ... `most` units, each from the one before, added up by their nearest step."""
    units, chance = np.empty(most + 1), success**size
    for count in range(most + 1):
        units[count] = (np.int32(count) + size) * (1 - success) / (np.int32(count) + 1.0)
    for count in range(most + 1):
        units[count], chance = chance, chance * units[count]
    chances = units if step == 1 else np.empty((most + (step - 1) // 2) // step + 1)
    for cell in range(len(chances) if step > 1 else 0):
        chances[cell] = moments(units[max(cell * step - (step - 1) // 2, 0) : cell * step + step // 2 + 1])[0]
    share = 1 / moments(chances)[0]
    for cell in range(len(chances)):
        chances[cell] *= share
    return trimmed(chances)


@compiled
def normal_at_most(units: Floats, mean: float, sd: float) -> Floats:
    """Of demand that is rounded to whole units. scipy's function takes longer to load than a first plan."""
    chances = np.empty(len(units))
    for k in range(len(units)):
        chances[k] = math.erfc((mean - 0.5 - units[k]) / (sd * math.sqrt(2.0))) / 2
    return chances


@leaf
def moments(chances: Floats) -> tuple[float, float]:
    """The sum of the chances, and that of each times its place."""
    total = moment = 0.0
    for k in range(len(chances)):
        total += chances[k]
        moment += chances[k] * np.int32(k)
    return total, moment


@compiled
def means(laws: Laws) -> Floats:
    found, steps = np.empty(len(laws.low)), 0.0
    for t in range(len(found)):
        if not t or laws.start[t] != laws.start[t - 1]:
            steps = moments(chances_of(laws, t))[1]
        found[t] = laws.low[t] + laws.step * steps
    return found


@compiled
def excesses(laws: Laws, firsts: Ints, count: int) -> Rows:
    """E(X - y)+ of each law, for `count` levels y = first, first + step, ..., which lie on its steps."""
    rows, above = np.empty((len(firsts), count)), np.empty(count)
    for t in range(len(firsts)):
        row = rows[t]
        fill_tails(above, row, chances_of(laws, t), (firsts[t] - laws.low[t]) // laws.step)
        for cell in range(count):
            row[cell] *= laws.step
    return rows


@leaf
def fill_tails(above: Floats, excess: Floats, chances: Floats, first: int) -> None:
    """P(X > y) and E(X - y)+ for y = first, first + 1, ..., where X is the place of a chance."""
    end = first + len(above)
    # Summed from the top down, so that a thin tail keeps its digits.
    chance, mean = moments(chances[max(end, 0) :])
    mean += chance * (max(end, 0) - end + 1)
    for cell in range(len(above) - 1, -1, -1):
        above[np.uint64(cell)], excess[np.uint64(cell)] = chance, mean
        if 0 <= first + cell < len(chances):
            chance += chances[np.uint64(first + cell)]
        mean += chance


@compiled
def least_cover(
    step: int, low: int, total: Floats, before_low: int, before: Floats, quiet: float, target: float
) -> int:
    """The least position that meets an in-stock target against the demand `total`.

    With the chance `quiet` that its last period has no demand, it may fail the demand `before` that period.
    """
    below, earlier = _running(total), _running(before if quiet else before[:0])
    short, enough = min(low - step, -1), low + len(total) * step
    while enough - short > 1:
        middle = (short + enough) // 2
        chance = _at_most(low, step, below, middle)
        if quiet:
            chance += quiet * (1 - _at_most(before_low, step, earlier, middle))
        short, enough = (short, middle) if chance >= target else (middle, enough)
    return enough


@leaf
def _at_most(low: int, step: int, below: Floats, units: int) -> float:
    is_smooth = step > 1 and len(below) > 2
    place = (units + 0.5 - low) / step - 0.5 if is_smooth else float((units - low) // step)
    place = min(max(place, -1.0), len(below) - 1.0)
    cell = math.floor(place)
    part = place - cell
    return (1 - part) * (below[cell] if cell >= 0 else 0.0) + part * below[min(cell + 1, len(below) - 1)]


@compiled
def at_most(laws: Laws, firsts: Ints, count: int) -> Rows:
    """Each law's chance of no more than y, for `count` levels y = first, first + step, ..."""
    rows = np.empty((len(firsts), count))
    for t in range(len(firsts)):
        reach = max((firsts[t] - laws.low[t]) // laws.step + count + 2, 3)
        below = _running(chances_of(laws, t)[:reach])
        for cell in range(count):
            rows[t, cell] = _at_most(laws.low[t], laws.step, below, firsts[t] + cell * laws.step)
    return rows


@inner
def _running(chances: Floats) -> Floats:
    below, total = np.empty(len(chances)), 0.0
    for k in range(len(chances)):
        below[k] = total = total + chances[k]
    return below


@compiled
def mean_shortage(low: int, step: int, chances: Floats, position: int, lot: float) -> float:
    """The demand that exceeds a position, on average over those from this one to a lot higher."""
    total = 0.0
    for k in range(len(chances)):
        over = max(float(low + np.int32(k) * step - position), 0.0)
        beyond = max(over - lot, 0.0)
        total += chances[k] * (over * (over + 1) - beyond * (beyond + 1))
    return total / (2 * lot)


@compiled
def upper_points(laws: Laws, tails: Floats) -> Ints:
    """For each law, the fewest units that are exceeded with no more than its tail's chance."""
    points = np.empty(len(tails), np.int64)
    for t in range(len(tails)):
        chances = chances_of(laws, t)
        k, above = len(chances) - 1, 0.0
        while k > STRIDE:
            part = moments(chances[k - STRIDE + 1 : k + 1])[0]
            if above + part > tails[t]:
                break
            k, above = k - STRIDE, above + part
        while k and above + chances[k] <= tails[t]:
            k, above = k - 1, above + chances[k]
        points[t] = laws.low[t] + k * laws.step
    return points
