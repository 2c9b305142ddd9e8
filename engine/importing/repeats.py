"""Rows of one item and period. They are added up by a rule or by the planner's word, never on a guess."""

from collections.abc import Sequence

from engine.importing.headers import named
from engine.importing.layout import Layout
from engine.importing.topics import says_forecast
from engine.messages import Message, listed
from engine.tables.findings import Findings, TableError, refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Place, Row, column_name, excerpt, folded

# `Lines` has left out the statuses that do not count, and made the units alike.
_PARTS_OF_STOCK = ("location", "status", "uom", "sell_by")


class Repeats:
    def __init__(self, layout: Layout, options: ImportOptions, findings: Findings) -> None:
        self._layout, self._rule, self._findings = layout, options.repeats, findings
        self._labels = [
            column
            for column in layout.surveyed
            if layout.shape != "across"
            and layout.meanings[column.index] in ("ignore", *_PARTS_OF_STOCK)
            and (
                column.holds != "numbers"
                or layout.meanings[column.index] == "location"
                or column.speaks_of("market", "lot")
            )
        ]
        self._adds_anything = layout.role != "items" and not {
            "forecast",
            "on_hand",
            "open_orders",
        }.isdisjoint(layout.meanings)

    def counted(self, id: str, lines: list[int], cells: Sequence[Row], places: Sequence[Place]) -> list[int]:
        """Which of these lines count. `cells` and `places` go with `lines`."""
        warn, options = self._findings.warn, ("repeats",)
        if self._rule == "first":
            warn(Message("Repeats: only the first counts."), *places[1:], options=options)
            self._leave_out(places[1:])
            return lines[:1]
        if self._rule == "last":
            warn(Message("Repeats: only the last counts."), *places[:-1], options=options)
            self._leave_out(places[:-1])
            return lines[-1:]
        if self._rule == "add" or not self._adds_anything:
            return lines
        layout = self._layout
        differing = [column for column in self._labels if len({row[column.index] for row in cells}) > 1]
        if layout.role == "orders" or (layout.role == "history" and layout.shape == "long"):
            # Each line is an event of its own, unless the lines are of different places or kinds.
            for column in differing if layout.role == "history" else ():
                kinds = column.speaks_of("version") or any(
                    says_forecast(row[column.index]) and named(row[column.index]) for row in cells
                )
                if kinds or layout.meanings[column.index] == "location":
                    raise self._unclear(id, column.index, cells, places)
            return lines
        series = layout.columns("forecast")
        if len(set(cells)) == 1 and series and (len(series) > 1 or says_forecast(layout.header[series[0]])):
            warn(Message("An exact copy of an earlier entry counts once."), *places[1:], options=options)
            self._leave_out(places[1:])
            return lines[:1]
        parts = [
            column
            for column in differing
            if (
                column.speaks_of("lot") or layout.meanings[column.index] in _PARTS_OF_STOCK
                if layout.role == "stock"
                else column.speaks_of("market")
            )
            and not any(folded(row[column.index]) in ("all", "tumu", "hepsi") for row in cells)
        ]
        others = [
            c
            for c in differing
            if c not in parts and (layout.role != "stock" or not parts or c.speaks_of("status", "state"))
        ]
        if others or not parts:
            raise self._unclear(id, others[0].index if others else None, cells, places)
        warn(
            Message(
                "The item's rows differ in “{header}”, and are added up.", header=excerpt(parts[0].header)
            ),
            *places,
            options=("rows", "repeats"),
        )
        return lines

    def _leave_out(self, places: Sequence[Place]) -> None:
        if self._layout.shape != "across":
            self._findings.leave_out(Message("A repeat"), *(row for row, _ in places))

    def _unclear(
        self, id: str, column: int | None, cells: Sequence[Row], places: Sequence[Place]
    ) -> TableError:
        if column is None:
            message = Message(
                "Item “{item}” is repeated. Say whether to add its rows up, or which to keep.",
                item=excerpt(id),
            )
            return refusal(message, *places, options=("repeats", "role"))
        message = Message(
            "Item “{item}” has rows that differ in “{header}”: {labels}. Choose the rows with one label, "
            "make that column the location or the id, or add the rows up.",
            item=excerpt(id),
            header=excerpt(self._layout.header[column]) or column_name(column),
            labels=listed(dict.fromkeys(excerpt(row[column]) for row in cells), 4),
        )
        return refusal(message, *((row, column) for row, _ in places), options=("rows", "columns", "repeats"))
