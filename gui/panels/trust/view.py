"""The "What if" tab. A question is worked out only while it is on show, and its answer is kept."""

from collections.abc import Hashable
from typing import Any

from PySide6.QtGui import QGuiApplication, QHideEvent, QShowEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QProgressBar, QPushButton, QVBoxLayout, QWidget

from engine.analysis.accuracy import accuracy
from engine.analysis.curves import Curves
from engine.tables.clipboard import block_text
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import tr, translated
from gui.panels.trust.actuals_sheet import ActualsSheet
from gui.panels.trust.answers import Answer, Subject
from gui.panels.trust.chart_view import ChartView, figures
from gui.panels.trust.questions import QUESTIONS, REPLAY, TRACK_RECORD, WhatIfQuestion
from gui.panels.trust.spread_offer import SpreadOffer
from gui.widgets.notice import Notice
from gui.widgets.sheet import SheetView

# For each plan of a chart, which has some twenty of them.
SECONDS_A_PLAN = 1.0
KEPT_ANSWERS = 64


class TrustView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._kept: dict[Hashable, Any] = {}
        # What is being worked out, or was stopped, and how far it has come.
        self._key: Hashable = None
        self._so_far: Any = None
        self._stopped = False
        self._task = Task(self)
        self._questions = QComboBox(maxVisibleItems=len(QUESTIONS))
        self._questions.setAccessibleName(tr("Question"))
        self._questions.addItems([translated(question.title) for question in QUESTIONS])
        self._progress = QProgressBar(textVisible=False)
        self._progress.setAccessibleName(tr("Points worked out"))
        self._stop = QPushButton(tr("Stop"))
        self._stop.clicked.connect(self._stop_work)
        self._restart = QPushButton(tr("Start again"))
        self._restart.clicked.connect(self._start_again)
        self._copy = QPushButton(tr("Copy figures"))
        self._copy.clicked.connect(self._copy_figures)
        self._sentence = plain_label(wrap=True)
        self._notes = plain_label(wrap=True, muted=True)
        self._notice = Notice()
        self._charts = (ChartView(tr("What-if chart")), ChartView(tr("Second what-if chart")))
        self._actuals = ActualsSheet(document, self)
        self._actuals_view = SheetView(self._actuals, tr("Actual demand"))
        self._offer = SpreadOffer(document)
        self._lay_out()

        self._actuals.refused.connect(self._notice.show_error)
        self._task.progressed.connect(self._take_points)
        self._task.done.connect(self._take_answer)
        self._task.failed.connect(self._show_failure)
        self._task.running_changed.connect(self._show_progress)
        self._questions.currentIndexChanged.connect(self._change_subject)
        document.item_selected.connect(self._change_subject)
        document.results_changed.connect(self._follow_results)
        for signal in (document.scenario_changed, document.policy_selected, document.solving_changed):
            signal.connect(self._refresh)

    def _lay_out(self) -> None:
        self._progress.setMaximumSize(110, 10)
        self._actuals_view.horizontalHeader().setStretchLastSection(True)
        self._actuals_view.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 30)
        top, middle = QHBoxLayout(), QHBoxLayout()
        top.addWidget(self._questions)
        top.addStretch()
        for widget in (self._progress, self._stop, self._restart, self._copy):
            top.addWidget(widget)
        middle.addWidget(self._actuals_view)
        for chart in self._charts:
            middle.addWidget(chart, 1)
        middle.addStretch()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(top)
        layout.addWidget(self._sentence)
        layout.addLayout(middle, 1)
        for below in (self._notice, self._notes, self._offer):
            layout.addWidget(below)

    @property
    def _question(self) -> WhatIfQuestion:
        return QUESTIONS[self._questions.currentIndex()]

    def _subject(self) -> Subject:
        document, scenario = self._document, self._document.scenario
        plans = dict(document.result.plans) if document.result else {}
        policy = document.policy if document.policy in plans else next(iter(plans), document.policy)
        return Subject(
            scenario.standalone(document.item), plans, policy, scenario.calendar, scenario.currency
        )

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self._drop_work()

    def _follow_results(self, ids: set[str]) -> None:
        if self._document.item.id in ids:
            self._refresh()

    def _change_subject(self) -> None:
        self._notice.show_error("")
        self._show(Answer(""))
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        question = self._question
        self._actuals.refresh()
        self._actuals_view.setVisible(question is REPLAY)
        if question.needs != "nothing" and (reason := self._why_not_yet()):
            self._drop_work()
            waiting = self._document.solving and self._document.is_stale(self._document.item.id)
            self._show(Answer(reason), keep_charts=waiting)
            return
        subject = self._subject()
        key = (question, subject.item, *(subject.plans.values() if question.needs == "plans" else ()))
        if key in self._kept:
            self._drop_work()
            self._show_result(self._kept[key])
        elif key != self._key:
            self._key, self._so_far, self._stopped = key, None, False
            seconds = min(self._document.scenario.settings.time_limit or SECONDS_A_PLAN, SECONDS_A_PLAN)
            self._task.start(lambda job: question.work(subject, job.stop_rule(seconds), job.report))
            self._show(Answer(tr("Working it out…")), keep_charts=True)
        elif self._stopped and self._so_far is not None:
            self._show_result(self._so_far)
        self._show_progress()

    def _why_not_yet(self) -> str:
        document, result = self._document, self._document.result
        if result is None or document.is_stale(result.id):
            return tr("Waiting for the plans…") if document.solving else tr("This item is not planned yet.")
        if not result.plans:
            return tr("This item cannot be planned. {cause}", cause=translated(result.error or ""))
        return ""

    def _drop_work(self) -> None:
        self._task.abandon()
        self._key, self._so_far, self._stopped = None, None, False
        self._show_progress()

    def _stop_work(self) -> None:
        self._stopped = True
        self._task.cancel()

    def _start_again(self) -> None:
        self._drop_work()
        self._refresh()

    def _take_points(self, curves: Curves) -> None:
        self._so_far = curves
        answer = self._question.answer(self._subject(), curves)
        self._show(Answer(tr("Working it out…"), answer.charts, answer.notes))
        self._show_progress()

    def _take_answer(self, result: Any) -> None:
        self._so_far = result
        if not self._stopped:
            self._kept[self._key] = result
            if len(self._kept) > KEPT_ANSWERS:
                del self._kept[next(iter(self._kept))]
        self._show_result(result)

    def _show_failure(self, error: Exception) -> None:
        self._show(Answer(tr("This could not be worked out. {cause}", cause=translated(error))))

    def _show_result(self, result: Any) -> None:
        answer = self._question.answer(self._subject(), result)
        if self._stopped:
            answer = Answer(tr("Stopped before all was worked out."), answer.charts, answer.notes)
        self._show(answer)
        if self._question is TRACK_RECORD and (measured := accuracy(result)):
            self._offer.offer(measured.measured_spread)

    def _show(self, answer: Answer, *, keep_charts: bool = False) -> None:
        """Charts that are about to be drawn again are kept, so that the tab does not flash."""
        self._sentence.setText(answer.sentence)
        self._copy.setEnabled(bool(answer.charts))
        self._offer.offer(None)
        if not keep_charts:
            self._notes.setText(" ".join(answer.notes))
            for view, chart in zip(self._charts, (*answer.charts, None, None), strict=False):
                view.show_chart(chart)
                view.setVisible(chart is not None)

    def _show_progress(self) -> None:
        working = self._task.running and self._key is not None
        curves = self._so_far if isinstance(self._so_far, Curves) else None
        self._progress.setRange(0, curves.total if curves else 0)
        self._progress.setValue(curves.done if curves else 0)
        self._progress.setVisible(working)
        self._stop.setVisible(working)
        self._restart.setVisible(self._stopped and not working)

    def _copy_figures(self) -> None:
        rows = [row for view in self._charts if view.chart for row in (*figures(view.chart), [])]
        QGuiApplication.clipboard().setText(block_text(rows[:-1]))
        self._document.notify(tr("The chart's figures are on the clipboard."))
