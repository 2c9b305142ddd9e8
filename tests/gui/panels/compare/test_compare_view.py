import re

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QTableView

from engine.analysis.figures import premium
from engine.planning import plan_item
from gui.panels.compare import break_even
from gui.panels.compare.view import CompareView


@pytest.fixture
def view(qtbot, solved_document):
    view = CompareView(solved_document)
    qtbot.addWidget(view)
    view.resize(900, 480)
    return view


@pytest.fixture
def lines(view, find):
    def lines():
        model = find(view, "Comparison", QTableView).model()
        rows = [
            [model.index(r, c).data() for c in range(model.columnCount())] for r in range(model.rowCount())
        ]
        return {row[0].strip(): row[1:] for row in rows}

    return lines


def test_the_policies_stand_side_by_side(view, lines, document):
    view.show()
    table, fixed, minmax = lines(), document.result.plans["fixed"], document.result.plans["minmax"]
    assert table["Running cost, 6 weeks"][:2] == [f"{minmax.expected_cost:.2f}", f"{fixed.expected_cost:.2f}"]
    parts = sum(float(table[part][1]) for part in ("Ordering", "Holding", "Shortage"))
    assert parts == pytest.approx(fixed.expected_cost, abs=0.02)
    assert table["Gap to min-max"][:2] == ["", f"+{fixed.expected_cost - minmax.expected_cost:.2f}"]
    assert table["Stock counts"][:2] == ["6", str(len(fixed.table.review_periods))]
    assert table["Dates that may change"][1] == "0.0"
    assert {"Fill rate", "Expected orders", "Units unforeseen, a week"} <= table.keys()
    assert "Saving" not in table


def test_the_gap_of_an_item_that_keeps_selling_adds_up(view, lines, document, solve):
    document.edit_item("ending", document.item.edited(ending="continue"))
    solve(document)
    view.show()
    table = lines()
    minmax, fixed = map(float, table["Running cost, 6 weeks"][:2])
    gap, later = (float(table[name][1]) for name in ("Gap to min-max", "Stock left at the end"))
    assert later and gap == pytest.approx(fixed - minmax)


def test_a_current_rule_adds_a_column_and_the_saving(view, lines, document, solve):
    view.show()
    document.edit_item("rule", document.item.edited(current_rule={"s": 10, "S": 200}))
    plans = solve(document).result.plans
    assert (
        lines()["Saving"][0]
        == f"{round(plans['current'].expected_cost, 2) - round(plans['minmax'].expected_cost, 2):.2f}"
    )


def test_the_table_copies_into_a_spreadsheet(view, trigger):
    view.show()
    trigger(view, "Copy Table")
    header, first, *_ = QGuiApplication.clipboard().text().splitlines()
    assert header.split("\t")[1:] == ["Min-max and hybrid", "Fixed calendar"]
    assert first.startswith("Running cost, 6 weeks\t")


def test_the_review_cost_shown_is_where_the_cheaper_policy_changes(qtbot, view, visible_text, document):
    view.show()
    qtbot.waitUntil(lambda: "costs less than" in visible_text(view), timeout=60_000)
    shown = float(re.search(r"less than (\d+\.\d+)", visible_text(view))[1])
    item = document.item
    below, above = (plan_item(item.edited(costs=item.costs.edited(review=shown + d))) for d in (-0.02, 0.02))
    assert premium(below, "fixed")[0] > 0 > premium(above, "fixed")[0]


def test_nothing_is_searched_while_hidden(qtbot, view, document, solve, visible_text, monkeypatch):
    searched, search = [], break_even.break_even
    monkeypatch.setattr(
        break_even, "break_even", lambda item, **how: searched.append(item.on_hand) or search(item, **how)
    )
    for stock in (5, 6):
        document.edit_item("stock", document.item.edited(on_hand=stock))
        solve(document)
        qtbot.wait(10)
    view.show()
    qtbot.waitUntil(lambda: "costs less than" in visible_text(view), timeout=60_000)
    assert searched == [6]


def test_a_failed_item_shows_its_cause(view, lines, document, solve, visible_text):
    view.show()
    document.edit_item("sizes", document.item.edited(min_order=50, max_order=10))
    solve(document)
    assert "No order fits: the maximum order is 10" in visible_text(view)
    assert lines() == {}
