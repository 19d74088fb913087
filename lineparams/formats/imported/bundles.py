"""The bundle that the single wires of a circuit's phases make."""

import cmath
import math
from collections.abc import Sequence
from itertools import combinations
from typing import Any

from lineparams.formats.imported.wires import Wire, centre, length_text
from lineparams.physics.sag import mean_height
from lineparams.reading import units

Shape = list[complex]  # each wire's x + jy from the bundle's centre

# Places are typed to the millimetre or to a hundredth of a foot, so like bundles seldom have quite the same figures.
ROUNDING = 2e-3
_ALIKE_WITHIN = 0.02  # of the spacing


def shape_of(wires: Sequence[Wire]) -> Shape:
    """At the mean heights, from which the matrices come."""
    *points, middle = (complex(wire.x, mean_height(wire.y, wire.sag)) for wire in (*wires, centre(wires)))
    return [point - middle for point in points]


def common_shape(shapes: Sequence[Shape]) -> tuple[Shape, float] | None:
    """Their mean, and the farthest that it moves a wire. None if they are not alike."""
    first = shapes[0]
    if any(len(shape) != len(first) for shape in shapes):
        return None
    alike = [[min(shape, key=lambda other: abs(other - point)) for shape in shapes] for point in first]
    mean = [sum(points) / len(points) for points in alike]
    moved = max(abs(point - middle) for points, middle in zip(alike, mean, strict=True) for point in points)
    spacing = min((abs(one - other) for one, other in combinations(first, 2)), default=math.inf)
    return (mean, moved) if moved <= _ALIKE_WITHIN * spacing else None


def bundle_keys(shape: Shape, unit: str) -> str | dict[str, Any]:
    """In the shortest form that holds it."""
    count, unit = len(shape), "in" if unit in ("ft", "in") else "mm"
    if count == 1:
        return "none"
    # The n-th powers of the corners of a regular n-gon all point the same way.
    radius, turn = sum(map(abs, shape)) / count, cmath.phase(sum(cmath.rect(1, count * cmath.phase(p)) for p in shape))
    spacing = f"{2 * radius * math.sin(math.pi / count) / units.SIZE.units[unit]:.6g} {unit}"

    def fits(angle: float) -> bool:
        corners = (cmath.rect(radius, math.radians(angle + 360 * k / count)) for k in range(count))
        return all(min(abs(corner - point) for point in shape) <= ROUNDING / 2 for corner in corners)

    if fits(90 - 180 / count):
        return f"{count} x {spacing}"
    if fits(angle := round(math.degrees(turn / count), 3) % (360 / count)):
        return {"count": str(count), "spacing": spacing, "angle": f"{angle:.6g} deg"}
    return {"offsets": [{"x": _offset(point.real, unit), "y": _offset(point.imag, unit)} for point in shape]}


def _offset(metres: float, unit: str) -> str:
    size = units.SIZE.units[unit]
    return length_text(round(metres / size, 3) * size, unit)
