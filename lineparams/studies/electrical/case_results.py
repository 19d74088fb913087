"""The figures of one case or state, at each end of each circuit."""

from dataclasses import dataclass, field

import numpy as np

from lineparams.model.line.line_model import LineModel, Loading
from lineparams.physics.arrays import Complexes
from lineparams.physics.sequence import NEGATIVE_RATIO, POSITIVE
from lineparams.studies.electrical.setups import CURRENT, ENDS, VOLTAGE, Solved
from lineparams.studies.records import Record, single_values
from lineparams.studies.result import Result, members

_IN_KV_AND_A = np.array([1e-3, 1.0])[:, None, None]


@dataclass(frozen=True)
class EndUnbalance(Result):
    """The ratios and `residual_a` count the background, and the phasors do not. Currents flow toward the far end."""

    residual_percent: float
    negative_percent: float
    voltage_unbalance_percent: float
    residual_a: float
    positive_a: float
    voltages_kv: Complexes = field(compare=False)  # to earth, of A, B and C
    currents_a: Complexes = field(compare=False)
    sequence_voltages_kv: Complexes = field(compare=False)  # zero, positive and negative
    sequence_currents_a: Complexes = field(compare=False)


@dataclass(frozen=True)
class CircuitUnbalance(Result):
    sending: EndUnbalance
    receiving: EndUnbalance


@dataclass(frozen=True)
class CaseUnbalance(Result):
    """A circuit is None if it is out or lacks a phase. `worst_circuit` and `worst_end` are those of `worst_percent`."""

    worst_percent: float
    worst_negative_percent: float
    passed: bool
    worst_circuit: int
    worst_end: str
    circuits: tuple[CircuitUnbalance | None, ...]
    worst_residual_a: float

    def to_records(self) -> list[Record]:
        """One for each end of each circuit that has figures. `passed` is of the whole case."""
        return [
            {"circuit": number, "end": end, **single_values(figures), "passed": self.passed}
            for number, circuit in enumerate(self.circuits, 1)
            for end, figures in (members(circuit) if circuit else ())
        ]


def at_worst_place(case: CaseUnbalance) -> EndUnbalance:
    end: EndUnbalance = getattr(case.circuits[case.worst_circuit - 1], case.worst_end)
    return end


def first_largest(percents: list[float]) -> int:
    """Rounded, so that the first of two mirror images is named on every machine."""
    rounded = [round(1e9 * percent) for percent in percents]
    return rounded.index(max(rounded))


def case_results(line: LineModel, loading: Loading, solved: Solved) -> list[CaseUnbalance]:
    sequences = solved.sequences * _IN_KV_AND_A
    phasors = solved.phasors.take(line.three_phase_rows, axis=-1).reshape(sequences.shape) * _IN_KV_AND_A
    percents, positive = solved.percents.tolist(), np.abs(sequences[:, :, CURRENT, :, POSITIVE]).tolist()
    results = []
    for setup, is_live in enumerate(solved.is_live.tolist()):
        ends: dict[tuple[str, int], EndUnbalance] = {}
        for side, end in enumerate(ENDS):
            for k, number in enumerate(line.three_phase_circuits):
                if is_live[k]:
                    (residual, negative), i1 = percents[setup][side][CURRENT][k], positive[setup][side][k]
                    of_voltage = percents[setup][side][VOLTAGE][k][NEGATIVE_RATIO]
                    arrays = [
                        values[setup, side, kind, k] for values in (phasors, sequences) for kind in (VOLTAGE, CURRENT)
                    ]
                    ends[end, number] = EndUnbalance(residual, negative, of_voltage, residual / 100 * i1, i1, *arrays)
        results.append(_judged_case(ends, loading))
    return results


def _judged_case(ends: dict[tuple[str, int], EndUnbalance], loading: Loading) -> CaseUnbalance:
    residuals = [end.residual_percent for end in ends.values()]
    worst_end, worst_circuit = list(ends)[first_largest(residuals)]
    residual, negative = max(residuals), max([end.negative_percent for end in ends.values()])
    return CaseUnbalance(
        worst_percent=residual,
        worst_negative_percent=negative,
        passed=loading.allows(residual, negative),
        worst_circuit=worst_circuit + 1,
        worst_end=worst_end,
        circuits=tuple(
            CircuitUnbalance(ends["sending", number], ends["receiving", number])
            if ("sending", number) in ends
            else None
            for number in range(len(loading.currents))
        ),
        worst_residual_a=max([end.residual_a for end in ends.values()]),
    )
