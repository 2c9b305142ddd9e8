"""Each status, type, unit or currency in the sheet, with its lines and units, and what it counts as."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from engine.importing.layout import Layout, LineLabel
from engine.tables.findings import ANY_NUMBER
from engine.tables.sheet import excerpt, text_of
from gui.core.text import number, tr
from gui.importing.cells_model import RIGHT
from gui.importing.fields import choice_of, select
from gui.importing.question_bar import ask_number
from gui.widgets.choice import Choice

_MOST_LABELS = 200


class LabelsPage(QTableWidget):
    # As `QuestionBar.answered`.
    answered = Signal(str, object)

    def __init__(self) -> None:
        super().__init__(0, 5)
        self.setAccessibleName(tr("Which lines count"))
        self.setHorizontalHeaderLabels([tr("Column"), tr("Label"), tr("Lines"), tr("Units"), tr("Counts as")])
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)

    def show_labels(self, layout: Layout | None) -> None:
        labels = layout.labels[:_MOST_LABELS] if layout else ()
        for box in self.findChildren(Choice):
            box.hide()
        self.setRowCount(len(labels))
        for row, label in enumerate(labels):
            assert layout
            meaning = layout.meanings[label.column]
            units = "" if meaning == "currency" else number(label.units, 2, trim=True)
            texts = (layout.surveyed[label.column].title, excerpt(label.label), number(label.lines), units)
            for column, text in enumerate(texts):
                self.setItem(row, column, cell := QTableWidgetItem(text))
                if column > 1:
                    cell.setTextAlignment(RIGHT)
            box = choice_of(_effects(label, meaning, layout.role == "history"))
            box.setPlaceholderText(tr("Choose…"))
            box.setAccessibleName(tr("“{label}” counts as", label=excerpt(label.label)))
            select(box, "count" if label.effect == 1 else label.effect)
            box.activated.connect(partial(self._pick, box, label))
            self.setCellWidget(row, 4, box)

    def _pick(self, box: Choice, label: LineLabel, _: int) -> None:
        effect = box.currentData()
        if effect == ANY_NUMBER and (effect := ask_number(self, excerpt(label.label))) is None:
            return select(box, label.effect)
        self.answered.emit("lines", (label.column, text_of(label.label), effect))


def _effects(label: LineLabel, meaning: str, of_sales: bool) -> dict[object, str]:
    effects: dict[object, str] = {}
    if meaning in ("uom", "currency"):
        effects["count"] = tr("As it is")
        if meaning == "uom":
            effects["pack"] = tr("The item's pack")
        if isinstance(label.effect, float) and label.effect != 1:
            effects[label.effect] = "× " + number(label.effect, 6, trim=True)
        effects[ANY_NUMBER] = tr("Times a number…")
    else:
        effects["count"] = tr("Counted")
        if of_sales:
            effects["return"] = tr("A return")
    effects["skip"] = tr("Left out")
    return effects
