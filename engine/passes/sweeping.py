"""The steps of the sweep over calendars. `solvers/dates/sweep.py` says why they are valid."""

import math
from typing import NamedTuple

import numpy as np

from engine.passes.compiling import FlagRows, Flags, Floats, IntRows, Ints, Rows, compiled, inner, leaf
from engine.passes.convolution import copy_into
from engine.passes.laws import extremes, moments
from engine.passes.programme import Programme, add_own_cost, expected, fill_before_order, slope_before_order

# Rows are compared at this many positions, before they are in full.
SAMPLES = 24
# The width, in samples, of the bell curve over which a row is averaged to judge its promise.
BLUR = 2.5
# A row that beats another by less than this share of its least value counts as beaten. Bounds allow for it.
INDIFFERENCE = 2e-7


class Tails(NamedTuple):
    """Each array has an entry for each tail."""

    values: Rows
    slopes: Floats
    # Its reviews, by decision.
    calendars: FlagRows
    # False for a row that bounds several calendars, and is none itself.
    is_real: Flags
    next_review: Ints
    # What it asks of earlier decisions: under a cap its reviews, and under floors how long stock must last.
    demands: Ints


class Reviews(NamedTuple):
    allowed: Flags
    required: Flags
    booked: int
    # Under a cap, the most reviews from each decision on that leave room for the required ones before it.
    is_capped: bool
    most_from: Ints
    # Under an in-stock target, the lowest cell from which each decision lasts until each later one. It is
    # past the window if none does. Without a target there are no rows.
    floors: IntRows


@compiled
def sweep_back(
    p: Programme, reviews: Reviews, tails: Tails, end: int, width: int, bounds: bool, cells: int, budget: int
) -> tuple[Tails, int, int, float, bool]:
    """From the tails before decision `end`, back to the first decision or until it has seen `budget` cells.

    At most `cells` are carried at a time. Tails beyond the width are merged if it `bounds`, and else dropped.
    Returns the tails, their decision, the cells seen, what a bound must allow, and whether it was too narrow.
    """
    t, seen, slack, was_narrow = end, 0, 0.0, False
    while t and seen < budget:
        t -= 1
        values = expected(p, t, tails.values, tails.slopes, p.slope_above[t + 1], p.bounds_top[t])
        slopes = tails.slopes.copy()
        add_own_cost(values, slopes, p, t)
        tails = Tails(values, slopes, tails.calendars, tails.is_real, tails.next_review, tails.demands)
        seen += values.size + 2 * len(values) ** 2
        if len(values) > 1:
            tolerance = INDIFFERENCE * abs(extremes(values[0])[0]) / (tails.calendars.shape[1] - t)
            tails, slack = unbeaten(tails, tolerance), slack + tolerance
            fewest, most = _range(tails.demands)
            room = min(width * (most - fewest + 1), cells // (2 * p.size[t]))
            if t and len(tails.values) > room:
                tails, was_narrow = narrowed(tails, room, bounds), was_narrow or room >= width
        tails = _decided(p, reviews, t, tails)
    return tails, t, seen, slack, was_narrow


@inner
def _decided(p: Programme, reviews: Reviews, t: int, tails: Tails) -> Tails:
    """Each tail without a review at t, and with one."""
    count, top, soonest = len(tails.values), p.size[t] - 1, _range(tails.next_review)[0]
    rows, floors, total, waiting = np.empty(2 * count, np.int64), np.full(count, p.floor[t]), 0, 0
    for r in range(count if len(reviews.floors) else 0):
        floors[r] = reviews.floors[t, tails.next_review[r]]
    for is_review in (False, True):
        waiting = total
        for r in range(count):
            # A cycle that outlasts the window is kept only if there is no shorter one.
            is_possible = floors[r] <= top or tails.next_review[r] == soonest
            has_room = not reviews.is_capped or tails.demands[r] < reviews.most_from[t]
            if is_possible and ((reviews.allowed[t] and has_room) if is_review else not reviews.required[t]):
                rows[total] = r
                total += 1
    new = _only(tails, rows[:total])
    for r in range(total):
        is_review, floor = r >= waiting, min(floors[rows[r]], top)
        fill_before_order(new.values[r], p, t, tails.values[rows[r]], is_review, t < reviews.booked, floor)
        new.slopes[r] = slope_before_order(p, t, new.slopes[r], is_review)
        if is_review:
            new.calendars[r, t], new.next_review[r] = True, t
            new.demands[r] = t if len(reviews.floors) else new.demands[r] + reviews.is_capped
    return new


@inner
def unbeaten(tails: Tails, tolerance: float) -> Tails:
    """Drops each row that one other row beats everywhere.

    To beat a row, a rival must be no dearer in any cell, rise no faster below the window, and ask no more of
    earlier decisions. A merged row never displaces a real one.
    """
    samples = _samples(tails.values)
    keys = np.zeros(len(samples))
    for r in range(len(samples)):
        keys[r] = tolerance * (not tails.is_real[r])
        for k in range(samples.shape[1]):
            keys[r] += samples[r, k]
    order = _ranked(keys)
    return _only(tails, order[: _keep_unbeaten(order, tails, samples, tolerance)])


@leaf
def _keep_unbeaten(order: Ints, tails: Tails, samples: Rows, tolerance: float) -> int:
    """Moves them to the front of `order`, in which a row comes before those that it may beat."""
    count = 0
    for rank in range(len(order)):
        b, is_beaten = order[rank], False
        for k in range(count - 1, -1, -1):
            a = order[k]
            is_beaten = (
                tails.demands[a] <= tails.demands[b]
                and tails.slopes[a] <= tails.slopes[b]
                and tails.is_real[a] >= tails.is_real[b]
                and _is_no_dearer(samples, a, b, tolerance)
                and _is_no_dearer(tails.values, a, b, tolerance)
            )
            if is_beaten:
                break
        if not is_beaten:
            order[count], count = b, count + 1
    return count


@inner
def narrowed(tails: Tails, room: int, bounds: bool) -> Tails:
    """Keeps the rows that come nearest to being best somewhere. If it `bounds`, the rest are merged."""
    samples = _samples(tails.values)
    keep = _promising(tails, samples, room)
    rows, count = np.empty(len(keep), np.int64), 0
    for r in range(len(keep)):
        if keep[r]:
            rows[count] = r
            count += 1
    if not bounds:
        return _only(tails, rows[:count])
    kept, likes, groups = rows[:count], np.empty(len(keep), np.int64), np.full(len(keep), -1)
    for r in range(len(keep)):
        if keep[r]:
            continue
        # The minimum of rows that run parallel loses the least.
        likes[r] = _most_parallel(samples, r, kept)
        for place in range(len(kept), count):
            other = rows[place]
            is_alike = tails.next_review[other] == tails.next_review[r] and likes[other] == likes[r]
            if is_alike and tails.demands[other] == tails.demands[r]:
                groups[r] = place
        if groups[r] < 0:
            rows[count] = r
            count += 1
    return _merged(_only(tails, rows[:count]), tails, groups)


@inner
def _merged(new: Tails, tails: Tails, groups: Ints) -> Tails:
    for r, group in enumerate(groups):
        if group >= 0:
            for i in range(new.values.shape[1]):
                new.values[group, i] = min(new.values[group, i], tails.values[r, i])
            new.slopes[group], new.is_real[group] = min(new.slopes[group], tails.slopes[r]), False
    return new


@inner
def _promising(tails: Tails, samples: Rows, room: int) -> Flags:
    """Stock is never known exactly, so a row is judged on its samples and on their local averages."""
    regret, keep, points = np.zeros(len(samples)), np.zeros(len(samples), np.bool_), samples.shape[1]
    for view in (samples, _blurred(samples)):
        _judge(keep, regret, tails, view, np.full((2, points), np.inf), np.empty(points, np.int64))
    for r in _ranked(regret)[:room]:
        keep[r] = True
    return keep


@inner
def _blurred(samples: Rows) -> Rows:
    count, points = samples.shape
    bell, blurred = np.empty(2 * points - 1), np.empty((count, points))
    for k in range(points):
        bell[points - 1 - k] = bell[points - 1 + k] = math.exp(-0.5 * (k / BLUR) ** 2)
    for k in range(points):
        weights = bell[points - 1 - k : 2 * points - 1 - k]
        share = 1 / moments(weights)[0]
        for r in range(count):
            total = 0.0
            for j in range(points):
                total += weights[j] * samples[r, j]
            blurred[r, k] = total * share
    return blurred


@leaf
def _judge(keep: Flags, regret: Floats, tails: Tails, view: Rows, least: Rows, best: Ints) -> None:
    """Marks the best real row at each point, and adds how near each row comes to those that ask no more."""
    envelope, of_real, (fewest, most) = least[0], least[1], _range(tails.demands)
    for demand in range(fewest, most + 1):
        for k in range(len(best)):
            of_real[k], best[k] = np.inf, -1
        for r in range(len(view)):
            for k in range(len(best) if tails.demands[r] == demand else 0):
                envelope[k] = min(envelope[k], view[r, k])
                if tails.is_real[r] and view[r, k] < of_real[k]:
                    of_real[k], best[k] = view[r, k], r
        for row in best:
            if row >= 0:
                keep[row] = True
        for r in range(len(view)):
            if tails.demands[r] == demand:
                nearest = np.inf
                for k in range(len(best)):
                    nearest = min(nearest, view[r, k] - envelope[k])
                regret[r] += nearest


@leaf
def _most_parallel(samples: Rows, r: int, others: Ints) -> int:
    best, least = 0, np.inf
    for other in others:
        total, squares = 0.0, 0.0
        for k in range(samples.shape[1]):
            apart = samples[r, k] - samples[other, k]
            total, squares = total + apart, squares + apart * apart
        spread = squares - total * total / samples.shape[1]
        if spread < least:
            best, least = int(other), spread
    return best


@leaf
def _is_no_dearer(rows: Rows, a: int, b: int, tolerance: float) -> bool:
    dearer = 0
    for i in range(rows.shape[1]):
        dearer += rows[a, i] > rows[b, i] + tolerance
    return not dearer


@inner
def _samples(values: Rows) -> Rows:
    size = values.shape[1]
    stride = -(-size // SAMPLES)
    samples = np.empty((len(values), -(-size // stride)))
    for r in range(len(values)):
        for k in range(samples.shape[1]):
            samples[r, k] = values[r, (size - 1) % stride + k * stride]
    return samples


@inner
def _only(tails: Tails, rows: Ints) -> Tails:
    count = len(rows)
    new = Tails(
        np.empty((count, tails.values.shape[1])),
        np.empty(count),
        np.empty((count, tails.calendars.shape[1]), np.bool_),
        np.empty(count, np.bool_),
        np.empty(count, np.int64),
        np.empty(count, np.int64),
    )
    for k, r in enumerate(rows):
        copy_into(new.values[k], tails.values[r])
        for t in range(tails.calendars.shape[1]):
            new.calendars[k, t] = tails.calendars[r, t]
        new.slopes[k], new.is_real[k] = tails.slopes[r], tails.is_real[r]
        new.next_review[k], new.demands[k] = tails.next_review[r], tails.demands[r]
    return new


@inner
def _ranked(keys: Floats) -> Ints:
    """A stable `argsort`, by insertion. All pairs are compared anyway, and numpy's is slow to compile."""
    order = np.empty(len(keys), np.int64)
    for r in range(len(keys)):
        place = r
        while place and keys[order[place - 1]] > keys[r]:
            order[place], place = order[place - 1], place - 1
        order[place] = r
    return order


@leaf
def _range(counts: Ints) -> tuple[int, int]:
    fewest = most = counts[0]
    for count in counts:
        fewest, most = min(fewest, count), max(most, count)
    return fewest, most


@compiled
def cycle_floors(p: Programme, in_stock: Rows, first: int, target: float) -> IntRows:
    """[i, j]: the lowest cell at decision i that meets an in-stock target until decision j takes over.

    `in_stock` has each position's chance of no shortage on arrival, which counts from decision `first` on.
    """
    count = len(in_stock)
    floors, rows = np.zeros((count, count + 1), np.int64), np.empty((0, 1))
    for t in range(count - 1, -1, -1):
        size = p.size[t]
        later = expected(p, t, rows, np.zeros(len(rows)), 0.0, False) if len(rows) else rows
        rows, lasting = np.ones((len(later) + 1, size)), 0
        for j in range(t + 1, count + 1):
            floors[t, j] = size
        for r in range(len(rows)):
            row, short = rows[r], 0
            if r:
                copy_into(row, later[r - 1])
            for i in range(size):
                row[i] = min(row[i], in_stock[t, i]) if t >= first else row[i]
                short += row[i] < target
            floors[t, t + 1 + r], lasting = short, lasting + (short < size)
        rows = rows[: lasting + 1]
    return floors
