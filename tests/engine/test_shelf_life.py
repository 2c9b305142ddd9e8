import pytest

from engine import Item, Scenario, Table, advance, plan_item, price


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
