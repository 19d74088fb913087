"""Carson's earth-return integral (Bell System Technical Journal, 1926), exact at any frequency and distance.

With m = √(jωμ0/ρ), the earth term is (jωμ0/2π)·[F(m(H + jx)) + F(m(H − jx))], where
F(z) = ∫₀^∞ e^(−zt)·(√(1 + t²) − t) dt = (π/2z)·(H₁(z) − Y₁(z)) − 1/z².
"""

import math
from functools import cache

import numpy as np

from lineparams.physics.arrays import Complexes, Floats
from lineparams.physics.constants import EULER_GAMMA

# Each of the three methods is good to about 1e-11 at these values of |z|, so no step shows between them.
_SERIES_UP_TO = 10.0
_ASYMPTOTIC_FROM = 40.0
_SERIES_TOLERANCE = 1e-13
_EIGHTH_TURN = complex(math.sqrt(0.5), math.sqrt(0.5))


def carson_sum(height_sum: Floats, distance: Floats) -> Complexes:
    """F(m(H + jx)) + F(m(H − jx)), given |m|·H and |m|·x as arrays of one shape."""
    size_squared = height_sum * height_sum + distance * distance
    if size_squared.max() <= _SERIES_UP_TO**2:
        return _series(height_sum, distance, size_squared)
    result = np.empty(size_squared.shape, complex)
    near = size_squared <= _SERIES_UP_TO**2
    far = size_squared >= _ASYMPTOTIC_FROM**2
    if near.any():
        result[near] = _series(height_sum[near], distance[near], size_squared[near])
    for chosen, function in ((far, _asymptotic), (~near & ~far, _quadrature)):
        w = height_sum[chosen] + 1j * distance[chosen]
        result[chosen] = function(_EIGHTH_TURN * w) + function(_EIGHTH_TURN * w.conj())
    return result


@cache
def _series_coefficients(orders: int) -> Floats:
    """The weights of Re(v²ᵏ), Re(v²ᵏ⁺¹) and Re(v²ᵏ·ln v), with v = |m|(H + jx)/2, as real and imaginary columns."""
    weights: list[complex] = []
    digamma = -EULER_GAMMA
    for k in range(orders):
        sign = (-1j) ** k
        bessel = sign / (math.factorial(k) * math.factorial(k + 1))
        struve = sign * _EIGHTH_TURN * math.pi / 2 / (math.gamma(k + 1.5) * math.gamma(k + 2.5))
        weights += [bessel * (digamma + 0.5 / (k + 1) - 0.25j * math.pi), struve, -bessel]
        digamma += 1 / (k + 1)
    return np.array([[weight.real, weight.imag] for weight in weights])


def _series(height_sum: Floats, distance: Floats, size_squared: Floats) -> Complexes:
    """The power series in real arithmetic, cut where the largest argument of the batch allows."""
    shape = height_sum.shape
    a, b, norm = 0.5 * height_sum.ravel(), 0.5 * distance.ravel(), 0.25 * size_squared.ravel()
    largest, orders = float(norm.max()), 2
    while largest**orders / (math.factorial(orders) * math.factorial(orders + 1)) > _SERIES_TOLERANCE:
        orders += 1
    log_size, angle = 0.5 * np.log(norm), np.arctan(b / a)
    square_re, square_im = a * a - b * b, 2 * a * b
    terms = np.empty((orders, 3, a.size))
    terms[0, 0], terms[0, 1], terms[0, 2] = 1, a, log_size
    terms[1, 0] = square_re
    terms[1, 1] = a * square_re - b * square_im
    terms[1, 2] = log_size * square_re - angle * square_im
    # Re(c·sᵏ) follows one three-term recurrence in k, whatever c is.
    twice_re, square_norm = 2 * square_re, norm * norm
    for k in range(2, orders):
        np.multiply(terms[k - 1], twice_re, out=terms[k])
        terms[k] -= square_norm * terms[k - 2]
    total = terms.reshape(3 * orders, -1).T @ _series_coefficients(orders)
    return total.view(complex).reshape(shape)


def _asymptotic(z: Complexes) -> Complexes:
    inverse_square = 1 / (z * z)
    term = total = 1 / z
    for k in range(12):
        term = term * inverse_square * (1 - 4 * k * k)
        total = total + term
    return total - inverse_square


@cache
def _panels() -> tuple[Floats, Floats]:
    nodes, weights = np.polynomial.legendre.leggauss(14)
    starts = np.arange(0.0, 33.0, 3.0)
    return (starts[:, None] + 1.5 * (nodes + 1)).ravel(), np.tile(1.5 * weights, len(starts))


def _quadrature(z: Complexes) -> Complexes:
    """Gauss-Legendre along a ray turned so that the integrand decays, yet clear of the branch point at −j."""
    turn = np.exp(-1j * np.angle(z) * 5 / 9)
    step = turn / (z * turn).real
    total = np.zeros_like(z)
    if z.size:
        for node, weight in zip(*_panels(), strict=True):
            t = node * step
            total += weight * np.exp(-z * t) / (np.sqrt(1 + t * t) + t)
    return np.asarray(total * step)
