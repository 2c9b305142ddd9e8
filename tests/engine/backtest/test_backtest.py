import numpy as np
import pytest

from engine import Scenario, StopRule, plan_item
from engine.backtest.results import verdict
from engine.backtest.running import backtest
from engine.forecasting.refreshing import refreshed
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
    return {
        (id, name): each.ordered for id, showings in found.items.items() for name, each in showings.items()
    }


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
    changed[:, -5:] *= 6
    before, after = (orders(backtest(shop(sales, **terms), LAST, jobs=1)) for sales in (SALES, changed))
    known = LAST - 5 + 1
    assert {key: row[:known] for key, row in before.items()} == {
        key: row[:known] for key, row in after.items()
    }
    assert before["2", "minmax"] != after["2", "minmax"]


def test_it_equals_planning_week_by_week():
    found, first = backtest(shop(), LAST, ["minmax"], jobs=1), SALES.shape[1] - LAST
    stock, due, cost = round(2.4 * SALES[1, first - 13 : first].mean()), 0, 0
    for t in range(LAST):
        item = refreshed(shop(SALES[:, : first + t])).items[1]
        item = item.edited(on_hand=stock, open_orders=[{"period": 1, "quantity": due}])
        order = order_now(item, plan_item(item, ["minmax"]).plans["minmax"]) * (t < LAST - 1)
        stock, due = stock + due - int(SALES[1, first + t]), order
        cost += 30 * (order > 0) + (t > 0) * max(stock, -12 * stock)
        assert found.items["1"]["minmax"].ordered[t] == order
    assert found.items["1"]["minmax"].achieved.cost == cost


def test_fixed_dates_hold_whatever_sells():
    changed = SALES.copy()
    changed[:, -LAST:] *= 3
    scenario = shop().edited(settings={"keep_dates": 6})
    usual, busy = (
        backtest(shop(s).edited(settings=scenario.settings), 6, ["fixed"], jobs=1)
        for s in (SALES, np.hstack((SALES[:, :-6], changed[:, -6:])))
    )
    assert usual.totals()["fixed"].achieved.orders == busy.totals()["fixed"].achieved.orders
    assert (
        usual.totals()["fixed"].promised.cost
        == busy.totals()["fixed"].promised.cost
        < busy.totals()["fixed"].achieved.cost
    )


def test_the_supplier_is_paid_once_for_each_date():
    found = backtest(
        shop(supplier="Mill", suppliers=[{"id": "Mill", "order_cost": 60}]), LAST, ["minmax"], jobs=1
    )
    dates = np.any([showings["minmax"].ordered for showings in found.items.values()], axis=0).sum()
    assert found.suppliers["Mill"]["minmax"].achieved.cost == 60 * dates > 0


def test_it_says_plainly_when_restock_loses():
    stopped = np.hstack((SALES[:, :-LAST], np.zeros((3, LAST), int)))
    found = backtest(shop(stopped, current_rule={"s": -1, "S": 0}), LAST, jobs=1)
    assert any("does not win" in each and "your current rule" in each for each in verdict(found))


def test_a_cancel_gives_nothing():
    assert backtest(shop(), LAST, stop=StopRule(cancelled=lambda: True), jobs=1) is None
