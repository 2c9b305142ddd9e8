"""Sets of dates worth trying. Each is a row of flags, one for each period."""

import numpy as np

from engine.inventory.horizon import Flags
from engine.solvers.schedule import neighbours

# Up to here every step is tried; longer ones grow by about this factor.
EVERY_STEP, STEP_GROWTH = 16, 1.12


def steps_up_to(longest: int) -> list[int]:
    steps = [1]
    while steps[-1] < longest:
        steps.append(
            min(longest, steps[-1] + 1 if steps[-1] < EVERY_STEP else round(steps[-1] * STEP_GROWTH))
        )
    return steps


def evenly_spaced(open: Flags, first: int, step: int) -> Flags:
    """A date that is closed moves to the last open one before it, or else to the first there is."""
    dates, choices = np.zeros(len(open), bool), open.nonzero()[0]
    if len(choices):
        wanted = np.arange(first, choices[-1] + 1, step)
        dates[choices[np.maximum(choices.searchsorted(wanted, "right") - 1, 0)]] = True
    return dates


def every_subset(open: Flags) -> Flags:
    count = int(open.sum())
    rows = np.zeros((2**count, len(open)), bool)
    rows[:, open] = np.arange(2**count)[:, None] >> np.arange(count) & 1
    return rows


def near(dates: Flags, open: Flags) -> Flags:
    """With one date added, dropped or moved, or all from one on moved, to the next open period."""
    own = dates[open]
    rows = list(neighbours(own, len(own)))
    for t in own.nonzero()[0][:-1].tolist():
        rows.append(np.concatenate((own[:t], [False], own[t:-1])))
        if t:
            rows.append(np.concatenate((own[: t - 1], own[t:], [False])))
    found = np.zeros((len(rows), len(open)), bool)
    found[:, open] = np.reshape(rows, (len(rows), len(own)))
    return found
