"""Each circuit in turn out of service, with its ends open or earthed, beside the others in some states."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lineparams.errors import InputError
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import nearest_joint
from lineparams.physics.arrays import Complexes, Floats, place_of_largest
from lineparams.physics.terminations import states_of_an_outage
from lineparams.physics.twoport import chains_to_the_end, inverse_chain
from lineparams.studies.electrical.busbars import Busbars
from lineparams.studies.electrical.setups import CURRENT, VOLTAGE
from lineparams.studies.prepared.neighbour_sources import state_sources
from lineparams.studies.prepared.prepared_line import PreparedLine
from lineparams.studies.result import Result

# Whether the circuit is open at its sending end, and at its receiving end.
_SWITCHINGS = np.array([(True, True), (False, False), (True, False), (False, True)])
_FLOATING, _EARTHED, _ONE_END = 0, 1, slice(2, 4)
_PLACES_BETWEEN_JOINTS = 1001
_NO_SOLUTION = "the line resonates or damps too strongly here to have induced values; check this and the lengths"


@dataclass(frozen=True)
class Induction(Result):
    """Each the largest over the phases and both ends. `earthed_peak_at` is the nearest structure, if any are listed."""

    floating_kv: float
    earthed_current_a: float
    one_end_voltage_kv: float
    one_end_current_a: float
    earthed_peak_kv: float
    earthed_peak_at_km: float
    earthed_peak_at: str | None


class Outages(NamedTuple):
    inductions: list[list[Induction]]  # for each circuit, in each state
    live_voltage: float  # over the nominal one: at the far end, of the live phase which is farthest from 1


def solve_outages(line: PreparedLine, currents: Sequence[float], power_factor: float) -> Outages:
    """`currents` are for the states that have none of their own."""
    busbars, n = Busbars(line), len(line.phases)
    if (chain := line.chain()) is None:
        raise InputError(line.says("frequency", _NO_SOLUTION))
    inverse, kinds = inverse_chain(chain), busbars.by_phase([state.circuits for state in line.states])
    amperes = busbars.currents([line.amperes(state, currents) for state in line.states], power_factor)
    sizes, shape = state_sources(line.states)[..., 0], (len(line.voltages), len(line.states))
    largest, earthed = np.empty((*shape, len(_SWITCHINGS), 2)), np.empty((*shape, chain.shape[1]), complex)
    live_voltages = [1.0]
    for circuit, state in np.ndindex(shape):
        rows, is_live = line.circuit_rows[circuit], kinds[state] == "live"
        is_open = np.tile(kinds[state] == "open", (len(_SWITCHINGS), 2, 1))
        is_live[rows], is_open[..., rows] = False, _SWITCHINGS[..., None]
        imposed = np.concatenate([is_live * busbars.voltages, is_live * amperes[state], sizes[state]], dtype=complex)
        try:
            sending, receiving = states_of_an_outage(inverse, imposed, np.flatnonzero(~is_live), is_open[..., ~is_live])
        except np.linalg.LinAlgError:
            raise InputError(line.says("frequency", _NO_SOLUTION)) from None
        at_ends = np.maximum(np.abs(sending[:, : 2 * n]), np.abs(receiving)).reshape(-1, 2, n)
        largest[circuit, state] = at_ends[..., rows].max(axis=-1)
        earthed[circuit, state] = np.concatenate([receiving[_EARTHED], sizes[state]])
        far_end = np.abs(receiving[:, :n][:, is_live] / busbars.voltages[is_live])
        live_voltages += [far_end.min(initial=1), far_end.max(initial=1)]
    distances, along = _voltages_along(line, earthed)
    inductions = [
        [_induction(line, at_ends, distances, voltages) for at_ends, voltages in zip(*of_a_circuit, strict=True)]
        for of_a_circuit in zip(largest, along, strict=True)
    ]
    return Outages(inductions, float(max(live_voltages, key=lambda share: abs(share - 1))))


def _voltages_along(line: PreparedLine, receiving: Complexes) -> tuple[Floats, Floats]:
    """The distances, and the highest phase's voltage there, (circuits, states, places).

    It has its corners where the wires change, and is smooth between.
    """
    z, y, kinds, lengths, _, sources = line.matrices
    boundaries = np.concatenate([[0.0], np.cumsum(lengths)])
    distances = np.union1d(boundaries, np.linspace(0, boundaries[-1], _PLACES_BETWEEN_JOINTS))
    pieces = np.searchsorted(boundaries, distances[:-1], side="right") - 1
    voltages = np.zeros((*receiving.shape[:2], len(distances)))  # the last place is earthed
    for places, onward in chains_to_the_end(z, y, kinds[pieces], np.diff(distances), sources):
        for circuit, rows in enumerate(line.circuit_rows):
            voltages[circuit, :, places] = np.abs(onward[:, rows] @ receiving[circuit].T).max(axis=1).T
    return distances, voltages


def _induction(line: LineModel, at_ends: Floats, distances: Floats, earthed_voltages: Floats) -> Induction:
    """`at_ends` is (switchings, U and I)."""
    peak = place_of_largest(earthed_voltages)
    distance = float(distances[peak])
    return Induction(
        floating_kv=float(at_ends[_FLOATING, VOLTAGE]) / 1e3,
        earthed_current_a=float(at_ends[_EARTHED, CURRENT]),
        one_end_voltage_kv=float(at_ends[_ONE_END, VOLTAGE].max()) / 1e3,
        one_end_current_a=float(at_ends[_ONE_END, CURRENT].max()),
        earthed_peak_kv=float(earthed_voltages[peak]) / 1e3,
        earthed_peak_at_km=distance / 1e3,
        earthed_peak_at=line.structures[nearest_joint(line.joints, distance)].name if line.structures else None,
    )
