"""Imports go one way: cli → report → formats → studies → model → physics, in `thermal` as at the top."""

import ast

from samples import ROOT

LAYERS = ["physics", "model", "studies", "formats", "report", "cli"]
PACKAGE = ROOT / "lineparams"


def rank(parts):
    """The two modules outside the layers, `errors` and `version`, are below them all."""
    return next((LAYERS.index(part) for part in parts if part in LAYERS), -1)


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


def test_no_module_imports_from_a_layer_above_it():
    modules = [path for path in PACKAGE.rglob("*.py") if path.name != "__main__.py"]
    upward = [
        (str(path), name)
        for path in modules
        for name in imported(path)
        if name.startswith("lineparams.") and rank(name.split(".")) > rank(path.relative_to(PACKAGE).parts)
    ]
    assert len(modules) > 50
    assert upward == []


def test_physics_knows_no_files_or_validation():
    used = {name.partition(".")[0] for path in PACKAGE.rglob("physics/*.py") for name in imported(path)}
    assert used <= {"lineparams", "numpy", "scipy", "math", "cmath", "typing", "collections", "functools"}
