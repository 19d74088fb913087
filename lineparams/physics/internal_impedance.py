"""The internal impedance of a round conductor or tube, with skin effect (Schelkunoff, 1934)."""

import cmath
import math

import numpy as np

from lineparams.physics.constants import EULER_GAMMA, MU0

# Power frequencies stay below this argument, where a short series spares the start-up time of scipy.
_SERIES_UP_TO = 5.0


def internal_impedance(
    dc_resistance: float, radius: float, bore_radius: float, relative_permeability: float, frequency: float
) -> complex:
    """In Ω/m. `bore_radius` is 0 for a solid wire."""
    r, q = radius, bore_radius
    resistivity = dc_resistance * math.pi * (r * r - q * q)
    n = cmath.sqrt(2j * math.pi * frequency * MU0 * relative_permeability / resistivity)
    i0, i1, k0, k1 = _scaled_bessel(n * r)
    bore = 0j
    if q > 0:
        _, i1_bore, _, k1_bore = _scaled_bessel(n * q)
        bore = i1_bore / k1_bore * cmath.exp(-2 * n * (r - q))
    return resistivity * n / (2 * math.pi * r) * (i0 + k0 * bore) / (i1 - k1 * bore)


def dc_log_gmr_ratio(radius: float, bore_radius: float) -> float:
    """ln(r/GMR) of a non-magnetic tube that carries a uniform current: ¼ when it is solid."""
    if bore_radius == 0:
        return 0.25
    s = (bore_radius / radius) ** 2
    return -0.5 * math.log(s) * (s / (1 - s)) ** 2 - (3 * s - 1) / (4 * (1 - s))


def gmr_from_reactance(reactance: float, spacing: float, frequency: float) -> float:
    """Data sheets give X = ω(μ0/2π)·ln(spacing/GMR), in Ω/m: the flux within the wire and out to that spacing."""
    return spacing * math.exp(-reactance / (MU0 * frequency))


def _scaled_bessel(z: complex) -> tuple[complex, complex, complex, complex]:
    """I₀ and I₁ times e⁻ᶻ, K₀ and K₁ times eᶻ."""
    if abs(z) > _SERIES_UP_TO:
        from scipy.special import ive, kve

        first, second = ive([0, 1], np.array(z)) * cmath.exp(-1j * z.imag), kve([0, 1], np.array(z))
        return complex(first[0]), complex(first[1]), complex(second[0]), complex(second[1])
    i0 = i1 = k0 = 0j
    term, harmonic, k = 1 + 0j, 0.0, 0
    while abs(term) > 1e-18:
        i0 += term
        i1 += term * z / (2 * (k + 1))
        k0 += term * harmonic
        k += 1
        harmonic += 1 / k
        term *= z * z / (4 * k * k)
    k0 -= (cmath.log(z / 2) + EULER_GAMMA) * i0
    k1 = (1 / z - i1 * k0) / i0  # the Wronskian
    scale = cmath.exp(z)
    return i0 / scale, i1 / scale, k0 * scale, k1 * scale
