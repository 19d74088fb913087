"""The neighbours as balanced sources that our line does not disturb.

Each has one source for its voltages, and then one for each circuit's current. These are the last columns of a chain.
"""

import cmath
import math
from collections.abc import Sequence

import numpy as np

from lineparams.model.line.layout import circuit_of, letters_of
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import Neighbour
from lineparams.model.line.states import State
from lineparams.physics.arrays import Complexes, Floats
from lineparams.physics.sequence import BALANCED


def neighbour_sources(neighbours: Sequence[Neighbour]) -> tuple[Complexes, Complexes]:
    """The voltage and the current of all their phases that each source stands for, (phases, sources) each."""
    owners = source_owners(neighbours)
    voltages, currents = np.zeros((2, sum(len(neighbour.phases) for neighbour in neighbours), len(owners)), complex)
    row = 0
    for number, neighbour in enumerate(neighbours):
        first, phasors = (
            owners.index(number),
            BALANCED[letters_of(neighbour.phases)] * cmath.exp(1j * math.radians(neighbour.angle)),
        )
        for phase, phasor in zip(neighbour.phases, phasors, strict=True):
            voltages[row, first] = phasor * neighbour.voltages[circuit_of(phase)] / math.sqrt(3)
            currents[row, first + 1 + circuit_of(phase)] = phasor
            row += 1
    return voltages, currents


def missing_currents(line: LineModel, who_needs_it: str) -> list[str]:
    """An error for each neighbour that has none."""
    return [
        line.says(f"neighbours.{neighbour.name}.current", f"is missing, and {who_needs_it}; give one, or 0 A")
        for neighbour in line.neighbours
        if neighbour.currents is None
    ]


def source_owners(neighbours: Sequence[Neighbour]) -> list[int]:
    """The number of each source's neighbour."""
    return [number for number, neighbour in enumerate(neighbours) for _ in range(1 + len(neighbour.voltages))]


def state_sources(states: Sequence[State]) -> Floats:
    """Their sizes, (states, sources, 1): each neighbour is at its voltage, and has the state's amperes."""
    sizes = [[size for currents in state.neighbour_currents for size in (1.0, *currents)] for state in states]
    return np.array(sizes)[..., None]
