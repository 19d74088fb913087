"""`phase_matrices` against OpenDSS's FullCarson, and the start-up of `calc` against importing OpenDSSDirect."""

import sys
import tracemalloc

import numpy as np
import opendssdirect as dss
from timing import EXAMPLES, LINEPARAMS, best_times, quietly, report

import lineparams

RADIUS, GMR, RESISTANCE = 0.015, 0.012, 6e-5


def towers(count, bundle):
    """Distinct Donau towers, with six phases of `bundle` wires each and two earth wires."""
    centres = np.array([(-9.6, 24.8), (-13.6, 13.6), (-7.3, 13.6), (9.6, 24.8), (13.6, 13.6), (7.3, 13.6)]) @ [1, 1j]
    offsets = 0.23 * np.exp(2j * np.pi * np.arange(bundle) / bundle) * (bundle > 1)
    wires = np.concatenate([(centres[:, None] + offsets).ravel(), [-12.1 + 34j, 12.1 + 34j]])
    random = np.random.default_rng(0)
    x = wires.real * random.uniform(0.9, 1.1, (count, 1))
    y = wires.imag + random.uniform(-2, 6, (count, 1))
    return x, y, np.concatenate([np.repeat(np.arange(6), bundle), [-1, -1]])


def opendss_for(wires):
    commands = ["clear", "set defaultbasefrequency=50", "new circuit.c", "set earthmodel=fullcarson"]
    commands.append(f"new wiredata.w radius={RADIUS} gmrac={GMR} rac={RESISTANCE} radunits=m gmrunits=m runits=m")
    commands.append(f"new linegeometry.g nconds={wires} nphases={wires - 2} reduce=yes")
    commands += [f"~ cond={k + 1} wire=w x={k} h=20 units=m" for k in range(wires)]
    # LineGeometries takes the earth model only once a Line has been built with it.
    for command in [*commands, "new line.l bus1=sourcebus bus2=b geometry=g length=1 units=m", "solve"]:
        dss.Text.Command(command)
    geometry = dss.LineGeometries
    geometry.Name("g")

    def solve(x, y):
        for own_x, own_y in zip(x, y, strict=True):
            geometry.Xcoords(own_x)
            geometry.Ycoords(own_y)
            z, c = geometry.Zmatrix(50, 1, 4), geometry.Cmatrix(50, 1, 4)
        return z, c

    return solve


def ours(x, y, phase):
    return lineparams.phase_matrices(x, y, RADIUS, GMR, RESISTANCE, phase, frequency=50.0)


def against_opendss(bundle):
    x, y, phase = towers(20_000 // bundle, bundle)
    wires, theirs = len(phase), opendss_for(len(phase))
    # OpenDSS has no bundles, so for the comparison each wire is a phase for both.
    each = np.concatenate([np.arange(wires - 2), [-1, -1]])
    their_z = np.array(theirs(x[:1], y[:1])[0]).view(complex).reshape(wires - 2, -1)
    np.testing.assert_allclose(ours(x[0], y[0], each)[0], their_z, rtol=1e-3)
    cases = {"": each} | ({", in bundles": phase} if bundle > 1 else {})
    for label, rows in cases.items():
        own, peer = best_times(lambda rows=rows: ours(x, y, rows), lambda: theirs(x, y), repeats=3)
        detail = f"{1e6 * own / len(x):.1f} against {1e6 * peer / len(x):.0f} µs a tower"
        report(f"phase_matrices against OpenDSS, {wires} wires{label}", f"{peer / own:.1f} × faster", detail)


def main():
    for bundle in (1, 3):
        against_opendss(bundle)
    x, y, phase = towers(1_000_000, 1)
    tracemalloc.start()
    z, c = ours(x, y, phase)
    extra = tracemalloc.get_traced_memory()[1] - z.nbytes - c.nbytes
    tracemalloc.stop()
    report("A million towers: memory beyond input and result", f"{extra / 1e6:.0f} MB", "")
    # OpenDSSDirect also imports pandas wherever that is installed.
    for label, prelude in (("", ""), (", with pandas hidden", "import sys; sys.modules['pandas'] = None; ")):
        own, peer = best_times(
            lambda: quietly(LINEPARAMS, "calc", EXAMPLES / "donau.yaml"),
            lambda prelude=prelude: quietly(sys.executable, "-c", prelude + "import opendssdirect"),
            repeats=9,
        )
        report(
            f"calc against importing OpenDSSDirect{label}",
            f"{own / peer:.2f} × time",
            f"{own:.2f} against {peer:.2f} s",
        )
