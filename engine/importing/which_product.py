"""Which column says what product a line is about."""

import re
from collections.abc import Set

import numpy as np

from engine.importing.choices import ColumnChoices, first_of, fullest, preferring
from engine.importing.columns import Column
from engine.importing.topics import OTHER
from engine.importing.vocabulary import plain
from engine.model.mapping import Role
from engine.model.scenario import Scenario
from engine.tables.sheet import Cell, text_of

_OF_A_PRODUCT = {"product", "code", "name", "barcode", "document", "sold", OTHER}
# With one of these a column of text is no product, though a planner may plan by it.
_LAST_RESORTS = {"group", "market", "type", "place", "name", "product", "code", OTHER}
_FEWEST_TO_TELL = 8


def known_ids(into: Scenario | None) -> frozenset[str]:
    return frozenset(_bare_id(id) for item in (into.items if into else ()) for id in (item.id, item.product))


def _bare_id(cell: Cell) -> str:
    """Without what exports and spreadsheets put around an id, or take from it."""
    text = text_of(cell)
    return (match[1] if (match := re.match(r"\[(.+?)\]", text)) else text).lstrip("'0").removesuffix(".0")


def names_products(column: Column) -> bool:
    """Whether its header nominates it. Over figures, "Product A" is an item of a sheet with items across."""
    if column.meaning is not None:
        return column.meaning == "id"
    return (
        column.speaks_of("product", "barcode")
        and column.topics - {"digits"} <= _OF_A_PRODUCT
        and (
            column.holds != "numbers"
            or (column.speaks_of("code", "barcode") and "digits" not in column.topics)
        )
        and column.holds not in ("dates", "nothing")
    )


def is_plain_text(column: Column) -> bool:
    return column.meaning is None and column.holds in ("text", "periods") and not _is_mark(column)


def _is_mark(column: Column) -> bool:
    """Yes and no, or true and false. Items may well be called X and Y."""
    return column.is_flag and all(len(text_of(cell)) > 1 for cell in column.counts)


def choose_product(
    choices: ColumnChoices, known: Set[str], among: list[Column] | None = None
) -> Column | None:
    """`known` has the scenario's ids. Columns that no header nominates are sought only `among` these."""
    period, free = choices.column("period"), choices.free
    among = free if among is None else [column for column in among if column.index not in choices.meanings]
    nominated = [c for c in free if names_products(c) and any(c.sample)]
    if period and period.repeats and not nominated:
        nominated = [
            c for c in free if c.topics == {"product", OTHER} and c.holds == "numbers" and c.is_whole
        ]
    names = sorted((c for c in free if c.meaning == "name" and any(c.sample)), key=lambda c: c.rank)
    texts = [column for column in among if is_plain_text(column) and column not in nominated]
    if choices.column("id") is None:
        rivals = _matching(nominated + names, texts, known) or _likeliest(
            choices.role, nominated, names, texts, period
        )
        item = choices.settle("id", rivals, lambda best, other: _tells_apart(best, other, period))
        if item and len(nominated) > 1:
            choices.contested.add(item.index)
    item = choices.take("id", (column for column in free if column.meaning == "id"))
    # Beside a code, a column headed "Product" holds the name. In invoice lines, "Name" may be the customer.
    spare = [c for c in nominated if c.holds == "text" and (c.meaning or c.speaks_of("name"))]
    choices.take(
        "name",
        (
            column
            for column in (*names, *spare)
            if column is not item and (choices.role != "history" or item is None or item.determines(column))
        ),
    )
    return item


def _matching(nominated: list[Column], texts: list[Column], known: Set[str]) -> list[Column]:
    """The column that has the scenario's own ids."""
    if not known or len(nominated + texts) < 2:
        return []
    found = {column: len(known & set(map(_bare_id, column.counts))) for column in nominated + texts}
    fitting = [c for c in nominated if found[c]] or [c for c in texts if found[c] * 2 > len(c.counts)]
    # Row numbers may match numbered items by chance.
    fitting = [c for c in fitting if not (c.counts_up and _is_anonymous(c) and any(map(_is_code, nominated)))]
    most = [column for column in fitting if found[column] * 2 >= max(map(found.__getitem__, fitting))]
    return sorted(most, key=lambda column: (_is_anonymous(column), -found[column], _rank(column)))[:1]


def _likeliest(
    role: Role, nominated: list[Column], names: list[Column], texts: list[Column], period: Column | None
) -> list[Column]:
    """The best column first, and then its rivals."""
    if any(map(_is_code, nominated)):
        nominated = [column for column in nominated if not _is_anonymous(column)]
    unexplained = [column for column in texts if column.topics <= {OTHER, "code", "name", "digits"}]
    if period:
        return _likeliest_of_lines(role, nominated, names, texts, unexplained, period)
    if role in ("stock", "orders", "history") and any(column.repeats for column in nominated):
        nominated = preferring(nominated, lambda column: column.repeats or not _is_anonymous(column))
    if nominated:
        return _by_rank(nominated, names, are_lines=role == "orders")
    # Where each row is an item, a column with blanks or repeats is a group.
    texts = fullest(preferring(texts, unexplained.__contains__))
    texts = preferring(texts, lambda column: not column.repeats)
    return first_of([column for column in texts if column in unexplained or not names], names)[:1]


def _likeliest_of_lines(
    role: Role,
    nominated: list[Column],
    names: list[Column],
    texts: list[Column],
    unexplained: list[Column],
    period: Column,
) -> list[Column]:
    """A product comes back on other dates. The number of a line or of an invoice does not."""
    if recurring := [column for column in nominated + names if _recurs(column, period)]:
        nominated = [c for c in nominated if c in recurring or (_is_code(c) and not _is_serial(c, recurring))]
        names = [column for column in names if column in recurring]
    elif any(_recurs(column, period) for column in unexplained):
        nominated = [column for column in nominated if not _is_anonymous(column)]
    if nominated:
        best, *rivals = _by_rank(nominated, names, are_lines=role == "history")
        return [
            best,
            *rivals,
            *(c for c in nominated + names[:1] if c not in rivals and _saves_lines(c, best)),
        ]
    # A report may put each product's name on a row of its own, above its lines.
    headings = [column for column in texts if _heads_lines(column, period)]
    unexplained = preferring(unexplained, lambda column: _recurs(column, period))
    codes = [c for c in unexplained if names and c.determines(names[0]) and names[0].determines(c)]
    others = (
        [column for column in texts if column.topics <= _LAST_RESORTS] if role == "history" else texts[:1]
    )
    return first_of(headings[:1], codes[:1], names[:1], unexplained, others)


def _by_rank(nominated: list[Column], names: list[Column], *, are_lines: bool) -> list[Column]:
    """In lines, "Item" may be the line's place in its order. The product is what goes with one name."""
    if are_lines and names:
        nominated = preferring(nominated, lambda column: column.rank < 0 or column.determines(names[0]))
    best, *others = sorted(nominated, key=_rank)
    if best.rank < 0:
        return [best]
    is_open = are_lines and (best.holds == "numbers" or not _is_code(best))
    return [best, *(c for c in others if (is_open and c.meaning) or (_is_code(best) and _is_code(c)))]


def _rank(column: Column) -> tuple[int, bool, int]:
    """A known header, then any other of a code, then a barcode, and last one that only mentions products."""
    tier = 2 if "barcode" in column.topics else 0 if column.meaning else 1 if _is_code(column) else 3
    return tier, not _is_code(column), column.rank


def _is_code(column: Column) -> bool:
    return column.topics >= {"product", "code"} or plain(column.header) == "uniqueid" or column.rank < 0


def _is_anonymous(column: Column) -> bool:
    """Headed "ID" or "Code", which does not say of what."""
    return column.topics == {"code"} and column.rank >= 0


def _recurs(column: Column, period: Column) -> bool:
    dates = period.sample if period.holds != "dates" else np.nan_to_num(period.days).tolist()
    pairs = {pair for pair in zip(column.sample, dates, strict=True) if pair[0] != ""}
    return len(pairs) > len({value for value, _ in pairs})


def _is_serial(column: Column, recurring: list[Column]) -> bool:
    """Such as "Order item id": every line has its own, while products come back."""
    return len(column.counts) >= _FEWEST_TO_TELL and any(c.repeats for c in recurring) and not column.repeats


def _saves_lines(column: Column, best: Column) -> bool:
    """Whether it names the product of most lines, which would be lost for want of a code in the best."""
    lost = sum(code == "" != cell for code, cell in zip(best.sample, column.sample, strict=True))
    return lost * 2 > len(best.sample)


def _heads_lines(column: Column, period: Column) -> bool:
    pairs = zip(column.sample, period.sample, strict=True)
    return column.header == "" and all(cell == "" or date == "" for cell, date in pairs)


def _tells_apart(best: Column, other: Column, period: Column | None) -> bool:
    """Whether the other column would make no more items: it is another spelling of the best, or its group."""
    if period and _saves_lines(other, best):
        return False
    return best.determines(other) and (names_products(best) or period is None or other.determines(best))
