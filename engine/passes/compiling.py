"""Marks functions for compiling. numba is loaded only when a pass first runs, so it never delays a launch."""

from collections.abc import Callable
from functools import wraps
from typing import Any, TypeAlias, TypeVar, cast

import numpy as np

Function = TypeVar("Function", bound=Callable[..., Any])
# A pass is compiled for just the types that it is annotated with. Arrays are contiguous and writeable.
Floats: TypeAlias = np.ndarray[tuple[int], np.dtype[np.float64]]
Ints: TypeAlias = np.ndarray[tuple[int], np.dtype[np.int64]]
Flags: TypeAlias = np.ndarray[tuple[int], np.dtype[np.bool_]]
Rows: TypeAlias = np.ndarray[tuple[int, int], np.dtype[np.float64]]
IntRows: TypeAlias = np.ndarray[tuple[int, int], np.dtype[np.int64]]
FlagRows: TypeAlias = np.ndarray[tuple[int, int], np.dtype[np.bool_]]

# By the name that callers use, the function that is compiled for it.
MARKED: dict[Callable[..., Any], Callable[..., Any]] = {}
LEAVES: set[Callable[..., Any]] = set()


def inner(function: Function) -> Function:
    """A function that only passes call."""
    MARKED[function] = function
    return function


def leaf(function: Function) -> Function:
    """An inner function that neither makes nor returns an array, and so need not count references to any.

    That counting would take longer than a slow mover's arithmetic.
    """
    LEAVES.add(function)
    return inner(function)


def compiled(function: Function) -> Function:
    """A pass that Python calls, and other passes may."""
    code = None

    @wraps(function)
    def run(*arguments: Any) -> Any:
        nonlocal code
        if code is None:
            from engine.passes.machine_code import machine_code

            code = machine_code(function, MARKED, LEAVES)
        return code(*arguments)

    MARKED[run] = function
    return cast(Function, run)
