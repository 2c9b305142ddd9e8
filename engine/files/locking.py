"""One program at a time changes a scenario. The system drops the lock of a process that is killed."""

import os
import sys
from contextlib import suppress
from pathlib import Path


class ScenarioLock:
    """It is on a hidden file beside the scenario, since each save replaces the scenario's own file."""

    def __init__(self, path: str | os.PathLike[str]) -> None:
        # Commands that only read are spared the time of this import.
        from filelock import FileLock

        scenario = Path(os.path.realpath(path))
        self._file = scenario.with_name(f".{scenario.name[:100]}.lock")
        # Colleagues in a shared folder must be able to lock it too.
        self._lock = FileLock(self._file, mode=0o666)

    def take(self, seconds: float = 0) -> bool:
        """Whether it was free within so long. Raises OSError if the folder cannot be written."""
        if not self._lock.is_locked:
            # The library would make a folder that is missing.
            self._file.parent.stat()
            with suppress(TimeoutError):
                self._lock.acquire(seconds)
        return self._lock.is_locked

    def release(self) -> None:
        # On Windows the library removes the file. Elsewhere, one who waits on a removed file tries afresh.
        if self._lock.is_locked and sys.platform != "win32":
            with suppress(OSError):
                self._file.unlink()
        self._lock.release()
