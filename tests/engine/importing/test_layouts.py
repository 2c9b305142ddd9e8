import datetime

import pytest

TWO = {"A": [10, 20, 30], "B": [1, 2, 3]}


@pytest.mark.parametrize(
    "text",
    [
        "item,2027-01-04,2027-01-11,2027-01-18\nA,10,20,30\nB,1,2,3",
        "SKU,1,2,3\nA,10,20,30\nB,1,2,3",
        ",1,2,3\nA,10,20,30\nB,1,2,3",
        "Widget,Week 1,Week 2,Week 3\nA,10,20,30\nB,1,2,3",
        "ÜRÜN KODU;1. Hafta;2. Hafta;3. Hafta;TOPLAM\nA;10;20;30;60\nB;1;2;3;6\nGenel Toplam;11;22;33;66",
        "A,10,20,30\nB,1,2,3",
        "item,spring,summer,autumn\nA,10,20,30\nB,1,2,3",
        "item,2027-03,2027-01,2027-02\nA,30,10,20\nB,3,1,2",
        "item,Forecast Jan-27,Forecast Feb-27,Forecast Mar-27,Q1\nA,10,20,30,60\nB,1,2,3,6",
        ",item,W0,W1,W2,MIN,MAX,Normalized 0,Normalized 1,Normalized 2\n"
        "0,A,10,20,30,10,30,0,.5,1\n1,B,1,2,3,1,3,0,.5,1",
        "Spring plan\nPrinted,2026-12-21\n\n,item,Nov,Dec,Jan,\n"
        ",A,10,20,30,\n\n,B,1,2,3,\n,Total,11,22,33,\nEnd",
        "item,Jan,Feb,Mar\nA,10,20,30\nitem,Jan,Feb,Mar\nB,1,2,3\nMill total,11,22,33",
        "item,Jan 2027,Feb 2027,Mar 2027,Jan 2027,Feb 2027,Mar 2027\nA,10,20,30,9,9,9\nB,1,2,3,9,9,9",
        "date,A,B\n2027-01-04,10,1\n2027-01-11,20,2\n2027-01-18,30,3",
        ",A,B,Total\n2027-01-18,30,3,33\n2027-01-04,10,1,11\n2027-01-11,20,2,22\nTotal,60,6,66",
        "period,A,B\n1,10,1\n2,20,2\n3,30,3",
        "n,A,B\n1,10,1\n2,20,2\n3,30,3",
        "A,B\n10,1\n20,2\n30,3",
        "When,Weekday,A,B\n2027-01-04,Mon,10,1\n2027-01-05,Tue,20,2\n2027-01-06,Wed,30,3",
        "item,date,forecast\nA,2027-03,30\nB,2027-01,1\nA,2027-01,10\nB,2027-03,3\nA,2027-02,20\nB,2027-02,2",
        "A,2027-01,10\nA,2027-02,20\nA,2027-03,30\nB,2027-01,1\nB,2027-02,2\nB,2027-03,3",
        "Talep;Dönem;Stok Kodu\n10;1;A\n20;2;A\n30;3;A\n1;1;B\n2;2;B\n3;3;B",
        "item,week,qty\nA,W1,10\n,W2,20\n,W3,30\nA Total,,60\nB,W1,1\n,W2,2\n,W3,3\nGrand Total,,66",
        "item,forecast\nA,10\nA,20\nA,30\nB,1\nB,2\nB,3",
        "sku,year,month,sales\nA,2026,12,10\nA,2027,1,20\nA,2027,2,30\nB,2027,2,3\nB,2027,1,2\nB,2026,12,1",
        "item,date,actual,forecast\nA,1,9,10\nA,2,9,20\nA,3,9,30\nB,1,9,1\nB,2,9,2\nB,3,9,3",
    ],
)
def test_every_layout_gives_the_same_forecasts(read, text):
    assert read(text).forecasts == TWO


@pytest.mark.parametrize(
    "text",
    [
        "20\n13.75\n1200",
        "20\n13,75\n1200",
        "Forecast\n20\n13,75\n1.200",
        "Linen\n20\n13.75\n1,200\nTotal",
        "20,13.75,1200",
        "20\t13,75\t1200",
        "1,20\n2,13.75\n3,1200",
        "2027-01-04,20\n2027-01-11,13.75\n2027-01-18,1200",
        "Jan,Feb,Mar\n20,13.75,1200",
        "20\r\r\n13.75\r\r\n1200\r\r\n",
    ],
)
def test_a_bare_column_or_row_is_one_item_named_after_the_file(read, text):
    assert read(text).forecasts == {"sheet": [20, 13.75, 1200]}


def test_numeric_ids_are_not_taken_for_dates_or_quantities(read):
    assert read("date,1001,0020\n2027-01,5,6\n2027-02,7,8").forecasts == {"1001": [5, 7], "0020": [6, 8]}
    assert read("x,2027-01,2027-02\n20270104,5,6\n007,7,8").forecasts == {"20270104": [5, 6], "007": [7, 8]}
    assert read("x,y1,z\n17,2027-01,5\n17,2027-02,6\n18,2027-01,7").forecasts == {"17": [5, 6], "18": [7]}


def test_an_item_called_total_something_is_no_total(read):
    outcome = read("item,W1,W2\nA,1,2\nTotal Care,5,6\nTOTAL-5W30,6,8\nTotal,12,16")
    assert outcome.forecasts == {"A": [1, 2], "Total Care": [5, 6], "TOTAL-5W30": [6, 8]}
    assert outcome.warnings == "Cell A5: A total is left out."


def test_the_layout_can_be_corrected(read):
    text = "x,a,b\nsmall,1,2\nlarge,3,4"
    assert read(text).preview.errors[0].options == ("role",)
    assert read(text, role="forecast").forecasts == {"small": [1, 2], "large": [3, 4]}
    assert read(text, layout="across").forecasts == {"a": [1, 3], "b": [2, 4]}
    corrected = read(text, columns={"A": "forecast", "C": "on_hand"})
    assert (corrected.forecasts["large"], corrected.items["large"].on_hand) == ([3], 4)
    assert read("A,1,2,3\nB,4,5,6", header_row=0).forecasts == {"A": [1, 2, 3], "B": [4, 5, 6]}
    assert "no column “c9”, only: x, a, b" in read(text, columns={"c9": "id"}).errors
    assert (
        "Only one column can be “Item id”"
        in read(text, role="forecast", columns={"x": "id", "a": "id"}).errors
    )


# 1.281552 and 1.959964 are the normal law's 90% and 97.5% points.
STATSFORECAST = """,unique_id,ds,Naive,Naive-lo-95,Naive-hi-95,ETS,ETS-lo-95,ETS-lo-80,ETS-hi-80,ETS-hi-95
0,007,2027-01-01,30,10.40036,49.59964,20,10.20018,13.59224,26.40776,29.79982
1,007,2027-02-01,30,-9.19928,69.19928,25,5.40036,12.18448,37.81552,44.59964
"""


def test_statsforecast_gives_a_model_and_its_sd(read):
    outcome = read(STATSFORECAST)
    assert outcome.forecasts == {"007": [20, 25]}
    assert outcome.items["007"].demand.sd == pytest.approx((5, 10), abs=1e-5)
    assert "Cell G1: The forecast is that of ETS. The sheet also has: Naive" in outcome.warnings
    naive = read(STATSFORECAST, model="naive").items["007"].demand
    assert (naive.mean, naive.sd) == ((30, 30), pytest.approx((10, 20), abs=1e-5))


def test_r_forecast_has_an_unnamed_date_column(read):
    outcome = read(
        '"","Point Forecast","Lo 80","Hi 80","Lo 95","Hi 95"\n'
        '"Jan 2027",20,13.59224,26.40776,10.2,29.8\n"Feb 2027",2,0,14.81552,0,21.6'
    )
    assert (outcome.dates, outcome.forecasts) == ("month 2027-01-01", {"sheet": [20, 2]})
    assert outcome.items["sheet"].demand.sd == pytest.approx((5, 10), abs=1e-5)


PROPHET = """ds,trend,yhat_lower,yhat_upper,trend_lower,trend_upper,yhat
2026-09-01,2,5,15,2,2,8
2026-10-01,9,5,15,9,9,9
2026-11-01,9,5,15,9,9,10
2026-12-01,9,6,16,9,9,11
2027-01-01,9,13.59224,26.40776,8.9,9.1,20
2027-02-01,9,-7,5,8.8,9.2,-1
"""


def test_prophets_history_is_left_out_and_its_negative_forecast_is_zero(read):
    outcome = read(PROPHET)
    assert (outcome.dates, outcome.forecasts) == ("month 2027-01-01", {"sheet": [20, 0]})
    assert outcome.items["sheet"].demand.sd == pytest.approx((5, 0), abs=1e-5)
    assert "Cells A2, A3, A4, A5: The rows before 2027-01-01 are Prophet's fitted history" in outcome.warnings
    assert "Cell G7: A negative forecast is read as 0." in outcome.warnings
    assert read(PROPHET, skip=0).forecasts == {"sheet": [8, 9, 10, 11, 20, 0]}
    assert read(PROPHET, start=datetime.date(2026, 12, 1), periods=2).forecasts == {"sheet": [11, 20]}
    assert read(PROPHET, interval=95).items["sheet"].demand.sd[0] == pytest.approx(6.40776 / 1.959964)


def test_prophet_without_its_trend_keeps_all_rows_and_says_so(read):
    outcome = read("ds,yhat\n2027-01-01,1\n2027-02-01,2")
    assert outcome.forecasts == {"sheet": [1, 2]}
    assert "fitted history" in outcome.warnings


def test_bounds_the_wrong_way_round_are_refused(read):
    assert "Cells B2, C2" in read("forecast,lower,upper\n10,15,5\n10,5,15").errors


def test_a_header_that_could_be_an_item_is_reported(read):
    text = "A,1,2,3\nB,4,5,6\n"
    assert "Cell A1: “A” is taken for the header" in read(text).warnings
    assert read(text, header_row=0).forecasts == {"A": [1, 2, 3], "B": [4, 5, 6]}
    assert not read("Item,1,2,3\nB,4,5,6\n").warnings
