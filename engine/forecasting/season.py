"""Seasonal indices: a period's sales as a multiple of the item's level.

A past period's index comes from the other cycles alone or, in a first year, from the other items. The errors
that weigh the forecasts and set the spread are then those of a season that had not been seen yet.
"""

import numpy as np
from numpy.typing import NDArray

from engine.forecasting.pooling import pooling_weights
from engine.forecasting.windows import around, ratio
from engine.model.plan import Floats

# No index is lower, so that one sale in a dead season cannot blow the level up.
LOWEST = 0.1
# An item's own pattern counts half once it rests on this many units, and on this many periods.
HALF_TRUST_UNITS, HALF_TRUST_PERIODS = 12.0, 5.0
# Multiples of that doubt, with their chances before an item's sales are seen, and what a period tells.
DOUBTS, PERIOD_EVIDENCE = {0.03: 0.01, 0.25: 0.09, 1.0: 0.9}, 0.12
# The patterns that items share, beyond the catalogue's own.
SHARED_PATTERNS = 8
# A peak can come a week early or late. The share that each neighbour has in a week's index, as it is taken
# to be before any sales are seen, and the standard deviation of that belief.
USUAL_BLUR, BLUR_DOUBT = 0.15, 0.05
# Weeks that differ by this factor do not mix: the low one would seem to have missed most of its sales.
CLIFF = 10


def indices(sold: Floats, known: Floats, cycle: int, horizon: int) -> list[Floats]:
    """The catalogue's index, that of like items, and the item's own. Each is (items, periods + horizon).

    `sold` is 0 wherever `known` is. The list is empty without a whole cycle of history.
    """
    items, periods = sold.shape
    if not cycle or periods < cycle:
        return []
    cycles = -(-(periods + horizon) // cycle)

    def from_other_cycles(values: Floats) -> Floats:
        """(rows, cycles, phases): the sum over all cycles but the one named."""
        table = np.zeros((len(values), cycles * cycle))
        table[:, :periods] = values
        table = table.reshape(len(values), cycles, cycle)
        return np.maximum(table.sum(axis=1, keepdims=True) - table, 0)

    def in_time(table: Floats) -> Floats:
        return table.reshape(len(table), -1)[:, : periods + horizon]

    weight, shape = pooling_weights(sold, known), np.ones(periods)
    for _ in range(3):
        # An item that was in stock for a part of the year only has its level judged by the season so far.
        level = ratio(around(sold, cycle), around(known * shape, cycle)) * known
        actual, usual = (weight @ sold)[None], (weight @ level)[None]
        pooled = [np.bincount(np.arange(periods) % cycle, side[0], cycle) for side in (actual, usual)]
        phases = ratio(pooled[0] + 1, pooled[1] + 1, 1.0)
        shape = np.resize(phases / phases.mean(), periods)
    seen = in_time(from_other_cycles(usual))
    catalogue = (in_time(from_other_cycles(actual)) + 1) / (seen + 1) / phases.mean()
    # A phase that has come round only once can be told from noise by the other items alone.
    if not seen.all():
        once = np.tile(np.resize(shape[:cycle], periods + horizon), (items, 1))
        others = (actual - weight[:, None] * sold + 1) / (usual - weight[:, None] * level + 1)
        once[:, :periods] = np.maximum(others, 0) / phases.mean()
        catalogue = np.where(seen > 0, catalogue, once ** (items / (items + 20)))
    catalogue = np.maximum(catalogue, LOWEST)
    if cycle > 12:
        blur = _blur(catalogue[0], actual[0], usual[0] * phases.mean(), seen[0] > 0)
        catalogue = catalogue + blur * _towards_neighbours(catalogue)

    expected = level * shape
    sales, expectation = from_other_cycles(sold), from_other_cycles(expected)
    typical = ratio(expected.sum(axis=1), known.sum(axis=1))[:, None, None]
    doubt = HALF_TRUST_UNITS + HALF_TRUST_PERIODS * typical
    if cycle > 12:
        smooth = [side + 0.3 * (np.roll(side, 1, 2) + np.roll(side, -1, 2)) for side in (sales, expectation)]
    else:
        smooth = [sales, expectation]
    patterns = np.stack([in_time((smooth[0] + doubt * k) / (smooth[1] + doubt * k)) for k in DOUBTS])
    own = _best_of(patterns, sold, level * catalogue[:, :periods])
    found = [np.broadcast_to(catalogue, (items, periods + horizon)), catalogue * own]
    if items > 3 * SHARED_PATTERNS:
        departures = np.log((sales + doubt / 4) / (expectation + doubt / 4))
        shared = _shared_part(departures, np.maximum(typical.ravel(), 0.5) ** 0.25)
        found.append(catalogue * in_time(np.exp(shared)))
    return [np.maximum(index, LOWEST) for index in found]


def _towards_neighbours(index: Floats) -> Floats:
    """For each index, the step to the one before plus the step to the one after."""
    padded = np.concatenate([index[..., :1], index, index[..., -1:]], axis=-1)
    return np.diff(np.diff(padded) * (np.abs(np.diff(np.log(padded))) < np.log(CLIFF)))


def _blur(index: Floats, actual: Floats, usual: Floats, seen: NDArray[np.bool_]) -> float:
    """The neighbours' share at which the catalogue's index would have foretold its sales best.

    `seen` marks the periods whose index comes from other cycles. At a third, three periods count alike.
    """
    past = np.flatnonzero((seen & np.roll(seen, 1) & np.roll(seen, -1))[: len(usual)] & (usual > 0))
    noise = np.sqrt(index[past])
    step, miss = _towards_neighbours(index)[past] / noise, (actual[past] / usual[past] - index[past]) / noise
    if not step.any():
        return USUAL_BLUR
    pull = np.mean((miss - step * (step @ miss) / (step @ step)) ** 2) / BLUR_DOUBT**2
    return float(np.clip((step @ miss + pull * USUAL_BLUR) / (step @ step + pull), 0, 1 / 3))


def _best_of(patterns: Floats, sold: Floats, expected: Floats) -> Floats:
    """For each item, a mix of its (doubts, items, periods) patterns by how well each foretold its sales.

    So an item whose own season comes round every year is believed, however little the others share it.
    """
    foretold = patterns[:, :, : sold.shape[1]] * expected
    errors = ((np.sqrt(sold) - np.sqrt(foretold)) ** 2 * (expected > 0)).sum(axis=2)
    evidence = (expected > 0).sum(axis=1) * PERIOD_EVIDENCE * np.log((errors + 1) / (errors.min(axis=0) + 1))
    belief = np.exp(-evidence) * np.array(list(DOUBTS.values()))[:, None]
    return np.einsum("di,dip->ip", belief / belief.sum(axis=0), patterns)


def _shared_part(departures: Floats, weight: Floats) -> Floats:
    """For each cycle, the items' departures from the catalogue's season, cut down to their main patterns."""
    shared = np.empty_like(departures)
    for cycle in range(departures.shape[1]):
        table = departures[:, cycle]
        weighted = table * weight[:, None]
        patterns = np.linalg.eigh(weighted.T @ weighted)[1][:, -SHARED_PATTERNS:]
        shared[:, cycle] = table @ patterns @ patterns.T
    return shared
