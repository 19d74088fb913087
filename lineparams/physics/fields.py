"""The electric and magnetic field of long parallel wires over flat earth. Phasors are rms.

Arrays are (cross-sections, wires or points), and those of phasors have a last axis of cases.
"""

import math
from typing import NamedTuple

import numpy as np

from lineparams.physics.arrays import Complexes, Floats, transposed
from lineparams.physics.constants import MU0
from lineparams.physics.wire_pairs import potential_coefficient

Vector = tuple[Complexes, Complexes]  # sideways and upwards


class Sources(NamedTuple):
    x: Floats
    y: Floats
    radius: Floats
    charges: Complexes  # u = q/(2πε0), in volts
    currents: Complexes
    depth: Complexes  # of the earth's return plane, one for each cross-section

    def take(self, rows: slice) -> "Sources":
        return Sources._make(array[rows] for array in self)


def wire_charges(x: Floats, y: Floats, radius: Floats, voltages: Complexes) -> Complexes:
    """u = P⁻¹·V with Maxwell's potential coefficients. `voltages` is (wires, cases), and 0 on an earth wire."""
    _, _, apart_squared = _offsets(x, y, radius, x, y)
    to_image_squared = (x[..., None] - x[:, None]) ** 2 + (y[..., None] + y[:, None]) ** 2
    potential, parts = (
        potential_coefficient(to_image_squared, apart_squared),
        np.ascontiguousarray(voltages).view(float),
    )
    return np.linalg.solve(potential, parts[None]).view(complex)


def wire_currents(impedance: Complexes, incidence: Floats, phase_currents: Complexes) -> Complexes:
    """Z⁻¹S·(SᵀZ⁻¹S)⁻¹·I: the wires of a bundle have one voltage drop, and an earth wire has none.

    `incidence`, S, is (wires, phases), with a 1 where a wire belongs to a phase.
    """
    per_drop = np.linalg.solve(impedance, incidence[None])
    return np.asarray(per_drop @ np.linalg.inv(incidence.T @ per_drop) @ phase_currents)


def electric_field(wires: Sources, x: Floats, y: Floats | float) -> Vector:
    """Of each wire's charge and of its image, in V/m."""
    across, above, d2 = _offsets(wires.x, wires.y, wires.radius, x, y)
    above_image = above + 2 * wires.y[:, None]
    direct, image = 1 / d2, 1 / (across**2 + above_image**2)
    return (
        _summed(across * (direct - image), wires.charges),
        _summed(above * direct - above_image * image, wires.charges),
    )


def flux_density(wires: Sources, x: Floats, y: Floats | float) -> Vector:
    """Of each wire's current, and of its return at the complex depth, in T."""
    across, above, d2 = _offsets(wires.x, wires.y, wires.radius, x, y)
    above_image = above + 2 * (wires.y + wires.depth[:, None])[:, None]
    direct, image = 1 / d2, 1 / (across**2 + above_image**2)
    currents = MU0 / (2 * math.pi) * wires.currents
    return (above_image * image - above * direct) @ currents, (across * (direct - image)) @ currents


def squared_resultant(field: Vector) -> Floats:
    """S = |Fx|² + |Fy|², the square of what a three-axis meter reads and a limit applies to."""
    return np.asarray(field[0].real ** 2 + field[0].imag ** 2 + field[1].real ** 2 + field[1].imag ** 2)


def major_axis(field: Vector) -> Floats:
    """Of the ellipse that the field describes in a period: the most that a one-axis meter reads."""
    return np.asarray(np.sqrt((squared_resultant(field) + np.abs(field[0] ** 2 + field[1] ** 2)) / 2))


def distance_beyond(wires: Sources, electric: float, magnetic: float) -> Floats:
    """How far outside its outermost wires each cross-section's fields are certainly below these values.

    A charge with its image gives at most 2·u·y/x², and a current with its return (1 + √2)·(μ0/2π)·I/x.
    """
    dipoles = 2 * (transposed(np.abs(wires.charges)) @ wires.y[..., None])[..., 0]
    lines = (1 + math.sqrt(2)) * MU0 / (2 * math.pi) * np.abs(wires.currents).sum(axis=1)
    return np.asarray(np.maximum(np.sqrt(dipoles / electric), lines / magnetic).max(axis=1))


def _offsets(
    wire_x: Floats, wire_y: Floats, radius: Floats, x: Floats, y: Floats | float
) -> tuple[Floats, Floats, Floats]:
    """From each wire to each point: sideways, upwards, and the distance squared, which is at least the radius'."""
    across, above = x[..., None] - wire_x[:, None], np.asarray(y)[..., None] - wire_y[:, None]
    return across, above, np.maximum(across**2 + above**2, radius[:, None] ** 2)


def _summed(weights: Floats, phasors: Complexes) -> Complexes:
    """A real matrix times a complex one, at a quarter of the work of making the first complex."""
    return np.asarray((weights @ np.ascontiguousarray(phasors).view(float)).view(complex))
