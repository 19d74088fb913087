"""The induced values, with the line in OpenDSS as a row of short pieces."""

import numpy as np
import pytest
from opendss_peer import commands, terminal_currents, terminal_voltages
from wire_peer import CONDUCTORS, Wire, add_network, add_piece, add_resistor, bus, matrices_per_km, new_network, tower

import lineparams

LEFT = [Wire("phase", -9, 28), Wire("phase", -13, 17), Wire("phase", -7, 17)]
RIGHT = [Wire("small", 8, 27), Wire("small", 12, 18), Wire("small", 6, 18)]
EARTH_WIRES = [Wire("opgw", -11, 37), Wire("steel", 11, 37)]
KILOVOLTS, AMPERES, POWER_FACTOR = (400, 220), (1800, 700), 0.9
STRETCHES = [(30, ["ABC", "ABC"]), (18, ["BCA", "CBA"])]  # km, and the phasing
BALANCED = np.exp(-2j * np.pi / 3 * np.arange(3))


def document():
    return {
        "frequency": "50 Hz",
        "voltage": [f"{kv} kV" for kv in KILOVOLTS],
        "conductors": CONDUCTORS,
        "towers": {"t": tower([LEFT, RIGHT], EARTH_WIRES)},
        "defaults": {"tower": "t", "conductor": ["phase", "small"], "earth_wire": ["opgw", "steel"]},
        "sections": [{"length": f"{km} km", "phasing": phasing} for km, phasing in STRETCHES],
        "unbalance": {"current": [f"{amperes} A" for amperes in AMPERES], "power_factor": POWER_FACTOR},
    }


def solved(out, earthed_ends, wanted):
    """The sizes of U and of I in the circuit that is out, at each kilometre. The other is sent `wanted`."""
    z, c = matrices_per_km([*LEFT, *RIGHT, *EARTH_WIRES], kept=6)
    new_network()
    phasings = [phasing for km, phasing in STRETCHES for _ in range(km)]
    for k, phasing in enumerate(phasings):
        nodes = [3 * side + 1 + "ABC".index(letter) for side, own in enumerate(phasing) for letter in own]
        order = np.ix_(*[np.argsort(nodes)] * 2)
        add_piece(f"km{k}", bus(f"b{k}", range(1, 7)), bus(f"b{k + 1}", range(1, 7)), z[order], c[order])
    live, dead, ends = slice(3 - 3 * out, 6 - 3 * out), slice(3 * out, 3 * out + 3), ("b0", f"b{len(phasings)}")
    add_network("stiff", bus("b0", range(1, 7)[live]), "b0.0.0.0", KILOVOLTS[1 - out], 1e10)
    for end in earthed_ends:
        for node in range(1, 7)[dead]:
            add_resistor(f"switch{end}{node}", f"{ends[end]}.{node}", f"{ends[end]}.0")
    drawn = wanted.copy()
    for node in range(1, 7)[live]:
        commands(f"new isource.load{node} phases=1 bus1={ends[1]}.{node}")
    for _ in range(6):  # the far end draws whatever gives the wanted current at the sending end
        for node, current in zip(range(1, 7)[live], drawn, strict=True):
            commands(f"edit isource.load{node} amps={abs(current)} angle={np.angle(-current, deg=True)}")
        commands("solve")
        drawn += wanted - terminal_currents("line.km0", 0, 6)[live]
    places = [(f"line.km{k}", 0) for k in range(len(phasings))] + [(f"line.km{len(phasings) - 1}", 1)]
    return [
        np.abs([read(*place, 6)[dead] for place in places]).max(axis=1)
        for read in (terminal_voltages, terminal_currents)
    ]


def figures_by_opendss(out, direction=1):
    wanted = direction * AMPERES[1 - out] * BALANCED * np.exp(-1j * np.arccos(POWER_FACTOR))
    floating, earthed, *one_end = (solved(out, ends, wanted) for ends in ((), (0, 1), (0,), (1,)))
    return {
        "floating_kv": floating[0][[0, -1]].max() / 1e3,
        "earthed_current_a": earthed[1][[0, -1]].max(),
        "one_end_voltage_kv": max(own[0][[0, -1]].max() for own in one_end) / 1e3,
        "one_end_current_a": max(own[1][[0, -1]].max() for own in one_end),
        "earthed_peak_kv": earthed[0].max() / 1e3,
        "earthed_peak_at_km": earthed[0].argmax(),
    }


@pytest.mark.parametrize("out", [0, 1])
@pytest.mark.parametrize(("state", "direction"), [("normal", 1), ("reversed", -1)])
def test_each_circuit_out(out, state, direction):
    ours = lineparams.induced_values(lineparams.Line.from_dict(document())).circuits[out].states[state]
    theirs = figures_by_opendss(out, direction)
    assert {key: getattr(ours, key) for key in theirs} == pytest.approx(theirs, rel=5e-4)


def test_a_neighbour_induces_what_the_same_circuit_of_ours_does():
    """But for its charging current, since a neighbour has its stated current all along."""
    keys = document()
    keys |= {"voltage": "220 kV", "unbalance": None}
    keys["sections"] = [own | {"phasing": ["none", own["phasing"][1]]} for own in keys["sections"]]
    source = {"name": "N", "voltage": "400 kV", "current": "1800 A", "tower": "shared", "conductor": "phase"}
    keys["neighbours"] = [
        source | {"to": "30 km", "phasing": ["ABC", "none"]},
        source | {"from": "30 km", "phasing": ["BCA", "none"]},
    ]
    ours = lineparams.induced_values(lineparams.Line.from_dict(keys)).circuits[0]
    voltages, currents = solved(1, (0, 1), 1800 * BALANCED)
    assert (ours.earthed_current_a, 1e3 * ours.earthed_peak_kv) == pytest.approx(
        (currents[[0, -1]].max(), voltages.max()), rel=0.015
    )
    assert 1e3 * ours.floating_kv == pytest.approx(solved(1, (), 1800 * BALANCED)[0][[0, -1]].max(), rel=0.05)
