from collections import Counter

import pytest

from engine.importing.headers import named, plain
from engine.importing.meanings import MEANINGS
from engine.importing.vocabulary import headers_of
from engine.model.item import Item
from engine.model.supplier import Supplier

ENGLISH = (
    "SKU;Description;Vendor;CV;Distribution;Order cost (TL);Holding cost per unit;Shortage cost;"
    "Review cost;Unit cost;Salvage value;Discount factor;Service level;Stock on hand;Lead time;On order;"
    "Due date;MOQ;Pack size;Max order;Closed;Pinned;Max orders;Lost sales;Ending;Current min;Current max;"
    "Review every;Supplier order cost;Supplier closed"
)
TURKISH = (
    "STOK KODU;Ürün Adı;TEDARİKÇİ;Değişim katsayısı;Dağılım;SİPARİŞ MALİYETİ;Elde tutma maliyeti;"
    "Yok satma maliyeti;Sayım maliyeti;Birim maliyet;Hurda değeri;İskonto faktörü;Hizmet düzeyi;"
    "Eldeki stok;Tedarik süresi;Açık sipariş;Teslim tarihi;Asgari sipariş;Koli içi;Azami sipariş;"
    "Kapalı dönemler;Sabit tarihler;En fazla sipariş sayısı;Kayıp satış;Bitiş;Mevcut min;Mevcut maks;"
    "Gözden geçirme aralığı;Tedarikçi sipariş maliyeti;Tedarikçi kapalı tarihler"
)
ROW = (
    '00417;Linen;Mill;25%;Gamma;100;0,5;10;5;4;2;0,999;95;35;1;"50; 24";"2; 20.01.2027";24;12;240;2-3;1;'
    "3;evet;continue;50;150;2;400;3"
)


@pytest.mark.parametrize("header", [ENGLISH, TURKISH], ids=["English", "Turkish"])
def test_every_term_has_a_column(read, header):
    outcome = read(f"{header};2027-01-04;2027-01-11;2027-01-18\n{ROW};20;40;60", defaults={})
    assert outcome.warnings == ""
    assert outcome.items["00417"] == Item(
        id="00417",
        name="Linen",
        supplier="Mill",
        demand={"distribution": "gamma", "mean": [20, 40, 60], "cv": 0.25},
        costs={
            "order": 100,
            "holding": 0.5,
            "shortage": 10,
            "review": 5,
            "unit": 4,
            "salvage": 2,
            "discount": 0.999,
        },
        service={"in_stock": 0.95},
        on_hand=35,
        lead_time=1,
        open_orders=[{"period": 2, "quantity": 50}, {"period": 3, "quantity": 24}],
        min_order=24,
        pack_size=12,
        max_order=240,
        closed=[2, 3],
        pinned=[1],
        max_orders=3,
        lost_sales=True,
        ending="continue",
        current_rule={"s": 50, "S": 150, "every": 2},
    )
    assert outcome.scenario.suppliers == (Supplier(id="Mill", order_cost=400, closed=[3]),)


def test_no_header_has_two_meanings_and_each_label_is_a_header():
    spellings = Counter(
        s for m in MEANINGS.values() for s in {plain(h) for h in (m.label, *m.headers.split(","))}
    )
    assert [spelling for spelling, count in spellings.items() if count > 1 and spelling] == []
    for key, meaning in MEANINGS.items():
        assert ((named(meaning.label) or [""])[0] == key) == meaning.by_header, key
        assert [header for header in headers_of(key) if named(header)[0] != key] == []


def test_defaults_fill_only_what_the_sheet_lacks(read):
    defaults = {"order_cost": 7, "holding_cost": 1, "in_stock": 0.9, "cv": 0.2, "supplier": "Mill"}
    outcome = read("item,order cost,sd,fill rate,W1\nA,50,3,98%,10\nB,,,,10", defaults=defaults)
    a, b = outcome.items.values()
    assert (a.costs.order, a.demand.sd, a.demand.cv, a.service.fill_rate) == (50, 3, None, 0.98)
    assert (b.costs.order, b.demand.sd, b.demand.cv, b.service.in_stock) == (7, None, 0.2, 0.9)
    assert (b.supplier, b.ending) == ("Mill", "run_out")


def test_missing_costs_are_named_with_the_option_that_gives_them(read):
    outcome = read("item,order cost,holding cost,W1\nA,50,1,10\nB,,1,10", defaults={})
    assert [error.options for error in outcome.preview.errors] == [("order_cost",), ("shortage_cost",)]
    assert outcome.errors.startswith("Cell A3: The sheet gives no order cost.")
    assert read("5", defaults={"order_cost": -1}).errors == "Order cost: must be at least 0, not -1"


@pytest.mark.parametrize(
    ("header", "cell", "cause"),
    [
        ("Order cost", "-5", "Order cost: must be at least 0"),
        ("Pack size", "2.5", "Pack size: must be a whole number"),
        ("Service level", "100%", "In-stock target: must be below 1"),
        ("Lost sales", "perhaps", "“perhaps” is not one of: yes, no"),
        ("On order", "-3", "Open orders: must be at least 0"),
        ("Closed", "2027-01-04", "is a date, but the periods have none"),
    ],
)
def test_a_bad_term_is_named_with_its_cell(read, header, cell, cause):
    errors = read(f"item,W1,{header}\nA,1,\nB,1,{cell}").errors
    assert errors.startswith("Cell C3: Item “B”: ")
    assert cause in errors


def test_units_in_headers_and_cells_are_converted(read):
    outcome = read(
        "item,Lead time (days),Holding cost per year,cv,On hand,2027-01-04,2027-01-11\n"
        "A,14,26,25,2.7,1,1\nB,15,20%,0.25,0,1,1\nC,3 weeks,52,1.5,0,1,1"
    )
    items = outcome.items.values()
    assert [item.lead_time for item in items] == [2, 3, 3]
    assert [(item.costs.holding, item.costs.holding_percent) for item in items] == [
        (0.5, None),
        (None, 20),
        (1, None),
    ]
    assert [item.demand.cv for item in items] == [0.25, 0.25, 1.5]
    assert outcome.items["A"].on_hand == 2
    assert [line.split(":")[0] for line in outcome.warnings.splitlines()] == [
        "Cells B2, B3",
        "Cells C2, C4",
        "Cell D2",
        "Cell E2",
        "Cell A3",
    ]
    assert "Item “B” cannot be planned as it is: A holding rate" in outcome.warnings


def test_terms_in_the_long_layout_may_vary_by_period(read):
    item = read(
        "item,period,forecast,sd,unit cost,order cost,on hand,on order\n"
        "A,3,30,6,5,9,,\nA,1,10,2,4,9,35,\nA,2,20,,,9,,50"
    ).items["A"]
    assert (item.demand.sd, item.costs.unit, item.costs.order, item.on_hand) == ((2, 4, 6), (4, 4, 5), 9, 35)
    assert [(order.period, order.quantity) for order in item.open_orders] == [(2, 50)]


def test_terms_with_items_across_are_rows(read):
    items = read(",A,B\nSupplier,Mill,\nOn hand,5,6\n2027-01,10,1\n2027-02,20,2\nOrder cost,,7").items
    assert [(i.supplier, i.on_hand, i.costs.order, i.demand.mean) for i in items.values()] == [
        ("Mill", 5, 100, (10, 20)),
        (None, 6, 7, (1, 2)),
    ]


def test_spread_by_period_with_items_down(read):
    assert read("item,1,2,sd 1,sd 2\nA,10,20,3,4").items["A"].demand.sd == (3, 4)
    assert read("item,Jan-27,SD Jan-27,Feb-27,SD Feb-27\nA,10,3,20,4").items["A"].demand.sd == (3, 4)


def test_a_term_that_cannot_be_used_is_reported(read):
    outcome = read("item,W1,distribution,sd,reorder point,supplier cost\nA,4,Poisson,2,5,9")
    assert (outcome.items["A"].demand.sd, outcome.items["A"].current_rule) == (None, None)
    assert [line.split(":")[0] for line in outcome.warnings.splitlines()] == ["Cell D2", "Cell E2", "Cell F2"]


def test_a_failed_look_up_is_no_supplier_and_no_id(read):
    outcome = read("item,supplier,W1,W2\nA,#N/A,1,2\nB,none,1,2\n#REF!,Mill,3,4\n", skip_bad=True)
    assert {id: item.supplier for id, item in outcome.items.items()} == {"A": None, "B": None}
    assert "Cell B2: “#N/A” is read as a blank" in outcome.warnings
    assert "Cell A4: Item “#REF!” is left out" in outcome.warnings
