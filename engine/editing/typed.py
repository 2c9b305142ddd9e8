"""Checks a number that a planner typed against the limits of its field."""

from dataclasses import dataclass

from engine.messages import InputError, Message
from engine.tables.numbers import parse_number
from engine.terms.term import Limits

# Enough to keep all that was typed, and few enough to hide the noise of dividing by 100.
DIGITS = 15


@dataclass(frozen=True)
class YearlyShare:
    """A holding cost that was typed as 25%."""

    percent: float


def typed_holding(text: str, limits: Limits, rate: Limits, decimal: str | None) -> float | YearlyShare | None:
    """A per cent sign, before or after the number, makes it a yearly share of the unit cost."""
    if "%" in text:
        return YearlyShare(typed_number(text.strip().strip("%"), rate, decimal) or 0.0)
    return typed_number(text, limits, decimal)


def typed_number(text: str, limits: Limits, decimal: str | None) -> float | None:
    """None for a blank, where the field may be blank."""
    text = text.strip()
    if not text:
        if limits.optional or limits.default is not None:
            return limits.default
        raise InputError(Message("a number is needed here"))
    scale = 100 if limits.percent else 1
    value = parse_number(text.strip("%").strip() if limits.percent or limits.in_per_cent else text, decimal)
    if limits.whole and not value.is_integer():
        raise InputError(Message("must be a whole number, not {value}", value=text))
    lowest, highest = round(limits.minimum * scale), round(limits.maximum * scale)
    if limits.above_minimum and value <= lowest:
        raise InputError(Message("must be above {limit:,}, not {value}", limit=lowest, value=text))
    if limits.below_maximum and value >= highest:
        raise InputError(Message("must be below {limit:,}, not {value}", limit=highest, value=text))
    if value < lowest:
        raise InputError(Message("must be at least {limit:,}, not {value}", limit=lowest, value=text))
    if value > highest:
        raise InputError(Message("must be at most {limit:,}, not {value}", limit=highest, value=text))
    if limits.percent:
        return float(f"{value / 100:.{DIGITS}g}")
    return int(value) if limits.whole else value
