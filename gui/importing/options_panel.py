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
    QLineEdit,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from engine.importing.importer import Preview
from engine.importing.meanings import SERIES_ROLES
from engine.messages import InputError, Message
from engine.model.fields import MOST_PERIODS
from engine.terms.term import Limits
from gui.core.controls import plain_label
from gui.core.text import tr
from gui.importing.fields import choice_of, select
from gui.importing.questions import Questions
from gui.widgets.choice import Choice
from gui.widgets.fold import Fold
from gui.widgets.number_field import NumberField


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
        self._column = QVBoxLayout(body)
        self._column.setContentsMargins(0, 4, 8, 0)
        self._column.setSpacing(0)
        # By the name of a field of `ImportOptions`.
        self._widgets: dict[str, QWidget] = {}
        self._readers: dict[str, Callable[[], Any]] = {}
        self._rows: dict[str, tuple[QFormLayout, int]] = {}
        self._folds: list[Fold] = []
        self._add_questions()
        self._add_periods()
        self._add_reading()
        self._column.addStretch()
        self.setWidget(body)
        self.setFixedWidth(
            max(340, body.minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width())
        )

    def values(self) -> dict[str, Any]:
        """Fields for `ImportOptions`. Raises InputError while a number is mistyped."""
        values = {key: read() for key, read in self._readers.items()}
        typed = self._questions.values()
        asked = {"suggest": not self._only_reading, "unit_value": typed.pop("unit_value", None)}
        return values | asked | {"defaults": typed | {"ending": "continue"}}

    def show_preview(self, preview: Preview) -> None:
        """Offers only what bears on this sheet."""
        layout, sheet = preview.layout, preview.sheet
        is_text = sheet is None or sheet.separator is not None
        meanings = layout.meanings if layout else ()
        unnamed = layout is not None and "id" not in meanings and len(preview.lengths) <= 1
        role = layout.role if layout else "forecast"
        self._questions.show_answers(preview.answers, preview.calendar)
        self._questions.offer_spread(role == "forecast")
        if role == "history" and not preview.changes:
            self._questions.fields["extra_order_cost"].setPlaceholderText(tr("2 × order"))
        self._intro.setVisible(bool(preview.answers.keys() - {"ending"}))
        # Costs are for new items, which only a forecast or a history can bring.
        self._new_items.setVisible(role in ("forecast", "history") and not self._only_reading)
        self._folds[0].setVisible(role in SERIES_ROLES and not self._only_reading)
        for key, shown in {
            "horizon": role == "history",
            "blanks": role == "forecast",
            "dates_mark": role in SERIES_ROLES,
            "received": "on_hand" in meanings and bool(preview.changes) and not self._only_reading,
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
            form, row = self._rows[key]
            form.setRowVisible(row, shown)
        for error in preview.errors:
            self._unfold(error.options)
        if preview.calendar and not self._dated.isChecked():
            self._start.setDate(QDate(*preview.calendar.start.timetuple()[:3]))

    def choose(self, key: str, value: object) -> None:
        box = self._widgets[key]
        assert isinstance(box, Choice)
        select(box, value)

    def reveal(self, options: tuple[str, ...], *, focus: bool = False) -> None:
        """Brings the first control that answers a finding into view."""
        if widget := self._unfold(options):
            self.ensureWidgetVisible(widget)
            if focus:
                widget.setFocus()

    def _unfold(self, options: tuple[str, ...]) -> QWidget | None:
        widgets = (self._widgets.get(key) or self._questions.unfolded(key) for key in options)
        widget = next(filter(None, widgets), None)
        for fold in self._folds:
            if widget and fold.isAncestorOf(widget):
                fold.header.setChecked(True)
        return widget

    def _add_questions(self) -> None:
        self._new_items = self._new_form()
        self._column.addWidget(self._new_items)
        self._intro = plain_label(
            tr("Check the suggested answers. They become your defaults for new items."),
            bold=True,
            wrap=True,
        )
        self._questions = Questions()
        self._questions.changed.connect(self.changed)
        self._item_id = QLineEdit(placeholderText=tr("the file's name"), maxLength=200)
        self._item_id.textChanged.connect(self.changed)
        self._add("item_id", tr("Item id"), self._item_id, lambda: self._item_id.text().strip() or None)
        self._form.addRow(self._intro)
        self._form.addRow(self._questions)

    def _new_form(self) -> QWidget:
        """The rows that are added next go into it."""
        self._form = QFormLayout(body := QWidget(), verticalSpacing=4)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        return body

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
        self._rows[key] = self._form, self._form.rowCount()
        self._form.addRow(box)
        self._widgets[key], self._readers[key] = box, box.isChecked

    def _heading(self, text: str) -> None:
        self._folds.append(Fold(text, self._new_form(), self._only_reading))
        self._form.setContentsMargins(0, 0, 0, 6)
        self._column.addWidget(self._folds[-1])

    def _add(self, key: str, label: str, widget: QWidget, read: Callable[[], Any]) -> None:
        self._rows[key] = self._form, self._form.rowCount()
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
        row = QHBoxLayout()
        row.setSpacing(6)
        row.addWidget(field)
        row.addWidget(plain_label(unit, muted=True, wrap=True), 1)
        self._rows[key] = self._form, self._form.rowCount()
        self._form.addRow(label, row)
        self._widgets[key], self._readers[key] = field, partial(_read_number, field, label)


def _read_number(field: NumberField, label: str) -> float | None:
    try:
        return field.value()
    except InputError as error:
        raise InputError(Message("{field}: {cause}", field=label, cause=error.problems[0])) from None
