import datetime
import json

import pytest

TOOK = (13, 14, 14, 15, 21, 9, 28, 14, 14, 14)


@pytest.fixture
def past(save, tmp_path):
    save({"supplier": "M", "lead_time": 2}, suppliers=[{"id": "M", "name": "Mill"}])

    def write(header, line, form="%Y-%m-%d"):
        days = [datetime.date(2026, 1, 5) + datetime.timedelta(7 * n) for n in range(len(TOOK))]
        dates = (
            [(day + datetime.timedelta(more)).strftime(form) for more in (0, took, 14)]
            for day, took in zip(days, TOOK, strict=True)
        )
        lines = [line.format(*each, n=n) for n, each in enumerate(dates)]
        lines.insert(3, "")
        (tmp_path / "past.csv").write_text("\n".join([header, *lines]), encoding="utf-8")

    return write


@pytest.mark.parametrize(
    ("header", "line", "form"),
    [
        ("PO,Vendor,Order date,Promised date,Received on", "PO{n},MILL,{0},{2},{1}", "%Y-%m-%d"),
        ("SKU,PO date,Expected receipt date,Receipt date", "P,{0},{2},{1}", "%m/%d/%Y"),
        ("Tedarikçi;Sipariş tarihi;Termin tarihi;Giriş tarihi", "M;{0};{2};{1}", "%d.%m.%Y"),
        ("Lieferant;Bestelldatum;Wareneingang", "M;{0};{1}", "%d.%m.%Y"),
        ("Ordered,Delivered", "{0},{1}", "%d %b %Y"),
    ],
)
def test_a_list_of_past_orders_gives_the_delays(restock, past, tmp_path, header, line, form):
    past(header, line, form)
    done = restock("lateness a.json --past-orders past.csv --accept --json")
    [supplier] = json.loads(done.out)["suppliers"]
    assert supplier["learnt"] == {"orders": 10, "delays": [0.7, 0.2, 0.1]}
    assert json.loads((tmp_path / "a.json").read_text())["suppliers"][0]["delays"] == [0.7, 0.2, 0.1]
    assert supplier["yearly_cost"] > 0


def test_promised_dates_are_not_taken_for_receipts(restock, past):
    past("Supplier,Order date,Promised date", "M,{0},{2}")
    done = restock("lateness a.json --past-orders past.csv")
    assert (done.status, "No column is clearly “Date received”" in done.err) == (2, True)


def test_nothing_is_saved_unless_it_is_accepted(restock, past, tmp_path):
    past("Supplier,Order date,Date received", "M,{0},{1}")
    before = (tmp_path / "a.json").read_bytes()
    assert (
        "30% late, by 1 to 2 weeks (1.3 on average)" in restock("lateness a.json --past-orders past.csv").out
    )
    assert (tmp_path / "a.json").read_bytes() == before
