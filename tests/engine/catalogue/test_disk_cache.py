import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from engine.catalogue import disk_cache, run
from engine.catalogue.planner import Planner


@pytest.fixture
def plan(tmp_path, monkeypatch):
    """plan(scenario) is a fresh start. It gives the fixed tables, and the ids that had to be planned."""
    plan_item = run.plan_item

    def plan(scenario):
        planned = []
        monkeypatch.setattr(
            run, "plan_item", lambda item, **how: planned.append(item.id) or plan_item(item, **how)
        )
        with Planner(1, cache=tmp_path) as planner:
            return [each.plans["fixed"].table for each in planner.plan(scenario).items.values()], planned

    return plan


def test_only_what_has_changed_is_planned_after_a_restart(plan, catalogue):
    scenario = catalogue(3, suppliers=[{"id": "Mill", "order_cost": 150}], supplier="Mill")
    tables, planned = plan(scenario)
    assert planned == ["0", "1", "2"] and plan(scenario) == (tables, [])
    assert plan(scenario.with_items(scenario.items[1].edited(on_hand=70)))[1] == ["1"]


@pytest.mark.parametrize("damage", ["garbage", "cut", "value", "build"])
def test_a_damaged_or_outdated_cache_is_ignored(plan, catalogue, tmp_path, monkeypatch, damage):
    tables, planned = plan(catalogue(3))
    (file,) = tmp_path.glob("plans-*")
    if damage == "value":
        with closing(sqlite3.connect(file)) as database, database:
            database.execute("UPDATE results SET value = substr(value, 9)")
    elif damage == "build":
        monkeypatch.setattr(disk_cache, "build_id", lambda: "newer")
    else:
        file.write_bytes(b"x" * 5000 if damage == "garbage" else file.read_bytes()[:5000])
    assert plan(catalogue(3)) == (tables, planned)
    assert plan(catalogue(3)) == (tables, [])


def test_the_policy_in_use_reaches_all_items_first(catalogue, monkeypatch):
    monkeypatch.setattr(run, "WORTH_HURRYING", 2)
    seen = []
    with Planner(1) as planner:
        planner.plan(catalogue(4), hurry="fixed", progress=lambda news: seen.extend(news.items))
    assert [len(result.plans) for result in seen] == [1] * 4 + [3] * 4


def test_a_new_process_finds_an_item_under_the_same_key():
    script = """
from engine import load_scenario
from engine.catalogue.cache import ResultCache
jobs = ResultCache().jobs(load_scenario("resources/examples/cafe-supplies.json"), None)
print(*(job.key.digest.hex() for job in jobs.values()))
"""
    root = Path(__file__).parents[3]
    first, second = (subprocess.check_output([sys.executable, "-c", script], cwd=root).split() for _ in "ab")
    assert first == second and len(set(first)) == len(first) > 0
