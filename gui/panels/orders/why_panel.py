"""Why this quantity: the selected line's parts, its picture, and its alerts."""

from PySide6.QtWidgets import QBoxLayout, QWidget

from engine.analysis.present import placed_by_item
from engine.buying.explaining import Explanation, explain
from engine.buying.proposed import ProposedLine
from engine.model.item import Item
from engine.overview.alerts import KIND_NAMES, Alert
from gui.core import why as words
from gui.core.alert_words import tone
from gui.core.amounts import amount
from gui.core.controls import button, in_a_column, in_a_row, plain_label
from gui.core.document import Document
from gui.core.standings import standings_of
from gui.core.text import dated, number, percent, tr, translated
from gui.panels.alerts.answering import AlertButtons
from gui.panels.item.one_line import OneLine
from gui.panels.orders.line_picture import LinePicture
from gui.panels.orders.proposing import Proposal
from gui.widgets.figure_table import FigureTable, Line
from gui.widgets.notice import Notice

# Beneath the grid it has room for so many parts, and beside it this width.
ROWS, WIDTH = 8, 440


class WhyPanel(QWidget):
    def __init__(self, document: Document, proposal: Proposal) -> None:
        super().__init__(accessibleName=tr("Why this quantity"))
        self._document, self._proposal, self._standings = document, proposal, standings_of(document)
        self._alerts: tuple[Alert, ...] = ()
        self._place = 0
        self._explained: tuple[ProposedLine, Explanation] | None = None
        self._title, self._remark = OneLine(bold=True), plain_label(wrap=True)
        self._parts, self._picture = FigureTable(tr("Parts of the quantity")), LinePicture()
        self._parts.horizontalHeader().hide()
        self._parts.verticalHeader().setMinimumSectionSize(0)
        self._parts.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 2)
        self._alert, self._buttons = Notice(), AlertButtons(document)
        self._next = button("", lambda: self._show_alert(self._place + 1))
        remarks = QWidget()
        remarks.setMinimumWidth(1)
        remarks.setLayout(
            in_a_column(self._remark, self._alert, in_a_row(self._buttons, self._next, None), None)
        )
        self._body = in_a_row((self._parts, 1), (self._picture, 1), (remarks, 1))
        self.setLayout(in_a_column(self._title, (self._body, 1)))

    def stand(self, *, is_beside: bool) -> None:
        """It keeps one size for every line, so that the grid's rows stay where they are."""
        row = self._parts.verticalHeader().defaultSectionSize()
        self._body.setDirection(
            QBoxLayout.Direction.TopToBottom if is_beside else QBoxLayout.Direction.LeftToRight
        )
        self._parts.setFixedHeight((ROWS + 3 * is_beside) * row + 2 * self._parts.frameWidth())
        self._picture.setFixedHeight(self._parts.height())
        self.setMinimumSize(0, 0)
        self.setMaximumSize(10**6, 10**6)
        if is_beside:
            self.setFixedWidth(WIDTH)
        else:
            self.setFixedHeight(self._parts.height() + self._title.sizeHint().height() + self._body.spacing())

    def show_item(self, item: Item | None) -> None:
        line = self._proposal.line(item.id) if item else None
        if item and line:
            if self._explained is None or self._explained[0] is not line:
                self._explained = line, explain(line, item)
            self._show_line(line, item, self._explained[1])
        else:
            self._title.say(item.label if item else tr("No item matches."))
            self._parts.show_lines([], [])
            self._picture.clear()
            self._remark.hide()
        before, self._alerts = self._alerts, self._standings.of(item.id).alerts if item else ()
        self._show_alert(self._place if before == self._alerts else 0)

    def _show_line(self, line: ProposedLine, item: Item, why: Explanation) -> None:
        calendar = self._document.scenario.calendar
        placed = placed_by_item(self._document.scenario).get(item.id)
        if line.quantity:
            self._title.say(tr("Why {quantity:,} of {item}", quantity=line.quantity, item=item.label))
        elif placed and placed.quantity:
            self._title.say(tr("Why no more of {item}", item=item.label))
        else:
            self._title.say(tr("Why no order for {item}", item=item.label))
        (demand, units), *others = why.named()
        lines = [
            Line(
                [f"{translated(demand.full)} ({words.cycle_length(why, calendar)})", number(units)],
                translated(demand.help),
            ),
            *(
                Line([translated(name.full), words.signed(units)], translated(name.help))
                for name, units in others
            ),
            Line([tr("Order now"), number(line.quantity)], bold=True),
        ]
        self._parts.show_lines(["", ""], lines)
        self._picture.show_line(line, self._document.scenario.inheriting(item), why, calendar)
        is_settled = placed and not line.quantity
        self._remark.setText(
            words.placed_sentence(placed) if placed and is_settled else self._remarks(line, why)
        )
        self._remark.setVisible(bool(self._remark.text()))

    def _remarks(self, line: ProposedLine, why: Explanation) -> str:
        proposed, change = (
            self._proposal.proposed(line.item.id),
            self._proposal.effect_of_typing(line.item.id),
        )
        if proposed and change:
            values = {
                "typed": line.quantity,
                "proposed": proposed.quantity,
                "amount": amount(abs(change.cost), self._document.scenario.currency),
            }
            cost = (
                tr("Ordering {typed:,} in place of {proposed:,} is expected to cost {amount} more.", **values)
                if change.cost >= 0
                else tr("Ordering {typed:,} in place of {proposed:,} is expected to save {amount}.", **values)
            )
            before, after = percent(change.in_stock_before), percent(change.in_stock)
            if before == after:
                return cost
            service = tr(
                "The chance that stock lasts until the next order can arrive goes from {before} to {after}.",
                before=before,
                after=after,
            )
            return f"{cost} {service}"
        reason = translated(line.reason) + "." if line.reason else ""
        return " ".join(filter(None, (words.why_not_due(line), reason, words.why_safety_stock(line, why))))

    def _show_alert(self, place: int) -> None:
        count = len(self._alerts)
        self._place = place % max(count, 1)
        self._buttons.setVisible(count > 0)
        self._next.setVisible(count > 1)
        if not count:
            return self._alert.show_note("")
        alert = self._alerts[self._place]
        show = {"bad": self._alert.show_error, "warning": self._alert.show_warning}.get(
            tone(alert), self._alert.show_note
        )
        show(f"{translated(KIND_NAMES[alert.kind])}: {dated(alert.text, self._document.scenario.calendar)}")
        self._buttons.act_on([alert])
        self._next.setText(tr("Next ({place:,} of {count:,})", place=self._place + 1, count=count))
