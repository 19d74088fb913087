"""What one wire has of another above the earth. Arrays are (pairs, towers), each wire's pair with itself first."""

from functools import cache

import numpy as np

from lineparams.physics.arrays import Complexes, Floats, Indices
from lineparams.physics.constants import MU0


@cache
def wire_pairs(count: int) -> tuple[Indices, Indices]:
    """The first and the second wire of each pair of two different ones."""
    first, second = np.triu_indices(count, 1)
    return first, second


def potential_coefficient(to_image_squared: Floats, apart_squared: Floats) -> Floats:
    """ln(D/d), in units of 1/2πε0, by the method of images (Maxwell). A wire is its radius apart from itself."""
    return 0.5 * np.log(to_image_squared / apart_squared)


def series_impedance(
    log_ratio: Floats, earth_term: Complexes, radius: Floats, gmr: Floats, resistance: Floats, frequency: Floats
) -> Complexes:
    """Z = jω(μ0/2π)·[ln(D/d) + the earth term] (Carson, 1926), in Ω/m. Overwrites `earth_term`.

    A wire with itself also has its internal impedance, R + jω(μ0/2π)·ln(r/GMR).
    """
    z, with_itself = earth_term, slice(len(radius))
    z.real += log_ratio
    z.real[with_itself] += np.log(radius / gmr)
    z *= 1j * MU0 * frequency
    z.real[with_itself] += resistance
    return z
