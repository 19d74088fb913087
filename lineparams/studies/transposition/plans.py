"""The best plan for each number of towers, beside the line as it is and the textbook thirds."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from lineparams.model.input_record import Default, require_model
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import LONGEST_SPAN, nearest_joint
from lineparams.physics.arrays import Floats, Indices
from lineparams.physics.sequence import RESIDUAL_RATIO
from lineparams.reading.arguments import wrong_kind
from lineparams.reading.phrases import counted
from lineparams.studies.display import brief
from lineparams.studies.electrical.matrices import earth_model_warnings
from lineparams.studies.electrical.unbalance import solve_cases, verdict_warnings
from lineparams.studies.progress import Progress, no_progress
from lineparams.studies.records import Record, single_values
from lineparams.studies.result import Result, StudyResult
from lineparams.studies.thermal.line_rating import operating_line
from lineparams.studies.transposition.additive import AdditiveModel
from lineparams.studies.transposition.exhaustive import best_of_all
from lineparams.studies.transposition.plan_space import RELABELLINGS, Candidates, PlanSpace
from lineparams.studies.transposition.runs import Run, phase_runs, section_runs
from lineparams.studies.transposition.search import Search
from lineparams.version import FORMAT

TRY_ALL_UP_TO = 400_000  # plans of a double circuit; larger chains count for more
_PLANS_A_PLACING = 5  # what it costs to cut the line at new places
_TYPICAL_SPAN = 350.0
_DEFAULTS = {"moves": "any", "max_towers": "3", "rephase": "true", "keep_end_phasing": "false"}


@dataclass(frozen=True)
class TowerShift(Result):
    """The plan with one tower moved by a span, back or forward, whichever is worse."""

    span_km: float
    worst_percent: float
    passed: bool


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

    def to_records(self) -> list[Record]:
        """One row. Its lists are text, with a semicolon between the towers or the stretches."""
        lists = {
            "positions_km": [f"{km:.12g}" for km in self.positions_km],
            "at_sections": self.at_sections,
            "at_structures": self.at_structures,
            "phasing": [" ".join(stretch) for stretch in self.phasing],
        }
        return [single_values(self) | {key: None if own is None else "; ".join(own) for key, own in lists.items()}]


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
    defaults: tuple[Default, ...]

    _SHOWN = ("towers", "worst_percent", "worst_negative_percent", "passed", "positions_km")

    def _records(self) -> Iterator[Record]:
        for plan in self.plans:
            verdict: Record = {"termination": self.termination, "limit_percent": self.limit_percent}
            yield plan.to_records()[0] | {"recommended": plan.towers == self.recommended} | verdict

    def _headlines(self) -> list[str]:
        outcome = "no plan passes" if self.recommended is None else f"{counted(self.recommended, 'tower')} recommended"
        as_is = f"3 I0/I1 = {self.as_is.worst_percent:.3f} % against {self.limit_percent:g} %"
        return [f"Transposition {brief(self.name)}: {outcome}", f"As it is: {as_is}, in the {self.termination} case"]


def plan_transposition(line: LineModel, *, exhaustive: bool = False, progress: Progress | None = None) -> Transposition:
    """Small problems are solved by trying every plan; `exhaustive` does so for all, however long it takes."""
    require_model(line, LineModel)
    line, _ = operating_line(line)
    space, warnings = PlanSpace(line), [*line.warnings, *earth_model_warnings(line)]
    rules, loading = space.rules, space.cases.loading
    most = min(rules.max_towers, len(space.sites))
    if most == 0 < rules.max_towers and line.transposition_sites is None:
        warnings.append(line.says("transposition", "the route has no place where a transposition tower can stand"))
    elif most == 0 < rules.max_towers:
        warnings.append(
            line.says("transposition", "no site is given or marked; mark some with transposition_site: yes")
        )
    elif most < rules.max_towers and rules.given("max_towers"):
        warnings.append(line.says("transposition.max_towers", f"there is room for only {counted(most, 'tower')}"))
    found = best_plans(space, most, np.inf if exhaustive else TRY_ALL_UP_TO, progress or no_progress)
    plans = [_plan(space, best.orders[0], space.sites[best.sites[0]], proven) for best, proven in found]
    recommended = next((plan.towers for plan in plans if plan.passed), None)
    if recommended is not None:
        best = found[recommended][0]
        chain = space.chains(best.orders, space.sites[best.sites])[0]
        warnings += verdict_warnings(space.cases, solve_cases(space.cases, chain), "with the recommended plan ")
    rotations = space.order_of(np.repeat(np.arange(3)[:, None], len(space.circuits), axis=1))
    anywhere = "any structure" if line.structures else "anywhere"
    usual = _DEFAULTS | ({"sites": anywhere} if line.transposition_sites is None else {})
    return Transposition(
        format=FORMAT,
        name=line.name,
        termination=loading.termination,
        limit_percent=loading.limit_percent,
        negative_sequence_limit_percent=loading.negative_sequence_limit_percent,
        recommended=recommended,
        plans=plans,
        as_is=_plan(space, np.zeros(1, int), np.empty(0), proven=False),
        thirds=_plan(space, rotations, _thirds(space), proven=False),
        warnings=warnings,
        defaults=(*line.defaults, *(Default(f"transposition.{k}", v) for k, v in usual.items() if not rules.given(k))),
    )


def best_plans(space: PlanSpace, most: int, try_all_up_to: float, progress: Progress) -> list[tuple[Candidates, bool]]:
    """For 0 to `most` towers, each with whether it is proven best."""
    found: list[tuple[Candidates, bool]] = []
    model, effort = None, max(1, len(space.line.phases) / 6) ** 2

    def report(share: float) -> None:
        progress(max(0, len(found) - 1 + share) / max(most, 1))

    for towers in range(most + 1):
        work = space.count(towers) + _PLANS_A_PLACING * math.comb(len(space.sites), towers)
        if towers == 0 or work * effort <= try_all_up_to:
            found.append((best_of_all(space, towers, report), True))
        else:
            model = model or AdditiveModel(space)
            found.append((Search(space, model, towers).best(found[-1][0], report), False))
    progress(1)
    return found


def require_plan(plan: object) -> None:
    if not isinstance(plan, Plan):
        cure = "take one from what lineparams.plan_transposition(line) gives, as result.plans[result.recommended]"
        raise wrong_kind("plan", plan, "a Plan", cure)


def plan_runs(line: LineModel, plan: Plan | None) -> list[Run]:
    """The route in runs of one phasing."""
    return phase_runs(line, [1e3 * km for km in plan.positions_km], plan.relabelling) if plan else phase_runs(line)


def _thirds(space: PlanSpace) -> Floats:
    """On a route of structures, the two that are nearest, if it has two."""
    thirds: Floats = space.length * np.array([1, 2]) / 3
    inner = space.overhead_joints.tolist()
    if not space.line.structures or len(inner) < 2:
        return thirds
    first = min(nearest_joint(inner, thirds[0]), len(inner) - 2)
    return np.array([inner[first], inner[max(nearest_joint(inner, thirds[1]), first + 1)]])


def structures_at(line: LineModel, positions: Sequence[float]) -> list[str] | None:
    """None unless the route lists structures, and one stands at each of these distances."""
    joints = [joint for joint in map(line.joint_at, positions) if joint is not None]
    if line.structures and len(joints) == len(positions):
        return [line.structures[joint].name for joint in joints]
    return None


def _plan(space: PlanSpace, orders: Indices, positions: Floats, proven: bool) -> Plan:
    line = space.line
    relabelling = [["ABC"] * len(line.voltages) for _ in orders]
    for stretch, digits in zip(relabelling, space.digits[orders], strict=True):
        for circuit, digit in zip(space.circuits, digits, strict=True):
            stretch[circuit] = RELABELLINGS[digit]
    phasing: dict[int, list[str]] = {}
    last_sections: dict[int, str] = {}
    for run in section_runs(line, positions.tolist(), relabelling):
        if run.phasing:
            phasing.setdefault(run.stretch, list(run.phasing))
        last_sections[run.stretch] = line.sections[run.section].name
    residual, negative = space.cases.worst_percents(space.chains(orders[None], positions[None]))[0].tolist()
    return Plan(
        towers=len(positions),
        positions_km=(positions / 1e3).tolist(),
        at_sections=list(last_sections.values())[:-1],
        phasing=[phasing.get(stretch, relabelling[stretch]) for stretch in last_sections],
        relabelling=relabelling,
        worst_percent=residual,
        worst_negative_percent=negative,
        passed=space.cases.loading.allows(residual, negative),
        proven_best=proven,
        shifts=[_shift(space, orders, positions, tower) for tower in range(len(positions))],
        at_structures=structures_at(line, positions.tolist()),
    )


def _shift(space: PlanSpace, orders: Indices, positions: Floats, tower: int) -> TowerShift:
    """A span, or a section short enough to be one, gives its own length; elsewhere a typical span is taken."""
    beside = np.searchsorted(space.joints[1:-1], positions[tower] + np.array([-1e-3, 1e-3]))
    lengths = np.array([space.line.sections[number].length for number in beside])
    spans = lengths if space.line.structures else np.where(lengths <= LONGEST_SPAN, lengths, _TYPICAL_SPAN)
    edges, moved = [0, *positions, space.length], np.tile(positions, (2, 1))
    moved[:, tower] = np.clip(positions[tower] + spans * (-1, 1), edges[tower], edges[tower + 2])
    percents = space.cases.worst_percents(space.chains(np.tile(orders, (2, 1)), moved))
    residual, negative = percents.max(axis=0).tolist()
    return TowerShift(
        float(spans[percents[:, RESIDUAL_RATIO].argmax()]) / 1e3,
        residual,
        space.cases.loading.allows(residual, negative),
    )
