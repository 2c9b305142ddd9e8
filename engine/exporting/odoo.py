"""The min-max levels that hold now, as Odoo's reordering rules."""

import hashlib
import io

from engine.exporting.plan_csv import as_text, table_bytes
from engine.exporting.report import Report
from engine.messages import InputError, Message, listed
from engine.model.ordering import sizes_are_free

COLUMNS = ("product_id", "product_min_qty", "product_max_qty", "id")
_BEFORE_IMPORTING = (
    Message(
        "Odoo refuses the whole file if one product has a reordering rule that Restock did not make, even an "
        "archived one. Delete those rules first."
    ),
    Message(
        "Odoo 19 takes the sales orders of the next 365 days off the stock, and so orders too early for "
        "these levels. Set its Replenishment Horizon to 0."
    ),
)


def odoo_csv_bytes(report: Report) -> bytes:
    return table_bytes([COLUMNS, *((as_text(id), *levels) for id, levels in _required_rules(report).items())])


def odoo_workbook_bytes(report: Report) -> bytes:
    from engine.exporting import sheets

    columns = [
        sheets.ExportColumn(name, sheets.ANY if "qty" in name else sheets.TEXT, 20) for name in COLUMNS
    ]
    rows = [(id, *levels) for id, levels in _required_rules(report).items()]
    content = io.BytesIO()
    with sheets.new_book(content) as book:
        book.add_table("Reordering rules", columns, rows)
    return content.getvalue()


def odoo_warnings(report: Report) -> list[Message]:
    rules = _rules(report)
    warehouses = [item.id for item in report.items if item.id in report.scenario.links.chains]
    missing = [item.id for item in report.items if item.id not in rules and item.id not in warehouses]
    restricted = [item.id for item in report.items if item.id in rules and not sizes_are_free(item)]
    plans = ((item.id, report.result_of(item).plans["minmax"]) for item in report.items if item.id in rules)
    raised = [id for id, plan in plans if next(s for s in plan.table.s if s is not None) < -1]
    warnings = []
    if raised:
        warnings.append(
            Message(
                "Odoo takes no minimum below 0, so it will order these sooner than planned: {items}",
                items=listed(raised),
            )
        )
    if warehouses:
        warnings.append(
            Message(
                "A warehouse's levels count its stores' stock, which Odoo's rules cannot. Left out: {items}",
                items=listed(warehouses),
            )
        )
    if missing:
        warnings.append(Message("Left out for want of min-max levels: {items}", items=listed(missing)))
    if restricted:
        warnings.append(
            Message(
                "The sheet has no pack sizes or order limits. Set them in Odoo for: {items}",
                items=listed(restricted),
            )
        )
    return [*warnings, *_BEFORE_IMPORTING]


def _required_rules(report: Report) -> dict[str, tuple[int, int, str]]:
    if rules := _rules(report):
        return rules
    raise InputError(Message("No item has min-max levels to export."))


def _external_id(id: str) -> str:
    """By it Odoo updates the rule that it made last time. It allows few signs, and only one rule."""
    return f"restock.rule_{hashlib.sha256(id.encode()).hexdigest()[:20]}"


def _rules(report: Report) -> dict[str, tuple[int, int, str]]:
    """Always from the min-max plan: Odoo looks at stock every day, whatever a calendar says."""
    rules = {}
    for item in report.items:
        if (plan := report.result_of(item).plans.get("minmax")) and not plan.for_chain:
            for s, S in zip(plan.table.s, plan.table.S, strict=True):
                if s is not None and S is not None:
                    # Odoo orders strictly below its minimum; Restock orders at or below s.
                    rules[item.id] = (max(s + 1, 0), max(S, s + 1, 0), _external_id(item.id))
                    break
    return rules
