"""What the stock chart shows. Period t runs from x = t to x = t + 1, and its order is placed at x = t."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from PySide6.QtCore import Qt

from engine.inventory.advice import always_tops_up, expected_position
from engine.inventory.simulation import simulate
from engine.model.item import Item
from engine.model.plan import Floats, Plan
from engine.model.scenario import Scenario
from gui.core.text import tr
from gui.core.theme import Colors, faded
from gui.plots.legend import Key

BAND_OPACITY = 0.17


def sawtooth(opening: Floats, closing: Floats) -> Floats:
    """The heights at the start and the end of each period, in turn, along the last axis."""
    return np.stack([opening, closing], axis=-1).reshape(*opening.shape[:-1], -1)


def simulated_runs(item: Item, plan: Plan) -> Floats:
    """Fewer on a long horizon, where more would only blur."""
    runs = simulate(item, plan.table, plan.policy, runs=12 if item.periods <= 200 else 4)
    return sawtooth(runs.opening_stock, runs.stock)


@dataclass(frozen=True, eq=False)
class StockChart:
    # As it is now, with its supplier's closed periods. While a plan is stale it may differ from `planned`.
    item: Item
    plan: Plan | None
    planned: Item
    stale: bool = False
    # Simulated sawteeth, one to a row.
    runs: Floats | None = None
    # For the supplier's weekdays.
    scenario: Scenario | None = None

    @cached_property
    def shows_reorder_points(self) -> bool:
        return self.plan is not None and not always_tops_up(self.plan)

    @cached_property
    def dates(self) -> tuple[int, ...]:
        """The order dates to mark. A rule that reviews in every period has none."""
        rule = self.planned.current_rule
        if self.plan is None or self.plan.traits.always_reviews:
            return ()
        if not self.plan.traits.is_solved and rule and rule.every == 1:
            return ()
        return self.plan.table.review_periods

    @cached_property
    def position(self) -> Floats | None:
        """s and S apply to the position, which only a lead time sets apart from the stock."""
        if self.plan is None or not self.planned.lead_time:
            return None
        opening = expected_position(self.planned, self.plan)
        return sawtooth(opening, opening + self.plan.expected_stock - self.plan.opening_stock)

    @cached_property
    def extent(self) -> tuple[float, float]:
        """The lowest and highest quantities to show. A reorder point far below zero is left out of view."""
        low, high = 0.0, max(self.item.demand.mean)
        if plan := self.plan:
            levels = [
                level for level in (*plan.table.s, *plan.table.S, *plan.table.extra_s) if level is not None
            ]
            lines = [plan.opening_high, plan.opening_stock, plan.stock_low, plan.expected_stock]
            values = np.concatenate([*lines, *([] if self.position is None else [self.position])])
            low, high = min(low, values.min()), max([high, values.max(), *levels])
            low = min([low, *(level for level in levels if level > -high)])
        return float(low), float(max(high, 1.0))

    def keys(self, theme: Colors) -> list[Key]:
        solid, style = Qt.BrushStyle.SolidPattern, Qt.PenStyle
        keys = [Key(tr("Forecast"), theme.forecast, box=solid)]
        if self.plan:
            color = theme.policy(self.plan.policy).color
            keys += [
                Key(tr("Expected stock"), color, style.SolidLine),
                Key(tr("5–95% range"), faded(color, BAND_OPACITY), box=solid),
                Key(tr("Order up to (S)"), theme.text, symbol="t"),
            ]
            if self.shows_reorder_points:
                keys.append(Key(tr("Reorder point (s)"), theme.text, symbol="t1", hollow=True))
            if self.plan.table.extra_S:
                keys.append(Key(tr("Extra order line"), theme.warning, style.SolidLine, width=1.5))
            if self.dates:
                keys.append(Key(tr("Order date (R)"), theme.muted, style.DashLine, width=1))
            if self.position is not None:
                keys.append(Key(tr("With stock on order"), color, style.DotLine, width=1.5))
            if self.runs is not None:
                keys.append(Key(tr("Simulated runs"), theme.muted, style.SolidLine, width=0.8))
        if self.item.pinned:
            keys.append(Key(tr("Pinned"), theme.text, symbol="s"))
        if self.item.closed:
            keys.append(Key(tr("Closed"), faded(theme.muted, 0.6), box=Qt.BrushStyle.BDiagPattern))
        return keys
