"""Chooses one option for each item, at the least cost, where some totals should keep within limits.

The linear programme leaves at most one item split between options for each limit. Those items, and the ones
that were nearest to another option, are then chosen exactly.
"""

import numpy as np
from numpy.typing import NDArray

from engine.model.plan import Floats

Picks = NDArray[np.intp]
CHOSEN_EXACTLY, MOST_NODES = 40, 500


def allocate(costs: Floats, loads: Floats, limits: Floats, fines: Floats) -> Picks:
    """`costs` is (items, options), `loads` (limits, items, options). A unit over a limit costs its fine."""
    from scipy.optimize import LinearConstraint, linprog, milp

    count, options = costs.shape
    objective, totals, one_each = _programme(costs, loads, fines)
    relaxed = linprog(objective, totals, limits, one_each, np.ones(count), method="highs-ipm")
    priced = np.sort(costs - np.tensordot(relaxed.ineqlin.marginals, loads, 1), axis=1)
    shares = relaxed.x[: costs.size].reshape(costs.shape)
    picks = shares.argmax(axis=1)
    # An item whose options are all alike has nothing to offer.
    margins = np.where(np.ptp(loads, axis=2).any(axis=0), priced[:, 1] - priced[:, 0], np.inf)
    open = np.argsort(np.where(shares.max(axis=1) < 1 - 1e-9, -1, margins), kind="stable")[:CHOSEN_EXACTLY]
    taken = np.delete(loads[:, np.arange(count), picks], open, axis=1).sum(axis=1)
    objective, totals, one_each = _programme(costs[open], loads[:, open], fines)
    exact = milp(
        objective,
        integrality=np.arange(len(objective)) < len(open) * options,
        constraints=[LinearConstraint(totals, ub=limits - taken), LinearConstraint(one_each, 1, 1)],
        options={"node_limit": MOST_NODES},
    )
    if exact.x is not None:
        picks[open] = exact.x[: len(open) * options].reshape(-1, options).argmax(axis=1)
    return picks


def _programme(costs: Floats, loads: Floats, fines: Floats) -> tuple[Floats, object, object]:
    """The variables are each item's share of each option, and then the excess over each limit."""
    from scipy import sparse

    count, options = costs.shape
    totals = sparse.hstack((sparse.csr_array(loads.reshape(len(fines), -1)), -sparse.eye_array(len(fines))))
    one_each = sparse.kron(sparse.eye_array(count), np.ones((1, options)))
    return np.append(costs, fines), totals, sparse.hstack((one_each, sparse.csr_array((count, len(fines)))))
