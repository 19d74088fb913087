"""The skin factor of an isolated rectangular bar, from parallel filaments that share one voltage."""

import math

import numpy as np

from lineparams.physics.arrays import Floats
from lineparams.physics.constants import MU0


def skin_factor(width: float, height: float, resistivity: float, frequency: float) -> float:
    """R_ac/R_dc. One quarter of the bar is solved, with the other three as its mirror images."""
    depth = math.sqrt(resistivity / (math.pi * frequency * MU0))
    (x, dx), (y, dy) = _cells(width / 2, depth), _cells(height / 2, depth)
    x, dx = np.repeat(x, len(y)), np.repeat(dx, len(y))
    y, dy = np.resize(y, len(x)), np.resize(dy, len(x))
    log_distances = sum(
        _mean_log_distance(x[:, None] - mirror_x * x, y[:, None] - mirror_y * y, dx, dy)
        for mirror_x in (1, -1)
        for mirror_y in (1, -1)
    )
    impedance = np.diag(resistivity / (dx * dy)) - 1j * frequency * MU0 * log_distances
    quarter = 1 / np.linalg.solve(impedance, np.ones(len(x))).sum()
    return float(quarter.real / 4 * width * height / resistivity)


def _cells(half: float, depth: float) -> tuple[Floats, Floats]:
    """Centres and sizes from the middle outward, finest at the edge, where the current crowds."""
    sizes = [min(depth / 8, half / 6)]
    while sum(sizes) < half:
        sizes.append(sizes[-1] * 1.2)
    size = np.array(sizes[::-1]) * half / sum(sizes)
    return np.cumsum(size) - size / 2, size


def _mean_log_distance(across: Floats, above: Floats, dx: Floats, dy: Floats) -> Floats:
    """Between each two rectangles. The exact formula cancels badly for distant ones, where an expansion is as good."""
    across_spread, above_spread = ((size[:, None] ** 2 + size**2) / 12 for size in (dx, dy))
    squared = across**2 + above**2
    near = np.nonzero(squared < 100 * (across_spread + above_spread))
    squared[near] = 1
    result = 0.5 * np.log(squared) + 0.5 * (across_spread - above_spread) * (above**2 - across**2) / squared**2
    one, other = near
    corners = [(1, 1, 1), (-1, -1, 1), (1, -1, -1), (-1, 1, -1)]
    total = sum(
        sign_x
        * sign_y
        * _fourfold_integral(
            across[near] + (a * dx[one] + b * dx[other]) / 2, above[near] + (c * dy[one] + d * dy[other]) / 2
        )
        for a, b, sign_x in corners
        for c, d, sign_y in corners
    )
    result[near] = total / (dx * dy)[one] / (dx * dy)[other] - 25 / 12
    return np.asarray(result)


def _fourfold_integral(x: Floats, y: Floats) -> Floats:
    """Of ln r, twice over x and twice over y, less a polynomial that adds up to the constant 25/12."""
    x, y = np.abs(x), np.abs(y)
    logarithm = (6 * x**2 * y**2 - x**4 - y**4) * np.log(x * x + y * y + 1e-300) / 48
    return np.asarray(logarithm + x * y * (x * x * np.arctan2(y, x) + y * y * np.arctan2(x, y)) / 6)
