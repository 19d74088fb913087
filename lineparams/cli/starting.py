"""`lineparams init` and `lineparams schema`."""

import json
from pathlib import Path
from typing import Annotated, Literal

from typer import Argument, Option

from lineparams.cli import console
from lineparams.errors import InputError
from lineparams.formats.output import write_files

_Kind = Annotated[Literal["line", "rating", "busbar", "library"], Option(help="The kind of file.")]


def init(
    file: Annotated[Path | None, Argument(metavar="[FILE]", help="Default: line.yaml, or the kind's name.")] = None,
    kind: _Kind = "line",
) -> None:
    """Write a commented starter file that runs."""
    from importlib.resources import files

    path = file or Path(f"{kind}.yaml")
    if path.exists():
        raise InputError(f"{path}: exists already, and is not overwritten; choose another name")
    starter = files("lineparams.formats").joinpath(f"starters/{kind}.yaml").read_text(encoding="utf-8")
    write_files({path: starter})
    console.wrote([path])


def schema(kind: _Kind = "line") -> None:
    """Print the JSON Schema, for completion in editors."""
    from lineparams.formats.schema import json_schema

    console.write(json.dumps(json_schema(kind), indent=2))
