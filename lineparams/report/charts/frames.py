"""Where each panel of a chart stands, with its ticks and its legend. In points, from the top left."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from lineparams.physics.arrays import Floats
from lineparams.reading.phrases import one_line
from lineparams.report.charts.chart import Axis, Chart, Mark, Panel
from lineparams.report.charts.lettering import LINE, shortened, text_width, wrapped

WIDTH, EDGE = 518.4, 6.0  # the width is that of the text on A4
TITLE_SIZE, AXIS_SIZE, TICK_SIZE, NOTE_SIZE = 11.0, 9.0, 8.0, 6.5
TICK, TICK_GAP = 3.5, 6.0  # a tick's length, and how far its label stands from the axis
LEGEND_KEY, LEGEND_GAP, LEGEND_ROW = 2.8 * TICK_SIZE, 1.5 * TICK_SIZE, 1.55 * TICK_SIZE
ACROSS_STEP, UP_STEP = 42.0, 20.0  # the least distances between ticks
_OVERHANG = 16.0  # of the last tick's label
_LEAST_HEIGHT = 40.0


class Frame(NamedTuple):
    panel: Panel
    left: float
    top: float
    width: float
    height: float
    x_ticks: dict[float, str]
    y_ticks: dict[float, str]
    x_label: list[str]
    legend: list[list[Mark]]  # by column

    @property
    def bottom(self) -> float:
        return self.top + self.height

    def across(self, x: ArrayLike) -> Floats:
        return self.left + self.width * _shares(self.panel.x, x)

    def down(self, y: ArrayLike) -> Floats:
        return self.bottom - self.height * _shares(self.panel.y, y)


class Sheet(NamedTuple):
    height: float
    title: list[str]
    frames: list[Frame]  # those that stand beside another come last
    note: list[str]


def _shares(axis: Axis, values: ArrayLike) -> Floats:
    array = np.asarray(values, float)
    if axis.log:
        return np.asarray(np.log(np.maximum(array / axis.low, 1e-3)) / math.log(axis.high / axis.low))
    return np.asarray((array - axis.low) / (axis.high - axis.low))


def _ticks(axis: Axis, most_steps: float) -> dict[float, str]:
    if axis.ticks is not None:
        return {value: one_line(text) for value, text in axis.ticks.items()}
    if axis.log:
        powers = range(math.ceil(math.log10(axis.low)), math.floor(math.log10(axis.high)) + 1)
        return {10.0**power: f"{10.0**power:g}" for power in powers[:: math.ceil(len(powers) / most_steps) or 1]}
    least = (axis.high - axis.low) / max(most_steps, 2)
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least)
    counts = range(math.ceil(axis.low / step - 1e-9), math.floor(axis.high / step + 1e-9) + 1)
    return {count * step: f"{count * step:.8g}".replace("-", "−", count < 0) for count in counts}


def widest(texts: Iterable[str], size: float = TICK_SIZE) -> float:
    return max((text_width(text, size) for text in texts), default=0.0)


def legend_width(column: Sequence[Mark]) -> float:
    return LEGEND_KEY + widest(mark.label for mark in column) + LEGEND_GAP


def _legend(panel: Panel, width: float) -> list[list[Mark]]:
    """In the fewest rows that fit, filled column by column."""
    longest = width - LEGEND_KEY - LEGEND_GAP
    entries = [
        mark._replace(label=shortened(one_line(mark.label), TICK_SIZE, longest)) for mark in panel.marks if mark.label
    ]
    for count in range(len(entries), 0, -1):
        columns = [[entries[k] for k in indices] for indices in np.array_split(range(len(entries)), count)]
        if sum(map(legend_width, columns)) <= width + 1e-6:
            return columns
    return []


def _left_margin(panel: Panel) -> float:
    """A panel that is drawn lower than it may be has no more ticks, and no longer ones."""
    labels = widest(_ticks(panel.y, panel.height / UP_STEP).values())
    return (labels + TICK_GAP + 2 if labels else 0.0) + (LINE * AXIS_SIZE + 3 if panel.y.label else 0.0)


def _frame(panel: Panel, left: float, top: float, room: float, reach: float) -> Frame:
    """`room` is the width for the panel, and `reach` that for its legend."""
    width, height = room, panel.height
    if panel.to_scale:
        shape = (panel.y.high - panel.y.low) / (panel.x.high - panel.x.low)
        width, height = min(room, height / shape), min(height, room * shape)
    indent = (room - width) / 2
    legend = _legend(panel, reach - indent)
    top += LEGEND_ROW * max(map(len, legend), default=0) + LINE * TICK_SIZE * len(panel.title.splitlines()) + 6
    x_label = wrapped(one_line(panel.x.label), AXIS_SIZE, room + 2 * _OVERHANG, 2)
    ticks = _ticks(panel.x, width / ACROSS_STEP), _ticks(panel.y, height / UP_STEP)
    return Frame(panel, left + indent, top, width, height, *ticks, x_label, legend)


def _frames_beside(main: Frame, margin: float) -> list[Frame]:
    """One above the other. They share the height, unless that leaves them too little."""
    frames, top, left = [], main.top - 6, main.left + main.width + _OVERHANG + margin
    for panel in main.panel.beside:
        share = main.height / len(main.panel.beside) - (LINE * TICK_SIZE * 2 + 6 if panel.title else 0)
        fitted = panel._replace(height=min(panel.height, max(share, _LEAST_HEIGHT)))
        frames.append(_frame(fitted, left, top, panel.width, panel.width))
        top = frames[-1].bottom
    return frames


def lay_out(chart: Chart) -> Sheet:
    title = wrapped(one_line(chart.title), TITLE_SIZE, WIDTH - 2 * EDGE, 2)
    left = EDGE + max(map(_left_margin, chart.panels))
    top = EDGE + LINE * TITLE_SIZE * len(title) + (3 if title else 0)
    others = [other for panel in chart.panels for other in panel.beside]
    margin = max(map(_left_margin, others), default=0)
    reach = WIDTH - EDGE - left
    room = reach - _OVERHANG - max((margin + other.width for other in others), default=0)
    frames, beside = [], []
    for panel in chart.panels:
        frames.append(frame := _frame(panel, left, top, room, reach))
        beside += _frames_beside(frame, margin)
        under = TICK_GAP + LINE * (TICK_SIZE + AXIS_SIZE * len(frame.x_label)) + 6
        top = max([frame.bottom + under, *(side.bottom for side in beside)])
    note = wrapped(chart.note, NOTE_SIZE, WIDTH - 2 * EDGE, 24)
    return Sheet(top + LINE * NOTE_SIZE * len(note) + EDGE, title, frames + beside, note)
