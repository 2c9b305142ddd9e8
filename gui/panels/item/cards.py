"""The policy cards, and beneath them the answer: what to order now, when next, and what fixed dates cost."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from engine.analysis.comparison import premium, saving
from engine.model.plan import Plan, Policy
from engine.model.results import ItemResult
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.text import money, percent, tooltip, tr, translated
from gui.panels.item.card import Card, Figures
from gui.panels.item.refresher import Refresher
from gui.panels.item.settings_dialog import METHODS
from gui.panels.item.wording import cost_sentence, dated, order_sentence, supplier_sentence
from gui.widgets.notice import Notice

MOST_NOTICES = 3
LONGEST_LABEL = 60


class PolicyCards(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__(accessibleName=tr("Policies"))
        self._document = document
        self.cards = [
            Card("minmax", "(s,S)", tr("Count stock in every period, and order whenever it is low.")),
            Card("fixed", "(R,S)", tr("Order on dates that are fixed now. Only the quantities vary.")),
            Card(
                "hybrid",
                "(R,s,S)",
                tr("Count stock on dates that are fixed now, and order only if it is low."),
            ),
            Card("current", "", tr("The rule that you use today, priced as it is.")),
        ]
        self._order = plain_label(wrap=True, bold=True, scale=1.2)
        self._cost = plain_label(wrap=True)
        self._problems = Notice()
        self._holds_height = False
        row = QHBoxLayout()
        row.setSpacing(8)
        for card in self.cards:
            card.clicked.connect(partial(self._select, card.policy))
            row.addWidget(card, 1)
        layout = QVBoxLayout(self)
        layout.setSpacing(1)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(row)
        layout.addSpacing(4)
        for label in (self._order, self._cost, self._problems):
            label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            label.setMinimumWidth(200)
            layout.addWidget(label)
        layout.addStretch()
        Refresher(document, self, self._refresh)
        document.solving_changed.connect(self._refresh)

    def hold_height(self, hold: bool) -> None:
        """Never shrink, so that a sheet below does not jump up and down from one item to the next."""
        self._holds_height = hold
        self.setMinimumHeight(self.height() if hold else 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.hold_height(self._holds_height)

    def _select(self, policy: Policy, *_: object) -> None:
        self._document.select_policy(policy)

    def _refresh(self) -> None:
        document = self._document
        result, stale = document.result, document.is_stale(document.item.id)
        for card in self.cards:
            card.setVisible(card.policy != "current" or document.item.current_rule is not None)
            if card.policy == document.policy:
                card.setChecked(True)
            if self._lacks_forecast():
                card.show_figures(Figures(status=tr("no forecast yet")), "")
            elif result and (plan := result.plans.get(card.policy)):
                card.show_figures(self._figures(result, plan, stale), self._details(plan))
            else:
                card.show_figures(Figures(status=self._absence()), "")
        self._show_sentences(stale)
        self._show_problems(None if stale and not document.solving else result)

    def _lacks_forecast(self) -> bool:
        return not any(self._document.item.demand.mean) and self._document.item.on_hand == 0

    def _absence(self) -> str:
        document = self._document
        if document.result and document.result.error and not document.is_stale(document.item.id):
            return tr("no plan")
        return tr("planning…") if document.solving else tr("not planned")

    def _figures(self, result: ItemResult, plan: Plan, stale: bool) -> Figures:
        currency, method = self._document.scenario.currency, self._document.planned_scenario.settings.method
        extra = premium(result, plan.policy) if plan.policy != "minmax" else None
        saved = saving(result, plan.policy) if plan.policy != "current" else None
        waiting = tr("updating…") if self._document.solving else tr("out of date")
        return Figures(
            cost=money(plan.expected_cost, currency),
            premium=percent(extra[1], signed=True) if extra else "",
            status=waiting if stale else translated(plan.status),
            saving=tr("saves {amount}", amount=money(saved, currency)) if saved and saved >= 0.005 else "",
            method=translated(METHODS[method][0]) if plan.method == method != "exact" else "",
            is_warning=not plan.meets_target and not stale,
            stale=stale,
        )

    def _details(self, plan: Plan) -> str:
        lines = [
            tr("The cost is the expected total over all periods. The percentage is the premium over min-max.")
        ]
        if plan.extended_cost is not None:
            lines.append(
                tr("Premiums and savings also count the stock that a plan leaves for later periods.")
            )
        return " ".join(lines)

    def _show_sentences(self, stale: bool) -> None:
        document = self._document
        result, plan, label = document.result, document.plan, document.item.label
        label = " ".join(label.split()) if len(label) <= LONGEST_LABEL else label[:LONGEST_LABEL] + "…"
        cost = ""
        if not any(document.item.demand.mean) and document.item.on_hand >= 0:
            advice = tr("Type a forecast into the table, or paste one from a spreadsheet.")
        elif result and plan:
            advice = order_sentence(document.planned_scenario, document.planned_item, plan)
            cost = self._cost_sentence(result, plan)
        elif result and result.error and not stale:
            advice = tr("This item cannot be planned as it is.")
        else:
            advice = tr("Planning…") if document.solving else tr("Not planned yet.")
        self._order.setText(advice)
        self._cost.setText(f"{label}  ·  {cost}" if cost else label)
        for sentence in (self._order, self._cost):
            sentence.setEnabled(not stale)

    def _cost_sentence(self, result: ItemResult, plan: Plan) -> str:
        document = self._document
        supplier = document.scenario.supplier_of(document.item)
        if supplier is None or not supplier.order_cost or plan.policy == "current":
            return cost_sentence(document.scenario, result, plan)
        total = None if document.solving else document.scenario_result.suppliers.get(supplier.id)
        if total is None:
            return tr("The cards leave out {supplier}'s order cost.", supplier=supplier.id)
        return supplier_sentence(document.scenario, total, plan.policy)

    def _show_problems(self, result: ItemResult | None) -> None:
        calendar = self._document.scenario.calendar
        if result and result.error:
            self._problems.setToolTip("")
            self._problems.show_error(dated(result.error, calendar))
            return
        lines = [dated(warning, calendar) for warning in result.warnings] if result else []
        self._problems.setToolTip(tooltip("\n".join(lines)))
        if len(lines) > MOST_NOTICES:
            lines[MOST_NOTICES - 1 :] = [tr("… and {count} more", count=len(lines) - MOST_NOTICES + 1)]
        self._problems.show_warning("\n".join(lines))
