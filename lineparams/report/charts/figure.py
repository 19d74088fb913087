"""A chart as a Matplotlib figure, with axes that a caller can go on drawing in."""

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from lineparams.report.charts import frames
from lineparams.report.charts.chart import GRID, WHITE, Chart, Curve, Mark
from lineparams.report.charts.frames import AXIS_SIZE, EDGE, TICK_SIZE, WIDTH, Frame
from lineparams.report.charts.placing import placed_labels

_POINTS_AN_INCH = 72


def chart_figure(chart: Chart) -> Figure:
    sheet = frames.lay_out(chart)
    figure = Figure(figsize=(WIDTH / _POINTS_AN_INCH, sheet.height / _POINTS_AN_INCH))
    figure.set_layout_engine("none")
    if sheet.title:
        figure.suptitle("\n".join(sheet.title), y=1 - EDGE / sheet.height, fontsize=frames.TITLE_SIZE, parse_math=False)
    if sheet.note:
        corner = (EDGE / WIDTH, EDGE / sheet.height)
        figure.text(*corner, "\n".join(sheet.note), fontsize=frames.NOTE_SIZE, va="bottom", parse_math=False)
    for frame in sheet.frames:
        corner, size = (frame.left, sheet.height - frame.bottom), (frame.width, frame.height)
        axes = figure.add_axes(tuple(np.divide([*corner, *size], [WIDTH, sheet.height] * 2)))
        handles = [_draw(axes, mark) for mark in frame.panel.marks]
        _set_axes(axes, frame)
        _add_labels(axes, frame)
        _add_legend(
            axes, frame, [handle for handle, mark in zip(handles, frame.panel.marks, strict=True) if mark.label]
        )
    return figure


def style_axes(axes: Axes, x_label: str, y_label: str, grid: bool = True) -> None:
    axes.set_xlabel(x_label, fontsize=AXIS_SIZE, parse_math=False)
    axes.set_ylabel(y_label, fontsize=AXIS_SIZE, parse_math=False)
    axes.tick_params(labelsize=TICK_SIZE)
    if grid:
        axes.grid(color=GRID, linewidth=0.6)
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)


def _draw(axes: Axes, mark: Mark) -> Artist:
    """Each over those before it."""
    if isinstance(mark, Curve):
        return axes.plot(
            mark.x,
            mark.y,
            color=mark.colour,
            label=mark.label,
            linewidth=mark.width,
            linestyle=mark.dashes if mark.width else "",
            solid_capstyle="butt",
            marker=mark.marker,
            markersize=mark.marker_size,
            markerfacecolor=WHITE if mark.hollow else mark.colour,
            zorder=2,
        )[0]
    path = Path.make_compound_path(*(Path(np.vstack([ring, ring[:1]]), closed=True) for ring in mark.rings))
    patch = PathPatch(path, facecolor=mark.colour or "none", edgecolor=mark.edge or "none", linewidth=0.6, zorder=2)
    return axes.add_artist(patch)


def _set_axes(axes: Axes, frame: Frame) -> None:
    panel = frame.panel
    style_axes(axes, "\n".join(frame.x_label), panel.y.label, panel.grid)
    axes.set_title(panel.title, fontsize=TICK_SIZE, pad=3, parse_math=False)
    axes.set(xscale="log" if panel.x.log else "linear", yscale="log" if panel.y.log else "linear")
    for drawn, axis, ticks, steps, spine in (
        (axes.xaxis, panel.x, frame.x_ticks, frame.width / frames.ACROSS_STEP, "bottom"),
        (axes.yaxis, panel.y, frame.y_ticks, frame.height / frames.UP_STEP, "left"),
    ):
        if axis.ticks is None and not axis.log:
            drawn.set_major_locator(MaxNLocator(max(2, int(steps)), steps=[1, 2, 5, 10]))
            drawn.set_major_formatter(lambda value, _: f"{round(value, 12):z.8g}".replace("-", "−", int(value < 0)))
        else:
            drawn.set_ticks(list(ticks), list(ticks.values()), parse_math=False)
            drawn.set_ticks([], minor=True)
        axes.spines[spine].set_visible(bool(ticks))
    axes.set(xlim=(panel.x.low, panel.x.high), ylim=(panel.y.low, panel.y.high), aspect=1 if panel.to_scale else "auto")


def _add_labels(axes: Axes, frame: Frame) -> None:
    for label, right, down, leader in placed_labels(frame):
        point = (label.x, label.y)
        if leader:
            line = {"arrowstyle": "-", "color": label.colour, "linewidth": 0.4, "shrinkA": 0, "shrinkB": 0}
            axes.annotate("", point, (leader[0], -leader[1]), textcoords="offset points", arrowprops=line)
        axes.annotate(
            label.text,
            point,
            (right, -down),
            textcoords="offset points",
            ha="center",
            va="center",
            fontsize=label.size,
            color=label.colour,
            weight="bold" if label.bold else "normal",
            parse_math=False,
        )


def _add_legend(axes: Axes, frame: Frame, handles: list[Artist]) -> None:
    if handles:
        legend = axes.legend(
            handles,
            [mark.label for column in frame.legend for mark in column],
            loc="lower left",
            bbox_to_anchor=(0, 1),
            ncols=len(frame.legend),
            fontsize=TICK_SIZE,
            frameon=False,
            borderpad=0,
            columnspacing=frames.LEGEND_GAP / TICK_SIZE,
        )
        for text in legend.get_texts():
            text.set_parse_math(False)
