import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTableView

from engine import Scenario
from gui.panels.catalogue.item_list import ItemList


@pytest.fixture
def scenario():
    """Ten a week for certain. In the order entered: at ease, to order, short, failed."""
    demand = {"distribution": "normal", "mean": [10] * 6, "sd": 0}
    shared = {"demand": demand, "costs": {"order": 1, "holding": 1, "shortage": 50}}
    return Scenario(
        calendar={"start": "2027-01-04", "period": "week"},
        items=[
            {"id": "A10", "name": "Işık <b>lamp", "on_hand": 30, **shared},
            {"id": "A2", "name": "Linen", "current_rule": {"s": 5, "S": 30}, **shared},
            {"id": "B", "name": "Cotton", "on_hand": 15, "lead_time": 2, **shared},
            {"id": "C", "name": "Wool", "min_order": 50, "max_order": 10, **shared},
        ],
    )


@pytest.fixture
def item_list(qtbot, document, solve, visible_text):
    view = ItemList(document)
    qtbot.addWidget(view)
    view.resize(270, 500)
    # Away from the pointer, under which rows would not move.
    view.move(300, 100)
    view.show()
    solve(document)
    qtbot.waitUntil(lambda: "3 of 4 items" in visible_text(view))
    return view


@pytest.fixture
def rows(item_list, find):
    return find(item_list, "Items", QTableView)


@pytest.fixture
def listed(rows):
    """listed(): what a screen reader would say of each row."""
    model = rows.model()
    return lambda: [
        model.index(row).data(Qt.ItemDataRole.AccessibleTextRole) for row in range(model.rowCount())
    ]


@pytest.fixture
def listed_ids(listed):
    return lambda: [text.split(",")[0].split()[0] for text in listed()]


@pytest.fixture
def click_row(qtbot, rows):
    def click_row(row, modifier=Qt.KeyboardModifier.NoModifier):
        centre = rows.visualRect(rows.model().index(row)).center()
        qtbot.mouseClick(rows.viewport(), Qt.MouseButton.LeftButton, modifier, centre)

    return click_row


@pytest.fixture
def cells(find):
    """cells(root, "Totals by policy"): a table's rows, by their first cells."""

    def cells(root, label):
        model = find(root, label, QTableView).model()
        table = [
            [model.index(r, c).data() for c in range(model.columnCount())] for r in range(model.rowCount())
        ]
        return {row[0]: row[1:] for row in table}

    return cells
