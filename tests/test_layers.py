"""Imports go only down the list of layers, and never in a circle, between folders as between files."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter

import pytest
from samples import ROOT

# Those of one rank do not know each other.
RANKS = {"errors": 0, "version": 0, "physics": 1, "reading": 1, "model": 2, "studies": 3, "formats": 4, "report": 5}
RANKS |= {"cli": 6, "thermal": 7, "__main__": 8, "__init__": 8}
PACKAGE = ROOT / "lineparams"
MODULES = {path.relative_to(PACKAGE).with_suffix("").parts: path for path in sorted(PACKAGE.rglob("*.py"))}


def imported(path):
    """Also those within functions, and those for type checking alone."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            assert node.level == 0, f"{path}: a relative import hides its layer"
            yield from ((*node.module.split("."), alias.name) for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (tuple(alias.name.split(".")) for alias in node.names)


def module_of(name):
    while name not in MODULES and (*name, "__init__") not in MODULES:
        name = name[:-1]
    return name if name in MODULES else (*name, "__init__")


def folder_of(module):
    """A module at the top is a layer of its own."""
    return module[:-1] or module


IMPORTS = [
    (module, module_of(name[1:]))
    for module, path in MODULES.items()
    for name in imported(path)
    if name[0] == "lineparams"
]


def test_a_layer_imports_only_from_those_below_it():
    between_layers = [(user, used) for user, used in IMPORTS if user[0] != used[0]]
    assert len(between_layers) > 500
    assert [(user, used) for user, used in between_layers if RANKS[used[0]] >= RANKS[user[0]]] == []


@pytest.mark.parametrize("unit_of", [tuple, folder_of], ids=["files", "folders"])
def test_no_imports_go_in_a_circle(unit_of):
    uses = defaultdict(set)
    for user, used in IMPORTS:
        uses[unit_of(user)] |= {unit_of(used)} - {unit_of(user)}
    assert set(TopologicalSorter(uses).static_order()) >= uses.keys()  # a CycleError names the circle


@pytest.mark.parametrize("face", ["__init__.py", "thermal"])
def test_a_public_face_holds_no_code(face):
    paths = [path for path in MODULES.values() if path.is_relative_to(PACKAGE / face)]
    assert [path.name for path in paths] == ["__init__.py"]
    tree = ast.parse(paths[0].read_text(encoding="utf-8"))
    assert not any(isinstance(node, ast.FunctionDef | ast.ClassDef) for node in ast.walk(tree))


def test_physics_knows_no_files_or_validation():
    used = {name[0] for module, path in MODULES.items() if module[0] == "physics" for name in imported(path)}
    assert "numpy" in used
    assert used <= {"lineparams", "numpy", "scipy", "math", "cmath", "typing", "collections", "functools", "itertools"}
