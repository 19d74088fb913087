"""The equations against mpmath, scipy and plain linear algebra."""

import tracemalloc

import mpmath
import numpy as np
import pytest
import scipy.linalg
from samples import refusal

from lineparams import phase_matrices
from lineparams.physics.carson import carson_sum
from lineparams.physics.constants import EPSILON0, MU0
from lineparams.physics.earth import earth_term
from lineparams.physics.internal_impedance import dc_log_gmr_ratio, internal_impedance
from lineparams.physics.twoport import Cascade, as_chain, inverse_chain, line_change, section_chain


def carson(height_sum, distance, frequency, resistivity):
    return earth_term(
        "carson", *(np.array([value], dtype=float) for value in (height_sum, distance, frequency, resistivity))
    )[0]


def carson_by_struve(height_sum, distance, frequency, resistivity):
    m = mpmath.sqrt(2j * mpmath.pi * frequency * MU0 / resistivity)
    size = abs(m * (height_sum + 1j * distance))
    with mpmath.workdps(30 + int(size / 2)):
        arguments = [m * (height_sum + 1j * distance), m * (height_sum - 1j * distance)]
        return complex(
            sum(mpmath.pi / (2 * z) * (mpmath.struveh(1, z) - mpmath.bessely(1, z)) - z**-2 for z in arguments)
        )


def carson_by_integral(height_sum, distance, frequency, resistivity):
    m_squared = 2j * mpmath.pi * frequency * MU0 / resistivity

    def integrand(u):
        return 2 * mpmath.exp(-height_sum * u) * mpmath.cos(distance * u) / (u + mpmath.sqrt(u * u + m_squared))

    return complex(mpmath.quad(integrand, [0, *np.geomspace(1e-8, 40 / height_sum, 50)]))


@pytest.mark.parametrize(
    "case", [(40, 0, 50, 100), (30, 25, 0.01, 1e4), (60, 20, 1e5, 100), (20, 12, 1e7, 1), (20, 60, 2e4, 3)]
)
def test_carson_is_the_integral(case):
    assert carson(*case) == pytest.approx(carson_by_integral(*case), rel=1e-9)


def carson_by_asymptote(height_sum, distance, frequency, resistivity):
    m = mpmath.sqrt(2j * mpmath.pi * frequency * MU0 / resistivity)
    with mpmath.workdps(30):
        arguments = [m * (height_sum + 1j * distance), m * (height_sum - 1j * distance)]
        terms = [(mpmath.binomial(0.5, k) * mpmath.factorial(2 * k), 2 * k + 1) for k in range(30)] + [(-1, 2)]
        return complex(sum(weight / z**power for weight, power in terms for z in arguments))


def test_carson_over_its_whole_range():
    random = np.random.default_rng(0)
    cases = 10 ** random.uniform([0.3, -1, -2, 0], [2.3, np.log10(2000), 7, 4], (400, 4))
    corners = [(h, x, f, rho) for h in (2, 200) for x in (0, 2000) for f in (0.01, 1e3, 1e5, 1e7) for rho in (1, 1e4)]
    for case in [*cases, *corners]:
        size = np.sqrt(2 * np.pi * case[2] * MU0 / case[3]) * np.hypot(*case[:2])
        # Far out, the closed form needs hundreds of digits, and the asymptote is exact to more than 30.
        reference = carson_by_struve if size < 120 else carson_by_asymptote
        assert carson(*case) == pytest.approx(reference(*case), rel=1e-8, abs=0), case


@pytest.mark.parametrize("size", [10, 40])
def test_carson_has_no_step_between_its_ranges(size):
    angles = np.linspace(0, np.pi / 2 - 1e-3, 50)
    below, above = (
        carson_sum(s * np.cos(angles), s * np.sin(angles)) for s in (size * (1 - 1e-13), size * (1 + 1e-13))
    )
    np.testing.assert_allclose(below, above, rtol=1e-9)


@pytest.mark.parametrize("frequency", [0.01, 50, 600, 700, 1e4, 1e7])
@pytest.mark.parametrize(("bore", "permeability"), [(0, 1), (0.006, 1), (0.0149, 1), (0, 40)])
def test_internal_impedance_is_the_bessel_solution(frequency, bore, permeability):
    r, resistance = 0.015, 6e-5
    with mpmath.workdps(40):
        rho = resistance * mpmath.pi * (r * r - bore * bore)
        n, i, k = mpmath.sqrt(2j * mpmath.pi * frequency * MU0 * permeability / rho), mpmath.besseli, mpmath.besselk
        ratio = i(0, n * r) / i(1, n * r)
        if bore:
            ratio = (i(0, n * r) * k(1, n * bore) + k(0, n * r) * i(1, n * bore)) / (
                i(1, n * r) * k(1, n * bore) - i(1, n * bore) * k(1, n * r)
            )
        wanted = complex(rho * n / (2 * mpmath.pi * r) * ratio)
    assert internal_impedance(resistance, r, bore, permeability, frequency) == pytest.approx(wanted, rel=1e-9, abs=0)


@pytest.mark.parametrize("bore", [0, 0.005, 0.012])
def test_the_direct_current_inductance_is_the_low_frequency_limit(bore):
    reactance = internal_impedance(6e-5, 0.015, bore, 1, 0.05).imag
    assert dc_log_gmr_ratio(0.015, bore) == pytest.approx(reactance / (MU0 * 0.05), rel=1e-6)


def random_towers(shape, wires=7):
    random = np.random.default_rng(1)
    return 3.0 * np.arange(wires) + random.uniform(-1, 1, (*shape, wires)), random.uniform(10, 40, (*shape, wires))


def test_the_kernel_is_the_reduction_by_inverses():
    (x, y), phase = random_towers(()), np.array([1, -1, 0, 1, -1, 2, 0])
    segmented = np.arange(7) == 1
    z, c = phase_matrices(
        x, y, 0.01, 0.008, 1e-4, phase, frequency=60, earth_model="modified-carson", segmented=segmented
    )
    apart, image = np.hypot(x[:, None] - x, y[:, None] - y), np.hypot(x[:, None] - x, y[:, None] + y)
    depth = 658.87 * np.sqrt(100 / 60)
    series = 2 * np.pi * 60 * MU0 / 8 + 60j * MU0 * np.log(depth / (apart + 0.008 * np.eye(7))) + 1e-4 * np.eye(7)
    potential = np.log(image / (apart + 0.01 * np.eye(7))) / (2 * np.pi * EPSILON0)
    s, live = (phase[:, None] == np.arange(3)).astype(float), ~segmented
    np.testing.assert_allclose(z, np.linalg.inv(s[live].T @ np.linalg.inv(series[live][:, live]) @ s[live]), rtol=1e-11)
    np.testing.assert_allclose(c, s.T @ np.linalg.inv(potential) @ s, rtol=1e-10)


def test_a_batch_is_its_towers_one_by_one():
    (x, y), phase, frequency = random_towers((3, 400)), [0, 0, 1, 1, 2, 2, -1], np.array([[50], [1e4], [1e6]])
    z, c = phase_matrices(x, y, 0.01, 0.008, 1e-4, phase, frequency=frequency)
    assert z.shape == c.shape == (3, 400, 3, 3)
    for index in [(0, 0), (1, 171), (2, 399)]:
        one = phase_matrices(x[index], y[index], 0.01, 0.008, 1e-4, phase, frequency=frequency[index[0], 0])
        np.testing.assert_allclose(z[index], one[0], rtol=1e-11)
        np.testing.assert_allclose(c[index], one[1], rtol=1e-11)
    assert phase_matrices(x[:0], y[:0], 0.01, 0.008, 1e-4, phase, frequency=50)[0].shape == (0, 400, 3, 3)


def test_a_large_batch_needs_little_memory_beyond_its_result():
    x, y = random_towers((100_000,))
    tracemalloc.start()
    z, c = phase_matrices(x, y, 0.01, 0.008, 1e-4, [0, 1, 2, 3, 4, 5, -1], frequency=50)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak - z.nbytes - c.nbytes < 12e6


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"x": [0, 0.01]}, "overlap"),
        ({"x": [0, np.nan]}, "x: must be"),
        ({"y": [10, -1]}, "wire 1"),
        ({"gmr": 0.02}, "gmr"),
        ({"phase": [0, 2]}, "without gaps"),
        ({"phase": [-1, -1]}, "phase"),
        ({"phase": [0, 1, 2]}, "shapes"),
        ({"frequency": 0}, "frequency"),
        ({"earth_model": "deri"}, "complex-depth"),
        ({"segmented": [True, False]}, "earth wires"),
        ({"resistance": "low"}, "real numbers"),
        ({"y": np.ma.array([10, 10], mask=[0, 1])}, "missing"),
    ],
)
def test_the_kernel_refuses(change, words):
    good = {"x": [0, 1], "y": 10, "radius": 0.01, "gmr": 0.008, "resistance": 1e-4, "phase": [0, 1], "frequency": 50}
    assert words in refusal(phase_matrices, **good | change)


def per_metre(count):
    z, c = phase_matrices(*random_towers((count,), 3), 0.01, 0.008, 1e-4, [0, 1, 2], frequency=50)
    return z, 100j * np.pi * c


@pytest.mark.parametrize("length", [1, 3e5, 8e6])
def test_the_chain_is_the_matrix_exponential(length):
    z, y = (matrix[0] * length for matrix in per_metre(1))
    scale = np.repeat([400, 1], 3)  # volts and amperes to one size, so that one tolerance fits all blocks
    wanted = scipy.linalg.expm(np.block([[0 * z, z / 400], [y * 400, 0 * z]]))
    np.testing.assert_allclose(section_chain(z, y) / scale[:, None] * scale, wanted, atol=1e-12)


@pytest.mark.parametrize("model", ["exact", "pi", "t"])
def test_a_cascade_cut_anywhere_is_the_product_of_its_pieces(model):
    z, y = per_metre(3)
    cascade = Cascade(z, y, np.arange(3), np.array([4e4, 5e4, 6e4]), model)
    for start, end, kinds, lengths in [
        (1e4, 12e4, [0, 1, 2], [3e4, 5e4, 3e4]),
        (5e4, 7e4, [1], [2e4]),
        (4e4, 15e4, [1, 2], [5e4, 6e4]),
    ]:
        chain = cascade.between(np.array([start]), np.array([end]))[0]
        np.testing.assert_allclose(
            chain, as_chain(line_change(z, y, np.array(kinds), np.array(lengths), model)), rtol=1e-8, atol=1e-13
        )
        np.testing.assert_allclose(inverse_chain(chain) @ chain, np.eye(6), atol=1e-11)
