"""Keeps results between runs, so that a large scenario reopens with its plans.

It only ever saves time: whatever is damaged, outdated or cannot be written is planned again.
"""

import pickle
import sqlite3
import time
import zlib
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

from engine.catalogue.build import build_id

MOST_BYTES = 2_000_000_000
# Another build's file may belong to a second installation that is still in use.
OUTDATED_SECONDS = 7 * 86_400
WRITTEN_AT_ONCE = 200


class DiskCache:
    def __init__(self, folder: Path) -> None:
        self._path = folder / f"plans-{build_id()}.sqlite"
        self._database: sqlite3.Connection | None = None
        self._unwritten: list[tuple[bytes, int, bytes]] = []
        # Every edit starts a run, which would otherwise ask the file about all unplanned items again.
        self._absent: set[bytes] = set()
        with suppress(OSError):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            for file in folder.glob("plans-*.sqlite"):
                status = file.stat()
                is_outdated = file != self._path and time.time() - status.st_mtime > OUTDATED_SECONDS
                if is_outdated or status.st_size > MOST_BYTES:
                    file.unlink()

    def get(self, digest: bytes) -> Any:
        if digest in self._absent:
            return None
        try:
            row = self._open().execute("SELECT crc, value FROM results WHERE key = ?", (digest,)).fetchone()
        except sqlite3.Error as error:
            self._give_up(error)
            return None
        is_whole = row and isinstance(row[1], bytes) and _checksum(digest, row[1]) == row[0]
        if not is_whole:
            self._absent.add(digest)
            return None
        return pickle.loads(row[1])

    def put(self, digest: bytes, result: Any) -> None:
        self._absent.discard(digest)
        value = pickle.dumps(result, pickle.HIGHEST_PROTOCOL)
        self._unwritten.append((digest, _checksum(digest, value), value))
        if len(self._unwritten) >= WRITTEN_AT_ONCE:
            self.flush()

    def flush(self) -> None:
        """Also lets go of the file, since the next run may be on another thread."""
        rows, self._unwritten = self._unwritten, []
        try:
            if rows or self._database:
                with closing(self._open()) as database, database:
                    self._database = None
                    database.executemany("INSERT OR REPLACE INTO results VALUES (?, ?, ?)", rows)
        except sqlite3.Error as error:
            self._give_up(error)

    def _open(self) -> sqlite3.Connection:
        if self._database is None:
            self._database = sqlite3.connect(self._path, timeout=0.2, check_same_thread=False)
            # A result spans several pages of the usual size, and each takes a read of its own.
            self._database.executescript("PRAGMA page_size = 16384; PRAGMA synchronous = OFF")
            self._database.execute("CREATE TABLE IF NOT EXISTS results (key BLOB PRIMARY KEY, crc, value)")
        return self._database

    def _give_up(self, error: sqlite3.Error) -> None:
        if self._database:
            self._database.close()
        self._database = None
        # Anything else, such as a lock or a full disk, may pass.
        if error.sqlite_errorcode & 0xFF in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            with suppress(OSError):
                self._path.unlink()


def _checksum(digest: bytes, value: bytes) -> int:
    return zlib.crc32(value, zlib.crc32(digest))
