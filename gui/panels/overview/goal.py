"""Finds the targets for a stock cut or an overall fill rate, shows their effect, and applies them."""

from collections.abc import Callable

from PySide6.QtWidgets import QDialog, QGridLayout, QProgressBar, QRadioButton, QWidget

from engine.catalogue.planner import Planner
from engine.messages import InputError
from engine.model.item import Item
from engine.overview.balancing import USUAL_LOWEST, Balance, Balanced, Balancer, Goal
from engine.overview.outlook import worths
from engine.terms.term import Limits
from gui.core.amounts import amount
from gui.core.controls import button, in_a_column, in_a_row, plain_label
from gui.core.days import horizon_length
from gui.core.document import Document
from gui.core.preferences import Preferences
from gui.core.tasks import Task
from gui.core.text import money, number, percent, quantity, tooltip, tr, translated
from gui.widgets.figure_table import FigureTable, Line
from gui.widgets.notice import Notice
from gui.widgets.number_field import NumberField

SHARE = Limits(0, 1, percent=True, above_minimum=True, below_maximum=True)
STEPS = 1_000


def show_goal(document: Document, parent: QWidget) -> None:
    dialog = GoalDialog(document, parent)
    dialog.exec()
    dialog.deleteLater()


class GoalDialog(QDialog):
    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Stock or Service Goal"))
        self._document, self._scenario = document, document.scenario
        self._planner = Planner(cache=Preferences().cache_folder)
        self._balancer = Balancer(self._scenario, self._planner)
        self._found: Balanced | None = None
        self._is_cut, is_reach = (
            QRadioButton(tr("Take out of stock, %")),
            QRadioButton(tr("Reach an overall fill rate of, %")),
        )
        self._is_cut.setChecked(True)
        self._cut, self._reach, self._lowest = (NumberField(SHARE) for _ in range(3))
        choices = QGridLayout()
        for row, (label, field, name, value) in enumerate(
            (
                (self._is_cut, self._cut, tr("Share of stock"), 0.1),
                (is_reach, self._reach, tr("Overall fill rate"), 0.97),
                (
                    plain_label(tr("Let no item fall below, %")),
                    self._lowest,
                    tr("Lowest target"),
                    USUAL_LOWEST,
                ),
            )
        ):
            field.setAccessibleName(name)
            field.setFixedWidth(60)
            field.set_value(value)
            field.textChanged.connect(self._forget)
            choices.addWidget(label, row, 0)
            choices.addWidget(field, row, 1)
        self._lowest.setToolTip(tooltip(tr("It holds for each item's target, and for its own fill rate.")))
        self._cut.textEdited.connect(lambda: self._is_cut.setChecked(True))
        self._reach.textEdited.connect(lambda: is_reach.setChecked(True))
        self._is_cut.toggled.connect(self._forget)
        self._find, self._apply = button(tr("Find targets"), self._start), button(tr("Apply"), self._take)
        choices.addWidget(self._find, 2, 2)
        self._verdict, self._bar = Notice(), QProgressBar(maximum=STEPS, textVisible=False)
        self._bar.setAccessibleName(tr("Progress"))
        self._effect, self._items = FigureTable(tr("Effect")), FigureTable(tr("Changed targets"))
        self._footnote = plain_label(wrap=True, muted=True)
        self._lay_out(choices)
        self._task = Task(self)
        self._task.progressed.connect(lambda share: self._bar.setValue(round(STEPS * share)))
        self._task.running_changed.connect(self._bar.setVisible)
        self._task.done.connect(self._show)
        self._task.failed.connect(lambda error: self._verdict.show_error(translated(error)))
        self.finished.connect(self._close)
        self._forget()

    def _lay_out(self, choices: QGridLayout) -> None:
        explanation = plain_label(
            tr(
                "Restock plans every item at several service targets, and gives each the one that serves the "
                "goal best. Nothing changes until you apply it."
            ),
            wrap=True,
            muted=True,
        )
        form = QWidget()
        form.setLayout(choices)
        choices.setContentsMargins(0, 0, 0, 0)
        self._bar.hide()
        layout = in_a_column(
            in_a_row(form, (explanation, 1)),
            self._verdict,
            self._effect,
            (self._items, 1),
            self._footnote,
            in_a_row((self._bar, 1), None, self._apply, button(tr("Close"), self.reject)),
        )
        layout.setContentsMargins(12, 12, 12, 12)
        self.setLayout(layout)
        self.resize(820, 640)

    def _forget(self) -> None:
        self._task.abandon()
        self._found = None
        self._apply.setEnabled(False)
        self._find.setDefault(True)
        self._verdict.show_note("")
        self._footnote.clear()
        self._effect.hide()
        self._items.show_lines([], [])

    def _start(self) -> None:
        self._forget()
        is_cut = self._is_cut.isChecked()
        try:
            share, lowest = (
                float(field.value() or 0) for field in (self._cut if is_cut else self._reach, self._lowest)
            )
        except InputError as error:
            return self._verdict.show_error(translated(error))
        goal, balancer = Goal("stock" if is_cut else "fill_rate", share, lowest), self._balancer
        self._bar.setValue(0)
        self._verdict.show_note(tr("Planning…"))
        self._task.start(lambda job: balancer.reach(goal, job.stop_rule(), job.report))

    def _show(self, found: Balanced | None) -> None:
        if found is None:
            return
        self._found = found
        self._apply.setEnabled(bool(found.changes))
        self._show_verdict(found)
        self._show_effect(found)
        self._show_items(found)
        notes = [
            tr(
                "Stock and fill rates are expected ones, from each item's first possible delivery to the "
                "end of its forecast. Stock falls as it is sold."
            )
        ]
        changed = (item for item in found.scenario.items if item.id in found.changes)
        if count := sum(bool(item.service and item.service.overrules) for item in changed):
            notes.append(tr("Items whose new target overrules their shortage cost: {count:,}.", count=count))
        self._footnote.setText(" ".join(notes))

    def _show_verdict(self, found: Balanced) -> None:
        before, after = found.before, found.after
        text = tr(
            "New targets: {count:,}. Stock: {change}. Fill rate: from {before} to {after}.",
            count=len(found.changes),
            change=percent(after.stock / before.stock - 1 if before.stock else 0, signed=True),
            before=percent(before.fill_rate),
            after=percent(after.fill_rate),
        )
        if found.is_reached:
            return self._verdict.show_note(
                text if found.changes else tr("The present targets meet the goal.")
            )
        if self._is_cut.isChecked():
            why = tr(
                "Targets alone cannot take out so much: the rest is there already, comes from order "
                "sizes, or needs lower targets than you allow."
            )
        else:
            why = tr(
                "Targets alone cannot reach it: order dates, order sizes or very uneven demand stand in "
                "the way."
            )
        self._verdict.show_warning(f"{why} {text}" if found.changes else why)

    def _show_effect(self, found: Balanced) -> None:
        scenario, is_priced = self._scenario, worths(self._scenario.items)[1]
        columns = {tr("Now"): found.before, tr("With the new targets"): found.after}
        if found.alike:
            columns[tr("With {target} for all", target=percent(found.alike[0]))] = found.alike[1]
        rows: list[tuple[str, Callable[[Balance], str]]] = [
            (tr("Average stock value"), lambda each: money(each.stock, scenario.currency))
            if is_priced
            else (tr("Average units in stock"), lambda each: number(each.stock)),
            (tr("Fill rate, by units"), lambda each: percent(each.fill_rate)),
            *[(tr("Fill rate, by value"), lambda each: percent(each.fill_rate_by_value))] * is_priced,
            (
                tr("Ordering and holding cost, {length}", length=horizon_length(scenario)),
                lambda each: amount(each.upkeep, scenario.currency),
            ),
        ]
        self._effect.show_lines(
            ["", *columns], [Line([name, *map(text, columns.values())]) for name, text in rows]
        )
        self._effect.setFixedHeight(self._effect.full_height())
        self._effect.show()

    def _show_items(self, found: Balanced) -> None:
        """Those that lose the most service come first."""
        old, new = ({item.id: item for item in each.items} for each in (self._scenario, found.scenario))
        lines = [
            Line(
                [
                    old[id].label,
                    _target(old[id]),
                    _target(new[id]),
                    *map(percent, (before[1], after[1])),
                    *map(quantity, (before[0], after[0])),
                ]
            )
            for id, (before, after) in sorted(
                found.changes.items(), key=lambda entry: entry[1][1][1] - entry[1][0][1]
            )
        ]
        headers = [
            tr("Item"),
            tr("Target now"),
            tr("New target"),
            tr("Fill rate now"),
            tr("New fill rate"),
            tr("Average stock now"),
            tr("New average stock"),
        ]
        self._items.show_lines(headers, lines)

    def _take(self) -> None:
        if self._found:
            self._document.edit(tr("new targets"), self._found.scenario)
            self._document.notify(tr("New targets: {count:,}.", count=len(self._found.changes)))
            self.accept()

    def _close(self) -> None:
        self._task.close()
        self._planner.close()


def _target(item: Item) -> str:
    """With its kind, as an in-stock target beside a lower fill rate would look missed."""
    if item.service is None:
        return "–"
    if item.service.in_stock:
        return tr("{share} in stock", share=percent(item.service.in_stock))
    return tr("{share} fill rate", share=percent(item.service.fill_rate or 0))
