"""Text for people, kept translatable although the engine knows no translator."""

from collections.abc import Iterable
from typing import Any, Self


class Message(str):
    """English text that remembers its template and values, so that the window can translate it.

    The template must be a string literal: the translation files are collected from the source.
    """

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: Any) -> Self:
        message = super().__new__(cls, template.format(**values))
        message.template = template
        message.values = values
        return message

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.values


class InputError(ValueError):
    """Input that Restock cannot use. Each of `problems` names the place and the cause."""

    def __init__(self, *problems: str) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(self.problems)


def listed(values: Iterable[object], most: int = 6) -> str:
    """The first few values, separated by commas."""
    texts = [str(value) for value in values]
    return ", ".join(texts[:most]) + (", …" if len(texts) > most else "")


def joined(texts: Iterable[str]) -> str:
    """The texts, separated by semicolons. Each stays translatable."""
    whole, *rest = list(texts) or [""]
    for text in rest:
        whole = Message("{first}; {rest}", first=whole, rest=text)
    return whole
