"""Turns the Items page from the list, with one item beside it, to the grid of all items, and back."""

from collections.abc import Callable

from gui.core.text import tr
from gui.widgets.flat_tabs import FlatTabBar

LIST, GRID = range(2)


class ViewSwitch(FlatTabBar):
    """Each of the two views has its own, which always shows that view."""

    def __init__(self, own: int, leave: Callable[[], object]) -> None:
        super().__init__(tr("View of the items"))
        self.setTabToolTip(self.addTab(tr("One item")), tr("One item's forecast, terms and plans"))
        self.setTabToolTip(
            self.addTab(tr("All in a grid")), tr("All items and their terms, to edit as in a spreadsheet")
        )
        self.setUsesScrollButtons(False)
        self.setCurrentIndex(own)
        self._own, self._leave = own, leave
        self.currentChanged.connect(self._turn)

    def _turn(self, index: int) -> None:
        if index != self._own:
            self.setCurrentIndex(self._own)
            self._leave()
