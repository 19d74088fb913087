"""What users' programs and files rely on. Run as a script, this prints the surface for surface.txt."""

import dataclasses
import inspect
import json
import subprocess
import sys
from pathlib import Path

import pytest
import typer

import lineparams
from lineparams.cli.app import app

HERE = Path(__file__).parent
STORED = HERE / "format-1"
RANGE = ["--from", "50 Hz", "--to", "60 Hz", "--points", "2"]
JSON_COMMANDS = {
    "calc": ["calc", "line.yaml"],
    "check many": ["check", "line-csv.yaml", "absent.yaml"],
    "transpose": ["transpose", "line.yaml"],
    "sweep --vary": ["sweep", "line.yaml", "--vary", "frequency", *RANGE],
    "sweep --uncertain": ["sweep", "line.yaml", "--uncertain"],
    "rate": ["rate", "rating.yaml"],
    "rate --vary": ["rate", "rating.yaml", "--vary", "frequency", *RANGE],
    "rate --weather": ["rate", "rating.yaml", "--weather", "weather.csv", "--track"],
    "busbar": ["busbar", "busbar.yaml"],
    "library show": ["library", "show", "Hare"],
}


def python_surface():
    for module in (lineparams, lineparams.thermal):
        for name in module.__all__:
            item, path = getattr(module, name), f"{module.__name__}.{name}"
            yield path
            function = getattr(item, "from_dict", item)
            if inspect.isroutine(function):
                marks = {"KEYWORD_ONLY": "*", "VAR_KEYWORD": "**"}
                own = inspect.signature(function).parameters.values()
                names = [
                    marks.get(p.kind.name, "") + p.name + ("" if p.default is p.empty else f"={p.default!r}")
                    for p in own
                ]
                yield f"{path}{'.from_dict' * (function is not item)}({', '.join(names)})"
            elif item is lineparams.Export:
                yield from (f"{path}.{field.name}" for field in dataclasses.fields(item))


def command_surface(command, path):
    for parameter in command.params:
        yield f"{path} {' '.join(parameter.opts) if parameter.opts[0].startswith('-') else 'ARGUMENT'}"
    for name, child in getattr(command, "commands", {}).items():
        yield from command_surface(child, f"{path} {name}")


def json_surface(value, path):
    """One line for each object, with its keys."""
    if isinstance(value, list):
        for item in value:
            yield from json_surface(item, f"{path}[]")
    elif isinstance(value, dict) and set(value) != {"re", "im"}:
        yield f"{path}: {' '.join(sorted(value))}"
        for key, item in value.items():
            yield from json_surface(item, f"{path}.{key}")


def surface():
    lines = {*python_surface(), *command_surface(typer.main.get_command(app), "lineparams")}
    for name, arguments in JSON_COMMANDS.items():
        done = subprocess.run(
            [sys.executable, "-m", "lineparams", *arguments, "--json"], cwd=STORED, capture_output=True
        )
        lines |= set(json_surface(json.loads(done.stdout), f"json {name} "))
    return sorted(lines)


def test_the_public_surface_is_the_listed_one():
    assert surface() == (HERE / "surface.txt").read_text(encoding="utf-8").splitlines()


@pytest.mark.parametrize(
    ("arguments", "key", "figure"),
    [
        (["check", "line.yaml"], "worst_percent", 25.71205),
        (["check", "line-csv.yaml"], "worst_percent", 0.008394249),
        (["check", "line-xlsx.yaml"], "worst_percent", 0.008394249),
        (["rate", "rating.yaml"], "ampacity_a", 2135.151),
        (["rate", "rating.yaml", "--weather", "weather.csv"], "rated_rows", 48),
        (["busbar", "busbar.yaml"], "ampacity_a", 1964.746),
    ],
)
def test_files_of_format_1_open_with_the_same_result(arguments, key, figure, run, monkeypatch):
    monkeypatch.chdir(STORED)
    assert run(*arguments, "--json").json[key] == pytest.approx(figure, rel=1e-5)


def test_a_stored_opendss_script_imports(run):
    assert run("import", STORED / "feeder.dss", "--output", "line.yaml").status == 0
    # Configuration 601 of the IEEE 13-node feeder publishes 1.0179 Ω/mi.
    assert run("calc", "line.yaml", "--json").json["line"]["x_ohm_per_km"][0][0] * 1.609344 == pytest.approx(
        1.0179, rel=2e-4
    )


if __name__ == "__main__":
    sys.stdout.write("\n".join(surface()) + "\n")
