"""Follows a chain through sampled demand, under several sets of rules at once.

In a period deliveries arrive, the warehouse orders, it ships, and demand occurs. Arrays run over periods,
selling places, sets of rules and runs, in that order, as far as each applies.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.chains.chain import Chain
from engine.chains.stores import by_period, selling_places
from engine.inventory.horizon import Horizon
from engine.inventory.lateness import LateDeliveries
from engine.inventory.steps import pricing_step
from engine.model.item import Costs, Demand, Item
from engine.model.ordering import allowed_quantity, largest_order, smallest_order
from engine.model.plan import Floats


@dataclass(frozen=True, eq=False)
class ChainRules:
    # Rows of s and S, which are -inf in a period without an order: the places', and the warehouse's.
    levels: Floats
    buying: Floats
    # (periods, rungs, places), from `Steps`.
    ladders: Floats
    # A planner's own rule reads the warehouse's own position, and not the chain's.
    reads_own_stock: bool = False


@dataclass(frozen=True, eq=False)
class ChainRun:
    # Of each place, after its deliveries and before its demand. Below zero it is a backlog.
    opening: Floats
    sent: Floats
    bought: Floats
    received: Floats
    # At the warehouse, at the close of the period.
    kept: Floats
    # All the chain's stock after its deliveries, with what is on the road to the stores.
    echelon: Floats


class Simulator:
    def __init__(self, chain: Chain, periods: int) -> None:
        self.chain, self.periods, self.places = chain, periods, selling_places(chain)
        self.horizons = [Horizon(place) for place in self.places]
        self.means, self.sds = (
            np.array([by_period(each, getattr(each, name), periods) for each in self.horizons]).T
            for name in ("mean", "sd")
        )
        self.leads = np.array([place.lead_time for place in self.places])
        self.loses = np.array([place.lost_sales for place in self.places])
        sizes = [(p.pack_size, smallest_order(p), largest_order(p) or np.inf) for p in self.places]
        self._pack, self._least, self._most = np.array(sizes, float).T[:, :, None, None]

    def demand(self, runs: int, seed: int) -> Floats:
        """Each period has a run in each equal slice of its demand. A common factor ties the places' ranks."""
        random, together = np.random.default_rng(seed), self.chain.correlation
        shape = (self.periods, len(self.places), runs)
        luck = together**0.5 * random.normal(size=(self.periods, 1, runs))
        luck = luck + (1 - together) ** 0.5 * random.normal(size=shape)
        shares = (luck.argsort().argsort() + random.random(shape)) / runs
        demand = np.zeros(shape)
        for place, horizon in enumerate(self.horizons):
            laws = horizon.demands(pricing_step(horizon)).of_period
            for t in range(
                self.periods if horizon.item.ending == "continue" else min(len(laws), self.periods)
            ):
                law = laws[min(t, len(laws) - 1)]
                demand[t, place] = law.low + law.step * law.chances.cumsum()[:-1].searchsorted(
                    shares[t, place]
                )
        return demand

    def run(self, rules: Sequence[ChainRules], demand: Floats, *, from_usual_stock: bool = False) -> ChainRun:
        """From today's stock and open orders, or else from anywhere within each order cycle."""
        (periods, places, runs), warehouse, sells = (
            demand.shape,
            self.chain.warehouse,
            self.chain.warehouse_sells,
        )
        levels = np.stack([each.levels for each in rules], axis=-1)[..., None]
        buying = np.stack([each.buying for each in rules], axis=-1)[..., None]
        ladders = np.stack([each.ladders for each in rules], axis=-1)
        opening, sent, due = np.zeros((3, periods + self.leads.max() + 1, places, len(rules), runs))
        bought, kept, echelon, coming = np.zeros((4, periods + warehouse.lead_time, len(rules), runs))
        joining, supply = np.zeros((periods, places, 1, 1)), self._supply(periods, from_usual_stock)
        lead, late = supply.lead, LateDeliveries(supply, runs) if supply.delays else None
        coming[:periods] = np.reshape(supply.arrivals[:periods], (-1, 1, 1))
        if from_usual_stock:
            stock, pool = self._usual_stock(levels, buying, runs)
        else:
            stock = due[-1] + np.array([place.on_hand for place in self.places])[:, None, None]
            pool = kept[0] + warehouse.on_hand
            for place, item in enumerate(self.places):
                _lay_out_orders(item, due[:, place], joining[:, place])
        position, on_order, everywhere = stock.copy(), np.zeros_like(pool), np.arange(places)
        floor = np.where(self.loses, 0, -np.inf)[:, None, None]
        for t in range(periods):
            position += joining[t]
            on_order += supply.arrivals[t + lead] if t else sum(supply.arrivals[: lead + 1])
            whole = position.sum(axis=0)
            if buying[1, t].max() > -np.inf:
                seen = pool + on_order + (position[-1] * sells if rules[0].reads_own_stock else whole)
                wanted = np.maximum(buying[1, t] - seen, 1)
                bought[t] = allowed_quantity(warehouse, wanted) * (seen <= buying[0, t])
                coming[t + lead] += bought[t]
            if late:
                coming[t] += late.beyond_due(t, bought[t - lead] if t >= lead else 0.0)
            on_order += bought[t] - coming[t]
            pool = pool + coming[t]
            echelon[t] = pool + whole

            wanted = np.ceil(np.maximum(levels[1, t] - position, self._least) / self._pack) * self._pack
            sent[t] = np.minimum(wanted, self._most) * (position <= levels[0, t])
            if (scarce := sent[t].sum(axis=0) > np.maximum(pool, 0)).any():
                ladder = ladders[t][:, :, scarce.nonzero()[0]]
                sent[t][:, scarce] = self._shared(
                    sent[t][:, scarce], position[:, scarce], pool[scarce], ladder
                )
            pool -= sent[t].sum(axis=0)
            if sells:
                sent[t, -1] += pool
            position += sent[t]
            due[t + self.leads, everywhere] += sent[t]

            opening[t] = stock + due[t]
            stock = np.maximum(opening[t] - demand[t, :, None], floor)
            if sells:
                pool = np.maximum(stock[-1], 0)
                stock[-1] -= pool
            position += stock - opening[t]
            kept[t] = pool
        return ChainRun(*(each[:periods] for each in (opening, sent, bought, coming, kept, echelon)))

    def _supply(self, periods: int, is_usual: bool) -> Horizon:
        """The warehouse's deliveries alone, on a horizon that outlasts the simulation."""
        own = self.chain.warehouse
        demand = Demand.model_construct(mean=(0.0,) * (periods + own.lead_time))
        orders, costs = () if is_usual else own.open_orders, Costs(order=0, holding=0, shortage=0)
        terms = {"demand": demand, "costs": costs, "open_orders": orders, "ending": "run_out", "closed": ()}
        return Horizon(own.model_copy(update=terms))

    def _shared(self, wanted: Floats, position: Floats, stock: Floats, ladder: Floats) -> Floats:
        """Up to the highest rung that the stock reaches, and then towards the next, store by store."""
        pack, least, stock = self._pack[:, 0], self._least[:, 0], np.maximum(stock, 0)
        if len(wanted) == 1:
            return stock // pack * pack * (stock >= least)
        rungs = np.minimum((ladder - position) // pack * pack, wanted)
        rungs = np.concatenate(([0 * wanted], rungs * (rungs >= least), [wanted]))
        reached, rows = (rungs.sum(axis=1) <= stock).sum(axis=0), np.arange(len(stock))
        low, high = rungs[reached - 1, :, rows].T, rungs[reached, :, rows].T
        left = stock - low.sum(axis=0) - ((high - low).cumsum(axis=0) - (high - low))
        given = np.clip(low + left // pack * pack, low, high)
        return given * (given >= least)

    def _usual_stock(self, levels: Floats, buying: Floats, runs: int) -> tuple[Floats, Floats]:
        random = np.random.default_rng(0)

        def within_cycle(rows: Floats, least: Floats | int) -> Floats:
            first = np.isfinite(rows[1]).argmax(axis=0)
            s, S = np.nan_to_num(np.take_along_axis(rows, first[None, None], axis=1)[:, 0], neginf=-1)
            shares = random.permuted(
                np.broadcast_to(np.arange(runs) + 0.5, (*s.shape[:-2], 1, runs)), axis=-1
            )
            return np.maximum(s + 1 + np.floor(shares / runs * np.maximum(S - s, least)), 0)

        stock, whole = (
            within_cycle(levels, self._least),
            within_cycle(buying, smallest_order(self.chain.warehouse)),
        )
        stock = np.floor(stock * np.minimum(whole / np.maximum(stock.sum(axis=0), 1), 1))
        return stock, whole - stock.sum(axis=0)


def _lay_out_orders(item: Item, arriving: Floats, joining: Floats) -> None:
    """An open order joins the position once a new one would come no sooner."""
    for order in item.open_orders:
        if (joins := max(order.period - 1 - item.lead_time, 0)) < len(joining):
            joining[joins] += order.quantity
            arriving[order.period - 1] += order.quantity
