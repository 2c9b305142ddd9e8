"""What a planner can tell an import. Whatever is left out is detected from the sheet."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from engine.model.mapping import Effect, PeriodLength, Role, Shape, Sign

TABLE_SUFFIXES = (".csv", ".tsv", ".tab", ".txt", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    # Values for what the sheet lacks, by the keys of `meanings.TERMS`. They apply to new items only.
    defaults: Mapping[str, Any] = field(default_factory=dict)
    # Suggest what neither the sheet nor `defaults` gives, in place of refusing it, and keep the answers.
    suggest: bool = False
    # As in the scenario's `defaults`.
    unit_value: float | None = None
    role: Role | None = None
    # The periods to forecast from a history.
    horizon: int | None = None

    # Keep this many periods, after dropping `skip`. None drops only a forecasting tool's history rows.
    periods: int | None = None
    skip: int | None = None
    # The first date to keep. It dates period 1 of a sheet that has no dates.
    start: datetime.date | None = None
    # The sheet's periods are added up, or split, to this length.
    period: PeriodLength | None = None
    # Whether a date is the first or the last day of its period.
    dates_mark: Literal["start", "end"] | None = None

    sheet: str | None = None
    # From 1; 0 is no header.
    header_row: int | None = None
    layout: Shape | None = None
    # From a column's header or letter, or its index from 0, to a key of `meanings.MEANINGS`.
    columns: Mapping[Any, str] = field(default_factory=dict)
    # Only the rows that have these labels count: pairs of a column, named as above, and a label.
    rows: tuple[tuple[Any, str], ...] | None = None
    # What the lines with a label count as: a column, named as above, the label and its effect.
    lines: tuple[tuple[Any, str, Effect], ...] = ()
    sign: Sign | None = None
    # The unit of lead times whose header and cells name none, if it is not the period.
    lead_time_in: PeriodLength | None = None
    # The forecast column, where a tool wrote several models, or the caption of the columns to take.
    model: str | None = None
    # The per cent covered by bounds whose header does not say.
    interval: float | None = None
    # The id for a sheet that holds one item and does not name it.
    item_id: str | None = None

    encoding: str | None = None
    separator: str | None = None
    decimal: Literal[".", ","] | None = None
    date_order: Literal["dmy", "mdy"] | None = None

    # What to do with rows of one item and period, where no rule says.
    repeats: Literal["add", "first", "last"] | None = None
    # Blanks after an item's last forecast end it there, or are periods with no demand.
    blanks: Literal["end", "zero"] = "end"
    # Keep a history's dates that lie far from all the others.
    far_dates: bool = False
    # Leave out items with bad cells, in place of refusing the sheet.
    skip_bad: bool = False
    # The counts of a stock sheet include the deliveries that are due in period 1.
    received: bool = False

    def answered(self, option: str, value: Any) -> "ImportOptions":
        """With one more `Reply`. Those about columns and labels join the earlier ones."""
        if option == "columns":
            value = {**self.columns, value[0]: value[1]}
        elif option == "lines":
            value = (*(line for line in self.lines if line[:2] != value[:2]), value)
        return replace(self, **{option: value})
