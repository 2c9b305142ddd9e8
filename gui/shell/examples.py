"""The scenarios that a planner can start from: the shipped examples, and a blank one."""

import datetime

from engine.analysis import present
from engine.files.scenario_file import load_scenario
from engine.messages import Message
from engine.model.calendar import Calendar
from engine.model.item import Costs, Demand, Item
from engine.model.scenario import Scenario, new_uid
from gui.core.text import tr, translated
from resources import FOLDER

EVERYDAY = {
    "coffee": Message("Coffee beans"),
    "cafe-supplies": Message("Café supplies, by supplier"),
    "shop": Message("A shop, with its sales and orders"),
}
FROM_THE_PAPER = {
    "paper-steady": Message("Steady demand (D)"),
    "paper-seasonal": Message("Seasonal demand (S)"),
    "paper-life-cycle": Message("Life-cycle demand (Y)"),
    "paper-erratic": Message("Erratic demand (O)"),
}
# The examples' item names, listed here so that they can be translated.
ITEM_NAMES = (
    Message("House blend, 1 kg"),
    Message("Espresso, 1 kg"),
    Message("Decaf, 500 g"),
    Message("Black tea, 250 g"),
    Message("Green tea, 250 g"),
    Message("Chai spice, 100 g"),
    Message("Paper cups, 50"),
    Message("Grinder burrs"),
    Message("Cold brew, 1 l"),
    Message("Drinking chocolate, 400 g"),
    Message("Oat drink, 1 l"),
    Message("Vanilla syrup, 750 ml"),
    Message("Paper filters, 100"),
    Message("Gift box"),
    Message("Travel mug"),
    Message("Mint tea, 100 g"),
)
BLANK_PERIODS = 12


def example(name: str = "coffee") -> Scenario:
    """A dated example starts this coming Monday, so that "order now" means now."""
    scenario = load_scenario(FOLDER / "examples" / f"{name}.json")
    title = translated((EVERYDAY | FROM_THE_PAPER)[name])
    names = {str(name): translated(name) for name in ITEM_NAMES}
    items = [item.edited(name=names.get(item.name, item.name)) for item in scenario.items]
    return scenario.edited(
        uid=new_uid(), name=title, items=items, calendar=_coming_weeks() if scenario.calendar else None
    )


def blank() -> Scenario:
    item = Item(
        id=tr("Item {number}", number=1),
        demand=Demand(mean=(0.0,) * BLANK_PERIODS, cv=0.25),
        costs=Costs(order=100, holding=1, shortage=10),
        ending="continue",
    )
    return Scenario(uid=new_uid(), calendar=_coming_weeks(), items=(item,))


def _coming_weeks() -> Calendar:
    today = present.today()
    return Calendar(start=today + datetime.timedelta(days=-today.weekday() % 7), period="week")
