"""Export then import keeps forecasts."""

import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.catalogue.planner import plan_scenario
from engine.exporting.plan_csv import csv_bytes
from engine.exporting.report import Report
from engine.exporting.workbook import workbook_bytes
from engine.model.calendar import Calendar
from engine.model.results import ScenarioResult
from engine.model.scenario import Scenario

COSTS = {"order": 10, "holding": 1, "shortage": 5}
IDS = st.sampled_from(
    ["00417", "=1+1", "<b>x", "-5", "'@a", "Şişe", 'a,"b";c', "2027-01-04", "W1", "NA", "1,5", "stock"]
)
MEANS = st.lists(st.floats(0, 1e9) | st.sampled_from([0, 1, 2, 1.234, 46391]), min_size=1, max_size=6)
CALENDARS = st.none() | st.builds(
    Calendar,
    start=st.dates(datetime.date(1990, 1, 1), datetime.date(2060, 1, 1)),
    period=st.sampled_from(["day", "week", "month"]),
    day_of_month=st.none(),
)


@st.composite
def reports(draw):
    means = draw(st.dictionaries(IDS, MEANS, min_size=1, max_size=4))
    items = [
        {"id": id, "name": draw(IDS), "demand": {"mean": mean}, "costs": COSTS} for id, mean in means.items()
    ]
    scenario = Scenario(calendar=draw(CALENDARS), items=items)
    return Report(scenario, ScenarioResult({}, {}), "fixed", scenario.items)


def assert_kept(scenario, outcome):
    assert list(outcome.items) == [item.id for item in scenario.items]
    for item in scenario.items:
        assert outcome.forecasts[item.id] == pytest.approx(item.demand.mean, rel=1e-15)
        assert outcome.items[item.id].name == item.name
    periods = range(1, max(item.periods for item in scenario.items) + 1)
    dates = [[s.calendar and s.calendar.date_of(n) for n in periods] for s in (scenario, outcome.scenario)]
    assert dates[0] == dates[1]


@given(reports(), st.sampled_from(".,"))
def test_csv(read, report, decimal):
    assert_kept(report.scenario, read(csv_bytes(report, decimal)))


@settings(max_examples=8)
@given(reports())
def test_xlsx(read, report):
    assert_kept(report.scenario, read(workbook_bytes(report)))


def test_the_plans_beside_the_forecasts_are_not_taken_for_terms(read):
    item = {"id": "A", "demand": {"mean": [20, 40, 60], "sd": [5, 10, 15]}, "costs": COSTS}
    scenario = Scenario(calendar={"start": "2027-01-04"}, items=[item])
    report = Report(scenario, plan_scenario(scenario, jobs=1), "fixed", scenario.items)
    assert b"fixed_order_up_to" in csv_bytes(report)
    assert read(csv_bytes(report), scenario).scenario == scenario
    assert read(workbook_bytes(report), scenario).scenario == scenario
