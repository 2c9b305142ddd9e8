import pytest

from engine import InputError, Supplier
from engine.catalogue import editing


def ids(scenario):
    return [item.id for item in scenario.items]


def test_copies_follow_their_originals_under_new_ids(catalogue):
    once, _ = editing.with_copies(catalogue(2), ["0"])
    twice, copies = editing.with_copies(once, ["0", "1"])
    assert ids(twice) == ["0", "0 (3)", "0 (2)", "1", "1 (2)"]
    assert copies == ["0 (3)", "1 (2)"]
    assert twice.item("1 (2)").demand == twice.item("1").demand


def test_a_new_item_needs_a_new_id(catalogue):
    scenario = catalogue(2)
    for id, cause in (("1", "already in use"), ("", "must not be empty")):
        with pytest.raises(InputError, match=cause):
            editing.with_new_item(scenario, id, "", scenario.items[0])


def test_the_last_item_stays(catalogue):
    assert ids(editing.without_items(catalogue(3), ["0", "2"])) == ["1"]
    with pytest.raises(InputError, match="at least one item"):
        editing.without_items(catalogue(2), ["0", "1"])


def test_items_follow_a_renamed_supplier_and_outlive_a_removed_one(catalogue):
    scenario = editing.with_items_assigned(catalogue(2, suppliers=[{"id": "A"}, {"id": "B"}]), ["1"], "A")
    renamed = editing.with_supplier(scenario, Supplier(id="C"), replacing="A")
    assert [item.supplier for item in renamed.items] == [None, "C"]
    assert renamed.items[0] is scenario.items[0]
    assert [item.supplier for item in editing.without_supplier(renamed, "C").items] == [None, None]
    with pytest.raises(InputError, match="already in use"):
        editing.with_supplier(scenario, Supplier(id="B"), replacing="A")
