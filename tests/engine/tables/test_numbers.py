import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.messages import InputError
from engine.tables.numbers import decimal_mark, parse_number


@pytest.mark.parametrize("decimal", [".", ",", None])
@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1,5", 1.5),
        ("1.5", 1.5),
        ("13,75", 13.75),
        ("0.125", 0.125),
        ("0,125", 0.125),
        (" ,5 ", 0.5),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.234.567", 1234567),
        ("1\u202f234,5", 1234.5),
        ("1'234.5", 1234.5),
        ("12,34,567", 1234567),
        ("1234,567", 1234.567),
        ("−7", -7),
        ("1,5E+3", 1500),
        ("１２", 12),
    ],
)
def test_what_reads_only_one_way_does_so_under_any_mark(text, value, decimal):
    assert parse_number(text, decimal) == value


def test_the_mark_settles_what_reads_both_ways():
    assert [parse_number("1,500", "."), parse_number("1,500", ",")] == [1500, 1.5]
    with pytest.raises(InputError, match="ambiguous"):
        parse_number("1,500", None)


@pytest.mark.parametrize(
    "text", ["", "nan", "inf", "1e999", "1_000", "1,2,3", "1.2.3", "12 34", "5%", "9" * 400]
)
def test_other_text_is_refused(text):
    with pytest.raises(InputError, match="is not a number"):
        parse_number(text)


def test_a_block_proves_its_mark_or_does_not():
    assert decimal_mark(["1.500", "2,5"]) == ","
    assert decimal_mark(["1,500", "1,234,567"]) == "."
    assert decimal_mark(["1,500", "7"]) is None
    assert decimal_mark(["1,5", "1.5"]) is None


@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from(".,"))
def test_every_float_reads_back(value, mark):
    assert parse_number(repr(value).replace(".", mark), mark) == value


@given(st.text("0123456789.,' -+eE²½", max_size=9))
def test_any_text_gives_a_finite_number_or_a_message(text):
    try:
        assert math.isfinite(parse_number(text))
    except InputError as error:
        assert "not a number" in str(error)
