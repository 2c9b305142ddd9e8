"""Dialogs for an item's periods: how many there are, their dates, and a pattern of order dates."""

import datetime
from collections.abc import Collection

from PySide6.QtWidgets import QCheckBox, QWidget

from engine.editing.dates import with_pattern
from engine.editing.periods import resized
from engine.model.calendar import Calendar
from engine.terms.units import PERIOD_COUNT
from gui.core.document import Document
from gui.core.text import period_unit, tr
from gui.widgets.choice import Choice, period_choice
from gui.widgets.date_field import DateField
from gui.widgets.form_dialog import FormDialog


def edit_periods(document: Document, parent: QWidget) -> None:
    scenario, item, old = document.scenario, document.item, document.scenario.calendar
    dialog = FormDialog(
        parent,
        tr("Periods and Dates"),
        tr(
            "The dates hold for all items. Forecasts, holding costs and lead times are per period, and are "
            "not converted when its length changes. New periods repeat the last one."
        ),
    )
    count = dialog.add_number(tr("Number of periods"), PERIOD_COUNT, item.periods)
    length = Choice()
    lengths = {"day": tr("A day"), "week": tr("A week"), "month": tr("A month"), None: tr("Undated")}
    length.addItems(list(lengths.values()))
    length.setCurrentIndex(list(lengths).index(old.period if old else None))
    first = old.start if old else datetime.date.today()
    start = DateField(tr("First period starts"), first)
    start.setEnabled(old is not None)
    length.currentIndexChanged.connect(lambda index: start.setEnabled(list(lengths)[index] is not None))
    dialog.form.addRow(tr("Each period is"), length)
    dialog.form.addRow(tr("First period starts"), start)

    def finish() -> None:
        period, date = list(lengths)[length.currentIndex()], start.value()
        unchanged = old is not None and (old.period, old.start) == (period, date)
        calendar = old if unchanged else Calendar(start=date, period=period) if period else None
        document.edit(
            tr("periods and dates"), scenario.with_items(resized(item, count())).edited(calendar=calendar)
        )

    dialog.run(finish)


def edit_pattern(document: Document, parent: QWidget, supplier_closed: Collection[int]) -> None:
    item, calendar = document.item, document.scenario.calendar
    dialog = FormDialog(
        parent,
        tr("Order Pattern"),
        tr("Allows orders only at regular steps, and closes the periods between."),
    )
    label = tr("Order every ({periods})", periods=period_unit(calendar, plural=True))
    every = dialog.add_number(label, PERIOD_COUNT, 2)
    first = period_choice(calendar, item.periods, 1)
    dialog.form.addRow(tr("Starting"), first)
    pin = QCheckBox(tr("Use every one of these dates"))
    pin.setChecked(True)
    pin.setToolTip(tr("Otherwise the plan picks the dates that pay from among them."))
    dialog.form.addRow(pin)
    # A few closed periods are holidays. Many are an earlier pattern, which this one replaces.
    keep = QCheckBox(tr("Keep the periods that are closed now"))
    keep.setChecked(len(item.closed) * 3 < item.periods)
    dialog.form.addRow(keep)
    dialog.form.setRowVisible(keep, bool(item.closed))

    def finish() -> None:
        shut = {*supplier_closed, *(item.closed if keep.isChecked() else ())}
        changed = with_pattern(item, every(), first.currentIndex() + 1, pin=pin.isChecked(), keep_closed=shut)
        document.edit_item(tr("order pattern"), changed)

    dialog.run(finish)
