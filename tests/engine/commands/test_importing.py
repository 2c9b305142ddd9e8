import dataclasses
import json

import pytest

from engine.commands.table_flags import READING, TERMS
from engine.files.scenario_file import load_scenario
from engine.importing import meanings
from engine.tables.options import ImportOptions

COSTS = "--order-cost 100 --holding-cost 1 --shortage-cost 10"


@pytest.fixture(autouse=True)
def sheet(tmp_path):
    (tmp_path / "t.csv").write_text(
        "item,2027-01-04,2027-01-11,2027-01-18,2027-01-25,2027-02-01\n007,20,40,60,40,9\n"
    )


def test_every_option_of_an_import_has_a_flag():
    # A command suggests no costs, so it has no flags for the window's questions.
    assert {"defaults", "suggest", "unit_value", *READING} == {
        field.name for field in dataclasses.fields(ImportOptions)
    }
    assert set(TERMS) <= set(meanings.TERMS)


def test_a_spreadsheet_is_planned_directly(restock):
    status, out, _ = restock(f"plan t.csv {COSTS} --distribution normal --cv 25% --periods 4 --json")
    (item,) = json.loads(out)["items"]
    assert (status, item["id"]) == (0, "007")
    assert item["plans"]["minmax"]["expected_cost"] == pytest.approx(362.584, abs=1e-3)


def test_import_writes_a_scenario_with_the_terms_given(restock):
    terms = "--lead-time 1 --on-hand -5 --closed 2,3 --in-stock 0.95 --current-s 5 --current-S 50"
    status, out, err = restock(f"import t.csv --out s.json {COSTS} {terms}")
    (item,) = load_scenario("s.json").items
    assert (status, out) == (0, "") and "1 item, 5 weeks from 2027-01-04" in err
    assert (item.lead_time, item.on_hand, item.closed, item.service.in_stock) == (1, -5, (2, 3), 0.95)
    assert (item.current_rule.s, item.current_rule.S) == (5, 50)


def test_into_updates_forecasts_and_keeps_the_rest(restock, save):
    save({"id": "007", "pack_size": 6}, {"id": "other"})
    assert restock("import t.csv --into a.json --out a.json").status == 0
    updated, other = load_scenario("a.json").items
    assert (updated.demand.mean, updated.pack_size, other.id) == ((20, 40, 60, 40, 9), 6, "other")


def test_a_missing_cost_names_its_flag(restock, tmp_path):
    status, _, err = restock("import t.csv --out s.json --order-cost 100 --shortage-cost 10")
    assert status == 2 and "--holding-cost" in err
    assert not (tmp_path / "s.json").exists()


@pytest.mark.parametrize("line", ["plan t.csv --out t.csv", "import t.csv --out t.csv"])
def test_the_sheet_is_never_overwritten(restock, tmp_path, line):
    before = (tmp_path / "t.csv").read_bytes()
    assert restock(f"{line} {COSTS}").status == 2
    assert (tmp_path / "t.csv").read_bytes() == before
