from engine import Item
from engine.catalogue.attention import Concern, attention
from engine.planning import plan_item


def judged(policy="minmax", **fields):
    """Ten a week for certain, with orders cheap enough to be placed every week."""
    demand = {"distribution": "normal", "mean": [10] * 8, "sd": 0}
    item = Item(id="A", demand=demand, costs={"order": 1, "holding": 1, "shortage": 50}, **fields)
    return attention(item, plan_item(item, [policy]), policy)


def test_an_empty_shelf_means_an_order_now():
    found = judged()
    assert (found.concerns, found.order_now) == ((Concern.ORDER_NOW,), 10)


def test_enough_stock_needs_no_attention():
    assert judged(on_hand=35).concerns == ()


def test_a_shortage_that_no_order_can_reach_is_dated():
    found = judged(on_hand=15, lead_time=3)
    assert (found.concerns, found.shortage_period) == ((Concern.SHORTAGE, Concern.ORDER_NOW), 2)


def test_a_shortage_that_closed_periods_cause_is_seen_too():
    found = judged(on_hand=25, closed=[1, 2, 3])
    assert (found.concerns, found.shortage_period) == ((Concern.SHORTAGE,), 3)


def test_the_most_pressing_comes_first():
    failed = judged(min_order=50, max_order=10)
    missed = judged(on_hand=50, max_order=1, service={"in_stock": 0.9})
    assert (failed.concerns[0], missed.concerns[0]) == (Concern.FAILED, Concern.TARGET_MISSED)
    in_turn = [
        failed,
        judged(lead_time=2),
        judged(on_hand=15, lead_time=2),
        missed,
        judged(),
        judged(on_hand=35),
    ]
    ranks = [found.rank for found in in_turn]
    assert ranks == sorted(set(ranks))
