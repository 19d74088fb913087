"""The verdict on 3·I0/I1."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from lineparams.model.input_record import Default, weighed
from lineparams.model.line.line_model import LineModel, Loading, Termination
from lineparams.physics.arrays import Complexes
from lineparams.reading.diagnostics import Diagnostics, reported
from lineparams.studies.checks import Check, Checks, held, nearest_first
from lineparams.studies.electrical.case_results import CaseUnbalance, at_worst_place, case_results, first_largest
from lineparams.studies.electrical.service import (
    InService,
    WorstState,
    basis_words,
    fails_only_in_service,
    failure_words,
    worst_state,
)
from lineparams.studies.electrical.termination_cases import CASES, TerminationCases, required_loading, usable_chain
from lineparams.studies.electrical.verdict_warnings import case_warnings, sharing_warnings
from lineparams.studies.prepared.prepared_line import prepare
from lineparams.studies.records import Record
from lineparams.studies.result import StudyResult, members

IN_SERVICE = "in service"  # stands for the case in a state's records


@dataclass(frozen=True)
class Unbalance(StudyResult):
    """What `check_unbalance` gives.

    The figures at this level are those of `in_service` if `states_decide`, and else those of the case `termination`.
    """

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
    checks: Checks = field(default=(), kw_only=True)
    warnings: list[str]
    diagnostics: Diagnostics = field(default=(), kw_only=True)
    defaults: tuple[Default, ...]
    residual_a: float = 0.0
    states_decide: bool = False
    in_service: InService | None = None
    unlisted_states: InService | None = None  # the standard ones that a list of states leaves out

    def _records(self) -> Iterator[Record]:
        for case, state, decides, figures in solved_setups(self):
            for record in figures.to_records():
                yield {"case": case, "decides": decides, **record, "limit_percent": self.limit_percent, "state": state}

    def _headlines(self) -> list[str]:
        return [verdict_line(self)]

    def _shown(self) -> list[Record]:
        shown = [
            (state or case, figures)
            for case, state, _, figures in solved_setups(self)
            if bool(state) == self.states_decide
        ]
        keys = ("worst_percent", "worst_negative_percent", "passed", "worst_circuit", "worst_end")
        return [
            {"state" if self.states_decide else "case": name} | {key: getattr(figures, key) for key in keys}
            for name, figures in shown
        ]


def solved_setups(result: Unbalance) -> Iterator[tuple[str, str | None, bool, CaseUnbalance]]:
    """The cases and then every state: its case, its state, whether it decides, and its figures."""
    for name, case in result.cases.items():
        yield name, None, name == result.termination and not result.states_decide, case
    for group, decides in ((result.in_service, result.states_decide), (result.unlisted_states, False)):
        yield from ((IN_SERVICE, name, decides, state) for name, state in (group.states.items() if group else ()))


def deciding_setups(result: Unbalance) -> list[CaseUnbalance]:
    return [figures for _, _, decides, figures in solved_setups(result) if decides]


def failing_state(result: Unbalance) -> WorstState | None:
    """The worst of the states that do not decide, if it fails though the verdict passes."""
    return fails_only_in_service(result.passed, result.unlisted_states or result.in_service)


def passes_in_service(result: Unbalance) -> bool:
    """In every state, whether it decides or not."""
    return all(group.passed for group in (result.in_service, result.unlisted_states) if group)


def verdict_line(result: Unbalance) -> str:
    figures = f"3 I0/I1 = {result.worst_percent:.3f} % against {result.limit_percent:g} %"
    if limit := result.negative_sequence_limit_percent:
        figures += f", and I2/I1 = {result.worst_negative_percent:.3f} % against {limit:g} %"
    if failing := failing_state(result):
        failure = failure_words(failing, result.limit_percent, ascii_only=True)
        only = basis_words(result.termination, result.states_decide, are_all=False)
        return f"Unbalance FAILS in service: {failure}; it passes only {only}, with {figures}"
    basis = basis_words(result.termination, result.states_decide)
    return f"Unbalance {'PASS' if result.passed else 'FAIL'}: {figures}, {basis}"


def unbalance_defaults(line: LineModel) -> tuple[Default, ...]:
    return weighed(line.defaults, {*line.decisive_defaults, "termination", "sending", "receiving", "z0_over_z1"})


def check_unbalance(line: LineModel) -> Unbalance:
    """Solve the three cases and the states, and judge the line by those that decide.

    Parameters
    ----------
    line : Line
        From `load` or `Line.from_dict`.

    Returns
    -------
    Unbalance
        The verdict, and 3·I0/I1 and I2/I1 in % for each case and state.

    Raises
    ------
    InputError
        If the line has no unbalance block, damps too strongly, or has a case or state that cannot be solved.
    """
    line = prepare(line)
    return judge(TerminationCases(line), line.chain(required_loading(line).line_model))


def judge(cases: TerminationCases, chain: Complexes | None) -> Unbalance:
    line, loading, chain = cases.line, cases.loading, usable_chain(cases.line, chain)
    solved = cases.setups(CASES[:-1], line.states).solve(chain)  # the last case, grid, is the first state
    figures, listed = case_results(line, loading, solved), slice(len(CASES) - 1, len(CASES) - 1 + len(loading.states))

    def group(setups: slice) -> InService:
        states = dict(zip(solved.names[setups], figures[setups], strict=True))
        return InService(**vars(worst_state(loading, solved.take(setups))), states=states)

    results, in_service = dict(zip(CASES, figures, strict=False)), group(listed)
    unlisted = group(slice(listed.stop, None)) if loading.unlisted_states else None
    worst = in_service.states[in_service.worst_state] if loading.states_decide else results[loading.termination]
    deciding = in_service if loading.states_decide else worst
    warnings = case_warnings(cases, results, deciding, unlisted or in_service)
    return Unbalance(
        termination=loading.termination,
        limit_percent=loading.limit_percent,
        negative_sequence_limit_percent=loading.negative_sequence_limit_percent,
        worst_percent=deciding.worst_percent,
        worst_negative_percent=deciding.worst_negative_percent,
        margin_percent=loading.limit_percent - deciding.worst_percent,
        passed=deciding.passed,
        worst_circuit=worst.worst_circuit,
        worst_end=worst.worst_end,
        currents_a=line.currents["unbalance.current"],
        measured_currents=loading.measured_currents_decide,
        cases=results,
        checks=nearest_first(_checks(loading, results, [in_service, *([unlisted] if unlisted else [])])),
        **reported(line.diagnostics, sharing_warnings(cases, in_service), warnings),
        defaults=unbalance_defaults(line),
        residual_a=at_worst_place(worst).residual_a,
        states_decide=loading.states_decide,
        in_service=in_service,
        unlisted_states=unlisted,
    )


def _checks(loading: Loading, cases: dict[Termination, CaseUnbalance], groups: list[InService]) -> Iterator[Check]:
    """The worst of all states, whether they decide or not; and the case that decides, if that is no state."""
    states = {name: figures for group in groups for name, figures in group.states.items()}
    ratios = (
        ("residual", "3·I0/I1", "residual_percent", loading.limit_percent),
        ("negative", "I2/I1", "negative_percent", loading.negative_sequence_limit_percent),
    )
    for id, name, key, limit in ratios:
        value, state, where = _highest(states, key)
        yield held(id, f"{name} in service", value, limit, "%", state, where)
        if limit and not loading.states_decide and loading.termination != "grid":
            value, case, where = _highest({loading.termination: cases[loading.termination]}, key)
            yield held(id, f"{name} in the {case} case", value, limit, "%", None, where)


def _highest(setups: dict[str, CaseUnbalance], key: str) -> tuple[float, str, str]:
    """A ratio's largest value, with its case or state, and its place."""
    places = [
        (getattr(figures, key), name, f"circuit {number}, {end} end")
        for name, setup in setups.items()
        for number, circuit in enumerate(setup.circuits, 1)
        for end, figures in (members(circuit) if circuit else ())
    ]
    values = [value for value, _, _ in places]
    return max(values), *places[first_largest(values)][1:]
