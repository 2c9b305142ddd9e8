"""Runs one query on the firm's database, and changes nothing there."""

import datetime
import decimal
import re
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from pathlib import Path
from typing import TYPE_CHECKING, Any

from engine.importing.table_file import TableFile
from engine.messages import InputError, Message
from engine.model.sources import PASSWORD_VARIABLE
from engine.sources.passwords import password_for
from engine.sources.read_only import READ_ONLY_TRANSACTION, one_select, open_sqlite
from engine.tables.findings import Findings
from engine.tables.options import ImportOptions
from engine.tables.sheet import MOST_CELLS, Cell, Row, Sheet

if TYPE_CHECKING:
    from sqlalchemy import URL, Connection

# The driver that the extra brings, where SQLAlchemy would look for another.
_DRIVERS = {"postgresql": "postgresql+pg8000", "postgres": "postgresql+pg8000"}
_ROWS_AT_ONCE = 5_000
_EXACT_WHOLE = 2**53


class QueryTable(TableFile):
    """Numbers and dates stay what they are, so nobody is asked whether 1.000 is a thousand."""

    def __init__(self, rows: list[Row], name: str) -> None:
        super().__init__(b"", name)
        self._sheet = Sheet("", rows)

    def sheet(self, options: ImportOptions, findings: Findings) -> Sheet:
        return self._sheet


def run_query(database: str, query: str, folder: Path, cancelled: Callable[[], bool]) -> QueryTable:
    """Raises InputError. A driver cannot be interrupted, so it waits on a thread that can be left behind."""
    answer: Future[QueryTable] = Future()

    def work() -> None:
        try:
            answer.set_result(_table(database, query, folder, cancelled))
        except Exception as error:
            answer.set_exception(error)

    threading.Thread(target=work, daemon=True).start()
    while not wait([answer], timeout=0.05).done:
        Findings(cancelled=cancelled).stop_if_cancelled()
    return answer.result()


def _table(database: str, query: str, folder: Path, cancelled: Callable[[], bool]) -> QueryTable:
    url = _parsed(database)
    system = url.get_backend_name()
    query = one_select(query, system)
    name = Path(url.database or "").name or url.host or system
    from sqlalchemy.exc import SQLAlchemyError

    with _connect(url, database, name, folder) as connection:
        try:
            if statement := READ_ONLY_TRANSACTION.get(system):
                connection.exec_driver_sql(statement)
            if system == "sqlite":
                sqlite: Any = connection.connection.driver_connection
                sqlite.set_progress_handler(cancelled, 100_000)
            # With no parameters, a % or a colon in the query is only text.
            result = connection.exec_driver_sql(query, execution_options={"no_parameters": True})
            rows: list[Row] = [tuple(map(str, result.keys()))]
            while batch := result.fetchmany(_ROWS_AT_ONCE):
                Findings(cancelled=cancelled).stop_if_cancelled()
                rows += [tuple(map(_cell, row)) for row in batch]
                if len(rows) * len(rows[0]) > MOST_CELLS:
                    raise InputError(Message("The query gives more than {cells:,} cells.", cells=MOST_CELLS))
        except SQLAlchemyError as error:
            raise InputError(
                Message("“{name}” refused the query: {reason}", name=name, reason=_reason(error))
            ) from None
        finally:
            connection.rollback()
    return QueryTable(rows, name)


def _parsed(database: str) -> "URL":
    try:
        from sqlalchemy import exc, make_url
    except ImportError:
        raise InputError(
            Message("To read a database, install Restock with its extra: {extra}", extra="restock[database]")
        ) from None
    try:
        url = make_url(database)
    except (exc.ArgumentError, ValueError):
        raise InputError(
            Message(
                "“{address}” is not a database's address. One looks like {example}",
                address=database,
                example="postgresql://user@server/erp",
            )
        ) from None
    # With autocommit there would be no transaction to make read-only, or to roll back.
    if any("autocommit" in f"{key}{value}".lower() for key, value in url.query.items()):
        raise InputError(Message("Restock only reads a database, so its address cannot set autocommit."))
    return url.set(drivername=_DRIVERS.get(url.drivername, url.drivername))


def _connect(url: "URL", database: str, name: str, folder: Path) -> "Connection":
    from sqlalchemy import NullPool, create_engine, exc

    if url.get_backend_name() == "sqlite":
        path = folder / (url.database or "")
        if not path.is_file():
            raise InputError(Message("There is no file “{file}”", file=str(path)))
        url, password, how = url.create("sqlite"), None, {"creator": lambda: open_sqlite(path)}
    else:
        password, how = password_for(database) if _has_user(url) else None, {}
    try:
        return create_engine(_with_password(url, password), poolclass=NullPool, **how).connect()
    except (ImportError, exc.NoSuchModuleError) as error:
        problem = Message(
            "The driver for “{system}” is not installed: {reason}", system=url.drivername, reason=str(error)
        )
    # Drivers also raise errors of their own, for an option or a way of signing in that they do not know.
    except Exception as error:
        reason = _reason(error).replace(password, "…") if password else _reason(error)
        problem = Message("Restock cannot connect to “{name}”: {reason}", name=name, reason=reason)
        if not password and re.search("password|login|denied|authenticat|'NoneType'", reason, re.IGNORECASE):
            problem = Message(
                "“{name}” wants a password. Give it on the Update page, which keeps it in the system's "
                "keyring, or set the variable {variable}.",
                name=name,
                variable=PASSWORD_VARIABLE,
            )
    raise InputError(problem)


def _has_user(url: "URL") -> bool:
    return bool(url.username) or "uid=" in str(url.query.get("odbc_connect", "")).lower()


def _with_password(url: "URL", password: str | None) -> "URL":
    if password and (odbc := url.query.get("odbc_connect")):
        quoted = "{" + password.replace("}", "}}") + "}"
        return url.update_query_dict({"odbc_connect": f"{str(odbc).rstrip(';')};PWD={quoted}"})
    return url.set(password=password)


def _reason(error: Exception) -> str:
    """The server's own words. pg8000 gives them as a dictionary, and pyodbc after a code."""
    cause = getattr(error, "orig", None) or error
    said = cause.args[-1] if cause.args else cause
    return " ".join(str(said.get("M", said) if isinstance(said, dict) else said).split())[:400]


def _cell(value: Any) -> Cell:
    if value is None:
        return ""
    if isinstance(value, bytes | memoryview):
        return value.hex()
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, datetime.datetime):
        return (value.astimezone() if value.tzinfo else value).date()
    if isinstance(value, datetime.date):
        return value
    # A longer number is a code, whose last digits a float would lose.
    if isinstance(value, int | float | decimal.Decimal) and abs(float(value)) < _EXACT_WHOLE:
        return float(value)
    return str(value).strip()
