import json
import os

import pytest

from engine.commands import plan as plan_command

IMPOSSIBLE = {"id": "Bad", "min_order": 50, "max_order": 10}


def test_json_is_alone_on_standard_output(restock, save, tmp_path):
    save()
    status, out, err = restock("plan a.json --json --policy minmax --out r.json --out r.csv")
    (item,) = json.loads(out)["items"]
    assert status == 0 and list(item["plans"]) == ["minmax"]
    assert item["plans"]["minmax"]["expected_cost"] == pytest.approx(332.177, abs=1e-3)
    assert (tmp_path / "r.json").read_text() == out
    assert err.splitlines() == ["Wrote r.json", "Wrote r.csv"]


def test_the_table_gives_cost_levels_and_rule(restock, save):
    save()
    status, out, _ = restock("plan a.json --policy minmax")
    rows = [line.split() for line in out.splitlines()]
    assert status == 0 and "at or below s, order up to S" in out
    assert any(row[:2] == ["Min-max", "332.18"] and row[-1] == "optimal" for row in rows)
    assert ["3", "2027-01-18", "60", "55", "109"] in [row[:5] for row in rows]


def test_many_items_get_a_line_each_and_a_total(restock, save):
    save(*({"id": f"I{n}", "name": "a\x1b[2Jb\nc"} for n in range(10)))
    out = restock("plan a.json --policy minmax --jobs 1").out
    assert out.count("332.18") == 10 and "3,321.80" in out and "\x1b" not in out


@pytest.mark.parametrize("method", ["exact", "milp", "paper"])
def test_the_method_is_used(restock, save, method):
    save({"demand": {"distribution": "normal", "mean": [20, 40, 60, 40], "cv": 0.25}})
    out = restock(f"plan a.json --json --policy fixed --method {method} --time-limit 60").out
    assert json.loads(out)["items"][0]["plans"]["fixed"]["method"] == method


def test_a_method_that_cannot_matter_is_reported(restock, save):
    save()
    assert "--method has no effect" in restock("plan a.json --policy minmax --method milp").err


def test_one_failed_item_is_status_1(restock, save, tmp_path):
    save({}, IMPOSSIBLE)
    status, out, err = restock("plan a.json --json --out r.csv")
    assert status == 1 and "“Bad”" in err and "max_order" in err
    assert [bool(item["plans"]) for item in json.loads(out)["items"]] == [True, False]
    assert (tmp_path / "r.csv").exists()


def test_nothing_planned_is_status_2_and_writes_nothing(restock, save, tmp_path):
    save(IMPOSSIBLE)
    status, out, err = restock("plan a.json --out r.csv")
    assert (status, out) == (2, "") and "max_order" in err
    assert not (tmp_path / "r.csv").exists()


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("plan", "INPUT"),
        ("plna a.json", "invalid choice"),
        ("plan missing.json", "missing.json"),
        ("plan a.json --policy minmax,cheap", "'cheap' is not one of"),
        ("plan a.json --time-limit nan", "--time-limit"),
        ("plan a.json --time-limit 0", "above 0"),
        ("plan a.json --jobs 0", "at least 1"),
        ("plan a.json --js", "--js"),
        ("plan a.json --order-cost 5 --periods 2", "--order-cost, --periods: only for a spreadsheet"),
        ("plan a.json --out a.json", "is the input"),
        ("plan a.json --out ./sub/../a.json", "is the input"),
        ("plan a.json --out other.json", "is a scenario"),
        ("plan a.json --out r.docx", "must end in .pdf or"),
        ("plan a.json --out r.csv --out nowhere/r.pdf", "there is no folder"),
        ("plan a.json --out folder.pdf", "it is a folder"),
        ("plan a.json --out r.csv --odoo r.csv", "named twice"),
        ("plan a.json --odoo r.csv --policy fixed", "must include minmax"),
        ("plan a.json --paper a4", "--paper needs --out FILE.pdf"),
        ("plan a.json --out r.pdf --order-sheet 2027-02-01", "from 2027-01-04 to 2027-01-31"),
        ("plan a.json --out r.pdf --order-sheet 5", "only 4 periods"),
        ("plan a.json --item Q", "matches no item"),
        ("plan a.json --for-supplier Mill", "matches no item"),
        ("plan other.json --out r.ics", "needs dates"),
    ],
)
def test_bad_usage_is_refused_before_solving(restock, save, tmp_path, monkeypatch, line, said):
    monkeypatch.setattr(plan_command, "planner_for", lambda *_, **__: pytest.fail("it began to solve"))
    save(calendar=None)
    (tmp_path / "a.json").rename(tmp_path / "other.json")
    save()
    for folder in ("folder.pdf", "sub"):
        (tmp_path / folder).mkdir()
    before = {path: path.is_file() and path.read_bytes() for path in tmp_path.iterdir()}
    status, out, err = restock(line)
    assert (status, out) == (2, "") and said in err and "Traceback" not in err
    assert {path: path.is_file() and path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_full_disk_is_reported_and_keeps_the_old_file(restock, save, tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    save()
    (tmp_path / "r.csv").write_text("old")
    monkeypatch.setattr(os, "fsync", full)
    status, out, err = restock("plan a.json --out r.csv")
    assert status == 2 and "r.csv was not written: No space left" in err and "332.18" in out
    assert (tmp_path / "r.csv").read_text() == "old"


@pytest.mark.parametrize(
    ("flags", "ids", "form", "period", "policy"),
    [
        ("", "AB", "calendar", 1, "fixed"),
        ("--item B --policy hybrid,minmax", "B", "items", 1, "hybrid"),
        ("--each-item --policy minmax,fixed", "AB", "items", 1, "fixed"),
        ("--order-sheet 2027-01-20", "AB", "order_sheet", 3, "fixed"),
    ],
)
def test_the_flags_choose_what_is_printed(restock, save, printed, flags, ids, form, period, policy):
    save({"id": "A"}, {"id": "B"})
    assert restock(f"plan a.json --out r.PDF {flags}").status == 0
    ((report, printout),) = printed
    assert [item.id for item in report.items] == list(ids)
    assert (printout.form, printout.period, report.policy) == (form, period, policy)


def test_one_item_keeps_the_dates_that_it_shares(restock, save):
    other = {"id": "B", "supplier": "M", "demand": {"distribution": "poisson", "mean": [90, 5, 5, 90]}}
    save({"id": "A", "supplier": "M"}, other, suppliers=[{"id": "M", "order_cost": 300}])
    whole, part = (json.loads(restock(f"plan a.json --json {flags}").out) for flags in ("", "--item A"))
    assert part == {"items": whole["items"][:1], "suppliers": whole["suppliers"]}


def test_a_warning_that_many_share_is_counted(restock, save):
    save(*({"id": f"I{n}", "demand": {"mean": [20, 30]}} for n in range(8)))
    lines = restock("plan a.json --policy minmax --jobs 1").err.splitlines()
    assert len(lines) == 6 and "“I0”" in lines[0] and "3 more" in lines[-1]


def test_asking_for_a_current_rule_that_an_item_lacks_is_reported(restock, save):
    save({"id": "A", "current_rule": {"s": 30, "S": 90}}, {"id": "B"})
    status, _, err = restock("plan a.json --policy current")
    assert status == 1 and "“B”: It has no current rule (current_rule)" in err
    status, _, err = restock("plan a.json --policy minmax,current")
    assert status == 0 and "no current_rule: B" in err


def test_the_total_includes_the_suppliers_order_costs(restock, save):
    save(
        *({"id": f"I{n}", "supplier": "Mill"} for n in range(6)), suppliers=[{"id": "Mill", "order_cost": 50}]
    )
    command = "plan a.json --policy minmax --jobs 1"
    (supplier,) = json.loads(restock(f"{command} --json").out)["suppliers"]
    (total,) = (line.split()[1] for line in restock(command).out.splitlines() if line.startswith("Total"))
    assert total == f"{supplier['plans']['minmax']['running_cost']:,.2f}"
