"""What a sheet is, as far as the sheet itself tells."""

import datetime
from collections.abc import Iterable

from engine.importing.choices import ColumnChoices
from engine.importing.columns import Column
from engine.importing.how_many import unexplained
from engine.importing.layout import Guess
from engine.importing.meanings import TERMS
from engine.importing.profile import numbers_documents
from engine.importing.topics import says_forecast
from engine.importing.vocabulary import phrases, plain
from engine.model.mapping import ROLES, Role, Shape
from engine.model.scenario import Scenario
from engine.tables.labels import any_label
from engine.tables.sheet import Cell, words_of


def guess_role(choices: ColumnChoices, shape: Shape, into: Scenario | None) -> Guess:
    """`choices` has the columns' meanings if the sheet were a forecast."""
    columns = choices.columns
    series = [columns[index] for index, key in choices.meanings.items() if key == "forecast"]
    meanings = {column.meaning for column in columns}
    of_orders = "order_number" in meanings or ("due" in meanings and "open_orders" not in meanings)
    if not series:
        if "on_hand" in meanings or "open_orders" in meanings or of_orders:
            return Guess("stock" if "on_hand" in meanings else "orders", True)
        # Figures that nothing explains, and no terms: read as terms, the sheet would change nothing.
        has_terms = any(column.meaning in TERMS and column.holds == "numbers" for column in columns)
        is_clear = has_terms or not any(c.objection or c in unexplained([c]) for c in choices.free)
        return Guess("items" if is_clear else "stock", is_clear)
    unclear = Guess("orders" if of_orders else "stock", False)
    if shape == "across":
        ids = {item.id for item in into.items} if into else set()
        known = into is None or any(str(column.header) in ids for column in series)
        return Guess("forecast", True) if choices.column("period") or known else unclear
    if shape == "down":
        units = {column.label.unit if column.label else None for column in series}
        periods = all(column.label and column.label.is_period for column in series)
        alike = len(series) > 1 and (
            (len(units) == 1 and None not in units) or all(c.header == "" for c in series)
        )
        return Guess("forecast", True) if periods or alike else unclear
    return _guess_of_long(choices, unclear, into)


def _guess_of_long(choices: ColumnChoices, unclear: Guess, into: Scenario | None) -> Guess:
    quantity, item, period = (choices.column(key) for key in ("forecast", "id", "period"))
    assert quantity
    of_a_tool = (
        (item and plain(item.header) == "uniqueid") or choices.column("lower") or choices.column("upper")
    )
    if says_forecast(quantity.header) or of_a_tool or item is None:
        return Guess("forecast", True)
    if period is None:
        return (
            Guess("forecast", True) if item.repeats and into is None and unclear.role != "orders" else unclear
        )
    # A forecast has no invoice numbers or statuses.
    if any(
        numbers_documents(c) or (c.topics == {"status"} and not item.determines(c)) for c in choices.columns
    ):
        is_past = lie_in_the_past(period.sample, into) and not any(map(_is_of_purchases, choices.columns))
        return Guess("history" if is_past else "orders", False)
    if (
        unclear.role == "orders"
        or quantity.speaks_of("due", "received", "open")
        or "purchase" in plain(quantity.header)
    ):
        return Guess("orders", False)
    if quantity.meaning is None and quantity.speaks_of("stock", "available"):
        return Guess("stock", False)
    # Before it overwrites a forecast, a plain quantity must at least run through the periods as one does.
    pairs = set(zip(item.sample, period.sample, strict=True))
    items, periods = len(set(item.sample)), len(set(period.sample))
    if into and (periods < 2 or len(pairs) < 0.7 * items * periods):
        return Guess("orders", False)
    return Guess("forecast", True)


def _is_of_purchases(column: Column) -> bool:
    """Invoices have due dates and order numbers too, but nothing that is expected or received."""
    is_payment = column.meaning == "ignore" or plain(column.header) == "duedate"
    is_awaited = column.speaks_of("due", "requested", "received", "open") and not column.speaks_of(
        "money", "stock"
    )
    return (is_awaited and not is_payment and "shipped" not in column.topics) or column.meaning in (
        "received",
        "open_orders",
    )


def role_named(sheet_name: str) -> Role | None:
    named = {role for word in words_of(sheet_name) for role in phrases("sheets").get(word, ())}
    return next((role for role in ROLES if role in named), None)


def lie_in_the_past(labels: Iterable[Cell], into: Scenario | None) -> bool | None:
    """Whether most dates come before the scenario's first period, or before today. None without dates."""
    now = into.calendar.start if into and into.calendar else datetime.date.today()
    dates = sorted(label.date for cell in set(labels) if (label := any_label(cell)) and label.dated)
    return dates[len(dates) * 9 // 10] < now if dates else None
