"""Reads the layouts in which an item is one line: a row if items go down, a column if they go across."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from engine.importing.drafts import Draft, Drafter, add
from engine.importing.headers import named
from engine.importing.layout import Layout
from engine.importing.meanings import TERMS
from engine.messages import Message
from engine.tables.findings import Findings
from engine.tables.labels import any_label
from engine.tables.sheet import Cell, Place, Row, Sheet, column_name, text_of
from engine.tables.values import is_number


@dataclass
class WideTable:
    """A sheet turned, if need be, so that items are lines and everything else is a position on them."""

    across: bool
    lines: dict[int, Row]
    # By position: its header, where that stands, and what it means.
    headers: Sequence[Cell]
    header_line: int
    meanings: dict[int, str]
    default_id: str

    def place(self, line: int, position: int) -> Place:
        return (position, line) if self.across else (line, position)

    def positions(self, meaning: str) -> list[int]:
        return [position for position, key in self.meanings.items() if key == meaning]

    def labels(self) -> tuple[list[Cell], list[Place]]:
        positions = self.positions("forecast")
        return [self.headers[p] for p in positions], [self.place(self.header_line, p) for p in positions]

    def drafts(self, drafter: Drafter) -> Iterator[Draft]:
        positions = self.positions("forecast")
        timeline = drafter.timeline
        periods = dict(zip(positions, timeline.periods, strict=True)) if timeline else {}
        forecasts = [(position, period) for position, period in periods.items() if period is not None]
        # A spread column belongs to the forecast column that names the same period.
        by_label = {at[:3]: period for p, period in periods.items() if (at := any_label(self.headers[p]))}
        spreads = {
            p: by_label.get(at[:3]) for p in self.positions("sd") if (at := any_label(self.headers[p]))
        }
        terms = {p: key for p, key in self.meanings.items() if key in TERMS and p not in spreads}
        position_of = {period: position for position, period in forecasts}
        if timeline:
            counts, slots = Counter(timeline.slots), zip(self.labels()[1], timeline.slots, strict=True)
            if places := [place for place, slot in slots if counts[slot] > 1]:
                drafter.findings.warn(
                    Message("The period is repeated, and its forecasts are added up."), *places
                )
        for id, (id_at, lines) in self._items(drafter.findings).items():
            drafter.findings.stop_if_cancelled()
            lines = drafter.chosen(lines, self.lines.__getitem__, partial(self.place, position=id_at))
            draft, forecast, sd = (
                Draft(id, self.place(lines[0], id_at)),
                drafter.blank_series(),
                drafter.blank_series(),
            )
            for line in lines:
                cells = self.lines[line]
                for position, period in forecasts:
                    add(
                        forecast, period, drafter.forecast(draft, cells[position], self.place(line, position))
                    )
                for position, when in spreads.items():
                    place = self.place(line, position)
                    if when is not None:
                        add(sd, when, drafter.term(draft, "sd", "", cells[position], place), spread=True)
                for position, key in terms.items():
                    self._read_term(drafter, draft, key, line, position)
            if "sd" in draft.places and spreads:
                draft.terms["sd"] = sd
            drafter.finish(draft, forecast, partial(self._place_of, lines[0], position_of))
            yield draft

    def _place_of(self, line: int, position_of: dict[int, int], period: int) -> Place | None:
        return self.place(line, position_of[period]) if period in position_of else None

    def _read_term(self, drafter: Drafter, draft: Draft, key: str, line: int, position: int) -> None:
        header, cell, place = self.headers[position], self.lines[line][position], self.place(line, position)
        key = drafter.term_cells.key_of(key, header, cell)
        value = drafter.term(draft, key, header, cell, place)
        if value is not None and key in draft.terms and key in ("on_hand", "open_orders", "due"):
            draft.terms[key] += value
        elif value is not None and key in draft.terms and key == "sd":
            draft.terms[key] = math.hypot(draft.terms[key], value)
        else:
            drafter.set_term(draft, key, value, place)

    def _items(self, findings: Findings) -> dict[str, tuple[int, list[int]]]:
        """For each id, the position that holds it and its lines."""
        at = next(iter(self.positions("id")), None)
        items: dict[str, tuple[int, list[int]]] = {}
        for line, cells in self.lines.items():
            if at is not None:
                id = text_of(cells[at])
            elif len(self.lines) == 1:
                id = self.default_id
            else:
                id = column_name(line) if self.across else str(line + 1)
            if id:
                items.setdefault(id, (at or 0, []))[1].append(line)
            else:
                findings.warn(
                    Message("There is no item id here, so its numbers are left out."),
                    self.place(line, at or 0),
                )
        return items


def items_down(sheet: Sheet, layout: Layout, rows: list[int], default_id: str) -> WideTable:
    meanings = dict(enumerate(layout.meanings))
    lines = {index: sheet.rows[index] for index in rows}
    return WideTable(False, lines, _with_years(sheet, layout), layout.header_row or 0, meanings, default_id)


def _with_years(sheet: Sheet, layout: Layout) -> Sequence[Cell]:
    """The header, completed by years in the row above it. A merged year stands over its first month only."""
    if not layout.header_row:
        return layout.header
    above, header, year = sheet.rows[layout.header_row - 1], list(layout.header), ""
    for column in layout.columns("forecast"):
        year, label = text_of(above[column]) or year, any_label(header[column])
        header[column] = f"{year} {text_of(header[column])}"
        dated = any_label(header[column])
        if len(year) != 4 or not (label and dated and dated.dated and label.unit in ("week", "month")):
            return layout.header
    # One year over months that run on into the next is only a title.
    labels = [any_label(header[column]) for column in layout.columns("forecast")]
    in_order = all(earlier and later and earlier < later for earlier, later in pairwise(labels))
    return header if in_order and "sd" not in layout.meanings else layout.header


def items_across(
    sheet: Sheet, layout: Layout, rows: list[int], default_id: str, findings: Findings
) -> WideTable:
    """A row whose period cell names a term, such as "Order cost", gives that term for every item."""
    columns, period = layout.columns("forecast"), layout.column("period")
    headers = [row[period] if period is not None else "" for row in sheet.rows]
    meanings = {} if layout.header_row is None else {layout.header_row: "id"}
    for index in rows:
        if (found := named(headers[index])) and found[0] in TERMS:
            meanings[index] = found[0]
        elif any_label(headers[index]) or any(is_number(sheet.rows[index][column]) for column in columns):
            meanings[index] = "forecast"
            if period is not None and headers[index] == "":
                findings.warn(
                    Message("There is no date or period here, so the row is left out."), (index, period)
                )
                del meanings[index]
        else:
            findings.warn(Message("A row with no forecast is left out."), (index, period or 0))
    lines = {column: tuple(row[column] for row in sheet.rows) for column in columns}
    return WideTable(True, lines, headers, period or 0, meanings, default_id)
