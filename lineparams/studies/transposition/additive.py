"""A cheap model of the unbalance, in which the couplings add up along the line.

Start from the line made perfectly symmetric. Each short interval, put back as it is built and in some order, adds its
share to the ratios; to first order the shares are independent.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from lineparams.model.line.route import CrossSection
from lineparams.physics.arrays import Complexes, Floats, Indices, chunks
from lineparams.physics.twoport import as_chain, in_series, section_chain
from lineparams.studies.progress import Progress
from lineparams.studies.transposition.plan_space import PlanSpace

_Values = NDArray[Any]
_NEGLECTED = 1e-6  # the share of the squares that the screen may leave out


class AdditiveModel(NamedTuple):
    """Of the line's own part of the ratios. Within an interval, the sum up to a distance x is intercept + slope·x.

    Single precision is far finer than the model is right, and twice as fast.
    """

    knots: Floats
    base: _Values  # of the symmetric line
    intercepts: _Values  # a row for each order and interval
    slopes: _Values

    def condensed(self, weights: Floats) -> "AdditiveModel":
        """With a few real values, whose squares add up as the weighted ones do, but for a constant.

        A line's states share most of their couplings, so their principal components are far fewer.
        """
        base, intercepts, slopes = ((values * weights.astype(np.float32)).view(np.float32) for values in self[1:])
        variances, directions = np.linalg.eigh((slopes.T @ slopes).astype(float))
        kept = directions[:, np.cumsum(variances) >= _NEGLECTED * variances.sum()].astype(np.float32)
        return AdditiveModel(self.knots, base @ kept, intercepts @ kept, slopes @ kept)

    def up_to(self, orders: Indices, distances: Floats) -> tuple[_Values, _Values]:
        """What the line adds from its start to each distance in each order, and the slope of that."""
        rows = orders * (len(self.knots) - 1) + np.searchsorted(self.knots[1:-1], distances)
        sums, slopes = self.intercepts.take(rows, axis=0), self.slopes.take(rows, axis=0)
        sums.view(np.float32)[...] += slopes.view(np.float32) * distances[..., None].astype(np.float32)
        return sums, slopes

    def added(self, orders: Indices, edges: Floats) -> _Values:
        """By successive stretches between these distances."""
        return np.asarray((self.up_to(orders.T, edges.T[1:])[0] - self.up_to(orders.T, edges.T[:-1])[0]).sum(axis=0))

    def ratios(self, orders: Indices, positions: Floats) -> tuple[_Values, _Values]:
        """Of whole lines, (plans, values), and their slopes with each tower's position, (plans, towers, values)."""
        (sums, slopes), (right, right_slopes) = (
            self.up_to(side.T, positions.T) for side in (orders[:, :-1], orders[:, 1:])
        )
        sums -= right
        slopes -= right_slopes
        return self.base + self.up_to(orders[:, -1], self.knots[-1:])[0] + sums.sum(axis=0), slopes.swapaxes(0, 1)


def additive_model(space: PlanSpace, progress: Progress) -> AdditiveModel:
    knots = _knots(space)
    symmetric = _symmetric_intervals(space, knots)
    nothing = as_chain(np.zeros_like(symmetric[0]))
    before, after = [nothing], [nothing]
    for from_start, from_end in zip(symmetric, symmetric[::-1], strict=True):
        before.append(in_series(before[-1], from_start))
        after.append(in_series(from_end, after[-1]))
    base = space.against_limits(before[-1])[0]
    built, orders = space.cascade.between(knots[:-1], knots[1:]), np.arange(len(space.digits))
    shares = np.empty((len(orders), len(built), len(base)), np.complex64)
    for k in range(len(built)):
        for rows in chunks(len(orders), space.plans_at_once):
            chains = in_series(in_series(before[k], space.relabelled(built, np.array(k), orders[rows])), after[-k - 2])
            shares[rows, k] = space.against_limits(chains)[:, 0] - base
        progress((k + 1) / len(built))
    slopes = shares / np.diff(knots)[:, None].astype(np.float32)
    intercepts = np.cumsum(shares, axis=1, out=shares)
    intercepts -= slopes * knots[1:, None].astype(np.float32)
    return AdditiveModel(
        knots, base.astype(np.complex64), intercepts.reshape(-1, len(base)), slopes.reshape(-1, len(base))
    )


def _knots(space: PlanSpace) -> Floats:
    """Evenly spaced, and wherever the towers or neighbours change; if too often, where the phasing or neighbours do."""
    count = int(np.clip(20_000 // len(space.digits), 16, 64))
    towers = [
        (part.layout if isinstance(part, CrossSection) else None, [neighbour.entry for neighbour in beside])
        for _, _, part, beside in space.line.pieces
    ]
    knots = np.linspace(0, space.length, count + 1)
    for marks in (towers, [(layout and layout.phasing, entries) for layout, entries in towers]):
        if len(changes := [k for k in range(1, len(marks)) if marks[k] != marks[k - 1]]) <= count:
            knots = np.union1d(knots, space.cascade.boundaries[changes])
            break
    return np.asarray(knots[np.diff(knots, prepend=-np.inf) > 1e-7 * space.length])


def _symmetric_intervals(space: PlanSpace, knots: Floats) -> Complexes:
    """With the mean of each matrix over all the orders."""
    matrices, rows = space.line.matrices, space.rows
    section = np.searchsorted(space.cascade.boundaries[1:-1], knots)
    beyond = (space.cascade.boundaries[section + 1] - knots)[:, None, None]

    def totals(distinct: Complexes) -> Complexes:
        per_metre = distinct[matrices.kinds]
        running = np.cumsum(per_metre * matrices.lengths[:, None, None], axis=0)
        return np.asarray(np.diff(running[section] - per_metre[section] * beyond, axis=0))

    z, y = (totals(matrix)[:, rows[:, :, None], rows[:, None, :]].mean(axis=1) for matrix in (matrices.z, matrices.y))
    if matrices.sources is None:
        return section_chain(z, y)
    sources = totals(matrices.sources)[:, np.hstack([rows, rows + rows.shape[1]])].mean(axis=1)
    return section_chain(z, y, "exact", sources)
