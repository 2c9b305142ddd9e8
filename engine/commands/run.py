"""Runs one command, and turns whatever goes wrong into a message and an exit status."""

import os
from argparse import Namespace
from collections.abc import Sequence

from engine.commands import console
from engine.commands.arguments import module_of, parser
from engine.commands.pdf import PdfWriterLoader
from engine.commands.status import Status
from engine.files import log
from engine.messages import InputError


def run_command(arguments: list[str], load_pdf_writer: PdfWriterLoader) -> int:
    console.prepare_streams()
    try:
        parsed = parser(next(iter(arguments), None)).parse_args(arguments)
    except SystemExit as request:
        return int(request.code or 0)
    log.record(f"{parsed.command} started, Restock {log.version_of('restock')}")
    status = _run(parsed, load_pdf_writer)
    log.record(f"{parsed.command} ended with status {int(status)}")
    return status


def _run(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> int:
    try:
        return module_of(arguments.command).run(arguments, load_pdf_writer)
    except Exception as error:
        log.record_error(error)
        if os.environ.get("RESTOCK_DEBUG") and not isinstance(error, InputError | OSError | MemoryError):
            raise
        for problem in _problems(error):
            console.complain(problem)
    return Status.BAD_INPUT


def _problems(error: Exception) -> Sequence[str]:
    if isinstance(error, InputError):
        return error.problems
    if isinstance(error, OSError):
        return [console.file_problem(error)]
    if isinstance(error, MemoryError):
        return ["There is not enough memory. Try fewer items or periods, or --jobs 1."]
    return [f"Restock failed unexpectedly: {error!r}. For a bug report, {log.log_file()} says where."]
