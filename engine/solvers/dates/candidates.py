"""Calendars worth planning in full, the most promising first."""

from collections.abc import Iterable

import numpy as np

from engine.inventory.horizon import Flags
from engine.solvers.dates.calendars import evenly_spaced, every_subset, near, steps_up_to
from engine.solvers.dates.screening import screened
from engine.solvers.levels.grid import Grid
from engine.solvers.schedule import Dates, Schedule
from engine.stopping import Clock

# With up to so many open dates, every calendar is screened.
ALL_SUBSETS = 9
MOST_NEIGHBOURS = 120


class Candidates:
    def __init__(self, grid: Grid, dates: Dates, clock: Clock) -> None:
        self._grid, self._dates, self._clock = grid, dates, clock
        self._open = dates.allowed[: dates.planned]
        self._estimates: dict[bytes, float] = {}

    def ranked(self) -> list[tuple[Schedule, float]]:
        """Each with its estimated cost."""
        ranked = sorted(self._estimates.items(), key=lambda entry: entry[1])
        return [(self._dates.schedule(np.frombuffer(key, bool)), cost) for key, cost in ranked]

    def add_spaced(self, like: Schedule, *, widely: bool) -> None:
        """Evenly spaced ones with about as many dates as `like` or, if `widely`, with any number."""
        own, count = like.reviews[: self._dates.planned], self._dates.planned
        if widely and self._open.sum() <= ALL_SUBSETS:
            self.add(every_subset(self._open))
            return
        first = int(own.argmax())
        usual = (count - first) / max(own.sum(), 1)
        steps = sorted(steps_up_to(count), key=lambda step: abs(np.log(step / usual)))
        spacings = [(first, step) for step in steps[: None if widely else 3]]
        if widely:
            starts = {0, first // 2, max(first - 1, 0), first + 1}
            spacings += [(start, step) for start in sorted(starts) for step in steps[:12]]
        rows = [evenly_spaced(self._open, *spacing) for spacing in spacings]
        # The last date may be too near the end to pay.
        self.add([own, *rows, *(row & (row.cumsum() < row.sum()) for row in rows if widely)])

    def add_near(self, centre: Schedule) -> None:
        rows = near(centre.reviews[: self._dates.planned], self._open)
        self.add(rows[:: max(1, -(-len(rows) // MOST_NEIGHBOURS))])

    def descend(self, rounds: int) -> None:
        """Adds the neighbours of the best, for as long as one of them is better."""
        centre = None
        for _ in range(rounds if self._estimates else 0):
            best = min(self._estimates, key=self._estimates.__getitem__)
            if best == centre or not self._clock.remaining:
                return
            centre = best
            self.add_near(self._dates.schedule(np.frombuffer(best, bool)))

    def add(self, calendars: Iterable[Flags]) -> None:
        dates, new = self._dates, {}
        for calendar in calendars:
            reviews = dates.schedule(calendar).reviews
            if dates.admits(reviews) and (key := reviews[: dates.planned].tobytes()) not in self._estimates:
                new[key] = reviews[: dates.planned]
        if new and not self._clock.cancelled():
            costs = screened(self._grid, dates, np.array(list(new.values())), self._clock)
            self._estimates.update(zip(new, costs.tolist(), strict=True))
