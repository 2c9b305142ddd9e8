import threading
import time

import pytest
import shiboken6
from PySide6.QtCore import QObject

from engine.messages import InputError
from gui.core.tasks import Task


@pytest.fixture
def owner():
    return QObject()


def until_cancelled(job):
    job.report("started")
    while not job.cancelled():
        time.sleep(0.001)
    return "best so far"


def test_work_runs_on_another_thread(qtbot, owner):
    task = Task(owner)
    with qtbot.waitSignal(task.done) as done:
        task.start(lambda job: threading.get_ident())
    assert done.args[0] != threading.get_ident()
    assert not task.running


def test_cancel_keeps_the_best_so_far(qtbot, owner):
    task = Task(owner)
    with qtbot.waitSignal(task.progressed):
        task.start(until_cancelled)
    with qtbot.waitSignal(task.done) as done:
        task.cancel()
    assert done.args == ["best so far"]


def test_only_the_newest_answer_arrives(qtbot, owner):
    task, answers = Task(owner), []
    task.done.connect(answers.append)
    task.start(until_cancelled)
    task.start(lambda job: "second")
    task.start(lambda job: "third")
    qtbot.waitUntil(lambda: not task.running)
    assert answers == ["third"]


def test_bad_input_is_reported_and_a_bug_is_raised(qtbot, owner):
    def refuse(job):
        raise InputError("no")

    task = Task(owner)
    with qtbot.waitSignal(task.failed) as failed:
        task.start(refuse)
    assert str(failed.args[0]) == "no"
    with qtbot.captureExceptions() as raised:
        task.start(lambda job: 1 / 0)
        qtbot.waitUntil(lambda: not task.running)
    assert [kind for kind, *_ in raised] == [ZeroDivisionError]


def test_destroying_the_owner_joins_the_thread(owner):
    ended = []
    Task(owner).start(lambda job: ended.append(until_cancelled(job)))
    shiboken6.delete(owner)
    assert ended == ["best so far"]
