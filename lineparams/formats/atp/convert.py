"""From LINE CONSTANTS cards to the keys of a line file: each subcase is a section."""

from collections.abc import Sequence
from typing import NamedTuple

from lineparams.errors import InputError
from lineparams.formats.atp.deck import Subcase, subcases_of
from lineparams.formats.atp.subcase import Strung, strung_wires
from lineparams.formats.atp.values import Conditions, conditions_of
from lineparams.formats.imported.draft import Draft, one_or_each
from lineparams.formats.imported.request import Converted, Request
from lineparams.formats.imported.wires import Keys, length_text
from lineparams.reading import units
from lineparams.reading.findings import Findings
from lineparams.reading.phrases import counted, listed_briefly

_CHOOSE = "if they are different lines, import one with --section and its number"


class _Section(NamedTuple):
    subcase: Subcase
    keys: Keys
    length: float
    circuits: list[tuple[str, str | None]]  # the letters and the voltage of each
    neighbours: list[Keys]


def convert_cards(text: str, request: Request) -> Converted:
    findings = request.reader.findings
    if (request.from_bus, request.to_bus) != (None, None):
        raise InputError("--from and --to are for OpenDSS's buses; choose among ATP's subcases with --section NUMBER")
    subcases = _chosen(subcases_of(text, str(request.path), findings), request)
    if errors := [error for subcase in subcases for error in subcase.errors]:
        raise InputError(*errors)
    wanted = request.hertz(request.frequency) if request.frequency else None
    conditions = [
        subcase_conditions for subcase in subcases if (subcase_conditions := conditions_of(subcase, wanted, findings))
    ]
    findings.raise_errors()
    frequency = request.frequency or _common_frequency(conditions)
    draft, sections, ends = Draft(request.hertz(frequency), findings), list[_Section](), list[str]()
    for subcase, subcase_conditions in zip(subcases, conditions, strict=True):
        lines = strung_wires(subcase, subcase_conditions, draft, findings)
        findings.raise_errors()
        if sections and not request.sections and not (ends and any(subcase.nodes)):
            findings.warn(
                subcase.place, "assumed", f"is taken to follow the subcase before, phase to phase; {_CHOOSE}", "series"
            )
        lines[0], ends = _following(ends, lines[0], subcase, findings)
        sections.append(_section(subcase, subcase_conditions, lines, draft, findings))
        _check_circuits(sections[-1], sections[0])
    keys: Keys = {"frequency": frequency, "voltage": _voltage(sections[0], request)}
    keys |= draft.route_keys([section.keys for section in sections])
    keys |= {"neighbours": stretches} if (stretches := _stretches(sections)) else {}
    numbers = listed_briefly([str(subcase.number) for subcase in subcases], 6)
    noun = "subcases" if len(subcases) > 1 else "subcase"
    source = f"{noun} {numbers}" if request.sections else counted(len(subcases), "subcase")
    return Converted(keys, f"{source} of LINE CONSTANTS", "A sag is the height at the tower less that at mid-span.")


def _chosen(subcases: list[Subcase], request: Request) -> list[Subcase]:
    if not subcases:
        message = "has no conductor cards after LINE CONSTANTS; remove any blank line there, which ends the case"
        raise InputError(f"{request.path}: {message}", *(said.message for said in request.reader.findings.diagnostics))
    by_number = {str(subcase.number): subcase for subcase in subcases}
    for name in request.sections:
        if name not in by_number:
            raise InputError(
                f"section: '{name}' is no subcase of {request.path}; give a number from 1 to {len(subcases)}"
            )
    return [by_number[name] for name in request.sections] or subcases


def _common_frequency(conditions: Sequence[Conditions]) -> str:
    first = conditions[0].frequency
    if other := next((candidate for candidate in conditions if candidate.frequency != first), None):
        message = f"has {other.frequency:g} Hz, but the first subcase {first:g} Hz; give --frequency, or {_CHOOSE}"
        raise InputError(other.place.says(message))
    return f"{first:.10g} Hz"


def _following(ends: list[str], ours: Strung, subcase: Subcase, findings: Findings) -> tuple[Strung, list[str]]:
    """With its phases in the order of those that BRANCH joins them to, and the nodes at which they end."""
    count = len(ours.phases)
    starts, new_ends = subcase.nodes[0 : 2 * count : 2], subcase.nodes[1 : 2 * count : 2]
    if len(set(starts) - {""}) < count:
        return ours, []
    if sorted(starts) == sorted(ends):
        order = [starts.index(node) for node in ends]
        return ours._replace(phases=[ours.phases[k] for k in order]), [new_ends[k] for k in order]
    if ends:
        message = f"its BRANCH nodes do not join those of the subcase before, yet it is taken to follow it; {_CHOOSE}"
        findings.warn(subcase.place, "assumed", message, kind="nodes")
    return ours, new_ends


def _section(
    subcase: Subcase, conditions: Conditions, lines: list[Strung], draft: Draft, findings: Findings
) -> _Section:
    unit, length = subcase.units.distance, abs(conditions.length or 1)
    if conditions.length is None:
        findings.warn(
            conditions.place, "assumed", f"has no length in columns 45-52, so 1 {unit} is a placeholder", "length"
        )
    ours, voltages = lines[0].hanging(subcase, findings)
    keys = {"name": lines[0].owner.name or subcase.place.key, "length": f"{length:.10g} {unit}"}
    keys |= draft.stringing(ours) | {"earth_resistivity": f"{conditions.resistivity:.10g} ohm m"}
    neighbours = []
    for line in lines[1:]:
        (theirs, their_voltages), (name, offset) = line.hanging(subcase, findings), (line.owner.name, line.owner.offset)
        where = {"name": name, "voltage": one_or_each(their_voltages), "offset": length_text(offset, "m")}
        neighbours.append(where | draft.stringing(theirs._replace(tower=f"{name} tower")))
    circuits = [("".join(sorted(circuit)), voltage) for circuit, voltage in zip(ours.circuits, voltages, strict=True)]
    return _Section(subcase, keys, units.LENGTH.to_si(length, unit), circuits, neighbours)


def _check_circuits(section: _Section, first: _Section) -> None:
    if section.circuits != first.circuits:
        phases, first_phases = (
            " + ".join(f"{letters} at {voltage}" if voltage else letters for letters, voltage in compared.circuits)
            for compared in (section, first)
        )
        message = f"has the phases {phases}, but subcase {first.subcase.number} {first_phases}; {_CHOOSE}"
        raise InputError(section.subcase.place.says(message))


def _voltage(section: _Section, request: Request) -> str | list[str]:
    labelled = [voltage for _, voltage in section.circuits]
    if request.voltage or not all(labelled):
        given = request.voltage or request.placeholder_voltage()
        labelled = [label if label == "none" else given for label in labelled]
    voltage: str | list[str] = one_or_each(labelled)
    return voltage


def _stretches(sections: Sequence[_Section]) -> list[Keys]:
    """One for each run of sections along which a neighbour stays the same."""
    stretches, running, distance = list[Keys](), dict[str, Keys](), 0.0
    for section in sections:
        start, distance, before, running = distance, distance + section.length, running, {}
        for keys in section.neighbours:
            if (stretch := before.get(repr(keys))) is None:
                stretches.append(stretch := {"name": keys["name"], "from": length_text(start, "km"), "to": ""} | keys)
            stretch["to"], running[repr(keys)] = length_text(distance, "km"), stretch
    return stretches
