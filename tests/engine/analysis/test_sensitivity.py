from itertools import combinations, pairwise

import pytest

from engine.analysis import sensitivity
from engine.model.item import Item
from engine.planning import plan_item
from engine.stopping import StopRule

COSTS = {"order": 100, "holding": 1, "shortage": 10}
MEAN = [20, 40, 60, 40]
SWEEPS = (
    sensitivity.against_order_cost,
    sensitivity.against_shortage_cost,
    sensitivity.against_uncertainty,
    sensitivity.against_service,
    sensitivity.against_order_dates,
)


def item_with(**fields):
    demand = {"distribution": "normal", "mean": MEAN, "cv": 0.25}
    return Item(**{"id": "A", "demand": demand, "costs": COSTS, **fields})


def cost_of(item, policy):
    return round(plan_item(item, [policy]).plans[policy].expected_cost, 2)


def test_todays_point_is_the_known_answer_and_others_are_plans_made_afresh():
    curves = sensitivity.against_order_cost(item_with(), StopRule())
    assert curves.at("minmax", curves.today).cost == 362.58
    dearer = item_with(costs={**COSTS, "order": 400})
    assert curves.at("fixed", 400).cost == pytest.approx(cost_of(dearer, "fixed"))


def test_with_no_spread_the_cost_is_wagner_and_whitins():
    demand = {"distribution": "poisson", "mean": [90, 120, 80, 70]}
    item = item_with(demand=demand, costs={"order": 500, "holding": 2, "shortage": 999})
    curves = sensitivity.against_uncertainty(item, StopRule())
    assert [points[0].cost for points in curves.points.values()] == pytest.approx([1380] * 3)


@pytest.mark.parametrize("sweep", SWEEPS[:4])
def test_cost_rises_along_the_axis(sweep):
    curves = sweep(item_with(), StopRule())
    assert len(curves.points["fixed"]) >= 5
    assert all(a.cost <= b.cost + 1e-6 for a, b in pairwise(curves.points["fixed"]))


def test_a_cost_by_period_keeps_its_shape():
    curves = sensitivity.against_shortage_cost(
        item_with(costs={**COSTS, "shortage": [5, 5, 15, 15]}), StopRule()
    )
    doubled = item_with(costs={**COSTS, "shortage": [10, 10, 30, 30]})
    assert curves.today == 10
    assert curves.at("minmax", 20).cost == pytest.approx(cost_of(doubled, "minmax"))


def test_every_service_point_meets_its_target():
    curves = sensitivity.against_service(item_with(service={"fill_rate": 0.97}), StopRule())
    assert curves.at("fixed", 0.97)
    assert all(point.fill_rate >= point.x - 1e-9 for points in curves.points.values() for point in points)


def test_each_number_of_dates_costs_what_its_best_calendar_does():
    item = item_with(demand={"mean": [20, 40, 60, 40, 30, 25], "cv": 0.25})
    points = sensitivity.against_order_dates(item, StopRule()).points["fixed"]
    assert len(points) >= 4
    for point in points:
        calendars = combinations(range(1, 7), int(point.x))
        forced = (item.edited(pinned=dates, closed=sorted({*range(1, 7)} - {*dates})) for dates in calendars)
        assert point.cost == pytest.approx(min(cost_of(variant, "fixed") for variant in forced))


def test_a_cancel_keeps_the_points_that_were_finished():
    reports = []
    stop = StopRule(cancelled=lambda: len(reports) == 2)
    curves = sensitivity.against_order_cost(item_with(), stop, reports.append)
    assert (curves.done, curves.total) == (2, 7)
    assert [point.x for point in curves.points["fixed"]] == [50, 100]
