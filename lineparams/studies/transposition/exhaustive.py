"""Trying every plan, which proves the best."""

import math
from collections.abc import Iterator
from itertools import combinations, islice, product

import numpy as np

from lineparams.physics.arrays import Complexes, Floats, Indices
from lineparams.studies.progress import Progress
from lineparams.studies.transposition.plan_space import Candidates, PlanSpace, stretch_edges
from lineparams.studies.transposition.ranking import sizes_of


def order_sequences(choices: list[Indices], numbers: Indices) -> Indices:
    """Those of all the ways to take one of each of the choices that have these numbers."""
    picks = np.unravel_index(numbers, [len(orders) for orders in choices])
    return np.stack([orders[pick] for orders, pick in zip(choices, picks, strict=True)], axis=1)


def best_of_all(space: PlanSpace, towers: int, progress: Progress) -> Candidates | None:
    """None if no plan keeps the space's field limits."""
    best, done, total, sieve = None, 0, space.count(towers), _Sieve(space)
    for choices in (part for family in space.families for part in _split(family.choices(towers), space.chunk_size)):
        sequences = math.prod(map(len, choices))
        placings = combinations(range(len(space.sites)), towers)
        while sequences and (some := list(islice(placings, max(1, space.chunk_size // sequences)))):
            sites = np.array(some, dtype=int).reshape(len(some), towers)
            sites = sites[space.sites.are_apart(sites)]
            rows = _within_field_limits(space, choices, sites)
            if len(rows) and (row := sieve.better(_all_chains(space, choices, sites), rows)) is not None:
                placing, sequence = np.divmod(np.array([row]), sequences)
                best = Candidates(order_sequences(choices, sequence), sites[placing])
            done += len(some) * sequences
            progress(done / total)
    return best


def _within_field_limits(space: PlanSpace, choices: list[Indices], sites: Indices) -> Indices:
    """Which rows of `_all_chains` are."""
    sequences = np.arange(math.prod(map(len, choices)))
    if space.zones is None:
        return np.arange(len(sites) * len(sequences))
    edges = stretch_edges(space.sites.distances[sites], 0, space.length)
    return np.flatnonzero(space.zones.keeps(order_sequences(choices, sequences), edges[:, None]))


class _Sieve:
    """Solves one state at a time, since most plans are worse than the best so far in the first that is tried."""

    def __init__(self, space: PlanSpace) -> None:
        cases, self._space, self._best_score = space.cases, space, math.inf
        states = cases.loading.states if cases.loading.states_decide else ()
        self._setups = [cases.setups(states=[state]) for state in states] or [cases.deciding]

    def better(self, chains: Complexes, rows: Indices) -> int | None:
        """The best of these rows, if it is better than all before."""
        chains = chains if len(rows) == len(chains) else chains[rows]
        sizes: Floats = np.empty((len(chains), 0))
        for setups in list(self._setups):
            sizes = np.hstack([sizes, sizes_of(self._space.against_limits(chains, setups))])
            scores = self._space.ranking.scores(sizes)
            is_left = scores < self._best_score
            if 2 * is_left.sum() < len(rows):  # so the state that takes out most comes to be tried first
                self._setups.insert(0, self._setups.pop(self._setups.index(setups)))
            rows, chains, sizes, scores = rows[is_left], chains[is_left], sizes[is_left], scores[is_left]
            if not len(rows):
                return None
        self._best_score = scores.min()
        return int(rows[scores.argmin()])


def _split(choices: list[Indices], most: int) -> Iterator[list[Indices]]:
    """Into parts of at most so many sequences, by fixing the first stretches' orders."""
    fixed = next(k for k in range(len(choices)) if math.prod(map(len, choices[k:])) <= most or k == len(choices) - 1)
    for orders in product(*choices[:fixed]):
        yield [*(np.array([order]) for order in orders), *choices[fixed:]]


def _all_chains(space: PlanSpace, choices: list[Indices], sites: Indices) -> Complexes:
    """Of every sequence at every placing. Sequences that start alike share the product of that start."""
    parts, which = space.stretches(space.sites.distances[sites])
    count, (size, width) = len(sites), parts.shape[-2:]
    total = space.relabelled(parts, which[:, :1], choices[0])
    for stretch, orders in enumerate(choices[1:], 1):
        side_by_side = space.relabelled(parts, which[:, stretch, None], orders).swapaxes(1, 2).reshape(count, size, -1)
        starts = total.reshape(count, -1, width)
        products = (starts[..., :size] @ side_by_side).reshape(count, -1, len(orders), width)
        products[..., size:] += starts[:, :, None, size:]
        total = products.reshape(count, -1, size, len(orders), width).swapaxes(2, 3)
    return total.reshape(-1, size, width)
