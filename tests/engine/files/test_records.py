"""Years of history and orders: kept once, as columns, and read as the records that they were."""

import json
import pickle

import jsonschema
import pytest

from engine import InputError, Item, OpenOrder, Scenario, advance
from engine.buying.order_totals import totals_of
from engine.buying.placing import next_number, with_order_placed
from engine.buying.receiving import lead_times, with_received
from engine.catalogue.editing import with_supplier
from engine.editing.scenarios import with_terms
from engine.files import order_pages, writing
from engine.files.scenario_file import json_schema, parse_scenario, scenario_bytes
from engine.model.item import PastPeriod

WEEKS = 12
HISTORY = [{"forecast": n + 0.5, "sd": 2, "actual": n, "ordered": 1 + n % 3} for n in range(WEEKS)]
ITEM = {"supplier": "S", "demand": {"mean": [5, 5]}, "costs": {"order": 1, "holding": 1, "shortage": 9}}


def order(n):
    parts = [{"period": n + 1, "date": "2026-11-02", "quantity": 3}, {"period": n + 3, "quantity": 2}]
    lines = [
        {
            "id": "A",
            "name": "Işık",
            "quantity": 5 + n % 2,
            "unit_cost": n / 8,
            "due": n + 1,
            "receipts": parts,
        },
        {
            "id": "B",
            "quantity": 7,
            "pack_size": 7,
            "due": n + 2,
            "due_date": "2026-12-07",
            "cancelled": n % 8,
        },
    ]
    return {"number": f"PO-{n:04}", "supplier": "S", "period": n, "extra": n == 2, "lines": lines}


OLD = {
    "format": 2,
    "elapsed": WEEKS,
    "purchasing": {"orders": [order(n) for n in range(1, WEEKS + 2)]},
    "suppliers": [{"id": "S"}],
    "items": [
        ITEM | {"id": "A", "history": HISTORY, "sales": {"sold": [40, *range(WEEKS)]}},
        ITEM
        | {"id": "B", "history": HISTORY, "open_orders": [{"period": 1, "quantity": 2, "order": "PO-0005"}]},
    ],
}


@pytest.fixture
def scenario(monkeypatch):
    monkeypatch.setattr(order_pages, "FEWEST_LINES", 4)
    monkeypatch.setattr(order_pages, "PAGE_LINES", 8)
    return read(saved(read(OLD)))


def read(data):
    return parse_scenario(json.dumps(data).encode())


def saved(scenario):
    return json.loads(scenario_bytes(scenario))


def test_an_old_file_loses_nothing_on_its_way_through_columns(scenario):
    assert scenario.model_dump(mode="json", exclude_defaults=True)["items"] == OLD["items"]
    assert scenario.model_dump_json() == Scenario(**OLD).model_dump_json()
    assert scenario == Scenario(**OLD) == Scenario(**saved(scenario)) == pickle.loads(pickle.dumps(scenario))
    assert hash(scenario) == hash(Scenario(**OLD))
    jsonschema.validate(saved(scenario), json_schema())


def test_sales_are_written_once_and_open_orders_in_full(scenario):
    data = saved(scenario)
    assert ["actual" in item["history"] for item in data["items"]] == [False, True]
    assert [each["number"] for each in data["purchasing"]["orders"]] == ["PO-0005", "PO-0013"]
    assert len(data["purchasing"]["closed_orders"]["pages"]) == 3


def test_history_reads_as_a_tuple(scenario):
    history, rows = scenario.items[0].history, tuple(PastPeriod(**past) for past in HISTORY)
    assert history == rows and rows == history and (history[-1], history[2:5]) == (rows[-1], rows[2:5])
    assert history + rows[:1] == rows + rows[:1] and list(reversed(history)) == list(reversed(rows))
    assert Item(id="C", **ITEM).history == () and scenario.items[0].edited(history=rows) == scenario.items[0]


def test_corrected_sales_are_the_historys_too(scenario):
    item, data = scenario.items[0], saved(scenario)
    data["items"][0]["sales"]["sold"][-2:] = [None, 99]
    sales = item.sales.edited(sold=data["items"][0]["sales"]["sold"])
    for changed in (read(data).items[0], item.edited(sales=sales), item.model_copy(update={"sales": sales})):
        assert [past.actual for past in changed.history[-3:]] == [9, None, 99]
    assert item.edited(sales=None).history == item.history
    rolled = advance(scenario, {"A": 4, "B": 6})
    assert [item.history.actual[-2:] for item in read(saved(rolled)).items] == [(11, 4), (11, 6)]


def test_closed_orders_are_added_up_as_open_ones(scenario):
    for packed, plain in zip(scenario.purchasing.orders, Scenario(**OLD).purchasing.orders, strict=True):
        assert totals_of(packed).value == plain.value and packed.lines[-1] == plain.lines[-1]
        assert totals_of(packed).is_awaited == any(line.outstanding for line in plain.lines)
    # B's line of order 5 is still open in period 13.
    seen = lead_times(scenario)["S"]
    assert (seen.deliveries, seen.assumed, seen.real) == (
        14,
        pytest.approx(15 / 14),
        pytest.approx((13 * 1.8 + 8) / 14),
    )
    assert next_number(scenario) == "PO-0014"


def reopened(scenario):
    late = scenario.items[0].edited(open_orders=[OpenOrder(period=1, quantity=1, order="PO-0003")])
    return with_received(scenario.with_items(late), {("A", 0): 1})


@pytest.mark.parametrize(
    "change",
    [
        reopened,
        lambda scenario: with_terms(scenario, ["A"], {"id": "Z"}),
        lambda scenario: with_supplier(scenario, scenario.suppliers[0].edited(id="T"), replacing="S"),
        lambda scenario: advance(with_order_placed(scenario, "S", {"A": 3}), {"A": 1, "B": 1}),
        lambda scenario: scenario.edited(purchasing={"orders": scenario.purchasing.orders[:1:-1]}),
    ],
)
def test_a_change_to_packed_orders_is_saved(scenario, change):
    expected = change(Scenario(**OLD)).model_dump()
    assert read(saved(change(scenario))).model_dump() == expected != scenario.model_dump()


def test_a_script_may_remove_an_order_that_is_written_out(scenario):
    data = saved(scenario)
    del data["purchasing"]["orders"]
    assert [each.period for each in read(data).purchasing.orders] == [1, 2, 3, 4, *range(6, 13)]


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("quantity", [1], "do not fit"),
        ("due", [99] * 8, "do not fit"),
        ("product", [2] * 8, "do not fit"),
        ("unit_cost", [-1] * 8, "must be at least 0"),
        ("quantiti", [], "Did you mean “quantity”"),
    ],
)
def test_a_damaged_page_is_refused_on_opening(scenario, key, value, cause):
    data = saved(scenario)
    data["purchasing"]["closed_orders"]["pages"][0][key] = value
    with pytest.raises(InputError, match=f"closed_orders.*{cause}"):
        read(data)


@pytest.mark.parametrize(("key", "cause"), [("sd", "do not fit"), ("forcast", "Did you mean “forecast”")])
def test_a_damaged_history_names_its_item(scenario, key, cause):
    data = saved(scenario)
    data["items"][1]["history"][key] = [1]
    with pytest.raises(InputError, match=f"Item “B”: history.*{cause}"):
        read(data)


def test_after_an_edit_only_what_changed_is_encoded(scenario):
    writer, steps = writing.ScenarioWriter(), []
    writer.content(scenario)
    edited = scenario.with_items(scenario.items[0].edited(on_hand=3))
    assert writer.content(edited, lambda: steps.append(1)) == scenario_bytes(edited) and len(steps) == 1


def test_a_list_too_long_to_read_is_not_written(scenario, monkeypatch):
    monkeypatch.setattr(writing, "MOST_ITEMS", 7)
    with pytest.raises(InputError, match="more than 7 entries, and could not be opened"):
        scenario_bytes(scenario)
