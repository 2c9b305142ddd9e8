import pytest

from engine.catalogue.planner import plan_scenario
from engine.exporting.report import Report
from engine.model.scenario import Scenario


@pytest.fixture
def poisson():
    """Its min-max plan is published: s 15 28 55 28, S 67 49 109 49, at a cost of 332.177."""
    return {
        "id": "P",
        "demand": {"distribution": "poisson", "mean": [20, 40, 60, 40]},
        "costs": {"order": 100, "holding": 1, "shortage": 10},
    }


@pytest.fixture
def report_of():
    def report_of(*items, policy="fixed", **fields):
        scenario = Scenario(items=items, **{"calendar": {"start": "2027-01-04", "period": "week"}, **fields})
        result = plan_scenario(scenario, ["minmax", "fixed"], jobs=1)
        return Report(scenario, result, policy, scenario.items)

    return report_of
