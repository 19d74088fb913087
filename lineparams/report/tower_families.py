"""Tower types that differ in their height alone, as the heights of one design do."""

from collections import Counter
from collections.abc import Mapping
from operator import itemgetter
from typing import NamedTuple

from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import CrossSection
from lineparams.model.tower import Tower
from lineparams.report.blocks import Table
from lineparams.report.unit_systems import UnitSystem

_MOST_EXTENSIONS = 12


class Member(NamedTuple):
    name: str
    rise: float  # above the lowest of its family


def first_uses(line: LineModel) -> dict[str, tuple[str, CrossSection]]:
    """Each tower type, with where it first stands and how it is strung there."""
    firsts: dict[str, tuple[str, CrossSection]] = {}
    for number, section in enumerate(line.sections):
        for half, cross in enumerate(section.cross_sections):
            if cross.layout.tower_name not in firsts:
                where = f"at {line.structures[number + half].name}" if line.structures else f"in section {section.name}"
                firsts[cross.layout.tower_name] = (where, cross)
    return firsts


def families(towers: Mapping[str, Tower]) -> list[list[Member]]:
    """Their positions agree to the millimetre once one is raised. Each family starts with its lowest."""
    found: dict[object, list[tuple[str, float]]] = {}
    for name, tower in towers.items():
        base, groups = tower.circuits[0][0].y, (*tower.circuits, tower.earth_wires)
        shape = tuple(
            tuple((round(position.x, 3), round(position.y - base + 1e-7, 3)) for position in group) for group in groups
        )
        found.setdefault((shape, tower.heights), []).append((name, base))
    rising = (sorted(family, key=itemgetter(1)) for family in found.values())
    return [[Member(name, base - family[0][1]) for name, base in family] for family in rising]


def line_families(line: LineModel) -> list[list[Member]]:
    return families({name: cross.layout.tower for name, (_, cross) in first_uses(line).items()})


def extension_counts(line: LineModel) -> dict[str, Counter[float]]:
    """For each tower type: its structures, or else its sections, by their extension."""
    uses = [(structure.tower_name, structure.extension) for structure in line.structures] or [
        (cross.layout.tower_name, cross.extension) for cross in line.cross_sections
    ]
    counts: dict[str, Counter[float]] = {}
    for name, extension in uses:
        if name:
            counts.setdefault(name, Counter())[extension] += 1
    return counts


def family_table(family: list[Member], counts: Mapping[str, Counter[float]], noun: str, units: UnitSystem) -> Table:
    """`noun` is what is counted."""
    m, rows = units["m"], []
    for name, rise in family:
        extensions = counts[name]
        each = ", ".join(f"{count} at {m.of(extension):+z.4g}" for extension, count in sorted(extensions.items()))
        spread = f"from {m.of(min(extensions)):+z.4g} to {m.of(max(extensions)):+z.4g}"
        higher = [f"{m.of(rise):+z.4g}"] if len(family) > 1 else []
        rows.append([name, each if len(extensions) <= _MOST_EXTENSIONS else spread, *higher, str(extensions.total())])
    headings = ["Tower", f"Extensions\n{m.name}"]
    if len(family) > 1:
        headings.append(f"Higher than {family[0].name}\n{m.name}")
    return Table("", [*headings, noun], rows, labels=2)
