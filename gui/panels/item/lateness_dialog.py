"""The dialog in which lateness is said in plain words."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QDialogButtonBox, QWidget

from engine.buying.punctuality import Lateness, in_words
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.lateness import LONGEST_DELAY
from engine.terms.term import Limits, Term
from gui.core.controls import plain_label
from gui.core.days import length
from gui.core.text import period_unit, tr, translated
from gui.widgets.form_dialog import FormDialog


def lateness_text(delays: tuple[float, ...], calendar: Calendar | None) -> str:
    return translated(in_words(delays, lambda periods: length(calendar, periods)))


def ask_lateness(
    parent: QWidget,
    term: Term,
    value: tuple[float, ...],
    calendar: Calendar | None,
    item: Item,
    take: Callable[[Any], None],
) -> None:
    dialog = FormDialog(parent, translated(term.label), translated(term.help))
    before, unit, periods = (
        Lateness.of(value),
        period_unit(calendar, plural=True),
        Limits(1, LONGEST_DELAY, whole=True),
    )
    share = dialog.add_number(
        tr("Deliveries that come late (%)"), Limits(0, 1, percent=True), before.share if value else None
    )
    least = dialog.add_number(tr("Late by at least ({periods})", periods=unit), periods, before.least)
    most = dialog.add_number(tr("Late by at most ({periods})", periods=unit), periods, before.most)
    if value and before.delays() != value:
        now = tr(
            "Now: {lateness}. A change makes each delay as likely.", lateness=lateness_text(value, calendar)
        )
        dialog.form.addRow(plain_label(now, wrap=True, muted=True))

    def finish() -> None:
        said = Lateness(round(share(), 6), least(), most())
        take(value if value and said == before else said.delays())

    def remove() -> None:
        take(())
        dialog.reject()

    if value:
        dialog.buttons.addButton(tr("Remove"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(remove)
    dialog.run(finish)
