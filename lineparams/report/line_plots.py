"""Pictures of a line: its towers, its route and its unbalance."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Patch

from lineparams.errors import InputError
from lineparams.model.input_record import require_model
from lineparams.model.line.layout import Layout
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import CrossSection, Neighbour
from lineparams.reading.names import suggestion
from lineparams.reading.phrases import one_line
from lineparams.report.figures import PHASE_COLOURS, STEEL, draw_limit, legend, new_figure, panels, style
from lineparams.report.neighbour_tables import offset_words
from lineparams.report.plan_tables import position_counts, tower_labels
from lineparams.studies.electrical.cross_sections import mean_heights
from lineparams.studies.electrical.unbalance_profile import unbalance_profile
from lineparams.studies.transposition.plans import Plan, plan_runs, require_plan

_NEIGHBOUR_COLOUR = "#E9E3D5"


def first_uses(line: LineModel) -> dict[str, tuple[str, CrossSection]]:
    """Each tower type, with where it first stands and how it is strung there."""
    firsts: dict[str, tuple[str, CrossSection]] = {}
    for number, section in enumerate(line.sections):
        for half, cross in enumerate(section.cross_sections):
            where = f"at {line.structures[number + half].name}" if line.structures else f"in section {section.name}"
            firsts.setdefault(cross.layout.tower_name, (where, cross))
    return firsts


def plot_tower(line: LineModel, tower: str | None = None) -> Figure:
    """A tower type to scale, as it is strung and extended where it first stands. By default the line's first."""
    require_model(line, LineModel)
    firsts = first_uses(line)
    if not firsts:
        raise InputError("tower: this line has none, since it is given by its sequence values alone")
    name = next(iter(firsts)) if tower is None else tower
    if name not in firsts:
        raise InputError(f"tower: '{name}' is not a tower of this line; {suggestion(name, firsts)}")
    where, cross = firsts[name]
    layout, wires = cross.layout, cross.layout.wires("equivalent")
    bundles = [circuit.bundle for circuit in layout.circuits]
    bundled = [number for number, bundle in enumerate(bundles) if bundle.size > 1 and bundles.index(bundle) == number]
    extended = f", with an extension of {cross.extension:+g} m" * bool(cross.extension)
    figure = new_figure(f"{name}, as {where}{extended}", 7.2, 4.2)
    grid = figure.add_gridspec(max(2, len(bundled)), 2, width_ratios=(4, 1 if bundled else 1e-3))
    axes = figure.add_subplot(grid[:, 0])
    style(axes, "from the axis [m]", "above ground [m]")
    heights = wires.y + cross.extension
    means = mean_heights(cross)
    sides = zip(layout.tower.circuits, layout.for_each_side(layout.phasing, "---"), strict=True)
    empty = [
        own for positions, phasing in sides for own, letter in zip(positions, phasing, strict=False) if letter == "-"
    ]
    empty_x, empty_y = [own.x for own in empty], [own.y + cross.extension for own in empty]
    reach, top = max(*np.abs([*wires.x, *empty_x]).tolist(), 1.0), float(max([*heights, *empty_y]))
    axes.plot([0, 0], [0, top], color=STEEL, linewidth=3, solid_capstyle="butt")
    axes.hlines([*heights, *empty_y], 0, [*wires.x, *empty_x], color=STEEL, linewidth=1.2)
    if empty:
        axes.plot(
            empty_x, empty_y, "x", color="#888888", markersize=5, label="not strung" + " by us" * bool(line.neighbours)
        )
    for label, x, y, mean in zip(wires.labels, wires.x, heights, means, strict=True):
        colour = PHASE_COLOURS["E" if label[0] == "E" else label[-1]]
        axes.plot([x, x], [y, mean], color=colour, linestyle=":", linewidth=1)
        axes.plot(x, mean, "o", color=colour, markerfacecolor="white", markersize=5)
        axes.plot(x, y, "o", color=colour, markersize=6)
        axes.annotate(
            label, (x, y), (0, 5), textcoords="offset points", ha="center", fontsize=8, color=colour, weight="bold"
        )
        # Of the wires at one mean height on one side, only the outermost has room for the figure.
        if not ((np.abs(means - mean) < 0.05) & ((wires.x >= 0) == (x >= 0)) & (np.abs(wires.x) > abs(x))).any():
            shift, side = ((5, -2.5), "left") if x >= 0 else ((-5, -2.5), "right")
            axes.annotate(f"{mean:.1f}", (x, mean), shift, textcoords="offset points", ha=side, fontsize=7)
    for face, words in (("#444444", "at the tower"), ("white", "mean height [m]")):
        axes.plot([], [], "o", color="#444444", markerfacecolor=face, markersize=5, label=words)
    half_width = max(reach + 0.15 * top, 1.2 * reach, 0.5 * top)
    axes.set(xlim=(-half_width, half_width), ylim=(0, 1.1 * top), aspect="equal")
    legend(axes)
    for row, circuit in enumerate(bundled):
        _draw_bundle(figure.add_subplot(grid[row, 1]), layout, circuit)
    return figure


def _draw_bundle(axes: Axes, layout: Layout, number: int) -> None:
    circuit = layout.circuits[number]
    offsets = np.array(circuit.bundle.wire_offsets())
    radius = max(conductor.radius for _, conductor in circuit.conductors)
    for x, y in offsets:
        axes.add_patch(Circle((x, y), radius, color="#444444"))
    axes.fill(*offsets.T, fill=False, edgecolor=STEEL, linewidth=0.8, zorder=0)
    size = 1.3 * float(np.abs(offsets).max()) + radius
    axes.set(xlim=(-size, size), ylim=(-size, size), aspect="equal", xticks=[], yticks=[])
    sharing = ", ".join(str(k) for k, other in enumerate(layout.circuits, 1) if other.bundle == circuit.bundle)
    shape = f"{circuit.bundle.size} wires" if circuit.bundle.offsets else circuit.bundle
    axes.set_title(f"Bundle, circuit {sharing}\n{shape}", fontsize=8)
    axes.spines[:].set_color(STEEL)


def plot_route(line: LineModel, plan: Plan | None = None) -> Figure:
    """The phase at each position along the line: as it is or with a plan; and its neighbours' stretches."""
    require_model(line, LineModel)
    if plan is not None:
        require_plan(plan)
    runs, length = plan_runs(line, plan), line.length / 1e3
    sizes = position_counts(line, runs)
    slots = [(circuit, position) for circuit, size in enumerate(sizes) for position in range(size)]
    figure = new_figure("", 7.2, 0.9 + 0.24 * len(slots) + 0.36 * len(line.neighbours))
    axes = figure.add_subplot()
    style(axes, "from the sending end [km]", "")
    heights = [-(row + 0.5 * circuit) for row, (circuit, _) in enumerate(slots)]
    for height, (circuit, position) in zip(heights, slots, strict=True):
        letters = [run.phasing[circuit].ljust(3, "-")[position] if run.phasing else "" for run in runs]
        spans = [(run.start / 1e3, (run.end - run.start) / 1e3) for run in runs]
        colours = [PHASE_COLOURS.get(letter, STEEL) for letter in letters]
        axes.broken_barh(
            spans, (height - 0.4, 0.8), facecolors=colours, edgecolor="white", linewidth=0.6 * (len(runs) < 60)
        )
        for (start, width), letter in zip(spans, letters, strict=True):
            if width > 0.02 * length:
                axes.text(
                    start + width / 2,
                    height,
                    letter,
                    color="white",
                    ha="center",
                    va="center",
                    fontsize=8,
                    weight="bold",
                )
    if line.known_sections:
        handle = Patch(color=STEEL, label="sequence values, such as a cable")
        figure.legend(handles=[handle], loc="outside lower right", fontsize=8, frameon=False)
    for km, label in zip(plan.positions_km, tower_labels(plan), strict=True) if plan else ():
        axes.axvline(km, color="black", linewidth=1.2)
        axes.annotate(
            one_line(label)[:30],
            (km, 1),
            (0, 2),
            xycoords=("data", "axes fraction"),
            textcoords="offset points",
            ha="center",
            fontsize=8,
            parse_math=False,
        )
    labels = [f"circuit {circuit + 1}, position {position + 1}" for circuit, position in slots]
    for neighbour in line.neighbours:
        heights.append(heights[-1] - 1.5)
        labels.append(one_line(neighbour.name)[:24])
        _draw_stretches(axes, neighbour, heights[-1], line.length)
    axes.set_yticks(heights, labels, parse_math=False)
    axes.set_xlim(0, length)
    axes.grid(False)
    return figure


def _draw_stretches(axes: Axes, neighbour: Neighbour, height: float, length: float) -> None:
    spans = [(own.start / 1e3, (own.end - own.start) / 1e3) for own in neighbour.stretches]
    axes.broken_barh(spans, (height - 0.6, 1.2), facecolors=_NEIGHBOUR_COLOUR, edgecolor="#8A8370", linewidth=0.6)
    for own, (start, width) in zip(neighbour.stretches, spans, strict=True):
        phasing, letters_that_fit = " ".join(own.phasing), 105 * (own.end - own.start) / length
        text = next(
            (
                text
                for text in (f"{phasing}, {offset_words(own)}", f"{phasing}\n{offset_words(own)}", phasing)
                if len(text.rpartition("\n")[2]) < letters_that_fit
            ),
            "",
        )
        axes.text(
            start + width / 2,
            height,
            text,
            ha="center",
            va="center",
            fontsize=6 if "\n" in text else 7,
            linespacing=0.9,
        )


def plot_unbalance(line: LineModel) -> Figure:
    """The worst circuit's 3·I0/I1 along the line in the three cases and in service, against the limit."""
    require_model(line, LineModel)
    profile = unbalance_profile(line)
    figure, (axes,) = panels("", ["3·I0/I1 [%]"], "from the sending end [km]")
    for case, percents in profile.residual_percent.items():
        decides = case == profile.deciding
        axes.plot(
            profile.distances_km, percents, label=case + " (decides)" * decides, linewidth=2.4 if decides else 1.2
        )
    label, width = ("worst state (decides)", 2.4) if profile.deciding is None else ("worst state", 1.2)
    axes.plot(profile.distances_km, profile.in_service_percent, label=label, linewidth=width, color="black", zorder=1.9)
    draw_limit(axes, profile.limit_percent, f"limit {profile.limit_percent:g} %")
    axes.set(xlim=(0, profile.distances_km[-1]), ylim=(0, 1.08 * axes.get_ylim()[1]))
    legend(axes, columns=5)
    return figure
