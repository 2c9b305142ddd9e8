import pytest
from PySide6.QtWidgets import QProgressBar, QTableView, QTabWidget, QWidget

from engine.study import paper
from gui.study.actions import StudyActions


@pytest.fixture
def actions(qtbot, document):
    window = QWidget()
    qtbot.addWidget(window)
    yield StudyActions(document, window)


def test_the_study_is_recomputed_beside_the_printed_figures(
    qtbot, actions, trigger, dialogs, find, click, visible_text, monkeypatch
):
    few = paper.cases()[:3]
    monkeypatch.setattr(paper, "cases", lambda: few)

    def read(dialog):
        qtbot.waitUntil(
            lambda: "3 of 3 calendars are proven optimal." in visible_text(dialog), timeout=60_000
        )
        assert find(dialog, "Progress of the study", QProgressBar).text() == "3 / 3"
        cases = find(dialog, "The cases", QTableView).model()
        assert [cases.index(0, column).data() for column in (0, 4, 5)] == ["D1", "1,630", "1,630.9"]
        dialog.findChild(QTabWidget).setCurrentIndex(2)
        assert find(dialog, "Table 3: Order cost", QTableView).model().index(0, 1).data() == "1.77%"
        keys = find(dialog, "Table 3: gap by order cost").legend.keys
        assert [key.label for key in keys] == ["Printed in the paper", "Recomputed here"]
        click(dialog, "Close")

    dialogs.expect(read)
    trigger(actions, "The Paper's Study")


def test_cancel_stops_the_study(qtbot, actions, trigger, dialogs, find, click, visible_text):
    def cancel(dialog):
        click(dialog, "Cancel")
        qtbot.waitUntil(find(dialog, "Recompute").isEnabled, timeout=60_000)
        assert "No case was finished." in visible_text(dialog) or "incomplete" in visible_text(dialog)
        click(dialog, "Close")

    dialogs.expect(cancel)
    trigger(actions, "The Paper's Study")
