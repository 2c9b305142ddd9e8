"""The running cost and the spend, against the whole cost and against simulation."""

from dataclasses import replace

import numpy as np
import pytest

from engine import plan_item, simulate
from engine.model.item import Item

MEAN = [30, 50, 20, 60, 40, 10, 45, 35]


def item_with(costs=None, **terms):
    given = {"order": 80, "holding": 0.5, "shortage": 20, **(costs or {})}
    return Item.model_validate({"id": "A", "demand": {"mean": MEAN}, "costs": given, **terms})


def plans_of(item):
    plans = plan_item(item, ("minmax", "fixed")).plans
    return [plan.measured_like(plans["minmax"]) for plan in plans.values()]


def test_with_no_unit_cost_it_is_the_expected_cost():
    for plan in plans_of(item_with(lead_time=1, on_hand=40)):
        assert (plan.running_cost, plan.spend) == (plan.expected_cost, 0)


@pytest.mark.parametrize("on_hand", [0, 5000])
@pytest.mark.parametrize("ending", ["run_out", "continue"])
def test_a_steady_price_changes_nothing(on_hand, ending):
    terms = {"on_hand": on_hand, "ending": ending, "lead_time": 1}
    for priced, free in zip(
        plans_of(item_with({"unit": 12}, **terms)), plans_of(item_with(**terms)), strict=True
    ):
        assert priced.running_cost == pytest.approx(free.running_cost)
        assert priced.spend == pytest.approx(12 * priced.expected_order.sum())


def test_a_lost_sale_counts_for_its_margin():
    priced, free = item_with({"unit": 12}, lost_sales=True), item_with({"shortage": 8}, lost_sales=True)
    assert plans_of(priced)[0].running_cost == pytest.approx(plans_of(free)[0].expected_cost)


@pytest.mark.parametrize("seed", range(24))
def test_plans_differ_by_their_true_premium(seed):
    pick = np.random.default_rng(seed).choice
    unit = [12, [12, 12, 8, 12, 12, 15, 15, 15], [15, 14, 13, 12, 11, 10, 9, 8]][seed % 3]
    item = item_with(
        {"unit": unit, "discount": float(pick([1, 0.97])), "salvage": [None, 3][pick(2)]},
        on_hand=int(pick([0, 70, 3000])),
        lead_time=int(pick([0, 2])),
        lost_sales=bool(pick(2)),
        ending=str(pick(["run_out", "continue"])),
        open_orders=[{"period": 2, "quantity": 25}],
    )
    minmax, fixed = plans_of(item)
    premium = fixed.comparable_cost - minmax.comparable_cost
    assert fixed.running_cost - minmax.running_cost == pytest.approx(premium, abs=1e-5)
    assert minmax.running_cost > 0 and minmax.ending_cost == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("terms", [{}, {"lost_sales": True, "lead_time": 1, "on_hand": 40}])
def test_spend_and_shortage_agree_with_simulation(terms):
    item = item_with({"unit": 12}, price_breaks=[{"from": 110, "unit": 9}], pack_size=5, **terms)
    plan = plans_of(item)[0]
    run = simulate(item, plan.table, runs=40_000, seed=3)
    paid = (run.orders * np.where(run.orders >= 110, 9, 12)).mean(axis=0)
    assert plan.expected_spend == pytest.approx(paid, abs=15)
    assert 9 * plan.expected_order.sum() < plan.spend < 12 * plan.expected_order.sum()
    short = run.demand - run.served if terms else np.maximum(-run.stock, 0)
    assert plan.expected_shortage == pytest.approx(short.mean(axis=0), abs=0.1)


def test_the_status_tells_of_a_search_that_stopped_early():
    plan = replace(plans_of(item_with())[1], stopped_early=True)
    assert plan.status == "optimal"
    assert replace(plan, lower_bound=None).status == "best found, search stopped early"
