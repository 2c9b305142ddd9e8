"""What scripts rely on. released.json was taken from the second release, and may only be added to.

The first release's flags, keys and columns are all among them, but it had its plan's columns in other places.
"""

import json
import re
from pathlib import Path

import pytest

from engine.model.plan import POLICIES

RELEASED = json.loads(Path(__file__).with_name("released.json").read_text())


def keys(value, path=""):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield (longer := f"{path}.{'*' if key in (*POLICIES, 'rule_of_thumb') else key}".lstrip("."))
            yield from keys(inner, longer)
    elif isinstance(value, list):
        for inner in value:
            yield from keys(inner, f"{path}[]")


@pytest.mark.parametrize("command", RELEASED["flags"])
def test_flags_stay(restock, command):
    offered = re.findall(r"--[\w-]+", restock(f"{command} --help").out)
    assert set(RELEASED["flags"][command].split()) <= set(offered)


@pytest.mark.parametrize(
    ("command", "flags"), [("plan", "--odoo odoo.csv"), ("orders", ""), ("backtest", "--last 2")]
)
def test_result_keys_stay_and_new_columns_come_last(restock, save, command, flags):
    item = {
        "name": "Linen",
        "supplier": "Mill",
        "demand": {"mean": [20, 40, 60, 40], "cv": 0.2},
        "costs": {"order": 10, "extra_order": 30, "holding": 1, "shortage": 10, "unit": 2},
        "current_rule": {"s": 20, "S": 60},
        "sales": {"sold": [30, 20, 40, 30] * 3},
    }
    save(item, format=3, suppliers=[{"id": "Mill", "order_cost": 5}])
    done = restock(f"{command} a.json --jobs 1 --json --out {command}.csv {flags}")
    assert done.status == 0, done.err
    assert set(RELEASED["result"][command].split()) <= set(keys(json.loads(done.out)))
    for name in (command, "odoo")[: 1 + (command == "plan")]:
        header = Path(f"{name}.csv").read_text(encoding="utf-8-sig").splitlines()[0]
        assert f"{header},".startswith(f"{RELEASED['columns'][name]},")
