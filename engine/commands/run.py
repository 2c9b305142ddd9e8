"""Runs one command, and turns whatever goes wrong into a message and an exit status."""

import os

from engine.commands import console
from engine.commands.arguments import module_of, parser
from engine.commands.pdf import PdfWriterLoader
from engine.commands.status import Status
from engine.messages import InputError


def run_command(arguments: list[str], load_pdf_writer: PdfWriterLoader) -> int:
    console.prepare_streams()
    try:
        parsed = parser(next(iter(arguments), None)).parse_args(arguments)
        return module_of(parsed.command).run(parsed, load_pdf_writer)
    except SystemExit as request:
        return int(request.code or 0)
    except InputError as error:
        for problem in error.problems:
            console.complain(problem)
    except OSError as error:
        console.complain(console.file_problem(error))
    except MemoryError:
        console.complain("There is not enough memory. Try fewer items or periods, or --jobs 1.")
    except Exception as error:
        if os.environ.get("RESTOCK_DEBUG"):
            raise
        console.complain(f"Restock failed unexpectedly: {error!r}. Set RESTOCK_DEBUG=1 to see where.")
    return Status.BAD_INPUT
