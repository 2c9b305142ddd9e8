"""A warehouse and its stores: the known answers, and each term that bears on their plans."""

from itertools import product

import numpy as np
import pytest
from scipy import stats

from engine import Scenario, decide, plan_item, plan_scenario
from engine.catalogue.planner import Planner
from engine.chains.chain import Chain
from engine.chains.sharing import Claim, shared
from engine.model.plan import OrderCurve
from tests.engine.chains.networks import lived, network

LOST = {"lost_sales": True}
UNITS = np.arange(80)


def plans_of(scenario, policy="minmax"):
    results = plan_scenario(scenario, [policy], jobs=1).items.values()
    assert [result.error for result in results if result.error] == []
    return [result.plans[policy] for result in results]


def serial_cost(level, s, S, order_cost):
    """Of a period in the long run, for one store that sells 5: by the positions that a cycle passes."""
    visits, demand = np.zeros(S - s), stats.poisson.pmf(UNITS, 5)
    for below in range(S - s):
        visits[below] = ((below == 0) + visits[:below][::-1] @ demand[1 : below + 1]) / (1 - demand[0])
    two_periods = stats.poisson.pmf(UNITS, 10)
    chain = S - np.arange(S - s)[:, None] - UNITS
    closing = np.minimum(chain, level)[..., None] - UNITS
    costs = 0.5 * np.maximum(chain - level, 0) + np.where(closing > 0, closing, -9 * closing) @ two_periods
    return (order_cost + visits @ costs @ two_periods) / visits.sum()


@pytest.mark.parametrize(("order_cost", "levels", "cost"), [(0, (26, 27), 7.739), (50, (19, 51), 20.415)])
def test_one_store_gets_clark_and_scarfs_optimum(order_cost, levels, cost):
    scenario = network([5], {"lead_time": 2, "costs": {"order": order_cost}}, {"lead_time": 1}, periods=80)
    warehouse, store = plans_of(scenario)
    assert (warehouse.table.levels_in(1), store.table.levels_in(1)) == (levels, (14, 15))
    assert serial_cost(15, *levels, order_cost) == pytest.approx(cost, abs=1e-3)
    by_period = order_cost * warehouse.order_probability + 0.5 * warehouse.expected_on_hand
    by_period += store.expected_on_hand + 9 * store.expected_shortage
    assert by_period[10:].mean() == pytest.approx(cost, rel=0.02)
    assert "optimal" not in warehouse.status + store.status


def two_stores_cost(levels, s, S, loses, runs=2_000, periods=150):
    """Unit by unit, each goes to the store that is likeliest to run short."""
    random, means = np.random.default_rng(5), np.array([2, 4])
    at_most = stats.poisson.cdf(np.arange(-80, 80)[:, None], means)
    pool, coming, stock, costs = np.full(runs, S // 2), 0, np.zeros((runs, 2), int), []
    for _ in range(periods):
        pool = pool + coming
        coming = np.where((position := pool + stock.sum(axis=1)) <= s, S - position, 0)
        while (sends := (pool > 0) & (stock < levels).any(axis=1)).any():
            neediest = np.where(stock < levels, at_most[stock + 80, [0, 1]], 2).argmin(axis=1)
            stock[np.arange(runs), neediest] += sends
            pool -= sends
        stock -= random.poisson(means, (runs, 2))
        costs.append(
            (30 * (coming > 0) + 0.5 * pool + np.where(stock > 0, stock, -9 * stock).sum(axis=1)).mean()
        )
        stock = np.maximum(stock, 0) if loses else stock
    return np.mean(costs[30:])


@pytest.mark.parametrize(("loses", "optimum"), [(False, 18.565), (True, 18.223)])
def test_two_stores_come_near_the_optimum_of_value_iteration(loses, optimum):
    terms = {"lost_sales": loses}
    warehouse, *stores = plans_of(network([2, 4], {"costs": {"order": 30}, **terms}, terms, periods=26))
    cost = two_stores_cost([store.table.S[0] for store in stores], *warehouse.table.levels_in(1), loses)
    assert 0.995 * optimum < cost < 1.015 * optimum


def test_scarce_stock_is_shared_as_well_as_by_enumeration():
    random = np.random.default_rng(0)
    for _ in range(60):
        claims = []
        for pack in random.choice([1, 1, 2, 3], 3).tolist():
            most = pack * int(random.integers(2, 6))
            costs = -np.append(0, np.sort(random.uniform(0, 9, most))[::-1].cumsum())
            smallest = pack * int(random.integers(1, 3))
            claims.append(Claim(OrderCurve(0, most, costs), float(random.choice([0, 5])), smallest, pack))
        stock = int(random.integers(sum(claim.curve.most for claim in claims)))

        def cost(sizes, claims=claims):
            return sum(c.curve.costs[n] + c.fee * (n > 0) for c, n in zip(claims, sizes, strict=True))

        allowed = product(*([0, *range(c.smallest, c.curve.most + 1, c.pack)] for c in claims))
        possible = [sizes for sizes in allowed if sum(sizes) <= stock]
        found = tuple(shared(stock, claims))
        assert found in possible
        assert cost(found) == pytest.approx(min(map(cost, possible)), abs=1e-4)


def test_large_volumes_are_shared_to_the_last_unit():
    claims = [
        Claim(OrderCurve(0, most, (np.linspace(1, 0, 251) ** 2 - 1) * most)) for most in (30_000, 90_000)
    ]
    first, second = shared(60_001, claims)
    assert first + second == 60_001
    assert first == pytest.approx(15_000, rel=0.02)


def test_the_dearer_shortage_is_served_first_whatever_the_order_of_the_stores():
    stores = [{"on_hand": 0, "costs": {"shortage": 2}}, {"on_hand": 0, "costs": {"shortage": 40}}]
    assert decide(network([6, 6], {"on_hand": 6}, stores)).to_transfer == {"P @ S2": 6}


def test_scarce_stock_must_last_until_the_warehouse_gets_more():
    """For one period, the slow store's next unit would save more than the fast one's."""
    stores = [{"on_hand": 1}, {"on_hand": 22}]
    soon, late = (
        decide(network([1, 20], {"on_hand": 3, "lead_time": lead}, stores)).to_transfer for lead in (1, 5)
    )
    assert sum(soon.values()) == sum(late.values()) == 3
    assert soon != late


def test_one_stores_surplus_does_not_keep_the_warehouse_from_buying_for_the_others():
    usual, heaped = (
        decide(network([1, 8], {"on_hand": 0}, [{"on_hand": units}, {"on_hand": 4}])) for units in (2, 400)
    )
    assert heaped.quantities["P @ DC"] == pytest.approx(usual.quantities["P @ DC"], abs=4)


def test_sales_that_are_lost_before_any_delivery_are_not_bought_for():
    warehouse, stores = {"on_hand": 0, "lead_time": 6}, {"on_hand": 0, "lead_time": 1}
    waiting, leaving = (
        decide(network([50, 50], warehouse | terms, stores | terms)).quantities["P @ DC"]
        for terms in ({}, LOST)
    )
    assert waiting > 800
    assert 100 < leaving < 250


def test_nothing_is_bought_where_losing_every_sale_is_cheaper():
    terms = {"on_hand": 0, **LOST}
    scenario = network([0.3, 0.3], {**terms, "costs": {"order": 900}}, terms)
    assert plans_of(scenario)[0].expected_order.sum() == 0


def test_a_season_that_runs_out_is_bought_in_time_and_no_longer():
    ends = {"ending": "run_out", "on_hand": 0}
    warehouse = {**ends, "lead_time": 2, "costs": {"unit": 4, "salvage": 0}}
    bought, *_ = plans_of(network([10, 10], warehouse, {**ends, "lead_time": 2}, periods=12))
    assert bought.expected_order[8:].sum() < 1
    assert 220 < bought.expected_order.sum() < 260


def test_a_warehouse_keeps_stock_for_its_own_customers():
    scenario = network([5], {"on_hand": 8, "costs": {"shortage": 50}}, {"on_hand": 0}, own_sales=5)
    assert decide(scenario).to_transfer.get("P @ S1", 0) <= 1
    assert plans_of(scenario)[0].expected_demand.mean() == pytest.approx(5, rel=0.01)


def test_a_late_supplier_raises_the_warehouses_levels():
    punctual, late = (
        plans_of(network([4, 6], {"supplier": "Mill"}, suppliers=[{"id": "Mill", "delays": delays}]))
        for delays in ([], [0.5, 0.25, 0.25])
    )
    assert late[0].table.S[0] >= punctual[0].table.S[0] + 12
    assert min(plan.in_stock[4:].mean() for plan in late[1:]) > 0.85


@pytest.mark.parametrize("kind", ["fill_rate", "in_stock"])
def test_stores_keep_their_targets_although_the_warehouse_runs_out(kind):
    target = {"lead_time": 1, "service": {kind: 0.95}, "costs": {"shortage": None}}
    warehouse, *stores = plans_of(
        network([4, 9], {"lead_time": 2, "costs": {"order": 30}}, target, periods=52)
    )
    for plan in stores:
        served = plan.expected_served[4:].sum() / plan.expected_demand[4:].sum()
        assert 0.943 < (served if kind == "fill_rate" else plan.in_stock[4:].mean()) < 0.975
    assert warehouse.expected_on_hand.min() < warehouse.expected_on_hand.max() / 2


def test_a_warehouse_on_a_fixed_calendar_shares_its_suppliers_dates_and_minimum():
    terms = {"supplier": "Mill", "costs": {"order": 2, "unit": 3}, "pack_size": 12, "on_hand": 0}
    supplier = {"id": "Mill", "order_cost": 40, "min_value": 400}
    scenario = network(
        [3, 6], terms, {"pack_size": 3, "on_hand": 0}, suppliers=[supplier], settings={"policy": "fixed"}
    )
    other = scenario.items[1].edited(id="Q", source=None, supplier="Mill", costs=scenario.items[0].costs)
    scenario = scenario.edited(items=(*scenario.items, other))
    result = plan_scenario(scenario, ["fixed"], jobs=1)
    dates = result.suppliers["Mill"].plans["fixed"].order_periods
    assert set(result.items["P @ DC"].plans["fixed"].table.review_periods) <= set(dates)
    assert len(dates) <= 3
    assert result.suppliers["Mill"].plans["fixed"].gap is None
    (order,) = decide(scenario).orders
    assert [line.item.id for line in order.lines] == ["P @ DC", "Q"]
    assert order.value >= 400 and order.quantities["P @ DC"] % 12 == 0


def test_stores_get_transfers_only_for_their_delivery_days():
    days = [{"location": "S1", "delivery_days": ["tuesday", "friday"]}]
    calendar = {"start": "2027-01-04", "period": "day"}
    scenario = network([3, 3], stores={"lead_time": 1, "pack_size": 2}, calendar=calendar)
    year = lived(scenario.edited(stores=days), 7, settling=0)
    assert [day for day, each in enumerate(year.decisions) if "P @ S1" in each.to_transfer] == [0, 3]
    assert sum("P @ S2" in each.to_transfer for each in year.decisions) > 4


def test_stores_whose_sales_move_together_need_more_at_the_warehouse():
    random, scenario = np.random.default_rng(0), network([20] * 4, {"lead_time": 3})
    apart = 20 + 4 * random.normal(size=(4, 60))
    found = []
    for sales in (apart, np.tile(apart[0], (4, 1))):
        stores = zip(scenario.items[1:], sales.round().tolist(), strict=True)
        known = scenario.with_items(*(item.edited(sales={"sold": sold}) for item, sold in stores))
        found.append((Chain.of(known, known.items).correlation, plans_of(known)[0].table.S[0]))
    assert found[0][0] < 0.15 and found[1][0] > 0.75
    assert found[1][1] > found[0][1] + 8


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"P @ S2": {"source": "P @ S1"}}, "only two levels"),
        ({"P @ DC": {"source": "P @ S1"}}, "in a ring: P @ DC, P @ S1"),
        ({"P @ DC": {"source": "P @ DC"}}, "supply itself"),
        ({"P @ DC": {"source": "Nowhere"}}, "no item has that id"),
        ({"P @ S1": {"shelf_life": 3}}, "“P @ S1” has a shelf life"),
        ({"P @ S1": {"delays": [0.5, 0.5]}}, "“P @ S1” has late deliveries"),
        ({"P @ S1": {"pack_size": 6, "max_order": 5}}, "“P @ S1”: No order fits"),
    ],
)
def test_what_cannot_be_planned_refuses_its_whole_chain_and_no_other_item(changes, words):
    scenario = network([2, 4])
    items = [item.edited(**changes.get(item.id, {})) for item in scenario.items]
    scenario = scenario.edited(items=[*items, scenario.items[2].edited(id="Q", source=None, on_hand=0)])
    decision = decide(scenario)
    assert [words in cause for cause in decision.unplanned.values()] == [True] * 3
    assert (list(decision.quantities), decision.to_transfer) == (["Q"], {})


def test_terms_that_a_store_cannot_have_are_named():
    store = {"supplier": "Mill", "max_orders": 2, "price_breaks": [{"from": 9, "unit": 1}], "on_hand": 0}
    scenario = network([2], stores=store, suppliers=[{"id": "Mill", "order_cost": 9, "closed": [1]}])
    warnings = " ".join(plan_scenario(scenario, jobs=1).items["P @ S1"].warnings)
    assert all(words in warnings for words in ("own supplier “Mill”", "cap on dates", "price breaks"))
    assert list(decide(scenario).to_transfer) == ["P @ S1"]


def test_a_place_is_not_planned_by_itself():
    scenario = network([2])
    assert all("planned together" in plan_item(scenario.standalone(item)).error for item in scenario.items)


def test_successors_take_their_places_in_the_chain():
    old = network([3], {"on_hand": 9}, {"on_hand": 0})
    no_demand = {"mean": [0] * 14}
    new = [
        item.edited(
            id=f"N{item.id}", replaces=item.id, on_hand=0, demand=no_demand, source=item.source and "NP @ DC"
        )
        for item in old.items
    ]
    before, after = decide(old), decide(Scenario(**{**dict(old), "items": [*old.items, *new]}))
    assert after.to_transfer == {"NP @ S1": before.to_transfer["P @ S1"]}
    assert after.quantities == {"NP @ DC": before.quantities["P @ DC"]}


def test_an_unchanged_chain_is_not_planned_again(tmp_path, monkeypatch):
    scenario = network([2, 4])
    with Planner(jobs=1, cache=tmp_path) as planner:
        first = planner.plan(scenario, ["minmax"])
    monkeypatch.setattr("engine.catalogue.chains.designed", None)
    monkeypatch.setattr("engine.catalogue.chains.chain_results", None)
    with Planner(jobs=1, cache=tmp_path) as planner:
        again = planner.plan(scenario, ["minmax"])
    assert [r.plans["minmax"].table for r in again.items.values()] == [
        r.plans["minmax"].table for r in first.items.values()
    ]


def test_a_store_may_ask_in_every_period_although_a_calendar_would_suit_it():
    """A store that went short must be able to catch up."""
    store = {
        "lead_time": 1,
        "pack_size": 6,
        "on_hand": 70,
        "costs": {"order": 30},
        "demand": {"mean": [26] * 8, "sd": 1},
    }
    assert min(plans_of(network([26], stores=store, periods=8))[1].table.S) > 26
