import pytest

from engine import Item, Table, price
from engine.inventory.horizon import Horizon
from engine.solvers.levels.grid import Grid
from engine.solvers.levels.targets import FillRate, InStock, short_share
from engine.solvers.schedule import Dates
from engine.stopping import Clock


def item(cv=0.25, order=300, **terms):
    costs = {"order": order, "holding": 1}
    return Item(id="A", demand={"mean": [40] * 24, "cv": cv}, costs=costs, **terms)


@pytest.mark.parametrize("lead", [0, 2])
def test_a_calendar_starts_late_just_when_no_level_can_keep_the_target(lead):
    part = item(on_hand=230, lead_time=lead, service={"in_stock": 0.95})
    horizon = Horizon(part)
    setter, dates = InStock(Grid(horizon), 0.95, False), Dates.of(horizon, "fixed")
    late = [setter.starts_late(dates.schedule([first])) for first in range(8)]
    ample = [tuple(9_999 if t == first else None for t in range(24)) for first in range(8)]
    assert late == [not price(part, Table(levels, levels), "fixed").meets_target for levels in ample]
    assert any(late) and not all(late)


@pytest.mark.parametrize(("cv", "lead", "cycle"), [(0.1, 0, 2), (0.25, 2, 4), (0.5, 4, 3)])
def test_the_first_penalty_for_a_fill_rate_is_near_the_one_that_meets_it(cv, lead, cycle):
    part = item(cv, 20 * cycle**2, on_hand=40 * lead, lead_time=lead, service={"fill_rate": 0.98})
    horizon = Horizon(part)
    schedule = Dates.of(horizon, "fixed").schedule(list(range(0, horizon.planned, cycle)))
    implied = horizon.implied_shortage()
    found = FillRate(Grid(horizon), 0.98, True).levels(schedule, implied, Clock(60, lambda: False)).penalty
    assert 1 / 1.6 < implied * short_share(horizon) / found < 1.6
