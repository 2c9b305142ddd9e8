"""A mixed-integer linear programme, solved by SCIP through OR-Tools. On a stop it keeps its best."""

import math
from collections.abc import Iterable
from concurrent.futures import Future, wait
from dataclasses import dataclass
from threading import Thread
from typing import Any

import numpy as np

from engine.model.plan import Floats
from engine.stopping import Clock

WATCH_SECONDS = 0.02
# After a cancel, how long SCIP may take to hand in its best solution.
PATIENCE_SECONDS = 0.4
# The default effort is a number of nodes, each of which takes longer in a larger model.
NODE_VARIABLES_A_SECOND = 40_000
# SCIP is given no time limit beyond this many seconds.
LONGEST_LIMIT = 1e8
# The models are nearly integral as they stand, and Ctrl+C belongs to Python.
SCIP_SETTINGS = """
presolving/maxrestarts = 0
propagating/probing/maxprerounds = 0
misc/catchctrlc = FALSE
"""


@dataclass(frozen=True, eq=False)
class Solution:
    values: Floats
    objective: float
    is_optimal: bool


class Program:
    """Minimises. Variables are known by their numbers."""

    def __init__(self) -> None:
        self._variables: list[tuple[float, float, float, bool]] = []
        self._rows: list[tuple[list[tuple[int, float]], float, float]] = []

    def variable(
        self, cost: float = 0.0, low: float = 0.0, high: float = math.inf, *, whole: bool = False
    ) -> int:
        self._variables.append((cost, low, high, whole))
        return len(self._variables) - 1

    def require(
        self, terms: Iterable[tuple[int, float]], low: float = -math.inf, high: float = math.inf
    ) -> None:
        """Keeps a weighted sum of distinct variables within a range."""
        self._rows.append((list(terms), low, high))

    def solve(self, clock: Clock, gap: float = 1e-4, *, strict: bool = False) -> Solution | None:
        """None if there is no solution, none was found in time, or the numbers are beyond SCIP's range.

        `strict` keeps to the constraints to nine digits, as sums of money must, in place of six.
        """
        # OR-Tools takes longer to load than most items take to plan.
        from ortools.linear_solver import linear_solver_pb2, pywraplp

        model = linear_solver_pb2.MPModelProto()
        for cost, low, high, whole in self._variables:
            model.variable.add(
                objective_coefficient=cost, lower_bound=low, upper_bound=high, is_integer=whole
            )
        for terms, low, high in self._rows:
            variables, weights = [variable for variable, _ in terms], [weight for _, weight in terms]
            model.constraint.add(var_index=variables, coefficient=weights, lower_bound=low, upper_bound=high)
        solver = pywraplp.Solver.CreateSolver("SCIP")
        if solver.LoadModelFromProto(model) or clock.expired:
            return None
        settings = SCIP_SETTINGS
        if clock.counts_work:
            nodes = math.ceil(clock.remaining * NODE_VARIABLES_A_SECOND / max(len(self._variables), 1))
            settings += f"limits/totalnodes = {nodes}\n"
        elif clock.remaining < LONGEST_LIMIT:
            solver.SetTimeLimit(math.ceil(1000 * clock.remaining) or 1)
        solver.SetSolverSpecificParametersAsString(settings)
        parameters = pywraplp.MPSolverParameters()
        parameters.SetDoubleParam(parameters.RELATIVE_MIP_GAP, gap)
        if strict:
            parameters.SetDoubleParam(parameters.PRIMAL_TOLERANCE, 1e-9)
        status = _interruptibly(solver, parameters, clock)
        if status in (solver.FEASIBLE, solver.NOT_SOLVED):
            clock.run_out()
        if status not in (solver.OPTIMAL, solver.FEASIBLE):
            return None
        response = linear_solver_pb2.MPSolutionResponse()
        solver.FillSolutionResponseProto(response)
        return Solution(np.array(response.variable_value), response.objective_value, status == solver.OPTIMAL)


def _interruptibly(solver: Any, parameters: Any, clock: Clock) -> int:
    """SCIP runs in a thread of its own, so that this one can hear a cancel or Ctrl+C.

    It hears no stop while it solves a relaxation, which can take a minute. It is then left to end by itself.
    """
    solving: Future[int] = Future()

    def solve() -> None:
        try:
            solving.set_result(solver.Solve(parameters))
        except Exception as error:
            solving.set_exception(error)

    def stop() -> None:
        # A stop that comes before the solve has started is lost, so it is sent again and again.
        while not solving.done():
            solver.InterruptSolve()
            wait([solving], WATCH_SECONDS)

    # Daemons, so that the program can end without them.
    Thread(target=solve, daemon=True).start()
    try:
        while not wait([solving], WATCH_SECONDS).done and not clock.cancelled():
            pass
    finally:
        if not solving.done():
            Thread(target=stop, daemon=True).start()
    return solving.result() if wait([solving], PATIENCE_SECONDS).done else solver.NOT_SOLVED
