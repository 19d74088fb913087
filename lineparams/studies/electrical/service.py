"""The worst of a line's states, and the words for a line that passes and yet fails in service."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from lineparams.model.line.line_model import Loading
from lineparams.physics.arrays import Complexes
from lineparams.physics.sequence import NEGATIVE_RATIO, POSITIVE, RESIDUAL_RATIO
from lineparams.reading.phrases import one_line
from lineparams.studies.electrical.case_results import CaseUnbalance, first_largest
from lineparams.studies.electrical.setups import CURRENT, Solved
from lineparams.studies.electrical.termination_cases import TerminationCases
from lineparams.studies.records import Record
from lineparams.studies.result import Result


@dataclass(frozen=True)
class WorstState(Result):
    """Each ratio's largest value in some states, and the state that has it. `residual_a` goes with `worst_percent`."""

    passed: bool
    worst_percent: float
    worst_negative_percent: float
    worst_state: str
    worst_negative_state: str
    residual_a: float


@dataclass(frozen=True)
class InService(WorstState):
    states: dict[str, CaseUnbalance]

    def to_records(self) -> list[Record]:
        """One for each state, circuit and end."""
        return [{"state": name} | record for name, state in self.states.items() for record in state.to_records()]


def worst_state(loading: Loading, solved: Solved) -> WorstState:
    percents = solved.percents[:, :, CURRENT]
    residuals, negatives = (percents[..., ratio].ravel().tolist() for ratio in (RESIDUAL_RATIO, NEGATIVE_RATIO))
    place, places = first_largest(residuals), len(residuals) // len(percents)
    residual, negative = max(residuals), max(negatives)
    return WorstState(
        passed=loading.allows(residual, negative),
        worst_percent=residual,
        worst_negative_percent=negative,
        worst_state=solved.names[place // places],
        worst_negative_state=solved.names[first_largest(negatives) // places],
        residual_a=residuals[place] / 100 * float(np.abs(solved.sequences[:, :, CURRENT, :, POSITIVE].flat[place])),
    )


def severity(worst: WorstState) -> tuple[bool, float]:
    """One that fails, be it by I2/I1 alone, is worse than any that passes."""
    return not worst.passed, worst.worst_percent


def has_the_worst_state(percent: float | None, passed: bool | None, in_service: WorstState | None) -> bool:
    """Whether a verdict with these figures is that of every state."""
    return in_service is None or (in_service.worst_percent, in_service.passed) == (percent, passed)


class Judged(NamedTuple):
    deciding: WorstState  # of the case or the states that give the verdict
    in_service: WorstState  # of every state, listed or standard


def judged(cases: TerminationCases, chain: Complexes) -> Judged:
    loading = cases.loading
    other_case = [] if loading.termination == "grid" else [loading.termination]
    solved = cases.setups(other_case, cases.line.states).solve(chain)
    deciding = solved.take(slice(len(loading.states) if loading.states_decide else 1))
    return Judged(worst_state(loading, deciding), worst_state(loading, solved.take(slice(len(other_case), None))))


def basis_words(termination: str | None, states_decide: bool, are_all: bool = True) -> str:
    """What a verdict rests on. `are_all` is false where a standard state that is not listed fails."""
    if states_decide:
        return "in service" if are_all else "in the listed states"
    return f"in the {termination} case"


def failure_words(worst: WorstState, limit_percent: float | None, ascii_only: bool = False) -> str:
    """The figure that is over its limit, with its state."""
    if worst.worst_percent > (limit_percent or 0):
        figure, state = (
            f"3·I0/I1 = {worst.worst_percent:.3f} % ({amperes_words(worst.residual_a)} A)",
            worst.worst_state,
        )
    else:
        figure, state = f"I2/I1 = {worst.worst_negative_percent:.3f} %", worst.worst_negative_state
    return f"{figure.replace('·', ' ') if ascii_only else figure} in the state '{one_line(state)}'"


def amperes_words(amperes: float) -> str:
    return f"{amperes:.{2 if amperes < 9.995 else 1}f}"


def fails_only_in_service(passed: bool | None, in_service: WorstState | None) -> WorstState | None:
    """The worst state, if it fails though the verdict passes."""
    return in_service if passed and in_service and not in_service.passed else None
