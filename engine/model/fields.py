"""The limits and field types that every part of a scenario shares."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BeforeValidator, Discriminator, Field, Tag

from engine.messages import InputError, Message

MOST_PERIODS = 2_000
MOST_ITEMS = 200_000
MOST_DEMAND = 10**10
MOST_UNITS = 10**14
MOST_MONEY = 10**15
LONGEST_TEXT = 1_000


def _whole(value: Any) -> Any:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _encodable(text: str) -> str:
    try:
        text.encode()
    except UnicodeEncodeError:
        raise InputError(Message("holds half of a Unicode character")) from None
    return text


def _shape(value: Any) -> str:
    return "<list>" if isinstance(value, list | tuple) else "<one>"


def _number(**limits: Any) -> Any:
    return Field(strict=True, allow_inf_nan=False, **limits)


Text = Annotated[str, Field(strict=True, max_length=LONGEST_TEXT), AfterValidator(_encodable)]
Id = Annotated[str, Field(strict=True, min_length=1, max_length=LONGEST_TEXT), AfterValidator(_encodable)]
Flag = Annotated[bool, Field(strict=True)]
Money = Annotated[float, _number(ge=0, le=MOST_MONEY)]
SignedMoney = Annotated[float, _number(ge=-MOST_MONEY, le=MOST_MONEY)]
Amount = Annotated[float, _number(ge=0, le=MOST_DEMAND)]
Load = Annotated[float, _number(ge=0, le=MOST_UNITS)]
Ratio = Annotated[float, _number(ge=0, le=100)]
Percent = Annotated[float, _number(ge=0, le=10_000)]
Target = Annotated[float, _number(gt=0, lt=1)]
Discount = Annotated[float, _number(gt=0, le=1)]
Seconds = Annotated[float, _number(gt=0, le=10**6)]
Level = Annotated[int, Field(strict=True, ge=-MOST_UNITS, le=MOST_UNITS), BeforeValidator(_whole)]
Units = Annotated[int, Field(strict=True, ge=0, le=MOST_UNITS), BeforeValidator(_whole)]
# As Restock writes them, so that a million are checked quickly.
UnitsColumn = tuple[Annotated[int, Field(strict=True, ge=0, le=MOST_UNITS)], ...]
PositiveUnits = Annotated[int, Field(strict=True, ge=1, le=MOST_UNITS), BeforeValidator(_whole)]
Count = Annotated[int, Field(strict=True, ge=0, le=MOST_PERIODS), BeforeValidator(_whole)]
Period = Annotated[int, Field(strict=True, ge=1, le=2 * MOST_PERIODS), BeforeValidator(_whole)]

Policy = Literal["minmax", "fixed", "hybrid", "current"]

T = TypeVar("T")
# One value for all periods, or a list with one for each.
PerPeriod = Annotated[
    Annotated[T, Tag("<one>")] | Annotated[tuple[T, ...], Tag("<list>")], Discriminator(_shape)
]
