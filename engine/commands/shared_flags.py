"""Flags that several commands take."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace, _ActionsContainer

from engine.catalogue.planner import Planner
from engine.commands import values
from engine.files.state import cache_folder


def planner_for(arguments: Namespace) -> Planner:
    cache = None if arguments.no_cache else cache_folder()
    return Planner(arguments.jobs, getattr(arguments, "cluster", None), cache)


def add_solving_flags(
    command: ArgumentParser, *, cluster: bool = False, json: bool = True, cache: bool = True
) -> None:
    command.add_argument(
        "--time-limit",
        type=values.seconds,
        metavar="SECONDS",
        help="per item or supplier and policy; then the best plan so far, with its bound",
    )
    command.add_argument(
        "--jobs", type=values.at_least(1), metavar="N", help="processes (default: all cores)"
    )
    if cache:
        command.add_argument("--no-cache", action="store_true", help="neither read nor keep earlier plans")
    if cluster:
        command.add_argument(
            "--cluster",
            type=_address,
            metavar="ADDRESS",
            help="use this Dask scheduler's workers in place of --jobs",
        )
    if json:
        command.add_argument(
            "--json", action="store_true", help="the result as JSON, alone on standard output"
        )


def add_print_flags(command: _ActionsContainer) -> None:
    command.add_argument(
        "--paper", type=str.lower, choices=("a4", "letter"), help="default: as in your region"
    )
    command.add_argument(
        "--language", choices=("en", "tr"), help="of what is printed (default: the system's)"
    )


def _address(text: str) -> str:
    found = re.fullmatch(r"((tcp|tls)://)?([\w.-]+|\[[0-9a-fA-F:.]+\]):(?P<port>[0-9]{1,5})/?", text.strip())
    if not found or not 0 < int(found["port"]) < 2**16:
        raise ArgumentTypeError(f"must be a scheduler's address, such as tcp://HOST:8786, not “{text}”")
    return text.strip().rstrip("/")
