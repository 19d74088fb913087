"""The search among more plans than can be tried: screen in the additive model, then refine with the exact chain."""

from functools import cache
from itertools import product

import numpy as np

from lineparams.physics.arrays import Complexes, Floats, Indices
from lineparams.studies.progress import Progress
from lineparams.studies.transposition.additive import AdditiveModel
from lineparams.studies.transposition.plan_space import Candidates, PlanSpace, scores
from lineparams.studies.transposition.screen import screen

_SCREENED = 8000
_REFINED = (2500, 700, 200)  # how many plans are solved exactly, round by round
_PARENTS = 12
_GENERATIONS = 6


class Search:
    """For one number of towers. It remembers every plan that it has solved exactly, the best first."""

    def __init__(self, space: PlanSpace, model: AdditiveModel, towers: int) -> None:
        self._space, self._model, self._towers = space, model, towers
        self._plans = Candidates.empty(towers)
        self._ratios: Complexes = np.empty((0, len(model.base)), complex)

    def best(self, with_one_fewer: Candidates, progress: Progress) -> Candidates:
        self._solve(_with_idle_tower(with_one_fewer, len(self._space.sites)))
        screened = screen(self._space, self._model, self._towers, _SCREENED)
        progress(0.3)
        self._refine(screened, np.zeros((len(screened.orders), 1), complex), _REFINED)
        for generation in range(_GENERATIONS):
            progress(0.6 + 0.3 * generation / _GENERATIONS)
            before = scores(self._ratios[0])
            self._refine(*self._offspring(), (400, 100))
            if scores(self._ratios[0]) > 0.999 * before:
                break
        self._polish()
        progress(1)
        return self._plans.take(slice(1))

    def _solve(self, plans: Candidates) -> Complexes:
        ratios = self._space.ratios(plans)
        known, all_ratios = Candidates.joined(self._plans, plans), np.concatenate([self._ratios, ratios])
        rows = _best_distinct(np.hstack(known), scores(all_ratios), 1000)
        self._plans, self._ratios = known.take(rows), all_ratios[rows]
        return ratios

    def _modelled(self, plans: Candidates) -> Complexes:
        return self._model.ratios(plans.orders, self._space.sites[plans.sites])[0]

    def _refine(self, plans: Candidates, errors: Complexes, rounds: tuple[int, ...], steps: int = 6) -> None:
        """`errors` is what the model lacks for each plan. It changes little as towers move, so it is carried along."""
        for keep in rounds:
            plans = Candidates.joined(plans, self._moved(plans, errors, steps))
            expected = scores(self._modelled(plans) + np.concatenate([errors, errors]))
            plans = plans.take(_best_distinct(np.hstack(plans), expected, keep))
            errors = self._solve(plans) - self._modelled(plans)

    def _moved(self, plans: Candidates, errors: Complexes, steps: int) -> Candidates:
        """Towers moved to lessen the largest ratio: Gauss-Newton steps, reweighted as in Lawson's minimax method."""
        sites, reach = self._space.sites, self._space.length / 8
        positions = best = sites[plans.sites]
        weights, least = np.ones((1, len(self._model.base))), np.full(len(positions), np.inf)
        for step in range(steps):
            ratios, slopes = self._model.ratios(plans.orders, positions)
            sizes = np.abs(ratios := ratios + errors)
            better = sizes.max(axis=1) < least
            best, least = np.where(better[:, None], positions, best), np.minimum(least, sizes.max(axis=1))
            if step:
                weights = weights * (sizes + 1e-12)
                weights = weights / weights.max(axis=1, keepdims=True) + 1e-9
            weighted = slopes.conj() * weights[:, None]
            normal = (weighted @ slopes.swapaxes(1, 2)).real
            normal += np.eye(self._towers) * (1e-6 * np.trace(normal, axis1=1, axis2=2)[:, None, None] + 1e-40)
            move = np.linalg.solve(normal, -(weighted @ ratios[..., None]).real)[..., 0]
            move *= reach / np.maximum(np.abs(move).max(axis=1, keepdims=True), reach)
            positions = np.maximum.accumulate(np.clip(positions + move, sites[0], sites[-1]), axis=1)
        return Candidates(plans.orders, _rising(self._space.nearest_sites(best), len(sites)))

    def _leaders(self, count: int) -> tuple[Candidates, Complexes]:
        """The best plans with distinct orders, and the model's error for each."""
        rows = _best_distinct(self._plans.orders, scores(self._ratios), count)
        return self._plans.take(rows), self._ratios[rows] - self._modelled(self._plans.take(rows))

    def _offspring(self) -> tuple[Candidates, Complexes]:
        """The leaders with one circuit relabelled on one stretch or on two, or with two stretches exchanged."""
        space, (parents, errors) = self._space, self._leaders(_PARENTS)
        children = [parents]
        for one, other in zip(*np.triu_indices(self._towers + 1), strict=True):
            for circuit, first, second in product(range(len(space.circuits)), range(6), range(6)):
                if (other == one + 1) or (other == one and first == second):
                    digits = space.digits[parents.orders]
                    digits[:, one, circuit], digits[:, other, circuit] = first, second
                    children.append(Candidates(space.order_of(digits), parents.sites))
            orders = parents.orders.copy()
            orders[:, [one, other]] = orders[:, [other, one]]
            children.append(Candidates(orders, parents.sites))
        plans = Candidates.joined(*children)
        allowed = space.allowed(plans.orders)
        return plans.take(allowed), np.tile(errors, (len(children), 1))[allowed]

    def _polish(self) -> None:
        """Settle the leaders' positions fully, then step through neighbouring sites with the exact chain."""
        self._refine(*self._leaders(3 * _PARENTS), (3 * _PARENTS,) * 3, steps=40)
        count, stencil = len(self._space.sites), _stencil(self._towers)
        stride = max(1, count // 400)
        for _ in range(40):
            before, (leaders, _errors) = scores(self._ratios[0]), self._leaders(3 * _PARENTS if count < 1000 else 3)
            sites = _rising((leaders.sites[:, None] + stride * stencil).reshape(-1, self._towers), count)
            self._solve(Candidates(np.repeat(leaders.orders, len(stencil), axis=0), sites))
            if scores(self._ratios[0]) > before * (1 - 1e-5):
                if stride == 1:
                    return
                stride = max(1, stride // 4)


def _best_distinct(keys: Indices, score: Floats, count: int) -> Indices:
    """The rows with the least scores, but of those with equal keys only one."""
    by_key = np.lexsort((score, *keys.T[::-1]))
    firsts = by_key[np.diff(keys[by_key], axis=0, prepend=-1).any(axis=1)]
    return np.asarray(firsts[np.argsort(score[firsts], kind="stable")[:count]])


def _rising(sites: Indices, count: int) -> Indices:
    """The nearest placing with each tower on a site of its own."""
    rank = np.arange(sites.shape[1])
    return np.asarray(np.clip(np.maximum.accumulate(sites - rank, axis=1), 0, count - len(rank)) + rank)


@cache
def _stencil(towers: int) -> Indices:
    steps = np.array(list(product((-1, 0, 1), repeat=towers)))
    return np.asarray(steps[np.isin(np.abs(steps).sum(axis=1), (1, 2, 3) if towers < 5 else (1, 2))])


def _with_idle_tower(plan: Candidates, count: int) -> Candidates:
    """The plan with one more tower that changes nothing, so that more towers never come out worse."""
    free = np.setdiff1d(np.linspace(0, count - 1, 12).astype(int), plan.sites[0])
    stretches = np.searchsorted(plan.sites[0], free)
    orders = [np.insert(plan.orders[0], stretch, plan.orders[0, stretch]) for stretch in stretches]
    sites = [np.insert(plan.sites[0], stretch, site) for stretch, site in zip(stretches, free, strict=True)]
    return Candidates(np.array(orders), np.array(sites))
