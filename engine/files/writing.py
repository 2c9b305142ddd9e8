"""A scenario as the text of its file: one key to a line, and fields at their default left out."""

import json
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from pydantic import TypeAdapter

from engine.files import reading
from engine.files.order_pages import split_orders
from engine.messages import InputError, Message
from engine.model.closed_orders import OrderPage
from engine.model.fields import MOST_ITEMS
from engine.model.item import Item
from engine.model.past_periods import PastPeriods
from engine.model.purchasing import PurchaseOrder
from engine.model.scenario import FORMAT, Scenario

# A history up to this long is written period by period, for a person to read.
SHORT_HISTORY = 4
Part = Item | OrderPage | PurchaseOrder

_one_line = json.JSONEncoder(ensure_ascii=False).encode
_compact = TypeAdapter[Any](Any).dump_json


class ScenarioWriter:
    """Remembers the text of each item, order and page, so that after an edit it only encodes what changed."""

    def __init__(self) -> None:
        # By identity. Each part is kept too, so that no other can take its id.
        self._texts: dict[int, tuple[Part, bytes]] = {}

    def content(self, scenario: Scenario, pace: Callable[[], object] = lambda: None) -> bytes:
        """Raises InputError if it is too large. `pace` is called between parts, and may sleep or raise."""
        used: dict[int, tuple[Part, bytes]] = {}

        def texts(parts: Iterable[Part]) -> list[bytes]:
            found = []
            for part in parts:
                if (known := self._texts.get(id(part))) is None:
                    pace()
                    known = self._texts[id(part)] = (part, _text(part))
                used[id(part)] = known
                found.append(known[1])
            return found

        orders, closed = split_orders(scenario)
        lists = [orders, *((closed.products, *(page.received for page in closed.pages)) if closed else ())]
        if max(map(len, lists)) > MOST_ITEMS:
            raise _too_large(Message("a list of more than {limit:,} entries", limit=MOST_ITEMS))
        head = _head(scenario)
        suppliers = [_value(supplier) for supplier in head.pop("suppliers", ())]
        lines = {key: [_value(value)] for key, value in head.items()}
        purchasing = {key: [_value(value)] for key, value in head["purchasing"].items()}
        if orders:
            purchasing["orders"] = _list(texts(orders))
        if closed:
            tables = {"products": [_compact(closed.products)], "places": [_compact(closed.places)]}
            purchasing["closed_orders"] = _group(tables | {"pages": _list(texts(closed.pages))})
        lines["purchasing"] = _group(purchasing)
        if suppliers:
            lines["suppliers"] = _list(suppliers)
        lines["items"] = _list(texts(scenario.items))
        if not purchasing:
            del lines["purchasing"]
        elif closed:
            # Last, so that a person finds the items before pages of figures.
            lines["purchasing"] = lines.pop("purchasing")
        self._texts = used
        return _joined(lines)


def _head(scenario: Scenario) -> dict[str, Any]:
    """All but the items and orders. `purchasing` is there even if it is empty."""
    fields: dict[str, Any] = {"format": FORMAT}
    for key, value in scenario:
        if key == "purchasing":
            fields[key] = value.model_dump(mode="json", exclude_defaults=True, exclude={"orders"})
        elif key == "calendar" and value:
            fields[key] = value.model_dump(mode="json", exclude_none=True)
        elif key != "items":
            fields |= scenario.model_dump(mode="json", exclude_defaults=True, include={key})
    return fields


def _joined(lines: dict[str, list[bytes]]) -> bytes:
    """In one step, since each copy of a large file's text would hold up the window."""
    pieces = _group(lines, b"{\n  ", b",\n  ", b"\n}\n")
    if sum(map(len, pieces)) > reading.MOST_BYTES:
        raise _too_large(Message("more than {limit} MB", limit=reading.MOST_BYTES // 10**6))
    return b"".join(pieces)


def _too_large(excess: Message) -> InputError:
    return InputError(
        Message(
            "The file would hold {excess}, and could not be opened again. Split the items over several "
            "scenarios.",
            excess=excess,
        )
    )


def _group(
    fields: dict[str, list[bytes]], start: bytes = b"{", between: bytes = b", ", end: bytes = b"}"
) -> list[bytes]:
    pieces = [piece for key, value in fields.items() for piece in (between, _pair(key, b""), *value)]
    return [start, *pieces[1:], end]


def _list(entries: list[bytes]) -> list[bytes]:
    pieces = [piece for entry in entries for piece in (b",\n    ", entry)]
    return [b"[\n    ", *pieces[1:], b"\n  ]"]


def _text(part: Part) -> bytes:
    if isinstance(part, OrderPage):
        return part.model_dump_json().encode()
    if isinstance(part, PurchaseOrder):
        return _value(part.model_dump(mode="json", exclude_defaults=True))
    fields = part.model_dump(exclude_defaults=True, exclude={"history"})
    if part.history:
        fields["history"] = _history(part.history)
    pairs = (_pair(key, _value(fields[key])) for key in Item.model_fields if key in fields)
    return b"{\n      " + b",\n      ".join(pairs) + b"\n    }"


def _history(history: PastPeriods) -> Any:
    """Without the sales that `sales.sold` has."""
    if len(history) <= SHORT_HISTORY:
        return [past.model_dump(exclude_defaults=True) for past in replace(history, sold=())]
    columns = {
        "forecast": history.forecast,
        "sd": history.sd if history.sd.count(None) < len(history) else (),
        "actual": history.unlisted,
        "ordered": history.ordered if any(history.ordered) else (),
    }
    return {name: column for name, column in columns.items() if column}


def _pair(key: str, value: bytes) -> bytes:
    return b'"%b": %b' % (key.encode(), value)


def _value(value: Any) -> bytes:
    """On one line, with 20 for 20.0."""
    if isinstance(value, dict):
        return b"{" + b", ".join(_pair(key, _value(entry)) for key, entry in value.items()) + b"}"
    if isinstance(value, list | tuple):
        if set(map(type, value)) <= {int, float, type(None)}:
            return _compact(value).replace(b".0]", b"]").replace(b".0,", b",").replace(b",", b", ")
        return b"[" + b", ".join(map(_value, value)) + b"]"
    return _one_line(int(value) if isinstance(value, float) and value.is_integer() else value).encode()
