"""Says what the planner's pinned and closed dates cost."""

from PySide6.QtCore import QObject, Signal

from engine.analysis.figures import difference
from engine.editing.dates import differ_only_in_dates, with_free_dates
from engine.model.item import Item
from engine.model.plan import TRAITS, Method, Plan, Policy
from engine.model.results import ItemResult
from engine.planning import plan_item
from gui.core.amounts import amount
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import percent, tr


class DateCost(QObject):
    """Sets the selected plan against the one before the last change of dates, and one with free dates."""

    changed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._before: tuple[Item, ItemResult] | None = None
        self._latest: tuple[Item, ItemResult] | None = None
        self._asked: tuple[Item, Policy, Method] | None = None
        self._free: Plan | None = None
        self._task = Task(self)
        self._task.done.connect(self._take)

    def refresh(self, *, may_solve: bool) -> None:
        document, item = self._document, self._document.item
        if document.result is None or document.is_stale(item.id):
            return
        if self._latest and self._latest[0] != item:
            self._before = self._latest if differ_only_in_dates(self._latest[0], item) else None
        self._latest = (item, document.result)
        settings = document.scenario.settings
        asked = (document.scenario.standalone(with_free_dates(item)), document.policy, settings.method)
        is_free = not (item.pinned or item.closed)
        if self._shares_dates() or is_free:
            self._task.abandon()
            self._asked, self._free = (None, None) if self._shares_dates() else (asked, document.plan)
        elif asked != self._asked or not (self._free or self._task.running):
            self._task.abandon()
            self._asked, self._free = asked, None
            free, policy, method = asked
            if may_solve:
                self._task.start(
                    lambda job: plan_item(
                        free, (policy,), method=method, stop=job.stop_rule(settings.time_limit)
                    )
                )

    def text(self) -> str:
        document, plan = self._document, self._document.plan
        if plan is None:
            return ""
        parts, currency, extra = [], document.scenario.currency, None
        if self._free and (document.item.pinned or document.item.closed):
            extra, share = difference(plan.running_cost, self._free.running_cost)
            parts.append(
                tr(
                    "Extra cost of your pinned and closed dates: {amount} ({share}).",
                    amount=amount(extra, currency, signed=True),
                    share=percent(share, signed=True),
                )
            )
        if self._before and (before := self._before[1].plans.get(plan.policy)):
            change = difference(plan.running_cost, before.running_cost)[0]
            if change != extra:
                parts.append(
                    tr("Last change of dates: {amount}.", amount=amount(change, currency, signed=True))
                )
        return " ".join(parts)

    def _shares_dates(self) -> bool:
        """A calendar shared with a supplier's items, or a chain's, cannot be set against one made alone."""
        supplier = self._document.scenario.supplier_of(self._document.item)
        if self._document.scenario.links.chain_of(self._document.item):
            return True
        return (
            TRAITS[self._document.policy].books_dates and supplier is not None and bool(supplier.order_cost)
        )

    def _take(self, result: ItemResult) -> None:
        self._free = result.plans.get(self._asked[1]) if self._asked else None
        self.changed.emit()
