"""Probability distributions of a quantity of stock or demand."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import overload

import numpy as np
from numpy.typing import NDArray

from engine.model.plan import Floats
from engine.passes import laws as passes

_COUNTING = np.arange(16_384.0)
_COUNTING.flags.writeable = False


def counting(count: int) -> Floats:
    """0, 1, ... to read only. Most arrays here are so short that making one costs as much as using it."""
    return _COUNTING[:count] if count <= len(_COUNTING) else np.arange(count, dtype=float)


@dataclass(slots=True, eq=False)
class Distribution:
    """`chances[k]` is the chance of `low + k * step` units."""

    low: int
    step: int
    chances: Floats

    @classmethod
    def certain(cls, units: int, step: int) -> "Distribution":
        return cls(units, step, np.ones(1))

    @property
    def high(self) -> int:
        return self.low + (len(self.chances) - 1) * self.step

    @property
    def values(self) -> Floats:
        return np.arange(self.low, self.low + len(self.chances) * self.step, self.step, dtype=float)

    @property
    def mean(self) -> float:
        return float(self.chances.dot(counting(len(self.chances)))) * self.step + self.low

    @property
    def is_smooth(self) -> bool:
        """Whether each step stands for a range of units, and not for one quantity."""
        return self.step > 1 and len(self.chances) > 2

    @property
    def chance_of_none(self) -> float:
        """Of a demand, which is never negative."""
        return float(self.at_most(np.zeros(1))[0] if self.is_smooth else self.chances[0] * (self.low <= 0))

    def shifted(self, units: int) -> "Distribution":
        return Distribution(self.low + units, self.step, self.chances)

    def plus(self, other: "Distribution") -> "Distribution":
        dropped, chances = passes.combined(self.chances, other.chances, False)
        return Distribution(self.low + other.low + dropped * self.step, self.step, chances)

    def minus(self, other: "Distribution") -> "Distribution":
        dropped, chances = passes.combined(self.chances, other.chances, True)
        return Distribution(self.low - other.high + dropped * self.step, self.step, chances)

    def trimmed(self) -> "Distribution":
        dropped, chances = passes.trimmed(self.chances)
        return Distribution(self.low + dropped * self.step, self.step, chances)

    def at_least_zero(self) -> "Distribution":
        if self.low >= 0:
            return self
        return gathered(np.maximum(self.values, 0), self.chances, self.step, anchor=0)

    def at_most(self, units: Floats) -> Floats:
        """The chance of each of `units` or fewer."""
        below = np.concatenate(([0.0], self.chances.cumsum()))
        if self.is_smooth:
            return np.interp((units + 0.5 - self.low) / self.step + 0.5, np.arange(len(below)), below)
        return below.take(((units - self.low) // self.step + 1).astype(np.intp), mode="clip")

    def excess(self, first: int, count: int) -> Floats:
        """E(X - y)+ for the `count` levels y = first, first + step, ..., which lie on the same steps."""
        return Distributions.of([self]).excesses(np.array([first]), count)[0]


def gathered(values: Floats, chances: Floats, step: int, anchor: int) -> Distribution:
    """Any values, on the steps through `anchor`. One between two steps is split, keeping the mean."""
    low, chances = passes.gathered(np.array(values, float), np.array(chances, float), step, anchor)
    return Distribution(low, step, chances)


class Distributions(Sequence[Distribution]):
    """A distribution for each period, as the passes take them. Periods that are alike share their chances."""

    def __init__(self, laws: passes.Laws) -> None:
        self.laws = laws

    @classmethod
    def of(cls, parts: Sequence[Distribution]) -> "Distributions":
        rows, places, total, flat = [], {}, 0, list[int]()
        for part in parts:
            if id(part) not in places:
                rows.append(part.chances)
                places[id(part)] = part.low, total, (total := total + len(part.chances))
            flat += places[id(part)]
        low, start, end = np.array(flat).reshape(-1, 3).T.copy()
        packed = cls(passes.Laws(low, parts[0].step, start, end, np.concatenate(rows)))
        packed._parts = list(parts)
        return packed

    def __len__(self) -> int:
        return len(self.laws.low)

    @overload
    def __getitem__(self, t: int) -> Distribution: ...
    @overload
    def __getitem__(self, t: slice) -> "Distributions": ...
    def __getitem__(self, t: int | slice) -> "Distribution | Distributions":
        if not isinstance(t, slice):
            return self._parts[t]
        low, step, start, end, chances = self.laws
        return Distributions(passes.Laws(low[t], step, start[t], end[t], chances))

    def __iter__(self) -> Iterator[Distribution]:
        return iter(self._parts)

    @cached_property
    def _parts(self) -> list[Distribution]:
        low, step, start, end, chances = self.laws
        places = list(zip(low.tolist(), start.tolist(), end.tolist(), strict=True))
        distinct = {
            place: Distribution(place[0], step, chances[place[1] : place[2]]) for place in set(places)
        }
        return [distinct[place] for place in places]

    @cached_property
    def means(self) -> Floats:
        return passes.means(self.laws)

    def plus(self, other: "Distributions") -> "Distributions":
        """Period by period, as far as both go."""
        return Distributions(passes.pairwise_sums(self.laws, other.laws))

    def running_sums(self, length: int) -> "Distributions":
        """The sums of each `length` periods in a row, by doubling."""
        if length == 1:
            return self
        if length % 2:
            return self.running_sums(length - 1).plus(self[length - 1 :])
        halves = self.running_sums(length // 2)
        return halves.plus(halves[length // 2 :])

    def starting_with(self, parts: Sequence[Distribution]) -> "Distributions":
        """With these in place of its first periods."""
        first, (low, step, start, end, chances) = Distributions.of(parts).laws, self[len(parts) :].laws
        low, start = np.concatenate((first.low, low)), np.concatenate((first.start + len(chances), start))
        end = np.concatenate((first.end + len(chances), end))
        return Distributions(passes.Laws(low, step, start, end, np.concatenate((chances, first.chances))))

    def excesses(self, firsts: NDArray[np.int64], count: int) -> Floats:
        """For each of the first periods, E(X - y)+ at `count` levels y = first, first + step, ..."""
        return passes.excesses(self.laws, firsts, count)

    def at_most(self, firsts: NDArray[np.int64], count: int) -> Floats:
        """The same for the chance of y or fewer."""
        return passes.at_most(self.laws, firsts, count)


def mixture(parts: Sequence[tuple[float, Distribution]]) -> Distribution:
    """Each part with its chance, on the steps of the first."""
    values = np.concatenate([part.values for _, part in parts])
    chances = np.concatenate([chance * part.chances for chance, part in parts])
    return gathered(values, chances, parts[0][1].step, anchor=parts[0][1].low)
