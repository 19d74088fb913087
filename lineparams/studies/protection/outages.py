"""Each circuit in turn out of service, with its ends open or earthed, beside the others in some states."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lineparams.errors import InputError
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import nearest_joint
from lineparams.physics.arrays import Complexes, Floats, chunks, place_of_largest
from lineparams.physics.terminations import imposed_at_sending_end, receiving_states
from lineparams.physics.twoport import Cascade
from lineparams.studies.electrical.busbars import Busbars
from lineparams.studies.electrical.setups import CURRENT, VOLTAGE
from lineparams.studies.prepared.neighbour_sources import state_sources
from lineparams.studies.prepared.prepared_line import PreparedLine
from lineparams.studies.result import Result

# Whether the circuit is open at its sending end, and at its receiving end.
_SWITCHINGS = np.array([(True, True), (False, False), (True, False), (False, True)])
_FLOATING, _EARTHED, _ONE_END = 0, 1, slice(2, 4)
_PLACES_BETWEEN_JOINTS = 1001
_PLACES_A_CHUNK = 1024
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
    states, busbars, n = line.states, Busbars(line), len(line.phases)
    if (chain := line.chain()) is None:
        raise InputError(line.says("frequency", _NO_SOLUTION))
    is_out = busbars.by_phase(np.eye(len(line.voltages), dtype=bool).tolist())
    # The systems are (circuit that is out, state, switching).
    shape, out = (len(is_out), len(states), len(_SWITCHINGS)), is_out[:, None, None]
    kinds = busbars.by_phase([state.circuits for state in states])[:, None]
    amperes = busbars.currents([line.amperes(state, currents) for state in states], power_factor)[:, None]
    is_open = np.where(out[..., None, :], _SWITCHINGS[:, :, None], (kinds == "open")[..., None, :])
    is_live, sizes = np.broadcast_to((kinds == "live") & ~out, (*shape, n)), state_sources(states)[:, None]
    ends = imposed_at_sending_end(
        busbars.voltages,
        np.broadcast_to(amperes, (*shape, n)).reshape(-1, n),
        is_live.reshape(-1, n),
        is_open.reshape(-1, 2, n),
        np.broadcast_to(sizes, shape + sizes.shape[2:]).reshape(np.prod(shape), -1, 1),
    )
    try:
        receiving = receiving_states(chain, ends).reshape(*shape, -1)
    except np.linalg.LinAlgError:
        raise InputError(line.says("frequency", _NO_SOLUTION)) from None
    at_ends = np.maximum(np.abs(receiving @ chain.T), np.abs(receiving[..., : 2 * n])).reshape(*shape, 2, n)
    largest = (at_ends * out[..., None, :]).max(axis=-1)
    distances, along = _voltages_along(line, line.matrices.cascade("exact"), receiving[:, :, _EARTHED])
    inductions = [
        [_induction(line, sizes, distances, voltages) for sizes, voltages in zip(*own, strict=True)]
        for own in zip(largest, along, strict=True)
    ]
    far_end = np.divide(np.abs(receiving[..., :n]), np.abs(busbars.voltages), out=np.ones(is_live.shape), where=is_live)
    return Outages(inductions, float(far_end.flat[np.abs(far_end - 1).argmax()]))


def _voltages_along(line: LineModel, cascade: Cascade, receiving: Complexes) -> tuple[Floats, Floats]:
    """The distances, and the highest phase's voltage there, (circuits, states, places).

    It has its corners where the wires change, and is smooth between.
    """
    length = cascade.boundaries[-1]
    distances = np.union1d(cascade.boundaries, np.linspace(0, length, _PLACES_BETWEEN_JOINTS))
    voltages = np.empty((*receiving.shape[:2], len(distances)))
    for places in chunks(len(distances), _PLACES_A_CHUNK):
        onward = cascade.between(distances[places], np.full_like(distances[places], length))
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
