"""What a firm gets, week after week, from late suppliers and goods that expire.

python -m tests.benchmarks.bench_late_and_fresh [optimum|late|targets|fresh]
"""

import sys
import time

import numpy as np

from engine import Scenario, advance, decide, place
from tests.engine.value_iteration import KNOWN, varied, weekly_loop

LATE = {"lead_time": 2, "delays": [0.2] * 5}
SLOW = {"distribution": "poisson", "mean": [2] * 26}
FAST = {"distribution": "normal", "mean": [100] * 26, "sd": 25}


def against_the_optimum():
    for name, cases in (("known", KNOWN), ("varied", varied(36, seed=2))):
        gaps = np.array([100 * case.gap(weekly_loop(case), 150) for case in cases])
        print(name, gaps.round(1), f"mean {gaps.mean():.2f}%, worst {gaps.max():.1f}%", flush=True)


def delay_paths(random, chances, firms, overtaking):
    """Without overtaking, a delay moves by a period at most, and keeps its chances."""
    chances = np.array([*chances, 0])
    delays = random.choice(len(chances), firms, p=chances)
    while True:
        yield delays
        tried = delays + random.choice([-1, 1], firms)
        delays = np.where(random.random(firms) * chances[delays] < chances[tried], tried, delays)
        delays = random.choice(len(chances), firms, p=chances) if overtaking else delays


def play(true, told, policy="minmax", *, firms=20, weeks=60, overtaking=False, supplier=None, keep_dates=0):
    """The firm keeps its own books by `true`, while Restock is `told` other terms."""
    true = {"lead_time": 0, "ending": "continue", **true}
    lead, life, costs = true["lead_time"], true.get("shelf_life", 10**6), true["costs"]
    mean, lost = true["demand"]["mean"][0], true.get("lost_sales", False)
    ids = [str(k) for k in range(firms)]
    scenario = Scenario(
        items=[{"id": id, **true, **told, "supplier": supplier and id} for id in ids],
        suppliers=[{"id": id, **supplier} for id in ids if supplier],
        settings={"policy": policy, "keep_dates": keep_dates},
    )
    random, started = np.random.default_rng(0), time.process_time()
    paths = delay_paths(np.random.default_rng(1), true.get("delays", [1]), firms, overtaking)
    shelves, owed, coming, rows = [[] for _ in ids], [0] * firms, [[] for _ in ids], []
    for week, delays in zip(range(weeks), paths, strict=False):
        decision = decide(scenario)
        scenario, sold, received = place(scenario, decision), {}, {}
        for k, id in enumerate(ids):
            ordered = decision.quantities.get(id, 0)
            coming[k].append((week + lead + delays[k], ordered))
            received[id] = sum(units for due, units in coming[k] if due == week)
            shelves[k].append([week + life - 1, received[id]])
            sd = true["demand"].get("sd")
            sold[id] = demand = max(0, round(random.normal(mean, sd))) if sd else int(random.poisson(mean))
            served = min(demand, max(sum(units for _, units in shelves[k]) - owed[k], 0))
            wanted = demand + owed[k]
            for lot in shelves[k]:
                taken = min(lot[1], wanted)
                lot[1], wanted = lot[1] - taken, wanted - taken
            wasted = sum(units for last, units in shelves[k] if last == week)
            shelves[k], owed[k] = [lot for lot in shelves[k] if lot[0] > week and lot[1]], wanted * (not lost)
            is_booked = policy == "fixed" and decision.plans[id].table.S[0] is not None
            cost = (costs["order"] + (supplier or {}).get("order_cost", 0)) * (ordered > 0 or is_booked)
            cost += costs["holding"] * sum(units for _, units in shelves[k])
            cost += max(costs.get("shortage", 0) - lost * costs.get("unit", 0), 0) * wanted
            cost += (costs.get("unit", 0) + costs.get("waste", 0)) * wasted
            rows += [(cost, demand, served, not wanted, wasted)] * (week >= 12)
        scenario = advance(scenario, sold, received=received, keep_length=True, plans=decision.plans)
        if "shelf_life" in told:
            # Without the term Restock knows of no waste, and learns of it from a count.
            counts = (
                sum(units for _, units in shelf) - debt for shelf, debt in zip(shelves, owed, strict=True)
            )
            scenario = scenario.with_items(
                *(i.edited(on_hand=n) for i, n in zip(scenario.items, counts, strict=True))
            )
    cost, demand, served, in_stock, wasted = np.mean(rows, axis=0)
    each = 1000 * (time.process_time() - started) / firms / weeks
    service = f"fill {served / demand:.1%}, in stock {in_stock:.1%}, waste {wasted / (served + wasted):.1%}"
    return f"cost {cost:7.2f}, {service}, {each:.0f} ms"


def late():
    for order in (0, 20):
        true = {"demand": SLOW, "costs": {"order": order, "holding": 1, "shortage": 19}, **LATE}
        for told in ({}, {"delays": []}):
            print("order cost", order, "ignoring" * bool(told), play(true, told), flush=True)


def late_with_targets():
    for target in ("in_stock", "fill_rate"):
        for policy, lost in (("minmax", False), ("minmax", True), ("fixed", False)):
            true = {"demand": FAST, "costs": {"order": 300, "holding": 1}, "service": {target: 0.95}, **LATE}
            figures = play({**true, "lost_sales": lost}, {}, policy, firms=8, keep_dates=8)
            print(target, policy, "lost" * lost, figures, flush=True)


def fresh():
    costs = {"order": 60, "holding": 0.05, "unit": 3}
    base = {
        "demand": {**FAST, "mean": [20] * 13, "sd": 6},
        "lead_time": 1,
        "shelf_life": 3,
        "lost_sales": True,
    }
    priced = {**base, "costs": {**costs, "shortage": 8}}
    cases = {
        "min-max": (priced, {}),
        "backorders": ({**priced, "lost_sales": False}, {}),
        "fixed": (priced, {"policy": "fixed", "keep_dates": 6}),
        "hybrid": (
            {**base, "costs": {**priced["costs"], "review": 5}},
            {"policy": "hybrid", "keep_dates": 6},
        ),
        "packs of 12": ({**priced, "pack_size": 12}, {}),
        "supplier's cost and minimum": (priced, {"supplier": {"order_cost": 40, "min_value": 170}}),
        "late too": ({**priced, "delays": [0.7, 0.3]}, {}),
        "in stock 95%": ({**base, "costs": costs, "service": {"in_stock": 0.95}}, {}),
        "fill rate 95%": ({**base, "costs": costs, "service": {"fill_rate": 0.95}}, {}),
        "fill rate, fixed": (
            {**base, "costs": costs, "service": {"fill_rate": 0.95}},
            {"policy": "fixed", "keep_dates": 6},
        ),
    }
    for name, (true, options) in cases.items():
        for told in ({}, {"shelf_life": None})[: 1 + (name == "min-max")]:
            print(name, "ignoring" * bool(told), play(true, told, firms=4, weeks=62, **options), flush=True)


if __name__ == "__main__":
    parts = {"optimum": against_the_optimum, "late": late, "targets": late_with_targets, "fresh": fresh}
    for part in sys.argv[1:] or parts:
        parts[part]()
