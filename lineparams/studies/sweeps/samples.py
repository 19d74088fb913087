"""The figures of each sample of a line's uncertain inputs."""

import cmath
import math
from collections.abc import Iterable, Iterator
from itertools import repeat

import numpy as np

from lineparams.model.line.line_keys import UncertaintyKeys
from lineparams.physics.arrays import Complexes, Floats
from lineparams.reading.diagnostics import Diagnostic
from lineparams.studies.electrical.sequence_values import parameter_fields
from lineparams.studies.electrical.service import Judged, WorstState, judged
from lineparams.studies.electrical.termination_cases import TerminationCases, usable_chain
from lineparams.studies.prepared.matrices import LineMatrices
from lineparams.studies.prepared.prepared_line import PreparedLine
from lineparams.studies.progress import Progress
from lineparams.studies.sweeps.stand_in import checked_stand_in
from lineparams.studies.sweeps.variants import INPUTS, OF_OVERHEAD_SECTIONS, solved

_PIECES_SOLVED_IN_FULL = 16  # a shorter line is quick enough
RATIOS = slice(-4, None)  # of a row: 3·I0/I1 and I2/I1 by what decides, and then in service
_DOUBT = 5  # times a stand-in's error: a sample that is so near to a limit is solved in full


class Sampler:
    """`draws` has each input's share of its range, from 0 to 1, in each sample."""

    def __init__(self, line: PreparedLine, keys: UncertaintyKeys, draws: dict[str, Floats], progress: Progress) -> None:
        self._line, self._keys, self._draws, self._progress = line, keys, draws, progress
        self._of_wires = [name for name in draws if name in OF_OVERHEAD_SECTIONS]
        self._of_networks = [name for name in draws if name not in OF_OVERHEAD_SECTIONS]
        self._solutions: dict[int, Complexes] = {}
        self._done = 0
        self.notes: list[Diagnostic] = []

    def figures(self) -> Floats:
        """A row for each sample: six figures for each circuit, and then any `RATIOS`."""
        numbers = range(self._keys.samples)
        if not self._of_wires:
            return self._rows(repeat(self._solution(0), len(numbers)))
        if len(self._line.pieces) > _PIECES_SOLVED_IN_FULL:
            shares = np.column_stack([self._draws[name] for name in self._of_wires])
            if stand_in := checked_stand_in(shares, self._solution, self._error):
                return self._mended(self._rows(map(stand_in.at, shares)), stand_in.error)
        variants = solved((self._variant(number, self._of_wires) for number in numbers), len(self._line.pieces))
        return self._rows(self._flat(matrices) for _, matrices in variants)

    def in_service(self, number: int) -> WorstState:
        """Of one sample, from its full solution."""
        return self._judged(number, self._solution(number if self._of_wires else 0)).in_service

    def _mended(self, rows: Floats, error: float) -> Floats:
        """Each sample whose verdict the error could turn is solved in full."""
        if loading := self._line.unbalance:
            limits = [loading.limit_percent, loading.negative_sequence_limit_percent or math.inf] * 2
            is_near = (np.abs(rows[:, RATIOS] / limits - 1) <= _DOUBT * error).any(axis=1)
            for number in np.flatnonzero(is_near).tolist():
                rows[number] = self._row(number, self._solution(number))
        full = f"{len(self._solutions):,} of the {len(rows):,} samples are solved in full"
        rest = f"the others follow from a polynomial, whose error in its checks is {100 * error:.1g} %"
        self.notes.append(self._line.diagnostic("method", "uncertainty", f"{full}; {rest}"))
        return rows

    def _rows(self, solutions: Iterable[Complexes]) -> Floats:
        rows = []
        for number, solution in enumerate(solutions):
            rows.append(self._row(number, solution))
            self._done = number + 1
            self._progress(self._done / self._keys.samples)
        return np.array(rows)

    def _variant(self, number: int, names: list[str]) -> PreparedLine:
        variant = self._line
        for name in names:
            (low, high), share = self._keys.ranges[name], float(self._draws[name][number])
            value = low * (high / low) ** share if name == "earth_resistivity" else low + (high - low) * share
            variant = INPUTS[name].apply(variant, value)
        return variant

    def _solution(self, number: int) -> Complexes:
        if number not in self._solutions:
            self._progress(self._done / self._keys.samples)  # where a preview can drop outdated work
            self._solutions[number] = self._flat(self._variant(number, self._of_wires).matrices)
        return self._solutions[number]

    def _flat(self, matrices: LineMatrices) -> Complexes:
        """All that the wires give a sample, in one row: the mean Z and Y, and the chain."""
        parts = list(matrices.weighted())
        if loading := self._line.unbalance:
            parts.append(usable_chain(self._line, matrices.chain(loading.line_model)))
        return np.concatenate([part.ravel() for part in parts])

    def _judged(self, number: int, solution: Complexes) -> Judged:
        """The networks are always solved in full, as they enter only the end conditions."""
        n = len(self._line.phases)
        return judged(
            TerminationCases(self._variant(number, self._of_networks)), solution[2 * n * n :].reshape(2 * n, -1)
        )

    def _row(self, number: int, solution: Complexes) -> Floats:
        n = len(self._line.phases)
        figures = list(_sequence_figures(self._line, *solution[: 2 * n * n].reshape(2, n, n)))
        for worst in self._judged(number, solution) if self._line.unbalance else ():
            figures += [worst.worst_percent, worst.worst_negative_percent]
        return np.array(figures)

    def _error(self, number: int, estimate: Complexes) -> float:
        wanted, found = (self._row(number, solution) for solution in (self._solution(number), estimate))
        return float((np.abs(found - wanted) / np.maximum(np.abs(wanted), 1e-6)).max())


def _sequence_figures(line: PreparedLine, z: Complexes, y: Complexes) -> Iterator[float]:
    for circuit in filter(None, parameter_fields(line, z, y)["circuits"]):
        yield from (circuit.r0_ohm_per_km, circuit.x0_ohm_per_km, circuit.x1_ohm_per_km, circuit.c1_nf_per_km)
        yield from (abs(circuit.k0), math.degrees(cmath.phase(circuit.k0)))
