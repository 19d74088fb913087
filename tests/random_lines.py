"""Seeded random lines, for property tests and benchmarks."""

import numpy as np

from lineparams import Line, calculate_fields
from lineparams.studies.prepared.prepared_line import prepare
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


def length_km(document):
    return sum(float(section["length"].split()[0]) for section in document["sections"])


def in_service(document, seed):
    """With the standard states, and by chance with neighbours, background, a state of its own and a second voltage."""
    random, unbalance = np.random.default_rng(seed + 2000), dict(document["unbalance"])
    circuits, neighbours = len(unbalance["current"]), []
    for name, side in list(zip("PQ", (1, -1), strict=True))[: random.integers(3)]:
        start, end = np.sort(random.uniform(0, length_km(document), 2)) * (0.5, 1)
        offsets = [f"{side * metres:.0f} m" for metres in random.uniform(60, 250, random.integers(1, 3))]
        neighbours.append(
            {"name": name, "voltage": "400 kV", "current": f"{random.uniform(-1200, 1200):.0f} A", "offset": offsets}
            | {"from": f"{start:.2f} km", "to": f"{end:.2f} km", "angle": f"{random.uniform(-30, 30):.0f} deg"}
            | {"tower": "b", "conductor": "Zebra", "sag": "7 m", "earth_wire": "Lynx"}
            | {"phasing": [ORDERS[random.integers(6)], *["none"] * (circuits - 1)]}
        )
    if random.random() < 0.5:
        zero, negative = (f"{percent:.3f} %" for percent in random.uniform(0, (0.1, 0.2)))
        unbalance["sending"] = unbalance["sending"] | {"zero_sequence_voltage": zero}
        unbalance["receiving"] = unbalance["receiving"] | {"negative_sequence_voltage": negative}
    own = [{"name": "light load", "current": f"{random.uniform(200, 400):.0f} A"}] * (random.random() < 0.3)
    unbalance |= {"termination": "grid", "states": ["standard", *own], "limit": f"{random.choice([1, 2, 5])} %"}
    voltages = ["400 kV"] * (circuits - 1) + ["220 kV" if circuits > 1 and random.random() < 0.3 else "400 kV"]
    return document | {"voltage": voltages, "neighbours": neighbours, "unbalance": unbalance}


def with_field_limit(line, seed):
    """On B beside the line, at a value that some orders keep in its worst section and others do not."""
    random, document = np.random.default_rng(seed + 3000), line.to_dict() | {"fields": {"right_of_way": "30 m"}}
    if line.neighbours:  # or the field under one would decide
        document["fields"]["right_of_way"] = "300 m"
    found = []
    for phasing in ([ORDERS[k] for k in random.integers(6, size=len(line.voltages))] for _ in range(8)):
        sections = [own | {"phasing": phasing} for own in document["sections"]]
        found.append(calculate_fields(Line.from_dict(document | {"sections": sections})).judged_b_ut)
    limit = np.quantile(found, random.uniform(0, 0.6)) * 1.001
    return Line.from_dict(document | {"fields": document["fields"] | {"limits": {"magnetic": f"{limit:.6g} uT"}}})


def random_transposition_line(seed, most_plans, circuits=None, with_states=False):
    """With random rules, and as many random sites as keep it to `most_plans` plans."""
    random, document = np.random.default_rng(seed + 1000), random_document(seed, circuits)
    document, length = in_service(document, seed) if with_states else document, length_km(document)
    sites = [f"{km:.3f} km" for km in random.uniform(0.02 * length, 0.98 * length, 300)]
    rules = {"moves": ["any", "rotate"][random.integers(2)], "rephase": random.random() < 0.7}
    rules["keep_end_phasing"] = random.random() < 0.25
    for towers in range(int(random.integers(2, 4)), 0, -1):
        for count in (300, 150, 80, 50, 35, 25, 18, 12, 9, 7, 5, 3):
            line = Line.from_dict(document | {"transposition": rules | {"sites": sites[:count], "max_towers": towers}})
            if count > towers and PlanSpace(prepare(line)).count(towers) <= most_plans:
                return line
    raise ValueError("no problem is that small")
