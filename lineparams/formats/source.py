"""What a model was read from."""

import hashlib
import json
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from lineparams.model.catalogue import Found
from lineparams.model.conductor import Conductor
from lineparams.model.tower import Tower
from lineparams.reading.names import folded


class Source(NamedTuple):
    """Plain data, so that it can be pickled."""

    document: Mapping[str, Any]  # as written, but with a table's rows as its sections or structures
    conductors: Mapping[str, Found[Conductor]]  # those in use, by each spelling that the document has for them
    towers: Mapping[str, Found[Tower]]
    hashes: Mapping[Path, str]  # of each file that was read, the main one first

    def document_hash(self) -> str:
        return hashlib.sha256(json.dumps(self.document).encode()).hexdigest()

    def self_contained(self) -> dict[str, Any]:
        """The document with what it takes from library files written into it, so that it needs no other file."""
        document = {key: value for key, value in self.document.items() if key not in ("libraries", "columns", "sheet")}
        for group, used in (("conductors", self.conductors), ("towers", self.towers)):
            own = document.get(group) or {}
            if taken := _library_entries(used, own):
                document[group] = {**own, **taken}
        return document


def _library_entries(used: Mapping[str, Found[Any]], own_names: Collection[str]) -> dict[str, Any]:
    """Each keeps its name, which results give, unless the file means another entry by that.

    Of its aliases it keeps those in use: the others could now hide a name in the built-in library.
    """
    entries: dict[str, Any] = {}
    for found in {id(found.entry): found for found in used.values() if found.origin == "library"}.values():
        keys = {key: value for key, value in found.place.value.items() if key != "aliases"}
        spellings = [spelling for spelling, other in used.items() if other.entry is found.entry]
        if folded(found.name) in map(folded, (*own_names, *entries, *(used.keys() - spellings))):
            entries |= dict.fromkeys(spellings, keys)
        else:
            aliases = [spelling for spelling in spellings if folded(spelling) != folded(found.name)]
            entries[found.name] = ({"aliases": aliases} if aliases else {}) | keys
    return entries
