import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from engine.files.scenario_file import load_scenario
from engine.model.sources import Source

UPDATE = "update a.json --today 2027-01-04 --jobs 1"


def query(table):
    """The command line here is split at spaces."""
    return f"SELECT*FROM[{table}]"


@pytest.fixture(autouse=True)
def _erp(tmp_path):
    with closing(sqlite3.connect(tmp_path / "erp.db")) as erp:
        erp.executescript("""
            CREATE TABLE stock (sku, on_hand); INSERT INTO stock VALUES ('P', 35);
            CREATE TABLE orders (po_number, sku, quantity, due_date);
            INSERT INTO orders VALUES ('B-1', 'P', 20, '2027-01-12');
            CREATE TABLE sales (sku, date, quantity); INSERT INTO sales VALUES ('P', '2027-01-04', 2.5);
        """)


def test_queries_are_remembered_and_may_share_a_database(restock, save):
    save()
    assert restock(f"{UPDATE} --database sqlite:///erp.db --stock-query {query('stock')}").status == 0
    assert restock(f"{UPDATE} --orders-query {query('orders')} --sales-query {query('sales')}").status == 0
    item = load_scenario("a.json").item("P")
    assert (item.on_hand, item.open_orders[0].order, item.so_far.sold[0]) == (35, "B-1", 2.5)
    shutil.move("erp.db", "new.db")
    assert "There is no file" in restock(UPDATE).err
    assert restock(f"{UPDATE} --database sqlite:///new.db").status == 0
    assert restock(UPDATE).status == 0


def test_a_scenario_saved_in_another_folder_reads_the_same_files(restock, save):
    save()
    Path("copies").mkdir()
    restock(f"{UPDATE} --database sqlite:///erp.db --stock-query {query('stock')}")
    restock(f"{UPDATE} --out copies/a.json")
    assert restock(UPDATE.replace("a.json", "copies/a.json")).status == 0


@pytest.mark.parametrize("flags", ["", "--database sqlite:///erp.db", "--dry-run"])
def test_a_query_from_elsewhere_is_shown_and_not_run(restock, save, flags):
    source = Source(database="sqlite:///erp.db", query="SELECT * FROM stock")
    save(format=3, sources={"stock": source.model_dump(exclude_none=True)})
    run = restock(f"{UPDATE} {flags}")
    assert run.status != 0 and "SELECT * FROM stock" in run.err and "--trust-sources" in run.err
    assert restock(f"{UPDATE} --trust-sources").status == restock(UPDATE).status == 0


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--stock-query SELECT*", "needs --database"),
        ("--database sqlite:///erp.db", "needs --sales-query"),
        ("--stock a.csv --stock-query SELECT*", "not both"),
        ("--database postgresql://ann:hunter2@127.0.0.1/erp --stock-query SELECT*", "holds a password"),
    ],
)
def test_half_a_source_is_refused(restock, save, flags, message):
    save()
    run = restock(f"{UPDATE} {flags}")
    assert run.status != 0 and message in run.err and "hunter2" not in run.err
