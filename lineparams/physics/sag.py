"""The sag of a level span, and the height at which a sagging wire counts."""

import math

from lineparams.physics.arrays import Floats


def mean_height(height_at_tower: Floats, sag: Floats) -> Floats:
    """h − ⅔·sag, the mean height of a parabola (Dommel, EMTP Theory Book)."""
    return height_at_tower - 2 / 3 * sag


def catenary_sag(span: float, catenary: float) -> float:
    """c·(cosh(span/2c) − 1) of a level span, in a form that keeps its digits when c is large."""
    return 2 * catenary * math.sinh(span / (4 * catenary)) ** 2
