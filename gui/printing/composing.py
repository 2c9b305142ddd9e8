"""Lays a printout out on pages."""

from functools import partial

from PySide6.QtCore import QSizeF

from engine.exporting.printout import Printout
from engine.exporting.report import Report
from engine.messages import InputError, Message
from gui.core.text import tr
from gui.printing import wording
from gui.printing.group_calendar import group_calendar
from gui.printing.item_calendar import item_calendar
from gui.printing.order_sheet import order_sheet, sheet_date
from gui.printing.overview import overview_page
from gui.printing.pages import Pages, PageSetter

# More never fit on one page, so they are not laid out a second time to find out.
MOST_ITEMS_ON_A_POSTER = 12


def compose(report: Report, printout: Printout, size: QSizeF) -> Pages:
    if not any(map(report.plan_of, report.items)):
        raise InputError(Message("There is no plan to print."), report.why_no_plan(report.items[0]))
    titles = {"order_sheet": tr("Order sheet"), "overview": tr("Overview")}
    title = titles.get(printout.form) or tr("Replenishment calendar")
    layout, pages = PageSetter(size), Pages(size, title, report.scenario.name)
    if report.predates_orders:
        pages.caution = tr("The expected figures were worked out before this period's orders were placed.")
    if printout.form == "overview":
        pages.add_poster(wording.subject(report), partial(overview_page, report=report))
    elif printout.form == "items":
        for item in report.track(report.items):
            pages.add_poster(item.label, partial(item_calendar, report=report, item=item))
    elif printout.form == "calendar" and len(report.items) <= MOST_ITEMS_ON_A_POSTER:
        pages.add_poster(wording.subject(report), partial(group_calendar, report=report))
    elif printout.form == "calendar":
        pages.add_section(wording.subject(report), report.track(group_calendar(layout, report)))
    else:
        date = sheet_date(report, printout.period)
        pages.add_section(date, report.track(order_sheet(layout, report, printout.period)))
    return pages
