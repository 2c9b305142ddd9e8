"""What the words in the window mean. It opens with F1."""

import html

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLineEdit, QTextBrowser, QVBoxLayout, QWidget

from gui.core.text import tr
from gui.core.theme import colors


def _sections() -> dict[str, dict[str, str]]:
    return {
        tr("The rule"): {
            tr("Position"): tr(
                "Stock on hand, less backorders, plus all that will have arrived by the time an order placed "
                "now would. Every decision looks at the position, not at the shelf alone."
            ),
            tr("Review (R)"): tr("A date on which you count stock and may order."),
            tr("Reorder point (s)"): tr(
                "At a review, order if the position is at or below s. With s 5 and S 20, a position of 5 "
                "orders 15, and a position of 6 orders nothing."
            ),
            tr("Order-up-to level (S)"): tr(
                "Order enough to bring the position up to S. The quantity is then raised to the minimum "
                "order, rounded up to whole packs and cut to the maximum order."
            ),
        },
        tr("Policies"): {
            tr("Min-max (s,S)"): tr(
                "Count every period, and order when the position is at or below s. It adapts best, but "
                "nobody knows the order dates in advance."
            ),
            tr("Fixed calendar (R,S)"): tr(
                "The order dates are chosen now and can be promised to the supplier. Only the quantities "
                "wait for the count. The order cost is paid on every date."
            ),
            tr("Hybrid (R,s,S)"): tr(
                "Count only on dates chosen now, and skip the order if the position is above s."
            ),
            tr("Current rule"): tr("The levels that you use today. They are priced, not optimised."),
        },
        tr("Demand"): {
            tr("Forecast"): tr("The demand that you expect in a period, on average."),
            tr("Spread"): tr(
                "How far demand may stray from the forecast: its standard deviation, in units (sd) or as a "
                "share of the forecast (cv). About two periods in three fall within one spread."
            ),
            tr("Forecast bias"): tr(
                "Demand running above or below the forecast period after period. Plans take each period's "
                "error as independent, so a lasting bias costs more than they promise. See the What if tab."
            ),
            tr("Backorder"): tr("Demand that stock could not serve, and that waits for the next delivery."),
            tr("Lost sales"): tr("Demand that stock could not serve, and that goes elsewhere."),
        },
        tr("Costs"): {
            tr("Order cost"): tr("Paid once for each order, whatever its size: freight, paperwork, set-up."),
            tr("Holding cost"): tr("Paid for each unit left in stock at the end of a period."),
            tr("Shortage cost"): tr(
                "Paid for each unit backordered at the end of a period, or once for each sale that is lost."
            ),
            tr("Review cost"): tr("Paid each time stock is counted, whether or not an order follows."),
            tr("Unit cost"): tr("The price of one unit. If it is about to rise, the plan may buy ahead."),
            tr("Salvage value"): tr("What a unit left after the last period is worth."),
            tr("Discount factor"): tr("What money in the next period is worth in this one, such as 0.999."),
            tr("Supplier's order cost"): tr(
                "Paid once on each date on which any of the supplier's items is ordered. It is why their "
                "fixed calendars share dates."
            ),
        },
        tr("Supply"): {
            tr("Lead time"): tr(
                "The periods from placing an order to its delivery. With 0 it comes at once."
            ),
            tr("Open order"): tr("An order that has been placed and has not arrived yet."),
            tr("Pack size"): tr("Orders are rounded up to a whole number of packs."),
            tr("Price break"): tr(
                "A quantity from which every unit of an order costs less. Orders and the spend take it; "
                "the plan's levels are chosen at the unit cost."
            ),
            tr("Load"): tr("What a unit adds to an order in the supplier's measure, such as kg or pallets."),
            tr("Closed date"): tr("A period in which no order can be placed, such as a holiday."),
            tr("Pinned date"): tr("A period in which the plan must have a review."),
            tr("Ending"): tr(
                "Whether the item lives on after the last period. If it does, stock is not run down towards "
                "the end."
            ),
            tr("Update"): tr(
                "Bring the scenario up to today from your system's exports of sales, stock and open orders."
            ),
            tr("Roll forward"): tr(
                "Close a period: enter what was sold and ordered, and the plan moves on to the next."
            ),
        },
        tr("Warehouse and Stores"): {
            tr("Warehouse"): tr(
                "A location that buys for the stores that it supplies. Its levels are for the stock and "
                "orders of all places together."
            ),
            tr("Transfers"): tr(
                "What a warehouse sends to its stores. When it has too little, each pack goes where it "
                "saves most."
            ),
        },
        tr("Results"): {
            tr("Running cost"): tr(
                "What ordering, counting, holding and running short cost under a plan, on average. It leaves "
                "out the price of the goods, which every plan has to pay."
            ),
            tr("Spend"): tr("What a plan's orders are expected to come to, at the prices paid."),
            tr("The policy that suits"): tr(
                "A fixed calendar, if it costs at most 5% more than the cheapest plan: its dates can be "
                "promised, and stock is counted less often. Otherwise the cheapest plan."
            ),
            tr("Optimal"): tr(
                "It is proven that no plan of this policy costs less, to within 0.001%. “Within 0.3% of "
                "optimal” means that none can save more than 0.3%."
            ),
            tr("In-stock chance"): tr("The chance that a period ends with no backorder or lost sale."),
            tr("Fill rate"): tr("The share of demand that is served from stock in its own period."),
            tr("5–95% range"): tr("Stock stays within this range nine times in ten."),
            tr("Dates that may change"): tr(
                "In how many periods to expect an order that was unlikely, or none where one was likely. "
                "A fixed calendar has none."
            ),
        },
    }


class Glossary(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._search = QLineEdit(placeholderText=tr("Search"))
        self._search.setAccessibleName(tr("Search the glossary"))
        self._search.setClearButtonEnabled(True)
        self._search.textChanged.connect(self._fill)
        self._page = QTextBrowser()
        self._page.setAccessibleName(tr("Glossary"))
        self._page.document().setDocumentMargin(14)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        buttons.button(QDialogButtonBox.StandardButton.Close).setAutoDefault(False)
        column = QVBoxLayout(self)
        for widget in (self._search, self._page, buttons):
            column.addWidget(widget)
        self.setWindowTitle(tr("Glossary"))
        self.resize(580, 620)
        self._fill()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.isVisible():
            self._fill()

    def _fill(self) -> None:
        wanted = _folded(self._search.text().strip())
        parts = []
        for heading, entries in _sections().items():
            found = [
                f"<p><b>{html.escape(term)}</b><br>{html.escape(meaning)}</p>"
                for term, meaning in entries.items()
                if wanted in _folded(f"{term} {meaning}")
            ]
            if found:
                parts += [f'<h3 style="color: {colors().accent}">{html.escape(heading)}</h3>', *found]
        self._page.setHtml("".join(parts) or html.escape(tr("No entry has these words.")))


def _folded(text: str) -> str:
    """Turkish has a dotted and a dotless i in both cases; a search takes all four as one."""
    return text.replace("İ", "i").replace("ı", "i").casefold()
