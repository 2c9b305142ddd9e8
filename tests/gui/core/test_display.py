import os
import subprocess
import sys

import pytest

from gui.core.display import advice, debian_package
from resources import FOLDER

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only X11 can lack a display")


def start(**variables):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_SESSION_TYPE")
    environment = {name: value for name, value in os.environ.items() if name not in hidden} | variables
    command = [sys.executable, str(FOLDER.parent / "main.py")]
    return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=60)


@on_linux
def test_no_display_gives_advice_instead_of_an_abort():
    ended = start()
    assert ended.returncode == 2
    assert "There is no display" in ended.stderr and "restock plan" in ended.stderr
    assert "Traceback" not in ended.stderr


def test_an_unknown_platform_is_named():
    ended = start(QT_QPA_PLATFORM="nonesuch")
    assert ended.returncode == 2
    assert "QT_QPA_PLATFORM is set to" in ended.stderr


@on_linux
def test_the_library_that_is_really_missing_is_named(tmp_path, monkeypatch):
    ldd = tmp_path / "ldd"
    ldd.write_text(
        "#!/bin/sh\necho '\tlibxcb-icccm.so.4 => not found\n\tlibxcb-cursor.so.0 => /lib/x (0x1)'\n"
    )
    ldd.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    text = advice("xcb-cursor0 or libxcb-cursor0 is needed. libEGL.so.1: cannot open shared object file")
    assert "sudo apt-get install libegl1 libxcb-icccm4\n" in text
    assert "cursor" not in text


def test_debian_package_names():
    libraries = ("libxkbcommon-x11.so.0", "libdbus-1.so.3", "libglib-2.0.so.0", "libxcb-render-util.so.0")
    assert [debian_package(library) for library in libraries] == [
        "libxkbcommon-x11-0",
        "libdbus-1-3",
        "libglib2.0-0",
        "libxcb-render-util0",
    ]
