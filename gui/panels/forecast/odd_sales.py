"""Points out odd sales one at a time, each with its answers. It takes no room while there are none."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from engine.forecasting.questions import OddityQuestion, questions
from engine.model.item import Item
from gui.core.controls import button, in_a_row
from gui.core.document import Document
from gui.core.text import tr, translated
from gui.panels.forecast.editor import SalesEditor
from gui.widgets.notice import Notice


class OddSales(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._editor = document, SalesEditor(document, self)
        self._questions: list[OddityQuestion] = []
        self._place, self._text = 0, Notice()
        self._answers = [button("", partial(self._answer, number)) for number in range(2)]
        self._next = button("", lambda: self._show(self._place + 1))
        self.setLayout(row := in_a_row((self._text, 1), *self._answers, self._next))
        row.setContentsMargins(0, 0, 0, 0)
        self._editor.finished.connect(lambda: self._show(self._place))
        self.hide()

    def ask_about(self, items: Sequence[Item]) -> None:
        self._questions = questions(items, self._document.scenario.calendar)
        self._show(self._place)

    def _show(self, place: int) -> None:
        count = len(self._questions)
        self._place = place if place < count else 0
        self.setVisible(count > 0)
        if not count:
            return
        question = self._questions[self._place]
        self._text.show_warning(translated(question.text))
        for answer, words in zip(self._answers, question.answers.values(), strict=True):
            answer.setText(translated(words))
            answer.setEnabled(True)
        self._next.setText(tr("Next ({place:,} of {count:,})", place=self._place + 1, count=count))
        self._next.setVisible(count > 1)

    def _answer(self, number: int) -> None:
        question = self._questions[self._place]
        for answer in self._answers:
            answer.setEnabled(False)
        # The item may have been edited since the question was put.
        item = self._document.item_of(question.item.id) or question.item
        answered = OddityQuestion(item, question.oddity, question.calendar).answered(
            list(question.answers)[number]
        )
        self._editor.change(tr("marking a period"), [answered])
