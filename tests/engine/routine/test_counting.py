import pytest

from engine.messages import InputError
from engine.model.ordering import opening_position
from engine.model.scenario import Scenario
from engine.routine.counting import only_recounted, with_counts


@pytest.fixture
def scenario():
    terms = {"demand": {"mean": [5, 5, 5]}, "costs": {"order": 1, "holding": 1, "shortage": 1}}
    orders = [{"period": 1, "quantity": 30}, {"period": 2, "quantity": 8}]
    return Scenario(
        items=[
            {"id": "A", "lead_time": 1, "open_orders": orders, **terms},
            {"id": "B", "on_hand": 4, "lost_sales": True, **terms},
        ]
    )


def test_an_item_whose_count_agrees_is_not_touched(scenario):
    after = with_counts(scenario, {"A": -3, "B": 4})
    assert after.items[0].on_hand == -3
    assert after.items[1] is scenario.items[1]


def test_a_delivery_that_was_counted_does_not_count_twice(scenario):
    assert opening_position(with_counts(scenario, {"A": 40}).items[0]) == 78
    assert opening_position(with_counts(scenario, {"A": 40}, received=True).items[0]) == 48


@pytest.mark.parametrize(("count", "cause"), [(-1, "cannot be below zero"), (10**15, "at most")])
def test_an_impossible_count_names_the_item(scenario, count, cause):
    with pytest.raises(InputError, match=f"“B”.*{cause}"):
        with_counts(scenario, {"B": count})


def test_a_table_outlives_a_recount_and_no_other_change(scenario):
    item = scenario.items[0]
    assert only_recounted(item, with_counts(scenario, {"A": 9}, received=True).items[0])
    assert not only_recounted(item, item.edited(pack_size=6))
