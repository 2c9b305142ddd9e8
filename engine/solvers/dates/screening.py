"""About what each of many calendars costs under a service target, all in one backward pass.

The target is priced into the recursion by a Lagrange multiplier λ, with a row for each calendar and λ:

    estimate = max over λ of [ least cost with λ charged on what is missed  -  λ × what may be missed ]

For a fill rate, what is missed is unserved demand, and the estimate is a lower bound. An in-stock target
binds in the last period of each cycle, so there it is the backlog that is charged, against what the
target's own level would leave.
"""

import numpy as np
from scipy import special

from engine.inventory.horizon import Flags
from engine.model.plan import Floats
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import ending, reviewed, unreviewed
from engine.solvers.levels.targets import unserved_units
from engine.solvers.schedule import Dates
from engine.stopping import Clock

# Multiples of the λ that suits a calendar's cycles. A limit on orders can call for far more.
FILL_MULTIPLES, IN_STOCK_MULTIPLES, LIMITED_MULTIPLES = (0.3, 1.0, 3.0), (1.0,), (10.0, 60.0)
MOST_CELLS = 400_000


def screened(grid: Grid, dates: Dates, calendars: Flags, clock: Clock) -> Floats:
    """`calendars` is (calendars, planned decisions). Without a target, the costs are plain ones."""
    service = grid.horizon.item.service
    multiples: tuple[float, ...] = (0.0,)
    if service:
        multiples = FILL_MULTIPLES if service.fill_rate else IN_STOCK_MULTIPLES
        multiples += LIMITED_MULTIPLES if grid.largest or grid.horizon.mean.mean() < 1 else ()
        multiples += (0.0,) if grid.horizon.shortage[: grid.horizon.shown].any() else ()
    at_once = max(1, MOST_CELLS // (len(multiples) * max(grid.size)))
    parts = [calendars[first : first + at_once] for first in range(0, len(calendars), at_once)]
    return np.concatenate([_estimates(grid, dates, part, np.array(multiples), clock) for part in parts])


def _estimates(grid: Grid, dates: Dates, calendars: Flags, multiples: Floats, clock: Clock) -> Floats:
    missed, prices, allowance = _priced_target(grid, calendars)
    reviews = np.tile(calendars, (len(multiples), 1))
    prices = (multiples[:, None, None] * prices).reshape(reviews.shape)
    values, slopes = (np.repeat(part, len(reviews), axis=0) for part in ending(grid).before_order[0])
    for t in reversed(range(dates.planned)):
        values, slopes = grid.cost_from(t, values, slopes)
        clock.spend_on(values.size // 2, steps=3)
        if not grid.is_ample[t] and grid.size[t] > 2:
            # The top cell is only a bound, which would make any long cycle look cheap.
            values[:, -1] = np.maximum(values[:, -1], 2 * values[:, -2] - values[:, -3])
        if t < len(missed):
            values += prices[:, t, None] * missed[t]
            slopes = slopes + prices[:, t] * (missed[t][0] - missed[t][1])
        if len(rows := reviews[:, t].nonzero()[0]):
            values[rows], capped = reviewed(grid, t, values[rows], slopes[rows], t < dates.booked)
            slopes[rows] = capped if grid.largest is None else slopes[rows]
        if grid.horizon.takes_extras[t] and len(rows := (~reviews[:, t]).nonzero()[0]):
            values[rows], slopes[rows] = unreviewed(grid, t, values[rows], slopes[rows])
    duals = grid.at_start(values, slopes).reshape(len(multiples), -1) - multiples[:, None] * allowance
    return duals.max(axis=0)


def _priced_target(grid: Grid, calendars: Flags) -> tuple[list[Floats], Floats, Floats]:
    """What is missed at each decision and cell; its price for each calendar and decision; the allowance."""
    horizon, service = grid.horizon, grid.horizon.item.service
    count, lead, now = calendars.shape[1], horizon.lead, np.arange(calendars.shape[1])
    if service is None:
        return [], np.zeros(calendars.shape), np.zeros(len(calendars))
    target = service.fill_rate or service.in_stock or 0.0
    # The shortage cost at which a level that is set anew in each period meets the target.
    price = horizon.implied_shortage() * horizon.weight[lead : lead + count]
    margin = horizon.last_price * horizon.item.lost_sales * horizon.weight[lead : lead + count]
    began = np.maximum.accumulate(np.where(calendars, now, 0), axis=1)
    if service.fill_rate:
        cycle = count / np.maximum(calendars.sum(axis=1), 1)
        demand = max(float(horizon.mean[horizon.first_reachable : horizon.shown].sum()), 1e-9)
        # A longer cycle may end short more often for the same fill rate.
        prices = (price - margin).mean() * cycle**0.4 * 0.6 + margin.mean()
        by_decision = prices[:, None] * (now + lead >= horizon.first_reachable)
        return unserved_units(grid), by_decision, prices * demand * (1 - target)
    is_last = np.append(calendars[:, 1:], np.ones((len(calendars), 1), bool), axis=1)
    is_watched = (now + lead >= horizon.first_reachable) & (now + lead < horizon.shown)
    is_last[:, max(0, horizon.shown - lead - 1)] = True
    prices = ((price - margin) / target * (now - began + 1) + margin) * is_last * is_watched
    variance, z = np.append(0, (horizon.sd**2).cumsum()), special.ndtri(target)
    backlog = np.sqrt(variance[now + lead + 1] - variance[began]) * (
        np.exp(-z * z / 2) / 2.5066 - z * (1 - target)
    )
    return grid.short[:count], prices, (prices * backlog).sum(axis=1)
