"""The steady rating of one phase of a line."""

from functools import lru_cache

import numpy as np

from lineparams.model.line.layout import NamedConductor
from lineparams.model.thermal.conditions import Conditions
from lineparams.model.thermal.rating import RatingModel
from lineparams.reading.diagnostics import Diagnostics
from lineparams.studies.thermal.batches import steady_temperature
from lineparams.studies.thermal.conductor_rating import rate
from lineparams.studies.thermal.heat_balances import balance_of


def _rating(conditions: Conditions, named: NamedConductor, count: int, frequency: float) -> RatingModel:
    name, conductor = named
    return RatingModel(
        name=name, conditions=conditions, conductor_name=name, conductor=conductor, count=count, frequency=frequency
    )


@lru_cache(maxsize=1024)
def phase_ampacity(
    conditions: Conditions, named: NamedConductor, count: int, frequency: float
) -> tuple[float, Diagnostics]:
    """Of a bundle of `count` wires, with the diagnostics that go with it."""
    result = rate(_rating(conditions, named, count, frequency))
    return result.ampacity_a or 0.0, result.diagnostics


@lru_cache(maxsize=1024)
def phase_temperature(
    conditions: Conditions, named: NamedConductor, count: int, frequency: float, current: float
) -> float:
    """The temperature that its resistance goes with: the mean of core and surface."""
    rating = _rating(conditions, named, count, frequency)
    return steady_temperature(rating, balance_of(rating, {}), np.array([current / count]), "current").item()
