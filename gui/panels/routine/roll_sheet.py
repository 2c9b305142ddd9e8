"""What happened to each item in the period that is over."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from engine.buying.placed import placed_quantities
from engine.model.fields import MOST_DEMAND, MOST_UNITS
from engine.model.item import Item
from engine.routine.rolling import closing_stock, expected_now
from engine.terms.term import Limits
from gui.core.document import Document
from gui.core.text import tr
from gui.panels.routine.item_sheet import Entries, ItemSheet, SheetColumn

DEMAND, DELIVERED = 4, 5


class RollEntries(QObject):
    """What was last typed for a period. It lives with the document, so that Cancel and Undo lose nothing."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.keep_length = False
        self._period: object = None
        self._entries: dict[tuple[str, int], int | None] = {}
        document.loaded.connect(self._entries.clear)

    @staticmethod
    def of(document: Document) -> "RollEntries":
        return document.findChild(RollEntries) or RollEntries(document)

    def entries_for(self, period: object) -> dict[tuple[str, int], int | None]:
        if period != self._period:
            self._period = period
            self._entries.clear()
        return self._entries


class RollSheet(ItemSheet):
    def __init__(self, document: Document, parent: QWidget) -> None:
        columns = (
            SheetColumn(
                tr("Stock before"), tr("Stock at the start of the period."), lambda item: item.on_hand
            ),
            SheetColumn(
                tr("Forecast"), tr("The demand that was expected."), lambda item: item.demand.mean[0]
            ),
            SheetColumn(
                tr("Actual demand"),
                tr("Units asked for in the period, including those that you could not supply."),
                self.demand,
                Limits(0, MOST_DEMAND, whole=True, optional=True),
            ),
            SheetColumn(
                tr("Delivered"),
                tr(
                    "What was due, in italics. Type what came if it was less: the rest is then a period late."
                ),
                self._delivered,
                Limits(0, MOST_UNITS, whole=True, optional=True),
                muted=lambda item: self._entries.get((item.id, DELIVERED)) is None,
            ),
            SheetColumn(
                tr("Ordered"),
                tr("What you placed in the period, on the Orders page."),
                lambda item: self._placed.get(item.id, 0),
            ),
            SheetColumn(
                tr("Stock after"),
                tr("Stock before, plus deliveries, less demand. Below zero it is a backlog."),
                self._stock_after,
            ),
        )
        super().__init__(document, columns, parent)
        scenario = document.scenario
        self._placed = placed_quantities(scenario)
        period = (scenario.calendar, max(len(item.history) for item in scenario.items))
        self._entries = RollEntries.of(document).entries_for(period)
        self.show_items(scenario.items)

    def enter(self, entries: Entries, label: str) -> None:
        self._entries.update(entries)
        self.repaint()

    def demand(self, item: Item) -> int | None:
        pasted_for_replay = round(item.actual_demand[0]) if item.actual_demand else None
        return self._entries.get((item.id, DEMAND), pasted_for_replay)

    def _delivered(self, item: Item) -> int:
        typed = self._entries.get((item.id, DELIVERED))
        return expected_now(self.document.scenario, item) if typed is None else typed

    def received(self) -> dict[str, int]:
        """What was typed as delivered."""
        return {id: n for (id, column), n in self._entries.items() if column == DELIVERED and n is not None}

    def _stock_after(self, item: Item) -> int | None:
        demand = self.demand(item)
        return None if demand is None else closing_stock(item, demand, self._delivered(item))
