"""Answers from elsewhere: stockpyl, inventoryanalytics, Visentin's solver, a prototype or by hand."""

import pytest

from engine import plan_item
from tests.engine.reference import item, paper_case, plan


@pytest.mark.parametrize(
    ("law", "cv", "cost", "s", "S"),
    [
        ("poisson", None, 332.177, (15, 28, 55, 28), (67, 49, 109, 49)),
        ("normal", 0.25, 362.584, (14, 29, 58, 28), (70, 141, 114, 53)),
    ],
)
def test_four_periods_of_min_max(law, cv, cost, s, S):
    found = plan(item([20, 40, 60, 40], 100, 10, law=law, cv=cv), "minmax")
    assert found.expected_cost == pytest.approx(cost, abs=0.001)
    assert (found.table.s, found.table.S) == (s, S)
    assert found.proven_optimal


def test_steady_demand_has_the_same_levels_throughout():
    found = plan(paper_case("D1"), "minmax")
    assert found.expected_cost == pytest.approx(1630.91, abs=0.01)
    assert (set(found.table.s), set(found.table.S)) == ({92}, {113})


@pytest.mark.parametrize(
    ("case", "policy", "cost"),
    [("O28", "minmax", 4729.22), ("O28", "fixed", 5168.77), ("O19", "fixed", 2915.31)],
)
def test_the_papers_erratic_cases(case, policy, cost):
    found = plan(paper_case(case), policy)
    assert found.expected_cost == pytest.approx(cost, abs=0.01)
    assert found.proven_optimal


def test_certain_demand_gives_wagner_and_whitins_orders_under_every_policy():
    plans = plan_item(item([90, 120, 80, 70], 500, 999, law="normal", cv=0, costs={"holding": 2})).plans
    assert list(plans) == ["minmax", "fixed", "hybrid"]
    for found in plans.values():
        assert found.expected_cost == pytest.approx(1380)
        assert found.expected_order == pytest.approx([210, 0, 150, 0])


def test_three_periods_of_hybrid():
    found = plan(item([20, 30, 40], 30, 10, costs={"review": 10}), "hybrid")
    assert found.expected_cost == pytest.approx(142.741, abs=0.001)
    assert (found.table.s, found.table.S) == ((45, None, 37), (56, None, 49))


def test_ten_periods_of_hybrid():
    found = plan(item(list(range(95, 0, -10)), 320, 10, costs={"review": 20}), "hybrid")
    assert found.expected_cost == pytest.approx(1539.039, abs=0.001)
    assert found.table.review_periods == (1, 4)
    assert found.proven_optimal


@pytest.mark.parametrize("policy", ["minmax", "fixed", "hybrid"])
@pytest.mark.parametrize(("law", "mean", "sd", "S"), [("normal", 100, 20, 133), ("poisson", 0.4, None, 2)])
def test_one_period_in_stock_95_percent(policy, law, mean, sd, S):
    assert plan(item([mean], 10, None, law=law, sd=sd, service={"in_stock": 0.95}), policy).table.S == (S,)
