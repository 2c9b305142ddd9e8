"""The cheapest min-max (s, S) plan, or any other whose dates leave no choice: one recursion."""

from engine.solvers.search import Search


def solve(search: Search) -> None:
    search.settle(search.dates.schedule([]), only_choice=True)
