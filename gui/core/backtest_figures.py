"""A backtest's figures as text, for the window and for paper."""

from PySide6.QtCore import Qt

from engine.backtesting.results import (
    TRIED_NAMES,
    Backtest,
    PolicyResult,
    Tally,
    TriedPolicy,
    further_figures,
    has_prices,
)
from engine.backtesting.verdict import leading_policy
from gui.core.amounts import amount
from gui.core.days import length
from gui.core.text import number, percent, period_label, quantity, tr, translated
from gui.core.theme import Colors, PolicyStyle


def style_of(name: TriedPolicy, theme: Colors) -> PolicyStyle:
    if name == "rule_of_thumb":
        return PolicyStyle(theme.muted, Qt.PenStyle.DashDotDotLine, "t1")
    if name == "rule_of_thumb_fixed":
        return PolicyStyle(theme.muted, Qt.PenStyle.DotLine, "t")
    return PolicyStyle(theme.text, Qt.PenStyle.SolidLine, "d") if name == "chosen" else theme.policy(name)


def distinct(totals: dict[TriedPolicy, PolicyResult]) -> dict[TriedPolicy, PolicyResult]:
    """With free counts hybrid is min-max, and its line would hide the other."""
    is_twin = (
        "hybrid" in totals
        and "minmax" in totals
        and totals["hybrid"].achieved.cost == totals["minmax"].achieved.cost
    )
    return {name: result for name, result in totals.items() if not (is_twin and name == "hybrid")}


def scope(found: Backtest) -> list[str]:
    span = length(found.calendar, found.periods)
    return [
        tr("{length} from {date}", length=span, date=period_label(found.calendar, 1))
        if found.calendar
        else span,
        tr("Items: {count:,}", count=len(found.items)),
        tr("Dates kept for {length}", length=length(found.calendar, found.dates_held))
        if found.dates_held
        else tr("No dates kept"),
    ]


def table_of(results: dict[TriedPolicy, PolicyResult]) -> tuple[list[str], list[list[str]]]:
    """Headings, and a row for each policy: what it achieved, and then what its plans had predicted."""
    priced, further = has_prices(results), further_figures(results)

    def cells(tally: Tally) -> list[str]:
        stock = amount(tally.stock_value) if priced else quantity(tally.stock_units)
        return [
            amount(tally.cost),
            percent(tally.fill_rate),
            percent(tally.in_stock),
            stock,
            number(tally.orders),
        ]

    achieved = [
        tr("Running cost"),
        tr("Fill rate"),
        tr("In stock"),
        tr("Stock value") if priced else tr("Average stock"),
        tr("Orders"),
    ]
    predicted = [tr("Predicted cost"), tr("Predicted fill rate"), tr("Predicted in stock")]
    rows = [
        [
            translated(TRIED_NAMES[name]),
            *cells(each.achieved),
            *(number(getattr(each.achieved, field)) for field in further),
            *(cells(each.predicted)[:3] if each.predicted else [""] * 3),
        ]
        for name, each in distinct(results).items()
    ]
    return ["", *achieved, *map(translated, further.values()), *predicted], rows


def by_saving(found: Backtest) -> list[tuple[str, float]]:
    """Each item, with what the verdict's first policy saved it over the rule of thumb; the most first."""
    best = leading_policy(found)
    savings = {
        id: round(each["rule_of_thumb"].achieved.cost - each[best].achieved.cost, 2)
        for id, each in found.items.items()
    }
    return sorted(savings.items(), key=lambda entry: -entry[1])


def item_table(found: Backtest, ranked: list[tuple[str, float]]) -> tuple[list[str], list[list[str]]]:
    names = [name for name in distinct(found.totals()) if name != "rule_of_thumb_fixed"]
    rows = [
        [id, *(amount(found.items[id][name].achieved.cost) for name in names), amount(saved)]
        for id, saved in ranked
    ]
    return [tr("Item"), *(translated(TRIED_NAMES[name]) for name in names), tr("Saved")], rows
