"""How good the forecast has been: its error, bias and spread, beside a moving average's."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np
import scipy

from engine.analysis.variants import law_for
from engine.forecasting.oddities import freaks
from engine.forecasting.past import USUAL_WINDOW, aligned, planned_forecasts, usual_sales
from engine.forecasting.promotions import recorded
from engine.forecasting.refreshing import forecast_as_of, is_driven
from engine.forecasting.tuning import TUNING
from engine.forecasting.windows import ratio, running
from engine.inventory.demand import standard_deviations
from engine.model.calendar import PERIODS_A_YEAR, Calendar
from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.scenario import Scenario

FEWEST_ACTUALS = 6
MOST_CV = 100.0
# Where no past forecasts are on record, so many are made again, each for the next so many periods.
REMADE, REMADE_FOR = 4, {"day": 7, "week": 3, "month": 3}


@dataclass(frozen=True, eq=False)
class TrackRecord:
    """The periods that can be judged. Past ones have numbers from 0 downwards."""

    periods: tuple[int, ...]
    forecast: Floats
    # NaN where it is not on record.
    sd: Floats
    actual: Floats
    # The moving average at the time of the forecast.
    average: Floats


@dataclass(frozen=True)
class Accuracy:
    """Errors are shares of the demand, and the rest are shares of the forecast."""

    periods: int
    # Above zero, demand ran above the forecast.
    bias: float
    # Chance alone would give so steady a bias less than one time in twenty.
    bias_is_clear: bool
    # The cv that gives the squared errors seen. It includes the bias, which stock must cover too.
    measured_spread: float
    assumed_spread: float | None
    # The sum of the errors, whatever their sign. None if nothing sold.
    error: float | None
    # The same of the moving average.
    average_error: float | None
    average_bias: float | None


def track_record(item: Item, calendar: Calendar | None = None, remade: Floats | None = None) -> TrackRecord:
    """The item's past, then any actual demand entered for the periods ahead.

    Periods that the planner has marked, and freaks, are left out, as they are for the forecast. `remade`
    stands in for the last forecasts.
    """
    unit, ahead = calendar.period if calendar else "week", item.actual_demand[: item.periods]
    said = planned_forecasts(item) if remade is None else remade
    sds = np.array(item.history.sd if remade is None else (), float)
    past = aligned([said, sds, usual_sales(item, calendar)])
    before, coming = past.shape[1], np.empty((3, 0))
    if ahead:
        coming = np.array([item.demand.mean[: len(ahead)], standard_deviations(item)[: len(ahead)], ahead])
    forecast, sd, actual = np.hstack([past, coming])
    periods, known, sold = np.arange(len(actual)) + 1 - before, ~np.isnan(actual), np.nan_to_num(actual)
    origins = np.arange(len(actual))
    if remade is not None:
        origins = np.maximum(origins - (periods - 1) % REMADE_FOR[unit], 0)
    sums = running(np.array([sold, known]))
    units, count = sums[:, origins] - sums[:, np.maximum(origins - USUAL_WINDOW[unit], 0)]
    judged = known & ~np.isnan(forecast)
    if judged.any():
        is_real = np.isin(1 - periods, item.sales.confirmed if item.sales else ())
        # A peak that a promotion explains, or that was foreseen, is no freak.
        is_real |= recorded(item, "promotion", range(1 - before, len(ahead) + 1)) > 0
        judged &= (
            is_real
            | (sold < TUNING.freak_ratio * forecast)
            | ~freaks(sold[None], known[None], PERIODS_A_YEAR[unit], TUNING)[0]
        )
    # With no past, the average has nothing to go by but the forecast.
    average = np.where(count > 0, ratio(units, count), forecast)
    return TrackRecord(
        tuple(periods[judged].tolist()), *(row[judged] for row in (forecast, sd, actual, average))
    )


def accuracy(record: TrackRecord) -> Accuracy | None:
    """None until there are enough actuals, or if nothing at all was forecast for them."""
    count, size = len(record.periods), float(np.linalg.norm(record.forecast))
    if count < FEWEST_ACTUALS or size < 1e-9:
        return None
    errors, plain = record.actual - record.forecast, record.actual - record.average
    margin = scipy.special.stdtrit(count - 1, 0.975) * errors.std(ddof=1) / math.sqrt(count)
    has_sd = ~np.isnan(record.sd)
    return Accuracy(
        periods=count,
        bias=float(errors.sum() / record.forecast.sum()),
        bias_is_clear=bool(abs(errors.mean()) > margin + 1e-9),
        measured_spread=min(round(float(np.linalg.norm(errors)) / size, 2), MOST_CV),
        assumed_spread=_share(np.linalg.norm(record.sd[has_sd]), np.linalg.norm(record.forecast[has_sd])),
        error=_share(np.abs(errors).sum(), record.actual.sum()),
        average_error=_share(np.abs(plain).sum(), record.actual.sum()),
        average_bias=_share(plain.sum(), record.average.sum()),
    )


def _share(part: float | np.floating, whole: float | np.floating) -> float | None:
    return float(part / whole) if whole > 1e-9 else None


def accuracies(
    scenario: Scenario, cancelled: Callable[[], bool] = bool
) -> tuple[Accuracy | None, Mapping[str, Accuracy]]:
    """The catalogue's and each item's. A forecast from sales that has no record yet is made again."""
    scenario, calendar = scenario.only(scenario.items), scenario.calendar
    records = {item.id: track_record(item, calendar) for item in scenario.items if item.sales or item.history}
    new = [
        item for item in scenario.items if is_driven(item) and len(records[item.id].periods) < FEWEST_ACTUALS
    ]
    span, remade = REMADE_FOR[calendar.period if calendar else "week"], []
    for ago in range(REMADE * span, 0, -span) if new else ():
        if cancelled():
            return None, {}
        made = forecast_as_of(scenario, ago, span)
        # Before its first sale an item has no forecast to judge.
        has_sold = [np.nansum(usual_sales(item, calendar)[:-ago]) > 0 for item in new]
        remade.append(np.where(np.array(has_sold)[:, None], [made[item.id][0] for item in new], np.nan))
    for row, item in enumerate(new):
        records[item.id] = track_record(item, calendar, np.concatenate([table[row] for table in remade]))
    if not records:
        return None, {}
    columns = (
        np.concatenate(column)
        for column in zip(*(vars(each).values() for each in records.values()), strict=True)
    )
    periods, *figures = columns
    whole = accuracy(TrackRecord(tuple(periods.tolist()), *figures))
    return whole, {id: measured for id, record in records.items() if (measured := accuracy(record))}


def with_measured_spread(item: Item, calendar: Calendar | None = None) -> Item:
    """The item itself if it has no measured spread, or uses it already."""
    measured = accuracy(track_record(item, calendar))
    if measured is None:
        return item
    mean, cv = np.array(item.demand.mean), measured.measured_spread
    demand = item.demand.edited(distribution=law_for(item.demand, mean, cv * mean), cv=cv, sd=None)
    return item if demand == item.demand else item.edited(demand=demand)


def with_measured_spreads(scenario: Scenario) -> Scenario:
    return scenario.edited(items=[with_measured_spread(item, scenario.calendar) for item in scenario.items])
