"""One period's sales from a sheet, for rolling forward."""

import os
from dataclasses import dataclass, replace

from engine.importing.captions import is_period
from engine.importing.choosing import detect_layout
from engine.importing.reader import read_drafts
from engine.importing.remembering import recalled, remembered
from engine.importing.sheet_choice import choose_sheets
from engine.importing.table_file import TableFile
from engine.importing.tally import SheetTally
from engine.messages import Message, listed
from engine.model.mapping import SheetMapping
from engine.model.scenario import Scenario
from engine.tables.findings import Finding, Findings, TableError, refusal
from engine.tables.labels import any_label
from engine.tables.options import ImportOptions
from engine.tables.past_timeline import last_period_timeline


@dataclass(frozen=True)
class PeriodSales:
    # For every item of the scenario. None is not known.
    sold: dict[str, float | None]
    warnings: tuple[Finding, ...]
    # Whether dates showed the sales to be those of period 1.
    dated: bool
    tally: SheetTally | None = None
    # The scenario's mappings, with the answers that this sheet needed.
    mappings: tuple[SheetMapping, ...] = ()


def read_period_sales(
    path: str | os.PathLike[str], scenario: Scenario, options: ImportOptions | None = None
) -> PeriodSales:
    """Period 1's sales, from a list of items and quantities, invoice lines, or a history that includes it.

    An item without a row sold nothing, as reports of sales leave such items out. Raises InputError.
    """
    file, options = TableFile.open(path), replace(options or ImportOptions(), role="history")
    findings = Findings(options.skip_bad)
    if file.is_workbook and options.sheet is None:
        options = replace(options, sheet=choose_sheets(file, options, scenario, findings)[0][0])
    sheet = file.sheet(options, findings)
    options = recalled(sheet, options, scenario, findings)
    options = replace(
        options, item_id=options.item_id or (scenario.items[0].id if len(scenario.items) == 1 else None)
    )
    layout = detect_layout(sheet, options, scenario)
    periods = {cell for cell in layout.period_cells(sheet) if is_period(cell)}
    dated = scenario.calendar is not None and any(
        (label := any_label(cell)) and label.dated for cell in periods
    )
    if layout.questions:
        raise TableError(*layout.questions)
    if "forecast" not in layout.meanings or (
        not periods and len(layout.columns("forecast")) > 1 and layout.shape == "down"
    ):
        raise refusal(
            Message("No column is clearly “{meaning}”. Choose it.", meaning=Message("Sold")),
            options=("columns",),
        )
    if len(periods) > 1 and not dated:
        raise refusal(
            Message("The sheet has several periods, and no dates tell which is to be closed."),
            options=("columns", "rows"),
        )
    # Seen from the next period, these sales are the last of a history.
    later = scenario.model_copy(update={"calendar": scenario.calendar and scenario.calendar.advanced(1)})
    reading = read_drafts(sheet, layout, options, later, findings, last_period_timeline)
    drafts = reading.drafts
    if findings.errors:
        raise TableError(*findings.errors)
    given = {draft.id: series for draft in drafts if (series := draft.past.get("sold"))}
    ids = {item.id for item in scenario.items}
    if ids.isdisjoint(given) and (given or not findings.left_out):
        raise refusal(
            Message("None of these is the id of an item: {ids}", ids=listed(given)), options=("columns",)
        )
    if unknown := [draft.place for draft in drafts if draft.id not in ids]:
        findings.warn(Message("The item is not in the scenario, so its sales are left out."), *unknown)
    if returned := [draft.place for draft in drafts if draft.id in given and (given[draft.id][-1] or 0) < 0]:
        findings.warn(
            Message("More came back than was sold. It goes back into stock, and the sales are 0."), *returned
        )
    accounted = {*given, *findings.bad_items, *scenario.links.storage_only}
    if absent := [item.id for item in scenario.items if item.id not in accounted]:
        findings.warn(
            Message(
                "Items without a row sold nothing: {ids} ({count:,} in all)",
                ids=listed(absent),
                count=len(absent),
            )
        )
    sold = {
        item.id: given[item.id][-1] if item.id in given else None if item.id in findings.bad_items else 0.0
        for item in scenario.items
    }
    tally = reading.tally(draft.id for draft in drafts if draft.id not in ids)
    has_answers = bool(options.columns or options.lines or options.rows or options.sign)
    mappings = (remembered(scenario, sheet, layout, options) if has_answers else scenario).mappings
    return PeriodSales(sold, tuple(findings.warnings), dated, tally, mappings)
