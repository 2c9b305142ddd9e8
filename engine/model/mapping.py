"""How a sheet was read, remembered for the next one with the same headers."""

from typing import Annotated, Literal, get_args

from pydantic import Field

from engine.model import fields as f
from engine.model.record import Record

Role = Literal["forecast", "history", "stock", "orders", "items", "past-forecast", "promotions"]
ROLES: tuple[Role, ...] = get_args(Role)
# One item to a row, one item to a column, or one row for each item and period.
Shape = Literal["down", "across", "long"]
PeriodLength = Literal["day", "week", "month"]
# What a label does to its lines. A number is the units in one of its measure, or its currency's rate.
Effect = Literal["count", "skip", "return", "pack"] | Annotated[float, Field(gt=0, le=f.MOST_UNITS)]
# How sales are written. With "minus-only", the lines that have no minus sign are not returns, but left out.
Sign = Literal["plus", "minus", "minus-only"]
Pairs = Annotated[tuple[tuple[f.Text, f.Text], ...], Field(max_length=1_000)]


class SheetMapping(Record):
    """The planner's answers, and what the cells settled. All but `headers` are as in `ImportOptions`."""

    # Those that are no periods, in small letters, since next week's sheet has other dates.
    headers: Annotated[tuple[f.Text, ...], Field(max_length=1_000)]
    role: Role | None = None
    header_row: f.Units | None = None
    layout: Shape | None = None
    columns: Pairs = ()
    rows: Pairs = ()
    lines: Annotated[tuple[tuple[f.Text, f.Text, Effect], ...], Field(max_length=1_000)] = ()
    sign: Sign | None = None
    lead_time_in: PeriodLength | None = None
    model: f.Text | None = None
    interval: f.Percent | None = None
    period: PeriodLength | None = None
    dates_mark: Literal["start", "end"] | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    decimal: Literal[".", ","] | None = None
    repeats: Literal["add", "first", "last"] | None = None
