"""What keeps a query from changing the firm's database."""

import re
import sqlite3
from contextlib import suppress
from pathlib import Path

from engine.messages import InputError, Message

# What makes the server itself refuse a write. SQL Server has no such statement.
READ_ONLY_TRANSACTION = {
    "postgresql": "SET TRANSACTION READ ONLY",
    "oracle": "SET TRANSACTION READ ONLY",
    "mysql": "START TRANSACTION READ ONLY",
    "mariadb": "START TRANSACTION READ ONLY",
}
# On the others, a statement needs no semicolon before it, or a SELECT can write a file.
_GUARDED_BY_SERVER = ("sqlite", "postgresql")
_OPENING = re.compile(r"(?:\s|\(|--[^\r\n]*+|/\*(?>.*?\*/))*+(select|with)\b", re.IGNORECASE | re.DOTALL)
_WRITING = re.compile(
    r"(?<![a-z_])(alter|backup|begin|commit|create|dbcc|delete|deny|disable|drop|enable|exec|execute|grant|"
    r"insert|into|kill|merge|opendatasource|openquery|openrowset|reconfigure|restore|revoke|rollback|set|"
    r"shutdown|truncate|update|updatetext|writetext)(?!\w)",
    re.IGNORECASE,
)


def one_select(query: str, system: str) -> str:
    """The query, if it is one statement that reads.

    Systems differ on where a quote or a comment ends, so what stands in them is not excused.
    """
    query = query.strip().rstrip("; \t\r\n")
    if ";" in query:
        raise InputError(Message("A query must be one statement, with no semicolon inside it."))
    if not _OPENING.match(query):
        raise InputError(Message("Restock only reads a database, so a query must begin with SELECT or WITH."))
    if system not in _GUARDED_BY_SERVER and (word := _WRITING.search(query)):
        raise InputError(
            Message("Restock only reads a database, so a query cannot hold the word “{word}”.", word=word[0])
        )
    return query


def open_sqlite(path: Path) -> sqlite3.Connection:
    # The path follows an empty host, so that a share's server is not taken for one.
    uri = re.sub(r"^file://(?=[^/])", "file:////", path.absolute().as_uri())
    connection = sqlite3.connect(f"{uri}?mode=ro", uri=True)
    with suppress(sqlite3.Error):
        connection.execute("PRAGMA query_only = ON")
    return connection
