"""The rows of a table that hold data: not the empty ones, the totals or a repeated header."""

import math
import re
from collections.abc import Container
from contextlib import suppress
from functools import lru_cache

from engine.importing.headers import is_total, mentions_total
from engine.importing.layout import Layout
from engine.importing.meanings import MEANINGS
from engine.messages import InputError, Message
from engine.tables.findings import Findings, refusal
from engine.tables.labels import any_label
from engine.tables.sheet import Cell, Sheet, is_blank
from engine.tables.values import Numbers, is_number

TOTAL_LEFT_OUT = Message("A total is left out.")


def data_rows(
    sheet: Sheet, layout: Layout, numbers: Numbers, findings: Findings, kept_by: Container[int] = ()
) -> list[int]:
    """`kept_by` has the columns by whose labels the planner chooses rows, who may well want the totals."""
    keys = [column for column, key in enumerate(layout.meanings) if key in ("id", "period", "name")]
    first = next((column for column, cell in enumerate(layout.header) if cell != ""), 0)
    # A "Total" in the first column counts where the row has no id of its own.
    unnamed = [column for column in keys if layout.meanings[column] != "name"]
    # Such as a store or a customer, where "Total" stands for all of them.
    labels = [
        column.index
        for column in layout.surveyed
        if layout.meanings[column.index] in ("ignore", "location", "status")
        and column.holds == "text"
        and not column.speaks_of("brand")
        and column.index not in kept_by
    ]
    rows: list[int] = []
    for index in layout.body:
        row = sheet.rows[index]
        if index % 4096 == 0:
            findings.stop_if_cancelled()
        if is_blank(row):
            continue
        if layout.top and row == sheet.rows[layout.top - 1]:
            findings.leave_out(Message("The header again"), index)
            continue
        looked_at = unnamed if unnamed and row[unnamed[0]] != "" else [*keys, first, 0]
        column = next((column for column in looked_at if _mentions_total(row[column])), None)
        if column is not None and _is_total_row(sheet, layout, numbers, rows, index, column):
            findings.warn(TOTAL_LEFT_OUT, (index, column))
        elif totalled := [column for column in labels if _is_total(row[column])]:
            findings.warn(TOTAL_LEFT_OUT, (index, totalled[0]))
        else:
            rows.append(index)
    if layout.shape == "down" and (groups := _group_rows(sheet, layout, numbers, rows)):
        findings.warn(
            Message("The row is the sum of the rows beside it, and is left out as a subtotal."),
            *((index, layout.column("id") or 0) for index in sorted(groups)),
        )
        rows = [index for index in rows if index not in groups]
    findings.leave_out(Message("A total"), *set(layout.body).difference(rows))
    _check_lengths(sheet, layout, rows, findings)
    return rows


@lru_cache(maxsize=4096)
def _mentions_total(cell: Cell) -> bool:
    return mentions_total(cell) and not re.search(
        r"[a-z][-_]|[-_][a-z]|\d[a-z]", str(cell).lower().replace("sub-", "")
    )


_is_total = lru_cache(maxsize=4096)(is_total)


def _group_rows(sheet: Sheet, layout: Layout, numbers: Numbers, rows: list[int]) -> set[int]:
    """A pivot table's group rows: all the rows fall into groups, each with its sum above it or each below."""
    columns = layout.columns("forecast")

    def figures(index: int) -> list[float]:
        return [numbers.read(sheet.rows[index][column], (index, column)) or 0 for column in columns]

    for order in (rows, rows[::-1]) if len(columns) > 1 and len(rows) > 4 else ():
        sums, left = [], [0.0]
        with suppress(InputError):
            for index in order:
                if not any(abs(value) > 1e-6 for value in left):
                    sums.append(index)
                    left = figures(index)
                elif (
                    min(left := [rest - part for rest, part in zip(left, figures(index), strict=True)])
                    < -1e-6
                ):
                    break
            else:
                if (
                    not any(abs(value) > 1e-6 for value in left)
                    and len(sums) > 1
                    and len(rows) > 2 * len(sums)
                ):
                    return set(sums)
    return set()


def _is_total_row(
    sheet: Sheet, layout: Layout, numbers: Numbers, above: list[int], index: int, column: int
) -> bool:
    row, period = sheet.rows[index], layout.column("period")
    if is_total(row[column]) or layout.meanings[column] != "id":
        return True
    if period is not None and not any_label(row[period]):
        return True
    # "Mill total" is a total, and "Total Care" an item: only the first equals the sum of rows above it.
    columns = layout.columns("forecast") or layout.columns("on_hand")

    def sum_of(number: int) -> float:
        return sum(numbers.read(sheet.rows[number][c], (number, c)) or 0 for c in columns)

    try:
        total, running = sum_of(index), 0.0
        for earlier in reversed(above):
            running += sum_of(earlier)
            if total and math.isclose(running, total, rel_tol=1e-6):
                return True
            if running >= total:
                break
    except InputError:
        pass
    return False


def _check_lengths(sheet: Sheet, layout: Layout, rows: list[int], findings: Findings) -> None:
    """A line of text with too many cells has a stray separator, which moves every cell after it."""
    if sheet.lengths is None or layout.header_row is None or not rows:
        return
    length = sheet.lengths[layout.header_row]
    longer = [
        index for index in rows if sheet.lengths[index] > length and not is_blank(sheet.rows[index][length:])
    ]
    if moved := [index for index in longer if any(map(is_number, sheet.rows[index][length:]))]:
        if any(key != "ignore" for key in layout.meanings[length:]):
            return
        if sheet.separator == "," or len(moved) < len(rows):
            raise refusal(
                Message(
                    "The row has more cells than the header. A number or text with “{separator}” in it "
                    "must be in quotation marks.",
                    separator=sheet.separator,
                ),
                *((index, length) for index in moved),
            )
    last = rows[-1]
    if len(rows) > 1 and sheet.lengths[last] < length == min(sheet.lengths[index] for index in rows[:-1]):
        lacking = [
            key for key in layout.meanings[sheet.lengths[last] :] if key in MEANINGS and key != "ignore"
        ]
        if lacking and sheet.lengths[last] > 1:
            findings.warn(
                Message("The last row is short: the file may be cut off."), (last, sheet.lengths[last])
            )
