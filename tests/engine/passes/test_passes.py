"""The compiled passes against numpy and plain enumeration. Whole plans are checked against `reference.py`."""

import subprocess
import sys

import numpy as np
import pytest

from engine import Table, price
from engine.inventory import carrying
from engine.inventory.distribution import Distribution, Distributions
from engine.inventory.horizon import Horizon
from engine.inventory.targets import Cover
from engine.passes.pricing import NO_ORDER, stock_figures
from engine.solvers.levels.grid import Grid
from resources import FOLDER
from tests.engine.reference import item, plan


def chances(seed, count):
    return np.random.default_rng(seed).dirichlet(np.ones(count))


@pytest.mark.parametrize(
    ("long", "short"), [(1, 1), (7, 3), (90, 50), (1023, 514), (2049, 2047), (6000, 5001), (3, 5000)]
)
def test_direct_and_transformed_sums_equal_numpys(long, short):
    a, b = chances(0, long), chances(1, short)
    found = Distribution(0, 1, a).plus(Distribution(0, 1, b))
    assert found.chances == pytest.approx(np.convolve(a, b), abs=1e-16)


@pytest.mark.parametrize("first", [-40, 5, 20, 200])
def test_the_excess_over_levels_on_either_side_of_a_law(first):
    law, levels = Distribution(10, 5, chances(2, 9)), first + 5 * np.arange(6)
    wanted = np.maximum(law.values - levels[:, None], 0) @ law.chances
    assert law.excess(first, 6) == pytest.approx(wanted)
    assert Distributions.of([law]).at_most(np.array([first]), 6)[0] == pytest.approx(law.at_most(levels))


@pytest.mark.parametrize("low", [-50, -3, 12, 90])
def test_stock_figures_equal_those_of_the_whole_distribution(low):
    position, demand = Distribution(low, 1, chances(3, 14)), Distribution(2, 1, chances(4, 25))
    stock = position.minus(demand)
    values, weights = stock.values, stock.chances
    band = values[weights.cumsum().searchsorted([0.05, 0.95])]
    wanted = [
        np.maximum(values, 0) @ weights,
        np.maximum(-values, 0) @ weights,
        weights[values >= 0].sum(),
        *band,
    ]
    assert stock_figures(Distributions.of([position]).laws, Distributions.of([demand]).laws, 0)[
        :, 0
    ] == pytest.approx(wanted)


@pytest.mark.parametrize("lost_sales", [False, True])
def test_demand_that_outruns_a_narrow_window_counts_in_full(lost_sales):
    grid = Grid(Horizon(item([1, 1, 1], 5, 9, law="auto", cv=4, lost_sales=lost_sales)))
    demand, later, slope = grid.draws.demand[0], chances(5, grid.size[1]), 0.7
    assert len(demand.chances) > 3 * grid.size[0]
    cells = (grid.units(0)[:-1, None] - demand.values - grid.low[1]).astype(int)
    wanted = (later.take(cells, mode="clip") + slope * np.maximum(-cells, 0)) @ demand.chances
    found = grid.cost_from(0, later[None], np.array([slope]))[0][0] - grid.programme.cost[0, : grid.size[0]]
    assert found[:-1] == pytest.approx(wanted)


@pytest.mark.parametrize("seed", range(6))
def test_an_in_stock_calendar_is_the_cheapest_of_all_that_start_in_time(seed):
    mean = np.random.default_rng(seed).choice([1, 4, 9, 20], 7).tolist()
    part = item(mean, 25, 0, service={"in_stock": 0.95})
    assert Cover(Horizon(part)).latest_start(6, 1) == 0
    calendars = [[1, *(t + 2 for t in range(6) if bits >> t & 1)] for bits in range(64)]
    held = [plan(part.edited(promised={"through": 7, "periods": dates}), "fixed") for dates in calendars]
    least = min(each.expected_cost for each in held if each.meets_target)
    assert plan(part, "fixed").expected_cost == pytest.approx(least)


def test_a_launch_loads_no_compiler_and_a_first_plan_compiles_nothing():
    script = """if True:
        import sys, engine, engine.commands.run
        assert "numba" not in sys.modules
        costs = {"order": 9, "holding": 1, "shortage": 9}
        assert engine.plan_item(engine.Item(id="a", demand={"mean": [5] * 9}, costs=costs)).plans
        assert "numba" in sys.modules and "numba.np.arraymath" not in sys.modules
    """
    subprocess.run(
        [sys.executable, "-m", "engine.passes"], cwd=FOLDER.parent, check=True, capture_output=True
    )
    subprocess.run([sys.executable, "-c", script], cwd=FOLDER.parent, check=True)


@pytest.mark.parametrize(
    "terms", [{}, {"lead_time": 2, "min_order": 30}, {"lost_sales": True}, {"on_hand": -90}]
)
@pytest.mark.parametrize("every", [1, 3, 12])
def test_a_deep_backlog_counts_as_if_it_were_followed_unit_by_unit(monkeypatch, terms, every):
    part = item([9, 4, 20] * 4, 25, 9, law="auto", cv=2, **terms)
    part = part.edited(open_orders=[{"period": 6, "quantity": 40}])
    dates = [t % every == 0 and t < part.last_order_period for t in range(12)]
    table = Table.of([(5, 30) if is_date else None for is_date in dates], dates)
    found = price(part, table, "hybrid")
    monkeypatch.setattr(carrying, "_floors", lambda horizon, *_: np.full(horizon.decisions, NO_ORDER))
    whole = price(part, table, "hybrid")
    for name in ("expected_shortage", "expected_order", "order_sd", "in_stock", "stock_low", "opening_stock"):
        assert getattr(found, name) == pytest.approx(getattr(whole, name), abs=1e-7), name


@pytest.mark.parametrize(("on_hand", "chance"), [(-1, 0), (0, 0.81), (3, 0.86)])
def test_coarse_steps_keep_a_lumpy_items_chance_of_no_demand(on_hand, chance):
    part = item([26] * 4, 5, 9, law="auto", cv=5.6, lead_time=2, on_hand=on_hand)
    found = plan(part, "minmax")
    assert found.grid_step > 1
    assert found.in_stock[0] == pytest.approx(chance, abs=0.07)
