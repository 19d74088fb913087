"""A line in OpenDSS from the places of its wires alone, with nothing of it worked out by lineparams."""

from typing import NamedTuple

import numpy as np
import opendssdirect as dss
from opendss_peer import commands

# Diameter and GMR in mm, and Ω/km.
WIRES = {"phase": (30, 12, 0.06), "small": (20, 8, 0.15), "opgw": (16, 6, 0.3), "steel": (10, 0.01, 3.0)}
CONDUCTORS = {
    name: {"diameter": f"{diameter} mm", "gmr": f"{gmr} mm", "ac_resistance": f"{ohms} ohm/km"}
    for name, (diameter, gmr, ohms) in WIRES.items()
}


class Wire(NamedTuple):
    conductor: str
    x: float
    y: float


def positions(wires):
    return [{"x": f"{wire.x} m", "y": f"{wire.y} m"} for wire in wires]


def tower(circuits, earth_wires=()):
    keys = {"heights": "mean", "circuits": list(map(positions, circuits))}
    return keys | ({"earth_wires": positions(earth_wires)} if earth_wires else {})


def matrices_per_km(wires, resistivity=100, kept=None):
    """Ω and nF at 50 Hz, of all the wires or with all but the first `kept` reduced out. It clears OpenDSS."""
    commands("clear", "set defaultbasefrequency=50", "new circuit.c", "set earthmodel=fullcarson")
    for name, (diameter, gmr, ohms) in WIRES.items():
        commands(f"new wiredata.{name} diam={diameter} radunits=mm gmrac={gmr} gmrunits=mm rac={ohms} runits=km")
    places = " ".join(f"cond={k} wire={w.conductor} x={w.x} h={w.y} units=m" for k, w in enumerate(wires, 1))
    count = kept or len(wires)
    commands(
        f"new linegeometry.g nconds={len(wires)} nphases={count} {places} reduce={'yes' if kept else 'no'}",
        f"new line.l bus1=sourcebus bus2=far geometry=g length=1 units=km rho={resistivity}",
        "solve",
    )
    dss.Lines.Name("l")
    r, x, c = (np.reshape(own(), (count, count)) for own in (dss.Lines.RMatrix, dss.Lines.XMatrix, dss.Lines.CMatrix))
    return r + 1j * x, c


def new_network():
    """Empty, and so the circuit's own source stands apart."""
    commands("clear", "set defaultbasefrequency=50", "new circuit.c bus1=apart", "set tolerance=1e-12")


def bus(name, nodes):
    return ".".join(map(str, [name, *nodes]))


def add_piece(name, near, far, z, c=None):
    """With its total Ω and nF."""

    def triangle(matrix):
        return "[" + "|".join(" ".join(f"{v:.14g}" for v in row[: k + 1]) for k, row in enumerate(matrix)) + "]"

    matrices = (
        f"rmatrix={triangle(z.real)} xmatrix={triangle(z.imag)} cmatrix={triangle(0 * z.real if c is None else c)}"
    )
    commands(f"new line.{name} phases={len(z)} bus1={near} bus2={far} {matrices} length=1 units=none")


def add_resistor(name, near, far, ohms=1e-7):
    commands(f"new reactor.{name} phases=1 bus1={near} bus2={far} r={ohms} x=0")


def add_network(name, place, earth, kv, mva, x_over_r=10, z0_over_z1=1, factor=1.0):
    z1 = kv**2 / mva * np.exp(1j * np.arctan(x_over_r))
    z0 = z0_over_z1 * z1
    impedances = f"z1=[{z1.real} {z1.imag}] z2=[{z1.real} {z1.imag}] z0=[{z0.real} {z0.imag}]"
    commands(f"new vsource.{name} bus1={place} bus2={earth} basekv={kv} pu={factor} {impedances}")
