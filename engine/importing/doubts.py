"""What can be imported, but is too unlikely to pass without a word."""

from engine.importing.drafts import Draft
from engine.importing.tally import Reading
from engine.messages import Message
from engine.model.item import Item
from engine.tables.dating import DAYS
from engine.tables.findings import Findings

_FEWEST_LINES = 8
_LONG_LEAD_DAYS = 270
_FAR_DUE_DAYS = 730


def raise_doubts(reading: Reading, items: list[Item], findings: Findings) -> None:
    layout, drafts, calendar = reading.layout, reading.drafts, reading.calendar
    item_column = layout.column("id")
    has_dates = reading.dates is not None and reading.dates[0] != reading.dates[1]
    lines = sum(len(draft.lines) for draft in drafts)
    if (
        layout.shape == "long"
        and item_column is not None
        and has_dates
        and _FEWEST_LINES <= lines < 1.05 * len(drafts)
    ):
        findings.doubt(
            Message(
                "There are about as many items as lines. Is “{header}” the product?",
                header=layout.surveyed[item_column].title,
            ),
            (layout.header_row or 0, item_column),
            options=("columns",),
        )
    if layout.role in ("forecast", "history") and items and not any(any(item.demand.mean) for item in items):
        findings.doubt(
            Message("Every forecast is 0. Check the quantities and their dates."), options=("columns",)
        )
    unmoved = {item.id for item in items if item.sales and not item.sales.made_lift}
    for draft in drafts if layout.role == "promotions" else ():
        is_coming = any(value for at in draft.promotions.values() for t, value in at.items() if t > 0)
        if is_coming and draft.id in unmoved:
            findings.warn(
                Message(
                    "The item's forecast does not change: it is your own, or there are no past promotions or "
                    "price changes to learn from. A column “uplift” can give the change in sales."
                ),
                draft.place,
            )
    for draft in drafts:
        _doubt_times(draft, DAYS[calendar.period if calendar else "week"], findings)


def _doubt_times(draft: Draft, days: float, findings: Findings) -> None:
    if draft.terms.get("lead_time", 0) * days > _LONG_LEAD_DAYS:
        findings.doubt(
            Message("The lead time is over nine months. If it is in days, say so."),
            draft.places.get("lead_time", draft.place),
            options=("lead_time_in",),
        )
    if any(
        abs(order.get("period", 0)) * days > _FAR_DUE_DAYS for order in draft.terms.get("open_orders", ())
    ):
        findings.doubt(
            Message("An order of the item is due over two years from now, or ago."),
            draft.places.get("due", draft.place),
        )
