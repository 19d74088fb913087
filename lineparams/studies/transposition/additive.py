"""A cheap model of the unbalance, in which the couplings add up along the line.

Start from the line made perfectly symmetric. Each short interval, put back as it is built and in some order, adds its
share to the ratios; to first order the shares are independent.
"""

import numpy as np

from lineparams.model.line.route import CrossSection
from lineparams.physics.arrays import Complexes, Floats, Indices
from lineparams.physics.twoport import section_chain
from lineparams.studies.transposition.plan_space import PlanSpace


class AdditiveModel:
    def __init__(self, space: PlanSpace) -> None:
        self._knots = knots = _knots(space)
        symmetric = _symmetric_intervals(space, knots)
        before, after = [np.eye(symmetric.shape[-1], dtype=complex)], [np.eye(symmetric.shape[-1], dtype=complex)]
        for from_start, from_end in zip(symmetric, symmetric[::-1], strict=True):
            before.append(before[-1] @ from_start)
            after.append(from_end @ after[-1])
        self.base = space.cases.against_limits(before[-1])
        built, orders = space.cascade.between(knots[:-1], knots[1:]), np.arange(len(space.digits))
        shares = np.stack(
            [
                space.cases.against_limits(before[k] @ space.relabelled(built, np.array(k), orders) @ after[-k - 2])
                for k in range(len(built))
            ],
            axis=1,
        )
        shares -= self.base
        # For each order and interval, the sum up to any distance x within it is intercept + slope·x.
        slopes = shares / np.diff(knots)[:, None]
        self._intercepts = (np.cumsum(shares, axis=1) - slopes * knots[1:, None]).reshape(-1, len(self.base))
        self._slopes = slopes.reshape(-1, len(self.base))
        self.length = space.length

    def up_to(self, orders: Indices, distances: Floats) -> tuple[Complexes, Complexes]:
        """What the line adds from its start to each distance in each order, and the slope of that."""
        rows = orders * (len(self._knots) - 1) + np.searchsorted(self._knots[1:-1], distances)
        slopes = self._slopes[rows]
        return self._intercepts[rows] + slopes * distances[..., None], slopes

    def added(self, orders: Indices, edges: Floats) -> Complexes:
        """By successive stretches between these distances."""
        return np.asarray((self.up_to(orders, edges[:, 1:])[0] - self.up_to(orders, edges[:, :-1])[0]).sum(axis=1))

    def ratios(self, orders: Indices, positions: Floats) -> tuple[Complexes, Complexes]:
        """Of whole lines, (plans, values), and their slopes with each tower's position, (plans, towers, values)."""
        (left, left_slope), (right, right_slope) = (self.up_to(o, positions) for o in (orders[:, :-1], orders[:, 1:]))
        whole = self.up_to(orders[:, -1], np.array([self.length]))[0]
        return self.base + whole + (left - right).sum(axis=1), left_slope - right_slope


def _knots(space: PlanSpace) -> Floats:
    """Evenly spaced, and wherever the towers change; or if that is too often, wherever the phasing does."""
    count = int(np.clip(20_000 // len(space.digits), 16, 64))
    layouts = [part.layout if isinstance(part, CrossSection) else None for _, _, part in space.line.pieces]
    knots = np.linspace(0, space.length, count + 1)
    for marks in (layouts, [layout and layout.phasing for layout in layouts]):
        if len(changes := [k for k in range(1, len(marks)) if marks[k] != marks[k - 1]]) <= count:
            knots = np.union1d(knots, space.cascade.boundaries[changes])
            break
    return np.asarray(knots[np.diff(knots, prepend=-np.inf) > 1e-7 * space.length])


def _symmetric_intervals(space: PlanSpace, knots: Floats) -> Complexes:
    matrices, totals = space.matrices, []
    section = np.searchsorted(space.cascade.boundaries[1:-1], knots)
    beyond = (space.cascade.boundaries[section + 1] - knots)[:, None, None]
    for distinct in (matrices.z, matrices.y):
        per_metre = distinct[matrices.kinds]
        running = np.cumsum(per_metre * matrices.lengths[:, None, None], axis=0)
        intervals = np.diff(running[section] - per_metre[section] * beyond, axis=0)
        totals.append(_ideally_transposed(intervals, space.rows))
    return section_chain(totals[0], totals[1])


def _ideally_transposed(matrices: Complexes, orders: Indices) -> Complexes:
    """The mean of P·M·Pᵀ over all the permutations P, each of which is a row of `orders`."""
    return np.asarray(matrices[:, orders[:, :, None], orders[:, None, :]].mean(axis=1))
