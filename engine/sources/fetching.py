"""From a source to its table."""

import datetime
from collections.abc import Callable
from pathlib import Path

from engine.importing.table_file import TableFile
from engine.model.sources import Source
from engine.sources.database import run_query
from engine.sources.export import Export
from engine.sources.paths import newest


def fetch(source: Source, folder: Path, cancelled: Callable[[], bool] = lambda: False) -> Export:
    """`folder` is the scenario's. Raises InputError. Ask `trust.unapproved` before reading a saved source."""
    if source.database and source.query:
        table = run_query(source.database, source.query, folder, cancelled)
        return Export(table, datetime.datetime.now(), table.name)
    path = newest(source.pattern, folder) if source.pattern else folder / (source.file or "")
    file = TableFile.open(path)
    try:
        made = datetime.datetime.fromtimestamp(path.stat().st_mtime)
    except (OSError, ValueError, OverflowError):
        made = datetime.datetime.now()
    return Export(file, made, path.name.encode(errors="replace").decode())
