"""Which of two plans is the better.

A plan's *ratios* are (parts, values): 3·I0/I1 and I2/I1 in turn, each over its limit, for every place that is judged.
The first part is the line's own, as phasors. A second is the background's, whose size adds.
"""

from typing import NamedTuple

import numpy as np

from lineparams.physics.arrays import Complexes, Floats

RESIDUALS, NEGATIVES = np.s_[..., ::2], np.s_[..., 1::2]  # among the values


def sizes_of(ratios: Complexes) -> Floats:
    return np.asarray(np.abs(ratios).sum(axis=-2))


class Ranking(NamedTuple):
    limits_negative: bool  # whether I2/I1 decides a pass too

    def scores(self, sizes: Floats) -> Floats:
        """The lower the better. Under 1 for a plan that passes, by both ratios; else by the stated limits alone.

        Rounded, so that mirror-image plans tie and the first, which changes least, wins on every machine.
        """
        both = sizes.max(axis=-1).astype(float)
        stated = both if self.limits_negative else sizes[RESIDUALS].max(axis=-1)
        return np.asarray(np.where(stated <= 1, both / (1 + both), stated).round(11))

    def room(self, parts: Floats, for_a_pass: bool) -> Floats:
        """How large each of the line's own values may be without worsening the plan, whose ratios have these sizes.

        `for_a_pass` looks at the stated limits alone, and so leaves unlimited room to a value that has none.
        """
        background = parts[..., 1:, :].sum(axis=-2)
        sizes = parts[..., 0, :] + background
        allowed = np.repeat(sizes.max(axis=-1, keepdims=True), sizes.shape[-1], axis=-1)
        if not self.limits_negative and for_a_pass:
            allowed[RESIDUALS], allowed[NEGATIVES] = sizes[RESIDUALS].max(axis=-1, keepdims=True), np.inf
        elif not self.limits_negative:
            allowed[RESIDUALS] = np.minimum(allowed[RESIDUALS], 1)
        return np.asarray(np.maximum(allowed - background, 1e-3 * background + 1e-12))
