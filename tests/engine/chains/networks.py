"""Small chains, the plain way of planning them, and a firm with its own books that lives by either."""

from dataclasses import dataclass

import numpy as np

from engine import CurrentRule, Scenario, advance, decide, place, plan_item
from engine.catalogue.planner import Planner
from engine.model.echelon import total_demand


def place_of(location, mean, periods, holding, terms):
    costs = {"order": 0, "holding": holding, "shortage": 9, **terms.get("costs", {})}
    demand = {"mean": [mean] * periods, "distribution": "poisson"}
    usual = {"id": f"P @ {location}", "location": location, "demand": demand, "ending": "continue"}
    return {**usual, "on_hand": round(2 * mean), **terms, "costs": costs}


def network(means, warehouse=None, stores=None, periods=14, own_sales=0, **scenario):
    """The warehouse holds at 0.5 and the stores at 1. `stores` are the terms of all, or a list of each's."""
    each = stores if isinstance(stores, list) else [stores or {}] * len(means)
    first = {"lead_time": 1, "on_hand": round(2 * sum(means)), **(warehouse or {})}
    items = [place_of("DC", own_sales, periods, 0.5, first)] + [
        place_of(f"S{n}", mean, periods, 1, {"source": "P @ DC", **terms})
        for n, (mean, terms) in enumerate(zip(means, each, strict=True), 1)
    ]
    return Scenario(
        **{"settings": {"policy": "minmax"}, "calendar": {"start": "2027-01-04"}, **scenario}, items=items
    )


def planned_alone(scenario):
    """Each place follows its own min-max plan. A warehouse's is for its own stock and its chain's demand."""
    ruled = []
    for chain in scenario.links.chains.values():
        places = [scenario.with_terms_folded(item) for item in chain]
        terms = {"demand": total_demand(places, places[0].periods), "service": places[1].service}
        for item, alone in zip(chain, [places[0].model_copy(update=terms), *places[1:]], strict=True):
            table = (
                plan_item(alone.model_copy(update={"source": None}), ["minmax"], compared=False)
                .plans["minmax"]
                .table
            )
            s, S = table.levels_in(1) or (-1, 0)
            ruled.append(item.model_copy(update={"current_rule": CurrentRule(s=s, S=S)}))
    return scenario.with_items(*ruled)


@dataclass
class Lived:
    cost_a_week: float
    # For each place that sells.
    fill_rate: np.ndarray
    in_stock: np.ndarray
    decisions: list


def lived(scenario, weeks, seed=0, settling=4, alone=False):
    """Demand is Poisson around the forecast. The scenario's books are checked against the firm's."""
    random, items = np.random.default_rng(seed), scenario.items
    stock = {item.id: item.on_hand for item in items}
    due = {item.id: [0] * item.lead_time for item in items}
    sales, costs, decisions = [], [], []
    with Planner(jobs=1) as planner:
        for _ in range(settling + weeks):
            asked = (planned_alone(scenario), "current") if alone else (scenario,)
            decisions.append(decision := decide(*asked, planner=planner))
            moved, sold = decision.quantities | decision.to_transfer, {}
            cost = sum(
                order.supplier.order_cost for order in decision.orders if order.supplier and order.quantities
            )
            for item in items:
                due[item.id].append(moved.get(item.id, 0))
                stock[item.id] += due[item.id].pop(0)
            for item in items:
                if item.source and item.id in moved:
                    stock[item.source] -= moved[item.id]
                    assert stock[item.source] >= 0 and not moved[item.id] % item.pack_size
            for item in items:
                sold[item.id] = demand = int(random.poisson(item.demand.mean[0]))
                opening, plan = stock[item.id], decision.plans[item.id]
                stock[item.id] = max(opening - demand, 0) if item.lost_sales else opening - demand
                is_booked = plan.policy == "fixed" and plan.table.S[0] is not None
                cost += item.costs.order * (item.id in moved or is_booked) + item.costs.holding * max(
                    stock[item.id], 0
                )
                cost += max((item.costs.shortage or 0) - item.costs.unit * item.lost_sales, 0) * max(
                    demand - opening, 0
                )
                if any(item.demand.mean):
                    sales.append((demand, min(demand, max(opening, 0)), opening >= demand))
            costs.append(cost)
            scenario = advance(place(scenario, decision), sold, keep_length=True, planner=planner)
            assert {item.id: item.on_hand for item in scenario.items} == stock
    demand, served, in_stock = np.reshape(sales, (settling + weeks, -1, 3))[settling:].sum(axis=0).T
    return Lived(np.mean(costs[settling:]), served / np.maximum(demand, 1), in_stock / weeks, decisions)
