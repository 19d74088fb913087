"""Symmetrical components (Fortescue, 1918)."""

import cmath
import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from lineparams.physics.arrays import Complexes, Indices

_A = cmath.exp(2j * math.pi / 3)
TO_PHASES: Complexes = np.array([[1, 1, 1], [1, _A**2, _A], [1, _A, _A**2]])
TO_SEQUENCES: Complexes = TO_PHASES.conj() / 3
ZERO, POSITIVE, NEGATIVE = 0, 1, 2  # their places among the sequences
BALANCED: Complexes = TO_PHASES[:, POSITIVE]
RESIDUAL_RATIO, NEGATIVE_RATIO = 0, 1  # their places in what `unbalance_ratios` gives


@cache
def _transforms(circuits: int) -> tuple[Complexes, Complexes]:
    identity = np.eye(circuits, dtype=complex)
    return np.kron(identity, TO_SEQUENCES), np.kron(identity, TO_PHASES)


def sequence_matrix(matrix: Complexes, rows: Sequence[int] | Indices) -> Complexes:
    """T⁻¹MT of the given rows and columns, which are A, B, C of one circuit after another."""
    inverse, forward = _transforms(len(rows) // 3)
    return inverse @ matrix.take(rows, axis=-2).take(rows, axis=-1) @ forward


def symmetric_circuits(values: Sequence[tuple[complex, complex]]) -> Complexes:
    """The phase matrix of uncoupled circuits with these positive and zero sequence values, M1 and M0.

    Each has (M0 + 2·M1)/3 on its diagonal and (M0 − M1)/3 off it.
    """
    positive, zero = np.array(values).T
    return np.asarray(np.kron(np.diag(positive), np.eye(3)) + np.kron(np.diag(zero - positive), np.ones((3, 3)) / 3))


def sequence_phasors(phasors: Complexes, rows: Sequence[int] | Indices) -> Complexes:
    """(..., circuits, 3): the zero, positive and negative sequence of the given rows."""
    return (phasors[..., rows] @ _transforms(len(rows) // 3)[0].T).reshape(*phasors.shape[:-1], -1, 3)


def unbalance_ratios(sequences: Complexes, positive: Complexes) -> Complexes:
    """3·X0/X1, the ratio that ČEPS TN/62/2012 limits, and X2/X1. (..., 2), from (..., 3) sequences and their X1."""
    return np.asarray(sequences[..., ::2] / positive[..., None] * (3, 1))


def positive_sequence_sums(balanced_sets: Complexes, phasors: Complexes) -> Complexes:
    """Σ (X_A + a·X_B + a²·X_C)/3 for each group of circuits. `balanced_sets`, (n, groups), has its 1, a², a."""
    return balanced_sets.conj().T @ phasors / 3


def residual_compensation(positive_impedance: complex, zero_impedance: complex) -> complex:
    """k0 = (Z0 − Z1)/(3·Z1), with which a phase's voltage drop is Z1·(I + k0·3·I0)."""
    z1, z0 = positive_impedance, zero_impedance
    return (z0 - z1) / (3 * z1)


def zero_impedance_beside_earthed(z0: complex, mutual: complex, other: complex) -> complex:
    """Z0 − Z0m²/Z0b: what a circuit shows while the circuit b beside it is earthed at both ends."""
    return z0 - mutual**2 / other


def zero_impedance_beside_live(z0: complex, mutual: complex, other: complex) -> complex:
    """Z0 + Z0m·(Z0 − Z0m)/(Z0b − Z0m): the same while b joins the same two busbars, and so has the same drop."""
    return z0 + mutual * (z0 - mutual) / (other - mutual)
