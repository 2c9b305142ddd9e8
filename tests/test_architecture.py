import ast

from resources import FOLDER

WINDOW_ONLY = {"PySide6", "shiboken6", "pyqtgraph", "gui"}


def imported(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            yield node.module.split(".")[0]


def test_the_engine_imports_no_qt():
    """It reads the source, so imports inside functions count too."""
    imports = {file: set(imported(file)) for file in (FOLDER.parent / "engine").rglob("*.py")}
    assert any("numpy" in names for names in imports.values())
    assert [file for file, names in imports.items() if names & WINDOW_ONLY] == []
