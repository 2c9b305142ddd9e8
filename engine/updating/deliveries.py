"""What became of an item's open orders: received, cancelled, or still to come."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from engine.messages import Message
from engine.model.fields import MOST_PERIODS
from engine.model.item import Item
from engine.model.purchasing import OpenOrder
from engine.updating.matching import Listed, Match, match

# A stock that shows this share of a delivery bears out all of it, and one that lacks this share none.
MOST_OF_IT = 0.9


@dataclass(frozen=True)
class Question:
    """Whether an item's deliveries came, where the stock and the dates disagree."""

    item: str
    text: Message
    assumed: bool


@dataclass(frozen=True)
class Evidence:
    """The units that must have come in, for the stock to be as it was counted."""

    units: float
    # Whether it rests on known sales, and not on the forecast.
    is_exact: bool


@dataclass
class Settlement:
    """Periods are numbered as before the update, so today is in `now`."""

    item: Item
    now: int
    # Each in the period in which it is taken to have come.
    received: list[OpenOrder] = field(default_factory=list)
    # Places in the item's `open_orders`.
    cancelled: list[int] = field(default_factory=list)
    # With the periods counted from today's.
    still_open: list[OpenOrder] = field(default_factory=list)
    # Numbers of orders that were placed here since the export, and stay although it lacks them.
    unlisted: list[str] = field(default_factory=list)
    # Numbers of the orders that the list has, and the count of its lines that are new here.
    listed: set[str] = field(default_factory=set)
    new_lines: int = 0
    question: Question | None = None

    @property
    def units_received(self) -> int:
        return sum(entry.quantity for entry in self.received)

    def receive(self, entry: OpenOrder, quantity: int) -> None:
        """Nothing tells the day, so the supplier has the benefit of the doubt."""
        if quantity > 0:
            self.received.append(entry.edited(period=min(entry.period, self.now), quantity=quantity))

    def keep(self, entry: OpenOrder, quantity: int, due: int | None = None) -> None:
        """What is past its date is expected today."""
        if quantity > 0:
            period = min(max(entry.period if due is None else due, self.now), self.now + MOST_PERIODS)
            late = min(max(entry.late + period - entry.period, 0), MOST_PERIODS)
            self.still_open.append(entry.edited(period=period - self.now + 1, quantity=quantity, late=late))

    def add(self, line: Listed) -> None:
        due = line.likely if line.due is None else line.due
        period, late = (
            min(max(due - self.now, 0), MOST_PERIODS) + 1,
            min(max(self.now - due, 0), MOST_PERIODS),
        )
        self.still_open.append(OpenOrder(period=period, quantity=line.quantity, order=line.number, late=late))
        self.new_lines += 1


def by_list(
    item: Item,
    now: int,
    orders: Sequence[Mapping[str, Any]],
    is_fresh: Callable[[OpenOrder], bool],
    evidence: Evidence | None,
) -> Settlement:
    """`orders` are the item's lines in the whole list of open orders, as the importer drafts them."""
    settled = Settlement(item, now)
    known = [
        Match(n, entry, is_fresh(entry), []) for n, entry in enumerate(item.open_orders) if entry.quantity
    ]
    lines = [_listed(order, item, now) for order in orders if order["quantity"] > 0]
    due = [sum(each.entry.quantity for each in known if each.entry.period <= last) for last in (now - 1, now)]
    new = match(
        known, lines, [max(round(evidence.units), 0)] if evidence and evidence.is_exact else [0, *due]
    )
    for each in (each for each in known if each.lines):
        settled.receive(each.entry, each.entry.quantity - each.listed)
        settled.listed.add(each.entry.order)
        for line in each.lines:
            settled.keep(each.entry.edited(order=each.entry.order or line.number), line.quantity, line.due)
    for each in sorted((each for each in known if not each.lines), key=lambda each: each.entry.period):
        entry, is_due = each.entry, each.entry.period <= now
        is_borne_out = evidence and evidence.units - settled.units_received >= entry.quantity / 2
        if each.is_fresh and not (is_due and is_borne_out):
            settled.keep(entry, entry.quantity)
            settled.unlisted.append(entry.order)
        elif is_due or (not new if evidence is None else is_borne_out):
            settled.receive(entry, entry.quantity)
        else:
            settled.cancelled.append(each.index)
    for line in new:
        settled.add(line)
    return settled


def by_stock(
    item: Item, now: int, last_due: int, evidence: Evidence | None, answer: bool | None
) -> Settlement:
    """With no list, what was due up to period `last_due` has come, as far as the stock bears that out."""
    entries = sorted(item.open_orders, key=lambda entry: entry.period)
    by_date = [entry.quantity * (entry.period <= last_due) for entry in entries]
    came: list[int] = []
    for entry, due in zip(entries, by_date, strict=True):
        if evidence:
            came.append(_borne_out(entry, now, evidence, evidence.units - sum(came)))
        else:
            # The date of one that is overdue already says nothing.
            came.append(due * (entry.late < entry.period))
    # Today's delivery may be on either side of the count, and the count alone tells.
    early = [n for n, entry in enumerate(entries) if entry.period > now and came[n]]
    missing = [n for n, due in enumerate(by_date) if came[n] < due]
    settled = Settlement(item, now)
    if missing:
        due, shown = sum(by_date[n] for n in missing), sum(came[n] for n in missing)
        settled.question = Question(item.id, _whether_it_came(item.id, due, shown), False)
        came = [max(pair) for pair in zip(came, by_date, strict=True)] if answer else came
    elif early:
        text = Message(
            "“{item}”: the stock shows that {due:,} came before their date. Did they?",
            item=item.id,
            due=sum(came[n] for n in early),
        )
        settled.question = Question(item.id, text, True)
        came = [units * (n not in early) for n, units in enumerate(came)] if answer is False else came
    for entry, units in zip(entries, came, strict=True):
        settled.receive(entry, units)
        settled.keep(entry, entry.quantity - units)
    return settled


def _whether_it_came(item: str, due: int, came: int) -> Message:
    values = {"item": item, "due": due}
    if came:
        return Message(
            "“{item}”: {due:,} were due, and the stock shows only {came:,}. Did the rest come?",
            came=came,
            **values,
        )
    return Message("“{item}”: {due:,} were due, and nothing shows that they came. Did they?", **values)


def _borne_out(entry: OpenOrder, now: int, evidence: Evidence, unexplained: float) -> int:
    share = unexplained / max(entry.quantity, 1)
    if not evidence.is_exact:
        return entry.quantity * (share >= (0.5 if entry.period <= now else 1))
    if share >= MOST_OF_IT:
        return entry.quantity
    return round(unexplained) if share > 1 - MOST_OF_IT else 0


def _listed(order: Mapping[str, Any], item: Item, now: int) -> Listed:
    """The draft counts its periods from today's."""
    due = order["period"] + now - 1 if "period" in order else None
    likely = max(order.get("placed", 0) + item.lead_time, 1) + now - 1
    return Listed(int(order["quantity"]), order["order"], due, likely)
