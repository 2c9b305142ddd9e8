import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.messages import InputError
from engine.model.scenario import Scenario
from engine.pasting.forecast import pasted
from engine.tables.clipboard import block_text, read_block
from engine.terms.demand import FORECAST
from engine.terms.item_terms import TERMS

COLUMNS = [FORECAST, TERMS["demand.sd"]]


def paste(scenario, text, period=1, decimal=".", columns=COLUMNS, **options):
    result = pasted(scenario, scenario.items[0], read_block(text), columns, period, decimal, **options)
    return result.scenario, result.scenario.items[0], " ".join(result.notes)


def turned(text):
    return block_text(zip(*read_block(text), strict=True))


LABELLED = [
    "Linen\t5\t7\t9\t11",
    "00417\t5\t7\t9\t11",
    "L-17\tLinen\t5\t7\t9\t11",
    "P1\t5\t7\t9\t11",
    "21029627\t5\t7\t9\t11",
    "SKU 17\t5\t7\t9\t11",
    "Forecast\t5\t7\t9\t11",
    "W1\tW2\tW3\tW4\n5\t7\t9\t11",
    "Jan\tFeb\tMar\tApr\n5\t7\t9\t11",
    "1\t2\t3\t4\n5\t7\t9\t11",
    "Week\t27\t28\t29\t30\nDemand\t5\t7\t9\t11",
    "item\t1\t2\t3\t4\n12345\t5\t7\t9\t11",
    "item\tW1\tW2\tW3\tW4\n12345\t5\t7\t9\t11",
    "\t2027-W01\t2027-W02\t2027-W03\t2027-W04\nLinen\t5\t7\t9\t11",
    "item\t04.01.2027\t11.01.2027\t18.01.2027\t25.01.2027\tTotal\nLinen\t5\t7\t9\t11\t32",
    "2027-01-04\t2027-01-11\t2027-01-18\t2027-01-25\r\n5\t7\t9\t11\r\n\r\n",
    "2027-01-18\t2027-01-04\t2027-01-25\t2027-01-11\n9\t5\t11\t7",
    "2027-01-04\t2027-01-11\t\t2027-01-18\t2027-01-25\n5\t7\t\t9\t11",
    "Forecast\t5\t7\t9\t11\nDate\t2027-01-04\t2027-01-11\t2027-01-18\t2027-01-25",
    "Date\t2027-W01\t2027-W02\t2027-W03\t2027-W04\nSales\t5\t7\t9\t11\nRemarks\t\tpromo",
    "Spring plan\tDraft\t\tDate\t2027-W01\t2027-W02\t2027-W03\t2027-W04\n\t\t\tSales\t5\t7\t9\t11",
    "Item\tW1\tW2\tW3\tW4\tTotals\nLinen\t5\t7\t9\t11\t32",
    "Point Forecast\t5\t7\t9\t11",
    "Tarih\t4 Oca 2027\t11 Oca 2027\t18 Oca 2027\t25 Oca 2027\nTalep\t5\t7\t9\t11",
]


@pytest.mark.parametrize("turn", [str, turned])
@pytest.mark.parametrize("text", LABELLED)
def test_a_labelled_forecast_sets_the_horizon_in_either_orientation(scenario, text, turn):
    after, item, _ = paste(scenario, turn(text), period=3)
    assert item.demand.mean == (5, 7, 9, 11)
    assert item.demand.cv == 0.25
    assert after.calendar == scenario.calendar


@pytest.mark.parametrize(
    "text", ["5\t7\t9\t11", "Linen,5,7,9,11", "5;7;9;11", "5 7 9 11", "5\t7\t9\t11\t\t\n"]
)
def test_a_row_sets_the_horizon(scenario, text):
    assert paste(scenario, text)[1].demand.mean == (5, 7, 9, 11)


def test_a_long_row_starts_in_the_first_period_unless_the_cursor_is_at_the_end(scenario):
    assert paste(scenario, "5\t" * 8, period=3)[1].demand.mean == (5,) * 8
    assert paste(scenario, "5\t" * 8, period=6)[1].demand.mean == (10, 20, 30, 40, 50) + (5,) * 8


def test_a_bare_column_overwrites_from_the_cursor_and_grows_the_horizon(scenario):
    _, item, notes = paste(scenario, "1\n2\n")
    assert item.demand.mean == (1, 2, 30, 40, 50, 60)
    assert "later periods are kept" in notes
    assert paste(scenario, "1\n2\n3", period=5)[1].demand.mean == (10, 20, 30, 40, 1, 2, 3)
    assert paste(scenario, "1\n2", period=5, replace=True)[1].demand.mean == (1, 2)


@pytest.mark.parametrize("turn", [str, turned])
@pytest.mark.parametrize("text", ["5\t1\n7\t2\n9\t3", "sd\tForecast\n1\t5\n2\t7\n3\t9"])
def test_forecast_and_spread_together(scenario, text, turn):
    demand = paste(scenario, turn(text), replace=True)[1].demand
    assert (demand.mean, demand.sd, demand.cv) == ((5, 7, 9), (1, 2, 3), None)


def test_a_heading_brings_its_own_column(scenario):
    item = paste(scenario, "Forecast\tUnit cost\n5\t4\n7\t4.5")[1]
    assert (item.demand.mean, item.costs.unit) == ((5, 7), (4, 4.5))


@pytest.mark.parametrize("decimal", ".,")
def test_the_block_proves_its_own_decimal_mark(scenario, decimal):
    assert paste(scenario, "13,75\t1.250\t0,125", decimal=decimal)[1].demand.mean == (13.75, 1250, 0.125)
    assert paste(scenario, "13.75\n1.250", decimal=decimal, replace=True)[1].demand.mean == (13.75, 1.25)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("5\t7\tsoon\t11", r"Forecast, row 3 \(2027-01-18\): “soon” is not a number"),
        ("#REF!\t7\t9\t11", "row 1 .*#REF!"),
        ("5\n-7\n9", "row 2 .*at least 0, not -7"),
        ("5\tinf\t9", "row 2 .*inf"),
        ("2027-01-04\toops\n2027-01-11\t7\n2027-01-18\t9", "Cell B1: “oops” is not a number"),
        ("Linen\t5\t7\t9\nWool\t1\t2\t3", "several items, such as “Wool”"),
        ("1\t2\t9\n" * 5, "3 series of numbers"),
        ("A\t2027-01-04\t5\nB\t2027-01-04\t7", "several items"),
        ("1\t" * 2001, "2,000 periods"),
        ("one\ttwo", "no numbers"),
    ],
)
def test_a_bad_block_is_refused_with_its_cause(scenario, text, cause):
    with pytest.raises(InputError, match=cause):
        paste(scenario, text)


def test_spreads_left_from_the_old_forecast_are_pointed_out(scenario):
    in_units = paste(scenario, "5\t1\n7\t2")[0]
    assert "for the old forecast" in paste(in_units, "500\t700\t900")[2]
    assert "for the old forecast" not in paste(scenario, "500\t700\t900")[2]


def test_a_large_first_forecast_is_no_id(scenario):
    assert paste(scenario, "90000\t500\t0\t700")[1].demand.mean == (90000, 500, 0, 700)


def test_blanks_count_as_no_demand_and_it_is_said(scenario):
    _, item, notes = paste(scenario, "5\t\t9")
    assert item.demand.mean == (5, 0, 9)
    assert "Blank periods count as no demand: 1" in notes


def test_cells_read_as_they_do_in_a_file(scenario):
    assert paste(scenario, "5\t-\t#N/A\t1 200 pcs")[1].demand.mean == (5, 0, 0, 1200)
    assert paste(scenario, "Forecast (000s)\tStd dev\n1.5\t0.25\n-\t-\n2\t0.5")[1].demand.mean == (
        1500,
        0,
        2000,
    )


def test_dates_within_the_horizon_go_to_their_periods(scenario):
    after, item, _ = paste(scenario, "2027-01-18\t1\n2027-01-25\t2")
    assert (item.demand.mean, after.calendar) == ((10, 20, 1, 2, 50, 60), scenario.calendar)


def test_other_dates_become_the_calendar_of_a_single_item(scenario):
    after, item, notes = paste(scenario, "item\tMar-28\tApr-28\tMay-28\nLinen\t5\t7\t9")
    assert (after.calendar.start, after.calendar.period) == (datetime.date(2028, 3, 1), "month")
    assert item.name == "Linen"
    assert "calendar now starts" in notes


def test_a_shared_calendar_and_a_given_name_stay(scenario, item):
    shared = scenario.edited(items=[item.edited(name="Wool"), item.edited(id="B")])
    after, item, notes = paste(shared, "item\tMar-28\tApr-28\tMay-28\nLinen\t5\t7\t9")
    assert (after.calendar, item.name, item.demand.mean) == (shared.calendar, "Wool", (5, 7, 9))
    assert "dates were not used" in notes


def test_copied_text_reads_back_and_is_no_formula():
    rows = [["a\tb", 'say "x"'], ["-1,5", ""]]
    assert read_block(block_text(rows)) == rows
    assert block_text([["=1+1", "-3"]]) == "'=1+1\t-3\n"


CELLS = [
    "",
    "1",
    "2,5",
    "1.500",
    "-3",
    "25%",
    "x",
    "sd",
    "Total",
    "2027-01-04",
    "2027-01-11",
    "Jan-27",
    "item",
    '"',
]


@given(st.lists(st.lists(st.sampled_from(CELLS), min_size=1, max_size=5), min_size=1, max_size=5))
def test_any_block_gives_a_forecast_or_a_message(rows):
    costs = {"order": 1, "holding": 1, "shortage": 1}
    scenario = Scenario(
        calendar={"start": "2027-01-11"}, items=[{"id": "A", "demand": {"mean": [1, 2]}, "costs": costs}]
    )
    try:
        _, _, said = paste(scenario, "\n".join("\t".join(row) for row in rows))
    except InputError as error:
        said = str(error)
    assert said


def test_a_second_column_of_dates_does_not_turn_the_table(scenario):
    text = "Date\tForecast\tDelivery\n2027-01-04\t5\t2027-01-11\n2027-01-11\t7\t\n2027-01-18\t9\t2027-01-25"
    assert paste(scenario, text, headings={"Delivery": None})[1].demand.mean == (5, 7, 9)
