"""Choosing s and S for the stock likely at a review, where the recursion's choice is no (s, S) rule."""

from dataclasses import dataclass

import numpy as np

from engine.model.plan import Floats
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.recursion import NEVER, Recursion, Rule, Rules
from engine.solvers.levels.rules import Cells, Walk, costs_to_go, extended
from engine.solvers.schedule import Schedule
from engine.stopping import Clock

LEVELS_AT_ONCE, NEAR_LEVELS = 25, 20
POLISHING_ROUNDS = 3
# A little weight on every position keeps a rule sensible for stock that the plan does not expect.
UNEXPECTED = 1e-6


@dataclass(frozen=True, eq=False)
class RuleOutcome:
    """A value for each position after ordering, and the weight of each position before it."""

    weights: Floats
    values: Floats
    order_cost: float = 0.0


def best_rule(grid: Grid, outcome: RuleOutcome, tied: bool, guess: Rule, *, near: bool) -> Rule:
    """The rule with the least outcome. `tied` asks for s = S - 1, and `near` for an S close to `guess`."""
    size = len(outcome.values)
    best, least = NEVER, 0.0
    first, last = 1, size - 1
    near = near and not tied and guess.s >= 0
    if near:
        reach = max(grid.pack, NEAR_LEVELS // 2)
        first, last = max(1, min(guess.S, last) - reach), min(last, guess.S + reach)
    while True:
        stride = 1 if tied else -(-(last - first + 1) // LEVELS_AT_ONCE)
        levels = np.arange(first, last + 1, stride)
        if stride > 1:
            levels = np.union1d(levels, [last, min(max(guess.S, 1), size - 1)])
        changes = _changes(grid, outcome, levels, tied)
        row, column = divmod(int(changes.argmin()), changes.shape[1])
        level = int(levels[row])
        if changes[row, column] < least:
            best, least = Rule(level - 1 if tied else int(column), level), float(changes[row, column])
        if stride == 1:
            return best
        first, last = max(1, level - stride + 1), min(size - 1, level + stride - 1)


def _changes(grid: Grid, outcome: RuleOutcome, levels: Cells, tied: bool) -> Floats:
    """What ordering changes in an outcome's expectation: a row for each level S, a column for each s."""
    count, S = int(levels[-1]), levels[:, None]
    weights, staying = outcome.weights[:count], outcome.values[:count] - outcome.order_cost
    cells = S - 1 if tied else np.arange(count)
    if grid.free_sizes:
        changes = outcome.values[S] * weights.cumsum()[cells] - (weights * staying).cumsum()[cells]
    else:
        reached = cells + grid.quantities.take(S - cells, mode="clip")
        changes = ((extended(grid, outcome.values).take(reached, mode="clip") - staying) * weights).cumsum(
            axis=1
        )
    return np.where(cells < S, changes, np.inf)


def polished(grid: Grid, schedule: Schedule, recursion: Recursion, clock: Clock) -> Rules:
    """Improves one review after another against the true cost of the later ones, until that stops paying."""
    best = recursion.rules
    least, guides = costs_to_go(grid, schedule, best)[0], recursion.after_order
    for attempt in range(POLISHING_ROUNDS):
        if least - recursion.cost <= 1e-6 * abs(least):
            break
        rules, walk = list(best), Walk(grid)
        for t, rule in enumerate(best[: grid.horizon.planned]):
            chances = walk.chances
            if rule is not None and not clock.expired:
                is_review, booked = schedule.reviews[t], t < schedule.booked
                order_cost = grid.cost_of_order(t, is_review, booked)
                outcome = RuleOutcome(chances + UNEXPECTED / len(chances), guides[t], order_cost)
                clock.spend_on(4 * len(chances), steps=5)
                tied, near = (
                    is_review and booked and grid.free_sizes,
                    grid.largest is None and not grid.is_exact,
                )
                rules[t] = best_rule(grid, outcome, tied, rule, near=near)
            walk.follow(rules[t])
        cost, guides = costs_to_go(grid, schedule, rules)
        saved = least - cost
        if saved > 0:
            best, least = rules, cost
        elif attempt == 0:
            guides = costs_to_go(grid, schedule, best)[1]
        if (attempt or not grid.is_exact) and saved <= 1e-4 * abs(least):
            break
    return best
