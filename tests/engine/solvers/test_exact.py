"""The searches against enumeration of every calendar."""

import numpy as np
import pytest

from engine import StopRule, plan_item
from engine.inventory.horizon import Horizon
from engine.solvers.dates.idle_dates import without_idle_dates
from engine.solvers.dates.sweep import sweep
from engine.solvers.schedule import Dates
from engine.solvers.search import Problem
from tests.engine.reference import Enumeration, item, mixed_item, plain_item, plan

POLICIES = ("minmax", "fixed", "hybrid")
YEAR = np.random.default_rng(0).uniform(5, 60, 52).round().tolist()


def assert_equals_enumeration(part):
    plans, every = plan_item(part).plans, Enumeration(part)
    for policy in POLICIES:
        assert plans[policy].expected_cost == pytest.approx(every.best(policy), rel=1e-5, abs=1e-7)
        assert plans[policy].proven_optimal


@pytest.mark.parametrize("seed", range(60))
def test_plain_items(seed):
    assert_equals_enumeration(plain_item(seed))


@pytest.mark.parametrize("seed", range(60))
def test_items_that_mix_all_terms_but_order_sizes(seed):
    part = mixed_item(seed)
    assert_equals_enumeration(part.edited(costs=part.costs.edited(salvage=part.costs.salvage or 0)))


@pytest.mark.parametrize("policy", ["fixed", "hybrid"])
def test_a_sweep_too_narrow_to_hold_every_tail_still_bounds_every_calendar(policy):
    merged = 0
    for seed in range(30):
        part = plain_item(seed, 8)
        problem, best = Problem(Horizon(part)), Enumeration(part).best(policy)
        found = sweep(problem.grid, Dates.of(problem.horizon, policy), 1, StopRule(60).start())
        assert found.bound <= best + 1e-7
        merged += found.was_narrow
    assert merged > 3


@pytest.mark.parametrize("seed", range(15))
def test_hybrid_is_never_the_dearer_and_is_min_max_when_reviews_are_free(seed):
    part = plain_item(seed, 25)
    costs = {policy: found.expected_cost for policy, found in plan_item(part).plans.items()}
    assert costs["hybrid"] <= min(costs["minmax"], costs["fixed"]) + 1e-9
    free = part.edited(costs=part.costs.edited(review=0))
    assert plan(free, "hybrid").expected_cost == pytest.approx(plan(free, "minmax").expected_cost)


def test_a_cycle_may_last_the_whole_horizon():
    found = plan(item([1] * 150, 20_000, 500), "fixed")
    assert found.table.review_periods == (1,)
    assert found.proven_optimal


def test_a_dear_order_and_a_cheap_shortage_put_s_far_below_zero():
    part = item([20] * 10, 400, 0.8)
    assert plan(part, "minmax").table.s[0] < -4 * 20
    assert_equals_enumeration(part)


@pytest.mark.parametrize("policy", ["fixed", "hybrid"])
@pytest.mark.parametrize("stop", [StopRule(time_limit=1e-9), StopRule(cancelled=lambda: True)])
def test_a_search_that_is_stopped_keeps_a_plan_and_a_true_bound(policy, stop):
    part = item(YEAR, 120, 10, costs={"review": 8})
    best, hurried = plan(part, policy), plan_item(part, [policy], stop=stop).plans[policy]
    assert hurried.lower_bound <= best.expected_cost <= hurried.expected_cost < 1.1 * best.expected_cost
    assert not hurried.proven_optimal
    assert hurried.status.startswith("within")


def test_progress_shows_plans_that_only_get_better():
    seen = []
    final = plan_item(item(YEAR, 120, 10, costs={"review": 8}), ["hybrid"], progress=seen.append)
    costs = [result.plans["hybrid"].expected_cost for result in seen]
    assert costs == sorted(costs, reverse=True)
    assert costs[-1] == final.plans["hybrid"].expected_cost


def test_leaving_out_dates_in_stretches_without_demand_loses_nothing():
    left_out = 0
    for seed in range(40):
        part = (mixed_item if seed % 2 else plain_item)(seed, 9)
        sparse = part.demand.mean * (np.random.default_rng(seed).random(part.periods) < 0.35)
        part = part.edited(
            demand=part.demand.edited(mean=sparse.tolist()), costs=part.costs.edited(salvage=0)
        )
        assert_equals_enumeration(part)
        every = Dates.of(horizon := Horizon(part), "fixed")
        left_out += (every.allowed & ~without_idle_dates(horizon, every).allowed).sum()
    assert left_out > 10


def test_a_beam_search_finds_a_nearly_best_calendar():
    part = item(YEAR[:10], 120, 10, costs={"review": 8})
    problem, costs = Problem(Horizon(part)), Enumeration(part).costs("hybrid")
    dates = Dates.of(problem.horizon, "hybrid")
    found = sweep(problem.grid, dates, 2, StopRule(60).start(), bounds=False).schedules[0]
    assert costs[tuple(range(10))] > 1.03 * min(costs.values())
    assert costs[tuple(found.reviews.nonzero()[0])] < 1.005 * min(costs.values())
