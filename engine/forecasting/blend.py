"""The mean forecast: a blend of simple ones, weighted by how they would have done in the past.

A simple forecast is an exponential average of the sales with one season taken out, times that season, or a
damped trend. The near and the far future have weights of their own.
"""

from collections.abc import Sequence

import numpy as np

from engine.forecasting.history import Indices
from engine.forecasting.tuning import Tuning
from engine.forecasting.windows import ahead, ratio, running
from engine.model.plan import Floats

# More would only cost time.
MOST_FITTED_ITEMS = 2_000


def fit_weights(sold: Floats, known: Floats, seasons: Sequence[Floats], year: int, tuning: Tuning) -> Floats:
    """(near or far, seasons, averages and the trend).

    `sold` is 0 wherever `known` is. The first season is none, and then the catalogue's and the item's
    own take turns.
    """
    some, periods, span = (
        slice(None, None, -(-len(sold) // MOST_FITTED_ITEMS)),
        sold.shape[1],
        tuning.fitted_span,
    )
    sold, known = sold[some], known[some]
    # Daily forecasts are judged back to a year ago, more thinly, or its season would have nothing to show.
    ago = np.union1d(np.arange(1, tuning.origins + 1), np.arange(1, year, 5))
    origins = periods - ago[ago <= periods][::-1]
    exposures = [known * season[some, :periods] for season in seasons]
    levels = [_levels(sold, exposure, origins, tuning) for exposure in exposures]
    counted = running(known)[:, origins]
    # Errors are judged against the item's size, so that a few large items do not decide for all.
    size = np.maximum(levels[0][1], ratio(running(sold)[:, origins], counted))
    # An item's first periods begin with a sale, and so overstate its level.
    is_settled = counted >= min(tuning.settled, periods // 4)
    weights: list[Floats] = []
    for first in (0, tuning.far):
        usable = is_settled & (ahead(known, first, span)[:, origins] > 0)
        scale = 1 / np.sqrt(span * (size + size**1.5 / 2) + 0.5)[usable]
        target = ahead(sold, first, span)[:, origins][usable] * scale
        columns = []
        for exposure, averages in zip(exposures, levels, strict=True):
            coming = ahead(exposure, first, span)[:, origins][usable] * scale
            columns += [average[usable] * coming for average in averages]
            columns[-1] *= _trend_reach(first + span // 2, tuning)
        simple = np.column_stack(columns)
        usual = weights[0] if weights else _usual(simple, target, len(seasons), tuning)
        weights.append(_least_squares(simple, target, usual, tuning.usual_evidence))
    return np.reshape(weights, (2, len(seasons), -1))


def blended(
    sold: Floats,
    known: Floats,
    seasons: Sequence[Floats],
    weights: Floats,
    origins: Indices,
    horizon: int,
    tuning: Tuning,
) -> tuple[Floats, Floats]:
    """The forecast, (items, horizon), and those made before each of `origins`, (leads, items, origins)."""
    (items, periods), leads = sold.shape, np.arange(max(horizon, tuning.long_span))
    far = np.clip((leads - (tuning.fitted_span - 1) / 2) / tuning.far, 0, 1)[:, None]
    coming, past = np.zeros((items, horizon)), np.zeros((tuning.long_span, items, len(origins)), np.float32)
    for number, season in enumerate(seasons):
        mix = (1 - far) * weights[0, number] + far * weights[1, number]
        if not mix.any():
            continue
        mix[:, -1] *= [_trend_reach(lead, tuning) for lead in leads.tolist()]
        levels = _levels(sold, known * season[:, :periods], np.append(origins, periods), tuning)
        coming += (mix[:horizon] @ levels[..., -1]).T * season[:, periods:]
        for lead, row in enumerate(past):
            level = np.tensordot(mix[lead].astype(np.float32), levels, 1)[:, :-1]
            row += level * season[:, np.minimum(origins + lead, periods)]
    return np.maximum(coming, 0), np.maximum(past, 0)


def _usual(simple: Floats, target: Floats, seasons: int, tuning: Tuning) -> Floats:
    """The usual weights under the season that would have done best, or the latest of equals."""
    blends = np.kron(np.eye(seasons), np.append(tuning.usual_weights, 0))
    errors = ((simple @ blends.T - target[:, None]) ** 2).sum(axis=0)
    # An item's own season was fitted to these very sales, and so has to win clearly.
    errors[2::2] *= 1 + tuning.own_season_handicap
    return blends[::-1][errors[::-1].argmin()]


def _trend_reach(lead: int, tuning: Tuning) -> float:
    """How many periods' change a trend adds by then, counted from the middle of the average's memory."""
    return 3 + (1 - tuning.damping ** (lead + 1)) / (1 - tuning.damping)


def _levels(sold: Floats, exposure: Floats, origins: Indices, tuning: Tuning) -> np.ndarray:
    """(averages and the trend, items, origins), as known before each origin.

    Each average is faded sales over faded exposure: it needs no first value, and skips unknown periods.
    """
    keep, places = 1 - np.array(tuning.smoothing)[:, None], {origin: k for k, origin in enumerate(origins)}
    levels = np.zeros((len(origins), len(keep) + 1, len(sold)), np.float32)
    sales, seen, age = np.zeros((3, len(keep), len(sold)))
    count, total = np.zeros((2, len(sold)))
    for period, (units, share) in enumerate(zip(sold.T.copy(), exposure.T.copy(), strict=True), 1):
        is_seen = share > 0
        fade = np.where(is_seen, keep, 1)
        age = fade * (age + seen * is_seen)
        sales, seen = fade * sales + units, fade * seen + share
        count, total = count + is_seen, total + units
        if period in places:
            # A few quiet days say little of a busy one, so a new item leans on its plain average.
            lean = np.maximum(1 - seen, 0) / np.maximum(count, 1)
            divisor = np.maximum(seen + lean, 1e-300)
            levels[places[period], :-1] = level = (sales + lean * total / np.maximum(count, 1)) / divisor
            # Two averages lie on one line, each at the mean age of what it has seen.
            ages = age[1:3] / divisor[1:3]
            levels[places[period], -1] = (level[2] - level[1]) / np.maximum(ages[0] - ages[1], 1)
    return np.ascontiguousarray(levels.transpose(1, 2, 0))


def _least_squares(simple: Floats, target: Floats, usual: Floats, evidence: float) -> Floats:
    """Weights of 0 or more, drawn towards `usual` by the force of `evidence` forecasts."""
    from scipy.optimize import nnls  # Late, since loading it would slow every launch.

    if not len(target) or not simple.any():
        return usual
    pull = evidence * np.mean((target - simple @ usual) ** 2) + 1e-9 * np.sum(target**2) + 1e-12
    gram = simple.T @ simple
    root = np.linalg.cholesky(gram + (pull + 1e-10 * gram.trace()) * np.eye(len(usual)))
    return nnls(root.T, np.linalg.solve(root, simple.T @ target + pull * usual), maxiter=2_000)[0]
