"""The window's share in the lock on its file.

A scenario is open for hours, so the lock is held only while it is saved, and while it has placed orders
that the file lacks. A command would place those again, under the same numbers.
"""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from PySide6.QtCore import QObject

from engine.files.locking import ScenarioLock
from engine.files.scenario_file import load_scenario
from engine.messages import InputError, Message
from engine.model.closed_orders import line_rows
from engine.model.purchasing import PurchaseOrder
from engine.model.scenario import Scenario
from gui.core.document import Document
from gui.core.text import translated

WAIT_SECONDS = 2.0


class Sharing(QObject):
    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._held: ScenarioLock | None = None
        # Orders are only ever added, so their count tells whether the file has them all.
        self._saved_orders = len(document.scenario.purchasing.orders)
        document.undo_stack.indexChanged.connect(self._follow)

    def start(self, *, is_saved: bool) -> None:
        """The document has been opened, recovered or saved."""
        self.release()
        self._saved_orders = len(self._document.scenario.purchasing.orders) if is_saved else 0
        self._follow()

    def is_free(self) -> bool:
        is_free = self._hold(WAIT_SECONDS)
        if not self._has_unsaved_orders():
            self.release()
        return is_free

    @contextmanager
    def saving(self, path: Path) -> Iterator[None]:
        """Raises InputError if the file is in use."""
        if self._held and self._document.path and path.resolve() == self._document.path.resolve():
            yield
            return
        lock = ScenarioLock(path)
        if not lock.take(WAIT_SECONDS):
            raise in_use(path)
        try:
            yield
        finally:
            lock.release()

    def release(self) -> None:
        if self._held:
            self._held.release()
        self._held = None

    def _has_unsaved_orders(self) -> bool:
        document = self._document
        return document.modified and len(document.scenario.purchasing.orders) > self._saved_orders

    def _follow(self) -> None:
        if not self._has_unsaved_orders():
            self.release()
        elif not self._hold(0) and self._document.path:
            self._document.notify(translated(in_use(self._document.path)))

    def _hold(self, seconds: float) -> bool:
        """False if someone else has the lock. A folder that cannot be written needs none."""
        if self._held is None and self._document.path:
            with suppress(OSError):
                if not (lock := ScenarioLock(self._document.path)).take(seconds):
                    return False
                self._held = lock
        return True


def in_use(path: Path) -> InputError:
    return InputError(
        Message(
            "“{name}” is in use by a command or another window. Try again when that has finished or saved.",
            name=path.name,
        )
    )


def orders_only_in(path: Path, scenario: Scenario) -> list[str]:
    """The numbers of the file's orders that the scenario lacks, or has for something else."""
    try:
        theirs = load_scenario(path).purchasing.orders
    except InputError:
        return []
    ours = {order.number: order for order in scenario.purchasing.orders}
    return [order.number for order in theirs if not _is_same(order, ours.get(order.number))]


def _is_same(order: PurchaseOrder, other: PurchaseOrder | None) -> bool:
    """Receipts make no other order of it."""
    if other is None:
        return False
    one, two = (
        [(product[0], quantity) for product, quantity, *_ in line_rows(each)] for each in (order, other)
    )
    return one == two and order.period == other.period
