"""Which dates a supplier's items share, when each cycle of each item has a cost of its own."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from engine.inventory.horizon import Flags
from engine.model.plan import Floats
from engine.solvers.schedule import neighbours
from engine.stopping import Clock

SHARING_ROUNDS = 400


@dataclass(frozen=True, eq=False)
class ItemCycles:
    # Before a first review at each decision; the last entry is for no review at all.
    waiting: Floats
    # [i, n]: a review at i with its own order cost, and the next n + 1 decisions later.
    costs: Floats


@dataclass(frozen=True, eq=False)
class JointDates:
    dates: Flags
    # The supplier's cost of each date, split among the items so that alone they nearly agree.
    shares: Floats


class JointModel:
    """All items' cycles in one array, so that their shortest paths are found together."""

    def __init__(self, items: Sequence[ItemCycles], date_costs: Floats) -> None:
        self.items, self.date_costs = items, date_costs
        self.count, self.longest = len(date_costs), max(item.costs.shape[1] for item in items)
        self.lengths = np.array([len(item.costs) for item in items])
        self.waiting = np.full((len(items), self.count + 1), np.inf)
        self.costs = np.full((self.count, len(items), self.longest), np.inf)
        for k, item in enumerate(items):
            self.waiting[k, : len(item.waiting)] = item.waiting
            self.costs[: len(item.costs), k, : item.costs.shape[1]] = item.costs
        # An item with no way through, as when its target is out of reach, has no say.
        to_end = self._to_end(np.zeros((1, self.count)))[0]
        stuck = ~np.isfinite(self.waiting + to_end[:, : self.count + 1]).any(axis=1)
        self.waiting[stuck, self.lengths[stuck]] = 0

    def solve(self, starts: Flags, clock: Clock) -> JointDates:
        """Dates by local search from the best row of `starts`, and shares by subgradient ascent."""
        everywhere = np.ones(self.count, bool)
        dates = self._improved(min(*starts, everywhere, key=self._total), clock.share(0.3))
        shares, usage = self._shares(self._total(dates), clock.share(0.6))
        rounded = min((usage > level for level in (0.02, 0.1, 0.2, 0.35, 0.5, 0.7)), key=self._total)
        dates = min(dates, self._improved(rounded, clock), key=self._total)
        return JointDates(dates, shares)

    def _to_end(self, charges: Floats) -> tuple[Floats, NDArray[np.intp]]:
        """For each item and review, the least cost from there on, and the next review."""
        rows = np.arange(len(self.items))
        to_end = np.full((len(rows), self.count + self.longest + 1), np.inf)
        to_end[rows, self.lengths] = 0
        following = np.zeros((len(rows), self.count), np.intp)
        for t in np.flatnonzero(np.isfinite(charges).any(axis=0))[::-1].tolist():
            through = self.costs[t] + to_end[:, t + 1 : t + 1 + self.longest]
            steps = through.argmin(axis=1)
            np.minimum(to_end[:, t], through[rows, steps] + charges[:, t], out=to_end[:, t])
            following[:, t] = t + 1 + steps
        return to_end, following

    def _paths(self, charges: Floats) -> tuple[float, Flags]:
        """The items' total least cost, and the reviews of each."""
        to_end, following = self._to_end(charges)
        whole = self.waiting + to_end[:, : self.count + 1]
        reviews = np.zeros(following.shape, bool)
        rows, at = np.arange(len(self.items)), whole.argmin(axis=1)
        while len(rows := rows[at[rows] < self.lengths[rows]]):
            reviews[rows, at[rows]] = True
            at[rows] = following[rows, at[rows]]
        return float(whole.min(axis=1).sum()), reviews

    def _total(self, dates: Flags) -> float:
        to_end = self._to_end(np.where(dates, 0, np.inf)[None])[0]
        return float((self.waiting + to_end[:, : self.count + 1]).min(axis=1).sum() + self.date_costs @ dates)

    def _improved(self, dates: Flags, clock: Clock) -> Flags:
        least, centre = self._total(dates), None
        while centre is not dates:
            centre = dates
            for neighbour in neighbours(centre, self.count):
                if clock.expired:
                    return dates
                # Changes that have already paid in this round are kept.
                trial = dates ^ (neighbour ^ centre)
                clock.spend_on(int(trial.sum()) * self.costs[0].size // 8, int(trial.sum()) // 4 + 1)
                if (total := self._total(trial)) < least - 1e-9 * abs(total):
                    dates, least = trial, total
        return dates

    def _shares(self, target: float, clock: Clock) -> tuple[Floats, Floats]:
        """The shares, and how often each date was wanted."""
        shares = best = np.tile(self.date_costs / len(self.items), (len(self.items), 1))
        bound, pace, stalled = -np.inf, 1.0, 0
        usage = np.zeros(shares.shape)
        for _ in range(SHARING_ROUNDS):
            value, reviews = self._paths(shares)
            clock.spend_on(self.costs.size // 8, self.count // 2)
            usage += 0.15 * (reviews - usage)
            stalled = 0 if value > bound else stalled + 1
            if value > bound:
                bound, best = value, shares
            elif stalled % 12 == 0:
                pace *= 0.6
            if clock.expired or target - bound <= 1e-6 * abs(target) or pace < 0.004:
                break
            ascent = (usage + reviews) / 2
            paying = (shares > 0) | (ascent >= ascent.max(axis=0))
            ascent -= (ascent * paying).sum(axis=0) / paying.sum(axis=0)
            size = float((ascent**2)[paying | (ascent > 0)].sum())
            shares = _split(shares + pace * (target - value) / max(size, 1e-9) * ascent, self.date_costs)
        return best, usage.max(axis=0)


def _split(wishes: Floats, totals: Floats) -> Floats:
    """The nearest shares that are not negative and add up to each date's total."""
    ranked = -np.sort(-wishes, axis=0)
    levels = (ranked.cumsum(axis=0) - totals) / np.arange(1, len(wishes) + 1)[:, None]
    return np.maximum(wishes - levels.max(axis=0), 0)
