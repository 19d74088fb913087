"""A tower type to scale, with its wires and bundles."""

from collections.abc import Sequence

import numpy as np

from lineparams.errors import InputError
from lineparams.model.line.layout import Layout
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import CrossSection
from lineparams.physics.arrays import Floats
from lineparams.reading.names import suggestion
from lineparams.report.charts.chart import (
    PHASE_COLOURS,
    STEEL,
    Area,
    Axis,
    Chart,
    Curve,
    Label,
    Mark,
    Obstacle,
    Panel,
    points,
    strokes,
)
from lineparams.report.tower_families import first_uses
from lineparams.report.unit_systems import UnitSystem
from lineparams.studies.prepared.cross_sections import mean_heights

_GREY = PHASE_COLOURS["E"]
_CIRCLE = np.exp(2j * np.pi * np.arange(24) / 24)


def wire_colour(label: str) -> str:
    return PHASE_COLOURS["E" if label[0] == "E" else label[-1]]


def wire_places(cross: CrossSection, offset: float, scale: float) -> tuple[Sequence[str], Floats, Floats]:
    """Each bundle and earth wire at its tower: its label, x and y. `scale` is of a metre."""
    wires = cross.layout.wires("equivalent")
    return wires.labels, scale * (offset + wires.x), scale * (wires.y + cross.extension)


def hung_wires(cross: CrossSection, offset: float, scale: float, marker: str, size: float) -> list[Mark]:
    """The mast and arms, and each wire at its tower, dotted down to its mean height."""
    axis, (names, across, heights) = scale * offset, wire_places(cross, offset, scale)
    marks: list[Mark] = [
        strokes(axis, 0, axis, heights.max(), STEEL, 3),
        strokes(axis, heights, across, heights, STEEL),
    ]
    for label, x, y, mean in zip(names, across, heights, scale * mean_heights(cross), strict=True):
        colour = wire_colour(label)
        marks += [Curve([x, x], [y, mean], colour, width=1, dashes=":"), points(x, y, colour, marker, size)]
    return marks


def steelwork(cross: CrossSection, offset: float, scale: float) -> list[Obstacle]:
    """The mast and the arms of `hung_wires`."""
    axis, (_, across, heights) = scale * offset, wire_places(cross, offset, scale)
    arms = [(min(axis, x), max(axis, x), y, y) for x, y in zip(across, heights, strict=True)]
    return [(axis, axis, 0, heights.max()), *arms]


def tower_chart(line: LineModel, tower: str | None, units: UnitSystem) -> Chart:
    firsts = first_uses(line)
    if not firsts:
        raise InputError("tower: this line has none, since it is given by its sequence values alone")
    name = next(iter(firsts)) if tower is None else tower
    if name not in firsts:
        raise InputError(f"tower: '{name}' is not a tower of this line; {suggestion(name, firsts)}")
    (where, cross), m = firsts[name], units["m"]
    layout, means = cross.layout, m.of(mean_heights(cross))
    names, across, heights = wire_places(cross, 0, m.scale)
    sides = zip(layout.tower.circuits, layout.for_each_side(layout.phasing, "---"), strict=True)
    empty = [
        place for places, phasing in sides for place, letter in zip(places, phasing, strict=False) if letter == "-"
    ]
    empty_x, empty_y = [m.of(place.x) for place in empty], [m.of(place.y + cross.extension) for place in empty]
    reach, top = max(*np.abs([*across, *empty_x]).tolist(), m.of(1.0)), float(max([*heights, *empty_y]))
    marks: list[Mark] = [strokes(0, 0, 0, top, STEEL, 3), strokes(0, empty_y, empty_x, empty_y, STEEL)]
    marks += hung_wires(cross, 0, m.scale, "o", 5.5)
    labels, figures = [], []
    for label, x, y, mean in zip(names, across, heights, means, strict=True):
        colour, outward = wire_colour(label), "e w" if x >= 0 else "w e"
        if mean < y:
            marks.append(points(x, mean, colour)._replace(hollow=True))
        labels.append(Label(x, y, label, f"n {outward} ne nw s", colour=colour, bold=True))
        # Of the wires at one mean height on one side, the outermost has the figure.
        if not ((np.abs(means - mean) < 0.05) & ((across >= 0) == (x >= 0)) & (np.abs(across) > abs(x))).any():
            figures.append(Label(x, mean, f"{mean:.1f}", f"{outward} s", size=7, may_stray=False))
    marks.append(points([], [], _GREY, label="at the tower"))
    marks.append(points([], [], _GREY, label=f"mean height [{m.name}]")._replace(hollow=True))
    not_strung = "not strung by us" if line.neighbours else "not strung"
    marks.append(points(empty_x, empty_y, "#888888", "x", label=not_strung if empty else ""))
    half_width = max(reach + 0.15 * top, 1.2 * reach, 0.7 * top)
    bundles = [circuit.bundle for circuit in layout.circuits]
    bundled = [number for number, bundle in enumerate(bundles) if bundle.size > 1 and bundles.index(bundle) == number]
    panel = Panel(
        Axis(f"from the axis [{m.name}]", -half_width, half_width),
        Axis(f"above ground [{m.name}]", 0, max(1.1 * top, top + 0.1 * half_width)),
        200,
        marks,
        labels + figures,
        to_scale=True,
        beside=[_bundle_panel(layout, number, units) for number in bundled],
        obstacles=steelwork(cross, 0, m.scale),
    )
    extended = f", with an extension of {m.text(cross.extension, '+.4g')}" if cross.extension else ""
    return Chart(f"{name}, as {where}{extended}", [panel])


def _bundle_panel(layout: Layout, number: int, units: UnitSystem) -> Panel:
    circuit = layout.circuits[number]
    offsets = np.array(circuit.bundle.wire_offsets())
    radius = max(conductor.radius for _, conductor in circuit.conductors)
    wires = [centre + radius * np.column_stack([_CIRCLE.real, _CIRCLE.imag]) for centre in offsets]
    size = 1.15 * float(np.abs(offsets).max()) + radius
    sharing = [str(k) for k, other in enumerate(layout.circuits, 1) if other.bundle == circuit.bundle]
    shape = f"{circuit.bundle.size} wires" if circuit.bundle.offsets else units.converted(str(circuit.bundle))
    more = "…" if len(sharing) > 4 else ""
    title = f"Circuit {', '.join(sharing[:4])}{more}\n{shape}"
    axis = Axis("", -size, size, ticks={})
    marks = [Area([offsets], "", edge=STEEL), Area(wires, _GREY)]
    return Panel(axis, axis, 70, marks, to_scale=True, grid=False, title=title, width=100)
