"""Keeps the document's plans up to date: every edit is solved again in the worker thread."""

from collections import deque

from PySide6.QtCore import QObject, Signal

from engine.catalogue.planner import Planner, Progress
from engine.model.results import ItemResult, ScenarioResult, SupplierResult
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.tasks import Job, Task
from gui.core.text import tr, translated


class Solver(QObject):
    # Items done, and items in all.
    progressed = Signal(int, int)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        # Whether the last solve was cancelled, so that its plans may be missing or short of the best.
        self.stopped = False
        self._planner = Planner(cache=Preferences().cache_folder)
        self._news: deque[ItemResult | SupplierResult] = deque()
        self._first: str | None = None
        self._task = Task(self)
        self._task.progressed.connect(self._show_progress)
        self._task.done.connect(self._show_answer)
        self._task.failed.connect(self._show_failure)
        self._task.running_changed.connect(document.set_solving)
        document.scenario_changed.connect(self._follow_edit)
        document.item_selected.connect(self._hurry)

    def solve(self) -> None:
        scenario, first = self._document.scenario, self._document.item.id
        # Each solve has its own queue, so what an older one still reports is never read.
        news = self._news = deque()
        self.stopped, self._first = False, first
        policy = self._document.policy

        def plan(job: Job) -> ScenarioResult:
            is_awaited = True

            def report(progress: Progress) -> None:
                nonlocal is_awaited
                news.extend((*progress.items, *progress.suppliers))
                job.report((progress.done, progress.total))
                if is_awaited and any(new.id == first and policy in new.plans for new in progress.items):
                    is_awaited = False
                    job.let_window_draw()

            job.let_window_draw()
            return self._planner.plan(
                scenario, stop=job.stop_rule(), first=first, hurry=policy, progress=report
            )

        self._task.start(plan)

    def cancel(self) -> None:
        """Stop, and keep the best plans so far."""
        if self._task.running:
            self.stopped = True
            self._task.cancel()

    def close(self) -> None:
        self._task.close()
        self._planner.close()

    def _follow_edit(self) -> None:
        if not self._document.only_notes_changed:
            self.solve()

    def _hurry(self, id: str) -> None:
        """An item that is selected while it waits goes to the front."""
        waiting = self._document.result_of(id) is None or self._document.is_stale(id)
        if waiting and id != self._first and self._task.running and not self.stopped:
            self.solve()

    def _show_progress(self, counts: tuple[int, int]) -> None:
        news = [self._news.popleft() for _ in range(len(self._news))]
        items = (new for new in news if isinstance(new, ItemResult) and not self._would_blank_the_plan(new))
        self._document.show_results(items, {new.id: new for new in news if isinstance(new, SupplierResult)})
        self.progressed.emit(*counts)

    def _would_blank_the_plan(self, result: ItemResult) -> bool:
        """Policies are solved in turn. The stale plan stays on show until its own successor is there."""
        document = self._document
        on_show = result.id == document.item.id and document.plan is not None
        return on_show and result.error is None and document.policy not in result.plans

    def _show_failure(self, error: Exception) -> None:
        self.stopped = True
        self._document.notify(tr("Solving failed: {cause}", cause=translated(error)))

    def _show_answer(self, answer: ScenarioResult) -> None:
        self._document.show_results(answer.items.values(), answer.suppliers)
