"""A backtest as JSON for scripts, and as a table of its items for a spreadsheet."""

import io
import json
from collections.abc import Callable, Iterator
from typing import Any

from engine.backtest.results import CONTENDER_NAMES, Backtest, Contender, Showing, Tally, verdict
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


def backtest_bytes(found: Backtest, suffix: str, translate: Callable[[str], str] = str) -> bytes:
    """`suffix` is ".json", ".csv" or ".xlsx"."""
    if suffix == ".json":
        return (json.dumps(_as_json(found), allow_nan=False) + "\n").encode()
    if suffix == ".csv":
        header = ["id", "policy", *FIGURES, *(f"promised_{name}" for name in FIGURES)]
        return table_bytes([header, *([as_text(id), *rest] for id, *rest in _rows(found.items))])
    from engine.exporting.sheets import ExportColumn, new_book

    columns = [ExportColumn(Message("Item"), width=18), ExportColumn(Message("Policy"), width=16)]
    columns += [ExportColumn(title, format, 14) for title, format in FIGURES.values()]
    columns += [
        ExportColumn(Message("{figure}, promised", figure=title), format, 14)
        for title, format in FIGURES.values()
    ]
    content, everything = io.BytesIO(), Message("All items")
    with new_book(content, translate) as book:
        for sheet, parts in (
            (Message("Totals"), {everything: found.totals()}),
            (Message("Items"), found.items),
            (Message("Suppliers"), found.suppliers),
        ):
            if parts:
                book.add_table(
                    sheet, columns, ([id, CONTENDER_NAMES[name], *rest] for id, name, *rest in _rows(parts))
                )
    return content.getvalue()


def _figures(tally: Tally) -> dict[str, float]:
    return {name: round(float(getattr(tally, name)), 6) for name in FIGURES}


def _rows(parts: dict[Any, dict[Contender, Showing]]) -> Iterator[list[Any]]:
    for id, showings in parts.items():
        for name, showing in showings.items():
            promised = _figures(showing.promised).values() if showing.promised else [None] * len(FIGURES)
            yield [id, name, *_figures(showing.achieved).values(), *promised]


def _as_json(found: Backtest) -> dict[str, Any]:
    def policies(showings: dict[Contender, Showing]) -> dict[str, Any]:
        return {
            name: _figures(showing.achieved)
            | {"promised": showing.promised and _figures(showing.promised)}
            | (
                {"ordered": showing.ordered}
                if showing.ordered
                else {"costs": showing.achieved.costs.round(6).tolist()}
            )
            for name, showing in showings.items()
        }

    return {
        "periods": found.periods,
        "start": found.calendar and str(found.calendar.start),
        "dates_held": found.dates_held,
        "window": found.window,
        "policies": policies(found.totals()),
        "verdict": verdict(found),
        "notes": found.notes,
        "items": [{"id": id, "policies": policies(showings)} for id, showings in found.items.items()],
        "suppliers": [{"id": id, "policies": policies(showings)} for id, showings in found.suppliers.items()],
        "left_out": found.left_out,
    }
