"""Tells one build of the engine from another, where a version number could stay the same."""

import hashlib
import os
import sys
from functools import cache
from pathlib import Path


@cache
def build_id() -> str:
    """A digest of the engine's source. A bundle has none, and goes by its executable."""
    root, digest = Path(__file__).parents[1], hashlib.sha256()
    sources = sorted((path.relative_to(root).as_posix(), path) for path in root.rglob("*.py"))
    for name, path in sources:
        digest.update(name.encode() + path.read_bytes().replace(b"\r\n", b"\n"))
    if not sources or getattr(sys, "frozen", False):
        program = os.stat(sys.executable)
        digest.update(f"{program.st_size} {program.st_mtime_ns}".encode())
    return digest.hexdigest()[:12]
