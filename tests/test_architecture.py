"""The folders show the layers. The source is read, not run, so imports inside functions count too."""

import ast
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

import pytest

from resources import FOLDER

ROOT = FOLDER.parent
WINDOW_ONLY = {"PySide6", "shiboken6", "pyqtgraph", "gui"}
MOST_LOOSE_MODULES = 6


def parts_of(file):
    return file.relative_to(ROOT).with_suffix("").parts


TREES = {
    parts_of(file): ast.parse(file.read_bytes())
    for top in ("engine", "gui")
    for file in sorted((ROOT / top).rglob("*.py"))
}


def imported(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (tuple(alias.name.split(".")) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level == 0, "a relative import would escape these tests"
            yield from ((*node.module.split("."), alias.name) for alias in node.names)


def ring_in(imports):
    """Modules or folders that lie side by side and import each other, directly or through others."""
    needs = defaultdict(set)
    for module, targets in imports.items():
        for target in targets:
            pairs = enumerate(zip(module, target, strict=False), 1)
            if depth := next((depth for depth, (own, other) in pairs if own != other), None):
                needs[".".join(module[:depth])].add(".".join(target[:depth]))
    try:
        TopologicalSorter(needs).prepare()
    except CycleError as error:
        return error.args[1]
    return []


def test_the_engine_imports_no_qt():
    engine = {module: tree for module, tree in TREES.items() if module[0] == "engine"}
    packages = {module: {name[0] for name in imported(tree)} for module, tree in engine.items()}
    assert any("numpy" in names for names in packages.values())
    assert [module for module, names in packages.items() if names & WINDOW_ONLY] == []


def test_no_modules_or_folders_import_each_other():
    assert ring_in({module: list(imported(tree)) for module, tree in TREES.items()}) == []


def test_a_ring_through_two_folders_is_found():
    imports = {("top", "a", "one"): [("top", "b", "two", "X")], ("top", "b", "three"): [("top", "a", "four")]}
    assert set(ring_in(imports)) == {"top.a", "top.b"}


@pytest.mark.parametrize("top", ["engine", "gui"])
def test_few_modules_lie_outside_the_folders(top):
    assert len(list((ROOT / top).glob("*.py"))) <= MOST_LOOSE_MODULES


def test_no_two_public_classes_share_a_name():
    homes = defaultdict(list)
    for module, tree in TREES.items():
        for node in tree.body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(".".join(module))
    assert {name: modules for name, modules in homes.items() if len(modules) > 1} == {}
