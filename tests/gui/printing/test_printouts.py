import io
import re

import pypdf
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from engine.buying.placing import with_order_placed
from engine.catalogue.planner import plan_scenario
from engine.exporting.printout import Printout
from engine.exporting.report import Report
from engine.messages import InputError
from engine.model.scenario import Scenario
from gui.core import theme
from gui.printing.canvas import BODY, Canvas, Ruler
from gui.printing.devices import pages_for, pdf_bytes
from gui.printing.wording import marks_of

WEEKS = {"start": "2027-01-04", "period": "week"}
ITEM, CALENDAR = Printout("items"), Printout("calendar")


def report_of(*items, policy="fixed", calendar=WEEKS, **fields):
    scenario = Scenario(items=items, calendar=calendar, **fields)
    return Report(scenario, plan_scenario(scenario, ["minmax", policy], jobs=1), policy, scenario.items)


def picture(report, printout=ITEM, canvas_type=Canvas):
    pages = pages_for(report, printout)
    image = QImage(pages.size.toSize(), QImage.Format.Format_RGB32)
    image.fill(QColor("white"))
    with QPainter(image) as painter:
        pages.paint(canvas_type(painter), 0)
    return image


def test_the_calendar_has_all_that_a_planner_needs(pages_of, certain):
    (page,) = pages_of(pdf_bytes(report_of(certain, name="Spring range", currency="€"), ITEM))
    for text in (
        "00417 Linen", "Spring range", "Fixed calendar", "4 Jan 2027 to 7 Feb 2027", "January 2027",
        "bring the stock position up to S", "€1,380.00 optimal", "Fill rate 100.0%",
        "Order cost €500 per order", "Lead time 1 week", "Counted stock", "Quantity ordered", "Page 1 of 1",
        "Mon 4 Jan 2027 11 Jan 2 weeks, to 24 Jan 210 210",
        "Mon 18 Jan 2027 25 Jan 2 weeks, to 7 Feb 270 150",
    ):  # fmt: skip
        assert text in page


def test_every_term_is_stated(pages_of):
    item = {
        "id": "A",
        "demand": {"distribution": "normal", "mean": [20, 40, 60, 40, 30, 25], "cv": 0.25},
        "costs": {"order": 100, "holding_percent": 26, "shortage": 10, "review": 5,
                  "unit": [4, 4, 4, 4.5, 4.5, 4.5], "salvage": 2, "discount": 0.999},
        "service": {"in_stock": 0.95}, "on_hand": 35, "lead_time": 1,
        "open_orders": [{"period": 2, "quantity": 50}], "min_order": 24, "pack_size": 12, "max_order": 240,
        "closed": [4], "pinned": [1], "max_orders": 3, "current_rule": {"s": 50, "S": 150},
    }  # fmt: skip
    text = " ".join(pages_of(pdf_bytes(report_of(item), ITEM)))
    for expected in (
        "215 in all", "Holding rate 26%", "Holding cost 0.02", "Shortage cost 10", "Review cost 5",
        "4 per unit; 4.50 from 25 Jan 2027", "Salvage value 2", "Discount factor 0.999",
        "On hand 35", "50 due 11 Jan 2027", "Spread (cv) 25%", "Normal", "Minimum order 24", "packs of 12",
        "Maximum order 240", "Closed dates 25 Jan 2027", "Pinned dates 4 Jan 2027", "Most order dates 3",
        "s 50, S 150", "In-stock target 95%",
    ):  # fmt: skip
        assert expected in text


@pytest.mark.parametrize(
    ("calendar", "policy", "row"),
    [
        (
            {"start": "2026-12-30", "period": "day"},
            "hybrid",
            "Fri 1 Jan 2027 2 Jan 2 days, to 3 Jan",
        ),
        ({"start": "2027-01-31", "period": "month"}, "fixed", "Wed 31 Mar 2027 30 Apr 2 months"),
        ({"start": "2027-01-01", "period": "month"}, "minmax", "Mar 2027 Apr 2027 2 months, to May 2027"),
        (None, "current", "3 4 1 period, to 4 100 200"),
    ],
)
def test_every_kind_of_period_and_policy(pages_of, certain, calendar, policy, row):
    item = {**certain, "costs": {**certain["costs"], "review": 1}, "current_rule": {"s": 100, "S": 200}}
    assert row in " ".join(pages_of(pdf_bytes(report_of(item, policy=policy, calendar=calendar), ITEM)))


def test_the_grid_marks_order_and_delivery_dates(certain):
    class Spy(Canvas):
        def box(self, rect, fill="", outline="", *more, **named):
            boxes.append((QRectF(rect), fill, outline))

        def text(self, x, y, width, text, *more):
            texts.append((QRectF(x, y, width, 9).center(), text))

    def days(wanted):
        marks = [rect for rect, *colors in boxes if tuple(colors) == wanted and rect.width() < 20]
        return [text for centre, text in texts if text and any(rect.contains(centre) for rect in marks)]

    boxes, texts = [], []
    picture(report_of(certain), canvas_type=Spy)
    assert days((theme.LIGHT.accent, "")) == ["4", "18"]
    assert days(("", theme.LIGHT.good)) == ["11", "25"]


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_a_long_table_repeats_its_header_and_loses_no_row(pages_of, certain, paper, size):
    item = {**certain, "demand": {"distribution": "poisson", "mean": [5] * 120}, "lead_time": 0}
    pdf = pdf_bytes(report_of(item, policy="minmax"), Printout("items", paper))
    pages, reader = pages_of(pdf), pypdf.PdfReader(io.BytesIO(pdf))
    assert len(pages) > 3 and {(p.mediabox.width, p.mediabox.height) for p in reader.pages} == {size}
    rows = [re.findall(r"Mon \d+ \w+ \d{4} \d+ weeks?, to", page) for page in pages]
    assert len({row for page in rows for row in page}) == 120
    for number, (page, its_rows) in enumerate(zip(pages, rows, strict=True), 1):
        assert "00417 Linen" in page and f"Page {number} of {len(pages)}" in page
        assert ("Counted stock" in page) == bool(its_rows)
    fonts = [font.get_object()["/BaseFont"] for font in reader.pages[0]["/Resources"]["/Font"].values()]
    assert fonts and all("NotoSans" in name for name in fonts)


def test_a_calendar_that_nearly_fits_is_set_on_one_page(pages_of, certain):
    item = {**certain, "demand": {"distribution": "poisson", "mean": [5] * 14}, "lead_time": 0}
    (page,) = pages_of(pdf_bytes(report_of(item, policy="minmax"), ITEM))
    assert "Mon 5 Apr 2027 1 week" in page


@pytest.mark.parametrize("printout", [ITEM, CALENDAR, Printout("order_sheet")])
def test_names_stay_text(pages_of, certain, printout):
    report = report_of({**certain, "id": "=1+1", "name": "<b>x & {0} Şığ"}, name="<i>y")
    text = " ".join(pages_of(pdf_bytes(report, printout)))
    assert "=1+1 <b>x & {0} Şığ" in text and "<i>y" in text


def test_the_last_order_of_an_item_that_keeps_selling_has_no_end(pages_of, certain):
    item = {**certain, "ending": "continue", "pinned": [5]}
    page = pages_of(pdf_bytes(report_of(item), ITEM))[0]
    assert "Mon 1 Feb 2027 8 Feb 8 Feb onwards" in page and page.count("onwards") == 1


def test_warnings_are_printed(pages_of, certain):
    report = report_of({**certain, "lead_time": 2})
    assert "shortage in period 2 (11 Jan 2027)" in pages_of(pdf_bytes(report, ITEM))[0]


def test_a_warning_about_another_policy_is_not_printed(pages_of, certain):
    report = report_of({**certain, "service": {"fill_rate": 0.99}, "max_order": 10})
    (page,) = pages_of(pdf_bytes(report, ITEM))
    assert "Fixed calendar: the fill rate target" in page and "Min-max: the" not in page


def test_numbers_dates_and_paper_follow_the_locale(pages_of, certain, use_locale):
    use_locale("tr_TR")
    assert re.search(r"1\.380.*Ocak 2027", pages_of(pdf_bytes(report_of(certain), ITEM))[0])
    use_locale("en_US")
    pdf = pdf_bytes(report_of(certain), ITEM)
    assert (
        "Sun Mon Tue" in pages_of(pdf)[0] and pypdf.PdfReader(io.BytesIO(pdf)).pages[0].mediabox.width == 612
    )


def test_the_dark_theme_changes_nothing(qapp, certain):
    report, before = report_of(certain), qapp.palette()
    light = picture(report)
    qapp.setPalette(theme.palette(theme.DARK))
    try:
        assert picture(report) == light
    finally:
        qapp.setPalette(before)


def test_a_supplier_has_one_calendar_with_its_saving(pages_of, certain):
    # Alone, B orders 10 in periods 2 and 4. On A's two dates it holds them a week each: 20, against 2 x 100.
    a = {**certain, "id": "A", "name": "", "supplier": "Mill"}
    b = {
        **a,
        "id": "B",
        "demand": {"mean": [0, 0, 10, 0, 10], "cv": 0},
        "costs": {**a["costs"], "order": 5, "holding": 1},
    }
    text = " ".join(
        pages_of(pdf_bytes(report_of(a, b, suppliers=[{"id": "Mill", "order_cost": 100}]), CALENDAR))
    )
    assert "Replenishment calendar: Mill" in text and "Saved by sharing dates 180" in text
    assert "Running cost, 5 weeks 1,610.00" in text
    assert "Item 4 Jan 18 Jan A 210 210 270 150 B 10 10 20 10" in text


def test_the_catalogue_names_what_was_not_planned(pages_of, certain):
    bad = {**certain, "id": "Bad", "min_order": 9, "max_order": 2}
    text = " ".join(pages_of(pdf_bytes(report_of(certain, bad), CALENDAR)))
    assert "Not planned (1): Bad" in text and "maximum order" in text and "max_order" not in text
    with pytest.raises(InputError, match="no plan to print"):
        pdf_bytes(report_of(bad), ITEM)


def test_the_order_sheet_follows_the_rule(pages_of, certain):
    rule = {**certain, "name": "", "lead_time": 0, "current_rule": {"s": 5, "S": 20}}
    report = report_of({**rule, "id": "A", "on_hand": 5}, {**rule, "id": "B", "on_hand": 6}, policy="current")
    (page,) = pages_of(pdf_bytes(report, Printout("order_sheet")))
    assert "Orders for Mon 4 Jan 2027" in page and "A 5 5 20 15 B 6 5 20 0" in page


def test_an_order_sheet_for_a_later_date(pages_of, certain):
    report = report_of(certain, {**certain, "id": "Idle", "on_hand": 999})
    (page,) = pages_of(pdf_bytes(report, Printout("order_sheet", period=3)))
    assert "00417 Linen 25 Jan 120 270 150" in page
    assert "Not reviewed on this date (1): Idle" in page


@pytest.mark.parametrize("text", ["word " * 40, "W" * 200, "a " + "ğ" * 90 + " b", "😀" * 60])
def test_wrapping_loses_nothing_and_fits(text):
    ruler = Ruler()
    lines = ruler.wrapped(text, BODY, 100)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert all(ruler.width(line, BODY) <= 101 for line in lines)


def test_a_suppliers_calendar_that_nearly_fits_is_set_on_one_page(pages_of, certain):
    items = [{**certain, "id": f"I{n}", "supplier": "Mill"} for n in range(6)]
    report = report_of(*items, suppliers=[{"id": "Mill", "order_cost": 100}])
    (page,) = pages_of(pdf_bytes(report, Printout("calendar", "letter")))
    assert page.count("100.0% 1,380") == 6


def test_extra_orders_are_printed_on_the_items_one_page(pages_of):
    costs = {"order": 400, "extra_order": 800, "holding": 1, "shortage": 20}
    report = report_of({"id": "A", "demand": {"mean": [30] * 26, "cv": 0.6}, "costs": costs, "lead_time": 1})
    (page,), plan = pages_of(pdf_bytes(report, ITEM)), report.plan_of(report.items[0])
    s, S = next(filter(None, map(plan.table.extra_levels, range(1, 27))))
    assert f"about {plan.extra_orders:.1f} are expected" in page and f"{s}/{S}" in page
    assert f"({s} / {S})" in " ".join(pages_of(pdf_bytes(report, CALENDAR)))


def test_a_catalogue_shows_placed_orders_each_items_policy_and_last_its_warnings(pages_of, certain):
    items = [certain, certain | {"id": "B", "policy": "minmax", "demand": {"mean": [50] * 5}}]
    scenario = with_order_placed(Scenario(items=items, calendar=WEEKS), None, {"00417": 210})
    report = Report(scenario, plan_scenario(scenario, jobs=1), "fixed", scenario.items)
    text, marks = " ".join(pages_of(pdf_bytes(report, CALENDAR))), marks_of(report, report.items)
    assert "Mon 11 Jan 2027 PO-0001 4 Jan No supplier 00417 210" in text and "Mix of policies" in text
    assert scenario.calendar.start in marks.orders and scenario.calendar.date_of(2) in marks.deliveries
    assert text.index("No spread is given") > text.rindex("Fill rate")


def test_lateness_lots_and_waste_are_printed(pages_of):
    item = {
        "id": "A", "demand": {"mean": [10] * 5, "sd": 3}, "costs": {"order": 5, "holding": 1, "shortage": 10},
        "on_hand": 30, "shelf_life": 2, "lots": [{"quantity": 25, "sell_by": 1}], "delays": [0.8, 0.2],
    }  # fmt: skip
    text = " ".join(pages_of(pdf_bytes(report_of(item), ITEM)))
    for expected in (
        "Shelf life 2 weeks", "25 to sell by Sun 10 Jan 2027", "Lateness 20% late, by 1 week",
        "this table is only a guide", "late ones too", "expires unsold",
    ):  # fmt: skip
        assert expected in text
