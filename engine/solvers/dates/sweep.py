"""The search over calendars: one backward sweep that carries the values of every promising tail at once.

A tail is a calendar from some decision to the end, and its row holds its cost from each position. A tail that
another beats from every position is dropped. If more are left than the sweep's width, the least promising are
merged into their pointwise minimum, which stands for no calendar but bounds them all. So the least row at the
start bounds every calendar, and a real row that reaches this bound is proven best.

Both steps are valid because the recursion is monotone: if V ≤ W at every position, the same holds after an
expectation, an added cost, a review and an extra order. So whatever dates are put before a beaten tail,
they cost no less than before its rival, and no less before a tail than before a minimum that includes it.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from engine.model.plan import Floats
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import ending, reviewed, unreviewed
from engine.solvers.schedule import Dates, Schedule
from engine.stopping import Clock

# Rows are first compared at this many positions.
SAMPLES = 24
BLUR_SAMPLES = 2.5
# How much a row's cost at the likely stock counts, against its cost where it does best.
LIKELY_WEIGHT = 0.4
# A row that beats another by less than this share of its least value counts as beaten. Bounds allow for it.
INDIFFERENCE = 2e-7
MOST_CELLS = 2_500_000
# Up to this many cells, rows are compared only when a review is about to double them.
CHEAP_TO_CARRY = 10_000
CANDIDATES = 4
MERGED = -1


@dataclass(frozen=True, eq=False)
class Sweep:
    bound: float
    # The best real calendars, cheapest first, with their values.
    schedules: list[Schedule]
    costs: list[float]
    # Whether a greater width could do better.
    was_narrow: bool


@dataclass(slots=True)
class _Tails:
    """Each array has an entry for each tail."""

    # (tails, cells): the cost from each position, and its rise for each cell below the window.
    values: Floats
    slopes: Floats
    # Bit t is set for a review at decision t; MERGED for a row that is no calendar.
    calendars: NDArray[np.object_]
    is_real: NDArray[np.bool_]
    next_review: NDArray[np.intp]
    # Reviews so far, counted only under a cap.
    counts: NDArray[np.intp]

    def only(self, rows: NDArray[np.intp] | NDArray[np.bool_]) -> "_Tails":
        return _Tails(*(getattr(self, name)[rows] for name in self.__slots__))

    def beside(self, other: "_Tails") -> "_Tails":
        return _Tails(
            *(np.concatenate((getattr(self, name), getattr(other, name))) for name in self.__slots__)
        )


def sweep(
    grid: Grid, dates: Dates, width: int, clock: Clock, likely: list[Floats] | None = None
) -> Sweep | None:
    """None if time runs out first. `likely`, the stock under a good calendar, helps to spot good tails."""
    zero = np.zeros(1, np.intp)
    tails = _Tails(
        *ending(grid).before_order[0], np.zeros(1, object), np.ones(1, bool), zero + dates.planned, zero
    )
    required_before = np.concatenate(([0], dates.required.cumsum())).tolist()
    slack, was_narrow = 0.0, False
    for t in reversed(range(dates.planned)):
        if clock.expired:
            return None
        tails.values, tails.slopes = grid.cost_from(t, tails.values, tails.slopes)
        clock.spend_on(tails.values.size + 2 * len(tails.values) ** 2, steps=5)
        if len(tails.values) > 1 and (dates.allowed[t] or tails.values.size > CHEAP_TO_CARRY):
            tolerance = INDIFFERENCE * abs(float(tails.values.min())) / (dates.planned - t)
            slack += tolerance
            tails = _unbeaten(tails, tolerance, dates.most is not None)
            room = min(width * (int(np.ptp(tails.counts)) + 1), MOST_CELLS // (2 * grid.size[t]))
            if len(tails.values) > room:
                handicap = LIKELY_WEIGHT * _regret_at(likely[t], grid, t, tails) if likely else 0.0
                tails, was_narrow = _narrowed(tails, room, handicap), was_narrow or room >= width
        if dates.allowed[t]:
            reviewing = tails
            if dates.most is not None:
                reviewing = tails.only(tails.counts + required_before[t] < dates.most)
            reviewing = _with_review(grid, dates, t, reviewing)
        if not dates.required[t]:
            tails.values, tails.slopes = unreviewed(grid, t, tails.values, tails.slopes)
        if dates.allowed[t]:
            tails = reviewing if dates.required[t] else tails.beside(reviewing)
    totals = grid.at_start(tails.values, tails.slopes)
    best = [row for row in totals.argsort(kind="stable") if tails.is_real[row]][:CANDIDATES]
    schedules = [
        dates.schedule([t for t in range(dates.planned) if tails.calendars[row] >> t & 1]) for row in best
    ]
    return Sweep(float(totals.min()) - slack, schedules, totals[best].tolist(), was_narrow)


def _with_review(grid: Grid, dates: Dates, t: int, tails: _Tails) -> _Tails:
    values, slopes = reviewed(grid, t, tails.values, tails.slopes, t < dates.booked)
    counts = tails.counts + (dates.most is not None)
    return _Tails(values, slopes, tails.calendars | 1 << t, tails.is_real, np.full(len(values), t), counts)


def _samples(values: Floats) -> Floats:
    size = values.shape[1]
    return values[:, (size - 1) % (stride := -(-size // SAMPLES)) :: stride]


def _unbeaten(tails: _Tails, tolerance: float, capped: bool) -> _Tails:
    """Drops each row that one other row beats everywhere.

    To beat a row, a rival must be no dearer in any cell, rise no faster below the window, and under a cap
    have no more reviews. A merged row never displaces a real one. Comparing all pairs in all cells would
    be slow, so each row gets one likely rival from a few samples, and only that one is checked in full.
    """
    values = tails.values
    samples = _samples(values)
    order = (samples.sum(axis=1) + tolerance * ~tails.is_real).argsort(kind="stable")
    sampled, slopes, is_real = samples[order].T.copy(), tails.slopes[order], tails.is_real[order]
    # beats[a, b]: row a may beat row b.
    beats = (sampled[:, :, None] <= (sampled + tolerance)[:, None, :]).all(axis=0)
    beats &= (slopes[:, None] <= slopes) & (is_real[:, None] >= is_real)
    if capped:
        beats &= tails.counts[order, None] <= tails.counts[order]
    # Of two equal rows only the later may go, and a rival must itself be sure to stay.
    rank = np.arange(len(order))
    beats &= rank[:, None] < rank
    suspects = beats.any(axis=0)
    beats[suspects] = False
    rows = suspects.nonzero()[0]
    rivals = beats[:, rows].argmax(axis=0)
    rival_excess = (values[order[rivals]] - values[order[rows]]).max(axis=1)
    suspects[rows] = beats[rivals, rows] & (rival_excess <= tolerance)
    return tails.only(order[~suspects])


def _regret_at(chances: Floats, grid: Grid, t: int, tails: _Tails) -> Floats:
    ordered = reviewed(grid, t, tails.values, tails.slopes, booked=False)[0]
    expected = np.minimum(tails.values @ chances, ordered @ chances)
    return expected - expected.min()


def _narrowed(tails: _Tails, room: int, handicap: Floats | float) -> _Tails:
    """Keeps the rows that come nearest to being best somewhere, and merges the rest with their like."""
    values, counts = tails.values, tails.counts
    samples = _samples(values)
    # Stock is never known exactly, so a row is also judged on its averages over nearby positions.
    views = np.stack((samples, samples @ _blur(samples.shape[1])), axis=1)
    regret, keep = np.empty(len(values)), np.zeros(len(values), bool)
    envelope = np.full(views.shape[1:], np.inf)
    for count in range(counts.min(), counts.max() + 1):
        rows = (counts == count).nonzero()[0]
        envelope = np.minimum(envelope, views[rows].min(axis=0, initial=np.inf))
        regret[rows] = (views[rows] - envelope).min(axis=2).sum(axis=1)
        real = rows[tails.is_real[rows]]
        if len(real):
            keep[real[samples[real].argmin(axis=0)]] = True
            keep[real[values[real].min(axis=1).argmin()]] = True
    keep[(regret + handicap).argsort(kind="stable")[:room]] = True
    rows = (~keep).nonzero()[0]
    if not len(rows):
        return tails
    # The minimum of rows that run parallel loses the least.
    shapes = samples - samples.mean(axis=1, keepdims=True)
    shapes -= shapes.mean(axis=0)
    nearest = ((shapes[keep] ** 2).sum(axis=1) - 2 * shapes[rows] @ shapes[keep].T).argmin(axis=1)
    groups = (tails.next_review[rows] * len(values) + nearest) * (int(counts.max()) + 1) + counts[rows]
    order = groups.argsort(kind="stable")
    rows, starts = rows[order], np.diff(groups[order], prepend=-1).nonzero()[0]
    merged = tails.only(rows[starts])
    for index, (begin, end) in enumerate(zip(starts, [*starts[1:], len(rows)], strict=True)):
        if end - begin > 1:
            merged.values[index] = values[rows[begin:end]].min(axis=0)
            merged.slopes[index] = tails.slopes[rows[begin:end]].min()
            merged.calendars[index], merged.is_real[index] = MERGED, False
    return tails.only(keep).beside(merged)


@cache
def _blur(count: int) -> Floats:
    weights = np.exp(-0.5 * ((np.arange(count)[:, None] - np.arange(count)) / BLUR_SAMPLES) ** 2)
    return weights / weights.sum(axis=0)
