"""A first import needs no costs typed, and the firm keeps its answers."""

import datetime

import pytest

from engine import InputError, update
from engine.editing.scenarios import with_terms, with_usual_extra_orders
from engine.importing.importer import import_table
from engine.importing.usual_terms import usual_terms
from engine.tables.options import ImportOptions

SALES = "item,2026-03-02,2026-03-09\nA,4,5\nB,1,2"
ASKED = {"role": "history", "suggest": True}


@pytest.fixture
def imported(tmp_path):
    def imported(text, into=None, **options):
        (tmp_path / "sheet.csv").write_text(text)
        return import_table(tmp_path / "sheet.csv", ImportOptions(**options), into).scenario

    return imported


def weekly_holding(scenario, id):
    return scenario.standalone(scenario.item(id)).costs.holding


def test_a_holding_rate_works_before_the_unit_cost_is_known_and_follows_it(imported):
    scenario = imported(SALES, **ASKED)
    item = scenario.item("A")
    assert (item.lead_time, item.service.in_stock, item.costs.order, item.costs.unit) == (1, 0.95, 20, 0)
    assert weekly_holding(scenario, "A") == pytest.approx(0.25 * 10 / 52, rel=0.01)
    later = imported("item,unit cost\nA,400", scenario, role="items")
    assert weekly_holding(later, "A") == pytest.approx(40 * weekly_holding(later, "B"))


def test_new_items_take_the_firms_defaults_and_not_the_other_items_terms(imported):
    scenario = imported(SALES, defaults={"lead_time": 3, "fill_rate": 0.9}, **ASKED)
    scenario = with_terms(scenario, ["A", "B"], {"lead_time": 8, "service.in_stock": 0.8})
    terms = usual_terms(scenario)
    assert (terms["lead_time"], terms["fill_rate"], "in_stock" in terms) == (3, 0.9, False)
    later = imported(SALES.replace("A", "C"), scenario, role="history", defaults={"order_cost": 7})
    new = later.item("C")
    assert (new.lead_time, new.service.fill_rate, new.costs.order) == (3, 0.9, 7)
    assert later.defaults == scenario.defaults


def test_nothing_is_suggested_that_the_sheet_gives_or_that_a_command_must_be_told(imported):
    scenario = imported("item,shortage cost,lead time,2026-03-02,2026-03-09\nA,9,0,4,5", **ASKED)
    assert (scenario.items[0].service, scenario.items[0].lead_time) == (None, 0)
    assert scenario.defaults.terms == {"order_cost": 20, "holding_percent": 25}
    with pytest.raises(InputError, match="no order cost"):
        imported(SALES, role="history")


@pytest.mark.parametrize("last", [0, -4.95, 99, ""])
@pytest.mark.parametrize(("header", "field"), [("UnitPrice", "selling_price"), ("Unit cost", "unit")])
def test_the_usual_price_is_not_the_last_lines(imported, header, field, last):
    prices = [2] * 30 + [4.95, 4.25, 4.95] * 8 + [last]
    lines = (f"{n},A,2026-03-{2 + n // 2:02},3,{price}" for n, price in enumerate(prices))
    scenario = imported("\n".join([f"Invoice,SKU,Date,Quantity,{header}", *lines]), **ASKED)
    assert getattr(scenario.items[0].costs, field) == 4.95


def test_a_lines_price_does_not_displace_the_cost_of_a_lost_sale(imported):
    text = "Invoice,SKU,Date,Quantity,Price\n1,A,2026-03-02,3,5\n2,A,2026-03-15,3,5"
    scenario = imported(text, defaults={"lost_sales": True, "shortage_cost": 1}, **ASKED)
    assert not scenario.items[0].prices_lost_sales


def test_a_refused_edit_names_the_term_by_its_label(imported):
    with pytest.raises(InputError, match="Item “A”: Minimum order: must be at least 0"):
        with_terms(imported(SALES, **ASKED), ["A"], {"min_order": -1})


def test_an_extra_orders_cost_follows_the_order_cost_that_replaces_the_guess(imported):
    scenario = with_usual_extra_orders(imported(SALES, **ASKED))
    scenario = imported("item,order cost\nA,200", scenario, role="items")
    assert [item.costs.extra_order for item in scenario.items] == [400, 40]
    assert with_terms(scenario, ["B"], {"costs.order": 5}).item("B").costs.extra_order == 10


def test_a_product_that_joins_in_an_update_is_planned_on_the_defaults(imported, tmp_path):
    scenario = imported("item,unit cost,lead time\nA,3,9\nB,4,9", imported(SALES, **ASKED), role="items")
    (tmp_path / "new.csv").write_text("Date,SKU,Sold\n2026-03-16,A,4\n2026-03-16,B,1\n2026-03-16,C,6")
    after = update(scenario, {"sales": tmp_path / "new.csv"}, datetime.date(2026, 3, 23)).scenario
    assert (after.item("C").lead_time, after.item("C").costs.unit) == (1, 0)
    assert weekly_holding(after, "C") == pytest.approx(0.25 * 10 / 52, rel=0.01)
