"""A chart as SVG for the page. Loading Matplotlib alone would take longer than all the rest of a small report."""

import math
from collections.abc import Iterator, Sequence
from html import escape

import numpy as np

from lineparams.physics.arrays import Floats
from lineparams.report.charts import frames
from lineparams.report.charts.chart import GRID, INK, WHITE, Area, Chart, Curve, Mark, box
from lineparams.report.charts.frames import AXIS_SIZE, EDGE, TICK, TICK_GAP, TICK_SIZE, WIDTH, Frame
from lineparams.report.charts.lettering import LINE
from lineparams.report.charts.placing import placed_labels

_DASHES = {"--": (3.7, 1.6), ":": (1, 1.65), "-.": (6.4, 1.6, 1, 1.6)}  # in line widths
_POLYGONS = {"s": (4, 45), "D": (4, 0), "^": (3, 90), "v": (3, -90), "<": (3, 180), ">": (3, 0), "p": (5, 90)}
_BASELINE = 0.35  # below the middle of a line, in font sizes


def chart_svg(chart: Chart, name: str) -> str:
    """`name` starts its ids, since several charts share a page."""
    sheet = frames.lay_out(chart)
    parts = list(_lines(WIDTH / 2, EDGE, sheet.title, frames.TITLE_SIZE))
    for number, frame in enumerate(sheet.frames):
        parts += [*_axes(frame), *_contents(frame, f"{name}-{number}"), *_legend(frame)]
    foot = sheet.height - EDGE - LINE * frames.NOTE_SIZE * len(sheet.note)
    parts += _lines(EDGE, foot, sheet.note, frames.NOTE_SIZE, "start")
    look = f'font-family="DejaVu Sans, Arial, sans-serif" fill="{INK}" stroke-linejoin="round"'
    return f'<svg viewBox="0 0 {WIDTH} {sheet.height:.1f}" {look}>{"".join(parts)}</svg>'


def _text(x: float, middle: float, text: str, size: float, anchor: str = "middle", more: str = "") -> str:
    place = f'x="{x:.1f}" y="{middle + _BASELINE * size:.1f}"'
    return f'<text {place} font-size="{size:g}" text-anchor="{anchor}"{more}>{escape(text, quote=False)}</text>'


def _lines(x: float, top: float, lines: Sequence[str], size: float, anchor: str = "middle") -> Iterator[str]:
    return (_text(x, top + LINE * size * (row + 0.5), line, size, anchor) for row, line in enumerate(lines))


def _path(x: Floats, y: Floats) -> str:
    steps, command = [], "M"
    for across, down in zip(x.tolist(), y.tolist(), strict=True):
        is_gap = math.isnan(across + down)
        steps.append("" if is_gap else f"{command}{across:.1f},{down:.1f}")
        command = "M" if is_gap else " "
    return "".join(steps)


def _stroke(path: str, colour: str, width: float, dashes: str = "-") -> str:
    pattern = " ".join(f"{width * length:.3g}" for length in _DASHES.get(dashes, ())) or "none"
    return f'<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width:g}" stroke-dasharray="{pattern}"/>'


def _marker(sign: str, radius: float) -> str:
    """Relative to its point."""
    if sign == "x":
        return f"m{-radius},{-radius}l{2 * radius},{2 * radius}m0,{-2 * radius}l{-2 * radius},{2 * radius}"
    if sign not in _POLYGONS:
        return f"m{-radius},0" + "".join(f"a{radius},{radius} 0 0 0 {2 * way * radius},0" for way in (1, -1))
    count, turn = _POLYGONS[sign]
    corners = 1.25 * radius * np.exp(-1j * np.radians(turn + 360 * np.arange(count) / count))
    return "m" + " ".join(f"{step.real:.1f},{step.imag:.1f}" for step in np.diff(corners, prepend=0)) + "z"


def _curve(curve: Curve, x: Floats, y: Floats, marked: slice = slice(None)) -> Iterator[str]:
    if curve.width and x.size:
        yield _stroke(_path(x, y), curve.colour, curve.width, curve.dashes)
    if curve.marker and x.size:
        shape = _marker(curve.marker, curve.marker_size / 2)
        places = [place for place in zip(x[marked], y[marked], strict=True) if not math.isnan(sum(place))]
        path = "".join(f"M{across:.1f},{down:.1f}{shape}" for across, down in places)
        yield f'<path d="{path}" fill="{WHITE if curve.hollow else curve.colour}" stroke="{curve.colour}"/>'


def _area(area: Area, path: str) -> str:
    return f'<path d="{path}" fill="{area.colour or "none"}" stroke="{area.edge or "none"}" stroke-width="0.6"/>'


def _axes(frame: Frame) -> Iterator[str]:
    left, top, bottom, right = frame.left, frame.top, frame.bottom, frame.left + frame.width
    xs, ys = frame.across(list(frame.x_ticks)), frame.down(list(frame.y_ticks))
    if frame.panel.grid:
        lines = [f"M{x:.1f},{top:.1f}V{bottom:.1f}" for x in xs] + [f"M{left:.1f},{y:.1f}H{right:.1f}" for y in ys]
        yield _stroke("".join(lines), GRID, 0.6)
    ticks = [f"M{x:.1f},{bottom:.1f}v{TICK}" for x in xs] + [f"M{left:.1f},{y:.1f}h{-TICK}" for y in ys]
    spines = [f"M{left:.1f},{top:.1f}V{bottom:.1f}"] if ys.size else []
    spines += [f"M{left:.1f},{bottom:.1f}H{right:.1f}"] if xs.size else []
    yield _stroke("".join(spines + ticks), INK, 0.8)
    for x, text in zip(xs, frame.x_ticks.values(), strict=True):
        yield from _lines(x, bottom + TICK_GAP, [text], TICK_SIZE)
    for y, text in zip(ys, frame.y_ticks.values(), strict=True):
        yield _text(left - TICK_GAP, y, text, TICK_SIZE, "end")
    yield from _lines((left + right) / 2, bottom + TICK_GAP + LINE * TICK_SIZE + 2, frame.x_label, AXIS_SIZE)
    title = frame.panel.title.splitlines()
    yield from _lines((left + right) / 2, top - 2 - LINE * TICK_SIZE * len(title), title, TICK_SIZE)
    if frame.panel.y.label:
        across = left - TICK_GAP - frames.widest(frame.y_ticks.values()) - 3 - LINE * AXIS_SIZE / 2
        yield _text(-(top + bottom) / 2, across, frame.panel.y.label, AXIS_SIZE, more=' transform="rotate(-90)"')


def _contents(frame: Frame, name: str) -> Iterator[str]:
    size = f'x="{frame.left:.1f}" y="{frame.top:.1f}" width="{frame.width:.1f}" height="{frame.height:.1f}"'
    yield f'<clipPath id="{name}"><rect {size}/></clipPath><g clip-path="url(#{name})">'
    for mark in frame.panel.marks:
        if isinstance(mark, Curve):
            yield from _curve(mark, *np.atleast_1d(frame.across(mark.x), frame.down(mark.y)))
        elif mark.rings:
            yield _area(
                mark, "".join(_path(frame.across(x), frame.down(y)) + "z" for x, y in map(np.transpose, mark.rings))
            )
    yield "</g>"
    for label, right, down, leader in placed_labels(frame):
        x, y = float(frame.across(label.x)), float(frame.down(label.y))
        if leader:
            yield _stroke(f"M{x:.1f},{y:.1f}l{leader[0]},{leader[1]}", label.colour, 0.4)
        look = f' fill="{label.colour}"' + (' font-weight="bold"' if label.bold else "")
        yield _text(x + right, y + down, label.text, label.size, more=look)


def _legend(frame: Frame) -> Iterator[str]:
    left, rows = frame.left, max(map(len, frame.legend), default=0)
    for column in frame.legend:
        for row, mark in enumerate(column):
            middle = frame.top - 4 - frames.LEGEND_ROW * (rows - row - 0.5)
            yield from _key(mark, left, middle)
            yield _text(left + frames.LEGEND_KEY, middle, mark.label, TICK_SIZE, "start")
        left += frames.legend_width(column)


def _key(mark: Mark, left: float, middle: float) -> Iterator[str]:
    right = left + 2 * TICK_SIZE
    if isinstance(mark, Curve):
        yield from _curve(mark, np.linspace(left, right, 3), np.full(3, middle), marked=slice(1, 2))
    else:
        yield _area(mark, _path(*box(left, right, middle - 3, middle + 3).T) + "z")
