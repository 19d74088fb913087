"""The cross-section of a corridor: our wires and the neighbours'."""

from bisect import bisect_right
from itertools import accumulate

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from lineparams.errors import InputError
from lineparams.model.input_record import require_model
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import Beside, CrossSection, Piece
from lineparams.reading import units
from lineparams.reading.phrases import one_line
from lineparams.reading.value_types import Quantity, read_option
from lineparams.report.figures import COLOURS, PHASE_COLOURS, STEEL, legend, new_figure, style
from lineparams.studies.electrical.cross_sections import mean_heights

_MARKERS = "sD^vP<>Xph"  # of the neighbours' wires; ours are round


def corridor_places(line: LineModel) -> list[float]:
    """For each arrangement of neighbours, by their wires and their side, the km at which they come closest to ours."""
    best: dict[object, tuple[float, float, float]] = {}
    for piece, end in zip(line.pieces, accumulate(piece.length for piece in line.pieces), strict=True):
        if piece.beside:
            arrangement = tuple((own.name, own.cross.layout, own.offset > 0) for own in piece.beside)
            place = (sum(abs(own.offset) for own in piece.beside), -round(piece.length), (end - piece.length / 2) / 1e3)
            best[arrangement] = min(place, best.get(arrangement, place))
    return sorted(km for _, _, km in best.values())


def plot_corridor(line: LineModel, at_km: float | None = None) -> Figure:
    """All wires at a distance from the sending end. By default where the first neighbour is closest."""
    require_model(line, LineModel)
    if at_km is None and not line.neighbours:
        raise InputError("line: has no neighbours, so no corridor; draw its tower with plot_tower")
    km = corridor_places(line)[0] if at_km is None else at_km
    distance = read_option("at_km", Quantity(units.DISTANCE, 0, line.length * (1 + 1e-12)), f"{km} km")
    piece, past_its_middle = _piece_at(line, distance)
    where = f"{distance / 1e3:.4g} km, in {line.section_noun} {line.sections[piece.section].name}"
    if not isinstance(piece.part, CrossSection):
        raise InputError(f"at_km: at {where}, the line has sequence values and no wires; give another distance")
    lines = [Beside("this line", -1, piece.part, 0.0, 0.0)]
    lines += [own._replace(offset=own.offset + own.drift * past_its_middle) for own in piece.beside]
    x = np.concatenate([own.offset + np.append(own.cross.layout.wires().x, 0) for own in lines])
    top = 1.15 * max(float(own.cross.layout.wires().y.max()) + own.cross.extension for own in lines)
    left, right = x.min() - (margin := max(0.06 * np.ptp(x), 0.3 * top)), x.max() + margin
    is_to_scale = right - left < 5 * top
    height = 1.4 + (min(3.0, 6.4 * top / (right - left)) if is_to_scale else 2.2)
    figure = new_figure(f"The corridor at {where}", 7.2, height)
    axes = figure.add_subplot()
    style(axes, "from our axis [m]" + ", drawn narrower than the heights" * (not is_to_scale), "above ground [m]")
    names = [own.name for own in line.neighbours]
    for own in lines:
        marker = "o" if own is lines[0] else _MARKERS[names.index(own.name) % len(_MARKERS)]
        _draw_line(axes, own, marker, with_labels=is_to_scale)
        where = "" if own is lines[0] else f", at {own.offset:+.4g} m" if own.offset else ", on our towers"
        axes.plot([], [], marker, color="#444444", markersize=5, label=f" {one_line(own.name)[:30]}{where}")
    for letter, colour in zip("ABC", COLOURS, strict=False) if not is_to_scale else ():
        axes.plot([], [], color=colour, linewidth=4, label=letter)
    axes.set(xlim=(left, right), ylim=(0, top), aspect="equal" if is_to_scale else "auto")
    legend(axes)
    return figure


def _piece_at(line: LineModel, distance: float) -> tuple[Piece, float]:
    """With how far along it that is, from -1 at its start to 1 at its end."""
    starts = [0.0, *accumulate(piece.length for piece in line.pieces[:-1])]
    piece = line.pieces[number := bisect_right(starts, distance) - 1]
    return piece, 2 * (distance - starts[number]) / piece.length - 1


def _draw_line(axes: Axes, own: Beside, marker: str, with_labels: bool) -> None:
    wires = own.cross.layout.wires("equivalent")
    across, heights = own.offset + wires.x, wires.y + own.cross.extension
    axes.plot([own.offset] * 2, [0, heights.max()], color=STEEL, linewidth=3, solid_capstyle="butt", zorder=1)
    axes.hlines(heights, own.offset, across, color=STEEL, linewidth=1.2, zorder=1)
    for label, x, y, mean in zip(wires.labels, across, heights, mean_heights(own.cross), strict=True):
        colour = PHASE_COLOURS["E" if label[0] == "E" else label[-1]]
        axes.plot([x, x], [y, mean], color=colour, linestyle=":", linewidth=1)
        axes.plot(x, y, marker, color=colour, markersize=5 if with_labels else 3.5)
        if with_labels:
            axes.annotate(label, (x, y), (0, 4), textcoords="offset points", ha="center", fontsize=7, color=colour)
