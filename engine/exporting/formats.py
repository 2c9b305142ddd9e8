"""Chooses the writer for a kind of export, and saves what it makes."""

from pathlib import Path
from typing import Literal

from engine.exporting.report import Report
from engine.files.atomic import write_atomically

Kind = Literal["xlsx", "csv", "ics", "json", "odoo"]
LARGEST_EARLIER_CALENDAR = 50_000_000


def export(report: Report, kind: Kind, path: Path, decimal: str = ".") -> None:
    """Raises InputError or OSError, and then leaves an existing file as it was."""
    write_atomically(path, _content(report, kind, path, decimal))


def _content(report: Report, kind: Kind, path: Path, decimal: str) -> bytes:
    # Each writer is loaded only when it is used, since their libraries are slow to import.
    match kind:
        case "xlsx":
            from engine.exporting.workbook import workbook_bytes

            return workbook_bytes(report)
        case "csv":
            from engine.exporting.plan_csv import csv_bytes

            return csv_bytes(report, decimal)
        case "ics":
            from engine.exporting.ics import ics_bytes

            replacing = path.is_file() and path.stat().st_size <= LARGEST_EARLIER_CALENDAR
            return ics_bytes(report, path.read_bytes() if replacing else b"")
        case "json":
            from engine.exporting.result_json import json_bytes

            return json_bytes(report)
        case "odoo":
            from engine.exporting.odoo import odoo_csv_bytes, odoo_workbook_bytes

            return odoo_csv_bytes(report) if path.suffix.lower() == ".csv" else odoo_workbook_bytes(report)
