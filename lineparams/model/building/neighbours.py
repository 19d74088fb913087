"""From the entries of `neighbours` to whole lines, and to our sections cut wherever the corridor changes."""

import math
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from lineparams.model.building.neighbour_stretches import Stretches, StretchWires
from lineparams.model.building.route_places import RoutePlaces
from lineparams.model.catalogue import Catalogue
from lineparams.model.limits import MAX_NEIGHBOUR_STRETCHES, MAX_NEIGHBOURS
from lineparams.model.line.circuits import lowest_voltage
from lineparams.model.line.clearance import corridor_clashes
from lineparams.model.line.layout import circuit_of
from lineparams.model.line.route import SAME_PLACE, Cut, Neighbour, NeighbourWires, Section
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import one_each
from lineparams.reading.names import folded
from lineparams.reading.place import Place

# Along a piece of an oblique stretch, the gap between the lines changes by this share. Couplings go at most with its
# inverse square, so the value in the middle is within 0.05 % of their mean.
_GAP_CHANGE = 0.04
_LEAST_GAP = 8.0  # where one line passes over the other, their heights keep them about this far apart


def read_neighbours(
    keys: dict[str, Any], place: Place, route: RoutePlaces, catalogue: Catalogue, findings: Findings
) -> tuple[tuple[Neighbour, ...], list[Section]]:
    """The neighbours and our sections. `keys` are the top-level ones. Complete only if no error has been reported."""
    entries, sections = keys["neighbours"], list(route.sections)
    if len(entries) > MAX_NEIGHBOUR_STRETCHES or len({folded(stretch.name) for stretch in entries}) > MAX_NEIGHBOURS:
        limits = f"{MAX_NEIGHBOURS} lines in {MAX_NEIGHBOUR_STRETCHES} stretches"
        findings.error(place, f"is over the limit of {limits}; leave out the farthest")
        return (), sections
    reader, by_name = Stretches(route, catalogue, keys.get("frequency"), findings), dict[str, list[StretchWires]]()
    places = [place.at(entry)._replace(subject=f"neighbour {stretch.name}") for entry, stretch in enumerate(entries)]
    for entry, stretch in enumerate(entries):
        if hung := reader.read(entry, stretch, places[entry]):
            by_name.setdefault(folded(stretch.name), []).append(hung)
    _warn_of_like_names([parts[0] for parts in by_name.values()], findings)
    errors_before = findings.error_count
    neighbours = tuple(_joined(parts, bool(keys.get("unbalance")), findings) for parts in by_name.values())
    if findings.error_count > errors_before:
        return neighbours, sections
    named = [(whole.name, hung) for whole, parts in zip(neighbours, by_name.values(), strict=True) for hung in parts]
    for number, cuts in _cuts(named, route):
        sections[number] = sections[number]._replace(cuts=cuts)
    voltage = lowest_voltage(
        [*(keys.get("voltage") or ()), *(voltage for stretch in entries for voltage in stretch.voltage)]
    )
    for clash in corridor_clashes(sections, voltage):
        message = f"{route.section_words(clash.section)}, " + clash.message
        if clash.fatal:
            findings.error(places[clash.entry], message)
        else:
            findings.warn(places[clash.entry], "close_wires", message)
    return neighbours, sections


def _warn_of_like_names(firsts: list[StretchWires], findings: Findings) -> None:
    seen: dict[str, str] = {}
    for first in firsts:
        other = seen.setdefault("".join(filter(str.isalnum, folded(first.keys.name))), first.keys.name)
        if other != first.keys.name:
            findings.warn(
                first.place.at("name"),
                "repeated",
                f"counts as another line than {other}; if they are one, spell them alike",
            )


def _joined(parts: list[StretchWires], needs_current: bool, findings: Findings) -> Neighbour:
    """A current or an angle that one stretch gives holds for all."""
    first, in_order = parts[0], sorted(parts, key=lambda part: part.stretch.start)
    for before, after in pairwise(in_order):
        if after.stretch.start < before.stretch.end - SAME_PLACE:
            message = f"starts before another stretch of this name ends, at {units.DISTANCE.show(before.stretch.end)}"
            findings.error(
                after.place.at("from"), f"{message}; give each its from and to, or another line its own name"
            )
    for part in parts:
        if part.phases != first.phases:
            message = f"gives {' '.join(part.phases)}, but the first stretch {' '.join(first.phases)}"
            findings.error(part.place.at("phasing"), f"{message}; give them the same phases, or each its own name")
    voltages, currents, angle = (_agreed(parts, key, findings) for key in ("voltage", "current", "angle"))
    if needs_current and not any(part.keys.current for part in parts):
        findings.error(first.place.at("current"), "is missing, and the verdict on unbalance needs it; give one, or 0 A")
    if angle is None:
        findings.default(f"neighbours.{first.keys.name}.angle", "0 deg")
    for (key, words), count in Counter(pair for part in parts for pair in part.defaults.items()).items():
        among = f" (in {count} of its {len(parts)} stretches)" if count < len(parts) else ""
        findings.default(f"neighbours.{first.keys.name}.{key}", words + among)
    if any(not 100 <= voltage <= 1.3e6 for voltage in voltages or ()):
        findings.warn(first.place.at("voltage"), "unlikely_value", "is unlikely for an overhead line; check the unit")
    if any(abs(current) > 1e4 for current in currents or ()):
        findings.warn(
            first.place.at("current"), "unlikely_value", "over 10 kA is unlikely for a load current; check the unit"
        )
    stretches = tuple(part.stretch for part in in_order)
    return Neighbour(first.keys.name, first.phases, voltages or (), currents, angle or 0.0, stretches)


def _agreed(parts: list[StretchWires], key: str, findings: Findings) -> Any:
    """None if no stretch gives it."""
    agreed = None
    for part in (part for part in parts if part.keys.given(key)):
        value, place = getattr(part.keys, key), part.place.at(key)
        if isinstance(value, tuple):
            value = one_each(value, circuit_of(part.phases[-1]) + 1, "circuit", place, findings)
        if agreed is None:
            agreed = value
        elif value not in (None, agreed):
            findings.error(place, "differs from that of another stretch; make them agree, or give each its own name")
    return agreed


def _cuts(stretches: list[tuple[str, StretchWires]], route: RoutePlaces) -> Iterator[tuple[int, tuple[Cut, ...]]]:
    """Of each section that has a neighbour."""
    edges = sorted(edge for _, hung in stretches for edge in _edges(hung, route.sections))
    present: dict[int, list[tuple[str, StretchWires]]] = {}
    for named in stretches:
        for number in named[1].wires:
            present.setdefault(number, []).append(named)
    for number, stretches_here in present.items():
        section, cuts = route.sections[number], []
        part_length = section.length / len(section.parts)
        for half in range(len(section.parts)):
            marks = [start := route.joints[number] + half * part_length]
            for edge in edges[bisect_right(edges, start) : bisect_left(edges, start + part_length - SAME_PLACE)]:
                if edge > marks[-1] + SAME_PLACE:
                    marks.append(edge)
            for ends in pairwise([*marks, start + part_length]):
                beside = (_beside(name, hung, number, half, *ends) for name, hung in stretches_here)
                share = (ends[1] - ends[0]) / section.length if len(marks) > 1 else 1 / len(section.parts)
                cuts.append(Cut(half, share, tuple(filter(None, beside))))
        yield number, tuple(cuts)


def _edges(hung: StretchWires, sections: Sequence[Section]) -> Iterator[float]:
    """The distances at which a stretch begins and ends, and between which its offset counts as one."""
    _, start, end, offsets, _ = hung.stretch
    yield from (start, end)
    if offsets and offsets[0] != offsets[1]:
        ours = {cross.layout for number in hung.wires for cross in sections[number].cross_sections}
        theirs = next(iter(hung.wires.values()))[0].layout
        reach = max(abs(layout.wires().x).max() for layout in ours) + abs(theirs.wires().x).max()
        offset, change = offsets[0], offsets[1] - offsets[0]
        while True:
            offset += math.copysign(_GAP_CHANGE * max(abs(offset) - float(reach), _LEAST_GAP), change)
            if (share := (offset - offsets[0]) / change) >= 1:
                return
            yield start + share * (end - start)


def _beside(name: str, hung: StretchWires, section: int, half: int, near: float, far: float) -> NeighbourWires | None:
    entry, start, end, offsets, _ = hung.stretch
    if not start < (middle := (near + far) / 2) < end:
        return None
    first, last = offsets or (0.0, 0.0)
    slope = (last - first) / (end - start)
    return NeighbourWires(
        name, entry, hung.wires[section][half], first + slope * (middle - start), slope * (far - near) / 2
    )
