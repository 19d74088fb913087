"""A wire's resistance at any temperature and current, from tables that make it quick for many cases."""

from typing import NamedTuple

import numpy as np

from lineparams.physics.arrays import Floats, Indices
from lineparams.physics.steel_core import Stranding, core_curve
from lineparams.physics.thermal.heat import COLDEST, HOTTEST
from lineparams.physics.thermal.roots import Cases, find_roots

_CORE_TEMPERATURES, _CORE_CURRENTS = 33, 768


def _between(share: Floats, points: int) -> tuple[Indices, Floats]:
    """In a table at equal steps from 0 to 1: the point below, and how far it is on to the next."""
    position = share * (points - 1)
    below = np.clip(position.astype(np.intp), 0, points - 2)
    return below, position - below


def _temperature_share(temperature: Floats) -> Floats:
    return (temperature - COLDEST) / (HOTTEST - COLDEST)


class CoreResistance(NamedTuple):
    """What a steel core adds, at equal steps of √(T − COLDEST) and of I/(I + knee): closest where lines are run."""

    table: Floats
    knee: float

    @classmethod
    def of(cls, stranding: Stranding, frequency: float) -> "CoreResistance":
        temperatures = COLDEST + (HOTTEST - COLDEST) * np.linspace(0, 1, _CORE_TEMPERATURES) ** 2
        curves = [core_curve(stranding, temperature, frequency) for temperature in temperatures.tolist()]
        knee, shares = float(np.median(curves[_CORE_TEMPERATURES // 3][0])), np.linspace(0, 1, _CORE_CURRENTS)
        table = [np.interp(shares, currents / (currents + knee), added.real) for currents, added in curves]
        return cls(np.maximum(table, 0), knee)

    def at(self, temperature: Floats, current: Floats) -> Floats:
        row, down = _between(np.sqrt(np.maximum(_temperature_share(temperature), 0)), _CORE_TEMPERATURES)
        column, across = _between(np.abs(current) / (np.abs(current) + self.knee), _CORE_CURRENTS)
        first, flat = row * _CORE_CURRENTS + column, self.table.ravel()
        cool, hot = ((1 - across) * flat[index] + across * flat[index + 1] for index in (first, first + _CORE_CURRENTS))
        return np.asarray(cool + down * (hot - cool))


class Resistance(NamedTuple):
    """Per metre: linear in temperature, times a skin factor that is tabulated from COLDEST to HOTTEST.

    A steel core adds to it by its model, or else with three layers by CIGRE's formula (2002).
    """

    at_zero: float
    slope: float
    skin_factors: Floats | None = None
    core: CoreResistance | None = None
    by_three_layer_formula: bool = False

    def at(self, temperature: Floats, current: Floats) -> Floats:
        stated = self.at_zero + self.slope * temperature
        if self.skin_factors is None:
            return stated
        below, onward = _between(_temperature_share(temperature), len(self.skin_factors))
        skin = self.skin_factors[below] + onward * np.diff(self.skin_factors)[below]
        if self.by_three_layer_formula:
            skin = np.maximum(skin, 1.0123 + 2.319e-5 * current)
        return np.asarray(stated * skin + self.core.at(temperature, current) if self.core else stated * skin)

    def current_for(self, heating: Floats, temperature: Floats) -> Floats:
        """A core's resistance peaks near the rating, so the current is sought below that of a wire without it."""
        least = self._replace(core=None, by_three_layer_formula=False).at(temperature, np.zeros(1))
        most = np.sqrt(heating / least)
        if not self.core and not self.by_three_layer_formula:
            return most
        wanted, temperature, least = np.broadcast_arrays(np.sqrt(heating), temperature, least)

        def excess(current: Floats, cases: Cases) -> Floats:
            return np.asarray(current * np.sqrt(self.at(temperature[cases], current)) - wanted[cases])

        return find_roots(excess, 0 * most, most, most, np.sqrt(least), 1e-5)
