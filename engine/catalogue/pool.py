"""Runs tasks on all cores.

The standard pools fail every waiting task when one process dies, or hang; this one fails only the
task that was running.
"""

import multiprocessing
import os
import signal
import sys
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from ctypes import c_bool
from multiprocessing import resource_tracker
from multiprocessing.connection import wait
from typing import Any

from engine.catalogue.worker import Failure, attempt, serve
from engine.catalogue.workers import Answers, Workers, never
from engine.messages import Message

# Starting the workers takes about this long, so less work than that stays in the calling thread.
START_SECONDS = 0.7
HANDFUL = 12
LARGEST_BATCH = 8
POLL_SECONDS = 0.02
# After a cancel, how long a task may take to hand in its best answer.
GRACE_SECONDS = 3.0
# Windows cannot wait on more.
MOST_WORKERS = 60
THREAD_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _worker_inheritance() -> Iterator[None]:
    """What a worker needs before its first line runs: one BLAS thread, and deafness to Ctrl+C."""
    before = {name: os.environ.get(name) for name in THREAD_VARIABLES}
    os.environ.update(dict.fromkeys(THREAD_VARIABLES, "1"))
    if sys.platform != "win32":
        resource_tracker.ensure_running()  # Its start would unblock the signal.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        if sys.platform != "win32":
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
        for name, value in before.items():
            if value is None:
                del os.environ[name]
            else:
                os.environ[name] = value


class _Worker:
    def __init__(self, cancel_flag: c_bool) -> None:
        context = multiprocessing.get_context("spawn")
        self.connection, far_end = context.Pipe()
        self.process = context.Process(target=serve, args=(far_end, cancel_flag), daemon=True)
        with far_end, _worker_inheritance():
            self.process.start()
        self.started = self.free = False
        self.batch: deque[int] = deque()

    def end(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


class Pool(Workers):
    """Workers start on first need and stay until `close`."""

    def __init__(self, jobs: int | None = None) -> None:
        # A worker of someone else's pool may not start processes.
        self.jobs = 1 if multiprocessing.current_process().daemon else min(jobs or core_count(), MOST_WORKERS)
        self._workers: list[_Worker] = []
        self._cancel_flag: Any = None

    def run(
        self,
        function: Callable[[Any], Any],
        arguments: Sequence[Any],
        cancelled: Callable[[], bool] = never,
        *,
        skippable: bool = True,
    ) -> Answers:
        waiting, began = deque(range(len(arguments))), time.monotonic()
        while waiting and not (skippable and cancelled()):
            much_work = len(waiting) > HANDFUL or time.monotonic() - began > START_SECONDS
            if self.jobs > 1 and len(waiting) > 1 and (much_work or self._workers):
                yield from self._share_out(function, arguments, waiting, cancelled, skippable)
            else:
                index = waiting.popleft()
                yield index, attempt(function, arguments[index])

    def close(self) -> None:
        while self._workers:
            self._workers.pop().end()

    def _share_out(
        self,
        function: Callable[[Any], Any],
        arguments: Sequence[Any],
        waiting: deque[int],
        cancelled: Callable[[], bool],
        skippable: bool,
    ) -> Answers:
        give_up = float("inf")
        try:
            self._hire(len(waiting))
            while self._workers and time.monotonic() < give_up:
                self._cancel_flag.value = cancelled()
                if skippable and self._cancel_flag.value:
                    waiting.clear()
                    give_up = min(give_up, time.monotonic() + GRACE_SECONDS)
                if not waiting and not any(worker.batch for worker in self._workers):
                    return
                for worker in self._workers:
                    if worker.free and waiting and not wait([worker.connection], 0):
                        self._hand_out(worker, function, arguments, waiting, skippable)
                ready = wait([worker.connection for worker in self._workers], POLL_SECONDS)
                for worker in [worker for worker in self._workers if worker.connection in ready]:
                    yield from self._hear(worker, waiting)
        finally:
            # Answers that nobody collects would be taken for those of the next run.
            for worker in [worker for worker in self._workers if worker.batch]:
                self._dismiss(worker)

    def _hire(self, tasks: int) -> None:
        try:
            if self._cancel_flag is None:
                self._cancel_flag = multiprocessing.get_context("spawn").RawValue(c_bool, False)
            while len(self._workers) < min(self.jobs, tasks):
                self._workers.append(_Worker(self._cancel_flag))
        except OSError:
            self.jobs = max(1, len(self._workers))

    def _hand_out(
        self,
        worker: _Worker,
        function: Callable[[Any], Any],
        arguments: Sequence[Any],
        waiting: deque[int],
        skippable: bool,
    ) -> None:
        # Batches shrink towards the end, so that the workers finish together.
        size = max(1, min(LARGEST_BATCH, len(waiting) // (8 * self.jobs)))
        worker.batch.extend(waiting.popleft() for _ in range(size))
        worker.free = False
        with suppress(OSError):  # A dead worker is noticed when it is next heard.
            worker.connection.send((function, [arguments[index] for index in worker.batch], skippable))

    def _hear(self, worker: _Worker, waiting: deque[int]) -> Answers:
        try:
            message = worker.connection.recv()
        except (EOFError, OSError):
            self._dismiss(worker)
            if not worker.started:
                # Processes cannot start here; in the end the calling thread does the work.
                self.jobs = max(1, len(self._workers))
            if worker.batch:
                lost = worker.batch.popleft()
                waiting.extendleft(reversed(worker.batch))
                yield lost, Failure(Message("the process that worked on it ended unexpectedly"))
            if waiting and self.jobs > 1:
                self._hire(len(self._workers) + len(waiting))
            return
        if message is None:
            worker.started = worker.free = True
            worker.batch.clear()
        else:
            yield worker.batch.popleft(), message[0]

    def _dismiss(self, worker: _Worker) -> None:
        self._workers.remove(worker)
        worker.end()
