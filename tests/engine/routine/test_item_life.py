"""Committed stock, discontinued items and successors take effect in plans, orders and the weekly loop."""

import datetime

import numpy as np
import pytest

from engine import InputError, Scenario, advance, backtest, decide, place, plan_scenario, update
from engine.buying.proposal import propose
from engine.catalogue.editing import with_copies, without_items
from engine.editing.scenarios import with_terms
from engine.editing.values import with_cells
from engine.forecasting.refreshing import refreshed
from engine.routine.rolling import Outcome, roll_forward

ITEM = {
    "id": "A",
    "demand": {"mean": [20] * 4, "cv": 0.2},
    "costs": {"order": 5, "holding": 1, "shortage": 10},
}


def ordered(policy="minmax", **terms):
    scenario = Scenario(settings={"policy": policy}, items=[ITEM | terms])
    plans = {"A": plan_scenario(scenario, jobs=1).items["A"].plans[policy]}
    return sum(sum(order.quantities.values()) for order in propose(scenario, plans))


def test_plans_start_from_the_stock_that_is_not_committed():
    assert ordered(on_hand=50, committed=45) == ordered(on_hand=5) > ordered(on_hand=50)


def test_committed_units_leave_the_shelf_once():
    scenario = Scenario(items=[ITEM | {"on_hand": 50, "committed": 30}])
    (item,) = roll_forward(scenario, {"A": Outcome(8, 0)}).items
    assert (item.on_hand, item.committed) == (12, 0)


@pytest.mark.parametrize("policy", ["minmax", "fixed"])
def test_a_discontinued_item_is_never_bought(policy):
    terms = {"service": {"fill_rate": 0.95}, "pinned": [1], "ending": "continue"}
    assert ordered(policy, **terms) > 0 == ordered(policy, discontinued=True, **terms)


def test_a_discontinued_item_runs_out_without_a_warning_a_cost_or_a_backlog():
    scenario = Scenario(items=[ITEM | {"discontinued": True, "lead_time": 2, "on_hand": 5}])
    result = plan_scenario(scenario, jobs=1).items["A"]
    assert (result.warnings, result.unreachable_shortage) == ((), None)
    assert result.plans["fixed"].expected_cost < 0.01
    assert advance(scenario, {"A": None}).items[0].on_hand == 0


TERMS = {"costs": {"order": 5, "holding": 0.1, "shortage": 10}, "lead_time": 2, "ending": "continue"}


def selling(id, sold, **terms):
    sales = {"sold": sold, "drives_forecast": True}
    return {"id": id, "demand": {"mean": [0] * 8}, "sales": sales} | TERMS | terms


def firm(*items):
    return refreshed(Scenario(calendar={"start": "2027-01-04"}, settings={"policy": "minmax"}, items=items))


@pytest.mark.parametrize(("sells_as", "lost_sales"), [("its own id", True), ("Old", False), ("New", True)])
def test_a_succession_buys_what_one_item_would_have_bought(sells_as, lost_sales):
    random = np.random.default_rng(1)
    past, terms = random.poisson(30, 30).tolist(), {"lost_sales": lost_sales}
    one = firm(selling("New", past, on_hand=200, open_orders=[{"period": 2, "quantity": 20}], **terms))
    three = firm(
        selling("New", [], replaces="Mid", **terms),
        selling("Old", [*past[:20], *[None] * 10], on_hand=150, **terms),
        selling("Mid", past[20:], replaces="Old", on_hand=50, open_orders=one.items[0].open_orders, **terms),
    )
    bought = 0
    for demand in random.poisson(30, 9).tolist():
        alone, together = decide(one), decide(three)
        assert together.quantities == alone.quantities
        bought += sum(together.quantities.values())
        stocked = next((id for id in ("Old", "Mid") if three.item(id).on_hand > 0), "New")
        sold = dict.fromkeys(("Old", "Mid", "New"), 0) | {
            stocked if sells_as == "its own id" else sells_as: demand
        }
        one, three = advance(place(one, alone), {"New": demand}), advance(place(three, together), sold)
        assert sum(item.on_hand for item in three.items) == one.items[0].on_hand
    assert bought and three.item("Old").on_hand == 0


def test_a_link_written_into_the_file_counts_at_once_whatever_the_policies():
    old = firm(selling("Old", [50] * 20, on_hand=400, policy="fixed")).items[0]
    new = {"id": "New", "replaces": "Old", "demand": {"mean": [0] * 8}} | TERMS
    scenario = Scenario(settings={"policy": "minmax"}, items=[old, new])
    assert decide(scenario).quantities == {}
    assert decide(with_terms(scenario, ["Old"], {"on_hand": 10})).quantities.keys() == {"New"}
    rolled = advance(scenario, {"Old": None, "New": None})
    assert [(item.on_hand, item.demand.mean[0]) for item in rolled.items] == [
        (350, 0),
        (0, pytest.approx(50, abs=2)),
    ]


def test_the_planners_own_forecasts_are_added():
    new = ITEM | {"id": "B", "replaces": "A", "demand": {"mean": [10] * 5, "sd": 3}}
    scenario = Scenario(items=[ITEM, new])
    demand = scenario.standalone(scenario.item("B")).demand
    assert (demand.mean, demand.sd) == ((30, 30, 30, 30, 10), (5, 5, 5, 5, 3))


@pytest.mark.parametrize(
    ("links", "problem"),
    [
        ({"A": "Z"}, "“A” replaces “Z”, but there is no such item"),
        ({"A": "A"}, "cannot replace itself"),
        ({"A": "B", "B": "C", "C": "A"}, "in a ring: A, B, C"),
        ({"A": "C", "B": "C"}, "both replace “C”"),
    ],
)
def test_a_broken_link_is_refused(links, problem):
    with pytest.raises(InputError, match=problem):
        Scenario(items=[ITEM | {"id": id, "replaces": links.get(id)} for id in "ABC"])


def test_a_store_is_never_left_with_a_warehouse_that_has_been_replaced():
    sources = {"Old@DC": None, "Old@Shop": "Old@DC", "New@DC": None, "New@Shop": "New@DC"}
    scenario = Scenario(items=[ITEM | {"id": id, "source": source} for id, source in sources.items()])
    with pytest.raises(InputError, match="“Old@Shop” would get no stock"):
        with_terms(scenario, ["New@DC"], {"replaces": "Old@DC"})
    scenario = with_terms(scenario, ["New@Shop"], {"replaces": "Old@Shop"})
    assert len(with_terms(scenario, ["New@DC"], {"replaces": "Old@DC"}).all_successions) == 2


def test_the_forecast_follows_linking_renaming_and_removing():
    def forecasts(scenario):
        return [round(item.demand.mean[0], -1) for item in scenario.items]

    apart = firm(selling("Old", [50] * 20), selling("New", []))
    linked = with_terms(with_terms(apart, ["New"], {"replaces": "Old"}), ["Old"], {"id": "Older"})
    assert (linked.item("New").replaces, forecasts(linked)) == ("Older", [0, 50])
    assert forecasts(with_terms(linked, ["New"], {"replaces": ""})) == [50, 0]
    assert forecasts(without_items(linked, ["Older"])) == forecasts(without_items(linked, ["New"])) == [50]
    assert with_copies(linked, ["New"])[0].items[-1].replaces is None


def test_the_backtest_runs_a_succession_as_one_item_and_leaves_out_what_is_sold_off():
    past = np.random.default_rng(2).poisson(9, 20).tolist()
    old, new = selling("Old", [*past[:17], 0, 0, 0]), selling("New", past[17:], replaces="Old")
    found = backtest(firm(old, new, selling("Gone", [], discontinued=True)), 6, ["minmax"], jobs=1)
    alone = backtest(firm(selling("New", past)), 6, ["minmax"], jobs=1)
    assert found.left_out.keys() == {"Old", "Gone"}
    for policy, result in alone.items["New"].items():
        assert found.items["New"][policy].ordered == result.ordered


@pytest.mark.parametrize("counted", [False, True])
def test_an_update_takes_sales_under_the_new_id_off_the_old_stock(tmp_path, counted):
    late = [{"period": 4, "quantity": 60}]
    scenario = firm(
        selling("Old", [50] * 20, on_hand=400, lost_sales=True),
        selling("New", [], replaces="Old", open_orders=late, lost_sales=True),
    )
    exports = {"sales": tmp_path / "sales.csv"} | ({"stock": tmp_path / "stock.csv"} if counted else {})
    exports["sales"].write_text(
        "Date,SKU,Quantity\n" + "".join(f"2027-01-{d:02},New,7\n" for d in range(4, 13))
    )
    (tmp_path / "stock.csv").write_text("SKU,On hand\nOld,337\nNew,0")
    found = update(scenario, exports, datetime.date(2027, 1, 13))
    assert [item.on_hand for item in found.scenario.items] == [337, 0]
    assert not found.questions and found.scenario.item("New").open_orders[0].quantity == 60


@pytest.mark.parametrize(("figure", "first"), [(0, 1), (0, 4), (20, 1)])
def test_a_forecast_typed_over_to_its_end_never_comes_back(figure, first):
    scenario = firm(selling("A", [20] * 20 + [30] * 3))
    scenario = scenario.with_items(
        with_cells(scenario.items[0], "demand.mean", dict.fromkeys(range(first, 9), figure))
    )
    for week in range(20):
        # As in an update after a holiday, some weeks pass without a new forecast.
        sold, renew = {"A": 0 if week < 15 else 40}, refreshed if week > 9 else lambda rolled: rolled
        scenario = advance(scenario, sold, forecast=renew)
        assert set(scenario.items[0].demand.mean[max(first - week - 2, 0) :]) == {figure}


def test_an_override_of_the_last_period_alone_is_not_repeated():
    scenario = firm(selling("A", [20] * 20))
    scenario = scenario.with_items(with_cells(scenario.items[0], "demand.mean", {8: 0}))
    assert [bool(mean) for mean in advance(scenario, {"A": 20}).items[0].demand.mean[-3:]] == [
        True,
        False,
        True,
    ]
