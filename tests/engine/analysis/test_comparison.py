import pytest

from engine import InputError, Item, StopRule
from engine.analysis.comparison import break_even
from engine.analysis.figures import lowest, premium, routine, saving
from engine.planning import plan_item

COSTS = {"order": 100, "holding": 1, "shortage": 10}


def item_with(costs=(), **fields):
    demand = {"distribution": "normal", "mean": [20, 40, 60, 40, 15, 70, 30, 25], "cv": 0.3}
    return Item(**{"id": "A", "demand": demand, "costs": COSTS | dict(costs), **fields})


def premium_at(item, review):
    result = plan_item(item.edited(costs=item.costs.edited(review=review)), ("minmax", "fixed"))
    return premium(result, "fixed")[0]


def test_premium_and_saving_are_differences_of_costs():
    result = plan_item(item_with(current_rule={"s": 10, "S": 200}))
    minmax, fixed, current = (round(result.plans[p].expected_cost, 2) for p in ("minmax", "fixed", "current"))
    assert premium(result, "fixed") == pytest.approx((fixed - minmax, fixed / minmax - 1))
    assert saving(result, "fixed") == pytest.approx(current - fixed)
    without_rule = plan_item(item_with(), ["fixed"])
    assert premium(without_rule, "fixed") is saving(without_rule, "fixed") is None


def test_the_routine_of_a_certain_plan():
    demand = {"distribution": "normal", "mean": [90, 120, 80, 70], "sd": 0}
    item = item_with({"order": 500, "holding": 2, "shortage": 999}, demand=demand)
    plans = plan_item(item).plans
    fixed, minmax = routine(plans["fixed"]), routine(plans["minmax"])
    assert (fixed.counts, minmax.counts) == (2, 4)
    assert (minmax.expected_orders, lowest(item, plans["minmax"]).chance) == pytest.approx((2, 1))
    assert fixed.average_stock == pytest.approx((120 + 70) / 4)


@pytest.mark.parametrize(
    "item",
    [
        item_with(),
        item_with({"review": 40}),
        item_with({"order": 5}),
        item_with({"discount": 0.9, "unit": 3}),
        item_with(lead_time=2, on_hand=70, closed=[4]),
        item_with(ending="continue"),
    ],
)
def test_the_cheaper_policy_changes_at_the_break_even(item):
    found = break_even(item)
    assert found.proven
    assert premium_at(item, 0.99 * found.review_cost) > 0 > premium_at(item, 1.01 * found.review_cost)


def test_with_certain_demand_the_calendar_is_never_dearer():
    assert break_even(item_with(demand={"distribution": "normal", "mean": [9, 7], "sd": 0})).review_cost == 0


def test_with_every_date_pinned_min_max_stays_cheaper():
    assert break_even(item_with(pinned=list(range(1, 9)))).review_cost is None


def test_a_cancel_gives_no_answer_and_a_bad_item_its_error():
    assert break_even(item_with(), stop=StopRule(cancelled=lambda: True)) is None
    with pytest.raises(InputError):
        break_even(item_with(min_order=9, max_order=1))
