"""Each term as a planner would check it, including cases that other tools are reported to get wrong."""

import numpy as np
import pytest

from engine import Table, plan_item, price, simulate
from engine.inventory.advice import order_now
from tests.engine.reference import EVERY_SOLVER, item, plan


def certain(mean, order=20, shortage=50, **terms):
    return item(mean, order, shortage, law="normal", cv=0, **terms)


@pytest.mark.parametrize(
    ("s", "terms", "quantity"),
    [
        (5, {"on_hand": 5}, 15),
        (5, {"on_hand": 6}, 0),
        (10, {"on_hand": 4, "lead_time": 2, "open_orders": [{"period": 3, "quantity": 20}]}, 0),
        (10, {"on_hand": 4, "lead_time": 1, "open_orders": [{"period": 3, "quantity": 20}]}, 16),
        (5, {"pack_size": 6}, 24),
        (5, {"on_hand": 5, "min_order": 50}, 50),
        (5, {"pack_size": 6, "max_order": 17}, 12),
    ],
)
def test_advice_pricing_and_simulation_order_the_same_quantity_up_to_20(s, terms, quantity):
    part, table = item([3, 3, 3], 10, 5, **terms), Table((s, None, None), (20, None, None))
    priced = price(part, table)
    assert order_now(part, priced) == quantity
    assert priced.expected_order[0] == quantity
    assert simulate(part, table, runs=1).orders[0, 0] == quantity


@EVERY_SOLVER
def test_a_late_open_order_does_not_hide_an_earlier_shortage(policy, method):
    part = certain([10] * 12, on_hand=10, lead_time=1, open_orders=[{"period": 8, "quantity": 100}])
    found = plan(part, policy, method)
    assert order_now(part, found) >= 10
    assert found.expected_order.sum() == pytest.approx(60)
    assert found.in_stock == pytest.approx(1)


@EVERY_SOLVER
def test_an_order_moves_ahead_of_a_closed_period(policy, method):
    found = plan(certain([0, 0, 0, 30], lead_time=1, closed=[3]), policy, method)
    assert found.expected_order == pytest.approx([0, 30, 0, 0])


@EVERY_SOLVER
def test_it_buys_ahead_of_a_price_rise(policy, method):
    steady = plan(certain([10] * 6, order=5, costs={"unit": 4}), policy, method)
    rising = plan(
        certain([10] * 6, order=5, costs={"unit": [4, 4, 4, 9, 9, 9], "salvage": 0}), policy, method
    )
    assert steady.expected_order == pytest.approx([10] * 6)
    assert rising.expected_order == pytest.approx([10, 10, 40, 0, 0, 0])


@pytest.mark.parametrize(("policy", "method"), [("fixed", "exact"), ("fixed", "milp"), ("hybrid", "exact")])
def test_pinned_closed_and_capped_dates_hold_together(policy, method):
    part = item([20] * 12, 10, 20, closed=[1, 7], pinned=[3], max_orders=3, costs={"review": 1})
    reviews = plan(part, policy, method).table.review_periods
    assert len(reviews) == 3
    assert 3 in reviews
    assert not {1, 7} & set(reviews)


def test_a_shortage_that_no_order_can_reach_is_reported_with_its_period():
    result = plan_item(certain([10] * 8, on_hand=25, lead_time=4))
    assert result.unreachable_shortage == 3
    assert "period 3" in result.warnings[0]
    assert plan_item(certain([10] * 8, on_hand=40, lead_time=4)).unreachable_shortage is None


@EVERY_SOLVER
def test_an_item_that_continues_is_not_run_down(policy, method):
    part = item([20] * 5, 600, 12, on_hand=30)
    ending, going_on = (plan(part.edited(ending=how), policy, method) for how in ("run_out", "continue"))
    assert len(going_on.table.S) == 5
    assert going_on.expected_stock[-1] > ending.expected_stock[-1] + 40
    assert going_on.expected_cost == pytest.approx(price(part, going_on.table, policy).expected_cost)


def test_a_part_that_sells_a_few_a_year_is_stocked_in_ones_and_twos():
    found = plan(item([0.4] * 24, 5, 20, law="auto"), "minmax")
    assert set(found.table.S) <= {1, 2, 3, 4}
    assert found.fill_rate > 0.85
    assert found.expected_demand == pytest.approx(0.4)


@pytest.mark.parametrize("policy", ["minmax", "fixed", "hybrid"])
@pytest.mark.parametrize("terms", [{}, {"lead_time": 2}, {"lost_sales": True}])
def test_ten_million_a_week_costs_what_a_thousand_does_scaled_up(policy, terms):
    def cost(level):
        mean = (level * np.array([1, 1.4, 0.6, 0.2, 1.1, 1.8, 0.9, 1])).tolist()
        costs = {"review": 0.1 * level}
        found = plan(item(mean, 3 * level, 12, law="auto", cv=0.25, costs=costs, **terms), policy)
        return found.expected_cost / level, found

    (exact, small), (coarse, large) = cost(1_000), cost(10_000_000)
    assert small.proven_optimal
    assert coarse == pytest.approx(exact, rel=0.001)
    assert large.grid_step > 1
    assert not large.proven_optimal


@pytest.mark.parametrize(
    ("terms", "named"),
    [
        ({"min_order": 50, "max_order": 40}, ["min_order", "max_order"]),
        ({"pack_size": 12, "max_order": 10}, ["pack_size", "max_order"]),
        ({"pinned": [2], "closed": [2]}, ["2", "pinned", "closed"]),
        ({"pinned": [1, 2], "max_orders": 1}, ["pinned", "max_orders"]),
        ({"pinned": [4], "lead_time": 1}, ["pinned", "lead_time"]),
        ({"pinned": [9]}, ["pinned", "demand.mean"]),
        ({"lost_sales": True, "on_hand": -3}, ["lost_sales", "on_hand"]),
        ({"cv": 0.2}, ["poisson", "cv"]),
        ({"law": "normal", "cv": 0.2, "sd": 3}, ["cv", "sd"]),
        ({"law": "negative_binomial", "sd": 1}, ["negative_binomial", "sd"]),
        ({"costs": {"unit": 2, "salvage": 9}}, ["salvage", "unit"]),
        ({"costs": {"holding_percent": 20}}, ["holding", "holding_percent"]),
        ({"current_rule": {"s": 9, "S": 4}}, ["reorder point", "level S"]),
    ],
)
def test_terms_that_contradict_each_other_are_both_named(terms, named):
    result = plan_item(item([5] * 4, 10, 5, **terms))
    assert not result.plans
    assert [word for word in named if word not in result.error] == []


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"open_orders": [{"period": 9, "quantity": 5}]}, "after the plan ends"),
        ({"closed": [9]}, "after the plan ends"),
        ({"lead_time": 4, "on_hand": 99}, "no order can arrive"),
    ],
)
def test_a_term_that_has_no_effect_is_reported(terms, words):
    (warning,) = plan_item(item([5] * 4, 10, 5, **terms)).warnings
    assert words in warning
