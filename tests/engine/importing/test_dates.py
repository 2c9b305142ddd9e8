import datetime

import pytest


def both_ways(labels):
    """The labels over the forecasts 1, 2, 3, as a header row and as a column."""
    cells = labels.split("|")
    yield "item;" + ";".join(cells) + "\nA;" + ";".join(str(n) for n, _ in enumerate(cells, 1))
    yield "item;date;forecast\n" + "\n".join(f"A;{cell};{n}" for n, cell in enumerate(cells, 1))


@pytest.mark.parametrize(
    ("labels", "dates"),
    [
        ("2027-01-04|2027-01-11|2027-01-18", "week 2027-01-04"),
        ("2027-01-04 00:00:00|2027-01-05T00:00:00Z|2027/1/6", "day 2027-01-04"),
        ("04.01.2027|11.01.2027|18.01.2027", "week 2027-01-04"),
        ("4/1/27|11/1/27|18/1/27", "week 2027-01-04"),
        ("1/4/2027 12:00 AM|1/11/2027 12:00 AM|1/18/2027 12:00 AM", "week 2027-01-04"),
        ("4 Jan 2027|Jan 11, 2027|Monday 18th January 2027", "week 2027-01-04"),
        ("4 Ocak 2027 Pazartesi|11-Oca-27|18 OCAK 2027", "week 2027-01-04"),
        ("w/c 04.01.2027|Week of Jan 11, 2027|18 Ocak 2027 haftası", "week 2027-01-04"),
        ("20270104|20270111|20270118", "week 2027-01-04"),
        ("46391|46398|46405", "week 2027-01-04"),
        ("2027-W05|2027W6|W07 2027", "week 2027-02-01"),
        ("2026-W52|2026-W53|2027-W01", "week 2026-12-21"),
        ("2027 5. Hafta|2027-H06|Hafta 7 2027", "week 2027-02-01"),
        ("202712|202713|202714", "week 2027-03-22"),
        ("Jan-27|Feb-27|Mar-27", "month 2027-01-01"),
        ("Dec-26|Jan-27|Feb-27", "month 2026-12-01"),
        ("Aralık 2026|OCAK 2027|Şub.27", "month 2026-12-01"),
        ("AĞUSTOS 2027|Eylül 2027|EKİM 2027", "month 2027-08-01"),
        ("2027-01|02/2027|2027M03", "month 2027-01-01"),
        ("202611|202612|202701", "month 2026-11-01"),
        ("2027-01-31|2027-02-28|2027-03-31", "month 2027-01-01"),
        ("Mär 2027|Apr 2027|Mai 2027", "month 2027-03-01"),
        ("juin-27|juil.-27|août-27", "month 2027-06-01"),
        ("дек 2026|январь 2027|февраль 2027", "month 2026-12-01"),
        ("w/e 10.01.2027|w/e 17.01.2027|w/e 24.01.2027", "week 2027-01-04"),
        ("Sep|Okt|Nov", None),
        ("2027-02-01|2027-03-01|2027-04-05", "month 2027-02-01"),
        ("Nov|Dec|Jan", None),
        ("W51|W52|W1", None),
        ("28-Dec|4-Jan|11-Jan", None),
        ("Jan-04|Jan-11|Jan-18", None),
        ("2026 Q4|2027 Q1|2027 Q2", None),
        ("2027-01-04|2027-01-18|2027-02-01", None),
    ],
)
def test_spellings_of_periods(read, labels, dates):
    for text in both_ways(labels):
        outcome = read(text)
        assert (outcome.dates, outcome.forecasts) == (dates, {"A": [1, 2, 3]}), text


def test_month_ends_do_not_drift(read):
    calendar = read("item,2027-02-28,2027-03-31\nA,1,2", dates_mark="start").scenario.calendar
    assert calendar.date_of(3) == datetime.date(2027, 4, 30)


def test_ambiguous_dates_are_reported_and_can_be_settled(read):
    text = "item,01/01/2027,01/02/2027,01/03/2027\nA,1,2,3"
    assert read(text).dates == "month 2027-01-01"
    assert (
        "Cells C1, D1: Day and month could be in either order. “01/02/2027” is read as 2027-02-01"
        in read(text).warnings
    )
    assert read("item,1/1/2027,2/1/2027,3/1/2027\nA,1,2,3").dates == "month 2027-01-01"
    settled = read(text, date_order="mdy")
    assert (settled.dates, settled.warnings) == ("day 2027-01-01", "")
    assert (
        "Cell C1: “18/01/2027” is not a date"
        in read("item,11/01/2027,18/01/2027\nA,1,2", date_order="mdy").errors
    )


def test_a_year_of_52_weeks_has_no_gap_for_week_53(read):
    text = "item,2026-W51,2026-W52,2027-W01,2027-W02\nA,1,2,3,4"
    assert read(text).forecasts == {"A": [1, 2, 3, 4]}
    assert "Cell D1: The sheet has no week 53" in read(text).warnings
    for later in (read(text, skip=2), read(text, start=datetime.date(2027, 1, 4))):
        assert (later.dates, later.forecasts, later.warnings) == ("week 2027-01-04", {"A": [3, 4]}, "")


def test_a_skipped_period_has_no_demand(read):
    outcome = read("item,2027-01-04,2027-01-11,2027-01-25\nA,1,2,3")
    assert outcome.forecasts == {"A": [1, 2, 0, 3]}
    assert "1 in all, the first being 2027-01-18" in outcome.warnings


def test_an_odd_date_is_named(read):
    assert (
        "Cell D1: The dates are not"
        in read("item,2027-01-04,2027-01-11,2027-01-19,2027-01-25\nA,1,2,3,4").errors
    )
    assert (
        "Cell A3: “2027-02-30” is not a date"
        in read("date,qty\n2027-01-30,1\n2027-02-30,2\n2027-03-30,2").errors
    )


def test_days_can_be_added_up_to_weeks(read):
    text = "date,sales\n" + "\n".join(f"2027-01-{day:02},{day}" for day in (4, 5, 10, 11, 19))
    outcome = read(text, period="week")
    assert (outcome.dates, outcome.forecasts) == ("week 2027-01-04", {"sheet": [19, 11, 19]})


def test_periods_are_chosen_before_cells_are_read(read):
    outcome = read("item,2027-01,2027-02,2027-03,2027-04\nA,bad,2,3,bad", skip=1, periods=2)
    assert (outcome.dates, outcome.forecasts, outcome.warnings) == ("month 2027-02-01", {"A": [2, 3]}, "")
    assert "No periods are left" in read("1\n2", skip=2).errors


def test_an_undated_sheet_can_be_dated(read):
    start = datetime.date(2027, 1, 1)
    assert read("5\n6", start=start, period="day").dates == "day 2027-01-01"
    assert read("item,Jan,Feb\nA,1,2", start=start).dates == "month 2027-01-01"


def test_too_many_periods_are_refused_unless_cut(read):
    assert "spans 2,001 periods; the limit is 2,000" in read("5\n" * 2001).errors
    assert len(read("5\n" * 2001, periods=1000).forecasts["sheet"]) == 1000


@pytest.mark.parametrize(
    ("years", "periods", "dates"),
    [
        ("2026,,2027", "Nov,Dec,Jan", "month 2026-11-01"),
        ("2027,2027,2028", "W51,W52,W1", "week 2027-12-20"),
        ("2026,,", "Nov,Dec,Jan", None),
    ],
)
def test_years_above_the_header_date_its_periods(read, years, periods, dates):
    outcome = read(f",{years}\nItem,{periods}\nA,1,2,3\n")
    assert (outcome.dates, outcome.forecasts) == (dates, {"A": [1, 2, 3]})
