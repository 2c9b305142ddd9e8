"""Columns that do not matter, in any order, give the same scenario as a clean export, or a question."""

import datetime
import random
from pathlib import Path

import pytest

from engine import load_scenario

BASE = load_scenario(Path(__file__).with_name("exports") / "base.json")
IDS = ["SKU", "Item", "Product Code", "Part Number", "Artikelnummer", "Stok Kodu", "Lineitem sku", "ItemRef"]
QUANTITIES = ["Qty", "Quantity", "Units", "Menge", "Miktar", "Cantidad"]
ROLES = {
    "history": (
        ["Date", "Invoice Date", "Order Date", "Created at", "Datum"],
        [*QUANTITIES, "Units Sold", "QTYORDERED"],
    ),
    "orders": (["Due Date", "ETA", "Required By", "Liefertermin"], [*QUANTITIES, "Qty Ordered", "Open Qty"]),
    "stock": ([], [*QUANTITIES, "On Hand", "Closing Stock", "Bestand"]),
}


def days(count):
    return datetime.timedelta(count)


# Each makes a line's cell from the line's number, id, date and quantity.
DISTRACTIONS = {
    "ID": lambda r, n, id, date, units: 5000 + n,
    "Row": lambda r, n, id, date, units: n + 1,
    "Reference": lambda r, n, id, date, units: f"D-{n // 2}",
    "Customer ID": lambda r, n, id, date, units: r.choice([17, 18, 19]),
    "Customer": lambda r, n, id, date, units: r.choice(["Ada", "Bo", "Cy"]),
    "Category": lambda r, n, id, date, units: id[:3].title(),
    "Product Type": lambda r, n, id, date, units: id[:3].title(),
    "Barcode": lambda r, n, id, date, units: 8690000000000 + ord(id[0]),
    "Price": lambda r, n, id, date, units: ord(id[0]),
    "Sales": lambda r, n, id, date, units: units * ord(id[0]),
    "Value": lambda r, n, id, date, units: round(units * 7.35, 2),
    "Total": lambda r, n, id, date, units: round(units * 8.82, 2),
    "Tax": lambda r, n, id, date, units: round(units * 1.47, 2),
    "Weight (kg)": lambda r, n, id, date, units: units * 2,
    "Discount": lambda r, n, id, date, units: r.choice([0, 5, 10]),
    "Rating": lambda r, n, id, date, units: r.randint(1, 5),
    "Min Qty": lambda r, n, id, date, units: r.randint(1, 9),
    "Bonus Qty": lambda r, n, id, date, units: r.randint(0, 2),
    "Zq": lambda r, n, id, date, units: r.randint(1, 99),
    "Xw": lambda r, n, id, date, units: r.choice(["alpha", "beta"]),
    "Updated at": lambda r, n, id, date, units: date + days(r.randint(0, 30)),
    "Paid at": lambda r, n, id, date, units: r.choice([date + days(9), ""]),
    "Ship Date": lambda r, n, id, date, units: date - days(8),
    "Exported": lambda r, n, id, date, units: "2026-12-31",
    "Payment Method": lambda r, n, id, date, units: r.choice(["Cash", "Card", "Transfer"]),
    "Status": lambda r, n, id, date, units: "Active",
    "Currency": lambda r, n, id, date, units: "EUR",
    "Unit": lambda r, n, id, date, units: "pcs",
    "Notes": lambda r, n, id, date, units: r.choice(["", "", "ring first"]),
    "Empty": lambda r, n, id, date, units: "",
}


def export(role, r):
    """A clean export and the same with distractions, each as text."""
    dates, quantities = ROLES[role]
    start = BASE.calendar.start + days(-42 if role == "history" else 7)
    weeks = range({"history": 6, "orders": 3, "stock": 1}[role])
    lines = [(item.id, start + days(7 * week), r.randint(2, 60)) for week in weeks for item in BASE.items]
    columns = {r.choice(IDS): [line[0] for line in lines], r.choice(quantities): [line[2] for line in lines]}
    if dates:
        columns[r.choice(dates)] = [line[1] for line in lines]
    clean = list(columns)
    for header in r.sample(sorted(DISTRACTIONS), r.randint(1, 10)):
        columns[header] = [DISTRACTIONS[header](r, n, *line) for n, line in enumerate(lines)]
    return [
        "\n".join(",".join(map(str, row)) for row in zip(*([h, *columns[h]] for h in headers), strict=True))
        for headers in (clean, r.sample(list(columns), len(columns)))
    ]


@pytest.mark.parametrize(("role", "into"), [("history", None), *((role, BASE) for role in ROLES)])
def test_distracting_columns_change_nothing_or_raise_a_question(read, role, into, rounds=50):
    asked = 0
    for seed in range(rounds):
        clean, distracted = export(role, random.Random(seed))
        expected, outcome = read(clean, into, role=role), read(distracted, into, role=role)
        assert expected.items != {item.id: item for item in BASE.items}, clean
        if outcome.scenario is None:
            assert outcome.preview.errors[0].answers, (outcome.errors, distracted)
            # A small quantity beside stock or orders may well come off them.
            asked += "“Bonus Qty” is never more" not in outcome.errors
        else:
            assert outcome.items == expected.items, distracted
    assert asked <= rounds / 10
