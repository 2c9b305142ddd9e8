import gc
import sys

import pytest
import shiboken6

from engine.files.scenario_file import load_scenario, save_scenario
from engine.model.calendar import Calendar
from gui.core.preferences import Preferences
from gui.core.text import number, period_label
from gui.shell.desktop import Desktop


@pytest.fixture
def desktop(qapp, monkeypatch):
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    interval, desktop = sys.getswitchinterval(), Desktop(qapp)
    yield desktop
    desktop._appearance.language_changed.disconnect()
    desktop._appearance.choose_language("en")
    desktop.window.document.undo_stack.setClean()
    desktop.window.close()
    desktop.window.deleteLater()
    shiboken6.delete(desktop)
    sys.setswitchinterval(interval)
    gc.enable()


def test_a_bad_file_on_the_command_line_leaves_the_solved_example(qtbot, desktop, dialogs, tmp_path):
    dialogs.answer("OK")
    desktop.open_window(str(tmp_path / "missing.json"))
    qtbot.waitUntil(lambda: bool(dialogs.texts and desktop.window.document.plan), timeout=30_000)
    assert "missing.json" in dialogs.texts[0] and desktop.window.document.untouched


def test_changing_the_language_keeps_the_file_and_its_edits(qtbot, desktop, scenario, trigger, tmp_path):
    path = tmp_path / "plan.json"
    save_scenario(scenario, path)
    desktop.open_window(str(path))
    qtbot.waitUntil(lambda: desktop.window.document.path == path)
    before = desktop.window
    before.document.edit_item("stock", before.document.item.edited(on_hand=7))
    trigger(before, "Türkçe")
    assert desktop.window.isVisible() and not before.isVisible()
    assert period_label(Calendar(start="2027-02-01"), 1) == "1 Şub 2027" and number(1500.5, 1) == "1,500.5"
    assert len(list(Preferences().autosave_folder.glob("*.json"))) == 1
    assert desktop.window.isWindowModified() and desktop.window.files.save()
    assert load_scenario(path).items[0].on_hand == 7
