"""The verdict on 3·I0/I1, and the unbalance along the line."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lineparams.model.input_record import Default, require_model
from lineparams.model.line.line_model import LineModel, Termination
from lineparams.physics.arrays import Complexes, Floats
from lineparams.physics.sequence import NEGATIVE_RATIO, RESIDUAL_RATIO
from lineparams.physics.twoport import inverse_chain
from lineparams.studies.electrical.matrices import earth_model_warnings, line_matrices
from lineparams.studies.electrical.termination_cases import CASES, TerminationCases, required_loading
from lineparams.studies.records import Record, single_values
from lineparams.studies.result import Result, StudyResult, members
from lineparams.studies.thermal.line_rating import operating_line

_Percents = list[list[list[float]]]  # the two ratios of each three-phase circuit at each end


@dataclass(frozen=True)
class EndUnbalance(Result):
    residual_percent: float
    negative_percent: float
    voltage_unbalance_percent: float


@dataclass(frozen=True)
class CircuitUnbalance(Result):
    sending: EndUnbalance
    receiving: EndUnbalance


@dataclass(frozen=True)
class CaseUnbalance(Result):
    worst_percent: float
    worst_negative_percent: float
    passed: bool
    worst_circuit: int
    worst_end: str
    circuits: tuple[CircuitUnbalance | None, ...]

    def to_records(self) -> list[Record]:
        """One for each end of each three-phase circuit. `passed` is of the whole case."""
        return [
            {"circuit": number, "end": end, **single_values(figures), "passed": self.passed}
            for number, circuit in enumerate(self.circuits, 1)
            for end, figures in (members(circuit) if circuit else ())
        ]


@dataclass(frozen=True)
class Unbalance(StudyResult):
    """What `check_unbalance` gives. The figures at this level are those of the deciding case, `termination`."""

    termination: Termination
    limit_percent: float
    negative_sequence_limit_percent: float | None
    worst_percent: float
    worst_negative_percent: float
    margin_percent: float
    passed: bool
    worst_circuit: int
    worst_end: str
    currents_a: tuple[float, ...]
    measured_currents: bool  # these, and not currents_a, are imposed in the deciding case
    cases: dict[Termination, CaseUnbalance]
    warnings: list[str]
    defaults: tuple[Default, ...]

    def _records(self) -> Iterator[Record]:
        for name, case in self.cases.items():
            for record in case.to_records():
                yield {"case": name, "decides": name == self.termination, **record, "limit_percent": self.limit_percent}

    def _headlines(self) -> list[str]:
        return [verdict_line(self)]

    def _shown(self) -> list[Record]:
        return [{"case": name} | single_values(case) for name, case in self.cases.items()]


def verdict_line(result: Unbalance) -> str:
    figures = f"3 I0/I1 = {result.worst_percent:.3f} % against {result.limit_percent:g} %"
    if limit := result.negative_sequence_limit_percent:
        figures += f", and I2/I1 = {result.worst_negative_percent:.3f} % against {limit:g} %"
    return f"Unbalance {'PASS' if result.passed else 'FAIL'}: {figures}, in the {result.termination} case"


def check_unbalance(line: LineModel) -> Unbalance:
    """Solve the three cases and judge the line by the deciding one."""
    require_model(line, LineModel)
    line, _ = operating_line(line)
    return judge(line, line_matrices(line).chain(required_loading(line).line_model))


def judge(line: LineModel, chain: Complexes | None) -> Unbalance:
    cases = TerminationCases(line)
    loading = cases.loading
    results = solve_cases(cases, cases.usable(chain))
    deciding = results[loading.termination]
    return Unbalance(
        termination=loading.termination,
        limit_percent=loading.limit_percent,
        negative_sequence_limit_percent=loading.negative_sequence_limit_percent,
        worst_percent=deciding.worst_percent,
        worst_negative_percent=deciding.worst_negative_percent,
        margin_percent=loading.limit_percent - deciding.worst_percent,
        passed=deciding.passed,
        worst_circuit=deciding.worst_circuit,
        worst_end=deciding.worst_end,
        currents_a=tuple(map(float, loading.currents)),
        measured_currents=loading.measured_currents_decide,
        cases=results,
        warnings=[*line.warnings, *earth_model_warnings(line), *verdict_warnings(cases, results)],
        defaults=line.defaults,
    )


def solve_cases(cases: TerminationCases, chain: Complexes) -> dict[Termination, CaseUnbalance]:
    percents = (100 * np.abs(cases.all_ratios(chain))).tolist()
    return {case: _judged_case(cases, *own) for case, own in zip(CASES, percents, strict=True)}


def verdict_warnings(cases: TerminationCases, results: dict[Termination, CaseUnbalance], lead: str = "") -> list[str]:
    """Of what the verdict leaves aside: the other cases, and a negative sequence without a limit."""
    warnings, loading = [], cases.loading
    for case, result in results.items():
        if case != loading.termination and not result.passed:
            figure = f"3·I0/I1 = {result.worst_percent:.3g} %"
            if result.worst_percent <= loading.limit_percent:
                figure = f"I2/I1 = {result.worst_negative_percent:.3g} %"
            message = (
                f"{lead}the {case} case is over the limit, at {figure}; the verdict rests on {loading.termination}"
            )
            warnings.append(cases.line.says("unbalance", message))
    deciding = results[loading.termination]
    if (
        deciding.passed
        and not loading.negative_sequence_limit
        and deciding.worst_negative_percent > loading.limit_percent
    ):
        message = f"{lead}I2/I1 is {deciding.worst_negative_percent:.3g} %, which the verdict does not judge"
        warnings.append(cases.line.says("unbalance", f"{message}; give a negative_sequence_limit to have it count"))
    return warnings


def _judged_case(cases: TerminationCases, voltages: _Percents, currents: _Percents) -> CaseUnbalance:
    ends = {
        (end, number): EndUnbalance(of_current[RESIDUAL_RATIO], of_current[NEGATIVE_RATIO], of_voltage[NEGATIVE_RATIO])
        for end, *at_end in zip(("sending", "receiving"), voltages, currents, strict=True)
        for number, of_voltage, of_current in zip(cases.line.three_phase_circuits, *at_end, strict=True)
    }
    # Rounded, so that the first of two mirror-image circuits is named on every machine.
    worst_end, worst_circuit = max(ends, key=lambda place: round(1e9 * ends[place].residual_percent))
    residual, negative = map(max, zip(*currents[0], *currents[1], strict=True))
    return CaseUnbalance(
        worst_percent=residual,
        worst_negative_percent=negative,
        passed=cases.loading.allows(residual, negative),
        worst_circuit=worst_circuit + 1,
        worst_end=worst_end,
        circuits=tuple(
            CircuitUnbalance(ends["sending", number], ends["receiving", number]) if len(rows) == 3 else None
            for number, rows in enumerate(cases.line.circuit_rows)
        ),
    )


class Profile(NamedTuple):
    distances_km: Floats
    residual_percent: dict[Termination, Floats]  # the worst circuit's, at each distance
    limit_percent: float
    termination: Termination


def unbalance_profile(line: LineModel, points: int = 301) -> Profile:
    """3·I0/I1 along the line in each case, always by the exact chain."""
    line, _ = operating_line(line)
    cases, matrices = TerminationCases(line), line_matrices(line)
    chain, cascade = cases.usable(matrices.chain("exact")), matrices.cascade("exact")
    distances = np.linspace(0, cascade.boundaries[-1], points)
    if len(cascade.boundaries) < points:
        distances = np.union1d(distances, cascade.boundaries)
    onward = inverse_chain(cascade.between(np.zeros_like(distances), distances))
    percents = {}
    for case in CASES:
        sending, _ = cases.end_states(case, chain)
        percents[case] = 100 * np.abs(cases.ratios(case, onward @ sending)[..., RESIDUAL_RATIO]).max(axis=-1)
    return Profile(distances / 1e3, percents, cases.loading.limit_percent, cases.loading.termination)
