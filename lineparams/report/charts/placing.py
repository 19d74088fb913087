"""A place for each label within its panel, where it covers no other label and no marker."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from lineparams.reading.phrases import one_line
from lineparams.report.charts.chart import Curve, Label
from lineparams.report.charts.frames import Frame
from lineparams.report.charts.lettering import LINE, text_width

_GAPS = (4.0, 14.0, 24.0, 34.0)  # from the point; beyond the first, a line leads to the label
_EVERY_SIDE = ("n", "e", "w", "s", "ne", "nw", "se", "sw")


class Placed(NamedTuple):
    """The label's centre and the end of its leading line, as offsets to the right of and below its point."""

    label: Label
    right: float
    down: float
    leader: tuple[float, float] | None


def _candidates(label: Label, width: float, height: float) -> Iterator[Placed]:
    if label.sides == "c":
        yield Placed(label, 0, 0, None)
        return
    for gap in _GAPS:
        for side in label.sides.split() if gap == _GAPS[0] else dict.fromkeys([*label.sides.split(), *_EVERY_SIDE]):
            right, down = ("e" in side) - ("w" in side), ("s" in side) - ("n" in side)
            leader = None if gap == _GAPS[0] else (right * gap, down * gap)
            yield Placed(label, right * (gap + width / 2), down * (gap + height / 2), leader)


def placed_labels(frame: Frame) -> list[Placed]:
    taken = [np.empty((0, 4))]  # each box as its centre and its half sizes
    for mark in frame.panel.marks:
        if isinstance(mark, Curve) and mark.marker:
            x, y = np.atleast_1d(frame.across(mark.x), frame.down(mark.y))
            taken.append(np.column_stack([x, y, np.full((len(x), 2), mark.marker_size / 2)]))
    boxes, placed = np.vstack(taken), []
    middle, half_frame = (frame.left + frame.width / 2, frame.top + frame.height / 2), (frame.width, frame.height)
    for given in frame.panel.labels:
        label = given._replace(text=one_line(given.text))
        width, height = text_width(label.text, label.size, label.bold) + 1, LINE * label.size
        if width > frame.width * label.room / (frame.panel.x.high - frame.panel.x.low):
            continue
        point, half = np.array([frame.across(label.x), frame.down(label.y)]), np.array([width, height]) / 2
        for own in _candidates(label, width, height):
            centre = point + np.array([own.right, own.down])
            is_inside = (np.abs(centre - middle) + half <= np.divide(half_frame, 2) + 1).all()
            if is_inside and not (np.abs(boxes[:, :2] - centre) < boxes[:, 2:] + half).all(axis=1).any():
                boxes = np.vstack([boxes, [*centre, *half]])
                placed.append(own)
                break
    return placed
