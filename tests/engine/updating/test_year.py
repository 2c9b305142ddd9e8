"""A year beside a made-up ERP: skipped weeks, late and partial deliveries, returns and new products."""

import numpy as np
import pytest

from engine import decide, place, update
from engine.importing.importer import import_table
from engine.tables.options import ImportOptions
from tests.engine.updating.erp import DAY, Erp

TERMS = {"order_cost": 10, "holding_cost": 0.2, "shortage_cost": 3, "lead_time": 2, "lost_sales": True}


def visits(erp, folder, seed, kinds, weeks):
    """Each update, after which the firm orders what it is told."""
    random, end = np.random.default_rng(seed), erp.today + 7 * weeks * DAY
    options = ImportOptions(role="history", horizon=8, defaults=TERMS)
    scenario, last = import_table(erp.export(folder)["sales"], options).scenario, erp.today
    while erp.today < end:
        # Some exports go on from the last, and some reach back into the middle of a week.
        paths = erp.export(folder, since=last - int(random.choice([0, 0, 10, 30])) * DAY)
        exports = {kind: paths[kind] for kind in kinds}
        found = update(scenario, exports, erp.today, again=kinds)
        yield found, exports
        scenario, last = place(found.scenario, decide(found.scenario, "rule_of_thumb")), erp.today
        for order in scenario.purchasing.orders[len(found.scenario.purchasing.orders) :]:
            for line in order.lines:
                erp.order(order.number, line.id, line.quantity, line.due_date)
        if random.random() < 0.08:
            erp.launch()
        next_monday = 7 - erp.today.weekday()
        erp.live(int(random.choice([next_monday] * 5 + [next_monday + 7, next_monday + 14, 2])))


def open_orders(scenario):
    return sorted((item.id, at.order, at.quantity) for item in scenario.items for at in item.open_orders)


@pytest.mark.parametrize(("seed", "own_numbers"), [(1, False), (2, True)])
def test_stock_and_open_orders_always_equal_the_erps(tmp_path, seed, own_numbers):
    erp, passed, joined, late = Erp(seed, own_numbers=own_numbers), set(), set(), 0
    opening = erp.today
    for found, exports in visits(erp, tmp_path, seed, ("sales", "stock", "orders"), 52):
        scenario = found.scenario
        start = scenario.calendar.start
        assert start == erp.today - erp.today.weekday() * DAY
        assert {item.id: item.on_hand for item in scenario.items} == erp.stock
        # An order of this very week that the ERP lists under another number stays, and is pointed out.
        own = {o.number for o in scenario.purchasing.orders if own_numbers and o.period > scenario.elapsed}
        assert [at for at in open_orders(scenario) if at[1] not in own] == erp.open_orders()
        for item in scenario.items:
            for entry in (entry for entry in item.open_orders if entry.order not in own):
                (line,) = (at for at in erp.lines if (at.number, at.sku) == (entry.order, item.id))
                assert entry.period - entry.late == scenario.calendar.period_of(line.due)
                late += entry.late
        assert update(scenario, exports, erp.today).scenario == scenario
        passed.add(found.passed)
        joined.update(found.new_items)
    assert {0, 1, 2} <= passed and joined and late
    for item in scenario.items:
        weeks = [start - 7 * ago * DAY for ago in range(scenario.elapsed, 0, -1)]
        true = [erp.sold(item.id, monday, monday + 7 * DAY) for monday in weeks if monday >= opening]
        known = [units or 0 for units in (*[0] * len(true), *item.sales.sold)][-len(true) :]
        assert known == true or min(true) < 0
        assert abs(sum(known) - sum(true)) <= -sum(min(units, 0) for units in true)
    if not own_numbers:
        for order in scenario.purchasing.orders:
            for line in order.lines:
                came = [at for at in erp.receipts if at[1:3] == (order.number, line.id)]
                came = sum(at[3] for at in came if at[0] < scenario.updated.on)
                assert sum(receipt.quantity for receipt in line.receipts) == came


def test_a_firm_that_begins_in_midweek_can_update_at_once(tmp_path):
    erp = Erp(4)
    erp.live(2)
    paths = erp.export(tmp_path)
    made = import_table(paths["sales"], ImportOptions(role="history", defaults=TERMS)).scenario
    scenario = update(made, paths, erp.today).scenario
    assert {item.id: item.on_hand for item in scenario.items} == erp.stock
    assert scenario.calendar == made.calendar and scenario.item("P01").sales.sold[-1] is None
    erp.live(5)
    scenario = update(scenario, erp.export(tmp_path), erp.today).scenario
    assert scenario.item("P01").sales.sold[-1] == erp.sold("P01", erp.today - 7 * DAY, erp.today)


def test_the_stock_alone_tells_which_deliveries_are_late(tmp_path):
    erp, asked = Erp(3), 0
    for found, _ in visits(erp, tmp_path, 3, ("sales", "stock"), 40):
        asked += len(found.questions)
        for item in found.scenario.items:
            coming = sum(units for sku, _, units in erp.open_orders() if sku == item.id)
            assert sum(entry.quantity for entry in item.open_orders) == coming
    assert asked > 10
