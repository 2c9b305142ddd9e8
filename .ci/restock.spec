# PyInstaller's recipe for Linux, Windows and macOS. .ci/bundle.py runs it.
import subprocess
import sys
from pathlib import Path

from PyInstaller.utils.hooks import (
    can_import_module,
    collect_data_files,
    collect_dynamic_libs,
    collect_submodules,
    copy_metadata,
)

root = Path(SPECPATH).parent
icon = str(root / "build/restock.png")
# Commands, PDF writers, the countries' holidays and the databases' drivers are imported by name.
own = [
    ".".join(file.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
    for top in ("engine", "gui")
    for file in (root / top).rglob("*.py")
]
data = [(str(root / "resources" / name), f"resources/{name}") for name in ("examples", "fonts", "icons", "importing", "paper")]
data += [(str(root / "resources/translations/*.qm"), "resources/translations"), (str(root / "docs"), "resources/docs")]
# The workbook reader runs as a script, so that it starts without the rest of the engine.
data.append((str(root / "engine/tables/workbook_process.py"), "engine/tables"))
# The passes' machine code is found by a digest of their source, which therefore goes in as files.
compiling = [sys.executable, "-X", "utf8", "-m", "engine.passes"]
machine_code = Path(subprocess.check_output(compiling, cwd=root, encoding="utf-8").strip())
data.append((str(machine_code), f"engine/passes/compiled/{machine_code.name}"))
data.append((str(root / "engine/passes/*.py"), "engine/passes"))
# Outside Windows, pyodbc loads only where unixODBC is installed.
drivers = ["pyodbc"] if can_import_module("pyodbc") else []
unwanted = ["dask", "distributed", "hypothesis", "mypy", "openpyxl", "pandas", "PIL", "pytest", "tkinter"]

analysis = Analysis(
    [str(root / "main.py")],
    pathex=[str(root)],
    binaries=collect_dynamic_libs("ortools", search_patterns=["*.dll", "*.dylib"]),
    datas=data + copy_metadata("restock") + copy_metadata("holidays") + collect_data_files("holidays"),
    hiddenimports=[*own, *collect_submodules("holidays.countries"), "pg8000", *drivers],
    module_collection_mode={"engine.passes": "py"},
    excludes=unwanted if drivers else [*unwanted, "pyodbc"],
)
code = PYZ(analysis.pure)


def program(name, console):
    return EXE(code, analysis.scripts, name=name, console=console, icon=icon, exclude_binaries=True)


# On Windows a program has a console or has none, so the window and the commands get one each.
programs = [program("restock", console=False)]
if sys.platform == "win32":
    programs.append(program("restock-cli", console=True))
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="Restock")

if sys.platform == "darwin":
    kinds = ["public.json", "public.comma-separated-values-text", "org.openxmlformats.spreadsheetml.sheet"]
    opens = {"CFBundleTypeRole": "Editor", "LSHandlerRank": "Alternate", "LSItemContentTypes": kinds}
    BUNDLE(folder, name="Restock.app", icon=icon, bundle_identifier="restock", info_plist={"CFBundleDocumentTypes": [opens]})
