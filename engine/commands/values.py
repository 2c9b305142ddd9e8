"""Reads the values of flags. Each reader says what it expected if it cannot."""

import datetime
from argparse import ArgumentTypeError
from collections.abc import Callable
from contextlib import suppress

from engine.messages import InputError
from engine.model.fields import MOST_MONEY, MOST_UNITS
from engine.model.plan import POLICIES, Policy
from engine.tables.numbers import parse_number

LONGEST_TIME_LIMIT = 10**6


def number(text: str) -> float:
    try:
        return parse_number(text)
    except InputError as error:
        raise ArgumentTypeError(str(error)) from None


def amount(text: str) -> float:
    if not 0 <= (value := number(text)) <= MOST_MONEY:
        raise ArgumentTypeError(f"must be from 0 to {MOST_MONEY:,}, not {text}")
    return value


def share(text: str) -> float:
    """0.95 or 95%."""
    return number(text.removesuffix("%")) / 100 if text.endswith("%") else number(text)


def per_cent(text: str) -> float:
    """25 or 25%."""
    return number(text.removesuffix("%"))


def whole(text: str) -> int:
    if not (value := float(number(text))).is_integer():
        raise ArgumentTypeError(f"must be a whole number, not {text}")
    return int(value)


def at_least(minimum: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if (value := whole(text)) < minimum:
            raise ArgumentTypeError(f"must be at least {minimum}, not {text}")
        return value

    return read


def seconds(text: str) -> float:
    if not 0 < (value := number(text)) <= LONGEST_TIME_LIMIT:
        raise ArgumentTypeError(f"must be above 0 and at most {LONGEST_TIME_LIMIT:,} seconds, not {text}")
    return value


def periods(text: str) -> list[int]:
    return [at_least(1)(part) for part in text.split(",")]


def date(text: str) -> datetime.date:
    try:
        return datetime.date.fromisoformat(text)
    except ValueError:
        raise ArgumentTypeError(f"must be a date such as 2027-01-04, not {text}") from None


def date_or_period(text: str) -> datetime.date | int:
    return at_least(1)(text) if text.isdecimal() and len(text) < 8 else date(text)


def policies(text: str) -> list[Policy]:
    known: dict[str, Policy] = {policy: policy for policy in POLICIES}
    try:
        return [known[name.strip().lower()] for name in text.split(",")]
    except KeyError as error:
        raise ArgumentTypeError(f"{error} is not one of {', '.join(POLICIES)}") from None


def column_meaning(text: str) -> tuple[str, str]:
    header, _, meaning = text.rpartition("=")
    if not header or not meaning:
        raise ArgumentTypeError(f"must be HEADER=MEANING, such as Code=id, not {text}")
    return header, meaning.replace("-", "_")


def row_label(text: str) -> tuple[str, str]:
    header, sign, label = text.partition("=")
    if not header or not sign:
        raise ArgumentTypeError(f"must be HEADER=VALUE, such as Measure=Forecast, not {text}")
    return header, label


def line_effect(text: str) -> tuple[str, str, str | float]:
    label, _, effect = text.rpartition(":")
    if "=" not in label:
        raise ArgumentTypeError(f"must be HEADER=VALUE:EFFECT, such as Status=Held:skip, not {text}")
    if effect in ("count", "skip", "return", "pack"):
        return *row_label(label), effect
    with suppress(ArgumentTypeError):
        if 0 < (size := number(effect)) <= MOST_UNITS:
            return *row_label(label), size
    raise ArgumentTypeError(f"must end in :count, :skip, :return, :pack or a number above 0, not {text}")


def cost_or_rate(text: str) -> float | str:
    """A rate stays as it was written, with its per cent sign."""
    value = per_cent(text)
    return text if text.endswith("%") else value


def separator(text: str) -> str:
    if len(sign := "\t" if text in ("tab", r"\t") else text) != 1:
        raise ArgumentTypeError(f"must be one character or the word tab, not {text}")
    return sign
