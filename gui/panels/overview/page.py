"""The Overview page: money and risk for the whole catalogue."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from engine.model.plan import POLICIES, POLICY_NAMES, TRAITS
from engine.overview.summary import Overview, overview
from gui.core import overview_figures as words
from gui.core.controls import button, in_a_column, in_a_row, plain_label
from gui.core.document import Document
from gui.core.following import Follower, settled_plans
from gui.core.tasks import Job
from gui.core.text import tr, translated
from gui.panels.alerts.table import AlertTable
from gui.panels.overview.charts import OverviewCharts
from gui.panels.overview.comparing import compare
from gui.panels.overview.goal import show_goal
from gui.panels.overview.targets import set_class_targets
from gui.panels.routine.actions import show_backtest
from gui.printing.actions import print_overview
from gui.widgets.choice import Choice
from gui.widgets.tiles import Tiles

LEAST_HEIGHT = 160


class OverviewPage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._found: Overview | None = None
        self._tiles, self._charts, self._alerts = Tiles(6), OverviewCharts(), AlertTable(document)
        self._state, self._policy = plain_label(muted=True), Choice()
        self._policy.setAccessibleName(tr("Policy"))
        self._policy.addItems([translated(POLICY_NAMES[policy]) for policy in POLICIES[:3]])
        self._policy.setMinimumContentsLength(14)
        self._compare = button(
            tr("Compare…"),
            self._open_comparison,
            tr("With a saved scenario, a longer lead time or more demand"),
        )
        buttons = (
            button(tr("Backtest…"), lambda: show_backtest(document, self)),
            self._compare,
            button(
                tr("Stock or service goal…"),
                lambda: show_goal(document, self),
                tr("Take a share out of stock, or reach an overall fill rate, with the least harm"),
            ),
            button(tr("Targets by class…"), lambda: set_class_targets(document, self)),
            button(tr("Print this page…"), lambda: print_overview(document, self)),
        )
        halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        for part in (self._charts, self._alerts):
            part.setMinimumHeight(LEAST_HEIGHT)
            halves.addWidget(part)
        # Only their ratio counts.
        halves.setSizes([5_400, 4_600])
        top = in_a_row(plain_label(tr("Policy")), self._policy, (self._state, 1), *buttons)
        self.setLayout(in_a_column(top, self._tiles, (halves, 1)))
        follower = Follower(document, self, self._prepare)
        follower.answered.connect(self._show)
        follower.outdated.connect(self._show_outdated)
        self._policy.activated.connect(lambda index: document.select_policy(POLICIES[index]))
        self._show_outdated()

    def _prepare(self) -> Callable[[Job], Overview]:
        document = self._document
        scenario, result, policy, plans = (
            document.scenario,
            document.scenario_result,
            document.usual_policy,
            settled_plans(document),
        )
        return lambda job: overview(scenario, result, policy, plans)

    def _show_outdated(self) -> None:
        policy = self._document.usual_policy
        self._policy.setPlaceholderText(translated(POLICY_NAMES[policy]))
        self._policy.setCurrentIndex(-1 if not TRAITS[policy].is_solved else POLICIES.index(policy))
        self._state.setText(tr("Planning…"))
        for widget in (self._tiles, self._compare):
            widget.setEnabled(False)

    def _show(self, found: Overview) -> None:
        self._found, scenario = found, self._document.scenario
        planned, count = found.outlook.items if found.outlook else 0, len(scenario.items)
        is_filling = planned < count and self._document.solving
        state = tr("{some:,} of {all:,} items planned", some=planned, all=count)
        own = sum(scenario.policy_of(item) != scenario.settings.policy for item in scenario.items)
        whole = (
            tr("Items: {count:,}, of which {own:,} have another policy", count=count, own=own)
            if own
            else tr("Items: {count:,}", count=count)
        )
        self._state.setText(whole if planned == count else state + "…" * is_filling)
        self._tiles.show_figures(
            words.key_figures(scenario, found.outlook) if found.outlook else [("", "–", "")] * 5
        )
        for widget in (self._tiles, self._compare):
            widget.setEnabled(planned > 0 and not is_filling)
        self._charts.show_overview(scenario, found)
        self._alerts.show_overview(found)

    def _open_comparison(self) -> None:
        if self._found and self._found.outlook:
            compare(self._document, self._found.outlook, self)
