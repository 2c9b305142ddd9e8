"""Reads xlsx, xls and ods in a watched child process.

Calamine allocates whatever size a file claims, aborts the process if it cannot, and cannot be
interrupted. In a child, none of that can cost the planner's open work.
"""

import contextlib
import io
import os
import pickle
import subprocess
import sys
import threading
import time
import zipfile
from collections.abc import Generator
from pathlib import Path
from typing import Any

import psutil
import python_calamine

from engine.files.reading import MOST_BYTES
from engine.messages import InputError, Message
from engine.tables.findings import Findings
from engine.tables.sheet import MOST_CELLS, Row, Sheet, check_size

_SCRIPT = Path(__file__).with_name("workbook_process.py")
_MOST_MEMORY = 1_500_000_000
_MOST_STARTING_SECONDS = 120

# SIGABRT and SIGKILL, and Windows' status for an abort.
_OUT_OF_MEMORY = (-6, -9, 0xC0000409)

_FAILURES = {
    "died": Message(
        "The program that reads workbooks stopped unexpectedly. Save the sheet as CSV, and import that."
    ),
    "password": Message("The workbook is protected by a password. Save a copy without one."),
    "damaged": Message("The workbook is damaged or cut off, or the file is not a workbook."),
    "memory": Message(
        "The workbook needs far more memory than a table should: it is damaged, or has cells at a huge "
        "distance from each other. Copy the table into a new workbook."
    ),
    "time": Message("The workbook takes too long to read. Copy the table into a new workbook."),
}


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def sheet_names(content: bytes, findings: Findings) -> dict[str, bool]:
    """Whether each is visible. The likeliest come first: a sheet named Forecast, then the visible ones in
    order.
    """
    return dict(_answers(content, None, findings))["names"]


def read_sheet(content: bytes, name: str, findings: Findings) -> Sheet:
    rows: list[Row] = []
    unseen: dict[str, Any] = {}
    with contextlib.closing(_answers(content, name, findings)) as answers:
        for kind, value in answers:
            if kind == "size":
                check_size(*value)
            elif kind == "rows":
                rows += value
            elif kind == "unseen":
                unseen = value
    copies = set()
    for (top, left), bottom in unseen.pop("merged", ()):
        for row in range(top + 1, min(bottom + 1, len(rows))):
            if left < len(rows[top]) and rows[row][left] == "":
                rows[row] = (*rows[row][:left], rows[top][left], *rows[row][left + 1 :])
                copies.add((row, left))
    return Sheet(name, rows, copies=frozenset(copies), **unseen)


def _unpacked_size(content: bytes) -> int:
    if not content.startswith(b"PK"):
        return len(content)
    try:
        size = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise InputError(_FAILURES["damaged"]) from None
    if size > MOST_BYTES:
        raise InputError(
            Message(
                "The workbook unpacks to {size:,} MB, past the limit of {limit} MB.",
                size=size // 10**6,
                limit=MOST_BYTES // 10**6,
            )
        )
    return size


def _answers(content: bytes, name: str | None, findings: Findings) -> Generator[tuple[str, Any], None, None]:
    size = _unpacked_size(content)
    # The child needs one library, and starts quickest without the rest of the environment. A frozen build
    # has no interpreter to start but itself.
    frozen = getattr(sys, "frozen", False)
    with subprocess.Popen(
        [sys.executable, "--read-workbook"] if frozen else [sys.executable, "-P", "-S", str(_SCRIPT)],
        env={**os.environ, "PYTHONPATH": str(Path(python_calamine.__file__).parents[1])},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    ) as child:
        assert child.stdin and child.stdout
        watch = _Watch(child, 15 + size / 2e6, min(_MOST_MEMORY, 300_000_000 + 40 * size), findings)
        watch.start()
        try:
            with child.stdin:
                pickle.dump((content, name, MOST_CELLS), child.stdin)
            while (answer := pickle.load(child.stdout))[0] != "outcome":
                watch.reading.set()
                yield answer
            outcome = answer[1]
        except (EOFError, OSError, pickle.UnpicklingError):
            # Calamine aborts when it is refused memory, and the system kills what takes too much.
            started = watch.reading.is_set()
            outcome = watch.verdict or ("memory" if started and child.wait() in _OUT_OF_MEMORY else "died")
        finally:
            watch.finished.set()
            watch.join()
    findings.stop_if_cancelled()
    if outcome != "done":
        raise InputError(_FAILURES[outcome])


class _Watch(threading.Thread):
    """Ends the child once it is too big, too slow, or no longer wanted."""

    def __init__(
        self, child: subprocess.Popen[bytes], seconds: float, memory: int, findings: Findings
    ) -> None:
        super().__init__(daemon=True)
        self._child, self._memory, self._findings = child, memory, findings
        self._seconds = seconds
        self.reading, self.finished = threading.Event(), threading.Event()
        self.verdict: str | None = None

    def run(self) -> None:
        began = launched = time.monotonic()
        with contextlib.suppress(psutil.Error):
            while not (self.verdict or self.finished.wait(0.02) or self._findings.cancelled()):
                if not self.reading.is_set():
                    # A slow start, as under a virus scanner, is not the workbook's fault.
                    began = time.monotonic()
                    self.verdict = "died" if began - launched > _MOST_STARTING_SECONDS else None
                elif sum(process.memory_info().rss for process in self._processes()) > self._memory:
                    self.verdict = "memory"
                elif time.monotonic() - began > self._seconds:
                    self.verdict = "time"
            for process in self._processes():
                process.kill()

    def _processes(self) -> list[psutil.Process]:
        child = psutil.Process(self._child.pid)
        # On Windows a virtual environment's python.exe only launches the real one.
        return [*child.children(), child] if psutil.WINDOWS else [child]
