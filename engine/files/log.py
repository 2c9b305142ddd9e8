"""A small log for bug reports. It holds no business data.

So an error is recorded by its type and its place in the code, and never by its text, which may quote an item,
a price or a path. Callers pass only words of Restock's own.
"""

import datetime
import os
import platform
import sys
import traceback
from contextlib import suppress
from importlib import metadata
from pathlib import Path

from engine.files.state import state_folder

MOST_BYTES = 100_000
REPORTED_LINES = 60
LIBRARIES = ("PySide6-Essentials", "numpy", "scipy", "ortools", "pydantic")


def log_file() -> Path:
    return state_folder() / "restock.log"


def record(event: str) -> None:
    """Never fails. The file is open only briefly, since Windows cannot rotate one that another has open."""
    file = log_file()
    with suppress(OSError):
        if file.stat().st_size > MOST_BYTES:
            file.replace(_earlier(file))
    with suppress(OSError):
        file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with file.open("a", encoding="utf-8") as log:
            log.write(f"{datetime.datetime.now():%Y-%m-%d %H:%M:%S} [{os.getpid()}] {event}\n")


def record_error(error: BaseException) -> None:
    lines: list[str] = []
    seen, cause = set[int](), error
    while id(cause) not in seen:
        seen.add(id(cause))
        number = f" {cause.errno}" if isinstance(cause, OSError) and isinstance(cause.errno, int) else ""
        lines.append(f"{'  caused by ' if lines else 'error: '}{type(cause).__name__}{number}")
        lines += [
            f"    {frame.f_globals.get('__name__')}:{line} in {frame.f_code.co_name}"
            for frame, line in list(traceback.walk_tb(cause.__traceback__))[-12:]
        ]
        cause = cause.__cause__ or cause.__context__ or cause
    record("\n".join(lines))


def bug_report() -> str:
    """The versions, the system and the end of the log."""
    entries: list[str] = []
    for file in (_earlier(log_file()), log_file()):
        with suppress(OSError):
            entries += file.read_text(encoding="utf-8", errors="replace").splitlines()
    lines = [
        f"Restock {version_of('restock')}{', bundled' if getattr(sys, 'frozen', False) else ''}",
        f"{platform.platform()}, {os.cpu_count()} cores, Python {platform.python_version()}",
        ", ".join(f"{name} {version_of(name)}" for name in LIBRARIES),
    ]
    return "\n".join([*lines, "", *entries[-REPORTED_LINES:]])


def version_of(package: str) -> str:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return "(not installed)"


def _earlier(file: Path) -> Path:
    return file.with_suffix(".1.log")
