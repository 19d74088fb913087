"""What a line's ends are connected to, and the state [U; I] at its receiving end then, for a batch of chains."""

import cmath
import math

import numpy as np

from lineparams.physics.arrays import Complexes, Indices, from_blocks, identity
from lineparams.physics.twoport import blocks


def lagging_phasor(power_factor: float) -> complex:
    """e^(−jφ) with cos φ = |power factor|: a load's current against its voltage. A negative factor leads."""
    return cmath.exp(-1j * math.copysign(math.acos(abs(power_factor)), power_factor))


def network_impedance(line_voltage: float, short_circuit_power: float, x_over_r: float) -> complex:
    """Z1 = U²/S at the angle atan(X/R): the network feeder of IEC 60909-0, with a voltage factor of 1."""
    return cmath.rect(line_voltage**2 / short_circuit_power, math.atan(x_over_r))


def shared_network(positive_impedance: complex, z0_over_z1: float, phase_letters: Indices) -> Complexes:
    """The impedance matrix that a symmetric network shows to all the phases on its busbar, each A, B or C.

    Every two share the earth return's (Z0 − Z1)/3 (Fortescue, 1918), and those of one letter Z1 as well. So one
    circuit's current drops the voltage of the others.
    """
    z1, is_same_letter = positive_impedance, phase_letters[:, None] == phase_letters
    return np.asarray(z1 * (is_same_letter + (z0_over_z1 - 1) / 3))


def imposed_at_sending_end(chain: Complexes, voltage: Complexes, current: Complexes) -> Complexes:
    """[U; I]_sending = chain·[U; I]_receiving, solved for the latter."""
    return _solve(chain, np.concatenate([voltage, current]))


def feeding_loads(chain: Complexes, voltage: Complexes, load_impedance: Complexes) -> Complexes:
    """U_sending = (A·Z + B)·I, with the impedance Z from each phase to earth."""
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
    to_state = from_blocks(receiving_impedance, level_phasors, identity(n), np.zeros((n, levels)))
    conditions = from_blocks(identity(n), sending_impedance, np.zeros((levels, n)), level_phasors.conj().T / 3)
    unknowns = _solve(conditions @ chain @ to_state, np.concatenate([source_voltage, level_currents]))
    return np.asarray(unknowns @ to_state.T)


def _solve(matrices: Complexes, vector: Complexes) -> Complexes:
    return np.asarray(np.linalg.solve(matrices, vector[:, None])[..., 0])
