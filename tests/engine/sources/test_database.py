import datetime
import decimal
import sqlite3
import sys
from contextlib import closing

import keyring
import pytest

from engine.importing.importer import preview_import
from engine.messages import InputError
from engine.model.scenario import Scenario
from engine.model.sources import Source
from engine.sources import database, passwords
from engine.sources.fetching import fetch
from engine.sources.read_only import one_select
from engine.tables.options import ImportOptions


@pytest.fixture
def ask(tmp_path):
    folder = tmp_path / "shop #1?"[: -1 if sys.platform == "win32" else None]
    folder.mkdir()
    with closing(sqlite3.connect(folder / "erp.db")) as erp:
        erp.executescript("CREATE TABLE stock (sku, on_hand); INSERT INTO stock VALUES ('00417', 35)")
    before = (folder / "erp.db").read_bytes()
    yield lambda query, url="sqlite:///erp.db", **how: fetch(Source(database=url, query=query), folder, **how)
    assert [file.read_bytes() for file in folder.iterdir()] == [before]


def test_a_query_reads_like_a_sheet(ask, certain):
    export = ask("-- Monday\n/* all */ SELECT * FROM stock WHERE sku LIKE '0%' AND sku <> ':a';\n")
    preview = preview_import(export.file, ImportOptions(role="stock"), Scenario(items=[certain]))
    assert (export.label, preview.scenario.item("00417").on_hand) == ("erp.db", 35)


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("DELETE FROM stock", "must begin with SELECT"),
        ("-- select\nVACUUM INTO 'copy.db'", "must begin with SELECT"),
        ("SELECT 1; DELETE FROM stock", "one statement"),
        ("WITH a AS (SELECT 1) DELETE FROM stock", "readonly database"),
        ("SELECT * FROM stok", "refused the query: no such table: stok"),
    ],
)
def test_a_write_is_refused(ask, query, message):
    with pytest.raises(InputError, match=message):
        ask(query)


@pytest.mark.parametrize("query", ["SELECT 1 DELETE FROM stock", "SELECT 1commit", "SELECT * INTO b FROM a"])
def test_words_that_write_are_refused_where_the_server_would_allow_them(query):
    with pytest.raises(InputError, match="cannot hold the word"):
        one_select(query, "mssql")
    assert one_select("SELECT last_update, create_date FROM a", "mssql")


@pytest.mark.parametrize(
    ("url", "message"),
    [
        ("sqlite:///absent.db", "There is no file"),
        ("erp.db", "is not a database's address"),
        ("unknown:///erp", "driver for “unknown” is not installed"),
        ("sqlite:///erp.db?autocommit=true", "cannot set autocommit"),
    ],
)
def test_what_is_lacking_is_named(ask, url, message):
    with pytest.raises(InputError, match=message):
        ask("SELECT 1", url)


def test_the_extra_is_named(ask, monkeypatch):
    monkeypatch.setitem(sys.modules, "sqlalchemy", None)
    with pytest.raises(InputError, match=r"restock\[database\]"):
        ask("SELECT 1")


def test_an_endless_query_can_be_cancelled(ask):
    answers = iter([False] * 3)
    endless = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n"
    with pytest.raises(InputError, match=r"cancelled|interrupted"):
        ask(endless, cancelled=lambda: next(answers, True))


def test_the_password_comes_from_the_environment_or_the_keyring(ask, monkeypatch):
    url, tried = "postgresql://ann@127.0.0.1/erp", []

    def refuse(**given):
        tried.append(given.get("password"))
        raise OSError(f"password {given.get('password')} is wrong")

    monkeypatch.setattr("pg8000.connect", refuse)
    with pytest.raises(InputError, match="“erp” wants a password"):
        ask("SELECT 1", url)
    monkeypatch.setattr(keyring, "get_password", lambda *key: {("restock", url): "kept"}.get(key))
    with pytest.raises(InputError, match="cannot connect to “erp”: password … is wrong"):
        ask("SELECT 1", url)
    monkeypatch.setenv("RESTOCK_DATABASE_PASSWORD", "set")
    with pytest.raises(InputError):
        ask("SELECT 1", url)
    assert tried == [None, "kept", "set"]


def test_without_a_keyring_a_typed_password_lasts_for_the_run(monkeypatch):
    monkeypatch.setattr(passwords, "_typed", {})
    assert not passwords.keep_password("one", "typed")
    assert (passwords.password_for("one"), passwords.password_for("two")) == ("typed", None)


def test_values_keep_their_type():
    values = (decimal.Decimal("1.000"), datetime.datetime(2027, 1, 4, 23, 59), 2**53 + 1, None, " A ")
    assert list(map(database._cell, values)) == [1.0, datetime.date(2027, 1, 4), "9007199254740993", "", "A"]
