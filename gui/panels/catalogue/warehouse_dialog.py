"""Asks which location supplies the others, and on what terms."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QHeaderView, QLineEdit, QWidget

from engine.editing.typed import typed_number
from engine.editing.warehouse import TransferTerms, locations, stores_of, usual_warehouse, with_warehouse
from engine.messages import InputError, Message
from engine.model.fields import MOST_PERIODS
from engine.model.scenario import Scenario
from engine.model.supplier import WEEKDAYS
from engine.terms.term import Limits
from gui.core.controls import busy
from gui.core.document import Document
from gui.core.text import date_locale, decimal_mark, period_unit, tooltip, tr
from gui.panels.catalogue.search import natural
from gui.widgets.form_dialog import FormDialog
from gui.widgets.number_field import editable_text
from gui.widgets.sheet import Cells, Index, SheetModel, SheetView
from gui.widgets.text_field import LONGEST_TEXT

Role, Flag = Qt.ItemDataRole, Qt.ItemFlag
_LIMITS = {
    "lead_time": Limits(0, MOST_PERIODS, whole=True),
    "cost": Limits(default=0),
    "every": Limits(1, MOST_PERIODS, whole=True, default=1),
}


class StoresSheet(SheetModel):
    """A row for each location. Its first cell is ticked if the warehouse supplies it."""

    def __init__(self, scenario: Scenario, parent: QWidget) -> None:
        super().__init__(parent)
        self._scenario, self._names = scenario, list[str]()
        self._terms, self._left_out = dict[str, TransferTerms](), set[str]()
        periods, length = (
            period_unit(scenario.calendar, plural=True),
            scenario.calendar and scenario.calendar.period,
        )
        # The key of each column, its title and its help.
        self._columns = [
            ("", tr("Store"), tr("Untick a location that buys for itself.")),
            (
                "lead_time",
                tr("Transfer time,\n{unit}", unit=periods),
                tr("0 if it can be sold in the same period."),
            ),
            (
                "cost",
                tr("Cost for\na line"),
                tr("What it costs to pick and send one product, whatever the quantity."),
            ),
        ]
        if length != "day":
            self._columns.append(
                ("every", tr("Supplied every\n… {unit}", unit=periods), tr("Counted from period 1."))
            )
        if length in ("day", "week"):
            tip = tr("The days on which transfers arrive. With none ticked, any day will do.")
            names = (
                date_locale().standaloneDayName(n, date_locale().FormatType.ShortFormat) for n in range(1, 8)
            )
            self._columns += [(day, name, tip) for day, name in zip(WEEKDAYS, names, strict=True)]

    @property
    def stores(self) -> dict[str, TransferTerms]:
        return {name: self._terms[name] for name in self._names if name not in self._left_out}

    def show_warehouse(self, warehouse: str) -> None:
        """A new warehouse is offered all the locations that buy for themselves."""
        scenario, known = self._scenario, stores_of(self._scenario, warehouse)
        warehouses = {chain[0].location for chain in scenario.links.chains.values()}
        self.beginResetModel()
        self._names = sorted(set(locations(scenario)) - warehouses - {warehouse}, key=natural)
        self._terms = {name: TransferTerms() for name in self._names} | self._terms | known
        taken = {item.location for item in scenario.items if item.source}
        self._left_out = set(self._names) - set(known) if known else taken
        self.endResetModel()

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self._names)

    def columnCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else len(self._columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        _, title, tip = self._columns[section]
        return title if role == Role.DisplayRole else tooltip(tip) if role == Role.ToolTipRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        if index.column() and self._names[index.row()] in self._left_out:
            return Flag.NoItemFlags
        is_typed = self._columns[index.column()][0] in _LIMITS
        return (
            Flag.ItemIsEnabled
            | Flag.ItemIsSelectable
            | (Flag.ItemIsEditable if is_typed else Flag.ItemIsUserCheckable)
        )

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        name, key = self._names[index.row()], self._columns[index.column()][0]
        terms = self._terms[name]
        if role in (Role.DisplayRole, Role.EditRole):
            return editable_text(getattr(terms, key)) if key in _LIMITS else "" if key else name
        if role == Role.TextAlignmentRole and key in _LIMITS:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        if role == Role.CheckStateRole and key not in _LIMITS:
            is_ticked = key in terms.delivery_days if key else name not in self._left_out
            return Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
        return None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        if role != Role.CheckStateRole:
            return super().setData(index, value, role)
        name, key = self._names[index.row()], self._columns[index.column()][0]
        if key:
            days = set(self._terms[name].delivery_days) ^ {key}
            self._terms[name] = replace(
                self._terms[name], delivery_days=tuple(d for d in WEEKDAYS if d in days)
            )
        else:
            self._left_out ^= {name}
        self._repaint()
        return True

    def set_cells(self, cells: Cells, label: str) -> None:
        terms = dict(self._terms)
        for (row, column), text in cells.items():
            name, (key, title, _) = self._names[row], self._columns[column]
            try:
                value: Any = typed_number(text, _LIMITS[key], decimal_mark())
            except InputError as error:
                place = f"{name}, {' '.join(title.split())}"
                raise InputError(Message("{field}: {cause}", field=place, cause=error.problems[0])) from None
            value = int(value) if _LIMITS[key].whole else value
            terms[name] = replace(terms[name], **{key: value})
        self._terms = terms
        self._repaint()

    def _repaint(self) -> None:
        self.dataChanged.emit(self.index(0, 0), self.index(self.rowCount() - 1, self.columnCount() - 1))


def edit_warehouse(document: Document, parent: QWidget) -> None:
    scenario = document.scenario
    explanation = tr(
        "The warehouse buys for the stores that are ticked, on the supplier's terms that they had. It gets "
        "an item for each product that it lacks. Ctrl+D fills a figure down."
    )
    dialog, name = FormDialog(parent, tr("Warehouse and Stores"), explanation), QComboBox()
    name.setLineEdit(
        QLineEdit(maxLength=LONGEST_TEXT, placeholderText=tr("Choose a location, or type a new one"))
    )
    name.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
    name.setCompleter(None)  # type: ignore[arg-type]
    name.addItems(sorted(locations(scenario), key=natural))
    name.setCurrentIndex(name.findText(usual_warehouse(scenario) or ""))
    dialog.form.addRow(tr("Warehouse"), name)
    sheet = StoresSheet(scenario, dialog)
    sheet.show_warehouse(name.currentText())
    name.currentTextChanged.connect(lambda text: sheet.show_warehouse(text.strip()))
    sheet.refused.connect(dialog.show_problem)
    table = SheetView(sheet, tr("Stores"))
    table.verticalHeader().hide()
    table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
    dialog.form.addRow(table)
    share = dialog.add_number(
        tr("Holding cost of its new items, % of a store's"), Limits(0, 10, percent=True), 1.0
    )
    opens_packs = QCheckBox(tr("The warehouse opens packs: stores that join get single units"))
    if any(item.pack_size > 1 for item in scenario.items):
        dialog.form.addRow(opens_packs)
    dialog.resize(760, 520)

    def finish() -> None:
        with busy():
            options = {"holding_share": share(), "opens_packs": opens_packs.isChecked()}
            changed = with_warehouse(scenario, name.currentText().strip(), sheet.stores, **options)
            document.edit(tr("warehouse and stores"), changed)
        if added := len({item.id for item in changed.items} - {item.id for item in scenario.items}):
            document.notify(
                tr("Items added at the warehouse: {count:,}. Count their stock under Orders.", count=added)
            )

    dialog.run(finish)
