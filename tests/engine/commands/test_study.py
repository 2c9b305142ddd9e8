import json

import pytest

from engine.study import paper


@pytest.fixture(autouse=True)
def two_cases(monkeypatch):
    cases = paper.cases()[:2]
    monkeypatch.setattr(paper, "cases", lambda: cases)


def test_the_tables_are_printed(restock):
    status, out, _ = restock("study --jobs 1")
    assert status == 0 and all(f"Table {number}:" in out for number in (2, 3, 4, 5))
    assert "1,630.9" in next(line for line in out.splitlines() if line.startswith("D1 "))


def test_json(restock):
    first = json.loads(restock("study --json --jobs 1").out)["cases"][0]
    assert first["case"] == "D1" and first["recomputed"]["minmax"] == pytest.approx(1630.91, abs=0.01)
