import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.tables import sheet

TURKISH = "Ürün;Tedarikçi;Ocak 2027;Şubat 2027\r\n00417;Işık Ağaç;13,75;1.250\r\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1254"])
@pytest.mark.parametrize("separator", [";", "\t", "|"])
def test_encodings_and_separators_read_alike(read, encoding, separator):
    outcome = read(TURKISH.replace(";", separator).encode(encoding))
    assert outcome.forecasts == {"00417": [13.75, 1250]}
    assert outcome.items["00417"].supplier == "Işık Ağaç"
    assert ("windows-1254, which gives “Ürün”" in outcome.warnings) == (encoding == "cp1254")


def test_another_alphabet_needs_its_encoding(read):
    content = "item,W1\nБолты,5".encode("cp1251")
    assert "Choose its encoding" in read(content).errors
    assert read(content, encoding="cp1251").forecasts == {"Болты": [5]}
    assert "not a known text encoding" in read(content, encoding="klingon").errors
    assert read("item,W1\nCafé crème,5".encode("cp1252")).forecasts == {"Café crème": [5]}


@pytest.mark.parametrize(
    ("cells", "forecast", "warning"),
    [
        ('item,W1,W2\nA,"13,75","1.234,5"', [13.75, 1234.5], ""),
        ("item,W1,W2\nA,1.234,2.345", [1.234, 2.345], ""),
        ("item;W1;W2\nA;1,234;2.5", [1234, 2.5], ""),
        ("item;W1;W2\nA;1 234;2\xa0345,5", [1234, 2345.5], ""),
        ("item;W1;W2\nA;€ 1.234,00;-", [1234, 0], ""),
        ("sep=;\nitem;W1;W2\nA;1,5;2", [1.5, 2], ""),
        (
            'item,W1,W2\nA,"1,234",7',
            [1234, 7],
            "Cell B2: The mark in “1,234” is read as setting off thousands.",
        ),
        (
            "item;W1;W2\nA;1.234;7",
            [1234, 7],
            "Cell B2: The mark in “1.234” is read as setting off thousands.",
        ),
        ("item;W1;W2\nA;1,234;7", [1.234, 7], "Cell B2: The mark in “1,234” is read as a decimal mark."),
        (
            "item\tW1\tW2\nA\t1,200\t950",
            [1200, 950],
            "Cell B2: The mark in “1,234” is read as setting off thousands.",
        ),
    ],
)
def test_decimal_marks_and_thousands(read, cells, forecast, warning):
    outcome = read(cells)
    assert (outcome.forecasts, outcome.warnings) == ({"A": forecast}, warning)


def test_a_number_that_nothing_settles_is_refused(read):
    text = "item\tW1\tW2\nA\t1,234\t7"
    assert "Cell B2: “1,234” is ambiguous" in read(text).errors
    assert read(text, decimal=",").forecasts == {"A": [1.234, 7]}
    assert read(text, decimal=".").forecasts == {"A": [1234, 7]}


def test_blanks_are_zero_inside_a_forecast_and_end_it_at_the_end(read):
    text = "item,W1,W2,W3\nA,,NA,3\nB,1,,\nC,,,\nD,(2),1,1"
    outcome = read(text)
    assert outcome.forecasts == {"A": [0, 0, 3], "B": [1], "D": [0, 1, 1]}
    assert outcome.warnings.splitlines() == [
        "Cells B2, C2: A blank forecast is read as 0.",
        "Cell C3: The forecast stops early, so the item ends there.",
        "Cell B5: A negative forecast is read as 0.",
        "Cell A4: The item has no forecast, so it is left out.",
    ]
    assert read(text, blanks="zero").forecasts["B"] == [1, 0, 0]
    column = read("5\n\n7\n8")
    assert (column.forecasts, column.warnings) == (
        {"sheet": [5, 0, 7, 8]},
        "Cell A2: A blank forecast is read as 0.",
    )


@pytest.mark.parametrize(
    "text",
    ["item,W1,W2\nA,1,2\nA,10,20\nA,1,2", "item,week,forecast\nA,1,1\nA,1,10\nA,1,1\nA,2,2\nA,2,20\nA,2,2"],
)
def test_repeats_are_added_only_on_the_planners_word(read, text):
    assert "Cells A2, A3, A4: Item “A” is repeated" in read(text).errors
    assert read(text, repeats="add").forecasts == {"A": [12, 24]}
    assert read(text, repeats="first").forecasts == read(text, repeats="last").forecasts == {"A": [1, 2]}


def test_bad_cells_are_all_named_and_their_items_can_be_left_out(read):
    text = "item,W1,W2\nA,#DIV/0!,2\nB,1,2\nC,1,1e11\n8.69E+12,1,1"
    assert [line.split(":")[0] for line in read(text).errors.splitlines()] == [
        "Cell B2",
        "Cell C4",
        "Cell A5",
    ]
    outcome = read(text, skip_bad=True)
    assert outcome.forecasts == {"B": [1, 2]}
    assert "Cell B2: Item “A” is left out: “#DIV/0!” is not a number." in outcome.warnings


def test_ids_stay_text(read):
    outcome = read('item,W1\n007,1\n"=""0042""",1\n\'=1+1,1\n<b>x,1\n" S\u0327is\u0327e ",1\nNA,1\n1e3,1')
    assert list(outcome.forecasts) == ["007", "0042", "=1+1", "<b>x", "Şişe", "NA", "1e3"]
    assert list(read("item,W1\n417.0,1\n418.0,2").forecasts) == ["417", "418"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "The file is empty"),
        (b"\xef\xbb\xbf\r\n,,\r\n", "The file is empty"),
        (b"item,W1,W2\n", "No forecasts were found"),
        (
            b"item,date,forecast\nA,2027-01,13,75\nA,2027-02,14",
            "Cell D2: The row has more cells than the header",
        ),
        (b'item,W1\nA,1\n"B,2\nC,3', "A quotation mark near row 3 is never closed"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00", "neither text nor a workbook"),
        (b"<html><table><tr><td>1", "web page"),
        (b'{"format": 1}', "This is JSON"),
        ("item,W1\nŞişe,1\n".encode() + b"Caf\xe9,2", "Line 3 is not UTF-8"),
    ],
)
def test_a_bad_file_gets_a_message_that_names_the_cause(read, content, message):
    assert message in read(content).errors


def test_a_file_cut_off_in_its_last_row_is_reported(read):
    assert (
        "Cell C3: The last row is short: the file may be cut off." in read("item,W1,W2\nA,1,2\nB,1").warnings
    )


def test_a_sheet_past_the_limit_is_refused(read, monkeypatch):
    monkeypatch.setattr(sheet, "MOST_CELLS", 1000)
    assert "past the limit of 1,000 cells" in read("1\n" * 100 + "," * 100 + "1", separator=",").errors


PIECES = (
    "|item|date|period|year|forecast|sd|cv|lo 80|yhat|yhat_upper|Total|A total|supplier|lead time (days)|"
    "on hand|open orders|due|closed|order cost|holding rate|service level|current min|current max|"
    "lost sales|supplier cost|distribution|poisson|A|B|0|1|2|3|-1|1,5|1.234|1e400|1e308|25%|NA|-|"
    '2027-01-04|2027-01-11|31/12/2799|1901-01-01|Jan-27|Feb|2027-W05|W52|3-5|"|{0}|²'
)
TABLES = st.integers(1, 6).flatmap(
    lambda width: st.lists(
        st.lists(st.sampled_from(PIECES.split("|")), min_size=width, max_size=width), max_size=6
    )
)


@settings(max_examples=300)
@given(TABLES, st.sampled_from([None, "down", "across", "long"]), st.booleans(), st.booleans())
def test_any_table_gives_a_scenario_or_a_message(read, rows, layout, merge, skip_bad):
    into = read("item,2027-01-04,2027-01-11\nA,1,2").scenario if merge else None
    outcome = read("\n".join(";".join(row) for row in rows), into, layout=layout, skip_bad=skip_bad)
    assert bool(outcome.scenario) != bool(outcome.errors)


@given(st.integers(0, 70), st.binary(max_size=30))
def test_any_bytes_give_a_scenario_or_a_message(read, at, noise):
    for content in (noise, TURKISH.encode()[:at] + noise + TURKISH.encode()[at:]):
        outcome = read(content)
        assert bool(outcome.scenario) != bool(outcome.errors)
