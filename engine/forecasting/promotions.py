"""An item's prices and promotions: as tables for the forecast, and as the planner changes them."""

import datetime
from collections.abc import Mapping, Sequence
from typing import Literal, get_args

import numpy as np

from engine.forecasting.history import Drivers
from engine.forecasting.lift import regular_prices
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.plan import Floats
from engine.model.sales import MOST_PAST_PERIODS, Promotions, Sales

Column = Literal["price", "promotion", "uplift"]
COLUMNS: tuple[Column, ...] = get_args(Column)


def recorded(item: Item, column: Column, periods: range) -> Floats:
    """For these periods, with NaN where there is no record."""
    values = np.full(len(periods), np.nan)
    if item.sales and (record := item.sales.promotions):
        start = record.first - periods.start
        part = getattr(record, column)[max(-start, 0) : max(len(periods) - start, 0)]
        values[max(start, 0) : max(start, 0) + len(part)] = part
    return values


def drivers_of(items: Sequence[Item], periods: range) -> Drivers | None:
    rows = [row for row, item in enumerate(items) if item.sales and item.sales.promotions]
    if not rows:
        return None
    price, promotion, uplift = (
        np.array([recorded(items[row], name, periods) for row in rows]) for name in COLUMNS
    )
    for flags, row in zip(promotion, rows, strict=True):
        # A record beyond these periods shows that their last is planned too.
        if last_recorded(items[row]) >= periods.stop and np.isnan(flags[-1]):
            flags[-1] = 0
    product = np.unique([items[row].product for row in rows], return_inverse=True)[1]
    # A price of 0 is a gap in the records far more often than a gift.
    return Drivers(np.array(rows), product, np.where(price > 0, price, np.nan), promotion, uplift)


def last_recorded(item: Item) -> int:
    """The last period with a price or a promotion on record, or 0 without any."""
    record = item.sales and item.sales.promotions
    return record.first - 1 + max(len(getattr(record, name)) for name in COLUMNS) if record else 0


def with_records(item: Item, changes: Mapping[Column, Mapping[int, float | None]]) -> Item:
    """`changes` has new values by column and period. None takes a record away."""
    sales = item.sales or Sales()
    old, columns = sales.promotions or Promotions(), {}
    for name in COLUMNS:
        values = dict(enumerate(getattr(old, name), old.first)) | dict(changes.get(name, {}))
        columns[name] = {
            t: value for t, value in values.items() if value is not None and t > -MOST_PAST_PERIODS
        }
    first = min((min(values) for values in columns.values() if values), default=None)
    record = None
    if first is not None:
        lists = {name: list(map(at.get, range(first, max(at) + 1))) for name, at in columns.items() if at}
        record = Promotions(first=first, **lists)
    return item.model_copy(update={"sales": sales.model_copy(update={"promotions": record})})


def moved(record: Promotions, periods: int) -> Promotions:
    """The same dates, once period 1 has moved on by so many periods."""
    first = record.first - periods
    lost = max(0, 1 - MOST_PAST_PERIODS - first)
    return record.model_copy(
        update={"first": first + lost, **{name: getattr(record, name)[lost:] for name in COLUMNS}}
    )


def shares_of_periods(calendar: Calendar, first: datetime.date, last: datetime.date) -> dict[int, float]:
    """The share of each period that lies between these days, both included."""
    shares, end = {}, last + datetime.timedelta(1)
    for period in range(calendar.period_of(first), calendar.period_of(last) + 1):
        opens, closes = calendar.date_of(period), calendar.date_of(period + 1)
        shares[period] = (min(closes, end) - max(opens, first)) / (closes - opens)
    return shares


def regular_price(item: Item, year: int) -> float | None:
    """As the forecast takes it for period 1."""
    prices = recorded(item, "price", range(1 - 2 * year, 2))
    regular = regular_prices(np.where(prices > 0, prices, np.nan)[None], year)[0, -1]
    return None if np.isnan(regular) else float(regular)


def diluted(price: float, share: float, regular: float | None) -> float:
    """The average price of a period in which the regular one holds for the rest."""
    return round(share * price + (1 - share) * (regular or price), 6)
