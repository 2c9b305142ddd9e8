"""Probability distributions of a quantity of stock or demand."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.model.plan import Floats
from engine.passes import laws

_COUNTING = np.arange(16_384.0)
_COUNTING.flags.writeable = False


def counting(count: int) -> Floats:
    """0, 1, ... to read only. Most arrays here are so short that making one costs as much as using it."""
    return _COUNTING[:count] if count <= len(_COUNTING) else np.arange(count, dtype=float)


@dataclass(slots=True)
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

    def shifted(self, units: int) -> "Distribution":
        return Distribution(self.low + units, self.step, self.chances)

    def plus(self, other: "Distribution") -> "Distribution":
        dropped, chances = laws.combined(self.chances, other.chances, False)
        return Distribution(self.low + other.low + dropped * self.step, self.step, chances)

    def minus(self, other: "Distribution") -> "Distribution":
        dropped, chances = laws.combined(self.chances, other.chances, True)
        return Distribution(self.low - other.high + dropped * self.step, self.step, chances)

    def trimmed(self) -> "Distribution":
        dropped, chances = laws.trimmed(self.chances)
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
        return laws.excesses(packed([self]), np.array([first]), count)[0]


def gathered(values: Floats, chances: Floats, step: int, anchor: int) -> Distribution:
    """Any values, on the steps through `anchor`. One between two steps is split, keeping the mean."""
    values, chances = (np.require(each, float, ("C", "W")) for each in (values, chances))
    low, chances = laws.gathered(values, chances, step, anchor)
    return Distribution(low, step, chances)


def packed(parts: Sequence[Distribution]) -> laws.Laws:
    """In the form that the compiled passes take."""
    rows = [part.chances for part in parts]
    ends = np.array([0, *map(len, rows)]).cumsum()
    return laws.Laws(
        np.array([part.low for part in parts]), parts[0].step, ends[:-1], ends[1:], np.concatenate(rows)
    )


def mixture(parts: Sequence[tuple[float, Distribution]]) -> Distribution:
    """Each part with its chance, on the steps of the first."""
    values = np.concatenate([part.values for _, part in parts])
    chances = np.concatenate([chance * part.chances for chance, part in parts])
    return gathered(values, chances, parts[0][1].step, anchor=parts[0][1].low)


def pairwise_sums(firsts: Sequence[Distribution], seconds: Sequence[Distribution]) -> list[Distribution]:
    """`plus` for each pair. Periods with the same demand share a distribution, and so their sums."""
    sums: dict[tuple[int, int], Distribution] = {}
    keys = [(id(a), id(b)) for a, b in zip(firsts, seconds, strict=True)]
    for key, a, b in zip(keys, firsts, seconds, strict=True):
        if key not in sums:
            sums[key] = a.plus(b)
    return [sums[key] for key in keys]


def running_sums(parts: Sequence[Distribution], length: int) -> list[Distribution]:
    """The sums of each `length` parts in a row, by doubling."""
    if length == 1:
        return list(parts)
    if length % 2:
        return pairwise_sums(running_sums(parts[:-1], length - 1), parts[length - 1 :])
    halves = running_sums(parts, length // 2)
    return pairwise_sums(halves[: -length // 2], halves[length // 2 :])
