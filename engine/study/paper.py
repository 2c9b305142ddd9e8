"""The cases and printed figures of Can and Taş's study."""

import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from itertools import product
from typing import Any, Literal

from engine.messages import Message
from engine.model.item import Costs, Demand, Item

Factor = Literal["pattern", "order", "shortage", "cv"]
PATTERN_NAMES = {
    "D": Message("D, steady"),
    "S": Message("S, seasonal"),
    "Y": Message("Y, life cycle"),
    "O": Message("O, erratic"),
}


def gap(minmax_cost: float, fixed_cost: float) -> float:
    """The paper's measure: the difference, as a share of the fixed calendar's cost."""
    return (fixed_cost - minmax_cost) / fixed_cost


@dataclass(frozen=True)
class Case:
    name: str
    pattern: str
    order: float
    shortage: float
    cv: float
    printed_minmax: float
    printed_fixed: float

    @property
    def printed_gap(self) -> float:
        return gap(self.printed_minmax, self.printed_fixed)

    @property
    def item(self) -> Item:
        figures = _figures()
        return Item(
            id=self.name,
            demand=Demand(distribution="normal", mean=figures["patterns"][self.pattern]["mean"], cv=self.cv),
            costs=Costs(order=self.order, holding=figures["holding"], shortage=self.shortage),
        )


@dataclass(frozen=True)
class Gaps:
    """The gaps of a group of cases, as shares. The paper counts cases only in its Table 2."""

    mean: float
    sd: float | None
    under_5_percent: int | None = None
    under_1_percent: int | None = None


def cases() -> tuple[Case, ...]:
    """D1 to O36, in the order of the paper's appendix."""
    figures = _figures()
    grid = list(product(figures["cv"], figures["shortage"], figures["order"]))
    return tuple(
        Case(f"{pattern}{index + 1}", pattern, order, shortage, cv, own["minmax"][index], own["fixed"][index])
        for pattern, own in figures["patterns"].items()
        for index, (cv, shortage, order) in enumerate(grid)
    )


def printed_table(factor: Factor) -> dict[str | float, Gaps]:
    figures = _figures()
    levels = figures["patterns" if factor == "pattern" else factor]
    return {level: _gaps(*row) for level, row in zip(levels, figures["tables"][factor], strict=True)}


def printed_overall() -> Gaps:
    return _gaps(*_figures()["tables"]["all"])


def _gaps(percent: float, sd: float, *counts: int) -> Gaps:
    return Gaps(round(percent / 100, 6), sd, *counts)


@cache
def _figures() -> dict[str, Any]:
    return tomllib.loads((files("resources") / "paper" / "can_tas.toml").read_text(encoding="utf-8"))
