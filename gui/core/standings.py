"""How each item stands under its policy, kept up to date without holding up the window."""

import time
from collections import Counter
from dataclasses import dataclass
from typing import Literal

from PySide6.QtCore import QObject, QTimer, Signal

from engine.analysis.figures import running_cost, saving
from engine.analysis.present import placed_by_item, today
from engine.buying.proposal import advised_line
from engine.buying.typed import typed_quantities
from engine.model.item import Item
from engine.model.plan import TRAITS
from engine.model.put_off import AlertKind
from engine.model.results import ItemResult
from engine.overview.alerts import KIND_NAMES, Alert, AlertFinder
from gui.core.document import Document

SLICE_SECONDS = 0.02
# What a list can be narrowed to: the items with any alert, with one kind, or with an order.
Concern = AlertKind | Literal["any", "order"]


@dataclass(frozen=True, slots=True)
class Standing:
    # The most pressing first, without those that are put off.
    alerts: tuple[Alert, ...] = ()
    order_now: int = 0
    cost: float | None = None
    saving: float | None = None

    @property
    def concerns(self) -> set[Concern]:
        found: set[Concern] = {"any", *(alert.kind for alert in self.alerts)} if self.alerts else set()
        return found | {"order"} if self.order_now else found

    @property
    def rank(self) -> tuple[int, int]:
        """Orders come after alerts, because they are routine and would bury them."""
        return self.alerts[0].urgency if self.alerts else (len(KIND_NAMES), not self.order_now)


UNKNOWN = Standing()


def standings_of(document: Document) -> "Standings":
    """Views share one, so they count alike."""
    return document.findChild(Standings) or Standings(document)


class Standings(QObject):
    """An edited item keeps its old standing until its new plans arrive."""

    # Every new result has been judged.
    caught_up = Signal()
    # The same, once planning is over and if any alert differs.
    alerts_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._scenario, self._day = document, document.scenario, today()
        self._known: dict[str, Standing] = {}
        self._due: set[str] = set()
        self._has_new_alerts = False
        self._finder, self._settled = AlertFinder(document.scenario), self._settled_quantities()
        # The number of items with each concern.
        self.counts: Counter[Concern] = Counter()
        self._timer = QTimer(self, interval=0, singleShot=True)
        self._timer.timeout.connect(self._judge_some)
        document.results_changed.connect(self._judge_soon)
        document.policy_selected.connect(self._judge_all_soon)
        document.solving_changed.connect(lambda: self._timer.start())
        document.loaded.connect(self._forget_all)
        document.scenario_changed.connect(self._follow_edit)
        self._judge_all_soon()

    @property
    def behind(self) -> bool:
        return self._timer.isActive()

    def of(self, id: str) -> Standing:
        if id in self._due:
            self._due.remove(id)
            self._judge(id)
        return self._known.get(id, UNKNOWN)

    def last_known(self, id: str) -> Standing:
        """For a pass over all items, which must not wait for them to be judged."""
        return self._known.get(id, UNKNOWN)

    def _judge_all_soon(self) -> None:
        self._judge_soon({item.id for item in self._document.scenario.items})

    def _judge_soon(self, ids: set[str]) -> None:
        self._due |= ids
        self._timer.start()

    def _judge_some(self) -> None:
        deadline = time.monotonic() + SLICE_SECONDS
        while self._due and time.monotonic() < deadline:
            self._judge(self._due.pop())
        if self._due:
            self._timer.start()
        else:
            self.caught_up.emit()
            if self._has_new_alerts and not self._document.solving:
                self._has_new_alerts = False
                self.alerts_changed.emit()

    def _judge(self, id: str) -> None:
        item, result = self._document.item_of(id), self._document.result_of(id)
        if self._document.is_stale(id):
            return
        before = self.last_known(id).alerts
        self._forget(id)
        if item:
            self._known[id] = self._standing(item, result or ItemResult(id))
            self._has_new_alerts |= self._known[id].alerts != before
            self.counts.update(self._known[id].concerns)

    def _standing(self, item: Item, result: ItemResult) -> Standing:
        scenario = self._document.scenario
        policy, supplier = scenario.policy_of(item), scenario.supplier_of(item)
        plan = result.plans.get(policy)
        alerts = tuple(each for each in self._finder.of(item, plan, result.error) if not each.put_off_until)
        if plan is None:
            return Standing(alerts)
        quantity = self._settled.get(item.id)
        # The item's own costs leave its supplier's out, so their difference would mislead.
        has_saving = TRAITS[policy].is_solved and not (supplier and supplier.order_cost)
        return Standing(
            alerts,
            advised_line(scenario.standalone(item), plan).quantity if quantity is None else quantity,
            running_cost(plan),
            saving(result, policy) if has_saving else None,
        )

    def _settled_quantities(self) -> dict[str, int]:
        """What is left to order where the planner has placed an order or typed one."""
        scenario = self._document.scenario
        return dict.fromkeys(placed_by_item(scenario), 0) | typed_quantities(scenario)

    def _forget_all(self) -> None:
        self._known.clear()
        self.counts.clear()

    def _follow_edit(self) -> None:
        before, scenario, settled = self._scenario, self._document.scenario, self._settled_quantities()
        ids = {item.id for item in scenario.items}
        self._due |= self._document.changed_ids
        self._due |= {id for id, _ in settled.items() ^ self._settled.items()}
        self._due |= {each.id for each in set(before.put_off) ^ set(scenario.put_off)}
        if (before.calendar, self._day) != (scenario.calendar, today()):
            self._due |= ids
        self._scenario, self._day, self._settled = scenario, today(), settled
        self._finder = AlertFinder(scenario)
        for id in self._known.keys() - ids:
            self._forget(id)
        self._timer.start()

    def _forget(self, id: str) -> None:
        self.counts.subtract(self._known.pop(id, UNKNOWN).concerns)
