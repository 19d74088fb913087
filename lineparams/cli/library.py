"""`lineparams library`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from lineparams.cli import console
from lineparams.cli.command import Command
from lineparams.cli.options import Encoding, Json, Units
from lineparams.report.unit_systems import METRIC, UnitSystem

if TYPE_CHECKING:
    from lineparams.formats.library_search import Library, Listing

app = typer.Typer(help="Browse conductors and towers.", no_args_is_help=True, rich_markup_mode=None)

_Libraries = Annotated[
    list[Path] | None, typer.Option("--library", metavar="FILE", help="Also a library file of your own.")
]


@app.command("list", cls=Command)
def list_(
    group: Annotated[
        Literal["conductors", "towers"] | None,
        typer.Argument(metavar="[conductors|towers]", help="Only these.", show_default=False),
    ] = None,
    libraries: _Libraries = None,
    as_json: Json = False,
    units: Units = METRIC,
    encoding: Encoding = None,
) -> None:
    """All conductors and towers."""
    entries = _open(libraries, encoding, units).search()
    _print([entry for entry in entries if group in (None, entry.group)], as_json, units)


@app.command(cls=Command)
def search(
    words: Annotated[
        list[str], typer.Argument(metavar="WORD...", help="All must be in the entry.", show_default=False)
    ],
    libraries: _Libraries = None,
    as_json: Json = False,
    units: Units = METRIC,
    encoding: Encoding = None,
) -> None:
    """Those whose name, aliases or description hold every word."""
    _print(_open(libraries, encoding, units).search(words), as_json, units)


@app.command(cls=Command)
def show(
    name: Annotated[str, typer.Argument(metavar="NAME", help="A name or an alias, in any case.", show_default=False)],
    libraries: _Libraries = None,
    as_json: Json = False,
    units: Units = METRIC,
    encoding: Encoding = None,
) -> None:
    """One entry with its source, as YAML to copy into a line file. A tower's positions are drawn."""
    from lineparams.formats.yaml_writer import dump_yaml
    from lineparams.model.tower import Tower
    from lineparams.report.tower_sketch import tower_sketch

    entries = _open(libraries, encoding, units).find(name)
    if as_json:
        _print(entries, as_json, units)
        return
    texts = []
    for entry in entries:
        sketch = tower_sketch(Tower.model_validate(entry.keys), units) if entry.group == "towers" else []
        comments = "".join(f"# {row}".rstrip() + "\n" for row in (*_equivalents(entry, units), *sketch))
        texts.append(dump_yaml({entry.group: {entry.name: entry.keys}}) + comments)
    console.write("\n".join(texts).rstrip())


def _equivalents(entry: "Listing", units: UnitSystem) -> list[str]:
    """They are rounded, so the entry itself stays as it is written."""
    from lineparams.formats.yaml_writer import dump_yaml

    prose = ("aliases", "description", "caution", "source")
    written = (dump_yaml({key: value}) for key, value in entry.keys.items() if key not in prose)
    rows = [row for text in written if (converted := units.converted(text)) != text for row in converted.splitlines()]
    return [f"In {units.name} units, rounded:", *(f"  {row}" for row in rows)] if rows else []


def _open(paths: list[Path] | None, encoding: str | None, units: UnitSystem) -> "Library":
    from lineparams.formats.library_search import Library

    library = Library(paths or (), encoding)
    console.Output(units, verbose=True).say(library.diagnostics)
    return library


def _print(entries: Sequence["Listing"], as_json: bool, units: UnitSystem) -> None:
    from lineparams.report.library_tables import listing_tables

    if as_json:
        console.show_json([{"group": entry.group, "name": entry.name, "keys": entry.keys} for entry in entries])
    else:
        console.show(listing_tables(entries, units) if entries else ["Nothing in the library holds all those words."])
