"""Keeps the links between items that replace one another, and their forecasts, right through edits."""

from collections.abc import Collection

from engine.forecasting.refreshing import is_driven, refreshed
from engine.model.item import Item
from engine.model.scenario import Scenario
from engine.model.succession import joint_demand, joint_sales

# An edit should not wait for a large catalogue's forecast. The next period's learns from all items again.
MOST_TO_LEARN_FROM = 1_000


def with_successors_forecast(before: Scenario, after: Scenario) -> Scenario:
    """Forecasts again the items that have joined or left a succession."""

    def members(scenario: Scenario, id: str) -> list[str]:
        return [item.id for item in scenario.successions.get(id, ())]

    ids = {
        id for id in (*before.successions, *after.successions) if members(before, id) != members(after, id)
    }
    if not ids:
        return after
    own = [item for item in after.items if item.id in ids]
    wanted = ids | {item.sales.like for item in own if item.sales}
    wanted |= {item.id for item in after.items[:: len(after.items) // MOST_TO_LEARN_FROM + 1]}
    wanted |= {item.id for id in wanted for item in after.successions.get(id or "", ())}
    part = after.model_copy(update={"items": tuple(item for item in after.items if item.id in wanted)})
    return after.with_items(*(item for item in refreshed(part, ids).items if item.id in ids))


def with_reference_renamed(item: Item, old: Collection[str], new: str) -> Item:
    if item.replaces in old:
        item = item.model_copy(update={"replaces": new})
    if item.source in old:
        item = item.model_copy(update={"source": new})
    if item.sales and item.sales.like in old:
        item = item.model_copy(update={"sales": item.sales.model_copy(update={"like": new})})
    return item


def bequeathed(scenario: Scenario, gone: Collection[str]) -> dict[str, Item]:
    """By id, the successors of items that are removed. They keep those items' history and demand."""
    changed = {}
    for members in scenario.all_successions:
        kept, leaving = None, list[Item]()
        for item in members:
            if item.id in gone:
                leaving.append(item)
                continue
            if leaving:
                both = (*leaving, item)
                # A forecast from sales is about to be made again, from the sales of both.
                sales, demand = joint_sales(both), item.demand if is_driven(item) else joint_demand(both)
                changed[item.id] = item.edited(replaces=kept, sales=sales, demand=demand)
            kept, leaving = item.id, []
    return changed
