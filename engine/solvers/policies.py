"""Which solver plans which policy."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from engine.model.plan import Method, Plan, Policy
from engine.solvers import exact, milp, minmax, paper, service
from engine.solvers.schedule import Dates, Schedule
from engine.solvers.search import Problem, Search
from engine.stopping import DEFAULT_SECONDS, StopRule

Solver = Callable[[Search], None]
# How each method finds a calendar with shortage costs alone, and how it proposes one for a service target.
CALENDAR_SOLVERS: dict[str, tuple[Solver, service.Proposer]] = {
    "exact": (exact.solve, service.swept),
    "milp": (milp.solve, milp.propose),
    "paper": (paper.solve, paper.propose),
}
# A bound that ignores the target says little once the target costs more than this share.
TELLING_GAP = 0.03


def search_for(
    problem: Problem,
    policy: Policy,
    method: Method,
    stop: StopRule,
    progress: Callable[[Plan], None] | None = None,
) -> Search:
    """The finished search of "minmax", "fixed" or "hybrid". Each is made once for a problem."""
    if policy in problem.searches:
        return problem.searches[policy]
    dates, horizon = Dates.of(problem.horizon, policy), problem.horizon
    own_method = method if policy == "fixed" else "exact"
    clock = stop.start(paper.DEFAULT_SECONDS if own_method == "paper" else DEFAULT_SECONDS)
    search = problem.searches[policy] = Search(problem, dates, own_method, clock, progress)
    free_reviews = policy == "hybrid" and dates.most is None and not horizon.review[: dates.planned].any()
    if free_reviews:
        search.dates = replace(dates, required=dates.allowed)
    if free_reviews and np.array_equal(dates.allowed, horizon.open):
        search.copy(search_for(problem, "minmax", method, stop))
    elif policy == "hybrid" and horizon.item.service:
        _with_rivals(
            search, [search_for(problem, rival, method, stop) for rival in ("fixed", "minmax")], stop
        )
    else:
        run(search)
        if policy == "hybrid":
            rivals: list[Policy] = [
                p for p in ("fixed", "minmax") if p in problem.searches or not search.is_proven
            ]
            for rival in rivals:
                search.adopt(search_for(problem, rival, method, stop))
    return search


def run(search: Search, starts: list[Schedule] | None = None) -> None:
    """Plans on the search's own dates. `starts` are calendars worth trying under a service target."""
    dates, horizon = search.dates, search.horizon
    has_choice = not np.array_equal(dates.allowed, dates.required)
    solver, propose = CALENDAR_SOLVERS[search.method]
    if not horizon.item.service or horizon.shortage[: horizon.shown].any():
        (solver if has_choice else minmax.solve)(search)
    if not horizon.item.service or (search.best and search.best.meets_target):
        return
    if has_choice:
        service.solve(search, starts or [], propose, explore=search.method == "exact")
    else:
        service.solve(search, [dates.schedule([])], None, explore=False)
    if (search.plan.gap or 0) > TELLING_GAP:
        search.bound = None


def _with_rivals(search: Search, rivals: list[Search], stop: StopRule) -> None:
    search.clock = stop.start()
    run(search, [Schedule(rival.schedule.reviews, 0) for rival in rivals if rival.schedule])
    for rival in rivals:
        search.adopt(rival)
