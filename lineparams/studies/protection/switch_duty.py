"""What is induced in one circuit in all the states, against the ratings of its earthing switch."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from lineparams.model.line.line_model import InducedSettings, LineModel
from lineparams.model.line.states import NORMAL
from lineparams.physics.arrays import place_of_largest
from lineparams.studies.checks import Check, held
from lineparams.studies.protection.outages import Induction
from lineparams.studies.records import Record, single_values
from lineparams.studies.result import Result, all_passed

# Each figure, with the key of the rating that it is held against (IEC 62271-102).
DUTIES = {
    "floating_kv": "electrostatic_voltage",
    "earthed_current_a": "electromagnetic_current",
    "one_end_voltage_kv": "electromagnetic_voltage",
    "one_end_current_a": "electrostatic_current",
}
FIGURES = {
    "floating_kv": "voltage with both ends open",
    "earthed_current_a": "current with both ends earthed",
    "one_end_voltage_kv": "voltage with one end earthed",
    "one_end_current_a": "current with one end earthed",
    "earthed_peak_kv": "peak voltage with both ends earthed",
}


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

    @property
    def is_judged(self) -> bool:
        """Whether its switch has a rating. Where nothing is induced, a pass would mean nothing."""
        return any(duty.rating and duty.highest for duty in self.duties.values())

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
            {"circuit": self.circuit, "state": name, **single_values(induction), "passed": self.passed}
            for name, induction in self.states.items()
        ]


def unit_of(key: str) -> str:
    return "kV" if key.endswith("_kv") else "A"


def _worst_state(states: dict[str, Induction], key: str) -> str:
    return list(states)[place_of_largest(np.array([getattr(induction, key) for induction in states.values()]))]


def judged_circuit(
    line: LineModel, number: int, settings: InducedSettings, states: dict[str, Induction]
) -> CircuitInduction:
    duties = {}
    for key, rated in DUTIES.items():
        state, ratings = _worst_state(states, key), settings.switch_ratings.get(rated)
        highest = getattr(states[state], key)
        rating = ratings[number] / (1e3 if unit_of(key) == "kV" else 1) if ratings else 0.0
        duties[key] = Duty(highest, state, rating or None, highest <= rating if rating else None)
    return CircuitInduction(
        **vars(states[NORMAL]),
        circuit=number + 1,
        voltage_kv=line.voltages[number] / 1e3 or None,
        passed=all_passed([duty.passed for duty in duties.values()]),
        duties=duties,
        states=states,
    )


def has_switch(circuits: Sequence[CircuitInduction]) -> bool:
    """Not where only a fence has anything induced, unless it is given a rating."""
    return any(
        circuit.is_judged or (circuit.voltage_kv and circuit.highest("earthed_current_a")) for circuit in circuits
    )


def switch_checks(circuits: Sequence[CircuitInduction]) -> Iterator[Check]:
    """Each duty of each switch that has a rating, or of every switch where none has."""
    switches = [circuit for circuit in circuits if circuit.is_judged]
    if not switches and has_switch(circuits):
        switches = [circuit for circuit in circuits if circuit.voltage_kv]
    for circuit in switches:
        for key, duty in circuit.duties.items():
            rating, where = duty.rating if circuit.is_judged else None, f"circuit {circuit.circuit}"
            yield held("earthing_switch", FIGURES[key], duty.highest, rating, unit_of(key), duty.state, where)
