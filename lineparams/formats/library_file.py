"""Library files, and the built-in library."""

from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from pathlib import Path

from lineparams.errors import InputError
from lineparams.formats.file_kinds import read_file_of
from lineparams.model.catalogue import Catalogue, Group, Shelf
from lineparams.model.library_keys import LibraryKeys
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import validate
from lineparams.reading.place import Place
from lineparams.reading.text import Reader, named_path
from lineparams.reading.yaml_reader import parse_yaml


def read_library(path: Path, reader: Reader, named_at: Place | None = None) -> Place:
    document = read_file_of("library", path, reader, named_at)
    validate(LibraryKeys, document, reader.findings)
    return document


@cache
def built_in_library(group: Group) -> Place:
    text = files("tower_library").joinpath(f"{group}.yaml").read_text(encoding="utf-8")
    return parse_yaml(text, f"tower_library/{group}.yaml", Findings())


@cache
def built_in_shelf(group: Group) -> Shelf:
    return Shelf(built_in_library(group), group)


def open_catalogue(document: Place, libraries: Sequence[str] | None, folder: Path, reader: Reader) -> Catalogue:
    shelves = [document]
    for path in dict.fromkeys(named_path(folder, name) for name in libraries or ()):
        try:
            shelves.append(read_library(path, reader, document.at("libraries")))
        except InputError as error:
            reader.findings.absorb(error)
    return Catalogue.of(shelves, built_in_shelf, reader.findings)
