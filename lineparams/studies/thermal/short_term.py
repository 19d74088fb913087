"""Short-term ratings, the time left until the limit, and the temperature through changing weather."""

import math
from typing import NamedTuple, Unpack, get_args

import numpy as np
from numpy.typing import ArrayLike

from lineparams.errors import InputError
from lineparams.model.input_record import require_model
from lineparams.model.thermal.rating import Method, RatingModel
from lineparams.physics.arrays import Floats, chunks
from lineparams.physics.thermal import transient
from lineparams.physics.thermal.balance import HeatBalance
from lineparams.physics.thermal.transient import Period
from lineparams.studies.thermal.batches import (
    CASES_A_CHUNK,
    WeatherArrays,
    broadcast_arguments,
    checked_rows,
    over_cases,
    steady_temperature,
    unmelted,
)
from lineparams.studies.thermal.heat_balances import Given, balance_of, require_heat_capacity, require_resistance


def short_term_ampacity(
    rating: RatingModel,
    *,
    duration: ArrayLike | None = None,
    initial_temperature: ArrayLike | None = None,
    initial_current: ArrayLike | None = None,
    method: Method | None = None,
    **weather: Unpack[WeatherArrays],
) -> Floats:
    """Compute the largest constant current that keeps the limit throughout a duration.

    Parameters
    ----------
    rating : Rating
        From `thermal.load` or `Rating.from_dict`.
    duration : array_like, optional
        In s. By default that of the file's transient block.
    initial_temperature : array_like, optional
        In °C. By default the conductor starts as the file's transient does.
    initial_current : array_like, optional
        In A, carried long enough to settle. It stands in place of `initial_temperature`.
    method : {"integrate", "linearised", "collocation"}, optional
        By default that of the file's transient block, or else "integrate".
    **weather : array_like
        As for `ampacity`. They replace the weather of all the file's periods. All arrays broadcast.

    Returns
    -------
    ndarray or float
        In A; 0 where no current keeps the limit.

    Raises
    ------
    InputError
        As for `ampacity`, and if the conductor has no heat capacity.
    """
    require_model(rating, RatingModel)
    chosen = method or (rating.transient.method if rating.transient else "integrate")
    if chosen not in get_args(Method):
        raise InputError(f"method: {method!r} is unknown; use one of {', '.join(get_args(Method))}")
    others = initial_state(rating, initial_temperature, initial_current)
    others["duration"] = rating.transient.duration if duration is None and rating.transient else duration

    def solve(first: HeatBalance, given: Given) -> Floats:
        periods = periods_of(rating, all_balances(rating, first, given), given["duration"])
        return rate_periods(rating, periods, start_of(rating, first, given), chosen)

    return over_cases(rating, weather, others, solve)


def time_to_limit(
    rating: RatingModel,
    *,
    current: ArrayLike | None = None,
    initial_temperature: ArrayLike | None = None,
    initial_current: ArrayLike | None = None,
    **weather: Unpack[WeatherArrays],
) -> Floats:
    """Compute how long the conductor can carry a current.

    Parameters
    ----------
    rating : Rating
        From `thermal.load` or `Rating.from_dict`.
    current : array_like, optional
        Of the bundle, in A. By default the file's.
    initial_temperature : array_like, optional
        In °C. By default the conductor starts as the file's transient does.
    initial_current : array_like, optional
        In A, carried long enough to settle. It stands in place of `initial_temperature`.
    **weather : array_like
        As for `ampacity`. They replace the weather of all the file's periods. All arrays broadcast.

    Returns
    -------
    ndarray or float
        In s; infinite where it never reaches the limit.

    Raises
    ------
    InputError
        As for `ampacity`, and if the conductor has no heat capacity.
    """
    require_model(rating, RatingModel)
    others = initial_state(rating, initial_temperature, initial_current)
    others["current"] = rating.current if current is None else current

    def solve(first: HeatBalance, given: Given) -> Floats:
        periods = periods_of(rating, all_balances(rating, first, given), np.full_like(first.solar, math.inf))
        return transient.time_until(periods, start_of(rating, first, given), given["current"] / rating.count)

    return over_cases(rating, weather, others, solve)


def track_temperature(
    rating: RatingModel,
    *,
    elapsed: ArrayLike,
    current: ArrayLike | None = None,
    initial_temperature: float | None = None,
    **weather: Unpack[WeatherArrays],
) -> Floats:
    """Follow the temperature through changing weather and current.

    Each entry's weather and current last until the next.

    Parameters
    ----------
    rating : Rating
        From `thermal.load` or `Rating.from_dict`.
    elapsed : array_like
        Rising times in s, in one dimension.
    current : array_like, optional
        Of the bundle, in A. By default the file's.
    initial_temperature : float, optional
        In °C. By default the conductor starts as the file's transient does, or else settled in the first entry.
    **weather : array_like
        As for `ampacity`. All arrays broadcast to `elapsed`.

    Returns
    -------
    ndarray
        In °C, at each time. With a radial gradient, the core's.

    Raises
    ------
    InputError
        As for `temperature`, and if the conductor has no heat capacity, the times do not rise, or the file lists
        several periods of weather.
    """
    require_model(rating, RatingModel)
    if len(rating.conditions.weather) > 1:
        raise InputError(
            rating.says("weather", "is a list, which tracking does not follow; give the changes as arrays")
        )
    others = {"elapsed": elapsed, "current": rating.current if current is None else current}
    if initial_temperature is not None:
        others["initial_temperature"] = initial_temperature
    over_cases(rating, weather, others, lambda balance, _: balance.solar)  # checks them, and warns of their range
    arrays, shape = broadcast_arguments({**weather, **others})
    if (
        len(shape) != 1
        or not shape[0]
        or not (np.isfinite(arrays["elapsed"]).all() and (np.diff(arrays["elapsed"]) > 0).all())
    ):
        raise InputError("elapsed: must be a one-dimensional array of rising times, as long as the other arrays")
    return tracked(rating, checked_rows(arrays, shape, slice(0, shape[0]))).core


class Track(NamedTuple):
    core: Floats
    surface: Floats
    highest: float  # of the core, also just before the current drops


def tracked(rating: RatingModel, given: Given) -> Track:
    """At the times `given["elapsed"]`."""
    require_heat_capacity(rating)
    balance, current = balance_of(rating, given), given["current"] / rating.count
    first = {key: array[:1] for key, array in given.items()} | {"initial_current": given["current"][:1]}
    if rating.transient and "initial_temperature" not in given:
        first |= {key: np.array([value]) for key, value in initial_state(rating).items()}
    temperatures = np.repeat(start_of(rating, balance.take(slice(1)), first), len(current))
    steps = np.diff(given["elapsed"])
    for rows in chunks(len(steps), CASES_A_CHUNK):
        path = transient.follow(Period(balance.take(rows), steps[rows]), temperatures[rows.start], current[rows])
        temperatures[rows.start : rows.stop + 1] = unmelted(rating, path, "current")
    core = balance.core(temperatures, current)
    highest = balance.core(temperatures[1:], current[:-1]).max(initial=core.max())
    return Track(core, 2 * temperatures - core, float(highest))


def initial_state(
    rating: RatingModel, temperature: ArrayLike | None = None, current: ArrayLike | None = None
) -> dict[str, ArrayLike | None]:
    require_heat_capacity(rating)
    if temperature is not None and current is not None:
        raise InputError("initial_current: cannot stand beside initial_temperature; keep one of them")
    if temperature is None and current is None and rating.transient:
        temperature, current = rating.transient.initial_temperature, rating.transient.initial_current
    return {"initial_temperature": temperature} if current is None else {"initial_current": current}


def start_of(rating: RatingModel, first: HeatBalance, given: Given) -> Floats:
    if "initial_temperature" not in given:
        return steady_temperature(rating, first, given["initial_current"] / rating.count, "initial_current")
    require_resistance(rating, float(given["initial_temperature"].min()))
    return np.array(given["initial_temperature"])


def all_balances(rating: RatingModel, first: HeatBalance, given: Given) -> list[HeatBalance]:
    return [first, *(balance_of(rating, given, period) for period in range(1, len(rating.conditions.weather)))]


def periods_of(rating: RatingModel, balances: list[HeatBalance], duration: Floats) -> list[Period]:
    starts = [0.0, *(weather.start for weather in rating.conditions.weather[1 : len(balances)])]
    return [
        Period(balance, np.clip(duration - start, 0, end - start))
        for balance, start, end in zip(balances, starts, [*starts[1:], math.inf], strict=True)
        if duration.max() > start
    ]


def rate_periods(rating: RatingModel, periods: list[Period], start: Floats, method: Method) -> Floats:
    if method == "collocation":
        from lineparams.physics.thermal.collocation import collocated_current  # imports scipy

        return rating.count * collocated_current(periods, start)
    advance = transient.integrate if method == "integrate" else transient.linearised
    return rating.count * transient.short_term_current(periods, start, advance)
