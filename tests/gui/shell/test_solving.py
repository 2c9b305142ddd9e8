import threading
import time

import pytest

from engine.catalogue import run
from gui.shell.solve_status import SolveStatus
from gui.shell.solving import Solver


@pytest.fixture
def solver(document):
    solver = Solver(document, document)
    yield solver
    solver.close()


@pytest.fixture
def slow(monkeypatch):
    """While set, the solver reports a plan and then goes on until it is cancelled."""
    slow, plan_item = threading.Event(), run.plan_item
    slow.set()

    def plan_slowly(item, *, stop, progress, **options):
        result = plan_item(item, **options)
        progress(result)
        while slow.is_set() and not stop.cancelled():
            time.sleep(0.001)
        return result

    monkeypatch.setattr(run, "plan_item", plan_slowly)
    return slow


def settle(qtbot, document):
    qtbot.waitUntil(lambda: not document.solving, timeout=30_000)


def test_an_edit_is_solved_by_itself(qtbot, document, solver):
    solver.solve()
    settle(qtbot, document)
    assert document.result.plans["minmax"].expected_order[0] > 0
    document.edit_item("stock", document.item.edited(on_hand=1000))
    assert document.is_stale("00417")
    settle(qtbot, document)
    assert not document.is_stale("00417")
    assert document.result.plans["minmax"].expected_order.sum() == pytest.approx(0)


def test_an_old_answer_never_replaces_a_newer_one(qtbot, document, solver, slow):
    shown = []
    document.results_changed.connect(
        lambda ids: shown.append((document.plan.opening_stock[0], document.item.on_hand))
    )
    for stock in range(1000, 1030):
        document.edit_item("stock", document.item.edited(on_hand=stock))
        qtbot.wait(stock % 3 * 5)
    slow.clear()
    settle(qtbot, document)
    assert shown[-1][1] == 1029
    assert all(planned == pytest.approx(edited) for planned, edited in shown)


def test_cancel_keeps_the_best_so_far_and_resume_finishes(qtbot, document, solver, slow, click, visible_text):
    status = SolveStatus(document, solver)
    qtbot.addWidget(status)
    solver.solve()
    qtbot.waitUntil(lambda: document.plan is not None and "Cancel" in visible_text(status), timeout=30_000)
    click(status, "Cancel")
    settle(qtbot, document)
    assert document.plan is not None and "best plans so far" in visible_text(status)
    slow.clear()
    click(status, "Resume")
    settle(qtbot, document)
    assert visible_text(status) == "Plans are up to date"


def test_closing_during_a_solve_drops_its_answer(qtbot, document, solver, slow):
    solver.solve()
    solver.close()
    settle(qtbot, document)
    assert document.result is None
