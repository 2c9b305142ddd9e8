import pytest

from engine.model.item import Item
from engine.model.scenario import Scenario


@pytest.fixture
def item():
    return Item(
        id="A",
        demand={"mean": [10, 20, 30, 40, 50, 60], "cv": 0.25},
        costs={"order": 100, "holding": 1, "shortage": 10},
    )


@pytest.fixture
def scenario(item):
    return Scenario(calendar={"start": "2027-01-04"}, items=[item])
