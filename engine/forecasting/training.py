"""Makes training data of a history: which periods teach, and what in them is not ordinary demand."""

from dataclasses import dataclass

import numpy as np

from engine.forecasting.feasts import feast_lift, open_days, shut_days
from engine.forecasting.history import History, Mask
from engine.forecasting.lift import Lift, promotion_lift
from engine.forecasting.oddities import freaks, silences
from engine.forecasting.off_season import in_season_only, off_season
from engine.forecasting.season import indices, pooling_weights, yearly_by_day
from engine.forecasting.tuning import Tuning
from engine.forecasting.windows import ratio
from engine.model.plan import Floats


@dataclass(frozen=True)
class Training:
    # (items, periods). Sales are 0 wherever a period does not teach.
    sold: Floats
    known: Mask
    freak: Mask
    silent: Mask
    lift: Lift
    # (items, past and coming periods): the lift of promotions and feasts, scaled to a past mean of 1.
    boost: Floats
    # The same size. No season, then the catalogue's and the item's own; for days, those again with the year.
    seasons: list[Floats]
    # (items, coming periods): the chance that the item is on sale at all.
    on_sale: Floats


def training(history: History, horizon: int, tuning: Tuning) -> Training:
    sold, year = np.nan_to_num(history.sold), history.year
    periods, cycle = sold.shape[1], 7 if history.is_daily else year
    # Before its first sale an item was not on offer.
    is_launched, is_telling = np.logical_or.accumulate(sold > 0, axis=1), ~np.isnan(history.sold)
    off = off_season(sold, is_launched & is_telling, cycle, tuning)
    is_telling &= ~off.take(np.arange(periods), axis=1, mode="wrap")
    on_sale = in_season_only(off, periods, horizon, tuning)
    if history.is_daily:
        shut = shut_days(sold, is_launched & is_telling, tuning)
        is_telling &= ~shut
        on_sale *= open_days(history, shut, horizon)
    known = is_launched & is_telling

    lift = promotion_lift(history, sold, known, horizon, tuning)
    boost, base = lift.factor, sold / lift.factor[:, :periods]
    feasts = feast_lift(history, base, known, pooling_weights(base, known, tuning), horizon, tuning)
    if feasts is not None:
        boost, base = boost * feasts, base / feasts[:, :periods]

    confirmed = np.zeros_like(known) if history.confirmed is None else history.confirmed
    freak, silent = freaks(base, known, year, tuning) & ~confirmed, silences(sold, known, year, tuning)
    is_lately = ~np.logical_or.accumulate(sold[:, ::-1] > 0, axis=1)[:, ::-1]
    silent &= is_lately | ~confirmed
    quiet = (silent & is_lately).sum(axis=1) / (
        is_telling.mean(axis=1) * year + 1e-9 if history.is_daily else year
    )
    is_dead = (quiet >= tuning.dead_years) | (silent & confirmed).any(axis=1)
    on_sale *= np.where(is_dead, 0, 0.5 ** (quiet / tuning.comeback_years))[:, None]

    del base
    is_telling &= ~freak & ~silent
    known &= is_telling
    sold *= known
    if boost.flags.writeable:
        boost = boost / ratio((boost[:, :periods] * known).sum(axis=1), known.sum(axis=1), 1.0)[:, None]
    exposure = (_with_first_wait(sold, known) & is_telling) * boost[:, :periods]
    seasons = [
        np.broadcast_to(1.0, boost.shape),
        *indices(sold, exposure, cycle, horizon, tuning, moves=cycle == 52),
    ]
    if history.is_daily and len(seasons) > 1:
        years = yearly_by_day(sold, exposure * seasons[-1][:, :periods], history.dates(horizon)[:-1], tuning)
        seasons += [
            np.multiply(week, year, dtype=np.float32) for week, year in zip(seasons[1:], years, strict=False)
        ]
    return Training(sold, known, freak, silent, lift, boost, seasons, on_sale)


def _with_first_wait(sold: Floats, known: Mask) -> Mask:
    """Adds each item's usual wait before its first sale, or a history would open with nothing but sales."""
    gap = ratio(known.sum(axis=1), (sold > 0).sum(axis=1))
    before_first = known.argmax(axis=1)[:, None] - np.arange(sold.shape[1])
    return known | (before_first > 0) & (before_first < gap[:, None] - 0.5)
