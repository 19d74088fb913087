"""A line's thermal rating, and what it settles for the electrical studies: rated currents and temperatures."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from lineparams.errors import InputError
from lineparams.model.layout import Circuit
from lineparams.model.line import LineModel, Section
from lineparams.studies.result import LazySequence, Result

L = TypeVar("L", bound=LineModel)


@dataclass(frozen=True)
class CircuitRating(Result):
    ampacity_a: float
    limiting_section: str


@dataclass(frozen=True)
class SectionRating(Result):
    """One value for each circuit. A temperature is None where the resistance is used as given."""

    name: str
    ampacities_a: tuple[float, ...]
    temperatures_degc: tuple[float | None, ...]


@dataclass(frozen=True, eq=False)
class LineRating(Result):
    """`ampacity_a` and `limiting_section` are those of the weakest circuit."""

    standard: str
    max_temperature_degc: float
    ampacity_a: float
    limiting_section: str
    circuits: tuple[CircuitRating, ...]
    sections: Sequence[SectionRating]


def operating_line(line: L) -> tuple[L, LineRating | None]:
    """The line with numbers for `rated` and for the temperatures that `rating.current` gives, and its rating."""
    if line.rating is None:
        return line, None
    from lineparams.thermal.studies.circuit import circuit_ampacity, circuit_temperature  # most lines have no rating

    conditions, warnings, ampacities = line.rating, list(line.warnings), {}
    first_with = {section.cross_section.layout: section for section in reversed(line.sections)}
    layouts = list(dict.fromkeys(section.cross_section.layout for section in line.sections))
    for layout in layouts:
        rated = [circuit_ampacity(conditions, circuit, line.frequency) for circuit in layout.circuits]
        ampacities[layout] = tuple(ampacity for ampacity, _ in rated)
        warnings += [line.says("rating", warning) for _, said in rated for warning in said]
    circuits = []
    for number in range(len(line.voltages)):
        weakest = min(layouts, key=lambda layout: ampacities[layout][number])
        circuits.append(CircuitRating(ampacities[weakest][number], first_with[weakest].name))

    def settled(currents: tuple[float | str, ...], key: str) -> tuple[float, ...]:
        pairs = list(zip(currents, (circuit.ampacity_a for circuit in circuits), strict=True))
        if ("rated", 0) in pairs:
            raise InputError(line.says(key, "rated is 0 A in the rating's weather; give a current, or milder weather"))
        if over := [(given, most) for given, most in pairs if not isinstance(given, str) and given > most]:
            warnings.append(line.says(key, f"{over[0][0]:.0f} A is above the circuit's rating of {over[0][1]:.0f} A"))
        return tuple(most if isinstance(given, str) else given for given, most in pairs)

    def temperature(circuit: Circuit, current: float) -> float:
        try:
            return circuit_temperature(conditions, circuit, line.frequency, current)
        except InputError as error:
            raise InputError(line.says("rating", str(error))) from None

    sections, unbalance = line.sections, line.unbalance
    if line.heating_currents:
        currents = settled(line.heating_currents, "rating.current")
        warm = {layout: tuple(map(temperature, layout.circuits, currents)) for layout in layouts}
        sections = tuple(_warmed(section, warm[section.cross_section.layout]) for section in sections)
    if unbalance:
        unbalance = replace(unbalance, currents=settled(unbalance.currents, "unbalance.current"))
    limiting = min(circuits, key=lambda circuit: circuit.ampacity_a)
    per_section = [ampacities[section.cross_section.layout] for section in sections]
    rating = LineRating(
        standard=conditions.standard,
        max_temperature_degc=conditions.max_temperature,
        ampacity_a=limiting.ampacity_a,
        limiting_section=limiting.limiting_section,
        circuits=tuple(circuits),
        sections=LazySequence(len(sections), partial(_section_rating, sections, per_section)),
    )
    return replace(line, sections=sections, unbalance=unbalance, warnings=tuple(dict.fromkeys(warnings))), rating


def _warmed(section: Section, temperatures: tuple[float, ...]) -> Section:
    """A section's own temperature stands."""
    cross = section.cross_section
    return (
        section._replace(cross_section=cross._replace(temperatures=temperatures))
        if None in cross.temperatures
        else section
    )


def _section_rating(sections: Sequence[Section], ampacities: list[tuple[float, ...]], number: int) -> SectionRating:
    return SectionRating(sections[number].name, ampacities[number], sections[number].cross_section.temperatures)
