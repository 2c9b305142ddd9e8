"""Leaves each line out, or brings it to plain units, as the layout says."""

import re
from collections.abc import Mapping
from dataclasses import replace

from engine.importing.columns import yes_or_no
from engine.importing.how_many import is_free_stock
from engine.importing.layout import Layout
from engine.importing.meanings import MONEY_TERMS, quantity_of
from engine.messages import InputError, Message
from engine.model.mapping import Effect
from engine.tables.findings import Findings, TableError
from engine.tables.sheet import Cell, Row, Sheet, excerpt, text_of
from engine.tables.values import Numbers, is_missing

_REWRITING = ("returned", "amount", "unusable", "available", "committed", "factor", "price_unit", "received")


class Lines:
    """After it, the readers of a long or a wide table need know nothing of statuses, signs or units."""

    def __init__(
        self, layout: Layout, numbers: Numbers, packs: Mapping[str, int], findings: Findings
    ) -> None:
        """`packs` has the pack sizes by id, and under "" that of new items."""
        self._layout, self._numbers, self._packs, self._findings = layout, numbers, packs, findings
        self._quantities = layout.columns(quantity_of(layout.role))
        self._at = {key: layout.columns(key) for key in (*_REWRITING, "void", "pack_size", "on_hand")}
        self._prices = [column for column, key in enumerate(layout.meanings) if key in MONEY_TERMS]
        self._effects: dict[int, dict[Cell, Effect]] = {}
        for label in layout.labels:
            if label.effect not in (None, "count", 1):
                self._effects.setdefault(label.column, {})[label.label] = label.effect or "count"

    def applied(self, sheet: Sheet, ids: dict[int, str]) -> tuple[Sheet, dict[int, str]]:
        """The sheet with those lines' figures, and the ids of the lines that count."""
        layout = self._layout
        rewrites = layout.sign != "plus" or any(self._at[key] for key in _REWRITING)
        if not (rewrites or self._effects or self._at["void"]):
            return sheet, ids
        rows, counted = list(sheet.rows), {}
        for index, id in ids.items():
            if index % 4096 == 0:
                self._findings.stop_if_cancelled()
            row = rows[index]
            effects = {c: effect for c, known in self._effects.items() if (effect := known.get(row[c]))}
            if self._is_left_out(index, row, effects):
                continue
            if rewrites or effects:
                rows[index] = self._rewritten(index, id, row, effects)
            counted[index] = id
        if layout.sign != "plus":
            self._findings.warn(
                Message("Sales have a minus sign here, and are read without it."), options=("sign",)
            )
        return replace(sheet, rows=rows), counted

    def _is_left_out(self, index: int, row: Row, effects: dict[int, Effect]) -> bool:
        columns = self._layout.surveyed
        for column in (column for column, effect in effects.items() if effect == "skip"):
            reason = Message(
                "“{header}” is “{label}”", header=columns[column].title, label=excerpt(row[column])
            )
            self._findings.leave_out(reason, index)
            return True
        for column in self._at["void"]:
            if not is_missing(row[column]) and row[column] != "-" and yes_or_no(row[column]) is not False:
                self._findings.leave_out(Message("Marked in “{header}”", header=columns[column].title), index)
                return True
        if self._layout.sign == "minus-only" and all(
            (self._number(index, row, c) or 0) > 0 for c in self._quantities
        ):
            self._findings.leave_out(Message("No minus sign"), index)
            return True
        return False

    def _number(self, index: int, row: Row, column: int) -> float | None:
        """None also for a bad cell, which stays as it is for the reader to report."""
        try:
            return self._numbers.read(row[column], (index, column))
        except TableError:
            raise
        except InputError:
            return None

    def _sum(self, index: int, id: str, row: Row, key: str) -> float:
        total = 0.0
        for column in self._at[key]:
            try:
                total += abs(self._numbers.read(row[column], (index, column)) or 0)
            except TableError:
                raise
            except InputError as error:
                self._findings.reject(id, error.problems[0], (index, column))
        return total

    def _rewritten(self, index: int, id: str, row: Row, effects: dict[int, Effect]) -> Row:
        layout, cells = self._layout, list(row)
        size, rate = self._sum(index, id, row, "factor") or 1.0, 1.0
        for column, effect in effects.items():
            if layout.meanings[column] == "currency":
                rate = 1.0 if isinstance(effect, str) else effect
            elif effect == "pack":
                size *= self._pack(index, id, row, column)
            elif not isinstance(effect, str):
                size *= effect
        for column in self._quantities:
            if (units := self._number(index, row, column)) is not None:
                units = 0.0 - units if layout.sign != "plus" else units
                if layout.sign == "minus-only":
                    units = max(units, 0.0)
                if "return" in effects.values() or any(
                    (self._number(index, row, c) or 0) < 0 for c in self._at["amount"]
                ):
                    units = -abs(units)
                if returned := self._sum(index, id, row, "returned"):
                    units = max(units - returned, 0.0) if layout.role == "orders" else units - returned
                cells[column] = units * size
        for column in self._at["received"]:
            if received := self._number(index, row, column):
                ordered = self._number(index, row, self._quantities[0]) or 0
                is_share = "percent" in layout.surveyed[column].topics
                cells[column] = round(ordered * received / 100 if is_share else received, 6) * size
        for column in self._at["on_hand"]:
            if (stock := self._number(index, tuple(cells), column)) is not None:
                cells[column] = stock = stock - self._sum(index, id, row, "unusable") * size
                for part in self._at["committed"]:
                    cells[part] = self._sum(index, id, row, "committed") * size
                for part in self._at["available"]:
                    free = self._number(index, row, part)
                    cells[part] = 0.0 if free is None else max(stock - free * size, 0.0)
        per = self._price_unit(index, row)
        for column in self._prices if (rate, per, size) != (1, 1, 1) else ():
            if price := self._number(index, row, column):
                is_cost = layout.meanings[column] == "unit_cost"
                for_a_line = size if is_cost or layout.meanings[column] == "selling_price" else 1
                cells[column] = float(f"{price * rate / for_a_line / (per if is_cost else 1):.12g}")
        return tuple(cells)

    def _price_unit(self, index: int, row: Row) -> float:
        """The cell may be 100, "per 100" or "each"."""
        for column in self._at["price_unit"]:
            return (
                self._number(index, row, column) or float(re.sub(r"\D", "", text_of(row[column])) or 0) or 1.0
            )
        return 1.0

    def _pack(self, index: int, id: str, row: Row, column: int) -> float:
        pack = self._sum(index, id, row, "pack_size") or self._packs.get(id, self._packs.get("", 1))
        if pack == 1:
            text = Message("The item has no pack size, so a pack counts as one unit.")
            self._findings.doubt(text, (index, column), options=("lines",))
        return pack


def as_read(layout: Layout) -> Layout:
    """`Lines` has made what is available into what is committed."""
    return replace(
        layout, meanings=tuple("committed" if key == "available" else key for key in layout.meanings)
    )


def counts_free_stock(layout: Layout) -> bool:
    column = layout.column("on_hand")
    return column is not None and is_free_stock(layout.surveyed[column])
