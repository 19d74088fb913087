"""OpenDSS as an independent reference."""

import numpy as np
import opendssdirect as dss

import lineparams

TO_SEQUENCES = np.linalg.inv(np.exp(-2j * np.pi / 3 * np.outer(range(3), range(3))))


def commands(*lines):
    dss.Basic.AllowChangeDir(False)
    for line in lines:
        dss.Text.Command(line)


def new_circuit(frequency, kv, source="x1=1e-7 r1=0 x0=1e-7 r0=0"):
    commands("clear", f"set defaultbasefrequency={frequency}", f"new circuit.c bus1=source basekv={kv} {source}")


def add_line(document, folder):
    """From its export. Returns the names of its first and last piece."""
    lineparams.export(lineparams.Line.from_dict(document), "opendss", folder / "line.dss")
    commands(f'redirect "{folder / "line.dss"}"')
    names = dss.Lines.AllNames()
    return f"line.{names[0]}", f"line.{names[-1]}"


def join(name, bus, end, circuit, nodes_there="1.2.3"):
    nodes = ".".join(str(3 * circuit + k) for k in (1, 2, 3))
    commands(f"new reactor.{name} phases=3 bus1={bus}.{nodes_there} bus2={end}.{nodes} r=0 x=1e-5")


def terminal_voltages(element, terminal, phases):
    dss.Circuit.SetActiveElement(element)
    return np.array(dss.CktElement.Voltages()).view(complex)[terminal * phases : (terminal + 1) * phases]


def terminal_currents(element, terminal, phases):
    dss.Circuit.SetActiveElement(element)
    return np.array(dss.CktElement.Currents()).view(complex)[terminal * phases : (terminal + 1) * phases]


def residual_and_negative_percents(currents):
    """For each circuit."""
    zero, positive, negative = np.abs(TO_SEQUENCES @ currents.reshape(-1, 3).T)
    return np.column_stack([300 * zero / positive, 100 * negative / positive])


def line_matrices(name):
    """Ω/m and F/m of a solved Line, from its primitive admittance."""
    dss.Lines.Name(name)
    metres = dss.Lines.Length() * {0: 1, 1: 1609.344, 2: 304.8, 3: 1e3, 4: 1, 5: 0.3048}[int(dss.Lines.Units())]
    dss.Circuit.SetActiveElement(f"line.{name}")
    primitive = np.array(dss.CktElement.YPrim()).view(complex)
    n = round(np.sqrt(primitive.size)) // 2
    primitive = primitive.reshape(2 * n, 2 * n)
    shunt = 2 * (primitive[:n, :n] + primitive[:n, n:]).imag
    return np.linalg.inv(-primitive[:n, n:]) / metres, shunt / (2 * np.pi * dss.Solution.Frequency()) / metres
