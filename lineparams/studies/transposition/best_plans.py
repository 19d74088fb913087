"""The best plan for each number of towers: by trying every one where that can be done, and else by the search."""

import math

from lineparams.studies.progress import Progress
from lineparams.studies.transposition.additive import AdditiveModel, additive_model
from lineparams.studies.transposition.exhaustive import best_of_all
from lineparams.studies.transposition.field_zones import FieldZones
from lineparams.studies.transposition.plan_space import Candidates, PlanSpace
from lineparams.studies.transposition.search import Search

TRY_ALL_UP_TO = 400_000  # plans of a double circuit; larger chains count for more
_PLANS_A_PLACING = 5  # what it costs to cut the line at new places

_Found = tuple[Candidates, bool]  # one plan, and whether it is proven best


def best_plans(
    space: PlanSpace,
    most: int,
    try_all_up_to: float,
    progress: Progress,
    zones: FieldZones | None = None,
    until_passing: bool = False,
) -> list[_Found]:
    """For 0 to `most` towers. Where a plan that passes keeps the field limits too, the best of those."""
    finder, limited = _Finder(space, try_all_up_to), space.within(zones) if zones else space
    by_unbalance: list[_Found] = []
    found: list[_Found] = []

    def report(share: float) -> None:
        progress(max(0, len(found) - 1 + share) / max(most, 1))

    def passes(plan: Candidates, among: PlanSpace) -> bool:
        return bool(among.scores(space.ratios(plan), plan)[0] < 1)

    for _ in range(most + 1):
        best = finder.next_after(by_unbalance, space, report)
        assert best is not None
        by_unbalance.append(best)
        if limited.families and not limited.keeps_field_limits(best[0])[0] and passes(best[0], space):
            other = finder.next_after(found, limited, lambda _: report(1))
            best = other if other and passes(other[0], limited) else best
        found.append(best)
        if until_passing and passes(best[0], limited if limited.families else space):
            break
    progress(1)
    return found


class _Finder:
    def __init__(self, space: PlanSpace, try_all_up_to: float) -> None:
        self._most_work = try_all_up_to / max(1, len(space.line.phases) / 6) ** 2
        self._model: AdditiveModel | None = None

    def next_after(self, fewer: list[_Found], space: PlanSpace, progress: Progress) -> _Found | None:
        """With one more tower than the last of `fewer`."""
        towers = len(fewer)
        work = space.count(towers) + _PLANS_A_PLACING * math.comb(len(space.sites), towers)
        if towers == 0 or work <= self._most_work:
            best = best_of_all(space, towers, progress)
            return best and (best, True)
        self._model = self._model or additive_model(space, lambda share: progress(0.2 * share))
        return Search(space, self._model, fewer[-1][0]).best(lambda share: progress(0.2 + 0.8 * share)), False
