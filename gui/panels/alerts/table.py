"""The list of alerts, with its filters and the buttons that deal with those selected."""

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QWidget

from engine.overview.alerts import KIND_NAMES, Alert, items_concerned
from engine.overview.classes import CLASSES
from engine.overview.summary import Overview
from gui.core.alert_words import counted_heading, tone
from gui.core.amounts import amount
from gui.core.controls import button, in_a_column, in_a_row, plain_label
from gui.core.document import Document
from gui.core.text import dated, tr, translated
from gui.panels.alerts.answering import AlertButtons
from gui.widgets.choice import Choice
from gui.widgets.figure_table import FigureTable, Line

MOST_LISTED = 1_000
PUT_OFF = "put off"


class AlertTable(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._found: Overview | None = None
        self._listed: list[Alert] = []
        self._heading, self._buttons = plain_label(bold=True), AlertButtons(document)
        self._table = FigureTable(tr("Needs attention"), range(4), by_rows=True)
        self._kind, self._class = Choice(), Choice()
        self._kind.setAccessibleName(tr("Alerts shown"))
        for kind in (None, *KIND_NAMES, PUT_OFF):
            self._kind.addItem("", kind)
        self._class.setAccessibleName(tr("Class shown"))
        self._class.addItems([tr("All classes"), *(tr("Class {name}", name=name) for name in CLASSES)])
        for box, length in ((self._kind, 18), (self._class, 12)):
            box.setMinimumContentsLength(length)
            box.currentIndexChanged.connect(self._list)
        self._open = button(
            tr("Open"), self._follow, tr("Go to the item or the order, as a double click does")
        )
        top = in_a_row((self._heading, 1), self._buttons, self._open, self._kind, self._class)
        self.setLayout(in_a_column(top, (self._table, 1)))
        self._table.doubleClicked.connect(self._follow)
        self._table.selectionModel().selectionChanged.connect(self._offer_actions)
        QShortcut(Qt.Key.Key_Return, self._table, self._follow).setContext(Qt.ShortcutContext.WidgetShortcut)
        self._count([], [])
        self._offer_actions()

    def show_overview(self, found: Overview) -> None:
        self._found = found
        self._count(found.alerts, found.put_off)
        self._list()

    def _count(self, alerts: list[Alert], put_off: list[Alert]) -> None:
        groups = [
            (translated(name), [a for a in alerts if a.kind == kind]) for kind, name in KIND_NAMES.items()
        ]
        self._kind.setItemText(0, tr("All alerts"))
        for index, (name, group) in enumerate((*groups, (tr("Put off"), put_off)), 1):
            self._kind.setItemText(index, tr("{name} ({count:,})", name=name, count=items_concerned(group)))

    def _list(self) -> None:
        if (found := self._found) is None:
            return
        kind, grade = self._kind.currentData(), (None, *CLASSES)[self._class.currentIndex()]
        alerts = found.put_off if kind == PUT_OFF else [a for a in found.alerts if kind in (None, a.kind)]
        alerts = [alert for alert in alerts if grade in (None, found.classes.get(alert.id))]
        heading = counted_heading(found.alerts)
        if len(alerts) > MOST_LISTED:
            heading += "  ·  " + tr("The largest {count:,} are listed", count=MOST_LISTED)
        self._heading.setText(heading)
        before, self._listed = self._listed, alerts[:MOST_LISTED]
        if [(a.id, a.kind) for a in before] != [(a.id, a.kind) for a in self._listed]:
            self._table.clearSelection()
        lines = [self._line(alert, found.classes.get(alert.id, "")) for alert in self._listed]
        self._table.show_lines([tr("What"), tr("Item"), tr("Class"), tr("Details"), tr("At stake")], lines)
        self._offer_actions()

    def _line(self, alert: Alert, grade: str) -> Line:
        scenario, item = self._document.scenario, self._document.item_of(alert.id)
        name = translated(KIND_NAMES[alert.kind])
        if alert.put_off_until:
            name = tr("{kind}, until {date}", kind=name, date=alert.put_off_until)
        money = amount(alert.money, scenario.currency) if alert.money else ""
        cells = [name, item.label if item else "", grade, dated(alert.text, scenario.calendar), money]
        return Line(cells, tone="muted" if alert.put_off_until else tone(alert))

    def _selected(self) -> list[Alert]:
        return [self._listed[row] for row in self._table.selected_rows()]

    def _offer_actions(self) -> None:
        self._buttons.act_on(self._selected())
        self._open.setEnabled(len(self._selected()) == 1)

    def _follow(self, index: QModelIndex | None = None) -> None:
        if not (index := index or self._table.currentIndex()).isValid():
            return
        alert = self._listed[index.row()]
        if alert.order:
            self._document.orders_wanted.emit(alert.order[0], alert.order[1] or "-")
        elif alert.id:
            self._document.item_wanted.emit(alert.id)
        else:
            self._document.orders_wanted.emit("", "")
