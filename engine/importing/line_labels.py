"""The few values that a column repeats, each with its lines and units."""

import math

from engine.importing.columns import Column
from engine.importing.headers import is_total
from engine.importing.layout import LineLabel
from engine.messages import Message, joined
from engine.model.plan import Floats
from engine.tables.sheet import Cell, excerpt

MOST_LABELS = 30


def labels_of(column: Column, units: Floats) -> list[LineLabel]:
    """Its values on the lines that have a quantity, the commonest first, as yet without an effect."""
    totals: dict[Cell, list[float]] = {cell: [0, 0.0] for cell, _ in column.counts.most_common()}
    for cell, quantity in zip(column.cells, units.tolist(), strict=True):
        if not math.isnan(quantity) and (total := totals.get(cell)):
            total[0] += 1
            total[1] += quantity
    return [
        LineLabel(column.index, cell, None, int(lines), total)
        for cell, (lines, total) in totals.items()
        if lines and not is_total(cell)
    ]


def with_totals(labels: list[LineLabel]) -> str:
    return joined(
        Message(
            "{label} (lines: {lines:,}, units: {units:,.10g})",
            label=excerpt(at.label),
            lines=at.lines,
            units=at.units,
        )
        for at in labels[:12]
    )
