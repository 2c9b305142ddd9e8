"""Years of records are held as columns, and still read as a tuple of records does."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from typing import Any, TypeVar, overload

from pydantic import SerializerFunctionWrapHandler, WrapSerializer

T = TypeVar("T")


class Packed(Sequence[T]):
    """A record is made each time it is asked for, so loops over a whole catalogue read the columns."""

    @abstractmethod
    def _record(self, index: int) -> T: ...

    @abstractmethod
    def _values(self) -> object:
        """All that it holds, to compare without making records."""

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[T, ...]: ...
    def __getitem__(self, index: int | slice) -> T | tuple[T, ...]:
        chosen = range(len(self))[index]
        return self._record(chosen) if isinstance(chosen, int) else tuple(map(self._record, chosen))

    def __iter__(self) -> Iterator[T]:
        return map(self._record, range(len(self)))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Packed):
            return self is other or self._values() == other._values()
        return isinstance(other, tuple) and len(self) == len(other) and tuple(self) == other

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __add__(self, other: Sequence[T]) -> tuple[T, ...]:
        return (*self, *other)

    def __radd__(self, other: Sequence[T]) -> tuple[T, ...]:
        return (*other, *self)

    def __repr__(self) -> str:
        return repr(tuple(self))


def _as_records(value: Sequence[Any], dump: SerializerFunctionWrapHandler) -> Any:
    return dump(tuple(value))


DUMPED_AS_RECORDS = WrapSerializer(_as_records)
