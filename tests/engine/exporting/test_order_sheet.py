import pytest

from engine.exporting.order_sheet import sheet_line
from engine.inventory.pricing import price
from engine.inventory.simulation import simulate
from engine.model.item import Item
from engine.model.plan import Table


def test_the_first_period_follows_the_rule_exactly(poisson):
    arriving = [{"period": 2, "quantity": 3}, {"period": 4, "quantity": 100}]
    item = Item(**poisson, on_hand=2, lead_time=1, open_orders=arriving, pack_size=6)
    plan = price(item, Table((5, None, None, None), (20, None, None, None)))
    line = sheet_line(item, plan, 1)
    assert (line.on_hand, line.on_order, line.position, line.quantity) == (2, 3, 5, 18)
    assert sheet_line(item, plan, 2) is sheet_line(item, plan, 9) is None


def test_a_later_position_agrees_with_simulation():
    item = Item(
        id="A",
        demand={"distribution": "poisson", "mean": [20] * 8},
        costs={"order": 10, "holding": 1, "shortage": 5},
        on_hand=50,
        lead_time=2,
        open_orders=[{"period": 6, "quantity": 9}],
    )
    table = Table((60,) * 6 + (None,) * 2, (95,) * 6 + (None,) * 2)
    plan, runs = price(item, table), simulate(item, table, runs=20_000)
    for period in range(2, 7):
        flow = (runs.orders - runs.demand)[:, : period - 1].sum(axis=1).mean()
        position = 50 + flow + (9 if period + 2 >= 6 else 0)
        assert sheet_line(item, plan, period).position == pytest.approx(position, abs=0.4)
