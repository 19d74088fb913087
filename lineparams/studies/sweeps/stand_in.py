"""A polynomial in a few inputs that stands in for many costly solutions, and is checked against some of them."""

from collections.abc import Callable
from itertools import product
from typing import NamedTuple

import numpy as np

from lineparams.physics.arrays import Complexes, Floats, Indices

# The promise is 0.1 %. The margin is for the samples that are not checked.
TOLERANCE = 3e-4
_DEGREES = range(2, 6)
_MORE_CHECKS_THAN_INPUTS = 2
_CANDIDATES = 5000  # samples among which those to solve are chosen


class StandIn(NamedTuple):
    powers: Indices  # (terms, inputs)
    weights: Complexes  # (terms, values)
    error: float = 0.0  # the largest of its checks

    def at(self, shares: Floats) -> Complexes:
        return np.asarray(_terms(shares[None], self.powers)[0] @ self.weights)


def checked_stand_in(
    shares: Floats, solve: Callable[[int], Complexes], error: Callable[[int, Complexes], float]
) -> StandIn | None:
    """That of the lowest degree which holds at samples that it has not seen. None if none does, or would save time.

    `shares` is (samples, inputs), each from 0 to 1. `solve` gives a sample's full solution, and remembers it. `error`
    gives the relative error of an estimate of it.
    """
    samples, inputs = shares.shape
    for degree in _DEGREES:
        powers = _powers(inputs, degree + 1)
        count = int((powers.sum(axis=1) <= degree).sum())
        powers = powers[: count + inputs + _MORE_CHECKS_THAN_INPUTS]
        if 2 * len(powers) > samples:
            break
        terms = _terms(shares[:_CANDIDATES], powers)
        chosen = _leja_order(terms)
        weights = np.linalg.solve(terms[chosen[:count], :count], [solve(sample) for sample in chosen[:count]])
        stand_in = StandIn(powers[:count], weights.astype(complex))
        worst = max(error(sample, stand_in.at(shares[sample])) for sample in chosen[count:])
        if worst <= TOLERANCE:
            return stand_in._replace(error=worst)
    return None


def _powers(inputs: int, degree: int) -> Indices:
    """By degree, and within one the powers of a single input first, since those miss most."""
    terms = [term for term in product(range(degree + 1), repeat=inputs) if sum(term) <= degree]
    return np.array(sorted(terms, key=lambda term: (sum(term), -max(term))))


def _terms(shares: Floats, powers: Indices) -> Floats:
    """Products of Legendre polynomials, (samples, terms)."""
    legendre = np.polynomial.legendre.legvander(2 * shares - 1, int(powers.max()))
    return np.asarray(legendre[:, np.arange(shares.shape[1]), powers].prod(axis=-1))


def _leja_order(terms: Floats) -> list[int]:
    """For each term, the sample at which the terms before it miss it most: a discrete Leja sequence.

    So a higher degree keeps the samples of a lower one, and the next samples are those that test it hardest.
    """
    left, chosen = terms.copy(), []
    for column in range(terms.shape[1]):
        chosen.append(row := int(np.abs(left[:, column]).argmax()))
        left -= np.outer(left[:, column] / left[row, column], left[row])
    return chosen
