import json
from typing import NamedTuple

import pytest

from engine.commands.run import run_command


class Run(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture
def printed():
    """The (report, printout) of each PDF that was asked for."""
    return []


@pytest.fixture
def restock(capsys, tmp_path, monkeypatch, printed):
    """restock("plan a.json --json") runs the command in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def write_pdf(report, printout):
        printed.append((report, printout))
        return b"%PDF"

    def restock(line):
        status = run_command(line.split(), lambda language, document="plan": write_pdf)
        return Run(status, *capsys.readouterr())

    return restock


@pytest.fixture
def save(tmp_path):
    """save({...}, {...}) writes a.json, with an item for each set of changes to a published case."""

    def save(*changes, **fields):
        item = {
            "id": "P",
            "demand": {"distribution": "poisson", "mean": [20, 40, 60, 40]},
            "costs": {"order": 100, "holding": 1, "shortage": 10},
        }
        items = [item | change for change in changes or [{}]]
        scenario = {"format": 1, "calendar": {"start": "2027-01-04", "period": "week"}, "items": items}
        (tmp_path / "a.json").write_text(json.dumps(scenario | fields))

    return save
