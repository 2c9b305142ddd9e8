"""Reads the layouts in which an item is one line: a row if items go down, a column if they go across."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from engine.importing.drafts import Draft, Drafter, add
from engine.importing.headers import named
from engine.importing.layout import Layout
from engine.importing.lots import read_lot
from engine.importing.meanings import ORDER_PARTS, PAST_ROLES, ROLE_QUANTITIES, TERMS
from engine.messages import Message
from engine.tables.findings import Findings, refusal
from engine.tables.labels import any_label
from engine.tables.period_labels import PeriodCells
from engine.tables.sheet import Cell, Place, Row, Sheet, column_name, text_of
from engine.tables.values import is_missing, is_number

_READ = TERMS | ORDER_PARTS
_STOCK_KEYS = ("on_hand", "committed")
_ORDER_KEYS = ("open_orders", "due", *ORDER_PARTS)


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
    # By line, where they are known already.
    ids: dict[int, str] = field(default_factory=dict)
    copies: frozenset[Place] = frozenset()
    # The header of the column of periods, if items go across.
    corner: Cell = ""

    def place(self, line: int, position: int) -> Place:
        return (position, line) if self.across else (line, position)

    def positions(self, meaning: str) -> list[int]:
        return [position for position, key in self.meanings.items() if key == meaning]

    def labels(self) -> PeriodCells:
        positions = self.positions("forecast")
        return PeriodCells(
            [self.headers[p] for p in positions],
            [self.place(self.header_line, p) for p in positions],
            self.corner,
        )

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
        terms = {
            p: key
            for p, key in self.meanings.items()
            if key in _READ and key != "location" and p not in spreads
        }
        if self.across:
            terms |= dict.fromkeys(self.positions("location"), "location")
        position_of = {period: position for position, period in forecasts}
        merged = len(position_of) < len(forecasts)
        if timeline:
            counts, slots = Counter(timeline.slots), zip(self.labels().places, timeline.slots, strict=True)
            places = [place for place, slot in slots if counts[slot] > 1]
            if (
                places
                and drafter.options.repeats != "add"
                and not (self.across and drafter.role == "history")
            ):
                raise refusal(
                    Message("The period is repeated. Leave one out, or add them up."),
                    *places,
                    options=("repeats", "columns"),
                )
        for id, (id_at, lines) in self._items(drafter.findings).items():
            drafter.findings.stop_if_cancelled()
            own = lines
            tiers = lines if self._are_price_breaks(lines) and not drafter.options.repeats else []
            if tiers:
                lines = lines[:1]
            elif len(lines) > 1:
                cells_of, places = (
                    [self.lines[line] for line in lines],
                    [self.place(line, id_at) for line in lines],
                )
                lines = drafter.repeats.counted(id, lines, cells_of, places)
            draft, forecast, sd = (
                Draft(id, self.place(lines[0], id_at), lines=() if self.across else own),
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
                self._read_terms(drafter, draft, terms, line, is_first=line == lines[0])
            if tiers:
                self._read_price_breaks(drafter, draft, tiers)
            if drafter.role in PAST_ROLES:
                # Days add up to a period's sales only if all of them are known.
                for period in (
                    {
                        period
                        for at, period in forecasts
                        if all(is_missing(self.lines[line][at]) for line in lines)
                    }
                    if merged
                    else ()
                ):
                    forecast[period] = None
            if "sd" in draft.places and spreads:
                draft.terms["sd"] = sd
            drafter.finish(draft, forecast, partial(self._place_of, lines[0], position_of))
            yield draft

    def _place_of(self, line: int, position_of: dict[int, int], period: int) -> Place | None:
        return self.place(line, position_of[period]) if period in position_of else None

    def _read_terms(
        self, drafter: Drafter, draft: Draft, terms: dict[int, str], line: int, *, is_first: bool
    ) -> None:
        order: dict[str, Any] = {}
        for position, key in terms.items():
            header, cell, place = (
                self.headers[position],
                self.lines[line][position],
                self.place(line, position),
            )
            key = drafter.term_cells.key_of(key, header, cell)
            value = drafter.term(draft, key, header, cell, place)
            if value is None and key == ROLE_QUANTITIES.get(drafter.role) and place not in self.copies:
                drafter.findings.warn(Message("No quantity is given, so this is left out."), place)
                drafter.findings.leave_out(Message("No quantity"), place[0])
            # A quantity that is merged over an item's rows is there once.
            if value is None or (
                place in self.copies and not is_first and key in (*_STOCK_KEYS, "open_orders")
            ):
                continue
            if key == "on_hand" and (is_first or drafter.role != "items"):
                for at in self.positions("sell_by")[:1]:
                    value = read_lot(drafter, draft, value, self.lines[line][at], self.place(line, at))
            if key in _ORDER_KEYS:
                order[key] = value
            elif key in _STOCK_KEYS and key in draft.terms and drafter.role != "items":
                draft.terms[key] += value
            elif key == "sd" and key in draft.terms:
                draft.terms[key] = math.hypot(draft.terms[key], value)
            else:
                drafter.set_term(draft, key, value, place)
        if "open_orders" in order:
            if order.get("received", 0) >= max(order["open_orders"], default=0) > 0:
                drafter.findings.leave_out(Message("Received in full"), line)
            drafter.add_orders(draft, order)

    def _are_price_breaks(self, lines: list[int]) -> bool:
        """Whether an item's lines differ in their least quantity and their price, and in nothing else that is
        read.
        """
        differing = (
            {key for at, key in self.meanings.items() if len({self.lines[line][at] for line in lines}) > 1}
            if len(lines) > 1
            else set()
        )
        return differing - {"ignore"} == {"min_order", "unit_cost"}

    def _read_price_breaks(self, drafter: Drafter, draft: Draft, lines: list[int]) -> None:
        def read(key: str, line: int) -> float:
            (at,) = self.positions(key)
            return (
                drafter.term(draft, key, self.headers[at], self.lines[line][at], self.place(line, at)) or 0.0
            )

        (least, price), *breaks = sorted((read("min_order", line), read("unit_cost", line)) for line in lines)
        draft.terms |= {
            "min_order": least,
            "unit_cost": price,
            "price_breaks": [{"from": start, "unit": unit} for start, unit in breaks],
        }
        places = (self.place(line, self.positions("unit_cost")[0]) for line in lines)
        drafter.findings.warn(
            Message("The item's rows are read as price breaks."), *places, options=("repeats",)
        )

    def _items(self, findings: Findings) -> dict[str, tuple[int, list[int]]]:
        """For each id, the position that holds it and its lines."""
        at = next(iter(self.positions("id")), None)
        items: dict[str, tuple[int, list[int]]] = {}
        for line, cells in self.lines.items():
            if at is not None:
                id = self.ids.get(line) or text_of(cells[at])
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


def items_down(sheet: Sheet, layout: Layout, ids: dict[int, str], default_id: str) -> WideTable:
    meanings, lines = dict(enumerate(layout.meanings)), {index: sheet.rows[index] for index in ids}
    return WideTable(
        False, lines, layout.header, layout.header_row or 0, meanings, default_id, ids, sheet.copies
    )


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
                findings.leave_out(Message("No date"), index)
                del meanings[index]
        else:
            findings.warn(Message("A row with no forecast is left out."), (index, period or 0))
            findings.leave_out(Message("No quantity"), index)
    lines = {column: tuple(row[column] for row in sheet.rows) for column in columns}
    corner = "" if period is None else layout.header[period]
    return WideTable(True, lines, headers, period or 0, meanings, default_id, corner=corner)
