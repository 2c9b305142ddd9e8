"""ABC classes, by each item's share of the value of demand."""

from collections.abc import Mapping, Sequence

import numpy as np

from engine.model.item import Item, Service
from engine.model.scenario import Scenario
from engine.overview.outlook import worths

# A class holds the items that begin below this share of the whole, counted from the largest.
CLASSES = {"A": 0.8, "B": 0.95, "C": np.inf}


def abc_classes(items: Sequence[Item]) -> dict[str, str]:
    values = worths(items)[0] * [sum(item.demand.mean) / item.periods for item in items]
    order = np.argsort(-values, kind="stable")
    before = (values[order].cumsum() - values[order]) / (values.sum() or 1) + (values[order] == 0)
    names = np.array(list(CLASSES))[np.searchsorted(list(CLASSES.values()), before, "right")]
    return {items[row].id: str(name) for row, name in zip(order.tolist(), names, strict=True)}


def with_class_targets(scenario: Scenario, kind: str, targets: Mapping[str, float | None]) -> Scenario:
    """`kind` is "in_stock" or "fill_rate". A class whose target is None keeps what its items have."""
    classes = abc_classes(scenario.items)
    services = {name: Service(**{kind: target}) for name, target in targets.items() if target is not None}
    changed = (
        item.model_copy(update={"service": service})
        for item in scenario.items
        if (service := services.get(classes[item.id]))
        and service != item.service
        and item.id not in scenario.links.storage_only
    )
    settings = scenario.settings.edited(class_targets={"kind": kind, **targets})
    return scenario.with_items(*changed).model_copy(update={"settings": settings})


def targets_in_class(
    items: Sequence[Item], classes: Mapping[str, str], name: str, kind: str
) -> set[float | None]:
    return {getattr(item.service, kind, None) for item in items if classes[item.id] == name}
