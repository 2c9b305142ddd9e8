"""What following a chain's rules from today's stock is expected to bring at each place."""

from dataclasses import replace
from typing import Any

import numpy as np

from engine.chains.design import ChainLayout, Outlets
from engine.chains.simulation import ChainRules, ChainRun
from engine.chains.stores import Outlet, margin, saved_price
from engine.inventory.advice import first_reachable
from engine.inventory.spending import order_values
from engine.model.echelon import Echelon, laid_out
from engine.model.item import Item
from engine.model.plan import CostSplit, Floats, ForChain, OrderCurve, Plan, Table
from engine.passes.pricing import BAND

# So many periods of all places are simulated, within these numbers of runs.
SIMULATED_PERIODS, FEWEST_RUNS, MOST_RUNS = 40_000, 100, 500
# A target counts as missed from this far below it. Less is the simulation's noise.
CLEAR_MISS = 0.02


class ChainPricing:
    def __init__(self, layout: ChainLayout) -> None:
        self._layout, self._chain, simulator = layout, layout.chain, layout.simulator
        runs = SIMULATED_PERIODS // (layout.periods * len(simulator.places))
        self._demand = simulator.demand(min(max(runs, FEWEST_RUNS), MOST_RUNS), seed=0)
        # By the periods that today's transfers must last, on which the policies mostly agree.
        self._curves: dict[tuple[Outlets, int], list[OrderCurve | None]] = {}
        self._loses = simulator.loses[:, None]

    def plans(
        self, outlets: Outlets, rules: ChainRules, bought: Plan, echelon: Echelon, surplus: int = 0
    ) -> list[Plan]:
        """The warehouse's, whose table is that of `bought`, and then the stores'."""
        run = self._layout.simulator.run([rules], self._demand)
        is_scarce = sum(outlet.wanted_today for outlet in outlets.each) > run.sent[0, :, 0, 0].sum()
        if (key := (outlets, self._periods_dry(run) if is_scarce else 1)) not in self._curves:
            self._curves[key] = [outlet.order_curve(key[1]) for outlet in outlets.each]
        curves = self._curves[key]
        stores = [
            replace(self._store(place, outlets.each[place], run), order_curve=curves[place])
            for place in range(len(self._chain.stores))
        ]
        own_sales = curves[-1] if self._chain.warehouse_sells else None
        demand = self._demand.sum(axis=(1, 2))
        unserved = demand - np.clip(run.opening[:, :, 0], 0, self._demand).sum(axis=(1, 2))
        for_chain = ForChain(
            echelon, own_sales, surplus, self._on_the_road(outlets), unserved / np.maximum(demand, 1)
        )
        return [replace(self._warehouse(bought, run), for_chain=for_chain), *stores]

    def _on_the_road(self, outlets: Outlets) -> int:
        """What the stores sell while a transfer travels, around the arrival of an order placed now."""
        simulator = self._layout.simulator
        means = simulator.means[min(self._chain.warehouse.lead_time, len(simulator.means) - 1)]
        return round(float(means @ (simulator.leads * [outlet.is_stocked for outlet in outlets.each])))

    def _periods_dry(self, run: ChainRun) -> int:
        """How long today's transfers must last if they empty the warehouse: until it next gets any."""
        has_come = (run.received[1:, 0].cumsum(axis=0) > 0).mean(axis=-1)
        return 1 + int(has_come.searchsorted(0.5))

    def _store(self, place: int, outlet: Outlet, run: ChainRun) -> Plan:
        item, periods = outlet.item, outlet.item.periods
        opening, demand = run.opening[:periods, place, 0], self._demand[:periods, place]
        closing, served = opening - demand, np.clip(opening, 0, demand)
        reachable = slice(min(self._layout.lead, periods - 1), None)
        plan = Plan(
            outlet.plan.policy,
            outlet.plan.table,
            **self._own_figures(
                item, outlet.plan.table, run.sent[:periods, place, 0], closing, demand, served
            ),
            **_stock_figures(opening, np.maximum(closing, 0) if item.lost_sales else closing),
            fill_rate=_share(served, demand),
            reachable_fill_rate=_share(served[reachable], demand[reachable]),
            in_stock=(closing >= 0).mean(axis=1),
            expected_spend=np.zeros(periods),
            method="chain",
        )
        if (service := item.service) and max(self._layout.lead, first_reachable(item) - 1) < periods:
            reached = plan.reachable_fill_rate if service.fill_rate else plan.in_stock[reachable].mean()
            is_kept = reached >= (service.fill_rate or service.in_stock or 0) - CLEAR_MISS
            return plan.edited(meets_target=bool(is_kept))
        return plan

    def _warehouse(self, bought: Plan, run: ChainRun) -> Plan:
        item, periods = self._chain.warehouse, self._chain.warehouse.periods
        opening, demand = run.opening[:periods, :, 0], self._demand[:periods]
        served, orders = np.clip(opening, 0, demand), run.bought[:periods, 0]
        whole = run.echelon[:periods, 0]
        after = whole - np.where(self._loses, served, demand).sum(axis=1)
        if self._chain.warehouse_sells:
            own = opening[:, -1] - demand[:, -1], demand[:, -1], served[:, -1]
        else:
            own = run.kept[:periods, 0], 0 * orders, 0 * orders
        figures = self._own_figures(item, bought.table, orders, *own, is_booked=bought.traits.books_dates)
        reachable = slice(min(self._layout.lead, periods - 1), None)
        unit = self._purchases(orders.mean(axis=1), after[-1])
        figures["costs"] = replace(figures["costs"], unit=unit)
        figures["running"] = replace(figures["running"], unit=bought.running.unit)
        return Plan(
            bought.policy,
            bought.table,
            **figures,
            **_stock_figures(whole, after),
            fill_rate=_share(served, demand),
            reachable_fill_rate=_share(served[reachable], demand[reachable]),
            in_stock=(opening >= demand).mean(axis=(1, 2)),
            expected_spend=np.array(
                [order_values(item, sizes, t).mean() for t, sizes in enumerate(orders, 1)]
            ),
            method="chain",
            stopped_early=bought.stopped_early,
            order_curve=bought.order_curve,
            sure_losses=bought.sure_losses,
            levelled_by=bought.levelled_by,
            # Policies leave different stock behind, and the recursion knows what that is worth.
            extended_cost=figures["costs"].total + bought.ending_cost if bought.ending_cost else None,
            ending_baseline=0.0,
        )

    def _own_figures(
        self,
        item: Item,
        table: Table,
        orders: Floats,
        closing: Floats,
        demand: Floats,
        served: Floats,
        *,
        is_booked: bool = False,
    ) -> dict[str, Any]:
        """Those that add up over the places. The arrays are (periods, runs)."""
        costs, periods, reviews = item.costs, item.periods, np.array(table.reviews)
        weight = costs.discount ** np.arange(periods)
        pays = (orders > 0) | (reviews * is_booked)[:, None]
        left, short = np.maximum(closing, 0), np.maximum(-closing, 0)
        fees = np.where(reviews, laid_out(costs.order, periods), laid_out(costs.extra_order or 0, periods))
        rates = fees, laid_out(costs.holding or 0, periods), margin(self._chain, item, periods)
        by_run = np.array(
            [(weight * rate) @ each for rate, each in zip(rates, (pays, left, short), strict=True)]
        )
        order, holding, shortage = by_run.mean(axis=1).tolist()
        review = float((weight * reviews) @ laid_out(costs.review, periods))
        running = CostSplit(order, review, holding, shortage, 0.0)
        saved = float((weight * saved_price(self._chain, item, periods)) @ short.mean(axis=1))
        return {
            "costs": replace(running, shortage=shortage + saved),
            "running": running,
            "cost_error": float(by_run.sum(axis=0).std(ddof=1) / by_run.shape[1] ** 0.5),
            "order_probability": pays.mean(axis=1),
            "expected_order": orders.mean(axis=1),
            "order_sd": orders.std(axis=1),
            "expected_demand": demand.mean(axis=1),
            "expected_served": served.mean(axis=1),
            "expected_shortage": short.mean(axis=1),
            "expected_on_hand": left.mean(axis=1),
        }

    def _purchases(self, ordered: Floats, last_stock: Floats) -> float:
        """Less the worth of what the chain has after the last period."""
        item = self._chain.warehouse
        costs, prices = item.costs, laid_out(item.costs.unit, item.periods)
        salvage = prices[-1] if costs.salvage is None else costs.salvage
        on_order = ordered[max(0, item.periods - item.lead_time) :].sum()
        worth = (np.where(last_stock > 0, salvage, prices[-1]) * last_stock).mean() + prices[-1] * on_order
        weight = costs.discount ** np.arange(item.periods + 1)
        return float((weight[:-1] * prices) @ ordered - weight[-1] * worth)


def _stock_figures(opening: Floats, closing: Floats) -> dict[str, Any]:
    ranks = np.ceil(np.array(BAND) * opening.shape[1]).astype(int) - 1
    (opening_low, opening_high), (low, high) = (np.sort(each)[:, ranks].T for each in (opening, closing))
    return {
        "opening_stock": opening.mean(axis=1),
        "opening_low": opening_low,
        "opening_high": opening_high,
        "expected_stock": closing.mean(axis=1),
        "stock_low": low,
        "stock_high": high,
    }


def _share(served: Floats, demand: Floats) -> float:
    return float(served.sum() / demand.sum()) if demand.any() else 1.0
