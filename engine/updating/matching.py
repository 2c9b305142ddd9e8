"""Lays an item's lines in the firm's list of open orders against the open orders known here."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.model.purchasing import OpenOrder
from engine.tables.sheet import folded


@dataclass(eq=False)
class Listed:
    quantity: int
    number: str
    # None if the list gives no due date.
    due: int | None
    # When it would come, if it is new here and has no due date.
    likely: int


@dataclass(eq=False)
class Match:
    """A known order, and the lines that are still open of it."""

    index: int
    entry: OpenOrder
    # It was placed here after the list was made, or so shortly before that the list may not have it.
    is_fresh: bool
    lines: list[Listed]

    @property
    def listed(self) -> int:
        return sum(line.quantity for line in self.lines)


def match(known: Sequence[Match], lines: Sequence[Listed], received: Sequence[int]) -> list[Listed]:
    """Fills in each known order's lines, and returns those that are new.

    A number decides, and two different numbers never match. `received` is what may have come since the last
    update, which tells whether a bare total includes the fresh orders.
    """
    rest = list(lines)
    for number in {_key(each.entry.order) for each in known} - {""}:
        own = [line for line in rest if _key(line.number) == number]
        rest = [line for line in rest if line not in own]
        orders = [each for each in known if _key(each.entry.order) == number]
        own = _pair(orders, own, _same_quantity)
        orders[-1].lines += _share_out(orders, own)
    numbered = {_key(line.number) for line in lines} - {""}
    free = [each for each in known if _key(each.entry.order) not in numbered]
    if _is_a_total(free, rest):
        older = [each for each in free if not each.is_fresh]

        def misfit(orders: list[Match]) -> int:
            total = sum(each.entry.quantity for each in orders) - sum(line.quantity for line in rest)
            return min(abs(total - units) for units in received)

        return _share_out(min(free, older, key=misfit), rest)
    return _pair(free, _pair(free, rest, _same_quantity), _rest_of_delivery)


def _key(number: str) -> str:
    return folded(number).strip()


def _is_a_total(known: Sequence[Match], lines: Sequence[Listed]) -> bool:
    if not lines or any(line.number for line in lines):
        return False
    is_larger = len(known) > 1 and lines[0].quantity > max(each.entry.quantity for each in known)
    return all(line.due is None for line in lines) or (len(lines) == 1 and is_larger)


def _same_quantity(entry: OpenOrder, line: Listed) -> bool:
    return entry.quantity == line.quantity


def _rest_of_delivery(entry: OpenOrder, line: Listed) -> bool:
    return line.due in (entry.period, entry.period - entry.late) and line.quantity < entry.quantity


def _pair(
    known: Sequence[Match], lines: Sequence[Listed], are_alike: Callable[[OpenOrder, Listed], bool]
) -> list[Listed]:
    """Pairs those with the nearest dates first, and returns the lines that are left."""
    pairs = [
        (each, line)
        for each in reversed(known)
        for line in lines
        if are_alike(each.entry, line)
        and (not line.number or _key(each.entry.order) in ("", _key(line.number)))
    ]
    rest = list(lines)
    for each, line in sorted(pairs, key=lambda pair: _periods_apart(*pair)):
        if not each.lines and line in rest:
            each.lines.append(line)
            rest.remove(line)
    return rest


def _periods_apart(known: Match, line: Listed) -> int:
    entry = known.entry
    return (
        0
        if line.due is None
        else min(abs(line.due - due) for due in (entry.period, entry.period - entry.late))
    )


def _share_out(known: Sequence[Match], lines: Sequence[Listed]) -> list[Listed]:
    """The oldest orders come first, so what is still open belongs to the newest. Returns what is over."""
    waiting = sorted((each for each in known if not each.lines), key=lambda each: each.entry.period)
    over = []
    for line in sorted(lines, key=lambda line: -(line.due or 0)):
        left = line.quantity
        while left and waiting:
            part = min(left, waiting[-1].entry.quantity - waiting[-1].listed)
            waiting[-1].lines.append(Listed(part, line.number, line.due, line.likely))
            left -= part
            if waiting[-1].listed == waiting[-1].entry.quantity:
                waiting.pop()
        if left:
            over.append(Listed(left, line.number, line.due, line.likely))
    return over
