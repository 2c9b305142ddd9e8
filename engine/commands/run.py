"""Runs one command, and turns whatever goes wrong into a message and an exit status."""

import os
from argparse import Namespace

from engine.commands import console
from engine.commands.arguments import parser
from engine.commands.outputs import PdfWriterLoader
from engine.commands.status import Status
from engine.messages import InputError


def run_command(arguments: list[str], load_pdf_writer: PdfWriterLoader) -> int:
    console.prepare_streams()
    try:
        return _dispatch(parser().parse_args(arguments), load_pdf_writer)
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


def _dispatch(arguments: Namespace, load_pdf_writer: PdfWriterLoader) -> Status:
    # A command loads only what it needs.
    if arguments.command == "plan":
        from engine.commands.plan import plan

        return plan(arguments, load_pdf_writer)
    if arguments.command == "import":
        from engine.commands.importing import import_command

        return import_command(arguments)
    from engine.commands.study import study

    return study(arguments)
