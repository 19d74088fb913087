"""`phase_matrices`: the batched kernel behind every electrical result."""

import math
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple, get_args

import numpy as np
from numpy.typing import ArrayLike

from lineparams.errors import InputError
from lineparams.physics.arrays import Complexes, Floats, Indices, broadcast, chunks, flat_rows, real_array
from lineparams.physics.constants import EPSILON0
from lineparams.physics.earth import EarthModel, earth_term
from lineparams.physics.reduction import elimination_order, invert, reduce_to_phases
from lineparams.physics.wire_pairs import potential_coefficient, series_impedance, wire_pairs

_PAIRS_A_CHUNK = 24_000
_FEWEST_TOWERS_A_CHUNK = 16


class _Towers(NamedTuple):
    """A chunk of the batch: wire data as (wires, towers), the last two as (towers,)."""

    x: Floats
    y: Floats
    radius: Floats
    gmr: Floats
    resistance: Floats
    frequency: Floats
    earth_resistivity: Floats


class _Wiring(NamedTuple):
    order: Indices  # in which the wires are eliminated
    rows: Indices  # each wire's in the result, in that order
    carrying: int  # how many wires carry current
    phases: int


def phase_matrices(
    x: ArrayLike,
    y: ArrayLike,
    radius: ArrayLike,
    gmr: ArrayLike,
    resistance: ArrayLike,
    phase: ArrayLike,
    frequency: ArrayLike,
    earth_resistivity: ArrayLike = 100.0,
    earth_model: EarthModel = "carson",
    *,
    segmented: ArrayLike = False,
) -> tuple[Complexes, Floats]:
    """Compute the series impedance and nodal capacitance of many cross-sections at once.

    Parameters
    ----------
    x, y : array_like
        Each wire's horizontal position and mean height in m, (..., wires).
    radius, gmr : array_like
        In m. They broadcast to (..., wires).
    resistance : array_like
        In Ω/m. It broadcasts to (..., wires).
    phase : array_like
        (wires,): each wire's row in the result, the same for the wires of a bundle, or -1 for an earth wire.
    frequency : array_like
        In Hz. It broadcasts to (...).
    earth_resistivity : array_like, default 100.0
        In Ω·m. It broadcasts to (...).
    earth_model : {"carson", "complex-depth", "modified-carson", "equivalent-depth"}, default "carson"
        How the return through the earth is computed.
    segmented : array_like, default False
        (wires,): marks the earth wires that carry no current.

    Returns
    -------
    z, c : ndarray
        The complex impedance in Ω/m and the capacitance in F/m, each (..., n, n) for n phases.

    Raises
    ------
    InputError
        If the shapes do not fit, a value is out of range, or wires overlap.
    """
    if earth_model not in get_args(EarthModel):
        raise InputError(f"earth_model: {earth_model!r} is unknown; use one of {', '.join(get_args(EarthModel))}")
    order, rows, carrying, n = _checked_wiring(phase, segmented)
    given = (x, y, radius, gmr, resistance, frequency, earth_resistivity)
    arrays = [real_array(name, value) for name, value in zip(_Towers._fields, given, strict=True)]
    try:
        shape = np.broadcast(rows, *arrays[:5], *(array[..., None] for array in arrays[5:])).shape
    except ValueError:
        shape = ()
    if shape[-1:] != rows.shape:
        shapes = ", ".join(f"{name} {a.shape}" for name, a in zip(_Towers._fields, arrays, strict=True))
        raise InputError(f"phase: its {len(rows)} wires do not fit the shapes {shapes}; give wire data as (..., wires)")
    batch = shape[:-1]
    wire_data = [broadcast(array, shape) for array in arrays[:5]]
    tower_data = [broadcast(array, batch) for array in arrays[5:]]

    z = np.empty((math.prod(batch), n, n), complex)
    c = np.empty(z.shape)
    for chunk in chunks(len(z), max(_FEWEST_TOWERS_A_CHUNK, 2 * _PAIRS_A_CHUNK // (len(rows) * (len(rows) + 1)))):
        towers = _Towers(
            *(flat_rows(array, batch, chunk).T.take(order, axis=0) for array in wire_data),
            *(flat_rows(array, batch, chunk) for array in tower_data),
        )
        _check_values(towers, order, chunk.start)
        impedance, potential = _wire_matrices(towers, earth_model, order, chunk.start)
        z[chunk] = reduce_to_phases(impedance[:carrying, :carrying], rows[:carrying]).transpose(2, 0, 1)
        c[chunk] = invert(reduce_to_phases(potential, rows)).transpose(2, 0, 1) * (2 * math.pi * EPSILON0)
    return z.reshape(*batch, n, n), c.reshape(*batch, n, n)


def wire_impedances(wires: Sequence[Floats], frequency: float, resistivity: Floats, model: EarthModel) -> Complexes:
    """With a row for each wire, of a few towers that are known to be sound. `wires` are x to resistance, as above."""
    x, y, radius, gmr, resistance = (array.T for array in wires)
    towers = _Towers(x, y, radius, gmr, resistance, np.full(len(resistivity), frequency), resistivity)
    return _wire_matrices(towers, model, np.arange(len(x)), 0)[0].transpose(2, 0, 1)


@cache
def _pairs(wires: int) -> tuple[Indices, Indices, Indices]:
    """Both wires of each pair, the self pairs first, and the pair that belongs at each place of the matrix."""
    first, second = (np.concatenate([np.arange(wires), side]) for side in wire_pairs(wires))
    spread = np.empty((wires, wires), int)
    spread[first, second] = spread[second, first] = np.arange(len(first))
    return first, second, spread


def _wire_matrices(towers: _Towers, model: EarthModel, order: Indices, start: int) -> tuple[Complexes, Floats]:
    """Impedances, and potential coefficients times 2πε0, with each pair computed once."""
    wires = len(towers.x)
    first, second, spread = _pairs(wires)
    y_first, y_second = towers.y.take(first, axis=0), towers.y.take(second, axis=0)
    across, height_sum = towers.x.take(first, axis=0) - towers.x.take(second, axis=0), y_first + y_second
    across_squared = across * across
    apart_squared = across_squared + (y_first - y_second) ** 2
    if wires > 1 and apart_squared[wires:].min() < 4 * towers.radius.max() ** 2:
        reach = (towers.radius[first] + towers.radius[second])[wires:]
        for pair, tower in np.argwhere(apart_squared[wires:] < reach**2)[:1]:
            one, other = sorted((order[first[wires + pair]], order[second[wires + pair]]))
            raise InputError(f"x, y: wires {one} and {other} of tower {start + tower} overlap; move them apart")
    apart_squared[:wires] = towers.radius**2
    potential = potential_coefficient(across_squared + height_sum * height_sum, apart_squared)
    earth = earth_term(model, height_sum, across, towers.frequency, towers.earth_resistivity)
    impedance = series_impedance(potential, earth, towers.radius, towers.gmr, towers.resistance, towers.frequency)
    return impedance.take(spread, axis=0), potential.take(spread, axis=0)


def _checked_wiring(phase: ArrayLike, segmented: ArrayLike) -> _Wiring:
    rows, marks = real_array("phase", phase), np.asarray(segmented, dtype=bool)
    flags = [bool(marks)] * rows.size if marks.ndim == 0 else marks.tolist() if marks.ndim == 1 else []
    return _wiring(tuple(rows.tolist()) if rows.ndim == 1 else (), tuple(flags))


@lru_cache(maxsize=256)
def _wiring(phase: tuple[float, ...], segmented: tuple[bool, ...]) -> _Wiring:
    used = sorted(set(phase) - {-1})
    if not used or used != list(range(len(used))):
        raise InputError("phase: give each wire its row, counting 0, 1, 2 ... without gaps, or -1 for an earth wire")
    rows, marks = np.array(phase, dtype=int), np.array(segmented, dtype=bool)
    if marks.shape != rows.shape or (marks & (rows >= 0)).any():
        raise InputError("segmented: give one flag for each wire, true only for earth wires")
    order = elimination_order(rows, marks)
    return _Wiring(order, rows[order], len(rows) - sum(segmented), len(used))


def _check_values(towers: _Towers, order: Indices, start: int) -> None:
    # The wide bounds keep every square and logarithm finite; a comparison with NaN is false.
    x, y, radius, gmr, resistance, frequency, resistivity = towers
    for name, good, rule in (
        ("x", np.abs(x) < 1e9, "a finite number of metres"),
        ("radius", (radius > 1e-9) & (radius < 1e9), "a positive number of metres"),
        ("y", (y > radius) & (y < 1e9), "a finite height above the wire's radius"),
        ("gmr", (gmr > 1e-280) & (gmr <= radius * (1 + 1e-12)), "positive and at most the radius"),
        ("resistance", (resistance >= 0) & (resistance < 1e12), "finite and not negative"),
        ("frequency", (frequency > 1e-12) & (frequency < 1e12), "a positive number of hertz"),
        ("earth_resistivity", (resistivity > 1e-12) & (resistivity < 1e12), "a positive number of ohm metres"),
    ):
        if np.count_nonzero(good) < good.size:
            *wire, tower = np.argwhere(~good)[0]
            which = f"wire {order[wire[0]]} of " if wire else ""
            raise InputError(f"{name}: must be {rule}, which it is not for {which}tower {start + tower}")
