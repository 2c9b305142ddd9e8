"""The files that `restock plan` writes: checked before the solve, and written after it."""

import datetime
from argparse import Namespace
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from engine.commands import console
from engine.commands.paths import check_no_scenario, check_suffix, check_targets
from engine.commands.pdf import PdfWriterLoader
from engine.commands.table_flags import flag
from engine.exporting.formats import Kind, export
from engine.exporting.printout import Printout
from engine.exporting.report import Report
from engine.files.atomic import write_atomically
from engine.messages import InputError
from engine.model.calendar import Calendar
from engine.model.item import Item
from engine.model.scenario import Scenario

KINDS: dict[str, Kind] = {".xlsx": "xlsx", ".csv": "csv", ".ics": "ics", ".json": "json"}
PDF_FLAGS = ("each_item", "overview", "order_sheet", "paper", "language")


class Outputs:
    def __init__(self, arguments: Namespace) -> None:
        """Refuses all that is wrong whatever the input holds."""
        self._arguments = arguments
        for path in arguments.out:
            check_suffix("--out", path, (".pdf", *KINDS))
        for path in arguments.odoo:
            check_suffix("--odoo", path, (".xlsx", ".csv"))
        check_targets([*arguments.out, *arguments.odoo], arguments.input)
        check_no_scenario(arguments.out)
        if arguments.odoo and arguments.policy and "minmax" not in arguments.policy:
            raise InputError("--odoo writes min-max levels, so --policy must include minmax.")
        for key in PDF_FLAGS:
            if getattr(arguments, key) is not None and not self._named(".pdf"):
                raise InputError(f"{flag(key)} needs --out FILE.pdf.")

    def prepare(self, scenario: Scenario, items: Sequence[Item], load_pdf_writer: PdfWriterLoader) -> None:
        """Refuses what this scenario cannot give."""
        arguments = self._arguments
        if self._named(".ics") and scenario.calendar is None:
            raise InputError(
                "An .ics file needs dates: a calendar in a scenario, or --start and --period for a sheet."
            )
        if not self._named(".pdf"):
            return
        if arguments.order_sheet is not None:
            period = _period_of(arguments.order_sheet, scenario.calendar, max(item.periods for item in items))
            self._printout = Printout("order_sheet", arguments.paper, period)
        elif arguments.overview:
            self._printout = Printout("overview", arguments.paper)
        else:
            in_full = arguments.each_item or (len(items) == 1 and not arguments.for_supplier)
            self._printout = Printout("items" if in_full else "calendar", arguments.paper)
        self._pdf_bytes = load_pdf_writer(arguments.language)

    def write(self, report: Report) -> bool:
        """Whether all were written. One that fails does not stop the others."""
        written = True
        for path in (*self._arguments.out, *self._arguments.odoo):
            try:
                self._write(replace(report, track=console.tracker(f"Writing {path.name}")), path)
                console.tell(f"Wrote {path}")
            except (InputError, OSError) as error:
                console.complain(f"{path} was not written: {getattr(error, 'strerror', None) or error}")
                written = False
        return written

    def _write(self, report: Report, path: Path) -> None:
        if path in self._arguments.odoo:
            from engine.exporting.odoo import odoo_warnings

            export(report, "odoo", path)
            for warning in odoo_warnings(report):
                console.warn(f"{path}: {warning}")
        elif path.suffix.lower() == ".pdf":
            write_atomically(path, self._pdf_bytes(report, self._printout))
        else:
            export(report, KINDS[path.suffix.lower()], path)

    def _named(self, suffix: str) -> list[Path]:
        return [path for path in self._arguments.out if path.suffix.lower() == suffix]


def _period_of(when: datetime.date | int, calendar: Calendar | None, periods: int) -> int:
    if isinstance(when, int):
        if when > periods:
            raise InputError(f"--order-sheet {when}: the plan has only {periods} periods.")
        return when
    if calendar is None:
        raise InputError(f"--order-sheet {when}: the periods have no dates, so give a period's number.")
    period = bisect_right(range(1, periods + 2), when, key=calendar.date_of)
    if not 1 <= period <= periods:
        last = calendar.date_of(periods + 1) - datetime.timedelta(days=1)
        raise InputError(f"--order-sheet {when}: the plan runs from {calendar.start} to {last}.")
    if calendar.date_of(period) != when:
        console.warn(f"--order-sheet {when} lies in the period that starts on {calendar.date_of(period)}.")
    return period
