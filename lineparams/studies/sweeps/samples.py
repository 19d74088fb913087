"""The figures of each sample of a line's uncertain inputs."""

import cmath
import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from lineparams.model.line.line_keys import UncertaintyKeys
from lineparams.physics.arrays import Complexes, Floats
from lineparams.reading.diagnostics import Diagnostic
from lineparams.studies.electrical.sequence_values import parameter_fields
from lineparams.studies.electrical.service import Judged, WorstState, judged, severity
from lineparams.studies.electrical.termination_cases import TerminationCases, usable_chain
from lineparams.studies.prepared.matrices import LineMatrices
from lineparams.studies.prepared.prepared_line import PreparedLine
from lineparams.studies.progress import Progress
from lineparams.studies.sweeps.stand_in import StandIn, checked_stand_in
from lineparams.studies.sweeps.variants import INPUTS, OF_OVERHEAD_SECTIONS, solved

_PIECES_SOLVED_IN_FULL = 16  # a shorter line is quick enough
_DOUBT = 5  # times a stand-in's error: a sample that is so near to a limit is solved in full


class Sample(NamedTuple):
    figures: list[float]  # six for each circuit
    verdicts: Judged | None

    @property
    def ratios(self) -> list[float]:
        """3·I0/I1 and I2/I1 by what decides, and then in service."""
        return [ratio for worst in self.verdicts or () for ratio in (worst.worst_percent, worst.worst_negative_percent)]


class Sampler:
    """`draws` has each input's share of its range, from 0 to 1, in each sample."""

    def __init__(self, line: PreparedLine, keys: UncertaintyKeys, draws: dict[str, Floats], progress: Progress) -> None:
        self._line, self._keys, self._draws, self._progress = line, keys, draws, progress
        self._of_wires = [name for name in draws if name in OF_OVERHEAD_SECTIONS]
        self._of_networks = [name for name in draws if name not in OF_OVERHEAD_SECTIONS]
        self._solutions: dict[int, Complexes] = {}
        self._done = 0
        self.notes: list[Diagnostic] = []

    def samples(self) -> list[Sample]:
        numbers = range(self._keys.samples)
        if not self._of_wires:
            solution = self._solution(0)
            return self._counted(self._sample(number, solution) for number in numbers)
        if len(self._line.pieces) > _PIECES_SOLVED_IN_FULL:
            shares = np.column_stack([self._draws[name] for name in self._of_wires])
            if stand_in := checked_stand_in(shares, self._solution, self._error):
                return self._estimated(stand_in)
        variants = solved((self._variant(number, self._of_wires) for number in numbers), len(self._line.pieces))
        return self._counted(
            self._sample(number, self._flat(matrices)) for number, (_, matrices) in enumerate(variants)
        )

    def _estimated(self, stand_in: StandIn) -> list[Sample]:
        """The worst sample, and each whose verdict the error could turn, are solved in full."""
        samples = self._counted(self._sample(number, stand_in.at(number)) for number in range(self._keys.samples))
        if loading := self._line.unbalance:
            ratios = np.array([sample.ratios for sample in samples])
            limits = [loading.limit_percent, loading.negative_sequence_limit_percent or math.inf] * 2
            is_near = (np.abs(ratios / limits - 1) <= _DOUBT * stand_in.error).any(axis=1)
            worst = max(range(len(samples)), key=lambda number: severity(in_service(samples[number])))
            for number in {worst, *np.flatnonzero(is_near).tolist()}:
                samples[number] = self._sample(number, self._solution(number))
        full = f"{len(self._solutions):,} of the {len(samples):,} samples are solved in full"
        rest = f"the others follow from a polynomial, whose error in its checks is {100 * stand_in.error:.1g} %"
        self.notes.append(self._line.diagnostic("method", "uncertainty", f"{full}; {rest}"))
        return samples

    def _counted(self, samples: Iterable[Sample]) -> list[Sample]:
        kept = []
        for self._done, sample in enumerate(samples, 1):
            kept.append(sample)
            self._progress(self._done / self._keys.samples)
        return kept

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

    def _sample(self, number: int, solution: Complexes) -> Sample:
        """The networks are always solved in full, as they enter only the end conditions."""
        line, n = self._variant(number, self._of_networks), len(self._line.phases)
        z, y = solution[: 2 * n * n].reshape(2, n, n)
        verdicts = judged(TerminationCases(line), solution[2 * n * n :].reshape(2 * n, -1)) if line.unbalance else None
        return Sample(list(_sequence_figures(line, z, y)), verdicts)

    def _error(self, number: int, estimate: Complexes) -> float:
        exact, estimated = (self._sample(number, solution) for solution in (self._solution(number), estimate))
        wanted, found = (np.array(sample.figures + sample.ratios) for sample in (exact, estimated))
        return float((np.abs(found - wanted) / np.maximum(np.abs(wanted), 1e-6)).max())


def in_service(sample: Sample) -> WorstState:
    assert sample.verdicts
    return sample.verdicts.in_service


def _sequence_figures(line: PreparedLine, z: Complexes, y: Complexes) -> Iterator[float]:
    for circuit in filter(None, parameter_fields(line, z, y)["circuits"]):
        yield from (circuit.r0_ohm_per_km, circuit.x0_ohm_per_km, circuit.x1_ohm_per_km, circuit.c1_nf_per_km)
        yield from (abs(circuit.k0), math.degrees(cmath.phase(circuit.k0)))
