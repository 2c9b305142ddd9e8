"""Keeps a planner's corrections in the scenario, and applies them to the next sheet with the same headers."""

from dataclasses import replace
from typing import Any

from engine.importing.captions import is_period, periods_and_captions
from engine.importing.choosing import detect_layout
from engine.importing.header_row import find_header_row
from engine.importing.layout import Layout, column_named, label_key
from engine.importing.meanings import PAST_ROLES, SERIES_ROLES
from engine.importing.roles import lie_in_the_past
from engine.messages import InputError, Message
from engine.model.mapping import Effect, SheetMapping
from engine.model.scenario import MOST_MAPPINGS, Scenario
from engine.tables.findings import Findings
from engine.tables.options import ImportOptions
from engine.tables.sheet import Cell, Row, Sheet, column_name, folded, text_of

_PLAIN = [name for name in SheetMapping.model_fields if name not in ("headers", "columns", "rows", "lines")]


def recalled(
    sheet: Sheet, options: ImportOptions, into: Scenario | None, findings: Findings
) -> ImportOptions:
    """The options, with what was remembered wherever they say nothing."""
    if into is None or not into.mappings:
        return options
    found = find_header_row(sheet)
    for mapping in reversed(into.mappings):
        top = mapping.header_row
        row = found if top is None else top - 1 if 0 < top <= len(sheet.rows) else None
        if mapping.headers != _signature(sheet, row) or options.role not in (
            None,
            mapping.role or options.role,
        ):
            continue
        if options.header_row not in (None, top) or options.layout not in (
            None,
            mapping.layout or options.layout,
        ):
            continue
        values: dict[str, Any] = {
            name: getattr(mapping, name) for name in _PLAIN if getattr(options, name) is None
        }
        try:
            header = periods_and_captions(sheet, row)[0]
            columns = {
                column_named(header, name): key for name, key in (*mapping.columns, *options.columns.items())
            }
            taken = set(options.columns.values()) - {"ignore", "forecast"}
            own = {column_named(header, name) for name in options.columns}
            columns = {column: key for column, key in columns.items() if column in own or key not in taken}
            rows = mapping.rows or None if options.rows is None else options.rows
            merged = replace(
                options, **values, columns=columns, rows=rows, lines=(*mapping.lines, *options.lines)
            )
            # A sheet of sales and one of forecasts may differ in nothing but their dates.
            past = lie_in_the_past(detect_layout(sheet, merged, into).period_cells(sheet), into)
        except InputError:
            continue
        if (
            options.role is None
            and mapping.role in SERIES_ROLES
            and past not in (None, mapping.role in PAST_ROLES)
        ):
            continue
        if mapping.columns or replace(merged, columns=options.columns) != options:
            findings.warn(Message("The sheet is read as the last one with these headers was."))
        return merged
    return options


def remembered(scenario: Scenario, sheet: Sheet, layout: Layout, options: ImportOptions) -> Scenario:
    values = {name: value for name in _PLAIN if (value := getattr(options, name)) is not None}
    if layout.sign != "plus":
        values["sign"] = layout.sign
    # A week in which an item sells only in boxes does not show that they are its packs.
    lines: dict[tuple[int, str], tuple[Cell, Effect]] = {
        (at.column, at.key): (at.label, "pack") for at in layout.labels if at.effect == "pack"
    }
    for name, label, effect in options.lines:
        lines[column_named(layout.header, name), label_key(label)] = label, effect
    if (
        layout.guess == (layout.role, True)
        and values.keys() <= {"role"}
        and not (options.columns or options.rows or lines)
    ):
        return scenario
    headers = _signature(sheet, layout.header_row)
    if not headers or len(headers) > 1_000 or len(layout.chosen) > 1_000:
        return scenario
    mapping = SheetMapping(
        headers=headers,
        columns=[
            (_name(layout.header, column), layout.meanings[column])
            for column in sorted(layout.chosen | layout.contested)
        ],
        lines=[
            (_name(layout.header, column), text_of(label)[:200], effect)
            for (column, _), (label, effect) in lines.items()
        ][:1_000],
        rows=[
            (_name(layout.header, column_named(layout.header, name)), label)
            for name, label in options.rows or ()
        ],
        **values | {"role": layout.role},
    )
    others = [
        m
        for m in scenario.mappings
        if (m.headers, m.role in PAST_ROLES) != (headers, mapping.role in PAST_ROLES)
    ]
    mappings = scenario.mappings if mapping in scenario.mappings else (*others, mapping)[-MOST_MAPPINGS:]
    return scenario.model_copy(update={"mappings": mappings})


def _signature(sheet: Sheet, header_row: int | None) -> tuple[str, ...]:
    if header_row is None:
        return ()
    header, captions = periods_and_captions(sheet, header_row)
    named = (caption if is_period(cell) else cell for cell, caption in zip(header, captions, strict=True))
    periods = ("<periods>",) if any(map(is_period, header)) else ()
    return (*sorted({folded(cell) for cell in named if cell != ""}), *periods)


def _name(header: Row, column: int) -> str:
    """By its header, so that it is found again if it moves, unless that is a date or not its own."""
    cell = header[column]
    is_own = (
        cell != "" and not is_period(cell) and [folded(other) for other in header].count(folded(cell)) == 1
    )
    return text_of(cell)[:200] if is_own else column_name(column)
