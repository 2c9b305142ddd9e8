"""Keeps the first release's `Plan(...)` working. The second put new fields among its arguments."""

from collections.abc import Callable
from functools import wraps
from numbers import Real
from typing import Any

import numpy as np

_ARGUMENTS = """
    policy table costs fill_rate order_probability expected_order order_sd expected_demand expected_stock
    stock_low stock_high opening_stock opening_low opening_high in_stock method lower_bound extended_cost
    extended_bound cost_error grid_step model_objective meets_target
""".split()  # noqa: SIM905
_REQUIRED = _ARGUMENTS[: _ARGUMENTS.index("method")]
_ADDED_ARRAYS = ("expected_spend", "expected_served", "expected_shortage", "expected_on_hand")
# The default of a field that `complete` fills in or asks for.
NOT_GIVEN: Any = None


def in_either_order(init: Callable[..., None]) -> Callable[..., None]:
    """The fourth argument tells the releases apart: it was the fill rate, and is now a split of costs."""

    @wraps(init)
    def either(plan: Any, *values: Any, **named: Any) -> None:
        if len(values) > 3 and isinstance(values[3], Real):
            init(plan, **dict(zip(_ARGUMENTS, values, strict=False)), **named)
        else:
            init(plan, *values, **named)

    return either


def complete(fields: dict[str, Any]) -> None:
    """Fills in the fields that the first release lacked. A figure that cannot be known is NaN."""
    if missing := [name for name in _REQUIRED if fields[name] is NOT_GIVEN]:
        raise TypeError(f"Plan() is missing {', '.join(missing)}")
    for name, stand_in in (("running", "costs"), ("reachable_fill_rate", "fill_rate")):
        if fields[name] is NOT_GIVEN:
            fields[name] = fields[stand_in]
    for name in _ADDED_ARRAYS:
        if fields[name] is NOT_GIVEN:
            fields[name] = np.full(len(fields["in_stock"]), np.nan)
