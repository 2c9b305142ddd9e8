"""An item's past as arrays, and the planner's marks on it."""

from collections.abc import Collection, Mapping, Sequence
from typing import Literal, get_args

import numpy as np

from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.fields import MOST_DEMAND
from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.sales import Sales
from engine.model.scenario import Scenario

Mark = Literal["one_offs", "out_of_stock", "confirmed"]
# Enough periods of its own for an item to be scaled against the one that it is like.
FEWEST_TO_SCALE = 4
# The periods in a plain moving average, which the rule of thumb uses and the forecast is set beside.
USUAL_WINDOW = {"day": 28, "week": 13, "month": 6, None: 13}
# A period that was in stock for less than this share says too little to be scaled up.
LEAST_IN_STOCK = 0.25


def sold(item: Item) -> Floats:
    """Oldest first, up to the period before period 1, with NaN for what is not known."""
    history, listed = item.history, item.sales.sold if item.sales else ()
    return _overlaid(history.actual if history.unlisted or len(history) > len(listed) else (), listed)


def planned_forecasts(item: Item) -> Floats:
    """What past periods were planned with, or else what the planner's own forecast said of them."""
    return _overlaid(item.sales.forecast if item.sales else (), item.history.forecast)


def own_forecasts(item: Item) -> Floats:
    """What the planner's own forecast said of past periods, laid out as `sold` is."""
    driven = item.sales is not None and item.sales.drives_forecast
    rolled = () if driven else item.history.forecast
    return _overlaid(rolled, item.sales.forecast if item.sales else ())


def uncorrected(item: Item) -> list[float]:
    """The planner's own forecast from period 1, as it was before any bias was taken out."""
    sales, mean = item.sales, list(item.demand.mean)
    if sales and not sales.drives_forecast and sales.correction != 1:
        for index, (now, made) in enumerate(zip(mean, sales.made_mean, strict=False)):
            if now == made:
                mean[index] = min(round(now / sales.correction, 3), MOST_DEMAND)
    return mean


def _overlaid(below: Sequence[float | None], above: Sequence[float | None]) -> Floats:
    if not below:
        return np.array(above, float)
    table = aligned([np.array(below, float), np.array(above, float)])
    return np.where(np.isnan(table[1]), table[0], table[1])


def aligned(rows: Sequence[Floats]) -> Floats:
    """(rows, periods), all ending in the same period."""
    table = np.full((len(rows), max(map(len, rows), default=0)), np.nan)
    for line, row in zip(table, rows, strict=True):
        line[len(line) - len(row) :] = row
    return table


def usual_sales(item: Item, calendar: Calendar | None) -> Floats:
    """`sold` without the periods that the planner has marked, and scaled up for days out of stock."""
    values = sold(item)
    if (sales := item.sales) is None:
        return values
    if marked := (*sales.one_offs, *sales.out_of_stock):
        values[[-ago for ago in marked if ago <= len(values)]] = np.nan
    for ago, days in zip(range(1, len(values) + 1), reversed(sales.days_out), strict=False):
        if days:
            in_stock = 1 - days / days_in(calendar, 1 - ago)
            values[-ago] = values[-ago] / in_stock if in_stock >= LEAST_IN_STOCK else np.nan
    return values


def days_in(calendar: Calendar | None, period: int) -> int:
    """Undated periods count as weeks."""
    return (calendar.date_of(period + 1) - calendar.date_of(period)).days if calendar else 7


def sales_table(items: Sequence[Item], calendar: Calendar | None, ago: int = 0) -> Floats:
    """(items, periods): what a forecast made so many periods `ago` may learn from."""
    table = aligned([usual_sales(item, calendar) for item in items])
    table = table[:, : max(0, table.shape[1] - ago)]
    rows = {item.id: row for row, item in enumerate(items)}
    lent = {
        row: table[rows[item.sales.like]].copy()
        for row, item in enumerate(items)
        if item.sales and item.sales.like in rows
    }
    for row, theirs in lent.items():
        _borrow(table[row], theirs)
    return table


def _borrow(sales: Floats, theirs: Floats) -> None:
    """Fills the time before the first sale, at the size that the item has shown since."""
    selling = np.flatnonzero(sales > 0)
    launch = selling[0] if len(selling) else len(sales)
    both = ~np.isnan(sales + theirs) & (np.arange(len(sales)) >= launch)
    size = sales[both].sum() / theirs[both].sum() if theirs[both].sum() > 0 else 1.0
    trust = both.sum() / (both.sum() + FEWEST_TO_SCALE)
    sales[:launch] = theirs[:launch] * (trust * size + 1 - trust)


def with_mark(item: Item, periods_ago: Collection[int], mark: Mark | None) -> Item:
    """A period has one mark at most, and None takes it off."""
    sales = item.sales or Sales()
    marks = {name: set(getattr(sales, name)).difference(periods_ago) for name in get_args(Mark)}
    if mark:
        marks[mark].update(periods_ago)
    return item.edited(sales=sales.edited(**{name: sorted(marked) for name, marked in marks.items()}))


def with_like(scenario: Scenario, item: Item, like: str | None) -> Item:
    """Borrowing a history is asking for a forecast from it."""
    if like is not None and not any(other.id == like and np.nansum(sold(other)) for other in scenario.items):
        raise InputError(Message("There is no item “{id}” with sales to borrow.", id=like))
    sales = item.sales or Sales()
    return item.edited(
        sales=sales.edited(like=like, drives_forecast=sales.drives_forecast or like is not None)
    )


def with_sold(item: Item, by_periods_ago: Mapping[int, float | None]) -> Item:
    """None makes a period unknown."""
    values = [None if np.isnan(units) else units for units in sold(item).tolist()]
    history = list(item.history)
    for ago, units in by_periods_ago.items():
        values[-ago] = units
        if ago <= len(history):
            history[-ago] = history[-ago].edited(actual=units)
    return item.edited(sales=(item.sales or Sales()).edited(sold=values), history=history)


def with_days_out(item: Item, by_periods_ago: Mapping[int, float | None]) -> Item:
    sales = item.sales or Sales()
    days = dict(enumerate(reversed(sales.days_out), 1)) | dict(by_periods_ago)
    oldest = max((ago for ago, count in days.items() if count), default=0)
    return item.edited(sales=sales.edited(days_out=[days.get(ago) or None for ago in range(oldest, 0, -1)]))
