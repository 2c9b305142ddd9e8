"""The Overview's figures as text, for the window and for paper."""

import numpy as np

from engine.model.plan import Floats
from engine.model.scenario import Scenario
from engine.overview.outlook import Month, Outlook
from engine.overview.service_curve import ServiceCurve
from gui.core.amounts import amount
from gui.core.days import horizon_length
from gui.core.text import money, month_label, number, percent, period_label, tr
from gui.core.theme import Colors

# A fill rate that is so much higher once orders can arrive says more of empty shelves than of the plans.
TELLING_GAP = 0.05


def stock_text(figures: Outlook, value: float, currency: str) -> str:
    return amount(value, currency) if figures.is_priced else number(value)


def stock_name(figures: Outlook) -> str:
    return tr("Stock value") if figures.is_priced else tr("Units in stock")


def key_figures(scenario: Scenario, figures: Outlook) -> list[tuple[str, str, str]]:
    """A label, a value and a note for each."""
    currency, span = scenario.currency, tr("for {length}", length=horizon_length(scenario))
    end = period_label(scenario.calendar, len(figures.stock) + 1, year=False)
    later = tr("{value} by {date}", value=stock_text(figures, figures.stock[-1], currency), date=end)
    service = tr("{share} of periods in stock", share=percent(figures.in_stock))
    if (reachable := figures.reachable_fill_rate or 0) > figures.fill_rate + TELLING_GAP:
        service = tr("{share} after the lead time", share=percent(reachable))
    return [
        (stock_name(figures), stock_text(figures, figures.stock_now, currency), later),
        (
            tr("Weeks of cover") if scenario.calendar else tr("Periods of cover"),
            "–" if figures.cover is None else number(figures.cover, 1),
            tr("at the coming demand"),
        ),
        (
            tr("Spend"),
            amount(figures.total_spend, currency) if figures.is_priced else "–",
            span if figures.is_priced else tr("needs unit costs"),
        ),
        (tr("Running cost"), amount(figures.running_cost, currency), span),
        (tr("Fill rate"), percent(figures.fill_rate), service),
        *[(tr("Waste"), percent(figures.waste_share or 0), tr("of goods that expire"))]
        * (figures.waste_share is not None),
    ]


def month_name(month: Month) -> str:
    return period_label(None, month) if isinstance(month, int) else month_label(month)


def spend_series(scenario: Scenario, figures: Outlook, theme: Colors) -> list[tuple[str, str, Floats]]:
    """A name, a colour and the months' spend for the largest suppliers, and for the others together."""
    names = {supplier.id: (supplier.name or supplier.id)[:24] for supplier in scenario.suppliers}
    shades, entries = (theme.fixed, theme.minmax, theme.hybrid, theme.current), list(figures.spend.items())
    series = [
        (names.get(id or "", tr("No supplier")), shade, months)
        for (id, months), shade in zip(entries, shades, strict=False)
    ]
    if others := [months for _, months in entries[len(shades) :]]:
        series.append((tr("Others"), theme.muted, np.sum(others, axis=0)))
    return series


def one_more_point(figures: Outlook, curve: ServiceCurve, currency: str) -> str:
    if (more := curve.one_more_point) is None:
        return tr("More stock cannot add a whole point.")
    rough = float(f"{more:.2g}")
    text = money(rough, currency) if figures.is_priced else tr("{count:,.0f} units", count=rough)
    return tr("One more point takes about {amount} more stock.", amount=text)
