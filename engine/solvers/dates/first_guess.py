"""A calendar at once, for when there is no time to search: Wagner and Whitin's on mean demand."""

import numpy as np

from engine.inventory.horizon import Horizon
from engine.model.plan import Floats
from engine.solvers.dates.paths import cheapest_calendar
from engine.solvers.schedule import Dates, Schedule


def first_guess(horizon: Horizon, dates: Dates) -> Schedule:
    count, lead = dates.planned, horizon.lead
    demand = horizon.mean[lead : lead + count]
    supply = horizon.opening + np.concatenate(([0], np.cumsum(horizon.arrivals[lead + 1 : lead + count])))
    uncovered = np.maximum.accumulate(np.maximum(horizon.mean[:lead].sum() + demand.cumsum() - supply, 0))
    needed = np.diff(uncovered, prepend=0)
    held = _running(horizon.holding[lead : lead + count])
    weighted, total = _running(needed * held[:-1]), _running(needed)
    cycles = weighted - weighted[:, None] - held[:, None] * (total - total[:, None])
    cycles[np.tril_indices(count + 1)] = np.inf
    shortage = horizon.shortage[lead : lead + count] + horizon.implied_shortage()
    waiting = _running(uncovered * shortage)
    return dates.schedule(
        cheapest_calendar(waiting, cycles, (horizon.order + horizon.review)[:count], dates) or []
    )


def _running(values: Floats) -> Floats:
    return np.concatenate(([0.0], values.cumsum()))
