"""Weeks of updates beside a made-up system, which books transfers in one of three ways."""

import datetime

import numpy as np
import pytest

from engine import update
from engine.buying.placing import with_order_placed
from engine.buying.transfers import with_transfers_sent
from tests.engine.chains.networks import network

DAY = datetime.timedelta(1)
PLACES = ("DC", "S1", "S2")


class System:
    """A transfer leaves the warehouse's books and enters the store's when it is `picked` or `delivered`."""

    def __init__(self, scenario, leaves, enters, seed):
        self.random, self.today = np.random.default_rng(seed), scenario.calendar.start
        self.leaves, self.enters = leaves, enters
        self.stock = {item.location: item.on_hand for item in scenario.items}
        self.sales, self.open = [], []

    def add(self, place, units, weeks, number):
        self.open.append({"place": place, "units": units, "picked": self.today + DAY, "number": number})
        self.open[-1]["delivered"] = self.today + (7 * weeks - 1) * DAY

    def live(self, days):
        for _ in range(days):
            for place in PLACES[1:]:
                self.stock[place] -= (units := int(self.random.poisson(0.7)))
                self.sales.append(f"{self.today},P,{place},{units}")
            self.today += DAY
            for line in self.open:
                is_purchase = line["place"] == "DC"
                self.stock["DC"] -= line["units"] * (not is_purchase and line[self.leaves] == self.today)
                self.stock[line["place"]] += line["units"] * (
                    line["delivered" if is_purchase else self.enters] == self.today
                )
            self.open = [line for line in self.open if line["delivered"] > self.today]

    def true_position(self, place):
        coming = [line for line in self.open if line["place"] == place]
        if place != "DC":
            return self.stock[place] + sum(line["units"] for line in coming if line[self.enters] > self.today)
        leaving = [line for line in self.open if line["place"] != "DC" and line[self.leaves] > self.today]
        return (
            self.stock[place] + sum(line["units"] for line in coming) - sum(line["units"] for line in leaving)
        )

    def exports(self, folder, listed):
        lines = [
            line
            for line in self.open
            if line["place"] == "DC" or (listed == "all" and line[self.enters] > self.today)
        ]
        tables = {
            "sales": ["Date,SKU,Location,Quantity", *self.sales[-30:]],
            "stock": ["SKU,Location,On hand", *(f"P,{place},{units}" for place, units in self.stock.items())],
            "orders": [
                "Order number,SKU,Location,Quantity,Due date",
                *(f"{n['number']},P,{n['place']},{n['units']},{n['delivered'] + DAY}" for n in lines),
            ],
        }
        paths = {
            kind: folder / f"{kind}.csv"
            for kind in tables
            if len(tables[kind]) > 1 and (listed or kind != "orders")
        }
        for kind, path in paths.items():
            path.write_text("\n".join(tables[kind]))
        return paths


@pytest.mark.parametrize(
    ("leaves", "enters", "listed"),
    [("picked", "delivered", "all"), ("picked", "picked", None), ("delivered", "delivered", "purchases")],
)
def test_each_places_position_stays_the_true_one(tmp_path, leaves, enters, listed, seed=0, weeks=5):
    stores = [{"on_hand": 20, "lead_time": 1}, {"on_hand": 20, "lead_time": 2}]
    scenario = network([5, 5], {"on_hand": 60, "lead_time": 3}, stores)
    system = System(scenario, leaves, enters, seed)
    for week in range(weeks):
        sent = {item.id: int(system.random.integers(2, 12)) for item in scenario.items[1:]}
        scenario = with_transfers_sent(scenario, sent)
        for item in scenario.items[1:]:
            system.add(item.location, sent[item.id], item.lead_time, f"INT/{week}/{item.location}")
        if week % 2 == 0:
            scenario = with_order_placed(scenario, None, {"P @ DC": 30})
            system.add("DC", 30, 3, scenario.purchasing.orders[-1].number)
        # Again before the pick, in midweek, and on the next Monday.
        for days in (0, 3, 4):
            system.live(days)
            exports = system.exports(tmp_path, listed)
            scenario = update(scenario, exports, system.today, again=list(exports), keep_length=True).scenario
            found = [
                item.on_hand + sum(order.quantity for order in item.open_orders) for item in scenario.items
            ]
            assert found == [system.true_position(place) for place in PLACES], (week, days)
