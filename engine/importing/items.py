"""Makes a draft into a new item, or lays it over an item of the open scenario."""

from collections.abc import Mapping, Sequence
from itertools import zip_longest
from typing import Any

from engine.editing.periods import resized
from engine.editing.values import ALTERNATIVES, by_period, with_values
from engine.forecasting.promotions import last_recorded, with_records
from engine.forecasting.refreshing import driven_by_sales, is_driven
from engine.importing.drafts import Draft, Series
from engine.importing.lots import lots_of
from engine.importing.meanings import TERMS
from engine.importing.term_cells import NO_LIMIT
from engine.messages import InputError, Message
from engine.model.fields import MOST_PERIODS
from engine.model.item import Item
from engine.model.sales import Sales
from engine.model.supplier import Supplier
from engine.tables.findings import Findings
from engine.terms.item_terms import SHEET_TERMS

_UNLIMITED = {"pack_size": 1}
_KEYS = {term.field: key for key, term in TERMS.items() if term.field}
_RIVALS = {_KEYS[a]: _KEYS[b] for pair in ALTERNATIVES for a, b in (pair, pair[::-1])}


def ways_to_give(terms: Mapping[str, Any]) -> dict[str, tuple[str, ...]]:
    """For each cost that an item must have, the terms that will do."""
    priced = ("selling_price", "lost_margin") if terms.get("lost_sales") else ()
    return {
        "order_cost": ("order_cost",),
        "holding_cost": ("holding_cost", "holding_percent"),
        "shortage_cost": ("shortage_cost", "in_stock", "fill_rate", *priced),
    }


def missing_costs(terms: Mapping[str, Any]) -> list[str]:
    return [key for key, ways in ways_to_give(terms).items() if terms.keys().isdisjoint(ways)]


def laid_over(below: Mapping[str, Any], above: Mapping[str, Any]) -> dict[str, Any]:
    """The terms `above`, and those `below` that they give in no form."""
    return {key: value for key, value in below.items() if _RIVALS.get(key) not in above} | dict(above)


def with_defaults(draft: Draft, defaults: Mapping[str, Any]) -> dict[str, Any]:
    own = draft.terms
    terms = laid_over(defaults, own)
    if own.get("distribution") == "poisson":
        terms = {key: value for key, value in terms.items() if key in own or key not in ("cv", "sd")}
    return terms


def new_item(draft: Draft, terms: Mapping[str, Any], horizon: int, findings: Findings) -> Item:
    """An item with only sales is left blank for `horizon` periods, to be forecast with the others."""
    forecast = [value or 0.0 for value in draft.forecast]
    fields: dict[str, Any] = {"id": draft.id, "demand": {"mean": forecast or [0.0] * horizon}}
    if not forecast:
        fields |= {"sales": {"drives_forecast": True}, "ending": "continue"}
    for path, value in _fields(draft, terms, None, findings).items():
        part, _, name = path.rpartition(".")
        (fields.setdefault(part, {}) if part else fields)[name] = value
    if "on_hand" not in fields:
        fields["assumed_stock"] = 0
    return with_past(Item(**fields), draft)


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
    item = with_past(with_values(item, fields), draft)
    # A forecast for some periods overrides the one made from sales. A whole one takes its place.
    whole = len(draft.forecast) >= len(old) and None not in draft.forecast
    if whole and is_driven(item):
        stale = {} if {"sd", "cv"} & draft.terms.keys() else {"demand.sd": None}
        item = with_values(driven_by_sales(item, False), stale)
    return item


def _fields(draft: Draft, given: Mapping[str, Any], old: Item | None, findings: Findings) -> dict[str, Any]:
    terms = {key: value for key, value in given.items() if key != "sell_by"}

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
    if terms.get("current_s") == terms.get("current_S") == 0:
        drop(Message("A min and a max of 0 are read as no rule."), "current_s", "current_S", "current_every")
    if not ((old and old.current_rule) or {"current_s", "current_S"} <= terms.keys()):
        lone = Message("A current rule needs both its min and its max, so this is not used.")
        drop(lone, "current_s", "current_S", "current_every")
    if "open_orders" in terms:
        lead_time = terms.get("lead_time", old.lead_time if old else 0)
        terms["open_orders"] = _open_orders(draft, terms["open_orders"], lead_time, findings)
    for key, value in terms.items():
        if key in draft.terms and TERMS[key].by_period and isinstance(value, list):
            terms[key] = _completed(key, value, draft, old, findings)
    fields = {
        TERMS[key].field: value for key, value in terms.items() if TERMS[key].field and value is not None
    }
    if (lots := lots_of(draft.terms)) is not None:
        fields["lots"] = lots
    return {key: _UNLIMITED.get(key) if value == NO_LIMIT else value for key, value in fields.items()}


def _open_orders(
    draft: Draft, given: list[dict[str, Any]], lead_time: int, findings: Findings
) -> list[dict[str, Any]]:
    orders = []
    for order in given:
        if "period" not in order:
            findings.warn(
                Message(
                    "An open order with no due date is taken to arrive one lead time after it was placed."
                )
                if "placed" in order
                else Message(
                    "An open order with no due date is taken to have been placed in the last period."
                ),
                draft.places.get("open_orders", draft.place),
            )
        period = order.get("period", max(1, order.get("placed", 0) + lead_time))
        late = min(max(1 - period, 0), MOST_PERIODS)
        orders.append(
            {"period": max(period, 1), "quantity": order["quantity"], "order": order["order"], "late": late}
        )
    return orders


def with_past(item: Item, draft: Draft) -> Item:
    """Periods that the sheet does not know keep what was known of them."""
    sales = item.sales or Sales()
    columns = {}
    for name, series in draft.past.items():
        old = getattr(sales, name)
        if old:
            pairs = zip_longest(reversed(series), reversed(old))
            series = [was if now is None else now for now, was in pairs][::-1]
        columns[name] = series[
            next((n for n, value in enumerate(series) if value is not None), len(series)) :
        ]
    item = item.edited(sales=sales.edited(**columns)) if columns else item
    if (end := draft.planned_through) is not None and last_recorded(item) < end:
        item = with_records(item, {"promotion": {end: 0.0}})
    return with_records(item, draft.promotions) if draft.promotions else item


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
    if value == NO_LIMIT or key == "sell_by":
        return None
    field = TERMS[key].field
    if key == "open_orders":
        field, value = (
            "min_order",
            next((o["quantity"] for o in value if fault_of("min_order", o["quantity"])), 0),
        )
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
            if field:
                with_values(probe, {field: entry})
            else:
                Supplier(id="-", **{SHEET_TERMS[key].key: entry})
    except InputError as error:
        return Message("{field}: {cause}", field=TERMS[key].label, cause=bare_cause(error))
    return None


def bare_cause(error: InputError) -> str:
    """The first problem, without the item and field that the model puts before it."""
    cause = error.problems[0]
    while isinstance(cause, Message) and (inner := cause.values.get("problem") or cause.values.get("cause")):
        cause = inner
    return cause
