from dataclasses import replace

import numpy as np
import pytest

from engine import Table, price, simulate
from engine.inventory.advice import order_now
from engine.model.ordering import opening_position
from engine.planning import order_costs
from tests.engine.reference import item, plan

MEAN = [8, 12, 6, 9, 14, 7, 10, 5]


def ordering_now(part, table, quantity):
    level = opening_position(part) + quantity
    return Table((level - 1, *table.s[1:]), (level, *table.S[1:]))


@pytest.mark.parametrize("policy", ["minmax", "fixed", "hybrid"])
@pytest.mark.parametrize("terms", [{}, {"lead_time": 2, "on_hand": 20}, {"lost_sales": True}], ids=str)
def test_each_quantity_costs_what_pricing_says(policy, terms):
    part = item(MEAN, 30, 12, costs={"unit": 2, "review": 1}, pinned=[1], **terms)
    found, quantities = plan(part, policy), [0, 5, 20, 45, 400]
    costs = order_costs(part, policy, found, quantities)
    following = found.table.review_periods[1]
    for k, quantity in enumerate(quantities):
        priced = price(part, ordering_now(part, found.table, quantity), policy)
        assert costs.cost[k] == pytest.approx(priced.expected_cost, rel=1e-4)
        assert costs.in_stock_on_arrival[k] == pytest.approx(priced.in_stock[part.lead_time], abs=1e-9)
        last = priced.in_stock[following + part.lead_time - 2]
        assert costs.in_stock_until_next[k] == pytest.approx(last, abs=1e-9)


@pytest.mark.parametrize("policy", ["minmax", "fixed"])
@pytest.mark.parametrize(
    "terms", [{}, {"service": {"fill_rate": 0.98}, "ending": "continue"}, {"pack_size": 6}], ids=str
)
def test_the_plans_own_curve_saves_the_recursion_and_agrees_with_it(policy, terms, monkeypatch):
    part = item(MEAN, 30, 12, costs={"unit": 2}, lead_time=1, on_hand=6, **terms)
    found, quantities = plan(part, policy), np.arange(0, 40, 6)
    afresh = order_costs(part, policy, replace(found, order_curve=None), quantities).cost
    recounted = order_costs(part.edited(on_hand=12), policy, found, quantities).cost
    assert recounted[0] < afresh[0] - 10
    monkeypatch.setattr("engine.solvers.order_costs.Grid", None)
    own = order_costs(part, policy, found, quantities).cost
    assert own - own[0] == pytest.approx(afresh - afresh[0], abs=0.01)


@pytest.mark.parametrize("service", [{"in_stock": 0.95}, {"fill_rate": 0.98}], ids=str)
def test_under_a_target_the_plans_quantity_is_near_the_cheapest(service):
    part = item([400] * 20, 900, None, law="auto", cv=0.3, service=service, lead_time=1, on_hand=500)
    found, quantities = plan(part, "minmax"), np.arange(0, 4000, 10)
    cheapest = quantities[order_costs(part, "minmax", found, quantities).cost.argmin()]
    assert cheapest == pytest.approx(order_now(part, found), rel=0.15)


def test_sales_lost_before_the_delivery_do_not_draw_on_the_order():
    part = item(
        MEAN, 0, 9, lead_time=3, on_hand=5, lost_sales=True, open_orders=[{"period": 3, "quantity": 9}]
    )
    found = plan(part, "minmax")
    run = simulate(part, ordering_now(part, found.table, 8), runs=20_000)
    chance = order_costs(part, "minmax", found, [8]).in_stock_on_arrival[0]
    assert chance == pytest.approx((run.served == run.demand)[:, 3].mean(), abs=0.01)
