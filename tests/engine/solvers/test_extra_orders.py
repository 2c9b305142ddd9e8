"""Orders between a calendar's dates."""

import numpy as np
import pytest

from engine import InputError, Scenario, decide, plan_item, plan_scenario, price, simulate
from tests.engine.reference import Enumeration, item, mixed_item, plan


def known(extra_order=60, **terms):
    demand = {"mean": [8, 8, 20, 3, 8, 20], "law": "negative_binomial", "sd": [7, 7, 11, 4, 7, 11]}
    return item(
        order=30, shortage=20, costs={"extra_order": extra_order}, **{"on_hand": 12, **demand, **terms}
    )


def with_extras(part, seed):
    extra = float(np.max(part.costs.order)) * [0.5, 1, 2, 4][seed % 4] + seed % 3
    return part.edited(costs=part.costs.edited(extra_order=extra, salvage=part.costs.salvage or 0))


@pytest.mark.parametrize(
    ("lead", "costs"), [(0, (252.854, 272.205, 242.789)), (1, (280.914, 293.626, 269.190))]
)
def test_the_known_answers(lead, costs):
    plans = plan_item(known(lead_time=lead)).plans
    without = plan(known(None, lead_time=lead), "fixed")
    found = (plans["fixed"], without, plans["minmax"])
    assert [each.expected_cost for each in found] == pytest.approx(costs, abs=1e-3)
    assert plans["fixed"].proven_optimal and plans["fixed"].extra_orders > 0.01
    assert not without.table.extra_S and not plans["minmax"].table.extra_S


@pytest.mark.parametrize("seed", range(40))
def test_dates_and_levels_equal_enumeration(seed):
    part = with_extras(mixed_item(seed), seed)
    plans, every = plan_item(part).plans, Enumeration(part)
    for policy in ("minmax", "fixed", "hybrid"):
        assert plans[policy].expected_cost == pytest.approx(every.best(policy), rel=1e-5, abs=1e-7)
        assert plans[policy].proven_optimal


@pytest.mark.parametrize("seed", range(10))
def test_on_any_terms_the_price_is_the_simulators(seed):
    part = with_extras(mixed_item(seed, sizes=True, service=seed % 2, simulated=True, ending=True), seed)
    found = plan_item(part, ["fixed"]).plans["fixed"]
    costs = simulate(part, found.table, "fixed", runs=4_000).total_cost
    assert costs.mean() == pytest.approx(found.expected_cost, abs=5 * costs.std() / 4_000**0.5 + 1e-6)


def test_under_an_in_stock_target_every_period_has_min_maxs_reorder_point():
    part = item(
        [6] * 10, 30, None, costs={"extra_order": 60}, service={"in_stock": 0.95}, lead_time=1, on_hand=30
    )
    plans = plan_item(part).plans
    table, point = plans["fixed"].table, plans["minmax"].table.s[0]
    assert set(table.extra_s) == {None, point} and plans["fixed"].meets_target


def test_one_item_pays_its_suppliers_cost_on_top_exactly():
    scenario = Scenario(items=[known(supplier="Mill")], suppliers=[{"id": "Mill", "order_cost": 15}])
    found = plan_scenario(scenario, ["fixed"], jobs=1).suppliers["Mill"].plans["fixed"]
    alone = known(75).edited(costs=known(75).costs.edited(order=45))
    assert found.expected_cost == pytest.approx(Enumeration(alone).best("fixed")) and found.gap == 0


def test_shared_dates_are_chosen_with_extra_orders_and_list_only_the_dates():
    def planned(extra):
        items = [known(extra, supplier="Mill", on_hand=6 * k).edited(id=str(k)) for k in range(3)]
        return plan_scenario(
            Scenario(items=items, suppliers=[{"id": "Mill", "order_cost": 40}]), ["fixed"], jobs=1
        )

    result, without = planned(60), planned(None).suppliers["Mill"].plans["fixed"]
    shared, plans = result.suppliers["Mill"].plans["fixed"], [r.plans["fixed"] for r in result.items.values()]
    assert shared.lower_bound <= shared.expected_cost < 0.99 * without.expected_cost
    assert set(shared.order_periods) == {period for each in plans for period in each.table.review_periods}
    assert shared.supplier_cost > 40 * len(shared.order_periods)


def test_the_extra_order_is_proposed_when_the_line_is_crossed():
    promised = known(promised={"through": 3, "periods": [3]})
    table = plan(promised, "fixed").table
    at, above = (
        decide(Scenario(items=[promised.edited(on_hand=table.extra_s[0] + more)])) for more in (0, 1)
    )
    assert at.quantities == {"item": table.extra_S[0] - table.extra_s[0]} and at.orders[0].lines[0].is_extra
    assert not above.quantities
    with pytest.raises(InputError, match="extra_order"):
        price(known(None), table, "fixed")
