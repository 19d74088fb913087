"""From OpenDSS's objects to a line file, naming whatever does not carry over."""

from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

from lineparams.errors import InputError
from lineparams.formats.line_file import Line
from lineparams.formats.opendss.objects import Circuit, DssLine, LineGeometry, LineSpacing, is_yes
from lineparams.formats.opendss.parts import Parts
from lineparams.formats.opendss.script import Script
from lineparams.formats.opendss.syntax import number, spelled_out
from lineparams.formats.yaml_writer import dump_yaml
from lineparams.reading.names import suggestion
from lineparams.reading.place import Place
from lineparams.reading.text import Reader
from lineparams.version import FORMAT

_EARTH_MODELS = {"carson": "modified-carson", "fullcarson": "carson", "deri": "complex-depth"}


class Imported(NamedTuple):
    text: str
    warnings: tuple[str, ...]
    inputs: list[Path]


def import_opendss(
    path: Path, chosen: Sequence[str], frequency: str | None, voltage: str | None, encoding: str | None
) -> Imported:
    """`chosen` names the Line or LineGeometry objects that become the sections."""
    reader = Reader(encoding)
    script, findings = Script(path, reader), reader.findings
    findings.raise_faults()

    def warn(message: str) -> None:
        findings.warn(Place(None), f"{path}: {message}")

    parts = Parts(script)
    if skipped := +script.skipped:
        warn(f"not carried over: {', '.join(f'{count} {kind}' for kind, count in skipped.items())}")
    lines = {name: line for name, line in script.all(DssLine).items() if is_yes(line.written.get("enabled", "yes"))}
    by_geometry = {
        name: section for name, item in script.all(LineGeometry).items() if (section := parts.of_geometry(item))
    }
    by_line = {name: section for name, line in lines.items() if (section := parts.of_line(line, by_geometry))}
    for spacing in script.all(LineSpacing).values():
        parts.add_spacing(spacing)
    available = by_geometry | by_line
    if not available:
        said = "".join(f"\n{warning}" for warning in findings.warnings)
        raise InputError(f"{path}: defines no overhead LineGeometry with its WireData; import the file that does{said}")
    names = [name.lower() for name in chosen] or _route(lines, by_line, by_geometry)
    for name in set(names) - set(available):
        raise InputError(
            f"section: '{name}' is no overhead Line or LineGeometry of {path}; {suggestion(name, available)}"
        )
    if unused := [name for name in (by_line or by_geometry) if name not in names]:
        warn(f"a line file holds one route, so these are not sections: {', '.join(unused[:20])}; choose with --section")
    if placeholders := [name for name in names if name not in by_line]:
        warn(f"{', '.join(placeholders)}: a geometry has no length, so 1 km stands as a placeholder")

    for previous, name in pairwise(names):
        joined = previous in by_line and name in by_line and lines[previous].bus("bus2") == lines[name].bus("bus1")
        if joined and (phasing := _phasing_after(lines[previous], by_line[previous]["phasing"], lines[name])):
            by_line[name]["phasing"] = phasing
        elif joined:
            findings.warn(lines[name].place, "its nodes move phases between circuits, which is not carried over")

    models = [lines[name].written["earthmodel"] for name in names if name in by_line]
    models = [
        spelled_out(model, list(_EARTH_MODELS)) or model
        for model in models or [script.options.get("earthmodel", "deri")]
    ]
    if models[0] not in _EARTH_MODELS:
        raise InputError(f"{path}: earthmodel: '{models[0]}' is not known; write Carson, FullCarson or Deri")
    if len(set(models)) > 1:
        warn(f"its lines have different earth models, and the first, {models[0]}, is taken for all")
    if models[0] == "deri":
        warn("with its Deri model OpenDSS works out a skin effect from Rdc; Rac is carried over instead")
    document: dict[str, Any] = {
        "format": FORMAT,
        "name": path.stem,
        "frequency": frequency or _frequency(script, path),
        "voltage": voltage or _voltage(script, path),
        "earth_model": _EARTH_MODELS[models[0]],
        "conductors": parts.conductors,
        "towers": parts.towers,
        "sections": [available[name] for name in names],
    }
    try:
        Line.from_dict(document)
    except InputError as error:
        raise InputError(*(f"{path}: as a line file: {fault}" for fault in error.faults)) from None
    comments = [f"Imported from {path.name}. OpenDSS heights are mean heights, so there is no sag.", *findings.warnings]
    return Imported(dump_yaml(document, comments), findings.warnings, list(reader.hashes))


def _route(lines: dict[str, DssLine], by_line: dict[str, Any], by_geometry: dict[str, Any]) -> list[str]:
    """The first Line and those that carry it on with the same phases; without Lines, the first geometry."""

    def phases(name: str) -> list[list[str]]:
        return [sorted(phasing) for phasing in by_line[name]["phasing"]]

    route = list(by_line or by_geometry)[:1]
    for previous, name in pairwise(by_line):
        if lines[previous].bus("bus2") != lines[name].bus("bus1") or phases(previous) != phases(name):
            break
        route.append(name)
    return route


def _phasing_after(previous: DssLine, phasing: list[str], line: DssLine) -> list[str] | None:
    """The phases that reach a line's positions through the nodes of the bus between the two."""
    arriving = [(circuit, letter) for circuit, letters in enumerate(phasing) for letter in letters]
    at_node = dict(zip(previous.nodes("bus2", len(arriving)), arriving, strict=True))
    leaving = [at_node.get(node, (-1, "")) for node in line.nodes("bus1", len(arriving))]
    if [circuit for circuit, _ in leaving] != [circuit for circuit, _ in arriving]:
        return None
    return ["".join(letter for own, letter in leaving if own == circuit) for circuit in range(len(phasing))]


def _frequency(script: Script, path: Path) -> str:
    if "defaultbasefrequency" in script.options:
        return f"{_number(script.options['defaultbasefrequency'], 'DefaultBaseFrequency', path):g} Hz"
    message = "sets no DefaultBaseFrequency, so OpenDSS's default of 60 Hz is taken; if that is wrong, give --frequency"
    script.reader.findings.warn(Place(None), f"{path}: {message}")
    return "60 Hz"


def _voltage(script: Script, path: Path) -> str:
    given = [circuit.written["basekv"] for circuit in script.all(Circuit).values() if "basekv" in circuit.written]
    voltage = f"{_number(given[0], 'basekv', path):g} kV" if given else "1 kV"
    whence = (
        f"its source's {voltage} is taken as the line's voltage"
        if given
        else "has no voltage, so 1 kV is a placeholder"
    )
    script.reader.findings.warn(Place(None), f"{path}: {whence}; give --voltage to set it")
    return voltage


def _number(value: str, key: str, path: Path) -> float:
    try:
        return number(value)
    except ValueError as error:
        raise InputError(f"{path}: {key}: {error}") from None
