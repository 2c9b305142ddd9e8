"""A build hook that compiles the passes, so that no start of Restock waits for the compiler."""

import subprocess
import sys
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# The passes need numba alone, so `engine` is entered without running its __init__.
COMPILE = """
import runpy, sys, types
sys.modules["engine"] = types.ModuleType("engine")
sys.modules["engine"].__path__ = ["engine"]
runpy.run_module("engine.passes")
"""


class CompilePasses(BuildHookInterface):
    def initialize(self, version, build_data):
        printed = subprocess.check_output([sys.executable, "-X", "utf8", "-c", COMPILE], cwd=self.root)
        folder = Path(printed.decode().strip())
        if version != "editable":
            build_data["force_include"][str(folder)] = f"engine/passes/compiled/{folder.name}"
