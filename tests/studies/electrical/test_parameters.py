"""Properties that every line must have, and each key's effect."""

import copy

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from random_lines import random_document
from samples import calculate, example, portal

import lineparams
from lineparams.studies.prepared import cross_sections

SEEDS = st.integers(0, 10**6)


def assert_same_line(one, other):
    first, second = calculate(one), calculate(other)
    for key in ("r_ohm_per_km", "x_ohm_per_km", "c_nf_per_km"):
        np.testing.assert_allclose(getattr(first.line, key), getattr(second.line, key), rtol=1e-9)
    for case, result in first.unbalance.cases.items():
        assert second.unbalance.cases[case].worst_percent == pytest.approx(result.worst_percent, rel=1e-7)


@given(SEEDS)
def test_matrices_are_symmetric_and_passive(seed):
    line = calculate(random_document(seed)).line
    for matrix in (line.r_ohm_per_km, line.x_ohm_per_km, line.c_nf_per_km):
        np.testing.assert_allclose(matrix, matrix.T, rtol=1e-13)
        assert np.linalg.eigvalsh(matrix).min() > 0
    assert (line.c_nf_per_km[~np.eye(len(line.c_nf_per_km), dtype=bool)] < 0).all()


@given(SEEDS)
def test_the_line_seen_from_its_other_end_is_reciprocal(seed):
    document = random_document(seed)
    forward = calculate(document).line.equivalent_pi
    backward = calculate(document | {"sections": document["sections"][::-1]}).line.equivalent_pi
    np.testing.assert_allclose(backward.z_ohm, forward.z_ohm.T, rtol=1e-9)
    np.testing.assert_allclose(backward.y_sending_us, forward.y_receiving_us.T, atol=1e-6)


@given(SEEDS, st.floats(0.05, 0.95))
def test_splitting_a_section_changes_nothing(seed, share):
    document = random_document(seed)
    first, *rest = document["sections"]
    km = float(first["length"].split()[0])
    parts = [first | {"length": f"{km * part!r} km"} for part in (share, 1 - share)]
    assert_same_line(document, document | {"sections": parts + rest})


@given(SEEDS, st.permutations(range(3)))
def test_reordering_wires_changes_nothing(seed, order):
    document = random_document(seed)
    other = copy.deepcopy(document)
    for tower in other["towers"].values():
        tower["circuits"] = [[circuit[k] for k in order] for circuit in tower["circuits"]]
        tower["earth_wires"].reverse()
    for section in other["sections"]:
        section["phasing"] = ["".join(phasing[k] for k in order) for phasing in section["phasing"]]
    assert_same_line(document, other)


def with_section(**keys):
    return portal(sections=[{"length": "90 km"} | keys])


@pytest.mark.parametrize("model", ["explicit", "equivalent"])
def test_a_bundle_is_the_same_however_it_is_given(model):
    square = [{"x": f"{x} mm", "y": f"{y} mm"} for x in (-200, 200) for y in (-200, 200)]
    ways = ["4 x 400 mm", {"offsets": square}, {"count": 4, "diameter": f"{400 * 2**0.5} mm", "angle": "135 deg"}]
    for way in ways:
        documents = (
            with_section(bundle=bundle) | {"bundle_model": model} for bundle in ({"count": 4, "spacing": "0.4 m"}, way)
        )
        assert_same_line(*documents)


def test_an_angle_of_zero_is_not_the_default_angle():
    usual = {"length": "1 km", "bundle": {"count": 3, "spacing": "400 mm"}}
    turned = usual | {"bundle": usual["bundle"] | {"angle": "0 deg"}}
    together = calculate(portal(sections=[usual, turned])).sections
    np.testing.assert_allclose(together[1].c_nf_per_km, calculate(portal(sections=[turned])).line.c_nf_per_km, 1e-12)
    assert np.abs(together[1].c_nf_per_km - together[0].c_nf_per_km).max() > 1e-6


def test_sag_lowers_the_wires_by_two_thirds():
    lowered = portal()
    for position in lowered["towers"]["portal"]["circuits"][0]:
        position["y"] = "14 m"
    assert_same_line(with_section(sag="9 m"), lowered)


def test_a_segmented_earth_wire_shields_but_carries_nothing():
    segmented, continuous, bare = (
        calculate(with_section(**keys)).line
        for keys in ({"earth_wire_bonding": "segmented"}, {}, {"earth_wire": "none"})
    )
    np.testing.assert_allclose(segmented.x_ohm_per_km, bare.x_ohm_per_km, rtol=1e-12)
    np.testing.assert_allclose(segmented.c_nf_per_km, continuous.c_nf_per_km, rtol=1e-12)


@pytest.mark.parametrize(
    ("keys", "temperature", "resistance"),
    [
        ({"ac_resistance": "0.06 ohm/km"}, "70 degC", 0.06 * (1 + 0.00403 * 50)),
        ({"ac_resistance": "0.06 ohm/km", "reference_temperature": "75 degC"}, "20 degC", 0.06 / (1 + 0.00403 * 55)),
        ({"ac_resistance": {"75 degC": "0.08 ohm/km", "25 degC": "0.07 ohm/km"}}, "100 degC", 0.085),
        ({"ac_resistance": {"75 degC": "0.08 ohm/km", "25 degC": "0.07 ohm/km"}}, None, 0.07),
    ],
)
def test_resistance_follows_the_temperature(keys, temperature, resistance):
    document, plain = with_section(**({"temperature": temperature} if temperature else {})), portal()
    document["conductors"]["phase"] = {"diameter": "30 mm", "gmr": "12 mm"} | keys
    plain["conductors"]["phase"]["ac_resistance"] = f"{resistance!r} ohm/km"
    assert_same_line(document, plain)


def test_a_circuit_without_three_phases_has_no_sequence_values():
    document = example("donau", voltage=["400 kV", "110 kV"], sections=[{"length": "20 km", "phasing": ["ABC", "c-b"]}])
    result = calculate(document)
    assert result.phases == ["1A", "1B", "1C", "2B", "2C"]
    assert result.line.circuits[1] is result.line.z012_ohm_per_km is result.unbalance.cases["grid"].circuits[1] is None
    assert result.line.couplings == ()
    assert result.line.circuits[0].x1_ohm_per_km == pytest.approx(0.271, rel=0.01)


def test_identical_cross_sections_are_solved_once(monkeypatch):
    towers = []

    def counting(x, *rest, **keywords):
        towers.append(len(x))
        return lineparams.phase_matrices(x, *rest, **keywords)

    monkeypatch.setattr(cross_sections, "phase_matrices", counting)
    result = calculate(portal(sections=[{"length": f"{300 + k} m", "sag": f"{5 + k % 3} m"} for k in range(600)]))
    assert towers == [3]
    assert [section.name for section in result.sections[-2:]] == ["599", "600"]


def test_each_default_is_stated():
    sections = [{"length": "1 km", "sag": "5 m"}, {"length": "1 km"}]
    stated = {default.key: default[1:] for default in calculate(portal(sections=sections)).defaults}
    assert stated["sag"] == ("0 m", "1 of 2 sections")
    assert stated["earth_resistivity"] == ("100 ohm m", "all")
    assert stated["unbalance.termination"] == ("sending-end", "all")
    assert "tower" not in stated


def test_a_line_that_damps_everything_has_no_pi_and_no_verdict():
    document = portal(frequency="10 MHz")
    with pytest.raises(lineparams.InputError, match="damps too strongly"):
        calculate(document)
    del document["unbalance"]
    result = calculate(document)
    assert result.line.equivalent_pi is None
    assert "equivalent Π" in result.warnings[-1]


def test_the_pi_of_an_electrically_tiny_line_keeps_its_shunts():
    line = calculate(example("donau", frequency="1e-6 Hz", sections=[{"length": "10 m"}] * 2, unbalance=None)).line
    np.testing.assert_allclose(line.equivalent_pi.y_sending_us, 0.01j * line.b_us_per_km, rtol=1e-9)
    assert line.circuits[0].l1_mh_per_km == pytest.approx(
        calculate(example("donau", frequency="0.01 Hz", sections=[{"length": "1 km"}])).line.circuits[0].l1_mh_per_km,
        rel=1e-5,
    )
