import io
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
import xlsxwriter

import main
from engine.tables import workbook

NOT_CANCELLED = SimpleNamespace(cancelled=lambda: False, stop_if_cancelled=lambda: None)


@pytest.mark.parametrize(("seconds", "memory", "verdict"), [(0, 10**12, "time"), (99, 0, "memory")])
def test_the_limits_hold_only_once_the_reader_has_started(seconds, memory, verdict):
    with subprocess.Popen([sys.executable, "-S", "-c", "input()"], stdin=subprocess.PIPE) as child:
        watch = workbook._Watch(child, seconds, memory, NOT_CANCELLED)
        watch.start()
        time.sleep(0.1)
        assert watch.verdict is None
        watch.reading.set()
        watch.join()
    assert watch.verdict == verdict


def test_a_bundle_reads_a_workbook_without_loading_the_engine(monkeypatch):
    with xlsxwriter.Workbook(content := io.BytesIO()) as book:
        book.add_worksheet("Sales")
    program = "import runpy, sys; sys.modules['engine'] = None; "
    program += f"runpy.run_path({main.__file__!r}, None, '__main__')"
    start = subprocess.Popen
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(
        subprocess, "Popen", lambda line, **how: start([line[0], "-c", program, *line[1:]], **how)
    )
    assert workbook.sheet_names(content.getvalue(), NOT_CANCELLED) == {"Sales": True}
