"""Each place's plans, from the warehouse's tables: shifted a last time, and priced by following the chain."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.chains.design import ChainLayout, Design, Outlets
from engine.chains.pricing import ChainPricing
from engine.chains.simulation import ChainRules
from engine.chains.stores import shifted_table
from engine.chains.tuning import best_shift
from engine.inventory import cautions
from engine.inventory.horizon import Horizon
from engine.inventory.targets import Cover
from engine.messages import Message
from engine.model.echelon import Echelon, Need, laid_out
from engine.model.plan import Floats, Plan, Policy
from engine.model.results import ItemResult

# In standard deviations: the step between the shifts that are tried, and a shift that ends all buying.
FINE_STEP, NEVER = 0.3, -1e4
FEWEST_COUNTED = 4


def chain_results(design: Design, bought: ItemResult) -> list[ItemResult]:
    """`bought` has the plans of the design's echelon. The warehouse's result comes first."""
    chain, layout = design.chain, ChainLayout(design.chain)
    pricing, priced = ChainPricing(layout), dict[Policy, list[Plan]]()
    lost = _sure_losses(layout)
    for policy, plan in bought.plans.items():
        if design.current and not plan.traits.is_solved:
            rules = _own_rules(layout, design.current, plan)
            priced[policy] = pricing.plans(design.current, rules, plan, design.echelon)
        elif plan.traits.may_skip_dates and "minmax" in priced and plan.table == bought.plans["minmax"].table:
            priced[policy] = [replace(priced["minmax"][0], policy=policy), *priced["minmax"][1:]]
        elif design.outlets:
            plan, echelon = _shifted(layout, design, design.outlets, plan.edited(sure_losses=lost))
            buying = layout.buying(plan.table, plan.traits.always_reviews)
            buying[:, 0] -= lost
            rules, surplus = design.outlets.rules(buying), int(layout.ahead(design.surplus)[0])
            priced[policy] = pricing.plans(design.outlets, rules, plan, echelon, surplus)
    results = []
    for place, item in enumerate(chain.items):
        plans = {policy: each[place] for policy, each in priced.items()}
        horizon = layout.simulator.horizons[place - 1] if place or chain.warehouse_sells else None
        own = list(plans.values())
        shortage = cautions.unreachable_shortage(horizon, own[0]) if horizon and own and place else None
        warnings = [*chain.terms_left_out(item), *(cautions.about_terms(horizon) if horizon else ())]
        if place and horizon:
            warnings += cautions.about_plans(horizon, own[:1], shortage)
        else:
            warnings += [*cautions.about_terms(Horizon(design.echelon)), *_about_rules(design)]
        results.append(ItemResult(item.id, plans, tuple(dict.fromkeys(warnings)), None, shortage))
    return results


def _about_rules(design: Design) -> Iterator[Message]:
    if len({item.current_rule is None for item in design.chain.items}) > 1:
        yield Message("The current rule is priced only if the warehouse and all its stores have one.")


def _own_rules(layout: ChainLayout, outlets: Outlets, plan: Plan) -> ChainRules:
    rule, buying = layout.chain.warehouse.current_rule, layout.buying(plan.table, False)
    assert rule is not None
    s, S = (np.resize(levels, layout.periods) for levels in (rule.s, rule.S))
    own = np.where(np.isfinite(buying), [np.minimum(s, S - 1), S], buying)
    return replace(outlets.rules(own), reads_own_stock=True)


def _sure_losses(layout: ChainLayout) -> int:
    """The sales that are all but sure to be lost before a purchase made now can reach any shelf."""
    whole = layout.whole
    lead = whole.lead_time + int(layout.simulator.leads.min())
    if not (whole.lost_sales and lead < whole.periods):
        return 0
    return Cover(Horizon(whole.model_copy(update={"lead_time": lead}))).sure_losses()


def _shifted(layout: ChainLayout, design: Design, outlets: Outlets, plan: Plan) -> tuple[Plan, Echelon]:
    """The design was tuned for min-max without a supplier. Other dates call for other safety stock."""
    if design.is_serial:
        return plan, design.echelon
    buying = layout.buying(plan.table, plan.traits.always_reviews)
    # Min-max may have taken a calendar's table, with levels that no stock reaches between its dates.
    is_idle = (buying[1] == 0) & (buying[0] < -1)
    dates = (
        np.isfinite(buying[1]) & ~is_idle & laid_out(plan.table.reviews, layout.periods).astype(bool)
    ).nonzero()[0]
    buying[:, is_idle] = -np.inf
    counted = slice(layout.lead, None)
    if layout.goes_on:
        buying -= layout.ahead(design.surplus)
    if layout.goes_on and (is_idle.any() or not all(plan.table.reviews)):
        # A part of a cycle has too much stock, or too little.
        ends = [end for end in (dates + layout.lead).tolist() if end <= layout.judged]
        counted = slice(min(ends, default=0), max(ends, default=0))
    if len(range(layout.judged)[counted]) < FEWEST_COUNTED:
        return plan, design.echelon

    def ranks(shifts: list[float]) -> list[tuple[float, float]]:
        moves = [layout.ahead(np.rint(shift * design.spread)) for shift in shifts]
        return layout.trials.ranks([outlets.rules(buying + move) for move in moves], counted)

    may_lose_all = layout.whole.lost_sales and not layout.trials.has_targets
    shift = best_shift(ranks, FINE_STEP, [NEVER] * may_lose_all)
    more = np.rint(shift * design.spread)
    if not more.any():
        return plan, design.echelon
    table = shifted_table(plan.table, layout.ahead(more), least=0 if layout.whole.lost_sales else None)
    return plan.edited(table=table, order_curve=None), _with_needs_raised(design.echelon, more)


def _with_needs_raised(echelon: Echelon, more: Floats) -> Echelon:
    needs = (
        Need(tuple(max(units + int(rise), 0) for units in need.units), need.chances)
        for need, rise in zip(echelon.needs, more, strict=False)
    )
    return echelon.model_copy(update={"needs": tuple(needs)})
