"""Keeps a view of the selected item up to date."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from gui.document import Document


class Refresher(QObject):
    """Calls `refresh` when the item, its plans or the policy change, but not for other items' plans."""

    def __init__(self, document: Document, view: QWidget, refresh: Callable[[], None]) -> None:
        super().__init__(view)
        self._document, self._refresh = document, refresh
        self._seen: tuple[object, ...] = ()
        document.scenario_changed.connect(self._check)
        document.item_selected.connect(self._check)
        document.policy_selected.connect(self._check)
        document.results_changed.connect(self._check)
        self._check()

    def _check(self) -> None:
        document = self._document
        state = (document.scenario, document.item, document.result, document.is_stale(document.item.id))
        if not self._seen or any(new is not old for new, old in zip(state, self._seen, strict=True)):
            self._seen = state
            self._refresh()
