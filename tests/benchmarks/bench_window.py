"""How quick the window is: launch, edit to redrawn plans, and a large catalogue opened, solved and saved.

    python -m tests.benchmarks.bench_window [--items 10000] [--seconds 60] [--to-the-end]

It uses the display if there is one (such as under xvfb-run), and draws offscreen otherwise.
Memory is that of the window and its workers together. It grows with the items planned, so
--to-the-end plans them all, and takes items with no review cost, which are quicker. It then opens them
again in a new window, from the disk cache, and turns to the Overview.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import main as entry

# Runs the real entry point, and ends it once the example's finished plans have been painted.
LAUNCH = """
import os, sys
from tests.benchmarks.bench_window import entry, isolated_application
from PySide6.QtCore import QTimer
app = isolated_application(sys.argv[1])

def look():
    for window in app.topLevelWidgets():
        if hasattr(window, "document") and window.document.plan and not window.document.solving:
            window.repaint()
            print(flush=True)
            os._exit(0)

timer = QTimer(interval=10)
timer.timeout.connect(look)
timer.start()
entry.main([])
"""


def isolated_application(folder):
    from PySide6.QtCore import QSettings

    from gui.core.application import application

    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
    # Plans that an earlier run left on disk would flatter this one.
    os.environ["XDG_CACHE_HOME"] = tempfile.mkdtemp(dir=folder)
    no_display = sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ)
    return application(offscreen=no_display)


def launch_seconds(folder):
    started = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", LAUNCH, folder], stdout=subprocess.PIPE) as process:
        assert process.stdout.readline(), "the window did not open"
        return time.perf_counter() - started


def catalogue(items):
    """Seasonal weekly demand of 40 to 160, on the terms of the example that the window opens on."""
    import numpy as np

    from gui.shell.examples import example

    random, scenario = np.random.default_rng(1), example()
    made = []
    for number in range(items):
        season = 1 + 0.4 * np.sin(np.arange(52) * 2 * np.pi / 52 + random.uniform(0, 6))
        mean = np.round(random.uniform(40, 160) * season * random.uniform(0.8, 1.2, 52))
        made.append(scenario.items[0].edited(id=f"{number:05}", demand={"mean": mean.tolist(), "cv": 0.25}))
    return scenario.edited(items=made)


def run_until(done):
    """Runs the event loop, and returns the longest that it went without a turn."""
    from PySide6.QtCore import QEventLoop, Qt, QTimer

    loop, turns = QEventLoop(), [time.perf_counter()]

    def turn():
        turns.append(time.perf_counter())
        if done():
            loop.quit()

    timer = QTimer(interval=4, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(turn)
    timer.start()
    loop.exec()
    timer.stop()
    return max(turns[index + 1] - turns[index] for index in range(len(turns) - 1))


def paint(window):
    """Draws what has changed, without waiting for the event loop's next turn."""
    from PySide6.QtCore import QCoreApplication, QEvent

    QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
    QCoreApplication.sendEvent(window, QEvent(QEvent.Type.UpdateRequest))


def edit_seconds(window, on_hand):
    """From an edit until the selected plan is painted, and until all three are final and painted."""
    document, started = window.document, time.perf_counter()
    document.edit_item("stock", document.item.edited(on_hand=on_hand))
    run_until(lambda: document.plan and not document.is_stale(document.item.id))
    paint(window)
    first = time.perf_counter() - started
    if document.solving:
        run_until(lambda: not document.solving)
        paint(window)
        return first, time.perf_counter() - started
    return first, first


def open_seconds(window, scenario, path):
    """From the choice of a saved catalogue until its list is painted."""
    from engine.files.scenario_file import save_scenario

    save_scenario(scenario, path)
    window.document.undo_stack.setClean()
    started = time.perf_counter()
    window.files.open(path)
    paint(window)
    return time.perf_counter() - started


def save_seconds(window):
    started = time.perf_counter()
    assert window.files.save()
    return time.perf_counter() - started


def longest_freeze(window, items, seconds):
    """While solving, a planner steps through the list, edits an item every few seconds, and repaints."""
    from gui.shell.pages import ITEMS

    document = window.document
    window.pages.open(ITEMS)
    end, freezes, step = time.perf_counter() + seconds, [], 0
    while document.solving and time.perf_counter() < end:
        started, step = time.perf_counter(), step + 1
        if step % 5:
            window.workspace.item_list.step(1)
        else:
            document.edit_item("stock", document.item.edited(on_hand=step))
        paint(window)
        freezes.append(time.perf_counter() - started)
        freezes.append(run_until(lambda until=started + 1: time.perf_counter() > until))
    return max(freezes), items - document.unplanned


def reopening_seconds(window, path):
    """Until every plan of a saved catalogue is shown, and then from its items to the painted Overview."""
    from gui.core.following import Follower
    from gui.shell.pages import ITEMS, OVERVIEW

    started, answers = time.perf_counter(), []
    window.files.open(path)
    window.pages.open(ITEMS)
    run_until(lambda: not window.document.solving)
    paint(window)
    reopened = time.perf_counter() - started
    run_until(lambda: time.perf_counter() > started + reopened + 2)
    window.pages.widget(OVERVIEW).findChild(Follower).answered.connect(answers.append)
    started = time.perf_counter()
    window.pages.open(OVERVIEW)
    run_until(lambda: answers)
    paint(window)
    return reopened, time.perf_counter() - started


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=10_000)
    parser.add_argument("--seconds", type=float, default=60, help="how long to watch the solve, at most")
    parser.add_argument("--to-the-end", action="store_true", help="watch until every item is planned")
    options = parser.parse_args()
    for variable in entry.THREAD_VARIABLES:
        os.environ.setdefault(variable, "1")
    os.chdir(Path(entry.__file__).parent)

    with tempfile.TemporaryDirectory() as folder:
        launches = [launch_seconds(folder) for _ in range(5)]
        app = isolated_application(folder)
        from gui.shell.autosave import Recovery
        from gui.shell.desktop import Desktop
        from tests.benchmarks.bench_catalogue import peak_memory, synthetic

        window = Desktop(app).window
        sys.excepthook = sys.__excepthook__
        window.showNormal()
        window.resize(1366, 730)
        window.files.take(Recovery(catalogue(1)))
        run_until(lambda: not window.document.solving)
        firsts, finals = zip(*(edit_seconds(window, stock) for stock in range(30, 180, 10)), strict=True)
        make = synthetic if options.to_the_end else catalogue
        with peak_memory() as peak:
            opened = open_seconds(window, make(options.items), Path(folder, "catalogue.json"))
            freeze, planned = longest_freeze(window, options.items, options.seconds)
            if options.to_the_end:
                run_until(lambda: not window.document.solving)
                planned = options.items - window.document.unplanned
            saved = save_seconds(window)
        window.document.undo_stack.setClean()
        window.close()
        again = []
        for _ in range(3 * options.to_the_end):
            desktop = Desktop(app)
            desktop.window.showNormal()
            again.append(reopening_seconds(desktop.window, Path(folder, "catalogue.json")))
            desktop.window.close()

    print(f"{f'Qt platform: {app.platformName()}':<58}{'median':>10}{'longest':>10}")
    for name, times in (
        ("launch to solved example", launches),
        ("edit to redrawn plan, 52 periods", firsts),
        ("edit to all three plans final", finals),
        *zip(("reopen, with all plans", "open the Overview"), zip(*again, strict=True), strict=False),
    ):
        print(f"{name:<58}{statistics.median(times) * 1000:>7.0f} ms{max(times) * 1000:>7.0f} ms")
    size = f"{options.items:,} x 52"
    for name, figure in (
        (f"open {size}", f"{opened * 1000:.0f} ms"),
        (f"save {size}", f"{saved * 1000:.0f} ms"),
        (f"freeze while solving {size} ({planned:,} planned)", f"{freeze * 1000:.0f} ms"),
        (f"peak memory ({planned:,} planned)", f"{peak[0] >> 20} MB"),
    ):
        print(f"{name:<68}{figure:>10}")


if __name__ == "__main__":
    main()
