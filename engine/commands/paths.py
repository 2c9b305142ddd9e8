"""Checks where a command will write, before it starts on work that may be long."""

import os
from collections.abc import Collection, Sequence
from pathlib import Path

from engine.files.atomic import check_replaceable
from engine.files.reading import holds_scenario
from engine.messages import InputError


def check_suffix(flag: str, path: Path, suffixes: Collection[str]) -> None:
    if path.suffix.lower() not in suffixes:
        raise InputError(f"{flag} {path}: the name must end in {' or '.join(suffixes)}")


def check_targets(targets: Sequence[Path], source: Path) -> None:
    for index, target in enumerate(targets):
        if _same_file(target, source):
            raise InputError(f"{target} is the input. Choose another name, so that it is not overwritten.")
        if any(_same_file(target, other) for other in targets[:index]):
            raise InputError(f"{target} is named twice.")
        _check_writable(target)


def check_no_scenario(results: Sequence[Path]) -> None:
    for path in results:
        if holds_scenario(path):
            raise InputError(f"{path} is a scenario, and a result would replace it. Choose another name.")


def _same_file(one: Path, other: Path) -> bool:
    if one.exists() and other.exists():
        return one.samefile(other)
    return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def _check_writable(target: Path) -> None:
    folder = Path(os.path.realpath(target)).parent
    if target.exists() and not target.is_file():
        raise InputError(f"{target} cannot be written: it is {'a folder' if target.is_dir() else 'no file'}.")
    if not folder.is_dir():
        raise InputError(f"{target} cannot be written: there is no folder {folder}.")
    if target.exists() and not os.access(target, os.W_OK):
        raise InputError(f"{target} cannot be written: it is read-only.")
    try:
        check_replaceable(target)
    except OSError as error:
        raise InputError(f"{target} cannot be written: {error.strerror}.") from None
