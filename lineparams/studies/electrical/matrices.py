"""The per-metre matrices of a line's pieces. Those that are alike are solved once, and all in batches."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lineparams.model.conductor import resistance_and_gmr
from lineparams.model.line.layout import BundleModel, Layout
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.remembering import remembered_if_few
from lineparams.model.line.route import CrossSection, KnownValues, Part
from lineparams.physics.arrays import Complexes, Floats, Indices
from lineparams.physics.bundles import equivalent_radius
from lineparams.physics.earth import DEPTH_FACTORS, EarthModel, wavenumber
from lineparams.physics.kernel import phase_matrices
from lineparams.physics.sag import mean_height
from lineparams.physics.sequence import symmetric_circuits
from lineparams.physics.twoport import Cascade, LineModelName, as_chain, line_change

_AtFrequency = tuple[CrossSection, float]
# Here the leading terms of Carson's series overstate the earth's resistance by about a fifth.
_LEADING_TERMS_HOLD_TO = 0.4


class LineMatrices(NamedTuple):
    """Piece number i has the series impedance `z[kinds[i]]` and the shunt admittance `y[kinds[i]]`."""

    z: Complexes
    y: Complexes
    kinds: Indices
    lengths: Floats

    def weighted(self) -> tuple[Complexes, Complexes]:
        weights = np.bincount(self.kinds, self.lengths, len(self.z)) / self.lengths.sum()
        z, y = (weights[None].dot(own.reshape(len(own), -1)).reshape(own.shape[1:]) for own in (self.z, self.y))
        return z, y

    def mean_of(self, pieces: slice) -> tuple[Complexes, Complexes]:
        """Of pieces of equal length, as those of one section are."""
        return self.z[self.kinds[pieces]].mean(axis=0), self.y[self.kinds[pieces]].mean(axis=0)

    def chain(self, model: LineModelName) -> Complexes | None:
        change = line_change(*self, model)
        return None if change is None else as_chain(change)

    def cascade(self, model: LineModelName) -> Cascade:
        return Cascade(*self, model)


def line_matrices(line: LineModel) -> LineMatrices:
    return variant_matrices([line])[0]


def variant_matrices(lines: Sequence[LineModel]) -> list[LineMatrices]:
    """Of variants of one line, which share their phases and models."""
    distinct: dict[tuple[Part, float], int] = {}
    indices = [
        np.array([distinct.setdefault((piece.part, line.frequency), len(distinct)) for piece in line.pieces])
        for line in lines
    ]
    z, y = _solve(tuple(distinct), len(lines[0].phases), lines[0].earth_model, lines[0].bundle_model)
    results = []
    for line, index in zip(lines, indices, strict=True):
        own, index = np.unique(index, return_inverse=True) if len(lines) > 1 else (slice(None), index)
        results.append(LineMatrices(z[own], y[own], index, np.array([piece.length for piece in line.pieces])))
    return results


def wire_matrices(line: LineModel, cross_section: CrossSection) -> tuple[Complexes, Floats]:
    """Impedance and capacitance per metre before any reduction, with a row for each wire."""
    x, y, radius, gmr, resistance = _wire_data([(cross_section, line.frequency)], line.bundle_model)
    z, c = phase_matrices(
        *(x, y, radius, gmr, resistance, np.arange(x.shape[1])),
        frequency=line.frequency,
        earth_resistivity=cross_section.earth_resistivity,
        earth_model=line.earth_model,
    )
    return z[0], c[0]


@remembered_if_few
def _solve(
    distinct: tuple[tuple[Part, float], ...], phases: int, earth_model: EarthModel, bundle_model: BundleModel
) -> tuple[Complexes, Complexes]:
    z = np.empty((len(distinct), phases, phases), complex)
    admittance = np.empty_like(z)
    by_layout: dict[Layout, dict[int, _AtFrequency]] = {}
    for number, (part, hertz) in enumerate(distinct):
        if isinstance(part, KnownValues):
            z[number], admittance[number] = _known_matrices(part, hertz)
        else:
            by_layout.setdefault(part.layout, {})[number] = (part, hertz)
    by_wiring: dict[tuple[tuple[int, ...], tuple[bool, ...]], list[dict[int, _AtFrequency]]] = {}
    for layout, own in by_layout.items():
        wires = layout.wires(bundle_model)
        by_wiring.setdefault((tuple(wires.phase.tolist()), tuple(wires.segmented.tolist())), []).append(own)
    for (phase, segmented), groups in by_wiring.items():
        parts = [_wire_data(list(own.values()), bundle_model) for own in groups]
        x, y, radius, gmr, resistance = np.concatenate(parts, axis=1)
        rows = np.array([number for own in groups for number in own])
        frequency, resistivity = np.array(
            [(hertz, cross.earth_resistivity) for own in groups for cross, hertz in own.values()]
        ).T
        z[rows], c = phase_matrices(
            *(x, y, radius, gmr, resistance, phase),
            frequency=frequency,
            earth_resistivity=resistivity,
            earth_model=earth_model,
            segmented=segmented,
        )
        admittance[rows] = 2j * math.pi * frequency[:, None, None] * c
    z.flags.writeable = admittance.flags.writeable = False  # other lines may get them too
    return z, admittance


def _known_matrices(known: KnownValues, frequency: float) -> tuple[Complexes, Complexes]:
    s = 2j * math.pi * frequency
    return (
        symmetric_circuits([(own.r1 + s * own.l1, own.r0 + s * own.l0) for own in known.circuits]),
        symmetric_circuits([(s * own.c1, s * own.c0) for own in known.circuits]),
    )


def _wire_data(distinct: list[_AtFrequency], bundle_model: BundleModel) -> Floats:
    """x, y, radius, GMR and resistance of cross-sections with one layout, (5, cross-sections, wires)."""
    layout = distinct[0][0].layout
    wires = layout.wires(bundle_model)
    conductors = [conductor for _, conductor in layout.conductors]
    as_given = (None,) * len(layout.earth_wires)
    conditions: dict[tuple[tuple[float | None, ...], float], int] = {}
    condition = [
        conditions.setdefault((cross.temperatures + as_given, frequency), len(conditions))
        for cross, frequency in distinct
    ]
    by_conductor = [
        [resistance_and_gmr(*pair, frequency) for pair in zip(conductors, temperatures, strict=True)]
        for temperatures, frequency in conditions
    ]
    resistance, gmr = np.array(by_conductor).take(condition, axis=0).take(wires.conductor, axis=1).transpose(2, 0, 1)
    radius = wires.radius
    if bundle_model == "equivalent":
        radius, gmr = (equivalent_radius(own, wires.merged, wires.log_spread) for own in (radius, gmr))
        resistance = resistance / wires.merged
    at_tower = wires.y + np.array([[cross.extension] for cross, _ in distinct])
    sags = np.array([cross.sags + cross.earth_wire_sags for cross, _ in distinct]).take(wires.owner, axis=1)
    data = np.empty((5, *sags.shape))
    data[0], data[1], data[2], data[3], data[4] = wires.x, mean_height(at_tower, sags), radius, gmr, resistance
    return data


def earth_model_warnings(line: LineModel) -> list[str]:
    if line.earth_model not in DEPTH_FACTORS:
        return []
    lowest: dict[tuple[Layout, float], float] = {}
    for cross in line.cross_sections:
        tower = (cross.layout, cross.extension)
        lowest[tower] = min(cross.earth_resistivity, lowest.get(tower, math.inf))
    to_image = [math.hypot(2 * (own.wires().y.max() + extension), own.width) for own, extension in lowest]
    size = (wavenumber(np.array(line.frequency), np.array(list(lowest.values()))) * to_image).max(initial=0)
    if size <= _LEADING_TERMS_HOLD_TO:
        return []
    message = f"{line.earth_model} holds only while |m|·D is well below 1, and here it reaches {size:.2g}; use carson"
    return [line.says("earth_model", message)]
