"""A surveyed line with two neighbours and every block, against `calc`; and the memory of `induced` with 200 wires."""

import tempfile
from pathlib import Path

import numpy as np
import yaml
from timing import LINEPARAMS, best_times, process, quietly, report

WIRES = {"tower": "SK 2x400 kV Donau N+0", "conductor": "Zebra", "bundle": "3 x 400 mm", "earth_wire": "Lynx"}


def corridor(structures):
    """Each span is unlike the others, and one neighbour drifts away, so that few matrices are shared."""
    random, theirs = np.random.default_rng(1), WIRES | {"voltage": "400 kV", "current": "900 A", "sag": "7 m"}
    chainages = np.cumsum(random.uniform(280, 400, structures))
    networks = {"sending": {"short_circuit_power": "20 GVA"}, "receiving": {"short_circuit_power": "8 GVA"}}
    return {
        "frequency": "50 Hz",
        "voltage": "400 kV",
        "defaults": WIRES | {"catenary": "1900 m", "earth_wire_catenary": "2400 m"},
        "structures": [{"chainage": f"{at:.1f} m", "extension": f"{3 * random.integers(4)} m"} for at in chainages],
        "neighbours": [theirs | {"name": "P", "offset": "60 m"}, theirs | {"name": "Q", "offset": ["-70 m", "-300 m"]}],
        "unbalance": {"current": "1000 A", "states": "standard"} | networks,
        "uncertainty": {"earth_resistivity": ["30 ohm m", "1000 ohm m"], "temperature": ["0 degC", "80 degC"]},
        "relay": {"ct": "2000/1", "vt": "4000"},
        "induced": {"current": "1000 A"},
        "earth_fault": {"duration": "0.3 s", "footing_resistance": "10 ohm", "station_resistance": "0.2 ohm"},
        "fields": {"limits": "icnirp-1998", "right_of_way": "30 m"},
    }


def many_circuits(count):
    circuits = [[{"x": f"{5 * k} m", "y": f"{y} m"} for y in (15, 19, 23)] for k in range(count)]
    return {
        "frequency": "50 Hz",
        "voltage": "110 kV",
        "towers": {"wide": {"circuits": circuits}},
        "sections": [{"length": "20 km", "tower": "wide", "conductor": "Zebra", "sag": "5 m"}],
        "induced": {"current": "500 A"},
    }


def main():
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "line.yaml")
        file.write_text(yaml.safe_dump(corridor(301)))
        for command, *flags in (
            ("sweep", "--uncertain"),
            ("report", "-o", f"{file}.html"),
            ("export", "--to", "atp", "-o", f"{file}.dat"),
        ):
            runs = ((LINEPARAMS, command, file, *flags), (LINEPARAMS, "calc", file))
            seconds, calc = best_times(*(lambda run=run: quietly(*run) for run in runs), repeats=3)
            figures = f"{seconds / calc:.1f} × time", f"{seconds:.2f} against {calc:.2f} s"
            report(f"{command} against calc: 300 spans beside two lines", *figures)
        for count in (24, 66):
            file.write_text(yaml.safe_dump(many_circuits(count)))
            report(f"induced: {count} circuits", f"{process(LINEPARAMS, 'induced', file):.0f} MB", f"{3 * count} wires")
