"""The rating file."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lineparams.errors import InputError
from lineparams.formats.file_kinds import read_file_of
from lineparams.formats.library_file import open_catalogue
from lineparams.formats.source import Source
from lineparams.model.conductor import Conductor
from lineparams.model.input_record import field_values
from lineparams.model.thermal.conditions import ALTERNATIVES, Site, Weather
from lineparams.model.thermal.rating import Fault, RatingKeys, RatingModel, Transient, build_rating
from lineparams.model.tower import Bundle
from lineparams.reading.arguments import given_path
from lineparams.reading.documents import given_document
from lineparams.reading.key_blocks import KeyBlock, given_keys, keys_of, validate
from lineparams.reading.names import suggestion
from lineparams.reading.place import Place
from lineparams.reading.text import Reader

_BLOCKS: dict[str, type[KeyBlock]] = {
    "": RatingKeys,
    "weather": Weather,
    "site": Site,
    "transient": Transient,
    "conductor": Conductor,
    "fault": Fault,
    "bundle": Bundle,
}


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Rating(RatingModel):
    """A validated conductor with its conditions. Make one with `load` or `Rating.from_dict`."""

    source: Source

    @classmethod
    def from_dict(cls, data: Mapping[str, Any], *, folder: str | os.PathLike[str] = ".") -> "Rating":
        """From the keys of a rating file. The paths of libraries are relative to `folder`."""
        return _read_rating(given_document(data, cls.makers), Path(folder), Reader())


def load(path: str | os.PathLike[str], *, encoding: str | None = None) -> Rating:
    """Read a rating file. `encoding` names the code page of those of its files that are not Unicode."""
    file, reader = given_path(path, Rating.makers), Reader(encoding)
    return _read_rating(read_file_of("rating", file, reader), file.parent, reader)


def _read_rating(document: Place, folder: Path, reader: Reader) -> Rating:
    keys = validate(RatingKeys, document, reader.findings)
    values = given_keys(RatingKeys, document, keys)
    catalogue = open_catalogue(document, values.get("libraries"), folder, reader)
    model = build_rating(document, keys, values, catalogue, reader.findings)
    return Rating(**field_values(model), source=Source(document.value, catalogue.conductors.used, {}, reader.hashes))


def with_value(rating: Rating, key: str, value: str, encoding: str | None = None) -> Rating:
    """The rating as if its file gave `value` for a key, which is named alone or with its block."""
    names = {f"{block}.{name}".lstrip("."): (block, name) for block, keys in _BLOCKS.items() for name in keys_of(keys)}
    # Alone, a key belongs to the first block that the file has.
    ranked = sorted(names.values(), key=lambda pair: pair[0] not in ("", *rating.source.document))
    names = {name: (block, name) for block, name in reversed(ranked)} | names
    if key not in names:
        raise InputError(f"{key}: is not a key of a rating file; {suggestion(key, names)}")
    (block, name), document = names[key], dict(rating.source.document)
    if block == "conductor" and isinstance(document[block], str):
        document[block] = rating.source.conductors[document[block]].place.value
    if block == "bundle":
        document[block] = {}  # of which a rating takes only the count
    pairs = (*ALTERNATIVES, ("initial_temperature", "initial_current"))
    replaced = {other for pair in pairs if name in pair for other in pair}

    def changed(keys: Mapping[str, Any]) -> dict[str, Any]:
        return {old: item for old, item in keys.items() if old not in replaced} | {name: value}

    if not block:
        document = changed(document)
    elif isinstance(document.get(block), list):
        document[block] = [changed(keys) for keys in document[block]]
    else:
        document[block] = changed(document.get(block) or {})
    return _read_rating(Place(document, rating.file), Path(rating.file).parent, Reader(encoding))
