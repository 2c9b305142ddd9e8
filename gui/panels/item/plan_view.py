"""The selected item's plan: the chart above, the demand table below, and the ordering rule between."""

from dataclasses import replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QSplitter, QToolButton, QVBoxLayout, QWidget

from engine.inventory.advice import ONLY_A_GUIDE, always_tops_up, position_in_words, rule_in_words
from engine.model.plan import Floats, Plan
from gui.core.controls import plain_label
from gui.core.document import Document
from gui.core.tasks import Task
from gui.core.text import tooltip, tr, translated
from gui.panels.item.actions import ItemActions
from gui.panels.item.date_cost import DateCost
from gui.panels.item.date_edits import DateEdits
from gui.panels.item.demand_table import DemandTable
from gui.panels.item.refresher import Refresher
from gui.plots.stock_chart import StockChart, simulated_runs
from gui.plots.stock_plot import StockPlot
from gui.widgets.notice import Notice

# 180 pixels, and a legend of two lines above them.
LOWEST_PLOT = 220
TYPING_PAUSE_MS = 3000


class PlanView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        dates = DateEdits(document, self)
        self.table = DemandTable(document, dates)
        self.plot = StockPlot(self._chart(), document.scenario.calendar)
        self.item_actions = actions = ItemActions(document, self, self.table, self.plot, dates)
        self._rule = plain_label(wrap=True, muted=True)
        # Two lines for every item, so that the table stays where it is.
        self._rule.setFixedHeight(2 * self._rule.fontMetrics().lineSpacing())
        self.plot.setMinimumHeight(LOWEST_PLOT)
        self._outcome, self._extra_cost = Notice(), Notice()
        self._date_cost = DateCost(document, self)
        self._simulation = Task(self)
        self._typing_pause = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS)
        self._typing_pause.timeout.connect(self._show_plot)
        self._simulated: Plan | None = None
        self._runs: Floats | None = None
        self._lay_out()
        self.setFocusProxy(self.table)

        self.table.menu_groups[0].insert(3, actions.paste_forecast)
        self.table.menu_groups += [actions.period_actions, actions.date_actions]
        self.plot.menu_groups += [actions.date_actions, actions.view_actions]
        self.table.dates_requested.connect(actions.periods.trigger)
        self.table.demand.refused.connect(self._show_refusal)
        self.table.demand.noted.connect(self._outcome.show_note)
        dates.refused.connect(self._show_refusal)
        self.plot.period_chosen.connect(document.select_period)
        self.plot.date_clicked.connect(dates.step)
        self.plot.date_moved.connect(dates.move)
        document.period_selected.connect(self.plot.show_period)
        document.scenario_changed.connect(self._forget_outcome)
        document.item_selected.connect(self._forget_outcome)
        actions.simulated.toggled.connect(self._draw)
        self._simulation.done.connect(self._take_runs)
        self._date_cost.changed.connect(self._show_extra_cost)
        Refresher(document, self, self._refresh, table_only=True)
        Refresher(document, self, self._refresh_date_cost)

    def _lay_out(self) -> None:
        actions = self.item_actions
        simulate = QToolButton(autoRaise=True)
        simulate.setDefaultAction(actions.simulated)
        self._rule.setMinimumWidth(150)
        bar = QHBoxLayout()
        bar.setSpacing(2)
        bar.addWidget(self._rule, 1)
        bar.addWidget(simulate)
        bar.addWidget(_menu_button(tr("Order Dates"), actions.date_actions))
        bar.addWidget(_menu_button(tr("Periods"), [*actions.edit_actions, *actions.period_actions]))
        lower = QWidget()
        column = QVBoxLayout(lower)
        column.setSpacing(3)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(bar)
        column.addWidget(self.table, 1)
        column.addWidget(self._outcome)
        column.addWidget(self._extra_cost)
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.setObjectName("plan")
        splitter.addWidget(self.plot)
        splitter.addWidget(lower)
        splitter.setSizes([1000, 1300])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(splitter)

    def _chart(self) -> StockChart:
        document = self._document
        item = document.scenario.standalone(document.item)
        planned = document.planned_scenario.standalone(document.planned_item)
        return StockChart(
            item, document.plan, planned, document.is_stale(item.id), scenario=document.scenario
        )

    def _refresh(self) -> None:
        item, plan = self._document.item, self._document.plan
        self._make_room()
        self.table.refresh()
        self.item_actions.refresh()
        rule = rule_in_words(item, tops_up=bool(plan and always_tops_up(plan)))
        # A notice above the tabs says that, and there is no room for it here.
        sentences = [translated(sentence) for sentence in rule if sentence != ONLY_A_GUIDE]
        if item.id in (scenario := self._document.scenario).links.chains:
            item = scenario.standalone(item)
            sentences[1:] = [tr("Levels and stock are those of all places together.")]
        self._rule.setText(" ".join(sentences) if scenario.is_bought(item) else "")
        self._rule.setToolTip(tooltip(f"{self._rule.text()} {translated(position_in_words(item))}"))
        self._draw()

    def _make_room(self) -> None:
        """An empty chart gives way to the table, and waits while a forecast is typed down the column."""
        item = self._document.scenario.standalone(self._document.item)
        if not (any(item.demand.mean) or item.on_hand or item.open_orders):
            self._typing_pause.stop()
            self.plot.hide()
        elif self.plot.isHidden() and self.table.is_typing and not item.demand.mean[-1]:
            self._typing_pause.start()
        elif not self._typing_pause.isActive() or item.demand.mean[-1]:
            self._show_plot()

    def _show_plot(self) -> None:
        if self.plot.isHidden():
            self.plot.show()
            QTimer.singleShot(0, self, lambda: self.table.scrollTo(self.table.currentIndex()))

    def _refresh_date_cost(self) -> None:
        self._date_cost.refresh(may_solve=self.isVisible())
        self._show_extra_cost()

    def showEvent(self, event: QShowEvent) -> None:
        self._date_cost.refresh(may_solve=True)

    def _draw(self) -> None:
        document, chart = self._document, self._chart()
        wanted = chart.plan if self.item_actions.simulated.isChecked() else None
        if wanted is not self._simulated:
            self._simulated, self._runs = wanted, None
            self._simulation.abandon()
            if wanted:
                planned = document.planned_scenario.standalone(document.planned_item)
                self._simulation.start(lambda job: simulated_runs(planned, wanted))
        self.plot.show_chart(replace(chart, runs=self._runs), document.scenario.calendar)

    def _take_runs(self, runs: Floats) -> None:
        self._runs = runs
        self._draw()

    def _show_extra_cost(self) -> None:
        """The line stays while a plan is stale, so that the table keeps its height."""
        stale = self._document.is_stale(self._document.item.id)
        self._extra_cost.setEnabled(not stale)
        if not stale:
            self._extra_cost.show_note(self._date_cost.text())

    def _show_refusal(self, problem: str) -> None:
        if problem:
            self._outcome.show_error(problem + "\n" + tr("Nothing was changed."))
        if problem and not self.isVisible():
            self._document.notify(problem)

    def _forget_outcome(self) -> None:
        self._outcome.show_note("")


def _menu_button(text: str, actions: list[QAction]) -> QPushButton:
    button = QPushButton(text, flat=True)
    menu = QMenu(button)
    menu.addActions(actions)
    button.setMenu(menu)
    return button
