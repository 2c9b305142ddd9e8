"""The scenario file: UTF-8 JSON that a person can read and edit."""

import gc
import json
import os
import reprlib
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from pydantic import ValidationError

from engine.files.atomic import write_atomically
from engine.files.order_pages import with_orders_packed
from engine.files.reading import decode, marked_encoding, read_bytes
from engine.files.writing import ScenarioWriter
from engine.messages import InputError, Message
from engine.model.closed_orders import Paged
from engine.model.fields import MOST_ITEMS
from engine.model.item import Item
from engine.model.past_periods import PastColumns
from engine.model.problems import MOST_PROBLEMS
from engine.model.record import Record
from engine.model.scenario import FORMAT, Scenario
from engine.model.supplier import Supplier

# UPGRADES[n] turns the contents of a format n file into those of format n + 1.
UPGRADES: dict[int, Callable[[dict[str, Any]], dict[str, Any]]] = {
    # Formats 2 and 3 only add keys, and other ways to write the past.
    1: lambda data: {**data, "format": 2},
    2: lambda data: {**data, "format": 3},
}

_MOST_KEYS = 1_000


def load_scenario(path: str | os.PathLike[str]) -> Scenario:
    """Raises InputError for a file that is bad or cannot be read."""
    return parse_scenario(read_bytes(path))


def save_scenario(scenario: Scenario, path: str | os.PathLike[str]) -> None:
    """Raises OSError, or InputError if it is too large, and then leaves the old file as it was."""
    write_atomically(path, scenario_bytes(scenario))


@contextmanager
def _without_collecting() -> Iterator[None]:
    """Reading makes no cycles, and the collector would walk its millions of figures again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_without_collecting()
def parse_scenario(content: bytes) -> Scenario:
    too_long: list[Message] = []
    data = _upgraded(_parse_json(content, too_long))
    for key, model in (("items", Item), ("suppliers", Supplier)):
        if isinstance(data.get(key), list):
            data[key] = _checked(model, data[key])
    scenario = Scenario(**data)
    if too_long:
        raise InputError(too_long[0])
    return with_orders_packed(scenario)


def scenario_bytes(scenario: Scenario) -> bytes:
    return ScenarioWriter().content(scenario)


def json_schema() -> dict[str, Any]:
    """The model's, with the columns that only a file has."""
    schema = Scenario.model_json_schema()
    del schema["properties"]["format"]["default"]
    schema["required"].insert(0, "format")
    paged = Paged.model_json_schema()
    schema["$defs"]["Purchasing"]["properties"] |= paged["properties"]
    schema["$defs"] |= paged["$defs"] | {"PastColumns": PastColumns.model_json_schema()}
    item = schema["$defs"]["Item"]["properties"]
    item["history"] = {"anyOf": [item["history"], {"$ref": "#/$defs/PastColumns"}]}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def _parse_json(content: bytes, too_long: list[Message]) -> dict[str, Any]:
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError(Message("This is a workbook, not a scenario file. Import it instead."))
    text = decode(content, marked_encoding(content) or "utf-8").rstrip("\x00\x1a \t\r\n")
    if not text:
        raise InputError(Message("The file is empty"))
    if not text.lstrip().startswith("{"):
        raise InputError(Message("This is not a scenario file: it does not begin with a brace"))
    try:
        return json.loads(text, object_pairs_hook=lambda pairs: _group(pairs, too_long))
    except json.JSONDecodeError as error:
        raise InputError(_syntax_problem(error)) from None
    except RecursionError:
        raise InputError(Message("The file's brackets are nested too deeply for a scenario")) from None
    except InputError:
        raise
    except ValueError:
        raise InputError(Message("The file holds a number with too many digits")) from None


def _syntax_problem(error: json.JSONDecodeError) -> Message:
    rest = error.doc[error.pos :]
    if error.msg != "Extra data" and ("}" not in rest or error.msg.startswith("Unterminated")):
        return Message("The file is cut off: it ends unfinished on line {line}", line=error.lineno)
    place = {"line": error.lineno, "column": error.colno}
    if rest.startswith(",") or (rest[0] in "]}" and error.doc[: error.pos].rstrip().endswith(",")):
        return Message("Line {line}, column {column}: there is one comma too many", **place)
    return Message(
        "Line {line}, column {column}: this is not valid JSON near “{text}” ({reason})",
        text=rest[:20].split("\n")[0].strip(),
        reason=error.msg,
        **place,
    )


def _group(pairs: list[tuple[str, Any]], too_long: list[Message]) -> dict[str, Any]:
    """Refuses repeated keys, and sizes that it would take minutes to find every fault in.

    An endless list of values is cut and noted in `too_long`, so that its field can name its item and limit.
    """
    if len(pairs) > _MOST_KEYS:
        raise InputError(Message("This is not a scenario file: a group has {count:,} keys", count=len(pairs)))
    for key, value in pairs:
        if isinstance(value, list) and len(value) > MOST_ITEMS:
            cause = Message("is longer than the limit of {limit:,}", limit=MOST_ITEMS)
            too_long.append(Message("{field}: {cause}", field=_printable(key), cause=cause))
            if key in ("items", "suppliers"):
                raise InputError(too_long[-1])
            del value[MOST_ITEMS:]
    fields = dict(pairs)
    if len(fields) == len(pairs):
        return fields
    key = _printable(Counter(key for key, _ in pairs).most_common(1)[0][0])
    if isinstance(fields.get("id"), str):
        raise InputError(
            Message("“{id}”: the key “{key}” is given twice", id=_printable(fields["id"]), key=key)
        )
    values = [reprlib.repr(value) for name, value in pairs if _printable(name) == key]
    raise InputError(
        Message(
            "The key “{key}” is given twice: as {first} and as {second}",
            key=key,
            first=values[0],
            second=values[1],
        )
    )


def _printable(text: str) -> str:
    return text[:60].encode(errors="replace").decode()


def _upgraded(data: dict[str, Any]) -> dict[str, Any]:
    if "format" not in data:
        raise InputError(Message('format: is missing. A scenario file holds "format": {now}.', now=FORMAT))
    found = data["format"]
    if isinstance(found, float) and found.is_integer():
        found = int(found)
    if type(found) is not int or found < 1:
        raise InputError(
            Message("format: must be a whole number from 1, not {value}", value=reprlib.repr(found))
        )
    if found > FORMAT:
        raise InputError(
            Message(
                "This file has the newer format {found}, and this Restock reads up to format {known}. "
                "Update Restock to open it.",
                found=reprlib.repr(found),
                known=FORMAT,
            )
        )
    for step in range(found, FORMAT):
        data = UPGRADES[step](data)
    return {**data, "format": FORMAT}


def _checked(model: type[Record], entries: list[Any]) -> list[Any]:
    """Items or suppliers, with bad entries left for `Scenario` to describe.

    Stops at the first few bad ones: describing millions of bad values would take gigabytes.
    """
    parts, failures = [], 0
    for entry in entries:
        try:
            parts.append(model.model_validate(entry))
        except ValidationError:
            parts.append(entry)
            failures += 1
            if failures > MOST_PROBLEMS:
                break
    return parts
