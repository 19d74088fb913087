"""An overhead Line with its wires sorted by what they are connected to: into phases' bundles, and earth wires."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from lineparams.formats.imported.wires import NO_BUNDLE, Wire, bundles_of
from lineparams.formats.opendss.elements import EARTH, DssLine, Node
from lineparams.formats.opendss.network import Network
from lineparams.formats.opendss.parts import Arrangement
from lineparams.reading import units

Joint = tuple[Node, ...]  # the points at which a Line's phases end. Lines join where theirs are the same


class Strand(NamedTuple):
    """The wires that run between the same two points as one phase."""

    wires: list[Wire]
    nodes: tuple[Node, Node]
    points: tuple[Node, Node]
    side: int  # which of the bundles between those points it is
    position: int  # of its first wire in the geometry

    @property
    def order(self) -> tuple[int, int]:
        return self.side, self.position


@dataclass(eq=False)
class Span:
    line: DssLine
    arrangement: Arrangement
    strands: list[Strand]
    earth_wires: list[Wire]
    remarks: list[str]  # to be said if it becomes a section

    @property
    def name(self) -> str:
        return self.line.name

    @cached_property
    def length(self) -> float:
        return units.LENGTH.to_si(self.line.length, self.line.unit)

    @cached_property
    def joints(self) -> tuple[Joint, ...]:
        return tuple(tuple(sorted(strand.points[end] for strand in self.strands)) for end in (0, 1))


class Leg(NamedTuple):
    """A span as the route runs through it."""

    span: Span
    start: int  # 0 for its bus1, or 1 for its bus2

    @property
    def end(self) -> int:
        return 1 - self.start

    def bus(self, end: int) -> str:
        return self.span.line.bus(end + 1)

    def turned(self) -> "Leg":
        return Leg(self.span, self.end)


def span_of(line: DssLine, arrangement: Arrangement, network: Network) -> Span:
    count, wires, remarks = arrangement.connected, arrangement.wires, list[str]()
    ends = list(zip(line.nodes(1, count), line.nodes(2, count), strict=True))
    earth_wires, live = [], dict[tuple[Node, Node], list[int]]()
    for number, (wire, nodes) in enumerate(zip(wires, ends, strict=False)):
        earthings = max(network.earthings(node) for node in nodes)
        if any(node in network.feeds for node in nodes) or (number < arrangement.phases and not earthings):
            if all(map(network.is_earth, nodes)):
                earth_wires.append(wire)
            else:
                live.setdefault(_points(line, nodes, network), []).append(number)
                remarks += _short_circuits(nodes, network)
            continue
        is_solid = all(map(network.is_earth, nodes))
        earth_wires.append(wire._replace(segmented=earthings == 1 and not is_solid))
        remarks += [] if is_solid else [_earthing_remark(earthings)]
    strands = []
    bundles = bundles_of([[wires[number] for number in numbers] for numbers in live.values()])
    for (points, numbers), groups in zip(live.items(), bundles, strict=True):
        for side, group in enumerate(groups):
            first = next(number for number in numbers if wires[number] == group[0])
            strands.append(Strand(group, ends[first], points, side, first))
        if len(groups) > 1 and len({ends[number] for number in numbers}) == 1:
            remarks.append(f"wires on the same nodes {NO_BUNDLE}")
    strands.sort(key=lambda strand: strand.order)
    return Span(line, arrangement, strands, earth_wires + wires[count:], list(dict.fromkeys(remarks)))


def _points(line: DssLine, nodes: tuple[Node, Node], network: Network) -> tuple[Node, Node]:
    """Phases that end on earth join no other Line there."""
    first, second = ((f"earth {line.name}", 0) if network.is_earth(node) else network.point(node) for node in nodes)
    return first, second


def _short_circuits(nodes: tuple[Node, Node], network: Network) -> list[str]:
    letters = sorted({network.feeds[node].letter for node in nodes if node in network.feeds})
    if len(letters) > 1:
        return [f"a wire joins phase {letters[0]} to phase {letters[1]}; that short circuit is not carried over"]
    return ["a phase ends on node 0; that short circuit is not carried over"] if EARTH in nodes else []


def _earthing_remark(earthings: int) -> str:
    if earthings == 0:
        return "a conductor beyond nphases is neither fed nor earthed; it becomes an earth wire, as with reduce=yes"
    if earthings == 1:
        return (
            "an earth wire is earthed in one place only, so it carries no current and becomes segmented; if it is a "
            "neutral that carries load, write earth_wire_bonding: continuous"
        )
    return "an earth wire is not on node 0 at both ends, and is taken as earthed all along"
