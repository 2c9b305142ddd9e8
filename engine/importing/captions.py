"""Headers that say both when and what, in one cell ("Jan-27 value") or in two rows."""

import re
from itertools import pairwise

from engine.importing.headers import named, understood
from engine.importing.qualifiers import class_of, tokens
from engine.tables.labels import SPREAD_WORDS, any_label
from engine.tables.sheet import Cell, Row, Sheet, text_of

_CAPTION_CLASSES = ("count", "packs", "money", "thousand", "percent")


def is_period(cell: Cell) -> bool:
    return (label := any_label(cell)) is not None and label.is_period


def periods_and_captions(sheet: Sheet, header_row: int | None) -> tuple[Row, Row]:
    """Each column's header, which for a period is the period alone, and what else is said of it."""
    blank: Row = ("",) * sheet.width
    if header_row is None:
        return blank, blank
    lower = sheet.rows[header_row]
    upper = sheet.rows[header_row - 1] if header_row else blank
    if heads_pairs(upper, lower):
        spread = _spread_right(upper)
        pairs = [
            (top, own) if is_period(top) else (own or top, "") for top, own in zip(spread, lower, strict=True)
        ]
    else:
        pairs = [_split(cell) for cell in lower]
        dated = [is_period(period) for period, _ in pairs]
        over = _spread_right(
            tuple(cell if is_dated else "" for cell, is_dated in zip(upper, dated, strict=True))
        )
        if years := _with_years([period for period, _ in pairs], over, dated):
            pairs = [(period, caption) for period, (_, caption) in zip(years, pairs, strict=True)]
        elif any(map(understood, over)):
            pairs = [
                (p, caption or (top if d else ""))
                for (p, caption), top, d in zip(pairs, over, dated, strict=True)
            ]
        if any(dated):
            pairs = [
                (p if p != "" or not named(top) else top, c) for (p, c), top in zip(pairs, upper, strict=True)
            ]
    header, captions = zip(*pairs, strict=True)
    return header, captions


def heads_pairs(upper: Row, lower: Row) -> bool:
    """Whether periods stand over words that come round again under each, such as Qty and Value."""
    under = [
        own for top, own in zip(_spread_right(upper), lower, strict=True) if is_period(top) and own != ""
    ]
    words = [
        cell
        for cell in under
        if isinstance(cell, str) and re.search(r"[^\W\d]|[$€£₺]", cell) and not is_period(cell)
    ]
    return len(words) == len(under) >= 2 * len(set(words)) > 0 and any(map(understood, words))


def _spread_right(row: Row) -> Row:
    """A cell that is merged over columns holds its text in the first only."""
    cells: list[Cell] = []
    for cell in row:
        cells.append(cell if cell != "" or not cells else cells[-1])
    return tuple(cells)


def _split(cell: Cell) -> tuple[Cell, str]:
    if not isinstance(cell, str) or not re.search(r"[^\W\d]{2}|[$€£₺]", cell) or named(cell):
        return cell, ""
    pieces = re.findall(r"\(.*?\)|[^\s_(]+", cell)
    said = [piece for piece in pieces if _is_caption(piece)]
    period = " ".join(piece for piece in pieces if piece not in said)
    return (period, " ".join(said).strip("()")) if said and is_period(period) else (cell, "")


def _is_caption(piece: str) -> bool:
    words = tokens(piece)
    return bool(words) and all(
        word in SPREAD_WORDS
        or class_of(word) in _CAPTION_CLASSES
        or (len(word) > 1 and (named(word) or ("",))[0] in ("forecast", "sold", "on_hand"))
        for word in words
    )


def _with_years(header: list[Cell], over: Row, dated: list[bool]) -> list[Cell] | None:
    """The header, completed by years in the row above it."""
    whole = [
        f"{text_of(year)} {text_of(cell)}" if is_dated else cell
        for cell, year, is_dated in zip(header, over, dated, strict=True)
    ]
    pairs = [
        (any_label(cell), any_label(full))
        for cell, full, is_dated in zip(header, whole, dated, strict=True)
        if is_dated
    ]
    labels = [
        full
        for own, full in pairs
        if own and not own.dated and own.unit in ("week", "month") and full and full.dated
    ]
    # One year over months that run on into the next is only a title.
    in_order = all(earlier <= later for earlier, later in pairwise(labels))
    return whole if labels and len(labels) == len(pairs) and in_order else None
