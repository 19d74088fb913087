"""What is induced in a circuit that is out, against the ratings of its earthing switch."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lineparams.errors import InputError
from lineparams.model import quantities
from lineparams.model.input_record import Default, require_model
from lineparams.model.line.line_model import LineModel, Outage
from lineparams.model.line.states import NORMAL, standard_states
from lineparams.physics.arrays import place_of_largest
from lineparams.reading.arguments import one_or_many
from lineparams.reading.phrases import listed
from lineparams.reading.value_types import read_for_each
from lineparams.studies.display import brief
from lineparams.studies.electrical.matrices import earth_model_warnings
from lineparams.studies.protection.outages import Induction, inductions
from lineparams.studies.records import Record, single_values
from lineparams.studies.result import Result, StudyResult, all_passed
from lineparams.studies.thermal.line_rating import LineRating, operating_line
from lineparams.version import FORMAT

# Each figure, with the key of the rating that it is held against (IEC 62271-102).
DUTIES = {
    "floating_kv": "electrostatic_voltage",
    "earthed_current_a": "electromagnetic_current",
    "one_end_voltage_kv": "electromagnetic_voltage",
    "one_end_current_a": "electrostatic_current",
}
FIGURES = (*DUTIES, "earthed_peak_kv")
_MARKEDLY_MORE = 1.1
_LEFT_OUT = (
    "A fault in a live circuit, which induces many times as much; switching, lightning, harmonics and trapped charge.",
    "Voltages above the nominal one, and unbalance in the live circuits.",
    "The resistance of the earths and footings, leakage, and reactors or transformers on the circuit that is out.",
    "Working earths along the route, touch and step voltages, and any line that the file does not list.",
)


@dataclass(frozen=True)
class Duty(Result):
    """One figure's highest value in any state, in the unit that its key ends in."""

    highest: float
    state: str
    rating: float | None
    passed: bool | None


@dataclass(frozen=True)
class CircuitInduction(Induction):
    """While this circuit is out. Its own figures are those of the state `normal`; `passed` is of all the states."""

    circuit: int
    voltage_kv: float | None
    passed: bool | None
    duties: dict[str, Duty]
    states: dict[str, Induction]

    def worst_state(self, key: str) -> str:
        return _worst_state(self.states, key)

    def highest(self, key: str) -> float:
        return float(getattr(self.states[self.worst_state(key)], key))

    def is_raised(self, key: str, factor: float) -> bool:
        """Whether another state has over `factor` times the figure, and more than a volt or a milliampere."""
        return bool(self.highest(key) > max(factor * getattr(self, key), 1e-3))

    def to_records(self) -> list[Record]:
        """One for each state."""
        return [
            {"circuit": self.circuit, "state": name, **single_values(own), "passed": self.passed}
            for name, own in self.states.items()
        ]


@dataclass(frozen=True, eq=False)
class InducedValues(StudyResult):
    """What `induced_values` gives. `currents_a` is each circuit's while it is live, and None if that is not needed."""

    format: int
    name: str
    currents_a: tuple[float | None, ...]
    passed: bool | None
    circuits: tuple[CircuitInduction, ...]
    left_out: tuple[str, ...]
    warnings: list[str]
    defaults: tuple[Default, ...]

    def _records(self) -> Iterator[Record]:
        return (record for own in self.circuits for record in own.to_records())

    def _headlines(self) -> list[str]:
        outcome = {True: "PASS", False: "FAIL", None: "no verdict"}[self.passed]
        return [
            f"Induced in {brief(self.name)}, in the state '{NORMAL}'. Earthing switch, in all states: {outcome}",
            "Steady load only, not faults or transients: see .left_out",
        ]

    def _shown(self) -> list[Record]:
        return [{key: getattr(own, key) for key in ("circuit", *FIGURES)} for own in self.circuits]


def induced_values(line: LineModel, *, current_a: float | str | Sequence[float | str] | None = None) -> InducedValues:
    """Each circuit in turn out of service. `current_a`, one or one per circuit, or "rated", replaces the file's."""
    require_model(line, LineModel)
    outage = line.induced or Outage()
    if current_a is not None:
        outage = outage._replace(currents=_given_currents(line, current_a))
    line, rating = operating_line(replace(line, induced=outage))
    currents, loading = _currents(line), line.unbalance
    states = loading.every_state if loading else standard_states(line.phases, line.voltages, line.neighbours)
    solved = inductions(line, states, [own or 0.0 for own in currents], loading.power_factor if loading else 1.0)
    circuits = tuple(
        _circuit(line, number, outage, {state.name: found for state, found in zip(states, own, strict=True)})
        for number, own in enumerate(solved)
    )
    switched = [own for own in circuits if any(duty.rating for duty in own.duties.values())]
    warnings = [*_current_warnings(line, currents, rating), *_other_warnings(line, circuits, switched)]
    unstated = (Default("unbalance.power_factor", "1"),) * (any(currents) and not loading)
    return InducedValues(
        format=FORMAT,
        name=line.name,
        currents_a=currents,
        passed=all_passed([own.passed for own in switched]),
        circuits=circuits,
        left_out=_LEFT_OUT,
        warnings=[*line.warnings, *earth_model_warnings(line), *warnings],
        defaults=(*line.defaults_without("unbalance", but=("power_factor",)), *unstated),
    )


def _given_currents(line: LineModel, current_a: object) -> tuple[float | str, ...]:
    texts = [own if isinstance(own, str) else f"{own} A" for own in one_or_many(current_a)]
    read = read_for_each("current", quantities.CIRCUIT_CURRENT, texts, len(line.voltages))
    if "rated" in read and line.rating is None:
        raise InputError(line.says("current", "rated needs a rating block; add one, or give a current"))
    if any(voltage and not own for own, voltage in zip(read, line.voltages, strict=True)):
        raise InputError("current: is zero, which only a circuit without a voltage can have; give a value above zero")
    return tuple(own if voltage else 0.0 for own, voltage in zip(read, line.voltages, strict=True))


def _currents(line: LineModel) -> tuple[float | None, ...]:
    """Raises InputError with every source that is not known."""
    has_own_source = len(line.voltages) > 1 and any(line.voltages)
    if not has_own_source and not line.neighbours:
        cure = "list the lines beside it under neighbours, or add a fence as a circuit whose voltage is none"
        raise InputError(line.says("neighbours", f"is missing, and no other circuit can induce anything; {cure}"))
    stated = (line.induced and line.induced.currents) or (line.unbalance and line.unbalance.currents)
    faults = [
        line.says(f"neighbours.{own.name}.current", "is missing, and the induced values need it; give one, or 0 A")
        for own in line.neighbours
        if own.currents is None
    ]
    if has_own_source and not stated:
        cure = "write induced: {current: 1000 A} with the live circuits' highest, or give --current"
        faults.append(line.says("induced.current", f"is missing, and so is unbalance.current; {cure}"))
    if faults:
        raise InputError(*faults)
    return tuple(float(own) or None for own in stated) if stated and has_own_source else (None,) * len(line.voltages)


def _worst_state(states: dict[str, Induction], key: str) -> str:
    return list(states)[place_of_largest(np.array([getattr(own, key) for own in states.values()]))]


def _circuit(line: LineModel, number: int, outage: Outage, states: dict[str, Induction]) -> CircuitInduction:
    duties = {}
    for key, rated in DUTIES.items():
        state, ratings = _worst_state(states, key), outage.switch_ratings.get(rated)
        highest = getattr(states[state], key)
        rating = ratings[number] / (1e3 if key.endswith("_kv") else 1) if ratings else 0.0
        duties[key] = Duty(highest, state, rating or None, highest <= rating if rating else None)
    return CircuitInduction(
        **vars(states[NORMAL]),
        circuit=number + 1,
        voltage_kv=line.voltages[number] / 1e3 or None,
        passed=all_passed([own.passed for own in duties.values()]),
        duties=duties,
        states=states,
    )


def _current_warnings(line: LineModel, currents: Sequence[float | None], rating: LineRating | None) -> Iterator[str]:
    is_own = bool(line.induced and line.induced.currents)
    key, grows = "induced.current" if is_own else "unbalance.current", "the induced values grow with it"
    if not any(currents):
        yield from [line.says(key, "is not used, since only the neighbours are live")] * is_own
    elif rating is None and not is_own:
        cure = "give the highest in service as induced.current or --current"
        yield line.says(key, f"may be below the line's rating, which needs a rating block, and {grows}; {cure}")
    for number, (current, rated) in enumerate(zip(currents, rating.circuits if rating else (), strict=False), 1):
        if current and rated and round(current) < round(rated.ampacity_a):
            below = f"{current:.0f} A is below circuit {number}'s rating of {rated.ampacity_a:.0f} A"
            yield line.says(key, f"{below}, and {grows}; write induced: {{current: rated}}, or give --current rated")


def _other_warnings(
    line: LineModel, circuits: Sequence[CircuitInduction], switched: Sequence[CircuitInduction]
) -> Iterator[str]:
    for own in circuits:
        more = [
            f"{key} is {own.highest(key):.4g} in '{own.worst_state(key)}', against {getattr(own, key):.4g}"
            for key in FIGURES
            if own.is_raised(key, _MARKEDLY_MORE)
        ]
        if more:
            yield line.says(f"circuit {own.circuit}", f"another state induces more than '{NORMAL}': {'; '.join(more)}")
    if missing := {DUTIES[key]: None for own in switched for key, duty in own.duties.items() if not duty.rating}:
        message = f"lacks {listed(list(missing))}, so the switch cannot be said to pass; add what its rating plate has"
        yield line.says("induced.earthing_switch", message)
    if line.known_sections:
        message = (
            "are coupled to nothing, so the figures lack what is induced along a cable; add that from its own study"
        )
        yield line.says("sequence_values", message)
    if line.unbalance and (line.unbalance.measured_voltages or line.unbalance.measured_currents):
        yield line.says("unbalance", "its measured phasors are not used here; the live circuits are balanced")
