"""Placing, receiving and rolling."""

import datetime

import numpy as np
import pytest

from engine import Scenario
from engine.buying.deliveries import on_its_way
from engine.buying.placing import with_order_placed
from engine.buying.receiving import lead_times, with_cancelled, with_moved, with_received
from engine.catalogue.editing import with_items_assigned
from engine.editing.scenarios import with_terms
from engine.files.scenario_file import parse_scenario, scenario_bytes
from engine.routine.counting import with_counts
from engine.routine.rolling import Outcome, roll_forward

TERMS = {
    "demand": {"mean": [10] * 4},
    "costs": {"order": 9, "holding": 1, "shortage": 9, "unit": 2},
    "on_hand": 30,
}
SHOP = Scenario(
    calendar={"start": "2027-01-04"},
    suppliers=[{"id": "Mill", "lead_time": 2, "order_day": "tuesday", "delivery_day": "friday"}],
    items=[{"id": "A", "supplier": "Mill", "lead_time": 2, **TERMS}, {"id": "B", **TERMS}],
)


def rolled(scenario, sold=0, **outcomes):
    return roll_forward(
        scenario, {item.id: outcomes.get(item.id, Outcome(sold)) for item in scenario.items}, keep_length=True
    )


@pytest.mark.parametrize("seed", range(10))
def test_stock_is_conserved(seed):
    random, steps = np.random.default_rng(seed), [SHOP]
    for _ in range(60):
        scenario, units = steps[-1], int(random.integers(1, 30))
        item, keys = scenario.items[random.integers(2)], [each.key for each in on_its_way(scenario)]
        key = keys[random.integers(len(keys))] if keys else None
        match random.integers(8):
            case 0 | 1:
                steps.append(with_order_placed(scenario, item.supplier, {item.id: units}))
            case 2 if key:
                due = scenario.item(key[0]).open_orders[key[1]].quantity
                steps.append(with_received(scenario, {key: min(units, due)}))
            case 3 if key:
                steps.append(
                    with_moved(scenario, [key], units % 4 + 1)
                    if units % 3
                    else with_cancelled(scenario, [key])
                )
            case 4:
                due = sum(entry.quantity for entry in item.open_orders if entry.period == 1)
                steps.append(rolled(scenario, units, **{item.id: Outcome(units, received=due // 2)}))
            case 5:
                due = sum(entry.quantity for entry in item.open_orders if entry.period == 1)
                steps.append(with_counts(scenario, {item.id: item.on_hand + due}, received=True))
            case 6:
                steps.append(parse_scenario(scenario_bytes(scenario)))
            case _:
                steps = steps[:-1] or steps
        for item in steps[-1].items:
            lines = [
                line for order in steps[-1].purchasing.orders for line in order.lines if line.id == item.id
            ]
            received = sum(each.quantity for line in lines for each in line.receipts)
            assert item.on_hand == 30 + received - sum(past.actual for past in item.history)
            assert (
                sum(entry.quantity for entry in item.open_orders)
                == sum(line.quantity - line.cancelled for line in lines) - received
            )


def test_a_late_delivery_keeps_its_promise_and_sets_the_real_lead_time():
    scenario = with_order_placed(SHOP, "Mill", {"A": 40})
    (order,) = scenario.purchasing.orders
    assert (order.date, order.lines[0].due_date, order.value) == (
        datetime.date(2027, 1, 5),
        datetime.date(2027, 1, 22),
        80,
    )
    scenario = rolled(rolled(rolled(scenario)), A=Outcome(0, received=10))
    (late,) = on_its_way(scenario)
    assert (late.quantity, late.overdue, late.promised_date) == (30, True, datetime.date(2027, 1, 22))
    seen = lead_times(rolled(scenario))["Mill"]
    assert (seen.assumed, seen.real) == (2, 2.75)


def test_a_renamed_item_keeps_its_orders_and_a_new_member_takes_the_lead_time():
    scenario = with_terms(with_order_placed(SHOP, "Mill", {"A": 40}), ["A"], {"id": "Z"})
    assert lead_times(with_received(scenario, {("Z", 0): 40}))["Mill"].deliveries == 1
    assert with_items_assigned(SHOP, ["B"], "Mill").item("B").lead_time == 2
