"""How a sheet is laid out: what it is, its header row, its shape and what each column means."""

from dataclasses import dataclass
from typing import Any

from engine.importing import shapes
from engine.importing.captions import periods_and_captions
from engine.importing.columns import Column, survey
from engine.importing.header_row import find_header_row, table_end
from engine.importing.headers import plain
from engine.importing.lists import listed_meanings
from engine.importing.meanings import MEANINGS, ORDER_PARTS, SERIES_ROLES, TERMS
from engine.importing.roles import Guess, guess_role
from engine.messages import Message, listed
from engine.model.mapping import Role, Shape
from engine.model.scenario import Scenario
from engine.tables.findings import refusal
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Row, Sheet, column_name, folded, is_blank, text_of

# For each shape, the meanings that several columns can have at once.
SHARED = {"down": ("ignore", "forecast", "sd"), "across": ("ignore", "forecast"), "long": ("ignore",)}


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
    # For each column, a key of `MEANINGS`.
    meanings: tuple[str, ...]
    surveyed: list[Column]
    # The columns whose meaning the planner chose.
    chosen: frozenset[int]

    @property
    def top(self) -> int:
        """The first row of data."""
        return self.body.start

    @property
    def fitting(self) -> tuple[str, ...]:
        """The meanings that a column can have."""
        if self.shape == "across":
            return ("ignore", "period", "forecast")
        if self.role not in SERIES_ROLES:
            return ("ignore", "id", *TERMS, *(ORDER_PARTS if self.role == "orders" else ()))
        if self.shape == "down":
            return ("ignore", "id", "forecast", *TERMS)
        beside = ("past_forecast", "out_of_stock") if self.role == "history" else ("lower", "upper")
        return ("ignore", "id", "period", "year", "forecast", *beside, *TERMS)

    def columns(self, meaning: str) -> list[int]:
        return [column for column, key in enumerate(self.meanings) if key == meaning]

    def column(self, meaning: str) -> int | None:
        return self.meanings.index(meaning) if meaning in self.meanings else None

    def period_cells(self, sheet: Sheet) -> list[Cell]:
        if (column := self.column("period")) is not None:
            return [row[column] for row in sheet.rows[self.top : self.body.stop]]
        return [self.header[column] for column in self.columns("forecast")] if self.shape == "down" else []


def detect_layout(sheet: Sheet, options: ImportOptions, into: Scenario | None = None) -> Layout:
    """What the options say, and for the rest what the sheet suggests."""
    header_row = find_header_row(sheet) if options.header_row is None else options.header_row - 1
    if header_row is not None and not -1 <= header_row < len(sheet.rows):
        raise refusal(Message("The sheet has no row {row}.", row=header_row + 1), options=("header_row",))
    header_row = None if header_row == -1 else header_row
    body = range(0 if header_row is None else header_row + 1, table_end(sheet, header_row))
    header, captions = periods_and_captions(sheet, header_row)
    columns = survey(sheet, body, header, captions)
    chosen = _chosen(sheet.rows[header_row] if header_row is not None else header, captions, options)
    for index, key in chosen.items():
        if key != "forecast":
            columns[index].meaning, columns[index].rank = key, -1
    role = options.role
    shape = options.layout or shapes.shape_of(columns)
    found = _with_choices(
        _series_meanings(columns, shape, role or "forecast", options, chosen), chosen, shape
    )
    sample = [row for row in sheet.rows[body.start : min(body.stop, body.start + 5_000)] if not is_blank(row)]
    guess = guess_role(columns, shape, found, sample, into)
    # Naming a layout or a forecast column says what the sheet is.
    if "forecast" in found.values() and (options.layout or "forecast" in chosen.values()):
        guess = Guess("forecast", True)
    role = role or guess.role
    if role not in SERIES_ROLES and not (shape == "across" and options.layout):
        shape, found = "down", _with_choices(listed_meanings(columns, role, chosen), chosen, "down")
    meanings = tuple(found.get(index, "ignore") for index in range(len(header)))
    return Layout(role, guess, header_row, body, header, shape, meanings, columns, frozenset(chosen))


def _series_meanings(
    columns: list[Column], shape: Shape, role: Role, options: ImportOptions, chosen: dict[int, str]
) -> dict[int, str]:
    if shape == "long":
        return shapes.long(columns, role, options, chosen)
    if shape == "across":
        return shapes.across(columns)
    # Where the planner has picked among captioned columns, there is nothing left to ask.
    picked = any(key == "forecast" and columns[index].caption != "" for index, key in chosen.items())
    return shapes.down([c for c in columns if not (picked and c.caption != "")], role, options, chosen)


def _with_choices(found: dict[int, str], chosen: dict[int, str], shape: Shape) -> dict[int, str]:
    """A choice takes its meaning from the column that was guessed, unless many columns can share it."""
    taken = set(chosen.values()).difference(SHARED[shape])
    return {index: key for index, key in found.items() if key not in taken} | chosen


def _chosen(header: Row, captions: Row, options: ImportOptions) -> dict[int, str]:
    choices = list(options.columns.items())
    if options.model and plain(options.model) not in map(plain, captions):
        choices.append((options.model, "forecast"))
    for _, meaning in choices:
        if meaning not in MEANINGS:
            raise refusal(Message("A column cannot mean “{meaning}”.", meaning=meaning), options=("columns",))
    return {column_named(header, name): "forecast" if key == "sold" else key for name, key in choices}


def column_named(header: Row, name: Any) -> int:
    """The column with this header, letter, or index from 0."""
    matches = [name] if isinstance(name, int) and name < len(header) else []
    matches = matches or [index for index, cell in enumerate(header) if folded(cell) == folded(str(name))]
    matches = matches or [index for index in range(len(header)) if column_name(index) == str(name).upper()]
    if not matches:
        headers = listed((text_of(cell) for cell in header if cell != ""), 12)
        raise refusal(Message("There is no column “{name}”, only: {headers}", name=name, headers=headers))
    return matches[0]
