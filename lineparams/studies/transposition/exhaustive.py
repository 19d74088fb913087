"""Trying every plan, which proves the best."""

import math
from collections.abc import Iterator
from itertools import combinations, islice, product

import numpy as np

from lineparams.physics.arrays import Complexes, Indices
from lineparams.studies.progress import Progress
from lineparams.studies.transposition.plan_space import Candidates, PlanSpace, scores


def order_sequences(choices: list[Indices], numbers: Indices) -> Indices:
    """Those of all the ways to take one of each of the choices that have these numbers."""
    picks = np.unravel_index(numbers, [len(own) for own in choices])
    return np.stack([own[pick] for own, pick in zip(choices, picks, strict=True)], axis=1)


def best_of_all(space: PlanSpace, towers: int, progress: Progress) -> Candidates:
    best, best_score, done, total = None, math.inf, 0, space.count(towers)
    for choices in (part for family in space.families for part in _split(family.choices(towers), space.chunk_size)):
        sequences = math.prod(map(len, choices))
        placings = combinations(range(len(space.sites)), towers)
        while some := list(islice(placings, max(1, space.chunk_size // sequences))):
            sites = np.array(some, dtype=int).reshape(len(some), towers)
            score = scores(space.cases.against_limits(_all_chains(space, choices, sites)))
            if score.min() < best_score:
                placing, sequence = np.divmod(np.array([score.argmin()]), sequences)
                best, best_score = Candidates(order_sequences(choices, sequence), sites[placing]), score.min()
            done += score.size
            progress(done / total)
    assert best is not None
    return best


def _split(choices: list[Indices], most: int) -> Iterator[list[Indices]]:
    """Into parts of at most so many sequences, by fixing the first stretches' orders."""
    fixed = next(k for k in range(len(choices)) if math.prod(map(len, choices[k:])) <= most or k == len(choices) - 1)
    for orders in product(*choices[:fixed]):
        yield [*(np.array([order]) for order in orders), *choices[fixed:]]


def _all_chains(space: PlanSpace, choices: list[Indices], sites: Indices) -> Complexes:
    """Of every sequence at every placing. Sequences that start alike share the product of that start."""
    parts, which = space.stretches(space.sites[sites])
    count, size = len(sites), parts.shape[-1]
    total = space.relabelled(parts, which[:, :1], choices[0])
    for stretch, orders in enumerate(choices[1:], 1):
        side_by_side = space.relabelled(parts, which[:, stretch, None], orders).swapaxes(1, 2).reshape(count, size, -1)
        total = (
            (total.reshape(count, -1, size) @ side_by_side).reshape(count, -1, size, len(orders), size).swapaxes(2, 3)
        )
    return total.reshape(-1, size, size)
