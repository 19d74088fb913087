"""The best plan for each number of towers, beside the line as it is and the textbook thirds."""

import math

import numpy as np

from lineparams.model.input_record import Default, require_model
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import LONGEST_SPAN, nearest_joint
from lineparams.physics.arrays import Floats, Indices
from lineparams.physics.sequence import RESIDUAL_RATIO
from lineparams.reading.phrases import counted
from lineparams.studies.electrical.matrices import earth_model_warnings
from lineparams.studies.electrical.unbalance import solve_cases, verdict_warnings
from lineparams.studies.progress import Progress, no_progress
from lineparams.studies.thermal.line_rating import operating_line
from lineparams.studies.transposition.additive import AdditiveModel
from lineparams.studies.transposition.exhaustive import best_of_all
from lineparams.studies.transposition.plan_space import RELABELLINGS, Candidates, PlanSpace
from lineparams.studies.transposition.plans import Plan, TowerShift, Transposition, structures_at
from lineparams.studies.transposition.runs import section_runs
from lineparams.studies.transposition.search import Search
from lineparams.version import FORMAT

TRY_ALL_UP_TO = 400_000  # plans of a double circuit; larger chains count for more
_PLANS_A_PLACING = 5  # what it costs to cut the line at new places
_TYPICAL_SPAN = 350.0
_DEFAULTS = {"moves": "any", "max_towers": "3", "rephase": "true", "keep_end_phasing": "false"}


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


def _thirds(space: PlanSpace) -> Floats:
    """On a route of structures, the two that are nearest, if it has two."""
    thirds: Floats = space.length * np.array([1, 2]) / 3
    inner = space.overhead_joints.tolist()
    if not space.line.structures or len(inner) < 2:
        return thirds
    first = min(nearest_joint(inner, thirds[0]), len(inner) - 2)
    return np.array([inner[first], inner[max(nearest_joint(inner, thirds[1]), first + 1)]])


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
