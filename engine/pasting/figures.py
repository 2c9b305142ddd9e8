"""Pasted figures for many items: plain columns, or rows that start with an item's id."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

from engine.messages import InputError, Message, listed
from engine.tables.clipboard import Block
from engine.tables.values import is_missing, is_number


@dataclass(frozen=True)
class Matched:
    figures: dict[str, list[str]]
    # Pasted ids that are not in the scenario.
    unknown: tuple[str, ...]


def without_heading(block: Block) -> Block:
    """A first row that ends in a word, above other rows, is a heading."""
    return block[1:] if len(block) > 1 and _is_word(block[0][-1]) else block


def starts_with_ids(block: Block, ids: Collection[str], room: int) -> bool:
    """Whether the first column names items. `room` is how many columns of figures would fit."""
    first = [row[0] for row in block if row[0]]
    if len(block[0]) == 1:
        return False
    if len(block[0]) > room or any(_is_word(text) for text in first):
        return True
    if first and len(set(first)) == len(first) and all(text in ids for text in first):
        raise InputError(
            Message(
                "The first column could be item ids or figures. Paste ids into the Item column, "
                "and figures one column at a time."
            )
        )
    return False


def match_ids(block: Block, ids: Collection[str], most_figures: int) -> Matched:
    """Columns without a number, such as names, are passed over."""
    rows = [row for row in block if any(row)]
    columns = [c for c in range(1, len(block[0])) if any(is_number(row[c]) for row in rows)]
    if not columns:
        raise InputError(Message("What you pasted has no figures beside the item ids."))
    if len(columns) > most_figures:
        raise InputError(
            Message(
                "What you pasted has {found} columns of figures beside the item ids, but there is room "
                "for {room}.",
                found=len(columns),
                room=most_figures,
            )
        )
    named = _items_named([row[0] for row in rows], ids)
    known = [(named[row[0]], row) for row in rows if row[0] in named]
    unknown = tuple(row[0] for row in rows if row[0] not in named)
    if not known:
        raise InputError(Message("None of these is the id of an item: {ids}", ids=listed(unknown)))
    if repeated := [id for id, count in Counter(id for id, _ in known).items() if count > 1]:
        raise InputError(Message("These items were pasted more than once: {ids}", ids=listed(repeated)))
    return Matched({id: [row[c] for c in columns] for id, row in known}, unknown)


def _items_named(texts: list[str], ids: Collection[str]) -> dict[str, str]:
    """Spreadsheets drop leading zeros and people change case, so a text may fit one id loosely."""
    named = {text: text for text in texts if text in ids}
    if len(named) < len(texts):
        loose: dict[str, list[str]] = {}
        for id in ids:
            loose.setdefault(_loosely(id), []).append(id)
        fits = {text: loose.get(_loosely(text), []) for text in texts if text and text not in named}
        named |= {text: found[0] for text, found in fits.items() if len(found) == 1}
    return named


def _loosely(id: str) -> str:
    return id.strip().lstrip("'0").casefold()


def _is_word(text: str) -> bool:
    return not (is_missing(text) or is_number(text))
