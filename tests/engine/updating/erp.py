"""A made-up ERP with books of its own, day by day. It shares no code with the update."""

import csv
import datetime
from dataclasses import dataclass
from pathlib import Path

import numpy as np

DAY = datetime.timedelta(1)


@dataclass
class Line:
    number: str
    sku: str
    quantity: int
    placed: datetime.date
    due: datetime.date
    comes: datetime.date
    received: int = 0


class Erp:
    """It opens on the Monday `today` with `weeks` of sales behind it, and sells on weekdays."""

    def __init__(self, seed, today=datetime.date(2027, 1, 4), products=6, weeks=20, own_numbers=False):
        self.random, self.own_numbers = np.random.default_rng(seed), own_numbers
        self.rates = {f"P{n + 1:02}": float(self.random.choice([0.3, 2, 6, 12])) for n in range(products)}
        self.rates["P01"] = 8.0
        self.stock = dict.fromkeys(self.rates, 10**6)
        self.sales, self.lines, self.receipts = [], [], []
        self.today = today - 7 * weeks * DAY
        self.live(7 * weeks)
        self.stock = {sku: round(20 * rate) for sku, rate in self.rates.items()}

    def live(self, days):
        """Takes deliveries and sells, until the morning so many days from now."""
        for _ in range(days):
            self._deliver()
            if self.today.weekday() < 5:
                self._sell()
            self.today += DAY

    def launch(self):
        sku = f"P{len(self.rates) + 1:02}"
        self.rates[sku], self.stock[sku] = 3.0, 40
        return sku

    def order(self, number, sku, quantity, due):
        """A third of the lines come late, and some early."""
        delay = int(self.random.choice([0, 0, 0, 0, 0, 2, -3, 6, 9, 16]))
        number = f"B{len(self.lines) + 1:05}" if self.own_numbers else number
        self.lines.append(Line(number, sku, quantity, self.today, due, max(due + delay * DAY, self.today)))

    def open_orders(self):
        return sorted((at.sku, at.number, at.quantity - at.received) for at in self._open())

    def sold(self, sku, first, end):
        return sum(units for date, sold, units in self.sales if sold == sku and first <= date < end)

    def export(self, folder, since=None, suffix=""):
        """Writes the three exports, with the sales from the day `since`, and returns their paths by kind."""
        sales = (row for row in self.sales if since is None or row[0] >= since)
        tables = {
            "sales": [
                ("Invoice", "Date", "SKU", "Quantity"),
                *((f"I{n}", *row) for n, row in enumerate(sales)),
            ],
            "stock": [("SKU", "On hand"), *self.stock.items()],
            "orders": [
                ("PO number", "SKU", "Quantity ordered", "Quantity received", "Order date", "Due date"),
                *((at.number, at.sku, at.quantity, at.received, at.placed, at.due) for at in self._open()),
            ],
        }
        paths = {kind: Path(folder) / f"{kind}{suffix}.csv" for kind in tables}
        for kind, rows in tables.items():
            with paths[kind].open("w", newline="") as file:
                csv.writer(file).writerows(rows)
        return paths

    def _open(self):
        return [line for line in self.lines if line.received < line.quantity]

    def _deliver(self):
        for line in self._open():
            if line.comes <= self.today:
                left = line.quantity - line.received
                units = max(left // 2, 1) if self.random.random() < 0.2 else left
                line.received, line.comes = line.received + units, self.today + 8 * DAY
                self.stock[line.sku] += units
                self.receipts.append((self.today, line.number, line.sku, units))

    def _sell(self):
        for sku, rate in self.rates.items():
            units = min(int(self.random.poisson(rate)), self.stock[sku])
            for moved in filter(None, (units, -int(self.random.random() < 0.03))):
                self.sales.append((self.today, sku, moved))
                self.stock[sku] -= moved
