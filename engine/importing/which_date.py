"""Which column says when: the day of a sale, a forecast's period, or the day on which an order arrives."""

import datetime

import numpy as np

from engine.importing.choices import ColumnChoices, first_of, fullest, preferring
from engine.importing.columns import Column
from engine.messages import Message
from engine.tables.findings import Reply
from engine.tables.labels import any_label

_NOT_THE_DAY = ("aside", "payment", "void", "returned", "party", "trailing")
_LATER = ("due", "requested", "departure", "shipped", "received", "closed")


def period_candidates(columns: list[Column], *, of_sales: bool = False) -> list[Column]:
    """The columns that remain, the likeliest first."""
    named = [c for c in columns if c.meaning in ("period", "placed") and c.holds != "nothing"]
    unnamed = [column for column in columns if column.meaning is None]
    others = unnamed + [column for column in columns if of_sales and column.meaning == "due"]
    dated = [column for column in named + others if column.is_dated]
    if named and not of_sales:
        dated = preferring([c for c in dated if c in named], lambda column: column.holds == "dates")
    elif named and all(column.speaks_of(*_NOT_THE_DAY) for column in dated):
        dated = []
    if dated:
        return _likeliest(dated, of_sales)
    if named:
        return [min(named, key=lambda column: column.rank)]
    used = [column for column in columns if column.holds != "nothing"]
    if len(used) > 1 and used[0] in unnamed and used[0].counts_up and all(c.meaning != "id" for c in columns):
        return used[:1]
    return [column for column in unnamed if column.holds == "periods"][:1]


def _likeliest(dated: list[Column], of_sales: bool) -> list[Column]:
    dated = preferring(dated, lambda column: not column.speaks_of(*_NOT_THE_DAY))
    # One date on every line is that of the report.
    dated = fullest(preferring(dated, lambda column: len(column.counts) > 1))
    if of_sales:
        dated = preferring(dated, lambda c: (label := any_label(c.first_cells[0])) and label.unit == "day")
    named = sorted((c for c in dated if c.meaning in ("period", "placed")), key=lambda column: column.rank)
    dated = preferring(dated, lambda column: not column.speaks_of(*_LATER))
    return named[:1] or preferring(dated, lambda column: column.speaks_of("document", "sold", "created"))


def choose_period(choices: ColumnChoices) -> Column | None:
    rivals = period_candidates(choices.free, of_sales=choices.role == "history")
    period = choices.settle("period", rivals if choices.role == "history" else rivals[:1], _same_days)
    if period and period.holds != "dates":
        choices.take_named("year")
    elif period and choices.role == "history" and any(c.holds == "dates" for c in choices.free):
        choices.contested.add(period.index)
    return period


def _same_days(one: Column, other: Column) -> bool:
    return np.array_equal(one.days, other.days, equal_nan=True)


def choose_order_dates(choices: ColumnChoices, now: datetime.date | None) -> None:
    """When each order was placed, and when it is due. `now` is the first day of the scenario's period 1."""
    dated = [
        column
        for column in choices.free
        if (column.meaning in ("due", "placed", "period") and column.holds != "nothing")
        or (column.meaning is None and column.is_dated and not column.speaks_of(*_NOT_THE_DAY, "actual"))
    ]
    due = [c for c in dated if c.meaning == "due" or (not c.meaning and c.speaks_of("due", "requested"))]
    leaving = [column for column in dated if not column.meaning and column.speaks_of("departure", "shipped")]
    due = [column for column in due if column not in leaving]
    rest = [c for c in dated if c not in due + leaving and not c.speaks_of("received", "closed")]
    said = [c for c in rest if c.meaning == "placed" or c.speaks_of("created", "ordered", "document")]
    unsaid = [column for column in rest if column not in said]
    if not (said or choices.column("placed")):
        # A bare "Date" is the order's own if another is later, or if none of its days is still to come.
        said = [
            column
            for column in unsaid
            if any(_is_before(column, other) for other in due + unsaid)
            or (now and not np.isnan(column.days).all() and not (column.days >= now.toordinal()).any())
        ]
    placed = choices.take("placed", sorted(fullest(said), key=lambda column: column.meaning != "placed"))
    nominated = first_of(due, [column for column in unsaid if column is not placed and column not in said])
    possible = fullest([column for column in nominated if not (placed and _is_before(column, placed))])
    # The supplier's word is later news than the buyer's wish.
    possible = preferring(possible, lambda column: column.rank < 0 or not column.speaks_of("requested"))
    possible.sort(key=lambda column: (column.meaning is None, column.rank))
    if possible and possible[0].rank < 0:
        possible = possible[:1]
    if not choices.settle("due", possible, _same_days) and (doubtful := nominated + leaving):
        neither = Reply(
            Message("None: go by the lead time"), "columns", (choices.name_of(doubtful[0]), "ignore")
        )
        choices.ask("due", doubtful, neither)


def _is_before(one: Column, other: Column) -> bool:
    """On most of the lines on which they differ."""
    return bool(
        (one.days < other.days).sum() > max((one.days > other.days).sum(), one.filled * len(one.days) / 4)
    )
