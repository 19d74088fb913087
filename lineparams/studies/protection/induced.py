"""What is induced in a circuit that is out, by the other circuits and the neighbours."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from lineparams.errors import InputError
from lineparams.model import quantities
from lineparams.model.building.circuit_loads import given_currents
from lineparams.model.input_record import Default, require_model, weighed
from lineparams.model.line.line_model import InducedSettings, LineModel
from lineparams.reading.diagnostics import Diagnostics, reported
from lineparams.studies.checks import Checks, nearest_first
from lineparams.studies.display import OUTCOMES, brief
from lineparams.studies.prepared.neighbour_sources import missing_currents
from lineparams.studies.prepared.prepared_line import PreparedLine, prepare, restated
from lineparams.studies.protection.induced_warnings import current_warnings, model_warnings, verdict_warnings
from lineparams.studies.protection.outages import solve_outages
from lineparams.studies.protection.switch_duty import FIGURES, CircuitInduction, judged_circuit, switch_checks
from lineparams.studies.records import Record
from lineparams.studies.result import StudyResult, all_passed
from lineparams.version import FORMAT

_LEFT_OUT = (
    "A fault in a live circuit, which induces many times as much; switching, lightning, harmonics and trapped charge.",
    "A sending voltage above the nominal one, and unbalance in the live circuits.",
    "The resistance of the earths and footings, leakage, and reactors or transformers on the circuit that is out.",
    "Working earths along the route, touch and step voltages, and any line that the file does not list.",
)


@dataclass(frozen=True, eq=False)
class InducedValues(StudyResult):
    """What `induced_values` gives. `currents_a` is each circuit's while it is live, and None if that is not needed."""

    format: int
    name: str
    currents_a: tuple[float | None, ...]
    passed: bool | None
    circuits: tuple[CircuitInduction, ...]
    left_out: tuple[str, ...]
    checks: Checks = field(default=(), kw_only=True)
    warnings: list[str]
    diagnostics: Diagnostics = field(default=(), kw_only=True)
    defaults: tuple[Default, ...]

    def _records(self) -> Iterator[Record]:
        return (record for circuit in self.circuits for record in circuit.to_records())

    def _headlines(self) -> list[str]:
        return [
            f"Induced in {brief(self.name)}, the highest of all states. Earthing switch: {OUTCOMES[self.passed]}",
            "Steady load only, not faults or transients: see .left_out",
        ]

    def _shown(self) -> list[Record]:
        return [
            {"circuit": circuit.circuit} | {key: circuit.highest(key) for key in FIGURES} for circuit in self.circuits
        ]


def induced_values(line: LineModel, *, current_a: float | str | Sequence[float | str] | None = None) -> InducedValues:
    """Compute what the other circuits and the neighbours induce in each circuit in turn, while it is out of service.

    Parameters
    ----------
    line : Line
        From `load` or `Line.from_dict`.
    current_a : float, str or a sequence of them, optional
        Replaces the file's current of the live circuits: one value, or one per circuit. Each is in A, a text with its
        unit, or "rated".

    Returns
    -------
    InducedValues
        Each circuit's voltages in kV and currents in A, with its ends open or earthed, against its switch's ratings.

    Raises
    ------
    InputError
        If nothing can induce anything, a current is missing or invalid, or the line resonates or damps too strongly.
    """
    require_model(line, LineModel)
    if current_a is not None:
        line = restated(
            line, induced=(line.induced or InducedSettings())._replace(currents=_given_currents(line, current_a))
        )
    line = prepare(line)
    currents, loading, states = _currents(line), line.unbalance, line.states
    settings = line.induced or InducedSettings()
    solved = solve_outages(line, [current or 0.0 for current in currents], loading.power_factor if loading else 1.0)
    circuits = tuple(
        judged_circuit(
            line, number, settings, {state.name: found for state, found in zip(states, by_state, strict=True)}
        )
        for number, by_state in enumerate(solved.inductions)
    )
    switched = [circuit for circuit in circuits if circuit.is_judged]
    warnings = [*current_warnings(line, currents), *model_warnings(line, solved.live_voltage)]
    warnings += verdict_warnings(line, circuits)
    unstated = [Default("unbalance.power_factor", "1")] if any(currents) and not loading else []
    return InducedValues(
        format=FORMAT,
        name=line.name,
        currents_a=currents,
        passed=all_passed([circuit.passed for circuit in switched]),
        circuits=circuits,
        checks=nearest_first(switch_checks(circuits)),
        left_out=_LEFT_OUT,
        **reported(line.diagnostics, warnings),
        defaults=weighed(
            [*line.defaults_without("unbalance", but=("power_factor",)), *unstated], line.decisive_defaults
        ),
    )


def _given_currents(line: LineModel, current_a: object) -> tuple[float | str, ...]:
    read = given_currents(line, quantities.CIRCUIT_CURRENT, current_a)
    if any(voltage and not current for current, voltage in zip(read, line.voltages, strict=True)):
        raise InputError("current: is zero, which only a circuit without a voltage can have; give a value above zero")
    return read


def _currents(line: PreparedLine) -> tuple[float | None, ...]:
    """Raises InputError with every source that is not known."""
    has_own_source = len(line.voltages) > 1 and any(line.voltages)
    if not has_own_source and not line.neighbours:
        hint = "list the lines beside it or on its towers, or remove any induced block"
        raise InputError(line.says("neighbours", f"is missing, and no other circuit can induce anything; {hint}"))
    stated = line.currents_for("induced")
    errors = missing_currents(line, "the induced values need it")
    if has_own_source and not stated:
        hint = "write induced: {current: 1000 A} with the live circuits' highest, or give --current"
        errors.append(line.says("induced.current", f"is missing, and so is unbalance.current; {hint}"))
    if errors:
        raise InputError(*errors)
    return tuple(amperes or None for amperes in stated) if stated and has_own_source else (None,) * len(line.voltages)
