"""Pins, closes and moves the selected item's order dates, for the chart, the table and the menus."""

from collections.abc import Callable, Collection

from PySide6.QtCore import QObject, Signal

from engine.editing import dates
from engine.messages import InputError, Message
from engine.model.item import Item
from gui.core.document import Document
from gui.core.text import dated, tr


class DateEdits(QObject):
    # Why an edit was refused.
    refused = Signal(str)

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document

    def pin(self, periods: Collection[int]) -> None:
        self._edit(tr("pin date"), periods, lambda item: dates.with_pinned(item, periods))

    def close(self, periods: Collection[int]) -> None:
        self._edit(tr("close date"), (), lambda item: dates.with_closed(item, periods))

    def free(self, periods: Collection[int]) -> None:
        self._edit(tr("free date"), periods, lambda item: dates.with_freed(item, periods))

    def free_all(self) -> None:
        self._edit(tr("free all dates"), (), dates.with_free_dates)

    def step(self, period: int) -> None:
        """From free to pinned to closed, and back."""
        item = self._document.item
        if period in item.closed:
            self.free([period])
        elif period in item.pinned or period > item.last_order_period:
            self.close([period])
        else:
            self.pin([period])

    def move(self, source: int, target: int) -> None:
        if self._edit(tr("move date"), [target], lambda item: dates.with_date_moved(item, source, target)):
            self._document.select_period(target)

    def supplier_closed(self) -> tuple[int, ...]:
        supplier = self._document.scenario.supplier_of(self._document.item)
        return supplier.closed if supplier else ()

    def _edit(self, label: str, opened: Collection[int], change: Callable[[Item], Item]) -> bool:
        document = self._document
        try:
            if shut := set(opened).intersection(self.supplier_closed()):
                raise InputError(
                    Message(
                        "The supplier “{name}” is closed in period {period}. Change that under Suppliers.",
                        name=document.item.supplier,
                        period=min(shut),
                    )
                )
            document.edit_item(label, change(document.item))
        except InputError as error:
            self.refused.emit(dated(error, document.scenario.calendar))
            return False
        return True
