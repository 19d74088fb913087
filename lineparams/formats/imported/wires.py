"""A cross-section as other tools list it: wire by wire."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from lineparams.reading import units
from lineparams.reading.place import Place

Keys = dict[str, Any]

# No bundle is built with a wider gap between neighbouring wires than this, or than half that to another phase.
_WIDEST_BUNDLE_GAP = 2.0
NO_BUNDLE = "hang too far apart for a bundle, so they belong to circuits of their own, joined at the line's ends"


class Wire(NamedTuple):
    x: float
    y: float  # at the tower
    conductor: str
    sag: float = 0.0
    segmented: bool = False


Phases = dict[str, list[Wire]]  # of one circuit: the wires of each letter, in the order of their positions


class Hanging(NamedTuple):
    """What hangs on one tower."""

    circuits: list[Phases]
    earth_wires: list[Wire]
    unit: str  # in which the source gives its places
    place: Place
    tower: str = ""  # its name, if the source has one


def bundles_of(phases: Sequence[Sequence[Wire]]) -> list[list[list[Wire]]]:
    """For each phase, whose wires are joined at both ends, the bundles that they make: one for each circuit."""
    if all(len(wires) == 1 for wires in phases):
        return [[list(wires)] for wires in phases]
    bundles = []
    for wires in phases:
        others = [wire for phase in phases if phase is not wires for wire in phase]
        clearance = min((math.dist(one[:2], other[:2]) for one in wires for other in others), default=math.inf)
        bundles.append(_clusters(wires, min(_WIDEST_BUNDLE_GAP, clearance / 2)))
    return _circuit_by_circuit(bundles)


def _clusters(wires: Sequence[Wire], widest_gap: float) -> list[list[Wire]]:
    groups: list[list[Wire]] = []
    for wire in wires:
        near = [group for group in groups if any(math.dist(wire[:2], other[:2]) <= widest_gap for other in group)]
        groups = [group for group in groups if group not in near] + [
            [*(other for group in near for other in group), wire]
        ]
    return sorted(groups, key=lambda group: wires.index(group[0]))


def _circuit_by_circuit(phases: list[list[list[Wire]]]) -> list[list[list[Wire]]]:
    """From the left or from below, whichever leaves more room between the circuits; else as they are listed."""
    best, most_room = phases, 0.0
    for axis in (0, 1):
        ordered = [sorted(bundles, key=lambda bundle: bundle[0][:2][axis]) for bundles in phases]
        circuits = zip(
            *([bundle[0][:2][axis] for bundle in bundles] for bundles in ordered if len(bundles) > 1), strict=False
        )
        room = min((min(second) - max(first) for first, second in pairwise(circuits)), default=0)
        if room > most_room:
            best, most_room = ordered, room
    return best


def centre(wires: Sequence[Wire]) -> Wire:
    """A bundle as one wire."""
    x, y, sag = (math.fsum(values) / len(wires) for values in zip(*((w.x, w.y, w.sag) for w in wires), strict=True))
    return wires[0]._replace(x=x, y=y, sag=sag)


def length_text(metres: float, unit: str) -> str:
    """Without the noise that a change of unit leaves."""
    return f"{round(metres / units.LENGTH.units[unit], 9) + 0.0:.10g} {unit}"
