"""What a relay measures in OpenDSS, for a fault at the far end of an ideally transposed double circuit."""

from itertools import product

import numpy as np
import pytest
from opendss_peer import commands, terminal_currents, terminal_voltages
from wire_peer import CONDUCTORS, Wire, add_network, add_piece, add_resistor, bus, matrices_per_km, new_network, tower

import lineparams

CIRCUITS = [
    [Wire("phase", -9, 28), Wire("phase", -13, 17), Wire("phase", -7, 17)],
    [Wire("small", 8, 27), Wire("small", 12, 18), Wire("small", 6, 18)],
]
EARTH_WIRES = [Wire("opgw", -11, 37), Wire("steel", 11, 37)]
PHASINGS = list(product(("ABC", "BCA", "CAB"), repeat=2))  # each against each, so only the zero sequences couple
KM = 8


def relay_data():
    document = {
        "frequency": "50 Hz",
        "voltage": "220 kV",
        "conductors": CONDUCTORS,
        "towers": {"t": tower(CIRCUITS, EARTH_WIRES)},
        "defaults": {"tower": "t", "conductor": ["phase", "small"], "earth_wire": ["opgw", "steel"]},
        "sections": [{"length": f"{KM} km", "phasing": list(phasing)} for phasing in PHASINGS],
    }
    return lineparams.relay_data(lineparams.Line.from_dict(document))


def measured(own, state):
    """Phase A's voltage and current, and the residual currents of this circuit and the other, at the sending end."""
    z, _ = matrices_per_km([*CIRCUITS[0], *CIRCUITS[1], *EARTH_WIRES], kept=6)
    new_network()
    for k, phasing in enumerate(PHASINGS):
        nodes = [3 * side + 1 + "ABC".index(letter) for side, order in enumerate(phasing) for letter in order]
        add_piece(f"part{k}", bus(f"b{k}", nodes), bus(f"b{k + 1}", nodes), KM * z)
    ours, theirs = ([3 * side + k for k in (1, 2, 3)] for side in (own, 1 - own))
    for end, network in (("b0", (9e3, 12, 0.8)), (f"b{len(PHASINGS)}", (2e3, 6, 2.5))):
        add_network(end, bus(end, ours), f"{end}.0.0.0", 220, *network)
        for node, other in zip(ours, theirs, strict=True):
            joined_to = node if state == "in service" else 0
            add_resistor(f"{end}_{other}", f"{end}.{other}", f"{end}.{joined_to}", 1e9 if state == "open" else 1e-6)
    add_resistor("fault", f"{end}.{ours[0]}", f"{end}.0", 1e-6)
    commands("solve mode=direct")
    currents = terminal_currents("line.part0", 0, 6).reshape(2, 3)
    return (
        terminal_voltages("line.part0", 0, 6)[3 * own],
        currents[own, 0],
        currents[own].sum(),
        currents[1 - own].sum(),
    )


@pytest.mark.parametrize("own", [0, 1])
@pytest.mark.parametrize("state", ["in service", "open", "earthed"])
def test_the_compensated_loop_measures_z1(own, state):
    circuit = relay_data().circuits[own]
    (parallel,) = circuit.parallels
    factors = {"in service": parallel.k0_in_service, "open": circuit.k0, "earthed": parallel.k0_earthed}
    voltage, current, residual, other_residual = measured(own, state)
    for name, k0 in factors.items():
        is_z1 = voltage / (current + k0 * residual) == pytest.approx(circuit.z1_ohm, rel=1e-4)
        assert is_z1 == (name == state)
    mutual = voltage / (current + circuit.k0 * residual + parallel.k0m * other_residual)
    assert mutual == pytest.approx(circuit.z1_ohm, rel=1e-4)
    # The separate factors for R and X make the same drop.
    by_parts = [
        circuit.z1_ohm.real * (current + circuit.re_over_rl * residual + parallel.rm_over_rl * other_residual),
        circuit.z1_ohm.imag * (current + circuit.xe_over_xl * residual + parallel.xm_over_xl * other_residual),
    ]
    assert np.dot(by_parts, [1, 1j]) == pytest.approx(voltage, rel=1e-4)
