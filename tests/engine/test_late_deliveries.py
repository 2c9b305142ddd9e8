import numpy as np
import pytest

from engine import InputError, Item, Scenario, plan_item, simulate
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
