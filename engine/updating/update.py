"""Monday in one step: takes in the sales, the stock and the open orders, and passes the periods gone by."""

import datetime
import hashlib
import os
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from engine.buying.dates import delivery_date
from engine.buying.receiving import due_now, with_cancelled, with_received
from engine.buying.transfers import with_transfer_records
from engine.catalogue.planner import Planner
from engine.forecasting.refreshing import refreshed
from engine.importing.items import with_past
from engine.importing.tally import SheetTally
from engine.messages import InputError, Message, listed
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.purchasing import OpenOrder
from engine.model.scenario import Scenario
from engine.model.sources import KINDS, Kind, Source
from engine.model.updated import Updated
from engine.routine.counting import with_counts
from engine.routine.rolling import with_stock_shared
from engine.routine.week import advance, calendars_to_keep
from engine.sources.export import Export
from engine.sources.fetching import fetch
from engine.stopping import StopRule
from engine.tables.findings import Finding, Findings
from engine.tables.options import ImportOptions
from engine.updating import report
from engine.updating.deliveries import Question, Settlement, by_list, by_stock
from engine.updating.new_items import with_new_items
from engine.updating.reading import Read, blamed_on, read_export
from engine.updating.receipt_periods import date_receipts
from engine.updating.sales import NewSales
from engine.updating.stock import Count, Movement, with_old_stock_traced
from engine.updating.transfers import as_one_total, sent_transfers, without_unbooked

MOST_PASSED = 400


@dataclass(frozen=True)
class Update:
    scenario: Scenario
    # The periods that have gone by.
    passed: int
    # Sentences: what changes, and what does not add up.
    changes: tuple[str, ...]
    doubts: tuple[str, ...]
    questions: tuple[Question, ...]
    # The ids of the products that join.
    new_items: tuple[str, ...]
    tallies: Mapping[Kind, SheetTally] = field(default_factory=dict)
    warnings: Mapping[Kind, tuple[Finding, ...]] = field(default_factory=dict)
    # Exports that an earlier period's update took in already, and that were left out.
    stale: tuple[Kind, ...] = ()


def update(
    scenario: Scenario,
    exports: Mapping[Kind, Export | str | os.PathLike[str]],
    today: datetime.date | None = None,
    *,
    options: Mapping[Kind, ImportOptions] | None = None,
    arrived: Mapping[str, bool] | None = None,
    again: Collection[Kind] = (),
    keep_length: bool = False,
    stop: StopRule | None = None,
    planner: Planner | None = None,
) -> Update:
    """Brings the scenario up to `today`, by default the system's date. A second run changes nothing.

    Parameters
    ----------
    exports
        By kind: "sales", "stock" or "orders". Each is a file, or what was fetched from a source.
    options
        How to read each export. The `defaults` of any are for new products, before the firm's usual terms.
    arrived
        By item id, the answers to the `questions` of an earlier run on the same scenario.
    again
        Exports to take in even though they have not changed since an earlier period.
    keep_length, stop, planner
        As for `advance`.

    Raises InputError, which is an `ExportError` if one export is at fault.
    """
    today, stop, options = today or datetime.date.today(), stop or StopRule(), options or {}
    calendar, passed = _calendar_today(scenario, today)
    fetched = _fetched(exports)
    marks = _marks(scenario, fetched, calendar)
    old = [kind for kind in fetched if _is_stale(marks[kind], calendar)]
    reads: dict[Kind, Read] = {}
    later = scenario.model_copy(update={"calendar": calendar})
    for kind, export in fetched.items():
        if kind in old and kind not in again:
            continue
        given = options.get(kind, ImportOptions())
        reads[kind] = Read(export, Findings(given.skip_bad, stop.cancelled))
        with blamed_on(kind, export):
            later = read_export(kind, later, today, given, reads[kind])

    day = _Day(scenario, later, reads, today, passed)
    moves = {item.id: day.movement(item) for item in scenario.items}
    for members in scenario.all_successions:
        moves |= with_old_stock_traced(moves, members)
    settled = {id: day.settlement(move, (arrived or {}).get(id)) for id, move in moves.items()}
    for id, (_, *stores) in scenario.links.chains.items():
        moves[id] = without_unbooked(
            moves[id], settled[id], [settled[store.id] for store in stores], day.sent
        )
        settled[id] = day.settlement(moves[id], (arrived or {}).get(id))
    due_seen = date_receipts(scenario, moves, settled, today)
    after = _advanced(scenario, moves, settled, passed, keep_length, stop, planner)
    histories = zip(after.items, map(day.sales.history, scenario.items), strict=True)
    items = tuple(with_past(item, draft) if draft else item for item, draft in histories)
    after = after.model_copy(update={"items": items, "mappings": later.mappings})
    joining = Findings(cancelled=stop.cancelled)
    defaults = {key: value for each in options.values() for key, value in each.defaults.items()}
    after = with_new_items(after, reads, defaults, joining)
    new = after.items[len(scenario.items) :]
    for item in new:
        moves[item.id] = replace(day.movement(item), over=[])
        settled[item.id] = day.settlement(moves[item.id], None, is_new=True)
    record = day.record(marks, list(settled.values())).edited(due_seen=due_seen)
    after = _as_of_today(after, moves, settled, day.gone(record)).model_copy(update={"updated": record})
    after = with_transfer_records(after, scenario.purchasing.transfers)
    if passed or "sales" in reads:
        after = refreshed(after)

    ids = {item.id for item in after.items}
    facts = report.Facts(scenario, after, today, passed, reads, day.sales, moves, settled)
    stale = [report.stale(kind, was_used=kind in reads) for kind in old]
    return Update(
        after,
        passed,
        tuple(report.changes(facts)),
        (*stale, *report.doubts(facts), *(finding.message for finding in joining.warnings)),
        tuple(each.question for each in settled.values() if each.question),
        tuple(item.id for item in new),
        {kind: read.reading.tally(read.drafts.keys() - ids) for kind, read in reads.items() if read.reading},
        {kind: tuple(read.findings.warnings) for kind, read in reads.items()},
        tuple(kind for kind in old if kind not in reads),
    )


class _Day:
    """What today's exports say of each item."""

    def __init__(
        self, before: Scenario, later: Scenario, reads: Mapping[Kind, Read], today: datetime.date, passed: int
    ) -> None:
        assert later.calendar
        self._before, self._later, self._reads, self._today = before, later, reads, today
        self._now, self._day = passed + 1, max((today - later.calendar.start).days, 0)
        self._days = (later.calendar.date_of(2) - later.calendar.start).days
        self.sales = NewSales(before, passed, reads.get("sales"), self._as_of("sales"))
        stock = reads.get("stock")
        has_totals = stock and stock.reading and "open_orders" in stock.reading.layout.meanings
        self._list: Kind | None = "orders" if "orders" in reads else "stock" if has_totals else None
        self._fresh, self.sent = self._fresh_orders(), sent_transfers(before, self._now)

    def movement(self, item: Item) -> Movement:
        count = Count.of(self._reads["stock"].drafts.get(item.id)) if "stock" in self._reads else None
        over, days = self.sales.over(item), self.sales.days(item)
        if item.id in self._before.links.storage_only:
            over, days = [units or 0.0 for units in over], days or ([] if count else None)
        if count and count.on_hand < 0 and item.lost_sales:
            count = replace(count, on_hand=0)
        return Movement(item, over, days, self._day / self._days, count)

    def settlement(self, move: Movement, answer: bool | None, *, is_new: bool = False) -> Settlement:
        item, evidence = move.item, None if is_new else move.evidence
        read = self._reads[self._list] if self._list else None
        draft = read.drafts.get(item.id) if read else None
        if read and item.id not in read.findings.bad_items and (draft or self._list == "orders"):
            lines = draft.terms.get("open_orders", ()) if draft else ()
            # Most lists hold purchases alone, so a transfer that they lack is not cancelled.
            if lines or not item.source or any(entry.order not in self.sent for entry in item.open_orders):
                return by_list(
                    item, self._now, as_one_total(item, lines, self.sent), self._is_fresh, evidence
                )
        due_today = delivery_date(self._later, item, 1) if item.open_orders and self._day else None
        is_past = due_today is not None and due_today < self._today and bool(move.count or move.days)
        return by_stock(item, self._now, self._now - (not is_past), evidence, answer)

    def _is_fresh(self, entry: OpenOrder) -> bool:
        return entry.order in self._fresh or (entry.order in self.sent and entry.period >= self._now)

    def record(self, marks: Mapping[Kind, str], settled: Collection[Settlement]) -> Updated:
        assert self._later.calendar
        last = self._before.updated or Updated()
        is_first = last.on is None or last.on < self._later.calendar.start
        listed = {number for each in settled for number in each.listed} & self._fresh
        return last.edited(
            on=max(self._today, self._later.calendar.start),
            first_day=self._day if is_first else last.first_day,
            usual_day=last.first_day if is_first else last.usual_day,
            sales_through=self.sales.through,
            exports=sorted((dict(last.exports) | {str(kind): mark for kind, mark in marks.items()}).items()),
            listed=sorted(listed.union(() if is_first else last.listed)),
        )

    def gone(self, record: Updated) -> float:
        """A firm that orders every Wednesday must cover as many days as one that orders every Monday."""
        return max(self._day - record.usual_day, 0) / self._days

    def _as_of(self, kind: Kind | None) -> datetime.date:
        """For another day than the system's, the exports are taken to be of that day."""
        if kind and kind in self._reads and self._today == datetime.date.today():
            return min(self._reads[kind].export.made.date(), self._today)
        return self._today

    def _fresh_orders(self) -> set[str]:
        before, made = self._before, self._as_of(self._list)
        fresh = {
            order.number
            for order in before.purchasing.orders
            if order.period >= before.elapsed + self._now or (order.date and order.date >= made)
        }
        return fresh.difference(before.updated.listed if before.updated else ())


def _fetched(exports: Mapping[Kind, Export | str | os.PathLike[str]]) -> dict[Kind, Export]:
    if unknown := set(exports).difference(KINDS):
        raise InputError(
            Message("“{text}” is not one of: {choices}", text=min(unknown), choices=listed(KINDS))
        )
    given = ((kind, exports[kind]) for kind in KINDS if kind in exports)
    return {
        kind: each if isinstance(each, Export) else fetch(Source(file=os.fspath(each)), Path())
        for kind, each in given
    }


def _calendar_today(scenario: Scenario, today: datetime.date) -> tuple[Calendar, int]:
    if scenario.calendar is None:
        raise InputError(Message("The scenario's periods have no dates. Give the date of period 1 first."))
    passed, dates = scenario.calendar.period_of(today) - 1, {"today": today, "start": scenario.calendar.start}
    if passed == -1 and _is_just_made(scenario, today):
        return scenario.calendar, 0
    if passed < 0:
        raise InputError(Message("Today, {today}, is before the scenario's start on {start}.", **dates))
    if passed > MOST_PASSED:
        raise InputError(
            Message(
                "Today, {today}, is over {limit} periods after the scenario's start on {start}. Check the "
                "date, or import the sales as a new scenario.",
                limit=MOST_PASSED,
                **dates,
            )
        )
    return scenario.calendar.advanced(passed), passed


def _is_just_made(scenario: Scenario, today: datetime.date) -> bool:
    """A scenario made from sales that reach into this week begins with the next."""
    ends_in_part = all(item.sales and item.sales.sold[-1:] == (None,) for item in scenario.items)
    return not scenario.elapsed and (ends_in_part or today == datetime.date.today())


def _marks(scenario: Scenario, exports: Mapping[Kind, Export], calendar: Calendar) -> dict[Kind, str]:
    """For each export, the start of the period in which it was first taken in, and a digest of it."""
    known, marks = dict(scenario.updated.exports if scenario.updated else ()), {}
    for kind, export in exports.items():
        digest = hashlib.sha256(f"{export.made}".encode() + export.file.content).hexdigest()[:16]
        marks[kind] = known[kind] if known.get(kind, "").endswith(digest) else f"{calendar.start} {digest}"
    return marks


def _is_stale(mark: str, calendar: Calendar) -> bool:
    return mark < str(calendar.start)


def _advanced(
    scenario: Scenario,
    moves: Mapping[str, Movement],
    settled: Mapping[str, Settlement],
    passed: int,
    keep_length: bool,
    stop: StopRule,
    planner: Planner | None,
) -> Scenario:
    """Goes round the week's loop, with the deliveries as they really came in place of the open orders."""
    plans = calendars_to_keep(scenario, planner, stop) if passed else {}
    scenario = with_cancelled(
        scenario, [(id, index) for id, each in settled.items() for index in each.cancelled]
    )
    scenario = _with_open_orders(scenario, {id: each.received for id, each in settled.items()})
    for t in range(passed):
        if stop.cancelled():
            raise InputError(Message("The import was cancelled."))
        scenario = advance(
            scenario,
            {id: move.over[t] for id, move in moves.items()},
            received={item.id: sum(due_now(item).values()) for item in scenario.items},
            keep_length=keep_length,
            plans={} if t else plans,
            forecast=lambda rolled: rolled,
        )
    return with_received(scenario, {key: n for item in scenario.items for key, n in due_now(item).items()})


def _as_of_today(
    scenario: Scenario, moves: Mapping[str, Movement], settled: Mapping[str, Settlement], gone: float
) -> Scenario:
    scenario = _with_open_orders(scenario, {id: each.still_open for id, each in settled.items()})
    scenario = with_stock_shared(scenario, lambda item: moves[item.id].taken_now(item))
    items = tuple(moves[item.id].applied(item, gone) for item in scenario.items)
    counts = {id: move.count.on_hand for id, move in moves.items() if move.count}
    scenario = with_counts(scenario.model_copy(update={"items": items}), counts)
    lots = {id: move.count.lots for id, move in moves.items() if move.count and move.count.lots is not None}
    return scenario.with_items(
        *(
            item.edited(lots=lots[item.id])
            for item in scenario.items
            if lots.get(item.id, item.lots) != item.lots
        )
    )


def _with_open_orders(scenario: Scenario, orders: Mapping[str, list[OpenOrder]]) -> Scenario:
    def replaced(item: Item) -> Item:
        entries = tuple(sorted(orders[item.id], key=lambda entry: (entry.period, -entry.late, entry.order)))
        return item if entries == item.open_orders else item.model_copy(update={"open_orders": entries})

    return scenario.model_copy(update={"items": tuple(map(replaced, scenario.items))})
