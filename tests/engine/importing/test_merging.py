import pytest

from engine.model.scenario import Scenario

COSTS = {"order": 55, "holding": 2, "shortage": 9}


@pytest.fixture
def scenario():
    return Scenario(
        name="Spring",
        currency="€",
        calendar={"start": "2027-01-04"},
        suppliers=[{"id": "Mill", "order_cost": 400}],
        items=[
            {
                "id": "007",
                "supplier": "Mill",
                "demand": {"mean": [10, 20, 30], "cv": 0.1},
                "costs": {**COSTS, "unit": [4, 5, 6]},
                "on_hand": 5,
                "pinned": [2],
                "history": [{"forecast": 9, "actual": 8}],
            },
            {"id": "B", "demand": {"mean": [1, 2, 3]}, "costs": COSTS, "on_hand": 6},
        ],
    )


def test_forecasts_and_stock_are_updated_and_the_rest_is_kept(read, scenario):
    outcome = read("item,stock,2027-01-04,2027-01-11,2027-01-18\nNew,1,7,8,9\n007,12,11,21,31", scenario)
    old = scenario.items[0]
    assert outcome.items["007"] == old.edited(on_hand=12, demand=old.demand.edited(mean=[11, 21, 31]))
    assert outcome.items["B"] is scenario.items[1]
    assert (outcome.forecasts["New"], outcome.items["New"].costs.order) == ([7, 8, 9], 100)
    assert outcome.scenario.edited(items=scenario.items) == scenario
    assert list(outcome.items) == ["007", "B", "New"]


def test_a_stock_only_sheet_needs_no_costs_and_no_forecasts(read, scenario):
    outcome = read("Stok kodu;Eldeki stok\n7;40\nB;\nGone;3", scenario, defaults={})
    assert outcome.scenario == scenario.with_items(scenario.items[0].edited(on_hand=40))
    assert "Cell A2: The id is matched" in outcome.warnings
    assert "Cell A4: The item is not in the scenario" in outcome.warnings


@pytest.mark.parametrize(
    ("dates", "forecast", "warning"),
    [
        ("2027-01-04,2027-01-11", [7, 8, 30], ""),
        ("2027-01-18,2027-01-25", [10, 20, 7, 8], ""),
        (
            "2026-12-28,2027-01-04",
            [8, 20, 30],
            "Cell B1: Dates before the scenario's first period are left out.",
        ),
        ("2027-02-01,2027-02-08", [10, 20, 30, 0, 7, 8], "between the item's old forecast and the new"),
        ("2027-01-10,2027-01-17", [7, 8, 30], "each is taken for the last day of its week"),
        ("2027-01-12,2027-01-19", [10, 7, 8], "its 2027-01-12 is taken for the scenario's 2027-01-11"),
        ("W1,W2", [7, 8, 30], "the sheet starts in period 1"),
    ],
)
def test_forecasts_land_on_their_dates(read, scenario, dates, forecast, warning):
    outcome = read(f"item,{dates}\n007,7,8", scenario)
    assert outcome.forecasts == {"007": forecast, "B": [1, 2, 3]}
    assert outcome.items["007"].costs.unit == (4, 5, 6, 6, 6, 6)[: len(forecast)]
    assert outcome.scenario.calendar == scenario.calendar
    assert warning in outcome.warnings
    assert bool(warning) == bool(outcome.warnings)


def test_dates_that_cannot_be_merged_are_refused(read, scenario):
    assert "not as long as the scenario's" in read("item,Jan-27,Feb-27\nB,1,2", scenario).errors
    assert "before the scenario's first period" in read("item,2020-01-06,2020-01-13\nB,1,2", scenario).errors
    days = "item,2027-01-09,2027-01-10,2027-01-11\nB,4,5,6"
    assert "not as long" in read(days, scenario).errors
    assert read(days, scenario, period="week").forecasts["B"] == [9, 6, 3]


def test_a_spread_for_some_periods_leaves_the_others_as_they_were(read, scenario):
    demand = read("item,date,forecast,sd\n007,2027-01-11,25,7", scenario).items["007"].demand
    assert (demand.mean, demand.cv, demand.sd) == ((10, 25, 30), None, pytest.approx((1, 7, 3)))


def test_terms_and_suppliers_in_the_sheet_replace_the_old(read, scenario):
    outcome = read(
        "item,supplier,supplier cost,holding rate,unit cost\nB,Works,30,20,8\n007,,410,,", scenario
    )
    assert [(s.id, s.order_cost) for s in outcome.scenario.suppliers] == [("Mill", 410), ("Works", 30)]
    assert (outcome.items["B"].costs.holding, outcome.items["B"].costs.holding_percent) == (None, 20)
    assert outcome.items["007"] is scenario.items[0]


def test_a_supplier_spelled_in_two_ways_is_one(read):
    outcome = read("item,supplier,W1,W2\nA,Mill,1,2\nB,MILL.,3,4\nC,Mills,5,6\n")
    assert [item.supplier for item in outcome.items.values()] == ["Mill", "Mill", "Mills"]
    assert outcome.warnings == "Cell B3: Supplier “MILL.” is taken for “Mill”."
    assert read("item,supplier\nC,mill\n", into=outcome.scenario).items["C"].supplier == "Mill"


def test_ids_that_differ_only_in_case_stay_apart_and_are_reported(read):
    old = read("item,W1,W2\nab-1,1,2\n").scenario
    outcome = read("item,W1,W2\nAB-1,3,4\n", into=old)
    assert outcome.forecasts == {"ab-1": [1, 2], "AB-1": [3, 4]}
    assert "Cell A2: The id differs from another only in case" in outcome.warnings
