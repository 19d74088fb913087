"""The three termination cases of a line, solved for any chain that joins its ends."""

import math
from typing import get_args

import numpy as np

from lineparams.errors import InputError
from lineparams.model.line.layout import circuit_of
from lineparams.model.line.line_keys import Network
from lineparams.model.line.line_model import LineModel, Loading, Termination
from lineparams.physics import terminations
from lineparams.physics.arrays import Complexes, Floats
from lineparams.physics.sequence import (
    BALANCED,
    POSITIVE,
    RESIDUAL_RATIO,
    positive_sequence_sums,
    sequence_phasors,
    unbalance_ratios,
)
from lineparams.physics.twoport import sending_state

CASES: tuple[Termination, ...] = get_args(Termination)
_NEGLIGIBLE = 1e-7  # a positive sequence below this share of the nominal one is none


def required_loading(line: LineModel) -> Loading:
    if line.unbalance is None:
        raise InputError(line.says("unbalance", "is missing; add a block such as unbalance: {current: 1000 A}"))
    return line.unbalance


class TerminationCases:
    """For a line whose currents are settled: see `operating_line`."""

    def __init__(self, line: LineModel) -> None:
        self.line, self.loading, self._rows = line, required_loading(line), line.three_phase_rows
        circuits = [circuit_of(phase) for phase in line.phases]
        self._letter = np.array(["ABC".index(phase[-1]) for phase in line.phases])
        self._levels = sorted(set(line.voltages), reverse=True)
        self._level = np.array([self._levels.index(line.voltages[own]) for own in circuits])
        lag = terminations.lagging_phasor(self.loading.power_factor)
        self._balanced = BALANCED[self._letter]
        voltages = [line.voltages[own] / math.sqrt(3) for own in circuits]
        currents = [float(self.loading.currents[own]) for own in circuits]
        self._voltage = self._balanced * voltages
        self._current = np.array([current * lag for current in currents]) * self._balanced
        self._least_voltage, self._least_current = _NEGLIGIBLE * min(voltages), _NEGLIGIBLE * min(currents)

    def end_states(self, case: Termination, chain: Complexes) -> Complexes:
        """[U; I] at the sending and at the receiving end, (..., 2, 2n)."""
        try:
            receiving = self._receiving_state(case, chain)
        except np.linalg.LinAlgError:
            raise self._undefined(case) from None
        both = np.concatenate([sending_state(chain, receiving), receiving], axis=-1)
        return both.reshape(*chain.shape[:-2], 2, -1)

    def ratios(self, case: Termination, states: Complexes) -> Complexes:
        """3·I0/I1 and I2/I1 of each three-phase circuit, (..., circuits, 2)."""
        sequences = sequence_phasors(states[..., len(self._current) :], self._rows)
        if not np.abs(sequences[..., POSITIVE]).min() > self._least_current:
            raise self._undefined(case)
        return unbalance_ratios(sequences)

    def all_ratios(self, chain: Complexes) -> Complexes:
        """Of one line, in one go: (cases, U and I, ends, circuits, 2)."""
        states = np.array([self.end_states(case, chain) for case in CASES])
        sequences = sequence_phasors(states.reshape(len(CASES), 2, 2, -1).swapaxes(1, 2), self._rows)
        least = np.abs(sequences[..., POSITIVE]).min(axis=(-2, -1)).tolist()
        for case, (voltage, current) in zip(CASES, least, strict=True):
            if not (voltage > self._least_voltage and current > self._least_current):
                raise self._undefined(case)
        return unbalance_ratios(sequences)

    def against_limits(self, chain: Complexes) -> Complexes:
        """The deciding case's ratios over their limits, (..., values). The line passes if none exceeds 1 in size."""
        case, limit, negative = self.loading.termination, self.loading.limit, self.loading.negative_sequence_limit
        ratios = self.ratios(case, self.end_states(case, chain))
        scaled = ratios[..., RESIDUAL_RATIO] / limit if negative is None else ratios / (limit, negative)
        return scaled.reshape(*chain.shape[:-2], -1)

    def worst_percents(self, chain: Complexes) -> Floats:
        """The deciding case's largest 3·I0/I1 and I2/I1, (..., 2)."""
        case = self.loading.termination
        return np.asarray(100 * np.abs(self.ratios(case, self.end_states(case, chain))).max(axis=(-3, -2)))

    def usable(self, chain: Complexes | None) -> Complexes:
        if chain is None:
            message = "the line damps too strongly at this frequency and length; check both, or remove the block"
            raise InputError(self.line.says("unbalance", message))
        return chain

    def _receiving_state(self, case: Termination, chain: Complexes) -> Complexes:
        loading = self.loading
        if case == "sending-end":
            voltage = np.asarray(loading.measured_voltages or self._voltage)
            current = np.asarray(loading.measured_currents or self._current)
            return terminations.imposed_at_sending_end(chain, voltage, current)
        if case == "load":
            return terminations.feeding_loads(chain, self._voltage, self._voltage / self._current)
        is_on_level = self._level[:, None] == np.arange(len(self._levels))
        phasors = is_on_level * self._balanced[:, None]
        sending, receiving = self._networks_behind(loading.sending), self._networks_behind(loading.receiving)
        currents = positive_sequence_sums(phasors, self._current)
        return terminations.between_networks(chain, self._voltage, sending, receiving, phasors, currents)

    def _networks_behind(self, networks: tuple[Network | None, ...]) -> Complexes:
        """The impedance matrix at one end, where the circuits of one voltage share a busbar."""
        matrix = np.zeros((len(self._level),) * 2, complex)
        for level, (voltage, network) in enumerate(zip(self._levels, networks, strict=True)):
            if network is not None:
                z1 = terminations.network_impedance(voltage, network.short_circuit_power, network.x_over_r)
                [rows] = np.nonzero(self._level == level)
                matrix[rows[:, None], rows] = terminations.shared_network(z1, network.z0_over_z1, self._letter[rows])
        return matrix

    def _undefined(self, case: Termination) -> InputError:
        message = f"the {case} case leaves no positive sequence to compare with; check the phasors' order and sizes"
        return InputError(self.line.says("unbalance", message))
