import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

from engine.catalogue.pool import HANDFUL, Pool
from engine.catalogue.worker import Failure, PortableCancel

MANY = 40


def never():
    return False


def square_or_die(number):
    if number == 17:
        os._exit(1)
    return number * number


def surroundings(_):
    return os.getpid(), os.environ["OMP_NUM_THREADS"], signal.getsignal(signal.SIGINT)


def wait_for_cancel(task):
    cancelled, started = task
    started.touch()
    while not cancelled():
        time.sleep(0.002)
    return "best so far"


@pytest.fixture(scope="module")
def pool():
    pool = Pool(2)
    yield pool
    pool.close()


def test_map_keeps_the_order(pool):
    assert pool.map(abs, range(-MANY, 0), never) == list(range(MANY, 0, -1))


def test_workers_have_one_thread_and_ignore_ctrl_c(pool):
    answers = pool.map(surroundings, range(MANY), never)
    assert os.getpid() not in {pid for pid, _, _ in answers}
    assert {answer[1:] for answer in answers} == {("1", signal.SIG_IGN)}


def test_an_error_fails_only_its_task(pool):
    answers = dict(pool.run(int, ["x", *"1" * MANY], never))
    assert "ValueError" in answers.pop(0).cause
    assert list(answers.values()) == [1] * MANY


def test_a_dead_worker_fails_only_its_task(pool):
    answers = dict(pool.run(square_or_die, range(200), never))
    assert isinstance(answers.pop(17), Failure)
    assert answers == {number: number * number for number in range(200) if number != 17}


def test_a_cancel_reaches_running_tasks_and_drops_the_rest(pool, tmp_path):
    started = tmp_path / "started"
    answers = dict(pool.run(wait_for_cancel, [(PortableCancel(never), started)] * MANY, started.exists))
    assert set(answers.values()) == {"best so far"}
    assert len(answers) <= 2
    assert pool.map(abs, [-1] * MANY, never) == [1] * MANY


def test_answers_left_uncollected_do_not_reach_the_next_run(pool):
    answers = pool.run(str, range(500), never)
    next(answers)
    answers.close()
    assert pool.map(abs, range(MANY), never) == list(range(MANY))


def test_a_handful_of_tasks_starts_no_process():
    assert Pool(2).map(lambda _: os.getpid(), range(HANDFUL), never) == [os.getpid()] * HANDFUL


def test_the_caller_does_the_work_where_processes_cannot_start(monkeypatch):
    def refuse(process):
        raise OSError("no more processes")

    monkeypatch.setattr("multiprocessing.context.SpawnProcess.start", refuse)
    assert Pool(2).map(abs, range(MANY), never) == list(range(MANY))


def test_busy_workers_end_when_their_parent_is_killed():
    script = (
        "import multiprocessing, time\n"
        "from engine.catalogue.pool import Pool\n"
        "for _ in Pool(2).run(time.sleep, [0] + [600] * 40, lambda: False):\n"
        "    print(*(child.pid for child in multiprocessing.active_children()), flush=True)\n"
    )
    root = Path(__file__).parents[3]
    with subprocess.Popen([sys.executable, "-c", script], stdout=subprocess.PIPE, cwd=root) as parent:
        workers = [psutil.Process(int(pid)) for pid in parent.stdout.readline().split()]
        parent.kill()
        assert len(workers) == 2
        # The workers share the parent's output, which therefore ends only when they have.
        assert parent.communicate(timeout=60)[0] == b""
