"""The rows of the item list. They keep their places until `arrange` is called."""

from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from engine.analysis.present import tense
from engine.model.item import Item
from engine.overview.alerts import worth_telling
from gui.core.alert_words import in_brief, tone
from gui.core.amounts import amount
from gui.core.document import Document
from gui.core.standings import Standing, standings_of
from gui.core.text import tooltip, tr, translated
from gui.panels.catalogue.arrangement import Arrangement

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()


@dataclass(frozen=True)
class ListRow:
    """A row as it is shown."""

    item: Item
    status: str
    # The name of the status's colour.
    tone: str = "muted"
    cost: str = ""
    saving: str = ""
    stale: bool = False


class ItemListModel(QAbstractListModel):
    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.standings = standings_of(document)
        self.arrangement = Arrangement()
        self.ids: list[str] = []
        self._rows: dict[str, int] = {}
        self._all_ids = {item.id for item in document.scenario.items}
        self.arrange()
        document.loaded.connect(self._start_over)
        document.scenario_changed.connect(self._follow_edit)
        for signal in (document.results_changed, document.policy_selected, document.solving_changed):
            signal.connect(self._repaint)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.ids)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.DisplayRole:
            return self.row(index.row()).item.label
        if role == Qt.ItemDataRole.AccessibleTextRole:
            row = self.row(index.row())
            return ", ".join(filter(None, (row.item.label, row.status, row.cost, row.saving)))
        if role == Qt.ItemDataRole.ToolTipRole:
            return tooltip("\n".join(self._details(self.row(index.row()))))
        return None

    def row_of(self, id: str) -> int | None:
        return self._rows.get(id)

    def row(self, number: int) -> ListRow:
        document, id = self._document, self.ids[number]
        item = document.item_of(id) or document.item
        standing, currency = self.standings.of(id), document.scenario.currency
        cost = "" if standing.cost is None else amount(standing.cost, currency)
        result = document.result_of(id)
        awaited = document.scenario.policy_of(item) != "current" or item.current_rule is not None
        if (
            result is None
            or document.is_stale(id)
            or (awaited and standing.cost is None and not result.error)
        ):
            return ListRow(
                item, tr("Planning…") if document.solving else tr("Not planned"), cost=cost, stale=True
            )
        if standing.alerts:
            status, color = in_brief(standing.alerts[0], document.scenario.calendar), tone(standing.alerts[0])
        else:
            status, color = self._order_status(item, standing), "accent" if standing.order_now else "muted"
        return ListRow(item, status, color, cost, _saving(standing.saving, currency))

    def wanted_ids(self) -> list[str]:
        return self.arrangement.ids(self._document.scenario.items, self.standings.of)

    def arrange(self) -> None:
        self._show(self.wanted_ids())

    def _show(self, ids: list[str]) -> None:
        if ids != self.ids:
            self.beginResetModel()
            self.ids, self._rows = ids, {id: row for row, id in enumerate(ids)}
            self.endResetModel()

    def _start_over(self) -> None:
        self._all_ids = {item.id for item in self._document.scenario.items}
        self.arrange()

    def _follow_edit(self) -> None:
        """Removed items leave, a renamed one keeps its row, and a new one follows its neighbour."""
        items = self._document.scenario.items
        before, self._all_ids = self._all_ids, {item.id for item in items}
        added, removed = self._all_ids - before, before - self._all_ids
        if len(added) == len(removed) == 1:
            self._show([next(iter(added)) if id in removed else id for id in self.ids])
        elif added or removed:
            followers: dict[str | None, list[str]] = {}
            neighbour = None
            for item in items:
                if item.id in added:
                    followers.setdefault(neighbour, []).append(item.id)
                elif item.id in self._rows:
                    neighbour = item.id
            kept = (id for id in self.ids if id not in removed)
            self._show(
                [*followers.get(None, ()), *(new for id in kept for new in (id, *followers.get(id, ())))]
            )
        self._repaint()

    def _repaint(self) -> None:
        if self.ids:
            self.dataChanged.emit(self.index(0), self.index(len(self.ids) - 1))

    def _order_status(self, item: Item, standing: Standing) -> str:
        if item.is_supplied and standing.cost is not None:
            return (
                tr("Asks for {quantity:,}", quantity=standing.order_now)
                if standing.order_now
                else tr("No transfer now")
            )
        if standing.order_now and tense(self._document.scenario.calendar) == "past":
            return tr("{quantity:,} were due", quantity=standing.order_now)
        if standing.order_now:
            return tr("Order {quantity:,} now", quantity=standing.order_now)
        return tr("No current rule") if standing.cost is None else tr("No order now")

    def _details(self, row: ListRow) -> list[str]:
        item, standing = row.item, self.standings.of(row.item.id)
        lines = [item.label]
        if item.supplier:
            lines.append(tr("Supplier: {name}", name=item.supplier))
        result = self._document.result_of(item.id)
        if row.stale or result is None:
            return [*lines, row.status]
        lines += [in_brief(alert, self._document.scenario.calendar) for alert in standing.alerts]
        lines += [self._order_status(item, standing)] * (not result.error)
        if row.cost:
            lines.append(tr("Running cost: {cost}", cost=row.cost))
        if row.saving:
            lines.append(tr("Against the current rule: {saving}", saving=row.saving))
        return lines + [translated(text) for text in (result.error, *worth_telling(item, result)) if text]


def _saving(saved: float | None, currency: str) -> str:
    if saved is None:
        return ""
    if saved < 0:
        return tr("{amount} dearer", amount=amount(-saved, currency))
    return tr("saves {amount}", amount=amount(saved, currency))
