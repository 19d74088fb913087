"""Trying every plan, which proves the best."""

import math
from itertools import combinations, islice

import numpy as np

from lineparams.physics.arrays import Indices, chunks
from lineparams.studies.result import Progress
from lineparams.studies.transposition.problem import Plans, Problem, scores


def order_sequences(choices: list[Indices], numbers: Indices) -> Indices:
    """Those of all the ways to take one of each of the choices that have these numbers."""
    picks = np.unravel_index(numbers, [len(own) for own in choices])
    return np.stack([own[pick] for own, pick in zip(choices, picks, strict=True)], axis=1)


def best_of_all(problem: Problem, towers: int, progress: Progress) -> Plans:
    best, best_score, done, total = None, math.inf, 0, problem.count(towers)
    for family in problem.families:
        choices = family.choices(towers)
        for chunk in chunks(math.prod(map(len, choices)), problem.chunk_size):
            orders = order_sequences(choices, np.arange(chunk.start, chunk.stop))
            placings = combinations(range(len(problem.sites)), towers)
            while some := list(islice(placings, max(1, problem.chunk_size // len(orders)))):
                sites = np.array(some, dtype=int).reshape(len(some), towers)
                plans = Plans(np.tile(orders, (len(sites), 1)), np.repeat(sites, len(orders), axis=0))
                score = scores(problem.ratios(plans))
                if score.min() < best_score:
                    best, best_score = plans.take(np.array([score.argmin()])), score.min()
                done += len(score)
                progress(done / total)
    assert best is not None
    return best
