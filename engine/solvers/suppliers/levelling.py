"""Raises and lowers a calendar's levels until each date's expected order meets the supplier's terms.

Raising a level by one unit adds a unit to that date's order and takes one off the item's next. A linear
programme finds the cheapest such shifts. The plans are then priced, and what is left over is shifted again.
"""

from dataclasses import dataclass, replace

import numpy as np

from engine.inventory.horizon import Horizon
from engine.model.ordering import largest_order
from engine.model.plan import Floats, Plan, Table
from engine.solvers.suppliers.group import JointOutcome, SupplierGroup
from engine.solvers.suppliers.joint_items import repriced

ROUNDS = 8
# A shift's cost is linear between these distances, which are in standard deviations of the stock or more.
BENDS = np.array([0, 0.4, 1, 2, 4, 8])
# From the 5% to the 95% point of a normal distribution, in standard deviations.
BAND_SDS = 3.29
# Going below the level that a service target needs counts as so many times the shortage cost it implies.
TARGET_WEIGHT = 20
# What the programme aims within a limit by, as a share of it, besides what earlier rounds fell short by.
MARGIN = 0.001


@dataclass(frozen=True, eq=False)
class _Level:
    """One item's level on one date."""

    place: int
    period: int
    is_first: bool
    # The width and the cost a unit of each stretch: first those upwards, then those downwards.
    widths: Floats
    slopes: Floats


def levelled(group: SupplierGroup, start: JointOutcome) -> JointOutcome:
    terms, outcome, best = group.terms, start, start
    levels = [level for k, plan in enumerate(start.plans) for level in _levels(k, group.horizons[k], plan)]
    shifts, margins = np.zeros(len(levels), int), np.zeros((2, group.periods))
    limits = np.array([[terms.min_value], [terms.max_load if np.isfinite(terms.max_load) else 0]])
    for round in range(ROUNDS if levels else 0):
        faults = np.array(terms.faults(outcome.plans))
        if not faults.any():
            break
        margins = np.where(faults > 0, 2 * margins + MARGIN * limits + faults * bool(round) / 2, margins)
        found = _shifts(group, levels, outcome.plans, shifts, margins)
        if found is None:
            break
        moved = sorted({levels[n].place for n in (found != shifts).nonzero()[0]})
        shifts, drafts = found, list(outcome.drafts)
        tables = _shifted(start.plans, levels, shifts)
        tasks = [(group.items[k], drafts[k], tables[k], drafts[k].plan.policy) for k in moved]
        for k, draft in zip(moved, group.each(repriced, tasks), strict=True):
            shift = (tables[k].S[0] or 0) - (start.plans[k].table.S[0] or 0) + start.plans[k].levelled_by
            drafts[k] = replace(draft, plan=replace(draft.plan, levelled_by=shift))
        outcome = group.outcome(drafts)
        best = group.best(best, outcome)
    return best


def _levels(place: int, horizon: Horizon, plan: Plan) -> list[_Level]:
    from scipy.special import ndtr

    item = horizon.item
    dates = [period - 1 for period in plan.table.review_periods if plan.expected_order[period - 1] > 1e-3]
    spread = np.maximum((plan.stock_high - plan.stock_low) / BAND_SDS, 0.3)
    shortage = horizon.shortage + horizon.implied_shortage() * horizon.weight[:-1]
    shortage = np.maximum(shortage - horizon.unit * item.lost_sales, 0)
    levels = []
    for t, end in zip(dates, [*dates[1:], horizon.shown], strict=False):
        cycle = slice(min(t + horizon.lead, horizon.shown - 1), min(end + horizon.lead, horizon.shown))
        stock, sd, holding = plan.expected_stock[cycle], spread[cycle], horizon.holding[cycle]
        bends = BENDS * max(sd[-1], plan.expected_order[t] / 16, 1)
        middles = np.append((bends[1:] + bends[:-1]) / 2, 2 * bends[-1])
        short = ndtr(-(stock + np.concatenate((middles, -middles))[:, None]) / sd)
        up, down = np.split(holding.sum() - short @ (holding + shortage[cycle]), 2)
        if end == horizon.shown:
            up = up + max(0.0, horizon.unit[t] - horizon.weight[end] * horizon.salvage)
        down = TARGET_WEIGHT * horizon.implied_shortage() * horizon.weight[t] - down
        least = holding.sum() / 20 + 1e-9
        slopes = np.maximum.accumulate(np.maximum([up, down], least), axis=1).ravel()
        widths = np.tile(np.append(np.diff(bends), np.inf), 2)
        levels.append(_Level(place, t, t == dates[0], widths, slopes))
    return levels


def _shifts(
    group: SupplierGroup, levels: list[_Level], plans: list[Plan], present: np.ndarray, margins: Floats
) -> np.ndarray | None:
    """Shifts from the first levels. `plans` are those with the `present` shifts."""
    from scipy import sparse
    from scipy.optimize import linprog

    terms, count, items = group.terms, len(levels), [group.items[level.place] for level in levels]
    periods = np.array([level.period for level in levels])
    ordered = np.array([plans[level.place].expected_order[level.period] for level in levels])
    spent = np.array([plans[level.place].expected_spend[level.period] for level in levels])
    listed = np.array([group.horizons[level.place].last_price for level in levels])
    prices = np.where(ordered > 1e-3, spent / np.maximum(ordered, 1e-3), listed)
    follows = np.array([not level.is_first for level in levels[1:]], float)
    # From the shifts of the levels to the changes of the orders.
    change = sparse.eye_array(count) - sparse.coo_array(
        (follows, (np.arange(1, count), np.arange(count - 1))), shape=(count, count)
    )
    unshifted = ordered - change @ present
    dates, date_of = np.unique(periods, return_inverse=True)

    def by_date(weights: Floats) -> sparse.csr_array:
        return sparse.csr_array((weights, (date_of, np.arange(count))), shape=(len(dates), count))

    # Each is: weights on the orders, and the most that they may add up to. Only the terms may be broken.
    soft = []
    if terms.min_value:
        soft.append((by_date(-prices / terms.min_value), -1 - margins[0, dates] / terms.min_value))
    if np.isfinite(terms.max_load):
        loads = np.array([item.load for item in items]) / terms.max_load
        soft.append((by_date(loads), 1 - margins[1, dates] / terms.max_load))
    largest = np.array([largest_order(item) or np.inf for item in items])
    capped, own = np.isfinite(largest), sparse.eye_array(count, format="csr")
    rows = [*soft, (-own, np.zeros(count)), (own[capped], largest[capped])]
    weights, most = sparse.vstack([row for row, _ in rows]), np.concatenate([most for _, most in rows])

    stretches = sparse.kron(own, np.repeat([[1.0, -1.0]], len(BENDS), axis=1))
    slopes, widths = (np.concatenate([getattr(one, name) for one in levels]) for name in ("slopes", "widths"))
    breaches = len(soft) * len(dates)
    slopes = slopes / slopes.max()
    dearest = 100 * (ordered.sum() + terms.min_value / np.min(prices[prices > 0], initial=np.inf) + 1)
    solution = linprog(
        np.append(slopes, np.full(breaches, dearest)) * 1e3,
        A_ub=sparse.hstack((weights @ change @ stretches, -sparse.eye_array(len(most), breaches))),
        b_ub=most - weights @ unshifted,
        bounds=np.column_stack((np.zeros(len(widths) + breaches), np.append(widths, [np.inf] * breaches))),
    )
    return np.rint(stretches @ solution.x[: len(widths)]).astype(int) if solution.success else None


def _shifted(plans: list[Plan], levels: list[_Level], shifts: np.ndarray) -> list[Table]:
    rows = [(list(plan.table.s), list(plan.table.S)) for plan in plans]
    for level, shift in zip(levels, shifts.tolist(), strict=True):
        for row in rows[level.place]:
            row[level.period] += shift
    return [replace(plan.table, s=tuple(s), S=tuple(S)) for plan, (s, S) in zip(plans, rows, strict=True)]
