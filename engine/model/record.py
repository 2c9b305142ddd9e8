"""The base of every scenario part: immutable, and checked whenever one is made."""

from typing import TYPE_CHECKING, Any, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from engine.messages import InputError
from engine.model.problems import describe

if TYPE_CHECKING:
    from pydantic._internal._model_construction import ModelMetaclass
else:
    ModelMetaclass = type(BaseModel)


class _Explaining(ModelMetaclass):
    # On the metaclass, because pydantic would call an overridden __init__ for nested parts too.
    def __call__(cls, /, **fields: Any) -> Any:
        try:
            return super().__call__(**fields)
        except ValidationError as error:
            raise InputError(*describe(error, cls, fields)) from None


class Record(BaseModel, metaclass=_Explaining):
    """Bad values raise `InputError`. Nested parts may be given as dictionaries."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    def edited(self, /, **changes: Any) -> Self:
        """A checked copy with some fields replaced."""
        return type(self)(**{**dict(self), **changes})
