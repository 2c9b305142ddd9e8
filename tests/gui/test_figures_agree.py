"""A figure is the same in the window, the PDF, the workbook and the JSON, and what is shown adds up."""

import io
import json

import numpy as np
import openpyxl
import pytest
from pypdf import PdfReader

from engine import Scenario
from engine.exporting.printout import Printout
from engine.exporting.result_json import json_bytes
from engine.exporting.workbook import workbook_bytes
from gui.core.document import Document
from gui.exporting.reports import current_report
from gui.panels.compare.view import CompareView
from gui.panels.item.cards import PolicyCards
from gui.panels.overview.page import OverviewPage
from gui.printing.devices import pdf_bytes
from gui.widgets.figure_table import FigureTable


def seeded(seed):
    random = np.random.default_rng(seed)

    def pick(*choices):
        return choices[random.integers(len(choices))]

    items = [
        {
            "id": id,
            "demand": {"mean": random.uniform(5, 40, 6).round(1).tolist(), "cv": 0.3},
            "costs": {"order": pick(10, 70), "holding": 0.37, "shortage": 19, "unit": pick(4.35, 12.5)},
            "on_hand": pick(0, 30, 900),
            "lead_time": pick(0, 1),
            "closed": pick([], [1]),
            "pack_size": pick(1, 12),
            "ending": pick("run_out", "continue"),
            "lost_sales": pick(False, False, True),
            "supplier": pick(None, "Mill"),
        }
        for id in "ABC"
    ]
    suppliers = [{"id": "Mill", "order_cost": pick(0, 55.5)}]
    return Scenario(calendar={"start": "2027-01-04"}, suppliers=suppliers, items=items)


def records(sheet):
    header, *rows = sheet.iter_rows(values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows]


def printed(report, form):
    pages = PdfReader(io.BytesIO(pdf_bytes(report, Printout(form, "a4")))).pages
    return " ".join(" ".join(page.extract_text() for page in pages).split())


@pytest.mark.parametrize("seed", range(5))
def test_all_agree(qtbot, seed, solve, find, visible_text):
    document = solve(Document(seeded(seed)))
    report = current_report(document, document.scenario.items)
    result, book = json.loads(json_bytes(report)), openpyxl.load_workbook(io.BytesIO(workbook_bytes(report)))
    summary = {(row["Item"], row["Policy"]): row for row in records(book["Summary"])}
    calendars, views = (
        printed(report, "items"),
        [kind(document) for kind in (PolicyCards, CompareView, OverviewPage)],
    )
    for view in views:
        qtbot.addWidget(view)
        view.show()
    for entry in result["items"]:
        document.select_item(entry["id"])
        plan, row = entry["plans"]["fixed"], summary[entry["id"], "Fixed calendar"]
        cost, base = (round(entry["plans"][policy]["running_cost"], 2) for policy in ("fixed", "minmax"))
        model = find(views[1], "Comparison", FigureTable).model()
        lines = {model.index(r, 0).data().strip(): model.index(r, 2).data() for r in range(model.rowCount())}
        assert row["Running cost"] == cost >= 0 and sum(plan["running_costs"].values()) == pytest.approx(cost)
        assert find(views[0], "Fixed calendar").accessibleDescription().startswith(f"{cost:,.2f}")
        assert lines["Running cost, 6 weeks"] == f"{cost:,.2f}" and f"{cost:,.2f}" in calendars
        assert (
            float(lines["Gap to min-max"].replace(",", ""))
            == row["Gap to min-max"]
            == pytest.approx(cost - base)
        )
        assert row["Spend"] == pytest.approx(
            sum(r["Spend"] for r in records(book["Orders"]) if r["Item"] == entry["id"])
        )
        assert row["Spend"] == pytest.approx(plan["spend"], abs=0.03)
        lowest = min(period["in_stock"] for period in plan["periods"])
        assert lines["Lowest in-stock chance"] == f"{lowest:.1%}" and f"{lowest:.1%}" in calendars
    (total,) = (row for row in records(book["Totals"]) if row["Policy"] == "Fixed calendar")
    fees = sum(round(each["plans"]["fixed"]["supplier_cost"], 2) for each in result["suppliers"])
    facts, page = (
        {row[0]: row[1] for row in book["Overview"].iter_rows(values_only=True)},
        printed(report, "overview"),
    )
    qtbot.waitUntil(lambda: "Items: 3" in visible_text(views[2]))
    for name, more in (("Running cost", fees), ("Spend", 0)):
        assert (
            total[name]
            == facts[name]
            == pytest.approx(more + sum(summary[id, "Fixed calendar"][name] for id in "ABC"))
        )
        assert f"{total[name]:,.2f}" in page and f"{total[name]:,.2f}" in visible_text(views[2])
