"""Opening a YAML file of any kind, and the libraries that it names."""

from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path

from lineparams.errors import InputError
from lineparams.model.catalogue import Catalogue, Group
from lineparams.model.line_keys import LibraryKeys
from lineparams.reading.documents import checked_document
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import keys_of, validate
from lineparams.reading.place import Place
from lineparams.reading.text import Reader, named_path
from lineparams.reading.yaml_reader import parse_yaml

_USE_OF_A_TABLE = (
    "name a table in a line file, as `structures: towers.csv` or `sections: spans.csv`, and give weather to "
    "`rate --weather`"
)
_NEEDS = {"line": "frequency and route", "rating": "conductor", "busbar": "width", "library": "entries alone"}
_USES = {
    "line": "give it to `lineparams calc`",
    "rating": "give it to `lineparams rate`",
    "busbar": "give it to `lineparams busbar`",
    "library": "name it under libraries in a line file",
}


def kind_of(document: Place) -> str | None:
    """Only where its keys leave no doubt."""
    keys = set(document.value)
    if keys & {"sections", "structures"}:
        return "line"
    if "max_temperature" in keys:
        return "busbar" if {"width", "height"} <= keys else "rating" if "conductor" in keys else None
    return "library" if keys <= set(keys_of(LibraryKeys)) and keys & {"conductors", "towers"} else None


def read_file_of(kind: str, path: Path, reader: Reader, named_at: Place | None = None) -> Place:
    document = read_document(path, reader, named_at)
    if (found := kind_of(document)) not in (None, kind):
        raise InputError(f"{path}: is a {found} file, not a {kind} file with its {_NEEDS[kind]}; {_USES[str(found)]}")
    return document


def read_document(path: Path, reader: Reader, named_at: Place | None = None) -> Place:
    if path.suffix.lower() in (".csv", ".xlsx", ".dss"):
        cure = "convert it with `lineparams import`" if path.suffix.lower() == ".dss" else _USE_OF_A_TABLE
        raise InputError(f"{path}: is not a YAML file; {cure}")
    return checked_document(parse_yaml(reader.text(path, named_at), str(path), reader.findings))


def read_library(path: Path, reader: Reader, named_at: Place | None = None) -> Place:
    document = read_file_of("library", path, reader, named_at)
    validate(LibraryKeys, document, reader.findings)
    return document


@cache
def built_in_library(group: Group) -> Place:
    text = files("tower_library").joinpath(f"{group}.yaml").read_text(encoding="utf-8")
    return parse_yaml(text, f"tower_library/{group}.yaml", Findings())


def open_catalogue(document: Place, libraries: Sequence[str] | None, folder: Path, reader: Reader) -> Catalogue:
    shelves = [document]
    for path in dict.fromkeys(named_path(folder, name) for name in libraries or ()):
        try:
            shelves.append(read_library(path, reader, document.at("libraries")))
        except InputError as error:
            reader.findings.absorb(error)
    return Catalogue.of(shelves, built_in_library, reader.findings)
