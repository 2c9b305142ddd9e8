"""What to print, for which items, and on what paper."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QVBoxLayout, QWidget

from engine.exporting.printout import Printout
from engine.model.item import Item
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.text import period_label, tr
from gui.printing.canvas import one_line
from gui.printing.devices import usual_paper

PAPER_KEY = "paper"
LONGEST_ENTRY = 60


class Choices(QWidget):
    changed = Signal()

    def __init__(
        self,
        document: Document,
        sheet_period: int | None,
        item_ids: Collection[str] | None,
        overview: bool = False,
    ) -> None:
        super().__init__()
        self._document, self._selected = document, document.item.id
        scenario = document.scenario
        self._listed = set(item_ids or ())
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)

        forms = {
            "calendar": tr("Replenishment calendar"),
            "order_sheet": tr("Order sheet"),
            "overview": tr("Overview"),
        }
        scopes = {"item": one_line(document.item.label)[:LONGEST_ENTRY]}
        if len(scenario.items) > 1:
            forms["items"] = tr("A full calendar for each item")
            scopes["all"] = tr("All {count:,} items", count=len(scenario.items))
        if 0 < len(self._listed) < len(scenario.items):
            scopes["listed"] = tr("The {count:,} listed", count=len(self._listed))
        used = {item.supplier for item in scenario.items}
        for supplier in (supplier for supplier in scenario.suppliers if supplier.id in used):
            name = one_line(f"{supplier.id} {supplier.name}")[:LONGEST_ENTRY]
            scopes[f"supplier:{supplier.id}"] = tr("Supplier: {name}", name=name)
        periods = range(1, max(item.periods for item in scenario.items) + 1)
        dates = {period: period_label(scenario.calendar, period, weekday=True) for period in periods}

        is_sheet = sheet_period is not None
        scope = ("listed" if "listed" in scopes else "all") if is_sheet or overview else "item"
        form = "order_sheet" if is_sheet else "overview" if overview else "calendar"
        self._form, _ = self._add(tr("&What to print"), forms, form)
        self._scope, _ = self._add(tr("&Items"), scopes, scope)
        self._date, self._date_label = self._add(tr("D&ate"), dates, sheet_period or document.period)
        papers = {"a4": tr("A4"), "letter": tr("US Letter")}
        self._paper, _ = self._add(tr("Pap&er"), papers, Preferences().text(PAPER_KEY, usual_paper()))
        self._form.currentIndexChanged.connect(self._follow_form)
        self._paper.currentIndexChanged.connect(self._remember_paper)
        for box in (self._form, self._scope, self._date, self._paper):
            box.currentIndexChanged.connect(lambda: self.changed.emit())
        self._show_date()

    def _add(self, text: str, entries: dict, current: object) -> tuple[QComboBox, QWidget]:
        box, label = QComboBox(), plain_label(text)
        for value, name in entries.items():
            box.addItem(name, value)
        box.setCurrentIndex(max(0, box.findData(current)))
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        box.setStyleSheet("combobox-popup: 0")  # Fusion would list all of a thousand dates at once.
        box.setAccessibleName(text.replace("&", ""))
        label.setBuddy(box)
        label.setContentsMargins(0, 6, 0, 0)
        self._column.addWidget(label)
        self._column.addWidget(box)
        return box, label

    def _follow_form(self) -> None:
        """The other forms are meant for many items."""
        self._show_date()
        if self._form.currentData() != "calendar" and self._scope.currentData() == "item":
            self._scope.setCurrentIndex(max(0, self._scope.findData("all")))

    def _show_date(self) -> None:
        for widget in (self._date, self._date_label):
            widget.setVisible(self._form.currentData() == "order_sheet")

    def _remember_paper(self) -> None:
        Preferences().remember(PAPER_KEY, self._paper.currentData())

    def printout(self) -> Printout:
        form = self._form.currentData()
        if form == "calendar" and self._scope.currentData() == "item":
            form = "items"
        return Printout(form, self._paper.currentData(), self._date.currentData())

    def items(self) -> Sequence[Item]:
        """As they are in the document now."""
        items = self._document.scenario.items
        scope, _, supplier = self._scope.currentData().partition(":")
        if scope == "supplier":
            return [item for item in items if item.supplier == supplier]
        if scope == "listed":
            return [item for item in items if item.id in self._listed]
        return items if scope == "all" else [self._document.item_of(self._selected) or self._document.item]
