import itertools

import numpy as np
import pytest

from engine import Scenario, StopRule, plan_scenario
from engine.catalogue.planner import Planner
from engine.editing.values import with_values
from engine.overview import allocation
from engine.overview.balancing import Balancer, Goal


@pytest.mark.parametrize("seed", range(6))
def test_the_choice_is_that_of_enumeration(seed):
    random = np.random.default_rng(seed)
    costs, loads, limits, fines = (
        random.random((5, 4)),
        random.random((2, 5, 4)),
        np.array([1.8, 2.2]),
        np.array([50.0, 2.0]),
    )

    def total(picks):
        return costs[range(5), picks].sum() + fines @ np.maximum(
            loads[:, range(5), picks].sum(axis=1) - limits, 0
        )

    best = min(map(total, itertools.product(range(4), repeat=5)))
    assert total(allocation.allocate(costs, loads, limits, fines)) == pytest.approx(best, rel=1e-3)


def catalogue(**aim):
    items = [
        {
            "id": str(k),
            "demand": {"mean": [mean] * 6, "cv": cv},
            "costs": {
                "order": mean * unit / 100,
                "holding": unit / 100,
                "unit": unit,
                "shortage": aim.get("shortage"),
            },
            "service": aim.get("service"),
            "lead_time": 1,
            "on_hand": mean,
        }
        for k, (mean, cv, unit) in enumerate(
            [(40, 0.2, 1), (10, 0.9, 9), (25, 0.5, 3), (30, 0.3, 8), (8, 1.0, 2)]
        )
    ]
    bad = {**items[-1], "id": "bad", "min_order": 9, "max_order": 2}
    return Scenario(items=[*items, bad], settings={"policy": "minmax"})


def reached(scenario, goal):
    with Planner(1) as planner:
        return Balancer(scenario, planner).reach(goal, StopRule(), lambda share: None)


def planned(scenario):
    """The average stock value, and the fill rates by units and by value, from period 2."""
    result = plan_scenario(scenario, ["minmax"], jobs=1).items
    plans, prices = zip(
        *((result[i.id].plans["minmax"], i.costs.unit) for i in scenario.items[:-1]), strict=True
    )
    stock, served, demand = (
        np.array([getattr(plan, name)[1:].mean() for plan in plans])
        for name in ("expected_on_hand", "expected_served", "expected_demand")
    )
    return stock @ prices, served.sum() / demand.sum(), served @ prices / (demand @ prices)


@pytest.mark.parametrize("terms", [{"service": {"in_stock": 0.95}}, {"shortage": 4}])
def test_a_tenth_comes_out_of_stock_with_less_harm_than_by_one_target(terms):
    scenario = catalogue(**terms)
    found = reached(scenario, Goal("stock", 0.1))
    stock, by_units, by_value = planned(found.scenario)
    assert found.is_reached and 0.87 < stock / planned(scenario)[0] <= 0.9
    assert (stock, by_units) == pytest.approx((found.after.stock, found.after.fill_rate))
    assert by_units + by_value > found.alike[1].fill_rate + found.alike[1].fill_rate_by_value
    assert [item.costs for item in found.scenario.items] == [item.costs for item in scenario.items]
    assert "bad" not in found.changes


def test_a_fill_rate_is_reached_by_units_and_by_value_with_less_stock_than_by_one_target():
    found = reached(catalogue(service={"in_stock": 0.7}), Goal("fill_rate", 0.97))
    stock, *rates = planned(found.scenario)
    assert found.is_reached and 0.97 <= min(rates) < 0.973 and stock < found.alike[1].stock


def test_a_suppliers_items_reach_the_goal_on_their_shared_dates():
    scenario = catalogue(service={"in_stock": 0.95})
    items = [
        item.edited(supplier="Mill", demand={"mean": item.demand.mean[:3], "cv": 0.3})
        for item in scenario.items[:2]
    ]
    scenario = scenario.edited(
        items=[*items, *scenario.items[2:]], suppliers=[{"id": "Mill", "order_cost": 0.5}]
    )
    found = reached(scenario, Goal("stock", 0.1))
    assert found.is_reached and 0.87 < planned(found.scenario)[0] / planned(scenario)[0] <= 0.9


def test_a_slow_mover_is_not_left_with_an_empty_shelf():
    scenario = catalogue(service={"in_stock": 0.95})
    slow = scenario.items[1].edited(
        demand={"mean": [0.05] * 6, "sd": 0.25}, costs=scenario.items[1].costs.edited(unit=90)
    )
    found = reached(scenario.with_items(slow), Goal("stock", 0.5))
    assert found.changes and all(after[1] >= min(0.7, before[1]) for before, after in found.changes.values())


def test_a_long_lead_time_does_not_make_an_item_count_for_less():
    scenario = catalogue(service={"in_stock": 0.95})
    sure, late = (
        item.edited(demand={"mean": [10] * 6, "sd": 0}, lead_time=lead)
        for item, lead in zip(scenario.items, (0, 4), strict=False)
    )
    scenario = scenario.edited(items=[sure, late.edited(closed=[1, 2])])
    assert reached(scenario, Goal("stock", 0.1)).before.fill_rate == pytest.approx(0.5)


def test_a_goal_out_of_reach_is_said_to_be():
    found = reached(catalogue(service={"in_stock": 0.95}), Goal("stock", 0.9, lowest=0.9))
    assert not found.is_reached and {item.service.in_stock for item in found.scenario.items[:-1]} == {0.9}


def test_clearing_an_overruling_target_brings_the_shortage_cost_back():
    scenario = catalogue(shortage=4, service={"in_stock": 0.8, "overrules": True})
    item = scenario.items[0]
    assert scenario.standalone(item).costs.shortage is None
    assert scenario.standalone(with_values(item, {"service.in_stock": None})).costs.shortage == 4
