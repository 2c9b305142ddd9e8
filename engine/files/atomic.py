"""Writing a file so that a failure never damages the one already there."""

import os
import secrets
import shutil
import time
from contextlib import suppress
from pathlib import Path

RETRY_SECONDS = (0.02, 0.1, 0.4)


def write_atomically(path: str | os.PathLike[str], content: bytes) -> None:
    """Write beside the target, then swap. Raises OSError, and leaves nothing behind if it does."""
    target = Path(os.path.realpath(path))
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(13, os.strerror(13), str(path))
    temporary = target.with_name(f".restock-{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        # There may be no target yet, and memory sticks and network shares may have no modes.
        with suppress(OSError):
            shutil.copymode(target, temporary)
        _swap(temporary, target)
    except OSError as error:
        error.filename = str(path)
        raise
    finally:
        with suppress(OSError):
            temporary.unlink()


def _swap(temporary: Path, target: Path) -> None:
    """Windows refuses while either file is open, as a new one briefly is to a virus scanner or an indexer."""
    for pause in RETRY_SECONDS:
        with suppress(PermissionError):
            return os.replace(temporary, target)
        time.sleep(pause)
    os.replace(temporary, target)
