"""The policy cards, and beneath them the answer: what to order now, when next, and which policy suits."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QVBoxLayout, QWidget

from engine.analysis.chain_totals import chain_totals
from engine.analysis.figures import (
    difference,
    premium,
    running_cost,
    saving,
    serves_better,
    spend,
    waste_share,
)
from engine.analysis.life import ending, inheritance
from engine.analysis.present import past_start
from engine.analysis.suitability import Suggestion, hybrid_repeats_minmax, is_alike, suggestion
from engine.buying.proposal import advised_line
from engine.catalogue.left_out import terms_left_out
from engine.catalogue.totals import figures_of_supplier
from engine.model.item import Item
from engine.model.plan import TRAITS, Plan, Policy
from engine.model.prices import may_be_rebuilt
from engine.model.results import ItemResult
from engine.overview.alerts import worth_telling
from gui.core.amounts import amount
from gui.core.controls import plain_label
from gui.core.days import length
from gui.core.document import Document
from gui.core.text import dated, percent, tooltip, tr, translated
from gui.panels.item.card import Card, Figures
from gui.panels.item.one_line import NoticeLine, OneLine
from gui.panels.item.refresher import Refresher
from gui.panels.item.settings_dialog import METHODS
from gui.panels.item.wording import (
    by_urgency,
    extra_sentence,
    order_sentence,
    saving_sentence,
    suits_sentence,
    transfer_sentence,
    why_sentence,
)


class PolicyCards(QWidget):
    """It has one height for every item, so that the tabs beneath it stay where they are."""

    def __init__(self, document: Document) -> None:
        super().__init__(accessibleName=tr("Policies"))
        self._document = document
        self._shared: dict[Policy, float] | None = None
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
        self._name, self._caption = OneLine(bold=True), plain_label(muted=True)
        self._caption.setToolTip(
            tooltip(
                tr(
                    "The running cost is that of ordering, counting, holding and running short. "
                    "The spend is what the selected plan's orders come to at their prices."
                )
            )
        )
        self._order, self._suits, self._problems = OneLine(bold=True, scale=1.2), OneLine(), NoticeLine()
        self._why = OneLine()
        head = QHBoxLayout()
        head.setSpacing(12)
        head.addWidget(self._name, 1)
        head.addWidget(self._caption)
        row = QHBoxLayout()
        row.setSpacing(8)
        for card in self.cards:
            card.clicked.connect(partial(self._select, card.policy))
            row.addWidget(card, 1)
        layout = QVBoxLayout(self)
        layout.setSpacing(1)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(head)
        layout.addSpacing(2)
        layout.addLayout(row)
        layout.addSpacing(3)
        for line in (self._order, self._why, self._suits, self._problems):
            layout.addWidget(line)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        Refresher(document, self, self._refresh)
        document.solving_changed.connect(self._refresh)

    def _select(self, policy: Policy, *_: object) -> None:
        self._document.choose_policy(policy)

    def _refresh(self) -> None:
        document = self._document
        result, stale = document.result, document.is_stale(document.item.id)
        self._shared = self._shared_costs()
        suited, reason = self._suggestion(result) if result and not self._lacks_forecast() else (None, "")
        for card in self.cards:
            card.setVisible(TRAITS[card.policy].is_solved or document.item.current_rule is not None)
            if card.policy == document.policy:
                card.setChecked(True)
            if not document.scenario.is_bought(document.item):
                card.show_figures(Figures(status=tr("never bought")), "")
            elif self._lacks_forecast():
                card.show_figures(Figures(status=tr("no forecast yet")), "")
            elif TRAITS[card.policy].may_skip_dates and result and self._hybrid_is_minmax(result):
                why = "" if document.item.costs.review else tr("as counts are free")
                card.show_figures(
                    Figures(cost="", premium=tr("Same as min-max"), status=why, stale=stale), ""
                )
            elif result and (plan := result.plans.get(card.policy)):
                card.show_figures(self._figures(result, card.policy, stale, suited), self._details(plan))
            else:
                card.show_figures(Figures(status=self._absence()), "")
        self._show_sentences(stale, reason)
        self._show_problems(None if stale and not document.solving else result)

    def _hybrid_is_minmax(self, result: ItemResult) -> bool:
        totals = self._shared or {}
        return hybrid_repeats_minmax(result.plans) and is_alike(
            totals.get("hybrid", 0), totals.get("minmax", 0)
        )

    def _lacks_forecast(self) -> bool:
        item = self._whole_item()
        return not any(item.demand.mean) and item.on_hand == 0

    def _whole_item(self) -> Item:
        scenario, item = self._document.scenario, self._document.item
        return scenario.standalone(item) if item.id in scenario.links.chains else scenario.inheriting(item)

    def _chain(self) -> tuple[Item, ...]:
        return self._document.scenario.links.chain_of(self._document.item)

    def _absence(self) -> str:
        document = self._document
        if document.result and document.result.error and not document.is_stale(document.item.id):
            return tr("no plan")
        return tr("planning…") if document.solving else tr("not planned")

    def _figures(self, result: ItemResult, policy: Policy, stale: bool, suited: Suggestion | None) -> Figures:
        plan = result.plans[policy]
        currency, method = self._document.scenario.currency, self._document.planned_scenario.settings.method
        extra = premium(result, plan.policy) if not plan.traits.always_reviews else None
        saved = saving(result, plan.policy) if plan.traits.is_solved else None
        if self._shared is not None:
            # The item's own cost leaves the supplier's out, so its differences would mislead.
            extra = saved = None
        waiting = tr("updating…") if self._document.solving else tr("out of date")
        return Figures(
            cost=amount(running_cost(plan), currency),
            premium=percent(extra[1], signed=True) if extra else "",
            status=waiting if stale else translated(plan.status),
            saving=tr("saves {amount}", amount=amount(saved, currency)) if saved and saved > 0 else "",
            method=translated(METHODS[method][0]) if plan.method == method != "exact" else "",
            shared="" if stale else self._shared_text(policy),
            remark=self._remark(result, plan),
            suits=suited is not None and suited.policy == policy and not stale,
            is_warning=not plan.meets_target and not stale,
            stale=stale,
        )

    def _remark(self, result: ItemResult, plan: Plan) -> str:
        if (wasted := waste_share(plan)) is not None:
            return tr(
                "serves {fill}, wastes {share}",
                fill=percent(int(plan.fill_rate * 100) / 100, 0),
                share=percent(wasted, 0),
            )
        if plan.table.extra_S:
            return tr("{count:.1f} extra orders", count=plan.extra_orders)
        return tr("serves better") if plan.traits.always_reviews and self._service_gap(result) else ""

    def _service_gap(self, result: ItemResult) -> str:
        """Why min-max costs more than a calendar, if it is for its service."""
        item = self._document.planned_scenario.standalone(self._document.planned_item)
        found = serves_better(item, result, "fixed") or serves_better(item, result, "hybrid")
        if not (found and item.service) or self._shared is not None:
            return ""
        own, other = map(percent, found)
        if item.service.fill_rate:
            return tr(
                "Min-max costs more as it serves {own} of demand, against {other}.", own=own, other=other
            )
        return tr(
            "Min-max costs more as it is in stock {own} of the time, against {other}.", own=own, other=other
        )

    def _details(self, plan: Plan) -> str:
        lines = [tr("The figure is the running cost. The percentage is what it is above min-max's.")]
        if self._chain():
            lines.append(tr("The policy is the warehouse's. The chain's total is that of all places."))
        elif self._shared is not None:
            lines.append(tr("The supplier's total is that of all its items, with its own order cost."))
        if plan.ending_cost:
            lines.append(tr("It counts the stock that the plan leaves for later periods."))
        return " ".join(lines)

    def _shared_costs(self) -> dict[Policy, float] | None:
        """Each policy's total for the item's supplier. None unless it has an order cost to share.

        In a chain it is the chain's, since what the warehouse saves may be lost at the stores.
        """
        document = self._document
        if chain := self._chain():
            totals = chain_totals(chain, {item.id: document.result_of(item.id) for item in chain})
            return {policy: total.cost for policy, total in totals.items()}
        supplier = document.scenario.supplier_of(document.item)
        if supplier is None or not supplier.order_cost:
            return None
        total = None if document.solving else document.scenario_result.suppliers.get(supplier.id)
        figures = figures_of_supplier(total, self._members()) if total else {}
        return {policy: each.cost for policy, each in figures.items()}

    def _members(self) -> list[ItemResult | None]:
        document = self._document
        if chain := self._chain():
            return [document.result_of(item.id) for item in chain]
        return [
            document.result_of(i.id) for i in document.scenario.items if i.supplier == document.item.supplier
        ]

    def _suggestion(self, result: ItemResult) -> tuple[Suggestion | None, str]:
        """Items that share a supplier's order cost are judged together, since only their total tells."""
        currency, supplier = self._document.scenario.currency, self._document.item.supplier
        results = [result] if self._shared is None else self._members()
        missing = {p for each in results if each for p, plan in each.plans.items() if not plan.meets_target}
        if self._shared is None:
            found = suggestion({policy: running_cost(plan) for policy, plan in result.plans.items()}, missing)
            if found and TRAITS[found.policy].books_dates and (gap := self._service_gap(result)):
                return found, tr("A fixed calendar suits.") + " " + gap
            return found, suits_sentence(found, currency) if found else ""
        if chain := self._chain():
            if (buys_from := self._document.scenario.supplier_of(chain[0])) and buys_from.order_cost:
                return None, tr("The cards leave out {supplier}'s order cost.", supplier=buys_from.id)
            found = suggestion(self._shared, missing)
            return found, tr(
                "{sentence} That is for all places.", sentence=suits_sentence(found, currency)
            ) if found else ""
        if (found := suggestion(self._shared, missing)) is None:
            return None, tr("The cards leave out {supplier}'s order cost.", supplier=supplier)
        sentence = suits_sentence(found, currency)
        return found, tr(
            "{sentence} That is for all items from {supplier}.", sentence=sentence, supplier=supplier
        )

    def _shared_text(self, policy: Policy) -> str:
        if not self._shared or policy not in self._shared:
            return ""
        cost = self._shared[policy]
        total = amount(cost, self._document.scenario.currency)
        text = tr("Chain {amount}", amount=total) if self._chain() else tr("Supplier {amount}", amount=total)
        if TRAITS[policy].always_reviews or "minmax" not in self._shared:
            return text
        return f"{text}  {percent(difference(cost, self._shared['minmax'])[1], signed=True)}"

    def _show_sentences(self, stale: bool, reason: str) -> None:
        document = self._document
        result, plan, scenario, why = document.result, document.plan, document.planned_scenario, ""
        whole = self._whole_item()
        if ended := ending(document.scenario, document.item, plan):
            advice, why, reason = translated(ended[0]), dated(ended[1], scenario.calendar), ""
        elif not any(whole.demand.mean) and whole.on_hand >= 0:
            advice, reason = tr("Type a forecast into the table, or paste one from a spreadsheet."), ""
        elif result and plan:
            now = advised_line(scenario.standalone(document.planned_item), plan)
            advice = order_sentence(scenario, now.item, now.plan)
            why = why_sentence(scenario, document.planned_item, now)
            if now.item.is_supplied:
                advice = transfer_sentence(scenario, now)
            if not plan.traits.is_solved and self._shared is None:
                reason = saving_sentence(scenario, result)
            elif plan.traits.may_skip_dates and self._hybrid_is_minmax(result) and not whole.costs.review:
                reason = tr("Hybrid is min-max here. It differs once counting stock has a review cost.")
            if line := extra_sentence(scenario, scenario.standalone(document.planned_item), plan):
                reason = f"{line} {reason}"
        elif result and result.error and not stale:
            advice = tr("This item cannot be planned as it is.")
        else:
            advice = tr("Planning…") if document.solving else tr("Not planned yet.")
        span = length(scenario.calendar, document.planned_item.periods)
        caption = [tr("Running cost for {length}", length=span)]
        if plan and spend(plan):
            caption.append(tr("Spend {amount}", amount=amount(spend(plan), scenario.currency)))
        self._name.say(document.item.label)
        self._caption.setText("  ·  ".join(caption))
        self._order.say(advice)
        self._why.say(why)
        self._suits.say(reason)
        for sentence in (self._order, self._why, self._suits):
            sentence.setEnabled(not stale)

    def _show_problems(self, result: ItemResult | None) -> None:
        calendar = self._document.scenario.calendar
        if result and result.error:
            self._problems.show_notices([dated(result.error, calendar)], "bad")
            return
        past = past_start(calendar)
        own = worth_telling(self._document.item, result) if result else []
        warnings = [*([past] if past else []), *by_urgency(own)]
        if result and (document := self._document).item.supplier and not document.solving:
            warnings += terms_left_out(
                document.scenario, document.scenario_result, document.policy, [document.item]
            )
        notices = [dated(warning, calendar) for warning in warnings]
        if inherited := inheritance(self._document.scenario, self._document.item):
            notices.append(translated(inherited))
        is_bought = self._document.scenario.is_bought(self._document.item)
        if result and is_bought and may_be_rebuilt(self._document.scenario, self._document.item):
            notices.append(
                tr("Supplier terms, price breaks or the budget may change this order. See Orders.")
            )
        if (service := self._document.item.service) and service.overrules:
            notices.append(
                tr("The target overrules the shortage cost. Clear the target to go by that cost again.")
            )
        if result and (plan := self._document.plan) and plan.sure_losses:
            notices.append(
                tr(
                    "This order leaves out {units:,} units of sales that will be lost before a delivery.",
                    units=plan.sure_losses,
                )
            )
        self._problems.show_notices(notices, "warning" if warnings else "accent")
