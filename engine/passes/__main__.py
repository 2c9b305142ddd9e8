"""`python -m engine.passes` compiles the passes that have no machine code yet, and prints its folder."""

import importlib
import pkgutil

from engine.passes.compiling import LEAVES, MARKED
from engine.passes.machine_code import SOURCE, code_folder, machine_code

for module in pkgutil.iter_modules([str(SOURCE)]):
    if module.name != "__main__":
        importlib.import_module(f"engine.passes.{module.name}")
for name, function in MARKED.items():
    if name is not function:
        machine_code(function, MARKED, LEAVES)
print(code_folder())
