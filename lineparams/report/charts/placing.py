"""A place for each label within its panel, where it covers no other label, no marker and no obstacle."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from lineparams.physics.arrays import Floats
from lineparams.reading.phrases import one_line
from lineparams.report.charts.chart import Curve, Label
from lineparams.report.charts.frames import Frame
from lineparams.report.charts.lettering import LINE, text_width

_GAPS = (4.0, 14.0, 24.0, 34.0)  # from the point; beyond the first, a line leads to the label
_CLEARANCE = 1.0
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
        others = _EVERY_SIDE if gap > _GAPS[0] and label.may_stray else ()
        for side in dict.fromkeys([*label.sides.split(), *others]):
            right, down = ("e" in side) - ("w" in side), ("s" in side) - ("n" in side)
            leader = None if gap == _GAPS[0] else (right * gap, down * gap)
            yield Placed(label, right * (gap + width / 2), down * (gap + height / 2), leader)


def placed_labels(frame: Frame) -> list[Placed]:
    taken = [np.empty((0, 4))]  # each box as its centre and its half sizes
    for mark in frame.panel.marks:
        if isinstance(mark, Curve) and mark.marker:
            x, y = np.atleast_1d(frame.across(mark.x), frame.down(mark.y))
            taken.append(np.column_stack([x, y, np.full((len(x), 2), mark.marker_size / 2)]))
    for left, right, low, high in frame.panel.obstacles:
        x, y = frame.across([left, right]), frame.down([high, low])
        taken.append(np.array([[x.mean(), y.mean(), np.ptp(x) / 2 + _CLEARANCE, np.ptp(y) / 2 + _CLEARANCE]]))
    boxes, lettering, placed = np.vstack(taken), taken[0], []
    middle, half_frame = (frame.left + frame.width / 2, frame.top + frame.height / 2), (frame.width, frame.height)
    for given in frame.panel.labels:
        label = given._replace(text=one_line(given.text))
        width, height = text_width(label.text, label.size, label.bold) + 2.5, LINE * label.size
        if width > frame.width * label.room / (frame.panel.x.high - frame.panel.x.low):
            continue
        point, half = np.array([frame.across(label.x), frame.down(label.y)]), np.array([width, height]) / 2
        for candidate in _candidates(label, width, height):
            centre, line = point + np.array([candidate.right, candidate.down]), _leader_boxes(point, candidate)
            box = np.array([[*centre, *half]])
            is_inside = (np.abs(centre - middle) + half <= np.divide(half_frame, 2) + 1).all()
            if is_inside and not _overlap(box, boxes) and not _overlap(line, lettering):
                boxes, lettering = np.vstack([boxes, box, line]), np.vstack([lettering, box])
                placed.append(candidate)
                break
    return placed


def _leader_boxes(point: Floats, candidate: Placed) -> Floats:
    """Dots along its leading line, if it has one."""
    dots = point + np.linspace(0.2, 1, 9)[:, None] * candidate.leader if candidate.leader else np.empty((0, 2))
    return np.hstack([dots, np.zeros_like(dots)])


def _overlap(some: Floats, others: Floats) -> bool:
    apart, reach = np.abs(some[:, None, :2] - others[:, :2]), some[:, None, 2:] + others[:, 2:]
    return bool((apart < reach).all(axis=2).any())
