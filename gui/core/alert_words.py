"""Alerts in the same words and colours on every page."""

from collections.abc import Sequence

from engine.model.calendar import Calendar
from engine.overview.alerts import KIND_NAMES, Alert, items_concerned
from gui.core.text import percent, period_label, tr, translated


def tone(alert: Alert) -> str:
    """The name of a theme colour."""
    return (
        "bad"
        if alert.is_grave
        else "warning"
        if alert.kind in ("shortage", "target", "late", "expiring")
        else "text"
    )


def in_brief(alert: Alert, calendar: Calendar | None) -> str:
    if alert.period is None:
        return translated(KIND_NAMES[alert.kind])
    date = period_label(calendar, alert.period, year=False)
    if alert.kind == "expiring":
        return tr("Will expire: {date}", date=date)
    return tr("Shortage: {date}, {chance}", date=date, chance=percent(alert.chance, 0))


def counted_heading(alerts: Sequence[Alert]) -> str:
    """It counts items, as the lists' filters do."""
    count = items_concerned(alerts)
    if count == len(alerts):
        return tr("Needs attention: {count:,}", count=count) if count else tr("Nothing needs attention")
    return tr("Needs attention: {count:,}  ·  Alerts: {alerts:,}", count=count, alerts=len(alerts))
