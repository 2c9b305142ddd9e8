"""A firm with three years on record: python -m tests.benchmarks.bench_records ITEMS [--every WEEKS]"""

import argparse
import json
import multiprocessing
import os
import random
import resource
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from engine import Calendar, load_scenario, save_scenario

WEEKS, AHEAD = 156, 26
CALENDAR = Calendar(start="2027-01-04")
DAYS = {week: CALENDAR.date_of(week - WEEKS).isoformat() for week in range(1, WEEKS + 4)}


def item(chance, number, suppliers):
    level = chance.uniform(2, 80)
    sold = [round(chance.uniform(0, 2 * level)) for _ in range(WEEKS)]
    mean, sd = (
        [round(share * level * chance.uniform(0.8, 1.2), 1) for _ in range(AHEAD)] for share in (1, 0.4)
    )
    past = [
        {
            "forecast": round(level * chance.uniform(0.8, 1.2), 1),
            "sd": sd[0],
            "actual": units,
            "ordered": units,
        }
        for units in sold
    ]
    return {
        "id": f"{number:06}",
        "name": f"Product number {number}",
        "supplier": f"S{number % suppliers}",
        "demand": {"mean": mean, "sd": sd},
        "costs": {"order": 20, "holding": 0.1, "shortage": 5, "unit": 2.5},
        "lead_time": 1,
        "history": past,
        "sales": {"sold": sold, "drives_forecast": True, "made_mean": mean, "made_sd": sd},
    }


def order(chance, number, supplier, week, ids):
    lines = []
    for id in ids:
        units, came = chance.randint(1, 400), week + chance.choice((1, 1, 1, 2))
        terms = {"id": f"{id:06}", "name": f"Product number {id}", "quantity": units, "unit_cost": 2.5}
        receipts = [{"period": came, "date": DAYS[came], "quantity": units}]
        lines.append(terms | {"due": week + 1, "due_date": DAYS[week + 1], "receipts": receipts})
    head = {"number": f"PO-{number:04}", "supplier": f"S{supplier}", "period": week, "date": DAYS[week]}
    return head | {"lines": lines}


def write_format_2(path, items, suppliers, every):
    chance = random.Random(1)
    dates = [(week, supplier) for week in range(1, WEEKS, every) for supplier in range(suppliers)]
    orders = (
        json.dumps(order(chance, number, supplier, week, range(supplier, items, suppliers)))
        for number, (week, supplier) in enumerate(dates, 1)
    )
    head = {"format": 2, "calendar": {"start": "2027-01-04"}, "elapsed": WEEKS}
    head["suppliers"] = [{"id": f"S{number}"} for number in range(suppliers)]
    with path.open("w") as file:
        file.write(
            json.dumps(head)[:-1] + ', "purchasing": {"orders": [' + ",".join(orders) + ']}, "items": ['
        )
        file.write(",".join(json.dumps(item(chance, number, suppliers)) for number in range(items)) + "]}")


def measure(source, target):
    """CPU seconds and peak MB (on Linux) of opening, and the CPU seconds of saving."""
    start = time.process_time()
    scenario = load_scenario(source)
    opened, peak = time.process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3
    save_scenario(scenario, target)
    return opened - start, peak, time.process_time() - opened


def edit(source, folder):
    """The longest wait of the window's thread, in seconds, while each of three edits is autosaved."""
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from gui.core.application import application
    from gui.core.document import Document
    from gui.shell.autosave import Autosave, Recovery
    from gui.shell.responsiveness import Responsiveness

    app, document = application(), Document(load_scenario(source))
    Responsiveness(lambda: True, document)._collect()
    autosave = Autosave(document, lambda: Recovery(document.scenario), folder, document)
    for stock in (1, 2, 3):
        document.edit_item("stock", document.item.edited(on_hand=stock))
        autosave._timer.start(0)
        start = last = time.perf_counter()
        longest = 0
        while autosave._timer.isActive() or autosave._task.running:
            app.processEvents()
            time.sleep(0.002)
            longest, last = max(longest, time.perf_counter() - last), time.perf_counter()
        print(f"autosave {stock}: {last - start:.2f} s, longest wait {longest:.3f} s")
    autosave.discard()
    document.undo_stack.blockSignals(True)


def alone(work, *arguments):
    """In a fresh process, so that one step's memory does not count for the next."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("items", type=int)
    parser.add_argument("--suppliers", type=int, default=50)
    parser.add_argument("--every", type=int, default=1, help="the weeks between a supplier's orders")
    parser.add_argument("--keep", type=Path, help="a folder for the files")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        old, new = (Path(given.keep or folder, f"format-{number}.json") for number in (2, 3))
        alone(write_format_2, old, given.items, given.suppliers, given.every)
        for path in (old, new):
            size = path.stat().st_size / 1e6
            opening, peak, saving = alone(measure, path, new)
            print(f"{path.name}, {size:.0f} MB: open {opening:.2f} s, {peak:.0f} MB; save {saving:.2f} s")
        alone(edit, new, Path(folder, "autosave"))


if __name__ == "__main__":
    main()
