"""The induced values, in words and tables."""

from collections.abc import Iterator

from lineparams.model.line.states import NORMAL
from lineparams.reading.phrases import counted, listed
from lineparams.report.blocks import Block, Table, Verdict, figure, left_out_points, outcome
from lineparams.report.unit_systems import UnitSystem, distance_words
from lineparams.studies.protection.induced import InducedValues
from lineparams.studies.protection.switch_duty import DUTIES, FIGURES, CircuitInduction, Duty, unit_of

_HEADINGS = ("Both open\nkV", "Both earthed\nA", "One earthed\nkV", "One earthed\nA", "Peak, both earthed\nkV")
_SHOWN_FROM = 1.02  # another state has its row if it raises a figure by more
_A_VOLT = 1e-3


def nearest_duty(result: InducedValues) -> tuple[CircuitInduction, str, Duty] | None:
    """To its rating, or farthest over it."""
    rated = [(circuit, key, duty) for circuit, key, duty in _duties(result) if duty.rating]
    return max(rated, key=lambda entry: round(entry[2].highest / (entry[2].rating or 1), 9), default=None)


def switch_verdict(result: InducedValues) -> Verdict | str:
    if (nearest := nearest_duty(result)) is None:
        return "No verdict on the earthing switch: give its ratings under induced.earthing_switch."
    circuit, key, duty = nearest
    values = f"{figure(duty.highest)} {unit_of(key)} against {duty.rating:g} {unit_of(key)}"
    worst = f"circuit {circuit.circuit}'s {FIGURES[key]}, at {values} (state '{duty.state}')"
    if result.passed is False:
        over = counted(sum(other.passed is False for _, _, other in _duties(result)), "rating")
        return Verdict(False, f"Earthing switch FAILS {over}. The worst is {worst}.")
    if result.passed:
        return Verdict(True, f"Earthing switch passes in every state. Nearest to its rating is {worst}.")
    return f"No verdict on the earthing switch, which lacks some ratings. Nearest to one that is given is {worst}."


def _duties(result: InducedValues) -> list[tuple[CircuitInduction, str, Duty]]:
    return [
        (circuit, key, duty) for circuit in result.circuits if circuit.is_judged for key, duty in circuit.duties.items()
    ]


def induced_blocks(result: InducedValues, units: UnitSystem) -> Iterator[Block]:
    if result.checks:
        yield switch_verdict(result)
    if peaks := [
        _peak_words(circuit, units) for circuit in result.circuits if circuit.highest("earthed_peak_kv") >= _A_VOLT
    ]:
        yield f"Earthed at both ends is not dead: {'; '.join(peaks)}."
    rows = [row for circuit in result.circuits for row in _rows(circuit)]
    yield Table("In the circuit that is out, by how its ends are switched", ["Circuit", "State", *_HEADINGS], rows, 2)
    yield _sources_sentence(result)
    if duties := _duties(result):
        headings = ["Circuit", "Earthing switch's duty", "Ends", "Worst state", "Highest", "Rating", "Result"]
        yield Table("", headings, [_duty_row(*entry) for entry in duties], labels=4)
    yield left_out_points(result.left_out)


def _rows(circuit: CircuitInduction) -> Iterator[list[str]]:
    higher = [circuit.worst_state(key) for key in FIGURES if circuit.is_raised(key, _SHOWN_FROM)]
    name = str(circuit.circuit) if circuit.voltage_kv else f"{circuit.circuit}, no voltage"
    for state in dict.fromkeys([NORMAL, *higher]):
        figures = [figure(getattr(circuit.states[state], key)) for key in FIGURES]
        yield [name if state == NORMAL else "", state, *figures]


def _duty_row(circuit: CircuitInduction, key: str, duty: Duty) -> list[str]:
    unit, ends = unit_of(key), _HEADINGS[list(FIGURES).index(key)].partition("\n")[0].lower()
    values = [f"{figure(duty.highest)} {unit}", f"{duty.rating:g} {unit}" if duty.rating else "-"]
    return [
        str(circuit.circuit),
        DUTIES[key].replace("_", " "),
        ends,
        duty.state,
        *values,
        outcome(duty.passed, True),
    ]


def _peak_words(circuit: CircuitInduction, units: UnitSystem) -> str:
    state = circuit.worst_state("earthed_peak_kv")
    induced = circuit.states[state]
    where = f"{distance_words(induced.earthed_peak_at_km, units)} {units['km'].name}"
    if induced.earthed_peak_at:
        where += f", by structure {induced.earthed_peak_at}"
    when = f" (state '{state}')" if state != NORMAL else ""
    return f"circuit {circuit.circuit} has up to {1e3 * induced.earthed_peak_kv:.0f} V at {where}{when}"


def _sources_sentence(result: InducedValues) -> str:
    live = [f"{amperes:.5g} A in circuit {k}" for k, amperes in enumerate(result.currents_a, 1) if amperes]
    sources = f"has {listed(live)} while live, sent at the nominal voltage" if live else "has only the neighbours live"
    states = f"Of the other states, those are shown that raise a figure by over {100 * (_SHOWN_FROM - 1):.0f} %."
    return f"Each figure is the largest over the phases and ends. The state '{NORMAL}' {sources}. {states}"
