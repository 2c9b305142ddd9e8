"""Committed stock and discontinued items take effect in plans, orders and the next period."""

import pytest

from engine import Scenario, plan_scenario
from engine.buying.proposal import propose
from engine.routine.rolling import Outcome, roll_forward

ITEM = {
    "id": "A",
    "demand": {"mean": [20] * 4, "cv": 0.2},
    "costs": {"order": 5, "holding": 1, "shortage": 10},
}


def ordered(policy="minmax", **terms):
    scenario = Scenario(settings={"policy": policy}, items=[ITEM | terms])
    plans = {"A": plan_scenario(scenario, jobs=1).items["A"].plans[policy]}
    return sum(sum(order.quantities.values()) for order in propose(scenario, plans))


def test_plans_start_from_the_stock_that_is_not_committed():
    assert ordered(on_hand=50, committed=45) == ordered(on_hand=5) > ordered(on_hand=50)


def test_committed_units_leave_the_shelf_once():
    scenario = Scenario(items=[ITEM | {"on_hand": 50, "committed": 30}])
    (item,) = roll_forward(scenario, {"A": Outcome(8, 0)}).items
    assert (item.on_hand, item.committed) == (12, 0)


@pytest.mark.parametrize("policy", ["minmax", "fixed"])
def test_a_discontinued_item_is_never_bought(policy):
    terms = {"service": {"fill_rate": 0.95}, "pinned": [1], "ending": "continue"}
    assert ordered(policy, **terms) > 0 == ordered(policy, discontinued=True, **terms)
