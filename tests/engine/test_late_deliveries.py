import numpy as np
import pytest
from scipy import stats

from engine import InputError, Item, Scenario, advance, backtest, decide, plan_item, simulate
from engine.analysis.unreliability import unreliability
from engine.buying.placing import with_order_placed
from engine.buying.punctuality import Arrival, Lateness, from_receipts, in_words, learnt
from engine.inventory.advice import order_now

SEASON = [round(100 * (1 + 0.6 * np.sin(2 * np.pi * t / 26))) for t in range(52)]
SEASONAL = {"demand": {"distribution": "normal", "mean": SEASON, "cv": 0.25}, "on_hand": 800}
SLOW = {"demand": {"distribution": "poisson", "mean": [2] * 52}, "on_hand": 16}


def late_item(terms=SLOW, order=0, **more):
    costs = {"order": order, "holding": 1, "shortage": 19}
    return Item(**{"id": "A", "costs": costs, "lead_time": 2, "delays": [0.2] * 5, **terms, **more})


@pytest.mark.parametrize(
    ("terms", "order", "cost"),
    [(SEASONAL, 0, 15_334.59), (SEASONAL, 800, 27_923.04), (SLOW, 0, 501.15), (SLOW, 20, 752.08)],
)
def test_known_answers(terms, order, cost):
    plan = plan_item(late_item(terms, order), ["minmax"]).plans["minmax"]
    assert plan.expected_cost == pytest.approx(cost, abs=0.005)
    assert plan.proven_optimal


@pytest.mark.parametrize("policy", ["minmax", "fixed", "hybrid"])
def test_a_sure_delay_is_a_longer_lead_time(policy):
    late, long = late_item(order=20, delays=[0, 0, 1]), late_item(order=20, delays=[], lead_time=4)
    costs = [plan_item(item, [policy]).plans[policy].expected_cost for item in (late, long)]
    assert costs[0] == pytest.approx(costs[1])


@pytest.mark.parametrize("seed", range(8))
def test_bound_price_and_simulation_agree_under_mixed_terms(seed):
    random = np.random.default_rng(seed)
    item = Item(
        id="A",
        demand={"mean": random.integers(0, 12, 9).tolist()},
        costs={"order": 15, "holding": random.uniform(0.5, 2, 9).tolist(), "unit": 3, "salvage": 1,
               "shortage": random.uniform(5, 20, 9).tolist(), "discount": 0.97},
        on_hand=10, lead_time=seed % 3, delays=random.dirichlet(np.ones(4)).tolist(),
        open_orders=[{"period": 1, "quantity": 6, "late": seed % 2}, {"period": seed + 2, "quantity": 9}],
        ending=["run_out", "continue"][seed // 4],
    )  # fmt: skip
    for policy, plan in plan_item(item, ["minmax", "fixed"]).plans.items():
        costs = simulate(item, plan.table, policy, runs=6_000).total_cost
        assert plan.gap == 0
        assert costs.mean() == pytest.approx(plan.expected_cost, abs=4 * costs.std() / 6_000**0.5)


def test_an_order_that_is_running_late_counts_in_the_position():
    def ordered(*open_orders):
        item = late_item(on_hand=0, open_orders=open_orders)
        return order_now(item, plan_item(item, ["minmax"]).plans["minmax"])

    assert ordered({"period": 6, "quantity": 5}) == ordered() - 5
    assert ordered({"period": 30, "quantity": 5}) == ordered()


def test_an_item_takes_its_suppliers_delays_unless_it_has_its_own():
    items = [late_item(id=id, supplier="S", delays=own) for id, own in (("A", []), ("B", [1]))]
    scenario = Scenario(items=items, suppliers=[{"id": "S", "delays": [0.5, 0.5]}])
    assert [scenario.standalone(item).delays for item in items] == [(0.5, 0.5), (1,)]


def test_chances_must_add_up():
    with pytest.raises(InputError, match=r"add up to 0\.7"):
        late_item().edited(delays=[0.5, 0.2])


def mixed_demand(units):
    """The chance that Poisson 2 takes no more over a lead time of 2 to 6 and a period."""
    return np.mean([stats.poisson.cdf(units, 2 * periods) for periods in range(3, 8)], axis=0)


@pytest.mark.parametrize("lost_sales", [False, True])
def test_an_in_stock_target_covers_the_delays(lost_sales):
    item = late_item(
        costs={"order": 0, "holding": 1}, service={"in_stock": 0.95}, ending="continue", lost_sales=lost_sales
    )
    plan = plan_item(item, ["minmax"]).plans["minmax"]
    assert plan.meets_target
    if not lost_sales:
        assert plan.table.S[20] == (mixed_demand(np.arange(40)) >= 0.95).argmax()


def test_the_yearly_cost_is_that_of_the_two_newsvendors():
    levels = np.arange(40)

    def least_cost(below):
        left = np.append(0, below.cumsum()[:-1])
        return (20 * left + 19 * ((1 - below).sum() - levels)).min()

    weekly = least_cost(mixed_demand(levels)) - least_cost(stats.poisson.cdf(levels, 6))
    suppliers, settings = [{"id": "S", "delays": [0.2] * 5}], {"policy": "minmax"}
    scenario = Scenario(items=[late_item(supplier="S", delays=[])], suppliers=suppliers, settings=settings)
    assert unreliability(scenario, "S").yearly == pytest.approx(52 * weekly, rel=0.01)


def test_plain_words_and_back():
    delays = Lateness(0.3, 2, 3).delays()
    assert (delays, Lateness.of(delays)) == ((0.7, 0, 0.15, 0.15), (0.3, 2, 3))
    assert in_words(delays, "{} weeks".format) == "30% late, by 2 to 3 weeks (2.5 on average)"


def test_an_overdue_order_counts_as_at_least_so_late():
    came = [Arrival(str(n), late, 1) for n, late in enumerate([-1, 0, 0, 0, 1, 3])]
    assert learnt(came[:4]) is None
    assert learnt([*came, Arrival("x", 2, 1, True), Arrival("y", 2, 1, True)]).delays == (
        0.5,
        0.125,
        0,
        0.375,
    )


def test_delays_are_learnt_from_the_weeks_receipts():
    scenario = Scenario(items=[late_item(supplier="S", delays=[], lead_time=1)], suppliers=[{"id": "S"}])
    for late in (0, 2, 0, 1, 0):
        scenario = with_order_placed(scenario, "S", {"A": 9})
        for received in (*[0] * (1 + late), 9):
            scenario = advance(scenario, {"A": 2}, received={"A": received}, keep_length=True)
    assert from_receipts(scenario, "S").delays == (0.6, 0.2, 0.2)
    longer = scenario.with_items(scenario.items[0].edited(lead_time=2))
    assert from_receipts(longer, "S").delays == (0.8, 0.2)


def test_an_overdue_order_is_not_placed_again():
    item = late_item(on_hand=0, open_orders=[{"period": 1, "quantity": 19}], ending="continue")
    scenario = advance(Scenario(items=[item], settings={"policy": "minmax"}), {"A": 0}, received={"A": 0})
    assert decide(scenario).quantities == {}


def test_a_backtest_holds_deliveries_back():
    def achieved(**terms):
        item = late_item({"demand": {"mean": [5] * 8}}, sales={"sold": [5] * 30}, on_hand=0, **terms)
        return backtest(Scenario(items=[item]), 10, ["minmax"], jobs=1).items["A"]["minmax"].achieved

    # The opening stock of 12 lasts until a punctual delivery, and not until one that is 3 periods late.
    assert achieved(lead_time=1, delays=[]).fill_rate == 1
    assert achieved(lead_time=1, delays=[0, 0, 0, 1]).served == 9 * 5 - 8
