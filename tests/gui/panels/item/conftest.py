import pytest
from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QGridLayout, QWidget

from gui.core.tasks import Task
from gui.panels.item.cards import PolicyCards
from gui.panels.item.plan_view import PlanView
from gui.panels.item.terms_panel import TermsPanel


@pytest.fixture
def views(qtbot, solved_document):
    """The cards, the plan and the terms of a solved item, laid out as in the window."""
    root = QWidget()
    root.plan = PlanView(solved_document)
    grid = QGridLayout(root)
    grid.addWidget(PolicyCards(solved_document), 0, 0)
    grid.addWidget(root.plan, 1, 0)
    grid.addWidget(TermsPanel(solved_document), 0, 1, 2, 1)
    grid.setColumnStretch(0, 1)
    grid.setRowStretch(1, 1)
    qtbot.addWidget(root)
    root.resize(1300, 720)
    with qtbot.waitActive(root):
        root.show()
    yield root
    for task in root.findChildren(Task):
        task.close()


class Sheet:
    """Works the demand table by its headings, with periods counted from 1."""

    def __init__(self, view):
        self.view, self.model = view, view.model()

    @property
    def headings(self):
        titles = (
            self.model.headerData(c, Qt.Orientation.Horizontal) for c in range(self.model.columnCount())
        )
        return [title.replace("\n", " ") for title in titles]

    def cell(self, heading, period):
        return self.model.index(period - 1, self.headings.index(heading))

    def column(self, heading):
        return [self.cell(heading, row + 1).data() for row in range(self.model.rowCount())]

    def select(self, heading, first, last=None, through=None):
        self.view.setFocus()
        self.view.setCurrentIndex(self.cell(heading, first))
        block = QItemSelection(self.cell(heading, first), self.cell(through or heading, last or first))
        self.view.selectionModel().select(block, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def keys(self, text):
        for character in text:
            QTest.keyClicks(QApplication.focusWidget(), character)

    def press(self, key, control=False):
        modifier = Qt.KeyboardModifier.ControlModifier if control else Qt.KeyboardModifier.NoModifier
        QTest.keyClick(QApplication.focusWidget(), key, modifier)
        QApplication.processEvents()

    def type(self, heading, period, text):
        self.select(heading, period)
        self.keys(text)
        self.press(Qt.Key.Key_Return)

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.view.setFocus()
        self.press(Qt.Key.Key_V, control=True)


@pytest.fixture
def sheet(views, find):
    return Sheet(find(views, "Demand table"))


@pytest.fixture
def enter(find):
    """enter(root, "Order cost", "120") types over a field and presses Enter; key=None only types."""

    def enter(root, label, text, key=Qt.Key.Key_Return):
        field = find(root, label)
        field.setFocus()
        QTest.keyClick(field, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        QTest.keyClick(field, Qt.Key.Key_Backspace)
        QTest.keyClicks(field, text)
        if key:
            QTest.keyClick(field, key)
        return field

    return enter
