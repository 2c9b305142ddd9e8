"""The sum that ends an import, for a planner to check against the system that wrote the sheet."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from operator import itemgetter

from engine.importing.columns import Column
from engine.importing.drafts import Draft
from engine.importing.layout import Layout
from engine.importing.meanings import ROLE_NAMES, label_of, quantity_of
from engine.importing.topics import OTHER
from engine.messages import InputError, Message, joined
from engine.model.calendar import Calendar
from engine.model.mapping import Role
from engine.tables.findings import Findings
from engine.tables.labels import read_label
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Row, Sheet, excerpt, is_blank
from engine.tables.values import Numbers

_MOST_NAMED = 150


@dataclass(frozen=True)
class LeftOut:
    reason: str
    lines: int
    # As the sheet has them.
    units: float


@dataclass(frozen=True)
class SheetTally:
    role: Role
    # The name of the workbook's sheet.
    sheet: str
    system: str | None
    # All beneath the header that are not blank.
    lines: int
    left_out: tuple[LeftOut, ...]
    items: int
    # On the lines that count, and in the items. Packs, rounding and returns may set the two apart.
    units_read: float
    units: float
    committed: float
    dates: tuple[datetime.date, datetime.date] | None
    # Each meaning with its columns, and the headers of all other columns.
    taken: tuple[tuple[Message, str], ...]
    unused: tuple[str, ...]

    @property
    def counted(self) -> int:
        return self.lines - sum(part.lines for part in self.left_out)

    @property
    def _figures(self) -> list[str]:
        lines: list[str] = [
            Message("Lines: {lines:,} read, {counted:,} counted", lines=self.lines, counted=self.counted)
        ]
        if self.sheet:
            lines.insert(
                0, Message("Sheet “{name}”: {finding}", name=self.sheet, finding=ROLE_NAMES[self.role])
            )
        for part in self.left_out:
            count = Message("{lines:,} (units: {units:,.12g})", lines=part.lines, units=part.units)
            lines.append(
                Message(
                    "Lines left out: {count}. {reason}",
                    count=count if part.units else part.lines,
                    reason=part.reason,
                )
            )
        lines.append(Message("Items: {count:,}", count=self.items))
        has_units = self.role not in ("items", "promotions")
        if has_units and self.units == self.units_read:
            lines.append(Message("Units: {units:,.12g}", units=self.units))
        elif has_units:
            lines.append(
                Message(
                    "Units: {units:,.12g}, from {read:,.12g} on the lines counted",
                    units=self.units,
                    read=self.units_read,
                )
            )
        if self.committed:
            lines.append(
                Message("Committed: {units:,.12g}. Plans start from the rest.", units=self.committed)
            )
        if self.dates:
            lines.append(Message("Dates: {first} to {last}", first=self.dates[0], last=self.dates[1]))
        return lines

    @property
    def sentences(self) -> list[str]:
        lines = self._figures
        taken = joined(
            Message("{meaning} = {headers}", meaning=meaning, headers=at) for meaning, at in self.taken
        )
        lines.append(Message("Columns taken: {columns}", columns=taken))
        if self.unused:
            more = ["…"] if len(self.unused) > _MOST_NAMED else []
            lines.append(
                Message("Columns left out: {columns}", columns=", ".join([*self.unused[:_MOST_NAMED], *more]))
            )
        if self.system:
            lines.append(Message("The headers are those of {system}.", system=self.system))
        return lines


@dataclass(frozen=True)
class Reading:
    """What was read from one sheet."""

    layout: Layout
    # With the order of day and month that the sheet showed.
    options: ImportOptions
    # As `Lines` has rewritten it.
    sheet: Sheet
    all_drafts: list[Draft]
    calendar: Calendar | None
    # The first and the last of its periods' dates.
    dates: tuple[datetime.date, datetime.date] | None
    findings: Findings

    @property
    def drafts(self) -> list[Draft]:
        """Those without a bad cell."""
        return [draft for draft in self.all_drafts if draft.id not in self.findings.bad_items]

    def tally(self, unmatched: Iterable[str] = ()) -> SheetTally:
        """`unmatched` are the ids that turned out to be of no item."""
        layout, rows, lost = self.layout, self.sheet.rows, {*unmatched, *self.findings.bad_items}
        drafts = [draft for draft in self.drafts if draft.id not in lost]
        reasons = dict(self.findings.left_out)
        for draft in (draft for draft in self.all_drafts if draft.id in lost and layout.shape != "across"):
            is_bad = draft.id in self.findings.bad_items
            reason = (
                Message("The item has a bad cell") if is_bad else Message("The item is not in the scenario")
            )
            for index in draft.lines:
                reasons.setdefault(index, reason)
        read = [index for index in layout.body if not is_blank(rows[index])]
        by_reason: dict[str | None, list[Row]] = defaultdict(list)
        for index in read:
            by_reason[reasons.get(index)].append(rows[index])
        counted = by_reason.pop(None, [])
        return SheetTally(
            layout.role,
            self.sheet.name,
            layout.profile.system.name if layout.profile.system else None,
            len(read),
            tuple(LeftOut(reason or "", len(own), self._units(own)) for reason, own in by_reason.items()),
            len(drafts),
            self._units(counted),
            round(sum(_units_of(draft, layout.role) for draft in drafts), 3),
            sum(draft.terms.get("committed", 0) for draft in drafts),
            self._dates(counted),
            _taken(layout),
            tuple(
                self._described(layout.surveyed[c], counted)
                for c in layout.columns("ignore")
                if _is_there(layout.surveyed[c])
            ),
        )

    def _units(self, rows: list[Row]) -> float:
        layout, total = self.layout, 0.0
        columns = layout.columns(quantity_of(layout.role))
        numbers = Numbers(self.sheet, layout.top, columns, self.options.decimal, Findings())
        cells: Counter[Cell] = Counter()
        for column in columns:
            cells.update(map(itemgetter(column), rows))
        for cell, count in cells.items():
            for part in cell.split(";") if isinstance(cell, str) else [cell]:
                with suppress(InputError):
                    total += count * (
                        numbers.read(part.strip() if isinstance(part, str) else part, (0, 0)) or 0
                    )
        return round(total, 3)

    def _dates(self, rows: list[Row]) -> tuple[datetime.date, datetime.date] | None:
        if self.dates:
            return self.dates
        columns = self.layout.columns("due") or self.layout.columns("placed")
        labels = (
            read_label(cell, self.options.date_order or "dmy")
            for cell in {row[c] for row in rows for c in columns}
        )
        dates = [label.date for label in labels if label and label.dated]
        return (min(dates), max(dates)) if dates else None

    def _described(self, column: Column, rows: list[Row]) -> str:
        """A few repeated words that nothing explains are shown with their units, in case they matter."""
        is_telling = column.holds == "text" and column.topics <= {OTHER, "type", "status", "code"}
        if not (is_telling and self.layout.role != "items" and column.repeats and 1 < len(column.counts) < 5):
            return column.title
        totals = (
            f"{excerpt(label)}: {self._units([row for row in rows if row[column.index] == label]):.12g}"
            for label in column.counts
        )
        return f"{column.title} ({'; '.join(totals)})"


def _is_there(column: Column) -> bool:
    return column.header != "" or column.holds != "nothing"


def _units_of(draft: Draft, role: Role) -> float:
    if role == "stock":
        return draft.terms.get("on_hand", 0)
    if role == "orders":
        return sum(order["quantity"] for order in draft.terms.get("open_orders", ()))
    series = draft.forecast or draft.past.get("sold" if role == "history" else "forecast", [])
    return sum(value for value in series if value)


def _taken(layout: Layout) -> tuple[tuple[Message, str], ...]:
    """The role's own questions first: which product, when, and how many."""
    first = ("id", "period", "due", quantity_of(layout.role))
    taken = []
    for key in dict.fromkeys(
        key for key in (*first, *layout.meanings) if key != "ignore" and key in layout.meanings
    ):
        titles = [layout.surveyed[column].title for column in layout.columns(key)]
        is_run = len(titles) > 3 and key in ("forecast", "sd")
        taken.append(
            (label_of(key, layout.role), f"{titles[0]} … {titles[-1]}" if is_run else ", ".join(titles))
        )
    return tuple(taken)
