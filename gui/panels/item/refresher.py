"""Keeps a view of the selected item up to date."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from gui.core.document import Document


class Refresher(QObject):
    """Calls `refresh` when the item, its plans or the policy change, but not for other items' plans.

    With `table_only`, it is not called for other policies' plans or a better bound either.
    """

    def __init__(
        self, document: Document, view: QWidget, refresh: Callable[[], None], *, table_only: bool = False
    ) -> None:
        super().__init__(view)
        self._document, self._refresh, self._table_only = document, refresh, table_only
        self._seen: tuple[object, ...] = ()
        document.scenario_changed.connect(self._check)
        document.item_selected.connect(self._check)
        document.policy_selected.connect(self._check)
        document.results_changed.connect(self._check)
        self._check()

    def _check(self) -> None:
        document = self._document
        planned = document.plan.table if self._table_only and document.plan else document.result
        state = (document.scenario, document.item, planned, document.is_stale(document.item.id))
        if not self._seen or any(new is not old for new, old in zip(state, self._seen, strict=True)):
            self._seen = state
            self._refresh()
