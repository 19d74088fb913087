"""The line file."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lineparams.errors import InputError
from lineparams.formats.document import given_document, open_catalogue, read_file_of
from lineparams.formats.source import Source
from lineparams.formats.text import Reader, named_path
from lineparams.model.build import build_line
from lineparams.model.described import field_values
from lineparams.model.findings import Place
from lineparams.model.limits import MAX_SECTIONS
from lineparams.model.line import LineModel
from lineparams.model.line_keys import LineKeys
from lineparams.model.spec import validate_keys


@dataclass(frozen=True, kw_only=True, repr=False)
class Line(LineModel):
    """A validated line, to hand to the studies. Make one with `load` or `Line.from_dict`."""

    source: Source

    @classmethod
    def from_dict(cls, data: Mapping[str, Any], *, folder: str | os.PathLike[str] = ".") -> "Line":
        """From the keys of a line file. The paths of a schedule and of libraries are relative to `folder`."""
        return read_line(given_document(data), Path(folder), Reader())


def load(path: str | os.PathLike[str], *, encoding: str | None = None) -> Line:
    """Read a line file. `encoding` names the code page of those of its files that are not Unicode."""
    reader = Reader(encoding)
    return read_line(read_file_of("line", Path(path), reader), Path(path).parent, reader)


def read_line(document: Place, folder: Path, reader: Reader) -> Line:
    keys = validate_keys(LineKeys, document, reader.findings)
    catalogue = open_catalogue(document, keys.get("libraries"), folder, reader)
    sections = _section_places(document, folder, reader)
    model = build_line(document, keys, sections, catalogue, reader.findings)
    source = Source({**document.value, "sections": [place.value for place in sections]}, catalogue, reader.hashes)
    return Line(**field_values(model), source=source)


def _section_places(document: Place, folder: Path, reader: Reader) -> list[Place]:
    place = document.at("sections")
    if isinstance(place.value, str):
        from lineparams.formats.schedule import read_schedule  # most line files have none

        try:
            return read_schedule(named_path(folder, place.value), reader, document)
        except InputError as error:
            reader.findings.absorb(error)
    elif isinstance(place.value, list) and len(place.value) > MAX_SECTIONS:
        raise InputError(place.says(f"has {len(place.value):,} entries, over the limit of {MAX_SECTIONS:,} sections"))
    elif isinstance(place.value, list) and place.value:
        return [place.at(number) for number in range(len(place.value))]
    elif "sections" in document.value:
        reader.findings.fault(place, "must be a list of sections, each after '- ', or the path of a tower schedule")
    return []
