"""What a header speaks of, word by word. That nominates its column for a question, and proves nothing."""

from functools import cache, lru_cache

from engine.importing.qualifiers import TIMES, class_of, tokens
from engine.importing.vocabulary import Phrases, phrases, phrases_in
from engine.tables.sheet import Cell

# The topic of a word that no language has.
OTHER = "other"
_UNIT_TOPICS = {"count", "packs", "measure", "money", "percent", *TIMES}
_SHORTEST_ENDING = 5


@cache
def _known() -> Phrases:
    units = {
        word: kinds & _UNIT_TOPICS if len(word) > 1 else frozenset()
        for word, kinds in phrases("units").items()
    }
    topics = phrases("topics")
    return units | {
        word: (own | units.get(word, frozenset())) - {"filler", "beside_sum"} for word, own in topics.items()
    }


@lru_cache(maxsize=8192)
def topics_of(header: Cell) -> frozenset[str]:
    """Names of the languages' `topics` and `units`."""
    known, found = _known(), set[str]()
    words = phrases_in(tokens(header), known) if isinstance(header, str) else []
    if words and (last := phrases("endings").get(words[-1])):
        found, words = set(last), words[:-1]
    for word in words:
        if parts := _parts(word):
            found.update(*(known[part] for part in parts))
        elif word.isdigit():
            found.add("digits")
        # In small letters and before other words, a currency's code is likelier an abbreviation.
        elif (kind := class_of(word)) and (
            word == words[-1] or word.upper() in str(header) or not word.isalpha()
        ):
            found.add(kind)
        else:
            # The last part of a compound says what it is: Auslieferungsmenge is a quantity.
            endings = (word[start:] for start in range(1, len(word) - _SHORTEST_ENDING + 1))
            found |= {OTHER, *next((known[ending] for ending in endings if ending in known), ())}
    return frozenset(found)


@lru_cache(maxsize=8192)
def _parts(word: str) -> tuple[str, ...]:
    """The known words that make up one such as QUANTITYORDERED or Rechnungsnummer, if they do."""
    if word in _known():
        return (word,)
    for end in range(min(len(word) - 2, 24), 2, -1):
        if word[:end] in _known() and (rest := _parts(word[end:]) or _parts(word[end:].removeprefix("s"))):
            return (word[:end], *rest) if len(rest[0]) > 1 else ()
    return ()


def says_forecast(header: Cell) -> bool:
    topics = topics_of(header)
    return not topics.isdisjoint(("forecast", "demand")) and "actual" not in topics
