"""A term is a field that a planner sets. The panels, printouts, import, template and flags derive from it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from engine.messages import Message
from engine.model import fields as f
from engine.model.calendar import Calendar

Kind = Literal[
    "number",
    "text",
    "choice",
    "supplier",
    "periods",
    "open_orders",
    "rule",
    "price_breaks",
    "shutdowns",
    "delays",
    "lots",
]
# How a value is written in a cell or after a flag. A share is 0.95 or 95%, and a percent 95 or 95%.
Notation = Literal["text", "number", "share", "percent", "whole", "duration", "periods", "orders", "choice"]
_NOTATIONS: dict[Kind, Notation] = {
    "text": "text",
    "supplier": "text",
    "choice": "choice",
    "periods": "periods",
    "open_orders": "orders",
}


@dataclass(frozen=True)
class Limits:
    """The numbers that a field takes. A `percent` is typed as 95 and held as 0.95."""

    minimum: float = 0
    maximum: float = f.MOST_MONEY
    whole: bool = False
    percent: bool = False
    # Typed and held as 95, with or without its sign.
    in_per_cent: bool = False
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

    # Its `name`, where that is not the last part of `key`.
    alias: str = ""
    # Headers besides the name and the label, the surest first. Case, accents and punctuation do not count.
    headers: str = ""
    # For each choice, the words that stand for it in a cell, in lower case and without spaces or accents.
    spellings: Mapping[object, str] = field(default_factory=dict)
    # Its `notation`, where the kind and the limits do not tell.
    written_as: Notation | None = None
    # The label and help for a sheet's column, where those of the window do not fit.
    column_label: Message | None = None
    column_help: Message | None = None
    has_flag: bool = True
    # False for a term that is set in the window or the scenario file alone.
    in_sheets: bool = True

    @property
    def name(self) -> str:
        """What `--column` calls it. With hyphens, this is its flag."""
        return self.alias or self.key.rpartition(".")[2]

    @property
    def notation(self) -> Notation:
        plain: Notation = "share" if self.limits.percent else "whole" if self.limits.whole else "number"
        return self.written_as or _NOTATIONS.get(self.kind, plain)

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
