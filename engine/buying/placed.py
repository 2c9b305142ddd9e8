"""The orders that were placed, and the transfers that were sent, in the current period."""

from engine.model.purchasing import PurchaseOrder, Transfer
from engine.model.scenario import Scenario


def placed_now(scenario: Scenario) -> list[PurchaseOrder]:
    """Those that still stand, at least in part."""
    return [
        order
        for order in scenario.purchasing.orders
        if order.period == scenario.elapsed + 1
        and any(line.cancelled < line.quantity for line in order.lines)
    ]


def transferred_now(scenario: Scenario) -> list[Transfer]:
    return [each for each in scenario.purchasing.transfers if each.period == scenario.elapsed + 1]


def transferred_quantities(scenario: Scenario) -> dict[str, int]:
    quantities: dict[str, int] = {}
    for line in (line for transfer in transferred_now(scenario) for line in transfer.lines):
        quantities[line.id] = quantities.get(line.id, 0) + line.quantity
    return quantities


def placed_quantities(scenario: Scenario) -> dict[str, int]:
    quantities = transferred_quantities(scenario)
    for order in placed_now(scenario):
        for line in order.lines:
            quantities[line.id] = quantities.get(line.id, 0) + line.quantity - line.cancelled
    return quantities
