import errno
import os
import subprocess
import sys

import pytest
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QWidget

from engine.buying.placing import with_order_placed
from engine.files.locking import ScenarioLock
from engine.files.scenario_file import load_scenario, save_scenario
from gui.core.preferences import Preferences
from gui.shell import sharing
from gui.shell.files import Files
from resources import FOLDER


@pytest.fixture
def files(qtbot, document):
    parent = QWidget()
    qtbot.addWidget(parent)
    files = Files(document, Preferences(), parent)
    yield files
    files.close()


@pytest.fixture
def path(tmp_path, scenario, files, document):
    """A file that is open, with one unsaved edit."""
    path = tmp_path / "Bahar ürünleri.json"
    save_scenario(scenario, path)
    files.open(path)
    document.edit_item("stock", document.item.edited(on_hand=7))
    return path


def stock(path):
    return load_scenario(path).items[0].on_hand


def change_outside(path):
    theirs = load_scenario(path)
    save_scenario(theirs.with_items(theirs.items[0].edited(on_hand=999)), path)


def test_save_as_adds_the_suffix_and_remembers_the_file(files, document, dialogs, tmp_path):
    dialogs.choose_file(tmp_path / "plan")
    assert files.save()
    assert load_scenario(tmp_path / "plan.json") == document.scenario
    assert Preferences().recent_files == [document.path] == [tmp_path / "plan.json"]


def test_a_scenario_is_never_saved_over_a_spreadsheet(files, dialogs, tmp_path):
    sheet = tmp_path / "forecast.csv"
    sheet.write_text("1,2")
    dialogs.choose_file(sheet)
    dialogs.answer("Cancel")
    assert not files.save_as()
    assert sheet.read_text() == "1,2"


@pytest.mark.parametrize(
    ("answer", "closes", "saved"), [("Save", True, 7), ("Don't Save", True, 0), ("Cancel", False, 0)]
)
def test_unsaved_changes_are_asked_about(files, path, dialogs, answer, closes, saved):
    dialogs.answer(answer)
    assert files.may_close() == closes
    assert stock(path) == saved


@pytest.mark.parametrize(
    ("content", "cause"), [(b"", "empty"), (b'{"format": 1, "items": [', "cut off"), (None, "no file")]
)
def test_a_bad_file_leaves_the_open_scenario(files, path, document, dialogs, content, cause):
    bad = path.with_name("bad.json")
    if content is not None:
        bad.write_bytes(content)
    dialogs.answer("OK")
    files.open(bad)
    assert "bad.json" in dialogs.texts[0] and cause in dialogs.texts[0]
    assert (document.path, document.item.on_hand, document.modified) == (path, 7, True)


def test_reopening_the_open_file_after_saving_keeps_what_was_saved(files, path, document, dialogs):
    dialogs.answer("Save")
    files.open(path)
    assert document.item.on_hand == stock(path) == 7


@pytest.mark.parametrize(("step", "code"), [("fsync", errno.ENOSPC), ("replace", errno.EROFS)])
def test_a_failed_save_costs_neither_file_nor_edits(files, path, document, dialogs, monkeypatch, step, code):
    def fail(*arguments):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, step, fail)
    dialogs.answer("Save")
    dialogs.answer("Cancel")
    assert not files.may_close()
    assert os.strerror(code) in dialogs.texts[1]
    assert stock(path) == 0 and list(path.parent.iterdir()) == [path]
    assert document.modified and document.item.on_hand == 7


def test_replacing_a_file_changed_by_someone_else_keeps_their_version(files, path, dialogs):
    change_outside(path)
    dialogs.answer("Cancel")
    assert not files.save() and stock(path) == 999
    files.offer_reload()
    assert len(dialogs.texts) == 1
    dialogs.answer("Replace")
    assert files.save() and stock(path) == 7
    assert sorted(stock(each) for each in path.parent.iterdir()) == [7, 999]


def ordered(scenario, quantity):
    return with_order_placed(scenario, None, {scenario.items[0].id: quantity})


def is_locked(path):
    lock = ScenarioLock(path)
    is_free = lock.take()
    lock.release()
    return not is_free


def test_commands_are_kept_out_only_while_orders_are_not_saved(files, path, document):
    assert document.may_place() and not is_locked(path)
    document.edit("order", ordered(document.scenario, 5))
    assert document.may_place() and is_locked(path)
    document.undo_stack.undo()
    assert not is_locked(path)
    document.undo_stack.redo()
    assert is_locked(path)
    assert files.save() and not is_locked(path)


def test_nothing_is_placed_or_saved_while_a_command_runs(files, path, document, dialogs, monkeypatch):
    monkeypatch.setattr(sharing, "WAIT_SECONDS", 0)
    lock = ScenarioLock(path)
    assert lock.take()
    dialogs.answer("OK")
    assert not document.may_place()
    dialogs.answer("Cancel")
    assert not files.save() and stock(path) == 0
    assert ["in use" in text for text in dialogs.texts] == [True, True]
    lock.release()


def test_orders_follow_those_that_a_command_has_placed(files, path, document, dialogs):
    save_scenario(ordered(load_scenario(path), 9), path)
    dialogs.answer("Cancel")
    assert not document.may_place()
    dialogs.answer("Open That Version")
    assert not document.may_place() and document.may_place()
    assert ordered(document.scenario, 5).purchasing.orders[-1].number == "PO-0002"


def test_an_order_in_the_file_is_never_saved_over(files, path, document, dialogs):
    document.edit("order", ordered(document.scenario, 5))
    save_scenario(theirs := ordered(load_scenario(path), 9), path)
    offered = []
    dialogs.expect(lambda box: (offered.extend(each.text() for each in box.buttons()), box.reject()))
    assert not files.save() and "PO-0001" in dialogs.texts[0]
    assert load_scenario(path) == theirs and sorted(offered) == ["Cancel", "Save As…"]


def test_an_outside_change_is_offered_once(files, path, document, dialogs):
    change_outside(path)
    dialogs.answer("Cancel")
    files.offer_reload()
    files.offer_reload()
    assert document.item.on_hand == 7
    path.write_bytes(path.read_bytes() + b"\n")
    dialogs.answer("Open That Version")
    files.offer_reload()
    assert document.item.on_hand == 999 and not document.modified


def test_a_file_deleted_by_someone_else_counts_as_unsaved(files, path, document):
    files.save()
    path.unlink()
    files.offer_reload()
    assert document.modified
    assert files.save() and stock(path) == 7


def test_the_autosave_of_a_living_window_is_not_offered_and_goes_on_saving(files, path):
    folder = Preferences().autosave_folder
    assert files.autosave.save_now()
    assert [stock(copy) for copy in folder.glob("*.json")] == [7]
    files.offer_recovery()
    files.save()
    assert list(folder.iterdir()) == []


def test_a_damaged_autosave_is_reported_once_and_kept(files, dialogs):
    folder = Preferences().autosave_folder
    folder.mkdir(parents=True)
    (folder / "1.json").write_text('{"format"')
    dialogs.answer("OK")
    files.offer_recovery()
    files.offer_recovery()
    assert [file.name for file in folder.iterdir()] == ["1.damaged"]


PLANNER_AT_WORK = """
import sys
from PySide6.QtCore import QSettings, QTimer
from gui.shell.app import run
from gui.core.application import application

QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, sys.argv[1])
app = application()

def edit():
    document = next(w.document for w in app.topLevelWidgets() if hasattr(w, "document"))
    if document.path and not document.modified:
        document.edit_item("stock", document.item.edited(on_hand=42))

timer = QTimer(interval=20)
timer.timeout.connect(edit)
timer.start()
run(sys.argv[2])
"""


def test_work_is_recovered_after_the_process_is_killed(qtbot, scenario, document, dialogs, tmp_path):
    path = tmp_path / "plan.json"
    save_scenario(scenario, path)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path))
    folder = Preferences().autosave_folder
    process = subprocess.Popen([sys.executable, "-c", PLANNER_AT_WORK, tmp_path, path], cwd=FOLDER.parent)
    try:
        qtbot.waitUntil(lambda: any(folder.glob("*.json")) or process.poll() is not None, timeout=60_000)
    finally:
        process.kill()
        process.wait()

    parent = QWidget()
    qtbot.addWidget(parent)
    files = Files(document, Preferences(), parent)
    dialogs.answer("Cancel")
    files.offer_recovery()
    assert document.untouched
    dialogs.answer("Recover")
    files.offer_recovery()
    assert "“plan”" in dialogs.texts[1]
    assert (document.item.on_hand, document.path, document.modified, stock(path)) == (42, path, True, 0)
    assert files.save() and stock(path) == 42
    assert list(folder.iterdir()) == []
