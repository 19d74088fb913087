"""A line's thermal rating, and what it settles for the electrical studies: rated currents and temperatures."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from lineparams.errors import InputError
from lineparams.model.line.layout import Layout
from lineparams.model.line.line_model import LineModel
from lineparams.model.line.route import CrossSection, Section
from lineparams.model.thermal.conditions import Conditions
from lineparams.reading.phrases import listed_briefly
from lineparams.studies.result import LazySequence, Result

L = TypeVar("L", bound=LineModel)
_Ampacities = tuple[float | None, ...]


@dataclass(frozen=True)
class CircuitRating(Result):
    ampacity_a: float
    limiting_section: str


@dataclass(frozen=True)
class SectionRating(Result):
    """One value for each circuit.

    An ampacity is None for a fence, and for sequence values without a rated current. A temperature is that of the
    circuit's hottest phase, and None where the resistance is used as given.
    """

    name: str
    ampacities_a: tuple[float | None, ...]
    temperatures_degc: tuple[float | None, ...]


@dataclass(frozen=True, eq=False)
class LineRating(Result):
    """`ampacity_a` and `limiting_section` are those of the weakest circuit. A fence is not rated, and is None."""

    standard: str
    max_temperature_degc: float
    ampacity_a: float
    limiting_section: str
    circuits: tuple[CircuitRating | None, ...]
    sections: Sequence[SectionRating]


def faulted_line(line: L) -> L:
    """As warm as in operation, but a fault saturates the steel cores, which then add nothing."""
    line, _ = operating_line(line)
    if not any(cross.core_currents for cross in line.cross_sections):
        return line
    return line.with_cross_sections(lambda cross: cross._replace(core_currents=()))


def operating_line(line: L) -> tuple[L, LineRating | None]:
    """The line with numbers for `rated`, and warmed and magnetised by `rating.current`; and its rating."""
    if line.rating is None:
        return line, None
    conditions, warnings = line.rating, list(line.warnings)
    ampacities = _section_ampacities(line, conditions, warnings)
    circuits: list[CircuitRating | None] = []
    for voltage, column in zip(line.voltages, zip(*ampacities, strict=True), strict=True):
        if not (known := [amperes for amperes in column if amperes is not None]) and voltage:
            hint = "give the sequence_values a rated_current, or remove the block"
            raise InputError(line.says("rating", f"is of overhead conductors, and the line has none; {hint}"))
        circuits.append(CircuitRating(min(known), line.sections[column.index(min(known))].name) if known else None)

    def settled(currents: tuple[float | str, ...], key: str) -> tuple[float, ...]:
        pairs = list(zip(currents, (own.ampacity_a if own else math.inf for own in circuits), strict=True))
        if ("rated", 0) in pairs:
            raise InputError(line.says(key, "rated is 0 A in the rating's weather; give a current, or milder weather"))
        if over := [(abs(given), most) for given, most in pairs if not isinstance(given, str) and abs(given) > most]:
            warnings.append(line.says(key, f"{over[0][0]:.0f} A is above the circuit's rating of {over[0][1]:.0f} A"))
        return tuple(most if isinstance(given, str) else given for given, most in pairs)

    if line.heating_currents:
        line = _warmed(line, conditions, settled(line.heating_currents, "rating.current"))
    unbalance = line.unbalance
    if unbalance:
        states = tuple(
            own._replace(currents=own.currents and settled(own.currents, f"unbalance.states ({own.name})"))
            for own in unbalance.states
        )
        unbalance = replace(unbalance, currents=settled(unbalance.currents, "unbalance.current"), states=states)
    induced = line.induced
    if induced and induced.currents:
        induced = induced._replace(currents=settled(induced.currents, "induced.current"))
    exposure = line.fields
    if exposure and exposure.currents:
        exposure = exposure._replace(currents=settled(exposure.currents, "fields.current"))
    limiting = min(filter(None, circuits), key=lambda circuit: circuit.ampacity_a)
    rating = LineRating(
        standard=conditions.standard,
        max_temperature_degc=conditions.max_temperature,
        ampacity_a=limiting.ampacity_a,
        limiting_section=limiting.limiting_section,
        circuits=tuple(circuits),
        sections=LazySequence(len(line.sections), partial(_section_rating, line.sections, ampacities)),
    )
    said = tuple(dict.fromkeys(warnings))
    return replace(line, unbalance=unbalance, induced=induced, fields=exposure, warnings=said), rating


def _section_ampacities(line: LineModel, conditions: Conditions, warnings: list[str]) -> list[_Ampacities]:
    """A circuit carries what its weakest phase does."""
    from lineparams.studies.thermal.phase_rating import phase_ampacity  # most lines have no rating

    by_layout: dict[Layout, _Ampacities] = {}
    for layout in line.layouts:
        rated = [
            [phase_ampacity(conditions, named, own.bundle.size, line.frequency) for named in own.conductors if voltage]
            for own, voltage in zip(layout.circuits, line.voltages, strict=True)
        ]
        by_layout[layout] = tuple(min((amperes for amperes, _ in phases), default=None) for phases in rated)
        warnings += [line.says("rating", warning) for phases in rated for _, said in phases for warning in said]
    ampacities = [
        tuple(
            own.rated_current if voltage else None
            for own, voltage in zip(section.known.circuits, line.voltages, strict=True)
        )
        if section.known
        else by_layout[section.cross_sections[0].layout]  # both halves of a span have the same wires
        for section in line.sections
    ]
    fences = line.voltages.count(0)
    if unrated := [
        section.name for section, own in zip(line.sections, ampacities, strict=True) if own.count(None) > fences
    ]:
        which = f"{line.section_noun} {listed_briefly(unrated, 4)}"
        hint = "give its sequence_values a rated_current to have it count"
        warnings.append(line.says("rating", f"leaves out {which}, which may carry less than the overhead line; {hint}"))
    return ampacities


def _warmed(line: L, conditions: Conditions, currents: Sequence[float]) -> L:
    """A section's own temperature stands."""
    from lineparams.studies.thermal.phase_rating import phase_temperature

    try:
        warm = {
            layout: tuple(
                phase_temperature(conditions, named, circuit.bundle.size, line.frequency, current) if current else None
                for circuit, current in zip(layout.circuits, currents, strict=True)
                for named in circuit.conductors
            )
            for layout in line.layouts
        }
    except InputError as error:
        raise InputError(line.says("rating", str(error))) from None
    in_cores = {layout: _core_currents(layout, currents) for layout in line.layouts}

    def warmed(cross: CrossSection) -> CrossSection:
        temperatures = warm[cross.layout] if None in cross.temperatures else cross.temperatures
        return cross._replace(temperatures=temperatures, core_currents=in_cores[cross.layout])

    return line.with_cross_sections(warmed)


def _core_currents(layout: Layout, currents: Sequence[float]) -> tuple[float, ...]:
    in_cores = tuple(
        current / circuit.bundle.size if conductor.stranding else 0.0
        for circuit, current in zip(layout.circuits, currents, strict=True)
        for _, conductor in circuit.conductors
    )
    return in_cores if any(in_cores) else ()


def _section_rating(sections: Sequence[Section], ampacities: list[_Ampacities], number: int) -> SectionRating:
    section, own = sections[number], ampacities[number]
    return SectionRating(
        section.name, own, (None,) * len(own) if section.known else section.cross_sections[0].circuit_temperatures
    )
