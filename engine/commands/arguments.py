"""The command line's grammar."""

from argparse import ArgumentParser, RawDescriptionHelpFormatter
from importlib import import_module
from types import ModuleType

from engine.files.log import version_of

# Each command's module in this folder, its usage and its summary. The module has `add_flags` and `run`.
COMMANDS = {
    "plan": ("plan", "INPUT [options]", "plan a scenario or a spreadsheet"),
    "import": ("importing", "TABLE --out SCENARIO.json [options]", "make or update a scenario from a sheet"),
    "forecast": (
        "forecast",
        "SCENARIO [options]",
        "show the forecast's accuracy, plan a promotion, or answer a question",
    ),
    "orders": ("orders", "SCENARIO [options]", "show, write or place this period's orders"),
    "update": ("update", "SCENARIO [options]", "bring a scenario up to today from your system's exports"),
    "roll": ("roll", "SCENARIO --sales TABLE [options]", "take in a period's sales, and move on to the next"),
    "lateness": (
        "lateness",
        "SCENARIO [options]",
        "learn how late suppliers deliver, and see what that costs",
    ),
    "backtest": (
        "backtest",
        "SCENARIO [options]",
        "run the last periods again, and see what each policy cost",
    ),
    "study": ("study", "[options]", "recompute the paper's 144 cases and its Tables 2 to 5"),
}
DESCRIPTION = """\
Replenishment plans and order calendars for uncertain, changing demand.

Without a command, Restock opens its window: on FILE, or else on the last one or an example."""
EXIT_STATUS = "Exit status: 0; 1 if some items failed and the rest were planned; 2 for bad input or usage."


def module_of(command: str) -> ModuleType:
    return import_module(f"engine.commands.{COMMANDS[command][0]}")


def parser(chosen: str | None) -> ArgumentParser:
    """Only the `chosen` command gets its flags, so that no other is loaded."""
    top = ArgumentParser(
        prog="restock",
        usage="restock [FILE]\n       restock COMMAND ...",
        description=DESCRIPTION,
        epilog=EXIT_STATUS,
        formatter_class=RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    top.add_argument("--version", action="version", version=f"restock {version_of('restock')}")
    commands = top.add_subparsers(title="commands", dest="command", metavar="COMMAND", required=True)
    for name, (_, usage, summary) in COMMANDS.items():
        command = commands.add_parser(
            name,
            prog=f"restock {name}",
            usage=f"restock {name} {usage}",
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}.",
            epilog=EXIT_STATUS,
            allow_abbrev=False,
        )
        if name == chosen:
            module_of(name).add_flags(command)
    return top
