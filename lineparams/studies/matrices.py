"""The per-metre matrices of a line's sections. Cross-sections that are alike are solved once, and all in batches."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lineparams.model.conductor import resistance_and_gmr
from lineparams.model.layout import BundleModel, Layout
from lineparams.model.line import CrossSection, LineModel, mean_height
from lineparams.physics.arrays import Complexes, Floats, Indices
from lineparams.physics.earth import DEPTH_FACTORS, wavenumber
from lineparams.physics.kernel import phase_matrices
from lineparams.physics.twoport import Cascade, LineModelName, as_chain, line_change

_Case = tuple[CrossSection, float]  # with its frequency
# Here the leading terms of Carson's series overstate the earth's resistance by about a fifth.
_LEADING_TERMS_HOLD_TO = 0.4


class LineMatrices(NamedTuple):
    """Section number i has the series impedance `z[kinds[i]]` and the shunt admittance `y[kinds[i]]`."""

    z: Complexes
    y: Complexes
    kinds: Indices
    lengths: Floats

    def weighted(self) -> tuple[Complexes, Complexes]:
        weights = np.bincount(self.kinds, self.lengths, len(self.z)) / self.lengths.sum()
        return np.tensordot(weights, self.z, 1), np.tensordot(weights, self.y, 1)

    def chain(self, model: LineModelName) -> Complexes | None:
        change = line_change(*self, model)
        return None if change is None else as_chain(change)

    def cascade(self, model: LineModelName) -> Cascade:
        return Cascade(*self, model)


def line_matrices(line: LineModel) -> LineMatrices:
    return variant_matrices([line])[0]


def variant_matrices(lines: Sequence[LineModel]) -> list[LineMatrices]:
    """Of variants of one line, which share their phases and models."""
    cases: dict[_Case, int] = {}
    indices = [
        np.array([cases.setdefault((section.cross_section, line.frequency), len(cases)) for section in line.sections])
        for line in lines
    ]
    z, y = _solve(list(cases), lines[0])
    results = []
    for line, index in zip(lines, indices, strict=True):
        used, index = np.unique(index, return_inverse=True)
        own = slice(None) if len(used) == len(z) else used
        results.append(LineMatrices(z[own], y[own], index, np.array([section.length for section in line.sections])))
    return results


def wire_matrices(line: LineModel, cross_section: CrossSection) -> tuple[Complexes, Floats]:
    """Impedance and capacitance per metre before any reduction, with a row for each wire."""
    *wire_data, frequency, resistivity = _wire_data([(cross_section, line.frequency)], line.bundle_model)
    x, y, radius, gmr, resistance = wire_data
    z, c = phase_matrices(
        *(x, y, radius, gmr, resistance, np.arange(x.shape[1])),
        frequency=frequency,
        earth_resistivity=resistivity,
        earth_model=line.earth_model,
    )
    return z[0], c[0]


def _solve(cases: list[_Case], line: LineModel) -> tuple[Complexes, Complexes]:
    by_layout: dict[Layout, list[int]] = {}
    for number, (cross_section, _) in enumerate(cases):
        by_layout.setdefault(cross_section.layout, []).append(number)
    by_wiring: dict[tuple[tuple[int, ...], tuple[bool, ...]], list[list[int]]] = {}
    for layout, numbers in by_layout.items():
        wires = layout.wires(line.bundle_model)
        by_wiring.setdefault((tuple(wires.phase.tolist()), tuple(wires.segmented.tolist())), []).append(numbers)
    z = np.empty((len(cases), len(line.phases), len(line.phases)), complex)
    admittance = np.empty_like(z)
    for (phase, segmented), groups in by_wiring.items():
        parts = [_wire_data([cases[number] for number in numbers], line.bundle_model) for numbers in groups]
        x, y, radius, gmr, resistance, frequency, resistivity = map(np.concatenate, zip(*parts, strict=True))
        rows = np.concatenate(groups)
        z[rows], c = phase_matrices(
            *(x, y, radius, gmr, resistance, phase),
            frequency=frequency,
            earth_resistivity=resistivity,
            earth_model=line.earth_model,
            segmented=segmented,
        )
        admittance[rows] = 2j * math.pi * frequency[:, None, None] * c
    return z, admittance


def _wire_data(cases: list[_Case], bundle_model: BundleModel) -> tuple[Floats, ...]:
    """The arguments of `phase_matrices` for cases of one layout."""
    layout = cases[0][0].layout
    wires = layout.wires(bundle_model)
    conductors = [conductor for _, conductor in layout.conductors]
    states: dict[tuple[tuple[float | None, ...], float], int] = {}
    state = [states.setdefault((cross.temperatures, frequency), len(states)) for cross, frequency in cases]
    as_given = (None,) * len(layout.earth_wires)
    constants = np.array(
        [
            [resistance_and_gmr(*pair, frequency) for pair in zip(conductors, temperatures + as_given, strict=True)]
            for temperatures, frequency in states
        ]
    )[:, wires.owner]
    y = mean_height(wires.y, np.array([cross.sags + cross.earth_wire_sags for cross, _ in cases])[:, wires.owner])
    spread = np.exp(wires.log_spread)
    return (
        np.broadcast_to(wires.x, y.shape),
        y,
        np.broadcast_to(wires.radius ** (1 / wires.merged) * spread, y.shape),
        (constants[..., 1] ** (1 / wires.merged) * spread)[state],
        (constants[..., 0] / wires.merged)[state],
        np.array([frequency for _, frequency in cases]),
        np.array([cross.earth_resistivity for cross, _ in cases]),
    )


def earth_model_warnings(line: LineModel) -> list[str]:
    if line.earth_model not in DEPTH_FACTORS:
        return []
    lowest: dict[Layout, float] = {}
    for _, _, cross in line.sections:
        lowest[cross.layout] = min(cross.earth_resistivity, lowest.get(cross.layout, math.inf))
    to_image = np.array([math.hypot(2 * layout.wires().y.max(), np.ptp(layout.wires().x)) for layout in lowest])
    size = (wavenumber(np.array(line.frequency), np.array(list(lowest.values()))) * to_image).max()
    if size <= _LEADING_TERMS_HOLD_TO:
        return []
    message = f"{line.earth_model} holds only while |m|·D is well below 1, and here it reaches {size:.2g}; use carson"
    return [line.says("earth_model", message)]
