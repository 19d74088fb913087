"""The line file."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lineparams.errors import InputError
from lineparams.formats.file_kinds import read_file_of
from lineparams.formats.library_file import open_catalogue
from lineparams.formats.source import Source
from lineparams.model.building.line_builder import build_line, route_key
from lineparams.model.input_record import field_values
from lineparams.model.limits import MAX_SECTIONS
from lineparams.model.line.line_keys import LineKeys
from lineparams.model.line.line_model import LineModel
from lineparams.reading.documents import given_document
from lineparams.reading.key_blocks import validate_keys
from lineparams.reading.place import Place
from lineparams.reading.text import Reader, named_path


@dataclass(frozen=True, kw_only=True, repr=False)
class Line(LineModel):
    """A validated line, to hand to the studies. Make one with `load` or `Line.from_dict`."""

    source: Source

    @classmethod
    def from_dict(cls, data: Mapping[str, Any], *, folder: str | os.PathLike[str] = ".") -> "Line":
        """From the keys of a line file. The paths of a table and of libraries are relative to `folder`."""
        return read_line(given_document(data), Path(folder), Reader())


def load(path: str | os.PathLike[str], *, encoding: str | None = None) -> Line:
    """Read a line file. `encoding` names the code page of those of its files that are not Unicode."""
    reader = Reader(encoding)
    return read_line(read_file_of("line", Path(path), reader), Path(path).parent, reader)


def read_line(document: Place, folder: Path, reader: Reader) -> Line:
    keys = validate_keys(LineKeys, document, reader.findings)
    catalogue = open_catalogue(document, keys.get("libraries"), folder, reader)
    route = route_key(document)
    entries = _route_places(document, route, keys, folder, reader)
    model = build_line(document, keys, entries, catalogue, reader.findings)
    source = Source({**document.value, route: [place.value for place in entries]}, catalogue, reader.hashes)
    return Line(**field_values(model), source=source)


def _route_places(document: Place, route: str, keys: dict[str, Any], folder: Path, reader: Reader) -> list[Place]:
    """The sections or the structures, from the file or from its table. Empty if a fault has been reported."""
    place, findings = document.at(route), reader.findings
    for key in ("columns", "sheet"):
        if keys.get(key) and not isinstance(place.value, str):
            findings.warn(document.at(key), f"is not used, since the {route} do not come from a table")
    if route not in document.value:
        findings.fault(place, "is missing; list the route's sections, or its towers under structures")
    elif route == "structures" and "sections" in document.value:
        findings.fault(place, "cannot stand beside sections; keep one of them")
    elif isinstance(place.value, str):
        # Most line files have no table.
        from lineparams.formats.route_tables.schedule import read_schedule
        from lineparams.formats.route_tables.structure_table import read_structure_table

        read = read_structure_table if route == "structures" else read_schedule
        try:
            is_faulty = None in (keys.get("columns", {}), keys.get("sheet", ""))
            return [] if is_faulty else read(named_path(folder, place.value), reader, document)
        except InputError as error:
            findings.absorb(error)
    elif isinstance(place.value, list) and len(place.value) > MAX_SECTIONS:
        raise InputError(place.says(f"has {len(place.value):,} entries, over the limit of {MAX_SECTIONS:,} {route}"))
    elif isinstance(place.value, list) and place.value:
        return [place.at(number) for number in range(len(place.value))]
    else:
        findings.fault(place, f"must be a list of {route}, each after '- ', or the path of a CSV or XLSX table")
    return []
