import pytest

from engine.catalogue.planner import plan_scenario
from engine.catalogue.totals import supplier_dates, totals

RULE = {"s": 5, "S": 120}


def cost(result, policy, ids):
    return sum(round(result.items[id].plans[policy].expected_cost, 2) for id in ids)


def test_the_saving_covers_only_the_items_that_have_a_rule(catalogue):
    scenario = catalogue(3)
    first, second, _ = scenario.items
    scenario = scenario.with_items(first.edited(current_rule=RULE), second.edited(min_order=9, max_order=1))
    result = plan_scenario(scenario, jobs=1)
    found = totals(scenario, result)
    assert (found["fixed"].items, found["current"].items) == (2, 1)
    assert found["fixed"].cost == pytest.approx(cost(result, "fixed", "02"))
    assert found["fixed"].premium == pytest.approx(found["fixed"].cost - found["minmax"].cost)
    assert found["fixed"].saving == pytest.approx(cost(result, "current", "0") - cost(result, "fixed", "0"))


def test_suppliers_costs_count_in_totals_and_savings(catalogue):
    scenario = catalogue(3, suppliers=[{"id": "Mill", "order_cost": 150}], supplier="Mill", current_rule=RULE)
    result = plan_scenario(scenario, jobs=1)
    found, mill = totals(scenario, result), result.suppliers["Mill"].plans
    for policy, total in found.items():
        assert total.cost == pytest.approx(cost(result, policy, "012") + round(mill[policy].supplier_cost, 2))
    assert found["fixed"].saving == pytest.approx(found["current"].cost - found["fixed"].cost)
    dates = supplier_dates(result.items.values())
    assert found["fixed"].supplier_cost == 150 * len(dates)
    assert dates[1] == 3


def test_a_total_owns_up_to_a_supplier_that_failed(catalogue):
    scenario = catalogue(2, suppliers=[{"id": "Mill", "order_cost": [5, 5]}], supplier="Mill")
    total = totals(scenario, plan_scenario(scenario, ["fixed"], jobs=1))["fixed"]
    assert (total.items, total.supplier_cost, total.suppliers_missing) == (2, 0, 1)
