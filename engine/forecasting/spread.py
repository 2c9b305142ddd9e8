"""The spread of demand around a forecast, from the errors that the forecast would have made.

A period's variance is scale × (a × mean + (b + c × swing²) × mean²). The catalogue shares a, b and c, each
item has a scale, and `swing` is how much the forecast leans on the season. Errors are those of sums of a few
periods, as an order has to last that long, so errors that persist widen the spread.

Likelihood gives the shape and the differences between items; squared errors would let a few spikes decide.
Stock is held against the upper tail alone, so the scales are then moved together to where the high
quantiles would have been cheapest.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import special

from engine.model.plan import Floats

SCALES = 2.0 ** np.arange(-8, 9)
# With no errors to go by: Poisson noise, a level known to within 30%, and a season known to within half.
USUAL = np.array([1.0, 0.09, 0.25])
USUAL_PULL = 0.25
MOST_FITTED_ITEMS, MOST_FITTED_ERRORS, MOST_JUDGED_ERRORS = 3_000, 6_000, 20_000
QUANTILES = np.array([[0.85], [0.95]])
SHIFTS = 2.0 ** np.arange(-2.5, 2.1, 0.5)
# A shift counts half once it rests on this many independent errors.
HALF_TRUST = 30
_LOG_SHAPES = np.linspace(-7, 20, 400)
_QUANTILES_BY_SHAPE = special.gammaincinv(np.exp(_LOG_SHAPES), QUANTILES) / np.exp(_LOG_SHAPES)


@dataclass(frozen=True)
class Errors:
    """Past forecasts beside what sold. Each array has an entry for each forecast."""

    item: NDArray[np.intp]
    # The item's kind at the time.
    kind: NDArray[np.intp]
    # Both are sums over this many periods.
    mean: Floats
    sold: Floats
    periods: Floats
    swing: Floats
    # What the entry counts for, where an independent error of today would count 1.
    weight: Floats

    @classmethod
    def from_tables(cls, kind: NDArray[np.intp], *tables: Floats) -> "Errors":
        """From the fields after `item`, each as (items, forecasts)."""
        return cls(np.indices(kind.shape)[0].ravel(), kind.ravel(), *(table.ravel() for table in tables))

    def where(self, chosen: NDArray[np.bool_]) -> "Errors":
        return Errors(*(column[chosen] for column in vars(self).values()))

    def sample(self, most: int) -> "Errors":
        """Every n-th entry could be the same few periods of each item, so the golden ratio picks them."""
        return self.where(np.arange(len(self.item)) * 0.6180339887 % 1 < most / len(self.item))

    def variance(self, shape: Floats) -> Floats:
        return self.periods * _variance(shape, self.mean / self.periods, self.swing)


@dataclass(frozen=True)
class Spread:
    # a, b and c
    shape: Floats
    # One for each item.
    scale: Floats

    def sd(self, mean: Floats, swing: Floats | float = 0.0) -> Floats:
        """`mean` is (items, periods)."""
        return np.sqrt(self.scale[:, None] * _variance(self.shape, mean, swing))


def _variance(shape: Floats, mean: Floats, swing: Floats | float) -> Floats:
    return shape[0] * mean + (shape[1] + shape[2] * swing**2) * mean**2


def fit_spread(errors: Errors, kinds: NDArray[np.intp]) -> Spread:
    """`kinds` has each item's kind now. The items of a kind are shifted together."""
    errors, items = errors.where((errors.weight > 0) & (errors.mean > 1e-6)), len(kinds)
    shape, scale = USUAL, np.ones(items)
    if not len(errors.item):
        return Spread(shape, scale)
    # The shape needs only some of a large catalogue's items.
    some = errors.where(errors.item % -(-items // MOST_FITTED_ITEMS) == 0)
    some = some if len(some.item) else errors
    for scaled in (some, errors):
        shape = _shape(some.sample(MOST_FITTED_ERRORS), scale, shape)
        scale = _scales(scaled, shape, items)
    shifts = np.ones(items)
    for kind in np.intersect1d(kinds, errors.kind):
        shifts[kinds == kind] = _shift(errors.where(errors.kind == kind), shape, scale)
    return Spread(shape, scale * shifts)


def _shape(errors: Errors, scale: Floats, start: Floats) -> Floats:
    from scipy.optimize import minimize  # Late, since loading it would slow every launch.

    def misfit(logs: Floats) -> float:
        fit = errors.weight @ _likelihood(errors, scale[errors.item] * errors.variance(np.exp(logs)))
        return float(USUAL_PULL * np.sum((logs - np.log(USUAL)) ** 2) - fit)

    simplex = np.log(start) + np.vstack([np.zeros(3), 0.7 * np.eye(3)])
    options = {"xatol": 0.1, "fatol": 0.2, "maxfev": 60, "initial_simplex": simplex}
    return np.exp(minimize(misfit, simplex[0], method="Nelder-Mead", options=options).x)


def _scales(errors: Errors, shape: Floats, items: int) -> Floats:
    """Each item's own errors, weighed against how much the catalogue's items are seen to differ."""
    variance, usual = errors.variance(shape), np.exp(-0.25 * np.log(SCALES) ** 2)
    evidence = np.column_stack(
        [np.bincount(errors.item, errors.weight * _likelihood(errors, s * variance), items) for s in SCALES]
    )
    evidence = np.exp(evidence - evidence.max(axis=1, keepdims=True))
    prior = usual
    for _ in range(8):
        belief = evidence * prior
        belief /= belief.sum(axis=1, keepdims=True)
        prior = belief.sum(axis=0) + 10 * usual / usual.sum()
    return np.exp(belief @ np.log(SCALES))


def _shift(errors: Errors, shape: Floats, scale: Floats) -> float:
    """The factor on all variances at which the high quantiles have the least pinball loss."""
    evidence, errors = errors.weight.sum(), errors.sample(MOST_JUDGED_ERRORS)
    variance, mean = scale[errors.item] * errors.variance(shape), errors.mean
    losses = []
    for shift in SHIFTS:
        # The gamma law with the same mean and variance stands in for the counted one.
        excess = errors.sold - np.round(mean * _gamma_quantiles(mean**2 / (shift * variance)))
        loss = np.maximum(QUANTILES * excess, (QUANTILES - 1) * excess).sum(axis=0)
        losses.append(loss @ (errors.weight / np.sqrt(1 + mean)))
    # Shifts that do nearly as well have a say too, which keeps the choice steady from period to period.
    merit = np.exp(-200 * (np.array(losses) / (min(losses) + 1e-12) - 1).clip(0))
    return float(np.exp(merit @ np.log(SHIFTS) / merit.sum() * evidence / (evidence + HALF_TRUST)))


def _gamma_quantiles(shape: Floats) -> Floats:
    """(quantiles, entries), as multiples of the mean. A table is many times quicker than the function."""
    return np.array([np.interp(np.log(shape), _LOG_SHAPES, row) for row in _QUANTILES_BY_SHAPE])


def _likelihood(errors: Errors, variance: Floats) -> Floats:
    """The log chance of the sales: negative binomial, as planning assumes, or normal if they are steadier."""
    mean, sold = errors.mean, errors.sold
    extra = np.maximum(variance - mean, 1e-4 * mean)
    size, odds = mean**2 / extra, extra / mean
    counted = special.gammaln(size + sold) - special.gammaln(size) - special.gammaln(sold + 1)
    counted += sold * np.log(odds) - (size + sold) * np.log1p(odds)
    steady = np.flatnonzero((variance < mean) & (mean > 3))
    width = variance[steady] + 1 / 6
    counted[steady] = -0.5 * ((sold[steady] - mean[steady]) ** 2 / width + np.log(2 * np.pi * width))
    # One freak period must not outweigh all the others.
    return np.maximum(counted, -30 - np.log1p(mean))
