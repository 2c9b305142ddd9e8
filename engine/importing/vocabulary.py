"""The words of exports, by language and by system. They are data, in `resources/importing/`."""

import tomllib
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

from engine.model.mapping import PeriodLength
from engine.tables.sheet import Cell, Row, words_of

# Phrases, as `plain` spells them, with the names of all the lists that each is in.
Phrases = dict[str, frozenset[str]]
_LONGEST_PHRASE = 5


def plain(cell: Cell) -> str:
    return "".join(words_of(cell))


@cache
def _read(folder: str) -> tuple[dict[str, Any], ...]:
    paths = [
        path for path in (files("resources") / "importing" / folder).iterdir() if path.name.endswith(".toml")
    ]
    # Where two languages spell a word alike, English decides.
    paths.sort(key=lambda path: (path.name != "en.toml", path.name))
    return tuple(tomllib.loads(path.read_text(encoding="utf-8")) for path in paths)


def _entries(text: str) -> list[str]:
    return [plain(entry) for entry in text.split(",")]


def _phrases(tables: Iterable[dict[str, str]]) -> Phrases:
    found: Phrases = {}
    for table in tables:
        for name, text in table.items():
            for phrase in _entries(text):
                found[phrase] = found.get(phrase, frozenset()) | {name}
    return found


@cache
def phrases(table: str) -> Phrases:
    """All the languages' "units", "topics", "endings", "labels", "sheets", "promotions" or "receipts"."""
    return _phrases(language.get(table, {}) for language in _read("languages"))


def headers_of(meaning: str) -> list[str]:
    texts = (language["headers"].get(meaning) for language in _read("languages"))
    return [header for text in texts if text for header in _entries(text)]


def phrases_in(words: list[str], known: Phrases) -> list[str]:
    """The words, with the longest runs that are a known phrase joined."""
    found, start = [], 0
    while start < len(words):
        ends = range(min(len(words), start + _LONGEST_PHRASE), start + 1, -1)
        end = next((end for end in ends if "".join(words[start:end]) in known), start + 1)
        found.append("".join(words[start:end]))
        start = end
    return found


@dataclass(frozen=True)
class System:
    name: str
    known_by: tuple[frozenset[str], ...]
    # By header: its meaning, and its place among the headers that have it.
    headers: dict[str, tuple[str, int]]
    labels: Phrases
    lead_time_in: PeriodLength | None


@cache
def systems() -> tuple[System, ...]:
    return tuple(
        System(
            data["name"],
            tuple(frozenset(_entries(text)) for text in data["known_by"]),
            {
                header: (meaning, place)
                for meaning, text in data["headers"].items()
                for place, header in enumerate(_entries(text))
            },
            _phrases([data["labels"]]),
            data.get("lead_time_in"),
        )
        for data in _read("systems")
    )


def system_of(header: Row) -> System | None:
    """The system whose export has these headers."""
    found = set(map(plain, header[:500]))
    fitting = [system for system in systems() if any(signs <= found for signs in system.known_by)]
    return max(fitting, key=lambda system: len(found & system.headers.keys()), default=None)
