import numpy as np
import pytest

from engine import Scenario, StopRule, advance, backtest, decide, forecast, place, plan_item
from engine.backtesting.verdict import better_policy, suggested_policies, verdict, with_suggested
from engine.inventory.advice import order_now

SALES = np.random.default_rng(3).poisson([[4], [15], [40]], (3, 50))
LAST = 12


def shop(sales=SALES, suppliers=(), **terms):
    costs = {"order": 30, "holding": 1, "shortage": 12, "unit": 2}
    items = [
        {"id": str(k), "demand": {"mean": [0] * 10}, "costs": costs, "lead_time": 1, "ending": "continue"}
        | {"sales": {"sold": row.tolist(), "drives_forecast": True}, **terms}
        for k, row in enumerate(sales)
    ]
    return Scenario(calendar={"start": "2027-01-04"}, suppliers=suppliers, items=items)


def orders(found):
    return {(id, name): each.ordered for id, results in found.items.items() for name, each in results.items()}


@pytest.mark.parametrize(
    "terms",
    [
        {"current_rule": {"s": 20, "S": 70}},
        {"lost_sales": True, "pack_size": 6},
        {"supplier": "Mill", "suppliers": [{"id": "Mill", "order_cost": 60}]},
    ],
)
def test_later_sales_change_no_earlier_order(terms):
    changed = SALES.copy()
    changed[:, -3:] *= 6
    before, after = (orders(backtest(shop(sales, **terms), 5, jobs=1)) for sales in (SALES, changed))
    known = 5 - 3 + 1
    assert {key: row[:known] for key, row in before.items()} == {
        key: row[:known] for key, row in after.items()
    }
    assert before["2", "minmax"] != after["2", "minmax"]


def test_it_equals_planning_week_by_week():
    found, first = backtest(shop(), LAST, ["minmax"], jobs=1), SALES.shape[1] - LAST
    stock, due, cost = round(2.4 * SALES[1, first - 13 : first].mean()), 0, 0
    for t in range(LAST):
        item = as_of(shop(), first + t).items[1]
        item = item.edited(on_hand=stock, open_orders=[{"period": 1, "quantity": due}])
        order = order_now(item, plan_item(item, ["minmax"]).plans["minmax"])
        stock, due = stock + due - int(SALES[1, first + t]), order
        cost += 30 * (order > 0 and t < LAST - 1) + (t > 0) * max(stock, -12 * stock)
        assert found.items["1"]["minmax"].ordered[t] == order
    assert found.items["1"]["minmax"].achieved.cost == cost


def as_of(scenario, known):
    """With the sales of only so many periods, and the backtest's opening stock."""
    items = []
    for item in scenario.items:
        sold = item.sales.sold[:known]
        items.append(
            item.edited(sales=item.sales.edited(sold=sold), on_hand=round(2.4 * np.mean(sold[-13:])))
        )
    return forecast(scenario.edited(items=items, calendar=scenario.calendar.advanced(known - SALES.shape[1])))


@pytest.mark.parametrize(
    ("policy", "supplier", "terms", "around"),
    [
        ("minmax", {"order_cost": 60}, {}, {}),
        ("fixed", {"order_cost": 60}, {}, {"settings": {"policy": "fixed", "keep_dates": 3}}),
        ("minmax", {"min_value": 300, "max_load": 170}, {"price_breaks": [{"from": 80, "unit": 1.5}]}, {}),
        ("rule_of_thumb", {"min_value": 200}, {"pack_size": 6}, {"purchasing": {"budget": 230}}),
        (
            "minmax",
            {"shutdowns": [{"first": "2026-12-07", "last": "2026-12-13"}]},
            {"lost_sales": True},
            {"purchasing": {"budget": 60}},
        ),
    ],
)
def test_it_equals_placing_and_rolling_order_for_order(policy, supplier, terms, around):
    sales, last = SALES.copy(), 7
    # Where the budget has emptied its shelf, rolling takes this for a stock-out.
    sales[0, -4:-2] = 0
    today = shop(sales, [{"id": "Mill", **supplier}], supplier="Mill", **terms).edited(**around)
    found = backtest(today, last, [policy] * (policy != "rule_of_thumb"), jobs=1)
    plain = backtest(shop(sales), last, [policy] * (policy != "rule_of_thumb"), jobs=1)
    scenario, placed = as_of(today, sales.shape[1] - last), []
    scenario = scenario if policy == "rule_of_thumb" else scenario.with_policy(policy)
    for week in sales.T[-last:].tolist():
        decision = decide(scenario, policy)
        placed.append(tuple(decision.quantities.get(id, 0) for id in "012"))
        scenario = advance(place(scenario, decision), dict(zip("012", week, strict=True)))
    with_terms, without = (
        list(zip(*(each.items[id][policy].ordered for id in "012"), strict=True)) for each in (found, plain)
    )
    assert placed == with_terms != without


def test_todays_stock_and_sales_so_far_play_no_part_in_the_past():
    scenario = shop(SALES)
    today = {"on_hand": 500, "committed": 40, "so_far": {"taken": 30, "sold": [30], "gone": 0.5}}
    midweek = scenario.with_items(*(item.edited(**today) for item in scenario.items))
    plain, found = (backtest(each, 3, ["minmax"], jobs=1).totals()["minmax"] for each in (scenario, midweek))
    assert found.achieved.cost == plain.achieved.cost


def waking(keep_dates=8, **costs):
    """Sales that rise eightfold as the backtest begins."""
    sales = np.hstack((SALES[:, :-7], 8 * SALES[:, -7:]))
    scenario = shop(sales, costs={"order": 300, "holding": 1, "shortage": 12, **costs})
    return scenario.edited(settings={"keep_dates": keep_dates})


def test_dates_are_held_as_the_planner_holds_them():
    held, free = (backtest(waking(periods), 8, ["fixed"], jobs=1) for periods in (8, 0))
    assert free.totals()["fixed"].achieved.cost < 0.7 * held.totals()["fixed"].achieved.cost
    assert any("No order dates are kept" in note for note in free.notes) and not held.notes


def test_a_calendar_that_loses_is_named_first_with_its_cause_and_a_better_policy():
    found = backtest(waking(), 8, ["minmax", "fixed"], jobs=1)
    first, cause, items, *_ = verdict(found)
    assert first.startswith("Fixed calendar, which you run by,") and "more than the rule of thumb" in first
    assert "running short between its dates" in cause and "the most on" in items
    assert better_policy(found) == "minmax" and "rule_of_thumb_fixed" in found.totals()
    chosen = with_suggested(waking(), suggested_policies(found))
    losses = [each["fixed"].achieved.cost / each["minmax"].achieved.cost for each in found.items.values()]
    assert max(losses) > 2 and not any(1 < loss < 2 for loss in losses)
    assert [chosen.policy_of(item) == "minmax" for item in chosen.items] == [loss > 1 for loss in losses]


def test_extra_orders_are_counted_and_paid_for():
    without, found = (
        backtest(waking(**costs), 8, ["fixed"], jobs=1).totals()["fixed"].achieved
        for costs in ({}, {"extra_order": 600})
    )
    ordering = found.cost - found.holding_cost - found.shortage_cost
    assert ordering == pytest.approx(300 * (found.orders + found.extra_orders))
    assert found.extra_orders > without.extra_orders == 0 and found.cost < 0.7 * without.cost


def test_a_mix_of_policies_is_run_as_it_is_chosen():
    scenario = shop()
    found = backtest(scenario.with_items(scenario.items[0].edited(policy="minmax")), 4, jobs=1)
    own = [
        found.items[id][policy].ordered
        for id, policy in zip("012", ("minmax", "fixed", "fixed"), strict=True)
    ]
    assert [found.items[id]["chosen"].ordered for id in "012"] == own and verdict(found)[0].startswith(
        "Mix of"
    )


def test_the_supplier_is_paid_once_for_each_date():
    found = backtest(
        shop(supplier="Mill", suppliers=[{"id": "Mill", "order_cost": 60}]), 5, ["minmax"], jobs=1
    )
    dates = np.any([results["minmax"].ordered for results in found.items.values()], axis=0)[:-1].sum()
    assert found.suppliers["Mill"]["minmax"].achieved.cost == 60 * dates > 0


def test_it_says_plainly_when_restock_loses():
    stopped = np.hstack((SALES[:, : 2 - LAST], np.zeros((3, LAST - 2), int)))
    found = backtest(shop(stopped, current_rule={"s": -1, "S": 0}), LAST, jobs=1)
    assert any("does not win" in each and "your current rule" in each for each in verdict(found))


def test_a_cancel_gives_nothing():
    assert backtest(shop(), LAST, stop=StopRule(cancelled=lambda: True), jobs=1) is None


@pytest.mark.parametrize("terms", [{"service": {"fill_rate": 0.97}, "pack_size": 6}, {"lost_sales": True}])
def test_policies_order_the_same_whether_they_are_run_together_or_alone(terms):
    scenario = shop(SALES[:2], **terms)
    together = orders(backtest(scenario, 4, jobs=1))
    for policy in ("minmax", "fixed", "hybrid"):
        assert orders(backtest(scenario, 4, [policy], jobs=1)).items() <= together.items()
