"""Makes a draft into a new item, or lays it over an item of the open scenario."""

from collections.abc import Mapping, Sequence
from typing import Any

from engine.editing.periods import resized
from engine.editing.values import ALTERNATIVES, by_period, with_values
from engine.importing.drafts import Draft, Series
from engine.importing.meanings import TERMS
from engine.messages import InputError, Message
from engine.model.item import Item
from engine.tables.findings import Findings

_KEYS = {term.field: key for key, term in TERMS.items() if term.field}
_RIVALS = {_KEYS[a]: _KEYS[b] for pair in ALTERNATIVES for a, b in (pair, pair[::-1])}


def missing_costs(terms: Mapping[str, Any]) -> list[str]:
    needs = {
        "order_cost": ("order_cost",),
        "holding_cost": ("holding_cost", "holding_percent"),
        "shortage_cost": ("shortage_cost", "in_stock", "fill_rate"),
    }
    return [key for key, ways in needs.items() if not any(way in terms for way in ways)]


def with_defaults(draft: Draft, defaults: Mapping[str, Any]) -> dict[str, Any]:
    """The sheet's terms, and the defaults for those that it gives in no form."""
    own = draft.terms
    terms = {key: value for key, value in defaults.items() if _RIVALS.get(key) not in own} | own
    if own.get("distribution") == "poisson":
        terms = {key: value for key, value in terms.items() if key in own or key not in ("cv", "sd")}
    return terms


def new_item(draft: Draft, terms: Mapping[str, Any], findings: Findings) -> Item:
    forecast = [value or 0.0 for value in draft.forecast]
    fields: dict[str, Any] = {"id": draft.id, "demand": {"mean": forecast}}
    for path, value in _fields(draft, terms, None, findings).items():
        part, _, name = path.rpartition(".")
        (fields.setdefault(part, {}) if part else fields)[name] = value
    return Item(**fields)


def updated_item(draft: Draft, item: Item, findings: Findings) -> Item:
    """What the sheet gives replaces the item's own; all else stays."""
    old = item.demand.mean
    if len(draft.forecast) > len(old):
        item = resized(item, len(draft.forecast))
    fields = _fields(draft, draft.terms, item, findings)
    if draft.forecast:
        if None in draft.forecast[len(old) :]:
            findings.warn(
                Message("Periods between the item's old forecast and the new have no demand."), draft.place
            )
        fields["demand.mean"] = _overlaid(draft.forecast, [*old, *[0.0] * (item.periods - len(old))])
    if fields.get("demand.distribution") == "poisson":
        fields |= {"demand.cv": None, "demand.sd": None}
    return with_values(item, fields)


def _fields(draft: Draft, given: Mapping[str, Any], old: Item | None, findings: Findings) -> dict[str, Any]:
    terms = dict(given)

    def drop(why: Message, *keys: str) -> None:
        for key in keys:
            if key in draft.places and terms.pop(key, None) is not None:
                findings.warn(why, draft.places[key])

    if terms.get("distribution", old and old.demand.distribution) == "poisson":
        drop(Message("Poisson demand takes no spread, so this one is not used."), "sd", "cv")
    for first, second in (("sd", "cv"), ("holding_cost", "holding_percent"), ("in_stock", "fill_rate")):
        if first in terms:
            drop(
                Message("The item also has {term}, which is used in its place.", term=TERMS[first].label),
                second,
            )
    if not ((old and old.current_rule) or {"current_s", "current_S"} <= terms.keys()):
        lone = Message("A current rule needs both its min and its max, so this is not used.")
        drop(lone, "current_s", "current_S", "current_every")
    if "open_orders" in terms:
        lead_time = terms.get("lead_time", old.lead_time if old else 0)
        terms["open_orders"] = _open_orders(
            draft, terms["open_orders"], terms.get("due"), lead_time, findings
        )
    for key, value in terms.items():
        if key in draft.terms and TERMS[key].by_period and isinstance(value, list):
            terms[key] = _completed(key, value, draft, old, findings)
    return {TERMS[key].field: value for key, value in terms.items() if TERMS[key].field and value is not None}


def _open_orders(
    draft: Draft, quantities: list[float], due: list[int] | None, lead_time: int, findings: Findings
) -> list[dict[str, Any]]:
    if not any(quantities):
        return []
    if due is None:
        due = [max(1, lead_time)] * len(quantities)
        findings.warn(
            Message("An open order with no due date is taken to have been placed in the last period."),
            draft.places.get("open_orders", draft.place),
        )
    if len(due) != len(quantities):
        raise InputError(Message("There must be one due date for each open order."))
    return [
        {"period": p, "quantity": quantity} for p, quantity in zip(due, quantities, strict=True) if quantity
    ]


def _completed(key: str, series: Series, draft: Draft, old: Item | None, findings: Findings) -> Any:
    """A value for every period: blanks take the item's old value, or else follow the sheet's others."""
    given = [value for value in series if value is not None]
    if not given or not draft.forecast:
        return None
    if old and (kept := _in_force(key, old)):
        return _overlaid(series, kept)
    means = _overlaid(draft.forecast, old.demand.mean if old else [0.0] * len(series))
    series = series + [None] * (len(means) - len(series))
    if key == "sd":
        total = sum(mean for mean, sd in zip(means, series, strict=True) if sd is not None)
        if any(mean and sd is None for mean, sd in zip(means, series, strict=True)):
            findings.warn(
                Message("Where the spread is blank, it is the same share of the forecast as elsewhere."),
                draft.places[key],
            )
        return _overlaid(series, [mean * sum(given) / total if total else 0.0 for mean in means])
    values = [given[0]]
    for value in series:
        values.append(values[-1] if value is None else value)
    return values[1:]


def _in_force(key: str, item: Item) -> Sequence[float] | None:
    values = by_period(item, TERMS[key].field)
    if key == "sd" and item.demand.cv is not None:
        return [cv * mean for cv, mean in zip(by_period(item, "demand.cv"), item.demand.mean, strict=True)]
    return None if values[0] is None else values


def _overlaid(new: Series, old: Sequence[float]) -> list[float]:
    return [*(old[period] if value is None else value for period, value in enumerate(new)), *old[len(new) :]]


def fault_of(key: str, value: Any) -> str | None:
    """Why the model refuses one term's value by itself, if it does."""
    if key == "supplier_order_cost":
        field = "costs.order"
    elif key in ("due", "supplier_closed"):
        field = "closed"
    elif key == "open_orders":
        field, value = "min_order", next((q for q in value if fault_of("min_order", q)), 0)
    else:
        field = TERMS[key].field
    is_series = TERMS[key].by_period and isinstance(value, list)
    values = [entry for entry in value if entry is not None] if is_series else [value]
    probe = Item.model_validate(
        {
            "id": "-",
            "demand": {"mean": [0]},
            "costs": {"order": 0, "holding": 0, "shortage": 0},
            "current_rule": {"s": 0, "S": 0},
        }
    )
    try:
        for entry in (min(values), max(values)) if len(values) > 1 else values:
            with_values(probe, {field: entry})
    except InputError as error:
        return Message("{field}: {cause}", field=TERMS[key].label, cause=bare_cause(error))
    return None


def bare_cause(error: InputError) -> str:
    """The first problem, without the item and field that the model puts before it."""
    cause = error.problems[0]
    while isinstance(cause, Message) and (inner := cause.values.get("problem") or cause.values.get("cause")):
        cause = inner
    return cause
