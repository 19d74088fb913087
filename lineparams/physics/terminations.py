"""The state [U; I] at a line's receiving end under each termination, for a batch of chains."""

import numpy as np

from lineparams.physics.arrays import Complexes
from lineparams.physics.twoport import blocks


def imposed_at_sending_end(chain: Complexes, voltage: Complexes, current: Complexes) -> Complexes:
    return _solve(chain, np.concatenate([voltage, current]))


def feeding_loads(chain: Complexes, voltage: Complexes, load_impedance: Complexes) -> Complexes:
    a, b, _, _ = blocks(chain)
    current = _solve(a * load_impedance + b, voltage)
    return np.concatenate([load_impedance * current, current], axis=-1)


def between_networks(
    chain: Complexes,
    source_voltage: Complexes,
    sending_impedance: Complexes,
    receiving_impedance: Complexes,
    level_phasors: Complexes,
    level_currents: Complexes,
) -> Complexes:
    """The receiving sources are unknown: each drives its voltage level's positive-sequence current.

    The impedances are (n, n), full where circuits share a busbar. `level_phasors` is (n, levels), a balanced unit
    set on the phases of each level.
    """
    n, levels = level_phasors.shape
    # The unknowns are the receiving currents and the receiving sources.
    to_state = np.block([[receiving_impedance, level_phasors], [np.eye(n), np.zeros((n, levels))]])
    conditions = np.block([[np.eye(n), sending_impedance], [np.zeros((levels, n)), level_phasors.conj().T / 3]])
    unknowns = _solve(conditions @ chain @ to_state, np.concatenate([source_voltage, level_currents]))
    return np.asarray(unknowns @ to_state.T)


def _solve(matrices: Complexes, vector: Complexes) -> Complexes:
    return np.asarray(np.linalg.solve(matrices, vector[:, None])[..., 0])
