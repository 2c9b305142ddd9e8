"""The inside of a worker process."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable
from contextlib import suppress
from ctypes import c_bool
from dataclasses import dataclass
from typing import Any

from engine.files.log import record_error
from engine.messages import Message

NICENESS = 10

# In a worker, the flag that its pool raises to cancel.
_cancel_flag = c_bool(False)


@dataclass(frozen=True)
class Failure:
    """Stands in for the answer of a task that raised an error or took its process down."""

    cause: Message


class PortableCancel:
    """A cancel check that can be sent to a worker, where it reads the pool's flag instead."""

    def __init__(self, check: Callable[[], bool] | None = None) -> None:
        self._check = check

    def __call__(self) -> bool:
        return self._check() if self._check else _cancel_flag.value

    def __reduce__(self) -> tuple[type, tuple[()]]:
        return PortableCancel, ()


def attempt(function: Callable[[Any], Any], argument: Any) -> Any:
    try:
        return function(argument)
    except MemoryError:
        return Failure(Message("the computer ran out of memory"))
    except Exception as error:
        record_error(error)
        return Failure(Message("unexpected error ({error})", error=f"{type(error).__name__}: {error}"))


def serve(connection: Any, cancel_flag: c_bool) -> None:
    """Answers each task of each batch singly, so that the pool knows which one a crash belongs to.

    None is sent whenever the worker is free for another batch.
    """
    global _cancel_flag
    _cancel_flag = cancel_flag
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _give_way()
    # Loaded before the worker reports for work, so that a cancel never waits for an import.
    import engine.planning  # noqa: F401

    with suppress(EOFError, OSError):
        while True:
            connection.send(None)
            function, arguments, skippable = connection.recv()
            for argument in arguments:
                if skippable and cancel_flag.value:
                    break
                connection.send((attempt(function, argument),))


def _give_way() -> None:
    """With every core busy, the window and the planner's other programs still come first."""
    import psutil

    with suppress(psutil.Error):
        psutil.Process().nice(getattr(psutil, "BELOW_NORMAL_PRIORITY_CLASS", NICENESS))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
