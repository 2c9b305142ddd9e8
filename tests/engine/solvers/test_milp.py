from contextlib import nullcontext
from threading import Event

import pytest
from ortools.linear_solver import pywraplp

from engine import StopRule, plan_item
from engine.solvers.program import Program
from tests.engine.reference import Enumeration, item, mixed_item, paper_case, plan


@pytest.mark.parametrize(("case", "optimum"), [("O19", 2915.31), ("O28", 5168.77)])
def test_the_calendar_is_within_1_percent_of_the_optimum(case, optimum):
    found = plan(paper_case(case), "fixed", "milp")
    assert found.method == "milp"
    assert found.lower_bound - 0.01 <= optimum <= found.expected_cost + 0.01 <= 1.01 * optimum


def test_it_takes_every_term_and_its_levels_are_the_best_for_its_dates():
    excess = []
    for seed in range(30):
        part = mixed_item(seed)
        part = part.edited(costs=part.costs.edited(salvage=0))
        found, costs = plan(part, "fixed", "milp"), Enumeration(part).costs("fixed")
        calendar = tuple(period - 1 for period in found.table.review_periods)
        assert found.expected_cost == pytest.approx(costs[calendar], rel=1e-5, abs=1e-7)
        excess.append((found.expected_cost - min(costs.values())) / max(min(costs.values()), 1))
    assert sum(excess) / len(excess) < 0.01


def test_certain_demand_with_an_empty_period_is_solved_exactly():
    part = item([3.3, 2.9, 2.5, 9.3, 0, 9.1, 0, 0.4], 5, 4, law="auto", cv=0, on_hand=6)
    assert plan(part, "fixed", "milp").expected_cost == pytest.approx(Enumeration(part).best("fixed"))


@pytest.mark.parametrize("method", ["milp", "paper"])
def test_a_cancel_still_leaves_a_calendar(method):
    stop = StopRule(cancelled=lambda: True)
    found = plan_item(paper_case("O28"), ["fixed"], method=method, stop=stop).plans["fixed"]
    assert found.table.review_periods
    assert not found.proven_optimal


def test_the_papers_model_flatters_its_own_plan():
    part = item([20, 90, 5, 70, 10, 40], 64, 9, law="normal", cv=0.3)
    found = plan(part, "fixed", "paper")
    assert found.model_objective < plan(part, "fixed").expected_cost <= found.expected_cost


def test_the_papers_model_is_exact_for_certain_demand():
    part = item([90, 120, 80, 70], 500, 999, law="normal", cv=0, costs={"holding": 2})
    assert plan(part, "fixed", "paper").model_objective == pytest.approx(1380)


def test_the_papers_model_names_the_terms_that_it_lacks():
    result = plan_item(item([20] * 4, 64, 9, lead_time=1, on_hand=40), ["fixed"], method="paper")
    assert "lead_time" in result.warnings[0]


@pytest.mark.parametrize(
    ("low", "high", "objective"), [(1.5, 9, -9), (1.2, 1.8, None), (0, float("inf"), None)]
)
def test_a_programme_that_is_infeasible_or_unbounded_has_no_solution(low, high, objective):
    program = Program()
    program.require([(program.variable(-1, whole=True), 1)], low, high)
    solution = program.solve(StopRule().start())
    assert (solution and solution.objective) == objective


def test_an_infinite_time_limit_gives_the_same_plan():
    part = item([20, 40, 60, 40], 90, 9)
    endless, usual = (
        plan_item(part, ["fixed"], method="milp", stop=stop).plans["fixed"]
        for stop in (StopRule(float("inf")), None)
    )
    assert endless.table == usual.table and endless.status == "optimal"


@pytest.mark.parametrize("by_ctrl_c", [False, True])
def test_a_stop_does_not_wait_for_a_solver_that_cannot_hear_it(monkeypatch, by_ctrl_c):
    started, told, released, ended = (Event() for _ in range(4))

    def deaf(*_):
        started.set()
        released.wait(20)
        ended.set()
        return pywraplp.Solver.NOT_SOLVED

    def cancelled():
        if by_ctrl_c and started.is_set():
            raise KeyboardInterrupt
        return started.is_set()

    monkeypatch.setattr(pywraplp.Solver, "Solve", deaf)
    monkeypatch.setattr(pywraplp.Solver, "InterruptSolve", lambda _: told.set())
    program = Program()
    program.variable(1, whole=True)
    with pytest.raises(KeyboardInterrupt) if by_ctrl_c else nullcontext():
        assert program.solve(StopRule(cancelled=cancelled).start()) is None
    assert told.wait(20) and not ended.is_set()
    released.set()
