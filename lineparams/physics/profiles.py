"""The peaks of a field across a corridor, and where it falls to a limit, from points that follow the wires.

A field changes on the scale of the distance to the nearest wire. With steps of a small share of that, a parabola
through the logarithms at three points is as good as the field itself.
"""

from typing import NamedTuple

import numpy as np

from lineparams.physics.arrays import Floats, Indices

_STEP = 0.08
_LONGEST_STEP = 1e6  # keeps finite the points of a cross-section that is done before the others
_TINY = 1e-300


def profile_points(x: Floats, above: Floats, radius: Floats, reach: Floats) -> Floats:
    """(cross-sections, points), rising from −reach or less to +reach or more. The wires are so far `above` them.

    Both halves go out from the axis, so mirror images get mirrored points.
    """
    mirrored, gaps = np.stack([-x, x]), np.maximum(above**2, radius**2)
    points = [np.zeros((2, len(x)))]
    while (points[-2 if len(points) > 1 else 0] <= reach).any():
        nearest = np.sqrt(((points[-1][..., None] - mirrored) ** 2 + gaps).min(axis=-1))
        points.append(points[-1] + np.minimum(_STEP * nearest, _LONGEST_STEP))
    left, right = np.stack(points, axis=-1)
    return np.hstack([-left[:, :0:-1], right])


class _Parabolas(NamedTuple):
    """a + b·t + c·t², with t measured from a point."""

    a: Floats
    b: Floats
    c: Floats


class Profiles:
    """Of a positive quantity at `x`, (cross-sections, points). `values` has a last axis of cases."""

    def __init__(self, x: Floats, values: Floats) -> None:
        self._x, self._values = x, values
        inner = values[:, 1:-1]
        rows, points, cases = np.nonzero((inner > values[:, :-2]) & (inner >= values[:, 2:]))
        a, b, c = self._parabolas(rows, points := points + 1, cases)
        shift = np.divide(-b, 2 * c, out=np.zeros_like(b), where=c < 0)
        # Each point that is higher than both beside it moves to the top of its parabola.
        self._places, self._tops = np.repeat(x[..., None], values.shape[-1], axis=-1), values.copy()
        self._places[rows, points, cases] += shift
        self._tops[rows, points, cases] = np.exp(a + b * shift / 2)

    def peak(self, left: float = 0.0, right: float = 0.0) -> tuple[Floats, Floats]:
        """The highest value that is not between `left` and `right`, and its place, (cross-sections, cases) each."""
        tops = np.where((self._places <= left) | (self._places >= right), self._tops, -1)
        first = (tops >= tops.max(axis=1, keepdims=True) * (1 - 1e-9)).argmax(axis=1, keepdims=True)
        top, place = (np.take_along_axis(array, first, 1)[:, 0] for array in (tops, self._places))
        return top, np.where(top > 0, place, 0)

    def outermost(self, level: float) -> Floats:
        """(cross-sections, cases, 2): the left and the right place at which it has this value; or inf and −inf."""
        is_over = self._tops >= level
        rows, cases = np.nonzero(is_over.any(axis=1))
        is_over, ends = is_over[rows, :, cases], np.tile([np.inf, -np.inf], (*self._tops[:, 0].shape, 1))
        first, last = is_over.argmax(axis=1), is_over.shape[1] - 1 - is_over[:, ::-1].argmax(axis=1)
        for end, side, points in ((0, -1, first), (1, 1, last)):
            a, b, c = self._parabolas(rows, points, cases)
            over = a - np.log(level)
            slope = side * np.sqrt(np.maximum(b * b - 4 * c * over, 0)) - b
            shift = np.divide(2 * over, slope, out=np.zeros_like(b), where=slope != 0)
            ends[rows, cases, end] = self._x[rows, points] + shift
        return ends

    def _parabolas(self, rows: Indices, points: Indices, cases: Indices) -> _Parabolas:
        """Through the logarithms at each of these points and the two beside it."""
        before, middle, after = (np.log(self._values[rows, points + k, cases] + _TINY) for k in (-1, 0, 1))
        back, ahead = (self._x[rows, points + k] - self._x[rows, points] for k in (-1, 1))
        slope_back, slope_ahead = (before - middle) / back, (after - middle) / ahead
        c = (slope_ahead - slope_back) / (ahead - back)
        return _Parabolas(middle, slope_ahead - c * ahead, c)
