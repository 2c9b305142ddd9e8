"""The scenarios that a planner can start from: the shipped examples, and a blank one."""

import datetime

from engine.files.scenario_file import load_scenario
from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.item import Costs, Demand, Item
from engine.model.scenario import Scenario
from gui.text import tr, translated
from resources import FOLDER

EVERYDAY = {"coffee": Message("Coffee beans"), "cafe-supplies": Message("Café supplies, by supplier")}
FROM_THE_PAPER = {
    "paper-steady": Message("Steady demand (D)"),
    "paper-seasonal": Message("Seasonal demand (S)"),
    "paper-life-cycle": Message("Life-cycle demand (Y)"),
    "paper-erratic": Message("Erratic demand (O)"),
}
BLANK_PERIODS = 12


def example(name: str = "coffee") -> Scenario:
    """A dated example starts this coming Monday, so that "order now" means now."""
    scenario = load_scenario(FOLDER / "examples" / f"{name}.json")
    title = translated((EVERYDAY | FROM_THE_PAPER)[name])
    return scenario.edited(name=title, calendar=_coming_weeks() if scenario.calendar else None)


def blank() -> Scenario:
    item = Item(
        id=tr("Item {number}", number=1),
        demand=Demand(mean=(0.0,) * BLANK_PERIODS, cv=0.25),
        costs=Costs(order=100, holding=1, shortage=10),
        ending="continue",
    )
    return Scenario(calendar=_coming_weeks(), items=(item,))


def _coming_weeks() -> Calendar:
    today = datetime.date.today()
    return Calendar(start=today + datetime.timedelta(days=-today.weekday() % 7), period="week")
