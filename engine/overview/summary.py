"""All that the Overview shows, for the window, the manager's page and the workbook alike."""

from collections.abc import Mapping
from dataclasses import dataclass

from engine.catalogue.chosen import as_followed
from engine.model.plan import Plan, Policy
from engine.model.results import ScenarioResult
from engine.model.scenario import Scenario
from engine.overview.alerts import Alert, alerts
from engine.overview.classes import abc_classes
from engine.overview.outlook import Outlook, outlook
from engine.overview.service_curve import ServiceCurve, service_curve


@dataclass(frozen=True, eq=False)
class Overview:
    # Both are None if no item has a plan.
    outlook: Outlook | None
    curve: ServiceCurve | None
    alerts: list[Alert]
    classes: dict[str, str]
    # The alerts that are left out of `alerts` for now.
    put_off: list[Alert]


def plans_of(result: ScenarioResult, policy: Policy) -> dict[str, Plan]:
    return {id: each.plans[policy] for id, each in result.items.items() if policy in each.plans}


def overview(
    scenario: Scenario, result: ScenarioResult, policy: Policy, plans: Mapping[str, Plan] | None = None
) -> Overview:
    """`plans` may be those of the result's that are final."""
    result = as_followed(scenario, result, policy)
    plans = plans_of(result, policy) if plans is None else plans
    errors = {id: each.error for id, each in result.items.items() if each.error}
    figures = outlook(scenario, plans, result.suppliers, policy)
    found = alerts(scenario, plans, errors)
    return Overview(
        figures,
        service_curve(scenario, plans) if figures else None,
        [alert for alert in found if not alert.put_off_until],
        abc_classes(scenario.items),
        [alert for alert in found if alert.put_off_until],
    )
