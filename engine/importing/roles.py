"""What a sheet is, as far as the sheet itself tells."""

import datetime
from collections.abc import Iterable
from typing import NamedTuple

from engine.importing.columns import Column
from engine.importing.headers import plain, says, says_forecast
from engine.model.mapping import Role, Shape
from engine.model.scenario import Scenario
from engine.tables.labels import any_label
from engine.tables.sheet import Cell, Row

_STOCK_WORDS = "stock stok inventory hand count counted balance available envanter"
_ORDER_WORDS = "purchase purchases po receipt receipts incoming inbound supply delivery teslim satinalma"
_SHEET_NAMES: dict[Role, str] = {
    "forecast": "forecast forecasts demand tahmin talep",
    "history": "sales history actuals satis satislar gecmis",
    "stock": "stock inventory count stok envanter sayim",
    "orders": "po pos purchase purchases open acik",
    "items": "item items products master terms urunler kalemler",
}


class Guess(NamedTuple):
    role: Role
    # Whether the sheet can be nothing else, so that nobody need be asked.
    is_clear: bool


def guess_role(
    columns: list[Column], shape: Shape, found: dict[int, str], rows: list[Row], into: Scenario | None
) -> Guess:
    """`found` has the columns' meanings if the sheet were a forecast, and `rows` its first rows."""
    by_key = {key: columns[index] for index, key in found.items()}
    series = [columns[index] for index, key in found.items() if key == "forecast"]
    meanings = {column.meaning for column in columns}
    of_orders = "order_number" in meanings or ("due" in meanings and "open_orders" not in meanings)
    if not series:
        role: Role = (
            "stock" if "on_hand" in by_key else "orders" if "open_orders" in by_key or of_orders else "items"
        )
        return Guess(role, True)
    unclear = Guess("orders" if of_orders else "stock", False)
    if shape == "across":
        known = into is None or any(
            str(column.header) in {item.id for item in into.items} for column in series
        )
        return Guess("forecast", True) if "period" in by_key or known else unclear
    if shape == "down":
        units = {column.label.unit if column.label else None for column in series}
        periods = all(column.label and column.label.is_period for column in series)
        alike = len(series) > 1 and (
            (len(units) == 1 and None not in units) or all(c.header == "" for c in series)
        )
        return Guess("forecast", True) if periods or alike else unclear
    header, item, period = series[0].header, by_key.get("id"), by_key.get("period")
    of_a_tool = (item and plain(item.header) == "uniqueid") or "lower" in by_key or "upper" in by_key
    if says_forecast(header) or of_a_tool or item is None:
        return Guess("forecast", True)
    if period is None:
        return Guess("forecast", True) if item.repeats and into is None and not of_orders else unclear
    if of_orders or says(header, _ORDER_WORDS):
        return Guess("orders", False)
    if series[0].meaning is None and says(header, _STOCK_WORDS):
        return Guess("stock", False)
    # Before it overwrites a forecast, a plain quantity must at least run through the periods as one does.
    pairs = {(row[item.index], row[period.index]) for row in rows}
    items, periods_seen = (len(set(side)) for side in zip(*pairs, strict=True)) if pairs else (0, 0)
    if into and (periods_seen < 2 or len(pairs) < 0.7 * items * periods_seen):
        return Guess("orders", False)
    return Guess("forecast", True)


def role_named(sheet_name: str) -> Role | None:
    return next((role for role, words in _SHEET_NAMES.items() if says(sheet_name, words)), None)


def lie_in_the_past(labels: Iterable[Cell], into: Scenario | None) -> bool | None:
    """Whether most dates come before the scenario's first period, or before today. None without dates."""
    now = into.calendar.start if into and into.calendar else datetime.date.today()
    dates = sorted(label.date for cell in set(labels) if (label := any_label(cell)) and label.dated)
    return dates[len(dates) * 9 // 10] < now if dates else None
