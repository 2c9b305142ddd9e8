"""How long the plan view takes to show a new plan. Run: python -m tests.benchmarks.bench_plan_view"""

import math
import statistics
import time
from dataclasses import replace

from engine.model.scenario import Scenario
from engine.planning import plan_item
from engine.stopping import StopRule
from gui.core.application import application
from gui.core.document import Document
from gui.panels.item.plan_view import PlanView

REPEATS = 9


def solved_document(periods):
    mean = [round(100 + 60 * math.sin(period / 5)) for period in range(periods)]
    item = {
        "id": "A",
        "demand": {"mean": mean, "cv": 0.25},
        "costs": {"order": 300, "holding": 1, "shortage": 15},
    }
    document = Document(Scenario(calendar={"start": "2027-01-04"}, items=[item]))
    document.show_results([plan_item(document.item, stop=StopRule(1))])
    return document


def milliseconds(work):
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return 1000 * statistics.median(times)


def measure(app, periods, policy):
    document = solved_document(periods)
    view = PlanView(document)
    view.resize(1040, 490)
    view.show()
    document.select_policy(policy)
    app.processEvents()

    def settled(work):
        return milliseconds(lambda: (work(), app.processEvents(), app.processEvents()))

    chart = settled(lambda: view.plot.show_chart(view.plot.chart, document.scenario.calendar))
    both = settled(lambda: document.show_results([replace(document.result)]))
    selection = settled(lambda: document.select_period(document.period + 1))
    view.close()
    return chart, both, selection


def main():
    app = application(offscreen=True)
    print("CPU time in ms, median; the view is 1040 x 490")
    print(f"{'periods':>8}{'policy':>8}{'chart':>8}{'chart and table':>17}{'next period':>13}")
    for periods in (52, 1000):
        for policy in ("fixed", "minmax"):
            chart, both, selection = measure(app, periods, policy)
            print(f"{periods:>8}{policy:>8}{chart:>8.1f}{both:>17.1f}{selection:>13.1f}")


if __name__ == "__main__":
    main()
