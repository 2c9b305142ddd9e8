import datetime
import sqlite3
import threading
from contextlib import closing

import pytest
from PySide6.QtCore import QDate, QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QAbstractButton, QCheckBox, QDateEdit, QListWidget, QPlainTextEdit, QToolBar

from engine.files.scenario_file import load_scenario
from engine.model.scenario import Scenario
from engine.model.sources import Source
from engine.sources import passwords
from engine.sources.trust import approve, unapproved
from gui.core.document import Document
from gui.shell import examples
from gui.updating.dialog import UpdateDialog
from gui.updating.sheet_dialog import SheetDialog

SALES = "Date,SKU,Quantity\n2027-01-04,A,4\n2027-01-06,B,9\n2027-01-10,A,6\n"
STOCK = "SKU,On hand\nA,40\nB,41\n"
ORDERS = "PO number,SKU,Quantity,Due date\nB-7,B,25,2027-01-20\n"


@pytest.fixture(autouse=True)
def _next_monday(monkeypatch, _today):
    monkeypatch.setattr("engine.analysis.present.today", lambda: datetime.date(2027, 1, 11))


@pytest.fixture
def scenario():
    terms = {"demand": {"mean": [10] * 4, "cv": 0.2}, "costs": {"order": 9, "holding": 1, "shortage": 9}}
    items = [{"id": id, "on_hand": 50, **terms} for id in "AB"]
    return Scenario(uid="shop", calendar={"start": "2027-01-04"}, items=items)


@pytest.fixture
def document(scenario, tmp_path):
    return Document(scenario, tmp_path / "shop.json")


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        (tmp_path / name).write_text(text)
        return tmp_path / name

    return write


@pytest.fixture
def settle(qtbot):
    return lambda page: qtbot.waitUntil(lambda: not page.working, timeout=30_000) or page


@pytest.fixture
def open_page(document, host, settle):
    def open_page(*files):
        page = UpdateDialog(document, host, files)
        page.show()
        return settle(page)

    return open_page


def remember(document, **sources):
    document.load(document.scenario.edited(sources=sources), document.path)
    approve(document.scenario, document.scenario.sources.by_kind().values())


def drop(widget, point, *files):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(file) for file in files])
    keys = (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    widget.dropEvent(QDropEvent(QPointF(point), Qt.DropAction.CopyAction, data, *keys))


def stock_of(document):
    return [item.on_hand for item in document.scenario.items]


def test_files_in_any_order_are_one_undo_step_and_are_remembered(
    document, open_page, write, click, find, visible_text
):
    before = document.scenario
    page = open_page(
        write("b 2027-01-11.csv", ORDERS), write("c.csv", STOCK + "<b>,7\n"), write("a 2027-01-11.csv", SALES)
    )
    assert "Periods gone by: 1" in visible_text(page)
    assert find(page, "New products").model().index(0, 0).data() == "<b>"
    assert document.scenario is before
    click(page, "Apply")
    assert stock_of(document) == [40, 41, 7]
    assert [(o.order, o.quantity) for o in document.scenario.item("B").open_orders] == [("B-7", 25)]
    assert document.scenario.sources.by_kind() == {
        "sales": Source(pattern="a *.csv"),
        "stock": Source(file="c.csv"),
        "orders": Source(pattern="b *.csv"),
    }
    assert unapproved(document.scenario) == {}
    document.undo_stack.undo()
    assert document.scenario == before


def test_monday_is_update_and_apply(open_window, scenario, write, dialogs, settle, click, qtbot):
    scenario = scenario.edited(sources={"stock": {"file": str(write("stock.csv", STOCK))}})
    approve(scenario, [scenario.sources.stock])
    window = open_window(scenario)
    dialogs.expect(lambda page: click(settle(page), "Apply"))
    click(window.findChild(QToolBar), "Update")
    assert stock_of(window.document) == [40, 41]
    assert window.pages.switch.tabText(window.pages.currentIndex()) == "Orders"


def test_save_as_in_another_folder_keeps_the_sources(window, tmp_path, dialogs):
    window.document.path = tmp_path / "shop.json"
    remember(window.document, stock={"file": "stock.csv"})
    (tmp_path / "copies").mkdir()
    dialogs.choose_file(tmp_path / "copies" / "shop.json")
    assert window.files.save_as()
    saved = load_scenario(tmp_path / "copies" / "shop.json")
    assert (saved.sources.stock.file, unapproved(saved)) == ((tmp_path / "stock.csv").as_posix(), {})


def test_the_toolbar_offers_update_or_rolling_but_never_both(window, visible_text):
    def offered():
        return {"Update", "Roll forward"} & set(visible_text(window.findChild(QToolBar)).split("\n"))

    assert offered() == {"Update"}
    window.files.start(examples.blank())
    window.findChild(QToolBar).layout().activate()
    assert offered() == {"Roll forward"}


def test_sources_from_elsewhere_are_shown_and_not_read(document, open_page, write, find, click, settle):
    document.load(document.scenario.edited(sources={"stock": {"file": "stock.csv"}}), document.path)
    write("stock.csv", STOCK)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("gui.updating.trial.fetch", lambda *_: pytest.fail("it was read"))
        page = open_page()
    assert find(page, "Sources to approve", QPlainTextEdit).toPlainText() == "Stock: the file stock.csv"
    assert not find(page, "Apply").isEnabled()
    click(page, "Trust and read them")
    click(settle(page), "Apply")
    assert (stock_of(document), unapproved(document.scenario)) == ([40, 41], {})


def test_a_missing_file_is_named_and_replaced_by_a_drop(
    document, open_page, write, find, click, settle, visible_text
):
    remember(document, stock={"file": "gone.csv"})
    page = open_page()
    assert "There is no file" in visible_text(find(page, "Stock"))
    assert not find(page, "Apply").isEnabled()
    drop(page, find(page, "Stock").geometry().center(), write("store 2.csv", STOCK))
    newest = find(settle(page), "Take the newest file with such a name", QCheckBox)
    assert not newest.isChecked()
    newest.click()
    click(settle(page), "Apply")
    assert document.scenario.sources.stock == Source(pattern="store *.csv")


def test_last_weeks_export_is_left_out_unless_it_is_wanted(
    document, open_page, write, find, click, settle, visible_text
):
    click(open_page(write("stock.csv", STOCK)), "Apply")
    page = open_page()
    find(page, "Today", QDateEdit).setDate(QDate(2027, 1, 18))
    assert "so it is left out" in visible_text(settle(page))
    click(page, "Use it anyway")
    click(settle(page), "Apply")
    assert (document.scenario.calendar.start, stock_of(document)) == (datetime.date(2027, 1, 18), [40, 41])


def test_exports_dropped_together_on_the_window_open_the_page(window, write, dialogs, settle, click, qtbot):
    window.document.undo_stack.resetClean()
    dialogs.expect(lambda page: click(settle(page), "Apply"))
    drop(window, window.rect().center(), write("one.csv", SALES), write("two.csv", STOCK))
    qtbot.waitUntil(lambda: stock_of(window.document) == [40, 41], timeout=30_000)


def test_downloads_with_one_name_are_not_taken_for_one_pattern(document, open_page, write, click):
    click(open_page(write("export (1).csv", SALES), write("export (2).csv", STOCK)), "Apply")
    assert document.scenario.sources.stock == Source(file="export (2).csv")


def test_two_files_of_one_kind_are_not_guessed_at(open_page, write, visible_text, find):
    page = open_page(write("one.csv", STOCK), write("two.csv", STOCK))
    assert "not clear which export “two.csv” is" in visible_text(page)
    assert not find(page, "Apply").isEnabled()
    page.reject()


def test_a_delivery_that_the_stock_does_not_show_is_asked_about(
    document, open_page, write, find, click, settle
):
    item = document.scenario.item("A").edited(open_orders=[{"period": 1, "quantity": 60}])
    document.edit_item("order", item)
    for tick, still_open in ((False, [60]), (True, [])):
        page = open_page(write("sales.csv", SALES), write("stock.csv", STOCK))
        question = find(page, "Deliveries that have come", QListWidget).item(0)
        assert question.checkState() == Qt.CheckState.Unchecked
        if tick:
            question.setCheckState(Qt.CheckState.Checked)
            assert not find(page, "Apply").isEnabled()
        click(settle(page), "Apply")
        assert [order.quantity for order in document.scenario.item("A").open_orders] == still_open
        document.undo_stack.undo()


def test_a_sheets_question_is_answered_on_the_page_once(document, open_page, write, click, settle, find):
    write("sales.csv", "Date,SKU,Quantity,Status\n2027-01-04,A,4,Paid\n2027-01-10,A,6,Zorp\n")
    remember(document, sales={"file": "sales.csv"})
    page = open_page()
    assert not find(page, "Apply").isEnabled()
    answers = [each for each in page.findChildren(QAbstractButton) if each.isVisible()]
    next(each for each in answers if "eave" in each.text()).click()
    click(settle(page), "Apply")
    assert stock_of(document)[0] == 46
    click(open_page(), "Apply")


def test_the_sheet_can_be_corrected(document, open_page, write, find, click, settle, dialogs):
    write("stock.csv", "SKU,On hand\nA,40\nB,lots\n")
    remember(document, stock={"file": "stock.csv"})
    page = open_page()
    assert not find(page, "Apply").isEnabled()

    def correct(sheet):
        assert isinstance(sheet, SheetDialog)
        click(sheet, "Leave out items with bad cells")
        click(sheet, "Close")

    dialogs.expect(correct)
    click(page, "Sheet")
    click(settle(page), "Apply")
    assert stock_of(document) == [40, 40]


def test_a_query_is_remembered_without_its_password(
    document, open_page, tmp_path, find, click, settle, dialogs, trigger, monkeypatch
):
    kept = {}
    monkeypatch.setattr(passwords, "_typed", {})
    monkeypatch.setattr("keyring.set_password", lambda _, database, text: kept.update({database: text}))
    with closing(sqlite3.connect(tmp_path / "erp.db")) as erp:
        erp.executescript("CREATE TABLE s (sku, on_hand); INSERT INTO s VALUES ('A', 40), ('B', 41)")

    def fill_in(form):
        find(form, "Database").setText("sqlite:///erp.db")
        find(form, "Password").setText("hunter2")
        find(form, "Query").setPlainText("SELECT * FROM s")
        click(form, "OK")

    page = open_page()
    dialogs.expect(fill_in)
    trigger(find(page, "Stock"), "A database query")
    click(settle(page), "Apply")
    assert stock_of(document) == [40, 41]
    assert kept == {"sqlite:///erp.db": "hunter2"}
    assert "hunter2" not in document.scenario.model_dump_json()


def test_cancel_stops_a_slow_source(document, host, monkeypatch, click, settle):
    started, threads = threading.Event(), []

    def slow(source, folder, cancelled):
        threads.append(threading.current_thread())
        started.set()
        while not cancelled():
            threading.Event().wait(0.005)
        raise OSError

    monkeypatch.setattr("gui.updating.trial.fetch", slow)
    remember(document, stock={"file": "stock.csv"})
    page = UpdateDialog(document, host)
    page.show()
    assert started.wait(10)
    click(page, "Cancel")
    assert threads != [threading.main_thread()]
    assert not settle(page).isVisible() and not document.modified
