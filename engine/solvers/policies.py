"""Which solver plans which policy."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from engine.inventory.horizon import Horizon
from engine.model.ordering import sizes_are_free
from engine.model.plan import TRAITS, Method, Plan, Policy
from engine.solvers import exact, milp, paper, service
from engine.solvers.effort import EFFORT
from engine.solvers.perishing import search as perishing
from engine.solvers.schedule import Dates, Schedule
from engine.solvers.search import Problem, Search
from engine.stopping import StopRule

Solver = Callable[[Search], None]
# How each method finds a calendar with shortage costs alone, and how it proposes one for a service target.
CALENDAR_SOLVERS: dict[str, tuple[Solver, service.Proposer]] = {
    "exact": (exact.solve, service.swept),
    "milp": (milp.solve, milp.propose),
    "paper": (paper.solve, paper.propose),
}
# A bound that ignores the target says little once the target costs more than this share.
TELLING_GAP = 0.03
# Min-max with fewer orders in doubt than this is nearly a calendar itself.
FEWEST_SURPRISES = 2


def search_for(
    problem: Problem,
    policy: Policy,
    method: Method,
    stop: StopRule,
    progress: Callable[[Plan], None] | None = None,
) -> Search:
    """The finished search of "minmax", "fixed" or "hybrid". Each is made once for a problem."""
    traits = TRAITS[policy]
    own_method = method if traits.books_dates else "exact"
    if (policy, own_method) in problem.searches:
        return problem.searches[policy, own_method]
    dates, horizon = Dates.of(problem.horizon, policy), problem.horizon
    clock = stop.start(paper.DEFAULT_SECONDS if own_method == "paper" else EFFORT.seconds)
    search = problem.searches[policy, own_method] = Search(
        problem.afresh(), dates, own_method, clock, progress
    )

    def rival(policy: Policy) -> Search:
        return search_for(problem, policy, "exact", stop)

    if traits.may_skip_dates and looks_are_free(horizon):
        if np.array_equal(dates.allowed, horizon.open):
            search.copy(rival("minmax"))
            # Under a target, fewer reviews can be the cheaper, as they overshoot it by less.
            if horizon.item.service and not stop.cancelled():
                search.adopt(rival("fixed"))
            return search
        search.dates = replace(dates, required=dates.allowed)
    starts = []
    if traits.may_skip_dates and horizon.item.service:
        starts = [Schedule(found.reviews, 0) for name in traits.rivals if (found := rival(name).schedule)]
        search.clock = stop.start()
    run(search, starts)
    search.report()
    for name in traits.rivals:
        at_hand = traits.may_skip_dates and (name, "exact") in problem.searches
        settled = search.is_proven or (traits.always_reviews and not _may_lose_to_a_calendar(search))
        if at_hand or not (settled or stop.cancelled()):
            search.adopt(rival(name))
    return search


def looks_are_free(horizon: Horizon) -> bool:
    """Whether hybrid loses nothing by reviewing on every date that it may."""
    has_cheap_extras = (horizon.takes_extras & (horizon.extra < horizon.order)[: horizon.decisions]).any()
    return not (
        horizon.review[: horizon.planned].any()
        or has_cheap_extras
        or Dates.of(horizon, "hybrid").most is not None
    )


def run(search: Search, starts: list[Schedule] | None = None) -> None:
    """Plans on the search's own dates. `starts` are calendars worth trying under a service target."""
    if search.horizon.perishes:
        perishing.solve(search, starts, _run)
    else:
        _run(search, starts)


def _run(search: Search, starts: list[Schedule] | None = None) -> None:
    dates, horizon = search.dates, search.horizon
    has_choice = not np.array_equal(dates.allowed, dates.required)
    solver, propose = CALENDAR_SOLVERS[search.method]
    if not horizon.item.service or horizon.shortage[: horizon.shown].any():
        if has_choice:
            solver(search)
        else:
            search.settle(dates.schedule([]), "recursion", only_choice=True)
    if not horizon.item.service:
        return
    if has_choice:
        service.solve(search, starts or [], propose, explore=search.method == "exact")
    else:
        service.solve(search, [dates.schedule([])], None, explore=False)
    if (search.plan.gap or 0) > TELLING_GAP:
        search.bound = None


def _may_lose_to_a_calendar(search: Search) -> bool:
    """Over many cycles, watching the stock saves more than a heuristic's levels can lose."""
    item, plan = search.horizon.item, search.plan
    # Under a target, a calendar's table is no rule for the periods between its dates.
    if item.service or sizes_are_free(item) or search.horizon.perishes:
        return False
    return plan.date_surprises <= FEWEST_SURPRISES or item.max_order is not None
