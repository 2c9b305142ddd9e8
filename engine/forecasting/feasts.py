"""Holidays that move through the year, and dates on which the firm is shut.

Nobody is asked for a country: a feast counts if the firm's own sales have shown it, and shown it again.
"""

from functools import lru_cache

import numpy as np

from engine.forecasting.history import History, Indices, Mask
from engine.forecasting.lift import fit_effects, lift_of
from engine.forecasting.tuning import Tuning
from engine.forecasting.windows import around, ratio
from engine.model.plan import Floats

# Days from a feast's first: the week of shopping before it, and the holiday itself.
PARTS = ((-7, 0), (0, 3))
# A longer closure that was seen only once may as well be a hole in the records.
LONGEST_HOLIDAY = 3


@lru_cache(maxsize=8)
def _feast_days(first_year: int, last_year: int) -> tuple[Indices, ...]:
    """The first days, as ordinals, of Easter, the Ramadan Feast and the Feast of the Sacrifice."""
    # Late, since loading them would slow every launch.
    from dateutil.easter import easter
    from holidays.countries.turkey import Turkey

    years = range(first_year, last_year + 1)
    found, turkish = (
        [np.array([easter(year).toordinal() for year in years])],
        Turkey(years=years, language="tr"),
    )
    for name in ("Ramazan Bayramı", "Kurban Bayramı"):
        days = np.array(sorted(day.toordinal() for day in turkish.get_named(name)), np.intp)
        found.append(days[np.diff(days, prepend=0) > 1])
    return tuple(found)


def feast_lift(
    history: History, sold: Floats, known: Mask, weight: Floats, horizon: int, tuning: Tuning
) -> Floats | None:
    """(items, past and coming periods), or None if no feast shows. `weight` is each item's say."""
    periods = sold.shape[1]
    if history.calendar is None or history.calendar.period == "month" or periods < history.year:
        return None
    dates = history.dates(horizon)
    edges = np.array([date.toordinal() for date in dates])
    window = 57 if history.is_daily else 9
    actual, usual = weight @ sold, weight @ (known * ratio(around(sold, window), around(known, window)))
    if history.is_daily:
        weekday = edges[:periods] % 7
        usual *= ratio(np.bincount(weekday, actual), np.bincount(weekday, usual))[weekday]
    surprise = ratio(actual, usual, 1.0) - 1
    # The median absolute deviation, scaled to a standard one.
    noise = 1.48 * np.median(np.abs(surprise[usual > 0])) + 0.01 if usual.any() else 1.0
    features = []
    for days in _feast_days(dates[0].year, dates[-1].year):
        for first, last in PARTS:
            shares = np.diff(edges.clip(days[:, None] + first, days[:, None] + last)) / np.diff(edges)
            past = shares[:, :periods] * (usual > 0)
            past = past[past.any(axis=1)]
            scores = past @ surprise / np.sqrt((past**2).sum(axis=1)) / noise
            if (
                len(scores) >= 2
                and max(scores.min(), -scores.max()) * len(scores) ** 0.5 > tuning.feast_score
            ):
                features.append(shares.sum(axis=0))
    if not features:
        return None
    table = np.broadcast_to(np.array(features)[:, None], (len(features), len(sold), periods + horizon))
    effects = fit_effects(table[..., :periods], sold, known, np.arange(len(sold)), history, tuning)
    return lift_of(table, effects, tuning)


def shut_days(sold: Floats, known: Mask, tuning: Tuning) -> Mask:
    """The days on which nothing at all sold, although chance would hardly leave that weekday empty."""
    total, weekday = sold.sum(axis=0), np.arange(sold.shape[1]) % 7
    sellers = (sold > 0).sum(axis=0)
    usual = ratio(np.bincount(weekday, sellers), np.bincount(weekday, known.any(axis=0)))[weekday]
    is_empty = (total == 0) & (np.cumsum(total) > 0)
    if len(sold) < -np.log(tuning.luck):
        is_rare = ratio(np.bincount(weekday, is_empty), np.bincount(weekday))[weekday] < 0.1
        usual = np.where(is_rare, total.mean(), 0)
    # Sales that have stopped for good are no holiday.
    return is_empty & (usual > -np.log(tuning.luck)) & (around(is_empty[None], 29)[0] <= 21)


def open_days(history: History, shut: Mask, horizon: int) -> Mask:
    """For each coming day, False if the firm was shut on that date or feast day the last two times."""
    dates, periods = history.dates(horizon)[:-1], len(shut)
    days = np.array([date.toordinal() for date in dates])
    is_open, is_feast = np.ones(horizon, bool), np.zeros(len(days), bool)
    for feast in _feast_days(dates[0].year, dates[-1].year):
        for offset in range(-2, 4):
            places = np.flatnonzero(np.isin(days, feast + offset))
            past = places[places < periods][-2:]
            if len(past) == 2 and shut[past].all():
                is_open[places[places >= periods] - periods], is_feast[places] = False, True
    is_short = around(shut[None], 2 * LONGEST_HOLIDAY + 1)[0] <= LONGEST_HOLIDAY
    seen: dict[tuple[int, int], list[int]] = {}
    for place, date in enumerate(dates[:periods]):
        if not is_feast[place]:
            seen.setdefault((date.month, date.day), []).append(place)
    for lead, date in enumerate(dates[periods:]):
        before = seen.get((date.month, date.day), [])[-2:]
        if before and shut[before].all() and (len(before) == 2 or is_short[before[0]]):
            is_open[lead] = False
    return is_open
