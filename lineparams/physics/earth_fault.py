"""A fault from a phase to a tower, at every structure of a line.

Each structure has a node for each phase, and last the tower's own, which the earth wires join. The nodal system is
block tridiagonal. It is eliminated from both ends in the form of impedances, which allows a footing of 0 Ω and
circuits that share a busbar.
"""

from typing import NamedTuple

import numpy as np

from lineparams.physics.arrays import Complexes, Flags, Floats, identity, transposed


class JoinedWires(NamedTuple):
    """Lengths of line whose earth wires are joined at both ends, so that they carry one current between them."""

    impedance: Complexes  # (..., n + 1, n + 1). Without an earth wire, the last row and column are 0
    shares: Complexes  # (..., wires, n + 1): each earth wire's current, from those of the n + 1 rows
    reduction_factors: Complexes  # (..., n): 1 − ΣZ_ee⁻¹·Z_ep, the share of a phase's current that the earth returns


def join_earth_wires(impedance: Complexes, is_strung: Flags) -> JoinedWires:
    """The matrices' last rows are the earth wires', with 0 for those that `is_strung`, (..., wires), denies."""
    n = impedance.shape[-1] - is_strung.shape[-1]
    z_pp, z_ep = impedance[..., :n, :n], impedance[..., n:, :n]
    z_ee = impedance[..., n:, n:] + identity(is_strung.shape[-1]) * ~is_strung[..., None]
    # With the drop u that they share, the wires carry Z_ee⁻¹·(u − Z_ep·I_p).
    solved = np.linalg.solve(z_ee, np.concatenate([z_ep, is_strung[..., None]], axis=-1))
    induced, conducted = solved[..., :n], solved[..., n:]
    returned, admittance = induced.sum(axis=-2), conducted.sum(axis=-2)
    weights = np.concatenate([returned, np.ones_like(admittance)], axis=-1)
    drop = np.divide(weights, admittance, out=np.zeros_like(weights), where=admittance != 0)[..., None, :]
    joined, shares = weights[..., None] * drop, conducted * drop
    joined[..., :n, :n] += z_pp - transposed(z_ep) @ induced
    shares[..., :n] -= induced
    return JoinedWires(joined, shares, 1 - returned)


def station_impedance(networks: Complexes, earth_resistance: float) -> Complexes:
    """The networks stand between the busbars and the station's earth, through which all their current passes."""
    return np.pad(networks, (0, 1)) + earth_resistance


class UnitFaults(NamedTuple):
    """With 1 A in the fault. The last axis is the faulted phase."""

    loop_impedances: Complexes  # (structures, n)
    tower_voltages: Complexes  # (structures, n), of the faulted tower to remote earth
    span_currents: Complexes  # (spans, 2, n + 1, n): with the fault at the span's start, and at its end


def unit_faults(spans: Complexes, is_linked: Flags, footings: Floats, stations: Complexes) -> UnitFaults:
    """`spans` are joined impedances, and `is_linked` says whose earth wires link their two towers.

    `footings` are those of the structures between the two `stations`.
    """
    behind = _seen_from_the_end(stations[0], spans[:-1], is_linked[:-1], footings)
    ahead = _seen_from_the_end(stations[1], spans[:0:-1], is_linked[:0:-1], footings[::-1])[::-1]
    n = spans.shape[-1] - 1
    fault = np.vstack([-identity(n), np.ones(n)])  # out of a phase, into the tower
    # Each span closes a loop between all that lies behind it and all that lies ahead.
    loops, drives = behind + spans + ahead, np.concatenate([behind @ fault, -ahead @ fault], axis=-1)
    loops[~is_linked, n], drives[~is_linked, n] = identity(n + 1)[n], 0
    at_start, at_end = np.split(np.linalg.solve(loops, drives), 2, axis=-1)
    voltages = np.concatenate([behind @ (fault - at_start), ahead[-1:] @ (fault + at_end[-1:])])
    towers = voltages[:, n]
    return UnitFaults(towers - voltages.diagonal(axis1=1, axis2=2), towers, np.stack([at_start, at_end], axis=1))


def _seen_from_the_end(station: Complexes, spans: Complexes, is_linked: Flags, footings: Floats) -> Complexes:
    """The impedance of the station, and of the line from there up to each structure with its footing."""
    seen = np.empty((len(spans) + 1, *station.shape), complex)
    seen[0] = station
    for number, (linked, footing) in enumerate(zip(is_linked.tolist(), footings.tolist(), strict=True)):
        impedance = np.add(seen[number], spans[number], out=seen[number + 1])
        if linked:
            impedance -= impedance[:, -1:] * (impedance[-1] / (impedance[-1, -1] + footing))
        else:
            impedance[-1] = impedance[:, -1] = 0
            impedance[-1, -1] = footing
    return seen


def offset_heat_factor(loop_impedance: Complexes, frequency: float, duration: float) -> Floats:
    """IEC 60909-0's m: the heat of the direct-current offset, over that of the symmetrical current.

    m = (e^(4·f·T·ln(κ − 1)) − 1)/(2·f·T·ln(κ − 1)), with κ = 1.02 + 0.98·e^(−3R/X). It tends to 2 as R goes to 0.
    """
    r, x = np.abs(loop_impedance.real), np.maximum(np.abs(loop_impedance.imag), 1e-30)
    decay = np.minimum(2 * frequency * duration * np.log1p(0.98 * np.expm1(-3 * r / x)), -1e-30)
    return np.asarray(np.expm1(2 * decay) / decay)
