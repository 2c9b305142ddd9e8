"""This period's order under a supplier's terms and a budget, against enumeration."""

import itertools

import numpy as np
import pytest

from engine import Scenario, plan_item
from engine.buying import knapsack
from engine.buying.effects import effect
from engine.buying.proposal import propose
from tests.engine.reference import item


def proposed(items, budget=None, policy="minmax", **terms):
    items = [part.edited(id=str(k), supplier="Mill") for k, part in enumerate(items)]
    scenario = Scenario(items=items, suppliers=[{"id": "Mill", **terms}], purchasing={"budget": budget})
    (order,) = propose(scenario, {part.id: plan_item(part, [policy]).plans[policy] for part in items})
    return scenario, order


def true_cost(part, quantity):
    """Of ordering so much now and the best thereafter, by planning again with the order as stock."""
    later = part.edited(on_hand=part.on_hand + quantity, closed=[1])
    return (
        plan_item(later, ["minmax"]).plans["minmax"].expected_cost
        + part.costs.unit * quantity
        + part.costs.order * (quantity > 0)
    )


@pytest.mark.parametrize("seed", range(25))
def test_the_built_order_is_the_cheapest_that_meets_the_terms(seed):
    random = np.random.default_rng(seed)
    items = [
        item(
            random.integers(1, 5, 4).tolist(),
            int(random.choice([0, 3])),
            9,
            costs={"unit": int(random.integers(2, 7))},
            on_hand=int(random.choice([0, 2, 9])),
            load=int(random.integers(1, 4)),
            max_order=12,
        )
        for _ in range(3)
    ]
    least, most, budget = (random.choice(limits) for limits in ([0, 60, 110], [14, 40, 999], [45, 120, 999]))
    _, order = proposed(items, float(budget), min_value=float(least), max_load=float(most))
    costs = [[true_cost(part, quantity) for quantity in range(13)] for part in items]

    def cost(quantities, budget=budget):
        value, load = (
            np.dot(quantities, each) for each in zip(*((i.costs.unit, i.load) for i in items), strict=True)
        )
        is_allowed = not any(quantities) or (least <= value <= budget and load <= most)
        return (
            sum(row[quantity] for row, quantity in zip(costs, quantities, strict=True))
            if is_allowed
            else np.inf
        )

    # No line is topped up beyond its demand, unless it is advised and nothing else reaches the minimum.
    caps = [max(line.advised, sum(line.item.demand.mean) - line.item.on_hand) for line in order.lines]
    allowed = list(itertools.product(*(range(int(min(cap, 12)) + 1) for cap in caps)))
    if not any(any(quantities) and cost(quantities, np.inf) < np.inf for quantities in allowed):
        caps = [12 if line.advised else cap for line, cap in zip(order.lines, caps, strict=True)]
        allowed = list(itertools.product(*(range(int(min(cap, 12)) + 1) for cap in caps)))
    best = min(map(cost, allowed))
    assert cost([line.quantity for line in order.lines]) == pytest.approx(best, abs=1e-4)
    assert all(bool(line.reason) == (line.quantity != line.advised) for line in order.lines)


def steady(**terms):
    return item([10] * 8, 5, 30, law="normal", cv=0, costs={"unit": 4, "holding": 0.1}, **terms)


def test_building_again_makes_curves_only_for_the_lines_that_changed():
    items = [steady().edited(id=id) for id in "AB"]
    plans, made = {part.id: plan_item(part, ["minmax"]).plans["minmax"] for part in items}, []

    def recording(work, lines):
        made.extend(part.id for part, *_ in lines)
        return map(work, lines)

    def build(budget):
        return propose(Scenario(items=items, purchasing={"budget": budget}), plans, map=recording)[0]

    assert build(160).value == 160
    assert (build(80).quantities, made) == ({"A": 10, "B": 10}, ["A", "B"])
    items[1] = items[1].edited(price_breaks=[{"from": 20, "unit": 2}])
    assert (build(80).quantities, made) == ({"A": 10, "B": 20}, ["A", "B", "B"])


def test_the_cut_down_programme_comes_near_the_whole_one(monkeypatch):
    random = np.random.default_rng(0)
    items = [
        item([float(m)] * 6, 2, 9, costs={"unit": 3}, on_hand=int(m * random.uniform(0, 3)))
        for m in random.uniform(2, 9, 12)
    ]
    for terms in ({"min_value": 700}, {"budget": 60}, {"max_load": 15}):
        orders = []
        for most in (10**6, 30):
            monkeypatch.setattr(knapsack, "MOST_CHOICES", most)
            orders.append(proposed(items, **terms)[1])
        whole, cut = (sum(true_cost(line.item, line.quantity) for line in order.lines) for order in orders)
        assert cut <= 1.002 * whole and not any(orders[1].breaches())


def test_a_large_budget_gives_up_whole_suppliers_as_the_whole_programme_does(monkeypatch):
    random = np.random.default_rng(1)
    items = [
        item([float(m)] * 4, 2, 9, costs={"unit": 3}).edited(id=str(k), supplier=str(k % 5))
        for k, m in enumerate(random.uniform(2, 9, 15))
    ]
    plans = {part.id: plan_item(part, ["minmax"]).plans["minmax"] for part in items}
    free = propose(Scenario(items=items, suppliers=[{"id": str(n)} for n in range(5)]), plans)
    suppliers = [{"id": order.supplier_id, "min_value": 0.8 * order.value} for order in free]
    budget = round(sum(order.value for order in free) * 0.6, 2)
    scenario, costs = Scenario(items=items, suppliers=suppliers, purchasing={"budget": budget}), []
    for most in (10**6, 60):
        monkeypatch.setattr(knapsack, "MOST_CHOICES", most)
        orders = propose(scenario, plans)
        assert sum(order.value for order in orders) <= budget
        assert not any(any(order.breaches()) for order in orders)
        lines = [line for order in orders for line in order.lines]
        costs.append(sum(true_cost(line.item.edited(supplier=None), line.quantity) for line in lines))
    assert costs[1] <= 1.005 * costs[0]


def test_a_large_order_is_topped_up_beyond_the_plans_own_curves(monkeypatch):
    items = [item([4] * 12, 2, 9, costs={"unit": 3, "holding": 0.02 if k else 0.001}) for k in range(4)]
    items[1:] = [part.edited(costs=part.costs.edited(holding=3)) for part in items[1:]]
    items[0] = items[0].edited(costs=items[0].costs.edited(order=0))
    orders = []
    for few in (99, 0):
        monkeypatch.setattr("engine.buying.proposal.FEW_LINES", few)
        orders.append(proposed(items, min_value=250)[1])
    assert orders[1].quantities == orders[0].quantities
    assert orders[1].lines[0].quantity > orders[1].lines[0].plan.order_curve.most


def test_items_without_a_price_are_named_beside_a_value():
    unpriced = steady().edited(costs=steady().costs.edited(unit=0))
    assert proposed([steady(), unpriced])[1].notes == ("The value leaves out the items with no unit cost: 1",)
    assert not proposed([unpriced])[1].notes


def test_it_says_when_waiting_is_cheaper_or_terms_conflict():
    cheap_to_wait = item([10] * 8, 0, 0.5, law="normal", cv=0, costs={"unit": 4})
    order = proposed([cheap_to_wait], min_value=300)[1]
    assert not order.quantities and "Waiting is cheaper" in order.notes[0]
    assert "cannot both be met" in proposed([steady()], min_value=300, max_load=20)[1].notes[0]
    assert "over the load limit" in proposed([steady(min_order=30)], max_load=20)[1].notes[0]
    assert "none reaches the minimum" in proposed([steady(max_order=30)], min_value=300)[1].notes[0]


def test_a_price_break_is_taken_only_if_it_pays_and_no_further():
    (line,) = proposed([steady(price_breaks=[{"from": 50, "unit": 3.6}])])[1].lines
    assert (line.advised < 50, line.quantity, line.unit_cost, line.value) == (True, 50, 3.6, 180)
    (line,) = proposed([steady(price_breaks=[{"from": 500, "unit": 3.6}])])[1].lines
    assert line.quantity == line.advised


def test_another_quantity_shows_its_true_cost():
    (line,) = proposed([item([6] * 4, 3, 9, costs={"unit": 2})])[1].lines
    change = effect(line, 3)
    assert change.cost == pytest.approx(true_cost(line.item, 3) - true_cost(line.item, line.quantity))
    assert change.in_stock == pytest.approx(0.1512, abs=1e-4) and change.in_stock_before > 0.9
