"""What a plan tells a planner to do. The window, the printouts and the exports all read it here.

Periods count from 1, and `item` is the item that the plan was made for.
"""

from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from engine.messages import Message
from engine.model.echelon import Echelon
from engine.model.item import Item
from engine.model.ordering import largest_order, opening_position, order_quantity, smallest_order
from engine.model.plan import Floats, Plan

NEGLIGIBLE_CHANCE = 1e-6
ONLY_A_GUIDE = Message(
    "For goods that expire, this table is only a guide: each order comes from the lots' ages on its day. "
    "After the first period, leave out of the position what will expire unsold."
)


@dataclass(frozen=True)
class OrderLine:
    """One review of a plan. Its order covers the periods from `delivery` to `covers_to`."""

    period: int
    delivery: int
    covers_to: int
    s: int
    S: int
    # The chance that the order cost is paid.
    probability: float
    # The mean over all outcomes, including those with no order.
    expected_quantity: float
    # The date is booked, or the order is bound to be placed.
    certain: bool
    # One of `likely_order_periods`.
    likely: bool
    # An allowed size near the mean of those ordered: 48 and not 13.9, for an item that comes in 48s.
    likely_quantity: int
    # The date is booked, but as often as not the stock will be too high for an order.
    may_be_empty: bool


def order_now(item: Item, plan: Plan) -> int:
    """The quantity to order in period 1, from the item's stock and open orders."""
    return order_quantity(item, plan.table, 1, opening_position(item))


def likely_order_periods(plan: Plan) -> tuple[int, ...]:
    """A fixed calendar's dates. Otherwise order k falls where the expected count of orders passes k - ½."""
    if plan.traits.books_dates:
        return plan.table.review_periods
    orders_so_far = np.floor(np.cumsum(plan.order_probability * plan.table.reviews) + 0.5)
    return tuple(int(index) + 1 for index in np.flatnonzero(np.diff(orders_so_far, prepend=0)))


def nearest_order(item: Item, quantity: float) -> int:
    """The allowed size of order that is nearest to a quantity."""
    size, largest = (
        max(round(quantity / item.pack_size) * item.pack_size, smallest_order(item)),
        largest_order(item),
    )
    return size if largest is None else min(size, largest)


def always_tops_up(plan: Plan) -> bool:
    """Whether a fixed calendar orders whenever it is below S, so that s says nothing more."""
    levels = zip(plan.table.s, plan.table.S, strict=True)
    return plan.traits.books_dates and all(S is None or s == S - 1 for s, S in levels)


def order_lines(item: Item, plan: Plan) -> tuple[OrderLine, ...]:
    """A line for each review. It covers up to the next order: the booked one, or else the likely one."""
    return _lines(item, plan, zip(plan.table.s, plan.table.S, strict=True))


def extra_lines(item: Item, plan: Plan) -> tuple[OrderLine, ...]:
    """A line for each period between reviews in which an extra order may be called for."""
    return _lines(item, plan, zip(plan.table.extra_s, plan.table.extra_S, strict=True))


def _lines(item: Item, plan: Plan, levels: Iterable[tuple[int | None, int | None]]) -> tuple[OrderLine, ...]:
    likely = likely_order_periods(plan)
    is_likely = set(likely)
    lines = []
    for period, (s, S) in enumerate(levels, 1):
        if s is None or S is None:
            continue
        delivery = period + item.lead_time
        following = bisect_right(likely, period)
        last = likely[following] + item.lead_time - 1 if following < len(likely) else item.periods
        probability = float(plan.order_probability[period - 1])
        size = float(plan.expected_order[period - 1]) / max(probability, NEGLIGIBLE_CHANCE)
        lines.append(
            OrderLine(
                period=period,
                delivery=delivery,
                covers_to=max(delivery, last),
                s=s,
                S=S,
                probability=probability,
                expected_quantity=float(plan.expected_order[period - 1]),
                certain=probability > 1 - NEGLIGIBLE_CHANCE,
                likely=period in is_likely,
                likely_quantity=nearest_order(item, size),
                may_be_empty=size < smallest_order(item) / 2,
            )
        )
    return tuple(lines)


def next_order(item: Item, plan: Plan) -> OrderLine | None:
    """The first order after period 1: booked under a fixed calendar, and otherwise the likely one."""
    return next((line for line in order_lines(item, plan) if line.likely and line.period > 1), None)


def first_reachable(item: Item) -> int:
    """The first period in which a new order can arrive. It may lie after the last."""
    closed = set(item.closed)
    first = next((period for period in range(1, item.periods + 1) if period not in closed), item.periods + 1)
    return first + item.lead_time


def rule_in_words(item: Item, *, tops_up: bool = False) -> tuple[Message, ...]:
    """The ordering rule, then a sentence for each limit on the size of an order. See `always_tops_up`."""
    sentences = [
        Message("On each order date, order enough to bring the stock position up to S.")
        if tops_up
        else Message("At a review, if the stock position is at or below s, order up to S.")
    ]
    if item.min_order > 1:
        sentences.append(Message("Order at least {quantity:,}.", quantity=item.min_order))
    if item.pack_size > 1:
        sentences.append(Message("Round up to whole packs of {size:,}.", size=item.pack_size))
    if (largest := largest_order(item)) is not None:
        sentences.append(Message("Order at most {quantity:,}.", quantity=largest))
    if item.perishes:
        sentences.append(ONLY_A_GUIDE)
    return tuple(sentences)


def position_in_words(item: Item) -> Message:
    """What to count when following the rule."""
    if isinstance(item, Echelon):
        return Message(
            "A warehouse's position is that of its whole chain: the stock of all places, less backorders, "
            "plus transfers on their way and orders that arrive within the lead time."
        )
    if item.longest_lead_time > item.lead_time:
        return Message(
            "The position is stock on hand, less any backorders, plus open orders, late ones too. "
            "Only an order that is due long after the lead time does not count yet."
        )
    if item.lead_time and item.lost_sales:
        return Message("The position is stock on hand plus orders that arrive within the lead time.")
    if item.lead_time:
        return Message(
            "The position is stock on hand, less backorders, plus orders that arrive within the lead time."
        )
    if item.lost_sales:
        return Message("The position is the stock on hand.")
    return Message("The position is stock on hand, less backorders.")


def expected_position(item: Item, plan: Plan) -> Floats:
    """By period, after any order: the opening stock plus all that arrives within the lead time."""
    arrivals = np.zeros(item.periods + item.lead_time)
    arrivals[item.lead_time :] = plan.expected_order
    for order in item.open_orders:
        if order.period <= len(arrivals):
            arrivals[order.period - 1] += order.quantity
    arrived = np.cumsum(arrivals)
    return plan.opening_stock + arrived[item.lead_time :] - arrived[: item.periods]
