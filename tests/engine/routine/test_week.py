import datetime

import pytest

from engine import InputError, Scenario, advance, decide, forecast, place, plan_scenario
from engine.buying.dates import order_date
from engine.catalogue.chosen import as_followed
from engine.routine.rule_of_thumb import under_rule_of_thumb
from engine.routine.week import doubts, sales_mark
from tests.engine.firm import steady

SHORTAGE = {"shortage": 1.9}
CALENDAR = {"start": "2027-01-04"}


def firm(*items, policy="minmax", **fields):
    return Scenario(items=items, **{"settings": {"policy": policy}, **fields})


def sold(*sales):
    return {"sold": list(sales), "drives_forecast": True}


def test_the_rule_of_thumb_is_average_safety_stock_and_economic_lot():
    scenario = firm(steady(1, 20, lead_time=3, on_hand=46, costs=SHORTAGE, sales=sold(99, 8, 12, 8, 12)))
    rule = under_rule_of_thumb(scenario, 4).items[0].current_rule
    # 4 * 10 + 1.645 * 2.309 * sqrt(4) is 47.6, and the lot is sqrt(2 * 20 * 10 / 0.1), or 63.2.
    assert (rule.s[0], rule.S[0]) == (47, 111)
    assert decide(scenario, "rule_of_thumb", window=4).quantities == {"A": 65}


def test_the_rule_of_thumb_covers_the_wait_for_the_next_order_day():
    item = steady(1, 0, lead_time=2, supplier="Mill", costs=SHORTAGE, sales=sold(*[10] * 28), on_hand=0)
    around = {"calendar": CALENDAR | {"period": "day"}, "suppliers": [{"id": "Mill", "order_day": "monday"}]}
    scenario = firm(item, **around)
    assert decide(scenario, "rule_of_thumb").quantities == {"A": 90}
    assert not decide(advance(scenario, {"A": 10}), "rule_of_thumb").quantities


def test_the_rule_of_thumb_keeps_the_suppliers_terms_and_its_fixed_dates():
    item = steady(1, 8, supplier="Mill", costs=SHORTAGE, sales=sold(*[10] * 30), on_hand=0)
    limited = firm(item, suppliers=[{"id": "Mill", "max_load": 25}])
    (line,) = decide(limited, "rule_of_thumb").orders[0].lines
    assert line.advised == 50 and 20 <= line.quantity <= 25
    scenario, orders = firm(item, suppliers=[{"id": "Mill"}]), []
    for _ in range(9):
        orders.append((decision := decide(scenario, "rule_of_thumb_fixed", window=12)).quantities.get("A"))
        scenario = advance(place(scenario, decision), {"A": 10})
    assert orders == [40, None, None, None] * 2 + [40]


def test_a_budget_counts_the_orders_already_placed():
    items = [steady(10, id=id, supplier=id, costs=SHORTAGE, on_hand=0) for id in "AB"]
    scenario = firm(*items, suppliers=[{"id": "A"}, {"id": "B"}])
    first, second = decide(scenario).orders
    placed = place(scenario, [first]).model_dump()
    placed["purchasing"]["budget"] = first.value + 100
    assert second.value > 100 and [order.value for order in decide(Scenario(**placed)).orders] == [0, 100]


def test_a_suppliers_fee_counts_against_an_order_that_the_budget_makes_small():
    def ordered(fee):
        item = steady(10, 0, supplier="Mill", costs=SHORTAGE, on_hand=0, current_rule={"s": 10, "S": 50})
        around = {"suppliers": [{"id": "Mill", "order_cost": fee}], "purchasing": {"budget": 30}}
        return decide(firm(item, policy="current", **around)).quantities

    assert (ordered(1), ordered(50)) == ({"A": 3}, {})


@pytest.mark.parametrize(("on_hand", "lost_sales", "marks"), [(0, True, (1,)), (5, True, ()), (0, False, ())])
def test_nothing_sold_from_an_empty_shelf_is_a_stock_out_and_teaches_nothing(on_hand, lost_sales, marks):
    scenario = forecast(
        firm(steady(1, costs=SHORTAGE, on_hand=on_hand, lost_sales=lost_sales, sales=sold(*[10] * 8)))
    )
    (item,) = advance(scenario, {"A": 0}).items
    assert item.sales.out_of_stock == marks and (item.demand.mean[0] == pytest.approx(10, rel=0.02)) == bool(
        marks
    )


def test_fractions_of_a_unit_are_recorded_and_carried():
    scenario = firm(steady(1, costs=SHORTAGE, on_hand=10))
    for _ in range(5):
        scenario = advance(scenario, {"A": 0.4})
    assert scenario.items[0].on_hand == 8 and [past.actual for past in scenario.items[0].history] == [0.4] * 5


def test_the_same_sales_unplaced_advice_and_blanks_are_doubted():
    scenario = firm(*(steady(10, id=id, costs=SHORTAGE, on_hand=0) for id in "ABCDEF"))
    sales = dict(zip("ABCDEF", [1, 2, 3, 4, 5, None], strict=True))
    scenario = advance(scenario, sales, mark=sales_mark(sales))
    found = doubts(scenario, sales, sales_mark(sales), lambda: decide(scenario))
    assert (found.is_repeat, len(found.unplaced), found.unknown) == (True, 1, ("F",))
    other, placed = sales | {"F": 6}, place(scenario, found.unplaced)
    assert vars(doubts(placed, other, sales_mark(other), None)) == {
        "is_repeat": False,
        "unplaced": (),
        "unknown": (),
        "unsent": (),
    }


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"periods": 2, "lead_time": 2, "ending": "run_out"}, "forecast ends within the lead time"),
        ({"pack_size": 50, "load": 10}, "load of 500, over the load limit of 100"),
        ({"pinned": [1], "closed": [1]}, "both pinned and closed"),
        ({"lost_sales": True}, "Ordering costs more than running short"),
    ],
)
def test_no_item_drops_out_in_silence(terms, words):
    items = [
        steady(10, id=id, supplier="Mill", costs=SHORTAGE, on_hand=0, **own)
        for id, own in (("A", terms), ("B", {}))
    ]
    decision = decide(firm(*items, suppliers=[{"id": "Mill", "max_load": 100}]))
    assert list(decision.quantities) == ["B"] and list(decision.left_out) == ["A"]
    assert words in decision.left_out["A"]
    assert decision.unplanned or any(note.startswith("Not ordered: A.") for note in decision.orders[0].notes)


@pytest.mark.parametrize("policy", ["minmax", "fixed", "current"])
@pytest.mark.parametrize("other", [{"mean": 0}, {"mean": 0, "ending": "run_out"}, {"mean": 0.01}], ids=str)
def test_an_order_is_topped_up_with_what_will_sell(policy, other):
    terms = {"supplier": "Mill", "service": {"in_stock": 0.95}, "current_rule": {"s": 1, "S": 30}}
    dead = steady(**other, id="Dead", costs={"unit": 50, "holding": 0.01}, on_hand=40, **terms)
    scenario = firm(
        steady(10, on_hand=0, **terms), dead, policy=policy, suppliers=[{"id": "Mill", "min_value": 3000}]
    )
    assert list((decision := decide(scenario)).quantities) == ["A"] and decision.orders[0].value >= 3000


@pytest.mark.parametrize(
    ("terms", "around", "words"),
    [
        ({"max_order": 5}, {}, "maximum order (max_order) of 5"),
        ({}, {"suppliers": [{"id": "Mill", "max_load": 5}]}, "load limit"),
        ({}, {"purchasing": {"budget": 50}}, "budget"),
        ({"max_order": 20}, {"suppliers": [{"id": "Mill", "min_value": 900}]}, "minimum value of 900"),
    ],
)
def test_a_term_that_makes_the_target_impossible_is_named(terms, around, words):
    item = steady(10, supplier="Mill", service={"fill_rate": 0.95}, on_hand=0, **terms)
    notes = decide(firm(item, **{"suppliers": [{"id": "Mill"}], **around})).orders[0].notes
    assert "Below the service target: A." in (text := " ".join(notes)) and words in text


def test_a_load_limit_cuts_other_lines_before_what_a_target_needs():
    needs = steady(10, 0, supplier="Mill", service={"in_stock": 0.95}, on_hand=0)
    other = steady(10, 0, id="B", supplier="Mill", costs={"shortage": 9}, on_hand=0)
    assert decide(firm(needs, other, suppliers=[{"id": "Mill", "max_load": 20}])).quantities == {
        "A": 15,
        "B": 5,
    }


def test_each_item_is_ordered_by_its_own_policy_or_its_suppliers():
    items = [
        steady(10, id=id, costs=SHORTAGE, **own)
        for id, own in (
            ("A", {}),
            ("B", {"supplier": "Mill"}),
            ("C", {"supplier": "Mill", "policy": "hybrid"}),
        )
    ]
    scenario = firm(
        *items, suppliers=[{"id": "Mill", "policy": "fixed"}], settings={"policy": "minmax", "keep_dates": 4}
    )
    plans = decide(scenario).plans
    assert {id: plan.policy for id, plan in plans.items()} == {"A": "minmax", "B": "fixed", "C": "hybrid"}
    followed = as_followed(scenario, plan_scenario(scenario, jobs=1), "minmax").items
    assert [followed[id].plans["minmax"].table for id in "ABC"] == [plans[id].table for id in "ABC"]
    rolled = advance(scenario, dict.fromkeys("ABC", 10))
    assert [item.promised is not None for item in rolled.items] == [False, True, True]


def shut_firm(first, last, **terms):
    item = steady(10, 0, supplier="Mill", costs=SHORTAGE, lead_time=2, periods=6, **terms)
    return firm(
        item, calendar=CALENDAR, suppliers=[{"id": "Mill", "shutdowns": [{"first": first, "last": last}]}]
    )


def test_a_shutdown_beyond_the_horizon_stops_orders_and_deliveries_when_it_comes():
    scenario, orders, stock = shut_firm("2027-03-29", "2027-04-09", on_hand=40), [], []
    for _ in range(17):
        orders.append((decision := decide(scenario)).quantities.get("A", 0))
        scenario = advance(place(scenario, decision), {"A": 10}, keep_length=True)
        stock.append(scenario.items[0].on_hand)
    # It is weeks 13 and 14, and what was ordered in 11 or 12 would arrive then.
    assert orders[10:14] == [0] * 4 and orders[9] > 40 and orders[14] and min(stock) >= 0


def test_what_is_due_in_a_shutdown_comes_after_it():
    scenario = shut_firm("2027-01-04", "2027-01-10", open_orders=[{"period": 1, "quantity": 30}], pinned=[1])
    assert [order.period for order in scenario.standalone(scenario.items[0]).open_orders] == [2]
    assert decide(scenario).plans["A"].expected_stock[0] == pytest.approx(10)
    assert advance(scenario, {"A": 10}).items[0].on_hand == 10
    with pytest.raises(InputError, match="before the first"):
        shut_firm("2027-02-02", "2027-02-01")


def test_public_holidays_close_a_day_and_move_a_weeks_order():
    def around(period, start):
        item = steady(10, costs=SHORTAGE, ending="run_out", periods=8)
        return firm(item, calendar={"start": start, "period": period}, settings={"holidays": "GB"})

    days, weeks = around("day", "2027-03-22"), around("week", "2027-05-03")
    assert days.standalone(days.items[0]).closed == (5,)
    assert not weeks.standalone(weeks.items[0]).closed
    assert order_date(weeks, weeks.items[0], 1) == datetime.date(2027, 5, 4)
    with pytest.raises(InputError, match="two-letter code"):
        weeks.settings.edited(holidays="Narnia")


@pytest.mark.parametrize("policy", ["minmax", "fixed"])
def test_a_peak_that_is_lost_before_the_delivery_is_not_bought(policy):
    item = steady(1, 0, lead_time=2, lost_sales=True, on_hand=0, service={"in_stock": 0.95})
    item["demand"] = {"mean": [200, 100, 5, 5, 5, 5], "sd": 0}
    decision = decide(firm(item, policy=policy))
    periods_to_next_date = decision.plans["A"].table.review_periods[1] - 1
    assert decision.quantities == {"A": 5 * periods_to_next_date}
