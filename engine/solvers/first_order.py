"""Period 1's order alone, for when the rest of the plan and its price are not wanted."""

from engine.inventory.horizon import Horizon
from engine.model.ordering import order_quantity
from engine.solvers.levels.recursion import recurse
from engine.solvers.levels.rules import Walk, tables
from engine.solvers.schedule import Schedule
from engine.solvers.search import Problem


def first_order(horizon: Horizon, schedule: Schedule) -> int:
    """For an item with free order sizes and no service target, whose recursion gives its rules."""
    problem = Problem(horizon)
    rules = recurse(problem.grid, schedule).rules
    while Walk(problem.grid).is_cramped(rules[: horizon.planned]) and problem.widen():
        rules = recurse(problem.grid, schedule).rules
    return order_quantity(horizon.item, tables(problem.grid, schedule, rules)[0], 1, horizon.opening)
