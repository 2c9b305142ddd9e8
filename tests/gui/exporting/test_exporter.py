import json
import threading

import openpyxl
import pytest

from gui.exporting import exporter
from gui.exporting.actions import ExportActions


@pytest.fixture
def actions(document, host):
    return ExportActions(document, host)


@pytest.fixture
def export(qtbot, document, actions, trigger, dialogs, tmp_path):
    def export(label, name, *answers):
        dialogs.choose_file(tmp_path / name)
        for answer in answers:
            dialogs.answer(answer)
        with qtbot.waitSignal(document.notified):
            trigger(actions, label)

    return export


def test_each_entry_writes_its_file(solved_document, export, tmp_path):
    for label in ("Excel Workbook", "CSV", "Order Dates (.ics)", "Result as JSON"):
        export(label, "a")
    export("Odoo Min/Max Sheet", "odoo.csv", "OK")
    plans = solved_document.result.plans
    assert openpyxl.load_workbook(tmp_path / "a.xlsx")["Summary"]["A2"].value == "00417"
    assert len((tmp_path / "a.csv").read_bytes().splitlines()) == 7
    assert (tmp_path / "a.ics").read_bytes().count(b"BEGIN:VEVENT") == len(
        plans["fixed"].table.review_periods
    )
    assert set(json.loads((tmp_path / "a.json").read_text())["items"][0]["plans"]) == set(plans)
    assert f"00417,{plans['minmax'].table.s[0] + 1},".encode() in (tmp_path / "odoo.csv").read_bytes()


def test_csv_follows_the_locale(solved_document, export, use_locale, tmp_path):
    use_locale("tr_TR")
    export("CSV", "a.csv")
    assert b"00417;Linen;5;2027-02-01;30;7,5;" in (tmp_path / "a.csv").read_bytes()


def test_it_waits_for_the_new_plan(qtbot, solved_document, solve, actions, trigger, dialogs, tmp_path):
    document, path = solved_document, tmp_path / "a.json"
    document.edit_item("stock", document.item.edited(on_hand=1000))
    document.set_solving(True)
    dialogs.choose_file(path)
    trigger(actions, "Result as JSON")
    assert not path.exists()
    with qtbot.waitSignal(document.notified):
        solve(document).set_solving(False)
    assert json.loads(path.read_text())["items"][0]["plans"]["fixed"]["costs"]["order"] == 0


def test_stale_plans_are_left_out_after_asking(document, solve, export, dialogs, tmp_path):
    document.edit("item", document.scenario.edited(items=[document.item, document.item.edited(id="B")]))
    solve(document).edit_item("stock", document.item.edited(on_hand=5))
    export("Result as JSON", "a.json", "Export")
    stale, fresh = json.loads((tmp_path / "a.json").read_text())["items"]
    assert "1 of 2 items have no plan" in dialogs.texts[-1]
    assert stale["plans"] == {} and "up-to-date" in stale["error"] and fresh["plans"]


def test_the_open_scenario_is_not_overwritten(solved_document, actions, trigger, dialogs, tmp_path):
    solved_document.path = tmp_path / "mine.json"
    solved_document.path.write_text("scenario")
    dialogs.choose_file(solved_document.path)
    dialogs.answer("OK")
    trigger(actions, "Result as JSON")
    assert "open scenario" in dialogs.texts[-1] and solved_document.path.read_text() == "scenario"


def test_nor_is_another_scenario(solved_document, actions, trigger, dialogs, tmp_path):
    (path := tmp_path / "other.json").write_text('{"format": 3}')
    dialogs.choose_file(path)
    dialogs.answer("OK")
    trigger(actions, "Result as JSON")
    assert "is a scenario" in dialogs.texts[-1] and path.read_text() == '{"format": 3}'


def test_a_calendar_file_needs_dates(document, actions, trigger, dialogs):
    document.edit("dates", document.scenario.edited(calendar=None))
    dialogs.answer("OK")
    trigger(actions, "Order Dates (.ics)")
    assert "needs dates" in dialogs.texts[-1]


def test_cancel_writes_nothing(
    qtbot, solved_document, host, actions, trigger, click, dialogs, tmp_path, monkeypatch
):
    pressed, real = threading.Event(), exporter.export
    monkeypatch.setattr(exporter, "export", lambda *arguments: pressed.wait(10) and real(*arguments))
    dialogs.choose_file(tmp_path / "a.xlsx")
    trigger(actions, "Excel Workbook")
    progress = host.findChild(exporter.ExportDialog)
    qtbot.waitUntil(progress.isVisible)
    click(progress, "Cancel")
    with qtbot.waitSignal(solved_document.notified) as said:
        pressed.set()
    assert said.args == ["The export was cancelled."] and not list(tmp_path.iterdir())
