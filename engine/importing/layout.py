"""The mapping that was chosen for a sheet: what it is, what each column means, and which lines count."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from engine.importing.columns import Column
from engine.importing.meanings import LINE_PARTS, ORDER_PARTS, SERIES_ROLES, TERMS
from engine.importing.profile import Profile
from engine.messages import Message, listed
from engine.model.mapping import Effect, Role, Shape, Sign
from engine.tables.findings import Finding, refusal
from engine.tables.sheet import Cell, Row, Sheet, column_name, folded, text_of

_SEVERAL = ("ignore", "status", "void", "returned", "unusable")
# For each shape, the meanings that several columns can have at once.
SHARED = {"down": (*_SEVERAL, "forecast", "sd"), "across": ("ignore", "forecast"), "long": _SEVERAL}


class Guess(NamedTuple):
    role: Role
    # Whether the sheet can be nothing else, so that nobody need be asked.
    is_clear: bool


def label_key(label: Cell) -> str:
    """Paid, PAID and "paid." are one label."""
    return folded(label).strip(". ")


@dataclass(frozen=True)
class LineLabel:
    """A value in a column of statuses, units or currencies, and what it does to its lines."""

    column: int
    label: Cell
    # None until the planner says.
    effect: Effect | None
    lines: int
    units: float

    @property
    def key(self) -> str:
        return label_key(self.label)


@dataclass(frozen=True)
class Layout:
    role: Role
    # What the sheet itself suggests, whatever role it was given.
    guess: Guess
    # From 0; None if there is no header.
    header_row: int | None
    # The rows beneath it, up to any other table.
    body: range
    header: Row
    shape: Shape
    profile: Profile
    # For each column, a key of `MEANINGS`.
    meanings: tuple[str, ...]
    labels: tuple[LineLabel, ...]
    sign: Sign
    # The columns whose meaning the planner chose, and those that won against a rival by their cells.
    chosen: frozenset[int]
    contested: frozenset[int]
    # Nothing is read until these are answered.
    questions: tuple[Finding, ...]

    @property
    def surveyed(self) -> list[Column]:
        return self.profile.columns

    @property
    def top(self) -> int:
        """The first row of data."""
        return self.body.start

    @property
    def fitting(self) -> tuple[str, ...]:
        """The meanings that a column can have."""
        if self.shape == "across":
            return ("ignore", "period", "forecast")
        if self.role == "promotions":
            return ("ignore", "id", "name", "location", "period", "until", "price", "promotion", "uplift")
        parts = LINE_PARTS.get(self.role, ())
        prices = ("currency", "price_unit")
        if self.role not in SERIES_ROLES:
            return ("ignore", "id", *TERMS, *(ORDER_PARTS if self.role == "orders" else ()), *parts, *prices)
        if self.shape == "down":
            return ("ignore", "id", "forecast", *TERMS, *prices)
        beside = parts if self.role == "history" else ("lower", "upper")
        return ("ignore", "id", "period", "year", "forecast", *beside, *TERMS, *prices)

    def columns(self, meaning: str) -> list[int]:
        return [column for column, key in enumerate(self.meanings) if key == meaning]

    def column(self, meaning: str) -> int | None:
        return self.meanings.index(meaning) if meaning in self.meanings else None

    def period_cells(self, sheet: Sheet) -> list[Cell]:
        if (column := self.column("period")) is not None:
            return [row[column] for row in sheet.rows[self.top : self.body.stop]]
        return [self.header[column] for column in self.columns("forecast")] if self.shape == "down" else []


def column_named(header: Row, name: Any) -> int:
    """The column with this header, letter, or index from 0."""
    matches = [name] if isinstance(name, int) and name < len(header) else []
    matches = matches or [index for index, cell in enumerate(header) if folded(cell) == folded(str(name))]
    matches = matches or [index for index in range(len(header)) if column_name(index) == str(name).upper()]
    if not matches:
        headers = listed((text_of(cell) for cell in header if cell != ""), 12)
        raise refusal(Message("There is no column “{name}”, only: {headers}", name=name, headers=headers))
    return matches[0]
