"""Gives the machine code of a pass. It is made when Restock is installed or bundled, and loaded from then on.

Where there is none for this source and processor, as after an edit, it is compiled on first use and kept.
"""

import hashlib
import os
import sys
import threading
from collections.abc import Callable, Mapping, Set
from functools import cache
from pathlib import Path
from typing import Any, get_args, get_type_hints

import llvmlite.binding
import numba
from numba.core import caching, runtime
from numba.extending import overload

SOURCE = Path(__file__).parent
# Sums may be taken in any order, which is fixed once compiled. Infinities keep their meaning.
OPTIONS = {"error_model": "numpy", "fastmath": {"reassoc", "contract", "nsz"}, "no_cfunc_wrapper": True}
Function = Callable[..., Any]
_known: set[Function] = set()
_loading = threading.Lock()
# Code for a class of processors can be made on one computer and run on another.
if "NUMBA_CPU_NAME" not in os.environ:
    is_modern = all(map(llvmlite.binding.get_host_cpu_features().get, ("avx2", "fma", "bmi2")))
    os.environ["NUMBA_CPU_NAME"] = "x86-64-v3" if is_modern else "generic"
# In every process, since on Windows a worker does not inherit a variable that is empty.
os.environ.setdefault("NUMBA_CPU_FEATURES", "")
numba.config.reload_config()


def machine_code(function: Function, marked: Mapping[Function, Function], leaves: Set[Function]) -> Function:
    with _loading:
        for name in marked.keys() - _known:
            _known.add(name)
            options = OPTIONS | {"no_cpython_wrapper": True, "_nrt": name not in leaves}
            overload(name, jit_options=options, strict=False)(_choosing(marked[name]))
        hints = get_type_hints(function)
        dispatcher = numba.njit(function, nogil=True, **OPTIONS)
        dispatcher._cache = _Cache(function)
        dispatcher.compile(tuple(_type(hint) for name, hint in hints.items() if name != "return"))
        # A caller with other types gets an error, and not a wait for the compiler.
        dispatcher.disable_compile()
        return dispatcher


@cache
def code_folder() -> Path:
    """Named after all the passes' source, as each holds a copy of those that it calls."""
    digest = hashlib.sha256(f"{numba.__version__} {numba.config.CPU_NAME} {sys.platform}".encode())
    for path in sorted(SOURCE.glob("*.py")):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    name = f"{sys.implementation.cache_tag}-{digest.hexdigest()[:12]}"
    own = SOURCE / "compiled" / name
    if own.is_dir() or os.access(SOURCE, os.W_OK):
        return own
    return Path(caching.AppDirs("Restock", False).user_cache_dir) / "compiled" / name


def _choosing(function: Function) -> Function:
    return lambda *arguments: function


def _type(hint: Any) -> Any:
    if hint in (int, float, bool):
        return numba.typeof(hint())
    if hasattr(hint, "_fields"):
        return numba.types.BaseTuple.from_types(list(map(_type, get_type_hints(hint).values())), hint)
    shape, kind = get_args(hint)
    return numba.types.Array(numba.from_dtype(get_args(kind)[0]), len(get_args(shape)), "C")


class _Locator(caching._CacheLocator):
    """numba's own looks beside each file, sees no change in another, and must be able to write there."""

    def get_cache_path(self) -> str:
        return str(code_folder())

    def get_source_stamp(self) -> str:
        return code_folder().name

    def get_disambiguator(self) -> str:
        return "pass"

    @classmethod
    def from_function(cls, function: Function, file: str) -> "_Locator":
        return cls()


class _Files(caching.CompileResultCacheImpl):
    _locator_classes = (_Locator,)


class _Cache(caching.FunctionCache):
    _impl_class = _Files

    def load_overload(self, signature: Any, context: Any) -> Any:
        """numba would load its whole compiler first, which takes longer than most commands' plans."""
        runtime.rtsys.initialize(context)
        return self._load_overload(signature, context)
