"""The plans that a scenario is run by, for the commands of the buying week."""

from engine.catalogue.planner import Planner
from engine.commands import console
from engine.messages import InputError
from engine.model.plan import Plan
from engine.model.scenario import Scenario
from engine.stopping import StopRule


def policy_plans(planner: Planner, scenario: Scenario, time_limit: float | None) -> dict[str, Plan]:
    """By item id. It tells why an item has none."""
    policy = scenario.settings.policy
    with console.progress_bar("Planning", " items") as advance:
        result = planner.plan(
            scenario,
            [policy],
            stop=StopRule(time_limit),
            progress=lambda progress: advance(progress.done, progress.total),
            compared=False,
        )
    for supplier in result.suppliers.values():
        if supplier.error:
            raise InputError(f"Supplier “{supplier.id}”: {supplier.error}")
    for id, each in result.items.items():
        if policy not in each.plans:
            console.complain(f"Item “{id}” has no plan: {each.error or 'it has no current_rule.'}")
    return {id: each.plans[policy] for id, each in result.items.items() if policy in each.plans}
