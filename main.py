"""Arguments in, one call out: the window or a command.

Worker processes import this file again, so it loads nothing until `main` runs.
"""

import gc
import multiprocessing
import os
import sys
from typing import Any

# Planning runs one process to a core; numpy's own threads would only compete with them.
THREAD_VARIABLES = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
COMMANDS = ("plan", "import", "forecast", "orders", "update", "roll", "backtest", "study")
# What a shell reports after Ctrl+C.
INTERRUPTED = 130
# By default Python looks for cycles after every 700 new objects, which takes a sixth of the time to load.
gc.set_threshold(50_000)


def main(arguments: list[str] | None = None) -> int:
    multiprocessing.freeze_support()
    for variable in THREAD_VARIABLES:
        os.environ.setdefault(variable, "1")
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments == ["--read-workbook"]:
        import runpy

        # A bundle has no Python to run this script with. Importing it would load the whole engine.
        script = os.path.join(os.path.dirname(__file__), "engine", "tables", "workbook_process.py")
        runpy.run_path(script, run_name="__main__")
        return 0
    if not arguments or (len(arguments) == 1 and _names_a_file(arguments[0])):
        from gui.shell.app import run

        return run(arguments[0] if arguments else None)
    try:
        from engine.commands.run import run_command

        return int(run_command(arguments, _load_pdf_writer))
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return INTERRUPTED


def _names_a_file(argument: str) -> bool:
    """A bare word that is no file is more likely a mistyped command."""
    if argument in COMMANDS or argument.startswith("-"):
        return False
    return os.path.exists(argument) or not argument.isalpha()


def _load_pdf_writer(language: str | None, document: str = "plan") -> Any:
    from gui.printing.headless import pdf_writer

    return pdf_writer(language, document)


if __name__ == "__main__":
    sys.exit(main())
