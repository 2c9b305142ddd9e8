"""Puts forecasts from sales into a scenario, around the planner's overrides."""

from collections.abc import Collection, Iterator, Sequence
from itertools import takewhile

import numpy as np

from engine.forecasting.history import Forecast, History, Mask
from engine.forecasting.method import forecast
from engine.forecasting.past import sales_table
from engine.forecasting.promotions import drivers_of
from engine.model.fields import MOST_DEMAND
from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.sales import Sales
from engine.model.scenario import Scenario

USUAL_HORIZON = {"day": 56, "week": 26, "month": 12, None: 26}
# Older sales teach little, and would only cost time. Days need two years to see a date twice.
_MOST_PERIODS_USED, _MOST_DAYS_USED = 420, 800
_DECIMALS = 3


def is_driven(item: Item) -> bool:
    return item.sales is not None and item.sales.drives_forecast


def history_of(scenario: Scenario, items: Sequence[Item], ago: int, horizon: int) -> History:
    """What was known of these items `ago` periods before period 1. Promotions are known in advance."""
    calendar = scenario.calendar
    most = _MOST_DAYS_USED if calendar and calendar.period == "day" else _MOST_PERIODS_USED
    sold = sales_table(items, calendar, ago)[:, -most:]
    periods = sold.shape[1]
    confirmed: Mask = np.zeros(sold.shape, bool)
    for row, item in enumerate(items):
        if item.sales and item.sales.confirmed:
            confirmed[row, [ago - each for each in item.sales.confirmed if 0 < each - ago <= periods]] = True
    drivers = drivers_of(items, range(1 - ago - periods, 1 - ago + horizon))
    return History(sold, calendar and calendar.advanced(-ago), drivers, confirmed)


def _made(scenario: Scenario, ago: int, horizon: int) -> tuple[list[Item], Forecast]:
    """For every item with a record of sales, rounded as a scenario holds it."""
    items = [item for item in map(scenario.inheriting, scenario.items) if item.sales or item.history]
    made = forecast(history_of(scenario, items, ago, horizon), horizon)
    mean = rounded(made.mean)
    return items, Forecast(
        mean, np.where(mean > 0, rounded(made.sd), 0), made.lift.round(_DECIMALS), made.oddities
    )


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

    Only the sales before then are used, but the prices and promotions of the periods ahead are known. Every
    item with a record of sales is forecast.
    """
    items, made = _made(scenario, ago, horizon)
    return {item.id: (made.mean[row].tolist(), made.sd[row].tolist()) for row, item in enumerate(items)}


def refreshed(scenario: Scenario, ids: Collection[str] | None = None) -> Scenario:
    """Forecasts the items that are driven by their sales, or those of them with these ids."""
    if successions := scenario.successions:
        ids = ids and {each.id for id in ids for each in successions.get(id, ())}.union(ids)
        scenario = scenario.model_copy(update={"items": tuple(_handed_on(scenario))})
    wanted = {
        item.id: item.periods
        for item in scenario.items
        if is_driven(item) and (ids is None or item.id in ids)
    }
    if not wanted:
        return scenario
    items, made = _made(scenario, 0, max(wanted.values()))
    new = {}
    rows = {item.id: row for row, item in enumerate(items)}
    for item in scenario.items:
        if item.id in wanted and item.id not in rows:
            # Its sales are in its successor's forecast.
            new[item.id] = with_made(item, [0.0] * item.periods, [0.0] * item.periods)
        elif item.id in wanted and item.sales:
            row = rows[item.id]
            lift = made.lift[row, : item.periods]
            found = {
                "made_lift": tuple(lift.tolist()) if (lift != 1).any() else (),
                "oddities": tuple(made.oddities.get(row, ())),
            }
            item = item.model_copy(update={"sales": item.sales.model_copy(update=found)})
            new[item.id] = with_made(item, made.mean[row].tolist(), made.sd[row].tolist())
    return scenario.model_copy(update={"items": tuple(new.get(item.id, item) for item in scenario.items)})


def _handed_on(scenario: Scenario) -> Iterator[Item]:
    """A successor with no forecast of its own is forecast from sales, if an item before it was."""
    successions = scenario.successions
    for item in scenario.items:
        if item.replaces and not is_driven(item) and not any(item.demand.mean):
            *older, newest = successions[item.id]
            if newest is item and any(map(is_driven, older)):
                item = driven_by_sales(item).edited(ending="continue")
        yield item


def overridden(item: Item, field: str = "mean") -> list[int]:
    """The periods, from 1, whose "mean" or "sd" the planner has set in place of what was made."""
    if not (item.sales and item.sales.drives_forecast and (made := getattr(item.sales, f"made_{field}"))):
        return []
    values = getattr(item.demand, field)
    values = values if isinstance(values, tuple) else () if values is None else (values,) * item.periods
    # Periods that were added since are copies of the one before.
    before = (*made, *values[len(made) - 1 :])
    periods = [period for period, (now, was) in enumerate(zip(values, before, strict=False), 1) if now != was]
    # One figure throughout is the planner's also where it happens to be what was made.
    is_throughout = field == "mean" and periods and len(set(values)) == 1 and periods[0] <= len(made)
    return list(range(1, item.periods + 1)) if is_throughout else periods


def made_before_override(item: Item, period: int) -> float:
    """What was made for an overridden period, or else for another. It is never the planner's figure."""
    assert item.sales
    made, own = item.sales.made_mean, item.demand.mean[period - 1]
    return next((mean for mean in (*made[period - 1 : period], *made[::-1]) if mean != own), own)


def standing_override(item: Item) -> list[int]:
    """The last periods, if the planner has given one figure to a quarter of the horizon or more.

    It then holds for the periods that are added too.
    """
    own, mean = set(overridden(item)), item.demand.mean
    run = list(
        takewhile(lambda period: period in own and mean[period - 1] == mean[-1], range(len(mean), 0, -1))
    )
    return run[::-1] if len(run) >= max(len(mean) / 4, min(len(mean), 2)) else []


def with_made(item: Item, mean: Sequence[float], sd: Sequence[float]) -> Item:
    sales, demand = item.sales or Sales(), item.demand
    made_mean, made_sd = list(mean[: item.periods]), list(sd[: item.periods])
    new_mean = list(made_mean)
    for period in overridden(item):
        new_mean[period - 1] = own = demand.mean[period - 1]
        # Between a spread that grows as counts do and one that grows in proportion.
        usual = made_mean[period - 1]
        spread = made_sd[period - 1] * (own / usual) ** 0.75 if usual else max(own**0.5, own / 4)
        made_sd[period - 1] = float(rounded(np.array(spread)))
        if usual == own:
            # An override is known by its difference from what was made, so that must stay.
            made_mean[period - 1] = made_before_override(item, period)
    new_sd = list(made_sd)
    for period in overridden(item, "sd"):
        new_sd[period - 1] = demand.sd[period - 1] if isinstance(demand.sd, tuple) else demand.sd or 0.0
    # A spread in per cent, or a law that sets its own, is the planner's choice for all periods.
    has_own_spread = demand.cv is not None or demand.distribution == "poisson"
    changes = {"mean": tuple(new_mean), "sd": None if has_own_spread else tuple(new_sd)}
    record = {"made_mean": tuple(made_mean), "made_sd": tuple(made_sd)}
    # The figures are within their limits, and checking them again would take longer than making them.
    return item.model_copy(
        update={"demand": demand.model_copy(update=changes), "sales": sales.model_copy(update=record)}
    )


def driven_by_sales(item: Item, driven: bool = True) -> Item:
    """Either way the overrides end: the next refresh replaces all, or all is now the planner's own."""
    sales = (item.sales or Sales()).edited(
        drives_forecast=driven, made_mean=(), made_sd=(), made_lift=(), oddities=()
    )
    demand = item.demand.edited(cv=None, distribution="auto") if driven else item.demand
    return item.edited(sales=sales, demand=demand)
