"""What a firm gets when it buys what period 1 says, and plans again."""

import numpy as np
import pytest

from engine import Scenario
from tests.engine.firm import mixed_firm, played, predicted_cost, steady

# Sampling error over so few weeks. The faults that this guards against cost 10 to 95 points.
NOISE = 0.035


def margins(scenario, year):
    return [
        fill - item.service.fill_rate if item.service.fill_rate else in_stock - item.service.in_stock
        for item, fill, in_stock in zip(scenario.items, year.fill_rate, year.in_stock, strict=True)
    ]


@pytest.mark.parametrize(
    ("policy", "seeds"),
    [("minmax", (0, 2, 3, 5, 8, 12, 14, 18, 19)), ("fixed", (27, 32, 34, 36)), ("hybrid", (3, 14, 20))],
)
def test_on_mixed_terms_the_target_is_met_at_about_the_predicted_cost(policy, seeds):
    found = []
    for seed in seeds:
        scenario = mixed_firm(seed, policy)
        year = played(scenario, 60, seed)
        found += margins(scenario, year)
        assert year.cost_a_week == pytest.approx(predicted_cost(scenario), rel=0.3), seed
    assert min(found) > -NOISE and np.mean(found) > 0


def test_a_fill_rate_is_met_and_not_overshot():
    item = steady(20, 0, lead_time=1, service={"fill_rate": 0.95})
    year = played(Scenario(items=[item], settings={"policy": "minmax"}), 400)
    assert year.fill_rate[0] == pytest.approx(0.955, abs=0.015)


@pytest.mark.parametrize("policy", ["minmax", "fixed"])
@pytest.mark.parametrize("terms", [{"service": {"in_stock": 0.95}}, {"costs": {"lost_margin": 10}}], ids=str)
def test_an_item_far_under_the_suppliers_minimum_is_bought(policy, terms):
    item = steady(5, lead_time=1, lost_sales=True, supplier="Mill", on_hand=0, periods=8, **terms)
    scenario = Scenario(
        items=[item], suppliers=[{"id": "Mill", "min_value": 700}], settings={"policy": policy}
    )
    year = played(scenario, 18)
    values = [order.value for decision in year.decisions for order in decision.orders if order.value]
    assert year.in_stock[0] >= 0.94 and len(values) == 2 and all(700 <= value < 700 + 150 for value in values)


def test_lost_sales_with_a_long_cycle_never_leave_the_shelf_empty_for_good():
    item = steady(4, 200, lost_sales=True, on_hand=0, service={"fill_rate": 0.8})
    assert played(Scenario(items=[item], settings={"policy": "minmax"}), 30).fill_rate[0] >= 0.8
