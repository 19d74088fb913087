"""The steady rating of one circuit of a line."""

from functools import lru_cache

import numpy as np

from lineparams.model.layout import Circuit
from lineparams.thermal.model.conditions import Conditions
from lineparams.thermal.model.rating import RatingModel
from lineparams.thermal.studies.batches import settled_temperature
from lineparams.thermal.studies.cases import balance_of
from lineparams.thermal.studies.rating import rate


def _rating(conditions: Conditions, circuit: Circuit, frequency: float) -> RatingModel:
    name, conductor, bundle, _ = circuit
    return RatingModel(
        name=name,
        conditions=conditions,
        conductor_name=name,
        conductor=conductor,
        count=bundle.size,
        frequency=frequency,
    )


@lru_cache(maxsize=1024)
def circuit_ampacity(conditions: Conditions, circuit: Circuit, frequency: float) -> tuple[float, tuple[str, ...]]:
    """With the warnings that go with it."""
    result = rate(_rating(conditions, circuit, frequency))
    return result.ampacity_a or 0.0, tuple(result.warnings)


@lru_cache(maxsize=1024)
def circuit_temperature(conditions: Conditions, circuit: Circuit, frequency: float, current: float) -> float:
    """The temperature that its resistance goes with: the mean of core and surface."""
    rating = _rating(conditions, circuit, frequency)
    return settled_temperature(rating, balance_of(rating, {}), np.array([current / rating.count]), "current").item()
