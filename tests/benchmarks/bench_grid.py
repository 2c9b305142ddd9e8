"""How quick the item grid is on a large catalogue.

    python -m tests.benchmarks.bench_grid [--items 20000]

Each figure is the CPU time of the window's thread, up to the painted result. Nothing is planned meanwhile.
"""

import argparse
import random
import statistics
import tempfile
import time

from tests.benchmarks.bench_window import isolated_application, paint


def catalogue(count):
    """The sample shop's items over and over, with their sales, under other ids, names, groups and stocks."""
    from gui.shell.examples import example

    shop, r = example("shop"), random.Random(1)
    items = [
        (like := r.choice(shop.items)).model_copy(
            update={
                "id": f"{r.randrange(10**4):04}-{number}",
                "name": f"{like.name} {r.randrange(999)}",
                "group": f"Group {r.randrange(40)}",
                "on_hand": r.randrange(500),
            }
        )
        for number in range(count)
    ]
    return shop.edited(items=items, purchasing={})


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--items", type=int, default=20_000)
    count = parser.parse_args().items
    with tempfile.TemporaryDirectory() as folder:
        measure(isolated_application(folder), catalogue(count))


def measure(app, scenario):
    from PySide6.QtCore import Qt

    from engine.editing.scenarios import with_terms
    from engine.importing.grid_workbook import grid_workbook
    from engine.importing.importer import preview_import
    from engine.importing.table_file import TableFile
    from gui.core.appearance import Appearance
    from gui.core.preferences import Preferences
    from gui.core.standings import standings_of
    from gui.shell.responsiveness import Responsiveness
    from gui.shell.window import Window

    Responsiveness(lambda: False, app)
    window = Window(scenario, Preferences(), Appearance(app, Preferences(), app))
    window.document.scenario_changed.disconnect(window.solver._follow_edit)
    window.showNormal()
    window.resize(1366, 768)

    def timed(name, *steps):
        seconds = []
        for step in steps:
            while app.processEvents() or standings_of(window.document).behind:
                pass
            started = time.thread_time()
            step()
            paint(window)
            seconds.append(time.thread_time() - started)
        print(f"{name}: median {1000 * statistics.median(seconds):.0f} ms, most {1000 * max(seconds):.0f} ms")

    timed("open", window.workspace.item_list.item_actions.grid.trigger)
    page = window.pages.currentWidget().view()
    table, model, bar = page.table, page.table.model(), page.table.verticalScrollBar()
    place = {column.key: number for number, column in enumerate(model.columns)}
    timed("scroll a page", *[lambda: bar.setValue(bar.value() + bar.pageStep())] * 20)
    timed("scroll three rows", *[lambda: bar.setValue(bar.value() + 3)] * 20)
    order = Qt.SortOrder.AscendingOrder
    timed("sort", *(lambda key=key: table.header.setSortIndicator(place[key], order) for key in place))

    def narrow(key, typed):
        table.header.filter_typed.emit(key, typed)
        table.header.entered.emit()

    filters = (("on_hand", ">250"), ("on_hand", ""), ("name", "tea"), ("name", ""))
    timed("filter", *(lambda each=each: narrow(*each) for each in filters))
    timed("select all", table.selectAll)
    timed(
        "type in a cell",
        *(lambda n=n: model.setData(model.index(n, place["lead_time"]), "9") for n in range(9)),
    )
    timed("select a column", lambda: table.selectColumn(place["lead_time"]))
    timed("copy it", table.copy)
    timed("fill it down", table.fill_down)
    timed("undo that", window.document.undo_stack.undo)
    link = {"replaces": scenario.items[1].id}
    timed("link two items", lambda: with_terms(scenario, [scenario.items[0].id], link))
    books, terms = [], [column.term for column in model.columns if column.term]
    timed("export", lambda: books.append(grid_workbook(scenario.items, terms)))
    timed("import", lambda: preview_import(TableFile(books[0], "items"), into=scenario))
    window.document.undo_stack.setClean()
    window.close()


if __name__ == "__main__":
    main()
