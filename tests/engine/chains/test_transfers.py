"""Transfers in the weekly loop: set up, sent, picked, settled by exports, and tried on the past."""

import datetime
import json

import numpy as np
import pytest

from engine import (
    InputError,
    Scenario,
    advance,
    backtest,
    decide,
    forecast,
    load_scenario,
    place,
    save_scenario,
    update,
)
from engine.buying.explaining import explain
from engine.buying.receiving import with_cancelled
from engine.buying.transfers import with_transfers_sent
from engine.buying.typed import with_typed
from engine.catalogue.editing import without_items
from engine.commands.run import run_command
from engine.editing.scenarios import with_terms
from engine.editing.warehouse import TransferTerms, stores_of, with_warehouse
from engine.importing.importer import import_table
from engine.routine.promises import cost_of_keeping
from tests.engine.chains.networks import lived, network

MONDAY = datetime.date(2027, 1, 4)


def shops(weeks=20):
    """Two products in two shops, which buy for themselves."""
    random, items = np.random.default_rng(0), []
    for product, location in ("AN", "AS", "BN", "BS"):
        items.append(
            {
                "id": f"{product} @ {location}",
                "location": location,
                "supplier": "Mill",
                "demand": {"mean": [0] * 8},
                "costs": {"order": 12, "holding": 0.2, "shortage": 4, "unit": 3},
                "sales": {"sold": random.poisson(6, weeks).tolist(), "drives_forecast": True},
                **{"lead_time": 2, "min_order": 24, "pack_size": 6, "ending": "continue"},
            }
        )
    dated = {"calendar": {"start": MONDAY}, "settings": {"policy": "minmax"}}
    return forecast(Scenario(items=items, suppliers=[{"id": "Mill"}], **dated))


def chained(scenario=None):
    stores = {"N": TransferTerms(1), "S": TransferTerms(0, 0.5, ("thursday",), 2)}
    return with_warehouse(scenario or shops(), "DC", stores, holding_share=0.5)


def stock_in_all(scenario):
    return sum(item.on_hand + sum(order.quantity for order in item.open_orders) for item in scenario.items)


def test_saying_it_once_leaves_one_purchase_line_for_a_product_and_can_be_taken_back():
    scenario = chained()
    warehouse, store = scenario.item("A @ DC"), scenario.item("A @ S")
    assert (warehouse.supplier, warehouse.lead_time, warehouse.min_order, warehouse.costs.holding) == (
        "Mill",
        2,
        24,
        0.1,
    )
    assert (store.source, store.supplier, store.min_order, store.closed) == ("A @ DC", None, 0, (2, 4, 6, 8))
    assert stores_of(scenario, "DC")["S"] == TransferTerms(0, 0.5, ("thursday",), 2)
    assert with_warehouse(scenario, "DC", stores_of(scenario, "DC")) == scenario
    assert with_warehouse(scenario, "DC", {}) == shops()
    (order,) = decide(scenario).orders
    assert list(order.quantities) == ["A @ DC", "B @ DC"]
    assert all(
        sum(explain(line, scenario.item(line.item.id)).parts.values()) == line.quantity
        for line in order.lines
    )


def test_edits_keep_a_chain_whole():
    scenario = with_terms(chained(), ["A @ DC"], {"id": "Central A"})
    assert scenario.item("A @ N").source == "Central A"
    with pytest.raises(InputError, match="only two levels"):
        with_terms(scenario, ["A @ S"], {"source": "A @ N"})
    with pytest.raises(InputError, match="“Central A” supplies “A @ N”"):
        without_items(scenario, ["Central A"])


def test_a_products_buying_terms_are_imported_to_its_warehouse_alone(tmp_path):
    (path := tmp_path / "items.csv").write_text("SKU,Lead time,Minimum order,Unit cost\nA,5,48,7\nB,5,48,7\n")
    scenario = import_table(path, into=chained()).scenario
    found = [(i.lead_time, i.min_order, i.costs.unit) for i in map(scenario.item, ("A @ DC", "A @ N"))]
    assert found == [(5, 48, 7), (1, 0, 7)]


def test_a_sent_transfer_moves_stock_once_and_a_cancelled_one_comes_back():
    before = network([3, 6], {"on_hand": 40}, {"on_hand": 0, "lead_time": 1})
    decision = decide(before)
    sent = with_transfers_sent(before, decision.to_transfer)
    assert stock_in_all(sent) == stock_in_all(before)
    assert [transfer.number for transfer in sent.purchasing.transfers] == ["TR-0001", "TR-0002"]
    assert decide(sent).to_transfer == {}
    back = with_cancelled(sent, [("P @ S1", 0), ("P @ S2", 0)])
    assert (back.items, back.purchasing.transfers) == (before.items, ())
    for _ in range(2):
        sent = advance(sent, {"P @ S1": 0, "P @ S2": 0})
    assert (sent.purchasing.transfers, sent.item("P @ S2").on_hand) == ((), decision.to_transfer["P @ S2"])


def test_a_typed_transfer_stands_and_cannot_take_more_than_there_is():
    scenario = with_typed(network([6, 6], {"on_hand": 10}, {"on_hand": 0}), {"P @ S1": 9})
    assert decide(scenario).to_transfer == {"P @ S1": 9, "P @ S2": 1}
    with pytest.raises(InputError, match="take 11 of “P @ DC”, which has only 10"):
        with_transfers_sent(scenario, {"P @ S1": 11})


@pytest.mark.parametrize(
    ("warehouse", "policy"), [({"lead_time": 0, "lost_sales": True}, "minmax"), ({"lead_time": 2}, "fixed")]
)
def test_the_books_follow_the_firms_through_the_weeks(warehouse, policy):
    stores = [{"lead_time": 1, "pack_size": 3}, {"lost_sales": True}]
    scenario = network(
        [3, 6],
        {"costs": {"order": 20}, **warehouse},
        stores,
        own_sales=1,
        settings={"policy": policy, "keep_dates": 3},
    )
    year = lived(scenario, 6, settling=2)
    assert sum(len(each.to_transfer) for each in year.decisions) > 8
    assert year.fill_rate.min() > 0.7


def exported(folder, today, stock, orders=None, sales=None):
    tables = {"stock": ["SKU,Location,On hand", *(f"P,{place},{units}" for place, units in stock.items())]}
    if orders is not None:
        tables["orders"] = ["Order number,SKU,Location,Quantity,Due date", *orders]
    if sales:
        tables["sales"] = ["Date,SKU,Location,Quantity", *sales]
    for kind, rows in tables.items():
        (folder / f"{kind}.csv").write_text("\n".join(rows))
    return {kind: folder / f"{kind}.csv" for kind in tables}, today


PURCHASE = "PO-7,P,DC,50,2027-01-25"
WEEKS_SALES = [f"2027-01-{day:02},P,S1,{int(day < 7)}" for day in range(4, 11)]


@pytest.mark.parametrize(
    ("days", "stock", "orders", "expected"),
    [
        # The export was made before the pick, or after it.
        (0, (40, 5), None, (28, 5, 12)),
        (0, (28, 5), None, (28, 5, 12)),
        # The list has purchases alone, the transfer by our number, or by the system's own.
        (0, (40, 5), [PURCHASE], (28, 5, 12)),
        (0, (28, 5), [PURCHASE, "TR-0001,P,S1,12,2027-01-18"], (28, 5, 12)),
        (0, (28, 5), [PURCHASE, "WH/INT/9,P,S1,12,2027-01-20"], (28, 5, 12)),
        (7, (28, 2), [PURCHASE], (28, 2, 12)),
        (7, (28, 2), [PURCHASE, "WH/INT/9,P,S1,12,2027-01-20"], (28, 2, 12)),
        # The system books it only when it arrives, or to the store as soon as it leaves.
        (7, (40, 2), [PURCHASE], (28, 2, 12)),
        (0, (28, 17), [PURCHASE], (28, 17, 0)),
        (7, (28, 14), None, (28, 14, 0)),
    ],
)
def test_an_update_never_counts_a_transfer_twice(tmp_path, days, stock, orders, expected):
    warehouse = {
        "on_hand": 40,
        "lost_sales": True,
        "open_orders": [{"period": 4, "quantity": 50, "order": "PO-7"}],
    }
    sent = with_transfers_sent(network([3], warehouse, {"on_hand": 5, "lead_time": 2}), {"P @ S1": 12})
    counts = dict(zip(("DC", "S1"), stock, strict=True))
    asked = exported(tmp_path, MONDAY + datetime.timedelta(days), counts, orders, WEEKS_SALES[:days])
    found = update(sent, *asked)
    warehouse, store = found.scenario.items
    assert (warehouse.on_hand, store.on_hand, sum(order.quantity for order in store.open_orders)) == expected
    assert [order.quantity for order in warehouse.open_orders] == [50]
    assert not any("far from" in doubt for doubt in found.doubts)
    assert update(found.scenario, *asked).scenario == found.scenario


def test_a_transfer_from_a_delivery_that_has_not_come_leaves_that_delivery_open(tmp_path):
    warehouse = {"on_hand": 0, "lost_sales": True, "open_orders": [{"period": 1, "quantity": 50}]}
    sent = with_transfers_sent(network([3], warehouse, {"on_hand": 5, "lead_time": 1}), {"P @ S1": 12})
    for count, on_hand in ((0, -12), (50, 38), (38, 38)):
        after = update(sent, *exported(tmp_path, MONDAY, {"DC": count, "S1": 5})).scenario
        assert (after.items[0].on_hand, stock_in_all(after)) == (on_hand, 55)
    assert decide(sent).unplanned == {}


def test_a_new_product_at_a_store_joins_the_chain(tmp_path):
    rows = [f"2027-01-{day:02},{product},{at},2" for day in range(4, 11) for product, at in ("AS", "CN")]
    (path := tmp_path / "sales.csv").write_text("\n".join(["Date,SKU,Location,Quantity", *rows]))
    scenario = update(chained(), {"sales": path}, MONDAY + datetime.timedelta(7)).scenario
    store, warehouse = scenario.item("C @ N"), scenario.item("C @ DC")
    assert (store.source, store.lead_time, store.supplier) == ("C @ DC", 1, None)
    assert (warehouse.supplier, warehouse.lead_time, warehouse.costs.order) == ("Mill", 2, 12)
    assert (store.costs.holding, warehouse.costs.holding) == (0.2, 0.1)
    assert {item.periods for item in scenario.items} == {8}


def test_the_command_keeps_transfers_apart_from_purchases_and_writes_a_pick_list(tmp_path, capsys):
    path, picks = tmp_path / "firm.json", tmp_path / "pick.csv"
    save_scenario(network([3], {"on_hand": 6}, {"on_hand": 0, "pack_size": 2, "name": "=Tea"}), path)
    for flags in (["--place", "--pick-list", str(picks), "--pick-list", str(tmp_path / "pick.xlsx")], []):
        assert run_command(["orders", str(path), "--json", *flags], None) == 0
    first, second = map(json.loads, capsys.readouterr().out.splitlines())
    assert [line["id"] for order in first["orders"] for line in order["lines"]] == ["P @ DC"]
    assert [(t["from"], t["to"], t["quantity"]) for t in first["transfers"]] == [("P @ DC", "P @ S1", 6)]
    assert (second["transfers"], len(second["transferred_earlier"])) == ([], 1)
    assert (
        picks.read_text("utf-8-sig").splitlines()[1] == "TR-0001,2027-01-04,DC,S1,P,'=Tea,3,,2,6,2027-01-04"
    )
    assert load_scenario(path).items[0].on_hand == 0


def test_a_backtest_scores_the_warehouse_and_its_stores():
    scenario = chained()
    scenario = scenario.edited(items=[item for item in scenario.items if item.product == "A"])
    found = backtest(scenario, 6, ["minmax"], jobs=1)
    assert (list(found.items), found.left_out) == (["A @ N", "A @ S", "A @ DC"], {})
    for policy in ("minmax", "rule_of_thumb"):
        north, south, warehouse = (each[policy] for each in found.items.values())
        assert sum(north.ordered) and sum(warehouse.ordered) and not any(south.ordered[1::2])
        assert (warehouse.achieved.demand, warehouse.achieved.periods) == (0, 0)
        assert warehouse.achieved.holding_cost > 0
        assert north.achieved.demand == sum(scenario.item("A @ N").sales.sold[-5:])


def test_what_a_late_supplier_has_not_delivered_is_never_sent_on(monkeypatch):
    scenario, stocks = chained(), []
    late = [scenario.suppliers[0].edited(delays=[0.3, 0.3, 0.4])]
    scenario = scenario.edited(
        items=[i for i in scenario.items if i.id in ("A @ N", "A @ DC")], suppliers=late
    )

    def watched(firm, decision):
        placed = place(firm, decision)
        stocks.append((placed.item("A @ DC").on_hand, sum(decision.to_transfer.values())))
        return placed

    monkeypatch.setattr("engine.backtesting.running.place", watched)
    backtest(scenario, 12, [], jobs=1)
    on_hand, sent = zip(*stocks, strict=True)
    assert min(on_hand) >= 0 and sum(sent) > 50


def test_what_a_warehouses_promised_dates_cost_counts_its_stores():
    promised = {"promised": {"through": 4, "periods": [4]}, "costs": {"order": 20}, "on_hand": 0}
    (keeping,) = cost_of_keeping(network([5], promised, periods=8), "fixed", jobs=1)
    assert keeping.ids == ("P @ DC",) and keeping.added and keeping.cost > 50
