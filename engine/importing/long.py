"""Reads the layout with a row for each item and period. A bare column is its simplest case."""

from collections.abc import Iterator
from typing import Any

from engine.importing.drafts import Draft, Drafter, Series, add, sd_from_interval
from engine.importing.headers import bound, time_unit
from engine.importing.layout import USUAL_INTERVAL, Layout
from engine.importing.meanings import TERMS
from engine.messages import Message
from engine.tables.findings import Findings, refusal
from engine.tables.labels import any_label
from engine.tables.sheet import Cell, Place, Sheet, text_of
from engine.tables.timeline import check_label_count
from engine.tables.values import is_number


class LongTable:
    def __init__(
        self, sheet: Sheet, layout: Layout, rows: list[int], default_id: str, findings: Findings
    ) -> None:
        self._rows, self._layout = sheet.rows, layout
        self._id, self._period, self._year = (layout.column(key) for key in ("id", "period", "year"))
        self._forecast = layout.column("forecast")
        self._terms = {column: key for column, key in enumerate(layout.meanings) if key in TERMS}
        # Each distinct period label with its number and first row, and each item's (label number, row) pairs.
        self._labels: dict[Cell | int, tuple[int, int]] = {}
        self._items: dict[str, list[tuple[int, int]]] = {}
        id = default_id if self._id is None else ""
        for index in self._with_inner_blanks(rows, findings):
            row = sheet.rows[index]
            if index % 4096 == 0:
                findings.stop_if_cancelled()
                check_label_count(len(self._labels))
            if self._id is not None and row[self._id] != "":
                id = text_of(row[self._id])
            elif self._id is not None and (self._period is None or not id):
                findings.warn(
                    Message("There is no item id here, so its numbers are left out."), (index, self._id)
                )
                continue
            elif self._id is not None:
                findings.warn(Message("A blank id is taken from the row above."), (index, self._id))
            entries = self._items.setdefault(id, [])
            label = len(entries) if self._period is None else self._label(index, self._period)
            entries.append((self._labels.setdefault(label, (len(self._labels), index))[0], index))

    def _with_inner_blanks(self, rows: list[int], findings: Findings) -> Iterator[int]:
        """Rows that stand for a period. In a bare column that includes the blank ones between numbers."""
        forecast, period = self._forecast, self._period
        if period is None and self._id is None and forecast is not None:
            check_label_count(len(rows))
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
            elif row[period] == "":
                findings.warn(
                    Message("There is no date or period here, so the row is left out."), (index, period)
                )
            else:
                yield index

    def _label(self, index: int, column: int) -> Cell:
        cell = self._rows[index][column]
        if self._year is None or not (label := any_label(cell)) or label.dated:
            return cell
        unit = label.unit or time_unit(self._layout.header[column])
        return f"{text_of(self._rows[index][self._year])} {unit} {label.value}" if unit else cell

    def labels(self) -> tuple[list[Cell], list[Place]]:
        if self._forecast is None:
            return [], []
        column = self._forecast if self._period is None else self._period
        cells: list[Cell] = ["" if isinstance(label, int) else label for label in self._labels]
        return cells, [(row, column) for _, row in self._labels.values()]

    def drafts(self, drafter: Drafter) -> Iterator[Draft]:
        percent = self._interval(drafter)
        key_column = next((c for c in (self._id, self._period, self._forecast) if c is not None), 0)
        for id, entries in self._items.items():
            drafter.findings.stop_if_cancelled()
            draft = Draft(id, (entries[0][1], key_column))
            dated = self._dated(drafter, entries, key_column)
            for column, key in self._terms.items():
                self._read_term(drafter, draft, key, column, dated or [(0, row) for _, row in entries])
            self._read_forecast(drafter, draft, dated, percent)
            yield draft

    def _dated(self, drafter: Drafter, entries: list[tuple[int, int]], column: int) -> list[tuple[int, int]]:
        """The (period, row) pairs that count, in order of period."""
        if (timeline := drafter.timeline) is None:
            return []
        slots: dict[tuple[int, int], list[int]] = {}
        for label, row in entries:
            if (period := timeline.periods[label]) is not None:
                slots.setdefault((period, timeline.slots[label]), []).append(row)
        return [
            (period, row)
            for (period, _), rows in sorted(slots.items())
            for row in drafter.chosen(rows, self._rows.__getitem__, lambda row: (row, column))
        ]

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
                spread = sd_from_interval(mean, lower, upper, percent)
                if spread is not None and spread < 0:
                    places = [(row, c) for c in bounds if c is not None]
                    drafter.findings.reject(draft.id, Message("The bounds are the wrong way round."), *places)
                elif spread is not None:
                    add(sd, period, spread, spread=True)
                    draft.places.setdefault("sd", (row, bounds[0] or bounds[1] or 0))
                    draft.terms["sd"] = sd
        rows = dict(dated)
        drafter.finish(draft, forecast, lambda period: (rows[period], column) if period in rows else None)

    def _interval(self, drafter: Drafter) -> float:
        """The per cent that the bounds cover; 0 if there are none."""
        columns = [column for column, key in enumerate(self._layout.meanings) if key in ("lower", "upper")]
        if not columns:
            return 0
        places = [(self._layout.header_row or 0, column) for column in columns]
        stated = {
            limit.percent for c in columns if (limit := bound(self._layout.header[c])) and limit.percent
        }
        percent = min(stated, default=drafter.options.interval or USUAL_INTERVAL)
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
        values: dict[Cell, Any] = {}
        for _, row, cell in filled:
            if cell not in values:
                values[cell] = drafter.term(draft, key, header, cell, (row, column))
                if not (TERMS[key].by_period and drafter.timeline) and key not in ("open_orders", "due"):
                    drafter.set_term(draft, key, values[cell], (row, column))
        if key in ("open_orders", "due"):
            self._read_orders(
                draft, key, [(period, row, values[cell]) for period, row, cell in filled], len(dated)
            )
        elif TERMS[key].by_period and drafter.timeline and key in draft.places:
            series: Series = drafter.blank_series()
            for period, _, cell in filled:
                if key == "sd" or series[period] is None:
                    add(series, period, values[cell], spread=True)
            distinct = set(series) - {None}
            draft.terms[key] = (
                distinct.pop() if len(distinct) == 1 and (key != "sd" or None not in series) else series
            )

    def _read_orders(self, draft: Draft, key: str, filled: list[tuple[int, int, Any]], rows: int) -> None:
        """The same order on every row is one order. With no column of due dates, each is due in its row."""
        columns = [column for column, meaning in self._terms.items() if meaning in ("open_orders", "due")]
        distinct = {tuple(self._rows[row][column] for column in columns): value for _, row, value in filled}
        if key == "open_orders" and len(columns) == 1 and (len(distinct) > 1 or len(filled) < rows):
            orders = [(period + 1, quantity) for period, _, value in filled for quantity in value or ()]
            draft.terms |= {
                "due": [due for due, _ in orders],
                "open_orders": [quantity for _, quantity in orders],
            }
        elif parts := [part for value in distinct.values() for part in value or ()]:
            draft.terms[key] = parts
