"""Sections that are given by their sequence values, such as cables."""

import math
from collections.abc import Sequence

from lineparams.model.building.route_entries import SpanInput
from lineparams.model.line.layout import circuit_of
from lineparams.model.line.route import KnownCircuit, KnownValues, Section
from lineparams.model.line.route_keys import SequenceValues
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import one_each
from lineparams.reading.names import NONE
from lineparams.reading.place import Place

_OF_WIRES = (
    *("sag", "catenary", "temperature", "earth_resistivity"),
    *("earth_wire", "earth_wire_sag", "earth_wire_catenary", "earth_wire_bonding", "bundle"),
)
_SPEED_OF_LIGHT = 299_792_458.0


def three_phases(circuits: int) -> tuple[str, ...]:
    return tuple(f"{number + 1}{letter}" for number in range(circuits) for letter in "ABC")


def known_section(
    span: SpanInput, phases: Sequence[str], frequency: float | None, findings: Findings
) -> Section | None:
    """None if an error, which has been reported, leaves it unknown. `phases` are those of the overhead sections."""
    written, place, count = span.written, span.written.place("sequence_values"), circuit_of(phases[-1]) + 1
    # A structure's tower, extension and phasing may serve the overhead span behind it.
    for key in ("conductor", "tower") if span.far is None else ("conductor",):
        if written.has_own(key):
            findings.error(written.place(key), "cannot stand beside sequence_values; keep one of them")
    for key in (*_OF_WIRES, *(() if span.far else ("extension", "footing_resistance"))):
        if written.has_own(key):
            message = "is not used beside sequence_values"
            findings.warn(written.place(key), "not_used", message, kind=f"{key} {message}")
    if tuple(phases) != three_phases(count):
        findings.error(place, f"are those of three phases, but the line carries {' '.join(phases)}; remove them")
        return None
    given = written.values["sequence_values"]
    each = given and one_each(given, count, "circuit", place, findings)
    if not each or not frequency:
        return None
    circuits = tuple(_circuit(values, frequency, place.at(k), findings) for k, values in enumerate(each))
    return Section(span.name, span.length, (KnownValues(circuits),), cable_phasing=_phasing(span, count, findings))


def _phasing(span: SpanInput, circuits: int, findings: Findings) -> tuple[str, ...] | None:
    """It changes no value, but says whether a transposition tower stands at the cable's joint."""
    if not span.written.has_own("phasing"):
        return None
    given = tuple(order for order in span.written.values["phasing"] or () if order != NONE)
    if len(given) in (1, circuits) and all(sorted(order.replace("-", "")) == list("ABC") for order in given):
        return given * (circuits // len(given))
    if not span.far:
        message = "is not used, since it does not give the three phases of each of the cable's circuits"
        findings.warn(span.written.place("phasing"), "not_used", message, kind=message)
    return None


def _circuit(values: SequenceValues, frequency: float, place: Place, findings: Findings) -> KnownCircuit:
    omega = 2 * math.pi * frequency
    circuit = KnownCircuit(
        *(values.r1, values.x1 / omega, values.c1, values.r0, values.x0 / omega, values.c0, values.rated_current)
    )
    for digit, inductance, capacitance in ((1, circuit.l1, circuit.c1), (0, circuit.l0, circuit.c0)):
        # No wave outruns light, and even a cable's is not twenty times slower: a wrong prefix is a factor of 30.
        if not 0.05 < 1 / math.sqrt(inductance * capacitance) / _SPEED_OF_LIGHT < 1.5:
            figures = units.CAPACITANCE.amount(capacitance) + " beside " + units.REACTANCE.amount(inductance * omega)
            findings.warn(
                place.at(f"c{digit}"),
                "unlikely_value",
                figures + " is unlikely for a cable or a line; check both units",
            )
    return circuit
