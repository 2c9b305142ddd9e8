"""The week: decide this period's orders, place them, and advance. The window, the commands and the backtest
all go round this one loop."""

import hashlib
from collections.abc import Callable, Iterable, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from typing import Literal, get_args

from engine.buying.placed import placed_now
from engine.buying.placing import with_order_placed
from engine.buying.proposal import propose
from engine.buying.proposed import ProposedLine, ProposedOrder
from engine.buying.transfers import propose_transfers, with_transfers_sent
from engine.catalogue.planner import Planner
from engine.forecasting.refreshing import refreshed
from engine.messages import InputError, Message, listed
from engine.model.item import Item
from engine.model.plan import CALENDAR_POLICIES, POLICIES, POLICY_NAMES, Plan, Policy
from engine.model.scenario import Scenario
from engine.routine.rolling import Outcome, roll_forward
from engine.routine.rule_of_thumb import under_rule_of_thumb
from engine.solvers.suppliers.group import Map
from engine.stopping import StopRule

RuleOfThumb = Literal["rule_of_thumb", "rule_of_thumb_fixed"]
# What a firm can order by.
OrderingPolicy = Policy | RuleOfThumb
ORDERING_POLICIES: dict[OrderingPolicy, Message] = {
    **{policy: POLICY_NAMES[policy] for policy in POLICIES},
    "rule_of_thumb": Message("Rule of thumb"),
    "rule_of_thumb_fixed": Message("Rule of thumb on fixed dates"),
}
RULES_OF_THUMB: tuple[RuleOfThumb, ...] = get_args(RuleOfThumb)
# With fewer items sold, two periods' sales may well be alike.
FEWEST_TO_RECOGNISE = 5


@dataclass(frozen=True, eq=False)
class Decision:
    """This period's orders, and the plans that they come from."""

    # One for each supplier, and last one for the items without. Many have nothing to order.
    orders: tuple[ProposedOrder, ...]
    plans: Mapping[str, Plan]
    # By item id, why it has no plan.
    unplanned: Mapping[str, str] = field(default_factory=dict)
    # One for each store that a warehouse supplies. Many have nothing to send.
    transfers: tuple[ProposedLine, ...] = ()

    @property
    def lines(self) -> tuple[ProposedLine, ...]:
        """Those of all orders, and then the transfers."""
        return *(line for order in self.orders for line in order.lines), *self.transfers

    @property
    def to_transfer(self) -> dict[str, int]:
        """The units to send, by the id of the store's item. They are not among the `quantities`."""
        return {line.item.id: line.quantity for line in self.transfers if line.quantity}

    @property
    def quantities(self) -> dict[str, int]:
        """The units to order, by item id."""
        return {id: units for order in self.orders for id, units in order.quantities.items()}

    @property
    def left_out(self) -> dict[str, str]:
        """By item id, why it is not ordered, unless that is because it needs nothing."""
        return {
            **self.unplanned,
            **{line.item.id: line.reason for line in self.lines if line.reason and not line.quantity},
        }


def decide(
    scenario: Scenario,
    policy: OrderingPolicy | None = None,
    *,
    stop: StopRule | None = None,
    progress: Callable[[int, int], object] | None = None,
    planner: Planner | None = None,
    window: int | None = None,
    in_full: bool = False,
) -> Decision:
    """Plans the items, and builds this period's orders within the suppliers' terms and the budget.

    Parameters
    ----------
    policy
        For all items. By default each has the one that the scenario gives it.
    progress
        Called with the items planned and the items in all.
    planner
        Keeps its processes and plans from one call to the next. Without one, all runs in this process.
    window
        The periods in the rule of thumb's average.
    in_full
        Whether the plans' figures are wanted as well as their orders, which takes longer.
    """
    if policy == "rule_of_thumb" or policy == "rule_of_thumb_fixed":
        scenario = under_rule_of_thumb(scenario, window, on_fixed_dates=policy == "rule_of_thumb_fixed")
        policy = "current"
    with nullcontext(planner) if planner else Planner(jobs=1) as planner:
        plans, unplanned = _plans(scenario, policy, planner, stop, progress, in_full)
        return decide_by(scenario, plans, stop, planner.map, unplanned)


def decide_by(
    scenario: Scenario,
    plans: Mapping[str, Plan],
    stop: StopRule | None = None,
    map: Map = map,
    unplanned: Mapping[str, str] | None = None,
) -> Decision:
    """`decide`, for a caller that holds the plans already."""
    bought = Decision(tuple(propose(scenario, plans, stop, map)), plans, unplanned or {})
    return replace(bought, transfers=tuple(propose_transfers(scenario, plans, bought.quantities)))


def place(scenario: Scenario, orders: Decision | Iterable[ProposedOrder]) -> Scenario:
    """The scenario with these orders numbered, recorded and on their way, and a decision's transfers too."""
    for order in orders.orders if isinstance(orders, Decision) else orders:
        if order.quantities:
            scenario = with_order_placed(scenario, order.supplier_id, order.quantities)
    if isinstance(orders, Decision) and orders.to_transfer:
        return with_transfers_sent(scenario, orders.to_transfer)
    return scenario


def advance(
    scenario: Scenario,
    sold: Mapping[str, float | None],
    *,
    received: Mapping[str, int] | None = None,
    keep_length: bool = False,
    mark: str = "",
    stop: StopRule | None = None,
    planner: Planner | None = None,
    plans: Mapping[str, Plan] | None = None,
    forecast: Callable[[Scenario], Scenario] = refreshed,
) -> Scenario:
    """Closes period 1: takes in its deliveries and demand, holds the coming dates, and forecasts again.

    Parameters
    ----------
    sold
        Each item's demand less its returns, by id. None is not known, and stock then falls by the forecast.
    received
        By id, what came of the deliveries due, if not all. The rest is then a period late.
    keep_length
        Repeats the last period of forecasts that are not made from sales.
    mark
        From `sales_mark`. It is kept, so that `doubts` can tell when the same sales come again.
    planner, plans
        Where dates are held or capped, the calendars are planned as for `decide`, unless they are at hand.
    forecast
        Renews the forecasts of the scenario once it has moved on.
    """
    sold = dict.fromkeys(scenario.links.storage_only, 0.0) | dict(sold)
    if missing := [item.id for item in scenario.items if item.id not in sold]:
        raise InputError(Message("Nothing was entered for these items: {ids}", ids=listed(missing)))
    plans = calendars_to_keep(scenario, planner, stop) if plans is None else plans
    dates = {
        item.id: plans[item.id].table.review_periods for item in _keeping_dates(scenario) if item.id in plans
    }
    outcomes = {
        item.id: Outcome(sold[item.id], dates.get(item.id), (received or {}).get(item.id))
        for item in scenario.items
    }
    return forecast(
        roll_forward(scenario.model_copy(update={"last_sales": mark}), outcomes, keep_length=keep_length)
    )


def calendars_to_keep(scenario: Scenario, planner: Planner | None, stop: StopRule | None) -> dict[str, Plan]:
    """The plans that `advance` needs: none, unless dates are held or capped."""
    if not _keeping_dates(scenario):
        return {}
    with nullcontext(planner) if planner else Planner(jobs=1) as planner:
        return _plans(scenario, None, planner, stop)[0]


def _keeping_dates(scenario: Scenario) -> list[Item]:
    buying = (item for item in scenario.items if not item.source)
    on_calendars = [item for item in buying if scenario.policy_of(item) in CALENDAR_POLICIES]
    return (
        on_calendars if scenario.settings.keep_dates or any(item.max_orders for item in on_calendars) else []
    )


def sales_mark(sold: Mapping[str, float | None], saved_at: int | None = None) -> str:
    """Tells undated sales from another period's. A few are told only by when their file was saved."""
    is_telling = sum(map(bool, sold.values())) >= FEWEST_TO_RECOGNISE
    if not is_telling and saved_at is None:
        return ""
    units = sorted((id, None if units is None else float(units)) for id, units in sold.items())
    return hashlib.sha256(f"{units}{'' if is_telling else saved_at}".encode()).hexdigest()[:20]


@dataclass(frozen=True)
class Doubts:
    """What to ask or warn about before advancing."""

    # The last advance took in these very sales.
    is_repeat: bool
    # Orders that were advised and not placed, and so would not be booked.
    unplaced: tuple[ProposedOrder, ...]
    # The ids of the items whose demand is not known.
    unknown: tuple[str, ...]
    # The same for transfers that were not sent, as the ids of the stores' items.
    unsent: tuple[str, ...] = ()


def doubts(
    scenario: Scenario, sold: Mapping[str, float | None], mark: str, decision: Callable[[], Decision]
) -> Doubts:
    """`decision` is called only if some supplier has had no order in this period, or there are stores."""
    done = {order.supplier for order in placed_now(scenario) if not order.extra}
    is_done = all(item.supplier in done and not item.source for item in scenario.items)
    decided, idle = Decision((), {}) if is_done else decision(), scenario.links.storage_only
    return Doubts(
        bool(mark) and mark == scenario.last_sales,
        tuple(order for order in decided.orders if order.quantities),
        tuple(item.id for item in scenario.items if sold.get(item.id) is None and item.id not in idle),
        tuple(decided.to_transfer),
    )


def _plans(
    scenario: Scenario,
    policy: Policy | None,
    planner: Planner,
    stop: StopRule | None,
    progress: Callable[[int, int], object] | None = None,
    in_full: bool = False,
) -> tuple[dict[str, Plan], dict[str, str]]:
    """Each item's plan, and why the others have none. A supplier's items are always planned together."""
    chosen = {item.id: policy or scenario.policy_of(item) for item in scenario.items}
    plans, unplanned = {}, {}
    for each in dict.fromkeys(chosen.values()):
        items = scenario.planned_with(id for id, own in chosen.items() if own == each)
        result = planner.plan(
            scenario.only(items),
            [each],
            stop=stop,
            progress=progress and (lambda news: progress(news.done, news.total)),
            compared=in_full,
        )
        for supplier in result.suppliers.values():
            if supplier.error:
                raise InputError(
                    Message("Supplier “{name}”: {cause}", name=supplier.id, cause=supplier.error)
                )
        for id, found in result.items.items():
            if chosen[id] == each and each in found.plans:
                plans[id] = found.plans[each]
            elif chosen[id] == each:
                unplanned[id] = found.error or Message("There is no current rule (current_rule) to price.")
    return plans, unplanned
