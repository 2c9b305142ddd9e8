import datetime

import numpy as np
import pytest

from engine.forecasting.promotions import recorded
from engine.importing.importer import import_table
from engine.messages import InputError
from engine.tables.options import ImportOptions

COSTS = {"order_cost": 20, "holding_cost": 1, "shortage_cost": 9}


@pytest.fixture
def take(tmp_path):
    def take(lines, role, into=None, **options):
        (path := tmp_path / "sheet.csv").write_text("\n".join(lines), encoding="utf-8")
        return import_table(path, ImportOptions(role=role, defaults=COSTS, **options), into)

    return take


def weeks(count):
    return [datetime.date(2027, 1, 4) - datetime.timedelta(7 * ago) for ago in range(count, 0, -1)]


@pytest.fixture
def shop(take):
    """Two products in two stores sell 100 a week, and 250 in every seventh, when the price falls to 3."""
    lines = ["item,location,date,quantity,price,promotion"] + [
        f"{item},{place},{date},250,3,yes" if (t + k) % 7 == 0 else f"{item},{place},{date},100,4,no"
        for k, (item, place) in enumerate([("A", "N"), ("A", "S"), ("B", "N"), ("B", "S")])
        for t, date in enumerate(weeks(45))
    ]
    return take(lines, "history").scenario


def column(scenario, id, name):
    return np.nan_to_num(recorded(scenario.item(id), name, range(1, 5)), nan=-1).round(3).tolist()


@pytest.mark.parametrize(
    "lines",
    [
        ["item,location,date,price,promotion", "A,N,2027-01-11,3,1", "B,S,2027-01-25,3,1"],
        ["SKU;Store;Week;Promo", "A;N;13.01.2027;yes", "B;S;27.01.2027;yes"],
        [
            "Stok kodu;Mağaza;Başlangıç;Bitiş;Kampanya",
            "A;N;11.01.2027;17.01.2027;evet",
            "B;S;25.01.2027;31.01.2027;evet",
        ],
        ["item,location,date,uplift", "A,N,2027-01-11,+150%", "B,S,2027-01-25,150 %"],
    ],
)
@pytest.mark.parametrize("role", ["promotions", None])
def test_the_forecast_follows_a_sheet_of_coming_promotions(take, shop, lines, role):
    planned = take(lines, role, shop).scenario
    assert planned.item("A @ N").demand.mean[:4] == pytest.approx([100, 250, 100, 100], rel=0.06)
    assert planned.item("B @ S").demand.mean[:4] == pytest.approx([100, 100, 100, 250], rel=0.06)
    # Nobody has said when the others come, so they are spread over all weeks.
    assert np.mean(planned.item("A @ S").demand.mean) == pytest.approx(100 + 150 / 7, rel=0.1)


def test_a_product_without_a_location_is_promoted_everywhere(take, shop):
    planned = take(["item,date,promotion", "A,2027-01-04,yes"], "promotions", shop).scenario
    assert [item.demand.mean[0] > 200 for item in planned.items] == [True, True, False, False]


def test_days_become_shares_of_a_week(take, shop):
    days = take(
        ["item,date,price,promotion", *(f"A,2027-01-{day},3,1" for day in (10, 11, 12))], "promotions", shop
    )
    span = take(["item,from,to,price,promotion", "A,2027-01-10,2027-01-12,3,1"], "promotions", shop)
    for scenario in (days.scenario, span.scenario):
        assert column(scenario, "A @ N", "promotion") == [0.143, 0.286, -1, -1]
        assert column(scenario, "A @ N", "price") == [3.857, 3.714, -1, -1]


def test_past_promotions_can_follow_the_sales(take):
    sales = [f"A,{date},{300 if t % 9 == 8 else 100}" for t, date in enumerate(weeks(45))]
    scenario = take(["item,date,quantity", *sales], "history").scenario
    lines = ["item,date,promotion", *(f"A,{date},1" for date in weeks(45)[8::9]), "A,2027-01-18,1"]
    (item,) = take(lines, "promotions", scenario).scenario.items
    assert item.demand.mean[:3] == pytest.approx([100, 100, 300], rel=0.06)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("A,2027-01-11,,maybe,", "“maybe” is not yes, no, or a share"),
        ("A,2027-01-11,,2,", "is not yes, no, or a share"),
        ("A,2027-01-11,,,40", "is not a percentage"),
        ("A,2027-01-11,2027-01-05,1,", "ends before it begins"),
        ("A,,,1,", "has no date"),
        ("A,2207-01-11,,1,", "far from"),
    ],
)
def test_a_bad_cell_is_named(take, shop, line, words):
    with pytest.raises(InputError, match=words):
        take(["item,date,until,promotion,uplift", "B,2027-01-11,2027-01-17,1,", line], "promotions", shop)


def test_promotions_need_a_scenario(take):
    with pytest.raises(InputError, match="Import the sales first"):
        take(["item,date,promotion", "A,2027-01-11,1"], "promotions")


def test_the_prices_of_invoice_lines_are_no_promotions(take):
    lines = [
        f"{t}{k},A,{date},{units},{price}"
        for t, date in enumerate(weeks(20))
        for k, (units, price) in enumerate([(1, 5), (50, 4)])
    ]
    (item,) = take(["Invoice,Item,Date,Quantity,Unit price", *lines], "history").scenario.items
    assert item.sales.promotions is None


def test_days_out_of_stock_scale_the_sales(take):
    lines = [f"A,{date},40,3" for date in weeks(12)]
    (item,) = take(["Item,Date,Quantity,Days out of stock", *lines], "history").scenario.items
    assert set(item.sales.sold) == {40} and item.demand.mean[0] == pytest.approx(70)
