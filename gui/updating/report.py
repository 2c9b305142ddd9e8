"""What an update would do: what does not add up, its questions, what changes, and the new products."""

from collections.abc import Iterable, Mapping, Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLabel, QListWidget, QListWidgetItem, QScrollArea, QWidget

from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.updating.deliveries import Question
from engine.updating.update import Update
from gui.core.controls import in_a_column, plain_label
from gui.core.days import length
from gui.core.text import money, number, period_unit, quantity, tr, translated
from gui.updating.source_row import kind_name
from gui.widgets.figure_table import FigureTable, Line
from gui.widgets.fold import Fold
from gui.widgets.notice import Notice

_ROWS_IN_SIGHT = 6


class UpdateReport(QScrollArea):
    # An item's id, and whether its deliveries have come.
    answered = Signal(str, bool)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setAccessibleName(tr("What changes"))
        self._doubts, self._changes, self._sums = Notice(), _text(), _text()
        self._questions = QListWidget()
        self._questions.setWordWrap(True)
        self._questions.setSpacing(1)
        self._questions.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._questions.setAccessibleName(tr("Deliveries that have come"))
        self._questions.itemChanged.connect(self._answer)
        self._asked: Sequence[Question] = ()
        self._new = FigureTable(tr("New products"), text_columns=(0, 1, 2))
        self._parts = {
            "doubts": _part(tr("What does not add up"), self._doubts),
            "questions": _part(tr("Have these deliveries come? Tick those that have"), self._questions),
            "changes": _part(tr("What changes"), self._changes),
            "new": _part(tr("New products"), self._new),
            "sums": Fold(tr("Check against your system"), self._sums, is_open=False),
        }
        column = in_a_column(*self._parts.values())
        column.addStretch(1)
        column.setSpacing(12)
        column.setContentsMargins(0, 6, 6, 0)
        self.setWidget(body := QWidget())
        body.setLayout(column)
        self.clear()

    def clear(self) -> None:
        for part in self._parts.values():
            part.hide()

    def show_update(self, update: Update, arrived: Mapping[str, bool]) -> None:
        warnings = [(kind, found) for kind, findings in update.warnings.items() for found in findings]
        unlikely = (
            f"{kind_name(kind)}: {translated(found.text)}" for kind, found in warnings if found.is_doubt
        )
        self._doubts.show_warning(_bullets([*update.doubts, *unlikely]))
        self._changes.setText(_bullets(update.changes))
        self._show_questions(update.questions, arrived)
        self._show_new(update.scenario, set(update.new_items))
        self._sums.setText("\n\n".join(_sums(update)))
        shown = {"doubts": self._doubts.text(), "questions": update.questions, "new": update.new_items}
        for name, part in self._parts.items():
            part.setVisible(bool((shown | {"sums": self._sums.text()}).get(name, True)))

    def _show_questions(self, questions: Sequence[Question], arrived: Mapping[str, bool]) -> None:
        if [each.text for each in questions] == [each.text for each in self._asked]:
            return
        self._asked = questions
        self._questions.clear()
        for question in questions:
            entry = QListWidgetItem(translated(question.text))
            has_come = arrived.get(question.item, question.assumed)
            entry.setCheckState(Qt.CheckState.Checked if has_come else Qt.CheckState.Unchecked)
            self._questions.addItem(entry)
        row = self._questions.sizeHintForRow(0) + 2
        self._questions.setFixedHeight(row * min(len(questions) + 1, _ROWS_IN_SIGHT) + 4)

    def _answer(self, entry: QListWidgetItem) -> None:
        question = self._asked[self._questions.row(entry)]
        self.answered.emit(question.item, entry.checkState() == Qt.CheckState.Checked)

    def _show_new(self, scenario: Scenario, ids: set[str]) -> None:
        headers = (
            *(tr("Item"), tr("Name"), tr("Supplier"), tr("Lead time"), tr("Unit cost"), tr("Stock")),
            tr("Forecast a {period}", period=period_unit(scenario.calendar)),
        )
        self._new.show_lines(headers, [_line(scenario, item) for item in scenario.items if item.id in ids])
        beyond = self._new.verticalHeader().defaultSectionSize() * max(len(ids) - _ROWS_IN_SIGHT, 0)
        self._new.setFixedHeight(self._new.full_height() - beyond)


def _line(scenario: Scenario, item: Item) -> Line:
    cost = item.costs.unit[0] if isinstance(item.costs.unit, tuple) else item.costs.unit
    return Line(
        (
            *(item.id, item.name, item.supplier or "", length(scenario.calendar, item.lead_time)),
            money(cost, scenario.currency) if cost else "",
            *(number(item.on_hand), quantity(item.demand.mean[0])),
        )
    )


def _sums(update: Update) -> Iterable[str]:
    for kind, tally in update.tallies.items():
        notes = (found.text for found in update.warnings.get(kind, ()) if not found.is_doubt)
        yield kind_name(kind) + "\n" + _bullets([*tally.sentences, *notes])


def _bullets(sentences: Iterable[str]) -> str:
    return "\n".join(f"•  {translated(sentence)}" for sentence in sentences)


def _text() -> QLabel:
    label = plain_label(wrap=True)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return label


def _part(title: str, body: QWidget) -> QWidget:
    part = QWidget()
    part.setLayout(in_a_column(plain_label(title, bold=True), body))
    return part
