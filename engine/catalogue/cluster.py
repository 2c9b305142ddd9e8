"""Runs tasks on the workers of a Dask scheduler."""

import logging
import pickle
import queue
import time
import warnings
from collections import deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

from engine.catalogue.build import build_id
from engine.catalogue.worker import Failure, attempt
from engine.catalogue.workers import Answers, Workers, WorkersLost, never
from engine.messages import Message

CONNECT_SECONDS = 5
# How long a cluster may be without workers: at the start, or while it replaces those that died.
PATIENCE_SECONDS = 30.0
POLL_SECONDS, HEADCOUNT_SECONDS = 0.05, 1.0
# A batch is sized to take about this long, which hides the scheduler's milliseconds.
BATCH_SECONDS, LARGEST_BATCH = 0.5, 64
# Only so many batches for each worker thread are under way, which bounds everyone's memory.
BATCHES_AHEAD = 2


class Cluster(Workers):
    def __init__(self, address: str) -> None:
        self._address = address
        self._client = _connect(address)
        self._counted_at = self._staffed_at = time.monotonic()
        try:
            while not self._count_workers():
                time.sleep(4 * POLL_SECONDS)
            self._greet()
        except BaseException:
            self.close()
            raise

    def run(
        self,
        function: Callable[[Any], Any],
        arguments: Sequence[Any],
        cancelled: Callable[[], bool] = never,
        *,
        skippable: bool = True,
    ) -> Answers:
        waiting, suspects, size = deque(range(len(arguments))), deque[int](), 1
        sent: dict[Any, list[int]] = {}
        finished: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self._staffed_at = time.monotonic()
        try:
            while (waiting or suspects or sent) and not (skippable and cancelled()):
                while (waiting or suspects) and len(sent) < BATCHES_AHEAD * self.jobs:
                    # Batches shrink towards the end, so that the workers finish together.
                    count = max(1, min(size, len(waiting) // (2 * BATCHES_AHEAD * self.jobs)))
                    batch = [suspects.popleft()] if suspects else [waiting.popleft() for _ in range(count)]
                    future = self._submit(_parcel(function, [arguments[index] for index in batch]))
                    sent[future] = batch
                    future.add_done_callback(finished.put)
                if time.monotonic() - self._counted_at > HEADCOUNT_SECONDS:
                    self._count_workers()
                try:
                    future = finished.get(timeout=POLL_SECONDS)
                except queue.Empty:
                    continue
                batch, outcome = sent.pop(future), self._collect(future)
                if outcome is not None:
                    answers, seconds = outcome
                    size = max(1, min(LARGEST_BATCH, int(BATCH_SECONDS * len(batch) / max(seconds, 1e-6))))
                    yield from zip(batch, answers, strict=True)
                elif len(batch) > 1:
                    suspects.extend(batch)
                else:
                    yield batch[0], Failure(Message("the process that worked on it ended unexpectedly"))
        finally:
            for future in sent:
                future.release()

    def close(self) -> None:
        with suppress(OSError):
            self._client.close(timeout=CONNECT_SECONDS)

    def _greet(self) -> None:
        """Every batch checks its worker too, but a mistake should show before any work is done."""
        try:
            answers = self._client.run(pickle.loads, _parcel(abs, []), on_error="return")
        except Exception as error:
            raise self._lost() from error
        for answer in answers.values():
            # An OSError stands for a worker that has just died. The others can do its share.
            if not isinstance(answer, OSError):
                self._opened(answer)

    def _submit(self, parcel: bytes) -> Any:
        try:
            return self._client.submit(pickle.loads, parcel, pure=False)
        except Exception as error:
            raise self._lost() from error

    def _collect(self, future: Any) -> tuple[list[Any], float] | None:
        """None if the batch took down one worker after another. Dask itself repeats what a dead one held."""
        from distributed import KilledWorker

        try:
            while True:
                # An answer whose worker has just died is made again, if any worker is left.
                with suppress(TimeoutError):
                    return self._opened(future.exception(CONNECT_SECONDS) or future.result(CONNECT_SECONDS))
                self._count_workers()
        except KilledWorker:
            return None
        except WorkersLost:
            raise
        except Exception as error:
            raise self._lost() from error
        finally:
            future.release()

    def _opened(self, answer: bytes | str | BaseException) -> tuple[list[Any], float]:
        if isinstance(answer, bytes):
            return pickle.loads(answer)
        if isinstance(answer, BaseException) and not isinstance(answer, ImportError | AttributeError):
            raise answer
        raise WorkersLost(
            Message(
                "A worker of the cluster at {address} has another version of Restock, or none ({found}). "
                "Install this one (build {build}) on every worker, and restart them.",
                address=self._address,
                found=answer if isinstance(answer, str) else repr(answer),
                build=build_id(),
            )
        )

    def _count_workers(self) -> int:
        try:
            threads = sum(self._client.nthreads().values())
        except Exception as error:
            raise self._lost() from error
        self.jobs, self._counted_at = max(1, threads), time.monotonic()
        if threads:
            self._staffed_at = self._counted_at
        elif self._counted_at - self._staffed_at > PATIENCE_SECONDS:
            raise WorkersLost(
                Message(
                    "The cluster at {address} has no workers. Start some with: dask worker {address}",
                    address=self._address,
                )
            )
        return threads

    def _lost(self) -> WorkersLost:
        return WorkersLost(
            Message("The connection to the cluster at {address} was lost.", address=self._address)
        )


def _connect(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise WorkersLost(
            Message("A cluster needs Dask, which is not installed. Install Restock with its “cluster” extra.")
        ) from None
    # Dask would add tracebacks of its own to each of the messages here.
    logging.getLogger("distributed").setLevel(logging.CRITICAL + 1)
    # Made in two steps, so that one which fails halfway can be closed. Dask would try at exit, and hang.
    client = distributed.Client.__new__(distributed.Client)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            client.__init__(address, timeout=CONNECT_SECONDS, set_as_default=False)
            return client
    except (OSError, ValueError) as error:
        raise WorkersLost(
            Message(
                "No Dask scheduler answers at {address}. Check the address, and that it runs. ({cause})",
                address=address,
                cause=str(error).partition("\n")[0],
            )
        ) from None
    except Exception as error:
        with suppress(Exception):
            client.close(timeout=CONNECT_SECONDS)
        raise WorkersLost(
            Message(
                "The scheduler at {address} answers, but seems to have another version of Dask. "
                "Install version {version} of “distributed” there and on the workers. ({cause})",
                address=address,
                version=distributed.__version__,
                cause=str(error).partition("\n")[0],
            )
        ) from None


class _Call:
    """Unpickling it makes the call. The scheduler thus sees only bytes, and needs no Restock."""

    def __init__(self, *arguments: Any) -> None:
        self._arguments = arguments

    def __reduce__(self) -> tuple[Any, ...]:
        return work, self._arguments


def _parcel(function: Callable[[Any], Any], arguments: list[Any]) -> bytes:
    return pickle.dumps(_Call(build_id(), pickle.dumps((function, arguments))))


def work(build: str, batch: bytes) -> bytes | str:
    """On a worker: the answers and the seconds that they took, or its own build if that is another."""
    if build != build_id():
        return f"build {build_id()}"
    function, arguments = pickle.loads(batch)
    began = time.monotonic()
    answers = [attempt(function, argument) for argument in arguments]
    return pickle.dumps((answers, time.monotonic() - began))
