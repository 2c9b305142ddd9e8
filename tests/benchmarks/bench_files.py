"""Time and memory of saving, opening and importing a catalogue: python -m tests.benchmarks.bench_files"""

import argparse
import contextlib
import csv
import multiprocessing
import random
import tempfile
import threading
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import psutil
import xlsxwriter

from engine.files.scenario_file import load_scenario, save_scenario
from engine.importing.importer import import_table
from engine.model.calendar import Calendar
from engine.tables.options import ImportOptions

PERIODS = 52
OPTIONS = ImportOptions(defaults={"order_cost": 300, "holding_cost": 1, "shortage_cost": 15, "cv": 0.25})


def write_files(folder, items):
    chance = random.Random(1)
    dates = [Calendar(start="2027-01-04").date_of(period).isoformat() for period in range(1, PERIODS + 1)]
    rows = [[f"{n:06}", *(round(chance.uniform(0, 200), 2) for _ in dates)] for n in range(items)]
    with (folder / "down.csv").open("w", newline="") as file:
        csv.writer(file).writerows([["item", *dates], *rows])
    with (folder / "long.csv").open("w", newline="") as file:
        csv.writer(file).writerow(["item", "date", "forecast"])
        csv.writer(file).writerows(
            (id, *pair) for id, *means in rows for pair in zip(dates, means, strict=True)
        )
    with xlsxwriter.Workbook(folder / "down.xlsx", {"constant_memory": True}) as book:
        sheet = book.add_worksheet()
        for index, row in enumerate([["item", *dates], *rows]):
            sheet.write_row(index, 0, row)
    save_scenario(import_table(folder / "down.csv", OPTIONS).scenario, folder / "plan.json")


def measure(work, path):
    """Seconds, CPU seconds and the peak MB of this process and its children, sampled every 20 ms."""
    scenario = load_scenario(path) if work == "save" else None
    process, peak, finished = psutil.Process(), 0, threading.Event()

    def watch():
        nonlocal peak
        while True:
            with contextlib.suppress(psutil.Error):
                children = process.children() if path.suffix == ".xlsx" else []
                peak = max(peak, sum(p.memory_info().rss for p in (process, *children)))
            if finished.wait(0.02):
                return

    (watcher := threading.Thread(target=watch)).start()
    start, cpu = time.perf_counter(), sum(process.cpu_times()[:4])
    if work == "save":
        save_scenario(scenario, path)
    elif work == "open":
        load_scenario(path)
    else:
        import_table(path, OPTIONS)
    seconds, cpu = time.perf_counter() - start, sum(process.cpu_times()[:4]) - cpu
    finished.set()
    watcher.join()
    return seconds, cpu, peak / 1e6


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("items", type=int, nargs="*", default=[1_000, 10_000])
    works = [
        ("open", "plan.json"),
        ("save", "plan.json"),
        *(("import", n) for n in ("down.csv", "long.csv", "down.xlsx")),
    ]
    print(f"| items x {PERIODS} periods | work | file, MB | seconds | CPU seconds | peak MB |")
    print("| --- | --- | --- | --- | --- | --- |")
    for items in parser.parse_args().items:
        with tempfile.TemporaryDirectory() as name:
            write_files(Path(name), items)
            for work, file in works:
                path = Path(name, file)
                # A fresh process for each, so that one's memory does not count for the next.
                with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
                    seconds, cpu, peak = pool.submit(measure, work, path).result()
                size = path.stat().st_size / 1e6
                print(f"| {items:,} | {work} {file} | {size:.1f} | {seconds:.2f} | {cpu:.2f} | {peak:.0f} |")


if __name__ == "__main__":
    main()
