"""A supplier's shared order dates, what sharing them saves, and its totals by policy."""

import math

from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.buying.dates import supplier_order_date
from engine.catalogue.totals import SupplierFigures, figures_of_supplier, supplier_dates
from engine.model.plan import POLICY_NAMES
from engine.model.results import SupplierPlan, SupplierResult
from gui.core.amounts import amount
from gui.core.controls import plain_label
from gui.core.days import day_label
from gui.core.document import Document
from gui.core.text import number, percent, tr, translated
from gui.widgets.figure_table import FigureTable, Line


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
        figures = figures_of_supplier(result, [document.result_of(id) for id in own]) if result else {}
        self._sentence.setText(self._summary(result, figures.get("fixed"), bool(own)))
        dates = supplier_dates(document.result_of(id) for id in own) if "fixed" in plans else {}
        calendar = document.scenario.calendar
        supplier = next((each for each in document.scenario.suppliers if each.id == self._id), None)
        days = {period: supplier_order_date(document.scenario, supplier, period) for period in dates}
        self._dates.show_lines(
            [tr("Order date"), tr("Items ordered")],
            [
                Line([day_label(calendar, period, days[period], weekday=True), number(n)])
                for period, n in dates.items()
            ],
        )
        self._costs.show_lines(
            [tr("Policy"), tr("Its order costs"), tr("Running cost with its items")],
            [
                Line([translated(POLICY_NAMES[policy]), amount(each.supplier_cost), amount(each.cost)])
                for policy, each in figures.items()
            ],
        )
        if plans:
            self._costs.setFixedHeight(self._costs.full_height())

    def _summary(
        self, result: SupplierResult | None, figures: SupplierFigures | None, has_items: bool
    ) -> str:
        if not has_items:
            return tr("Tick the items that you order from this supplier.")
        if result is None:
            return tr("Planning…") if self._document.solving else tr("Not planned")
        if result.error:
            return translated(result.error)
        if figures is None:
            return tr("None of its items has a plan.")
        plan = result.plans["fixed"]
        sentences = [self._saving(figures), _proof(plan), *map(translated, plan.warnings)]
        return " ".join(filter(None, sentences))

    def _saving(self, figures: SupplierFigures) -> str:
        if figures.saving <= 0:
            return tr("Sharing dates saves nothing over separate calendars.")
        currency = self._document.scenario.currency
        return tr(
            "Sharing dates saves {amount} ({share}) over separate calendars, which cost {separate}.",
            amount=amount(figures.saving, currency),
            share=percent(figures.saving / figures.separate),
            separate=amount(figures.separate, currency),
        )


def _proof(plan: SupplierPlan) -> str:
    if plan.stopped_early:
        return tr("The search stopped early.")
    if plan.gap is None:
        return ""
    if plan.gap == 0:
        return tr("These dates are optimal.")
    return tr("These dates are within {gap} of optimal.", gap=percent(math.ceil(plan.gap * 1000) / 1000))
