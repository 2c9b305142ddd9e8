"""How a sheet was read, remembered for the next one with the same headers."""

from typing import Annotated, Literal, get_args

from pydantic import Field

from engine.model import fields as f
from engine.model.record import Record

Role = Literal["forecast", "history", "stock", "orders", "items", "past-forecast"]
ROLES: tuple[Role, ...] = get_args(Role)
# One item to a row, one item to a column, or one row for each item and period.
Shape = Literal["down", "across", "long"]
PeriodLength = Literal["day", "week", "month"]
Pairs = Annotated[tuple[tuple[f.Text, f.Text], ...], Field(max_length=1_000)]


class SheetMapping(Record):
    """All but `headers` are the planner's corrections, named as in `ImportOptions`."""

    # Those that are no periods, in small letters, since next week's sheet has other dates.
    headers: Annotated[tuple[f.Text, ...], Field(max_length=1_000)]
    role: Role | None = None
    header_row: f.Units | None = None
    layout: Shape | None = None
    columns: Pairs = ()
    rows: Pairs = ()
    model: f.Text | None = None
    interval: f.Percent | None = None
    period: PeriodLength | None = None
    dates_mark: Literal["start", "end"] | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    decimal: Literal[".", ","] | None = None
    repeats: Literal["add", "first", "last"] | None = None
