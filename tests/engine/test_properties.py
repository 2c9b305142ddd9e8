"""What must hold for any item, on seeded random ones and at the limits."""

import numpy as np
import pytest

from engine import Table, plan_item, price
from tests.engine.reference import item, mixed_item, plan

MONEY = ("order", "holding", "shortage", "review", "unit", "salvage")


@pytest.mark.parametrize("seed", range(25))
def test_scaling_all_costs_scales_the_result_and_keeps_the_plan(seed):
    part, factor = mixed_item(seed, sizes=seed % 3 == 0, ending=True), 1024 if seed % 2 else 1 / 64
    given = {name: value for name in MONEY if (value := getattr(part.costs, name)) is not None}
    costs = part.costs.edited(**{name: np.multiply(value, factor).tolist() for name, value in given.items()})
    before, after = plan_item(part).plans, plan_item(part.edited(costs=costs)).plans
    assert len(before) == 3
    for policy, found in before.items():
        assert after[policy].expected_cost == pytest.approx(factor * found.expected_cost, rel=1e-9)
        assert after[policy].table == found.table


@pytest.mark.parametrize("seed", range(25))
def test_no_table_costs_less_than_the_bound(seed):
    part, random = mixed_item(seed, sizes=seed % 2), np.random.default_rng(seed)
    part = part.edited(costs=part.costs.edited(salvage=0))
    for policy, found in plan_item(part).plans.items():
        assert found.lower_bound <= found.expected_cost
        for _ in range(10):
            s, S = (
                tuple(None if level is None else level + int(random.integers(-2, 3)) for level in levels)
                for levels in (found.table.s, found.table.S)
            )
            assert found.lower_bound <= price(part, Table(s, S), policy).expected_cost + 1e-7


@pytest.mark.parametrize(
    "terms",
    [
        {"costs": {"holding": 0}},
        {"costs": {"holding": 0, "order": 0, "shortage": 0}},
        {"costs": {"order": 1e15}},
        {"costs": {"order": 1e6, "shortage": 1e-6}},
        {"costs": {"shortage": 1e9}},
        {"costs": {"holding": 1e9}},
        {"costs": {"discount": 1e-300}},
        {"on_hand": 10**14},
        {"on_hand": -(10**14)},
        {"open_orders": [{"period": 3, "quantity": 10**14}]},
    ],
)
def test_extreme_terms_still_get_a_proven_plan(terms):
    plans = plan_item(item([40, 90, 10, 0, 60, 30], 100, 10, law="auto", cv=0.3, **terms)).plans
    assert [found.proven_optimal for found in plans.values()] == [True] * 3


def test_free_holding_buys_everything_at_once():
    found = plan(item([40, 90, 10, 0, 60, 30], 100, 10, costs={"holding": 0}), "fixed")
    assert found.table.review_periods == (1,)
    assert found.expected_cost == pytest.approx(100)


def test_a_thousand_periods_of_a_billion_units_cost_per_period_what_a_hundred_do():
    def per_period(periods):
        found = plan(item([1e9] * periods, 3e9, 10, law="auto", cv=0.2), "minmax")
        return found.expected_cost / periods

    assert per_period(1_000) == pytest.approx(per_period(100), rel=0.005)
