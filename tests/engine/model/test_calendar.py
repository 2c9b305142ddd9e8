from datetime import date

from engine import Calendar


def test_a_lead_time_of_25_days_crosses_the_new_year():
    assert Calendar(start="2026-12-21", period="day").date_of(1 + 25) == date(2027, 1, 15)


def test_months_from_the_31st_do_not_drift_even_when_rolled_forward():
    months = Calendar(start="2027-01-31", period="month")
    ends = [date(2027, 2, 28), date(2027, 3, 31), date(2027, 4, 30), date(2027, 5, 31)]
    assert [months.date_of(period) for period in range(2, 6)] == ends
    assert [months.advanced(1).date_of(period) for period in range(1, 5)] == ends
    assert months.date_of(14) == date(2028, 2, 29)
