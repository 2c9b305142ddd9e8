import os
import shutil

import pytest

from engine.files import atomic
from engine.files.atomic import write_atomically


def refuse(*arguments):
    raise PermissionError(13, "Access is denied")


@pytest.fixture
def target(tmp_path, monkeypatch):
    monkeypatch.setattr(atomic, "RETRY_SECONDS", (0, 0))
    (path := tmp_path / "Ürün listesi.json").write_bytes(b"old")
    return path


def test_a_file_that_is_briefly_locked_is_saved(target, monkeypatch):
    attempts = iter([refuse, refuse, os.replace])
    monkeypatch.setattr(os, "replace", lambda *paths: next(attempts)(*paths))
    write_atomically(target, b"new")
    assert target.read_bytes() == b"new"


def test_a_file_that_stays_locked_is_named_and_kept(target, monkeypatch):
    monkeypatch.setattr(os, "replace", refuse)
    with pytest.raises(PermissionError, match="Ürün listesi"):
        write_atomically(target, b"new")
    assert [path.read_bytes() for path in target.parent.iterdir()] == [b"old"]


def test_a_drive_without_file_modes_can_be_saved_to(target, monkeypatch):
    monkeypatch.setattr(shutil, "copymode", refuse)
    write_atomically(target, b"new")
    assert target.read_bytes() == b"new"
