"""Roots of many rising functions at once. scipy's elementwise solver costs more per step than the heat balance."""

from collections.abc import Callable

import numpy as np

from lineparams.physics.arrays import Floats, Indices

Cases = slice | Indices
ALL = slice(None)

_SECANT_STEPS = 8


def find_roots(
    function: Callable[[Floats, Cases], Floats],
    low: Floats,
    high: Floats,
    guess: Floats,
    slope: Floats,
    tolerance: float,
) -> Floats:
    """The secant method inside a shrinking bracket. `function(x, cases)` is asked only for cases still open.

    `slope` is a rough one for the first step. Where the bracket holds no root, the result is its nearer end.
    """
    cases: Cases = ALL
    x = np.clip(guess, low, high)
    roots, value = np.empty_like(x), function(x, cases)
    for step in range(200):
        low, high = np.where(value <= 0, x, low), np.where(value > 0, x, high)
        with np.errstate(divide="ignore", invalid="ignore"):
            target = x - value / slope
        # The correlations have small jumps, at which the secant can stall: then every other step halves the bracket.
        inside = (target >= low) & (target <= high) & (step < _SECANT_STEPS or step % 2 == 1)
        if not inside.all():
            target = np.where(inside, target, 0.5 * (low + high))
        roots[cases] = target
        unsettled = np.abs(target - x) > (tolerance if step > 0 else 0)
        if not unsettled.all():
            keep = np.flatnonzero(unsettled)
            if keep.size == 0:
                return roots
            cases = keep if isinstance(cases, slice) else cases[keep]
            x, value, target, low, high = x[keep], value[keep], target[keep], low[keep], high[keep]
        following = function(target, cases)
        x, value, slope = target, following, (following - value) / (target - x)
    raise ArithmeticError("the root search did not converge")
