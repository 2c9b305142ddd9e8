import pytest

from engine.catalogue.planner import plan_scenario
from engine.model.scenario import Scenario
from engine.routine.promises import Keeping, cost_of_keeping, released
from engine.stopping import StopRule


def item(id="A", **fields):
    """Free, it lives on its stock in period 1 and orders once, in period 2, at a cost of 100 + 10."""
    return {
        "id": id,
        "demand": {"mean": [10, 10, 10], "sd": 0},
        "costs": {"order": 100, "holding": 1, "shortage": 1000},
        "on_hand": 10,
        **fields,
    }


TOO_EARLY = {"through": 3, "periods": [1]}


def test_it_finds_the_dates_that_would_move_and_their_cost():
    scenario = Scenario(
        items=[item(promised=TOO_EARLY), item("B"), item("C", promised={"through": 2, "periods": [2]})]
    )
    reports = []
    early, right = cost_of_keeping(scenario, "fixed", progress=reports.append, jobs=1)
    # Ordering a period early holds 20 units for that period.
    assert early == Keeping(("A",), None, dropped=(1,), added=(2,), cost=pytest.approx(20))
    assert right == Keeping(("C",), None, cost=0)
    assert [len(report) for report in reports] == [1, 2]


def test_known_results_give_the_same_answer():
    scenario = Scenario(items=[item(promised=TOO_EARLY)])
    known = plan_scenario(scenario, jobs=1)
    assert cost_of_keeping(scenario, "fixed", known, jobs=1) == cost_of_keeping(scenario, "fixed", jobs=1)


def test_a_suppliers_items_are_judged_together_with_its_order_cost():
    scenario = Scenario(
        suppliers=[{"id": "Mill", "order_cost": 500}],
        items=[
            item(supplier="Mill", promised=TOO_EARLY),
            item("B", supplier="Mill", promised={"through": 3, "periods": [2]}),
        ],
    )
    (keeping,) = cost_of_keeping(scenario, "fixed", jobs=1)
    assert keeping == Keeping(("A", "B"), "Mill", (1,), (2,), pytest.approx(20 + 500))


def test_a_failed_item_is_reported_with_its_cause():
    scenario = Scenario(items=[item(promised=TOO_EARLY, pinned=[2], closed=[2])])
    (keeping,) = cost_of_keeping(scenario, "hybrid", jobs=1)
    assert keeping.cost is None
    assert "both pinned and closed" in keeping.error


def test_a_cancel_reports_no_half_planned_item():
    scenario = Scenario(items=[item(promised=TOO_EARLY)])
    assert cost_of_keeping(scenario, "fixed", stop=StopRule(cancelled=lambda: True), jobs=1) == ()


def test_releasing_frees_only_the_chosen_items():
    scenario = Scenario(items=[item(promised=TOO_EARLY), item("B", promised=TOO_EARLY)])
    after = released(scenario, ["B"])
    assert after.items[0] is scenario.items[0]
    assert after.items[1].promised is None
