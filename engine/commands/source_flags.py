"""The flags of `restock update` that say where its exports come from."""

from argparse import Action, ArgumentParser, Namespace
from pathlib import Path

from engine.messages import InputError
from engine.model.scenario import Scenario
from engine.model.sources import KINDS, PASSWORD_VARIABLE, Kind, Source
from engine.sources import trust
from engine.sources.moving import moved_source
from engine.sources.paths import source_from_text

EXPORTS = {
    "sales": "dated sales, which may overlap what is known",
    "stock": "the stock now",
    "orders": "all open orders: what is not listed is no longer open",
}


def add_source_flags(command: ArgumentParser, names_export: type[Action]) -> None:
    group = command.add_argument_group("sources (default: as last time)")
    for kind, help in EXPORTS.items():
        group.add_argument(f"--{kind}", action=names_export, metavar="TABLE", help=help)
    group.add_argument(
        "--database",
        metavar="URL",
        help=f"such as postgresql://user@server/erp, with the password in the keyring or {PASSWORD_VARIABLE}",
    )
    for kind in EXPORTS:
        group.add_argument(
            f"--{kind}-query", action=names_export, metavar="SQL", help=f"a SELECT in place of --{kind}"
        )
    group.add_argument(
        "--trust-sources", action="store_true", help="read the sources of a scenario from elsewhere"
    )


def given_sources(arguments: Namespace, scenario: Scenario, folder: Path) -> dict[Kind, Source]:
    """Those that the flags give or change. Raises InputError if any other is not approved."""
    foreign = {} if arguments.trust_sources else trust.unapproved(scenario)
    # Flags may give half of a query's source, and the other half must then be one that is approved.
    queries = {
        kind: source
        for kind, source in scenario.sources.by_kind().items()
        if source.database and kind not in foreign
    }
    given: dict[Kind, Source] = {}
    for kind in KINDS:
        table, query = getattr(arguments, kind), getattr(arguments, f"{kind}_query")
        if table and query:
            raise InputError(f"Give --{kind} or --{kind}-query, not both.")
        if table:
            given[kind] = source_from_text(table, folder)
        elif arguments.database and (query or kind in queries):
            source = Source(database=arguments.database, query=query or queries[kind].query)
            given[kind] = moved_source(source, Path(), folder)
        elif query:
            known = {each.database for each in ([queries[kind]] if kind in queries else queries.values())}
            if len(known) != 1:
                raise InputError(f"--{kind}-query needs --database.")
            given[kind] = Source(database=known.pop(), query=query)
    if unread := [
        f"--{kind}: {trust.described(each)}" for kind, each in foreign.items() if kind not in given
    ]:
        raise InputError(
            "This scenario names sources that you have not approved on this machine, so nothing was read:",
            *unread,
            "If you trust them, add --trust-sources.",
        )
    if arguments.database and not any(source.database for source in given.values()):
        raise InputError("--database needs --sales-query, --stock-query or --orders-query.")
    return given
