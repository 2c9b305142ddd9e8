"""Bounds and pruning on erratic demand, where cost curves cross often and a careless comparison shows."""

import numpy as np
import pytest

from engine import StopRule
from engine.inventory.horizon import Horizon
from engine.passes.sweeping import Tails, narrowed, unbeaten
from engine.solvers.dates.sweep import sweep
from engine.solvers.schedule import Dates
from engine.solvers.search import Problem
from tests.engine.reference import item, plan


def erratic(seed):
    random = np.random.default_rng(seed)
    mean = random.choice([0, 2, 6, 20, 90, 300], random.integers(12, 27))
    return item(
        (mean * random.uniform(0.6, 1.4, len(mean))).round().tolist(),
        int(random.choice([15, 60, 250])),
        int(random.choice([3, 10, 40])),
        law="normal",
        cv=float(random.choice([0.05, 0.2, 0.35])),
        costs={"review": int(random.choice([3, 20]))},
        on_hand=int(random.choice([0, -30, 150])),
        max_orders=int(random.choice([len(mean), len(mean), 4])),
    )


def least_cost(grid, dates):
    """Of all calendars. A tail is dropped only if another is no dearer in every cell, slope and count."""
    values, slopes, counts = np.zeros((1, 1)), np.zeros(1), np.zeros(1)
    for t in reversed(range(dates.planned)):
        values, slopes = grid.cost_from(t, values, slopes)
        with_review = (
            *grid.before_order(t, values, slopes, True, t < dates.booked),
            counts + bool(dates.most),
        )
        values, slopes, counts = map(np.concatenate, zip((values, slopes, counts), with_review, strict=True))
        marks, kept = np.column_stack((values, slopes, counts)), []
        for row in marks.sum(axis=1).argsort():
            if counts[row] <= (dates.most or 0) and not (marks[kept] <= marks[row] + 1e-9).all(axis=1).any():
                kept.append(row)
        values, slopes, counts = values[kept], slopes[kept], counts[kept]
    return grid.at_start(values, slopes).min()


@pytest.mark.parametrize("policy", ["fixed", "hybrid"])
@pytest.mark.parametrize("seed", range(16))
def test_a_proof_holds_against_a_search_that_never_samples_or_merges(seed, policy):
    part = erratic(seed)
    problem = Problem(Horizon(part))
    problem.widen()
    dates = Dates.of(problem.horizon, policy)
    least, found = least_cost(problem.grid, dates), plan(part, policy)
    assert found.lower_bound <= least + 1e-6
    assert found.expected_cost == pytest.approx(least, rel=1e-5)
    for width in (1, 3):
        narrow = sweep(problem.grid, dates, width, StopRule(60).start())
        assert narrow.bound <= least + 1e-6 and min(narrow.costs) >= least - 1e-6


def survivors(dips=(), slopes=(0, 0), is_real=(True, True), counts=(0, 0)):
    """Of two tails, the second dearer by 1 except in the cells of `dips`."""
    values = np.array([[5.0] * 500, [6.0] * 500])
    values[1, list(dips)] = 4
    columns = (np.array(column) for column in (is_real, [0, 0], counts))
    return len(unbeaten(Tails(values, np.array(slopes, float), np.eye(2) > 0, *columns), 1e-9).values)


def test_a_tail_stays_if_it_is_better_in_any_way():
    assert survivors() == 1
    assert {survivors(dips=[cell]) for cell in range(500)} == {2}
    assert survivors(slopes=(3, 2)) == survivors(is_real=(False, True)) == survivors(counts=(2, 1)) == 2


def test_merged_tails_bound_those_that_they_stand_for():
    values = np.random.default_rng(0).uniform(5, 9, (12, 3)) + np.arange(12)[:, None] * 9
    zeros = np.zeros(12, int)
    tails = Tails(values, 11 - np.arange(12.0), np.eye(12) > 0, zeros == 0, zeros, zeros)
    left = narrowed(tails, 1, True)
    assert len(left.values) < 12
    for row, slope in zip(values, tails.slopes, strict=True):
        assert ((left.values <= row).all(axis=1) & (left.slopes <= slope)).any()


def test_one_order_covers_the_deepest_tail_where_stock_is_free_to_hold():
    part = item([20_000, 20_000, 18_000], 10_000, 1, law="normal", cv=0.2, costs={"holding": 0}, pack_size=12)
    assert plan(part, "minmax").expected_cost < 10_010
