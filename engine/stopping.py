"""When a solver must stop improving and hand in its best plan.

The default limit is counted in work, so that a file gives the same plans under any load. Work is
measured in nominal seconds: what a step takes on one idle core, estimated from its size alone.
"""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

DEFAULT_SECONDS = 3.0
# The nominal seconds of one step over an array of values, and of each cell in it.
STEP_SECONDS, CELL_SECONDS = 5e-5, 2.5e-8


def _never() -> bool:
    return False


@dataclass(frozen=True)
class StopRule:
    # Seconds for each item or supplier and policy; None is the default effort, counted in work.
    time_limit: float | None = None
    cancelled: Callable[[], bool] = _never

    def start(self, default_seconds: float = DEFAULT_SECONDS) -> "Clock":
        """A clock for the time limit or, if there is none, for `default_seconds` of work."""
        if self.time_limit is None:
            return Clock(math.inf, self.cancelled, default_seconds)
        return Clock(time.monotonic() + self.time_limit, self.cancelled)


@dataclass
class _Meter:
    work: float = 0.0
    ran_out: bool = False


@dataclass(frozen=True)
class Clock:
    """A stop rule that is running. A loop that asks whether it has `expired` must also `spend`."""

    deadline: float
    cancelled: Callable[[], bool] = _never
    # The reading of the meter at which the work is used up.
    work_limit: float = math.inf
    _meter: _Meter = field(default_factory=_Meter, compare=False)

    @property
    def counts_work(self) -> bool:
        """Whether no decision may depend on the time of day."""
        return math.isfinite(self.work_limit)

    @property
    def spent(self) -> float:
        """The work done so far, which is counted under a time limit too."""
        return self._meter.work

    @property
    def remaining(self) -> float:
        """Seconds, nominal ones if it counts work. It may be infinite."""
        if self.cancelled():
            return 0.0
        return max(0.0, min(self.deadline - time.monotonic(), self.work_limit - self.spent))

    @property
    def expired(self) -> bool:
        """Ask only when there is more to do: a yes is remembered as `ran_out`."""
        expired = self.remaining == 0
        self._meter.ran_out |= expired
        return expired

    @property
    def ran_out(self) -> bool:
        """Whether this clock, or a share of it, has cut a search short."""
        return self._meter.ran_out

    def run_out(self) -> None:
        """For a search that was cut short by a limit of its own."""
        self._meter.ran_out = True

    def spend(self, seconds: float) -> None:
        self._meter.work += seconds

    def spend_on(self, cells: int, steps: int = 1) -> None:
        """Counts so many steps over arrays that have so many cells in all."""
        self.spend(steps * STEP_SECONDS + cells * CELL_SECONDS)

    def share(self, part: float) -> "Clock":
        """A clock for a part of what is left. Work spent on it is spent on this one too."""
        if self.counts_work:
            return replace(self, work_limit=self.spent + part * self.remaining)
        return replace(self, deadline=time.monotonic() + part * self.remaining)
