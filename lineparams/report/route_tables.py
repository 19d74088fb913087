"""The overview of a route: where its phases change places, and the stretches that are strung alike."""

from collections import Counter
from itertools import groupby, pairwise
from typing import NamedTuple

from lineparams.model.line.layout import Circuit, Layout
from lineparams.model.line.line_model import LineModel
from lineparams.model.tower import Bundle
from lineparams.reading.phrases import listed_briefly
from lineparams.report.blocks import Table, each
from lineparams.report.unit_systems import UnitSystem, distance_words
from lineparams.studies.transposition.runs import phase_runs

_MOST_NAMED = 6
_MOST_TOWERS = 4


class PhaseChange(NamedTuple):
    distance: float
    structure: str | None
    before: tuple[str, ...]
    after: tuple[str, ...]

    def label(self, units: UnitSystem) -> str:
        return self.structure or distance_words(self.distance / 1e3, units)


def phase_changes(line: LineModel) -> list[PhaseChange]:
    """Where a circuit's phases take another order; across a cable without a phasing, at its far end.

    A phase that only moves to a free position is no change.
    """
    runs = [(run, run.order) for run in phase_runs(line)]
    return [
        PhaseChange(run.start, line.structures[run.section].name if line.structures else None, before, after)
        for (_, before), (run, after) in pairwise(runs)
        if " ".join(before).replace("-", "") != " ".join(after).replace("-", "")
    ]


def transposed_words(line: LineModel, units: UnitSystem) -> str:
    if not (changes := phase_changes(line)):
        return "The file's line is not transposed."
    distances = [f"{distance_words(change.distance / 1e3, units)} {units['km'].name}" for change in changes]
    places = [
        f"{change.structure} ({at})" if change.structure else at for change, at in zip(changes, distances, strict=True)
    ]
    return f"The file's line is transposed at {listed_briefly(places, _MOST_NAMED, 'more places')}."


def change_table(line: LineModel, units: UnitSystem) -> Table:
    km, has_names = units["km"], bool(line.structures)
    rows = [
        [
            *([change.structure or ""] if has_names else []),
            " ".join(change.before),
            " ".join(change.after),
            f"{km.of(change.distance / 1e3):.3f}",
        ]
        for change in phase_changes(line)
    ]
    headings = ["Phasing before", "Phasing after", f"At\n{km.name}"]
    if has_names:
        headings.insert(0, "Structure")
    return Table("Transpositions in the file", headings, rows, labels=3 if has_names else 2)


def conductor_words(circuit: Circuit, units: UnitSystem) -> str:
    """By position, where they differ."""
    by_letter = {letter: name for letter, (name, _) in zip(circuit.letters, circuit.conductors, strict=True)}
    names = [by_letter.get(letter, "-") for letter in circuit.phasing]
    text = " / ".join(names) if len(set(by_letter.values())) > 1 else circuit.conductors[0].name
    return text + (f", {_bundle_words(circuit.bundle, units)}" if circuit.bundle.size > 1 else "")


def _bundle_words(bundle: Bundle, units: UnitSystem) -> str:
    if not bundle.offsets:
        return units.converted(str(bundle))
    m = units["m"]
    places = ", ".join(f"({m.number(x)}, {m.number(y)})" for x, y in bundle.wire_offsets())
    return f"{bundle.size} wires at {places} {m.name}"


def stretch_table(line: LineModel, units: UnitSystem) -> Table:
    """The tower changes from one span to the next, so only the conductors and their phasing end a stretch."""
    km, rows = units["km"], []
    strung: dict[Layout, tuple[str, str]] = {
        layout: (each(conductor_words(circuit, units) for circuit in layout.circuits), " ".join(layout.phasing))
        for layout in line.layouts
    }

    def built(number: int) -> tuple[str, str]:
        halves = line.sections[number].cross_sections
        return strung[halves[0].layout] if halves else ("sequence values", "-")

    for (conductors, phasing), run in groupby(range(len(line.sections)), built):
        first, last = (numbers := list(run))[0], numbers[-1]
        names = line.sections[first].name + (f" to {line.sections[last].name}" if last > first else "")
        if line.structures:
            names = f"{line.structures[first].name} to {line.structures[last + 1].name}"
        towers = Counter(cross.layout.tower_name for k in numbers for cross in line.sections[k].cross_sections)
        most_used = listed_briefly([name for name, _ in towers.most_common()], _MOST_TOWERS)
        ends = (f"{km.of(line.joints[joint] / 1e3):.3f}" for joint in (first, last + 1))
        rows.append([names, most_used or "-", conductors, phasing, str(len(numbers)), *ends])
    first_heading, counted = ("Structures", "Spans") if line.structures else ("Sections", "Count")
    headings = [first_heading, "Towers", "Conductor", "Phasing", counted, f"From\n{km.name}", f"To\n{km.name}"]
    return Table("Stretches that are strung alike", headings, rows, labels=4)
