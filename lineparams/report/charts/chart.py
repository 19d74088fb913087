"""What a chart shows, in the units of its axes. Sizes are in points, and any text may be a user's."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from lineparams.physics.arrays import Floats

# Okabe and Ito's colours, which stay apart for colour-blind readers.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
INK, STEEL, GRID, LIMIT_COLOUR, WHITE = "#222222", "#BBBBBB", "#E4E4E4", "#B00020", "#FFFFFF"
PHASE_COLOURS = dict(zip("ABC", COLOURS, strict=False)) | {"E": "#444444", "-": WHITE}


class Curve(NamedTuple):
    """A NaN breaks it. Without a width it is its markers alone, and without points an entry of the legend."""

    x: ArrayLike
    y: ArrayLike
    colour: str = COLOURS[0]
    label: str = ""
    width: float = 1.2
    dashes: str = "-"  # this and the marker are in Matplotlib's signs
    marker: str = ""
    marker_size: float = 5
    hollow: bool = False


class Area(NamedTuple):
    """Closed rings of (x, y). One that runs the other way round within another is a hole."""

    rings: Sequence[Floats]
    colour: str
    label: str = ""
    edge: str = ""


Mark = Curve | Area
Obstacle = tuple[float, float, float, float]  # left, right, low and high of a box that labels keep out of


class Label(NamedTuple):
    """It takes the first of its sides of the point that is free, or is left out: so list the important ones first."""

    x: float
    y: float
    text: str
    sides: str = "n e w s"  # points of the compass; or c, which is on the point, and never moves
    size: float = 8
    colour: str = INK
    bold: bool = False
    room: float = np.inf  # the width along x that it must fit
    may_stray: bool = True  # to other sides, at the end of a leading line


class Axis(NamedTuple):
    label: str
    low: float
    high: float
    log: bool = False
    ticks: Mapping[float, str] | None = None  # None is round numbers


class Panel(NamedTuple):
    x: Axis
    y: Axis
    height: float  # at most, if it is to scale
    marks: Sequence[Mark]
    labels: Sequence[Label] = ()
    to_scale: bool = False
    grid: bool = True
    title: str = ""
    width: float = 0  # of one that stands beside another
    beside: Sequence["Panel"] = ()
    obstacles: Sequence[Obstacle] = ()


class Chart(NamedTuple):
    title: str
    panels: Sequence[Panel]
    note: str = ""  # in small print at the foot


def points(x: ArrayLike, y: ArrayLike, colour: str, marker: str = "o", size: float = 5, label: str = "") -> Curve:
    return Curve(x, y, colour, label, width=0, marker=marker, marker_size=size)


def strokes(x0: ArrayLike, y0: ArrayLike, x1: ArrayLike, y1: ArrayLike, colour: str, width: float = 1) -> Curve:
    """Separate straight lines, whose ends broadcast."""
    ends = np.broadcast_arrays(
        *(np.atleast_1d(np.asarray(coordinate, float)) for coordinate in (x0, x1, np.nan, y0, y1, np.nan))
    )
    return Curve(np.stack(ends[:3], axis=1).ravel(), np.stack(ends[3:], axis=1).ravel(), colour, width=width)


def limit_line(along: Axis, value: float, label: str, dashes: str = "--") -> Curve:
    return Curve([along.low, along.high], [value, value], LIMIT_COLOUR, label, 1, dashes)


def box(left: float, right: float, low: float, high: float) -> Floats:
    return np.array([(left, low), (right, low), (right, high), (left, high)])


def from_zero(label: str, *values: ArrayLike) -> Axis:
    """With a little room above the highest value."""
    highest = max(float(np.nan_to_num(np.asarray(series, float)).max(initial=0)) for series in values)
    return Axis(label, 0, 1.08 * highest or 1)
