"""A cross-section as other tools list it: wire by wire."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from lineparams.reading import units
from lineparams.reading.place import Place

Keys = dict[str, Any]

# No bundle is built with a wider gap than this between neighbouring wires.
WIDEST_BUNDLE_GAP = 2.0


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


def clusters(wires: Sequence[Wire]) -> list[list[Wire]]:
    """Of wires that are joined at both ends, those that hang close enough to be a bundle."""
    groups: list[list[Wire]] = []
    for wire in wires:
        near = [own for own in groups if any(math.dist(wire[:2], other[:2]) <= WIDEST_BUNDLE_GAP for other in own)]
        groups = [own for own in groups if own not in near] + [[*(other for own in near for other in own), wire]]
    return sorted(groups, key=lambda own: wires.index(own[0]))


def centre(wires: Sequence[Wire]) -> Wire:
    """A bundle as one wire."""
    x, y, sag = (math.fsum(own) / len(wires) for own in zip(*((w.x, w.y, w.sag) for w in wires), strict=True))
    return wires[0]._replace(x=x, y=y, sag=sag)


def length_text(metres: float, unit: str) -> str:
    """Without the noise that a change of unit leaves."""
    return f"{round(metres / units.LENGTH.units[unit], 9) + 0.0:.10g} {unit}"
