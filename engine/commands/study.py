"""`restock study`: the paper's cases and tables, recomputed."""

import json
import textwrap
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from engine.commands import console
from engine.commands.pdf import PdfWriterLoader
from engine.commands.shared_flags import add_solving_flags
from engine.commands.status import Status
from engine.stopping import StopRule
from engine.study.report import study_json, summary, tables
from engine.study.run import Study, run_study


def add_flags(study: ArgumentParser) -> None:
    study.add_argument(
        "--method", choices=("exact", "paper"), help="paper adds the paper's own MILP, and takes minutes"
    )
    add_solving_flags(study, cache=False)


def run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    with console.progress_bar("Recomputing", " cases") as advance:
        result = run_study(
            paper_milp=arguments.method == "paper",
            stop=StopRule(arguments.time_limit),
            progress=lambda progress: advance(progress.done, progress.total),
            jobs=arguments.jobs,
        )
    for error in result.errors:
        console.complain(error)
    if arguments.json:
        console.write([json.dumps(study_json(result), allow_nan=False), "\n"])
    else:
        console.show(_lines(result))
    return Status.DONE if result.complete else Status.SOME_FAILED


def _lines(result: Study) -> Iterator[str]:
    for table in tables(result):
        # The last word of a header goes on a second line, which keeps the tables narrow.
        above, below = zip(*(header.rpartition(" ")[::2] for header in table.headers), strict=True)
        yield from (table.title, "")
        yield from console.table([above, below, *table.rows], "<".ljust(len(below), ">"), heading_rows=2)
        yield ""
    for sentence in summary(result):
        yield from textwrap.wrap(sentence, console.LINE_WIDTH)
