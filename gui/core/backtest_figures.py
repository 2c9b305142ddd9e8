"""A backtest's figures as text, for the window and for paper."""

from PySide6.QtCore import Qt

from engine.backtest.results import CONTENDER_NAMES, Backtest, Contender, Showing, Tally, has_prices
from gui.core.amounts import amount
from gui.core.days import length
from gui.core.text import number, percent, period_label, quantity, tr, translated
from gui.core.theme import Colors, PolicyStyle


def style_of(name: Contender, theme: Colors) -> PolicyStyle:
    return (
        PolicyStyle(theme.muted, Qt.PenStyle.DashDotDotLine, "t1")
        if name == "rule_of_thumb"
        else theme.policy(name)
    )


def distinct(totals: dict[Contender, Showing]) -> dict[Contender, Showing]:
    """With free counts hybrid is min-max, and its line would hide the other."""
    is_twin = (
        "hybrid" in totals
        and "minmax" in totals
        and totals["hybrid"].achieved.cost == totals["minmax"].achieved.cost
    )
    return {name: showing for name, showing in totals.items() if not (is_twin and name == "hybrid")}


def scope(found: Backtest) -> list[str]:
    span = length(found.calendar, found.periods)
    return [
        tr("{length} from {date}", length=span, date=period_label(found.calendar, 1))
        if found.calendar
        else span,
        tr("Items: {count:,}", count=len(found.items)),
        tr("Dates held for {length}", length=length(found.calendar, found.dates_held)),
    ]


def table_of(showings: dict[Contender, Showing]) -> tuple[list[str], list[list[str]]]:
    """Headings, and a row for each contender with what it achieved beside what it promised."""
    priced = has_prices(showings)

    def cells(tally: Tally | None) -> list[str]:
        if tally is None:
            return [""] * 5
        stock = amount(tally.stock_value) if priced else quantity(tally.stock_units)
        return [
            amount(tally.cost),
            percent(tally.fill_rate),
            percent(tally.in_stock),
            stock,
            number(tally.orders),
        ]

    names = [
        tr("Running cost"),
        tr("Fill rate"),
        tr("In stock"),
        tr("Stock value") if priced else tr("Average stock"),
        tr("Orders"),
    ]
    rows = [
        [
            translated(CONTENDER_NAMES[name]),
            *(cell for pair in zip(cells(each.achieved), cells(each.promised), strict=True) for cell in pair),
        ]
        for name, each in showings.items()
    ]
    return ["", *(heading for name in names for heading in (name, tr("promised")))], rows


def by_saving(found: Backtest) -> list[tuple[str, float]]:
    """Each item, with what the catalogue's best policy saved it over the rule of thumb; the most first."""
    totals = found.totals()
    best: Contender = min(
        (name for name in totals if name != "rule_of_thumb"),
        key=lambda name: totals[name].achieved.cost,
        default="rule_of_thumb",
    )
    savings = {
        id: round(each["rule_of_thumb"].achieved.cost - each[best].achieved.cost, 2)
        for id, each in found.items.items()
    }
    return sorted(savings.items(), key=lambda entry: -entry[1])


def item_table(found: Backtest, ranked: list[tuple[str, float]]) -> tuple[list[str], list[list[str]]]:
    names = list(distinct(found.totals()))
    rows = [
        [id, *(amount(found.items[id][name].achieved.cost) for name in names), amount(saved)]
        for id, saved in ranked
    ]
    return [tr("Item"), *(translated(CONTENDER_NAMES[name]) for name in names), tr("Saved")], rows
