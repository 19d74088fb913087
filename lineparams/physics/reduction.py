"""From wires to phases: exact bundling and Kron reduction.

Matrices here are (n, n, batch): with the batch last, one numpy call does a step of the elimination for every tower.
Their real and imaginary parts are positive definite, so no pivoting is needed.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from lineparams.physics.arrays import Floats, Indices


def elimination_order(phase: Indices, segmented: NDArray[np.bool_]) -> Indices:
    """One wire of each phase; then the bundles' other wires, the continuous earth wires and the segmented ones."""
    leading = np.array([np.argmax(phase == row) for row in range(phase.max() + 1)])
    rank = np.where(phase >= 0, 1, 2 + segmented)
    rank[leading] = 0
    return np.lexsort((phase, rank))


def reduce_to_phases(matrix: NDArray[Any], phase: Indices) -> NDArray[Any]:
    """(SᵀM⁻¹S)⁻¹ for wires in `elimination_order`. Overwrites `matrix`."""
    rows = phase.tolist()
    count = max(rows) + 1
    # Measured from its bundle's first wire, each other wire has no voltage, just like an earth wire.
    if leaders := [row for row in rows[count:] if row >= 0]:
        followers = slice(count, count + len(leaders))
        matrix[followers] -= matrix[leaders]
        matrix[:, followers] -= matrix[:, leaders]
    for k in range(len(matrix) - 1, count - 1, -1):
        row, rest = matrix[k, :k], matrix[:k, :k]
        rest -= row[:, None] * (row * (1 / matrix[k, k]))
    return _symmetric(matrix[:count, :count])


def invert(matrix: Floats) -> Floats:
    """The inverse of symmetric matrices, by Gauss-Jordan sweeps. Overwrites `matrix`."""
    for k in range(len(matrix)):
        pivot = 1 / matrix[k, k]
        factor = matrix[k] * pivot
        matrix -= matrix[k, :, None] * factor
        matrix[k] = matrix[:, k] = factor
        matrix[k, k] = -pivot
    return -_symmetric(matrix)


def _symmetric(matrix: NDArray[Any]) -> NDArray[Any]:
    """Rid of rounding differences between the two triangles."""
    return np.asarray(0.5 * (matrix + matrix.swapaxes(0, 1)))
