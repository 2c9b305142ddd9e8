"""The buttons that deal with alerts: the answers to a question about odd sales, and putting off."""

import datetime
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from engine.analysis.present import today
from engine.messages import InputError, Message
from engine.overview.alerts import Alert, with_put_off
from gui.core.controls import button, in_a_row
from gui.core.document import Document
from gui.core.text import date_label, tr, translated
from gui.panels.forecast.editor import SalesEditor
from gui.widgets.date_field import DateField
from gui.widgets.form_dialog import FormDialog

USUAL_WAIT = datetime.timedelta(weeks=2)


class AlertButtons(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._editor = document, SalesEditor(document, self)
        self._alerts: Sequence[Alert] = ()
        self._answers = [button("", partial(self._answer, number)) for number in range(2)]
        self._put_off = button(tr("Put off…"), self._ask_until, tr("Hide the selected alerts until a date"))
        self._bring_back = button(tr("Bring back"), lambda: self._set_date(self._alerts, None))
        self.setLayout(in_a_row(*self._answers, self._put_off, self._bring_back))
        self.act_on(())

    def act_on(self, alerts: Sequence[Alert]) -> None:
        self._alerts = alerts
        question = alerts[0].question if len(alerts) == 1 else None
        for answer in self._answers:
            answer.setVisible(question is not None)
        for answer, words in zip(self._answers, question.answers.values() if question else (), strict=False):
            answer.setText(translated(words))
        self._put_off.setEnabled(any(alert.may_be_put_off for alert in alerts))
        self._bring_back.setVisible(any(alert.put_off_until for alert in alerts))

    def _answer(self, number: int) -> None:
        # The item may have been edited since the question was put.
        if (question := self._alerts[0].question) and (item := self._document.item_of(question.item.id)):
            answered = replace(question, item=item).answered(list(question.answers)[number])
            self._editor.change(tr("marking a period"), [answered])

    def _ask_until(self) -> None:
        alerts = self._alerts
        explanation = tr("The alert is hidden until this day. It comes back sooner if it turns red.")
        dialog = FormDialog(self, tr("Put Off"), explanation)
        dialog.form.addRow(tr("Until"), field := DateField(tr("Until"), today() + USUAL_WAIT))

        def finish() -> None:
            if field.value() <= today():
                raise InputError(Message("Choose a day after today."))
            self._set_date(alerts, field.value())
            self._document.notify(tr("Put off until {date}.", date=date_label(field.value())))

        dialog.run(finish)

    def _set_date(self, alerts: Sequence[Alert], until: datetime.date | None) -> None:
        label = tr("putting off alerts") if until else tr("bringing back alerts")
        self._document.edit(label, with_put_off(self._document.scenario, alerts, until))
