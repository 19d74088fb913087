"""The search among more plans than can be tried: screen in the additive model, then refine with the exact chain."""

from functools import cache
from itertools import product

import numpy as np

from lineparams.physics.arrays import Complexes, Floats, Indices, chunks
from lineparams.studies.progress import Progress
from lineparams.studies.transposition.additive import AdditiveModel
from lineparams.studies.transposition.plan_space import Candidates, PlanSpace
from lineparams.studies.transposition.ranking import NEGATIVES
from lineparams.studies.transposition.screen import screen
from lineparams.studies.transposition.sites import TowerSites

_SCREENED = 8000
_REFINED = (2500, 700, 200)  # how many plans are solved exactly, round by round
_PARENTS = 12
_GENERATIONS = 6
_VALUES_A_CHUNK = 32_000
_UNEVEN = 1.5  # values whose room differs by this factor are screened again, with weights


class Search:
    """For one number of towers. It remembers every plan that it has solved exactly, the best first."""

    def __init__(self, space: PlanSpace, model: AdditiveModel, with_one_fewer: Candidates) -> None:
        self._space, self._model, self._towers = space, model, with_one_fewer.orders.shape[1]
        self._plans = _with_idle_tower(with_one_fewer, space.sites)
        self._ratios = space.ratios(self._plans)
        # The aim of the round at hand: see `Ranking.room`; and how much each value counts at first.
        self._for_a_pass, self._weights = False, np.ones(len(model.base))

    def best(self, progress: Progress) -> Candidates:
        """The first round weighs all values alike, which suits most lines. Others follow if the best plan says so."""
        ranking = self._space.ranking
        self._round(lambda share: progress(0.6 * share))
        if self._best_score >= 1 and not ranking.limits_negative:
            self._for_a_pass, self._weights[NEGATIVES] = True, 0
            self._round(lambda share: progress(0.6 + 0.2 * share))
        has_only_just_passed = self._for_a_pass and self._best_score < 1  # so I2/I1 has not yet had its turn
        self._for_a_pass = self._best_score >= 1
        room = ranking.room(np.abs(self._ratios[0]), self._for_a_pass)
        if has_only_just_passed or room[np.isfinite(room)].max() > _UNEVEN * room.min():
            self._weights = room.min() / room
            self._round(lambda share: progress(0.8 + 0.2 * share))
        progress(1)
        return self._plans.take(slice(1))

    @property
    def _best_score(self) -> float:
        return float(self._space.scores(self._ratios[:1], self._plans.take(slice(1)))[0])

    def _round(self, progress: Progress) -> None:
        screened = screen(self._space, self._model.condensed(self._weights), self._towers, _SCREENED)
        progress(0.3)
        errors = self._ratios[:1].astype(np.complex64)  # the background differs little from plan to plan
        errors[:, 0] = 0
        if count := len(screened.orders):
            self._refine(screened, np.broadcast_to(errors, (count, *errors.shape[1:])), _REFINED)
        for generation in range(_GENERATIONS):
            progress(0.6 + 0.3 * generation / _GENERATIONS)
            before = self._best_score
            self._refine(*self._offspring(), (400, 100))
            if self._best_score > 0.999 * before:
                break
        self._polish()

    def _solve(self, plans: Candidates) -> Complexes:
        ratios = self._space.ratios(plans)
        known, all_ratios = Candidates.joined(self._plans, plans), np.concatenate([self._ratios, ratios])
        rows = _best_distinct(np.hstack(known), self._space.scores(all_ratios, known), 1000)
        self._plans, self._ratios = known.take(rows), all_ratios[rows]
        return ratios

    def _errors(self, plans: Candidates, ratios: Complexes) -> Complexes:
        """What the model lacks for each plan. It changes little as towers move, so it is carried along."""
        errors = ratios.astype(np.complex64)
        errors[:, 0] -= self._model.ratios(plans.orders, self._space.sites.distances[plans.sites])[0]
        return errors

    def _expected(self, orders: Indices, positions: Floats, errors: Complexes) -> tuple[Complexes, Complexes]:
        """The ratios, and the slopes of their first part."""
        modelled, slopes = self._model.ratios(orders, positions)
        ratios = errors.copy()
        ratios[:, 0] += modelled
        return ratios, slopes

    def _refine(self, plans: Candidates, errors: Complexes, rounds: tuple[int, ...], steps: int = 6) -> None:
        distances, size = self._space.sites.distances, max(16, _VALUES_A_CHUNK // errors.shape[-1])
        for keep in rounds:
            tried, expected = [], []
            for rows in chunks(len(errors), size):
                for candidates in (plans.take(rows), self._moved(plans.take(rows), errors[rows], steps)):
                    tried.append(candidates)
                    expected.append(
                        self._space.scores(
                            self._expected(candidates.orders, distances[candidates.sites], errors[rows])[0], candidates
                        )
                    )
            plans = Candidates.joined(*tried)
            plans = plans.take(_best_distinct(np.hstack(plans), np.concatenate(expected), keep))
            errors = self._errors(plans, self._solve(plans))

    def _moved(self, plans: Candidates, errors: Complexes, steps: int) -> Candidates:
        """Towers moved to lessen the largest ratio: Gauss-Newton steps, reweighted as in Lawson's minimax method."""
        sites, ranking, reach = self._space.sites, self._space.ranking, self._space.length / 8
        positions = best = sites.distances[plans.sites]
        weights: Floats = self._weights[None].astype(np.float32) ** 2
        least, (first, last) = np.full(len(positions), np.inf), self._leeway(plans)
        for step in range(steps):
            ratios, slopes = self._expected(plans.orders, positions, errors)
            parts = np.abs(ratios)
            scores = ranking.scores(parts.sum(axis=1))
            best, least = np.where((scores < least)[:, None], positions, best), np.minimum(least, scores)
            if step:
                weights = weights * (parts[:, 0] + 1e-12) / ranking.room(parts, self._for_a_pass)
                weights = weights / weights.max(axis=1, keepdims=True) + 1e-9
            # Re(conj(a)·b) is the product of their real views.
            real_slopes, real_ratios = slopes.view(np.float32), ratios[:, 0].view(np.float32)
            weighted = real_slopes * np.repeat(weights, 2, axis=1)[:, None]
            normal = (weighted @ real_slopes.swapaxes(1, 2)).astype(float)
            normal += np.eye(self._towers) * (1e-6 * np.trace(normal, axis1=1, axis2=2)[:, None, None] + 1e-40)
            move = np.linalg.solve(normal, -(weighted @ real_ratios[..., None]))[..., 0]
            move *= reach / np.maximum(np.abs(move).max(axis=1, keepdims=True), reach)
            positions = np.maximum.accumulate(np.clip(positions + move, first, last), axis=1)
        return Candidates(plans.orders, sites.apart(sites.nearest(best)))

    def _leeway(self, plans: Candidates) -> tuple[Floats, Floats]:
        """The first and the last site to which each tower can move."""
        distances, zones = self._space.sites.distances, self._space.zones
        if zones is None:
            return distances[:1], distances[-1:]
        low, high = zones.leeway(plans.orders, distances[plans.sites])
        first, last = np.searchsorted(distances, low), np.searchsorted(distances, high) - 1
        return distances[np.minimum(first, plans.sites)], distances[np.maximum(last, plans.sites)]

    def _leaders(self, count: int) -> tuple[Candidates, Complexes]:
        """The best plans with distinct orders, and the model's error for each."""
        rows = _best_distinct(self._plans.orders, self._space.scores(self._ratios, self._plans), count)
        return self._plans.take(rows), self._errors(self._plans.take(rows), self._ratios[rows])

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
        allowed[: len(parents.orders)] = True  # the first may be over a field limit, and so in no family
        return plans.take(allowed), errors[np.flatnonzero(allowed) % len(errors)]

    def _polish(self) -> None:
        """Settle the leaders' positions fully, then step through neighbouring sites with the exact chain."""
        self._refine(*self._leaders(3 * _PARENTS), (3 * _PARENTS,) * 3, steps=40)
        count, stencil = len(self._space.sites), _stencil(self._towers)
        stride = max(1, count // 400)
        for _ in range(40):
            before, (leaders, _errors) = self._best_score, self._leaders(3 * _PARENTS if count < 1000 else 3)
            sites = self._space.sites.apart((leaders.sites[:, None] + stride * stencil).reshape(-1, self._towers))
            self._solve(Candidates(np.repeat(leaders.orders, len(stencil), axis=0), sites))
            if self._best_score > before * (1 - 1e-5):
                if stride == 1:
                    return
                stride = max(1, stride // 4)


def _best_distinct(keys: Indices, score: Floats, count: int) -> Indices:
    """The rows with the least scores, but of those with equal keys only one."""
    by_key = np.lexsort((score, *keys.T[::-1]))
    firsts = by_key[np.diff(keys[by_key], axis=0, prepend=-1).any(axis=1)]
    return np.asarray(firsts[np.argsort(score[firsts], kind="stable")[:count]])


@cache
def _stencil(towers: int) -> Indices:
    steps = np.array(list(product((-1, 0, 1), repeat=towers)))
    return np.asarray(steps[np.isin(np.abs(steps).sum(axis=1), (1, 2, 3) if towers < 5 else (1, 2))])


def _with_idle_tower(plan: Candidates, all_sites: TowerSites) -> Candidates:
    """The plan with one more tower that changes nothing, so that more towers never come out worse."""
    free = np.setdiff1d(np.linspace(0, len(all_sites) - 1, 12).astype(int), plan.sites[0])
    stretches = np.searchsorted(plan.sites[0], free)
    orders = [np.insert(plan.orders[0], stretch, plan.orders[0, stretch]) for stretch in stretches]
    sites = [np.insert(plan.sites[0], stretch, site) for stretch, site in zip(stretches, free, strict=True)]
    return Candidates(np.array(orders), all_sites.apart(np.array(sites)))
