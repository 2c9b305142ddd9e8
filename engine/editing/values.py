"""Reads and sets an item's fields by their keys in the scenario file, such as "costs.order"."""

from collections.abc import Mapping
from typing import Any

from engine.editing.periods import resized
from engine.messages import InputError, Message
from engine.model.item import Item

# Setting one of a pair clears the other, since both say the same thing in different ways.
ALTERNATIVES = (
    ("demand.cv", "demand.sd"),
    ("costs.holding", "costs.holding_percent"),
    ("service.in_stock", "service.fill_rate"),
)


def value_of(item: Item, key: str) -> Any:
    value: Any = item
    for name in key.split("."):
        value = None if value is None else getattr(value, name)
    return value


def by_period(item: Item, key: str) -> tuple[Any, ...]:
    value = value_of(item, key)
    return value if isinstance(value, tuple) else (value,) * item.periods


def with_values(item: Item, values: Mapping[str, Any]) -> Item:
    """Sets several fields at once. None clears one."""
    changes: dict[str, Any] = {}
    for key, value in {**_displaced(values), **values}.items():
        name, _, field = key.partition(".")
        if field:
            changes.setdefault(name, dict(getattr(item, name) or {}))[field] = value
        else:
            changes[name] = value
    if isinstance(changes.get("service"), dict) and not any(
        v is not None for v in changes["service"].values()
    ):
        changes["service"] = None
    service = changes.get("service", item.service)
    if service is None and values.get("costs.shortage", item.costs.shortage) is None:
        raise InputError(
            Message("Item “{item}” needs a shortage cost, a service target, or both.", item=item.id)
        )
    return item.edited(**changes)


def with_cells(item: Item, key: str, cells: Mapping[int, float], others: tuple[float, ...] = ()) -> Item:
    """Sets a field in some periods, adding periods if need be.

    If the field has no value yet, the other periods take `others`, or else the first value given.
    """
    item = resized(item, max(item.periods, *cells))
    values = list(by_period(item, key))
    if values[0] is None:
        start = others or (cells[min(cells)],)
        values = [*start, *start[-1:] * item.periods][: item.periods]
    for period, value in cells.items():
        values[period - 1] = value
    return with_values(item, {key: values})


def _displaced(values: Mapping[str, Any]) -> dict[str, None]:
    pairs = (*ALTERNATIVES, *(pair[::-1] for pair in ALTERNATIVES))
    return {other: None for key, other in pairs if values.get(key) is not None}
