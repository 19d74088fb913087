"""From an OpenDSS script to the keys of a line file, naming whatever does not carry over."""

from collections.abc import Sequence

from lineparams.errors import InputError
from lineparams.formats.imported.draft import Draft
from lineparams.formats.imported.request import Converted, Request
from lineparams.formats.imported.wires import Hanging, Keys
from lineparams.formats.opendss import settings
from lineparams.formats.opendss.elements import DssLine
from lineparams.formats.opendss.network import Network
from lineparams.formats.opendss.objects import LineGeometry
from lineparams.formats.opendss.parts import Arrangement, Parts
from lineparams.formats.opendss.route import Routes
from lineparams.formats.opendss.script import Script
from lineparams.formats.opendss.spans import Leg, Span, span_of
from lineparams.formats.opendss.tracing import hangings, trace
from lineparams.reading.findings import Findings
from lineparams.reading.names import suggestion
from lineparams.reading.phrases import counted, listed, listed_briefly


def convert_script(text: str, request: Request) -> Converted:
    script, findings = Script(text, request.path, request.reader), request.reader.findings
    network = Network(script)
    findings.raise_errors()
    if others := script.others:
        request.warn(
            "not_carried_over", f"not carried over: {', '.join(f'{count} {kind}' for kind, count in others.items())}"
        )
    parts = Parts(script)
    spans = _spans(script, parts, network)
    if not spans and not parts.geometries:
        message = "defines no overhead LineGeometry with its WireData; import the file that does"
        raise InputError(f"{request.path}: {message}", *(said.message for said in findings.diagnostics))
    route, bare = _choose(spans, parts, network, request)
    circuits = trace(route, network, findings) if route else []
    _name_what_is_lost(route, network, request)

    frequency, earth_model = settings.frequency(script, request), settings.earth_model(route, script, request)
    draft = Draft(settings.hertz(frequency, request), findings)
    unusable = parts.add_conductors(draft, uses_rdc=earth_model == "complex-depth")
    sections = [
        _section(hanging, leg.span.line, draft, unusable)
        for leg, hanging in zip(route, hangings(route, circuits), strict=True)
    ]
    for number, arrangement in bare.items():
        sections.insert(number, _section(arrangement.unconnected(), None, draft, unusable))
    used = [*(leg.span.arrangement for leg in route), *bare.values()]
    shapes = {id(arrangement.shape) for arrangement in used}
    for arrangement in (*parts.geometries.values(), *parts.spacings()):
        if id(arrangement.shape) not in shapes:
            draft.add_tower(arrangement.unconnected())
    keys = {"frequency": frequency, "voltage": settings.voltage(circuits, script, request), "earth_model": earth_model}
    source = (
        _route_words(route) if route else f"the geometry {listed([arrangement.name for arrangement in bare.values()])}"
    )
    return Converted(keys | draft.route_keys(sections), source, "OpenDSS's heights are mean heights, without sag.")


def _spans(script: Script, parts: Parts, network: Network) -> dict[str, Span]:
    jumpers, spans = {id(jumper.element) for jumper in network.jumpers}, {}
    for line in script.all(DssLine):
        if line.is_enabled and id(line) not in jumpers and (arrangement := parts.of_line(line)):
            if line.length <= 0:
                script.findings.error(line.place, f"has a length of {line.length:g}; write one above 0")
            elif (span := span_of(line, arrangement, network)).strands:
                spans[line.name.lower()] = span
            else:
                script.findings.warn(
                    line.place, "not_carried_over", "not carried over: all its wires are earthed", kind="earthed"
                )
    script.findings.raise_errors()
    return spans


def _choose(
    spans: dict[str, Span], parts: Parts, network: Network, request: Request
) -> tuple[list[Leg], dict[int, Arrangement]]:
    """The route, and the geometries that become sections without a Line, each with its place among the sections."""
    names = [name.lower().removeprefix("line.").removeprefix("linegeometry.") for name in request.sections]
    ends = request.from_bus, request.to_bus
    if names and ends != (None, None):
        raise InputError("section: cannot stand beside --from and --to; choose the route in one way")
    for name in names:
        if name not in spans and name not in parts.geometries:
            hint = suggestion(name, dict.fromkeys([*spans, *parts.geometries]))
            raise InputError(f"section: '{name}' is no overhead Line or LineGeometry of {request.path}; {hint}")
        if name in spans and names.count(name) > 1:
            raise InputError(f"section: the Line {name} is named twice, and does not join itself; name it once")
    if ends != (None, None):
        return Routes(list(spans.values()), network).between(request), {}
    if not names and spans:
        three_phase = [span for span in spans.values() if len(span.strands) >= 3]
        route = Routes(three_phase or list(spans.values()), network).longest()
        _name_the_others(route, spans, "three-phase " if three_phase else "", request)
        return route, {}
    if not names:
        names, others = list(parts.geometries)[:1], list(parts.geometries)[1:]
        if others:
            request.warn(
                "assumed", f"the first geometry is taken, not {listed_briefly(others, 20)}; choose with --section"
            )
    bare = {number: parts.geometries[name] for number, name in enumerate(names) if name not in spans}
    if bare:
        placeholders = listed(list(dict.fromkeys(arrangement.name for arrangement in bare.values())))
        request.warn("assumed", f"{placeholders}: a geometry has no length, so 1 km stands as a placeholder")
    for arrangement in bare.values():
        _warn_of_assumed_wiring(arrangement, request.reader.findings)
    chosen = [spans[name] for name in names if name in spans]
    return Routes(chosen, network).whole() if chosen else [], bare


def _name_the_others(route: Sequence[Leg], spans: dict[str, Span], kind: str, request: Request) -> None:
    taken = {leg.span for leg in route}
    if others := [span.name for span in spans.values() if span not in taken]:
        request.warn(
            "assumed",
            f"a line file holds one route, so the longest {kind}overhead run from the source is taken, "
            f"{_route_words(route)}; it leaves out {listed_briefly(others, 10)}; choose another with "
            "--from BUS --to BUS, or --section",
        )


def _warn_of_assumed_wiring(arrangement: Arrangement, findings: Findings) -> None:
    if arrangement.phases > 3:
        message = "no Line connects it, so its phases become circuits in threes; a bundle's wires must be regrouped"
        findings.warn(arrangement.shape.place, "assumed", message)
    if arrangement.connected > arrangement.phases:
        findings.note(
            arrangement.shape.place, "how_read", "its conductors beyond nphases become earth wires, as with reduce=yes"
        )


def _route_words(route: Sequence[Leg]) -> str:
    first, last = route[0], route[-1]
    return f"{counted(len(route), 'Line')} between the buses {first.bus(first.start)} and {last.bus(last.end)}"


def _name_what_is_lost(route: Sequence[Leg], network: Network, request: Request) -> None:
    findings = request.reader.findings
    for span, _ in route:
        line, shape = span.line, span.arrangement.shape
        for remark in span.remarks:
            findings.warn(line.place, "differs_in_tool", remark, kind=remark)
        if not line.written.get("units"):
            findings.warn(
                line.place, "assumed", "has no units, so its length is in metres, as in OpenDSS", kind="units"
            )
        if line.opened:
            findings.warn(line.place, "not_carried_over", "is open at an end, which is not carried over", kind="open")
        if isinstance(shape, LineGeometry) and shape.rho not in (None, line.rho):
            message = (
                f"its own rho of {line.rho:g} is taken; OpenDSS gives all Lines of geometry {shape.name} the last rho "
                f"that any of them writes, {shape.rho:g}"
            )
            findings.warn(line.place, "differs_in_tool", message, kind="rho")
    inner = {point for leg in route[1:] for point in leg.span.joints[leg.start]}
    if jumpers := [jumper for jumper in network.jumpers if any(network.point(node) in inner for node in jumper.nodes)]:
        names = listed_briefly([jumper.element.name for jumper in jumpers], 6)
        request.warn(
            "not_carried_over",
            f"the wires are traced through {names}, whose own impedance, up to "
            f"{max(jumper.ohms for jumper in jumpers):.2g} ohm each, is left out",
        )


def _section(hanging: Hanging, line: DssLine | None, draft: Draft, unusable: dict[str, str]) -> Keys:
    wires = [
        *(wire for circuit in hanging.circuits for bundle in circuit.values() for wire in bundle),
        *hanging.earth_wires,
    ]
    if errors := {wire.conductor: unusable[wire.conductor] for wire in wires if wire.conductor in unusable}:
        raise InputError(*(hanging.place.says(f"its WireData {name}: {cause}") for name, cause in errors.items()))
    keys = {"name": line.name, "length": f"{line.length:.12g} {line.unit}"} if line else {}
    keys = keys or {"name": hanging.tower, "length": "1 km"}
    return keys | draft.stringing(hanging) | {"earth_resistivity": f"{line.rho if line else 100:.12g} ohm m"}
