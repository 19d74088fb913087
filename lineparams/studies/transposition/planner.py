"""The best plan for each number of towers, beside the line as it is and the textbook thirds."""

import numpy as np

from lineparams.model.input_record import Default, weighed
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import nearest_joint
from lineparams.physics.arrays import Floats, Indices
from lineparams.reading.diagnostics import Diagnostic, reported
from lineparams.reading.phrases import counted
from lineparams.studies.electrical.service import judged
from lineparams.studies.electrical.unbalance import judge, unbalance_defaults
from lineparams.studies.fields.field_warnings import field_defaults
from lineparams.studies.fields.peaks import FieldPeaks, field_limits
from lineparams.studies.prepared.prepared_line import prepare
from lineparams.studies.progress import Progress, no_progress
from lineparams.studies.transposition.best_plans import TRY_ALL_UP_TO, best_plans
from lineparams.studies.transposition.causes import causes_of
from lineparams.studies.transposition.plan_fields import PlanFields
from lineparams.studies.transposition.plan_space import RELABELLINGS, PlanSpace
from lineparams.studies.transposition.plans import Plan, TowerShift, Transposition, keeps_field_limits, structures_at
from lineparams.studies.transposition.runs import section_runs
from lineparams.version import FORMAT

_DEFAULTS = {"moves": "any", "max_towers": "3", "rephase": "true", "keep_end_phasing": "false"}
_DEPEND_ON_THE_PLAN = {
    "other_case_fails",
    "fails_in_service",
    "negative_unjudged",
    "field_in_other_state",
    "field_near_towers",
}


def plan_transposition(line: LineModel, *, exhaustive: bool = False, progress: Progress | None = None) -> Transposition:
    """Find the best transposition plan for each number of towers.

    Parameters
    ----------
    line : Line
        From `load` or `Line.from_dict`.
    exhaustive : bool, default False
        Small problems are solved by trying every plan; this does so for all, however long it takes.
    progress : callable, optional
        Is given the share of the work that is done, from 0 to 1.

    Returns
    -------
    Transposition
        The plans, with positions in km and unbalance in %, and which of them is recommended.

    Raises
    ------
    InputError
        If the line has no unbalance block or too many circuits, or if its unbalance cannot be computed.
    """
    return _planned(line, np.inf if exhaustive else TRY_ALL_UP_TO, progress, until_passing=False)


def plans_up_to_the_recommended(line: LineModel, progress: Progress | None) -> Transposition:
    """Those with more towers take most of the time, and are made only if the file's `max_towers` asks for them."""
    asks_for_more = line.transposition is not None and line.transposition.given("max_towers")
    return _planned(line, TRY_ALL_UP_TO, progress, until_passing=not asks_for_more)


def _planned(line: LineModel, try_all_up_to: float, progress: Progress | None, until_passing: bool) -> Transposition:
    line = prepare(line)
    space, said = PlanSpace(line), list(line.diagnostics)
    rules, loading = space.rules, space.cases.loading
    most = space.sites.room(rules.max_towers)
    if most == 0 < rules.max_towers and line.transposition_sites is None:
        said.append(
            line.diagnostic(
                "no_result", "transposition", "the route has no place where a transposition tower can stand"
            )
        )
    elif most == 0 < rules.max_towers:
        said.append(
            line.diagnostic(
                "missing_input", "transposition", "no site is given or marked; mark some with transposition_site: yes"
            )
        )
    elif most < rules.max_towers and rules.given("max_towers"):
        said.append(
            line.diagnostic(
                "range_too_narrow", "transposition.max_towers", f"there is room for only {counted(most, 'tower')}"
            )
        )
    fields = PlanFields(space) if line.fields else None
    found = best_plans(
        space, most, try_all_up_to, progress or no_progress, fields.zones if fields else None, until_passing
    )
    rotations = space.order_of(np.repeat(np.arange(3)[:, None], len(space.circuits), axis=1))
    placed = [(best.orders[0], space.sites.distances[best.sites[0]]) for best, _ in found]
    placed += [(np.zeros(1, int), np.empty(0)), (rotations, _thirds(space))]
    peaks = fields.peaks(placed) if fields else None
    proofs = [*(proven for _, proven in found), False, False]
    *plans, as_is, thirds = (
        _plan(space, *placing, proofs[k], peaks[k] if peaks else None) for k, placing in enumerate(placed)
    )
    passing = [plan for plan in plans if plan.passed]
    recommended = next((plan.towers for plan in (*filter(keeps_field_limits, passing), *passing)), None)
    shown, which = (placed[len(plans) - 1], "best") if recommended is None else (placed[recommended], "recommended")
    chain = space.chains(shown[0][None], shown[1][None])[0]
    of_the_plan = [*judge(space.cases, chain).diagnostics, *(fields.warnings(shown) if fields else ())]
    said += [_with_the_plan(diagnostic, which) for diagnostic in of_the_plan]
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
        as_is=as_is,
        thirds=thirds,
        **reported(said),
        defaults=weighed(
            [
                *unbalance_defaults(line),
                *(Default(f"transposition.{key}", words) for key, words in usual.items() if not rules.given(key)),
                *(field_defaults(fields.corridor) if fields else ()),
            ],
            usual.keys() - {"max_towers"},
        ),
        states_decide=loading.states_decide,
        causes=causes_of(space.cases, chain) if recommended is None else (),
        field_limits=field_limits(line.fields) if line.fields else None,
        over_in_any_phasing=fields.hopeless if fields else (),
    )


def _with_the_plan(diagnostic: Diagnostic, which: str) -> Diagnostic:
    """What holds only with a plan says so, and is no reservation on the line as it is."""
    if diagnostic.code not in _DEPEND_ON_THE_PLAN:
        return diagnostic
    code = diagnostic.code if diagnostic.severity == "note" else "plan_caveat"
    return diagnostic._replace(code=code, text=f"with the {which} plan " + diagnostic.text)


def _thirds(space: PlanSpace) -> Floats:
    """On a route of structures, the two that are nearest, if it has two."""
    thirds: Floats = space.length * np.array([1, 2]) / 3
    inner = space.sites.overhead_joints.tolist()
    if not space.line.structures or len(inner) < 2:
        return thirds
    first = min(nearest_joint(inner, thirds[0]), len(inner) - 2)
    return np.array([inner[first], inner[max(nearest_joint(inner, thirds[1]), first + 1)]])


def _plan(space: PlanSpace, orders: Indices, positions: Floats, proven: bool, fields: FieldPeaks | None) -> Plan:
    line = space.line
    relabelling = [["ABC"] * len(line.voltages) for _ in orders]
    for stretch, digits in zip(relabelling, space.digits[orders], strict=True):
        for circuit, digit in zip(space.circuits, digits, strict=True):
            stretch[circuit] = RELABELLINGS[digit]
    phasing: dict[int, list[str]] = {}
    last_sections: dict[int, str] = {}
    for run in section_runs(line, positions.tolist(), relabelling):
        phasing.setdefault(run.stretch, list(run.order))
        last_sections[run.stretch] = line.sections[run.section].name
    deciding, in_service = judged(space.cases, space.chains(orders[None], positions[None])[0])
    return Plan(
        towers=len(positions),
        positions_km=(positions / 1e3).tolist(),
        at_sections=list(last_sections.values())[:-1],
        phasing=list(phasing.values()),
        relabelling=relabelling,
        worst_percent=deciding.worst_percent,
        worst_negative_percent=deciding.worst_negative_percent,
        passed=deciding.passed,
        proven_best=proven,
        shifts=[_shift(space, orders, positions, tower) for tower in range(len(positions))],
        at_structures=structures_at(line, positions.tolist()),
        residual_a=deciding.residual_a,
        in_service=in_service,
        fields=fields,
    )


def _shift(space: PlanSpace, orders: Indices, positions: Floats, tower: int) -> TowerShift:
    spans = space.sites.spans_beside(positions[tower])
    edges, moved = [0, *positions, space.length], np.tile(positions, (2, 1))
    moved[:, tower] = np.clip(positions[tower] + spans * (-1, 1), edges[tower], edges[tower + 2])
    both = [judged(space.cases, chain) for chain in space.chains(np.tile(orders, (2, 1)), moved)]
    percents = [verdicts.deciding.worst_percent for verdicts in both]
    return TowerShift(
        span_km=float(spans[np.argmax(percents)]) / 1e3,
        worst_percent=max(percents),
        passed=all(verdicts.deciding.passed for verdicts in both),
        passed_in_service=all(verdicts.in_service.passed for verdicts in both),
    )
