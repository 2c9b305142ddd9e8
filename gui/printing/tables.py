"""A table that fits the page's width, and repeats its header on every page that it reaches."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QLineF, QRectF

from gui.core.theme import LIGHT
from gui.printing.canvas import FINE, Align, Canvas, Style
from gui.printing.pages import PageSetter, Strip

PADDING = 4.0
NARROWEST_WRAPPING, WIDEST_WRAPPING, BLANK_WIDTH = 64.0, 190.0, 52.0
WRITING_HEIGHT = 17.0
HEADER, CELL, KEY = Style(7, bold=True), Style(8), Style(8, bold=True)


@dataclass(frozen=True)
class PrintedColumn:
    title: str
    align: Align = "right"
    bold: bool = False
    # Users' text, which may take several lines.
    wraps: bool = False
    # To be filled in by hand.
    blank: bool = False
    # In place of the width that its cells need.
    width: float | None = None
    # Text that wraps is cut short after so many lines.
    most_lines: int = 4


def text_column(title: str, *, bold: bool = False) -> PrintedColumn:
    return PrintedColumn(title, "left", bold, wraps=True)


def blank_column(title: str) -> PrintedColumn:
    return PrintedColumn(title, "centre", blank=True, width=BLANK_WIDTH)


class PrintedRow(NamedTuple):
    # A cell may be a pair, whose second text is set small beneath the first.
    cells: Sequence[str | tuple[str, str]]
    marked: bool = False


def table(
    layout: PageSetter,
    columns: Sequence[PrintedColumn],
    rows: Sequence[PrintedRow],
    above: Sequence[Strip] = (),
) -> Iterator[Strip]:
    return TableSetter(layout, columns, rows).table(rows, above)


class TableSetter:
    """Columns that are wide enough for these rows. Several tables may share them."""

    def __init__(
        self, layout: PageSetter, columns: Sequence[PrintedColumn], rows: Sequence[PrintedRow]
    ) -> None:
        self._layout, self._columns = layout, columns
        needed = [
            column.width or self._needed_width(column, [row.cells[index] for row in rows])
            for index, column in enumerate(columns)
        ]
        self._widths = _fitted(needed, columns, layout.page_width)
        self._lefts = [0.0, *accumulate(self._widths)]
        self._lowest = WRITING_HEIGHT if any(column.blank for column in columns) else 0.0

    def table(self, rows: Sequence[PrintedRow], above: Sequence[Strip]) -> Iterator[Strip]:
        """`above`, such as a heading, is repeated along with the header."""
        header = (*above, self._header())
        yield from header
        for index, row in enumerate(rows):
            # A single row is not left alone at the top or the foot of a page.
            keep = len(rows) > 1 and index in (0, len(rows) - 2)
            yield replace(self._row(row), continues=header, keep_with_next=keep)

    def _needed_width(self, column: PrintedColumn, cells: Sequence[str | tuple[str, str]]) -> float:
        texts = {text for cell in cells for text in ((cell,) if isinstance(cell, str) else cell)}
        widths = [self._layout.width(text, KEY) for text in heapq.nlargest(8, texts, key=len)]
        widths += [self._layout.width(word, HEADER) for word in column.title.split(" ")]
        widths.append(0.6 * self._layout.width(column.title, HEADER))
        return min(max(widths) + 2 * PADDING + 1, WIDEST_WRAPPING)

    def _header(self) -> Strip:
        titles = [
            self._layout.wrapped(
                column.title, HEADER, max(width - 2 * PADDING, self._longest_word(column) + 1), 4
            )
            for column, width in zip(self._columns, self._widths, strict=True)
        ]
        height = 6 + HEADER.line * max(map(len, titles))

        def draw(canvas: Canvas, y: float) -> None:
            canvas.box(QRectF(0, y, self._lefts[-1], height), LIGHT.window)
            for column, left, width, lines in zip(
                self._columns, self._lefts, self._widths, titles, strict=False
            ):
                for index, line in enumerate(lines):
                    top = y + height - 3 - (len(lines) - index) * HEADER.line
                    canvas.text(left + PADDING, top, width - 2 * PADDING, line, HEADER, column.align)
            canvas.rule(0, y + height, self._lefts[-1], LIGHT.text, 0.7)

        return Strip(height + 0.4, draw, 4, keep_with_next=True)

    def _longest_word(self, column: PrintedColumn) -> float:
        return max(self._layout.width(word, HEADER) for word in column.title.split(" "))

    def _row(self, row: PrintedRow) -> Strip:
        cells, height = [], self._lowest
        for column, width, cell in zip(self._columns, self._widths, row.cells, strict=False):
            text, note = (cell, "") if isinstance(cell, str) else cell
            lines: Sequence[str] = (text,)
            if column.wraps:
                lines = self._layout.wrapped(
                    text, KEY if column.bold else CELL, width - 2 * PADDING, column.most_lines
                )
                note = self._layout.wrapped(note, FINE, width - 2 * PADDING, 1)[0]
            cells.append((lines, note))
            height = max(height, 3.5 + len(lines) * CELL.line + (FINE.line - 1 if note else 0))
        return Strip(height, partial(self._draw_row, cells, height, row.marked))

    def _draw_row(
        self, cells: list[tuple[Sequence[str], str]], height: float, marked: bool, canvas: Canvas, y: float
    ) -> None:
        if marked:
            written = sum(
                w for column, w in zip(self._columns, self._widths, strict=True) if not column.blank
            )
            canvas.box(QRectF(0, y + 0.3, written, height - 0.3), LIGHT.accent_soft)
        for column, left, width, (lines, note) in zip(
            self._columns, self._lefts, self._widths, cells, strict=False
        ):
            top = y + (height - len(lines) * CELL.line - (FINE.line - 1 if note else 0)) / 2
            for line in lines:
                canvas.text(
                    left + PADDING, top, width - 2 * PADDING, line, KEY if column.bold else CELL, column.align
                )
                top += CELL.line
            canvas.text(left + PADDING, top - 1, width - 2 * PADDING, note, FINE, column.align)
        for column, left, right in zip(self._columns, self._lefts, self._lefts[1:], strict=False):
            if column.blank:
                canvas.line(QLineF(left, y, left, y + height))
                canvas.line(QLineF(right, y, right, y + height))
        canvas.rule(0, y + height, self._lefts[-1])


def _fitted(needed: list[float], columns: Sequence[PrintedColumn], page_width: float) -> list[float]:
    """Spare room is shared out. If there is too little, the columns that wrap give way first."""
    excess = sum(needed) - page_width
    if excess <= 0:
        stretchy = [column.blank or column.width is None for column in columns]
        return [
            width - excess * does / max(sum(stretchy), 1)
            for width, does in zip(needed, stretchy, strict=True)
        ]
    slack = [max(0.0, w - NARROWEST_WRAPPING) * c.wraps for w, c in zip(needed, columns, strict=True)]
    taken = min(1.0, excess / sum(slack)) if any(slack) else 0.0
    widths = [width - taken * spare for width, spare in zip(needed, slack, strict=True)]
    return [width * page_width / sum(widths) for width in widths]
