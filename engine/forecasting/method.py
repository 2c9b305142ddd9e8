"""From a catalogue's sales to each item's forecast and spread."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from engine.forecasting.blend import Blend, fit_blend
from engine.forecasting.kinds import KINDS, kinds_of
from engine.forecasting.off_season import in_season_only, off_season
from engine.forecasting.rare_sales import with_own_variance
from engine.forecasting.season import indices
from engine.forecasting.spread import Errors, fit_spread
from engine.forecasting.windows import ahead, ratio, running
from engine.model.plan import Floats

# The spread is fitted to sums of this many periods.
SPAN = 2
# Errors further back than the first do not count for the spread, and count half at the second.
MOST_ERRORS, HALF_LIFE = 104, 39
# A rare seller's sales count half after a year or, where that is not the cycle, after this many periods.
RARE_HALF_LIFE = 52
# Past errors flatter the method, which was fitted to them. The variance grows by this over their periods.
FLATTERY = 3
# A kind's bias counts half once it rests on this much weighted demand, and fades by a factor in each period.
UNBIASED_EVIDENCE, KIND_LASTS = 200, 0.95


@dataclass(frozen=True)
class Forecast:
    """Both are (items, horizon)."""

    mean: Floats
    sd: Floats


def forecast(sales: Floats, cycle: int, horizon: int) -> Forecast:
    """Forecasts all items together, since they learn from each other.

    Parameters
    ----------
    sales
        (items, periods), oldest first, with NaN where a period is not known.
    cycle
        The periods after which a season comes round again, or 0 for none.
    horizon
        The periods to forecast.
    """
    sold = np.nan_to_num(sales)
    # Before its first sale an item was not on offer.
    known = (~np.isnan(sales) & (np.cumsum(sold, axis=1) > 0)).astype(float)
    periods, reach = sold.shape[1], horizon + SPAN
    off = off_season(sold, known, cycle)
    is_telling = ~np.isnan(sales) & ~off.take(np.arange(periods), axis=1, mode="wrap")
    known *= is_telling
    seasonal = indices(sold, _with_first_wait(sold, known) * is_telling, cycle, reach)
    blend = fit_blend(sold, known, seasonal, reach, cycle)
    origins = np.arange(max(0, periods - MOST_ERRORS), periods)
    kinds = kinds_of(sold, known, blend.own_season, blend.speed)
    errors = _errors(blend, sold, known, origins, kinds)
    factors = _bias_factors(errors)
    spread = fit_spread(replace(errors, mean=errors.mean * factors[errors.kind]), kinds[:, -1])
    now = np.array([periods])
    mean = np.hstack([blend.mean(now, lead) for lead in range(horizon)])
    mean *= factors[kinds[:, -1:]] ** (KIND_LASTS ** np.arange(horizon))
    swing = np.hstack([blend.swing(now, lead) for lead in range(horizon)])
    variance = spread.sd(mean, swing) ** 2 * (1 + FLATTERY / max(len(origins), FLATTERY))
    memory = cycle if cycle >= 12 else RARE_HALF_LIFE
    variance = with_own_variance(variance, mean, sold, known, blend.catalogue_season, memory)
    mean, variance = in_season_only(mean, variance, off, periods)
    return Forecast(mean, np.sqrt(variance))


def _with_first_wait(sold: Floats, known: Floats) -> Floats:
    """Adds each item's usual wait before its first sale, or a history would open with nothing but sales."""
    gap = ratio(known.sum(axis=1), (sold > 0).sum(axis=1))
    before_first = known.argmax(axis=1)[:, None] - np.arange(sold.shape[1])
    return np.where((before_first > 0) & (before_first < gap[:, None] - 0.5), 1.0, known)


def _bias_factors(errors: Errors) -> Floats:
    """For each kind, what sold for each unit that was forecast. Large items count by their square root."""
    weight = errors.weight * (errors.mean > 0) / np.sqrt(1 + errors.mean)
    sold, said = (np.bincount(errors.kind, weight * units, KINDS) for units in (errors.sold, errors.mean))
    return (sold + UNBIASED_EVIDENCE) / (said + UNBIASED_EVIDENCE)


def _errors(
    blend: Blend, sold: Floats, known: Floats, origins: NDArray[np.intp], kinds: NDArray[np.intp]
) -> Errors:
    later = np.pad(known, ((0, 0), (0, SPAN)))
    means = np.stack([blend.mean(origins, lead) * later[:, origins + lead] for lead in range(SPAN)])
    swings = np.stack([blend.swing(origins, lead) for lead in range(SPAN)])
    swing = np.sqrt(ratio(((means * swings) ** 2).sum(axis=0), (means**2).sum(axis=0)))
    seen = ahead(known, 0, SPAN)[:, origins]
    # Sums overlap, so each counts for a part of an observation.
    weight = (running(known)[:, origins] >= 2) * seen / SPAN**2
    weight *= 0.5 ** ((sold.shape[1] - origins) / HALF_LIFE)
    columns = (means.sum(axis=0), ahead(sold, 0, SPAN)[:, origins], seen, swing, weight)
    return Errors.from_tables(kinds[:, origins], *columns)
