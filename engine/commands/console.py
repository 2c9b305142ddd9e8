"""Results go to standard output; warnings, errors and progress go to standard error."""

import codecs
import os
import re
import sys
import threading
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any, TextIO

from tqdm import tqdm

LINE_WIDTH = 100
# A name must not be able to move the cursor or start a line of its own.
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_PLAIN_SIGNS = {"“": '"', "”": '"', "’": "'", "…": "...", "±": "+/-", "–": "-", "—": "-", "×": "x", "²": "^2"}


def prepare_streams() -> None:
    """Lets a console that is not UTF-8 show every text somehow."""
    codecs.register_error("restock", _substitute)
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w"))  # noqa: SIM115
        stream = getattr(sys, name)
        # Windows would write a file or a pipe in its ANSI code page, which lacks most alphabets.
        encoding = "utf-8" if sys.platform == "win32" and "PYTHONIOENCODING" not in os.environ else None
        with suppress(AttributeError):
            stream.reconfigure(encoding=encoding, errors="restock")


def _substitute(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text = "".join(_PLAIN_SIGNS.get(sign, sign) for sign in error.object[error.start : error.end])
    return text.encode("ascii", "backslashreplace").decode(), error.end


def show(lines: Iterable[str]) -> None:
    write(_CONTROLS.sub(" ", line).rstrip() + "\n" for line in lines)


def write(chunks: Iterable[str]) -> None:
    _send(sys.stdout, chunks)


def tell(text: str) -> None:
    _send(sys.stderr, (_CONTROLS.sub(" ", line) + "\n" for line in text.split("\n")))


def warn(text: str) -> None:
    tell(f"warning: {text}")


def complain(text: str) -> None:
    tell(f"error: {text}")


def file_problem(error: OSError) -> str:
    return f"{error.filename}: {error.strerror}" if error.filename else str(error)


def _send(stream: TextIO, chunks: Iterable[str]) -> None:
    try:
        stream.writelines(chunks)
        stream.flush()
    except OSError as error:
        # Python would try to flush the rest at exit, and print a traceback.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        # A reader such as `head` may stop reading. Windows calls that an invalid argument.
        reader_left = isinstance(error, BrokenPipeError) or (sys.platform == "win32" and error.errno == 22)
        if not reader_left and stream is sys.stdout:
            error.filename = "standard output"
            raise


def _bar(label: str, unit: str, **more: Any) -> Any:
    """It shows on a terminal only, and only once the work has taken a moment."""
    return tqdm(desc=label, unit=unit, disable=None, leave=False, delay=0.3, dynamic_ncols=True, **more)


@contextmanager
def progress_bar(label: str, unit: str) -> Iterator[Callable[[int, int], None]]:
    """Gives a function to call with (done, total)."""
    with _bar(label, unit, miniters=0, smoothing=0) as bar:
        finished = threading.Event()

        def keep_time() -> None:
            """Redraws by the clock, so that one slow item does not leave the terminal still."""
            while not bar.disable and not finished.wait(0.2):
                bar.update(0)

        def advance(done: int, total: int) -> None:
            bar.total = total
            bar.n = done

        clock = threading.Thread(target=keep_time, daemon=True)
        clock.start()
        try:
            yield advance
        finally:
            finished.set()
            clock.join()


def tracker(label: str) -> Callable[[Iterable[Any]], Iterable[Any]]:
    return lambda steps: _bar(label, "", iterable=steps)


def table(rows: Sequence[Sequence[str]], alignments: str, heading_rows: int = 1) -> list[str]:
    """Aligned lines, with a rule under the heading. `alignments` has < or > for each column."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    ruled = [*rows[:heading_rows], ["-" * width for width in widths], *rows[heading_rows:]]
    return ["  ".join(map(_padded, row, widths, alignments)).rstrip() for row in ruled]


def _padded(text: str, width: int, alignment: str) -> str:
    padding = " " * (width - _width(text))
    return text + padding if alignment == "<" else padding + text


def _width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
