"""One item at a time, pricing included: `python -m tests.benchmarks.bench_solvers FOLDER [PART ...]`.

FOLDER holds jewelry.csv. The part "peer" needs stockpyl, from the dependency group `peer`.
Each time is the least of a few runs, unless a run takes seconds.
"""

import argparse
import statistics
import time
import tracemalloc
from itertools import product
from pathlib import Path
from unittest import mock

import numpy as np
import psutil

from engine import StopRule, plan_item
from engine.inventory.demands import period_laws
from engine.solvers import search
from engine.solvers.effort import Effort
from engine.study import paper
from tests.benchmarks.bench_catalogue import sales
from tests.engine.reference import item, paper_case

UNLIMITED = StopRule(time_limit=600)


def timed(part, policy, method="exact", runs=3):
    seconds = []
    while len(seconds) < runs and sum(seconds) < 2:
        period_laws.cache_clear()
        start = time.process_time()
        plan = plan_item(part, [policy], method=method, stop=UNLIMITED).plans[policy]
        seconds.append(time.process_time() - start)
    return min(seconds), plan


def report(name, parts, policy, method="exact"):
    seconds, plans = zip(*(timed(part, policy, method) for part in parts), strict=True)
    mean, median, most = (1000 * summary(seconds) for summary in (statistics.fmean, statistics.median, max))
    proven = sum(plan.proven_optimal for plan in plans)
    print(
        f"{name:<44} mean {mean:7.1f}  median {median:7.1f}  most {most:7.1f} ms  "
        f"proven {proven}/{len(plans)}"
    )


def with_lead(part, lead, added=0):
    """With stock for the wait. With `lead` periods `added`, it has as many decisions as before."""
    mean = part.demand.mean[:added] + part.demand.mean
    return part.edited(demand=part.demand.edited(mean=mean), lead_time=lead, on_hand=round(sum(mean[:lead])))


def jewelry(folder, periods, every=16, **terms):
    rows = list(sales(folder / "jewelry.csv").values())[::every]
    return [item(np.resize(row, periods).tolist(), 300, 15, law="auto", cv=0.25, **terms) for row in rows]


def textbook(folder):
    cases = [case.item for case in paper.cases()]
    falling = item(list(range(95, 0, -10)), 320, 10, costs={"review": 20})
    patterns = [paper_case(f"{pattern}28").demand.mean for pattern in "DSYO"]
    twenty = [
        item(mean, order, 10, costs={"review": review})
        for mean, order, review in product(patterns, (160, 240, 320), (10, 40, 80))
    ]
    for name, parts, policy in (
        ("min-max, the 144 cases", cases, "minmax"),
        ("fixed, the 144 cases", cases, "fixed"),
        ("hybrid, 10 periods", [falling], "hybrid"),
        ("hybrid, 20 periods", twenty, "hybrid"),
        ("fixed, 52 weeks of jewelry", jewelry(folder, 52), "fixed"),
        ("fixed, 104 weeks of jewelry", jewelry(folder, 104), "fixed"),
    ):
        report(name, parts, policy)
        report("  with a lead time of 8", [with_lead(part, 8) for part in parts], policy)
        report("  and 8 more periods", [with_lead(part, 8, 8) for part in parts], policy)


def peer(folder):
    from stockpyl.finite_horizon import finite_horizon_dp

    for name in ("D1", "O28"):
        case = paper_case(name)
        mean, costs = list(case.demand.mean), case.costs
        start = time.process_time()
        cost = finite_horizon_dp(
            num_periods=len(mean),
            holding_cost=costs.holding,
            stockout_cost=costs.shortage,
            terminal_holding_cost=0,
            terminal_stockout_cost=0,
            purchase_cost=0,
            fixed_cost=costs.order,
            demand_mean=mean,
            demand_sd=[case.demand.cv * units for units in mean],
        )[2]
        theirs = time.process_time() - start
        ours, plan = timed(case, "minmax", runs=20)
        print(
            f"min-max, {name}: stockpyl {theirs:.1f} s for {cost:.2f}, Restock {1000 * ours:.1f} ms for "
            f"{plan.expected_cost:.2f}: {theirs / ours:,.0f} times faster"
        )


def milp(folder):
    for name in ("O19", "O28"):
        seconds, plan = timed(paper_case(name), "fixed", "milp")
        excess = plan.expected_cost / timed(paper_case(name), "fixed")[1].expected_cost - 1
        print(
            f"MILP, {name}: {plan.expected_cost:.2f}, {excess:.2%} over the optimum, {1000 * seconds:.0f} ms"
        )


def growth(folder):
    year = jewelry(folder, 52)[0]
    decade = year.edited(demand=year.demand.edited(mean=year.demand.mean * 10))
    report("min-max, 52 periods", [year], "minmax")
    report("min-max, the same ten times over", [decade], "minmax")
    tracemalloc.start()
    plan_item(decade.edited(costs=decade.costs.edited(review=30)))
    peak, resident = tracemalloc.get_traced_memory()[1], psutil.Process().memory_info().rss
    tracemalloc.stop()
    print(f"all policies, 520 periods: peak allocation {peak >> 20} MB, in a process of {resident >> 20} MB")


def volume(folder):
    shape = np.array(jewelry(folder, 52)[0].demand.mean)

    def selling(level):
        mean = (shape * level / shape.mean()).tolist()
        return item(mean, 3 * level, 15, law="auto", cv=0.25, costs={"review": 0.3 * level})

    for policy in ("minmax", "fixed", "hybrid"):
        (small, _), (middle, exact), (large, coarse) = (timed(selling(n), policy) for n in (100, 500, 10**7))
        error = coarse.expected_cost / 10**7 / (exact.expected_cost / 500) - 1
        print(
            f"{policy}: 100, 500 and 10,000,000 a week take {1000 * small:.0f}, {1000 * middle:.0f} and "
            f"{1000 * large:.0f} ms; cost per unit differs by {error:+.3%} from 500 a week "
            f"(steps of {coarse.grid_step:,} and {exact.grid_step})"
        )


def sizes(folder):
    """The bound is the recursion that may order any allowed quantity, with stock counted unit by unit."""
    limits = [(0, 24, None), (240, 1, None), (120, 60, None), (0, 1, 400), (100, 50, 500)]
    parts = [
        part.edited(min_order=least, pack_size=pack, max_order=most)
        for part, (least, pack, most) in product(jewelry(folder, 26, every=40, costs={"review": 30}), limits)
    ]
    for policy in ("minmax", "fixed", "hybrid"):
        plans = [plan_item(part, [policy]).plans[policy] for part in parts]
        with mock.patch.object(search, "EFFORT", Effort(unproven_cells=10**9, limited_cells=10**9)):
            bounds = [plan_item(part, [policy]).plans[policy].lower_bound for part in parts]
        gaps = [plan.expected_cost / bound - 1 for plan, bound in zip(plans, bounds, strict=True)]
        print(f"{policy}, {len(gaps)} items with order sizes: mean {np.mean(gaps):.3%}, most {max(gaps):.3%}")


def terms(folder):
    """With the default time limit."""
    for name, changes in (
        ("review cost 30", {"costs": {"review": 30}}),
        ("at most 12 dates", {"max_orders": 12}),
        ("in-stock 95%", {"costs": {"shortage": None}, "service": {"in_stock": 0.95}}),
        ("fill rate 98%", {"costs": {"shortage": None}, "service": {"fill_rate": 0.98}}),
        ("lost sales, lead time 2", {"lost_sales": True, "lead_time": 2, "on_hand": 300}),
    ):
        seconds, gaps = [], []
        for part in jewelry(folder, 52, every=32, **changes):
            start = time.process_time()
            gaps += [plan.gap for plan in plan_item(part).plans.values()]
            seconds.append(time.process_time() - start)
        known = [gap for gap in gaps if gap is not None]
        print(
            f"all policies, 52 weeks, {name}: median {statistics.median(seconds):.2f} s, "
            f"most {max(seconds):.2f} s; proven {known.count(0)}/{len(gaps)}"
            + (f", widest gap {max(known):.2%}" if known else "")
        )


PARTS = {part.__name__: part for part in (textbook, milp, growth, volume, sizes, terms, peer)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("parts", nargs="*", default=list(PARTS), help=", ".join(PARTS))
    arguments = parser.parse_args()
    for name in arguments.parts:
        PARTS[name](arguments.folder)
