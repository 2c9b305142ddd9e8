"""Can and Taş's MILP, (3.2) to (3.10) as printed: a reference for what its single breakpoint costs."""

from dataclasses import dataclass

import numpy as np

from engine.inventory.horizon import Horizon
from engine.model.item import Item
from engine.model.ordering import sizes_are_free
from engine.model.plan import Table
from engine.solvers.dates.first_guess import first_guess
from engine.solvers.dates.sweep import sweep
from engine.solvers.effort import EFFORT
from engine.solvers.levels.grid import Grid
from engine.solvers.program import Program, Solution
from engine.solvers.schedule import Dates, Schedule
from engine.solvers.search import Search

# The one line that stands for the normal loss function in (3.9).
INTERCEPT, SLOPE = 0.362, 0.260
# The model has a binary for each pair of periods.
MOST_PERIODS = 120
DEFAULT_SECONDS = 30.0


def terms_left_out(item: Item) -> list[str]:
    """The item's terms that the paper's model does not have."""
    costs = item.costs
    terms = {
        "lead_time": item.lead_time,
        "delays": item.longest_lead_time > item.lead_time,
        "shelf_life, lots": item.perishes,
        "open_orders": item.open_orders,
        "service": item.service,
        "min_order, pack_size, max_order": not sizes_are_free(item),
        "lost_sales": item.lost_sales,
        "unit": costs.unit,
        "salvage": costs.salvage,
        "extra_order": costs.extra_order is not None,
        "discount": costs.discount < 1,
        "ending": item.ending != "run_out",
    }
    return [name for name, used in terms.items() if used]


def solve(search: Search) -> None:
    """An item within the paper's model gets the model's own levels; any other, only its dates."""
    horizon, dates = search.horizon, search.dates
    answer = _answer(search, 0.0)
    if answer is None or terms_left_out(horizon.item):
        search.settle(answer.schedule if answer else first_guess(horizon, dates), "the paper's dates")
    else:
        S = tuple(
            level if review else None
            for level, review in zip(answer.levels, answer.schedule.reviews, strict=True)
        )
        plan = search.offer(
            answer.schedule, Table(tuple(None if n is None else n - 1 for n in S), S), None, "the paper"
        )
        search.best = plan.edited(model_objective=answer.objective)
    if found := sweep(search.grid, dates, EFFORT.sweep_widths[0], search.clock):
        search.raise_bound(found.bound)


def propose(search: Search, grid: Grid, in_stock: float | None) -> Schedule | None:
    answer = _answer(search, search.horizon.implied_shortage())
    return answer.schedule if answer else None


@dataclass(frozen=True, eq=False)
class _Answer:
    schedule: Schedule
    levels: list[int]
    # None unless the model was solved to the end.
    objective: float | None


def _answer(search: Search, extra_shortage: float) -> _Answer | None:
    program, reviews, levels = _model(search.horizon, search.dates, extra_shortage)
    solution: Solution | None = program.solve(search.clock.share(0.9), gap=1e-6)
    if solution is None:
        return None
    return _Answer(
        search.dates.schedule(solution.values[reviews] > 0.5),
        [round(level) for level in solution.values[levels].tolist()],
        solution.objective if solution.is_optimal else None,
    )


def _model(horizon: Horizon, dates: Dates, extra_shortage: float) -> tuple[Program, list[int], list[int]]:
    program, reviews, levels = Program(), [], []
    mean, variance = horizon.mean[horizon.lead :], horizon.sd[horizon.lead :] ** 2
    opening = horizon.opening - float(horizon.mean[: horizon.lead].sum())
    big = float(mean.sum() + 4 * np.sqrt(variance.sum()) + max(0, -opening))
    stock = program.variable(0, opening, opening)
    for t in range(dates.planned):
        holding, shortage = horizon.holding[t], horizon.shortage[t] + extra_shortage
        setup = horizon.order[t] + horizon.review[t]
        reviews.append(
            program.variable(setup, float(dates.required[t]), float(dates.allowed[t]), whole=True)
        )  # (3.2)
        levels.append(level := program.variable(0, -np.inf))
        program.require([(level, 1), (stock, -1)], low=0)  # (3.4)
        program.require([(level, 1), (stock, -1), (reviews[t], -big)], high=0)  # (3.5)
        stock = program.variable(0, -np.inf)
        program.require([(level, 1), (stock, -1)], mean[t], mean[t])  # (3.3)
        left, short, error = program.variable(holding), program.variable(shortage), program.variable(1)
        program.require([(stock, 1), (left, -1), (short, 1)], 0, 0)  # (3.6)
        ages = [program.variable(0, 0, 1, whole=True) for _ in range(t + 1)]
        program.require([(age, 1) for age in ages], 1, 1)  # (3.7)
        for back, age in enumerate(ages):
            since = [(review, 1) for review in reviews[t - back + 1 :]]
            program.require([(age, 1), (reviews[t - back], -1), *since], low=0)  # (3.8)
        both, spreads = holding + shortage, np.sqrt(variance[t::-1].cumsum())
        spread = [(age, -both * INTERCEPT * sd) for age, sd in zip(ages, spreads, strict=True)]
        program.require([(error, 1), *spread, (left, both * SLOPE), (short, both * SLOPE)], low=0)  # (3.9)
    if dates.most is not None:
        program.require([(review, 1) for review in reviews], high=dates.most)
    return program, reviews, levels
