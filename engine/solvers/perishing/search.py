"""Finishes the search for an item that expires. The recursion knows only the position, and not its ages."""

import copy
from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from engine.inventory.horizon import Flags, Horizon
from engine.inventory.pricing import price_on
from engine.model.plan import Plan, Table
from engine.solvers.perishing.today import with_order_from_lots
from engine.solvers.perishing.tuning import Moves, tuned
from engine.solvers.schedule import Schedule
from engine.solvers.search import Search

Solver = Callable[[Search, list[Schedule] | None], None]
# The cells that tuning a table goes through, for the count of effort.
TUNING_CELLS = 1_000_000
# In standard deviations.
RISES = (0.05, 0.1, 0.2, 0.4, 0.8)


def solve(search: Search, starts: list[Schedule] | None, by_position: Solver) -> None:
    """`by_position` is what plans an item that keeps."""
    horizon, policy = search.horizon, search.dates.policy
    # Its tables are only a start, and are priced on few runs.
    search.horizon = copy.copy(horizon)
    search.horizon.is_rough = True
    by_position(search, starts)
    assert search.best and search.schedule
    if search.clock.cancelled() or _keeps(horizon, search.best):
        table, schedule = _whole_table(search), search.schedule
    else:
        found = []
        for each in (search, *_on_other_cycles(search, by_position)):
            assert each.schedule
            found.append((*tuned(horizon, _whole_table(each), policy), each.schedule))
            search.clock.spend_on(TUNING_CELLS, steps=0)
        table, _, schedule = min(found, key=lambda each: each[1])
        table = with_order_from_lots(horizon, table, policy)
    search.horizon, search.best = horizon, None
    search.offer(schedule, *table.split(horizon.shown), "tuned for expiry")
    if search.shortfall and not search.clock.cancelled():
        _raise_to_target(search, schedule, table)


def _raise_to_target(search: Search, schedule: Schedule, table: Table) -> None:
    """The runs that price a table may find it just short. More stock that does not mend that is waste."""
    horizon, moves = search.horizon, Moves(search.horizon, table)
    for rise in RISES:
        own, later = moves.table(-rise, 1).split(horizon.shown)
        if price_on(horizon, own, search.dates.policy, later).meets_target:
            search.offer(schedule, own, later, "tuned for expiry")
            return


def _whole_table(search: Search) -> Table:
    assert search.best
    return search.best.table.followed_by(search.continuation) if search.continuation else search.best.table


def _keeps(horizon: Horizon, plan: Plan) -> bool:
    """Whether nothing expires in any run, so that the recursion's own table is the best."""
    life = horizon.item.shelf_life or 0
    is_in_view = horizon.periods == horizon.shown or horizon.lead + life < horizon.shown
    return is_in_view and not horizon.needs_simulation and not np.any(plan.expected_waste)


def _on_other_cycles(search: Search, by_position: Solver) -> Iterator[Search]:
    for calendar in _other_cycles(search):
        dates = replace(search.dates, allowed=calendar, required=calendar, most=None)
        other = Search(search.problem, dates, search.method, search.clock)
        other.horizon = search.horizon
        by_position(other, None)
        yield other


def _other_cycles(search: Search) -> Iterator[Flags]:
    """The recursion takes an order to last until the next date, however far, and knows waste only roughly."""
    dates, life = search.dates, search.horizon.item.shelf_life
    assert search.schedule
    own = search.schedule.reviews
    if not life or np.array_equal(dates.allowed, dates.required):
        return
    longest = int(np.diff(own[: dates.planned].nonzero()[0], append=dates.planned).max(initial=0))
    seen = {own.tobytes()}
    cycles = [cycle for cycle in (life, life - 1, -(-life // 2)) if 0 < cycle < longest]
    if 0 < longest < life and search.horizon.order.any():
        cycles.append(longest + 1)
    for calendar in (_spaced(search, cycle) for cycle in cycles):
        if calendar.tobytes() not in seen and dates.admits(calendar):
            seen.add(calendar.tobytes())
            yield calendar


def _spaced(search: Search, cycle: int) -> Flags:
    """From the search's own first date, the fewest that leave no demand over `cycle` after a date."""
    assert search.schedule
    dates, demand = search.dates, search.horizon.mean[search.horizon.lead :]
    calendar = dates.required.copy()
    last = int(search.schedule.reviews.argmax())
    calendar[last] = True
    for t in range(last + 1, dates.planned):
        if not calendar[t] and t - last >= cycle and demand[t]:
            allowed = dates.allowed[last + 1 : t + 1].nonzero()[0]
            last += 1 + int(allowed[-1]) if len(allowed) else 0
            calendar[last] = True
        last = t if calendar[t] else last
    return calendar
