"""A backtest as JSON for scripts, and as a table of its items for a spreadsheet."""

import io
import json
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from engine.backtesting.results import TRIED_NAMES, Backtest, PolicyResult, Tally, TriedPolicy
from engine.backtesting.verdict import suggested_policies, verdict
from engine.exporting.plan_csv import as_text, table_bytes
from engine.messages import Message

# By their names in JSON, with their headings and number formats.
FIGURES = {
    "cost": (Message("Running cost"), "#,##0.00"),
    "fill_rate": (Message("Fill rate"), "0.0%"),
    "in_stock": (Message("In stock"), "0.0%"),
    "stock_value": (Message("Stock value"), "#,##0.00"),
    "stock_units": (Message("Average stock"), "#,##0.0"),
    "orders": (Message("Orders"), "#,##0.0"),
}
# These come after all the columns of `FIGURES`.
LATER_FIGURES = {
    "extra_orders": (Message("Extra orders"), "#,##0.0"),
    "discounts": (Message("Price breaks saved"), "#,##0.00"),
    "wasted": (Message("Units wasted"), "#,##0.0"),
}


def backtest_bytes(found: Backtest, suffix: str, translate: Callable[[str], str] = str) -> bytes:
    """`suffix` is ".json", ".csv" or ".xlsx"."""
    if suffix == ".json":
        return (json.dumps(_as_json(found), allow_nan=False) + "\n").encode()
    if suffix == ".csv":
        header = ["id", "policy", *FIGURES, *(f"promised_{name}" for name in FIGURES), *LATER_FIGURES]
        return table_bytes([header, *([as_text(id), *rest] for id, *rest in _rows(found.items))])
    from engine.exporting.sheets import ExportColumn, new_book

    columns = [ExportColumn(Message("Item"), width=18), ExportColumn(Message("Policy"), width=16)]
    columns += [ExportColumn(title, format, 14) for title, format in FIGURES.values()]
    columns += [
        ExportColumn(Message("{figure}, predicted", figure=title), format, 14)
        for title, format in FIGURES.values()
    ]
    columns += [ExportColumn(title, format, 14) for title, format in LATER_FIGURES.values()]
    content, everything = io.BytesIO(), Message("All items")
    with new_book(content, translate) as book:
        for sheet, parts in (
            (Message("Totals"), {everything: found.totals()}),
            (Message("Items"), found.items),
            (Message("Suppliers"), found.suppliers),
        ):
            if parts:
                book.add_table(
                    sheet, columns, ([id, TRIED_NAMES[name], *rest] for id, name, *rest in _rows(parts))
                )
    return content.getvalue()


def _figures(tally: Tally, names: Iterable[str] = (*FIGURES, *LATER_FIGURES)) -> dict[str, float]:
    return {name: round(float(getattr(tally, name)), 6) for name in names}


def _rows(parts: dict[Any, dict[TriedPolicy, PolicyResult]]) -> Iterator[list[Any]]:
    for id, results in parts.items():
        for name, result in results.items():
            predicted = (
                _figures(result.predicted, FIGURES).values() if result.predicted else [None] * len(FIGURES)
            )
            achieved = list(_figures(result.achieved).values())
            yield [id, name, *achieved[: len(FIGURES)], *predicted, *achieved[len(FIGURES) :]]


def _as_json(found: Backtest) -> dict[str, Any]:
    def policies(results: dict[TriedPolicy, PolicyResult]) -> dict[str, Any]:
        return {
            name: _figures(result.achieved)
            | {"promised": result.predicted and _figures(result.predicted)}
            | (
                {"ordered": result.ordered}
                if result.ordered
                else {"costs": result.achieved.costs.round(6).tolist()}
            )
            for name, result in results.items()
        }

    return {
        "periods": found.periods,
        "start": found.calendar and str(found.calendar.start),
        "dates_held": found.dates_held,
        "window": found.window,
        "policies": policies(found.totals()),
        "verdict": verdict(found),
        "notes": found.notes,
        "items": [{"id": id, "policies": policies(results)} for id, results in found.items.items()],
        "suppliers": [{"id": id, "policies": policies(results)} for id, results in found.suppliers.items()],
        "left_out": found.left_out,
        "runs_by": found.runs_by,
        "suggested": [
            {"supplier": supplier, "item": item, "policy": policy}
            for (supplier, item), policy in suggested_policies(found).items()
        ],
    }
