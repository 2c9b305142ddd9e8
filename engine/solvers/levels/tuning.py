"""Choosing s and S for the stock likely at a review, where the recursion's choice is no (s, S) rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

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


def best_rule(
    grid: Grid,
    costs: Sequence[RuleOutcome],
    tied: bool,
    guess: Rule,
    floors: Sequence[tuple[RuleOutcome, float]] = (),
    *,
    near: bool = False,
) -> Rule:
    """The rule with the least sum of `costs` that lifts each of `floors` to its number, or comes nearest.

    `tied` asks for s = S - 1, and `near` for an S close to that of `guess`.
    """
    size = len(costs[0].values)
    wanted = [least - float(outcome.weights @ outcome.values) for outcome, least in floors]
    best, best_score = NEVER, (max([0.0, *wanted]), 0.0)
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
        changes = _Changes(grid, levels, tied)
        total, least_missed = changes(*costs), 0.0
        if floors:
            missed = np.where(changes.is_barred, np.inf, 0.0)
            for (outcome, _), need in zip(floors, wanted, strict=True):
                np.maximum(missed, need - changes(outcome), out=missed)
            least_missed = float(missed.min())
        is_worse = missed > least_missed + 1e-6 * (least_missed > 0) if floors else changes.is_barred
        np.putmask(total, is_worse, np.inf)
        row, column = divmod(int(total.argmin()), total.shape[1])
        level = int(levels[row])
        if (score := (least_missed, float(total[row, column]))) < best_score:
            best, best_score = Rule(level - 1 if tied else int(column), level), score
        if stride == 1:
            return best_rule(grid, costs, tied, guess, floors) if near and best_score[0] > 0 else best
        first, last = max(1, level - stride + 1), min(size - 1, level + stride - 1)


class _Changes:
    """What ordering changes in an outcome's expectation: a row for each level S, a column for each s."""

    def __init__(self, grid: Grid, levels: Cells, tied: bool) -> None:
        self.grid, self.levels, self.tied = grid, levels[:, None], tied
        self.count = int(levels[-1])
        cells = self.levels - 1 if tied else np.arange(self.count)
        wanted = self.levels - cells
        self.is_barred = wanted <= 0
        self.reached = cells if grid.free_sizes else cells + grid.quantities.take(wanted, mode="clip")

    def __call__(self, *outcomes: RuleOutcome) -> Floats:
        """The sum for these outcomes."""
        if self.grid.free_sizes:
            return reduce(np.add, map(self._with_free_sizes, outcomes))
        return np.add.accumulate(reduce(np.add, map(self._in_each_cell, outcomes)), axis=1)

    def _in_each_cell(self, outcome: RuleOutcome) -> Floats:
        changes = extended(self.grid, outcome.values).take(self.reached, mode="clip")
        changes -= outcome.values[: self.count] - outcome.order_cost
        changes *= outcome.weights[: self.count]
        return changes

    def _with_free_sizes(self, outcome: RuleOutcome) -> Floats:
        weights, values = outcome.weights[: self.count], outcome.values
        staying = values[: self.count] - outcome.order_cost
        ordering, left = weights.cumsum(), (weights * staying).cumsum()
        if self.tied:
            ordering, left = ordering[self.levels - 1], left[self.levels - 1]
        return values[self.levels] * ordering - left


def order_cost_at(grid: Grid, schedule: Schedule, t: int) -> float:
    """What an order adds to the cost of a review."""
    return 0.0 if t < schedule.booked else float(grid.order_cost[t])


def is_tied(grid: Grid, schedule: Schedule, t: int) -> bool:
    return t < schedule.booked and grid.free_sizes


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
                outcome = RuleOutcome(
                    chances + UNEXPECTED / len(chances), guides[t], order_cost_at(grid, schedule, t)
                )
                clock.spend_on(4 * len(chances), steps=5)
                rules[t] = best_rule(
                    grid,
                    [outcome],
                    is_tied(grid, schedule, t),
                    rule,
                    near=grid.largest is None and not grid.is_exact,
                )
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
