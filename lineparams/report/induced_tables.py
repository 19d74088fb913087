"""The induced values, in words and tables."""

from collections.abc import Iterator

from lineparams.model.line.states import NORMAL
from lineparams.reading.phrases import listed
from lineparams.report.blocks import Block, Table, Verdict, figure, left_out_points
from lineparams.studies.protection.induced import DUTIES, FIGURES, CircuitInduction, Duty, InducedValues
from lineparams.studies.protection.outages import Induction

_HEADINGS = ("Both open\nkV", "Both earthed\nA", "One earthed\nkV", "One earthed\nA", "Peak, both earthed\nkV")
_SHOWN_FROM = 1.02  # another state has its row if it raises a figure by more
_A_VOLT = 1e-3


def has_switch(result: InducedValues) -> bool:
    """Not where only a fence has anything induced, unless it is given a rating."""
    return any(
        duty.rating or (own.voltage_kv and duty.highest) for own in result.circuits for duty in own.duties.values()
    )


def switch_verdict(result: InducedValues) -> Verdict | str:
    rated = [(own, key, duty) for own in result.circuits for key, duty in own.duties.items() if duty.rating]
    if not rated:
        return "No verdict on the earthing switch: give its ratings under induced.earthing_switch."
    rated.sort(key=lambda entry: -round(entry[2].highest / (entry[2].rating or 1), 9))
    if result.passed is False:
        over = "; ".join(_duty_words(*entry) for entry in rated if not entry[2].passed)
        return Verdict(False, f"Earthing switch FAILS: {over}.")
    nearest = f"The nearest to its rating is {_duty_words(*rated[0])}."
    if result.passed:
        return Verdict(True, f"Earthing switch passes in every state. {nearest}")
    return f"No verdict on the earthing switch: it is within the ratings that are given, but lacks others. {nearest}"


def _duty_words(circuit: CircuitInduction, key: str, duty: Duty) -> str:
    unit, name = "kV" if key.endswith("_kv") else "A", DUTIES[key].replace("_", " ")
    values = f"{figure(duty.highest)} {unit} against {duty.rating:g} {unit}"
    return f"the {name} of circuit {circuit.circuit}, at {values} (state '{duty.state}')"


def induced_blocks(result: InducedValues) -> Iterator[Block]:
    if has_switch(result):
        yield switch_verdict(result)
    rows = [row for own in result.circuits for row in _rows(own)]
    yield Table(
        "In the circuit that is out, by how its two ends are switched", ["Out", "State", *_HEADINGS], rows, labels=2
    )
    if peaks := [_peak_words(own) for own in result.circuits if own.highest("earthed_peak_kv") >= _A_VOLT]:
        yield f"Earthed at both ends is not dead: {'; '.join(peaks)}."
    yield _sources_sentence(result)
    yield left_out_points(result.left_out)


def _rows(circuit: CircuitInduction) -> Iterator[list[str]]:
    def cells(own: Induction) -> list[str]:
        return [figure(getattr(own, key)) for key in FIGURES]

    yield [f"circuit {circuit.circuit}", NORMAL, *cells(circuit)]
    higher = [circuit.worst_state(key) for key in FIGURES if circuit.is_raised(key, _SHOWN_FROM)]
    for name in dict.fromkeys([*higher, *(own.state for own in circuit.duties.values() if own.passed is False)]):
        yield from [["", name, *cells(circuit.states[name])]] * (name != NORMAL)
    if any(own.rating for own in circuit.duties.values()):
        yield [
            "",
            "switch's rating",
            *(f"{own.rating:g}" if own.rating else "-" for own in circuit.duties.values()),
            "",
        ]


def _peak_words(circuit: CircuitInduction) -> str:
    state = circuit.worst_state("earthed_peak_kv")
    own = circuit.states[state]
    where = f"{own.earthed_peak_at_km:.5g} km" + f", by {own.earthed_peak_at}" * bool(own.earthed_peak_at)
    when = f" (state '{state}')" * (state != NORMAL)
    return f"circuit {circuit.circuit} has up to {figure(own.earthed_peak_kv)} kV at {where}{when}"


def _sources_sentence(result: InducedValues) -> str:
    live = [f"{amperes:.5g} A in circuit {k}" for k, amperes in enumerate(result.currents_a, 1) if amperes]
    sources = f"has {listed(live)} while live, at the nominal voltage" if live else "has only the neighbours live"
    states = f"Of the other states, those are shown that raise a figure by over {100 * (_SHOWN_FROM - 1):.0f} %."
    return f"Each figure is the largest over the phases and ends. The state '{NORMAL}' {sources}. {states}"
