"""Some cases or states of a line, solved for any chain that joins its ends."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lineparams.errors import InputError
from lineparams.model.line.circuits import lowest_voltage
from lineparams.model.line.line_model import LineModel
from lineparams.physics.arrays import Complexes, Flags, Floats, transposed
from lineparams.physics.sequence import POSITIVE, RESIDUAL_RATIO, sequence_phasors, unbalance_ratios
from lineparams.physics.terminations import EndConditions, receiving_states

ENDS = ("sending", "receiving")
VOLTAGE, CURRENT = 0, 1  # their places in `Solved`
_RESONATES = "has no solution, as the line resonates with what it ends in; check the frequency and the length"
_NEGLIGIBLE = 1e-7  # a positive sequence below this share of the nominal one is none


class Solved(NamedTuple):
    """Of one chain. The arrays begin with (setups, ends, U and I). The phasors are without the background."""

    names: Sequence[str]
    is_live: Flags  # (setups, three-phase circuits)
    phasors: Complexes  # then the phases
    sequences: Complexes  # then (three-phase circuits, 3)
    percents: Floats  # then (three-phase circuits, the two ratios); 0 for a circuit that is out

    def take(self, setups: slice) -> "Solved":
        return Solved._make(values[setups] for values in self)


class Setups:
    def __init__(
        self,
        line: LineModel,
        names: Sequence[str],
        amperes: Sequence[Sequence[float]],
        conditions: Sequence[EndConditions],
        background: EndConditions | None,
    ) -> None:
        """`amperes` has each setup's stated currents, with 0 for a circuit that is out.

        `conditions` have the line's own sources, for one setup after another. `background` has the networks', whose
        angles are unknown, for the last of them.
        """
        self._line, self.names, self._conditions, self._background = line, names, conditions, background
        self._n, self._rows = len(line.phases), line.three_phase_rows
        self.is_live: Flags = np.array([[currents[k] != 0 for k in line.three_phase_circuits] for currents in amperes])
        least_current = min(abs(current) for currents in amperes for current in currents if current)
        self._least = _NEGLIGIBLE * lowest_voltage(line.voltages) / math.sqrt(3), _NEGLIGIBLE * least_current

    def solve(self, chain: Complexes) -> Solved:
        states, setups = self._end_states(chain), len(self.names)
        phasors = states.reshape(setups, -1, 4, self._n)
        sequences = sequence_phasors(phasors, self._rows)
        percents = 100 * np.abs(self._ratios(sequences, np.array(self._least * 2)[:, None])).sum(axis=1)
        line_phasors, line_sequences = (
            phasors[:, 0].reshape(setups, 2, 2, -1),
            sequences[:, 0].reshape(setups, 2, 2, -1, 3),
        )
        return Solved(self.names, self.is_live, line_phasors, line_sequences, percents.reshape(setups, 2, 2, -1, 2))

    def current_ratios(self, chains: Complexes) -> Complexes:
        """3·I0/I1 and I2/I1 that each set of sources drives, (..., setups, sets, ends, three-phase circuits, 2)."""
        currents = self._end_states(chains)[..., self._n :]
        return self._ratios(sequence_phasors(currents, self._rows), self._least[CURRENT])

    def residual_percents(self, chain: Complexes, onward: Complexes) -> Floats:
        """The worst circuit's at the places from which `onward` has the chain to the far end, (setups, places)."""
        currents = (onward[:, None, self._n :] @ self._receiving(chain)).transpose(1, 3, 0, 2)
        ratios = self._ratios(sequence_phasors(currents, self._rows), self._least[CURRENT])
        return np.asarray(100 * np.abs(ratios[..., RESIDUAL_RATIO]).sum(axis=1).max(axis=-1))

    def _receiving(self, chains: Complexes) -> Complexes:
        try:
            from_line = np.concatenate([receiving_states(chains, ends) for ends in self._conditions], axis=-3)
            if self._background is None:
                return from_line
            driven = receiving_states(chains, self._background)
        except np.linalg.LinAlgError:
            raise InputError(self._line.says("unbalance", _RESONATES)) from None
        sets = np.zeros((*from_line.shape[:-1], 1 + driven.shape[-1]), complex)
        sets[..., :1], sets[..., -driven.shape[-3] :, :, 1:] = from_line, driven
        return sets

    def _end_states(self, chains: Complexes) -> Complexes:
        """[U; I], (..., setups, sets, ends, 2n)."""
        receiving = self._receiving(chains)
        both = np.concatenate([chains[..., None, :, :] @ receiving, receiving[..., : 2 * self._n, :]], axis=-2)
        return transposed(both).reshape(*both.shape[:-2], -1, 2, 2 * self._n)

    def _ratios(self, sequences: Complexes, least: Floats | float) -> Complexes:
        """From (..., setups, sets, places, circuits, 3), over the positive sequence of the line's own sources."""
        positive = np.where(self.is_live[:, None, None], sequences[..., :1, :, :, POSITIVE], np.inf)
        if not (is_enough := np.abs(positive) > least).all():
            name = self.names[np.argwhere(~is_enough)[0][-4]]
            message = f"the case or state '{name}' leaves no positive sequence to compare with"
            raise InputError(self._line.says("unbalance", f"{message}; check the phasors' order and sizes"))
        return unbalance_ratios(sequences, positive)
