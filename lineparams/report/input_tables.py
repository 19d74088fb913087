"""Every input of a line as tables, so that a reviewer needs no other file."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from lineparams.formats.line_file import Line
from lineparams.model.described import Default
from lineparams.model.fields import FLAG
from lineparams.model.line import CrossSection
from lineparams.report.blocks import Table

_TABLED_ELSEWHERE = ("sections", "conductors", "towers")
_ORIGINS = {"file": "the line file", "library": "a library file", "built-in": "the built-in library"}


def _inline(value: Any) -> str:
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{key}: {_inline(item)}" for key, item in value.items()) + "}"
    return "[" + ", ".join(map(_inline, value)) + "]" if isinstance(value, list) else str(value)


def _settings(value: Any, key: str) -> Iterator[list[str]]:
    if isinstance(value, Mapping) and "." not in key:
        for name, item in value.items():
            yield from _settings(item, f"{key}.{name}" if key else name)
    elif value is not None:
        yield [key, _inline(value)]


def settings_table(line: Line) -> Table:
    document = {key: value for key, value in line.source.document.items() if key not in _TABLED_ELSEWHERE}
    return Table("Settings, as written", ["Key", "Value"], list(_settings(document, "")), labels=2)


def entry_tables(line: Line) -> list[Table]:
    tables = []
    for noun, used in (
        ("Conductor", line.source.catalogue.conductors.used),
        ("Tower", line.source.catalogue.towers.used),
    ):
        rows = {
            found.name: [found.name, _ORIGINS[found.origin], _inline(found.place.value)[1:-1]]
            for found in used.values()
        }
        tables.append(Table(f"{noun}s, as written", [noun, "From", "Keys"], list(rows.values()), labels=3))
    return tables


def _described(cross: CrossSection) -> list[str]:
    def each(values: Any) -> str:
        texts = [f"{value:g}" if isinstance(value, float) else str(value or "-") for value in values]
        return " | ".join(texts if len(set(texts)) > 1 else texts[:1]) or "-"

    layout = cross.layout
    return [
        layout.tower_name,
        each(own.conductor_name + (f", {own.bundle}" if own.bundle.size > 1 else "") for own in layout.circuits),
        each(own.conductor_name + ", segmented" * own.segmented for own in layout.earth_wires),
        " ".join(layout.phasing),
        *map(each, (cross.sags, cross.earth_wire_sags, cross.temperatures, [cross.earth_resistivity])),
    ]


def section_inputs(line: Line) -> Table:
    rows = []
    for section, written in zip(line.sections, line.source.document["sections"], strict=True):
        site = " (site)" if "transposition_site" in written and FLAG.read(written["transposition_site"]) else ""
        rows.append([section.name + site, *_described(section.cross_section), f"{section.length / 1e3:.6g}"])
    headings = ["Section", "Tower", "Conductor", "Earth wire", "Phasing", "Sag\nm", "E. w. sag\nm", "Temp.\n°C"]
    return Table("Sections, with defaults applied", [*headings, "Earth\nΩ·m", "Length\nkm"], rows, labels=5)


def stretch_table(line: Line) -> Table:
    """Successive sections on one tower with one phasing, joined: the overview of a long schedule."""
    rows, start = [], 0.0
    for layout, run in groupby(line.sections, lambda section: section.cross_section.layout):
        sections = list(run)
        end = start + sum(section.length for section in sections) / 1e3
        names = sections[0].name + (f" to {sections[-1].name}" if len(sections) > 1 else "")
        rows.append(
            [names, layout.tower_name, " ".join(layout.phasing), str(len(sections)), f"{start:.3f}", f"{end:.3f}"]
        )
        start = end
    return Table(
        "Stretches that are built alike", ["Sections", "Tower", "Phasing", "Count", "From\nkm", "To\nkm"], rows, 3
    )


def defaults_table(defaults: Sequence[Default]) -> Table:
    return Table("Defaults applied", ["Key", "Value", "Applies to"], defaults, labels=3)
