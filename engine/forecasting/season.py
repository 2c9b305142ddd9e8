"""Seasonal indices: a period's sales as a multiple of the item's level.

A past period's index comes from the other cycles alone or, in a first year, from the other items. The errors
that weigh the forecasts and set the spread are then those of a season that had not been seen yet.
"""

import datetime
from collections.abc import Sequence

import numpy as np

from engine.forecasting.history import Mask
from engine.forecasting.tuning import Tuning
from engine.forecasting.windows import around, ratio
from engine.model.plan import Floats

# Daily sales are added up by quarters of a month, so that a season can begin on the 1st and end on the 24th.
DAYS_IN_PART, PARTS_A_YEAR = 8, 48


def pooling_weights(sold: Floats, known: Floats | Mask, tuning: Tuning) -> Floats:
    """For a unit of each item. Large items count for more, but not in proportion; lumpy ones for little."""
    mean = np.maximum(ratio(sold.sum(axis=1), known.sum(axis=1)), 0.5)
    return 1 / np.maximum(np.sqrt(mean), _noise(sold, known) / mean / tuning.lumpy)


def _noise(sold: Floats, known: Floats | Mask) -> Floats:
    """Each item's variance, by the steps from one period to the next, which leave most of a season out."""
    pairs = (known[:, 1:] > 0) & (known[:, :-1] > 0)
    return ratio((np.diff(sold) ** 2 * pairs).sum(axis=1), 2 * pairs.sum(axis=1))


def yearly_by_day(
    sold: Floats, exposure: Floats, dates: Sequence[datetime.date], tuning: Tuning
) -> list[Floats]:
    """`indices` for each of `dates`, which run over the past and on. `exposure` holds the weekday's index."""
    parts = np.array([PARTS_A_YEAR * d.year + 4 * d.month + (d.day - 1) // DAYS_IN_PART for d in dates])
    parts -= parts[0]
    starts = np.flatnonzero(np.diff(parts[: sold.shape[1]], prepend=-1))
    units, days = (np.add.reduceat(side, starts, axis=1) for side in (sold, exposure))
    found = indices(
        units, days / DAYS_IN_PART, PARTS_A_YEAR, parts[-1] + 1 - len(starts), tuning, moves=False
    )
    return [index[:, parts] for index in found]


def indices(
    sold: Floats, known: Floats, cycle: int, horizon: int, tuning: Tuning, *, moves: bool
) -> list[Floats]:
    """The catalogue's index and the item's own, each (items, periods + horizon); none without a whole cycle.

    `sold` is 0 wherever `known` is. A season that `moves` may come a period early or late.
    """
    items, periods = sold.shape
    if periods < cycle:
        return []
    cycles = -(-(periods + horizon) // cycle)

    def by_cycle(values: Floats) -> Floats:
        table = np.zeros((len(values), cycles * cycle))
        table[:, :periods] = values
        return table.reshape(len(values), cycles, cycle)

    def from_other_cycles(values: Floats) -> Floats:
        """(rows, cycles, phases): the sum over all cycles but the one named."""
        table = by_cycle(values)
        return np.maximum(table.sum(axis=1, keepdims=True) - table, 0)

    def in_time(table: Floats) -> Floats:
        return table.reshape(len(table), -1)[:, : periods + horizon]

    weight, shape = pooling_weights(sold, known, tuning), np.ones(periods)
    for _ in range(3):
        # An item that was in stock for a part of the year only has its level judged by the season so far.
        level = ratio(around(sold, cycle), around(known * shape, cycle)) * known
        actual, usual = (weight @ sold)[None], (weight @ level)[None]
        pooled = [np.bincount(np.arange(periods) % cycle, side[0], cycle) for side in (actual, usual)]
        phases = ratio(pooled[0] + 1, pooled[1] + 1, 1.0)
        shape = np.resize(phases / phases.mean(), periods)
    seen = in_time(from_other_cycles(usual))
    catalogue = (in_time(from_other_cycles(actual)) + 1) / (seen + 1) / phases.mean()
    # A phase that has come round only once is told from noise by the other items, or by cycles that
    # agree closely in all their other phases.
    if not seen.all():
        once = np.tile(np.resize(shape[:cycle], periods + horizon), (items, 1))
        if _clarity(by_cycle(actual), by_cycle(usual), tuning)[0] * usual.mean() < 1:
            others = (actual - weight[:, None] * sold + 1) / (usual - weight[:, None] * level + 1)
            once[:, :periods] = np.maximum(others, 0) / phases.mean()
            shared = _agreement(weight[:, None] * sold, weight[:, None] * level)
            once **= shared
            if periods < cycle + tuning.settled * cycle / 52:
                # No second cycle has tried the index yet. Noise is neither shared nor smooth.
                apart = shape[:cycle] - 1
                catalogue **= max(shared, apart[1:] @ apart[:-1] / (apart @ apart + 1e-12))
        catalogue = np.where(seen > 0, catalogue, once)
    catalogue = np.maximum(catalogue, tuning.lowest_index)
    if moves:
        blur = _blur(catalogue[0], actual[0], usual[0] * phases.mean(), seen[0] > 0, tuning)
        catalogue = catalogue + blur * _towards_neighbours(catalogue, tuning)

    expected = level * shape
    typical = ratio(expected.sum(axis=1), known.sum(axis=1))[:, None, None]
    clarity = _clarity(by_cycle(sold), by_cycle(expected), tuning)[:, None, None]
    # An item that sells in large lots has few sales to its units.
    lot = np.maximum(ratio(_noise(sold, known)[:, None, None], typical) - typical, 1)
    doubt = 1 / (clarity + 1 / (tuning.season_units * lot + tuning.season_periods * typical))
    sides = [from_other_cycles(sold), from_other_cycles(expected)]
    is_once = (sides[1] == 0) & (clarity * typical >= 1)
    sides = [
        np.where(is_once, by_cycle(own), side) for own, side in zip((sold, expected), sides, strict=True)
    ]
    if moves:
        sides = [side + 2 * tuning.blur * (np.roll(side, 1, 2) + np.roll(side, -1, 2)) for side in sides]
    own = catalogue * in_time((sides[0] + doubt) / (sides[1] + doubt))
    return [np.broadcast_to(catalogue, own.shape), np.maximum(own, tuning.lowest_index)]


def _agreement(sold: Floats, usual: Floats) -> float:
    """How far the catalogue's ups and downs are shared, from the correlation between its two halves."""
    halves = [ratio(sold[k::2].sum(axis=0), usual[k::2].sum(axis=0), 1.0) - 1 for k in (0, 1)]
    shared = max(float(halves[0] @ halves[1]), 0)
    return float(4 * shared / (((halves[0] + halves[1]) ** 2).sum() + 1e-12))


def _clarity(sold: Floats, expected: Floats, tuning: Tuning) -> Floats:
    """For each row of (rows, cycles, phases), the variance between phases over the noise between cycles.

    So a season that comes round every year is believed, however little the other items share it. It counts
    half once a phase rests on expected sales of 1 ÷ this.
    """
    exposure, repeats = expected.sum(axis=1), np.maximum((expected > 0).sum(axis=1) - 1, 0).sum(axis=1)
    root = np.sqrt(ratio(sold, expected))
    pattern = ratio((root * expected).sum(axis=1), exposure)
    within = ((root - pattern[:, None]) ** 2 * expected).sum(axis=(1, 2))
    centre = ratio((pattern * exposure).sum(axis=1), exposure.sum(axis=1))[:, None]
    apart, phases = (pattern - centre) ** 2 * exposure, (exposure > 0).sum(axis=1)
    # A phase that was seen once may hold one large order. It counts as far as a neighbour bears it out.
    borne = np.minimum(apart, np.maximum(np.roll(apart, 1, 1), np.roll(apart, -1, 1)))
    between = np.where((expected > 0).sum(axis=1) > 1, apart, borne).sum(axis=1)
    # Until half of the phases have come round again, all the differences between them may be noise.
    trust = np.minimum(2 * repeats / sold.shape[2], 1)
    noise = trust * ratio(within, repeats) + (1 - trust) * ratio(between, phases)
    signal = ratio(np.maximum(between - tuning.season_margin * noise * phases, 0), exposure.sum(axis=1))
    # The square root of a Poisson count has a variance of a quarter.
    return signal / np.maximum(noise, 0.25)


def _towards_neighbours(index: Floats, tuning: Tuning) -> Floats:
    """For each index, the step to the one before plus the step to the one after.

    Weeks that differ hugely do not mix: the low one would seem to have missed most of its sales.
    """
    padded = np.concatenate([index[..., :1], index, index[..., -1:]], axis=-1)
    return np.diff(np.diff(padded) * (np.abs(np.diff(np.log(padded))) < -np.log(tuning.lowest_index)))


def _blur(index: Floats, actual: Floats, usual: Floats, seen: Mask, tuning: Tuning) -> float:
    """The neighbours' share at which the catalogue's index would have foretold its sales best.

    `seen` marks the periods whose index comes from other cycles. At a third, three periods count alike.
    """
    past = np.flatnonzero((seen & np.roll(seen, 1) & np.roll(seen, -1))[: len(usual)] & (usual > 0))
    noise = np.sqrt(index[past])
    step = _towards_neighbours(index, tuning)[past] / noise
    miss = (actual[past] / usual[past] - index[past]) / noise
    if not step.any():
        return tuning.blur
    pull = np.mean((miss - step * (step @ miss) / (step @ step)) ** 2) / tuning.blur_doubt**2
    return float(np.clip((step @ miss + pull * tuning.blur) / (step @ step + pull), 0, 1 / 3))
