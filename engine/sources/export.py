"""One table from the firm's own system."""

import datetime
from dataclasses import dataclass

from engine.importing.table_file import TableFile


@dataclass(frozen=True)
class Export:
    file: TableFile
    # In local time: when the file was last written, or the query was run.
    made: datetime.datetime
    # The file's name, or the database's.
    label: str
