"""The periods that an item has been rolled past."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated, Any, Self

from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator, model_validator

from engine.messages import InputError, Message
from engine.model import fields as f
from engine.model.packed import DUMPED_AS_RECORDS, Packed
from engine.model.record import Record

Column = tuple[float | None, ...]


class PastPeriod(Record):
    """A period that has been rolled past: what was forecast, what sold and what was ordered."""

    forecast: f.Amount
    sd: f.Amount | None = None
    actual: f.Amount | None = None
    ordered: f.Units = 0


class PastColumns(Record):
    """Periods that were rolled past, as a list for each field. A list that says nothing is left out."""

    forecast: tuple[f.Amount, ...]
    sd: tuple[f.Amount | None, ...] = ()
    actual: tuple[f.Amount | None, ...] = ()
    ordered: f.UnitsColumn = ()

    @model_validator(mode="after")
    def _line_up(self) -> Self:
        if any(column and len(column) != len(self.forecast) for _, column in self):
            raise InputError(Message("its lists do not fit together"))
        return self


@dataclass(frozen=True, eq=False, repr=False)
class PastPeriods(Packed[PastPeriod]):
    """Oldest first. What sold is on record once: in the item's `sales.sold`, or else in `unlisted`."""

    forecast: tuple[float, ...] = ()
    sd: Column = ()
    ordered: tuple[int, ...] = ()
    # Empty if `sold` has all that is known.
    unlisted: Column = ()
    sold: Column = ()

    @classmethod
    def of(cls, periods: Iterable[PastPeriod]) -> "PastPeriods":
        rows = [(past.forecast, past.sd, past.ordered, past.actual) for past in periods]
        return cls(*zip(*rows, strict=True))

    @property
    def actual(self) -> Column:
        sold = self._aligned(self.sold)
        if not self.unlisted:
            return sold
        return tuple(
            [own if units is None else units for own, units in zip(self.unlisted, sold, strict=True)]
        )

    def beside(self, sold: Column) -> "PastPeriods":
        """The same periods for an item with these sales. Those beyond their reach keep their own."""
        if sold is self.sold or not self.forecast:
            return self
        own = self.unlisted if len(sold) >= len(self.sold) else self.actual
        if own:
            pairs = zip(own, self._aligned(sold), strict=True)
            own = tuple([was if units is None else None for was, units in pairs])
        return replace(self, unlisted=own if own.count(None) < len(own) else (), sold=sold)

    def followed_by(self, past: PastPeriod) -> "PastPeriods":
        return PastPeriods(
            (*self.forecast, past.forecast),
            (*self.sd, past.sd),
            (*self.ordered, past.ordered),
            (*self.actual, past.actual),
        )

    def __len__(self) -> int:
        return len(self.forecast)

    def _aligned(self, sold: Column) -> Column:
        return (None,) * (len(self) - len(sold)) + sold[max(len(sold) - len(self), 0) :]

    def _record(self, index: int) -> PastPeriod:
        ago = len(self) - index
        actual = self.sold[-ago] if ago <= len(self.sold) else None
        if actual is None and self.unlisted:
            actual = self.unlisted[index]
        return PastPeriod(
            forecast=self.forecast[index], sd=self.sd[index], actual=actual, ordered=self.ordered[index]
        )

    def _values(self) -> object:
        return self.forecast, self.sd, self.ordered, self.actual


def _read(value: Any, as_records: ValidatorFunctionWrapHandler) -> PastPeriods:
    if isinstance(value, PastPeriods):
        return value
    if not isinstance(value, dict):
        return PastPeriods.of(as_records(value))
    given = PastColumns.model_validate(value)
    count = len(given.forecast)
    return PastPeriods(
        given.forecast, given.sd or (None,) * count, given.ordered or (0,) * count, given.actual
    )


if TYPE_CHECKING:
    RolledPast = PastPeriods
else:
    RolledPast = Annotated[
        tuple[PastPeriod, ...],
        WrapValidator(_read),
        DUMPED_AS_RECORDS,
        Field(default=(), validate_default=True),
    ]
