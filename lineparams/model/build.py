"""From a line file's document to a `LineModel`, with every check that needs more than one key."""

import statistics
from collections.abc import Sequence
from itertools import accumulate
from pathlib import PurePath
from typing import Any

import numpy as np

from lineparams.model import units
from lineparams.model.catalogue import Catalogue
from lineparams.model.described import Default
from lineparams.model.findings import Findings, Place
from lineparams.model.geometry import geometry_defects
from lineparams.model.line import LineModel, Section
from lineparams.model.line_keys import TranspositionKeys
from lineparams.model.loading import build_loading
from lineparams.model.sections import SECTION_DEFAULT_KEYS, SectionBuilder, Written, read_sections
from lineparams.model.spec import one_each
from lineparams.thermal.model.conditions import check_conditions, check_rated_conductor

# Distances closer than this are one place, so that sums of spans meet the sites they are meant to.
SAME_PLACE = 2e-3


def build_line(
    root: Place, keys: dict[str, Any], section_places: Sequence[Place], catalogue: Catalogue, findings: Findings
) -> LineModel:
    """`keys` are the top-level ones, with None for each faulty one. Raises InputError with all the faults."""
    for key, usual in (("earth_model", "carson"), ("bundle_model", "explicit")):
        if key not in keys:
            keys[key] = usual
            findings.default(key, usual)
    builder = SectionBuilder(catalogue, findings)
    built = [
        (section, written)
        for number, written in enumerate(read_sections(section_places, root.at("defaults"), findings), 1)
        if (section := builder.build(number, written))
    ]
    if not built:
        findings.raise_faults()
    sections, written = [section for section, _ in built], [written for _, written in built]
    first = sections[0].cross_section.layout
    voltages = keys.get("voltage") and one_each(
        keys["voltage"], len(first.circuits), "circuit", root.at("voltage"), findings
    )
    _check_sections(sections, written, min(voltages or [0.0]), findings)
    _warn_of_unlikely_values(root, keys, sections, written, findings)

    unbalance = heating_currents = None
    rating = keys.get("rating")
    if keys.get("unbalance") and voltages:
        unbalance = build_loading(keys["unbalance"], root.at("unbalance"), voltages, first.phases, findings)
        if "rated" in unbalance.currents and root.at("rating").value is None:
            findings.fault(root.at("unbalance", "current"), "rated needs a rating block; add one, or give a current")
    if rating:
        check_conditions(rating, root.at("rating"), findings)
    if rating and rating.current:
        place = root.at("rating", "current")
        heating_currents = one_each(rating.current, len(first.circuits), "circuit", place, findings)
        findings.defaults.pop(("temperature", "resistance as given"), None)
        for own in written:
            if "temperature" in own.values:
                message = "is used here in place of the temperature that rating.current gives"
                findings.warn(own.place("temperature"), message, kind=message)
    _state_conductors(sections, catalogue, keys, findings)
    whole = len(sections) == len(section_places) and all(section.length for section in sections)
    sites = _sites(keys.get("transposition"), root, sections, written, findings) if whole else None
    findings.raise_faults()
    assert voltages
    return LineModel(
        name=keys.get("name") or PurePath(root.file).stem or "line",
        file=root.file,
        frequency=keys["frequency"],
        voltages=voltages,
        earth_model=keys["earth_model"],
        bundle_model=keys["bundle_model"],
        sections=tuple(sections),
        unbalance=unbalance,
        transposition=keys.get("transposition"),
        transposition_sites=sites,
        uncertainty=keys.get("uncertainty"),
        rating=rating,
        heating_currents=heating_currents,
        warnings=findings.warnings,
        defaults=tuple(_defaults(findings, len(sections))),
    )


def _check_sections(sections: list[Section], written: list[Written], voltage: float, findings: Findings) -> None:
    first = sections[0]
    for section, keys in zip(sections, written, strict=True):
        phases, wanted = section.cross_section.layout.phases, first.cross_section.layout.phases
        if phases != wanted:
            message = f"section {section.name} carries {' '.join(phases)}, but section {first.name} {' '.join(wanted)}"
            findings.fault(keys.own.at("phasing"), f"{message}; every section must carry the same phases")
    for defect in geometry_defects([section.cross_section for section in sections], voltage):
        place = written[defect.section].place(defect.key)
        if defect.fatal:
            findings.fault(place, defect.message)
        else:
            findings.warn(place, defect.message, kind=defect.message.rpartition(";")[2])


def _warn_of_unlikely_values(
    root: Place, keys: dict[str, Any], sections: list[Section], written: list[Written], findings: Findings
) -> None:
    width = float(np.ptp(sections[0].cross_section.layout.wires().x))
    for voltage in keys.get("voltage") or ():
        if not (1e3 if width > 4 else 100) <= voltage <= 1.3e6:
            findings.warn(
                root.at("voltage"), f"{units.VOLTAGE.show(voltage)} is unlikely on these towers; check the unit"
            )
    usual_length = statistics.median(section.length for section in sections)
    for section, own in zip(sections, written, strict=True):
        longest = 250e3
        if own.own.columns is not None:  # the rows of a schedule are mostly single spans
            longest = 5e3 if usual_length < 1e3 else 100e3
        if section.length > longest or 0 < section.length < 5:
            length = units.DISTANCE.show(section.length, "m" if section.length < 5 else "km")
            findings.warn(
                own.place("length"), f"{length} is unlikely for one span or section; check the unit", "length"
            )
        if not 0.1 <= (resistivity := section.cross_section.earth_resistivity) <= 1e5:
            message = f"{units.RESISTIVITY.show(resistivity)} is unlikely for any ground; check the unit"
            findings.warn(own.place("earth_resistivity"), message, "earth_resistivity")
        if any(value is not None and not -60 <= value <= 250 for value in section.cross_section.temperatures):
            findings.warn(own.place("temperature"), "is unlikely for a conductor; check the unit", "temperature")


def _state_conductors(sections: list[Section], catalogue: Catalogue, keys: dict[str, Any], findings: Findings) -> None:
    """The defaults that the conductors in use rely on, and what a rating needs of them."""
    uses = {(section.cross_section.layout, section.cross_section.temperatures[0] is None) for section in sections}
    in_phases = {circuit.conductor_name for layout, _ in uses for circuit in layout.circuits}
    heated = {circuit.conductor_name for layout, as_given in uses if not as_given for circuit in layout.circuits}
    for found in {found.name: found for found in catalogue.conductors.used.values()}.values():
        defaults = found.entry.impedance_defaults()
        if found.name in heated:
            defaults |= found.entry.temperature_defaults()
        for key, words in defaults.items():
            findings.default(f"conductors.{found.name}.{key}", words)
        if keys.get("rating") and found.name in in_phases:
            check_rated_conductor(found, keys["rating"], findings)


def _sites(
    keys: TranspositionKeys | None, root: Place, sections: list[Section], written: list[Written], findings: Findings
) -> tuple[float, ...] | None:
    ends = list(accumulate(section.length for section in sections))
    marked = any("transposition_site" in section.values for section in written)
    if keys is None or not keys.given("sites"):
        at_marks = [end for end, own in zip(ends[:-1], written, strict=False) if own.values.get("transposition_site")]
        return tuple(at_marks) if marked else None
    place = root.at("transposition", "sites")
    if marked:
        findings.fault(place, "cannot stand beside the sections' transposition_site marks; keep one of them")
    inside = []
    for number, site in enumerate(keys.sites):
        if site > ends[-1] + SAME_PLACE:
            message = f"{units.DISTANCE.show(site)} is beyond the line's end at {units.DISTANCE.show(ends[-1])}"
            findings.fault(place.at(number), f"{message}; give distances from the sending end")
        elif SAME_PLACE < site < ends[-1] - SAME_PLACE:
            inside.append(site)
        else:
            findings.warn(place.at(number), "is at an end of the line, where no tower stands, and is not used")
    return tuple(sorted(set(inside)))


def _defaults(findings: Findings, sections: int) -> list[Default]:
    stated = []
    for (key, value), count in findings.defaults.items():
        some = key in SECTION_DEFAULT_KEYS and count < sections
        stated.append(Default(key, value, f"{count} of {sections} sections" if some else "all"))
    return stated
