"""Says at what review cost min-max stops being the cheaper. The search runs only while this is shown."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QLabel

from engine.analysis.comparison import BreakEven, break_even
from engine.messages import InputError
from engine.model.item import Item
from engine.model.plan import Method
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import money, tr, translated

Question = tuple[Item, Method, float | None]


class BreakEvenLine(QLabel):
    def __init__(self, document: Document) -> None:
        super().__init__(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self._document = document
        self._question: Question | None = None
        self._answer: BreakEven | InputError | None = None
        self._task = Task(self)
        self._task.done.connect(self._take)
        self._task.failed.connect(self._take)
        for signal in (document.scenario_changed, document.item_selected, document.results_changed):
            signal.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        if self._answer is None:
            self._drop()

    def _drop(self) -> None:
        self._task.abandon()
        self._question = self._answer = None

    def _refresh(self) -> None:
        document = self._document
        if not self.isVisible():
            return
        if document.result is None or document.is_stale(document.item.id) or document.result.error:
            self._task.abandon()
            if self._answer is None:
                self._question = None
            # A stale sentence stays, greyed, so that the view does not jump with each edit.
            self.setEnabled(False)
            if not document.is_stale(document.item.id):
                self.setText("")
            return
        self.setEnabled(True)
        settings, item = document.scenario.settings, document.scenario.standalone(document.item)
        # The answer does not depend on the review cost of today, so trying it out starts no new search.
        item, method, limit = (
            item.edited(costs=item.costs.edited(review=0)),
            settings.method,
            settings.time_limit,
        )
        if (item, method, limit) != self._question:
            self._question, self._answer = (item, method, limit), None
            self._task.start(lambda job: break_even(item, method=method, stop=job.stop_rule(limit)))
        self._say()

    def _take(self, answer: BreakEven | InputError | None) -> None:
        self._answer = answer
        self._say()

    def _say(self) -> None:
        if self._answer is None:
            self.setText(tr("Finding the review cost at which min-max stops being the cheaper…"))
            return
        if isinstance(self._answer, InputError):
            self.setText(translated(self._answer))
            return
        sentences = [self._verdict(self._answer)]
        if not self._answer.proven:
            sentences.append(tr("This is an estimate, from plans that are not all proven optimal."))
        if self._document.item.supplier:
            sentences.append(tr("This holds for the item alone, without its supplier's shared dates."))
        self.setText(" ".join(sentences))

    def _verdict(self, answer: BreakEven) -> str:
        if answer.review_cost is None:
            return tr("Min-max stays the cheaper at any review cost: a calendar saves it no counts.")
        if answer.review_cost == 0:
            return tr("The fixed calendar is no dearer than min-max, even if counting the stock is free.")
        decimals = 4 if answer.review_cost < 0.1 else None
        return tr(
            "Min-max is the cheaper while one count of the stock (the review cost) costs less than {cost}. "
            "Above that, the fixed calendar is.",
            cost=money(answer.review_cost, self._document.scenario.currency, decimals=decimals),
        )
