"""Writing a file so that a failure never damages the one already there."""

import os
import platform
import re
import secrets
import shutil
import sys
import time
import zlib
from contextlib import suppress
from pathlib import Path

from engine.messages import Message

RETRY_SECONDS = (0.02, 0.1, 0.4)
# No save takes this long, so an older temporary file was left behind, on whichever machine.
ABANDONED_SECONDS = 3_600
SHARING_VIOLATION = 32
_MACHINE = f"{zlib.crc32(platform.node().encode()):08x}"
_TEMPORARY = re.compile(r"\.restock-(?:(?P<machine>[0-9a-f]{8})-(?P<process>\d{1,9})-)?[0-9a-f]{12}\.tmp")


def write_atomically(path: str | os.PathLike[str], content: bytes, access_of: Path | None = None) -> None:
    """Write beside the target, then swap. Raises OSError, and leaves nothing behind if it does.

    The file keeps its permissions, or takes those of `access_of`.
    """
    target = Path(os.path.realpath(path))
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(13, os.strerror(13), str(path))
    _clear_abandoned(target.parent)
    temporary = _temporary_beside(target)
    try:
        with temporary.open("xb") as file:
            _copy_access(access_of or target, temporary)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        _rename(temporary, target)
    except OSError as error:
        error.filename = str(path)
        raise
    finally:
        with suppress(OSError):
            temporary.unlink()


def check_replaceable(path: str | os.PathLike[str]) -> None:
    """Raises the OSError that writing would, and changes nothing."""
    target = Path(os.path.realpath(path))
    # Not with `tempfile`: on Windows it takes a refusal for a name in use, and tries two billion others.
    temporary = _temporary_beside(target)
    temporary.touch(exist_ok=False)
    with suppress(OSError):
        temporary.unlink()
    if sys.platform == "win32" and target.exists():
        _rename(target, target)


def _temporary_beside(target: Path) -> Path:
    return target.with_name(f".restock-{_MACHINE}-{os.getpid()}-{secrets.token_hex(6)}.tmp")


def _copy_access(target: Path, temporary: Path) -> None:
    """Colleagues in a shared folder keep their access.

    Any step may fail: there may be no target yet, only root can give a file away, and memory sticks and
    network shares may have no modes.
    """
    if sys.platform != "win32":
        with suppress(OSError):
            status = target.stat()
            os.chown(temporary, -1, status.st_gid)
            os.chown(temporary, status.st_uid, -1)
    with suppress(OSError):
        shutil.copymode(target, temporary)
    if sys.platform == "linux":
        with suppress(OSError):
            access_list = "system.posix_acl_access"
            os.setxattr(temporary, access_list, os.getxattr(target, access_list))


def _clear_abandoned(folder: Path) -> None:
    """Removes the temporary files of saves that were killed."""
    with suppress(OSError):
        for name in os.listdir(folder):
            if found := _TEMPORARY.fullmatch(name):
                with suppress(OSError):
                    old = time.time() - (folder / name).stat().st_mtime > ABANDONED_SECONDS
                    if old or (found["machine"] == _MACHINE and not _is_running(int(found["process"]))):
                        (folder / name).unlink()


def _is_running(process: int) -> bool:
    import psutil

    return psutil.pid_exists(process)


def _rename(source: Path, target: Path) -> None:
    """Windows refuses while either file is open, as a new one briefly is to a virus scanner or an indexer."""
    for pause in RETRY_SECONDS:
        with suppress(PermissionError):
            return os.replace(source, target)
        time.sleep(pause)
    try:
        os.replace(source, target)
    except PermissionError as error:
        if _is_open_elsewhere(target):
            cause = Message("It is open in another program, such as Excel. Close it there, and try again")
            raise PermissionError(error.errno, cause) from error
        raise


def _is_open_elsewhere(file: Path) -> bool:
    """Windows says only "Access denied" of a rename onto an open file, and gives the reason for one of it."""
    try:
        os.rename(file, file)
    except OSError as error:
        return getattr(error, "winerror", None) == SHARING_VIOLATION
    return False
