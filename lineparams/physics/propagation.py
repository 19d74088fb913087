"""Waves on a uniform line, from the telegraphers' equations (Dommel, EMTP Theory Book)."""

import cmath

import numpy as np

from lineparams.physics.arrays import Complexes


def wave_constants(series_impedance: complex, shunt_admittance: complex) -> tuple[complex, complex]:
    """The surge impedance √(z/y) and the propagation constant √(z·y) of one sequence."""
    z, y = series_impedance, shunt_admittance
    surge_impedance = cmath.sqrt(z / y)
    return surge_impedance, surge_impedance * y


def nominal_pi_error(total_impedance: complex, total_admittance: complex) -> float:
    """|Z·Y|/6, the first term of sinh(γl)/γl − 1: the share by which a nominal Π's series impedance is off."""
    return abs(total_impedance * total_admittance) / 6


def modal_constants(z: Complexes, y: Complexes) -> Complexes:
    """Each mode's attenuation + j·phase constant, γ = √eig(Z·Y), the slowest mode first."""
    gamma = 1j * np.sqrt(-np.linalg.eigvals(z @ y).astype(complex))
    return np.asarray(np.take_along_axis(gamma, np.argsort(-gamma.imag), axis=-1))
