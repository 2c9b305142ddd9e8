"""What a supplier's lateness costs, and what Restock has learnt of it."""

from PySide6.QtWidgets import QWidget

from engine.analysis.unreliability import Unreliability, late_items, unreliability
from engine.buying.punctuality import FEWEST_ORDERS, Learnt, from_receipts
from engine.catalogue.editing import with_supplier
from engine.importing.past_orders import PastOrders
from engine.model.supplier import Supplier
from gui.core.controls import button, in_a_row, plain_label
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import money, tooltip, tr
from gui.panels.catalogue.suppliers.past_orders_dialog import ask_past_orders
from gui.panels.item.lateness_dialog import lateness_text


class Reliability(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._supplier: Supplier | None = None
        self._learnt: Learnt | None = None
        self._priced: object = None
        self._cost = ""
        self._sentence = plain_label(wrap=True)
        method = tr(
            "The running cost above that of the same lead times always kept. Each item is planned on its "
            "own, at its average forecast."
        )
        self._sentence.setToolTip(tooltip(method))
        self._accept = button(tr("Plan with that"), self._take_learnt)
        learn = button(
            tr("Learn from past orders…"), self._import, tr("From a list with the dates of order and receipt")
        )
        for each in (self._accept, learn):
            each.setAutoDefault(False)
        row = in_a_row((self._sentence, 1), self._accept, learn)
        row.setContentsMargins(0, 0, 0, 0)
        self.setLayout(row)
        self._task = Task(self)
        self._task.done.connect(self._take_cost)

    def show_supplier(self, supplier: Supplier) -> None:
        scenario, self._supplier = self._document.scenario, supplier
        self._learnt = from_receipts(scenario, supplier.id)
        if (items := late_items(scenario, supplier.id)) != self._priced:
            self._task.abandon()
            self._priced, self._cost = items, tr("Working out what its lateness costs…") if items else ""
            if items:
                self._task.start(lambda job: unreliability(scenario, supplier.id, job.stop_rule()))
        self._show()

    def close_work(self) -> None:
        self._task.close()
        self._priced = None

    def _take_cost(self, found: Unreliability | None) -> None:
        if found is None:
            return
        rough = money(float(f"{found.yearly:.2g}"), self._document.scenario.currency, decimals=0)
        self._cost = tr("Its lateness costs about {amount} a year.", amount=rough) if found.items else ""
        if found.left_out:
            self._cost += " " + tr(
                "Items that cannot be planned, and are not in that: {count:,}.", count=found.left_out
            )
        self._show()

    def _show(self) -> None:
        assert self._supplier
        learnt, calendar = self._learnt, self._document.scenario.calendar
        if learnt:
            seen = tr(
                "Learnt from {count:,} orders: {lateness}.",
                count=learnt.orders,
                lateness=lateness_text(learnt.delays, calendar),
            )
        else:
            seen = tr(
                "Restock learns its lateness once {count} orders have been received.", count=FEWEST_ORDERS
            )
        self._sentence.setText(f"{self._cost} {seen}".strip())
        self._accept.setVisible(bool(learnt and learnt.differs_from(self._supplier.delays)))

    def _take_learnt(self) -> None:
        assert self._supplier
        self._take({self._supplier.id: self._learnt})

    def _import(self) -> None:
        assert self._supplier

        def take(past: PastOrders) -> None:
            self._take(past.learnt)

        ask_past_orders(self, self._document, self._supplier.id, take)

    def _take(self, learnt: dict[str, Learnt | None]) -> None:
        scenario = self._document.scenario
        for supplier in scenario.suppliers:
            if found := learnt.get(supplier.id):
                scenario = with_supplier(
                    scenario, supplier.edited(delays=found.delays), replacing=supplier.id
                )
        self._document.edit(tr("lateness"), scenario)
