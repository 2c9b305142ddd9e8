"""A catalogue made from a file of sales, with seeded terms: `python from_sales.py SALES COUNT OUT`.

It uses only what release 2 has too, so that a scenario made there opens in both.
"""

import random
import sys
from pathlib import Path

import numpy as np

from engine import save_scenario
from engine.importing.importer import import_table
from engine.tables.options import ImportOptions


def catalogue(path, count):
    """Of 26 periods. Half have packs, half lose sales and half have a target. Items may recur."""
    costs = {"order_cost": 0, "holding_cost": 1, "shortage_cost": 15}
    scenario = import_table(path, ImportOptions(role="history", horizon=26, defaults=costs)).scenario
    luck, selling = random.Random(path.stem), [item for item in scenario.items if sum(item.demand.mean) > 1]
    luck.shuffle(selling)
    return scenario.edited(items=[_with_terms(selling[k % len(selling)], k, luck) for k in range(count)])


def _with_terms(item, number, luck):
    usual, lead, price = np.mean(item.demand.mean), luck.choice([0, 1, 2, 2, 3, 4]), luck.uniform(2, 40)
    holding, is_lost = price / 200, luck.random() < 0.5
    costs = {"order": usual * holding * luck.choice([0, 3, 8, 30]), "holding": holding, "unit": price}
    targets = [{"in_stock": luck.choice([0.9, 0.95, 0.98])}, {"fill_rate": luck.choice([0.95, 0.98])}]
    if (service := luck.choice([*targets, None, None])) is None:
        costs["shortage"] = 1.3 * price if is_lost else 19 * holding
    return item.edited(
        id=f"{item.id}/{number}",
        costs=costs,
        service=service,
        lead_time=lead,
        lost_sales=is_lost,
        ending="continue",
        on_hand=round(usual * luck.uniform(0, lead + 5)),
        pack_size=luck.choice([1, 1, 1, *([2, 6, 12] if usual < 50 else [12, 24, 48])]),
        min_order=round(3 * usual) * (luck.random() < 0.2),
    )


if __name__ == "__main__":
    save_scenario(catalogue(Path(sys.argv[1]), int(sys.argv[2])), sys.argv[3])
