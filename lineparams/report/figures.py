"""The look of the plots, and their way into files. No pyplot, so no window opens and no global state is kept."""

import io
import os
import re
import warnings
from collections.abc import Sequence
from functools import cache

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from lineparams.formats.output import suffix_of
from lineparams.reading.phrases import one_line
from lineparams.report.charts.chart import COLOURS, LIMIT_COLOUR
from lineparams.report.charts.figure import style_axes

_NO_GLYPH = "Glyph .* missing"


def new_figure(title: str, width: float, height: float) -> Figure:
    """`title` may be a user's text."""
    figure = Figure(figsize=(width, height), layout="constrained")
    if title:
        shown = one_line(title)
        figure.suptitle(
            shown if len(shown) < 12 * width else shown[: int(12 * width)] + "…", parse_math=False, fontsize=11
        )
    return figure


def panels(title: str, labels: Sequence[str], x_label: str, columns: int = 1) -> tuple[Figure, list[Axes]]:
    """One panel for each label of a vertical axis, all with one horizontal axis."""
    rows = -(-len(labels) // columns)
    figure, made = new_figure(title, 7.2 if columns == 1 else 9.0, 0.9 + 2.3 * rows), list[Axes]()
    for number, label in enumerate(labels):
        axes = figure.add_subplot(rows, columns, number + 1, sharex=made[0] if made else None)
        style(axes, x_label if number >= len(labels) - columns else "", label)
        made.append(axes)
    return figure, made


def style(axes: Axes, x_label: str, y_label: str) -> None:
    style_axes(axes, x_label, y_label)
    axes.set_prop_cycle(color=COLOURS)


def draw_limit(axes: Axes, value: float, label: str, linestyle: str = "--") -> None:
    axes.axhline(value, color=LIMIT_COLOUR, linestyle=linestyle, linewidth=1, label=label)


def legend(axes: Axes, columns: int = 4) -> None:
    """Above the panel, where it hides no curve. A label may be a user's text."""
    box = axes.legend(
        loc="lower left", bbox_to_anchor=(0, 1), ncols=columns, fontsize=8, frameon=False, borderaxespad=0.1
    )
    for text in box.get_texts():
        text.set_parse_math(False)


def image_bytes(figure: Figure, path: str | os.PathLike[str]) -> bytes:
    """SVG or PNG, as the path's ending says. The same figure always gives the same bytes."""
    kind, data = suffix_of(path, ".svg", ".png")[1:], io.BytesIO()
    metadata = dict.fromkeys(("Date", "Creator", "Format", "Type")) if kind == "svg" else None
    look = matplotlib.rc_context({"svg.fonttype": "none", "svg.hashsalt": "lineparams"})
    with look, warnings.catch_warnings(record=True) as caught:
        warnings.filterwarnings("always", _NO_GLYPH)
        figure.savefig(data, format=kind, dpi=150, metadata=metadata)
    others = [warning for warning in caught if not re.match(_NO_GLYPH, str(warning.message))]
    for warning in others:
        warnings.warn(warning.message, stacklevel=2)
    if kind == "png" and len(others) < len(caught):  # the text of an SVG is drawn with the viewer's fonts
        _warn_once("the font of PNG plots lacks some letters of a name; save them as SVG")
    return data.getvalue()


@cache
def _warn_once(message: str) -> None:
    warnings.warn(message, stacklevel=1)
