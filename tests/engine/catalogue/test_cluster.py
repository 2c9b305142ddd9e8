"""On a real Dask scheduler and workers, which these tests start on the loopback address."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

from engine import InputError, plan_scenario
from engine.backtesting.running import backtest
from engine.catalogue import cluster
from engine.catalogue.worker_factory import open_workers

ROOT = Path(__file__).parents[3]


@pytest.fixture(scope="module")
def dask(tmp_path_factory):
    """The scheduler's address, and two workers."""
    folder = tmp_path_factory.mktemp("dask")
    common = [
        "--host",
        "127.0.0.1",
        "--no-dashboard",
        "--dashboard-address",
        "127.0.0.1:0",
        "--scheduler-file",
        folder / "at.json",
    ]
    with ExitStack() as stack:

        def start(*words):
            command = [sys.executable, "-m", "dask", *words, *common]
            process = stack.enter_context(subprocess.Popen(command, cwd=ROOT, stderr=subprocess.DEVNULL))
            stack.callback(process.kill)
            return process

        start("scheduler", "--port", "0")
        workers = [
            start("worker", "--nthreads", "1", "--no-nanny", "--local-directory", folder) for _ in "ab"
        ]
        for _ in range(600):
            time.sleep(0.1)
            if (folder / "at.json").exists() and (text := (folder / "at.json").read_text()).endswith("}"):
                with open_workers(cluster=(address := json.loads(text)["address"])) as found:
                    if found.jobs == 2:
                        break
        yield address, workers


def tables(result):
    return {
        (id, name): (plan.table, plan.expected_cost)
        for id, each in result.items.items()
        for name, plan in each.plans.items()
    }


def test_plans_and_backtests_are_the_local_ones_even_if_a_worker_is_killed(dask, catalogue):
    address, workers = dask
    scenario = catalogue(60, sales={"sold": [3, 9, 4, 7] * 4})
    few = scenario.edited(items=scenario.items[:3])
    assert (
        backtest(few, 4, cluster=address).totals()["fixed"].achieved.cost
        == backtest(few, 4, jobs=1).totals()["fixed"].achieved.cost
    )
    with open_workers(cluster=address) as found:
        answers = found.run(time.sleep, [0.05] * 40)
        first = next(answers)
        workers[0].kill()
        assert sorted([first, *answers]) == [(index, None) for index in range(40)]
    assert tables(plan_scenario(scenario, cluster=address)) == tables(plan_scenario(scenario, jobs=1))


def test_another_version_is_named(dask, catalogue, monkeypatch):
    monkeypatch.setattr(cluster, "build_id", lambda: "other")
    with pytest.raises(InputError, match="another version of Restock"):
        plan_scenario(catalogue(2), cluster=dask[0])


def test_a_worker_that_dies_while_it_is_greeted_ends_nothing(dask, monkeypatch):
    from distributed import Client
    from distributed.comm import CommClosedError

    greet, dead = Client.run, {"tcp://127.0.0.1:1": CommClosedError("Stream is closed")}
    monkeypatch.setattr(Client, "run", lambda *given, **named: dead | greet(*given, **named))
    with open_workers(cluster=dask[0]) as found:
        assert list(found.run(abs, [-3])) == [(0, 3)]


def test_a_scheduler_of_another_version_is_not_called_absent(dask, monkeypatch):
    async def refuse(client):
        raise TypeError("Scheduler.identity() got an unexpected keyword argument 'n_workers'")

    monkeypatch.setattr("distributed.Client._update_scheduler_info", refuse)
    with pytest.raises(InputError, match="answers, but seems to have another version of Dask"):
        open_workers(cluster=dask[0])


def test_an_absent_scheduler_is_named(catalogue, monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as unanswered, pytest.raises(InputError, match="No Dask scheduler answers"):
        unanswered.bind(("127.0.0.1", 0))
        plan_scenario(catalogue(2), cluster=f"tcp://127.0.0.1:{unanswered.getsockname()[1]}")
