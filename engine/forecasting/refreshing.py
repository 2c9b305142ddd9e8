"""Puts forecasts from sales into a scenario, around the planner's overrides."""

from collections.abc import Collection, Sequence

import numpy as np

from engine.forecasting.method import Forecast, forecast
from engine.forecasting.past import teaching_table
from engine.model.calendar import Calendar
from engine.model.fields import MOST_DEMAND
from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.sales import Sales
from engine.model.scenario import Scenario

USUAL_HORIZON = {"day": 56, "week": 26, "month": 12, None: 26}
_CYCLES = {"day": 7, "week": 52, "month": 12}
# Older sales teach little, and would only cost time.
_MOST_PERIODS_USED = 420
_DECIMALS = 3


def is_driven(item: Item) -> bool:
    return item.sales is not None and item.sales.drives_forecast


def forecast_table(past: Floats, calendar: Calendar | None, horizon: int) -> Forecast:
    """From a `teaching_table`, rounded as a scenario holds it."""
    table = past[:, -_MOST_PERIODS_USED:]
    # Undated periods may be weeks or months. A season that is not there gets no weight.
    guessed = 52 if table.shape[1] >= 104 else 12 if table.shape[1] >= 36 else 0
    made = forecast(table, _CYCLES[calendar.period] if calendar else guessed, horizon)
    mean = rounded(made.mean)
    return Forecast(mean, np.where(mean > 0, rounded(made.sd), 0))


def rounded(values: Floats) -> Floats:
    """To about three digits, or whole units. More would only look exact."""
    values = np.minimum(values, MOST_DEMAND)
    return np.select(
        [values >= 100, values >= 10, values >= 1],
        [values.round(n) for n in range(3)],
        values.round(_DECIMALS),
    )


def forecast_as_of(scenario: Scenario, ago: int, horizon: int) -> dict[str, tuple[list[float], list[float]]]:
    """The means and spreads that would have been made `ago` periods before period 1, by item id.

    Only the sales before then are used. Every item with a record of sales is forecast.
    """
    items = [item for item in scenario.items if item.sales or item.history]
    if not items:
        return {}
    made = forecast_table(teaching_table(items, ago), scenario.calendar, horizon)
    return {item.id: (made.mean[row].tolist(), made.sd[row].tolist()) for row, item in enumerate(items)}


def refreshed(scenario: Scenario, ids: Collection[str] | None = None) -> Scenario:
    """Forecasts the items that are driven by their sales, or those of them with these ids."""
    wanted = [item for item in scenario.items if is_driven(item) and (ids is None or item.id in ids)]
    if not wanted:
        return scenario
    made = forecast_as_of(scenario, 0, max(item.periods for item in wanted))
    new = {item.id: with_made(item, *made[item.id]) for item in wanted}
    return scenario.model_copy(update={"items": tuple(new.get(item.id, item) for item in scenario.items)})


def overridden(item: Item, field: str = "mean") -> list[int]:
    """The periods, from 1, whose "mean" or "sd" the planner has set in place of what was made."""
    if not (item.sales and item.sales.drives_forecast and (made := getattr(item.sales, f"made_{field}"))):
        return []
    values = getattr(item.demand, field)
    values = values if isinstance(values, tuple) else () if values is None else (values,) * item.periods
    # Periods that were added since are copies of the one before.
    before = (*made, *values[len(made) - 1 :])
    return [period for period, (now, was) in enumerate(zip(values, before, strict=False), 1) if now != was]


def with_made(item: Item, mean: Sequence[float], sd: Sequence[float]) -> Item:
    sales, demand = item.sales or Sales(), item.demand
    made_mean, made_sd = tuple(mean[: item.periods]), list(sd[: item.periods])
    new_mean = list(made_mean)
    for period in overridden(item):
        new_mean[period - 1] = own = demand.mean[period - 1]
        # Between a spread that grows as counts do and one that grows in proportion.
        usual = made_mean[period - 1]
        spread = made_sd[period - 1] * (own / usual) ** 0.75 if usual else max(own**0.5, own / 4)
        made_sd[period - 1] = float(rounded(np.array(spread)))
    new_sd = list(made_sd)
    for period in overridden(item, "sd"):
        new_sd[period - 1] = demand.sd[period - 1] if isinstance(demand.sd, tuple) else demand.sd or 0.0
    # A spread in per cent, or a law that sets its own, is the planner's choice for all periods.
    has_own_spread = demand.cv is not None or demand.distribution == "poisson"
    changes = {"mean": tuple(new_mean), "sd": None if has_own_spread else tuple(new_sd)}
    record = {"made_mean": made_mean, "made_sd": tuple(made_sd)}
    # The figures are within their limits, and checking them again would take longer than making them.
    return item.model_copy(
        update={"demand": demand.model_copy(update=changes), "sales": sales.model_copy(update=record)}
    )


def driven_by_sales(item: Item, driven: bool = True) -> Item:
    """Either way the overrides end: the next refresh replaces all, or all is now the planner's own."""
    sales = (item.sales or Sales()).edited(drives_forecast=driven, made_mean=(), made_sd=())
    demand = item.demand.edited(cv=None, distribution="auto") if driven else item.demand
    return item.edited(sales=sales, demand=demand)
