"""Titles, paragraphs, key figures and lists of facts, as strips."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QRectF

from gui.core.theme import LIGHT
from gui.printing.canvas import BODY, FINE, NOTE, SMALL, Canvas, Style
from gui.printing.pages import PageSetter, Strip

TITLE, SUBTITLE = Style(19, bold=True), Style(10, color=LIGHT.muted)
HEADING, FIGURE = Style(10, bold=True), Style(14, bold=True)
GAP = 7.0
Fact = tuple[str, str]


class Figure(NamedTuple):
    label: str
    value: str
    note: str = ""


def paragraph(
    layout: PageSetter,
    text: str,
    style: Style = BODY,
    *,
    space: float = 3,
    lines: int = 40,
    keep: bool = False,
) -> Iterator[Strip]:
    width = layout.page_width

    def draw(line: str, canvas: Canvas, y: float) -> None:
        canvas.text(0, y, width, line, style)

    for index, line in enumerate(layout.wrapped(text, style, width, lines)):
        yield Strip(style.line, partial(draw, line), 0 if index else space, keep)


def title(layout: PageSetter, text: str, details: Iterable[str]) -> Iterator[Strip]:
    yield from paragraph(layout, text, TITLE, space=0, lines=3)
    yield from paragraph(layout, " · ".join(filter(None, details)), SUBTITLE, space=0, lines=3)


def heading(layout: PageSetter, text: str) -> list[Strip]:
    return list(paragraph(layout, text, HEADING, space=11, lines=2, keep=True))


def figures(layout: PageSetter, tiles: Sequence[Figure]) -> Strip:
    width, height = (
        (layout.page_width + GAP) / len(tiles) - GAP,
        47 if any(tile.note for tile in tiles) else 37,
    )

    def draw(canvas: Canvas, y: float) -> None:
        for index, tile in enumerate(tiles):
            x = index * (width + GAP)
            canvas.box(QRectF(x, y, width, height), outline=LIGHT.border, radius=4, weight=0.7)
            canvas.text(x + GAP, y + 4, width - 2 * GAP, tile.label, NOTE)
            canvas.text(x + GAP, y + 14, width - 2 * GAP, tile.value, FIGURE)
            canvas.text(x + GAP, y + 33, width - 2 * GAP, tile.note, FINE)

    return Strip(height, draw, 8)


def callout(
    layout: PageSetter, texts: Sequence[tuple[str, Style]], *, warning: bool = False
) -> Iterator[Strip]:
    """Paragraphs on a tinted band."""
    fill, edge = (LIGHT.warning_soft, LIGHT.warning) if warning else (LIGHT.accent_soft, LIGHT.accent)
    width, inset, padding = layout.page_width, 10.0, 5.0

    def draw(lines: list[str], style: Style, top: float, height: float, canvas: Canvas, y: float) -> None:
        # The bands overlap a little, so that no viewer shows a seam between them.
        canvas.box(QRectF(0, y, width, height + 0.4), fill)
        canvas.box(QRectF(0, y, 2.5, height + 0.4), edge)
        for index, line in enumerate(lines):
            canvas.text(inset, y + top + index * style.line, width - 2 * inset, line, style)

    for index, (text, style) in enumerate(texts):
        lines = layout.wrapped(text, style, width - 2 * inset, 20)
        first, last = index == 0, index == len(texts) - 1
        top = padding if first else 1.5
        height = top + len(lines) * style.line + padding * last
        yield Strip(height, partial(draw, lines, style, top, height), GAP * first, first and not last)


def facts(layout: PageSetter, pairs: Sequence[Fact], last: Sequence[Fact]) -> Iterator[Strip]:
    """Labels and values in two columns, to be read downwards. A long value, or a last, gets a whole row."""
    half = (layout.page_width - 2 * GAP) / 2
    labels = min(0.45 * half, max(layout.width(label, NOTE) for label, _ in (*pairs, *last)) + GAP)
    short = [pair for pair in pairs if layout.width(pair[1], SMALL) <= half - labels]
    depth = math.ceil(len(short) / 2)
    rows = [(short[row::depth], half) for row in range(depth)]
    rows += [([pair], layout.page_width) for pair in (*pairs, *last) if pair not in short]

    def draw(cells: list[tuple[str, list[str]]], width: float, canvas: Canvas, y: float) -> None:
        for column, (label, lines) in enumerate(cells):
            x = column * (half + 2 * GAP)
            canvas.rule(x, y, width, LIGHT.grid)
            canvas.text(x, y + 1.2, labels - 3, label, NOTE)
            for index, line in enumerate(lines):
                canvas.text(x + labels, y + 1.2 + index * SMALL.line, width - labels, line, SMALL)

    for index, (row, width) in enumerate(rows):
        cells = [(label, layout.wrapped(value, SMALL, width - labels, 25)) for label, value in row]
        height = 2.4 + SMALL.line * len(cells[0][1])
        yield Strip(
            height,
            partial(draw, cells, width),
            0 if index else 3,
            keep_with_next=index < min(depth, len(rows) - 1),
        )
