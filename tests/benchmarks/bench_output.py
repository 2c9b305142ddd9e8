"""Exports and PDFs of a large catalogue, each in a worker thread as in the window.

python -m tests.benchmarks.bench_output [ITEMS]
"""

import sys
import tempfile
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtCore import QEventLoop, QTimer

from engine.catalogue.planner import plan_scenario
from engine.exporting.formats import export
from engine.exporting.printout import Printout
from engine.exporting.report import Report
from engine.model.results import ScenarioResult
from engine.model.scenario import Scenario
from gui.core.application import application
from gui.core.tasks import Task
from gui.core.text import translated
from gui.exporting.reports import tracker
from gui.printing.devices import pdf_bytes
from gui.shell.responsiveness import Responsiveness

DISTINCT_ITEMS = 10


def catalogue(count):
    """A few items of 52 weeks are planned, and then repeated under other ids."""
    draw, costs = np.random.default_rng(0), {"order": 300, "holding": 1, "shortage": 15}
    items = [
        {"id": str(n), "demand": {"mean": draw.integers(20, 120, 52).tolist(), "cv": 0.25}, "costs": costs}
        for n in range(DISTINCT_ITEMS)
    ]
    few = Scenario(items=items, calendar={"start": "2027-01-04"})
    planned = plan_scenario(few, ["minmax", "fixed"], jobs=1).items
    many = few.edited(items=[few.items[n % DISTINCT_ITEMS].edited(id=str(n)) for n in range(count)])
    results = {str(n): replace(planned[str(n % DISTINCT_ITEMS)], id=str(n)) for n in range(count)}
    return Report(many, ScenarioResult(results), "fixed", many.items, translated)


def write(report, name, path, job):
    report = replace(report, track=tracker(job))
    if path.suffix == ".pdf":
        path.write_bytes(pdf_bytes(report, Printout(name, "a4")))
    else:
        export(report, name, path)


def measure(parent, work):
    """The time taken and the window's longest wait, both in processor time."""
    task, loop, timer, ticks = Task(parent), QEventLoop(), QTimer(interval=5), [time.process_time()]
    timer.timeout.connect(lambda: ticks.append(time.process_time()))
    task.running_changed.connect(lambda running: running or loop.quit())
    started = time.process_time()
    timer.start()
    task.start(work)
    loop.exec()
    return time.process_time() - started, np.diff([*ticks, time.process_time()]).max()


def main():
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000
    app, report = application(offscreen=True), catalogue(count)
    Responsiveness(lambda: True, app)
    print(f"{count:,} items x 52 weeks\n{'output':<18}{'CPU s':>8}{'MB':>8}{'freeze, CPU ms':>20}")
    with tempfile.TemporaryDirectory() as folder:
        for file in (
            "json.json",
            "csv.csv",
            "xlsx.xlsx",
            "ics.ics",
            "odoo.xlsx",
            "order_sheet.pdf",
            "calendar.pdf",
        ):
            path = Path(folder, file)
            seconds, freeze = measure(app, partial(write, report, path.stem, path))
            print(
                f"{file:<18}{seconds:>8.1f}{path.stat().st_size / 1e6:>8.1f}{freeze * 1000:>20.0f}",
                flush=True,
            )


if __name__ == "__main__":
    main()
