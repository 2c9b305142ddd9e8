import datetime

import numpy as np
import pytest

from engine import advance
from engine.buying.placing import with_order_placed
from engine.inventory.advice import order_now
from engine.inventory.simulation import simulate
from engine.messages import InputError
from engine.model.item import Item, PastPeriod, Promise
from engine.model.ordering import opening_position, order_quantity
from engine.model.plan import Table
from engine.model.scenario import Scenario
from engine.planning import plan_item
from engine.routine.rolling import Outcome, roll_forward

COSTS = {"order": 100, "holding": 1, "shortage": 10}


def scenario_of(keep_dates=0, around=None, **fields):
    item = {"id": "A", "demand": {"mean": [20, 40, 60, 40, 30, 25], "cv": 0.25}, "costs": COSTS, **fields}
    return Scenario(items=[item], settings={"keep_dates": keep_dates}, **around or {})


def rolled(scenario, demand=10, ordered=0, dates=None, **options):
    placed = with_order_placed(scenario, scenario.items[0].supplier, {"A": ordered}) if ordered else scenario
    return roll_forward(placed, {"A": Outcome(demand, dates)}, **options)


@pytest.mark.parametrize("seed", range(40))
def test_rolling_period_by_period_is_the_simulators_replay(seed):
    random = np.random.default_rng(seed)
    lost_sales = bool(random.integers(2))
    scenario = scenario_of(
        demand={"mean": [20] * 12},
        lead_time=int(random.integers(4)),
        lost_sales=lost_sales,
        on_hand=int(random.integers(0 if lost_sales else -20, 50)),
        open_orders=[{"period": int(p), "quantity": 30} for p in random.integers(1, 9, 3)],
        pack_size=int(random.choice([1, 6])),
        min_order=int(random.choice([0, 40])),
    )
    first = scenario.items[0]
    reviews = [t < 12 - first.lead_time and random.random() < 0.6 for t in range(12)]
    table = Table(tuple(25 if r else None for r in reviews), tuple(70 if r else None for r in reviews))
    demand = random.integers(0, 50, 12).tolist()
    replay = simulate(first, table, demand=demand)

    stock = []
    for period, units in enumerate(demand, 1):
        item = scenario.items[0]
        scenario = rolled(scenario, units, order_quantity(item, table, period, opening_position(item)))
        stock.append(scenario.items[0].on_hand)

    history = scenario.items[0].history
    assert stock == replay.stock[0].tolist()
    assert [past.ordered for past in history] == replay.orders[0].tolist()
    assert [past.actual for past in history] == demand


def test_everything_that_is_indexed_by_period_moves_up():
    scenario = scenario_of(
        around={
            "calendar": {"start": "2027-01-04"},
            "suppliers": [{"id": "Mill", "order_cost": [1, 2, 3, 4, 5, 6], "closed": [1, 5]}],
        },
        supplier="Mill",
        demand={"mean": [20, 40, 60, 40, 30, 25], "sd": [2, 4, 6, 4, 3, 2]},
        costs={**COSTS, "unit": [4, 4, 5, 5, 6, 6]},
        lead_time=2,
        on_hand=5,
        open_orders=[{"period": 1, "quantity": 30}, {"period": 5, "quantity": 7}],
        closed=[2, 4],
        pinned=[1, 3],
        max_orders=3,
        current_rule={"s": [1, 2, 3, 4, 5, 6], "S": 50, "every": 3},
        actual_demand=[18, 44],
    )
    after = rolled(scenario, 18, 60)

    assert after.calendar.start == datetime.date(2027, 1, 11)
    assert (after.suppliers[0].order_cost, after.suppliers[0].closed) == ((2, 3, 4, 5, 6), (4,))
    assert after.items[0] == Item(
        id="A",
        supplier="Mill",
        demand={"mean": [40, 60, 40, 30, 25], "sd": [4, 6, 4, 3, 2]},
        costs={**COSTS, "unit": [4, 5, 5, 6, 6]},
        lead_time=2,
        on_hand=17,
        open_orders=[{"period": 2, "quantity": 60, "order": "PO-0001"}, {"period": 4, "quantity": 7}],
        closed=[1, 3],
        pinned=[2],
        max_orders=2,
        current_rule={"s": [2, 3, 4, 5, 6], "S": 50, "every": 3, "first": 3},
        actual_demand=[44],
        history=[{"forecast": 20, "sd": 2, "actual": 18, "ordered": 60}],
    )


def test_months_from_the_31st_do_not_drift():
    scenario = scenario_of(around={"calendar": {"start": "2027-01-31", "period": "month"}})
    assert rolled(rolled(scenario)).calendar.start == datetime.date(2027, 3, 31)


def test_keeping_the_length_repeats_the_last_period_and_keeps_the_cap():
    scenario = scenario_of(costs={**COSTS, "order": [1, 2, 3, 4, 5, 6]}, max_orders=2)
    item = rolled(scenario, ordered=50, keep_length=True).items[0]
    assert item.demand.mean == (40, 60, 40, 30, 25, 25)
    assert (item.costs.order, item.max_orders) == ((2, 3, 4, 5, 6, 6), 2)


def test_an_items_last_period_is_repeated_and_nothing_is_lost():
    item = rolled(scenario_of(demand={"mean": [8]}, lead_time=3), 5, 20).items[0]
    assert (item.demand.mean, item.on_hand, len(item.history)) == ((8,), -5, 1)
    assert [(order.period, order.quantity) for order in item.open_orders] == [(3, 20)]


def test_unknown_demand_lowers_stock_by_the_forecast_and_records_no_actual():
    item = rolled(scenario_of(on_hand=50), None).items[0]
    assert (item.on_hand, item.history) == (30, (PastPeriod(forecast=20, sd=5, actual=None),))


def test_an_item_that_cannot_be_planned_rolls_with_the_rest():
    scenario = scenario_of(pinned=[3], closed=[3])
    assert plan_item(scenario.items[0]).error
    assert rolled(scenario).items[0].closed == (2,)


def test_an_item_left_out_is_named():
    with pytest.raises(InputError, match="these items: A"):
        advance(scenario_of(), {})


@pytest.mark.parametrize(
    ("fields", "dates", "promise"),
    [
        ({"keep_dates": 3}, (1, 3, 5), Promise(through=3, periods=[2])),
        ({"keep_dates": 0}, (1, 3, 5), None),
        ({"keep_dates": 3}, None, None),
        ({"keep_dates": 9, "lead_time": 2}, (1, 4), Promise(through=3, periods=[3])),
        (
            {"keep_dates": 9, "promised": {"through": 3, "periods": [1, 3]}},
            None,
            Promise(through=2, periods=[2]),
        ),
    ],
)
def test_dates_are_promised_as_far_as_they_were_planned(fields, dates, promise):
    assert rolled(scenario_of(**fields), dates=dates).items[0].promised == promise


def test_an_order_off_the_calendar_leaves_room_for_the_promised_dates():
    item = rolled(scenario_of(keep_dates=5, max_orders=2), ordered=9, dates=(2, 4)).items[0]
    assert item.max_orders == 2
    assert plan_item(item, ["fixed"]).plans["fixed"].table.review_periods == (1, 3)


@pytest.mark.parametrize("policy", ["minmax", "fixed"])
def test_with_certain_demand_the_rolled_plan_is_the_rest_of_the_old_one(policy):
    scenario = scenario_of(demand={"mean": [90, 120, 80, 70], "sd": 0}, costs={**COSTS, "order": 250})
    before = plan_item(scenario.items[0], [policy]).plans[policy]
    item = rolled(scenario, 90, order_now(scenario.items[0], before)).items[0]
    # Ordering 210 cost 250, and holding what was left of it 120.
    assert plan_item(item, [policy]).plans[policy].expected_cost == pytest.approx(before.expected_cost - 370)
