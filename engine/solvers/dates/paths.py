"""The cheapest calendar when each cycle has a cost of its own: a shortest path."""

from collections.abc import Callable

import numpy as np

from engine.model.plan import Floats
from engine.solvers.schedule import Dates

# Beyond this many steps, a cap on dates is met by charging for each date instead of counting them.
MOST_COUNTING_WORK = 50_000_000


def cheapest_calendar(waiting: Floats, cycles: Floats, setup: Floats, dates: Dates) -> list[int] | None:
    """`waiting[j]` is the cost before a first review at j, and `cycles[i, j]` that from a review at i to the
    next at j. The last index is the end. None if no calendar has a finite cost.
    """
    count = dates.planned
    required = np.append(dates.required[:count], True)
    next_required = np.minimum.accumulate(np.where(required, np.arange(count + 1), count)[::-1])[::-1]
    waiting = np.where(np.arange(count + 1) <= next_required[0], waiting, np.inf)
    cycles = np.where(np.arange(count + 1) <= next_required[1:, None], cycles[:count], np.inf)
    cycles += np.where(dates.allowed[:count], setup, np.inf)[:, None]
    calendar = _uncapped(waiting, cycles)
    if calendar is None or dates.most is None or len(calendar) <= dates.most:
        return calendar
    if dates.most * cycles.size <= MOST_COUNTING_WORK:
        return _counted(waiting, cycles, dates.most)
    return _charged(waiting, cycles, dates.most)


def _uncapped(waiting: Floats, cycles: Floats, charge: float = 0.0) -> list[int] | None:
    count = len(cycles)
    to_end, following = np.zeros(count + 1), [count] * count
    for start in reversed(range(count)):
        through = cycles[start, start + 1 :] + to_end[start + 1 :]
        step = int(through.argmin())
        to_end[start], following[start] = through[step] + charge, start + 1 + step
    return _walked(waiting + to_end, lambda review: following[review])


def _counted(waiting: Floats, cycles: Floats, most: int) -> list[int] | None:
    count = len(cycles)
    to_end, choices = np.append(np.full(count, np.inf), 0), []
    for _ in range(most):
        through = cycles + to_end
        choices.append(through.argmin(axis=1))
        to_end = np.append(through.min(axis=1), 0)
    return _walked(waiting + to_end, lambda review: int(choices.pop()[review]))


def _walked(totals: Floats, following: Callable[[int], int]) -> list[int] | None:
    """From the first review with the least total, to the end."""
    review = int(totals.argmin())
    if not np.isfinite(totals[review]):
        return None
    calendar = []
    while review < len(totals) - 1:
        calendar.append(review)
        review = following(review)
    return calendar


def _charged(waiting: Floats, cycles: Floats, most: int) -> list[int] | None:
    high = (
        1
        + float(np.abs(cycles[np.isfinite(cycles)]).max() + np.abs(waiting[np.isfinite(waiting)]).max())
        * most
    )
    low, best = high * 1e-12, None
    for _ in range(16):
        charge = (low * high) ** 0.5
        calendar = _uncapped(waiting, cycles, charge)
        if calendar is not None and len(calendar) <= most:
            best, high = calendar, charge
        else:
            low = charge
    return best
