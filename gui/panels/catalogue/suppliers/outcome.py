"""A supplier's shared order dates, what sharing them saves, and its totals by policy."""

import math

from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.catalogue.totals import supplier_dates
from engine.model.plan import POLICIES, POLICY_NAMES
from engine.model.results import SupplierPlan, SupplierResult
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.text import money, number, percent, period_label, tr, translated
from gui.panels.compare.figure_table import FigureTable, Line


class SupplierOutcome(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._id = ""
        self._sentence = plain_label(wrap=True)
        self._dates = FigureTable(tr("Shared order dates"))
        self._costs = FigureTable(tr("The supplier's totals"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(plain_label(tr("Its shared calendar"), bold=True))
        layout.addWidget(self._sentence)
        layout.addWidget(self._dates, 1)
        layout.addWidget(self._costs)
        document.results_changed.connect(self._refresh)
        document.solving_changed.connect(self._refresh)

    def show_supplier(self, id: str) -> None:
        self._id = id
        self._refresh()

    def _refresh(self) -> None:
        document = self._document
        # While planning goes on, the supplier's last result may no longer match its items'.
        result = None if document.solving else document.scenario_result.suppliers.get(self._id)
        plans = result.plans if result else {}
        own = [item.id for item in document.scenario.items if item.supplier == self._id]
        self._sentence.setText(self._summary(result, bool(own)))
        dates = supplier_dates(document.result_of(id) for id in own) if "fixed" in plans else {}
        calendar = document.scenario.calendar
        self._dates.show_lines(
            [tr("Order date"), tr("Items ordered")],
            [Line([period_label(calendar, period, weekday=True), number(n)]) for period, n in dates.items()],
        )
        self._costs.show_lines(
            [tr("Policy"), tr("Its order costs"), tr("With its items")],
            [
                Line([translated(POLICY_NAMES[policy]), money(plan.supplier_cost), money(plan.expected_cost)])
                for policy in POLICIES
                if (plan := plans.get(policy))
            ],
        )
        if plans:
            self._costs.setFixedHeight(self._costs.full_height())

    def _summary(self, result: SupplierResult | None, has_items: bool) -> str:
        if not has_items:
            return tr("Tick the items that you order from this supplier.")
        if result is None:
            return tr("Planning…") if self._document.solving else tr("Not planned")
        if result.error:
            return translated(result.error)
        if "fixed" not in result.plans:
            return tr("None of its items has a plan.")
        plan = result.plans["fixed"]
        sentences = [self._saving(plan), _proof(plan)]
        if abs(plan.separate_cost - plan.expected_cost - plan.saving) >= 0.005:
            sentences.insert(1, tr("The saving counts the stock that each leaves at the end."))
        return " ".join(filter(None, sentences))

    def _saving(self, plan: SupplierPlan) -> str:
        if plan.saving < 0.005:
            return tr("Sharing dates saves nothing over separate calendars.")
        currency = self._document.scenario.currency
        return tr(
            "Sharing dates saves {amount} ({share}) over separate calendars, which cost {separate}.",
            amount=money(plan.saving, currency),
            share=percent(plan.saving / max(abs(plan.separate_cost), plan.saving)),
            separate=money(plan.separate_cost, currency),
        )


def _proof(plan: SupplierPlan) -> str:
    if plan.gap is None:
        return ""
    if plan.gap == 0:
        return tr("These dates are optimal.")
    return tr("These dates are within {gap} of optimal.", gap=percent(math.ceil(plan.gap * 1000) / 1000))
