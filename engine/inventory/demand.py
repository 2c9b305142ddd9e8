"""The law of each period's demand, in whole units."""

import math
from functools import cache
from typing import Literal, NamedTuple

import numpy as np
import scipy

from engine.inventory.distribution import Distribution, counting, gathered
from engine.model.item import Item
from engine.model.plan import Floats
from engine.passes.laws import negative_binomial, normal_at_most

# Each tail is cut where this much chance is left: 7.03 standard deviations of a normal law.
TAIL = 1e-12
TAIL_SDS = 7.04
# The tail of a gamma law is worked out for so many shapes between each power of two and the next.
SHAPES = 8
# Up to this many units, a negative binomial's terms are quicker to multiply out than its beta function.
MOST_MULTIPLIED = 50_000

Kind = Literal["certain", "normal", "gamma", "poisson", "negative_binomial", "binomials"]


class Binomials(NamedTuple):
    """`base` plus a binomial count, which has `trials` trials with chance `fewer` and else one more."""

    base: int
    trials: int
    fewer: float
    success: float


class Law:
    __slots__ = ("clipped_mean", "kind", "mean", "sd", "span")

    def __init__(self, kind: Kind, mean: float, sd: float) -> None:
        self.kind, self.mean, self.sd = kind, mean, sd
        # The fewest and the most units that can be demanded.
        self.span = _span(kind, mean, sd)
        # The mean once negative demand counts as none, rounding apart.
        self.clipped_mean = mean
        if kind == "normal":
            z = min(mean / sd, 40)
            self.clipped_mean = mean * math.erfc(-z / 2**0.5) / 2 + sd * math.exp(-z * z / 2) / math.tau**0.5

    def distribution(self, step: int) -> Distribution:
        low, high = self.span
        if self.kind == "certain":
            values, chances = np.array([low, high], float), np.array([1 - self.mean % 1, self.mean % 1])
            return gathered(values, chances, step, anchor=0)
        first, last = low // step, -(-high // step)
        if self.kind == "negative_binomial" and high <= MOST_MULTIPLIED and pow(*self._trials[::-1]) > 1e-250:
            first, chances = negative_binomial(*self._trials, high, step)
            law = Distribution(first * step, step, chances)
        else:
            at_most = np.empty(last - first + 2)
            at_most[0], at_most[-1] = 0, 1
            at_most[1:-1] = self._at_most(counting(last - first) * step + (first * step + step // 2))
            law = Distribution(first * step, step, np.maximum(at_most[1:] - at_most[:-1], 0)).trimmed()
        return law if step == 1 else _with_mean(law, self.clipped_mean)

    def binomials(self) -> Binomials:
        """The fit of Adan, van Eenige and Resing to a variance below the mean."""
        base = max(0, math.floor(self.mean) - 12)
        mean = self.mean - base
        a = (self.sd**2 - mean) / mean**2
        trials = max(1, math.floor(-1 / a))
        root = math.sqrt(max(0.0, -a * trials * (1 + trials) - trials))
        fewer = min(1.0, max(0.0, (1 + a * (1 + trials) + root) / (1 + a)))
        return Binomials(base, trials, fewer, min(1.0, mean / (trials + 1 - fewer)))

    @property
    def _trials(self) -> tuple[float, float]:
        """A negative binomial's size, and its chance of success."""
        return self.mean**2 / (self.sd**2 - self.mean), self.mean / self.sd**2

    def _at_most(self, units: Floats) -> Floats:
        mean, sd = self.mean, self.sd
        match self.kind:
            case "normal":
                return normal_at_most(units, mean, sd)
            case "gamma":
                return scipy.special.gammainc((mean / sd) ** 2, (units + 0.5) * mean / sd**2)
            case "poisson":
                return scipy.special.gammaincc(units + 1, mean)
            case "negative_binomial":
                return scipy.special.betainc(mean**2 / (sd**2 - mean), units + 1, mean / sd**2)
        base, trials, fewer, success = self.binomials()
        counts = np.maximum(units - base, 0)
        short, long = (scipy.special.bdtr(np.minimum(counts, n), n, success) for n in (trials, trials + 1))
        return (fewer * short + (1 - fewer) * long) * (units >= base)


def _span(kind: Kind, mean: float, sd: float) -> tuple[int, int]:
    if kind == "certain":
        return math.floor(mean), math.ceil(mean)
    high = mean + TAIL_SDS * sd
    if kind in ("gamma", "negative_binomial"):
        high = max(high, mean + sd * _gamma_tail(math.floor(SHAPES * math.log2((mean / sd) ** 2))))
    if kind not in ("normal", "gamma"):
        high += 12
    skewed_left = 12 if kind == "binomials" else 0
    return max(0, math.floor(mean - TAIL_SDS * sd - skewed_left)), math.ceil(high)


@cache
def _gamma_tail(shape_number: int) -> float:
    """In standard deviations above the mean. The lower the shape, the further out it lies."""
    shape = max(2 ** (shape_number / SHAPES), 100 * TAIL)
    return (float(scipy.special.gammainccinv(shape, TAIL)) - shape) / math.sqrt(shape)


def _with_mean(law: Distribution, mean: float) -> Distribution:
    """Undo the bias of coarse steps by moving a little of each step's chance to its neighbour."""
    share, step = (mean - law.mean) / law.step, law.step
    if share >= 0:
        return law.plus(Distribution(0, step, np.array([1 - share, share])))
    if law.low > 0:
        return law.plus(Distribution(-step, step, np.array([-share, 1 + share])))
    # Demand cannot be negative, so the chance of none stays.
    moved = law.chances[1:] * min(1.0, -share / max(np.add.reduce(law.chances[1:]), TAIL))
    chances = law.chances.copy()
    chances[1:] -= moved
    chances[:-1] += moved
    return Distribution(0, step, chances).trimmed()


def standard_deviations(item: Item) -> Floats:
    return item.demand.spread


def law_of(distribution: str, mean: float, sd: float) -> Law:
    if mean < TAIL:
        return Law("certain", 0.0, 0.0)
    if sd < 1e-6:
        return Law("certain", mean, 0.0)
    if distribution == "gamma":
        return Law("gamma", mean, sd)
    if distribution == "normal" or (distribution == "auto" and sd >= 1 and mean >= 3 * sd):
        return Law("normal", mean, sd)
    variance, fraction = sd * sd, mean % 1
    if abs(variance - mean) <= 1e-6 * mean:
        return Law("poisson", mean, sd)
    if variance > mean:
        return Law("negative_binomial", mean, sd)
    if variance <= fraction * (1 - fraction) * (1 + 1e-9):
        return Law("certain", mean, 0.0)
    return Law("binomials", mean, sd)


def demand_band(item: Item) -> tuple[Floats, Floats]:
    """The 5% and the 95% point of each period's demand."""
    points = []
    for mean, sd in zip(item.demand.mean, standard_deviations(item).tolist(), strict=True):
        law = law_of(item.demand.distribution, mean, sd)
        low, high = law.span
        spread = law.distribution(max(1, (high - low) // 2_000))
        points.append(spread.values[spread.chances.cumsum()[:-1].searchsorted([0.05, 0.95])])
    return np.array(points)[:, 0], np.array(points)[:, 1]
