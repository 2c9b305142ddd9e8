import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QLineEdit,
    QListWidget,
    QRadioButton,
    QSpinBox,
    QTableView,
    QTabWidget,
    QWidget,
)

from engine.importing.importer import import_table
from engine.importing.template import template_bytes
from gui.importing.actions import ImportActions
from gui.importing.dialog import ImportDialog
from gui.widgets.fold import Fold

WEEKS = "2027-01-04,2027-01-11"
COSTS = "order cost,holding cost,shortage cost"


class Planner:
    """Works an import dialog by what it shows."""

    def __init__(self, dialog, qtbot, find):
        self.dialog, self._qtbot, self._find = dialog, qtbot, find
        self.wait()

    def wait(self):
        self._qtbot.waitUntil(lambda: not self.dialog.working, timeout=30_000)

    def find(self, label, kind=QWidget):
        for fold in self.dialog.findChildren(Fold):
            fold.header.setChecked(True)
        return self._find(self.dialog, label, kind)

    def type(self, label, text):
        self.find(label, QLineEdit).clear()
        self._qtbot.keyClicks(self.find(label, QLineEdit), text)

    def choose(self, label, entry):
        box = self.find(label, QComboBox)
        assert box.findText(entry) >= 0
        box.setCurrentText(entry)
        box.activated.emit(box.currentIndex())
        self.wait()

    @property
    def ready(self):
        return self.find("Import", QAbstractButton).isEnabled()

    @property
    def findings(self):
        listing = self.dialog.findChild(QListWidget)
        return [listing.item(row).text() for row in range(listing.count())]

    @property
    def meanings(self):
        model = self.find("Cells", QTableView).model()
        headers = (model.headerData(c, Qt.Orientation.Horizontal) for c in range(model.columnCount()))
        return [header.split("\n")[1] for header in headers]

    @property
    def result(self):
        tabs = self.dialog.findChild(QTabWidget)
        tabs.setCurrentIndex(1)
        model = self.find("Items to import", QTableView).model()
        tabs.setCurrentIndex(0)
        return [
            [model.index(r, c).data() for c in range(model.columnCount())] for r in range(model.rowCount())
        ]


@pytest.fixture
def file_of(tmp_path):
    def file_of(content, name="forecast.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return file_of


@pytest.fixture
def preview(qtbot, find, document, file_of):
    opened = []

    def preview(content, name="forecast.csv"):
        opened.append(ImportDialog(None, file_of(content, name), document))
        opened[-1].show()
        return Planner(opened[-1], qtbot, find)

    yield preview
    for dialog in opened:
        dialog.reject()
        dialog.deleteLater()


@pytest.fixture
def actions(qtbot, document):
    qtbot.addWidget(window := QWidget())
    yield ImportActions(document, window)


def test_a_new_scenario_from_the_menu_with_costs_typed(
    qtbot, actions, dialogs, file_of, trigger, find, click
):
    def work(dialog):
        planner = Planner(dialog, qtbot, find)
        assert planner.ready and not planner.findings
        assert planner.find("In-stock target").text() == "95"
        for label, text in (("Order cost", "100"), ("Holding cost", "1,5"), ("Lead time", "0")):
            planner.type(label, text)
        planner.wait()
        assert planner.result == [["<b>x", "100", "1.5", "95.0%", "0", "5", "13.75"]]
        click(dialog, "Import")

    dialogs.choose_file(file_of(f'item,{WEEKS}\n<b>x,5,"13,75"'))
    dialogs.expect(work)
    with qtbot.waitSignal(actions.scenario_imported) as signal:
        trigger(actions, "Import Spreadsheet")
    (item,) = signal.args[0].items
    assert (item.id, item.demand.mean, item.costs.holding) == ("<b>x", (5, 13.75), 1.5)
    assert (item.service.in_stock, item.ending) == (0.95, "continue")
    kept = {"order_cost": 100, "holding_cost": 1.5, "in_stock": 0.95, "lead_time": 0}
    assert signal.args[0].defaults.terms == kept


def test_a_dropped_sheet_updates_the_open_items_in_one_undo_step(
    qtbot, actions, document, dialogs, file_of, find, click
):
    def work(dialog):
        assert Planner(dialog, qtbot, find).find("Update the open scenario by item id").isChecked()
        click(dialog, "Import")

    before = document.scenario
    dialogs.expect(work)
    actions.open_table(file_of(f"item,on hand,{COSTS},{WEEKS}\n00417,12,,,,21,41\nNew,0,9,1,5,3,4"))
    old, new = document.scenario.items
    assert (old.on_hand, old.demand.mean, old.costs) == (12, (21, 41, 60, 40, 30, 25), before.items[0].costs)
    assert (old.ending, new.ending) == ("run_out", "continue")
    assert (document.undo_stack.count(), document.undo_stack.undoText()) == (1, "import")
    document.undo_stack.undo()
    assert document.scenario == before


def test_cancel_changes_nothing_even_while_the_file_is_being_read(actions, document, dialogs, file_of):
    dialogs.answer("Cancel")
    actions.open_table(file_of("item,stock\n" + "".join(f"{n:05},1\n" for n in range(20_000))))
    assert document.undo_stack.count() == 0


def test_header_row_layout_and_meanings_can_be_corrected(preview):
    planner = preview(f"item,{COSTS}\nx,a,b,c\nsmall,1,2,7\nlarge,3,4,8")
    planner.find("Forecast", QRadioButton).click()
    planner.wait()
    planner.find("Header row", QSpinBox).setValue(2)
    planner.wait()
    assert planner.meanings == ["Item id", "Forecast", "Forecast", "Forecast"]
    planner.find("Cells", QTableView).selectColumn(3)
    planner.choose("Column holds", "On hand")
    assert planner.meanings == ["Item id", "Forecast", "Forecast", "On hand"]
    assert [(i.id, i.demand.mean, i.on_hand) for i in planner.dialog.scenario.items] == [
        ("small", (1, 2), 7),
        ("large", (3, 4), 8),
    ]
    planner.choose("Layout", "Items across")
    assert [(i.id, i.demand.mean) for i in planner.dialog.scenario.items] == [
        ("a", (1, 3)),
        ("b", (2, 4)),
        ("c", (7, 8)),
    ]


def test_import_waits_for_the_preview_and_for_a_mistyped_number(preview, visible_text):
    planner = preview(f"item,{COSTS},{WEEKS}\nA,9,1,5,3,4")
    assert planner.ready
    assert "1 item · 2 weeks from 4 Jan 2027" in visible_text(planner.dialog)
    planner.type("Keep at most", "1")
    assert not planner.ready
    planner.wait()
    assert planner.ready
    assert planner.dialog.scenario.items[0].demand.mean == (3,)
    planner.type("Lead time", "soon")
    planner.wait()
    assert not planner.ready
    assert "Lead time: “soon” is not a number" in visible_text(planner.dialog)


def test_a_finding_leads_to_its_cells_and_bad_items_can_be_left_out(preview, qtbot, click):
    planner = preview(f"item,{COSTS},{WEEKS}\nA,9,1,5,-3,-4\nB,9,1,5,oops,4")
    assert planner.findings == [
        "Cell E3: Item “B”: “oops” is not a number.",
        "Cells E2, F2: A negative forecast is read as 0.",
    ]
    listing, cells = planner.find("Findings", QListWidget), planner.find("Cells", QTableView)
    listing.setCurrentRow(1)
    assert cells.currentIndex().data() == "-3"
    qtbot.keyClick(listing, Qt.Key.Key_Return)
    assert cells.currentIndex().data() == "-4"
    click(planner.dialog, "Leave out items with bad cells")
    planner.wait()
    assert planner.result == [["A", "9", "1", "5", "1", "0", "0"]]


def test_ambiguous_numbers_are_settled_in_the_dialog(preview):
    planner = preview(f"item,{COSTS},W1\nA,9,1,5,X".replace(",", "\t").replace("X", "1,234"))
    assert "ambiguous" in planner.findings[0]
    planner.choose("Decimal mark", "Comma (1,5)")
    assert planner.result[0][-1] == "1.234"


def test_another_sheet_can_be_chosen(preview):
    planner = preview(template_bytes(), "plan.xlsx")
    assert planner.ready
    planner.choose("Sheet", "Help")
    assert not planner.ready
    planner.choose("Sheet", "Forecast")
    assert [row[0] for row in planner.result] == ["00417", "00522"]


def test_a_file_that_cannot_be_read_says_why(preview):
    planner = preview(b"PK\x03\x04 cut off", "plan.xlsx")
    assert planner.findings == ["The workbook is damaged or cut off, or the file is not a workbook."]
    assert not planner.ready


def test_the_template_is_saved_from_the_menu(actions, dialogs, trigger, tmp_path):
    dialogs.choose_file(tmp_path / "mine")
    trigger(actions, "Save Import Template")
    assert len(import_table(tmp_path / "mine.xlsx").scenario.items) == 2


def test_the_interval_is_offered_only_for_a_sheet_with_bounds(preview):
    def offered(content):
        fields = preview(content).find("Reading the cells").parent().findChildren(QLineEdit)
        return "Bounds cover" in [field.accessibleName() for field in fields if field.isVisible()]

    assert offered("ds,yhat,yhat_lower,yhat_upper\n2027-01-04,10,8,12\n")
    assert not offered(f"item,{WEEKS}\nA,1,2\n")


def test_the_role_is_asked_first_and_the_changes_are_shown(preview, document, visible_text):
    before = document.scenario.items[0]
    planner = preview("SKU,Quantity\n00417,40")
    assert planner.find("Stock", QRadioButton).isChecked() and planner.ready
    assert "A guess: please check it" in visible_text(planner.dialog)
    assert f"Stock changed: 1 (00417 from {before.on_hand} to 40)" in visible_text(planner.dialog)
    assert planner.dialog.scenario.items[0] == before.edited(on_hand=40)


def test_past_dates_suggest_a_sales_history(preview, visible_text):
    planner = preview(f"item,{COSTS},2020-01,2020-02,2020-03\nA,9,1,5,4,4,4")
    assert planner.find("Sales history", QRadioButton).isChecked()
    assert "3 months of sales · forecast from Apr 2020" in visible_text(planner.dialog)
    assert planner.meanings[-1] == "Sold"


def test_rows_are_chosen_by_a_label(preview, click):
    planner = preview(f"item,Measure,{COSTS},{WEEKS}\nA,Plan,9,1,5,3,4\nA,Receipts,9,1,5,60,0")
    assert not planner.ready
    cells = planner.find("Cells", QTableView)
    cells.setCurrentIndex(cells.model().index(1, 1))
    click(planner.dialog, "Read Only Rows with “Plan”")
    planner.wait()
    assert planner.result[0][-2:] == ["3", "4"]


def test_questions_are_answered_with_buttons_and_the_sum_follows(preview):
    lines = (f"2020-01-{day:02},A,4,3,{status}" for day in (6, 13) for status in ("Paid", "Z9", "Void"))
    planner = preview("\n".join(["Date,SKU,Qty ordered,Qty shipped,Status", *lines]))
    assert planner.find("Question").text().startswith("Any of these could be “Sold”")
    for answer in ("Qty ordered (4)", "Leave “Z9” out"):
        planner.find(answer, QAbstractButton).click()
        planner.wait()
    total = planner.find("Check against your system").toPlainText
    assert "Lines: 6 read, 2 counted" in total() and "Units: 8\n" in total()
    tabs = planner.dialog.findChild(QTabWidget)
    tabs.setCurrentIndex(2)
    planner.choose("“Z9” counts as", "Counted")
    assert "Units: 16\n" in total()


@pytest.mark.parametrize(("typed", "cost"), [("", 40), ("55", 55)])
def test_a_scenario_from_sales_starts_with_extra_orders_at_twice_the_order_cost(preview, typed, cost):
    lines = (f"{id},2026-03-{day:02},{day}" for day in (2, 9, 16, 23, 30) for id in ("Tea", "Rice"))
    planner = preview("\n".join(["item,date,sold", *lines]), "sales.csv")
    for label, text in (
        ("Order cost", "20"),
        ("Holding cost", "1"),
        ("Shortage cost", "9"),
        ("Extra order cost", typed),
    ):
        planner.type(label, text)
    planner.wait()
    assert [item.costs.extra_order for item in planner.dialog.scenario.items] == [cost, cost]
