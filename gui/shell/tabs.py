"""An item's tabs. Each is imported when it is first shown."""

from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from gui.core.document import Document
from gui.core.text import tr
from gui.widgets.flat_tabs import FlatTabs

FORECAST, COMPARE, WHAT_IF, PLACES = range(1, 5)


def _compare(document: Document) -> QWidget:
    from gui.panels.compare.view import CompareView

    return CompareView(document)


def _forecast(document: Document) -> QWidget:
    from gui.panels.forecast.view import ForecastView

    return ForecastView(document)


def _what_if(document: Document) -> QWidget:
    from gui.panels.trust.view import TrustView

    return TrustView(document)


def _places(document: Document) -> QWidget:
    from gui.panels.item.places import PlacesView

    return PlacesView(document)


class Tabs(FlatTabs):
    # Other tabs are shown.
    offered = Signal()

    def __init__(self, document: Document, plan_view: QWidget) -> None:
        super().__init__(tr("Views"))
        for title, tip, build in (
            (tr("Plan"), tr("The forecast, and the plan period by period"), lambda document: plan_view),
            (tr("Forecast"), tr("Past sales, and the forecast that is made from them"), _forecast),
            (tr("Compare"), tr("The policies' costs and service, side by side"), _compare),
            (tr("What if"), tr("How the plans fare when costs or demand turn out otherwise"), _what_if),
            (tr("Places"), tr("This product at the warehouse and all its stores"), _places),
        ):
            self.add(title, tip, partial(build, document))
        self._document = document
        document.scenario_changed.connect(self._follow_item)
        document.item_selected.connect(self._follow_item)
        self._follow_item()

    def open(self, index: int) -> None:
        if self.isTabVisible(index):
            super().open(index)

    def _follow_item(self) -> None:
        """Compare and What if plan one item again by itself. In a chain, Places compares the policies."""
        links, item = self._document.scenario.links, self._document.item
        in_chain = bool(links.chain_of(item))
        shown = {
            FORECAST: item.id not in links.storage_only,
            COMPARE: not in_chain,
            WHAT_IF: not in_chain,
            PLACES: in_chain,
        }
        if any(self.isTabVisible(index) != is_shown for index, is_shown in shown.items()):
            current = self.currentIndex()
            self.setCurrentIndex(current if shown.get(current, True) else 0)
            for index, is_shown in shown.items():
                self.setTabVisible(index, is_shown)
            self.offered.emit()
