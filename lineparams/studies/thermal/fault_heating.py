"""Heating by a fault current."""

import numpy as np
from numpy.typing import ArrayLike

from lineparams.model.conductor import Conductor
from lineparams.model.input_record import require_model
from lineparams.model.thermal.rating import RatingModel
from lineparams.physics.arrays import Floats
from lineparams.physics.thermal.transient import adiabatic_temperature
from lineparams.studies.thermal.batches import in_chunks, unmelted
from lineparams.studies.thermal.heat_balances import (
    Given,
    heat_capacity_of,
    require_heat_capacity,
    require_resistance,
    resistance_without_core,
)

# In less time than this the heat does not reach a steel core.
CORE_WARMS_FROM = 60.0


def heated_by_fault(
    conductor: Conductor, frequency: float | None, start: Floats, action: Floats, duration: Floats
) -> Floats:
    """One wire's temperature after `action`, the integral of I²; at most HOTTEST."""
    resistance = resistance_without_core(conductor, frequency)  # a fault saturates the steel
    brief, long = (
        adiabatic_temperature(resistance, heat_capacity_of(conductor, core), start, action) for core in (False, True)
    )
    return np.where(duration < CORE_WARMS_FROM, brief, long)


def fault_temperature(
    rating: RatingModel,
    *,
    current: ArrayLike | None = None,
    duration: ArrayLike | None = None,
    initial_temperature: ArrayLike | None = None,
) -> Floats:
    """Compute the temperature after an adiabatic fault.

    What is not given comes from the file's fault block. The arrays broadcast.

    Parameters
    ----------
    rating : Rating
        From `thermal.load` or `Rating.from_dict`.
    current : array_like, optional
        The thermally equivalent r.m.s. current of the bundle, in A.
    duration : array_like, optional
        In s.
    initial_temperature : array_like, optional
        In °C.

    Returns
    -------
    ndarray or float
        In °C.

    Raises
    ------
    InputError
        If a value is missing or out of range, or the conductor has no heat capacity or would melt.
    """
    require_model(rating, RatingModel)
    require_heat_capacity(rating)

    def solve(given: Given) -> Floats:
        start, action = given["initial_temperature"], (given["current"] / rating.count) ** 2 * given["duration"]
        require_resistance(rating, float(start.min()))
        temperatures = heated_by_fault(rating.conductor, rating.frequency, start, action, given["duration"])
        return unmelted(rating, temperatures, "fault.current")

    arguments = {"current": current, "duration": duration, "initial_temperature": initial_temperature}
    return in_chunks(
        {key: getattr(rating.fault, key, None) if value is None else value for key, value in arguments.items()}, solve
    )
