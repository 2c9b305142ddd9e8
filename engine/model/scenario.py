"""Everything that a planner saves: items, suppliers, dates and choices."""

import uuid
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, WrapValidator, model_validator

from engine.messages import InputError, Message, listed
from engine.model import fields as f
from engine.model.calendar import PERIODS_A_YEAR, Calendar
from engine.model.closed_orders import read_purchasing
from engine.model.closures import Closures, known_country, shut_periods
from engine.model.defaults import Defaults
from engine.model.echelon import as_one
from engine.model.item import Demand, Item
from engine.model.mapping import SheetMapping
from engine.model.places import Links, Store, links_of
from engine.model.plan import Method, Policy
from engine.model.purchasing import Purchasing
from engine.model.put_off import PutOff
from engine.model.record import Record
from engine.model.sources import Sources
from engine.model.succession import Succession, broken_links, heir, retired, successions_of
from engine.model.supplier import Supplier
from engine.model.updated import Updated

FORMAT = 3
MOST_MAPPINGS = 50
# An item that continues has at least so many decisions after its last period.
LOOK_AHEAD = 4


class ClassTargets(Record):
    """What was last given to the ABC classes. Plans go by the items' own targets."""

    kind: Literal["in_stock", "fill_rate"] = "in_stock"
    A: f.Target | None = None
    B: f.Target | None = None
    C: f.Target | None = None


class Settings(Record):
    # The plan that is shown, printed and ordered by, unless an item or its supplier has its own.
    policy: Policy = "fixed"
    method: Method = "exact"
    # Seconds for each item or supplier and policy; None is the default limit.
    time_limit: f.Seconds | None = None
    # On rolling forward, the order dates of this many periods stay as promised.
    keep_dates: f.Count = 0
    # The country on whose public holidays the firm neither orders nor takes deliveries.
    holidays: Annotated[f.Text, AfterValidator(known_country)] | None = None
    class_targets: ClassTargets = ClassTargets()


class Scenario(Record):
    # Programs written for an earlier format may still name it.
    format: Annotated[Literal[1, 2, 3], AfterValidator(lambda _: FORMAT)] = 3
    # Tells this scenario's calendar events from another's. A file of format 1 has none, and goes by its name.
    uid: f.Text = ""
    name: f.Text = ""
    currency: f.Text = ""
    calendar: Calendar | None = None
    # How many periods have been rolled past, and a digest of the sales that were taken in last.
    elapsed: f.Units = 0
    last_sales: f.Text = ""
    updated: Updated | None = None
    settings: Settings = Settings()
    defaults: Defaults = Defaults()
    purchasing: Annotated[Purchasing, WrapValidator(read_purchasing)] = Purchasing()
    put_off: tuple[PutOff, ...] = ()
    mappings: Annotated[tuple[SheetMapping, ...], Field(max_length=MOST_MAPPINGS)] = ()
    sources: Sources = Sources()
    suppliers: tuple[Supplier, ...] = ()
    stores: tuple[Store, ...] = ()
    items: Annotated[tuple[Item, ...], Field(min_length=1, max_length=f.MOST_ITEMS)]

    @model_validator(mode="after")
    def _ids_agree(self) -> Self:
        problems = []
        for field, entries in (("items", self.items), ("suppliers", self.suppliers)):
            if repeated := [id for id, count in Counter(e.id for e in entries).items() if count > 1]:
                problems.append(
                    Message("{field}: these ids repeat: {ids}", field=field, ids=listed(repeated))
                )
        known = {None, *(supplier.id for supplier in self.suppliers)}
        problems += [
            Message("Item “{item}”: supplier “{name}” is not in suppliers", item=item.id, name=item.supplier)
            for item in self.items
            if item.supplier not in known
        ][:10]
        problems += islice(broken_links(self.items), 10)
        if problems:
            raise InputError(*problems)
        return self

    def item(self, id: str) -> Item:
        return {item.id: item for item in self.items}[id]

    @property
    def successions(self) -> Mapping[str, Succession]:
        """By id, for each item that replaces another or is replaced."""
        return successions_of(self.items)

    @property
    def all_successions(self) -> list[Succession]:
        return [members for id, members in self.successions.items() if members[-1].id == id]

    def successor_of(self, item: Item) -> Item | None:
        """The item that is bought in this one's place."""
        newest = self.successions.get(item.id, (item,))[-1]
        return None if newest.id == item.id else newest

    def is_bought(self, item: Item) -> bool:
        return not (item.discontinued or self.successor_of(item))

    def inheriting(self, item: Item) -> Item:
        """A successor with all that it takes over, and a replaced item without it."""
        if (
            item.source
            and (newest := self.successions.get(item.source, ())[-1:])
            and newest[0].id != item.source
        ):
            item = item.model_copy(update={"source": newest[0].id})
        if (members := self.successions.get(item.id)) is None:
            return item
        if members[-1].id != item.id:
            return retired(item)
        return heir((*members[:-1], item)) if item.replaces else item

    def only(self, items: Iterable[Item]) -> "Scenario":
        """Some of its items, to be planned as they would be among the rest."""
        return self.model_copy(update={"items": tuple(map(self.inheriting, items))})

    @property
    def links(self) -> Links:
        return links_of(self.items)

    def supplier_of(self, item: Item) -> Supplier | None:
        """A store has none, as its warehouse buys for it."""
        buys = item.supplier and not item.source
        return next((s for s in self.suppliers if s.id == item.supplier), None) if buys else None

    def store_of(self, item: Item) -> Store | None:
        return next((s for s in self.stores if s.location == item.location), None) if item.source else None

    def planned_with(self, ids: Iterable[str]) -> tuple[Item, ...]:
        """These items, and those that their plans depend on: their chains, and their suppliers' items."""
        wanted = self.links.with_partners(ids)
        suppliers = {item.supplier for item in self.items if item.id in wanted} - {None}
        wanted = self.links.with_partners(wanted | {i.id for i in self.items if i.supplier in suppliers})
        return tuple(item for item in self.items if item.id in wanted)

    def policy_of(self, item: Item, usual: Policy | None = None) -> Policy:
        """The one that the item is ordered by: its own, its supplier's, or else `usual` or the scenario's."""
        if item.source and (chain := self.links.chain_of(item)):
            item = chain[0]
        supplier = None if item.policy else self.supplier_of(item)
        return item.policy or (supplier and supplier.policy) or usual or self.settings.policy

    def with_policy(self, policy: Policy) -> "Scenario":
        """A copy in which every item is ordered by this one."""
        parts = {
            name: tuple(each.model_copy(update={"policy": None}) if each.policy else each for each in entries)
            for name, entries in (("items", self.items), ("suppliers", self.suppliers))
        }
        return self.model_copy(update={**parts, "settings": self.settings.edited(policy=policy)})

    def with_items(self, *changed: Item) -> "Scenario":
        """A copy in which these items replace those with the same ids."""
        by_id = {item.id: item for item in changed}
        items = tuple([by_id.get(item.id, item) for item in self.items])
        if changed:
            # Ids stay as they are, so checking these items alone spares a pass over a large catalogue.
            self.edited(
                items=[i.model_copy(update={"replaces": None}) if i.replaces else i for i in by_id.values()]
            )
            if problems := list(islice(broken_links(items), 10)):
                raise InputError(*problems)
        return self.model_copy(update={"items": items})

    def closures_of(self, supplier: Supplier | None) -> Closures | None:
        """None if no day is shut for orders from this supplier, or the periods have no dates."""
        has_any = self.settings.holidays or (supplier and supplier.shutdowns)
        return (
            Closures(self.calendar, supplier, self.settings.holidays) if has_any and self.calendar else None
        )

    def standalone(self, item: Item) -> Item:
        """The item with all that it takes from the scenario folded in, ready for `plan_item`.

        A warehouse becomes its whole chain, since its levels are for the chain's position.
        """
        own = self.with_terms_folded(item)
        if chain := self.links.chains.get(item.id):
            return as_one(own, [self.with_terms_folded(store) for store in chain[1:]])
        return own

    def with_terms_folded(self, item: Item) -> Item:
        """`standalone`, where a warehouse stays one place."""
        item = self.inheriting(item)
        supplier, costs = self.supplier_of(item), item.costs
        if item.committed:
            item = item.edited(on_hand=item.free_stock, lots=item.lots_at(item.free_stock), committed=0)
        if item.so_far:
            item = item.edited(demand=_still_to_come(item.demand, 1 - item.so_far.gone), so_far=None)
        if item.discontinued:
            item = _sold_off(item)
            costs = item.costs
        if supplier:
            if supplier.delays and not item.delays:
                item = item.model_copy(update={"delays": supplier.delays})
            if closed := supplier.closed_periods(item.periods, item.lead_time, self.calendar):
                item = item.edited(closed=sorted(closed.union(item.closed)))
            if (lead_time := supplier.lead_time_for(item.lead_time, self.calendar)) != item.lead_time:
                item = item.edited(lead_time=lead_time)
        if (store := self.store_of(item)) and (closed := store.closed_periods(item, self.calendar)):
            pinned = [period for period in item.pinned if period not in closed]
            item = item.edited(closed=sorted(closed.union(item.closed)), pinned=pinned)
        if closures := self.closures_of(supplier):
            item = _around_closures(item, closures)
        worth = costs.unit or (self.defaults.unit_value and (costs.selling_price or self.defaults.unit_value))
        if costs.holding is None and costs.holding_percent is not None and self.calendar and worth:
            share = costs.holding_percent / 100 / PERIODS_A_YEAR[self.calendar.period]
            holding = [share * c for c in worth] if isinstance(worth, tuple) else share * worth
            item = item.edited(costs=costs.edited(holding=holding, holding_percent=None))
        if item.service and item.service.overrules:
            item = item.edited(costs=item.costs.edited(shortage=None, selling_price=None, lost_margin=None))
        return item


def _still_to_come(demand: Demand, share: float) -> Demand:
    """With this share of period 1's mean and variance."""
    changes = {}
    for name, factor, most in (
        ("mean", share, f.MOST_DEMAND),
        ("sd", share**0.5, f.MOST_DEMAND),
        ("cv", share**-0.5, 100),
    ):
        if share < 1 and (values := getattr(demand, name)) is not None:
            first, *rest = values if isinstance(values, tuple) else [values] * len(demand.mean)
            changes[name] = [min(round(first * factor, 6), most), *rest]
    return demand.edited(**changes)


def _sold_off(item: Item) -> Item:
    """No date is open, and running out is the aim, so it has no target and no cost."""
    costs = item.costs.edited(shortage=0.0, selling_price=None, lost_margin=0.0)
    dates = {"closed": tuple(range(1, item.periods + 1)), "pinned": (), "promised": None}
    # No customer waits for what will never come, unless some are waiting already.
    is_lost = item.lost_sales or item.on_hand >= 0
    return item.edited(**dates, ending="run_out", service=None, costs=costs, lost_sales=is_lost)


def _around_closures(item: Item, closures: Closures) -> Item:
    """What is due while no delivery can come arrives once one can."""
    shut = shut_periods(closures, item.periods + LOOK_AHEAD * (item.ending == "continue"), item.lead_time)
    due = (
        order.model_copy(
            update={"period": closures.next_delivery(order.period, item.periods + item.lead_time + 1)}
        )
        for order in item.open_orders
    )
    dates = {
        "closed": tuple(sorted(shut.union(item.closed))),
        "pinned": tuple(p for p in item.pinned if p not in shut),
    }
    return item.model_copy(update={**dates, "open_orders": tuple(due)})


def new_uid() -> str:
    return uuid.uuid4().hex
