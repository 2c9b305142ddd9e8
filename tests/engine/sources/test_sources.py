import datetime
import os

import pytest

from engine.files.scenario_file import parse_scenario, scenario_bytes
from engine.messages import InputError
from engine.model.scenario import Scenario
from engine.model.sources import Source
from engine.sources.fetching import fetch
from engine.sources.moving import with_moved_sources
from engine.sources.paths import pattern_for, source_from_text
from engine.sources.trust import approve, described, unapproved

MONDAY = datetime.datetime(2027, 1, 4, 7, 30)


def written(path, days=0):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("SKU,Stock\nA,3\n")
    os.utime(path, (0, (MONDAY + datetime.timedelta(days=days)).timestamp()))


def test_a_pattern_takes_the_newest_finished_file(tmp_path):
    folder = tmp_path / "shop [1]"
    for name, days in {"stock [9].csv": 0, "stock [10].csv": 0, "stock [11].csv": -7}.items():
        written(folder / name, days)
    for name in ("~$stock [12].csv", "stock [12].csv.part"):
        written(folder / name, 1)
    export = fetch(Source(pattern="*stock [*"), folder)
    assert (export.label, export.made) == ("stock [10].csv", MONDAY)
    assert fetch(Source(file="stock [11].csv"), folder).label == "stock [11].csv"
    with pytest.raises(InputError, match="No file fits"):
        fetch(Source(pattern="sales*"), folder)


def test_only_paths_in_the_scenarios_folder_are_relative(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shop = tmp_path / "shop"
    assert source_from_text("shop/in/sales-*.csv", shop) == Source(pattern="in/sales-*.csv")
    assert source_from_text("stock.csv", shop) == Source(file=(tmp_path / "stock.csv").as_posix())
    assert source_from_text("shop/a.csv", None) == Source(file=(shop / "a.csv").as_posix())


@pytest.mark.parametrize(
    ("file", "pattern"),
    [
        ("2027/sales-2027-01-04.csv", "2027/sales-*.csv"),
        ("stock 04.01.2027 07_30.xlsx", "stock *.xlsx"),
        ("stock (2).csv", "stock*.csv"),
        ("20270104_orders.csv", "*_orders.csv"),
        ("stock.csv", None),
        ("20270104.csv", None),
    ],
)
def test_a_name_with_a_number_suggests_a_pattern(file, pattern):
    assert pattern_for(file) == pattern


@pytest.mark.parametrize(
    "url",
    [
        "postgresql://ann:hunter2@127.0.0.1/erp",
        "postgresql://ann@127.0.0.1/erp?Password=hunter2",
        "mssql:///?odbc_connect=DSN%3Derp%3BUID%3Dann%3BPWD+%3Dhunter2",
    ],
)
def test_a_password_is_refused_and_not_repeated(url):
    with pytest.raises(InputError, match="holds a password") as refusal:
        Source(database=url, query="SELECT 1")
    assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize("fields", [{}, {"file": "a", "pattern": "b"}, {"file": "a", "query": "SELECT 1"}])
def test_a_source_is_one_thing(fields):
    with pytest.raises(InputError, match="give a file"):
        Source(**fields)


def test_approval_holds_for_a_copy_and_not_for_a_change_or_another_user(certain, monkeypatch, tmp_path):
    stock, sales = Source(file="stock.csv"), Source(pattern="sales*.csv")
    scenario = Scenario(uid="own", items=[certain], sources={"stock": stock, "sales": sales})
    assert unapproved(scenario) == {"sales": sales, "stock": stock}
    approve(scenario, [stock, sales])
    assert unapproved(parse_scenario(scenario_bytes(scenario))) == {}
    changed = scenario.edited(sources=scenario.sources.replaced({"stock": Source(file="other.csv")}))
    assert list(unapproved(changed)) == ["stock"]
    assert len(unapproved(scenario.edited(uid="another"))) == 2
    monkeypatch.setenv("XDG_STATE_HOME", str(tmp_path))
    assert len(unapproved(scenario)) == 2


def test_sources_and_their_approval_follow_a_scenario_to_another_folder(certain, tmp_path):
    query = Source(database="sqlite:///in/erp.db", query="SELECT 1")
    sources = {"sales": Source(pattern="sales*.csv"), "stock": Source(file="in/stock.csv"), "orders": query}
    scenario = Scenario(items=[certain], sources=sources)
    approve(scenario, [sources["sales"], query])
    moved = with_moved_sources(scenario, tmp_path, tmp_path / "in")
    assert moved.sources.sales.pattern == f"{tmp_path.as_posix()}/sales*.csv"
    assert moved.sources.orders.database == "sqlite:///erp.db"
    assert unapproved(moved) == {"stock": Source(file="stock.csv")}


def test_a_description_hides_nothing():
    source = Source(database="sqlite:///erp.db", query="SELECT 1\r\x1b[2K\n\n  FROM t")
    assert described(source) == "the query “SELECT 1 �[2K FROM t” on sqlite:///erp.db"
