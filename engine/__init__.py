"""Restock's engine: a scenario in, plans out. The names here are its public surface."""

from typing import TYPE_CHECKING, Any

from engine.backtesting.results import Backtest
from engine.backtesting.running import backtest
from engine.catalogue.planner import plan_scenario
from engine.files.scenario_file import load_scenario, save_scenario
from engine.forecasting.refreshing import refreshed as forecast
from engine.inventory.pricing import price
from engine.inventory.simulation import simulate
from engine.messages import InputError
from engine.model.calendar import Calendar
from engine.model.item import Costs, CurrentRule, Demand, Item, Service
from engine.model.plan import Plan, Table
from engine.model.purchasing import OpenOrder
from engine.model.results import ItemResult, ScenarioResult
from engine.model.scenario import Scenario
from engine.model.supplier import Supplier
from engine.planning import plan_item
from engine.routine.week import Decision, advance, decide, place
from engine.stopping import StopRule

if TYPE_CHECKING:
    from engine.updating.update import Update, update

__all__ = [
    "Backtest",
    "Calendar",
    "Costs",
    "CurrentRule",
    "Decision",
    "Demand",
    "InputError",
    "Item",
    "ItemResult",
    "OpenOrder",
    "Plan",
    "Scenario",
    "ScenarioResult",
    "Service",
    "StopRule",
    "Supplier",
    "Table",
    "Update",
    "advance",
    "backtest",
    "decide",
    "forecast",
    "load_scenario",
    "place",
    "plan_item",
    "plan_scenario",
    "price",
    "save_scenario",
    "simulate",
    "update",
]


def __getattr__(name: str) -> Any:
    """Updating loads all the readers of files, which neither a launch nor a worker should wait for."""
    if name not in ("Update", "update"):
        raise AttributeError(f"module 'engine' has no attribute {name!r}")
    from engine.updating import update

    return getattr(update, name)
