"""Convection from a horizontal rectangular bar, after Klimenta, Perović, Anđelković and Todorović."""

import math
from typing import NamedTuple

from lineparams.physics.thermal.heat import GRAVITY, KELVIN


class Faces(NamedTuple):
    """Heat-transfer coefficients, in W/(m² K)."""

    sides: float
    top: float
    bottom: float

    def per_kelvin(self, width: float, height: float) -> float:
        return 2 * height * self.sides + width * (self.top + self.bottom)


class _Film(NamedTuple):
    conductivity: float
    kinematic_viscosity: float
    prandtl: float


def _film(kelvin: float) -> _Film:
    """Dry air at sea level, by the formulas of the U.S. Standard Atmosphere, 1976."""
    viscosity = 1.458e-6 * kelvin**1.5 / (kelvin + 110.4)
    conductivity = 2.64638e-3 * kelvin**1.5 / (kelvin + 245.4 * 10 ** (-12 / kelvin))
    return _Film(conductivity, viscosity * 287.05 * kelvin / 101325, viscosity * 1007 / conductivity)


def still_air(width: float, height: float, surface_temperature: float, air_temperature: float) -> Faces:
    kelvin, rise = 0.5 * (surface_temperature + air_temperature) + KELVIN, surface_temperature - air_temperature
    k, nu, prandtl = _film(kelvin)
    upright, level = (GRAVITY * abs(rise) / kelvin * size**3 * prandtl / nu**2 for size in (height, width))
    psi = 1 + (0.492 / prandtl) ** (9 / 16)
    if upright <= 100:
        sides = (0.825 + 0.387 * upright ** (1 / 6) / psi ** (8 / 27)) ** 2
    else:
        sides = 0.68 + 0.67 * upright**0.25 / psi ** (4 / 9)
    free = 0.54 * level**0.25 if level <= 8e6 else 0.15 * level ** (1 / 3)
    trapped = 0.27 * level**0.25
    top, bottom = (free, trapped) if rise >= 0 else (trapped, free)
    return Faces(sides * k / height, top * k / width, bottom * k / width)


def in_wind(
    width: float,
    height: float,
    surface_temperature: float,
    air_temperature: float,
    wind_speed: float,
    wind_angle: float,
) -> Faces:
    """The correlations are for wind across or along the bar; between the two, the lesser is taken."""
    k, nu, prandtl = _film(0.5 * (surface_temperature + air_temperature) + KELVIN)
    upright, level = wind_speed * height / nu, wind_speed * width / nu
    across, along = 0.205 * upright**0.731, 0.664 * upright**0.5
    sides = min(across, along) if is_oblique(wind_angle) else across if 45 < wind_angle % 180 < 135 else along
    flat = 0.664 * level**0.5 if level <= 5e5 else 0.037 * level**0.8 - 871
    scale = k * prandtl ** (1 / 3)
    return Faces(sides * scale / height, flat * scale / width, flat * scale / width)


def is_oblique(wind_angle: float) -> bool:
    return abs(math.sin(math.radians(2 * wind_angle))) > 1e-3
