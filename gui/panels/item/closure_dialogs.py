"""Dialogs for the days on which nothing is ordered or delivered: shutdowns and public holidays."""

import datetime
from collections.abc import Callable

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QListWidget, QWidget

from engine.messages import InputError, Message, listed
from engine.model.calendar import Calendar
from engine.model.closures import holiday_countries, public_holidays
from engine.model.item import Item
from engine.model.supplier import Shutdown
from engine.terms.term import Term
from gui.core.controls import button, in_a_row, plain_label
from gui.core.days import shutdown_label
from gui.core.document import Document
from gui.core.text import date_label, tr, translated
from gui.widgets.choice import Choice
from gui.widgets.date_field import DateField
from gui.widgets.form_dialog import FormDialog

NEEDS_DATES = Message("The periods have no dates yet. Give them under Periods and Dates.")


def ask_shutdowns(
    parent: QWidget,
    term: Term,
    value: tuple[Shutdown, ...],
    calendar: Calendar | None,
    item: Item,
    take: Callable[[tuple[Shutdown, ...]], None],
) -> None:
    dialog = FormDialog(parent, translated(term.label), translated(term.help))
    start, shutdowns = calendar.start if calendar else datetime.date.today(), list(value)
    first, last, rows = DateField(tr("First day"), start), DateField(tr("Last day"), start), QListWidget()
    rows.setAccessibleName(translated(term.label))
    added = {(start, start)}
    first.dateChanged.connect(lambda date: last.setDate(max(date, last.date())))

    def show() -> None:
        rows.clear()
        rows.addItems([shutdown_label(shutdown) for shutdown in shutdowns])
        dialog.show_problem("")

    def add() -> None:
        try:
            new = Shutdown(first=first.value(), last=last.value())
        except InputError as error:
            return dialog.show_problem(translated(error))
        added.add((new.first, new.last))
        shutdowns[:] = sorted({*shutdowns, new}, key=lambda shutdown: (shutdown.first, shutdown.last))
        show()

    def remove() -> None:
        if rows.currentRow() >= 0:
            del shutdowns[rows.currentRow()]
            show()

    def finish() -> None:
        # Dates that were typed and not added are meant all the same.
        if (first.value(), last.value()) not in added:
            shutdowns.append(Shutdown(first=first.value(), last=last.value()))
        if shutdowns and calendar is None:
            raise InputError(NEEDS_DATES)
        take(tuple(shutdowns))

    dialog.form.addRow(tr("First day"), first)
    dialog.form.addRow(tr("Last day"), last)
    dialog.form.addRow("", in_a_row(button(tr("Add"), add), button(tr("Remove"), remove), None))
    dialog.form.addRow(rows)
    show()
    dialog.run(finish)


def edit_holidays(document: Document, parent: QWidget) -> None:
    scenario = document.scenario
    explanation = tr(
        "Nothing is ordered or delivered on these days, in this year or any later one. A week or a month is "
        "closed only if no day is left for the order or its delivery."
    )
    dialog = FormDialog(parent, tr("Public Holidays"), explanation)
    country, coming = Choice(), plain_label(wrap=True, muted=True)
    coming.setMinimumHeight(3 * dialog.fontMetrics().lineSpacing())
    country.addItem(tr("None"), None)
    names = {code: QLocale.territoryToString(QLocale.codeToTerritory(code)) for code in holiday_countries()}
    for code in sorted(names, key=names.__getitem__):
        country.addItem(names[code], code)

    def show_coming() -> None:
        code, start = (
            country.currentData(),
            scenario.calendar.start if scenario.calendar else datetime.date.today(),
        )
        days = sorted(day for n in (0, 1) for day in public_holidays(code, start.year + n)) if code else []
        labels = [date_label(day, year=False) for day in days if day >= start]
        coming.setText(tr("Next: {dates}", dates=listed(labels, 10)) if labels else "")

    def finish() -> None:
        if country.currentData() and scenario.calendar is None:
            raise InputError(NEEDS_DATES)
        settings = scenario.settings.edited(holidays=country.currentData())
        document.edit(tr("public holidays"), scenario.edited(settings=settings))

    country.currentIndexChanged.connect(show_coming)
    own = scenario.settings.holidays or QLocale.territoryToCode(QLocale.system().territory())
    country.setCurrentIndex(max(country.findData(own), 0))
    dialog.form.addRow(tr("Country"), country)
    dialog.form.addRow("", coming)
    dialog.run(finish)
