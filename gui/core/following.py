"""Keeps something that is worked out from all the plans up to date, without holding up the window."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import QEvent, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from engine.model.plan import Plan
from gui.core.document import Document
from gui.core.tasks import Job, Task

SOON_MS, WHILE_SOLVING_MS = 30, 1_500


def settled_plans(document: Document) -> Mapping[str, Plan]:
    return {item.id: plan for item in document.scenario.items if (plan := document.settled_plan(item))}


class Follower(QObject):
    """Runs what `prepare` returns in a thread, whenever the plans have changed and `viewer` is shown.

    While planning goes on it runs now and then, so that a view fills in.
    """

    # What the work returned, for the scenario and the policy as they are now.
    answered = Signal(object)
    # The last answer no longer holds.
    outdated = Signal()

    def __init__(
        self,
        document: Document,
        viewer: QWidget,
        prepare: Callable[[], Callable[[Job], object]],
        *,
        follows_notes: bool = True,
    ) -> None:
        super().__init__(viewer)
        self._document, self._viewer, self._prepare = document, viewer, prepare
        self._is_due, self._follows_notes = True, follows_notes
        self._task = Task(self)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._start)
        self._task.done.connect(self.answered)
        self._task.running_changed.connect(self._rest)
        document.scenario_changed.connect(self._follow_edit)
        document.policy_selected.connect(self._outdate)
        document.results_changed.connect(self._notice)
        document.solving_changed.connect(self._notice)
        viewer.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self._timer.start(0)
        return False

    def _follow_edit(self) -> None:
        if self._follows_notes or not self._document.only_notes_changed:
            self._outdate()

    def _outdate(self) -> None:
        self._task.abandon()
        self._is_due = True
        self.outdated.emit()
        self._timer.start(SOON_MS)

    def _notice(self) -> None:
        self._is_due = True
        self._schedule()

    def _rest(self) -> None:
        """The wait counts from the end of the work, or slow work would never leave the solver its turn."""
        self._timer.stop()
        self._schedule()

    def _schedule(self) -> None:
        if not self._document.solving:
            self._timer.start(SOON_MS)
        elif not self._timer.isActive():
            self._timer.start(WHILE_SOLVING_MS)

    def _start(self) -> None:
        if self._is_due and self._viewer.isVisible() and not self._task.running:
            self._is_due = False
            self._task.start(self._prepare())
