"""What prices, promotions and feasts do to sales: lift = exp(features · effects).

Effects are fitted against the level of the periods around, so that neither a trend nor a season passes for
one. They are solved for the catalogue, then for each product, then for each item, each drawn to its parent.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.forecasting.history import Drivers, History, Indices, Mask
from engine.forecasting.tuning import Tuning
from engine.forecasting.windows import ahead, around, batches, ratio
from engine.model.plan import Floats

ROUNDS = 5


@dataclass(frozen=True)
class Lift:
    """Sales as a multiple of those at the regular price, with no promotion."""

    # (items, past and coming periods)
    factor: Floats
    # (items, coming periods): beyond the last record of an item that is often promoted. Its promotions will
    # go on, but nobody has said when.
    is_unplanned: Mask


def promotion_lift(history: History, sold: Floats, known: Mask, horizon: int, tuning: Tuning) -> Lift:
    (items, periods), drivers = sold.shape, history.drivers
    time = np.arange(periods + horizon)
    factor, is_unplanned = np.broadcast_to(1.0, (items, len(time))), np.zeros((items, horizon), bool)
    if drivers is None:
        return Lift(factor, is_unplanned)
    rows, is_given, factor = drivers.rows, ~np.isnan(drivers.uplift), factor.copy()
    features = _features(drivers, history.year, tuning)
    # A period with the planner's own estimate says nothing of what a price or a promotion does.
    teaching = known[rows] * ~is_given[:, :periods]
    effects = fit_effects(
        features[..., :periods], sold[rows] * teaching, teaching, drivers.product, history, tuning
    )
    factor[rows] = np.where(is_given, 1 + drivers.uplift, lift_of(features, effects, tuning))
    last = np.where(is_given | ~np.isnan(drivers.price) | ~np.isnan(drivers.promotion), time, 0).max(axis=1)
    lately = teaching * (time[:periods] >= periods - history.year)
    usual = ratio((lately * factor[rows, :periods]).sum(axis=1), lately.sum(axis=1), 1.0)
    is_unplanned[rows] = (time[periods:] > last[:, None]) & (usual[:, None] > tuning.often_promoted)
    return Lift(factor, is_unplanned)


def _features(drivers: Drivers, year: int, tuning: Tuning) -> Floats:
    """(features, rows, periods): the price against the regular one and the promotion, now and just before."""
    now = []
    if not np.isnan(drivers.price).all():
        cut = np.nan_to_num(
            np.log(ratio(drivers.price, regular_prices(drivers.price, year), np.nan).clip(1e-9))
        )
        cut, share = cut.clip(*tuning.price_range), np.nan_to_num(drivers.promotion)
        # A promotion without a price is taken to cut it as the item's others did.
        is_priced = ~np.isnan(drivers.price)
        usual = ratio((cut * share).sum(axis=1), (share**2 * is_priced).sum(axis=1))[:, None]
        now.append(tuning.price_scale * np.where(is_priced, cut, usual * share))
    now.append(np.nan_to_num(drivers.promotion))
    before = [np.pad(each, ((0, 0), (1, 0)))[:, :-1] for each in now]
    if year > 52:
        before += [ahead(np.pad(each, ((0, 0), (7, 0))), 0, 7)[:, :-7] / 7 for each in now]
    return np.array([*now, *before], float)


def regular_prices(price: Floats, year: int) -> Floats:
    """The median price of the last half year. A period without a price takes the regular one before it."""
    step = max(1, year // 52)
    count = year // 2 // step
    padded = np.pad(price, ((0, 0), (count * step, 0)), constant_values=np.nan)
    regular: Floats = np.empty(price.shape)
    for rows in batches(len(price), price.shape[1] * count // 10):
        # Sorting puts NaN last.
        windows = np.sort(sliding_window_view(padded[rows], count * step + 1, axis=1)[..., :-1:step])
        middle = (~np.isnan(windows)).sum(axis=2, keepdims=True) // 2
        regular[rows] = np.take_along_axis(windows, middle, 2)[..., 0]
    latest = np.maximum.accumulate(np.where(np.isnan(regular), 0, np.arange(price.shape[1])), axis=1)
    return regular[np.arange(len(price))[:, None], latest]


def lift_of(features: Floats, effects: Floats, tuning: Tuning) -> Floats:
    return np.exp(np.einsum("frt,rf->rt", features, effects).clip(*tuning.lift_range))


def fit_effects(
    features: Floats, sold: Floats, known: Mask, product: Indices, history: History, tuning: Tuning
) -> Floats:
    """(rows, features), by rounds of weighted least squares. `features` is (features, rows, periods)."""
    count, (rows, periods) = len(features), sold.shape
    window = 57 if history.is_daily else 13
    effects, gram, moment = np.zeros((rows, count)), np.empty((rows, count, count)), np.empty((rows, count))
    pull = tuning.lift_shrinkage * np.eye(count)

    def drawn_to(parent: Floats, gram: Floats, moment: Floats, pull: Floats) -> Floats:
        return np.linalg.solve(gram + pull, (moment + parent @ pull)[..., None])[..., 0].astype(float)

    for _ in range(ROUNDS):
        for some in batches(rows, periods):
            x = features[:, some]
            lift = lift_of(x, effects[some], tuning) * known[some]
            exposure = around(lift, window)
            mean = lift * ratio(around(sold[some], window), exposure)
            residual = (ratio(sold[some], mean) - 1).clip(*tuning.residual_range)
            centred = np.stack([each - ratio(around(each * lift, window), exposure) for each in x], axis=1)
            weighted = centred * (mean / (1 + tuning.lift_dispersion * mean))[:, None]
            gram[some] = weighted @ centred.transpose(0, 2, 1)
            moment[some] = (weighted @ residual[..., None] + gram[some] @ effects[some, :, None])[..., 0]
        overall = drawn_to(np.zeros(count), gram.sum(axis=0), moment.sum(axis=0), np.eye(count) / 10)
        grams, moments = np.zeros((product.max() + 1, count, count)), np.zeros((product.max() + 1, count))
        np.add.at(grams, product, gram)
        np.add.at(moments, product, moment)
        effects = drawn_to(drawn_to(overall, grams, moments, pull)[product], gram, moment, pull)
    return effects
