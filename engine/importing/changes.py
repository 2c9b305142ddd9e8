"""What an import changes in the open scenario, to be shown before it is done."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from engine.editing.values import value_of
from engine.importing.meanings import TERMS
from engine.messages import Message, joined, listed
from engine.model.item import Item
from engine.model.scenario import Scenario

MOST_SHOWN = 3
_QUANTITIES: dict[Message, tuple[Callable[[Item], object], Callable[[Item], float]]] = {
    Message("Forecasts replaced"): (lambda item: item.demand.mean, lambda item: sum(item.demand.mean)),
    Message("Sales histories changed"): (
        lambda item: item.sales and item.sales.sold,
        lambda item: _sum(item.sales.sold if item.sales else ()),
    ),
    Message("Past forecasts changed"): (
        lambda item: item.sales and item.sales.forecast,
        lambda item: _sum(item.sales.forecast if item.sales else ()),
    ),
    Message("Prices and promotions changed"): (
        lambda item: item.sales and item.sales.promotions,
        lambda item: sum(item.demand.mean),
    ),
    Message("Stock changed"): (lambda item: (item.on_hand, item.is_uncounted), lambda item: item.on_hand),
    Message("Open orders changed"): (
        lambda item: item.open_orders,
        lambda item: sum(o.quantity for o in item.open_orders),
    ),
}


@dataclass(frozen=True)
class Change:
    what: Message
    count: int
    # The first items, or those that change most.
    examples: tuple[str, ...]

    @property
    def text(self) -> Message:
        examples = joined(self.examples)
        return Message("{what}: {count:,} ({examples})", what=self.what, count=self.count, examples=examples)


def changes_between(
    before: Scenario, after: Scenario, in_sheet: Sequence[str], unmatched: Sequence[str]
) -> list[Change]:
    old = {item.id: item for item in before.items}
    pairs = [(old[item.id], item) for item in after.items if item.id in old and item is not old[item.id]]
    found = [
        _of_ids(Message("Items added"), [item.id for item in after.items if item.id not in old]),
        _of_ids(Message("In the sheet, but matching no item"), unmatched),
    ]
    for what, (whole, size) in _QUANTITIES.items():
        found.append(
            _largest(
                what,
                [
                    (new.id, size(was), size(new))
                    for was, new in pairs
                    if (whole(was) or 0) != (whole(new) or 0)
                ],
            )
        )
    for key, term in TERMS.items():
        if term.field and key not in ("on_hand", "open_orders"):
            values = [(new.id, value_of(was, term.field), value_of(new, term.field)) for was, new in pairs]
            changed = [entry for entry in values if entry[1] != entry[2]]
            what = Message("{term} changed", term=term.label)
            if all(type(value) in (int, float) for entry in changed for value in entry[1:]):
                found.append(_largest(what, changed))
            else:
                found.append(_of_ids(what, [id for id, _, _ in changed]))
    suppliers, seen = set(before.suppliers), set(in_sheet)
    found.append(
        _of_ids(Message("Suppliers added or changed"), [s.id for s in after.suppliers if s not in suppliers])
    )
    found.append(_of_ids(Message("Items that are not in the sheet"), [id for id in old if id not in seen]))
    return [change for change in found if change.count]


def _sum(values: Sequence[float | None]) -> float:
    return sum(filter(None, values))


def _of_ids(what: Message, ids: Sequence[str]) -> Change:
    return Change(what, len(ids), (listed((id[:40] for id in ids), MOST_SHOWN + 1),))


def _largest(what: Message, changed: list[tuple[str, float, float]]) -> Change:
    largest = sorted(changed, key=lambda entry: -abs(entry[2] - entry[1]))[:MOST_SHOWN]
    examples = (
        Message("{item} from {old:,} to {new:,}", item=id[:40], old=_short(old), new=_short(new))
        for id, old, new in largest
    )
    return Change(what, len(changed), tuple(examples))


def _short(value: float) -> float:
    return (
        round(value)
        if abs(value) >= 100 or value == round(value)
        else round(value, 4 if abs(value) < 1 else 2)
    )
