import pytest

from engine.messages import InputError
from engine.pasting.figures import Matched, match_ids, starts_with_ids, without_heading

IDS = {"00417", "Bolt", "7", "007"}


def test_ids_match_in_any_order_case_and_without_their_zeros():
    block = [
        ["bolt", "Steel bolt", "5"],
        ["417", "Linen", "12"],
        ["", "", ""],
        ["7", "", "1"],
        ["X", "", "3"],
    ]
    assert match_ids(block, IDS, 1) == Matched({"Bolt": ["5"], "00417": ["12"], "7": ["1"]}, ("X",))


def test_an_id_that_fits_two_items_loosely_is_not_guessed():
    assert match_ids([["07", "1"], ["Bolt", "2"]], IDS, 1).unknown == ("07",)


@pytest.mark.parametrize(
    ("block", "cause"),
    [
        ([["Bolt", "1"], ["BOLT", "2"]], "more than once: Bolt"),
        ([["X", "1"], ["Y", "2"]], "None of these is the id of an item: X, Y"),
        ([["Bolt", "1", "2"]], "2 columns of figures"),
        ([["Bolt", "many"]], "no figures"),
    ],
)
def test_what_cannot_be_matched_says_why(block, cause):
    with pytest.raises(InputError, match=cause):
        match_ids(block, IDS, 1)


def test_two_columns_of_figures_are_told_from_ids_and_figures():
    assert not starts_with_ids([["12", "40"], ["7", "0"]], IDS, room=2)
    assert starts_with_ids([["12", "40"], ["7", "0"]], IDS, room=1)
    assert starts_with_ids([["Bolt", "40"]], IDS, room=2)
    with pytest.raises(InputError, match="could be item ids or figures"):
        starts_with_ids([["00417", "40"], ["7", "0"]], IDS, room=2)


def test_only_a_heading_is_dropped():
    assert without_heading([["Item", "Count"], ["Bolt", "1"]]) == [["Bolt", "1"]]
    assert without_heading([["Bolt", "1"], ["7", "2"]]) == [["Bolt", "1"], ["7", "2"]]
