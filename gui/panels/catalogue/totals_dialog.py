"""The catalogue's cost under each policy."""

from collections.abc import Callable

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from engine.catalogue.totals import Total
from engine.model.plan import POLICY_NAMES, TRAITS
from gui.core.amounts import amount
from gui.core.controls import plain_label
from gui.core.days import horizon_length
from gui.core.document import Document
from gui.core.text import number, tr, translated
from gui.panels.catalogue.total_line import LiveTotals
from gui.widgets.figure_table import FigureTable, Line


class TotalsDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Catalogue Totals"))
        self._document = document
        self._table = FigureTable(tr("Totals by policy"))
        self._note = plain_label(wrap=True, muted=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self._table, 1)
        layout.addWidget(self._note)
        layout.addWidget(buttons)
        self.resize(720, 360)
        self._totals = LiveTotals(document, self)
        self._totals.changed.connect(self._show)
        self._show()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._totals.refresh()

    def _show(self) -> None:
        scenario, totals = self._document.scenario, self._totals.by_policy

        def line(
            name: str, figure: Callable[[Total], float | None], skip: str = "", bold: bool = False
        ) -> Line:
            values = (None if policy == skip else figure(total) for policy, total in totals.items())
            return Line([name, *("" if value is None else amount(value) for value in values)], bold=bold)

        lines = [
            Line([tr("Items planned"), *(number(total.items) for total in totals.values())]),
            line(tr("Items' costs"), lambda total: total.item_cost),
            line(tr("Suppliers' order costs"), _supplier_cost),
            line(
                tr("Running cost, {length}", length=horizon_length(scenario)),
                lambda total: total.cost,
                bold=True,
            ),
            line(tr("Gap to min-max"), lambda total: total.premium_in(totals), skip="minmax"),
        ]
        if "current" in totals:
            if any(
                total.beside_current and total.beside_current[0] != total.cost for total in totals.values()
            ):
                lines.append(line(tr("Of items with a current rule"), _on_current_items))
            lines.append(
                line(tr("Saving over the current rule"), lambda total: total.saving, "current", True)
            )
        if any(total.spend for total in totals.values()):
            lines.append(line(tr("Spend"), lambda total: total.spend, bold=True))
        corner = tr("Costs in {currency}", currency=scenario.currency) if scenario.currency else ""
        # A total over fewer items would otherwise look like the cheapest.
        most = max((total.items for total in totals.values()), default=0)
        headers = [corner] + [
            translated(POLICY_NAMES[policy])
            if total.items == most
            else tr("{policy} (some items)", policy=POLICY_NAMES[policy])
            for policy, total in totals.items()
        ]
        self._table.show_lines(headers, lines, stale=self._totals.stale)
        self._note.setText(self._remark())

    def _remark(self) -> str:
        items, totals = self._document.scenario.items, self._totals.by_policy
        if self._totals.stale:
            return tr("The totals will appear when planning has ended.")
        remarks = []
        if missing := len(items) - max((total.items for total in totals.values()), default=0):
            remarks.append(tr("Items left out because they have no plan: {count:,}.", count=missing))
        planned = [total for policy, total in totals.items() if TRAITS[policy].is_solved]
        if missing := max((total.suppliers_missing for total in planned), default=0):
            remarks.append(
                tr("Suppliers whose order costs are missing from a total: {count:,}.", count=missing)
            )
        if len({total.items for total in totals.values()}) > 1:
            remarks.append(tr("A saving covers only the items that have both plans."))
        if "current" in totals and totals["current"].suppliers_missing:
            remarks.append(
                tr("The saving includes a supplier's order costs only if all its items have a current rule.")
            )
        return " ".join(remarks)


def _on_current_items(total: Total) -> float | None:
    return total.beside_current[0] if total.beside_current else None


def _supplier_cost(total: Total) -> float | None:
    """Costs that are not known must not read as 0."""
    return None if total.suppliers_missing and not total.supplier_cost else total.supplier_cost
