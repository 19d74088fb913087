"""Neighbours: their couplings, their stretches, and the faults in them."""

import pickle

import numpy as np
import pytest
from samples import CABLE, NETWORKS, calculate, example, listed, neighbour, portal, refusal, said

import lineparams

LOADED = {"current": "600 A"} | NETWORKS
BOTH = {
    "circuits": [[{"x": f"{x + shift} m", "y": "20 m"} for x in (-10, 0, 10)] for shift in (0, 40)],
    "earth_wires": [{"x": f"{x} m", "y": "28 m"} for x in (-6, 6, 34, 46)],
}
TOWERS = portal()["towers"] | {"both": BOTH}
SHARED = neighbour(tower="shared", offset=None, earth_wire=None, phasing=["none", "ABC"])


def totals(document, number=0):
    own = calculate(document).neighbours[number].couplings[0]
    return np.array([own.r0m_ohm, own.x0m_ohm, own.c0m_nf])


def worst(document):
    return [own.worst_percent for own in calculate(document).unbalance.in_service.states.values()]


@pytest.mark.parametrize("bundle_model", ["explicit", "equivalent"])
def test_a_neighbour_has_the_matrices_of_a_second_circuit(bundle_model):
    common = {"towers": TOWERS, "bundle_model": bundle_model, "unbalance": None}
    wires = {"length": "90 km", "sag": "5 m", "bundle": "2 x 400 mm", "earth_resistivity": "700 ohm m"}
    as_circuit = calculate(portal(sections=[wires | {"tower": "both"}], **common)).line
    coupling = as_circuit.couplings[0]
    for ours, theirs in (({}, neighbour()), ({"tower": "both", "phasing": ["ABC", "none"]}, SHARED)):
        document = portal(sections=[wires | ours], neighbours=[theirs | {"bundle": "2 x 400 mm"}], **common)
        line = calculate(document).line
        np.testing.assert_allclose(line.x_ohm_per_km, as_circuit.x_ohm_per_km[:3, :3])
        np.testing.assert_allclose(line.c_nf_per_km, as_circuit.c_nf_per_km[:3, :3])
        per_km = [coupling.r0m_ohm_per_km, coupling.x0m_ohm_per_km, coupling.c0m_nf_per_km]
        np.testing.assert_allclose(totals(document), 90 * np.array(per_km))


def test_a_stretch_within_a_section_is_that_section_cut_by_hand():
    beside = [neighbour(**{"from": "12 km", "to": "50 km"})]
    whole = portal(neighbours=beside, unbalance=LOADED)
    cut = whole | {"sections": [{"length": f"{km} km"} for km in (12, 38, 40)]}
    np.testing.assert_allclose(worst(whole), worst(cut))
    first, middle, last = (own.x_ohm_per_km for own in calculate(cut).sections)
    np.testing.assert_allclose(calculate(whole).sections[0].x_ohm_per_km, (12 * first + 38 * middle + 40 * last) / 90)
    np.testing.assert_allclose(first, calculate(portal()).line.x_ohm_per_km)


def test_entries_with_one_name_are_one_line():
    near, far = neighbour(to="30 km"), neighbour(**{"from": "50 km"}, name="n1", current=None, offset="-70 m")
    result = calculate(portal(neighbours=[far, near]))
    [own] = result.neighbours
    assert (own.from_km, own.to_km, own.length_km) == (0, 90, 70)
    assert list(result.unbalance.in_service.states) == ["normal", "reversed", "n1 reversed"]
    apart = portal(neighbours=[near, far | {"name": "N2", "current": "900 A"}])
    np.testing.assert_allclose(totals(portal(neighbours=[far, near])), totals(apart, 0) + totals(apart, 1))
    assert result.unbalance.worst_percent == pytest.approx(calculate(apart).unbalance.worst_percent)


def test_two_neighbours_at_once_do_not_depend_on_their_order():
    one, other = neighbour(to="60 km"), neighbour(**{"from": "20 km"}, name="N2", offset="-55 m", phasing="A-C")
    first, second = (calculate(portal(neighbours=own, unbalance=LOADED)) for own in ([one, other], [other, one]))
    assert first.neighbours[1].couplings == ()
    assert first.neighbours[0].couplings[0].x0m_ohm == pytest.approx(second.neighbours[1].couplings[0].x0m_ohm)
    for name, state in first.unbalance.in_service.states.items():
        assert state.worst_percent == pytest.approx(second.unbalance.in_service.states[name].worst_percent)


def test_a_transposition_in_the_neighbour_takes_its_influence_away():
    unbalance = LOADED | {"states": "standard"}
    thirds = [
        {"from": f"{30 * k} km", "to": f"{30 * k + 30} km", "phasing": own}
        for k, own in enumerate(["ABC", "BCA", "CAB"])
    ]
    transposed, plain, idle = (
        max(worst(portal(neighbours=own, unbalance=unbalance)))
        for own in ([neighbour(**keys) for keys in thirds], [neighbour()], [neighbour(current="0 A")])
    )
    assert transposed == pytest.approx(idle, rel=0.03)
    assert plain > 2 * idle


@pytest.mark.parametrize(("first", "last", "extension"), [(500, 30, 0), (-26, -90, 0), (-80, 60, 25)])
def test_an_oblique_stretch_is_the_integral_over_its_offsets(first, last, extension):
    def beside(offset):
        return portal(neighbours=[neighbour(offset=offset, extension=f"{extension} m")], unbalance=None)

    nodes, weights = np.polynomial.legendre.leggauss(80)
    offsets = (first + last) / 2 + nodes * (last - first) / 2
    integral = weights @ [totals(beside(f"{offset} m")) for offset in offsets] / 2
    np.testing.assert_allclose(totals(beside([f"{first} m", f"{last} m"])), integral, rtol=5e-4)


@pytest.mark.parametrize("model", ["pi", "t"])
def test_nominal_circuits_with_a_neighbour_tend_to_the_exact_line(model):
    exact = worst(portal(neighbours=[neighbour()], unbalance=LOADED))
    errors = [
        np.abs(
            np.subtract(
                worst(portal(sections=sections, neighbours=[neighbour()], unbalance=LOADED | {"line_model": model})),
                exact,
            )
        ).max()
        for sections in ([{"length": "90 km"}], [{"length": "9 km"}] * 10)
    ]
    assert errors[0] / errors[1] == pytest.approx(100, rel=0.05)


def structures(*towers):
    return [
        {"name": f"T{k + 1}", "chainage": f"{300 * k} m", "tower": tower, "extension": f"{3 * k} m"}
        | ({"phasing": ["ABC", "none"]} if tower == "both" else {})
        for k, tower in enumerate(towers)
    ]


def test_on_structures_it_takes_each_tower_with_its_extension_and_each_spans_sag():
    hung = SHARED | {"sag": None, "catenary": "1900 m"}
    rows = structures("both", "both", "both")
    as_circuit = calculate(listed(*({**row, "phasing": "ABC"} for row in rows), towers=TOWERS)).line.couplings[0]
    assert totals(listed(*rows, towers=TOWERS, neighbours=[hung]))[2] == pytest.approx(0.6 * as_circuit.c0m_nf_per_km)


def test_a_shared_stretch_ends_at_a_structure_or_at_mid_span():
    rows = structures("portal", "both", "both", "portal")
    for ends, km in (({"from": "t2", "to": "T3"}, (0.3, 0.6)), ({"from": "150 m", "to": "750 m"}, (0.15, 0.75))):
        [own] = calculate(listed(*rows, towers=TOWERS, neighbours=[SHARED | ends])).neighbours
        assert (own.from_km, own.to_km) == km
    assert "in span T1-T2 (from 0 km), tower portal has 1 circuit, not the 2" in refusal(
        calculate, listed(*rows, towers=TOWERS, neighbours=[SHARED])
    )


def test_a_cable_is_coupled_to_nothing_and_that_is_said():
    document = portal(
        sections=[{"length": "5 km", "sequence_values": CABLE}, {"length": "90 km"}], neighbours=[neighbour()]
    )
    np.testing.assert_allclose(totals(document), totals(portal(neighbours=[neighbour()])))
    assert "runs partly along sequence_values" in " ".join(calculate(document).warnings)


def test_defaults_do_not_apply_and_its_own_are_stated():
    plain = portal(sections=[{"length": "90 km", "bundle": "2 x 400 mm"}], neighbours=[neighbour()])
    by_default = plain | {"sections": [{"length": "90 km"}], "defaults": plain["defaults"] | {"bundle": "2 x 400 mm"}}
    np.testing.assert_array_equal(totals(by_default), totals(plain))
    stated = {own.key: own.value for own in calculate(plain).defaults}
    assert (stated["neighbours.N1.bundle"], stated["neighbours.N1.angle"]) == ("one wire", "0 deg")


def test_a_line_with_neighbours_and_states_is_saved_and_pickled_whole(tmp_path):
    line = lineparams.Line.from_dict(example("corridor"))
    line.save(tmp_path / "saved.yaml")
    for other in (lineparams.load(tmp_path / "saved.yaml"), pickle.loads(pickle.dumps(line))):
        assert lineparams.check_unbalance(other).in_service == lineparams.check_unbalance(line).in_service
    result = lineparams.calculate(line)
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()


def test_a_length_sweep_stretches_the_neighbours_too():
    line = lineparams.Line.from_dict(portal(neighbours=[neighbour(to="30 km")], unbalance=LOADED))
    short = portal(sections=[{"length": "30 km"}], neighbours=[neighbour(to="10 km")], unbalance=LOADED)
    assert lineparams.sweep(line, length_km=[30]).points[0].worst_percent == pytest.approx(worst(short)[0])


def test_a_swept_sag_cannot_reach_a_line_beneath():
    line = lineparams.Line.from_dict(example("corridor"))
    assert "keep their own sags" in said(lineparams.sweep(line, sag_m=[6, 8]))
    assert "of L110 and phase 1B wire" in refusal(lineparams.sweep, line, sag_m=[6, 20])


@pytest.mark.parametrize(
    ("entries", "words"),
    [
        (
            [neighbour(offset="20 m", sag="0 m")],
            "neighbours.1 (neighbour N1): in section 1 (from 0 km), phase 1A of N1 and phase 1C",
        ),
        ([neighbour(offset=["-60 m", "61 m"], sag="0 m")], "overlap"),
        ([neighbour(), neighbour(name="N2")], "of N2 and phase 1A of N1 overlap"),
        ([SHARED | {"phasing": None, "bundle": "2 x 400 mm"}], "has our own wires on its circuit 1"),
        ([SHARED | {"phasing": "ABC"}], "write none in each line's phasing"),
        ([neighbour(to="91 km")], "91 km is beyond the line's end at 90 km"),
        ([neighbour(to="90.00001 km")], "90.00001 km is beyond"),
        ([neighbour(**{"from": "50 km", "to": "40 km"})], "runs from 50 km to 40 km"),
        ([neighbour(**{"from": "-1 km"})], "out of range"),
        ([neighbour(to="T7")], "is not a length"),
        ([neighbour(current=None)], "current (neighbour N1): is missing"),
        ([neighbour(current=["1 A", "2 A"])], "lists 2 values for 1 circuit"),
        ([neighbour(voltage=None)], "voltage: is missing"),
        ([neighbour(offset=None)], "offset: is missing"),
        ([neighbour(offset=["1 m"] * 3)], "takes one value, or [at from, at to]"),
        ([SHARED | {"offset": "5 m"}], "cannot stand beside tower: shared"),
        ([neighbour(earth_wire=None)], "defaults does not apply"),
        ([neighbour(conductor=None)], "conductor: is missing"),
        ([neighbour(tower="portl")], "did you mean portal?"),
        ([neighbour(sag="25 m")], "touches the ground"),
        ([neighbour(sag=None, catenary="1900 m")], "needs the spans of a route of structures"),
        ([neighbour(length="5 km")], "give from and to"),
        ([neighbour(start="5 km")], "start: is not a key here"),
        ([neighbour(), neighbour(offset="-40 m")], "starts before another stretch of this name ends"),
        ([neighbour(to="9 km"), neighbour(**{"from": "9 km"}, current="1 A")], "differs from that of another stretch"),
        ([neighbour(to="9 km"), neighbour(**{"from": "9 km"}, phasing="AB-")], "give them the same phases"),
        ([neighbour(name=f"N{k}", offset=f"{40 * k} m") for k in range(1, 22)], "over the limit of 20 lines"),
        ([neighbour(bundle="66 x 50 mm")], "the corridor has 205 wires"),
    ],
)
def test_faults(entries, words):
    assert words in refusal(calculate, portal(neighbours=entries))


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"offset": "20.3 m", "sag": "0 m"}, "too close for the voltage"),
        ({"offset": "15 m"}, "hang among those of this line"),
        ({"offset": ["40 m", "900 m"], "to": "1 km"}, "this is a crossing"),
        ({"sag": None}, "neighbours.1.sag (neighbour N1): is not given"),
        ({"offset": "60 km"}, "unlikely far"),
        ({"current": "900 kA"}, "over 10 kA is unlikely"),
    ],
)
def test_warnings(keys, words):
    document = portal(sections=[{"length": "90 km", "sag": "0 m"}], neighbours=[neighbour(**keys)])
    assert words in " ".join(calculate(document).warnings)


def test_stretches_are_told_apart_in_names_and_defaults():
    first, second = neighbour(to="9 km"), neighbour(**{"from": "9 km"}, phasing="BCA")
    stated = {own.key: own.value for own in calculate(portal(neighbours=[first, second])).defaults}
    assert stated["neighbours.N1.phasing"] == "ABC (in 1 of its 2 stretches)"
    assert "another line than N1" in " ".join(calculate(portal(neighbours=[first, second | {"name": "N-1"}])).warnings)


def test_only_the_verdict_needs_its_current():
    assert calculate(portal(neighbours=[neighbour(current=None)], unbalance=None)).neighbours[0].couplings
