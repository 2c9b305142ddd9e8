import pytest

from engine import Item, Scenario, Table, advance, backtest, decide, plan_item, price
from engine.analysis.figures import cost_parts, running_cost, waste_share
from engine.buying.explaining import explain
from engine.buying.receiving import with_received
from engine.inventory.advice import order_now
from engine.overview.alerts import alerts
from engine.routine.counting import with_counts
from tests.engine.value_iteration import KNOWN, varied, weekly_loop


def fresh_item(**terms):
    costs = {"order": 0, "holding": 1, "shortage": 10, "unit": 3, "waste": 2}
    return Item(**{"id": "A", "demand": {"mean": [4] * 4, "sd": 0}, "costs": costs, **terms})


def lots(*pairs):
    return [{"quantity": quantity, "sell_by": last} for quantity, last in pairs]


def test_the_oldest_is_sold_first_and_waste_pays_no_holding():
    item = fresh_item(on_hand=20, shelf_life=3, lots=lots((6, 1), (3, 2)), lost_sales=True)
    plan = price(item, Table((None,) * 4, (None,) * 4))
    assert plan.expected_waste.tolist() == [2, 0, 6, 0]
    assert plan.expected_on_hand.tolist() == [14, 10, 0, 0]
    assert (plan.costs.waste, plan.costs.holding, plan.costs.shortage) == (16, 24, 40)
    assert plan.running.waste == 8 * (2 + 3)


def test_the_table_orders_no_more_than_will_sell_in_time():
    item = fresh_item(demand={"mean": [4] * 12, "sd": 0}, shelf_life=2)
    item = item.edited(costs=item.costs.edited(order=12, holding=0.1))
    plan = plan_item(item, ["minmax"]).plans["minmax"]
    assert plan.expected_order.tolist() == [8, 0] * 6
    assert not plan.proven_optimal


def test_a_life_beyond_the_end_changes_nothing():
    plan = plan_item(fresh_item(shelf_life=5), ["minmax"]).plans["minmax"]
    assert plan.proven_optimal
    assert plan.expected_waste is None


def test_lots_age_with_the_week():
    item = fresh_item(on_hand=9, shelf_life=3, lots=lots((6, 1)), open_orders=[{"period": 1, "quantity": 5}])
    [item] = advance(Scenario(items=[item]), {"A": 4}).items
    assert (item.on_hand, item.model_dump()["lots"]) == (8, tuple(lots((8, 2))))


@pytest.mark.parametrize("on_hand", [5, -1])
def test_lots_are_parts_of_the_stock(on_hand):
    assert "The lots (lots) hold 6 units" in plan_item(fresh_item(on_hand=on_hand, lots=lots((6, 2)))).error


def test_value_iteration_finds_the_published_optimum():
    case, optimum = next(iter(KNOWN.items()))
    assert case.solution[0] == pytest.approx(optimum, abs=1e-4)


@pytest.mark.parametrize("case", [*KNOWN, *varied(1, seed=5)], ids=lambda case: f"{case.life}-{case.order}")
def test_the_weekly_loop_comes_near_the_optimum(case):
    assert case.gap(weekly_loop(case), 12) < 0.05


def grocer(**terms):
    costs = {"order": 60, "holding": 0.05, "unit": 3, "shortage": 8}
    usual = {"demand": {"mean": [20] * 10, "sd": 5}, "shelf_life": 3, "lead_time": 1, "ending": "continue"}
    return fresh_item(**{"costs": costs, "lost_sales": True, **usual, **terms})


@pytest.mark.parametrize("policy", ["minmax", "fixed", "hybrid"])
def test_the_same_stock_calls_for_an_order_only_if_it_is_old(policy):
    old, fresh = (grocer(on_hand=70, lots=lots((70, last)), pack_size=6) for last in (1, 3))
    quantities = [order_now(item, plan_item(item, [policy]).plans[policy]) for item in (old, fresh)]
    assert (quantities[0] in (48, 54, 60, 66), quantities[1]) == (True, 0)


def test_no_gap_in_a_calendar_outlasts_the_goods():
    # Without a price, waste is free, and the recursion alone would order once.
    item = grocer(costs={"order": 60, "holding": 0.01, "shortage": 8}, on_hand=20)
    plan = plan_item(item, ["fixed"]).plans["fixed"]
    assert (plan.table.review_periods, plan.fill_rate > 0.95) == ((1, 4, 7, 10), True)
    assert sum(cost_parts(plan).values()) == pytest.approx(running_cost(plan))
    assert waste_share(plan) > 0


def test_an_in_stock_target_is_met_from_the_lots():
    costs, service = {"order": 0, "holding": 1}, {"in_stock": 0.95}
    item = grocer(costs=costs, service=service, on_hand=90, lots=lots((90, 1)))
    # Nothing of the 90 lasts, so the order alone covers the 95% point of a period's demand.
    assert order_now(item, plan_item(item, ["minmax"]).plans["minmax"]) == 28


def test_a_lot_that_will_not_sell_is_listed_and_explains_the_order():
    scenario = Scenario(items=[grocer(on_hand=50, lots=lots((50, 1)))], settings={"policy": "minmax"})
    decision = decide(scenario)
    [alert] = [each for each in alerts(scenario, decision.plans, {}) if each.kind == "expiring"]
    assert (alert.text, alert.money) == ("About 30 of a lot of 50 will be unsold at the end of period 1", 90)
    [line] = decision.orders[0].lines
    parts = explain(line, scenario.items[0]).parts
    assert (parts["expiring"] >= 30, sum(parts.values())) == (True, line.quantity)


def test_a_top_up_for_the_supplier_goes_to_what_keeps():
    items = [grocer(id=id, supplier="S", shelf_life=life) for id, life in (("Milk", 2), ("Rice", None))]
    suppliers, settings = [{"id": "S", "min_value": 2_000}], {"policy": "minmax"}
    quantities = decide(Scenario(items=items, suppliers=suppliers, settings=settings)).quantities
    assert 3 * sum(quantities.values()) >= 2_000
    assert quantities.get("Milk", 0) <= 60


def test_receipts_and_counts_keep_the_lots():
    item = fresh_item(on_hand=9, shelf_life=4, lots=lots((6, 1)), open_orders=[{"period": 1, "quantity": 5}])
    scenario = Scenario(items=[item])
    dated = with_received(scenario, {("A", 0): 5}, sell_by=2).items[0]
    counted = with_counts(scenario, {"A": 10}, received=True).items[0]
    assert dated.model_dump()["lots"] == tuple(lots((6, 1), (5, 2)))
    assert counted.model_dump()["lots"] == tuple(lots((2, 1)))


def test_a_backtest_counts_waste_at_its_price():
    rule = {"s": 9, "S": 10}
    item = fresh_item(shelf_life=1, current_rule=rule, sales={"sold": [4] * 12}, lost_sales=True)
    tally = backtest(Scenario(items=[item]), 5, ["current"], jobs=1).items["A"]["current"].achieved
    assert (tally.wasted, tally.cost, tally.holding_cost) == (30, 30 * (3 + 2), 0)
