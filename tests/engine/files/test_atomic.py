import os
import shutil
import subprocess
import sys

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


def test_the_next_save_clears_what_a_killed_one_left(target):
    killed = """import os, runpy, sys
os.fsync = os._exit
runpy.run_path(sys.argv[1])["write_atomically"](sys.argv[2], b"half")"""
    subprocess.run([sys.executable, "-c", killed, atomic.__file__, target], check=False)
    assert len(list(target.parent.iterdir())) == 2 and target.read_bytes() == b"old"
    write_atomically(target.with_name("other.json"), b"new")
    assert {path.name for path in target.parent.iterdir()} == {target.name, "other.json"}


def test_a_save_that_may_still_be_running_is_left_alone(target):
    ours = target.with_name(f".restock-{atomic._MACHINE}-{os.getpid()}-0123456789ab.tmp")
    elsewhere = target.with_name(".restock-00000000-999999999-0123456789ab.tmp")
    released, other = target.with_name(".restock-0123456789ab.tmp"), target.with_name(".restock-notes.tmp")
    for path in (ours, elsewhere, released, other):
        path.touch()
    for path in (released, other):
        os.utime(path, (0, 0))
    write_atomically(target, b"new")
    assert set(target.parent.iterdir()) == {target, ours, elsewhere, other}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows files have no group")
def test_a_save_keeps_the_files_group_and_mode(target):
    groups = [4321] if os.geteuid() == 0 else [g for g in os.getgroups() if g != target.stat().st_gid]
    if not groups:
        pytest.skip("this user is in one group only")
    os.chown(target, -1, groups[0])
    target.chmod(0o660)
    write_atomically(target, b"new")
    assert (target.stat().st_gid, target.stat().st_mode & 0o777) == (groups[0], 0o660)


def test_a_forbidden_folder_is_tried_once(target, monkeypatch):
    tried = []
    monkeypatch.setattr(os, "open", lambda *given: tried.append(given) or refuse())
    with pytest.raises(PermissionError):
        atomic.check_replaceable(target)
    assert len(tried) == 1


def test_checking_changes_nothing(target):
    atomic.check_replaceable(target)
    assert [path.read_bytes() for path in target.parent.iterdir()] == [b"old"]


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows keeps an open file from being replaced")
def test_a_file_that_is_open_in_another_program_is_said_to_be(target):
    with target.open():
        for attempt in (atomic.check_replaceable, lambda path: write_atomically(path, b"new")):
            with pytest.raises(PermissionError, match="open in another program, such as Excel"):
                attempt(target)
    assert [path.read_bytes() for path in target.parent.iterdir()] == [b"old"]
