"""The spread of demand around a forecast, from the errors that the forecast would have made.

There are two estimates of a period's variance. The pooled one is
scale × (a × mean + (b + c × swing²) × mean²): the catalogue shares a, b and c, each item has a scale, and
`swing` is how much the forecast leans on the season. It is fitted by likelihood, which a few spikes cannot
sway. The item's own follows an exponential average of its squared errors, which remembers them. Stock is held
against the upper tail alone, so the two are mixed and widened as would have made the high quantiles cheapest.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
import scipy

from engine.forecasting.history import Indices
from engine.forecasting.tuning import TUNING, Tuning
from engine.forecasting.windows import ratio
from engine.model.plan import Floats

# The grids that are searched: an item's variance over the catalogue's, and the widening of all.
SCALES, WIDENINGS = 2.0 ** np.arange(-8, 9), 2.0 ** np.arange(-2, 2.1, 0.5)
# More would only cost time.
MOST_FITTED_ERRORS, MOST_JUDGED_ERRORS = 6_000, 20_000
_LOG_SHAPES = np.linspace(-7, 20, 400)


@dataclass(frozen=True)
class Errors:
    """Past forecasts beside what sold. Tables are (items, forecasts), a period apart and oldest first."""

    # Both are sums over this many periods.
    mean: Floats
    sold: Floats
    periods: Floats
    swing: Floats
    # What the entry counts for, where an independent error of today would count 1.
    weight: Floats

    def places(self) -> tuple[Indices, ...]:
        return np.nonzero((self.weight > 0) & (self.mean > 1e-6))

    def at(self, places: tuple[Indices, ...]) -> "Errors":
        return Errors(*(column[places] for column in vars(self).values()))

    def variance(self, shape: Floats) -> Floats:
        return self.periods * _variance(shape, ratio(self.mean, self.periods), self.swing)


def _variance(shape: Floats, mean: Floats, swing: Floats | float) -> Floats:
    return shape[0] * mean + (shape[1] + shape[2] * swing**2) * mean**2


def variances(
    errors: Errors,
    mean: Floats,
    swing: Floats | float = 0.0,
    long: Errors | None = None,
    tuning: Tuning = TUNING,
) -> Floats:
    """For the coming periods, whose `mean` is (items, periods).

    Plans add variances up as if errors were independent. With `long`, the errors of the same forecasts over
    `long_span` periods, later periods are widened until that sum allows for errors that persist.
    """
    places, shape = errors.places(), np.array(tuning.usual_spread)
    if not len(places[0]):
        return _variance(shape, mean, swing)
    shape = _shape(errors.at(_sample(places, MOST_FITTED_ERRORS)), tuning)
    scale = _scales(errors.at(places), places[0], shape, len(mean))
    pooled = scale * errors.variance(shape)
    excess = _own_excess(errors, pooled, tuning)
    mixes = [1 - share + share * excess for share in tuning.own_shares]
    merit, widening = _best(errors, [pooled * mix[:, :-1] for mix in mixes], tuning)
    mix = np.tensordot(merit, mixes, 1)
    coming = widening * scale * mix[:, -1:] * _variance(shape, mean, swing)
    if long is None or not len(long.places()[0]):
        return coming
    growth = _shortfall(long, widening * scale * mix[:, :-1] * long.variance(shape), tuning)
    # Past a cv of 1, a wider law has a longer tail and covers no more.
    sums = [table[:, : tuning.long_span].sum(axis=1, keepdims=True) for table in (mean, coming)]
    room = ratio(sums[0] ** 2, sums[1]).clip(1, growth)
    # It sets in after the periods that the spread was fitted to, and levels off.
    ramp = np.interp(
        np.arange(mean.shape[1] + tuning.long_span), (tuning.error_span, 2 * tuning.error_span), (0, 1)
    )
    return coming * (1 + (room - 1) * ramp[: mean.shape[1]] / ramp[: tuning.long_span].mean())


def _sample(places: tuple[Indices, ...], most: int) -> tuple[Indices, ...]:
    """Every n-th entry could be the same few periods of each item, so the golden ratio picks them."""
    chosen = np.arange(len(places[0])) * 0.6180339887 % 1 < most / len(places[0])
    return tuple(axis[chosen] for axis in places)


def _own_excess(errors: Errors, pooled: Floats, tuning: Tuning) -> Floats:
    """(items, forecasts + 1): an item's squared errors over its pooled variance, as known at the time."""
    counts, span = errors.weight > 0, tuning.error_span
    sums, excess = np.zeros((3, len(pooled))), np.ones((len(pooled), pooled.shape[1] + span))
    for t, entry in enumerate(
        np.stack([(errors.sold - errors.mean) ** 2, pooled, counts]).transpose(2, 0, 1)
    ):
        sums = np.where(counts[:, t], (1 - tuning.own_smoothing) * sums + entry, sums)
        # It starts at the pooled variance, which counts as one independent error.
        prior = ratio(sums[1], sums[2]) * span
        excess[:, t + span] = ratio(sums[0] + prior, sums[1] + prior, 1.0)
    return np.delete(excess, np.s_[pooled.shape[1] : -1], axis=1)


def _shape(errors: Errors, tuning: Tuning) -> Floats:
    from scipy.optimize import minimize  # Late, since loading it would slow every launch.

    def misfit(logs: Floats) -> float:
        fit = errors.weight @ _likelihood(errors, errors.variance(np.exp(logs)))
        return float(np.sum((logs - np.log(tuning.usual_spread)) ** 2) / 4 - fit)

    simplex = np.log(tuning.usual_spread) + np.vstack([np.zeros(3), 0.7 * np.eye(3)])
    options = {"xatol": 0.1, "fatol": 0.2, "maxfev": 60, "initial_simplex": simplex}
    return np.exp(minimize(misfit, simplex[0], method="Nelder-Mead", options=options).x)


def _scales(errors: Errors, item: Indices, shape: Floats, items: int) -> Floats:
    """(items, 1): each item's own errors, weighed against how much the items are seen to differ."""
    variance, usual = errors.variance(shape), np.exp(-0.25 * np.log(SCALES) ** 2)
    evidence = np.column_stack(
        [np.bincount(item, errors.weight * _likelihood(errors, s * variance), items) for s in SCALES]
    )
    evidence = np.exp(evidence - evidence.max(axis=1, keepdims=True))
    prior = usual
    for _ in range(8):
        belief = evidence * prior
        belief /= belief.sum(axis=1, keepdims=True)
        prior = belief.sum(axis=0) + 10 * usual / usual.sum()
    return np.exp(belief @ np.log(SCALES))[:, None]


def _best(errors: Errors, candidates: list[Floats], tuning: Tuning) -> tuple[Floats, float]:
    """The say of each candidate for the variances, and the widening, by the high quantiles' pinball loss."""
    places, levels = _sample(errors.places(), MOST_JUDGED_ERRORS), np.array(tuning.quantiles)[:, None]
    some, losses = errors.at(places), np.empty((len(candidates), len(WIDENINGS)))
    for row, variance in zip(losses, candidates, strict=True):
        for column, widening in enumerate(WIDENINGS):
            over = some.sold - _points(some.mean, widening * variance[places], tuning.quantiles)
            loss = np.maximum(levels * over, (levels - 1) * over).sum(axis=0)
            row[column] = loss @ (some.weight / np.sqrt(1 + some.mean))
    # The later candidates follow the item's own errors more, which are noisy, and have to win clearly.
    losses *= 1 + tuning.tolerance * np.arange(len(candidates))[:, None]
    # Choices that do nearly as well have a say too, which keeps the result steady from period to period.
    merit = np.exp(-(losses / (losses.min() + 1e-12) - 1).clip(0) / tuning.tolerance)
    merit /= merit.sum()
    return merit.sum(axis=1), float(np.exp(_trust(errors, tuning) * merit.sum(axis=0) @ np.log(WIDENINGS)))


def _shortfall(errors: Errors, variance: Floats, tuning: Tuning) -> float:
    """The least factor on the variances, from 1, at which the promised point would have covered its share."""
    places, level = _sample(errors.places(), MOST_JUDGED_ERRORS), tuning.covered[:1]
    some, factors = errors.at(places), WIDENINGS[:-2] / WIDENINGS[0]
    covered = [
        np.average(some.sold <= _points(some.mean, factor * variance[places], level)[0], weights=some.weight)
        for factor in factors
    ]
    # Where sales are lumpy, a wider law covers no more. The best that can be had then has to do.
    best = int(np.argmax(covered)) + 1
    return float(
        np.interp(tuning.covered[1], np.maximum.accumulate(covered)[:best], factors[:best])
        ** _trust(errors, tuning)
    )


def _trust(errors: Errors, tuning: Tuning) -> float:
    evidence = errors.weight[errors.places()].sum()
    return evidence / (evidence + tuning.spread_evidence)


def _points(mean: Floats, variance: Floats, levels: tuple[float, ...]) -> Floats:
    """(levels, entries): quantiles of the gamma law, which stands in for the counted one."""
    shapes = np.log(mean**2 / variance)
    return np.round(
        mean * np.array([np.interp(shapes, _LOG_SHAPES, _gamma_table(level)) for level in levels])
    )


@cache
def _gamma_table(level: float) -> Floats:
    """As multiples of the mean. A table is many times quicker than the function."""
    return scipy.special.gammaincinv(np.exp(_LOG_SHAPES), level) / np.exp(_LOG_SHAPES)


def _likelihood(errors: Errors, variance: Floats) -> Floats:
    """The log chance of the sales: negative binomial, as planning assumes, or normal if they are steadier."""
    mean, sold = errors.mean, errors.sold
    extra = np.maximum(variance - mean, 1e-4 * mean)
    size, odds = mean**2 / extra, extra / mean
    counted = (
        scipy.special.gammaln(size + sold) - scipy.special.gammaln(size) - scipy.special.gammaln(sold + 1)
    )
    counted += sold * np.log(odds) - (size + sold) * np.log1p(odds)
    steady = np.flatnonzero((variance < mean) & (mean > 3))
    width = variance[steady] + 1 / 6
    counted[steady] = -0.5 * ((sold[steady] - mean[steady]) ** 2 / width + np.log(2 * np.pi * width))
    # One freak period must not outweigh all the others.
    return np.maximum(counted, -30 - np.log1p(mean))
