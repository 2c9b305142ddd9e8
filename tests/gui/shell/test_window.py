import datetime
from collections import Counter

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QAction, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDialog,
    QHeaderView,
    QLabel,
    QLineEdit,
    QMenu,
    QPushButton,
    QWidget,
)

from engine.files.scenario_file import load_scenario, save_scenario
from gui.core.preferences import Preferences
from gui.core.text import date_label
from gui.core.theme import DARK, LIGHT, colors
from gui.shell import examples
from gui.shell.last_resort import LastResort

CONTROL = Qt.KeyboardModifier.ControlModifier


def settle(qtbot, window):
    qtbot.waitUntil(lambda: not window.document.solving, timeout=60_000)
    qtbot.wait(1)


def on_show(window):
    bars = (window.pages.switch, window.workspace.tabs.tabBar())
    return [bar.tabText(bar.currentIndex()) for bar in bars if bar.isVisible()]


def type_into(qtbot, field, text):
    field.setFocus()
    field.selectAll()
    qtbot.keyClicks(field, text)


def test_paste_solve_save_reopen_print(
    qtbot, open_window, trigger, find, click, visible_text, dialogs, tmp_path
):
    window = open_window()
    trigger(window, "New")
    QApplication.clipboard().setText("90\t120\t80\t70\r\n")
    trigger(window, "Paste")
    assert window.document.item.demand.mean[:4] == (90, 120, 80, 70)
    trigger(window, "Paste as New Forecast")
    click(window, "Demand and spread")
    # Certain demand that runs out, whose Wagner-Whitin optimum is known: 1,380, ordering 210 and 150.
    for label, text in (
        ("Order cost", "500"),
        ("Holding cost", "2"),
        ("Shortage cost", "999"),
        ("Spread (cv)", "0"),
    ):
        field = find(window, label, QLineEdit)
        type_into(qtbot, field, text)
        qtbot.keyClick(field, Qt.Key.Key_Return)
    assert window.document.item.ending == "continue"
    window.document.edit_item("ending", window.document.item.edited(ending="run_out"))
    settle(qtbot, window)
    assert "Order 210 now" in visible_text(window)

    dialogs.choose_file(tmp_path / "plan.json")
    trigger(window, "Save")
    assert window.close()
    window = open_window()
    dialogs.choose_file(tmp_path / "plan.json")
    trigger(window, "Open")
    settle(qtbot, window)
    assert window.document.plan.expected_cost == pytest.approx(1380)

    trigger(window, "Print Preview")
    dialog = QApplication.activeModalWidget()
    qtbot.waitUntil(find(dialog, "Save as PDF", QPushButton).isEnabled, timeout=15_000)
    dialogs.choose_file(tmp_path / "plan.pdf")
    click(dialog, "Save as PDF")
    qtbot.waitUntil(lambda: QApplication.activeModalWidget() is None, timeout=15_000)
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "plan.pdf").pages).split())
    second_order = date_label(window.document.scenario.calendar.date_of(3), year=False)
    assert [part for part in ("Item 1", "1,380", "210", "150", second_order) if part not in text] == []


def test_it_opens_on_a_solved_example_that_starts_this_week(qtbot, open_window, visible_text):
    window = open_window(examples.example())
    settle(qtbot, window)
    start = window.document.scenario.calendar.start
    assert start == datetime.date(2027, 1, 4)
    assert "now. Next order" in visible_text(window) and "suits" in visible_text(window)
    assert [plan.status for plan in window.document.result.plans.values()] == ["optimal"] * 3
    assert not window.workspace.item_list.isVisible() and not window.isWindowModified()


@pytest.mark.parametrize("name", [*examples.EVERYDAY, *examples.FROM_THE_PAPER])
def test_every_example_is_planned_without_errors(document, solve, name):
    document.load(examples.example(name))
    result = solve(document).scenario_result
    assert [each.error for each in (*result.items.values(), *result.suppliers.values()) if each.error] == []
    assert document.unplanned == 0


def test_the_erratic_example_is_the_papers_case_o28(qtbot, window, trigger):
    trigger(window, "Erratic demand (O)")
    settle(qtbot, window)
    costs = [window.document.result.plans[policy].expected_cost for policy in ("minmax", "fixed")]
    assert costs == pytest.approx([4729.22, 5168.77], abs=0.01)


def test_saving_takes_a_half_typed_value_and_undo_takes_it_back(qtbot, window, find, dialogs, tmp_path):
    field = find(window, "Order cost", QLineEdit)
    type_into(qtbot, field, "1,5")
    dialogs.choose_file(tmp_path / "plan.json")
    qtbot.keyClick(field, Qt.Key.Key_S, CONTROL)
    assert load_scenario(window.document.path).items[0].costs.order == 1.5
    assert not window.isWindowModified()
    window.document.undo_stack.undo()
    assert window.document.item.costs.order == 100 and window.isWindowModified()


def test_saving_takes_a_half_typed_cell(qtbot, window, trigger, dialogs, tmp_path):
    qtbot.keyClicks(QApplication.focusWidget(), "7")
    dialogs.choose_file(tmp_path / "plan.json")
    trigger(window, "Save")
    assert load_scenario(tmp_path / "plan.json").items[0].demand.mean[0] == 7


def test_closing_asks_and_joins_the_solver(window, dialogs):
    window.document.edit_item("forecast", window.document.item.edited(demand={"mean": [50, 300, 9] * 100}))
    dialogs.answer("Cancel")
    assert not window.close() and window.document.solving
    window.files.autosave.save_now()
    dialogs.answer("Don't Save")
    assert window.close()
    assert list(Preferences().autosave_folder.iterdir()) == []


def drop(qtbot, window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    how = (Qt.DropAction.CopyAction | Qt.DropAction.MoveAction, data, Qt.MouseButton.LeftButton, CONTROL)
    for kind in (QDragEnterEvent, QDropEvent):
        QApplication.sendEvent(window, kind(QPoint(5, 5), *how))
    qtbot.wait(1)


def test_a_dropped_scenario_opens_and_is_listed_as_recent(qtbot, window, scenario, trigger, tmp_path):
    path = tmp_path / "Salt & pepper.json"
    save_scenario(scenario.edited(items=[scenario.items[0].edited(id=id) for id in "ab"]), path)
    drop(qtbot, window, path)
    assert window.document.path == path and on_show(window) == ["Overview"]
    trigger(window, "New")
    recent = next(menu for menu in window.findChildren(QMenu) if menu.title() == "Open &Recent")
    recent.aboutToShow.emit()
    assert recent.actions()[0].text().startswith("Salt && pepper.json")
    recent.actions()[0].trigger()
    assert window.document.path == path


def test_a_dropped_spreadsheet_is_imported(qtbot, window, dialogs, find, click, tmp_path):
    def confirm(dialog):
        qtbot.waitUntil(find(dialog, "Import", QPushButton).isEnabled, timeout=15_000)
        click(dialog, "Import")

    dialogs.expect(confirm)
    path = tmp_path / "forecast.csv"
    path.write_text("item,order cost,holding cost,shortage cost,1,2,3\na,50,1,9,10,20,30\nb,50,1,9,5,6,7\n")
    drop(qtbot, window, path)
    assert window.document.item_of("b").demand.mean == (5, 6, 7)
    assert window.isWindowModified()


def test_scenario_settings(qtbot, window, trigger, find, click, dialogs, visible_text):
    def fill(dialog):
        find(dialog, "Name").setText("<b>Autumn")
        find(dialog, "Currency label").setText("TL")
        find(dialog, "Fixed calendar method").setCurrentText("MILP")
        find(dialog, "Time limit, seconds").setText("0")
        click(dialog, "OK")
        assert dialog.isVisible() and "above 0" in visible_text(dialog)
        find(dialog, "Time limit, seconds").setText("2,5")
        click(dialog, "OK")

    dialogs.expect(fill)
    trigger(window, "Scenario Settings")
    settle(qtbot, window)
    scenario = window.document.scenario
    assert (scenario.currency, scenario.settings.time_limit, window.document.plan.method) == (
        "TL",
        2.5,
        "milp",
    )
    assert window.windowTitle().startswith("<b>Autumn")


def test_the_theme_and_the_layout_are_remembered(open_window, window, trigger):
    trigger(window, "Dark")
    assert colors() is DARK
    window.workspace.setSizes([0, 600, 450])
    sizes = window.workspace.sizes()
    window.close()
    window = open_window()
    assert colors() is DARK and window.workspace.sizes() == sizes
    trigger(window, "Light")
    assert colors() is LIGHT


def test_the_glossary_opens_with_f1_and_can_be_searched(qtbot, window, find):
    qtbot.keyClick(window, Qt.Key.Key_F1)
    glossary = next(dialog for dialog in window.findChildren(QDialog) if dialog.isVisible())
    qtbot.keyClicks(find(glossary, "Search the glossary"), "REORDER")
    text = find(glossary, "Glossary").toPlainText()
    assert "at or below s" in text and "Salvage" not in text
    glossary.close()


def test_an_unexpected_error_is_told_once_and_the_work_is_kept(qtbot, window, dialogs, capsys):
    window.document.edit_item("stock", window.document.item.edited(on_hand=7))
    last_resort = LastResort(lambda: window.files, window)
    dialogs.answer("Continue")
    for _ in range(2):
        last_resort.handle(KeyError, KeyError("<b>x"), None)
        qtbot.wait(20)
    assert len(dialogs.texts) == 1 and "KeyError: '<b>x'" in dialogs.texts[0]
    assert [load_scenario(f).items[0].on_hand for f in Preferences().autosave_folder.glob("*.json")] == [7]


def test_help_copies_the_details_of_an_error_but_not_its_text(qtbot, qapp, window, dialogs, trigger):
    dialogs.answer("Continue")
    LastResort(lambda: window.files, window).handle(KeyError, KeyError("Linen"), None)
    qtbot.waitUntil(lambda: len(dialogs.texts) == 1)
    dialogs.answer("OK")
    trigger(window, "Copy Details for a Bug Report")
    details = qapp.clipboard().text()
    assert details.startswith("Restock ") and "error: KeyError" in details and "Linen" not in details


def test_no_two_actions_share_a_shortcut(window):
    keys = Counter(key.toString() for entry in window.findChildren(QAction) for key in entry.shortcuts())
    assert len(keys) > 25 and [key for key, count in keys.items() if count > 1] == []


def test_every_tab_fits_a_small_screen_and_names_its_controls(qtbot, open_window):
    window = open_window(examples.example("cafe-supplies"))
    for key, tab in enumerate(("Overview", "Orders", "Items", "Plan", "Forecast", "Compare", "What if"), 1):
        qtbot.keyClick(window, str(key), CONTROL)
        assert tab in on_show(window)
        qtbot.wait(1)
        assert window.minimumSizeHint().width() <= 1280 and window.minimumSizeHint().height() <= 690, tab
        buddies = {label.buddy() for label in window.findChildren(QLabel)}
        nameless = [
            widget
            for widget in window.findChildren(QWidget)
            if isinstance(widget, QLineEdit | QComboBox | QAbstractItemView | QAbstractButton)
            and widget.isVisible()
            and widget.focusPolicy() != Qt.FocusPolicy.NoFocus
            and not isinstance(widget, QHeaderView)
            and not (widget.accessibleName() or widget in buddies)
            and not (isinstance(widget, QAbstractButton) and widget.text())
        ]
        assert nameless == [], tab


def test_tab_goes_from_the_table_through_all_panels_and_back(qtbot, window):
    visited = []
    while (focus := QApplication.focusWidget()) not in visited:
        visited.append(focus)
        qtbot.keyClick(focus, Qt.Key.Key_Tab)
    names = [widget.accessibleName() or widget.text() for widget in visited]
    assert names[0] == "Demand table" and focus is visited[0]
    landmarks = ["Order cost", "Unit cost", "Holding cost", "Pages", "Fixed calendar", "Views"]
    assert [name for name in names if name in landmarks] == landmarks
    qtbot.keyClick(focus, Qt.Key.Key_Backtab, Qt.KeyboardModifier.ShiftModifier)
    assert QApplication.focusWidget() is visited[-1]


def test_the_item_list_has_room_although_it_was_hidden_last_time(qtbot, open_window, window, scenario):
    window.close()
    window = open_window()
    window.files.start(scenario.edited(items=[scenario.items[0].edited(id=id) for id in "ab"]))
    qtbot.keyClick(window, "3", CONTROL)
    qtbot.wait(1)
    assert 230 <= window.workspace.item_list.width() <= 300


def test_f6_goes_round_the_panels(qtbot, window):
    workspace = window.workspace
    for part in (workspace.terms, workspace.cards, workspace.tabs):
        qtbot.keyClick(window, Qt.Key.Key_F6)
        assert part.isAncestorOf(QApplication.focusWidget())


def test_a_catalogue_opens_on_its_overview_and_one_item_on_its_plan(open_window, scenario, trigger):
    window = open_window(scenario.edited(items=[*scenario.items, scenario.items[0].edited(id="B")]))
    remove = window.workspace.item_list.item_actions.remove
    assert on_show(window) == ["Overview"] and not remove.isEnabled()
    window.document.item_wanted.emit("B")
    assert on_show(window) == ["Items", "Plan"] and window.document.item.id == "B" and remove.isEnabled()
    trigger(window, "Compare")
    trigger(window, "Overview")
    trigger(window, "New")
    assert on_show(window) == ["Items", "Plan"] and not remove.isEnabled()


def test_a_first_start_offers_ways_in_and_a_later_one_reopens_the_last_file(
    open_window, click, trigger, dialogs, tmp_path
):
    window = open_window(examples.example())
    window.begin(None)
    click(window, "Paste a forecast")
    assert not window.ways_in.isVisible() and not any(window.document.item.demand.mean)
    dialogs.choose_file(path := tmp_path / "plan.json")
    trigger(window, "Save")
    window = open_window(examples.example())
    window.begin(None)
    assert window.document.path == path and not window.ways_in.isVisible()
    path.unlink()
    window = open_window(examples.example())
    window.begin(None)
    assert window.ways_in.isVisible() and "plan.json" in window.statusBar().currentMessage()


def test_down_and_delete_stay_in_the_table(qtbot, open_window, scenario, find):
    window = open_window(scenario.edited(items=[*scenario.items, scenario.items[0].edited(id="B")]))
    qtbot.keyClick(window, "3", CONTROL)
    table = find(window, "Demand table")
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Delete):
        qtbot.keyClick(table, key)
    assert table.hasFocus()
    assert [item.demand.mean[:2] for item in window.document.scenario.items] == [(20, 0), (20, 40)]
