"""Where the unbalance of a plan that fails comes from."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from lineparams.physics.arrays import Complexes
from lineparams.physics.sequence import NEGATIVE_RATIO, RESIDUAL_RATIO
from lineparams.studies.electrical.case_results import first_largest
from lineparams.studies.electrical.neighbour_sources import source_owners
from lineparams.studies.electrical.termination_cases import TerminationCases
from lineparams.studies.result import Result


@dataclass(frozen=True)
class Cause(Result):
    """`percent` is the ratio that it gives alone. The shares add up to 100, and one that lessens it is negative."""

    source: Literal["line", "neighbour", "background"]
    name: str | None  # of a neighbour
    ratio: Literal["residual", "negative"]
    percent: float
    share_percent: float


def causes_of(cases: TerminationCases, chain: Complexes) -> tuple[Cause, ...]:
    """At the worst place, of 3·I0/I1 if that is over its limit, and else of I2/I1."""
    neighbours, size = cases.line.neighbours, len(chain)
    # The line is linear, so what a neighbour adds is what goes when its sources are taken out.
    chains = np.repeat(chain[None], 1 + len(neighbours), axis=0)
    for column, owner in enumerate(source_owners(neighbours), size):
        chains[1 + owner, :, column] = 0
    ratios = 100 * np.moveaxis(cases.deciding.current_ratios(chains), 2, 1)
    ratios = ratios.reshape(*ratios.shape[:2], -1, 2)  # (chains, sets of sources, places, the two ratios)
    totals = np.abs(ratios[0]).sum(axis=0)
    is_residual = totals[:, RESIDUAL_RATIO].max() > cases.loading.limit_percent
    column = RESIDUAL_RATIO if is_residual else NEGATIVE_RATIO
    place = first_largest(totals[:, column].tolist())
    (whole, *without), total = ratios[:, 0, place, column].tolist(), float(totals[place, column])

    def cause(source: Literal["line", "neighbour", "background"], name: str | None, part: complex) -> Cause:
        along = abs(part) if source == "background" else (part * whole.conjugate()).real / (abs(whole) or 1)
        return Cause(source, name, "residual" if is_residual else "negative", abs(part), 100 * along / total)

    added = [whole - own for own in without]
    return (
        cause("line", None, whole - sum(added)),
        *(cause("neighbour", own.name, part) for own, part in zip(neighbours, added, strict=True)),
        *[cause("background", None, total - abs(whole))] * (ratios.shape[1] > 1),
    )
