import pytest

from engine.editing.cells import with_texts
from engine.editing.dates import with_closed, with_date_moved, with_freed, with_pattern, with_pinned
from engine.editing.periods import resized, with_periods_inserted, without_periods
from engine.editing.scenarios import with_terms
from engine.editing.typed import typed_number
from engine.editing.values import with_cells, with_values
from engine.messages import InputError
from engine.model.item import Costs, Demand, Item, Service
from engine.terms.demand import FORECAST
from engine.terms.item_terms import TERMS

SD, CV = TERMS["demand.sd"], TERMS["demand.cv"]


@pytest.fixture
def full(item):
    """Everything that belongs to a period."""
    return item.edited(
        costs=item.costs.edited(unit=[1, 2, 3, 4, 5, 6]),
        current_rule={"s": [1, 2, 3, 4, 5, 6], "S": 50},
        closed=[2, 6],
        pinned=[1, 4],
        open_orders=[{"period": 2, "quantity": 7}, {"period": 5, "quantity": 9}],
        promised={"through": 4, "periods": [1, 4]},
        actual_demand=[11, 21, 31],
    )


def arrivals(item):
    return [(order.period, order.quantity) for order in item.open_orders]


def test_inserting_moves_everything_after_it(full):
    item = with_periods_inserted(full, 3, 2)
    assert item.demand.mean == (10, 20, 30, 30, 30, 40, 50, 60)
    assert item.costs.unit == item.current_rule.s == (1, 2, 3, 3, 3, 4, 5, 6)
    assert (item.closed, item.pinned, arrivals(item)) == ((2, 8), (1, 6), [(2, 7), (7, 9)])
    assert (item.promised.through, item.promised.periods) == (6, (1, 6))
    assert without_periods(item, [3, 4]) == full


def test_removing_drops_marks_but_never_an_open_order(full):
    item = without_periods(full, [2, 4])
    assert (item.demand.mean, item.costs.unit) == ((10, 30, 50, 60), (1, 3, 5, 6))
    assert (item.closed, item.pinned, arrivals(item)) == ((4,), (1,), [(2, 7), (3, 9)])
    assert (item.promised.through, item.promised.periods, item.actual_demand) == (2, (1,), (11, 31))


def test_resizing(full):
    short = resized(full, 3)
    assert (short.closed, short.pinned, short.promised.through) == ((2,), (1,), 3)
    assert arrivals(short) == arrivals(full)
    assert resized(short, 5).costs.unit == (1, 2, 3, 3, 3)
    with pytest.raises(InputError, match="at least one period"):
        without_periods(full, range(1, 7))


def test_the_newest_word_on_a_date_wins(full):
    assert with_pinned(full, [2]).closed == (6,)
    assert with_pinned(full, [2]).promised.periods == (1, 2, 4)
    assert with_closed(full, [4]).pinned == with_closed(full, [4]).promised.periods == (1,)
    assert with_freed(full, [1, 2]).pinned + with_freed(full, [1, 2]).closed == (4, 6)
    moved = with_date_moved(full, 4, 3)
    assert (moved.pinned, moved.closed, moved.promised.periods) == ((1, 3), (2, 4, 6), (1, 3))


def test_no_pin_whose_order_would_come_too_late(item):
    late = item.edited(lead_time=2)
    with pytest.raises(InputError, match="after the last period"):
        with_pinned(late, [5])
    assert with_pinned(late.edited(ending="continue"), [5]).pinned == (5,)
    assert with_pattern(late, 2).pinned == (1, 3)


def test_patterns(item):
    assert (with_pattern(item, 2).pinned, with_pattern(item, 2).closed) == ((1, 3, 5), (2, 4, 6))
    loose = with_pattern(item, 2, 2, pin=False, keep_closed=[4])
    assert (loose.pinned, loose.closed) == ((), (1, 3, 4, 5))


def test_alternatives_replace_each_other(item):
    assert with_values(item, {"demand.sd": 3}).demand.cv is None
    assert with_values(item, {"demand.distribution": "poisson"}).demand.cv is None
    assert with_values(item, {"costs.holding_percent": 20}).costs.holding is None
    targeted = with_values(with_values(item, {"service.in_stock": 0.9}), {"service.fill_rate": 0.98})
    assert targeted.service == Service(fill_rate=0.98)
    assert with_values(targeted, {"service.fill_rate": None}) == item
    with pytest.raises(InputError, match="a shortage cost, a service target, or both"):
        with_values(item, {"costs.shortage": None})


def test_one_cell_leaves_the_other_periods_as_they_were(item):
    assert with_cells(item, "costs.order", {2: 5}).costs.order == (100, 5, 100, 100, 100, 100)
    assert with_cells(item, "demand.sd", {2: 1}).demand.sd == (2.5, 1, 7.5, 10, 12.5, 15)


def test_a_spread_can_be_typed_as_a_percentage(item):
    def typed(item, term, texts):
        return with_texts(item, {(term, period): text for period, text in texts.items()}, None, ".").demand

    assert typed(item, SD, {2: "50%"}).cv == (0.25, 0.5, 0.25, 0.25, 0.25, 0.25)
    assert typed(item, SD, dict.fromkeys(range(1, 7), "10%")).cv == 0.1
    in_units = with_values(item, {"demand.sd": 3})
    assert typed(in_units, SD, {2: "%50"}).sd == (3, 10, 3, 3, 3, 3)
    assert typed(in_units, SD, dict.fromkeys(range(1, 7), "")).sd is None
    assert typed(item, FORECAST, {1: ""}).mean[0] == 0
    with pytest.raises(InputError, match="is a percentage"):
        typed(item, CV, {1: "0.25"})


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        ("lead_time", "1.5", "whole number"),
        ("service.in_stock", "100", "below 100"),
        ("costs.discount", "0", "above 0"),
        ("costs.order", "-1", "at least 0"),
        ("costs.order", "", "a number is needed"),
        ("costs.order", "inf", "not a number"),
    ],
)
def test_limits(key, text, cause):
    with pytest.raises(InputError, match=cause):
        typed_number(text, TERMS[key].limits, ".")


def test_terms_for_several_items(scenario, item):
    three = scenario.edited(items=[item.edited(id=id) for id in "ABC"])
    after = with_terms(three, ["A", "C"], {"supplier": "Mill", "lead_time": 2})
    assert [(each.supplier, each.lead_time) for each in after.items] == [("Mill", 2), (None, 0), ("Mill", 2)]
    assert [supplier.id for supplier in after.suppliers] == ["Mill"]
    with pytest.raises(InputError, match="already has the id “B”"):
        with_terms(three, ["A"], {"id": "B"})


def test_every_field_that_a_planner_sets_has_a_term():
    parts = {"demand": Demand, "costs": Costs, "service": Service}
    fields = {f"{name}.{field}" for name, part in parts.items() for field in part.model_fields}
    fields.remove("service.overrules")
    kept_by_the_routine = {"promised", "history", "actual_demand", "sales", "order_pattern"}
    kept_by_the_routine |= {"assumed_stock", "so_far"}
    assert {*TERMS, FORECAST.key} == fields | Item.model_fields.keys() - parts.keys() - kept_by_the_routine
