"""The whole catalogue under a longer lead time or more demand."""

from collections.abc import Callable

from engine.analysis.variants import with_demand_scaled
from engine.catalogue.chosen import as_followed
from engine.catalogue.planner import Planner
from engine.model.fields import MOST_PERIODS
from engine.model.item import Item
from engine.model.plan import Policy
from engine.model.results import ScenarioResult
from engine.model.scenario import Scenario
from engine.overview.outlook import Outlook, outlook
from engine.overview.summary import plans_of
from engine.stopping import StopRule


def varied(scenario: Scenario, more_lead_time: int, more_demand: float) -> Scenario:
    """What is on its way keeps its dates."""

    def changed(item: Item) -> Item:
        item = with_demand_scaled(item, 1 + more_demand) if more_demand else item
        if item.source:
            # It is the suppliers that take longer.
            return item
        item = item.edited(lead_time=min(max(item.lead_time + more_lead_time, 0), MOST_PERIODS))
        return item.edited(pinned=[period for period in item.pinned if period <= item.last_order_period])

    return scenario.edited(items=[changed(item) for item in scenario.items])


def planned(
    scenario: Scenario,
    policy: Policy,
    planner: Planner,
    stop: StopRule,
    progress: Callable[[int, int], object],
    *,
    compared: bool = True,
) -> ScenarioResult:
    """Under `policy`, it has the plan that each item follows."""
    policies = list(dict.fromkeys(scenario.policy_of(item, policy) for item in scenario.items))
    result = planner.plan(
        scenario,
        policies,
        stop=stop,
        progress=lambda news: progress(news.done, news.total),
        compared=compared,
    )
    return as_followed(scenario, result, policy)


def planned_outlook(
    scenario: Scenario, policy: Policy, stop: StopRule, progress: Callable[[int, int], object]
) -> Outlook | None:
    """None after a cancel, or if no item can be planned."""
    with Planner() as planner:
        result = planned(scenario, policy, planner, stop, progress)
    return None if stop.cancelled() else outlook(scenario, plans_of(result, policy), result.suppliers, policy)
