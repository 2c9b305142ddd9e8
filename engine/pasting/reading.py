"""Reads a pasted block. With names, headers or dates it is a sheet, and goes through the importer."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from engine.importing.choosing import detect_layout
from engine.importing.drafts import Draft
from engine.importing.headers import named
from engine.importing.meanings import TERMS
from engine.importing.reader import read_drafts
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.tables.clipboard import Block
from engine.tables.findings import Findings
from engine.tables.labels import any_label
from engine.tables.numbers import decimal_mark, readings
from engine.tables.options import ImportOptions
from engine.tables.sheet import Sheet, folded, text_of
from engine.tables.values import bare_digits, is_error, is_missing, is_number
from engine.terms.demand import FORECAST
from engine.terms.item_terms import COLUMN_TERMS
from engine.terms.term import Term

_UNNAMED = "\0"


@dataclass(frozen=True)
class PastedSeries:
    # A text for each period, by term.
    series: dict[Term, list[str]]
    # It runs along a row or has labels, and so is a forecast in its own right and no patch of cells.
    complete: bool
    labelled: bool = False
    calendar: Calendar | None = None
    name: str = ""
    notes: tuple[str, ...] = ()


def read_pasted(
    block: Block, terms: Sequence[Term], headings: Mapping[str, Term | None], decimal: str
) -> PastedSeries:
    """Bare figures take `terms` in turn. `headings` are the window's own; those of None are left out."""
    if not any(is_number(cell) for row in block for cell in row):
        raise InputError(Message("There are no numbers in what you pasted."))
    ways = (block, _turned(block))
    if not any(map(_is_labelled, ways)):
        return _bare(block, terms)
    outcomes: list[PastedSeries | InputError] = []
    for cells in [way for way in ways if len(way) == 1 and _starts_with_id(way[0])] or ways:
        try:
            outcomes.append(_as_sheet(cells, terms, headings, decimal))
        except InputError as error:
            outcomes.append(error)
    # Read the wrong way round, a forecast is several items or a single period.
    read = [outcome for outcome in outcomes if isinstance(outcome, PastedSeries)]
    best = max(
        read, key=lambda found: (_length(found), len(found.series), found.calendar is not None), default=None
    )
    errors = [outcome for outcome in outcomes if isinstance(outcome, InputError)]
    if best is None:
        raise errors[0]
    figures = sum(is_number(cell) for row in block for cell in row)
    if errors and _length(best) <= 2 and sum(map(len, best.series.values())) < figures:
        # The way round that leaves figures out is the wrong one, so the other's fault is the one to tell.
        raise errors[0]
    return best


def _length(found: PastedSeries) -> int:
    return max(map(len, found.series.values()))


def _turned(block: Block) -> Block:
    return [list(column) for column in zip(*block, strict=True)]


def _is_labelled(block: Block) -> bool:
    first = block[0]
    counts_periods = len(block) > 1 and len(first) > 3 and first == [str(n + 1) for n in range(len(first))]
    words = [cell for cell in first if not (is_number(cell) or is_missing(cell) or is_error(cell))]
    # One word in a line of figures is a slip, unless it leads them.
    return counts_periods or first[0] in words or len(words) * 2 > len(first) or _starts_with_id(first)


def _starts_with_id(line: list[str]) -> bool:
    """An id that is all digits shows by its leading zero, or by its size."""
    rest = [value for cell in line[1:] for value in readings(cell).values()]
    dwarfs = len(rest) > 2 and re.fullmatch("[0-9]{5,20}", line[0]) and int(line[0]) > 1000 * max(1, *rest)
    return bool(rest and (dwarfs or re.fullmatch(r"0\d+", line[0])))


def _bare(block: Block, terms: Sequence[Term]) -> PastedSeries:
    across = len(block[0]) > max(len(block), len(terms))
    lines = [line for line in (block if across else _turned(block)) if any(line)]
    if len(lines) > len(terms):
        raise InputError(
            Message(
                "You pasted {count:,} series of numbers, but there is room here for {room:,}. "
                "Use Import for several items.",
                count=len(lines),
                room=len(terms),
            )
        )
    return PastedSeries(
        {term: list(map(_figure, line)) for term, line in zip(terms, lines, strict=False)}, across
    )


def _figure(cell: str) -> str:
    return "" if is_missing(cell) else bare_digits(cell) if is_number(cell) and "%" not in cell else cell


def _is_dated_figures(block: Block, room: int) -> bool:
    """As the window's own table is copied: no headings, and a date before each row of figures."""
    labels = [any_label(row[0]) for row in block]
    are_figures = all(is_number(cell) for row in block for cell in row[1:])
    return (
        2 < len(block[0]) <= room + 1
        and len(block) > 1
        and are_figures
        and all(at and at.dated for at in labels)
    )


def _as_sheet(
    block: Block, terms: Sequence[Term], headings: Mapping[str, Term | None], decimal: str
) -> PastedSeries:
    sheet, findings = Sheet("", [tuple(row) for row in block]), Findings()
    mark = decimal_mark(cell for row in block for cell in row) or decimal
    keys = {folded(text): term.name if term else "ignore" for text, term in headings.items()}
    options = ImportOptions(
        role="forecast",
        columns={
            index: keys[folded(cell)]
            for index, cell in enumerate(block[0])
            if folded(cell) in keys and (len(block) > 1)
        },
        item_id=_UNNAMED,
        decimal="," if mark == "," else ".",
        blanks="zero",
    )
    if len(block) == 1 and _starts_with_id(block[0]):
        options = replace(options, header_row=0, layout="down", columns={0: "id"})
    elif _is_dated_figures(block, len(terms)):
        columns = dict(enumerate(["period", *(term.name for term in terms[: len(block[0]) - 1])]))
        options = replace(options, header_row=0, layout="long", columns=columns)
    layout = detect_layout(sheet, options)
    reading = read_drafts(sheet, layout, options, None, findings)
    drafts, calendar = reading.drafts, reading.calendar
    names = list(
        dict.fromkeys(draft.id for draft in drafts if draft.forecast) | dict.fromkeys(findings.bad_items)
    )
    if len(names) > 1:
        raise InputError(
            Message(
                "This looks like several items, such as “{name}”. Paste one item, or use Import.",
                name=names[-1][:40],
            )
        )
    if findings.errors:
        # The item is the one being pasted into, and needs no naming.
        raise InputError(
            *(
                replace(
                    error, message=getattr(error.message, "values", {}).get("problem", error.message)
                ).text
                for error in findings.errors[:3]
            )
        )
    series = _series(drafts[0], mark) if drafts else {}
    if not series:
        raise InputError(Message("The plan's columns cannot be pasted back. Paste a forecast."))
    # Without a column of ids, a header that means nothing else is the item's name.
    own = (
        [text_of(layout.header[column]) for column in layout.columns("forecast")]
        if layout.shape == "long"
        else []
    )
    texts = (drafts[0].id if drafts[0].id != _UNNAMED else "".join(own), drafts[0].terms.get("name", ""))
    name = " ".join(
        text
        for text in texts
        if text
        and not named(text)
        and folded(text) not in keys
        and not ((label := any_label(text)) and label.dated)
    )
    notes = tuple(finding.message for finding in findings.warnings if "header_row" not in finding.options)
    return PastedSeries(series, True, True, calendar, name, notes)


def _series(draft: Draft, mark: str) -> dict[Term, list[str]]:
    columns = {FORECAST: draft.forecast} if draft.forecast else {}
    for key, value in draft.terms.items():
        if (term := COLUMN_TERMS.get(TERMS[key].field)) is not None:
            values = value if isinstance(value, list) else [value] * max(len(draft.forecast), 1)
            columns[term] = [entry and entry * (100 if term.limits.percent else 1) for entry in values]
    return {
        term: ["" if value is None else f"{value:.15g}".replace(".", mark) for value in values]
        for term, values in columns.items()
    }
