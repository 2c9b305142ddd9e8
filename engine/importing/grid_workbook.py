"""The item grid as a workbook, which can be edited and imported again.

A hidden column holds a fingerprint of each cell of its row. So only the cells that were edited are taken in:
rounding changes nothing, nor does a figure that has moved on since the export, and an emptied cell is
cleared.
"""

import base64
import hashlib
import io
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from engine.editing.item_cells import CELL_TERMS, TermCell, cell_of, cleared, is_typed
from engine.editing.scenarios import with_changed_items
from engine.editing.values import with_values
from engine.exporting.sheets import ANY, TEXT, ExportColumn, new_book
from engine.importing.headers import named, understood
from engine.importing.ids import spelling_of
from engine.importing.qualifiers import Unit
from engine.importing.term_cells import NO_LIMIT, TermCells
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.tables.findings import Findings, TableError, refusal
from engine.tables.numbers import readings
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Sheet, excerpt, folded, is_blank, text_of
from engine.tables.values import Numbers, is_error
from engine.terms.term import Term

# It is never translated, since it is what tells such a sheet.
FINGERPRINTS = "Restock: as exported (do not edit)"
# In bytes: of the row's id, of a column's name, and of a cell. An edit passes unseen once in four billion.
_ID_SIZE, _NAME_SIZE, _PRINT_SIZE = 8, 3, 4
# Few enough to outlast being saved as CSV, which keeps only what a cell shows.
_DIGITS = 6
_MOST_ROWS_ABOVE = 20
_PERCENT = "0.0####%"
_BY_NAME = {term.name: term for term in CELL_TERMS.values() if term.in_sheets}

# The fingerprints of a row's cells that were not blank, by those of their columns' names.
Prints = dict[bytes, bytes]
# A column that is only there to be read: its title, and each item's cell.
FigureColumn = tuple[str, Callable[[Item], TermCell]]


def grid_workbook(
    items: Sequence[Item],
    columns: Sequence[Term | FigureColumn],
    calendar: Calendar | None = None,
    translate: Callable[[str], str] = str,
) -> bytes:
    """`columns` must include the id's. `translate` puts a `Message` in the planner's language."""
    headings = [_heading(column, calendar, translate) for column in columns]

    names = [_digest(_name_of(str(heading.title)), _NAME_SIZE) for heading in headings]

    def row(item: Item) -> list[TermCell]:
        cells = [cell_of(item, each) if isinstance(each, Term) else each[1](item) for each in columns]
        cells = [translate(cell) if isinstance(cell, str) else cell and _rounded(cell) for cell in cells]
        prints = (
            name + _fingerprint(cell) for name, cell in zip(names, cells, strict=True) if _plain_text(cell)
        )
        return [*cells, "r" + base64.b32encode(_digest(item.id) + b"".join(prints)).decode().rstrip("=")]

    with new_book(content := io.BytesIO(), translate) as book:
        book.add_table(Message("Items"), [*headings, ExportColumn(FINGERPRINTS, TEXT, 0)], map(row, items))
    return content.getvalue()


def _heading(
    column: Term | FigureColumn, calendar: Calendar | None, translate: Callable[[str], str]
) -> ExportColumn:
    if not isinstance(column, Term):
        return ExportColumn(column[0], ANY, 16)
    label = column.column_label or column.label
    if column.notation == "duration" and calendar:
        label = Message("{term} ({unit})", term=label, unit=column.unit_for(calendar))
    # In the planner's language, provided that importing knows it.
    is_known = not column.in_sheets or (named(translate(label)) or ("",))[0] == column.name
    style = TEXT if column.kind != "number" else _PERCENT if column.limits.percent else ANY
    return ExportColumn(
        translate(label) if is_known else f"{label}", style, 28 if column.key in ("name", "notes") else 14
    )


def _rounded(value: float) -> float:
    return round(value, 2) if abs(value) >= 10 ** (_DIGITS - 2) else float(f"{value:.{_DIGITS}g}")


def _name_of(header: str) -> str:
    found = named(header)
    return found[0] if found and found[0] in _BY_NAME else folded(header)


def _digest(text: str, size: int = _ID_SIZE) -> bytes:
    return hashlib.blake2b(text.encode(errors="replace"), digest_size=size).digest()


def _plain_text(cell: TermCell | Cell) -> str:
    """As it is after any spreadsheet has read and written it."""
    text = "" if cell is None else f"{cell + 0.0:.14g}" if isinstance(cell, int | float) else str(cell)
    kept = (
        letter for letter in unicodedata.normalize("NFC", text) if letter.isprintable() or letter.isspace()
    )
    return " ".join((text if text.isascii() and text.isprintable() else "".join(kept)).split())


def _fingerprint(cell: TermCell | Cell) -> bytes:
    return _digest(_plain_text(cell), _PRINT_SIZE)


def header_row_of(sheet: Sheet) -> int | None:
    """None unless the sheet is an exported grid."""
    return next((n for n, row in enumerate(sheet.rows[:_MOST_ROWS_ABOVE]) if FINGERPRINTS in row), None)


@dataclass
class EditedGrid:
    """Reads such a sheet into the scenario that it came from."""

    sheet: Sheet
    header_row: int
    into: Scenario
    options: ImportOptions
    findings: Findings
    # The ids of the items that are in the sheet, and those in the sheet that are in no item.
    listed: list[str] = field(default_factory=list)
    unmatched: list[str] = field(default_factory=list)
    # The names of the terms of which a cell was edited.
    edited: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._header = header = self.sheet.rows[self.header_row]
        self._names = [_name_of(text_of(cell)) for cell in header]
        self._name_prints = [_digest(name, _NAME_SIZE) for name in self._names]
        self._prints = header.index(FINGERPRINTS)
        # By column, the terms that an edit changes.
        self.terms: dict[int, Term] = {}
        for column, name in enumerate(self._names):
            place, heading = (self.header_row, column), understood(header[column])
            if (term := _BY_NAME.get(name)) and term in self.terms.values():
                raise refusal(Message("Two columns are “{term}”. Delete one.", term=term.label), place)
            if term and term.notation != "duration" and heading and heading.unit not in (None, Unit()):
                message = Message("An exported grid keeps its units. Give this column its heading back.")
                raise refusal(message, place)
            if term and (is_typed(term) or name == "id"):
                self.terms[column] = term
        if "id" not in self._names:
            raise refusal(
                Message("No column is clearly “{meaning}”. Choose it.", meaning=_BY_NAME["id"].label)
            )
        numeric = [column for column, term in self.terms.items() if term.kind == "number"]
        numbers = Numbers(self.sheet, self.header_row + 1, numeric, self.options.decimal, self.findings)
        calendar = self.into.calendar
        self._cells = TermCells(
            numbers, calendar, calendar.period if calendar else None, self.options, self.findings
        )
        self._suppliers = {spelling_of(each.id): each.id for each in self.into.suppliers}

    def scenario(self) -> Scenario:
        changed = []
        for number, item, prints in self._rows():
            self.findings.stop_if_cancelled()
            values = dict(self._edits(number, item, prints))
            if values and item.id not in self.findings.bad_items:
                try:
                    changed.append(with_values(item, values))
                except InputError as error:
                    columns = (column for column, term in self.terms.items() if term.key in values)
                    self.findings.reject(item.id, _without_item(error), *((number, c) for c in columns))
        if errors := self.findings.errors:
            raise TableError(*errors)
        return with_changed_items(self.into, changed)

    def _rows(self) -> Iterator[tuple[int, Item, Prints]]:
        by_print = {_digest(item.id): item for item in self.into.items}
        by_id, column, seen = {item.id: item for item in self.into.items}, self._names.index("id"), set[str]()
        for number, row in enumerate(self.sheet.rows[self.header_row + 1 :], self.header_row + 1):
            if is_blank(row):
                continue
            owner, prints = _decoded(text_of(row[self._prints]))
            item, place = by_print.get(owner), (number, column)
            if item is None or not _says(row[column], item.id):
                # A row that was added or given another id has no cell that is as it was exported.
                item, prints = by_id.get(text_of(row[column])), {}
            if item is None:
                self.unmatched.append(text_of(row[column]))
                self.findings.warn(Message("The item is not in the scenario, so its row is left out."), place)
            elif item.id in seen:
                self.findings.reject(item.id, Message("It has more than one row."), place)
            else:
                seen.add(item.id)
                self.listed.append(item.id)
                yield number, item, prints

    def _edits(self, number: int, item: Item, prints: Prints) -> Iterator[tuple[str, Any]]:
        for column, cell in enumerate(self.sheet.rows[number]):
            exported = prints.get(self._name_prints[column])
            is_as_exported = exported in map(_fingerprint, _forms(cell)) if exported else cell == ""
            if is_as_exported or column == self._prints or self._names[column] == "id":
                continue
            term, place = self.terms.get(column), (number, column)
            if term is None and cell != "":
                header = excerpt(self._header[column])
                text = Message("“{header}” cannot be changed here, and is left out.", header=header)
                self.findings.warn(text, place)
            elif term and not _says(cell, cell_of(item, term)):
                yield from self._edit(item, term, cell, place)

    def _edit(self, item: Item, term: Term, cell: Cell, place: tuple[int, int]) -> Iterator[tuple[str, Any]]:
        if cell == "" and term.key == "on_hand":
            self.findings.warn(Message("A blank is no count, so the stock stays as it is."), place)
            return
        header = self._header[place[1]]
        key = self._cells.key_of(term.name, header, cell)
        try:
            if is_error(cell) and term.kind != "text":
                raise InputError(Message("“{text}” is not a number", text=excerpt(cell)))
            value = self._cells.read(key, header, cell, place) if cell != "" else None
        except TableError:
            raise
        except InputError as error:
            cause = Message("{field}: {cause}", field=term.label, cause=error.problems[0])
            self.findings.reject(item.id, cause, place)
            return
        if value is None and cell != "" and term.kind != "supplier":
            # Such as "n/a" or "by period": it gives no value, and does not say to clear one.
            self.findings.warn(
                Message("“{text}” is no value, so the term stays as it is.", text=excerpt(cell)), place
            )
            return
        if term.kind == "supplier" and value and all(each.id != value for each in self.into.suppliers):
            value = self._suppliers.setdefault(spelling_of(value), value)
        if term.limits.whole and isinstance(value, float) and value.is_integer():
            value = int(value)
        self.edited.add(key)
        yield _BY_NAME[key].key, cleared(term) if value in (None, NO_LIMIT) else value


def _decoded(text: str) -> tuple[bytes, Prints]:
    """The fingerprint of the row's item, and those of its cells."""
    try:
        content = base64.b32decode(text[1:] + "=" * (-len(text[1:]) % 8))
    except ValueError:
        return b"", {}
    step = _NAME_SIZE + _PRINT_SIZE
    entries = (content[start : start + step] for start in range(_ID_SIZE, len(content), step))
    return content[:_ID_SIZE], {entry[:_NAME_SIZE]: entry[_NAME_SIZE:] for entry in entries}


def _forms(cell: Cell) -> Iterator[Cell]:
    """The cell, and the numbers that it may stand for once it has been saved as text."""
    yield cell
    if isinstance(cell, str) and cell:
        scale = 100 if "%" in cell else 1
        yield from (value / scale for value in readings(cell.strip("% \N{NO-BREAK SPACE}")).values())


def _says(cell: Cell, now: TermCell) -> bool:
    """Whether the cell is what the item has now. A spreadsheet that opens a CSV makes 417 of 00417."""
    if isinstance(now, str) and now.isdigit() and text_of(cell) == now.lstrip("0"):
        return True
    return _plain_text(cell) == _plain_text(now)


def _without_item(error: InputError) -> str:
    problem = error.problems[0]
    return problem.values.get("problem", problem) if isinstance(problem, Message) else problem
