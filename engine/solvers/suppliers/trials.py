"""Plans every item in full on given dates, within its target and the supplier's terms."""

from dataclasses import replace

import numpy as np

from engine.inventory.horizon import Flags
from engine.model.item import Item
from engine.model.plan import Policy
from engine.solvers.suppliers.group import JointOutcome, SupplierGroup
from engine.solvers.suppliers.joint_items import ItemDraft, Request, planned
from engine.solvers.suppliers.levelling import levelled


class Trials:
    def __init__(self, group: SupplierGroup, policy: Policy) -> None:
        self.group, self.policy = group, policy
        # For each item, the dates that it was offered, those that it used, and its plan.
        self._known: list[list[tuple[Flags, Flags, ItemDraft]]] = [[] for _ in group.items]
        # The work done, in plans for every item.
        self.spent = 0.0

    def on(self, dates: Flags) -> JointOutcome:
        group = self.group
        outcome = self._rescued(self._drafts(dates), dates)
        if not group.terms.breach(outcome.plans):
            return outcome
        # Only an item that is on a date can make up its value or share its load.
        requests = [replace(self._request(item, dates), joins_all=True) for item in group.items]
        starts = [outcome, group.outcome(group.each(planned, requests))]
        if [plan.table for plan in starts[1].plans] == [plan.table for plan in outcome.plans]:
            del starts[1]
        self.spent += 1 + len(starts)
        return group.best(*(levelled(group, start) for start in starts))

    def _drafts(self, dates: Flags) -> list[ItemDraft]:
        """A plan that was the best among more dates than these is still the best if it fits them."""
        group = self.group
        drafts = {
            k: draft
            for k, known in enumerate(self._known)
            for offered, used, draft in known
            if (used <= dates).all() and (dates <= offered).all()
        }
        due = [k for k in range(len(group.items)) if k not in drafts]
        requests = [self._request(group.items[k], dates) for k in due]
        self.spent += max(0.1, len(due) / len(group.items))
        for k, draft in zip(due, group.each(planned, requests), strict=True):
            drafts[k] = draft
            self._known[k].append((dates, self._reviews(draft), draft))
        return [drafts[k] for k in range(len(group.items))]

    def _rescued(self, drafts: list[ItemDraft], dates: Flags) -> JointOutcome:
        """An item that misses its target on these dates adds what dates it needs, at the supplier's cost."""
        group = self.group
        missing = [k for k, draft in enumerate(drafts) if group.needless_miss(k, draft)]
        if not missing:
            return group.outcome(drafts)
        anywhere = np.ones(group.periods, bool)
        request = replace(self._request(group.items[0], anywhere), shares=group.date_costs * ~dates)
        # Those that miss the most go first, since the dates that they add usually serve the others.
        worst = max(missing, key=lambda k: drafts[k].miss)
        for places in ([worst], [k for k in missing if k != worst]):
            if places != [worst]:
                dates = dates | self._reviews(drafts[worst])
                request = replace(request, shares=group.date_costs * ~dates)
            found = group.each(planned, [replace(request, item=group.items[k]) for k in places])
            for k, draft in zip(places, found, strict=True):
                group.least_miss[k] = min(draft.miss, drafts[k].miss, group.least_miss.get(k, np.inf))
                if group.needless_miss(k, drafts[k]):
                    drafts[k] = draft
        self.spent += 2 * len(missing) / len(drafts)
        return group.outcome(drafts)

    def _request(self, item: Item, dates: Flags) -> Request:
        return Request(item, self.policy, dates, extra_shares=self.group.date_costs)

    def _reviews(self, draft: ItemDraft) -> Flags:
        return np.isin(np.arange(1, self.group.periods + 1), draft.plan.table.review_periods)
