"""A warehouse and its stores: `python -m tests.benchmarks.bench_chains FOLDER [PART ...]`.

FOLDER holds retail-weekly.csv, whose ids are a store and a product.
"""

import argparse
import time
from pathlib import Path

from tests.benchmarks.bench_backtest import history  # isort: skip

import numpy as np

from engine import advance, decide, place, plan_scenario
from engine.backtesting.rewinding import Past
from engine.backtesting.scoring import Score
from engine.catalogue.planner import Planner
from engine.editing.warehouse import TransferTerms, locations, with_warehouse
from engine.model.item import located_id
from tests.engine.chains.networks import lived, network, planned_alone

LOST = {"lost_sales": True}
FILL_RATE = {"lead_time": 1, "service": {"fill_rate": 0.95}, "costs": {"shortage": None}, **LOST}
IN_STOCK = {"lead_time": 1, "service": {"in_stock": 0.95}, "costs": {"shortage": None}}
BUYER = {"lead_time": 2, "costs": {"order": 30}}
# The stores' means, the terms of the warehouse and of the stores, and those of the scenario.
MIXES = {
    "fill rate 95%": ((3, 9), BUYER | LOST, FILL_RATE, {}),
    "in stock 95%": ((3, 9), BUYER, IN_STOCK, {}),
    "fill rate 95%, fixed calendar": (
        (3, 9),
        BUYER | LOST,
        FILL_RATE,
        {"settings": {"policy": "fixed", "keep_dates": 6}},
    ),
    "in stock 95%, minimum value": (
        (3, 9),
        {"lead_time": 2, "supplier": "Mill", "costs": {"unit": 5}},
        IN_STOCK,
        {"suppliers": [{"id": "Mill", "min_value": 300}]},
    ),
    "packs": ((3, 9), {"lead_time": 2, "pack_size": 24}, {"lead_time": 1, "pack_size": 6}, {}),
    "transfer costs": ((3, 9), BUYER, {"lead_time": 1, "costs": {"order": 10}}, {}),
    "lost sales": ((3, 9), BUYER | LOST, {"lead_time": 1, **LOST}, {}),
}


def retail_chain(folder):
    """The file's own costs at the stores. A warehouse buys with its lead time, and holds for half as much."""
    scenario, _ = history(folder / "retail-weekly.csv", 0.2, 1, horizon=26, lead_time=2, lost_sales=True)
    items = []
    for item in scenario.items:
        store, product = item.id.split("-")
        items.append(
            item.edited(id=located_id(product, store), location=store, costs=item.costs.edited(order=2))
        )
    scenario = scenario.edited(items=items, settings={"policy": "minmax"})
    stores = dict.fromkeys(locations(scenario), TransferTerms(lead_time=1))
    return with_warehouse(scenario, "DC", stores, holding_share=0.5)


def speed(folder):
    scenario = retail_chain(folder)
    stores = sum(item.is_supplied for item in scenario.items)
    print(f"{stores} store-products of {len(scenario.links.chains)} products")
    began = time.process_time()
    decide(scenario)
    print(f"Orders and transfers by min-max: {time.process_time() - began:.1f} CPU seconds", flush=True)


def policies(folder):
    scenario, began = retail_chain(folder), time.process_time()
    plan_scenario(scenario, jobs=1)
    print(f"All policies: {time.process_time() - began:.1f} CPU seconds", flush=True)


def backtest(folder, last=26, window=13, products=30, seed=0):
    """The backtest's own loop, on a seeded sample of products and those that 6 to 20 stores sell."""
    scenario = retail_chain(folder)
    chains = list(scenario.links.chains.values())
    drawn = set(np.random.default_rng(seed).choice(len(chains), products, replace=False).tolist())
    chains = [chain for n, chain in enumerate(chains) if n in drawn or 6 < len(chain) <= 21]
    past = Past(scenario, [item for chain in chains for item in chain], last, window)
    print(f"{len(chains)} products, {sum(len(chain) - 1 for chain in chains)} store-products")
    for name in ("chain", "alone"):
        firm, score = past.start(), Score(last, 0)
        with Planner(jobs=1) as planner:
            for t in range(last):
                asked = (firm,) if name == "chain" else (planned_alone(firm), "current")
                decision = decide(*asked, planner=planner)
                score.record(placed := place(firm, decision), decision, past.sales(t), {})
                if t + 1 < last:
                    firm = advance(placed, past.sales(t), forecast=past.forecast)
        results = score.by_item()
        for label, fewest, most in (("all", 1, 99), ("one store", 1, 1), ("2 to 5", 2, 5), ("more", 6, 99)):
            first, *rest = (results[i.id].achieved for c in chains if fewest < len(c) <= most + 1 for i in c)
            total = sum(rest, first)
            print(f"{name}, {label}: {total.cost:,.0f}, fill rate {total.fill_rate:.1%}", flush=True)


def terms(folder, weeks=200):
    """Through the weekly loop, on the same Poisson demand."""
    for name, (means, warehouse, stores, others) in MIXES.items():
        scenario = network(means, warehouse, stores, periods=26, **others)
        chain, alone = (lived(scenario, weeks, alone=alone) for alone in (False, True))
        more = alone.cost_a_week / chain.cost_a_week - 1
        print(
            f"{name}: {chain.cost_a_week:.2f} a week, alone {more:+.1%}; "
            f"fill rates {chain.fill_rate.round(3)}, in stock {chain.in_stock.round(3)}; "
            f"alone {alone.fill_rate.round(3)}, {alone.in_stock.round(3)}",
            flush=True,
        )


PARTS = {part.__name__: part for part in (speed, policies, backtest, terms)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser()
    parser.add_argument("folder", type=Path)
    parser.add_argument("parts", nargs="*", default=list(PARTS))
    arguments = parser.parse_args()
    for part in arguments.parts:
        PARTS[part](arguments.folder)
