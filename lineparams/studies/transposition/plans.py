"""A transposition plan, as the planner gives it and as it lies on the route."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from lineparams.model.input_record import Default
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import SAME_PLACE, is_within_a_cable
from lineparams.reading.arguments import wrong_kind
from lineparams.reading.diagnostics import Diagnostic, Diagnostics
from lineparams.reading.phrases import counted
from lineparams.reading.sentences import amount
from lineparams.studies.display import brief
from lineparams.studies.electrical.service import WorstState, basis_words, fails_only_in_service, failure_words
from lineparams.studies.fields.peaks import FieldLimits, FieldPeaks
from lineparams.studies.records import Record, single_values
from lineparams.studies.result import Result, StudyResult
from lineparams.studies.transposition.causes import Cause
from lineparams.studies.transposition.runs import Run, phase_runs


@dataclass(frozen=True)
class TowerShift(Result):
    """The plan with one tower moved by a span, back or forward, whichever is worse."""

    span_km: float
    worst_percent: float
    passed: bool
    passed_in_service: bool


@dataclass(frozen=True)
class Plan(Result):
    """`phasing` and `relabelling` have an entry for each stretch, with one for each circuit.

    `phasing` is the phase at each position where the stretch begins; `relabelling` is what the file's A, B, C become.
    `at_sections` names the section in which, or at whose far end, each tower stands; `at_structures` names the
    structure that it is, on a route that lists them.
    """

    towers: int
    positions_km: list[float]
    at_sections: list[str]
    phasing: list[list[str]]
    relabelling: list[list[str]]
    worst_percent: float
    worst_negative_percent: float
    passed: bool
    proven_best: bool
    shifts: list[TowerShift]
    at_structures: list[str] | None = None
    residual_a: float = 0.0
    in_service: WorstState | None = None  # of every state, listed or standard
    fields: FieldPeaks | None = None  # with a fields block. `passed` above is of the unbalance alone

    def to_records(self) -> list[Record]:
        """One row. Its lists are text, with a semicolon between the towers or the stretches."""
        lists = {
            "positions_km": [f"{km:.12g}" for km in self.positions_km],
            "at_sections": self.at_sections,
            "at_structures": self.at_structures,
            "phasing": [" ".join(stretch) for stretch in self.phasing],
        }
        return [
            single_values(self) | {key: None if texts is None else "; ".join(texts) for key, texts in lists.items()}
        ]


@dataclass(frozen=True)
class Transposition(StudyResult):
    """What `plan_transposition` gives. `recommended` is a number of towers, and so an index into `plans`."""

    format: int
    name: str
    termination: str
    limit_percent: float
    negative_sequence_limit_percent: float | None
    recommended: int | None
    plans: list[Plan]
    as_is: Plan
    thirds: Plan
    warnings: list[str]
    diagnostics: Diagnostics = field(default=(), kw_only=True)
    defaults: tuple[Default, ...]
    states_decide: bool = False
    causes: tuple[Cause, ...] = ()  # of the best plan's unbalance, if no plan passes
    field_limits: FieldLimits | None = None
    over_in_any_phasing: tuple[str, ...] = ()  # the sections in which no plan can keep the field limits

    _SHOWN = (
        *("towers", "worst_percent", "worst_negative_percent", "passed", "in_service_passed"),
        *("fields_passed", "positions_km"),
    )

    def _records(self) -> Iterator[Record]:
        for plan in self.plans:
            verdict: Record = {"termination": self.termination, "limit_percent": self.limit_percent}
            yield plan.to_records()[0] | {"recommended": plan.towers == self.recommended} | verdict

    def _headlines(self) -> list[str]:
        outcome = "no plan passes" if self.recommended is None else f"{counted(self.recommended, 'tower')} recommended"
        as_is = f"3 I0/I1 = {self.as_is.worst_percent:.3f} % against {self.limit_percent:g} %"
        plan, basis = shown_plan(self), basis_words(self.termination, self.states_decide)
        if failing := fails_only_in_service(plan.passed, plan.in_service):
            basis = basis_words(self.termination, self.states_decide, are_all=False)
            outcome += (
                f" {basis}, but that FAILS in service: {failure_words(failing, self.limit_percent, ascii_only=True)}"
            )
        if plan.passed and not keeps_field_limits(plan):
            outcome += ", but that is OVER A FIELD LIMIT"
        return [f"Transposition {brief(self.name)}: {outcome}", f"As it is: {as_is}, {basis}"]


def keeps_field_limits(plan: Plan) -> bool:
    return plan.fields is None or plan.fields.passed is not False


def shown_plan(result: Transposition) -> Plan:
    """The recommended one, or failing that the one with the most towers, which is the best."""
    return result.plans[-1 if result.recommended is None else result.recommended]


def require_plan(plan: object) -> None:
    if not isinstance(plan, Plan):
        hint = "take one from what lineparams.plan_transposition(line) gives, as result.plans[result.recommended]"
        raise wrong_kind("plan", plan, "a Plan", hint)


def plan_runs(line: LineModel, plan: Plan | None) -> list[Run]:
    """The route in runs of one phasing."""
    return phase_runs(line, [1e3 * km for km in plan.positions_km], plan.relabelling) if plan else phase_runs(line)


def structures_at(line: LineModel, positions: Sequence[float]) -> list[str] | None:
    """None unless the route lists structures, and one stands at each of these distances."""
    joints = [joint for joint in map(line.joint_at, positions) if joint is not None]
    if line.structures and len(joints) == len(positions):
        return [line.structures[joint].name for joint in joints]
    return None


def thirds_warnings(line: LineModel, thirds: Plan) -> list[Diagnostic]:
    """Of the line's rules that the textbook plan breaks."""
    breaches: list[str] = []
    sites = line.transposition_sites
    for km in thirds.positions_km:
        tower = "has a tower at " + amount(km, "km")
        if is_within_a_cable(line.sections, line.joints, 1e3 * km):
            breaches.append(tower + ", within sequence_values, where none can stand")
        elif sites is not None and not any(abs(site - 1e3 * km) <= SAME_PLACE for site in sites):
            breaches.append(tower + ", which is not among the sites")
    if line.transposition and line.transposition.keep_end_phasing:
        breaches.append("does not keep the phasing at the far end")
    return [
        line.diagnostic("plan_caveat", "transposition", "the plan thirds " + breach + "; choose a number of towers")
        for breach in breaches
    ]
