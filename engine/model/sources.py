"""Where the firm's exports come from, remembered for the next update."""

import re
from collections.abc import Mapping
from typing import Annotated, Literal, Self, get_args
from urllib.parse import unquote_plus

from pydantic import AfterValidator, Field, model_validator

from engine.messages import InputError, Message
from engine.model import fields as f
from engine.model.record import Record

Kind = Literal["sales", "stock", "orders"]
KINDS: tuple[Kind, ...] = get_args(Kind)
PASSWORD_VARIABLE = "RESTOCK_DATABASE_PASSWORD"

_AFTER_USER = re.compile(r"://[^:/]*:[^@]*@")
_AS_OPTION = re.compile(r"(pwd|pass(w(or)?d)?|secret|token)\d*\s*=", re.IGNORECASE)


def _without_password(url: str) -> str:
    if _AFTER_USER.search(url) or _AS_OPTION.search(unquote_plus(unquote_plus(url))):
        raise InputError(
            Message(
                "The address holds a password, which is never saved in a scenario. Take it out, and keep it "
                "in the system's keyring or in the variable {variable}.",
                variable=PASSWORD_VARIABLE,
            )
        )
    return url


class Source(Record):
    """A file, the newest file of a pattern, or a query. Paths start from the scenario's folder."""

    file: f.Id | None = None
    # `*` stands for any text, and `?` for one character.
    pattern: f.Id | None = None
    # A SQLAlchemy URL.
    database: Annotated[f.Id, AfterValidator(_without_password)] | None = None
    query: Annotated[str, Field(strict=True, min_length=1, max_length=50_000)] | None = None

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        places = [place for place in (self.file, self.pattern, self.database) if place]
        if len(places) != 1 or bool(self.database) != bool(self.query):
            raise InputError(Message("give a file, a pattern, or a database with a query"))
        if "\0" in places[0]:
            raise InputError(Message("holds a null character"))
        return self


class Sources(Record):
    sales: Source | None = None
    stock: Source | None = None
    orders: Source | None = None

    def by_kind(self) -> dict[Kind, Source]:
        return {kind: source for kind in KINDS if (source := getattr(self, kind))}

    def replaced(self, given: Mapping[Kind, Source | None]) -> "Sources":
        return self.edited(**{str(kind): source for kind, source in given.items()})
