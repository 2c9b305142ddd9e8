"""One item's part in a supplier's plan. Each task may run in a worker process, and is None if cancelled."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from engine.inventory.horizon import Flags, Horizon
from engine.inventory.pricing import price_on
from engine.inventory.steps import COARSE
from engine.model.item import Item
from engine.model.plan import TRAITS, Floats, Plan, Policy, Table
from engine.solvers.dates.cycles import cycle_costs
from engine.solvers.dates.sweep import sweep
from engine.solvers.effort import TRIAL_EFFORT
from engine.solvers.levels.endless_buying import bounded
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import ending
from engine.solvers.levels.rules import tables
from engine.solvers.order_costs import with_order_curve
from engine.solvers.policies import looks_are_free, run, search_for
from engine.solvers.schedule import Dates
from engine.solvers.search import Problem, Search
from engine.solvers.shortfall import shortfall
from engine.solvers.suppliers.joint_model import ItemCycles
from engine.stopping import StopRule


@dataclass(frozen=True, eq=False)
class ItemDraft:
    """An item's plan at its own costs, and what is needed to go on with it."""

    plan: Plan
    continuation: Table | None = None
    # How far it stays below the item's service target.
    miss: float = 0.0
    # A bound on the item's cost with the shares of the supplier's that it was planned for.
    bound: float | None = None
    # The nominal seconds that it took.
    work: float = 0.0


@dataclass(frozen=True, eq=False)
class Request:
    item: Item
    policy: Policy
    # The periods that it may use besides its own pinned and promised ones; None is all.
    dates: Flags | None = None
    # Whether it must use all of `dates`.
    joins_all: bool = False
    # What each order costs it besides its own order cost, discounted.
    shares: Floats | None = None
    # The same for an extra order, where that differs.
    extra_shares: Floats | None = None
    # A plan to beat, on dates that it may use.
    rival: ItemDraft | None = None


def planned(stop: StopRule, request: Request) -> ItemDraft | None:
    if stop.cancelled():
        return None
    horizon, policy = Horizon(request.item), request.policy
    if not horizon.decisions:
        nothing = (None,) * horizon.shown
        draft = _drafted(horizon, price_on(horizon, Table(nothing, nothing), policy), None)
        return replace(draft, bound=draft.plan.comparable_cost)
    extra_shares = (
        request.extra_shares
        if request.extra_shares is not None and horizon.takes_extras.any()
        else request.shares
    )
    for costs, shares in ((horizon.order, request.shares), (horizon.extra, extra_shares)):
        costs[: horizon.shown] += 0 if shares is None else shares[: horizon.shown]
    if request.dates is None and not TRAITS[policy].always_reviews:
        search = search_for(Problem(horizon), policy, "exact", stop)
    else:
        dates = _within(horizon, request)
        problem = Problem(horizon, room_for(horizon, _longest_gap(dates)))
        search = Search(problem, dates, "exact", stop.start(TRIAL_EFFORT.seconds), effort=TRIAL_EFFORT)
        run(search, [dates.schedule(dates.allowed[: dates.planned])] if request.dates is not None else None)
    # Under a target, a table with idle periods is no rule for min-max.
    if request.rival and not (request.item.service and TRAITS[policy].always_reviews):
        search.offer_table(request.rival.plan.table, request.rival.continuation)
    plan = with_order_curve(search)
    draft = _drafted(horizon, plan, search.continuation)
    if extra_shares is not None:
        draft = repriced(stop, (request.item, draft, plan.table, policy)) or draft
    return None if stop.cancelled() else replace(draft, bound=plan.comparable_bound, work=search.clock.spent)


def repriced(stop: StopRule, task: tuple[Item, ItemDraft, Table, Policy]) -> ItemDraft | None:
    """A draft with another table, or followed under another policy."""
    if stop.cancelled():
        return None
    item, draft, table, policy = task
    horizon = Horizon(item)
    plan = price_on(horizon, table, policy, draft.continuation)
    is_alike = policy == draft.plan.policy and table.review_periods == draft.plan.table.review_periods
    curve = draft.plan.order_curve if is_alike else None
    plan = replace(
        plan, stopped_early=draft.plan.stopped_early, order_curve=curve, sure_losses=draft.plan.sure_losses
    )
    return _drafted(horizon, plan, draft.continuation)


def followed(stop: StopRule, task: tuple[Item, Plan, Table]) -> ItemDraft | None:
    """A min-max table that was made for other order sizes, priced on the item's own terms."""
    if stop.cancelled():
        return None
    (item, made, table), continuation = task, None
    if (horizon := Horizon(item)).periods > horizon.shown:
        grid, schedule = Problem(horizon).grid, Dates.of(horizon, "minmax").schedule([])
        continuation = tables(grid, schedule, ending(grid).rules)[1]
    plan = price_on(horizon, table, "minmax", continuation)
    plan = replace(
        plan,
        stopped_early=made.stopped_early,
        sure_losses=made.sure_losses,
        meets_target=plan.meets_target and made.meets_target,
    )
    return _drafted(horizon, plan, continuation)


def coarse_grid(horizon: Horizon, cycle: int) -> Grid:
    """A coarse grid with room for a cycle of so many periods. A fill-rate target is a shortage cost on it."""
    grid = Grid(bounded(horizon), date_cost=room_for(horizon, cycle), fineness=COARSE)
    service = horizon.item.service
    if service and service.fill_rate:
        return grid.with_penalty(max(0.0, horizon.implied_shortage() - horizon.given_shortage))
    return grid


def cycles_of(cycle: int, stop: StopRule, item: Item) -> ItemCycles | None:
    if stop.cancelled():
        return None
    horizon, unknown = Horizon(item), ItemCycles(np.zeros(1), np.empty((0, 1)))
    if not horizon.decisions:
        return unknown
    grid, dates = coarse_grid(horizon, cycle), Dates.of(horizon, "fixed")
    cycles = cycle_costs(
        grid, dates, stop.start(TRIAL_EFFORT.seconds), item.service.in_stock if item.service else None
    )
    if cycles is None:
        return unknown
    starts, ends = np.isfinite(cycles.costs).nonzero()
    costs = np.full((dates.planned, int((ends - starts).max(initial=1))), np.inf)
    costs[starts, ends - starts - 1] = cycles.costs[starts, ends] + grid.setup_cost[starts]
    return ItemCycles(cycles.waiting, costs)


def bound_with_shares(stop: StopRule, task: tuple[Item, float, Floats]) -> float | None:
    """From an item's own bound, one if it paid these shares of each date. Together they bound the whole."""
    if stop.cancelled():
        return None
    item, own, shares = task
    horizon = Horizon(item)
    if not horizon.decisions:
        return own
    problem = Problem(horizon, 2 * float(shares.mean()))
    if not problem.grid.is_exact or problem.is_relaxed:
        return own
    grid = problem.grid.with_order_costs(shares[: horizon.planned])
    found = sweep(
        grid, Dates.of(horizon, "fixed"), TRIAL_EFFORT.sweep_widths[0], stop.start(TRIAL_EFFORT.seconds)
    )
    return max(own, found.bound) if found else own


def room_for(horizon: Horizon, cycle: int) -> float:
    """The cost of a date at which a grid has room for a cycle of so many periods, chosen or not."""
    cycle = min(cycle, horizon.periods)
    demand = sliding_window_view(horizon.mean, cycle)
    held = np.maximum(demand @ np.arange(cycle) / 2, demand[:, 1:].sum(axis=1) / 1.5)
    own = float(((horizon.order + horizon.review) / horizon.weight[:-1]).min())
    return max(0.0, float(held.max() * (horizon.holding / horizon.weight[:-1]).max()) - own)


def _longest_gap(dates: Dates) -> int:
    return int(np.diff(dates.allowed.nonzero()[0], append=len(dates.allowed)).max(initial=1))


def _within(horizon: Horizon, request: Request) -> Dates:
    dates = Dates.of(horizon, request.policy)
    if request.dates is None:
        return dates
    allowed, count = dates.allowed.copy(), dates.planned
    allowed[:count] &= request.dates[:count] | dates.required[:count]
    if dates.most is not None and allowed[:count].sum() > dates.most:
        return replace(dates, allowed=allowed)
    joins_all = request.joins_all or (TRAITS[request.policy].may_skip_dates and looks_are_free(horizon))
    required = allowed if joins_all else dates.required
    return replace(dates, allowed=allowed, required=required, most=None)


def _drafted(horizon: Horizon, plan: Plan, continuation: Table | None) -> ItemDraft:
    return ItemDraft(plan, continuation, shortfall(horizon, plan))
