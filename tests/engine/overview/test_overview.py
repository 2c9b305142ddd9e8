import numpy as np
import pytest

from engine import Scenario, Table, plan_scenario, price
from engine.overview.classes import abc_classes, with_class_targets
from engine.overview.summary import overview
from engine.overview.what_if import varied


def part(id, mean, unit=2, **terms):
    costs = {"order": 3 * mean, "holding": 1, "shortage": 9, "unit": unit}
    return {"id": id, "demand": {"mean": [mean] * 12, "cv": 0.3}, "costs": costs, **terms}


def seen(*items):
    scenario = Scenario(calendar={"start": "2027-01-04"}, items=items)
    result = plan_scenario(scenario, ["fixed"], jobs=1)
    return scenario, result, overview(scenario, result, "fixed")


def test_stock_and_cover_by_hand():
    figures = seen(part("A", 10, on_hand=40), part("B", 50, unit=1, on_hand=60))[2].outlook
    assert (figures.stock_now, figures.cover) == (140, pytest.approx(2, rel=0.01))


def test_alerts_are_ranked_by_money_and_graded_by_chance():
    late = [{"period": 2, "quantity": 5, "late": 3}]
    alerts = seen(
        part("sure", 100, lead_time=2),
        part("maybe", 100, lead_time=2, on_hand=220),
        part("heap", 1, on_hand=900, open_orders=late),
        part("bad", 1, min_order=9, max_order=2),
    )[2].alerts
    assert [(each.id, each.kind, each.is_grave) for each in alerts] == [
        ("bad", "failed", True),
        ("heap", "overstock", False),
        ("sure", "shortage", True),
        ("maybe", "shortage", False),
        ("heap", "late", True),
    ]


def test_the_estimate_for_one_more_point_is_near_the_exact_price():
    scenario, result, found = seen(part("A", 200))
    plan = result.items["A"].plans["fixed"]
    shifted = [
        price(
            scenario.items[0],
            Table(*(tuple(n and n + more for n in row) for row in (plan.table.s, plan.table.S))),
            "fixed",
        )
        for more in range(0, 60, 3)
    ]
    stock = [2 * each.expected_on_hand.mean() for each in shifted]
    exact = (
        np.interp(plan.in_stock.mean() + 0.01, [each.in_stock.mean() for each in shifted], stock) - stock[0]
    )
    assert found.curve.one_more_point == pytest.approx(exact, rel=0.1)


def test_classes_and_their_targets():
    scenario = Scenario(items=[part(id, mean) for id, mean in zip("abcde", (2, 70, 14, 13, 1), strict=True)])
    assert abc_classes(scenario.items) == {"b": "A", "c": "A", "d": "B", "a": "C", "e": "C"}
    changed = with_class_targets(scenario, "fill_rate", {"A": 0.99, "B": None, "C": 0.9})
    assert [item.service and item.service.fill_rate for item in changed.items] == [0.9, 0.99, 0.99, None, 0.9]


def test_a_longer_lead_time_and_more_demand():
    (item,) = varied(Scenario(items=[part("A", 10, pinned=[1, 12])]), 2, 0.5).items
    assert (item.lead_time, item.demand.mean[0], item.pinned) == (2, 15, (1,))


def test_the_fill_rate_is_also_given_after_the_lead_time():
    terms = {"demand": {"mean": [10] * 8, "sd": 0}, "costs": {"order": 1, "holding": 1, "shortage": 50}}
    scenario = Scenario(items=[{"id": "A", "lead_time": 2, **terms}])
    figures = overview(scenario, plan_scenario(scenario, jobs=1), "minmax").outlook
    assert (figures.fill_rate, figures.reachable_fill_rate) == pytest.approx((0.75, 1))
