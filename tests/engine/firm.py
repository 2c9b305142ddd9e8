"""A firm that does what `decide` says, week after week, on demand that follows its steady forecast."""

from dataclasses import dataclass

import numpy as np

from engine import Scenario, advance, decide, place, plan_scenario
from engine.catalogue.planner import Planner


@dataclass
class Year:
    # By item.
    fill_rate: np.ndarray
    in_stock: np.ndarray
    cost_a_week: float
    decisions: list


def steady(mean, order=5, periods=14, **terms):
    costs = {"order": order, "holding": 0.1, "unit": 10, **terms.pop("costs", {})}
    demand = {"mean": [mean] * periods, "distribution": "poisson"}
    return {
        "id": "A",
        "demand": demand,
        "costs": costs,
        "ending": "continue",
        "on_hand": round(2 * mean),
        **terms,
    }


def mixed_firm(seed, policy):
    """One or two items with targets, on any mix of their own and their supplier's terms."""
    random = np.random.default_rng(seed)

    def pick(*choices):
        return choices[random.integers(len(choices))]

    items, supplier = [], pick({}, {}, {"order_cost": 6}, {"min_value": 220}, {"max_load": 30})
    for id in "AB"[: pick(1, 2) if supplier else 1]:
        terms = {"lead_time": pick(0, 1, 2), "lost_sales": pick(False, False, True), "supplier": "Mill"}
        terms |= pick({}, {}, {"pack_size": 6}, {"min_order": 20}, {"max_order": 24})
        terms["service"] = {pick("fill_rate", "in_stock"): pick(0.9, 0.95)}
        terms["costs"] = pick({}, {}, {"review": 0.3}, {"extra_order": 12})
        items.append(steady(pick(0.8, 4, 9), pick(0, 2, 6), id=id, **terms))
    settings = {"policy": policy, "keep_dates": pick(0, 0, 4)}
    return Scenario(items=items, suppliers=[{"id": "Mill", **supplier}], settings=settings)


def played(scenario, weeks, seed=0, settling=4):
    """It keeps its own books, and checks the scenario's against them."""
    random, items = np.random.default_rng(seed), scenario.items
    stock, due = [item.on_hand for item in items], [[0] * item.lead_time for item in items]
    sales, costs, decisions = [], [], []
    with Planner(jobs=1) as planner:
        for _ in range(settling + weeks):
            decisions.append(decision := decide(scenario, planner=planner))
            sold, cost, paid = {item.id: int(random.poisson(item.demand.mean[0])) for item in items}, 0, False
            for k, item in enumerate(items):
                plan, ordered, demand = (
                    decision.plans[item.id],
                    decision.quantities.get(item.id, 0),
                    sold[item.id],
                )
                is_review = plan.table.S[0] is not None
                pays = ordered > 0 or (is_review and plan.policy == "fixed")
                fee = (
                    item.costs.order
                    if is_review or item.costs.extra_order is None
                    else item.costs.extra_order
                )
                due[k].append(ordered)
                opening = stock[k] + due[k].pop(0)
                stock[k] = max(opening - demand, 0) if item.lost_sales else opening - demand
                shortage = max((item.costs.shortage or 0) - item.costs.unit * item.lost_sales, 0)
                cost += fee * pays + item.costs.review * is_review + item.costs.holding * max(stock[k], 0)
                cost, paid = cost + shortage * max(demand - opening, 0), paid or pays
                sales.append((demand, min(demand, max(opening, 0)), opening >= demand))
            costs.append(cost + paid * sum(supplier.order_cost for supplier in scenario.suppliers))
            scenario = advance(place(scenario, decision), sold, keep_length=True, planner=planner)
            assert [item.on_hand for item in scenario.items] == stock
    demand, served, in_stock = np.reshape(sales, (-1, len(items), 3))[settling:].sum(axis=0).T
    return Year(served / np.maximum(demand, 1), in_stock / weeks, np.mean(costs[settling:]), decisions)


def predicted_cost(scenario):
    """A week's, by the first plans."""
    policy, periods = scenario.settings.policy, scenario.items[0].periods
    result = plan_scenario(scenario, [policy], jobs=1)
    fees = sum(supplier.plans[policy].supplier_cost for supplier in result.suppliers.values())
    return (fees + sum(each.plans[policy].running.total for each in result.items.values())) / periods
