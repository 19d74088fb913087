"""The heat balance in time, for many cases at once.

Under constant weather and current the temperature moves one way only, so its extremes are at the ends of the periods.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from lineparams.physics.arrays import Floats
from lineparams.physics.thermal.balance import HeatBalance
from lineparams.physics.thermal.heat import HOTTEST, HeatCapacity
from lineparams.physics.thermal.resistance import Resistance
from lineparams.physics.thermal.roots import ALL, Cases, find_roots

# A wire that has settled at its ampacity starts at the limit, give or take the solver's tolerance.
AT_THE_LIMIT = 0.01
_STEP_OVER_TIME_CONSTANT = 0.35
_LARGEST_STEP_KELVIN = 15.0
_SETTLED_KELVIN = 1e-7


class Period(NamedTuple):
    balance: HeatBalance
    duration: Floats

    def take(self, cases: Cases) -> "Period":
        return Period(self.balance.take(cases), self.duration[cases])


Advance = Callable[[Period, Floats, Floats], Floats]


def time_constant(balance: HeatBalance, one: Floats, other: Floats) -> Floats:
    """Heat capacity over the slope of the cooling between two temperatures."""
    low, high = _chord(one, other)
    slope = (balance.cooling(high) - balance.cooling(low)) / (high - low)
    return balance.wire.heat_capacity.at(0.5 * (low + high)) / slope


def _chord(one: Floats, other: Floats) -> tuple[Floats, Floats]:
    """At least 10 K long, so that a jump in a correlation cannot pass for a slope."""
    high = np.maximum(one, other)
    return np.minimum(np.minimum(one, other), high - 10), high


def integrate(period: Period, start: Floats, current: Floats) -> Floats:
    """The temperature at the period's end, by the classic Runge-Kutta method; at most HOTTEST."""
    balance, left = period
    end, cases, now = start.copy(), np.arange(len(start)), start
    constant, valid_to = np.zeros_like(now), np.full_like(now, -np.inf)
    rate = balance.warming_rate(now, current)
    while cases.size:
        if (now > valid_to).any():  # the time constant shortens as the wire gets hotter
            valid_to = np.maximum(now, balance.air_temperature) + 40
            constant = time_constant(balance, valid_to - 30, valid_to + 20)
        step = np.minimum(_STEP_OVER_TIME_CONSTANT * constant, _LARGEST_STEP_KELVIN / (np.abs(rate) + 1e-300))
        step = np.minimum(step, left)
        second = balance.warming_rate(now + 0.5 * step * rate, current)
        third = balance.warming_rate(now + 0.5 * step * second, current)
        fourth = balance.warming_rate(now + step * third, current)
        change = step / 6 * (rate + 2 * (second + third) + fourth)
        now = np.minimum(now + change, HOTTEST)
        end[cases], left = now, left - step
        rate, previous = balance.warming_rate(now, current), rate
        # A wire has settled when it no longer moves, or turns back at a jump in a correlation.
        moving = (left > 0) & (now < HOTTEST) & (change * np.sign(previous) > _SETTLED_KELVIN) & (rate * previous > 0)
        if not moving.all():
            keep = np.flatnonzero(moving)
            balance, cases = balance.take(keep), cases[keep]
            now, rate, left, current, constant, valid_to = (
                array[keep] for array in (now, rate, left, current, constant, valid_to)
            )
    return end


def linearised(period: Period, start: Floats, current: Floats) -> Floats:
    """An `integrate` in closed form: the net heating is made linear between the start and the limit."""
    balance, (low, high) = period.balance, _chord(start, period.balance.limit)
    at_low, capacity = balance.net_heating(low, current), balance.wire.heat_capacity.at(0.5 * (low + high))
    slope = (balance.net_heating(high, current) - at_low) / (high - low)
    exponent = np.minimum(slope * period.duration / capacity, 50) + 1e-300
    change = (at_low + slope * (start - low)) * period.duration / capacity * np.expm1(exponent) / exponent
    return np.asarray(np.minimum(start + change, HOTTEST))


def peak_core(periods: Sequence[Period], start: Floats, current: Floats, advance: Advance) -> Floats:
    """Without a gradient the start is left out: no current can change it, and it would flatten the search."""
    first, now = periods[0].balance, start
    peak = first.core(start, current) if first.wire.radial_resistance else np.full_like(start, -np.inf)
    for period in periods:
        now = advance(period, now, current)
        peak = np.maximum(peak, period.balance.core(now, current))
    return peak


def short_term_current(periods: Sequence[Period], start: Floats, advance: Advance) -> Floats:
    """The largest constant current that keeps the core at or below the limit throughout; 0 where none does."""
    wire, limit = periods[0].balance.wire, periods[0].balance.limit
    duration = np.sum([period.duration for period in periods], axis=0)
    losses = np.array([period.balance.cooling(limit) - period.balance.solar for period in periods])
    stored = wire.heat_capacity.at(limit) * np.maximum(limit - start, 0) / duration
    coldest = np.min([start, *(period.balance.air_temperature for period in periods)], axis=0)
    # More heat than the limit lets go, plus all that the wire can store, is certainly too much.
    high = wire.resistance.current_for(1.05 * (np.maximum(losses.max(axis=0), 0) + stored) + 1e-6, coldest)
    guess = wire.resistance.current_for(np.maximum(0.9 * losses.min(axis=0) + 0.7 * stored, 0), limit)

    def excess(current: Floats, cases: Cases) -> Floats:
        return peak_core([period.take(cases) for period in periods], start[cases], current, advance) - limit[cases]

    slope = 2 * np.maximum(limit - coldest, 1) / np.maximum(guess, 0.1 * high)
    current = find_roots(excess, 0 * high, high, guess, slope, 1e-3)
    return np.where((start > limit + AT_THE_LIMIT) | (current < 0.01), 0.0, current)


def time_until(periods: Sequence[Period], start: Floats, current: Floats) -> Floats:
    """Seconds until the core reaches the limit, with the last weather lasting on; infinite if it never does."""
    now, elapsed, limit = start, np.zeros_like(start), periods[0].balance.limit
    result = np.where(periods[0].balance.core(start, current) > limit + AT_THE_LIMIT, 0.0, np.inf)
    for number, (balance, duration) in enumerate(periods, 1):
        if number == len(periods):
            duration = np.full_like(start, 1e6)  # integration stops once the wire has settled
        end = integrate(Period(balance, duration), now, current)
        if (reach := np.flatnonzero(np.isinf(result) & (balance.core(end, current) > limit + 1e-4))).size:
            period = Period(balance, duration).take(reach)
            result[reach] = elapsed[reach] + _crossing(period, now[reach], current[reach])
        now, elapsed = end, elapsed + duration
    return result


def _crossing(period: Period, start: Floats, current: Floats) -> Floats:
    def excess(time: Floats, cases: Cases) -> Floats:
        balance, amperes = period.balance.take(cases), current[cases]
        return balance.core(integrate(Period(balance, time), start[cases], amperes), amperes) - balance.limit

    rate = np.maximum(period.balance.warming_rate(start, current), 1e-12)
    return find_roots(excess, 0 * start, period.duration, -excess(0 * start, ALL) / rate, rate, 1e-3)


def follow(steps: Period, start: float, current: Floats) -> Floats:
    """The temperature at the start of each of many successive periods, and at the end of the last.

    All periods are integrated together from guessed starts, which Newton's method then joins up.
    """
    temperatures = np.concatenate([[start], steps.balance.steady_temperature(current)])
    for _ in range(len(temperatures) + 1):  # each round makes at least one more start exact
        guess = temperatures[:-1]
        ends = integrate(steps, guess, current)
        memory = np.clip(2 * (ends - integrate(steps, guess - 0.5, current)), 0, 1)
        joined = [start]
        for guessed, end, share in zip(guess.tolist(), ends.tolist(), memory.tolist(), strict=True):
            joined.append(min(end + share * (joined[-1] - guessed), HOTTEST))
        temperatures, previous = np.array(joined), temperatures
        if np.abs(temperatures - previous).max() < 1e-2:
            break
    return temperatures


def adiabatic_temperature(resistance: Resistance, capacity: HeatCapacity, start: Floats, action: Floats) -> Floats:
    """The temperature at which ∫ mc/R dT equals `action`, the integral of I²; at most HOTTEST."""
    nodes, weights = np.polynomial.legendre.leggauss(24)

    def per_kelvin(temperature: Floats) -> Floats:
        return capacity.at(temperature) / resistance.at(temperature, np.zeros(1))

    def excess(end: Floats, cases: Cases) -> Floats:
        half = 0.5 * (end - start[cases])
        return np.asarray(
            half * (per_kelvin(start[cases, None] + half[:, None] * (nodes + 1)) @ weights) - action[cases]
        )

    slope = per_kelvin(start)
    return find_roots(excess, start, np.full_like(start, HOTTEST), start + action / slope, slope, 1e-4)
