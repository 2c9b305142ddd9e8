"""From a catalogue's history, and what is known of the future, to each item's mean and spread."""

from dataclasses import replace

import numpy as np

from engine.forecasting.blend import blended, fit_weights
from engine.forecasting.history import Forecast, History, Indices, Mask
from engine.forecasting.kinds import bias_factors, kinds_of
from engine.forecasting.oddities import described, last_changes
from engine.forecasting.spread import Errors, variances
from engine.forecasting.training import Training, training
from engine.forecasting.tuning import TUNING, Tuning
from engine.forecasting.windows import ahead, batches, ratio, running
from engine.model.plan import Floats


def forecast(history: History, horizon: int, tuning: Tuning = TUNING) -> Forecast:
    """Forecasts all items together, since they learn from each other."""
    if not history.sold.size:
        nothing = np.zeros((len(history.sold), horizon))
        return Forecast(nothing, nothing, nothing + 1)
    data = training(history, horizon, tuning)
    made, is_unplanned = _forecast(history, data, horizon, tuning), data.lift.is_unplanned
    if not (history.drivers and is_unplanned.any()):
        return made
    # Promotions that will come unannounced are a part of demand, and the sales as they were show it best.
    nothing = np.broadcast_to(np.nan, history.drivers.price.shape)
    history = replace(history, drivers=replace(history.drivers, price=nothing, promotion=nothing))
    del data
    plain = _forecast(history, training(history, horizon, tuning), horizon, tuning)
    mean, sd = (np.where(is_unplanned, *pair) for pair in ((plain.mean, made.mean), (plain.sd, made.sd)))
    lift = np.maximum(ratio(plain.mean * made.lift, made.mean, 1.0), 1)
    return Forecast(mean, sd, np.where(is_unplanned, lift, made.lift), made.oddities)


def _forecast(history: History, data: Training, horizon: int, tuning: Tuning) -> Forecast:
    periods = history.sold.shape[1]
    exposure = data.known * data.boost[:, :periods]
    weights = fit_weights(data.sold, exposure, data.seasons, history.year, tuning)
    parts = batches(*data.sold.shape)
    changes = np.concatenate(
        [
            last_changes(data.sold[k], exposure[k] * data.seasons[-1][k, :periods], history.year, tuning)
            for k in parts
        ]
    )
    oddities = described(history, data.known, data.freak, data.silent, changes)

    # After a lasting change, the item starts afresh.
    is_since = np.arange(periods) >= changes[:, None]
    data, exposure = (
        replace(data, sold=data.sold * is_since, known=data.known & is_since),
        exposure * is_since,
    )
    origins = np.arange(max(0, periods - tuning.origins), periods)
    coming, said = blended(data.sold, exposure, data.seasons, weights, origins, horizon, tuning)
    coming *= data.boost[:, periods:]
    for lead, row in enumerate(said):
        row *= data.boost[:, np.minimum(origins + lead, periods)]
    kinds = np.vstack(
        [
            kinds_of(data.sold[k], exposure[k] * data.seasons[-1][k, :periods], tuning)[:, origins[0] :]
            for k in parts
        ]
    )
    del exposure

    lift = data.lift.factor[:, periods:]
    mean, variance = _with_spread(data, coming, said, kinds, tuning)
    variance += (mean * tuning.lift_doubt * np.log(lift)) ** 2
    chance = data.on_sale
    return Forecast(chance * mean, np.sqrt(chance * (variance + (1 - chance) * mean**2)), lift, oddities)


def _with_spread(
    data: Training, mean: Floats, said: Floats, kinds: Indices, tuning: Tuning
) -> tuple[Floats, Floats]:
    """The means without their kind's bias, and their variances.

    `said` is (leads, items, origins): the past forecasts. `kinds` has a column for each origin, and for now.
    """
    sold, known, season = data.sold, data.known, data.seasons[-1]
    periods, leads = sold.shape[1], np.arange(mean.shape[1])
    short, long = (
        _errors(sold, known, season, said[:span], tuning) for span in (tuning.error_span, tuning.long_span)
    )
    factors = bias_factors(short, kinds[:, :-1], tuning)[kinds]
    short, long = (replace(errors, mean=errors.mean * factors[:, :-1]) for errors in (short, long))
    mean = mean * factors[:, -1:] ** (tuning.damping**leads)
    swing = _swing(season, np.array([periods]), periods + leads)
    inflation = 1 + tuning.inflation / max(said.shape[2], tuning.inflation)
    return mean, variances(short, mean, swing, long, tuning) * inflation


def _errors(sold: Floats, known: Mask, season: Floats, said: Floats, tuning: Tuning) -> Errors:
    """Of the sums over as many periods as `said` has leads."""
    span, periods = len(said), sold.shape[1]
    origins, later = np.arange(periods - said.shape[2], periods), np.pad(known, ((0, 0), (0, span)))
    total, squares, swings = np.zeros((3, *said.shape[1:]))
    for lead, row in enumerate(said):
        mean = row * later[:, origins + lead]
        total += mean
        squares += mean**2
        swings += (mean * _swing(season, origins, np.minimum(origins + lead, periods - 1))) ** 2
    seen = ahead(known, 0, span)[:, origins]
    # Sums overlap, so each counts for a part of an observation.
    weight = (running(known)[:, origins] >= 2) * seen / span**2
    weight *= 0.5 ** ((periods - origins) / tuning.error_half_life)
    return Errors(total, ahead(sold, 0, span)[:, origins], seen, np.sqrt(ratio(swings, squares)), weight)


def _swing(season: Floats, origins: Indices, targets: Indices) -> Floats:
    """How far the season moves from the four periods before each origin, as a share of the higher index."""
    lately = sum(season[:, np.maximum(origins - back, 0)] for back in range(1, 5)) / 4
    return np.abs(season[:, targets] - lately) / np.maximum(season[:, targets], lately)
