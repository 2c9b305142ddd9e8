"""Flags that several commands take."""

from argparse import ArgumentParser

from engine.commands import values


def add_solving_flags(command: ArgumentParser) -> None:
    command.add_argument(
        "--time-limit",
        type=values.seconds,
        metavar="SECONDS",
        help="per item or supplier and policy; then the best plan so far, with its bound",
    )
    command.add_argument(
        "--jobs", type=values.at_least(1), metavar="N", help="processes (default: all cores)"
    )
    command.add_argument("--json", action="store_true", help="the result as JSON, alone on standard output")
