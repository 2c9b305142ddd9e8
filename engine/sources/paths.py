"""Files and patterns as sources."""

import glob
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from engine.messages import InputError, Message
from engine.model.sources import Source

# Excel's lock beside an open workbook, and downloads that are not finished.
_UNFINISHED = re.compile(r"^~\$|\.(crdownload|download|part|partial|tmp)$", re.IGNORECASE)
# A date, a time or a number, with what joins its parts; or the “ (2)” of a second download.
_CHANGING = re.compile(r" ?\(\d+\)$|\d+(?:[-_. T:]+\d+)*(?: ?\(\d+\)$)?")
_DATED = re.compile(r"\d{4}|\d+[-_.]\d+|\(\d+\)$")


def source_from_text(text: str, folder: Path | None) -> Source:
    """A path or a pattern, as typed in the working directory, for a scenario in `folder`."""
    path = Path(os.path.expanduser(text))
    is_pattern = not os.path.exists(path) and any(sign in text for sign in "*?")
    return Source(pattern=as_kept(path, folder)) if is_pattern else Source(file=as_kept(path, folder))


def as_kept(path: Path, folder: Path | None) -> str:
    """What lies in the scenario's folder or below is kept relative, so that the two can move together.

    Anything else is kept in full, so that the scenario can move alone.
    """
    path = Path(os.path.abspath(path))
    is_inside = folder is not None and path.is_relative_to(start := os.path.abspath(folder))
    return (path.relative_to(start) if is_inside else path).as_posix()


def pattern_for(file: str) -> str | None:
    """The pattern that later exports would fit, if the file's name holds a date or a number."""
    path = Path(file)
    stem = re.sub(r"\*+", "*", _CHANGING.sub("*", path.stem))
    # A name of digits alone would fit every other export too.
    if stem == path.stem or not any(map(str.isalpha, stem)):
        return None
    return path.with_name(stem + path.suffix).as_posix()


def newest(pattern: str, folder: Path) -> Path:
    """The file that was written last. Of those written in one second, the last by name."""
    if found := max(_fitting(pattern, folder), default=None):
        return found[2]
    raise InputError(Message("No file fits “{pattern}”", pattern=str(folder / pattern)))


def source_from_file(path: Path, folder: Path | None, others: Iterable[Path]) -> Source:
    """For a file that was picked: its pattern, if that is safe to take without being asked.

    That needs a name with a date, or a download's number, since “store 1” is no older “store 2”. The pattern
    must also find this very file, and fit none of the `others` that the scenario reads.
    """
    source = source_from_text(str(path), folder)
    pattern = pattern_for(source.file or "")
    if not pattern or not _DATED.search(path.stem):
        return source
    start = folder or Path()
    fitting = {file for *_, file in _fitting(pattern, start)}
    is_safe = fitting and fitting.isdisjoint(others) and newest(pattern, start) == path
    return Source(pattern=pattern) if is_safe else source


def _fitting(pattern: str, folder: Path) -> Iterator[tuple[int, str, Path]]:
    for name in glob.iglob(re.sub(r"\*+", "*", pattern).replace("[", "[[]"), root_dir=folder):
        path = folder / name
        with suppress(OSError):
            if path.is_file() and not _UNFINISHED.search(path.name):
                by_number = re.sub(r"\d+", lambda digits: digits[0].zfill(20), name)
                yield int(path.stat().st_mtime), by_number, path
