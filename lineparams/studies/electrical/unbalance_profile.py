"""The unbalance along the line."""

from typing import NamedTuple

import numpy as np

from lineparams.model.line.line_model import LineModel, Termination
from lineparams.physics.arrays import Floats
from lineparams.studies.electrical.termination_cases import CASES, TerminationCases, usable_chain
from lineparams.studies.prepared.prepared_line import prepare


class Profile(NamedTuple):
    """The worst circuit's 3·I0/I1 at each distance."""

    distances_km: Floats
    residual_percent: dict[Termination, Floats]
    in_service_percent: Floats  # also the worst of the states: those listed, or else the standard ones
    limit_percent: float
    deciding: Termination | None  # None if the states decide


def unbalance_profile(line: LineModel, points: int = 301) -> Profile:
    """Always by the exact chain."""
    line = prepare(line)
    cases, matrices = TerminationCases(line), line.matrices
    chain, cascade, loading = usable_chain(line, line.chain()), matrices.cascade("exact"), cases.loading
    distances = np.linspace(0, cascade.boundaries[-1], points)
    if len(cascade.boundaries) < points:
        distances = np.union1d(distances, cascade.boundaries)
    onward = cascade.between(distances, np.full_like(distances, cascade.boundaries[-1]))
    percents = cases.setups(CASES, loading.states).residual_percents(chain, onward)
    return Profile(
        distances_km=distances / 1e3,
        residual_percent=dict(zip(CASES, percents, strict=False)),
        in_service_percent=percents[len(CASES) :].max(axis=0),
        limit_percent=loading.limit_percent,
        deciding=None if loading.states_decide else loading.termination,
    )
