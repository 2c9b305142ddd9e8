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
# A larger one stops this near to its bound, as a share of what the terms cost.
LARGE_GAP = 1e-3
ROUNDING = 1e-6
# Multiples of the price of money at which the budget is just met.
MENU_RATES = (0.1, 0.3, 0.6, 0.8, 0.999, 1.001, 1.3, 2, 5)

# For each basket and line, the place of its quantity among its choices.
Picks = list[list[int]]
# The same for the places that the programme may choose from.
Kept = list[list[set[int]]]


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
    if not _is_small([basket]):
        core = _core([_Table(basket)], 0.0)
        if found := _solved([basket], core, np.inf, clock, must_order=True):
            return found[0]
    found = _solved([basket], _all_choices([basket]), np.inf, clock, must_order=True)
    return found[0] if found else None


def within_budget(baskets: Sequence[Basket], budget: float, unlimited: Picks, clock: Clock) -> Picks:
    """`unlimited` are the picks that would be best without a budget."""
    picks = [[0] * len(basket.lines) for basket in baskets]
    if _is_small(baskets):
        return _solved(baskets, _all_choices(baskets), budget, clock) or picks
    tables = [_Table(basket) for basket in baskets]
    picks = _whole_orders(tables, budget, unlimited, clock) or picks
    # Which suppliers get an order is now settled, unless ordering from them takes no fee and no minimum.
    going = [n for n, basket in enumerate(baskets) if any(picks[n]) or not (basket.fee or basket.min_value)]
    if not going:
        return picks
    tables = [tables[n] for n in going]
    core = _core(tables, _least_price(lambda rate: sum(table.spend(rate) for table in tables) <= budget))
    for n, kept in zip(going, core, strict=True):
        for places, pick in zip(kept, picks[n], strict=True):
            places.add(pick)
    found = _solved([baskets[n] for n in going], core, budget, clock)
    for n, better in zip(going, found or (), strict=False):
        picks[n] = better
    return picks


def _is_small(baskets: Sequence[Basket]) -> bool:
    return sum(len(line.costs) for basket in baskets for line in basket.lines) <= MOST_CHOICES


def _all_choices(baskets: Sequence[Basket]) -> Kept:
    return [[set(range(len(line.costs))) for line in basket.lines] for basket in baskets]


def _whole_orders(tables: Sequence["_Table"], budget: float, unlimited: Picks, clock: Clock) -> Picks | None:
    """Gives each supplier one of a few whole orders, each the cheapest at some price of money."""
    rate = _least_price(lambda rate: sum(table.spend(rate, if_it_pays=True) for table in tables) <= budget)
    menus, lines = [], []
    for table, free in zip(tables, unlimited, strict=True):
        basket = table.basket
        orders = [table.priced(rate * factor).argmin(axis=1).tolist() for factor in MENU_RATES]
        menus.append(menu := [[0] * len(free), *filter(basket.admits, [free, *orders])])
        costs, values = np.array([(basket.cost(each), basket.total("values", each)) for each in menu]).T
        lines.append(LineChoices(np.arange(float(len(menu))), costs, values, *np.zeros((2, len(menu)))))
    found = _solved([Basket(lines)], _all_choices([Basket(lines)]), budget, clock)
    return [menu[pick] for menu, pick in zip(menus, found[0], strict=True)] if found else None


def _solved(
    baskets: Sequence[Basket], kept: Kept, budget: float, clock: Clock, *, must_order: bool = False
) -> Picks | None:
    program, spent, variables = Program(), [], []
    scale = max(max(float(np.ptp(line.costs)) for basket in baskets for line in basket.lines) / 1e4, 1e-9)
    for basket, its_kept in zip(baskets, kept, strict=True):
        # Each line takes its usual choice if the supplier gets an order, unless a variable says otherwise.
        usual = [
            min(places, key=line.costs.__getitem__)
            for line, places in zip(basket.lines, its_kept, strict=True)
        ]
        orders = program.variable(
            (basket.total("costs", usual) + basket.fee) / scale, must_order, 1, whole=True
        )
        waits = program.variable(basket.total("costs", [0] * len(usual)) / scale, 0, 1, whole=True)
        program.require([(orders, 1), (waits, 1)], 1, 1)
        values, loads, any_line, rows = [], [], [(orders, np.count_nonzero(usual) - 1.0)], []
        for line, places, own in zip(basket.lines, its_kept, usual, strict=True):
            row = {
                place: program.variable((line.costs[place] - line.costs[own]) / scale, 0, 1, whole=True)
                for place in sorted(places - {own})
            }
            if row:
                program.require([(orders, -1), *((x, 1) for x in row.values())], high=0)
            values += [(x, line.values[place] - line.values[own]) for place, x in row.items()]
            loads += [(x, line.loads[place] - line.loads[own]) for place, x in row.items()]
            any_line += [(x, np.sign(place) - np.sign(own)) for place, x in row.items()]
            rows.append((own, row))
        value, load = basket.total("values", usual), basket.total("loads", usual)
        program.require(any_line, low=0)
        if basket.min_value:
            program.require([*values, (orders, value - basket.min_value)], low=-ROUNDING / 10)
        if np.isfinite(basket.max_load):
            program.require([*loads, (orders, load - basket.max_load)], high=ROUNDING / 10)
        spent += [*values, (orders, value)]
        variables.append((orders, rows))
    program.require(spent, high=budget + ROUNDING / 10)
    solution = program.solve(clock, gap=1e-9 if _is_small(baskets) else LARGE_GAP, strict=True)
    if solution is None:
        return None
    taken = solution.values > 0.5
    return [
        [
            next((place for place, x in row.items() if taken[x]), own if taken[orders] else 0)
            for own, row in rows
        ]
        for orders, rows in variables
    ]


def _core(tables: Sequence["_Table"], rate: float) -> Kept:
    """The choices that are nearly the best when money costs `rate`."""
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

    def spend(self, rate: float, *, if_it_pays: bool = False) -> float:
        costs = self.costs + rate * self.values
        picks = (
            self.priced(rate) if self.basket.min_value or np.isfinite(self.basket.max_load) else costs
        ).argmin(axis=1)
        pays = costs[self.rows, picks].sum() + self.basket.fee < costs[:, 0].sum()
        return float(self.values[self.rows, picks].sum()) if pays or not if_it_pays else 0.0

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
