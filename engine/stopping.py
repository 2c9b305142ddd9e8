"""When a solver must stop improving and hand in its best plan."""

import time
from collections.abc import Callable
from dataclasses import dataclass

DEFAULT_SECONDS = 3.0


def _never() -> bool:
    return False


@dataclass(frozen=True)
class StopRule:
    # Seconds for each item or supplier and policy; None is the default limit.
    time_limit: float | None = None
    cancelled: Callable[[], bool] = _never

    def start(self, default_seconds: float = DEFAULT_SECONDS) -> "Clock":
        seconds = default_seconds if self.time_limit is None else self.time_limit
        return Clock(time.monotonic() + seconds, self.cancelled)


@dataclass(frozen=True)
class Clock:
    """A stop rule that is running."""

    deadline: float
    cancelled: Callable[[], bool] = _never

    @property
    def remaining(self) -> float:
        return 0.0 if self.cancelled() else max(0.0, self.deadline - time.monotonic())

    @property
    def expired(self) -> bool:
        return self.remaining == 0

    def share(self, part: float) -> "Clock":
        """A clock for a part of the time that is left."""
        return Clock(time.monotonic() + part * self.remaining, self.cancelled)
