"""The units in which results are shown. Results themselves keep the units that their keys name."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple, overload

from lineparams.errors import InputError
from lineparams.reading.units import FLUX_DENSITY, LENGTH, TEMPERATURE

if TYPE_CHECKING:
    from lineparams.physics.arrays import Floats

_NUMBER = r"[-+]?\d+(?:,\d{3})*(?:\.\d+)?(?:e[-+]\d+)?"
# Quoted text is a user's, and is matched only to be passed over.
_QUANTITY = re.compile(
    rf"(?<!\w)'[^']*'|(?<![\w./,-])(?:({_NUMBER}) to )?({_NUMBER}) "
    r"(km|mm|m/s|m|°C|degC|uT|µT|W/m2|ohm/km)(?![\w/²]|\.\w)"
)


class Unit(NamedTuple):
    """What is shown in place of a metric unit."""

    name: str
    scale: float = 1.0
    zero: float = 0.0

    @overload
    def of(self, value: float) -> float: ...
    @overload
    def of(self, value: None) -> None: ...
    @overload
    def of(self, value: "Floats") -> "Floats": ...
    def of(self, value: "float | Floats | None") -> "float | Floats | None":
        return None if value is None else value * self.scale + self.zero

    def text(self, value: float, spec: str = "g") -> str:
        return f"{self.of(value):{spec}} {self.name}"


@dataclass(frozen=True)
class UnitSystem:
    name: str
    replacements: Mapping[str, Unit]

    def __getitem__(self, metric: str) -> Unit:
        """`K` is a difference of temperatures."""
        return self.replacements.get(metric) or Unit(metric)

    def converted(self, text: str) -> str:
        """Of a text that holds no user's words."""
        return _QUANTITY.sub(lambda match: self._equivalent(match) or match[0], text)

    def with_equivalents(self, text: str) -> str:
        """A text that may hold a user's words loses none: each metric quantity gains its equivalent in brackets."""
        return _QUANTITY.sub(
            lambda match: f"{match[0]} [{own}]" if (own := self._equivalent(match)) else match[0], text
        )

    def _equivalent(self, match: re.Match[str]) -> str | None:
        if (unit := self.replacements.get(match[3])) is None:
            return None
        values = (unit.of(float(number.replace(",", ""))) for number in (match[1], match[2]) if number)
        return " to ".join(f"{value:z.{4 if abs(value) < 9999.5 else 6}g}" for value in values) + f" {unit.name}"


def _imperial() -> dict[str, Unit]:
    """Ω·m, kV/m and kV/cm stay, as they do in North American practice."""
    foot, inch, mile = (LENGTH.units[name] for name in ("ft", "in", "mi"))
    miles, degrees = 1e3 / mile, 1 / TEMPERATURE.units["degF"]
    milligauss = Unit("mG", FLUX_DENSITY.units["uT"] / FLUX_DENSITY.units["mG"])
    units = {"km": Unit("mi", miles), "m": Unit("ft", 1 / foot), "mm": Unit("in", 1e-3 / inch)}
    units |= {"km/s": Unit("mi/s", miles), "km/µF": Unit("mi/µF", miles), "m/s": Unit("ft/s", 1 / foot)}
    units |= {f"{top}/km": Unit(f"{top}/mi", 1 / miles) for top in ("Ω", "ohm", "mH", "nF", "µS", "uS", "Np", "rad")}
    units |= {name: Unit(name.replace("C", "F"), degrees, TEMPERATURE.zeros["degF"]) for name in ("°C", "degC")}
    units |= {"K": Unit("°F", degrees), "µT": milligauss, "uT": milligauss}
    units |= {f"W/m{mark}": Unit(f"W/ft{mark}", foot**power) for mark, power in (("", 1), ("2", 2), ("²", 2), ("³", 3))}
    units |= {"W/(m² K)": Unit("W/(ft² °F)", foot**2 / degrees)}
    return units | {
        f"A per {name}": Unit(f"A per {units[name].name}", 1 / units[name].scale) for name in ("m/s", "K", "W/m²")
    }


METRIC, IMPERIAL = UnitSystem("metric", {}), UnitSystem("imperial", _imperial())


def unit_system(given: str | UnitSystem) -> UnitSystem:
    for system in (METRIC, IMPERIAL):
        if given is system or (isinstance(given, str) and given.lower() == system.name):
            return system
    raise InputError(f"units: {given!r} is no system of units; give metric or imperial")
