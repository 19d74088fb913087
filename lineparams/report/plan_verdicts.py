"""What the planner comes to, in words."""

from collections.abc import Sequence

from lineparams.reading.phrases import counted, listed
from lineparams.report.blocks import Verdict, percent
from lineparams.studies.electrical.service import amperes_words, basis_words, fails_only_in_service, failure_words
from lineparams.studies.transposition.causes import Cause
from lineparams.studies.transposition.plans import Plan, Transposition, shown_plan

_LARGE_SHARE = 15  # per cent
_MORE_TOWERS = "Allow more towers, sites or moves in the transposition block."
_NEIGHBOURS_DO = {
    "residual": "A neighbour induces the same voltage in all our phases, which no transposition of ours removes",
    "negative": "These plans do not even out what a neighbour induces",
}


def km_words(km: float) -> str:
    return f"{km:.3f}".rstrip("0").rstrip(".")


def passes_in_service(plan: Plan) -> bool:
    return plan.in_service is None or plan.in_service.passed


def has_its_worst_state_judged(plan: Plan) -> bool:
    worst = plan.in_service or plan
    return (worst.worst_percent, worst.passed) == (plan.worst_percent, plan.passed)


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


def recommendation(result: Transposition) -> Verdict:
    plan = shown_plan(result)
    figures = _figures(result, plan)
    if result.recommended is None:
        none = "No plan" if all(plan.proven_best for plan in result.plans) else "No plan that was found"
        text = f"{none} with up to {counted(plan.towers, 'tower')} meets the limit. The best gives {figures}."
        return Verdict(False, f"{text} {_cause_words(result.causes)}")
    if plan.towers:
        where = f"{counted(plan.towers, 'tower')}, at {listed([km_words(km) for km in plan.positions_km])} km"
        text = f"transpose at {listed(plan.at_structures)} ({where})" if plan.at_structures else where
        text += f", for {figures}."
    elif result.as_is.passed and passes_in_service(result.as_is):
        text = f"no tower. The line passes as it is, and its best phasing gives {figures}."
    else:
        is_new = any(letters != "ABC" for letters in plan.relabelling[0])
        text = f"no tower{', but a new phase arrangement' * is_new}, for {figures}."
    if failure := _failure_in_service(result, plan):
        cure = "Add --in-service for a plan that holds"
        return Verdict(True, f"The recommended plan {failure}. {cure}. The plan: {text}", fails_in_service=True)
    if failure := _failure_in_service(result, result.as_is):
        text += f" As it is, the line {failure}."
    return Verdict(True, f"Recommended: {text}")


def chosen_verdict(result: Transposition, plan: Plan, name: str) -> Verdict:
    """Of a plan that the user has taken in place of the recommended one."""
    if failure := _failure_in_service(result, plan):
        return Verdict(True, f"The chosen plan, {name}, {failure}.", fails_in_service=True)
    outcome = "passes" if plan.passed else "FAILS"
    return Verdict(plan.passed, f"The chosen plan, {name}, {outcome} with {_figures(result, plan)}.")


def _cause_words(causes: Sequence[Cause]) -> str:
    """The shares of the unbalance, and what would help against the large ones."""
    if len(causes) < 2:
        return _MORE_TOWERS
    names = {"line": "the line itself", "background": "the networks' background"}
    shares = [
        f"{own.name or names[own.source]} {own.share_percent:z.0f} % (alone {percent(own.percent)} %)" for own in causes
    ]
    ratio, large = causes[0].ratio, [own for own in causes if own.share_percent >= _LARGE_SHARE]
    words = [f"Shares of {'3·I0/I1' if ratio == 'residual' else 'I2/I1'}: {'; '.join(shares)}."]
    if neighbours := [own.name for own in large if own.name]:
        words.append(f"{_NEIGHBOURS_DO[ratio]}: try another phasing of {listed(neighbours)}, or a transposition in it.")
    if any(own.source == "background" for own in large):
        words.append("No transposition lessens the background: mend it in the networks, or allow for it in the limit.")
    return " ".join(words + [_MORE_TOWERS] * any(own.source == "line" for own in large))
