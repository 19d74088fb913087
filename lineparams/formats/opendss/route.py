"""Which of the script's overhead Lines make the route, in what order and in which direction."""

import heapq
import math
from collections import defaultdict, deque
from collections.abc import Iterable, Sequence
from itertools import count

from lineparams.errors import InputError
from lineparams.formats.imported.request import Request
from lineparams.formats.opendss.elements import DssLine, Element
from lineparams.formats.opendss.network import JUMPER_OHMS, Network
from lineparams.formats.opendss.spans import Joint, Leg, Span
from lineparams.reading.names import nearest
from lineparams.reading.phrases import listed_briefly

_Reached = dict[Joint, tuple[float, Leg | None]]  # how far away each is, and the last leg there


class Routes:
    def __init__(self, spans: Sequence[Span], network: Network) -> None:
        self._spans, self._network = spans, network
        self._leaving: defaultdict[Joint, list[Leg]] = defaultdict(list)
        for span in spans:
            for end, joint in enumerate(span.joints):
                self._leaving[joint].append(Leg(span, end))

    def longest(self) -> list[Leg]:
        """Away from the source, if one feeds it. In a mesh, the shortest way to the joint that is farthest."""
        runs, seen = [], set[Joint]()
        for joint in self._leaving:
            if joint not in seen:
                reached = self._explore([joint])
                seen |= reached.keys()
                runs.append(self._farthest([self._root(reached)]))
        runs += [self._facing([Leg(span, 0)]) for span in self._spans if span.joints[0] == span.joints[1]]
        return max(runs, key=lambda run: sum(leg.span.length for leg in run))

    def whole(self) -> list[Leg]:
        """All the spans in one row, if they make one: from the first of them toward the last."""
        run = self._farthest([_end_of(self._farthest([self._spans[0].joints[0]]), self._spans[0].joints[0])])
        if len(self._spans) == 1:
            return self._facing([Leg(self._spans[0], 0)])
        places = {leg.span: number for number, leg in enumerate(run)}
        if apart := [span.name for span in self._spans if span not in places]:
            joined = [leg.span.name for leg in run] or [apart.pop(0)]
            raise InputError(
                f"section: the route through {listed_briefly(joined, 6)} does not join {listed_briefly(apart, 6)}; "
                "name only Lines that follow one another with the same phases, or give --from and --to"
            )
        return run if places[self._spans[0]] < places[self._spans[-1]] else _turned(run)

    def between(self, request: Request) -> list[Leg]:
        """With one end alone, the longest run from it that has the most phases."""
        first, last = request.from_bus, request.to_bus
        if first is None or last is None:
            flag, bus = ("--to", last) if first is None else ("--from", first)
            joints = self._joints_at(flag, bus or "", request)
            most_phases = max(map(len, joints), default=0)
            run = self._farthest(joint for joint in joints if len(joint) == most_phases)
            if not run:
                raise InputError(f"{flag}: no overhead Line of {request.path} leads away from bus {bus}")
            return run if last is None else _turned(run)
        starts, ends = self._joints_at("--from", first, request), self._joints_at("--to", last, request)
        # Where a lateral runs beside the main line, the way with more phases is meant.
        for size in sorted({len(joint) for joint in starts}, reverse=True):
            reached = self._explore(joint for joint in starts if len(joint) == size)
            if arrivals := [joint for joint in ends if reached.get(joint, (0, None))[1]]:
                return _way_to(min(arrivals, key=lambda joint: reached[joint][0]), reached)
        raise InputError(f"{request.path}: no overhead run joins {first} to {last}: {self._obstacle(first, last)}")

    def _joints_at(self, flag: str, bus: str, request: Request) -> list[Joint]:
        network, name = self._network, bus.partition(".")[0].lower()
        if name not in network.buses:
            match = nearest(name, network.buses)
            hint = f"did you mean {match}?" if match else "name the bus1 or bus2 of a Line"
            raise InputError(f"{flag}: '{bus}' is no bus of {request.path}; {hint}")
        site = network.site(name)
        return [
            joint
            for joint, legs in self._leaving.items()
            if any(network.site(leg.bus(leg.start)) == site for leg in legs)
        ]

    def _obstacle(self, first: str, last: str) -> str:
        """The first thing in the way, on the path with the fewest elements."""
        start, end = (bus.partition(".")[0].lower() for bus in (first, last))
        if self._network.site(start) == self._network.site(end):
            return "they are one place; name the two ends of the route"
        overhead = {id(span.line) for span in self._spans} | {id(jumper.element) for jumper in self._network.jumpers}
        blocked: dict[str, Element | None] = {start: None}
        waiting = deque([start])
        while waiting and end not in blocked:
            for other, element in self._network.buses[bus := waiting.popleft()]:
                if other not in blocked:
                    is_passable = id(element) in overhead and not element.opened
                    blocked[other] = blocked[bus] or (None if is_passable else element)
                    waiting.append(other)
        if end not in blocked:
            return "nothing connects them; check for a Line that is missing or disabled"
        if (obstacle := blocked[end]) is None:
            return "the Lines between them do not all carry the same phases; import each part on its own"
        cause = f"has no overhead geometry, and over the {JUMPER_OHMS:g} ohm of a jumper"
        cause = "is open" if obstacle.opened else cause if isinstance(obstacle, DssLine) else "lies between them"
        return f"{obstacle.place.key} {cause}; import the part on either side of it"

    def _explore(self, starts: Iterable[Joint]) -> _Reached:
        reached: _Reached = {}
        order = count()
        waiting: list[tuple[float, int, Joint, Leg | None]] = [(0.0, next(order), joint, None) for joint in starts]
        while waiting:
            distance, _, joint, arrival = heapq.heappop(waiting)
            if joint not in reached:
                reached[joint] = distance, arrival
                for leg in self._leaving[joint]:
                    heapq.heappush(waiting, (distance + leg.span.length, next(order), leg.span.joints[leg.end], leg))
        return reached

    def _farthest(self, starts: Iterable[Joint]) -> list[Leg]:
        reached = self._explore(starts)
        ends = [joint for joint, (_, leg) in reached.items() if leg]
        return _way_to(max(ends, key=lambda joint: reached[joint][0]), reached) if ends else []

    def _steps_from_source(self, joint: Joint) -> float:
        feeds = self._network.feeds
        return min((feeds[point].steps for point in joint if point in feeds), default=math.inf)

    def _root(self, joints: _Reached) -> Joint:
        """Where a run through these joints starts. Without a source, their Lines' own direction decides."""
        nearest_source = min(joints, key=self._steps_from_source)
        if self._steps_from_source(nearest_source) < math.inf:
            return nearest_source
        heads = [joint for joint in joints if not any(leg.start for leg in self._leaving[joint])]
        if len(heads) == 1 and len(self._leaving[heads[0]]) == 1:
            return heads[0]
        run = self._facing(self._farthest([max(joints, key=lambda joint: joints[joint][0])]))
        return run[0].span.joints[run[0].start] if run else nearest_source

    def _facing(self, run: list[Leg]) -> list[Leg]:
        """Away from the source; or else as most of its Lines are written, or the first in the script."""
        if not run:
            return run
        near, far = run[0].span.joints[run[0].start], run[-1].span.joints[run[-1].end]
        first = min(run, key=lambda leg: leg.span.line.place.line)
        ahead = (self._steps_from_source(near), sum(leg.start for leg in run), first.start)
        return run if ahead <= (self._steps_from_source(far), sum(leg.end for leg in run), first.end) else _turned(run)


def _end_of(run: list[Leg], otherwise: Joint) -> Joint:
    return run[-1].span.joints[run[-1].end] if run else otherwise


def _turned(run: list[Leg]) -> list[Leg]:
    return [leg.turned() for leg in reversed(run)]


def _way_to(joint: Joint, reached: _Reached) -> list[Leg]:
    legs = []
    while leg := reached[joint][1]:
        legs.append(leg)
        joint = leg.span.joints[leg.start]
    return legs[::-1]
