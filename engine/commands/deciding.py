"""This period's decision, for the commands of the buying week."""

from engine.catalogue.planner import Planner
from engine.commands import console
from engine.model.scenario import Scenario
from engine.routine.week import Decision, OrderingPolicy, decide
from engine.stopping import StopRule


def decided(
    scenario: Scenario, planner: Planner, stop: StopRule, policy: OrderingPolicy | None = None
) -> Decision:
    """It shows its progress, and tells why an item has no plan."""
    with console.progress_bar("Planning", " items") as progress:
        decision = decide(scenario, policy, stop=stop, progress=progress, planner=planner)
    for id, cause in decision.unplanned.items():
        console.complain(f"Item “{id}” has no plan: {cause}")
    return decision
