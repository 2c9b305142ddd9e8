"""A copy of unsaved work that outlives a killed process, and is offered at the next start."""

import contextlib
import datetime
import json
import secrets
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from engine.files.atomic import write_atomically
from engine.files.scenario_file import load_scenario
from engine.files.writing import ScenarioWriter
from engine.messages import InputError
from engine.model.scenario import Scenario
from gui.core.document import Document
from gui.core.tasks import Job, Task
from gui.core.text import tr, translated

DELAY_MS = 1500
# A large file is written less often.
BYTES_FOR_A_MS = 10_000
WORK_SECONDS, REST_SECONDS = 0.004, 0.004


@dataclass(frozen=True)
class Recovery:
    """Open work: the scenario, the file it belongs to, and the digest of that file when it was read."""

    scenario: Scenario
    path: Path | None = None
    digest: str = ""


class Slot:
    """One window's autosave: an ordinary scenario file, a note of its origin, and a lock while it lives."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self._origin = file.with_suffix(".origin")
        self._lock = QLockFile(str(file.with_suffix(".lock")))
        # A lock is stale when its process is gone, however old it is.
        self._lock.setStaleLockTime(0)

    def claim(self) -> bool:
        return self._lock.isLocked() or self._lock.tryLock(0)

    def write(self, draft: Recovery, content: bytes) -> None:
        self.file.parent.mkdir(parents=True, exist_ok=True)
        self.claim()
        origin = [str(draft.path or ""), draft.digest]
        write_atomically(self._origin, json.dumps(origin).encode())
        write_atomically(self.file, content)

    def read(self) -> Recovery:
        scenario = load_scenario(self.file)
        try:
            path, digest = json.loads(self._origin.read_bytes())
            return Recovery(scenario, Path(path) if path else None, digest)
        except (OSError, ValueError, TypeError):
            return Recovery(scenario)

    @property
    def saved_at(self) -> datetime.datetime:
        return datetime.datetime.fromtimestamp(self.file.stat().st_mtime)

    def release(self) -> None:
        self._lock.unlock()

    def set_aside(self) -> None:
        """Keep a damaged copy, without offering it again."""
        with contextlib.suppress(OSError):
            self.file.rename(self.file.with_suffix(".damaged"))
        self.release()

    def discard(self) -> None:
        for file in (self.file, self._origin):
            with contextlib.suppress(OSError):
                file.unlink()
        self.release()


class _Overtaken(Exception):
    """A newer autosave is wanted, or none."""


def _pacer(job: Job) -> Callable[[], None]:
    """Encoding a large catalogue flat out would keep the interpreter from the window."""
    rested = time.monotonic()

    def pace() -> None:
        nonlocal rested
        if job.cancelled():
            raise _Overtaken
        if time.monotonic() - rested > WORK_SECONDS:
            time.sleep(REST_SECONDS)
            rested = time.monotonic()

    return pace


def orphans(folder: Path) -> Iterator[Slot]:
    """The autosaves that no running window owns, newest first. Each is claimed as it is reached."""
    for file in sorted(folder.glob("*.json"), reverse=True):
        slot = Slot(file)
        if slot.claim() and file.exists():
            yield slot


class Autosave(QObject):
    def __init__(
        self, document: Document, draft: Callable[[], Recovery], folder: Path, parent: QObject
    ) -> None:
        super().__init__(parent)
        self._document, self._draft = document, draft
        self._slot = Slot(folder / f"{datetime.datetime.now():%Y%m%d-%H%M%S}-{secrets.token_hex(4)}.json")
        # Save shares it, and so finds most of its text ready.
        self.writer = ScenarioWriter()
        self._task = Task(self)
        self._task.done.connect(self._slow_down)
        self._task.failed.connect(self._report)
        self._timer = QTimer(self, singleShot=True, interval=DELAY_MS)
        self._timer.timeout.connect(self._save_in_background)
        document.undo_stack.indexChanged.connect(self._follow)
        document.undo_stack.cleanChanged.connect(self._follow)

    def save_now(self) -> bool:
        """Whether all unsaved work is now on disk."""
        self._timer.stop()
        self._task.close()
        try:
            if self._document.modified:
                draft = self._draft()
                self._slot.write(draft, self.writer.content(draft.scenario))
        except (OSError, InputError) as error:
            self._report(error)
            return False
        return True

    def discard(self) -> None:
        self._timer.stop()
        self._task.close()
        self._slot.discard()

    def _follow(self) -> None:
        if not self._document.modified:
            self.discard()
        # Not restarted, or steady typing would put it off for ever.
        elif not self._timer.isActive():
            self._timer.start()

    def _save_in_background(self) -> None:
        draft = self._draft()

        def work(job: Job) -> int:
            try:
                content = self.writer.content(draft.scenario, _pacer(job))
            except _Overtaken:
                return 0
            self._slot.write(draft, content)
            return len(content)

        self._task.start(work)

    def _slow_down(self, size: int) -> None:
        self._timer.setInterval(DELAY_MS + size // BYTES_FOR_A_MS)

    def _report(self, error: Exception) -> None:
        self._document.notify(tr("Autosave failed: {cause}. Save your work.", cause=translated(error)))
