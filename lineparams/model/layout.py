"""What hangs where on a tower, and the wires that this makes."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from lineparams.model.conductor import Conductor
from lineparams.model.tower import Bundle, Tower
from lineparams.physics.arrays import Flags, Floats, Indices

BundleModel = Literal["explicit", "equivalent"]


def circuit_of(phase: str) -> int:
    """The index of the circuit that a phase such as "2B" belongs to."""
    return int(phase[:-1]) - 1


class Circuit(NamedTuple):
    conductor_name: str
    conductor: Conductor
    bundle: Bundle
    phasing: str


class EarthWire(NamedTuple):
    position: int
    conductor_name: str
    conductor: Conductor
    segmented: bool


class Wires(NamedTuple):
    """One entry a wire, at the tower. An equivalent bundle is one wire that stands for `merged` of them."""

    labels: tuple[str, ...]
    x: Floats
    y: Floats
    radius: Floats
    phase: Indices
    owner: Indices  # its circuit, or after the circuits its earth wire
    segmented: Flags
    merged: Floats
    log_spread: Floats  # what the distances inside a bundle add to the logarithm of its radius and GMR


@dataclass(frozen=True, eq=False)
class Layout:
    """Sections that are built alike share one layout, so layouts compare by identity."""

    tower_name: str
    tower: Tower
    circuits: tuple[Circuit, ...]
    earth_wires: tuple[EarthWire, ...]

    @cached_property
    def phases(self) -> tuple[str, ...]:
        return tuple(
            f"{number}{letter}"
            for number, circuit in enumerate(self.circuits, 1)
            for letter in "ABC"
            if letter in circuit.phasing
        )

    @property
    def phasing(self) -> tuple[str, ...]:
        return tuple(circuit.phasing for circuit in self.circuits)

    @property
    def conductors(self) -> list[tuple[str, Conductor]]:
        """With their names: each circuit's, then each earth wire's."""
        phases = [(circuit.conductor_name, circuit.conductor) for circuit in self.circuits]
        return phases + [(wire.conductor_name, wire.conductor) for wire in self.earth_wires]

    def wires(self, bundle_model: BundleModel = "explicit") -> Wires:
        return self._explicit_wires if bundle_model == "explicit" else self._equivalent_wires

    @cached_property
    def _explicit_wires(self) -> Wires:
        return self._list_wires(merge_bundles=False)

    @cached_property
    def _equivalent_wires(self) -> Wires:
        return self._list_wires(merge_bundles=True)

    def _list_wires(self, merge_bundles: bool) -> Wires:
        rows = []
        for owner, (circuit, positions) in enumerate(zip(self.circuits, self.tower.circuits, strict=True)):
            offsets, count, spread = circuit.bundle.wire_offsets(), 1, 0.0
            if merge_bundles:
                count = len(offsets)
                spread = 2 * sum(math.log(math.dist(*pair)) for pair in combinations(offsets, 2)) / count**2
                offsets = [(sum(x for x, _ in offsets) / count, sum(y for _, y in offsets) / count)]
            for letter in sorted(circuit.phasing.replace("-", "")):
                position, phase = positions[circuit.phasing.index(letter)], f"{owner + 1}{letter}"
                for number, (dx, dy) in enumerate(offsets, 1):
                    label = f"{phase}.{number}" if len(offsets) > 1 else phase
                    geometry = (position.x + dx, position.y + dy, circuit.conductor.radius)
                    rows.append((label, *geometry, self.phases.index(phase), owner, False, count, spread))
        for owner, wire in enumerate(self.earth_wires, len(self.circuits)):
            position = self.tower.earth_wires[wire.position]
            geometry = (position.x, position.y, wire.conductor.radius)
            rows.append((f"E{wire.position + 1}", *geometry, -1, owner, wire.segmented, 1, 0.0))
        labels, *columns = zip(*rows, strict=True)
        return Wires(labels, *map(np.array, columns))
