"""Probability distributions of a quantity of stock or demand."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from engine.model.plan import Floats

NEGLIGIBLE = 1e-15
# Below this many multiplications a direct convolution beats the FFT.
DIRECT_WORK, DIRECT_WORK_IN_BATCH = 250_000, 5_000
BATCH_CELLS = 40_000
_COUNTING = np.arange(16_384.0)
_COUNTING.flags.writeable = False


def counting(count: int) -> Floats:
    """0, 1, ... to read only. Most arrays here are so short that making one costs as much as using it."""
    return _COUNTING[:count] if count <= len(_COUNTING) else np.arange(count, dtype=float)


@cache
def fft_size(least: int) -> int:
    """The first length from `least` on that has only small factors."""
    return min(odd << (-(-least // odd) - 1).bit_length() for odd in (1, 3, 5, 9, 15, 25, 27, 45))


def convolve(a: Floats, b: Floats) -> Floats:
    if len(a) * len(b) < DIRECT_WORK:
        # For short arrays, numpy's own convolve spends as long on checks as on sums.
        return np.correlate(a, b[::-1], "full")
    length = len(a) + len(b) - 1
    size = fft_size(length)
    both = np.zeros((2, size))
    both[0, : len(a)], both[1, : len(b)] = a, b
    spectra = np.fft.rfft(both)
    return np.maximum(np.fft.irfft(spectra[0] * spectra[1], size)[:length], 0)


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

    def negated(self) -> "Distribution":
        return Distribution(-self.high, self.step, self.chances[::-1])

    def plus(self, other: "Distribution") -> "Distribution":
        return Distribution(self.low + other.low, self.step, convolve(self.chances, other.chances)).trimmed()

    def minus(self, other: "Distribution") -> "Distribution":
        chances = convolve(self.chances, other.chances[::-1])
        return Distribution(self.low - other.high, self.step, chances).trimmed()

    def trimmed(self) -> "Distribution":
        if self.chances[0] > NEGLIGIBLE and self.chances[-1] > NEGLIGIBLE:
            return self
        kept = (self.chances > NEGLIGIBLE).nonzero()[0]
        first = int(kept[0])
        return Distribution(self.low + first * self.step, self.step, self.chances[first : kept[-1] + 1])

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
        above = self.chances[:0:-1].cumsum().cumsum()[::-1]
        excess = np.zeros(count)
        start = (self.low - first) // self.step
        begin, end = min(max(start, 0), count), min(max(start + len(above), 0), count)
        excess[begin:end] = above[begin - start : end - start]
        np.subtract(start + (above[0] if len(above) else 0.0), counting(begin), out=excess[:begin])
        return excess * self.step if self.step > 1 else excess


def gathered(values: Floats, chances: Floats, step: int, anchor: int) -> Distribution:
    """Any values, on the steps through `anchor`. One between two steps is split, keeping the mean."""
    places = (values - anchor) / step
    cells = np.floor(places)
    first = int(cells.min())
    index = (cells - first).astype(np.intp)
    if step == 1:
        return Distribution(anchor + first, 1, np.bincount(index, chances).astype(float, copy=False))
    upper = chances * (places - cells)
    split = np.bincount(index + 1, upper) + np.append(np.bincount(index, chances - upper), 0.0)
    return Distribution(anchor + first * step, step, split).trimmed()


def mixture(parts: Sequence[tuple[float, Distribution]]) -> Distribution:
    """Each part with its chance, on the steps of the first."""
    values = np.concatenate([part.values for _, part in parts])
    chances = np.concatenate([chance * part.chances for chance, part in parts])
    return gathered(values, chances, parts[0][1].step, anchor=parts[0][1].low).trimmed()


def pairwise_sums(firsts: Sequence[Distribution], seconds: Sequence[Distribution]) -> list[Distribution]:
    """`plus` for each pair. Wide ones are transformed together, which takes a third of the time."""
    pairs = {(id(a), id(b)): (a, b) for a, b in zip(firsts, seconds, strict=True)}
    sums, by_size = {}, defaultdict(list)
    for key, (a, b) in pairs.items():
        if len(a.chances) * len(b.chances) < DIRECT_WORK_IN_BATCH or min(len(a.chances), len(b.chances)) < 12:
            sums[key] = a.plus(b)
        else:
            by_size[fft_size(len(a.chances) + len(b.chances) - 1)].append(key)
    for size, keys in by_size.items():
        at_once = max(1, BATCH_CELLS // size)
        for batch in (keys[first : first + at_once] for first in range(0, len(keys), at_once)):
            sums.update(zip(batch, _by_fft([pairs[key] for key in batch], size), strict=True))
    return [sums[id(a), id(b)] for a, b in zip(firsts, seconds, strict=True)]


def _by_fft(pairs: list[tuple[Distribution, Distribution]], size: int) -> Iterator[Distribution]:
    rows = np.zeros((2, len(pairs), size))
    for row, (a, b) in enumerate(pairs):
        rows[0, row, : len(a.chances)], rows[1, row, : len(b.chances)] = a.chances, b.chances
    spectra = np.fft.rfft(rows)
    sums = np.maximum(np.fft.irfft(spectra[0] * spectra[1], size), 0)
    kept = sums > NEGLIGIBLE
    firsts, ends = kept.argmax(axis=1).tolist(), (size - kept[:, ::-1].argmax(axis=1)).tolist()
    for (a, b), chances, first, end in zip(pairs, sums, firsts, ends, strict=True):
        yield Distribution(a.low + b.low + first * a.step, a.step, chances[first:end])


def running_sums(parts: Sequence[Distribution], length: int) -> list[Distribution]:
    """The sums of each `length` parts in a row, by doubling."""
    if length == 1:
        return list(parts)
    if length % 2:
        return pairwise_sums(running_sums(parts[:-1], length - 1), parts[length - 1 :])
    halves = running_sums(parts, length // 2)
    return pairwise_sums(halves[: -length // 2], halves[length // 2 :])
