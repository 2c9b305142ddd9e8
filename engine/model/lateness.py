"""How late deliveries come: the chances of 0, 1, 2, ... periods after the lead time."""

from typing import Annotated

from pydantic import AfterValidator, Field

from engine.messages import InputError, Message

LONGEST_DELAY = 120
# Three thirds are typed as 0.33 each.
ROUNDING = 0.0101


def _whole(chances: tuple[float, ...]) -> tuple[float, ...]:
    if chances and abs(sum(chances) - 1) > ROUNDING:
        raise InputError(Message("the chances add up to {total:g}, and not to 1", total=sum(chances)))
    return chances


Delays = Annotated[
    tuple[Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=1)], ...],
    Field(max_length=LONGEST_DELAY + 1),
    AfterValidator(_whole),
]


def longest_delay(delays: tuple[float, ...]) -> int:
    return max((late for late, chance in enumerate(delays) if chance), default=0)


def mean_delay(delays: tuple[float, ...]) -> float:
    return sum(late * chance for late, chance in enumerate(delays)) / (sum(delays) or 1)
