"""The currents of a line against its rating."""

from collections.abc import Iterator
from dataclasses import dataclass
from operator import itemgetter

from lineparams.errors import InputError
from lineparams.model.input_record import Default
from lineparams.reading.diagnostics import Diagnostic, Diagnostics
from lineparams.studies.checks import Checks, held, nearest_first
from lineparams.studies.electrical.case_results import CaseUnbalance
from lineparams.studies.electrical.unbalance import check_unbalance, solved_setups
from lineparams.studies.prepared.prepared_line import PreparedLine

_OTHERWISE_DIVIDED = 1.01  # times the stated current; twin circuits differ by less
_MARKEDLY_CHARGED = 1.05  # less would fail most overhead lines at the current `rated`
_OF_BLOCKS = ("rating.current", "induced.current", "fields.current")


@dataclass(frozen=True)
class Loads:
    checks: Checks
    diagnostics: Diagnostics
    defaults: tuple[Default, ...] = ()


def check_loads(line: PreparedLine) -> Loads:
    """Each circuit's largest current, in any state or block."""
    assert line.ampacities
    if not line.currents:
        hint = "write the highest in service there, as current: 1000 A, to hold it against the rating"
        raise InputError(line.says("rating.current", f"is missing, and no other block gives a current; {hint}"))
    states = {}
    if line.unbalance:
        states = {state: figures for _, state, _, figures in solved_setups(check_unbalance(line)) if state}
    checks, said = [], list[Diagnostic]()
    for number, rating in enumerate(line.ampacities.circuits):
        if rating is None or not (loads := list(_loads(line, number, states))):
            continue
        lacks_a_cable = any(cable.rated_currents[number] is None for cable in line.cables)
        quantity = f"current of circuit {number + 1}" + (", overhead" if lacks_a_cable else "")
        amperes, state, source = max(loads, key=itemgetter(0))
        where = ", ".join(filter(None, (f"{line.section_noun} {rating.limiting_section}", source)))
        checks.append(held("rating", quantity, amperes, rating.ampacity_a, "A", state, where))
        if amperes <= rating.ampacity_a:
            said += _phase_warnings(line, number, rating.ampacity_a, states)
    return Loads(nearest_first(checks), tuple(said))


def _loads(
    line: PreparedLine, circuit: int, solved: dict[str, CaseUnbalance]
) -> Iterator[tuple[float, str | None, str]]:
    """Each with its state or its source. Circuits on one busbar may divide theirs otherwise than stated."""
    for state in line.states if solved else ():
        stated, ends = abs(line.amperes(state)[circuit]), solved[state.name].circuits[circuit]
        yield stated, state.name, ""
        if ends and ends.sending.positive_a > _OTHERWISE_DIVIDED * stated:
            yield ends.sending.positive_a, state.name, "as the line divides it"
        if ends and ends.receiving.positive_a > _MARKEDLY_CHARGED * stated:
            yield ends.receiving.positive_a, state.name, "with the charging current at the receiving end"
    for key in _OF_BLOCKS:
        if key in line.currents:
            yield abs(line.currents[key][circuit]), None, key
    if line.unbalance and line.unbalance.measured_currents:
        live = [row for rows, voltage in zip(line.circuit_rows, line.voltages, strict=True) if voltage for row in rows]
        measured = dict(zip(live, line.unbalance.measured_currents, strict=True))
        yield max(abs(measured[row]) for row in line.circuit_rows[circuit]), None, "unbalance.currents"


def _phase_warnings(
    line: PreparedLine, circuit: int, ampacity: float, solved: dict[str, CaseUnbalance]
) -> Iterator[Diagnostic]:
    """One phase carries more than I1. With `rated` it always would, and the user has asked for that current."""
    phases = [
        (max(float(abs(end.currents_a).max()) for end in (ends.sending, ends.receiving)), state.name)
        for state in (line.states if solved else ())
        if (ends := solved[state.name].circuits[circuit]) and abs(line.amperes(state)[circuit]) < ampacity
    ]
    if phases and max(phases)[0] > ampacity:
        amperes, name = max(phases)
        message = f"a phase of circuit {circuit + 1} carries {amperes:.0f} A in the state '{name}'"
        over = f"which is over its rating of {ampacity:.0f} A, though the stated current is not"
        yield line.diagnostic("phase_over_rating", "rating", f"{message}, {over}; check which current your rules count")
