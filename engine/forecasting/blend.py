"""The mean forecast: a blend of simple ones, weighted by how they would have done in the past.

A simple forecast is an exponential average of the sales with one season taken out, times that season.
What moves all items at once is taken out too, and averaged apart, since it often passes soon.
Slow, medium and fast sellers each get weights of their own, and so do the near and the far future.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.forecasting.pooling import pooling_weights
from engine.forecasting.windows import ahead, ratio, running
from engine.model.plan import Floats

SMOOTHING = (0.01, 0.03, 0.08, 0.2, 0.5)
# The simple forecasts, as places in `SMOOTHING`: that of the item's own sales, and that of the catalogue's.
OWN, COMMON = [0, 1, 2, 3, 4, 1], [2, 2, 2, 2, 2, 4]
# The blend where there are too few errors to go by.
USUAL_WEIGHTS = np.array([0.3, 0.25, 0.2, 0.15, 0.1, 0])
# The usual blend counts as much as this many past forecasts for each item, since the items' errors in one
# period are alike and tell less than their number. It is kept within the range.
USUAL_EVIDENCE, EVIDENCE_RANGE = 8, (1_000, 5_000)
# Weights are fitted to the sales of this many periods, starting so many periods ahead.
SPAN, NEAR, FAR = 4, 0, 8
# A trend fades by this factor in each period.
DAMPING = 0.9
# Items are told apart by the share of periods in which they sell.
SPEEDS = (0.15, 0.4, 0.8)
MOST_ORIGINS = 104
# A period that has come round only once takes its season from the other items' sales in that very period,
# which no forecast can know. Its errors are scaled by this.
HINDSIGHT = 0.4
# An item's first periods begin with a sale, and so overstate its level. They teach the blend nothing.
SETTLED = 20
MOST_FITTED_ITEMS, MOST_POOLED_ITEMS = 3_000, 1_000
# Among so few items, one item's change would pass for that of all.
FEWEST_POOLED = 15


@dataclass(frozen=True)
class Blend:
    # (seasons, items, periods + horizon); the first is no season at all.
    seasons: list[Floats]
    # (seasons, averages + 1, items, periods + 1): column t is the level as known before period t. The last
    # of the averages is the trend, as a change in each period.
    levels: NDArray[np.float32]
    # (items, periods + 1)
    speed: NDArray[np.intp]
    # (near or far, speeds, seasons, averages + 1)
    weights: Floats

    @property
    def catalogue_season(self) -> Floats:
        return self.seasons[min(1, len(self.seasons) - 1)]

    @property
    def own_season(self) -> Floats:
        return self.seasons[min(2, len(self.seasons) - 1)]

    def mean(self, origins: NDArray[np.intp], lead: int) -> Floats:
        """(items, origins): the forecast made before each origin, for the period `lead` after it."""
        far = np.clip((lead - (SPAN - 1) / 2) / (FAR - NEAR), 0, 1)
        weights = (1 - far) * self.weights[0] + far * self.weights[1]
        weights[..., -1] *= _trend_reach(lead)
        total = np.zeros((len(self.speed), len(origins)))
        for number, season in enumerate(self.seasons):
            by_speed = np.tensordot(weights[:, number], self.levels[number][:, :, origins], 1)
            level = np.take_along_axis(by_speed, self.speed[None][:, :, origins], 0)[0]
            total += level * season[:, origins + lead]
        return np.maximum(total, 0)

    def swing(self, origins: NDArray[np.intp], lead: int) -> Floats:
        """(items, origins): how far the season moves between the periods just seen and the one forecast.

        As a share of the higher of the two, so from 0 to 1.
        """
        season = self.own_season
        lately = sum(season[:, np.maximum(origins - back, 0)] for back in range(1, SPAN + 1)) / SPAN
        then = season[:, origins + lead]
        return np.abs(then - lately) / np.maximum(then, lately)


def fit_blend(sold: Floats, known: Floats, seasonal: list[Floats], horizon: int, cycle: int) -> Blend:
    """`sold` is 0 wherever `known` is."""
    items, periods = sold.shape
    seasons = [np.broadcast_to(1.0, (items, periods + horizon)), *seasonal]
    weight = pooling_weights(sold, known)
    levels = np.empty((len(seasons), len(OWN) + 1, items, periods + 1), np.float32)
    for level, season in zip(levels, seasons, strict=True):
        exposure = known * season[:, :periods]
        common = _common(sold, exposure, weight)
        level[:] = _levels(sold, exposure * common)[[*OWN, -1]]
        level[:-1] *= _levels(common, np.ones_like(common))[COMMON]
    counted = running(known)
    speed = np.digitize(ratio(running(sold > 0), counted), SPEEDS)
    usual = np.zeros(levels.shape[:2])
    usual[min(1, len(seasonal)), :-1] = USUAL_WEIGHTS
    weights = np.tile(usual, (2, len(SPEEDS) + 1, 1, 1))

    some = slice(None, None, -(-items // MOST_FITTED_ITEMS))
    evidence = float(np.clip(USUAL_EVIDENCE * items, *EVIDENCE_RANGE))
    origins = np.arange(max(0, periods - MOST_ORIGINS), periods)
    # Errors are judged against the item's size, so that a few large items do not decide for all.
    size = np.maximum(levels[0, 1][some][:, origins], ratio(running(sold), counted)[some][:, origins])
    seen_once = bool(seasonal) & (origins < cycle) & (origins + cycle >= periods)
    say = np.where(seen_once, HINDSIGHT, 1.0)
    for reach, first in enumerate((NEAR, FAR)):
        seen = ahead(known[some], first, SPAN)[:, origins]
        usable = (seen > 0) & (counted[some][:, origins] >= min(SETTLED, periods // 4))
        scale = (say / np.sqrt(SPAN * size + 0.5 * size**1.5 * SPAN + 0.5))[usable]
        target = ahead(sold[some], first, SPAN)[:, origins][usable] * scale
        columns = []
        for season, averages in zip(seasons, levels, strict=True):
            exposure = ahead(known[some] * season[some, :periods], first, SPAN)[:, origins][usable] * scale
            columns += [average[some][:, origins][usable] * exposure for average in averages]
            columns[-1] = columns[-1] * _trend_reach(first + SPAN // 2)
        simple, speeds = np.column_stack(columns), speed[some][:, origins][usable]
        start = weights[0, -1].ravel() if reach else _usual(simple, target, len(seasons))
        overall = _weights(simple, target, start, evidence)
        for kind in range(len(SPEEDS) + 1):
            own = _weights(simple[speeds == kind], target[speeds == kind], overall, 5 * evidence)
            weights[reach, kind] = own.reshape(usual.shape)
    return Blend(seasons, levels, speed, weights)


def _usual(simple: Floats, target: Floats, seasons: int) -> Floats:
    """The usual blend with the catalogue's season, or with none if that would have done better."""
    blends = np.kron(np.eye(seasons)[1::-1], np.append(USUAL_WEIGHTS, 0))
    return blends[((simple @ blends.T - target[:, None]) ** 2).sum(axis=0).argmin()]


def _trend_reach(lead: int) -> float:
    """How many periods' change a trend adds by then, counted from the middle of the average's memory."""
    return 3 + (1 - DAMPING ** (lead + 1)) / (1 - DAMPING)


def _common(sold: Floats, exposure: Floats, weight: Floats) -> Floats:
    """(1, periods): what all items sold, as a multiple of what their slow averages had foretold."""
    some = slice(None, None, -(-len(sold) // MOST_POOLED_ITEMS))
    sold, exposure = sold[some], exposure[some]
    said = _levels(sold, exposure)[1, :, :-1] * exposure
    has_level = (running(exposure > 0)[:, :-1] >= SPAN) & (exposure > 0)
    actual, usual = (weight[some] @ (units * has_level) + 1 for units in (sold, said))
    return ((actual / usual) ** (1 - FEWEST_POOLED / np.maximum(has_level.sum(axis=0), FEWEST_POOLED)))[None]


def _levels(sold: Floats, exposure: Floats) -> NDArray[np.float32]:
    """Each average is faded sales over faded exposure: it needs no first value, and skips unknown periods."""
    items, periods = sold.shape
    keep = 1 - np.array(SMOOTHING)[:, None]
    levels = np.zeros((periods + 1, len(SMOOTHING) + 1, items), np.float32)
    sales, seen, age = np.zeros((3, len(SMOOTHING), items))
    for period, (units, share) in enumerate(zip(sold.T, exposure.T, strict=True), 1):
        fade = np.where(share > 0, keep, 1)
        age = fade * (age + seen * (share > 0))
        sales, seen = fade * sales + units, fade * seen + share
        # Nothing has sold where nothing was seen.
        divisor = np.maximum(seen, 1e-300)
        levels[period, :-1] = level = sales / divisor
        # Two averages lie on one line, each at the mean age of what it has seen.
        ages = age[1:3] / divisor[1:3]
        levels[period, -1] = (level[2] - level[1]) / np.maximum(ages[0] - ages[1], 1)
    return np.ascontiguousarray(levels.transpose(1, 2, 0))


def _weights(simple: Floats, target: Floats, usual: Floats, evidence: float) -> Floats:
    """Least squares with no weight below 0, drawn towards `usual` by the force of `evidence` forecasts."""
    from scipy.optimize import nnls  # Late, since loading it would slow every launch.

    if not len(target) or not simple.any():
        return usual
    pull = evidence * np.mean((target - simple @ usual) ** 2) + 1e-9 * np.sum(target**2) + 1e-12
    gram = simple.T @ simple
    root = np.linalg.cholesky(gram + (pull + 1e-10 * gram.trace()) * np.eye(len(usual)))
    return nnls(root.T, np.linalg.solve(root, simple.T @ target + pull * usual), maxiter=2_000)[0]
