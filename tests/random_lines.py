"""Seeded random lines, for property tests and benchmarks."""

import numpy as np

from lineparams import Line
from lineparams.studies.transposition.plan_space import PlanSpace

ORDERS = ["ABC", "BCA", "CAB", "ACB", "BAC", "CBA"]


def random_document(seed, circuits=None):
    random = np.random.default_rng(seed)
    circuits = circuits or int(random.integers(1, 3))

    def position(x, y):
        return {"x": f"{x + random.uniform(-1.5, 1.5):.2f} m", "y": f"{y + random.uniform(-1.5, 1.5):.2f} m"}

    def tower():
        shape = [[(5, 20), (12, 20), (19, 20)], [(7, 20), (14, 20), (10, 29)], [(6, 20), (10, 27), (6, 34)]][
            random.integers(3)
        ]
        sides = [(1, 0), (-1, 0), (1, 22), (-1, 22)][:circuits]
        wires = [[position(sign * x, y + up) for x, y in shape] for sign, up in sides]
        return {"circuits": wires, "earth_wires": [position(x, 42 + 22 * (circuits > 2)) for x in (-4, 9)]}

    phasing = [ORDERS[k] for k in random.integers(6, size=circuits)]
    sections = []
    for _ in range(random.integers(2, 6)):
        if random.random() < 0.2:
            phasing = [ORDERS[k] for k in random.integers(6, size=circuits)]
        sections.append(
            {
                "length": f"{random.uniform(8, 60):.2f} km",
                "tower": "ab"[random.integers(2)],
                "phasing": phasing,
                "sag": f"{random.uniform(4, 9):.2f} m",
                "earth_resistivity": f"{10 ** random.uniform(1, 3.3):.0f} ohm m",
            }
        )
    unbalance = {
        "current": [f"{random.uniform(300, 1500):.0f} A"] * circuits,
        "power_factor": round(random.uniform(0.9, 1), 3),
        "termination": ["grid", "grid", "load", "sending-end"][random.integers(4)],
        "sending": {"short_circuit_power": f"{random.uniform(5, 30):.1f} GVA"},
        "receiving": {"short_circuit_power": f"{random.uniform(5, 30):.1f} GVA", "z0_over_z1": 1.5},
        "limit": "1 %",
    }
    if random.random() < 0.4:
        unbalance["negative_sequence_limit"] = "1 %"
    return {
        "frequency": "50 Hz",
        "voltage": "400 kV",
        "towers": {"a": tower(), "b": tower()},
        "defaults": {"conductor": "Zebra", "bundle": "2 x 400 mm", "earth_wire": "Lynx", "earth_wire_sag": "4 m"},
        "sections": sections,
        "unbalance": unbalance,
    }


def random_transposition_line(seed, most_plans):
    """With random rules, and as many random sites as keep it to `most_plans` plans."""
    random, document = np.random.default_rng(seed + 1000), random_document(seed)
    length = sum(float(section["length"].split()[0]) for section in document["sections"])
    sites = [f"{km:.3f} km" for km in random.uniform(0.02 * length, 0.98 * length, 300)]
    rules = {"moves": ["any", "rotate"][random.integers(2)], "rephase": random.random() < 0.7}
    rules["keep_end_phasing"] = random.random() < 0.25
    for towers in range(int(random.integers(2, 4)), 0, -1):
        for count in (300, 150, 80, 50, 35, 25, 18, 12, 9, 7, 5):
            line = Line.from_dict(document | {"transposition": rules | {"sites": sites[:count], "max_towers": towers}})
            if PlanSpace(line).count(towers) <= most_plans:
                return line
    raise ValueError("no problem is that small")
