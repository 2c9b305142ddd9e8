"""What a supplier's lateness costs in a year, against the same lead times kept to the period."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from engine.inventory.demand import standard_deviations
from engine.model.calendar import PERIODS_A_YEAR
from engine.model.item import Item
from engine.model.plan import Policy
from engine.model.scenario import Scenario
from engine.planning import plan_item
from engine.stopping import StopRule

# A plan is given so long to forget its opening stock, and is then measured over so many periods.
SETTLING, MEASURED = 13, 39


@dataclass(frozen=True)
class Unreliability:
    # In running cost. Where periods have no dates, 52 make a year.
    yearly: float
    # The items that it is the sum over, and those that could not be planned.
    items: int
    left_out: int


def late_items(scenario: Scenario, supplier: str) -> list[tuple[Item, Policy]]:
    """Its items that may be late, as they would be in a steady year, each with its policy."""
    terms = next(each for each in scenario.suppliers if each.id == supplier)
    own = [item for item in scenario.items if item.supplier == supplier and not item.source]
    fee = float(np.mean(terms.order_cost)) / max(len(own), 1)
    planned = ((scenario.with_terms_folded(item), item) for item in own)
    return [
        (
            _steady(scenario, item, fee),
            "minmax" if (policy := scenario.policy_of(source)) == "current" else policy,
        )
        for item, source in planned
        if item.longest_lead_time > item.lead_time and not item.discontinued
    ]


def unreliability(
    scenario: Scenario,
    supplier: str,
    stop: StopRule | None = None,
    progress: Callable[[int, int], object] | None = None,
) -> Unreliability | None:
    """None after a cancel."""
    stop, items, costs = stop or StopRule(), late_items(scenario, supplier), []
    for done, (item, policy) in enumerate(items, 1):
        late, punctual = (
            _cost_of_a_period(each, item.longest_lead_time, policy, stop)
            for each in (item, item.edited(delays=()))
        )
        if stop.cancelled():
            return None
        if late is not None and punctual is not None:
            costs.append(late - punctual)
        if progress:
            progress(done, len(items))
    year = PERIODS_A_YEAR[scenario.calendar.period] if scenario.calendar else 52
    return Unreliability(max(0.0, round(sum(costs) * year, 2)), len(costs), len(items) - len(costs))


def _steady(scenario: Scenario, item: Item, fee: float) -> Item:
    """One period at the average forecast and costs. A warehouse counts as one shelf with its stores."""
    chain = scenario.links.chains.get(item.id, ())
    selling = [item, *map(scenario.with_terms_folded, chain[1:])]
    mean = sum(float(np.mean(each.demand.mean)) for each in selling)
    sd = sum(float(np.mean(standard_deviations(each) ** 2)) for each in selling) ** 0.5
    served = max(selling, key=lambda each: float(np.mean(each.demand.mean)))
    costs = {name: float(np.mean(value)) if isinstance(value, tuple) else value for name, value in item.costs}
    costs |= {
        name: value if (value := getattr(served.costs, name)) is None else float(np.mean(value))
        for name in ("shortage", "selling_price", "lost_margin")
    }
    kind = "gamma" if served.demand.distribution == "gamma" else "auto"
    return Item(
        id=item.id,
        demand={"mean": [mean], "sd": sd, "distribution": kind},
        costs=costs | {"order": costs["order"] + fee, "salvage": None, "discount": 1},
        service=served.service,
        lost_sales=served.lost_sales,
        on_hand=round(mean * (item.lead_time + 1)),
        **{name: getattr(item, name) for name in _KEPT},
    )


_KEPT = ("lead_time", "delays", "shelf_life", "min_order", "pack_size", "max_order")


def _cost_of_a_period(item: Item, lead_time: int, policy: Policy, stop: StopRule) -> float | None:
    """A longer plan less a shorter one, which takes out what both spend on starting and ending."""
    costs = []
    for periods in (lead_time + SETTLING, lead_time + SETTLING + MEASURED):
        lasting = item.edited(demand=item.demand.edited(mean=item.demand.mean * periods))
        if not (plan := plan_item(lasting, [policy], stop=stop).plans.get(policy)):
            return None
        costs.append(plan.running.total)
    return (costs[1] - costs[0]) / MEASURED
