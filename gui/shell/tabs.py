"""An item's tabs. Each is imported when it is first shown."""

from functools import partial

from PySide6.QtWidgets import QWidget

from gui.core.document import Document
from gui.core.text import tr
from gui.widgets.flat_tabs import FlatTabs


def _compare(document: Document) -> QWidget:
    from gui.panels.compare.view import CompareView

    return CompareView(document)


def _forecast(document: Document) -> QWidget:
    from gui.panels.forecast.view import ForecastView

    return ForecastView(document)


def _what_if(document: Document) -> QWidget:
    from gui.panels.trust.view import TrustView

    return TrustView(document)


class Tabs(FlatTabs):
    def __init__(self, document: Document, plan_view: QWidget) -> None:
        super().__init__(tr("Views"))
        for title, tip, build in (
            (tr("Plan"), tr("The forecast, and the plan period by period"), lambda document: plan_view),
            (tr("Forecast"), tr("Past sales, and the forecast that is made from them"), _forecast),
            (tr("Compare"), tr("The policies' costs and service, side by side"), _compare),
            (tr("What if"), tr("How the plans fare when costs or demand turn out otherwise"), _what_if),
        ):
            self.add(title, tip, partial(build, document))
