"""A bundle of n like wires as one wire, by its geometric mean distances (Dommel, EMTP Theory Book)."""

import math
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from lineparams.physics.arrays import Floats


def log_spread(offsets: Sequence[tuple[float, float]]) -> float:
    """(1/n²)·Σ ln dᵢₖ over all i ≠ k: what the distances between the wires add to the logarithm of the radius."""
    return 2 * sum(math.log(math.dist(*pair)) for pair in combinations(offsets, 2)) / len(offsets) ** 2


def equivalent_radius(wire_radius: Floats, wire_count: Floats, spread: Floats) -> Floats:
    """(rⁿ·Π dᵢₖ)^(1/n²), with `spread` from `log_spread`. From the wires' GMR it gives the bundle's."""
    r, n = wire_radius, wire_count
    return r ** (1 / n) * np.exp(spread)
