"""Some cases or states of a line, solved for any chain that joins its ends."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lineparams.errors import InputError
from lineparams.model.line.line_model import LineModel
from lineparams.physics.arrays import Complexes, Flags, Floats, transposed
from lineparams.physics.sequence import POSITIVE, RESIDUAL_RATIO, sequence_phasors, unbalance_ratios
from lineparams.physics.terminations import EndConditions, receiving_states

ENDS = ("sending", "receiving")
VOLTAGE, CURRENT = 0, 1  # their places in `Solved`
_NEGLIGIBLE = 1e-7  # a positive sequence below this share of the nominal one is none


class Solved(NamedTuple):
    """Of one chain. The arrays begin with (setups, ends, U and I). The phasors are without the background."""

    names: Sequence[str]
    is_live: Flags  # (setups, three-phase circuits)
    phasors: Complexes  # then the phases
    sequences: Complexes  # then (three-phase circuits, 3)
    percents: Floats  # then (three-phase circuits, the two ratios); 0 for a circuit that is out

    def take(self, setups: slice) -> "Solved":
        return Solved._make(own[setups] for own in self)

    @staticmethod
    def joined(parts: Sequence["Solved"]) -> "Solved":
        names, *arrays = zip(*parts, strict=True)
        return Solved([name for own in names for name in own], *map(np.concatenate, arrays))


class Setups:
    """`conditions` has the line's own sources, and then any of the background, whose angles are unknown."""

    def __init__(
        self, line: LineModel, names: Sequence[str], amperes: Floats, conditions: Sequence[EndConditions]
    ) -> None:
        """`amperes`, (setups, circuits), are the stated currents, and 0 for a circuit that is out."""
        self._line, self.names, self._conditions = line, names, conditions
        self._n, self._rows = len(line.phases), line.three_phase_rows
        self.is_live: Flags = amperes.take(list(line.three_phase_circuits), axis=1) != 0
        least_current = min(abs(current) for current in amperes.flat if current)
        self._least = _NEGLIGIBLE * np.array([min(line.voltages) / math.sqrt(3), least_current])

    def solve(self, chain: Complexes) -> Solved:
        states, setups = self._end_states(chain), len(self.names)
        phasors = states.reshape(setups, -1, 4, self._n)
        sequences = sequence_phasors(phasors, self._rows)
        percents = 100 * np.abs(self._ratios(sequences, np.concatenate([self._least] * 2)[:, None])).sum(axis=1)
        own_phasors, own_sequences = (
            phasors[:, 0].reshape(setups, 2, 2, -1),
            sequences[:, 0].reshape(setups, 2, 2, -1, 3),
        )
        return Solved(self.names, self.is_live, own_phasors, own_sequences, percents.reshape(setups, 2, 2, -1, 2))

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
            return np.concatenate([receiving_states(chains, own) for own in self._conditions], axis=-1)
        except np.linalg.LinAlgError:
            raise self._undefined(self.names[0]) from None

    def _end_states(self, chains: Complexes) -> Complexes:
        """[U; I], (..., setups, sets, ends, 2n)."""
        receiving = self._receiving(chains)
        both = np.concatenate([chains[..., None, :, :] @ receiving, receiving[..., : 2 * self._n, :]], axis=-2)
        return transposed(both).reshape(*both.shape[:-2], -1, 2, 2 * self._n)

    def _ratios(self, sequences: Complexes, least: Floats) -> Complexes:
        """From (..., setups, sets, places, circuits, 3), over the positive sequence of the line's own sources."""
        positive = np.where(self.is_live[:, None, None], sequences[..., :1, :, :, POSITIVE], np.inf)
        if not (is_enough := np.abs(positive) > least).all():
            raise self._undefined(self.names[np.argwhere(~is_enough)[0][-4]])
        return unbalance_ratios(sequences, positive)

    def _undefined(self, name: str) -> InputError:
        which = f"the {name} case" if name in ("sending-end", "load") else f"the grid case, in the state {name},"
        message = f"{which} leaves no positive sequence to compare with; check the phasors' order and sizes"
        return InputError(self._line.says("unbalance", message))
