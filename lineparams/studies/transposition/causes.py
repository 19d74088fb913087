"""Where the unbalance of a plan that fails comes from."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from lineparams.physics.arrays import Complexes
from lineparams.physics.sequence import NEGATIVE_RATIO, RESIDUAL_RATIO
from lineparams.studies.electrical.case_results import first_largest
from lineparams.studies.electrical.termination_cases import TerminationCases
from lineparams.studies.prepared.neighbour_sources import source_owners
from lineparams.studies.result import Result

_Source = Literal["line", "neighbour", "background"]
_Ratio = Literal["residual", "negative"]


@dataclass(frozen=True)
class Cause(Result):
    """`percent` is the ratio that it gives alone. The shares add up to 100, and one that lessens it is negative."""

    source: _Source
    name: str | None  # of a neighbour
    ratio: _Ratio
    state: str  # or the case
    percent: float
    share_percent: float


def causes_of(cases: TerminationCases, chain: Complexes) -> tuple[Cause, ...]:
    """Of each ratio that is over its limit, at its worst place."""
    neighbours, size = cases.line.neighbours, len(chain)
    # The line is linear, so what a neighbour adds is what goes when its sources are taken out.
    chains = np.repeat(chain[None], 1 + len(neighbours), axis=0)
    for column, owner in enumerate(source_owners(neighbours), size):
        chains[1 + owner, :, column] = 0
    ratios = 100 * np.moveaxis(cases.deciding.current_ratios(chains), 2, 1)
    ratios = ratios.reshape(*ratios.shape[:2], -1, 2)  # (chains, sets of sources, places, the two ratios)
    loading, worst = cases.loading, np.abs(ratios[0]).sum(axis=0).max(axis=0)
    limits: dict[_Ratio, tuple[int, float | None]] = {
        "residual": (RESIDUAL_RATIO, loading.limit_percent),
        "negative": (NEGATIVE_RATIO, loading.negative_sequence_limit_percent),
    }
    over = [(ratio, column) for ratio, (column, limit) in limits.items() if limit and worst[column] > limit]
    return tuple(cause for ratio, column in over for cause in _causes(cases, ratio, ratios[..., column]))


def _causes(cases: TerminationCases, ratio: _Ratio, percents: Complexes) -> Iterator[Cause]:
    """`percents` is (chains, sets of sources, places): with all neighbours, and then without each."""
    totals, names = np.abs(percents[0]).sum(axis=0).tolist(), cases.deciding.names
    place = first_largest(totals)
    (whole, *without), state = percents[:, 0, place].tolist(), names[place * len(names) // len(totals)]

    def cause(source: _Source, name: str | None, part: complex) -> Cause:
        along = abs(part) if source == "background" else (part * whole.conjugate()).real / (abs(whole) or 1)
        return Cause(source, name, ratio, state, abs(part), 100 * along / totals[place])

    added = [whole - rest for rest in without]
    yield cause("line", None, whole - sum(added))
    yield from (
        cause("neighbour", neighbour.name, part) for neighbour, part in zip(cases.line.neighbours, added, strict=True)
    )
    if percents.shape[1] > 1:
        yield cause("background", None, totals[place] - abs(whole))
