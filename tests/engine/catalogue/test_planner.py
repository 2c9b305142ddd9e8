import pytest

from engine import StopRule
from engine.catalogue import cache, run
from engine.catalogue.planner import Planner, plan_scenario
from engine.inventory.demands import period_laws
from engine.planning import plan_item

BOTH = ("minmax", "fixed")
MILL = {"id": "Mill", "order_cost": 150}


@pytest.fixture
def solved(monkeypatch):
    """The ids of the items that are solved in this process, in turn."""
    ids = []

    def watched(item, **options):
        ids.append(item.id)
        return plan_item(item, **options)

    monkeypatch.setattr(run, "plan_item", watched)
    return ids


@pytest.fixture(scope="module")
def two_cores():
    with Planner(2) as planner:
        yield planner


def costs(result):
    return {id: {p: plan.expected_cost for p, plan in r.plans.items()} for id, r in result.items.items()}


def test_processes_give_the_plans_of_one_core_in_the_scenarios_order(catalogue, two_cores):
    scenario = catalogue(20)
    pooled = two_cores.plan(scenario, BOTH)
    assert list(pooled.items) == [item.id for item in scenario.items]
    assert costs(pooled) == costs(plan_scenario(scenario, BOTH, jobs=1))


def test_the_selected_item_comes_first_and_progress_ends_complete(catalogue, solved):
    steps = []
    result = Planner(1).plan(catalogue(4), first="2", progress=steps.append)
    assert solved == ["2", "0", "1", "3"]
    reported = [item for step in steps for item in step.items]
    assert reported[0].id == "2"
    assert len(reported[0].plans) < len(result.items["2"].plans)
    assert {item.id: item for item in reported} == result.items
    assert [step.done for step in steps] == sorted(step.done for step in steps)
    assert (steps[-1].done, steps[-1].total) == (4, 4)


def test_only_changed_items_are_solved_again(catalogue, solved):
    scenario, planning = catalogue(4), Planner(1)
    before = planning.plan(scenario, BOTH)
    solved.clear()
    after = planning.plan(scenario.with_items(scenario.items[1].edited(on_hand=30)), BOTH)
    assert solved == ["1"]
    assert after.items["0"] is before.items["0"]
    assert costs(after)["1"] != costs(before)["1"]
    # Undo, and an equal scenario read anew, find their results too.
    assert planning.plan(catalogue(4), BOTH).items == before.items
    assert solved == ["1"]


def test_what_an_item_takes_from_the_scenario_counts_as_a_change(catalogue):
    scenario, planning = catalogue(1), Planner(1)
    item = scenario.items[0]
    item = item.edited(costs=item.costs.edited(holding=None, holding_percent=26, unit=100))
    weekly = scenario.edited(items=[item], calendar={"start": "2027-01-04", "period": "week"})
    monthly = weekly.edited(calendar={"start": "2027-01-04", "period": "month"})
    assert costs(planning.plan(weekly, BOTH)) != costs(planning.plan(monthly, BOTH))
    assert planning.plan(monthly, BOTH, method="milp").items["0"].plans["fixed"].method == "milp"


def test_old_results_are_forgotten_but_never_those_in_use(catalogue, solved, monkeypatch):
    monkeypatch.setattr(cache, "SPARE_PERIODS", 6)
    scenario, planning = catalogue(3), Planner(1)
    versions = [scenario.with_items(scenario.items[0].edited(on_hand=stock)) for stock in (1, 2, 3)]
    for version in versions:
        planning.plan(version, ["minmax"])
    solved.clear()
    planning.plan(versions[1], ["minmax"])
    assert solved == []
    planning.plan(versions[0], ["minmax"])
    assert solved == ["0"]


def test_a_cancel_keeps_the_best_so_far_but_does_not_take_it_for_final(catalogue, solved):
    scenario, planning, seen = catalogue(3), Planner(1), []
    stop = StopRule(cancelled=lambda: bool(seen))
    result = planning.plan(scenario, stop=stop, first="1", progress=lambda step: seen.extend(step.items))
    assert list(result.items) == ["1"]
    assert result.items["1"].plans
    again = planning.plan(scenario)
    assert solved == ["1", "0", "1", "2"]
    assert again.items["1"].plans["fixed"].proven_optimal


def test_one_bad_item_does_not_stop_the_rest(catalogue):
    scenario = catalogue(3)
    result = plan_scenario(scenario.with_items(scenario.items[0].edited(min_order=50, max_order=10)), jobs=1)
    assert [bool(item.error) for item in result.items.values()] == [True, False, False]


def test_a_crash_fails_its_item_which_is_tried_again_next_time(catalogue, monkeypatch):
    def crashing(item, **options):
        if item.id == "1":
            raise MemoryError
        return plan_item(item, **options)

    scenario, planning = catalogue(3), Planner(1)
    with monkeypatch.context() as patch:
        patch.setattr(run, "plan_item", crashing)
        errors = [item.error for item in planning.plan(scenario, BOTH).items.values()]
    assert errors == [None, "Item “1” was not planned: the computer ran out of memory.", None]
    assert planning.plan(scenario, BOTH).items["1"].error is None


def test_a_suppliers_items_share_dates_and_are_cached_together(catalogue, solved):
    scenario, planning = catalogue(3, suppliers=[MILL], supplier="Mill"), Planner(1)
    result = planning.plan(scenario, BOTH)
    shared = result.suppliers["Mill"].plans["fixed"]
    plans = [item.plans["fixed"] for item in result.items.values()]
    dates = {period for plan in plans for period in plan.table.review_periods}
    assert shared.expected_cost == pytest.approx(sum(plan.expected_cost for plan in plans) + 150 * len(dates))
    assert shared.expected_cost < shared.separate_cost

    steps = []
    again = planning.plan(scenario, BOTH, progress=steps.append)
    assert again.suppliers["Mill"] is result.suppliers["Mill"]
    assert [item for step in steps for item in step.items] == list(result.items.values())

    solved.clear()
    free = planning.plan(scenario.edited(suppliers=[{"id": "Mill"}]), BOTH).suppliers["Mill"].plans["fixed"]
    assert solved == []
    assert free.supplier_cost == 0


def test_a_suppliers_closed_periods_and_failed_items_are_honoured(catalogue):
    scenario = catalogue(3, suppliers=[{**MILL, "closed": [1, 3]}], supplier="Mill")
    result = plan_scenario(scenario.with_items(scenario.items[2].edited(pinned=[3])), BOTH, jobs=1)
    assert result.items["2"].error
    assert {1, 3}.isdisjoint(result.suppliers["Mill"].plans["fixed"].order_periods)


def test_many_suppliers_are_planned_in_processes_as_on_one_core(catalogue, two_cores):
    scenario = catalogue(16, periods=4, suppliers=[{"id": str(n), "order_cost": 150} for n in range(4)])
    scenario = scenario.with_items(*(item.edited(supplier=str(int(item.id) % 4)) for item in scenario.items))
    steps = []
    pooled = two_cores.plan(scenario, BOTH, progress=steps.append)
    single = plan_scenario(scenario, BOTH, jobs=1)
    assert [s.plans for s in pooled.suppliers.values()] == [s.plans for s in single.suppliers.values()]
    assert all(supplier.plans for supplier in pooled.suppliers.values())
    assert steps[-1].done == 16


def test_a_large_supplier_shares_its_work_among_the_processes(catalogue, two_cores):
    scenario = catalogue(14, periods=4, suppliers=[{"id": "Mill", "order_cost": 2000}], supplier="Mill")
    pooled, single = two_cores.plan(scenario, BOTH), plan_scenario(scenario, BOTH, jobs=1)
    assert pooled.suppliers["Mill"].plans == single.suppliers["Mill"].plans
    assert pooled.suppliers["Mill"].plans["fixed"].saving > 0


@pytest.mark.parametrize(
    "terms",
    [
        {"lead_time": 2},
        {"lead_time": 2, "lost_sales": True, "pack_size": 6},
        {"lead_time": 1, "lost_sales": True, "service": {"in_stock": 0.97}},
        {"lead_time": 1, "delays": [0.7, 0.3], "service": {"fill_rate": 0.97}},
    ],
)
def test_firms_that_are_planned_ahead_get_the_plans_that_each_would_alone(catalogue, solved, terms):
    scenario = catalogue(3)
    firms = {
        policy: scenario.with_items(*(item.edited(on_hand=stock, **terms) for item in scenario.items))
        for policy, stock in (("minmax", 10), ("fixed", 170), ("hybrid", 10))
    }
    with Planner(1) as planner:
        planner.plan_ahead(firms, None, True)
        ahead = {policy: planner.plan(firm, [policy]) for policy, firm in firms.items()}
    assert len(solved) == 3 * 2
    for policy, firm in firms.items():
        for item in firm.items:
            period_laws.cache_clear()
            alone, plan = (
                result.plans[policy] for result in (plan_item(item, [policy]), ahead[policy].items[item.id])
            )
            assert (plan.table, plan.expected_cost) == (alone.table, alone.expected_cost)
