"""A line's three termination cases and its states, as end conditions."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import get_args

import numpy as np

from lineparams.errors import InputError
from lineparams.model.line.layout import circuit_of, letters_of
from lineparams.model.line.line_model import LineModel, Loading, Termination
from lineparams.model.line.states import State
from lineparams.model.line.unbalance_keys import Network
from lineparams.physics import terminations
from lineparams.physics.arrays import Complexes, Flags, Floats
from lineparams.physics.sequence import BALANCED, NEGATIVE, TO_PHASES, ZERO, positive_sequence_sums
from lineparams.physics.terminations import EndConditions, Networks
from lineparams.studies.electrical.neighbour_sources import source_sizes
from lineparams.studies.electrical.setups import Setups

CASES: tuple[Termination, ...] = get_args(Termination)


def required_loading(line: LineModel) -> Loading:
    if line.unbalance is None:
        raise InputError(line.says("unbalance", "is missing; add a block such as unbalance: {current: 1000 A}"))
    return line.unbalance


class TerminationCases:
    """For a line whose currents are settled: see `operating_line`."""

    def __init__(self, line: LineModel) -> None:
        self.line, self.loading = line, required_loading(line)
        self._circuit = [circuit_of(phase) for phase in line.phases]
        self._letter = np.array(letters_of(line.phases))
        self._levels = sorted(set(line.voltages), reverse=True)
        self._is_on_level = np.array([[line.voltages[own] == level for level in self._levels] for own in self._circuit])
        self._balanced = BALANCED[self._letter]
        self._voltage = self._balanced * [line.voltages[own] / math.sqrt(3) for own in self._circuit]
        self._an_ampere = self._balanced * terminations.lagging_phasor(self.loading.power_factor)

    @cached_property
    def deciding(self) -> Setups:
        loading = self.loading
        return self.setups(states=loading.states) if loading.states_decide else self.setups([loading.termination])

    def setups(self, cases: Sequence[Termination] = (), states: Sequence[State] = ()) -> Setups:
        """In that order. The grid case is the state `normal`, so it can only be the last of the cases."""
        normal, names = self.loading.states[0], [*cases, *(state.name for state in states)]
        states = [normal] * ("grid" in cases) + list(states)
        amperes = [own.amperes(self.loading.currents) for own in [normal] * (len(names) - len(states)) + states]
        currents = np.array(amperes).take(self._circuit, axis=1) * self._an_ampere
        conditions = [self._without_networks(case, currents[0]) for case in cases if case != "grid"]
        if not states:
            return Setups(self.line, names, amperes, conditions, None)
        kinds = np.array([state.circuits for state in states]).take(self._circuit, axis=1)
        is_live, is_open, sizes = kinds == "live", kinds == "open", self._source_sizes(states)
        phasors, (sending, receiving) = self._is_on_level * self._balanced[:, None], self._impedances
        by_level = positive_sequence_sums(phasors, currents[-len(states) :, :, None])
        ends = Networks(sending, self._voltage[:, None]), Networks(receiving, np.zeros((len(phasors), 1), complex))
        conditions.append(terminations.between_networks(*ends, is_live, is_open, phasors, by_level, sizes))
        return Setups(self.line, names, amperes, conditions, self._background(is_live, is_open, sizes.shape[1]))

    def _without_networks(self, case: Termination, current: Complexes) -> EndConditions:
        loading, sizes = self.loading, self._source_sizes(self.loading.states[:1])
        if case == "load":
            return terminations.feeding_loads(self._voltage, self._voltage / current, sizes)
        measured = (loading.measured_voltages or self._voltage, loading.measured_currents or current)
        return terminations.imposed_at_sending_end(np.asarray(measured[0]), np.asarray(measured[1]), sizes)

    def usable(self, chain: Complexes | None) -> Complexes:
        if chain is None:
            message = "the line damps too strongly at this frequency and length; check both, or remove the block"
            raise InputError(self.line.says("unbalance", message))
        return chain

    def _source_sizes(self, states: Sequence[State]) -> Floats:
        return np.array([source_sizes(state.neighbour_currents) for state in states])[..., None]

    @cached_property
    def _impedances(self) -> tuple[Complexes, Complexes]:
        return self._impedance_behind(self.loading.sending), self._impedance_behind(self.loading.receiving)

    def _impedance_behind(self, networks: tuple[Network | None, ...]) -> Complexes:
        """At one end, where the circuits of one voltage share a busbar."""
        matrix = np.zeros((len(self._letter),) * 2, complex)
        for voltage, network, is_on_it in zip(self._levels, networks, self._is_on_level.T, strict=True):
            if network is not None:
                z1 = terminations.network_impedance(voltage, network.short_circuit_power, network.x_over_r)
                as_if_on_it = terminations.shared_network(z1, network.z0_over_z1, self._letter)
                matrix += as_if_on_it * is_on_it * is_on_it[:, None]
        return matrix

    def _background(self, is_live: Flags, is_open: Flags, line_sources: int) -> EndConditions | None:
        """Each zero- and negative-sequence source of the networks alone, if they have any."""
        columns = [
            np.outer(np.arange(2) == end, share * voltage / math.sqrt(3) * is_on_it * TO_PHASES[self._letter, sequence])
            for end, networks in enumerate((self.loading.sending, self.loading.receiving))
            for voltage, network, is_on_it in zip(self._levels, networks, self._is_on_level.T, strict=True)
            if network
            for sequence, share in (
                (ZERO, network.zero_sequence_voltage),
                (NEGATIVE, network.negative_sequence_voltage),
            )
            if share
        ]
        if not columns:
            return None
        sending, receiving = map(Networks, self._impedances, np.stack(columns, axis=-1))
        systems, n = is_live.shape
        no_levels = np.zeros((n, 0), complex), np.zeros((systems, 0, len(columns)), complex)
        sizes = np.zeros((systems, line_sources, len(columns)))
        return terminations.between_networks(sending, receiving, is_live, is_open, *no_levels, sizes)
