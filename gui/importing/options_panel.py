"""The side of the import dialog: what the sheet lacks, which periods to take, and how to read its cells."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QDate, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QDateEdit,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QScrollArea,
    QWidget,
)

from engine.importing.importer import Preview
from engine.importing.meanings import SERIES_ROLES, TERMS
from engine.messages import InputError, Message
from engine.model.calendar import Calendar
from engine.model.fields import MOST_PERIODS
from engine.terms.item_terms import TERMS as ITEM_TERMS
from engine.terms.term import Limits
from gui.core.controls import plain_label
from gui.core.text import tooltip, tr, translated
from gui.importing.fields import choice_of, select
from gui.widgets.choice import Choice
from gui.widgets.number_field import NumberField

_DEFAULTS = ("order_cost", "holding_cost", "shortage_cost", "in_stock", "cv", "distribution", "lead_time")
_MORE_DEFAULTS = ("unit_cost", "holding_percent", "review_cost", "extra_order_cost")


class OptionsPanel(QScrollArea):
    changed = Signal()

    def __init__(self, *, only_reading: bool = False) -> None:
        """An update takes its periods and costs from the scenario, so it offers `only_reading`."""
        super().__init__(widgetResizable=True)
        self._only_reading = only_reading
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        body = QWidget()
        self._form = QFormLayout(body, verticalSpacing=4)
        self._form.setContentsMargins(0, 0, 8, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        # By the name of a field of `ImportOptions`, or a key of its defaults.
        self._widgets: dict[str, QWidget] = {}
        self._readers: dict[str, Callable[[], Any]] = {}
        self._rows: dict[str, int] = {}
        self._units: dict[str, QLabel] = {}
        self._add_defaults()
        self._periods_row = self._form.rowCount()
        self._add_periods()
        self._reading_row = self._form.rowCount()
        self._add_reading()
        self.setWidget(body)
        self.setFixedWidth(
            max(340, body.minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width())
        )

    def values(self) -> dict[str, Any]:
        """Fields for `ImportOptions`. Raises InputError while a number is mistyped."""
        values = {key: read() for key, read in self._readers.items()}
        typed = {
            key: value for key in (*_DEFAULTS, *_MORE_DEFAULTS) if (value := values.pop(key)) is not None
        }
        if "holding_cost" in typed and "holding_percent" in typed:
            raise InputError(Message("Give either a holding cost or a holding rate."))
        return values | {"defaults": typed | {"ending": "continue"}}

    def show_preview(self, preview: Preview) -> None:
        """Offers only what bears on this sheet."""
        layout, sheet = preview.layout, preview.sheet
        is_text = sheet is None or sheet.separator is not None
        meanings = layout.meanings if layout else ()
        unnamed = layout is not None and "id" not in meanings and len(preview.lengths) <= 1
        role = layout.role if layout else "forecast"
        if isinstance(extra := self._widgets["extra_order_cost"], NumberField):
            extra.setPlaceholderText(tr("2 × order") if role == "history" and not preview.changes else "")
        # Costs are for new items, which only a forecast or a history can bring.
        for row in range(self._reading_row):
            self._form.setRowVisible(
                row, role in ("forecast", "history") or (row >= self._periods_row and role in SERIES_ROLES)
            )
        for key, shown in {
            "horizon": role == "history",
            "cv": role == "forecast",
            "distribution": role == "forecast",
            "blanks": role == "forecast",
            "dates_mark": role in SERIES_ROLES,
            "received": "on_hand" in meanings and bool(preview.changes),
            "sign": role == "history",
            "far_dates": (
                role == "history" and any("far_dates" in found.options for found in preview.warnings)
            )
            or preview.options.far_dates,
            "lead_time_in": "lead_time" in meanings,
            "encoding": is_text,
            "separator": is_text,
            "interval": "lower" in meanings or "upper" in meanings,
            "item_id": unnamed
            and layout is not None
            and (layout.shape != "across" or layout.header_row is None),
        }.items():
            self._form.setRowVisible(self._rows[key], shown)
        if self._only_reading:
            for row in (*range(self._reading_row), self._rows["received"]):
                self._form.setRowVisible(row, False)
        self._show_units(preview.calendar)
        if preview.calendar and not self._dated.isChecked():
            self._start.setDate(QDate(*preview.calendar.start.timetuple()[:3]))

    def choose(self, key: str, value: object) -> None:
        box = self._widgets[key]
        assert isinstance(box, Choice)
        select(box, value)

    def reveal(self, options: tuple[str, ...], *, focus: bool = False) -> None:
        """Brings the first control that answers a finding into view."""
        if widget := next((self._widgets[key] for key in options if key in self._widgets), None):
            self.ensureWidgetVisible(widget)
            if focus:
                widget.setFocus()

    def _add_defaults(self) -> None:
        self._heading(tr("For new items, where the sheet gives none"))
        self._item_id = QLineEdit(placeholderText=tr("the file's name"), maxLength=200)
        self._item_id.textChanged.connect(self.changed)
        self._add("item_id", tr("Item id"), self._item_id, lambda: self._item_id.text().strip() or None)
        for key in (*_DEFAULTS, *_MORE_DEFAULTS):
            term = ITEM_TERMS[TERMS[key].field]
            if term.kind == "choice":
                entries = {
                    None if value == "auto" else value: translated(t) for value, t in term.choices.items()
                }
                self._choice(key, translated(term.label), entries)
            else:
                self._number(key, translated(term.label), term.limits)
            self._widgets[key].setToolTip(tooltip(translated(term.help)))
        self._show_units(None)

    def _show_units(self, calendar: Calendar | None) -> None:
        for key in (*_DEFAULTS, *_MORE_DEFAULTS):
            if key in self._units:
                self._units[key].setText(translated(ITEM_TERMS[TERMS[key].field].unit_for(calendar) or ""))

    def _add_periods(self) -> None:
        self._heading(tr("Periods"))
        self._number(
            "horizon",
            tr("Forecast the next"),
            Limits(1, MOST_PERIODS, whole=True),
            tr("periods"),
            tr("usual"),
        )
        self._number("skip", tr("Skip the first"), Limits(0, 10**6, whole=True), tr("periods"))
        self._number("periods", tr("Keep at most"), Limits(1, 10**6, whole=True), tr("periods"))
        self._dated = QCheckBox(tr("Start on"))
        self._start = QDateEdit(QDate.currentDate())
        self._start.setCalendarPopup(True)
        self._start.setEnabled(False)
        self._start.setDateRange(QDate(1900, 1, 1), QDate(2799, 12, 31))
        self._start.setDisplayFormat("d MMM yyyy")
        self._start.setAccessibleName(tr("First date"))
        self._dated.toggled.connect(self._start.setEnabled)
        self._dated.toggled.connect(self.changed)
        self._start.dateChanged.connect(self.changed)
        self._form.addRow(self._dated, self._start)
        self._widgets["start"] = self._dated
        self._readers["start"] = lambda: self._start.date().toPython() if self._dated.isChecked() else None
        lengths = {None: tr("Automatic"), "day": tr("Day"), "week": tr("Week"), "month": tr("Month")}
        self._choice("period", tr("Period length"), lengths)

    def _add_reading(self) -> None:
        automatic: dict[str | None, str] = {None: tr("Automatic")}
        self._heading(tr("Reading the cells"))
        self._choice(
            "decimal", tr("Decimal mark"), {**automatic, ".": tr("Point (1.5)"), ",": tr("Comma (1,5)")}
        )
        self._choice(
            "date_order", tr("Date order"), {**automatic, "dmy": tr("Day first"), "mdy": tr("Month first")}
        )
        marks: dict[str | None, str] = {"start": tr("A period's first day"), "end": tr("A period's last day")}
        self._choice("dates_mark", tr("A date is"), {**automatic, **marks})
        signs: dict[str | None, str] = {
            "plus": tr("No sign"),
            "minus": tr("A minus; others are returns"),
            "minus-only": tr("A minus; others are left out"),
        }
        self._choice("sign", tr("Sales have"), {**automatic, **signs})
        lengths: dict[str | None, str] = {"day": tr("Day"), "week": tr("Week"), "month": tr("Month")}
        self._choice("lead_time_in", tr("Unit of lead times"), {**automatic, **lengths})
        repeats = {
            **automatic,
            "add": tr("Add them up"),
            "first": tr("Keep the first"),
            "last": tr("Keep the last"),
        }
        self._choice("repeats", tr("Repeated items"), repeats)
        self._choice("blanks", tr("Blanks at the end"), {"end": tr("End the item"), "zero": tr("No demand")})
        self._number("interval", tr("Bounds cover"), Limits(1, 99.99), tr("% of outcomes"), "80")
        separators = {
            ",": tr("Comma"),
            ";": tr("Semicolon"),
            "\t": tr("Tab"),
            "|": tr("Vertical bar"),
            " ": tr("Space"),
        }
        self._choice("separator", tr("Separator"), {**automatic, **separators})
        encodings = {
            "utf-8": "UTF-8",
            "windows-1254": tr("Turkish (1254)"),
            "windows-1252": tr("Western (1252)"),
            "windows-1250": tr("Central European (1250)"),
            "windows-1251": tr("Cyrillic (1251)"),
            "windows-1253": tr("Greek (1253)"),
            "windows-1257": tr("Baltic (1257)"),
            "cp857": tr("Turkish DOS (857)"),
            "mac-roman": "Macintosh",
        }
        self._choice("encoding", tr("Encoding"), {**automatic, **encodings})
        self._switch("skip_bad", tr("Leave out items with bad cells"))
        self._switch("far_dates", tr("Keep dates far from the others"))
        self._switch("received", tr("Counts include this period's deliveries"))

    def _switch(self, key: str, label: str) -> None:
        box = QCheckBox(label)
        box.toggled.connect(self.changed)
        self._rows[key] = self._form.rowCount()
        self._form.addRow(box)
        self._widgets[key], self._readers[key] = box, box.isChecked

    def _heading(self, text: str) -> None:
        label = plain_label(text, bold=True, wrap=True)
        label.setContentsMargins(0, 8 if self._form.rowCount() else 0, 0, 0)
        self._form.addRow(label)

    def _add(self, key: str, label: str, widget: QWidget, read: Callable[[], Any]) -> None:
        self._rows[key] = self._form.rowCount()
        self._form.addRow(label, widget)
        self._widgets[key], self._readers[key] = widget, read
        widget.setAccessibleName(label)

    def _choice(self, key: str, label: str, entries: Mapping[Any, str]) -> None:
        box = choice_of(entries)
        box.currentIndexChanged.connect(self.changed)
        self._add(key, label, box, box.currentData)

    def _number(self, key: str, label: str, limits: Limits, unit: str = "", blank: str = "") -> None:
        field = NumberField(replace(limits, optional=True, default=None))
        field.setPlaceholderText(blank)
        field.setAccessibleName(label)
        field.setFixedWidth(field.fontMetrics().horizontalAdvance("0") * 9)
        field.textChanged.connect(self.changed)
        self._units[key] = plain_label(unit, muted=True, wrap=True)
        row = QHBoxLayout()
        row.setSpacing(6)
        row.addWidget(field)
        row.addWidget(self._units[key], 1)
        self._rows[key] = self._form.rowCount()
        self._form.addRow(label, row)
        self._widgets[key], self._readers[key] = field, partial(_read_number, field, label)


def _read_number(field: NumberField, label: str) -> float | None:
    try:
        return field.value()
    except InputError as error:
        raise InputError(Message("{field}: {cause}", field=label, cause=error.problems[0])) from None
