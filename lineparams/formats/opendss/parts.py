"""OpenDSS's wires, geometries and lines as the conductors, towers and sections of a line file."""

from collections.abc import Mapping
from typing import Any

from lineparams.formats.opendss.objects import (
    DssLine,
    DssObject,
    LineGeometry,
    LineSpacing,
    Spot,
    WireData,
    is_yes,
    phase_count,
    string_wires,
)
from lineparams.formats.opendss.script import Script
from lineparams.model.conductor import Conductor
from lineparams.reading.findings import Findings
from lineparams.reading.key_blocks import validate
from lineparams.reading.place import Place

Keys = dict[str, Any]

_CABLES = ("cncable", "tscable", "cncables", "tscables")
_RATINGS = ("normamps", "emergamps", "seasons", "ratings")


class Parts:
    def __init__(self, script: Script) -> None:
        self._script, self._findings = script, script.reader.findings
        self.conductors: dict[str, Keys] = {}
        self.towers: dict[str, Keys] = {}
        for wire in script.all(WireData).values():
            self._add_wire(wire)

    def of_geometry(self, geometry: LineGeometry) -> Keys | None:
        """A section of 1 km; None, with a warning, for one that cannot be carried over."""
        try:
            section = self._section(geometry, geometry, geometry.spots)
        except ValueError as error:
            self._leave_out(geometry, str(error))
            return None
        if "nphases" not in geometry.written:
            self._findings.warn(geometry.place, "gives no nphases, so the documented default of 3 is taken")
        if "earth_wire" in section and not is_yes(geometry.written.get("reduce", "no")):
            self._findings.warn(geometry.place, "its conductors beyond nphases become earth wires, as with reduce=yes")
        return section

    def of_line(self, line: DssLine, by_geometry: Mapping[str, Keys]) -> Keys | None:
        written = line.written
        try:
            if "spacing" in written:
                spacing = self._script.find(LineSpacing, written["spacing"])
                spots = spacing.spots()
                if not any(key in written for key in _CABLES):
                    string_wires(spots, written.get("wires", ""))
                section = self._section(line, spacing, spots)
            elif written.get("geometry", "").lower() in by_geometry:
                section = dict(by_geometry[written["geometry"].lower()])
            else:
                raise ValueError("has no overhead geometry or spacing")
        except ValueError as error:
            self._leave_out(line, str(error))
            return None
        if not written.get("units"):
            self._findings.warn(line.place, "gives no units, so its length is in metres, as in OpenDSS", kind="units")
        section |= {
            "name": line.name,
            "length": f"{float(written.get('length', 1)):.12g} {written.get('units') or 'm'}",
        }
        section["earth_resistivity"] = f"{float(written.get('rho', 100)):.12g} ohm m"
        return section | {"phasing": self._phasing(line, section["phasing"])}

    def add_spacing(self, spacing: LineSpacing) -> None:
        try:
            spots = spacing.spots()
            phases = phase_count(spacing, len(spots))
        except ValueError as error:
            self._leave_out(spacing, str(error))
            return None
        if phases and spacing.name not in self.towers:
            self.towers[spacing.name] = _tower(_in_threes(spots[:phases]), spots[phases:])
        return None

    def _leave_out(self, item: DssObject, reason: str) -> None:
        self._findings.warn(item.place, f"not carried over: {reason}", kind=reason)

    def _add_wire(self, wire: WireData) -> None:
        values, units = wire.values, {key: wire.units.get(key) or "m" for key in ("runits", "radunits", "gmrunits")}
        if "rac" not in values or "radius" not in values:
            self._leave_out(wire, "it needs a resistance, and a radius, diameter or GMR")
            return None
        keys = {
            "diameter": f"{2 * values['radius']:.12g} {units['radunits']}",
            "ac_resistance": f"{values['rac']:.12g} ohm/{units['runits']}",
            "gmr": f"{values['gmrac']:.12g} {units['gmrunits']}",
        }
        faults = Findings()
        if validate(Conductor, Place(keys), faults) is None:
            self._leave_out(wire, "; ".join(faults.faults))
            return None
        self.conductors[wire.name] = keys
        if unitless := [key for key in units if not wire.units.get(key)]:
            self._findings.warn(wire.place, f"gives no {' or '.join(unitless)}, so metres are taken, as in OpenDSS")
        if values.get("capradius", values["radius"]) != values["radius"]:
            self._findings.warn(wire.place, "capradius is not carried over; the capacitance uses the radius")
        if lost := [key for key in _RATINGS if key in wire.written]:
            message = f"not carried over: {', '.join(lost)}; a rating block computes the current rating"
            self._findings.warn(wire.place, message, kind="ratings")
        return None

    def _section(self, owner: DssObject, shape: DssObject, spots: list[Spot]) -> Keys:
        """Also adds the tower. `owner` holds the wires, and `shape` the positions."""
        if any(key in owner.written for key in _CABLES) or min(spot.height for spot in spots) <= 0:
            raise ValueError("it is a cable, or has a conductor that is not above ground")
        names = {name.lower(): name for name in self.conductors}
        for spot in spots:
            if spot.wire not in names:
                raise ValueError(f"its wire '{spot.wire}' is not among the usable WireData")
        phases = phase_count(shape, len(spots))
        if phases == 0:
            raise ValueError("it has no phases")
        circuits, tower = _in_threes(spots[:phases]), shape.name
        phasing = ["ABC"[: len(circuit)] for circuit in circuits]
        if any(len({spot.wire for spot in circuit}) > 1 for circuit in circuits):
            circuits, phasing = [[spot] for spot in spots[:phases]], ["ABC"[number % 3] for number in range(phases)]
            self._findings.warn(owner.place, "its phases have different wires, so each becomes a circuit of its own")
        elif phases > 3:
            self._findings.warn(owner.place, "its phases become circuits of three; write a bundle as one, with bundle")
        keys = _tower(circuits, spots[phases:])
        if self.towers.setdefault(tower, keys) != keys:  # a geometry and a spacing may share a name
            tower = f"{tower} of {owner.name}"
            self.towers[tower] = keys
        section = {"name": owner.name, "length": "1 km", "tower": tower, "phasing": phasing}
        section["conductor"] = [names[circuit[0].wire] for circuit in circuits]
        if spots[phases:]:
            section["earth_wire"] = [names[spot.wire] for spot in spots[phases:]]
        return section | {"earth_resistivity": "100 ohm m"}

    def _phasing(self, line: DssLine, default: list[str]) -> list[str]:
        """The nodes of bus1, as in 650.2.1.3, are the phases at the positions."""
        nodes = line.nodes("bus1", len("".join(default)))
        letters = iter("ABC"[(int(node) - 1) % 3] if node.isdecimal() and int(node) else "?" for node in nodes)
        phasing = ["".join(next(letters) for _ in circuit) for circuit in default]
        if any("?" in circuit or len(set(circuit)) < len(circuit) for circuit in phasing):
            self._findings.warn(line.place, "the nodes of bus1 are not distinct phases, and are not carried over")
            return default
        return phasing


def _in_threes(spots: list[Spot]) -> list[list[Spot]]:
    return [spots[start : start + 3] for start in range(0, len(spots), 3)]


def _tower(circuits: list[list[Spot]], earth_wires: list[Spot]) -> Keys:
    def positions(spots: list[Spot]) -> list[Keys]:
        return [{"x": f"{s.x:.12g} {s.unit or 'm'}", "y": f"{s.height:.12g} {s.unit or 'm'}"} for s in spots]

    keys: Keys = {"circuits": [positions(circuit) for circuit in circuits], "heights": "mean"}
    return keys | ({"earth_wires": positions(earth_wires)} if earth_wires else {})
