"""An item's plans in a form that is small to pickle and quick to load, for workers and the disk cache."""

from collections.abc import Iterable
from dataclasses import fields
from operator import attrgetter
from typing import Any

import numpy as np

from engine.model.plan import Floats, Plan

_ARRAYS = tuple(field.name for field in fields(Plan) if field.type is Floats)
_OTHERS = tuple(field.name for field in fields(Plan) if field.type is not Floats)
_NAMES = _OTHERS + _ARRAYS

# Each plan's other fields and the number of its block, and the blocks, which have a row for each array.
Packed = tuple[list[tuple[tuple[Any, ...], int]], list[Floats]]


def packed(plans: Iterable[Plan]) -> Packed:
    """Plans that share their arrays share a block, as hybrid does with min-max where reviews are free."""
    numbers: dict[tuple[int, ...], int] = {}
    blocks: list[Floats] = []
    entries = []
    for plan in plans:
        arrays = attrgetter(*_ARRAYS)(plan)
        number = numbers.setdefault(tuple(map(id, arrays)), len(blocks))
        if number == len(blocks):
            blocks.append(np.array(arrays, float))
        entries.append((attrgetter(*_OTHERS)(plan), number))
    return entries, blocks


def unpacked(packing: Packed) -> list[Plan]:
    entries, blocks = packing
    rows, plans = [tuple(block) for block in blocks], []
    for others, number in entries:
        # A frozen dataclass's own constructor would take as long as all the rest.
        plans.append(plan := object.__new__(Plan))
        vars(plan).update(zip(_NAMES, others + rows[number], strict=True))
    return plans
