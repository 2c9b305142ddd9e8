import datetime

import pytest

from engine import Scenario, plan_item
from engine.overview import alerts as module
from engine.overview.alerts import alerts, items_concerned, with_put_off, worth_telling

TODAY = datetime.date(2027, 1, 4)


@pytest.fixture(autouse=True)
def _today(monkeypatch):
    monkeypatch.setattr(module, "today", lambda: TODAY)


def shop(sd=0, **fields):
    """Ten a week, with orders cheap enough to be placed every week."""
    demand = {"distribution": "normal", "mean": [10] * 8, "sd": sd}
    costs = {"order": 1, "holding": 1, "shortage": 50, "unit": 2}
    return Scenario(items=[{"id": "A", "demand": demand, "costs": costs, **fields}])


def found(scenario, policy="minmax"):
    result = plan_item(scenario.standalone(scenario.items[0]), [policy])
    return alerts(scenario, {"A": result.plans.get(policy)}, {"A": result.error})


@pytest.mark.parametrize(
    ("terms", "expected"),
    [
        ({}, []),
        ({"on_hand": 35}, []),
        ({"assumed_stock": 0, "lead_time": 3}, [("uncounted", None)]),
        ({"on_hand": 15, "lead_time": 3}, [("shortage", 2)]),
        ({"on_hand": 25, "closed": [1, 2, 3]}, [("shortage", 3)]),
        ({"on_hand": 35, "committed": 20, "lead_time": 3}, [("shortage", 2)]),
        ({"on_hand": 15, "discontinued": True}, []),
        ({"min_order": 50, "max_order": 10}, [("failed", None)]),
        ({"on_hand": 50, "max_order": 1, "service": {"in_stock": 0.9}}, [("target", None)]),
        # A risk of 8% before the first delivery, which is a little more than the target allows.
        ({"sd": 3, "on_hand": 26, "lead_time": 2, "service": {"in_stock": 0.95}}, []),
    ],
)
def test_what_is_an_alert(terms, expected):
    assert [(alert.kind, alert.period) for alert in found(shop(**terms))] == expected


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        (
            {"promised": {"through": 4, "periods": [4]}},
            "allow no order before period 4. Type a quantity to order now",
        ),
        (
            {"lead_time": 3, "open_orders": [{"period": 4, "quantity": 60, "late": 2}]},
            "60 is late. No new order can",
        ),
    ],
)
def test_a_promise_or_a_late_delivery_is_named_as_the_cause(terms, words):
    listed = found(shop(on_hand=12, **terms), "fixed")
    (shortage,) = (alert for alert in listed if alert.kind == "shortage")
    assert words in shortage.text and shortage.chance == 1 and items_concerned(listed) == 1


def test_an_alert_is_put_off_until_its_day_or_until_it_turns_grave(monkeypatch):
    scenario, day = shop(sd=3, on_hand=22, lead_time=2), TODAY + datetime.timedelta(7)
    (alert,) = found(scenario)
    scenario = with_put_off(scenario, [alert], day)
    assert not alert.is_grave and found(scenario)[0].put_off_until == day
    assert not found(with_put_off(scenario, [alert], None))[0].put_off_until
    assert not found(scenario.with_items(scenario.items[0].edited(on_hand=5)))[0].put_off_until
    monkeypatch.setattr(module, "today", lambda: day)
    assert not found(scenario)[0].put_off_until


@pytest.mark.parametrize(("on_hand", "is_told"), [(32, False), (16, True)])
def test_a_plan_warns_of_a_shortage_only_where_there_is_an_alert(on_hand, is_told):
    scenario = shop(sd=4, on_hand=on_hand, lead_time=2, service={"in_stock": 0.99})
    result = plan_item(scenario.items[0], ["minmax"])
    assert len(result.warnings) == 1 and len(worth_telling(scenario.items[0], result)) == is_told
    assert any(alert.kind == "shortage" for alert in found(scenario)) == is_told


@pytest.mark.parametrize(("on_hand", "kinds"), [(300, []), (900, ["overstock"])])
def test_what_a_minimum_order_leaves_is_no_overstock(on_hand, kinds):
    scenario = shop(min_order=300, on_hand=on_hand, ending="continue")
    assert [alert.kind for alert in found(scenario)] == kinds
