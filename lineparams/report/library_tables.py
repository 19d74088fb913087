"""Library entries as tables."""

from collections.abc import Iterator, Sequence

from lineparams.formats.library_search import Listing
from lineparams.report.blocks import Table
from lineparams.report.unit_systems import UnitSystem


def listing_tables(entries: Sequence[Listing], units: UnitSystem) -> Iterator[Table]:
    def text(entry: Listing, *keys: str) -> str:
        value = next((entry.keys[key] for key in keys if key in entry.keys), "")
        return value if isinstance(value, str) else "two points"

    def kind(entry: Listing) -> str:
        return text(entry, "description").partition(";")[0]

    conductors = [
        [
            entry.name,
            ", ".join(entry.aliases),
            kind(entry),
            units.converted(text(entry, "diameter")),
            units.converted(text(entry, "dc_resistance", "ac_resistance")),
        ]
        for entry in entries
        if entry.group == "conductors"
    ]
    towers = [
        [entry.name, kind(entry), text(entry, "heights") or "at-tower"]
        + [str(len(entry.keys.get(key) or ())) for key in ("circuits", "earth_wires")]
        for entry in entries
        if entry.group == "towers"
    ]
    if conductors:
        yield Table("", ["Conductor", "Also", "Kind", "Diameter", "Resistance"], conductors, labels=3)
    if towers:
        yield Table("", ["Tower", "Kind", "Heights", "Circuits", "Earth wires"], towers, labels=3)
