"""The three cases against OpenDSS's load flow, and the verdict."""

import numpy as np
import opendss_peer as peer
import pytest
from samples import EXAMPLES, calculate, example, portal, refusal

import lineparams
from lineparams.studies.electrical.unbalance_profile import unbalance_profile


def figures(case, end):
    ends = [getattr(circuit, end) for circuit in case.circuits]
    return [(own.residual_percent, own.negative_percent) for own in ends]


def assert_opendss_agrees(case, first, last):
    peer.commands("set tolerance=1e-10 maxiterations=100", "solve")
    for end, element, terminal in (("sending", first, 0), ("receiving", last, 1)):
        theirs = peer.residual_and_negative_percents(peer.terminal_currents(element, terminal, 6))
        np.testing.assert_allclose(theirs, figures(case, end), rtol=1e-3)


@pytest.mark.parametrize("document", [example("donau"), example("failing", sections=[{"length": "240 km"}] * 2)])
def test_the_load_case_is_opendss_load_flow_on_the_export(document, tmp_path):
    peer.new_circuit(50, 400)
    ends = peer.add_line(document, tmp_path)
    ohms = 400e3 / 3**0.5 / float(document["unbalance"]["current"].split()[0])
    for circuit in range(2):
        peer.join(f"feed{circuit}", "source", "sending", circuit)
    for node in range(1, 7):
        peer.commands(f"new reactor.load{node} phases=1 bus1=receiving.{node} r={ohms} x=0")
    assert_opendss_agrees(calculate(document).unbalance.cases["load"], *ends)


def test_the_grid_case_with_two_voltages_is_opendss_load_flow(tmp_path):
    networks = [{"short_circuit_power": "20 GVA"}, {"short_circuit_power": "3 GVA", "x_over_r": 5, "z0_over_z1": 2}]
    unbalance = {"current": ["1000 A", "300 A"], "power_factor": -0.9, "sending": networks, "receiving": networks}
    document = example("failing", voltage=["400 kV", "110 kV"], unbalance=unbalance)
    peer.new_circuit(50, 400)
    first, last = peer.add_line(document, tmp_path)
    for circuit, (kv, mva, x_over_r, ratio) in enumerate([(400, 20e3, 10, 1), (110, 3e3, 5, 2)]):
        z = kv**2 / mva * np.exp(1j * np.arctan(x_over_r))
        for end in ("sending", "receiving"):
            impedances = f"r1={z.real} x1={z.imag} r0={ratio * z.real} x0={ratio * z.imag}"
            peer.commands(f"new vsource.{end}{circuit} bus1={end}{circuit} basekv={kv} frequency=50 {impedances}")
            peer.join(f"{end}{circuit}", f"{end}{circuit}", end, circuit)

    def positive_currents(sources):
        for circuit, source in enumerate(sources):
            peer.commands(f"edit vsource.receiving{circuit} pu={abs(source)} angle={np.degrees(np.angle(source))}")
        peer.commands("solve")
        return (peer.TO_SEQUENCES @ peer.terminal_currents(first, 0, 6).reshape(2, 3).T)[1]

    # The network is linear, so three solutions tell which receiving sources drive the stated currents.
    base = positive_currents(np.ones(2))
    slopes = np.column_stack([(positive_currents(1 + 0.1 * unit) - base) / 0.1 for unit in np.eye(2)])
    positive_currents(1 + np.linalg.solve(slopes, np.array([1000, 300]) * np.exp(1j * np.arccos(0.9)) - base))
    assert_opendss_agrees(calculate(document).unbalance.cases["grid"], first, last)


def phasors(magnitudes, unit):
    return [{"magnitude": f"{size} {unit}", "angle": f"{-120 * k} deg"} for k, size in enumerate(magnitudes)]


def test_measured_phasors_are_imposed_at_the_sending_end():
    measured = {
        "current": "600 A",
        "currents": phasors([630, 600, 570], "A"),
        "voltages": phasors([130, 127, 124], "kV"),
    }
    result = calculate(portal(unbalance=measured)).unbalance
    sending = result.cases["sending-end"].circuits[0].sending
    assert sending.residual_percent == pytest.approx(100 * 30 * 3**0.5 / 600)
    assert sending.voltage_unbalance_percent == pytest.approx(100 * 3**0.5 / 127)
    assert not result.passed
    assert result.cases["load"] == calculate(portal()).unbalance.cases["load"]


def test_phasors_without_a_positive_sequence_are_refused():
    assert "no positive sequence" in refusal(
        calculate, portal(unbalance={"current": "1 A", "currents": phasors([0] * 3, "A")})
    )


def test_power_is_the_current_at_the_line_voltage():
    by_power = calculate(portal(unbalance={"power": f"{3**0.5 * 220 * 0.6} MVA"})).unbalance
    assert by_power.worst_percent == pytest.approx(calculate(portal()).unbalance.worst_percent)


def test_the_verdict_names_its_place_and_warns_of_other_cases(run, write):
    outcome = run("check", write("line.yaml", portal(unbalance={"current": "600 A", "limit": "2 %"})))
    assert outcome.status == 0
    assert "points under the limit of 2 % (sending-end case at 600 A, circuit 1, receiving end)" in " ".join(
        outcome.out.split()
    )
    assert "the grid case is over the limit" in outcome.err


def test_the_profile_meets_the_verdict_at_the_ends():
    line = lineparams.load(EXAMPLES / "donau.yaml")
    profile, result = unbalance_profile(line), lineparams.check_unbalance(line)
    for name, case in result.cases.items():
        at_ends = [max(residual for residual, _ in figures(case, end)) for end in ("sending", "receiving")]
        np.testing.assert_allclose(profile.residual_percent[name][[0, -1]], at_ends, atol=1e-9)


def test_a_verdict_on_measured_currents_says_so(run, write):
    file = write("line.yaml", portal(unbalance={"current": "900 A", "currents": phasors([500] * 3, "A")}))
    assert "with the measured currents" in " ".join(run("check", file).out.split())
    assert "whatever the current" in refusal(lineparams.sweep, lineparams.load(file), current_a=[100, 200])
