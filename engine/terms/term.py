"""Every field of an item that a planner sets, described once: its name, unit, help and limits."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from engine.messages import Message
from engine.model import fields as f
from engine.model.calendar import Calendar

Kind = Literal["number", "text", "choice", "supplier", "periods", "open_orders", "rule"]


@dataclass(frozen=True)
class Limits:
    """The numbers that a field takes. A `percent` is typed as 95 and held as 0.95."""

    minimum: float = 0
    maximum: float = f.MOST_MONEY
    whole: bool = False
    percent: bool = False
    above_minimum: bool = False
    below_maximum: bool = False
    # A blank is None if the field is optional, else `default`, and with neither it is refused.
    optional: bool = False
    default: int | None = None


@dataclass(frozen=True, eq=False)
class Term:
    # As in the scenario file; see `engine.editing.values`.
    key: str
    label: Message
    help: Message
    # One text, or one for each length of period with None for undated periods.
    unit: Message | Mapping[str | None, Message] | None = None
    kind: Kind = "number"
    limits: Limits = Limits()
    choices: Mapping[object, Message] = field(default_factory=dict)
    # What a blank means.
    blank: Message | None = None
    by_period: bool = False
    # False where it makes no sense to give many items the same value.
    in_bulk: bool = True

    def unit_for(self, calendar: Calendar | None) -> Message | None:
        if isinstance(self.unit, Mapping):
            return self.unit[calendar.period if calendar else None]
        return self.unit


@dataclass(frozen=True)
class Group:
    title: Message
    terms: tuple[Term, ...]
    common: bool = False
    in_money: bool = False
