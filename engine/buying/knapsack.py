"""Chooses a quantity for each line under the suppliers' terms and a budget: a multiple-choice knapsack.

    minimise    Σ cost[line, q] x[line, q] + Σ fee[supplier] y[supplier]
    so that     each line takes one q, and a q above 0 only if its supplier's y is 1
                min_value y ≤ a supplier's value,    its load ≤ max_load y,    all values ≤ budget

A large problem is first cut down to the choices that its linear relaxation finds nearly worth taking.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from engine.buying.choices import LineChoices
from engine.model.plan import Floats
from engine.solvers.program import Program
from engine.stopping import Clock

# Up to this many choices the programme has them all, and its answer is the cheapest there is.
MOST_CHOICES = 500
ROUNDING = 1e-6

# For each basket and line, the place of its quantity among its choices.
Picks = list[list[int]]


@dataclass(frozen=True, eq=False)
class Basket:
    """One supplier's lines."""

    lines: Sequence[LineChoices]
    # What ordering at all costs.
    fee: float = 0.0
    min_value: float = 0.0
    max_load: float = np.inf

    def total(self, field: str, picks: Sequence[int]) -> float:
        return float(sum(getattr(line, field)[pick] for line, pick in zip(self.lines, picks, strict=True)))

    def cost(self, picks: Sequence[int]) -> float:
        return self.total("costs", picks) + self.fee * any(picks)

    def admits(self, picks: Sequence[int]) -> bool:
        is_enough = not any(picks) or self.total("values", picks) >= self.min_value - ROUNDING
        return is_enough and self.total("loads", picks) <= self.max_load + ROUNDING


def cheapest_order(basket: Basket, clock: Clock) -> list[int] | None:
    """The cheapest that orders something. None if the terms allow no order."""
    free = [int(line.costs.argmin()) for line in basket.lines]
    if any(free) and basket.admits(free):
        return free
    found = _solved([basket], np.inf, None, clock)
    return found[0] if found else None


def within_budget(baskets: Sequence[Basket], budget: float, unlimited: Picks, clock: Clock) -> Picks:
    """`unlimited` are the picks that would be best without a budget."""
    return _solved(baskets, budget, unlimited, clock) or [[0] * len(basket.lines) for basket in baskets]


def _solved(baskets: Sequence[Basket], budget: float, unlimited: Picks | None, clock: Clock) -> Picks | None:
    """Without `unlimited`, every supplier must get an order."""
    kept = _core(baskets, budget, unlimited)
    program, spent, variables = Program(), [], []
    scale = max(max(float(np.ptp(line.costs)) for basket in baskets for line in basket.lines) / 1e4, 1e-9)
    for basket, its_kept in zip(baskets, kept, strict=True):
        orders = program.variable(basket.fee / scale, unlimited is None, 1, whole=True)
        values, loads, any_line, rows = [], [], [(orders, -1.0)], []
        for line, places in zip(basket.lines, its_kept, strict=True):
            costs = (line.costs - line.costs[0]) / scale
            row = {place: program.variable(costs[place], 0, 1, whole=True) for place in places if place}
            program.require([(orders, -1), *((x, 1) for x in row.values())], high=0)
            values += [(x, line.values[place]) for place, x in row.items()]
            loads += [(x, line.loads[place]) for place, x in row.items()]
            any_line += [(x, 1.0) for x in row.values()]
            rows.append(row)
        program.require(any_line, low=0)
        if basket.min_value:
            program.require([*values, (orders, -basket.min_value)], low=0)
        if np.isfinite(basket.max_load):
            program.require([*loads, (orders, -basket.max_load)], high=ROUNDING / 10)
        spent += values
        variables.append(rows)
    program.require(spent, high=budget + ROUNDING / 10)
    is_whole = sum(len(line.costs) for basket in baskets for line in basket.lines) <= MOST_CHOICES
    solution = program.solve(clock, gap=1e-9 if is_whole else 1e-4, strict=True)
    if solution is None:
        return None
    return [
        [next((place for place, x in row.items() if solution.values[x] > 0.5), 0) for row in rows]
        for rows in variables
    ]


def _core(baskets: Sequence[Basket], budget: float, unlimited: Picks | None) -> list[list[set[int]]]:
    """For each line, the places of the choices that the programme gets."""
    if sum(len(line.costs) for basket in baskets for line in basket.lines) <= MOST_CHOICES:
        return [[set(range(len(line.costs))) for line in basket.lines] for basket in baskets]
    tables = [_Table(basket) for basket in baskets]
    rate = (
        _least_price(lambda rate: sum(table.spend(rate) for table in tables) <= budget) if unlimited else 0.0
    )
    regrets = [table.regrets(rate) for table in tables]
    others = np.concatenate([regret[(regret > 0) & np.isfinite(regret)] for regret in regrets])
    limit = (
        np.partition(others, MOST_CHOICES)[MOST_CHOICES]
        if len(others) > MOST_CHOICES
        else np.finfo(float).max
    )
    kept = [[set(np.flatnonzero(row < limit).tolist()) for row in regret] for regret in regrets]
    for table, its_kept in zip(tables, kept, strict=True):
        # Both sides of the price at which a term is just met, so that some choice meets it.
        for side in (0.999, 1.001):
            for places, pick in zip(
                its_kept, table.priced(rate * side, side).argmin(axis=1).tolist(), strict=True
            ):
                places.add(pick)
    return kept


class _Table:
    """A basket as arrays of (lines, choices), for pricing its terms in by Lagrange multipliers."""

    def __init__(self, basket: Basket) -> None:
        self.basket, self.rows = basket, np.arange(len(basket.lines))
        shape = (len(basket.lines), max(len(line.costs) for line in basket.lines))
        self.costs, self.values, self.loads = np.full(shape, np.inf), np.zeros(shape), np.zeros(shape)
        for row, line in enumerate(basket.lines):
            count = len(line.costs)
            self.costs[row, :count], self.values[row, :count], self.loads[row, :count] = (
                line.costs,
                line.values,
                line.loads,
            )

    def priced(self, rate: float, side: float = 1.0) -> Floats:
        """The costs with `rate` charged on value, and then what it takes to meet the basket's own terms."""
        basket, costs = self.basket, self.costs + rate * self.values
        bonus = toll = 0.0
        for _ in range(3 if basket.min_value and np.isfinite(basket.max_load) else 1):
            tolled = costs + toll * self.loads
            bonus = _least_price(
                lambda price, at=tolled: self._sum(self.values, at - price * self.values) >= basket.min_value
            )
            paid = costs - bonus * self.values
            toll = _least_price(
                lambda price, at=paid: self._sum(self.loads, at + price * self.loads) <= basket.max_load
            )
        return costs + side * (toll * self.loads - bonus * self.values)

    def spend(self, rate: float) -> float:
        costs = self.costs + rate * self.values
        picks = (
            self.priced(rate) if self.basket.min_value or np.isfinite(self.basket.max_load) else costs
        ).argmin(axis=1)
        pays = costs[self.rows, picks].sum() + self.basket.fee < costs[:, 0].sum()
        return float(self.values[self.rows, picks].sum()) * pays

    def regrets(self, rate: float) -> Floats:
        priced = self.priced(rate)
        return priced - priced.min(axis=1, keepdims=True)

    def _sum(self, amounts: Floats, costs: Floats) -> float:
        return float(amounts[self.rows, costs.argmin(axis=1)].sum())


def _least_price(is_enough: Callable[..., bool]) -> float:
    if is_enough(0.0):
        return 0.0
    low, high = 1e-9, 1e7
    for _ in range(17):
        middle = (low * high) ** 0.5
        low, high = (low, middle) if is_enough(middle) else (middle, high)
    return high
