"""How late suppliers deliver: in a planner's words, and as learnt from the time between order and receipt."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.messages import InputError, Message
from engine.model.closed_orders import line_rows
from engine.model.lateness import LONGEST_DELAY, longest_delay, mean_delay
from engine.model.scenario import Scenario

FEWEST_ORDERS, MOST_ORDERS = 5, 100
# The latest deliveries, up to this share, count as no later than the rest. One lost order is no pattern.
OUTLYING = 0.02


class Lateness(NamedTuple):
    """So large a share of deliveries comes late, by `least` to `most` periods."""

    share: float
    least: int
    most: int

    @classmethod
    def of(cls, delays: tuple[float, ...]) -> "Lateness":
        late = [periods for periods, chance in enumerate(delays) if periods and chance]
        return cls(round(1 - delays[0] / sum(delays), 6), late[0], late[-1]) if late else cls(0.0, 1, 1)

    def delays(self) -> tuple[float, ...]:
        """Each of those delays is as likely."""
        if self.most < self.least:
            raise InputError(Message("The longest delay is shorter than the shortest."))
        count = self.most - self.least + 1
        late = (0.0,) * (self.least - 1) + (round(self.share / count, 6),) * count
        return (round(1 - self.share, 6), *late) if self.share else (1.0,)


def in_words(delays: tuple[float, ...], length: Callable[[int], str]) -> Message:
    """`length` names a number of periods, as in "2 weeks"."""
    share, least, most = Lateness.of(delays)
    if not share:
        return Message("always on time")
    if least == most:
        return Message("{share:g}% late, by {most}", share=round(100 * share, 1), most=length(most))
    return Message(
        "{share:g}% late, by {least} to {most} ({usual:.1f} on average)",
        share=round(100 * share, 1),
        least=least,
        most=length(most),
        usual=mean_delay(delays) / share,
    )


class Arrival(NamedTuple):
    """A part of one order, and by how many periods it missed today's lead time."""

    order: str
    late: int
    weight: float
    # It has not come yet, and so is at least that late.
    is_open: bool = False


@dataclass(frozen=True)
class Learnt:
    orders: int
    delays: tuple[float, ...]

    def differs_from(self, delays: tuple[float, ...]) -> bool:
        """By more than a twentieth of the deliveries, at some delay."""
        length = max(len(self.delays), len(delays), 1)
        ours, theirs = (
            np.cumsum([*each, *[0] * (length - len(each))]) for each in (self.delays, delays or (1,))
        )
        return bool(np.abs(ours - theirs).max() > 0.05)


def learnt(arrivals: Iterable[Arrival]) -> Learnt | None:
    """Kaplan and Meier's estimate, in which each order counts alike. None from too few orders."""
    by_order: dict[str, list[Arrival]] = defaultdict(list)
    for arrival in arrivals:
        # An open order that is not overdue says nothing yet.
        if arrival.weight > 0 and (arrival.late > 0 or not arrival.is_open):
            by_order[arrival.order].append(arrival)
    orders = list(by_order.values())[-MOST_ORDERS:]
    if sum(not all(part.is_open for part in parts) for parts in orders) < FEWEST_ORDERS:
        return None
    came, at_risk = np.zeros((2, LONGEST_DELAY + 1))
    for parts in orders:
        whole = sum(part.weight for part in parts)
        for part in parts:
            late = min(max(part.late, 0), LONGEST_DELAY)
            came[late] += part.weight / whole * (not part.is_open)
            at_risk[: late + (not part.is_open)] += part.weight / whole
    # After the longest wait on record, whatever is left comes.
    waiting = np.cumprod(1 - np.divide(came, at_risk, out=np.ones_like(came), where=at_risk > 0))
    waiting = (waiting * (waiting > OUTLYING)).round(3)
    waiting[-1] = 0
    delays = tuple(np.abs(np.diff(waiting, prepend=1)).round(3).tolist())
    return Learnt(len(orders), delays[: longest_delay(delays) + 1])


def lead_times(scenario: Scenario, supplier: str) -> dict[str, int]:
    """Of the supplier's items, as they are planned with."""
    terms = next(each for each in scenario.suppliers if each.id == supplier)
    return {
        item.id: terms.lead_time_for(item.lead_time, scenario.calendar)
        for item in scenario.items
        if item.supplier == supplier and not item.source
    }


def from_receipts(scenario: Scenario, supplier: str) -> Learnt | None:
    return learnt(_received(scenario, supplier))


def _received(scenario: Scenario, supplier: str) -> Iterator[Arrival]:
    """Promised dates get revised and lead times edited, so a delay counts from today's lead time."""
    leads, now = lead_times(scenario, supplier), scenario.elapsed + 1
    still_open = {(entry.order, item.id) for item in scenario.items for entry in item.open_orders}
    for order in [each for each in scenario.purchasing.orders if each.supplier == supplier][
        -2 * MOST_ORDERS :
    ]:
        for product, quantity, _, (due, _), cancelled, came in line_rows(order):
            on_time = order.period + leads[product[0]] if product[0] in leads else due
            for units, (period, _) in came:
                yield Arrival(order.number, period - on_time, units / max(quantity, 1))
            if (order.number, product[0]) in still_open:
                left = quantity - cancelled - sum(units for units, _ in came)
                yield Arrival(order.number, now - on_time, left / max(quantity, 1), is_open=True)
