"""What a planner can tell an import. Whatever is left out is detected from the sheet."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")

# One item to a row, one item to a column, or one row for each item and period.
Shape = Literal["down", "across", "long"]
PeriodLength = Literal["day", "week", "month"]


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    # Values for what the sheet lacks, by the keys of `meanings.TERMS`. They apply to new items only.
    defaults: Mapping[str, Any] = field(default_factory=dict)

    # Keep this many periods, after dropping `skip`. None drops only a forecasting tool's history rows.
    periods: int | None = None
    skip: int | None = None
    # The first date to keep. It dates period 1 of a sheet that has no dates.
    start: datetime.date | None = None
    # Shorter periods in the sheet are added up to this length.
    period: PeriodLength | None = None

    sheet: str | None = None
    # From 1; 0 is no header.
    header_row: int | None = None
    layout: Shape | None = None
    # From a column's header or letter, or its index from 0, to a key of `meanings.MEANINGS`.
    columns: Mapping[Any, str] = field(default_factory=dict)
    # The forecast column, where a tool wrote several models.
    model: str | None = None
    # The per cent covered by bounds whose header does not say.
    interval: float | None = None
    # The id for a sheet that holds one item and does not name it.
    item_id: str | None = None

    encoding: str | None = None
    separator: str | None = None
    decimal: Literal[".", ","] | None = None
    date_order: Literal["dmy", "mdy"] | None = None

    repeats: Literal["add", "first", "last"] = "add"
    # Blanks after an item's last forecast end it there, or are periods with no demand.
    blanks: Literal["end", "zero"] = "end"
    # Leave out items with bad cells, in place of refusing the sheet.
    skip_bad: bool = False
