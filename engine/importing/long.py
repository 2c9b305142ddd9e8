"""Reads the layout with a row for each item and period. A bare column is its simplest case."""

import re
from collections.abc import Iterator
from functools import cached_property
from statistics import median_high
from typing import Any

from engine.forecasting.past import LEAST_IN_STOCK
from engine.importing.columns import yes_or_no
from engine.importing.drafts import Draft, Drafter, Series, add, sd_from_interval
from engine.importing.layout import Layout
from engine.importing.meanings import MONEY_TERMS, PAST_ROLES, TERMS
from engine.importing.promotions import read_beside_sales
from engine.importing.qualifiers import time_unit
from engine.importing.shapes import USUAL_INTERVAL
from engine.importing.vocabulary import phrases, plain
from engine.messages import Message
from engine.tables.dating import DAYS
from engine.tables.findings import Findings, refusal
from engine.tables.labels import any_label
from engine.tables.period_labels import MOST_LABELS, PeriodCells, check_label_count
from engine.tables.sheet import Cell, Sheet, text_of
from engine.tables.values import is_number

_EXCEL_INTERVAL = 95.0
_LATEST_PRICES = 25
_FAR = Message("A date far from the others")
_OUTSIDE = Message("Outside the periods that are read")
_IN_PART = Message("In a period that the file covers only in part")
_OUT_OF_STOCK = Message("In a period that was out of stock")


class LongTable:
    def __init__(
        self, sheet: Sheet, layout: Layout, ids: dict[int, str], default_id: str, findings: Findings
    ) -> None:
        self._rows, self._layout = sheet.rows, layout
        self._id, self._period, self._year = (layout.column(key) for key in ("id", "period", "year"))
        self._forecast = layout.column("forecast")
        self._terms = {c: key for c, key in enumerate(layout.meanings) if key in TERMS and key != "location"}
        # Each distinct period label with its number and first row, and each item's (label number, row) pairs.
        self._labels: dict[Cell | int, tuple[int, int]] = {}
        self._items: dict[str, list[tuple[int, int]]] = {}
        for index in self._with_inner_blanks(list(ids), default_id, findings):
            if index % 4096 == 0:
                findings.stop_if_cancelled()
                if len(self._labels) > MOST_LABELS:
                    id = ids.get(index) or default_id
                    check_label_count(
                        max(len(self._labels), sum((at or default_id) == id for at in ids.values())), id
                    )
            entries = self._items.setdefault(ids.get(index) or default_id, [])
            label = len(entries) if self._period is None else self._label(index, self._period)
            entries.append((self._labels.setdefault(label, (len(self._labels), index))[0], index))

    @cached_property
    def are_lines(self) -> bool:
        """Whether the rows are events, such as invoice lines, and no grid of items and periods."""
        cells = sum(len({label for label, _ in entries}) for entries in self._items.values())
        repeats = cells < sum(map(len, self._items.values()))
        dates = sorted(
            label.value for cell in self._labels if not isinstance(cell, int) and (label := any_label(cell))
        )
        return repeats or (bool(dates) and cells < 0.6 * len(self._items) * (dates[-1] - dates[0] + 1))

    def _with_inner_blanks(self, rows: list[int], id: str, findings: Findings) -> Iterator[int]:
        """Rows that stand for a period. In a bare column that includes the blank ones between numbers."""
        forecast, period = self._forecast, self._period
        if period is None and self._id is None and forecast is not None:
            check_label_count(len(rows), id)
            numbered = [index for index in rows if is_number(self._rows[index][forecast])]
            inner = range(numbered[0], numbered[-1] + 1) if numbered else range(0)
            if numbered and self._layout.top and rows[0] > self._layout.top:
                findings.warn(
                    Message("Blanks above the first number are not periods."), (self._layout.top, forecast)
                )
            # A blank line after every number is only double spacing.
            spaced = len(numbered) > 2 and all(
                index % 2 == numbered[0] % 2 for index in rows if index in inner
            )
            blanks = [] if spaced else [index for index in inner if self._rows[index][forecast] == ""]
            rows = sorted({*rows, *blanks})
        for index in rows:
            row = self._rows[index]
            if period is None or forecast is None or any_label(row[period]):
                yield index
            elif not is_number(row[forecast]):
                findings.warn(Message("A row with no forecast is left out."), (index, period))
                findings.leave_out(Message("No quantity"), index)
            elif row[period] == "":
                findings.warn(
                    Message("There is no date or period here, so the row is left out."), (index, period)
                )
                findings.leave_out(Message("No date"), index)
            else:
                yield index

    def _label(self, index: int, column: int) -> Cell:
        cell = self._rows[index][column]
        if isinstance(cell, str) and ":" in cell:
            # Invoice lines have a time of day each, but few dates.
            cell = re.sub(r"[T ]\d\d?:\d\d.*", "", cell)
        if self._year is None or not (label := any_label(cell)) or label.dated:
            return cell
        unit = label.unit or time_unit(self._layout.header[column])
        return f"{text_of(self._rows[index][self._year])} {unit} {label.value}" if unit else cell

    def labels(self) -> PeriodCells:
        if self._forecast is None:
            return PeriodCells([], [])
        column = self._forecast if self._period is None else self._period
        cells: list[Cell] = ["" if isinstance(label, int) else label for label in self._labels]
        header = "" if self._period is None else self._layout.header[self._period]
        return PeriodCells(cells, [(row, column) for _, row in self._labels.values()], header, has_rows=True)

    def drafts(self, drafter: Drafter) -> Iterator[Draft]:
        percent = self._interval(drafter)
        key_column = next((c for c in (self._id, self._period, self._forecast) if c is not None), 0)
        for id, entries in self._items.items():
            drafter.findings.stop_if_cancelled()
            draft = Draft(id, (entries[0][1], key_column), lines=[row for _, row in entries])
            dated = self._dated(drafter, id, entries, key_column)
            rows = dated or [(0, row) for _, row in entries]
            for column, key in self._terms.items():
                if key == "open_orders":
                    self._read_orders(drafter, draft, rows)
                elif key != "due":
                    self._read_term(drafter, draft, key, column, rows)
            if drafter.role in PAST_ROLES:
                self._read_past(drafter, draft, dated)
            else:
                self._read_forecast(drafter, draft, dated, percent)
            yield draft

    def _dated(
        self, drafter: Drafter, id: str, entries: list[tuple[int, int]], column: int
    ) -> list[tuple[int, int]]:
        """The (period, row) pairs that count, in order of period."""
        if (timeline := drafter.timeline) is None:
            return []
        slots: dict[tuple[int, int], list[int]] = {}
        for label, row in entries:
            if (period := timeline.periods[label]) is None:
                drafter.findings.leave_out(_FAR if label in timeline.far else _OUTSIDE, row)
                continue
            if period in timeline.partial:
                drafter.findings.leave_out(_IN_PART, row)
            slots.setdefault((period, timeline.slots[label]), []).append(row)
        return [
            (period, row)
            for (period, _), rows in sorted(slots.items())
            for row in (
                rows
                if len(rows) == 1
                else drafter.repeats.counted(
                    id, rows, [self._rows[r] for r in rows], [(r, column) for r in rows]
                )
            )
        ]

    def _read_past(self, drafter: Drafter, draft: Draft, dated: list[tuple[int, int]]) -> None:
        """A period without a row had no sales. One with a blank, or marked out of stock, is not known."""
        if (column := self._forecast) is None or (timeline := drafter.timeline) is None:
            return
        series, own = drafter.blank_series(), drafter.blank_series()
        forecast, out = self._layout.column("past_forecast"), self._out_of_stock(drafter, draft, dated)
        drafter.findings.leave_out(_OUT_OF_STOCK, *(row for period, row in dated if period in out))
        unknown = {*timeline.gaps, *out}
        for period, row in dated:
            cells = self._rows[row]
            add(series, period, value := drafter.forecast(draft, cells[column], (row, column)))
            if value is None:
                unknown.add(period)
            if (
                forecast is not None
                and (value := drafter.forecast(draft, cells[forecast], (row, forecast))) is not None
            ):
                add(own, period, max(value, 0))
        # Beside other lines of its period, one without a quantity is a remark.
        unknown -= (
            {period for period, _ in dated if series[period] is not None} - out if self.are_lines else set()
        )
        launch = dated[0][0] if dated else -1 if len(series) == 1 else len(series)
        for period, value in enumerate(series):
            series[period] = (
                None
                if period in unknown
                else 0.0
                if value is None and period > launch and drafter.role == "history"
                else value
            )
        drafter.finish(draft, series, lambda _: None)
        if forecast is not None:
            draft.past["forecast"] = own
        rows = [(period + 1 - len(series), row) for period, row in dated]
        read_beside_sales(draft, rows, self._rows, self._layout, drafter.numbers, drafter.findings)

    def _out_of_stock(self, drafter: Drafter, draft: Draft, dated: list[tuple[int, int]]) -> set[int]:
        """The periods that a mark, a status or a number of days says so of. Fewer days scale the sales."""
        layout, found = self._layout, set[int]()
        if (column := layout.column("was_in_stock")) is not None:
            found = {period for period, row in dated if yes_or_no(self._rows[row][column]) is False}
        if (column := layout.column("out_of_stock")) is None or drafter.timeline is None:
            return found
        are_days, days = layout.surveyed[column].speaks_of("day"), dict[int, float]()
        for period, row in dated:
            cell = self._rows[row][column]
            if are_days and is_number(cell):
                days[period] = days.get(period, 0) + (drafter.numbers.read(cell, (row, column)) or 0)
            elif yes_or_no(cell) or "out_of_stock" in phrases("labels").get(plain(cell), ()):
                found.add(period)
        length = DAYS[drafter.timeline.length or "week"]
        if days:
            draft.past["days_out"] = [
                min(max(days[t], 0), 31) if t in days else None for t in drafter.timeline.span
            ]
        return found | {period for period, out in days.items() if out > (1 - LEAST_IN_STOCK) * length}

    def _read_forecast(
        self, drafter: Drafter, draft: Draft, dated: list[tuple[int, int]], percent: float
    ) -> None:
        if (column := self._forecast) is None:
            return
        forecast, sd = drafter.blank_series(), drafter.blank_series()
        bounds = [self._layout.column("lower"), self._layout.column("upper")] if percent else []
        for period, row in dated:
            mean = drafter.forecast(draft, self._rows[row][column], (row, column))
            add(forecast, period, mean)
            if bounds and mean is not None:
                lower, upper = (
                    None if c is None else drafter.number(draft, self._rows[row][c], (row, c)) for c in bounds
                )
                if (
                    upper is not None
                    and (limit := self._layout.surveyed[bounds[1] or 0].bound)
                    and limit.side == "margin"
                ):
                    upper += mean
                spread = sd_from_interval(mean, lower, upper, percent)
                if spread is not None and spread < 0:
                    places = [(row, c) for c in bounds if c is not None]
                    drafter.findings.reject(draft.id, Message("The bounds are the wrong way round."), *places)
                elif spread is not None:
                    add(sd, period, spread, spread=True)
                    draft.places.setdefault("sd", (row, bounds[0] or bounds[1] or 0))
                    draft.terms["sd"] = sd
        rows = dict(dated)
        drafter.finish(
            draft, forecast, lambda period: (rows[period], column) if period in rows else None, has_rows=True
        )

    def _interval(self, drafter: Drafter) -> float:
        """The per cent that the bounds cover; 0 if there are none."""
        columns = [column for column, key in enumerate(self._layout.meanings) if key in ("lower", "upper")]
        if not columns:
            return 0
        places = [(self._layout.header_row or 0, column) for column in columns]
        stated = {
            limit.percent for c in columns if (limit := self._layout.surveyed[c].bound) and limit.percent
        }
        usual = _EXCEL_INTERVAL if "confidence" in plain(self._layout.header[columns[0]]) else USUAL_INTERVAL
        percent = min(stated, default=drafter.options.interval or usual)
        if len(stated) > 1 or not 1 <= percent < 100:
            raise refusal(Message("The bounds must be of one interval, from 1% to below 100%."), *places)
        drafter.findings.warn_of_columns(
            Message(
                "The spread (sd) is taken from these bounds, as an interval of {percent:g}%.", percent=percent
            ),
            places,
            ("interval",),
        )
        return percent

    def _read_term(
        self, drafter: Drafter, draft: Draft, key: str, column: int, dated: list[tuple[int, int]]
    ) -> None:
        header = self._layout.header[column]
        filled = [(period, row, cell) for period, row in dated if (cell := self._rows[row][column]) != ""]
        if not filled:
            return
        key = drafter.term_cells.key_of(key, header, filled[0][2])
        by_period = TERMS[key].by_period and drafter.timeline and drafter.role == "forecast"
        if drafter.role in PAST_ROLES and key in MONEY_TERMS:
            return self._read_price(drafter, draft, key, column, [row for _, row, _ in filled])
        values: dict[Cell, Any] = {}
        # A history's terms may have changed over the years, and the latest hold.
        for _, row, cell in filled[-1:] if drafter.role in PAST_ROLES else filled:
            if cell not in values:
                values[cell] = drafter.term(draft, key, header, cell, (row, column))
                if not by_period:
                    drafter.set_term(draft, key, values[cell], (row, column))
        if by_period and key in draft.places:
            series: Series = drafter.blank_series()
            for period, _, cell in filled:
                if key == "sd" or series[period] is None:
                    add(series, period, values[cell], spread=True)
            distinct = set(series) - {None}
            draft.terms[key] = (
                distinct.pop() if len(distinct) == 1 and (key != "sd" or None not in series) else series
            )

    def _read_price(self, drafter: Drafter, draft: Draft, key: str, column: int, rows: list[int]) -> None:
        """The middle one of the latest prices. A free sample or a credit has no price to go by."""
        header, priced = self._layout.header[column], list[tuple[float, int]]()
        # A cost in a grid of items and periods is the firm's own figure, so its last holds.
        wanted = _LATEST_PRICES if self.are_lines or key == "selling_price" else 1
        for row in reversed(rows):
            if (price := drafter.term(draft, key, header, self._rows[row][column], (row, column))) and (
                price > 0 or key == "salvage"
            ):
                priced.append((price, row))
            if len(priced) == wanted:
                break
        if priced:
            price, row = median_high(priced)
            drafter.set_term(draft, key, price, (row, column))

    def _read_orders(self, drafter: Drafter, draft: Draft, dated: list[tuple[int, int]]) -> None:
        """The same order on every row is one order. With no column of due dates, each is due in its row."""
        columns = {key: column for column, key in self._terms.items() if key in ("open_orders", "due")}
        filled = [(period, row) for period, row in dated if self._rows[row][columns["open_orders"]] != ""]
        distinct = {
            tuple(self._rows[row][column] for column in columns.values()): (period, row)
            for period, row in filled
        }
        in_its_row = len(columns) == 1 and (len(distinct) > 1 or len(filled) < len(dated))
        for period, row in filled if in_its_row else distinct.values():
            cells = {
                key: drafter.term(draft, key, self._layout.header[c], self._rows[row][c], (row, c))
                for key, c in columns.items()
            }
            if quantities := cells["open_orders"]:
                drafter.add_orders(
                    draft, cells | ({"due": [period + 1] * len(quantities)} if in_its_row else {})
                )
