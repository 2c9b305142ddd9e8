import datetime
import gc
import os

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import pytest
from hypothesis import settings

# As in main.py.
gc.set_threshold(50_000)
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@pytest.fixture
def certain():
    """Wagner and Whitin's case, a week later: orders of 210 and 150 in periods 1 and 3 cost 1,380."""
    return {
        "id": "00417",
        "name": "Linen",
        "demand": {"mean": [0, 90, 120, 80, 70], "cv": 0},
        "costs": {"order": 500, "holding": 2, "shortage": 999},
        "lead_time": 1,
    }


@pytest.fixture(autouse=True)
def _today(monkeypatch):
    """Advice is worded by today's date. Most scenarios here start on this one."""
    monkeypatch.setattr("engine.analysis.present.today", lambda: datetime.date(2027, 1, 4))


@pytest.fixture(autouse=True)
def _own_approvals(monkeypatch, tmp_path_factory, request):
    """No test reads the user's approved sources, passwords or plans, or sees another test's."""
    folder = tmp_path_factory.getbasetemp() / "state" / str(abs(hash(request.node.nodeid)))
    monkeypatch.setenv("XDG_STATE_HOME", str(folder))
    monkeypatch.setenv("XDG_CACHE_HOME", str(folder / "cache"))
    monkeypatch.setenv("PYTHON_KEYRING_BACKEND", "keyring.backends.fail.Keyring")
    monkeypatch.delenv("RESTOCK_DATABASE_PASSWORD", raising=False)
