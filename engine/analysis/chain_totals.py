"""One product across its places: what each has, gets and costs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from engine.analysis.figures import cents, running_cost
from engine.model.item import Item
from engine.model.plan import POLICIES, Plan, Policy
from engine.model.results import ItemResult


@dataclass(frozen=True)
class ChainTotal:
    cost: float
    fill_rate: float
    # The mean over the periods, in units.
    at_warehouse: float
    at_stores: float


def chain_totals(chain: Sequence[Item], results: Mapping[str, ItemResult | None]) -> dict[Policy, ChainTotal]:
    """By the warehouse's policy, for those under which every place has its plan."""
    totals = {}
    for policy in POLICIES:
        plans: list[Plan] = [
            r.plans[policy] for item in chain if (r := results.get(item.id)) and policy in r.plans
        ]
        if len(plans) == len(chain):
            own, *others = (float(plan.expected_on_hand.mean()) for plan in plans)
            totals[policy] = ChainTotal(
                cents(sum(map(running_cost, plans))), plans[0].fill_rate, own, sum(others)
            )
    return totals
