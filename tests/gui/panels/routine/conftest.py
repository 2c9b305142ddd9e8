import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from engine.model.scenario import Scenario


@pytest.fixture
def scenario():
    """Each item needs 10 a week for certain. A and C order for two weeks at a time, and B has enough."""
    terms = {"demand": {"mean": [10] * 6, "sd": 0}, "costs": {"order": 25, "holding": 1, "shortage": 100}}
    return Scenario(
        calendar={"start": "2027-01-04"},
        suppliers=[{"id": "Mill"}],
        items=[
            {"id": "00417", "name": "<b>Linen", **terms},
            {"id": "B", "on_hand": 20, **terms},
            {"id": "C", "supplier": "Mill", "lead_time": 2, "on_hand": 20, **terms},
        ],
    )


class Sheet:
    """Works a table by its headings, with the keyboard."""

    def __init__(self, qtbot, table):
        self.qtbot, self.table, self.model = qtbot, table, table.model()

    def _index(self, row, heading):
        columns = range(self.model.columnCount())
        headings = [self.model.headerData(column, Qt.Orientation.Horizontal) for column in columns]
        return self.model.index(row, [each.replace("\n", " ") for each in headings].index(heading))

    def column(self, heading):
        return [self._index(row, heading).data() for row in range(self.model.rowCount())]

    def paste(self, heading, text, row=0):
        self.table.setCurrentIndex(self._index(row, heading))
        QApplication.clipboard().setText(text)
        self.qtbot.keyClick(self.table, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)

    def start_typing(self, heading, row, text):
        self.table.setCurrentIndex(self._index(row, heading))
        self.qtbot.keyClick(self.table, text[0])
        editor = self.table.indexWidget(self.table.currentIndex())
        self.qtbot.keyClicks(editor, text[1:])
        return editor

    def type(self, heading, row, text):
        self.qtbot.keyClick(self.start_typing(heading, row, text), Qt.Key.Key_Return)
        QApplication.processEvents()


@pytest.fixture
def sheet_in(qtbot, find):
    return lambda root, label: Sheet(qtbot, find(root, label))
