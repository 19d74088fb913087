"""The verdict, in words and tables."""

from collections.abc import Mapping, Sequence

from lineparams.model.line.states import NORMAL
from lineparams.reading.phrases import listed
from lineparams.report.blocks import Table, Verdict, outcome, percent
from lineparams.studies.electrical.case_results import CaseUnbalance, at_worst_place
from lineparams.studies.electrical.service import (
    InService,
    WorstState,
    amperes_words,
    basis_words,
    failure_words,
    severity,
)
from lineparams.studies.electrical.unbalance import Unbalance, passes_in_service, solved_setups
from lineparams.studies.result import members

_MOST_STATES_NAMED = 8


def verdict(result: Unbalance) -> Verdict:
    """A line that passes by what decides, but fails in another state, is never just said to pass."""
    margin = f"{abs(result.margin_percent):.3f} points {'under' if result.margin_percent >= 0 else 'over'}"
    figures = (
        f"3·I0/I1 = {percent(result.worst_percent)} % ({amperes_words(result.residual_a)} A), {margin} the limit of "
        f"{result.limit_percent:g} % ({_setup_words(result)}, circuit {result.worst_circuit}, {result.worst_end} end)."
    )
    if (limit := result.negative_sequence_limit_percent) is not None:
        side = "over" if result.worst_negative_percent > limit else "within"
        state = f" ('{result.in_service.worst_negative_state}')" if result.states_decide and result.in_service else ""
        figures += f" I2/I1 = {percent(result.worst_negative_percent)} %{state}, {side} its limit of {limit:g} %."
    others = result.unlisted_states if result.states_decide else result.in_service
    if others and not others.passed:
        failure = _failures(others, result.limit_percent)
        if not result.passed:
            among = "Beyond the listed states" if result.states_decide else "In service"
            return Verdict(False, f"FAIL: {figures} {among} it has {failure}.")
        only = basis_words(result.termination, result.states_decide, are_all=False)
        text = f"Passes only {only}, and FAILS in service: {failure}. Where it passes, {figures}"
        return Verdict(True, text, is_doubtful=True)
    if others and not result.states_decide:
        figures += f" In service it has at most {percent(others.worst_percent)} % ('{others.worst_state}')."
    scope = " in service" if result.states_decide else ""
    return Verdict(result.passed, f"{'PASS' if result.passed else 'FAIL'}{scope}: {figures}")


def _failures(states: InService, limit_percent: float) -> str:
    first = states.worst_state if states.worst_percent > limit_percent else states.worst_negative_state
    more = [f"'{name}'" for name, state in states.states.items() if not state.passed and name != first]
    if len(more) > _MOST_STATES_NAMED:
        more = [f"{len(more)} more"]
    return failure_words(states, limit_percent) + (f", and is over the limit in {listed(more)} too" if more else "")


def _setup_words(result: Unbalance) -> str:
    if result.states_decide and result.in_service:
        return f"state '{result.in_service.worst_state}'"
    if result.measured_currents:
        return f"{result.termination} case with the measured currents"
    currents: Sequence[float] = result.currents_a
    if result.termination == "grid" and len(set(currents)) > 1:  # which the line may divide otherwise
        solved = zip(currents, result.cases["grid"].circuits, strict=True)
        currents = [round(circuit.sending.positive_a) if circuit else stated for stated, circuit in solved]
    amperes = dict.fromkeys(f"{current:.5g}" for current in currents if current)
    return f"{result.termination} case at {' and '.join(amperes)} A"


def _worst_table(noun: str, cases: Mapping[str, CaseUnbalance]) -> Table:
    rows = [
        [
            name,
            f"circuit {case.worst_circuit}, {case.worst_end} end",
            percent(case.worst_percent),
            amperes_words(at_worst_place(case).residual_a),
            f"{at_worst_place(case).positive_a:.0f}",
            percent(case.worst_negative_percent),
            "within" if case.passed else "over",
        ]
        for name, case in cases.items()
    ]
    return Table("", [noun, "Worst at", "3·I0/I1 %", "3·I0 A", "I1 A", "I2/I1 %", "Limit"], rows, labels=2)


def worst_tables(result: Unbalance) -> list[Table]:
    """Of the cases and of the states, with those that decide first."""
    cases = {
        (f"{name} (decides)" if name == result.termination and not result.states_decide else name): case
        for name, case in result.cases.items()
    }
    states = dict(result.in_service.states if result.in_service else {})
    if result.unlisted_states:
        states |= {f"{name} (not listed)": state for name, state in result.unlisted_states.states.items()}
    if result.states_decide:
        return [_worst_table("State", states), _worst_table("Case (does not decide)", cases)]
    return [_worst_table("Case", cases), _worst_table("State (does not decide)", states)]


def end_table(result: Unbalance) -> Table:
    """The state `normal` is the grid case, and stands once."""
    rows = [
        [
            state or case,
            str(number),
            end,
            *(percent(figures.residual_percent), amperes_words(figures.residual_a), f"{figures.positive_a:.0f}"),
            *(percent(figures.negative_percent), percent(figures.voltage_unbalance_percent)),
        ]
        for case, state, _, setup in solved_setups(result)
        for number, circuit in enumerate(setup.circuits, 1)
        if circuit and state != NORMAL
        for end, figures in members(circuit)
    ]
    headings = ["Case or state", "Circuit", "End", "3·I0/I1 %", "3·I0 A", "I1 A", "I2/I1 %", "U2/U1 %"]
    return Table("At each end", headings, rows, labels=3)


def in_service_cell(worst: WorstState | None, negative_limit: float | None) -> str:
    """3·I0/I1, and I2/I1 too where that can fail."""
    if worst is None:
        return "-"
    negative = f"; I2/I1 {percent(worst.worst_negative_percent)}" if negative_limit else ""
    return percent(worst.worst_percent) + negative


def file_table(results: Mapping[str, Unbalance | None]) -> Table:
    """None stands for a file that could not be used."""
    rows = [[file, *_file_cells(result)] if result else [file, "ERROR", *["-"] * 7] for file, result in results.items()]
    headings = ["File", "Verdict", "Decided by", "Worst state", "3·I0/I1 %", "3·I0 A", "Limit %", "I2/I1 %"]
    return Table("", [*headings, "In service %"], rows, labels=4)


def _file_cells(result: Unbalance) -> list[str]:
    groups = [group for group in (result.in_service, result.unlisted_states) if group]
    worst = max(groups, key=severity)
    state = worst.worst_state
    if not worst.passed and worst.worst_percent <= result.limit_percent:
        state = f"{worst.worst_negative_state} (I2/I1 {percent(worst.worst_negative_percent)} %)"
    return [
        outcome(result.passed, passes_in_service(result)),
        "states" if result.states_decide else result.termination,
        state,
        percent(result.worst_percent),
        amperes_words(result.residual_a),
        f"{result.limit_percent:g}",
        percent(result.worst_negative_percent),
        percent(worst.worst_percent),
    ]
