import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QComboBox, QTableView

from engine.analysis import sensitivity
from gui.panels.trust.view import TrustView

COSTS = {"order": 100, "holding": 1, "shortage": 10}
ORDER_COST = "What if the order cost changes?"
REPLAY = "What would actual demand have cost?"


@pytest.fixture
def view(qtbot, solved_document):
    view = TrustView(solved_document)
    qtbot.addWidget(view)
    view.resize(800, 480)
    view.show()
    return view


@pytest.fixture
def choose(view, find):
    def choose(question):
        box = find(view, "Question", QComboBox)
        assert box.findText(question) >= 0
        box.setCurrentText(question)

    return choose


@pytest.fixture
def answer(qtbot, view, choose, visible_text):
    def answer(question):
        choose(question)
        qtbot.waitUntil(lambda: "Working it out" not in visible_text(view), timeout=60_000)
        return visible_text(view)

    return answer


@pytest.fixture
def planned(monkeypatch):
    """The order costs that charts were planned with. With `.hold`, the third waits to be cancelled."""

    class Planned(list):
        hold = False

    calls, plan_item = Planned(), sensitivity.plan_item

    def counted(item, *policies, stop):
        calls.append(item.costs.order)
        while calls.hold and len(calls) == 3 and not stop.cancelled():
            threading.Event().wait(0.005)
        return plan_item(item, *policies, stop=stop)

    monkeypatch.setattr(sensitivity, "plan_item", counted)
    return calls


def paste(qtbot, table, text):
    QApplication.clipboard().setText(text)
    qtbot.keyClick(table, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)


def test_the_first_question_shows_cost_and_service_for_the_selected_policy(document, view, answer, find):
    text = answer("What if the forecast is wrong?")
    assert "Fixed calendar: with demand 30% above forecast" in text
    assert f"instead of {document.plan.expected_cost:,.2f} and {document.plan.fill_rate:.1%}" in text
    chart = find(view, "Second what-if chart")
    assert chart.accessibleDescription() == "Fill rate against Demand against forecast"
    assert chart.legend.accessibleDescription() == "Min-max and hybrid, Fixed calendar, As forecast"
    assert chart.readout(0.29, 0).startswith("+30.0%\nMin-max: ")
    document.select_policy("minmax")
    assert "Min-max: with demand" in answer("What if the forecast is wrong?")


def test_a_hybrid_that_differs_from_minmax_has_its_own_line(document, view, answer, find, solve):
    document.edit_item("review cost", document.item.edited(costs={**COSTS, "review": 15}))
    solve(document)
    answer("What if the forecast is wrong?")
    legend = find(view, "What-if chart").legend
    assert legend.accessibleDescription() == "Min-max, Fixed calendar, Hybrid, As forecast"


def test_figures_can_be_copied_to_a_spreadsheet(document, view, answer, click):
    answer(ORDER_COST)
    click(view, "Copy figures")
    heading, *rows = (line.split("\t") for line in QApplication.clipboard().text().splitlines())
    assert heading[:3] == [
        "Order cost",
        "Min-max: Running cost, 6 weeks",
        "Fixed calendar: Running cost, 6 weeks",
    ]
    assert [row[0] for row in rows] == ["25", "50", "100", "150", "200", "300", "400"]
    assert float(rows[2][2]) == round(document.plan.expected_cost, 2)


def test_charts_are_worked_out_only_on_show_and_once(qtbot, document, view, answer, solve, planned):
    answer(ORDER_COST)
    answer("How far can the running cost stray?")
    answer(ORDER_COST)
    assert len(planned) == 7
    view.hide()
    document.edit_item("order cost", document.item.edited(costs={**COSTS, "order": 8}))
    solve(document)
    qtbot.wait(30)
    assert len(planned) == 7
    view.show()
    assert "from 2.00 to 32.00" in answer(ORDER_COST)


def test_points_are_drawn_as_they_come_and_stop_keeps_them(
    qtbot, view, choose, answer, find, click, visible_text, planned
):
    planned.hold = True
    choose(ORDER_COST)
    chart = view.findChildren(type(view._charts[0]))[0]
    qtbot.waitUntil(lambda: chart.chart is not None and len(chart.chart.series[0].x) == 2, timeout=20_000)
    click(view, "Stop")
    qtbot.waitUntil(lambda: "Stopped before all was worked out" in visible_text(view))
    assert find(view, "What-if chart").chart.series[0].x == [50, 100]
    click(view, "Start again")
    assert "from 25.00 to 400" in answer(ORDER_COST)


def test_pasted_demand_is_replayed(qtbot, document, view, answer, find, solve):
    assert "Type or paste actual demand" in answer(REPLAY)
    paste(qtbot, find(view, "Actual demand", QTableView), "0\t0")
    assert document.item.actual_demand == (0, 0)
    level = solve(document).plan.table.S[0]
    assert document.plan.table.S[1] is None
    assert f"Fixed calendar: this demand would have cost {100 + 2 * level}.00," in answer(REPLAY)


@pytest.mark.parametrize(
    ("text", "cause"), [("5\n\n7", "11 Jan 2027: a replay cannot skip it"), ("5\n-1", "must be at least 0")]
)
def test_bad_actuals_name_their_period(qtbot, document, view, answer, find, visible_text, text, cause):
    answer(REPLAY)
    paste(qtbot, find(view, "Actual demand", QTableView), text)
    assert cause in visible_text(view)
    assert not document.modified


def test_the_measured_spread_is_offered_and_can_be_undone(document, view, answer, click):
    question = "How good has the forecast been?"
    assert "takes 6 periods of actual demand, and this item has 0" in answer(question)
    history = [{"forecast": 100, "sd": 25, "actual": actual} for actual in [140, 70] * 3]
    document.edit_item("history", document.item.edited(history=history))
    assert "5% above the forecast. Its spread was 35%, where the plans assumed 25%" in answer(question)
    click(view, "Use a spread of 35% for this item")
    assert document.item.demand.cv == 0.35
    document.undo_stack.undo()
    assert document.item.demand.cv == 0.25


def test_every_item_can_take_its_own_measured_spread(qtbot, document, view, answer, click):
    items = [
        document.item.edited(id=id, history=[{"forecast": 100, "actual": 100 + error}] * periods)
        for id, error, periods in (("00417", 10, 6), ("B", 40, 8), ("C", 40, 2))
    ]
    document.edit("history", document.scenario.edited(items=items))
    answer("How good has the forecast been?")
    click(view, "Use each item's measured spread")
    qtbot.waitUntil(lambda: [item.demand.cv for item in document.scenario.items] == [0.1, 0.4, 0.25])


def test_a_failed_item_says_why(document, answer, solve):
    document.edit_item("dates", document.item.edited(pinned=[2], closed=[2]))
    solve(document)
    assert "cannot be planned. Period 2 is both pinned and closed" in answer(ORDER_COST).replace("Item", "")


@pytest.mark.parametrize(
    "fields",
    [
        {"costs": {"order": 50, "holding": 1}, "service": {"in_stock": 0.95}},
        {"demand": {"distribution": "poisson", "mean": [0.4, 0, 1]}, "current_rule": {"s": 0, "S": 2}},
        {"costs": {"order": [0, 50, 90], "holding": [1, 2, 1], "shortage": [9, 9, 20], "unit": 3}},
        {"costs": {"order": 0, "holding": 0, "shortage": 0}},
        {"demand": {"mean": [0, 0, 0]}},
        {"ending": "continue", "lead_time": 1, "pack_size": 6, "current_rule": {"s": 9, "S": 40}},
        {"lead_time": 3},
    ],
    ids=["target", "poisson", "by period", "free", "no demand", "continue", "out of reach"],
)
def test_every_question_copes_with_every_kind_of_item(document, view, answer, find, solve, fields):
    history = [{"forecast": 10, "actual": 12}] * 6
    common = {"demand": {"mean": [10, 20, 15]}, "actual_demand": [9, 0], "history": history}
    document.edit_item("terms", document.item.edited(**{**common, **fields}))
    solve(document)
    box = find(view, "Question", QComboBox)
    for question in (box.itemText(index) for index in range(box.count())):
        text = answer(question)
        assert not {"nan", "inf"} & set(text.split()), text
        assert "could not" not in text, text
        assert find(view, "What-if chart").chart.series, text


def test_a_fill_rate_that_is_out_of_reach_gives_no_curve(document, answer, solve):
    document.edit_item("terms", document.item.edited(max_order=9, service={"fill_rate": 0.9}))
    solve(document)
    assert "Too few service targets can be met" in answer("What does better service cost?")
