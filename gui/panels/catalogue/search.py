"""Finds items by the words of their id, name, supplier, group and notes."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from engine.model.item import Item

_DIGITS = re.compile(r"\d+")


def natural(text: str | None) -> tuple[bool, str]:
    """A key that puts A2 before A10, and blanks last."""
    return not text, _DIGITS.sub(lambda digits: digits[0].zfill(20), folded(text or ""))


def folded(text: str) -> str:
    """Without case and accents, so that "isik" finds "Işık"."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ı", "i"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def matching(items: Iterable[Item], search: str) -> Sequence[Item]:
    """The items that contain every word of the search."""
    words = folded(search).split()
    if not words:
        return list(items)
    texts = (
        (item, folded(f"{item.id} {item.name} {item.supplier or ''} {item.group} {item.notes}"))
        for item in items
    )
    return [item for item, text in texts if all(word in text for word in words)]
