"""Every input of a line as tables, so that a reviewer needs no other file."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from lineparams.formats.line_file import Line
from lineparams.model.input_record import Default
from lineparams.model.line.layout import Circuit, Layout
from lineparams.model.line.route import Section
from lineparams.reading.names import NONE
from lineparams.reading.phrases import one_line
from lineparams.report.blocks import Table
from lineparams.studies.thermal.line_rating import operating_line

_TABLED_ELSEWHERE = ("sections", "structures", "conductors", "towers", "neighbours")
_MOST_EXTENSIONS = 12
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
        ("Conductor", line.source.conductors),
        ("Tower", line.source.towers),
    ):
        rows = {
            found.name: [found.name, _ORIGINS[found.origin], _inline(found.place.value)[1:-1]]
            for found in used.values()
        }
        tables.append(Table(f"{noun}s, as written", [noun, "From", "Keys"], list(rows.values()), labels=3))
    return tables


def _each(values: Iterable[float | str | None], digits: int = 6) -> str:
    texts = [f"{value:.{digits}g}" if isinstance(value, float) else str(value or "-") for value in values]
    return " | ".join(texts if len(set(texts)) > 1 else texts[:1]) or "-"


def _in_turn(texts: Iterable[str]) -> str:
    """Of the two halves of a span."""
    return " → ".join(dict.fromkeys(texts))


def _conductors(circuit: Circuit) -> str:
    """By position, where they differ."""
    by_letter = {letter: name for letter, (name, _) in zip(circuit.letters, circuit.conductors, strict=True)}
    names = [by_letter.get(letter, "-") for letter in circuit.phasing]
    text = f"[{', '.join(names)}]" if len(set(by_letter.values())) > 1 else circuit.conductors[0].name
    return text + (f", {circuit.bundle}" if circuit.bundle.size > 1 else "")


def _phasing(layout: Layout) -> str:
    return " ".join(layout.for_each_side(layout.phasing, NONE))


def _described(section: Section) -> list[str]:
    if not (halves := section.cross_sections):
        return ["sequence values", *["-"] * 8]
    near, layouts = halves[0], [half.layout for half in halves]
    return [
        _in_turn(layout.tower_name for layout in layouts),
        _each(map(_conductors, near.layout.circuits)),
        _in_turn(_each(w.conductor.name + ", segmented" * w.segmented for w in own.earth_wires) for own in layouts),
        _in_turn(map(_phasing, layouts)),
        _in_turn(f"{half.extension:g}" for half in halves),
        _each(near.sags, 4),
        _in_turn(_each(half.earth_wire_sags, 4) for half in halves),
        _each(near.circuit_temperatures),
        _each([near.earth_resistivity]),
    ]


def _site_joints(line: Line) -> set[int | None]:
    return set(map(line.joint_at, line.transposition_sites or ()))


def section_inputs(line: Line) -> Table:
    sites, noun = set() if line.structures else _site_joints(line), line.section_noun.title()
    rows = [
        [section.name + " (site)" * (number in sites), *_described(section), f"{section.length / 1e3:.6g}"]
        for number, section in enumerate(line.sections, 1)
    ]
    footings = [] if line.structures else [own.footing_resistance for own in line.sections]
    has_footings = any(own is not None for own in footings)
    for row, footing in zip(rows, footings, strict=False) if has_footings else ():
        row.append(_each([footing]))
    headings = [noun, "Tower", "Conductor", "Earth wire", "Phasing", "Ext.\nm", "Sag\nm", "E. w. sag\nm", "Temp.\n°C"]
    return Table(
        f"{noun}s, with defaults applied",
        [*headings, "Earth\nΩ·m", "Length\nkm", *["Footing\nΩ"] * has_footings],
        rows,
        labels=5,
    )


def structure_inputs(line: Line) -> Table:
    sites, rows = _site_joints(line), []
    for number, own in enumerate(line.structures):
        ahead = f"{line.sections[number].length:.2f}" if number < len(line.sections) else "-"
        figures = [f"{own.extension:g}", f"{line.joints[number] / 1e3:.3f}", ahead, _each([own.footing_resistance])]
        rows.append([own.name, own.tower_name or "-", "yes" * (number in sites), *figures])
    headings = ["Structure", "Tower", "Site", "Extension\nm", "Distance\nkm", "Span ahead\nm", "Footing\nΩ"]
    return Table("Structures", headings, rows, labels=3)


def known_inputs(line: Line) -> Table:
    omega, rows = 2 * math.pi * line.frequency, []
    for section in line.sections:
        for number, own in enumerate(section.known.circuits if section.known else (), 1):
            per_km = (
                1e3 * own.r1,
                1e3 * omega * own.l1,
                1e12 * own.c1,
                1e3 * own.r0,
                1e3 * omega * own.l0,
                1e12 * own.c0,
            )
            rows.append([section.name, str(number), *(_each([value]) for value in (*per_km, own.rated_current))])
    values = [f"{name}{digit}\n{unit}/km" for digit in "10" for name, unit in (("R", "Ω"), ("X", "Ω"), ("C", "nF"))]
    return Table(
        "Sequence values, as given", [line.section_noun.title(), "Circuit", *values, "Rated\nA"], rows, labels=2
    )


def neighbour_inputs(line: Line) -> Table:
    entries = line.source.document.get("neighbours") or ()
    rows = [[keys["name"], _inline({k: v for k, v in keys.items() if k != "name"})[1:-1]] for keys in entries]
    return Table("Neighbours, as written", ["Neighbour", "Keys"], rows, labels=2)


def state_inputs(line: Line) -> Table:
    loading, rows = operating_line(line)[0].unbalance, []
    for state in loading.every_state if loading else ():
        ours = zip(state.circuits, state.amperes(loading.currents if loading else ()), strict=True)
        cells = [f"{amperes:.5g}" if circuit == "live" else circuit for circuit, amperes in ours]
        rows.append([state.name, *cells, *(_each(currents) for currents in state.neighbour_currents)])
    names = [*(f"Circuit {number + 1}" for number in range(len(line.voltages))), *(own.name for own in line.neighbours)]
    return Table(
        "States: the currents toward the receiving end", ["State", *(f"{one_line(name)}\nA" for name in names)], rows
    )


def tower_counts(line: Line) -> Table:
    """For a route of structures."""
    extensions: dict[str, Counter[float]] = {}
    for own in line.structures:
        if own.tower_name:
            extensions.setdefault(own.tower_name, Counter())[own.extension] += 1
    rows = []
    for name, counts in extensions.items():
        each = ", ".join(f"{count} at {extension:+g} m" for extension, count in sorted(counts.items()))
        spread = f"from {min(counts):+g} to {max(counts):+g} m"
        rows.append([name, each if len(counts) <= _MOST_EXTENSIONS else spread, str(counts.total())])
    return Table("", ["Tower", "Extensions", "Structures"], rows, labels=2)


def stretch_table(line: Line) -> Table:
    """Successive sections that are built alike, joined: the overview of a long route.

    Among structures the tower changes from one to the next, so there only the conductors and their phasing count.
    """

    def built(number: int) -> tuple[str, str, Layout | None]:
        if not (halves := line.sections[number].cross_sections):
            return "sequence values", "-", None
        layout = halves[0].layout
        if line.structures:
            return _each(map(_conductors, layout.circuits)), " ".join(layout.phasing), None
        return layout.tower_name, _phasing(layout), layout

    rows = []
    for (what, phasing, _), run in groupby(range(len(line.sections)), built):
        numbers = list(run)
        first, last = numbers[0], numbers[-1]
        names = line.sections[first].name + f" to {line.sections[last].name}" * (last > first)
        if line.structures:
            names = f"{line.structures[first].name} to {line.structures[last + 1].name}"
        ends = (f"{line.joints[joint] / 1e3:.3f}" for joint in (first, last + 1))
        rows.append([names, what, phasing, str(len(numbers)), *ends])
    headings = (
        ["Structures", "Conductor", "Phasing", "Spans"]
        if line.structures
        else ["Sections", "Tower", "Phasing", "Count"]
    )
    return Table("Stretches that are built alike", [*headings, "From\nkm", "To\nkm"], rows, 3)


def defaults_table(defaults: Sequence[Default]) -> Table:
    return Table("Defaults applied", ["Key", "Value", "Applies to"], defaults, labels=3)
