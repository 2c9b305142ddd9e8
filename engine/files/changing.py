"""Lock, load, change, save: how a command changes a scenario without losing anyone's work."""

import datetime
import hashlib
import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from engine.files.atomic import write_atomically
from engine.files.locking import ScenarioLock
from engine.files.scenario_file import load_scenario, scenario_bytes
from engine.messages import InputError
from engine.model.scenario import Scenario

WAIT_SECONDS = 600


class ScenarioFile:
    """A scenario on its way from one file to the same or another."""

    def __init__(self, source: Path | None, target: Path, tell: Callable[[str], object]) -> None:
        self._source, self._target, self._tell = source, target, tell
        self._digest = digest_of(target)

    def load(self) -> Scenario:
        assert self._source is not None
        return load_scenario(self._source)

    def save(self, scenario: Scenario) -> None:
        """A file that the scenario did not come from is kept beside the new one."""
        content, target = scenario_bytes(scenario), self._target
        if digest_of(target) != self._digest:
            raise InputError(f"Another program changed {target} meanwhile, so nothing was saved. Try again.")
        is_other = self._digest not in (None, digest(b""), digest(content)) and not (
            self._source and self._source.samefile(target)
        )
        if is_other:
            write_atomically(kept := name_for_old(target), target.read_bytes(), access_of=target)
            self._tell(f"{target} was there already. The old file is kept as {kept}.")
        write_atomically(target, content)
        self._digest = digest(content)


@contextmanager
def changing(
    source: Path | None, target: Path, tell: Callable[[str], object], *, dry_run: bool = False
) -> Iterator[ScenarioFile]:
    """Keeps other commands and windows from `target`, and waits for those that have it.

    A dry run saves nothing, and so takes no lock.
    """
    if dry_run:
        yield ScenarioFile(source, target, tell)
        return
    lock = ScenarioLock(target)
    try:
        if not lock.take():
            busy = f"{target} is in use by another command, or by a window with orders that are not saved"
            tell(f"{busy}. Waiting for it.")
            if not lock.take(WAIT_SECONDS):
                raise InputError(f"{busy}. Nothing was changed.")
        yield ScenarioFile(source, target, tell)
    finally:
        lock.release()


def name_for_old(path: Path) -> Path:
    """A free name beside the file, with the date and time."""
    stem = f"{path.stem} {datetime.datetime.now():%Y-%m-%d %H%M%S}"
    names = (path.with_stem(stem if number == 1 else f"{stem} ({number})") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def digest_of(path: Path) -> str | None:
    """None if there is no such file to read."""
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return None
