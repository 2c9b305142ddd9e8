"""Turns pydantic's validation errors into messages that name the item, the field and the cause."""

import difflib
import reprlib
import typing
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import BaseModel, ValidationError

from engine.messages import InputError, Message

MOST_PROBLEMS = 10
Path = list[str | int]


def describe(error: ValidationError, root: Any, data: Mapping[str, Any]) -> list[Message]:
    details = error.errors(include_url=False)
    # A list whose entries were refused is also reported as too short, which would only mislead.
    details = [d for d in details if not (d["type"] == "too_short" and len(d["input"]) > 0)]
    problems = []
    for detail in details[:MOST_PROBLEMS]:
        path = [part for part in detail["loc"] if part not in ("<one>", "<list>")]
        problems += [_placed(cause, path, root, data) for cause in _causes(detail, path, root)]
    if len(details) > MOST_PROBLEMS:
        problems.append(Message("… and {count} more", count=len(details) - MOST_PROBLEMS))
    return problems


def _placed(cause: str, path: Path, root: Any, data: Mapping[str, Any]) -> Message:
    kind, name = root.__name__, data.get("id")
    if len(path) > 1 and path[0] in ("items", "suppliers") and isinstance(path[1], int):
        entries = data[str(path[0])]
        entry = entries[path[1]] if isinstance(entries, list | tuple) else None
        name = entry.get("id") if isinstance(entry, dict) else None
        kind = "Item" if path[0] == "items" else "Supplier"
        name = name if isinstance(name, str) and name else f"#{path[1] + 1}"
        path = path[2:]
    field: str = ".".join(part[:60] for part in path if isinstance(part, str))
    for entry_number in (part + 1 for part in path if isinstance(part, int)):
        field = Message("{field}, entry {number}", field=field, number=entry_number)
    text = Message("{field}: {cause}", field=field, cause=cause) if field else cause
    if kind == "Item" and name:
        return Message("Item “{item}”: {problem}", item=str(name)[:60], problem=text)
    if kind == "Supplier" and name:
        return Message("Supplier “{supplier}”: {problem}", supplier=str(name)[:60], problem=text)
    return text if isinstance(text, Message) else Message("{problem}", problem=text)


def _causes(detail: Mapping[str, Any], path: Path, root: Any) -> tuple[str, ...]:
    context = detail.get("ctx", {})
    if isinstance(context.get("error"), InputError):
        return tuple(context["error"].problems)
    if detail["type"] == "extra_forbidden":
        nearest = difflib.get_close_matches(str(path[-1]).lower(), _known_keys(root, path[:-1]), 1, 0)
        return (Message("unknown key. Did you mean “{key}”?", key=nearest[0]),)
    return (_cause(detail, context),)


def _cause(detail: Mapping[str, Any], context: Mapping[str, Any]) -> Message:
    value = reprlib.repr(detail["input"])
    limit = next((context[key] for key in ("ge", "gt", "le", "lt", "max_length") if key in context), 0)
    limit = int(limit) if limit == int(limit) else limit
    match detail["type"]:
        case "missing":
            return Message("is missing")
        case "greater_than_equal":
            return Message("must be at least {limit:,}, not {value}", limit=limit, value=value)
        case "greater_than":
            return Message("must be above {limit:,}, not {value}", limit=limit, value=value)
        case "less_than_equal":
            return Message("must be at most {limit:,}, not {value}", limit=limit, value=value)
        case "less_than":
            return Message("must be below {limit:,}, not {value}", limit=limit, value=value)
        case "float_type" | "finite_number":
            return Message("must be a finite number, not {value}", value=value)
        case "int_type":
            return Message("must be a whole number, not {value}", value=value)
        case "string_type" | "string_unicode":
            return Message("must be text in quotes, not {value}", value=value)
        case "bool_type":
            return Message("must be true or false, not {value}", value=value)
        case "tuple_type":
            return Message("must be a list, not {value}", value=value)
        case "model_type":
            return Message("must be a group of keys in braces, not {value}", value=value)
        case "literal_error":
            choices = context["expected"].replace(" or ", ", ")
            return Message("must be one of {choices}, not {value}", choices=choices, value=value)
        case "too_short" | "string_too_short":
            return Message("must not be empty")
        case "too_long" | "string_too_long":
            return Message("is longer than the limit of {limit:,}", limit=limit)
    return Message("{value} is not valid ({reason})", value=value, reason=detail["msg"])


def _known_keys(model: Any, path: Path) -> list[str]:
    for part in path:
        if isinstance(part, str):
            model = next(_models_in(model.model_fields[part].annotation))
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in typing.get_args(annotation):
        yield from _models_in(argument)
