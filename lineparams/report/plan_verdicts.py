"""What the planner comes to, in words."""

from lineparams.reading.phrases import counted, listed, listed_briefly
from lineparams.report.blocks import Verdict, percent
from lineparams.report.field_tables import judged_words
from lineparams.report.unit_systems import UnitSystem, distance_words
from lineparams.studies.electrical.service import (
    amperes_words,
    basis_words,
    fails_only_in_service,
    failure_words,
    has_the_worst_state,
)
from lineparams.studies.transposition.plans import Plan, Transposition, keeps_field_limits, shown_plan

_MOST_NAMED = 4
_LARGE_SHARE = 15  # per cent
_SOURCES = {"line": "the line itself", "background": "the networks' background"}
_HINTS = {
    "line": "Allow more towers, sites or moves in the transposition block.",
    "background": "No transposition lessens the background: mend it in the networks, or allow for it in the limit.",
}
_NEIGHBOURS_DO = {
    "residual": "A neighbour induces the same voltage in all our phases, which no transposition of ours removes",
    "negative": "These plans do not even out what a neighbour induces",
}


def passes_in_service(plan: Plan) -> bool:
    return plan.in_service is None or plan.in_service.passed


def has_its_worst_state_judged(plan: Plan) -> bool:
    return has_the_worst_state(plan.worst_percent, plan.passed, plan.in_service)


def _figures(result: Transposition, plan: Plan) -> str:
    figures = f"3·I0/I1 = {percent(plan.worst_percent)} % ({amperes_words(plan.residual_a)} A)"
    figures += f" against {result.limit_percent:g} %"
    if (limit := result.negative_sequence_limit_percent) is not None:
        figures += f" and I2/I1 = {percent(plan.worst_negative_percent)} % against {limit:g} %"
    return f"{figures}, {basis_words(result.termination, result.states_decide, has_its_worst_state_judged(plan))}"


def _failure_in_service(result: Transposition, plan: Plan) -> str | None:
    """Of a plan that passes by what decides."""
    if not (failing := fails_only_in_service(plan.passed, plan.in_service)):
        return None
    only = basis_words(result.termination, result.states_decide, are_all=False)
    return f"passes only {only}, and FAILS in service: {failure_words(failing, result.limit_percent)}"


def recommendation(result: Transposition, units: UnitSystem) -> Verdict:
    plan = shown_plan(result)
    figures = _figures(result, plan)
    if result.recommended is None:
        none = "No plan" if all(plan.proven_best for plan in result.plans) else "No plan that was found"
        text = f"{none} with up to {counted(plan.towers, 'tower')} meets the limit. The best gives {figures}."
        return Verdict(False, text)
    starts = [
        f"circuit {number} starting as {phasing}"
        for number, (phasing, letters) in enumerate(zip(plan.phasing[0], plan.relabelling[0], strict=True), 1)
        if letters != "ABC"
    ]
    rephased = f", with {listed(starts)}" if starts else ""
    if plan.towers:
        places = listed([distance_words(km, units) for km in plan.positions_km])
        where = f"{counted(plan.towers, 'tower')}, at {places} {units['km'].name}"
        text = f"transpose at {listed(plan.at_structures)} ({where})" if plan.at_structures else where
        text += f"{rephased}, for {figures}."
    elif result.as_is.passed and passes_in_service(result.as_is) and keeps_field_limits(result.as_is):
        aside = f"{rephased}," if starts else ""
        text = f"no tower. The line passes as it is, and its best phasing{aside} gives {figures}."
    else:
        change = f", but a new phase arrangement{rephased}" if starts else ""
        text = f"no tower{change}, for {figures}."
    if not all(shift.passed for shift in plan.shifts):
        text += " That is so near the limit that it fails if a tower moves by a span."
    text += _field_sentences(result, plan, units)
    is_within = keeps_field_limits(plan)
    if failure := _failure_in_service(result, plan):
        hint = "To plan for that, let the states decide: add --in-service"
        return Verdict(is_within, f"The recommended plan {failure}. {hint}. The plan: {text}", is_doubtful=True)
    if failure := _failure_in_service(result, result.as_is):
        text += f" As it is, the line {failure}."
    lead = "Recommended" if is_within else "Recommended, for the unbalance alone"
    return Verdict(is_within, f"{lead}: {text}")


def _field_words(result: Transposition, plan: Plan, units: UnitSystem) -> str:
    if not (plan.fields and result.field_limits):
        return ""
    outcome = "pass with the stated flows" if plan.fields.passed else "FAIL"
    return f" Its fields {outcome}: {judged_words(plan.fields, result.field_limits, units)}."


def _field_sentences(result: Transposition, plan: Plan, units: UnitSystem) -> str:
    """Of the recommended plan."""
    words = _field_words(result, plan, units)
    found = "" if all(other.proven_best for other in result.plans) else " that was found"
    if result.over_in_any_phasing:
        noun = "section" if plan.at_structures is None else "span"
        if len(result.over_in_any_phasing) > 1:
            noun += "s"
        where = f"{noun} {listed_briefly(result.over_in_any_phasing, _MOST_NAMED)}"
        return f"{words} No phasing keeps their limits in {where}, so that takes other towers or other limits."
    if not keeps_field_limits(plan):
        most = counted(result.plans[-1].towers, "tower")
        return f"{words} No plan{found} with up to {most} keeps all limits: allow more towers, sites or moves."
    if fewer := [other.towers for other in result.plans[: plan.towers] if other.passed]:
        return f"{words} With {counted(fewer[0], 'tower')} the unbalance can pass, but no plan{found} keeps both."
    return words


def chosen_verdict(result: Transposition, plan: Plan, name: str, units: UnitSystem) -> Verdict:
    """Of a plan that the user has taken in place of the recommended one."""
    passed, fields = plan.passed and keeps_field_limits(plan), _field_words(result, plan, units)
    if failure := _failure_in_service(result, plan):
        return Verdict(passed, f"The chosen plan, {name}, {failure}.{fields}", is_doubtful=True)
    outcome = "passes" if passed else "meets the unbalance limit" if plan.passed else "FAILS"
    return Verdict(passed, f"The chosen plan, {name}, {outcome} with {_figures(result, plan)}.{fields}")


def cause_sentences(result: Transposition) -> list[str]:
    """For each ratio that no plan brings within its limit: its shares, and what would help against the large ones."""
    sentences, hints = [], dict[str, None]()
    for ratio, words in (("residual", "3·I0/I1"), ("negative", "I2/I1")):
        causes = sorted(
            (cause for cause in result.causes if cause.ratio == ratio), key=lambda cause: -cause.share_percent
        )
        if len(causes) > 1:
            shares = "; ".join(
                f"{cause.name or _SOURCES[cause.source]} {cause.share_percent:z.0f} %" for cause in causes
            )
            sentences.append(f"Shares of its {words} in '{causes[0].state}': {shares}.")
        large = [cause for cause in causes if cause.share_percent >= _LARGE_SHARE]
        for cause in large:
            names = listed([other.name for other in large if other.name])
            of_neighbours = f"{_NEIGHBOURS_DO[ratio]}: try another phasing of {names}, or a transposition in it."
            hints[_HINTS.get(cause.source, of_neighbours)] = None
    if hints and result.thirds.passed and passes_in_service(result.thirds) and keeps_field_limits(result.thirds):
        hints["Plain thirds would pass, but the rules here do not allow them."] = None
    return [*sentences, " ".join(hints)] if hints else sentences
