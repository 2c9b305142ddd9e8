"""Reads and sets an item's fields by their keys in the scenario file, such as "costs.order"."""

from collections.abc import Mapping, Sequence
from typing import Any

from engine.editing.periods import resized
from engine.editing.typed import YearlyShare
from engine.inventory.demand import standard_deviations
from engine.messages import InputError, Message
from engine.model.item import Item
from engine.terms.item_terms import COLUMN_TERMS, TERMS

# Setting one of a pair clears the other, since both say the same thing in different ways.
ALTERNATIVES = (
    ("demand.cv", "demand.sd"),
    ("costs.holding", "costs.holding_percent"),
    ("costs.selling_price", "costs.lost_margin"),
    ("service.in_stock", "service.fill_rate"),
)
MOST_CV = 100


def value_of(item: Item, key: str) -> Any:
    value: Any = item
    for name in key.split("."):
        value = None if value is None else getattr(value, name)
    return value


def is_set(item: Item, key: str) -> bool:
    """Whether a field differs from what an item has that does not name it."""
    name, _, field = key.rpartition(".")
    part = getattr(item, name) if name else item
    return part is not None and getattr(part, field) != type(part).model_fields[field].default


def by_period(item: Item, key: str) -> tuple[Any, ...]:
    value = value_of(item, key)
    return value if isinstance(value, tuple) else (value,) * item.periods


def with_values(item: Item, values: Mapping[str, Any]) -> Item:
    """Sets several fields at once. None clears one."""
    if isinstance(share := values.get("costs.holding"), YearlyShare):
        values = {**values, "costs.holding": None, "costs.holding_percent": share.percent}
    values = {**values, **{key: None for key in ("replaces", "source") if values.get(key) == ""}}
    if values.get("service.in_stock") and values.get("service.fill_rate"):
        raise InputError(Message("Give either an in-stock target or a fill-rate target."))
    if None in (values.get("current_rule.s", 0), values.get("current_rule.S", 0)):
        # A rule ends with either of its levels.
        others = {key: value for key, value in values.items() if not key.startswith("current_rule.")}
        values = {**others, "current_rule": None}
    changes: dict[str, Any] = {}
    for key, value in {**_displaced(values), **values}.items():
        name, _, field = key.partition(".")
        if field:
            changes.setdefault(name, dict(getattr(item, name) or {}))[field] = value
        else:
            changes[name] = value
    if item.lots and isinstance(changes.get("on_hand"), int):
        changes.setdefault("lots", item.lots_at(changes["on_hand"]))
    if isinstance(changes.get("service"), dict) and all(
        changes["service"].get(kind) is None for kind in ("in_stock", "fill_rate")
    ):
        changes["service"] = None
    service = changes.get("service", item.service)
    costs = changes.get("costs", dict(item.costs))
    ways = (
        ("shortage", "selling_price", "lost_margin")
        if changes.get("lost_sales", item.lost_sales)
        else ("shortage",)
    )
    if service is None and all(dict(costs)[way] is None for way in ways):
        raise InputError(
            Message("Item “{item}” needs a shortage cost, a service target, or both.", item=item.id)
        )
    if dict(costs)["holding"] is None and dict(costs)["holding_percent"] is None:
        raise InputError(Message("Item “{item}” needs a holding cost or a holding rate.", item=item.id))
    try:
        return item.edited(**changes)
    except InputError as error:
        raise InputError(*map(_with_labels, error.problems)) from None


def _with_labels(text: Any) -> Any:
    """The model names a field by its key, which only the scenario file shows."""
    if not isinstance(text, Message):
        return text
    values = {name: _with_labels(value) for name, value in text.values.items()}
    key = values.get("field", "")
    if term := COLUMN_TERMS.get(key) or TERMS.get(key) or TERMS.get(key.partition(".")[0]):
        values["field"] = term.label
    return Message(text.template, **values)


def varies_by_period(item: Item, key: str) -> bool:
    return isinstance(value_of(item, key), tuple)


def with_cells(item: Item, key: str, cells: Mapping[int, float]) -> Item:
    """Sets a field in some periods, adding periods if need be. The others keep what is in force."""
    item = resized(item, max([item.periods, *cells]))
    values = list(_in_force(item, key))
    for period, value in cells.items():
        values[period - 1] = value
    return with_values(item, {key: values})


def with_one_value(item: Item, key: str) -> Item:
    """The first period's value holds for all."""
    return with_values(item, {key: by_period(item, key)[0]})


def _in_force(item: Item, key: str) -> Sequence[float]:
    if value_of(item, key) is not None:
        return by_period(item, key)
    spread = zip(standard_deviations(item).tolist(), item.demand.mean, strict=True)
    if key == "demand.sd":
        return [float(f"{sd:.6g}") for sd, _ in spread]
    if key == "demand.cv":
        return [round(min(sd / mean, MOST_CV), 4) if mean else 0.0 for sd, mean in spread]
    return [0.0] * item.periods


def _displaced(values: Mapping[str, Any]) -> dict[str, None]:
    pairs = (*ALTERNATIVES, *(pair[::-1] for pair in ALTERNATIVES))
    displaced = [other for key, other in pairs if values.get(key) is not None]
    if "on_hand" in values:
        displaced.append("assumed_stock")
    if values.get("demand.distribution") == "poisson":
        displaced += ["demand.cv", "demand.sd"]
    return dict.fromkeys(displaced)
