"""The grid of all items, worked as a spreadsheet is."""

import pytest
from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTabBar

from engine import Scenario
from engine.importing.grid_workbook import EditedGrid, grid_workbook
from engine.importing.importer import import_table
from engine.importing.table_file import TableFile
from engine.tables.findings import Findings
from engine.tables.options import ImportOptions
from engine.terms.item_terms import TERMS
from gui.core.document import Document
from gui.core.text import speaking, translated
from gui.panels.grid.columns import all_columns
from gui.panels.grid.model import heading
from gui.panels.grid.page import GridPage

CONTROL = Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def scenario():
    terms = {"demand": {"mean": [5, 5]}, "costs": {"order": 10, "holding": 0.5041 / 52, "shortage": 4}}
    return Scenario(
        calendar={"start": "2027-01-04"},
        suppliers=[{"id": "Mill", "lead_time": 3}],
        items=[
            terms | {"id": "A10", "name": "Linen", "group": "Cloth", "on_hand": 30},
            terms | {"id": "A2", "name": "=Işık", "on_hand": 4, "costs": terms["costs"] | {"order": [1, 2]}},
            terms | {"id": "007", "group": "Cloth", "on_hand": 100},
        ],
    )


class Grid:
    def __init__(self, page, find):
        self.page, self.view, self.model, self._find = page, page.table, page.table.model(), find

    def place(self, title):
        return [column.title for column in self.model.columns].index(title)

    def column(self, title):
        return [self.model.index(row, self.place(title)).data() for row in range(self.model.rowCount())]

    def select(self, title, first, last=None):
        top, bottom = (self.model.index(row, self.place(title)) for row in (first, last or first))
        self.view.setFocus()
        self.view.setCurrentIndex(top)
        self.view.selectionModel().select(
            QItemSelection(top, bottom), QItemSelectionModel.SelectionFlag.Select
        )

    def type(self, *texts):
        for text in texts:
            for letter in text:
                QTest.keyClicks(QApplication.focusWidget(), letter)
            QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Return)

    def paste(self, text):
        QApplication.clipboard().setText(text)
        QTest.keyClick(self.view, Qt.Key.Key_V, CONTROL)

    def filter(self, title, text):
        field = self._find(self.page, f"Filter by {title}")
        field.setText(text)
        QTest.keyClick(field, Qt.Key.Key_Return)


@pytest.fixture
def grid(qtbot, document, find):
    qtbot.addWidget(page := GridPage(document))
    page.resize(1300, 400)
    with qtbot.waitActive(page):
        page.show()
    return Grid(page, find)


def test_every_declared_term_is_a_column(document):
    assert TERMS.keys() - all_columns(document).keys() == {"current_rule"}


def test_typing_runs_down_a_column_and_stops_at_its_end(grid, document, visible_text):
    grid.select("Supplier", 1)
    grid.type("mill", "Works", "Overrun")
    assert [(item.supplier, item.lead_time) for item in document.scenario.items] == [
        (None, 0),
        ("Mill", 3),
        ("Works", 0),
    ]
    assert "That was the last row" in visible_text(grid.page)
    document.undo_stack.undo()
    assert grid.column("Supplier") == ["", "Mill", ""]


@pytest.mark.parametrize(
    ("title", "typed", "ids"),
    [
        ("On hand", ">10", ["A10", "007"]),
        ("On hand", "4..30", ["A10", "A2"]),
        ("Name", "isik", ["A2"]),
        ("Group", "=", ["A2"]),
        ("Group", "<>cloth", ["A2"]),
        ("Holding cost", "0,00969", ["A10", "A2", "007"]),
    ],
)
def test_filters(grid, title, typed, ids):
    grid.filter(title, typed)
    assert grid.column("Item id") == ids


def test_fill_down_follows_the_sorted_and_filtered_rows_in_one_step(grid, document):
    grid.view.header.setSortIndicator(grid.place("On hand"), Qt.SortOrder.DescendingOrder)
    grid.filter("Group", "cloth")
    grid.select("On hand", 0, 1)
    QTest.keyClick(grid.view, Qt.Key.Key_D, CONTROL)
    assert [item.on_hand for item in document.scenario.items] == [100, 4, 100]
    assert (grid.column("Item id"), document.undo_stack.count()) == (["007", "A10"], 1)


def test_copying_all_and_pasting_it_back_changes_nothing(grid, document, trigger, visible_text):
    grid.page._choose(list(all_columns(document)))
    grid.view.selectAll()
    trigger(grid.view, "Copy with Headings")
    grid.view.paste()
    assert (document.undo_stack.count(), grid.model.problem) == (0, "")


def test_a_block_goes_by_its_ids_and_headings_or_else_by_its_place(grid, document):
    grid.select("Name", 0)
    grid.paste("Linen, 2 m\nLamp, red\n")
    grid.paste("Lead time\tItem id\n4\t007\n2\tA10\n")
    assert [(i.name, i.lead_time) for i in document.scenario.items] == [
        ("Linen, 2 m", 2),
        ("Lamp, red", 0),
        ("", 4),
    ]


def test_a_bad_cell_is_named_and_nothing_is_pasted(grid, document, visible_text):
    grid.select("Lead time", 0)
    grid.paste("1\nsoon\n")
    assert "Item “A2”: Lead time: “soon” is not a number" in visible_text(grid.page)
    assert document.undo_stack.count() == 0


def test_chosen_columns_are_remembered_and_exported(qtbot, grid, document, dialogs, click, trigger, tmp_path):
    grid.page._menu.aboutToShow.emit()
    trigger(grid.page._menu, "Discontinued")
    grid.select("Discontinued", 0)
    grid.type("sell")
    assert document.scenario.items[0].discontinued
    qtbot.addWidget(again := GridPage(Document(document.scenario)))
    again.show()
    assert again.table.model().columns[-1].title == "Discontinued"
    dialogs.choose_file(tmp_path / "items.xlsx")
    click(grid.page, "Export")
    qtbot.waitUntil((tmp_path / "items.xlsx").exists)
    assert import_table(tmp_path / "items.xlsx", into=document.scenario).scenario == document.scenario


def test_the_items_page_turns_to_the_grid_and_back_to_the_item(window, trigger, find):
    trigger(window, "All in a Grid")
    table = find(window, "All items and their terms")
    table.setCurrentIndex(table.model().index(2, 0))
    find(window, "View of the items", QTabBar).setCurrentIndex(0)
    assert (window.workspace.isVisible(), window.document.item.id) == (True, "007")


@pytest.mark.parametrize("language", ["en", "tr"])
def test_an_exported_heading_names_its_own_term_or_none(document, language):
    with speaking(language):
        columns = all_columns(document).values()
        content = grid_workbook(
            document.scenario.items,
            [c.term or (heading(c), c.cell) for c in columns],
            document.scenario.calendar,
            translated,
        )
    sheet = TableFile(content, "").cells("Items" if language == "en" else "Ürünler", Findings())
    read = EditedGrid(sheet, 0, document.scenario, ImportOptions(), Findings())
    editable = [
        (n, c.term) for n, c in enumerate(columns) if c.key == "id" or (c.is_editable and c.term.in_sheets)
    ]
    assert (list(read.terms.items()), read.scenario()) == (editable, document.scenario)
